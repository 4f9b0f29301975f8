import csv

import pytest

from epdgen.findings import Place
from epdgen.pcr.loader import PackLoader
from tests.packs.iepd_2019_14.cases import (
    C_PCR,
    CALCULATED,
    END_OF_LIFE,
    RECENT,
    SECTOR,
    TYPED,
    VERIFIED,
    case,
    products,
    results,
)
from tests.workshop import REPOSITORY

EXAMPLE = {"status": "example"}
TOOL = VERIFIED | {"details.tool": {"name": "Tool", "version": "1", "verifier": "Vera"}}
WORKS = "average.members.0.processes.0"
SERVICE = {"details.epd_type": "f", "details.rental": False}
USE = results(like_a4=["B2"])


def told(workshop, example, changes):
    found = workshop.assess(workshop.example(example, changes)).findings
    return [
        f"{item.rule}{'?' if item.severity == 'warning' else ''} {item.message}" for item in found
    ]


@pytest.mark.parametrize("example", [TYPED, CALCULATED])
def test_the_examples_are_clean(workshop, example):
    assert told(workshop, example, {}) == []


@pytest.mark.parametrize(
    ("path", "rule", "changes"),
    [
        case("1", "details.product_rules.0.version", "required", C_PCR),
        case("7", "details.epd_type", "required?", {}),
        case("11", "details.functional_unit", "required?", {"details.epd_type": "c", "details.functional_unit": "x"}),
        case("12", "details.product_rules", "required?", {"details.epd_type": "c"} | C_PCR),
        case("30", "details.lifespan", "required", USE),
        case("44", "study.cut_off", "required?", {}),
        case("47", "study.allocation", "required?", {}),
        case("57", "details.recycled_allocation", "required?", {"details.recycled_allocation": "x", "details.content.materials": [{"name": "Scrap", "share": "100%", "post_consumer": "80%"}]}),
        case("68", "details.quality_scheme", "required?", {}),
        case("69", "study.data_quality", "required?", {}),
        case("70", "study.period", "required", {}),
        case("71", "details.contributors", "required?", {}),
        case("73", "details.primary_data", "required", {}),
        case("86", "details.electricity_note", "required", {}),
        case("120", "study.factors", "required?", {}),
        case("133", "average.selection", "required?", products("representative")),
        case("137", "details.variation", "required", {"plants": ["skogsby", "exempelby"], "details.variation.sites": "<10%"}),
        case("147", "details.market.similar_epd", "required?", {"details.market": {"state": "not-yet", "similar_epd": "x"}}),
        case("149", "details.market.disclaimer", "required?", {"details.market": {"state": "not-yet", "disclaimer": "x"}}),
        case("150", "details.market.disclaimer", "required?", RECENT),
        case("164", "owner.logo", "required?", {"owner": {"name": "Owner", "logo": "glulam.svg"}}),
        case("165", "registration.logo", "required", EXAMPLE),
        case("166", "registration.number", "required", EXAMPLE),
        case("169", "details.eco_logo", "required?", EXAMPLE),
        case("177", "details.review_chair", "required", {}),
        case("179", "verification.route", "required", VERIFIED),
        case("180", "verification.accreditation", "required", VERIFIED),
        case("181", "details.tool.verifier", "required?", TOOL),
        case("183", "details.follow_up", "required?", VERIFIED),
        case("187", "owner.description", "required?", {"owner": {"name": "Owner", "description": "x"}}),
        case("188", "study.practitioner.address", "required?", {"study.practitioner": {"name": "Lena", "address": "x"}}),
        case("189", "product.identification", "required?", {}),
        case("190", "product.image", "required?", {}),
        case("191", "product.codes", "required", {}),
        case("192", "product.application", "required", {}),
        case("193", "details.manufacture", "required?", {}),
        case("195", "plants.0.address", "required?", {"plants": [{"name": "Mill", "address": "x"}]}),
        case("", "materials", "required", {"details.content": None, "materials": []}),
        case("", "packaging.0.material", "required?", {"details.content.packaging": None, "packaging": [{"name": "Film", "mass": "1 kg", "material": "x"}]}),
        case("208", "details.thickness", "required?", {"declared_unit": "1 m2", "details.thickness": "1 m"}),
        case("212", "details.omitted_stages", "required?", {}),
        case("214", "study.software", "required", {}),
        case("221", "average.members.0.manufacturer", "required?", SECTOR),
        case("222", "details.sector_share", "required?", SECTOR),
        case("228", "details.energy_option", "required", {}),
    ],
)  # fmt: skip
def test_what_is_required(workshop, path, rule, changes):
    file = workshop.change(workshop.example(TYPED, changes), {path: None})
    severities = {item.message: item.severity for item in workshop.assess(file).findings}
    wanted = "warning" if rule.endswith("?") else "error"
    assert severities.get(f"`{path.replace('.0', '')}` is missing.") == wanted


def shared_mill(allocation, value):
    made = {"pavers": {"amount": "1000 m2", "mass": "138 t", "value": 13800}}
    made["kerbs"] = {"amount": "500 m", "mass": "50 t", "value": value}
    fuel = {"dataset": "paver-diesel", "amount": "2 GJ", "kind": "fuel"}
    return {
        "unit_processes.yard": {
            "name": "Yard",
            "allocation": allocation,
            "products": made,
            "inputs": [fuel],
        },
        f"{WORKS}.inputs.1": {"dataset": "yard/pavers", "amount": "1 m2"},
    }


def left_out(mass, impact="0.1%"):
    return {
        f"{WORKS}.excluded": [{"name": "Oil", "reason": "No data.", "mass": mass, "impact": impact}]
    }


SEVERAL = {"details.multiple_products": {"products": ["GL-28", "GL-30"], "basis": "worst-case"}}
TO_THE_GATE = {
    **dict.fromkeys(("end_of_life", "details.end_of_life_defaults")),
    **{f"materials.{at}.recovery": None for at in range(4)},
    "details.end_of_life_exemption": "It is merged with others.",
}
UNDELIVERED = dict.fromkeys(("distribution", "details.scenario_tables", "packaging.0.end_of_life"))
NO_HAUL = {"details.scenario_tables.2.transport": None, "details.scenario_tables.3.transport": None}
ONE_D = results(without=["D/reuse"], rename={"D/energy": "D"})
OWN_MIX = [
    {"scenario": "today", "treatment": "recycling", "share": "70%", "dataset": "paver-recycling"},
    {"scenario": "today", "treatment": "landfill", "share": "30%", "dataset": "paver-landfill"},
    {"scenario": "best", "treatment": "recycling", "dataset": "paver-recycling"},
]


@pytest.mark.parametrize(
    ("example", "changes", "said"),
    [
        case("3", TYPED, VERIFIED | {"registration.published": "2025-06-04"}, "pcr-in-force It is issued"),
        case("21", TYPED, {"registration.valid_until": "2031-04-16"}, "validity-period"),
        case("8", TYPED, results(without=["A1-A3"]), "mandatory-modules A1"),
        case("9", TYPED, results(without=["D"]), "mandatory-modules D"),
        case("10", TYPED, {"details.epd_type": "c"}, "mandatory-modules? B1"),
        case("13", TYPED, {"details.epd_type": "a"}, "modules-left-out? An EPD of type a does not declare A4 and A5"),
        case("14", TYPED, {"details.epd_type": "e"}, "modules-left-out? An EPD of type e does not declare C1"),
        case("15", TYPED, SERVICE | results(without=["A5"]), "mandatory-modules? A5"),
        case("16", TYPED, SERVICE | {"details.rental": True} | results(without=END_OF_LIFE), "mandatory-modules? C1"),
        case("18", TYPED, {"details.epd_type": "e", "details.end_of_life_exemption": "x"}, "end-of-life-exemption The product holds 200 kg"),
        case("19", TYPED, {"details.biogenic_carbon.packaging": "1 g"} | results(without=["A5"]), "mandatory-modules? A5"),
        case("20", TYPED, {"details.uses_energy": True}, "mandatory-modules? B6"),
        case("26", TYPED, {"details.functional_unit": "A roof"}, "needs-c-pcr? `functional_unit`"),
        case("28 196", TYPED, {"product.mass": None}, "mass-known?"),
        case("29", TYPED, {"details.service_life": "50 years"}, "needs-c-pcr? `service_life`"),
        case("41", CALCULATED, left_out("3 kg"), "cut-off-flow?"),
        case("42", CALCULATED, left_out("20 kg"), "cut-off-total?"),
        case("43", CALCULATED, left_out("1 g", "9%"), "cut-off-total?"),
        case("50", CALCULATED, shared_mill("mass", 6500), "physical-allocation? The revenues per mass of the products of `Yard` are 26% apart"),
        case("51", CALCULATED, shared_mill("value", 6500), "required? `report"),
        case("59", CALCULATED, {f"{WORKS}.data.kind": "generic"}, "specific-data?"),
        case("61", CALCULATED, {f"{WORKS}.data.year": 2020}, "data-age?"),
        case("62", CALCULATED, {f"{WORKS}.data.months": 3}, "data-period?"),
        case("78", CALCULATED, {f"{WORKS}.inputs.0.dataset": "paver-electricity-eu"}, "electricity-kind?"),
        case("79", CALCULATED, {f"{WORKS}.inputs.0.dataset": "paver-electricity-dk"}, "electricity-market?"),
        case("87", TYPED, {"details.electricity.0.warming": None}, "plant-electricity?"),
        case("90", TYPED, {"details.scenario_tables.0.transport.0.fuel": None}, "transport-described? The scenario of A4 does not give the fuel"),
        case("92", TYPED, {"details.scenario_tables.1": None}, "scenarios-given? The results of A5"),
        case("97 106", TYPED, {"details.scenario_tables": None}, "scenarios-given? The results of A5, C1-C4 and D"),
        case("98", CALCULATED, {"end_of_life": OWN_MIX}, "unmixed-scenarios `Aggregate` goes to a mix, and no scenario is 100% landfill"),
        case("", TYPED, {"details.scenario_tables.2.waste": {"energy_recovery": "400 kg", "landfill": "70 kg"}}, "unmixed-scenarios?"),
        case("99", TYPED, NO_HAUL, "transport-described? The scenario of C2"),
        case("105", TYPED, ONE_D, "module-d-scenarios?"),
        case("111", TYPED, results(without=["ODP"]), "mandatory-indicators The mandatory indicator ODP"),
        case("112", TYPED, results(without=["GWP-GHG"]), "mandatory-indicators The mandatory indicator GWP-GHG"),
        case("114", TYPED, results(without=["FW"]), "mandatory-indicators The mandatory indicator FW"),
        case("115", TYPED, results(without=["HWD"]), "mandatory-indicators The mandatory indicator HWD"),
        case("116", TYPED, results(without=["EET"]), "mandatory-indicators The mandatory indicator EET"),
        case("", TYPED, results() | {"results.GWP-GHG.A1-A3": "-638"}, "greenhouse-gases?"),
        case("118", TYPED, results(without=["SQP"]), "advised-indicators? It lacks SQP"),
        case("119", TYPED, {"study.factors": "EF 3.0"}, "reference-package?"),
        case("134", TYPED, SEVERAL, "required? `details.variation`"),
        case("", CALCULATED, {"details.primary_data.share": "90%"}, "typed-beside-derived?"),
        case("", CALCULATED, {"details.variation.sites": "<10%"}, "typed-beside-derived?"),
        case("", TYPED, {"details.variation.sites": "0%"}, "typed-beside-derived? There is one site"),
        case("135", TYPED, products(explanation=""), "variation-explained?"),
        case("139", TYPED, products("worst-case", explanation="", sector=True), "variation-explained?"),
        case("151", TYPED, VERIFIED | RECENT | {"details.follow_up": False}, "verifier-follows-up?"),
        case("178", TYPED, VERIFIED | {"verification.route": "internal"}, "independent-verifier The"),
        case("198", CALCULATED, {"materials.0.mass": "109 kg"}, "content-covers-mass?"),
        case("200", TYPED, {"details.content.materials.0.biogenic": None}, "biogenic-share? At least 85% of the product"),
        case("201", TYPED, {"details.biogenic_carbon.packaging": "0.1 kg"}, "biogenic-share? At least 29% of the packaging"),
        case("204", TYPED, {"details.candidate_list.present": True}, "candidate-list It holds"),
        case("210", TYPED, {"study.geography.end-of-life": None}, "module-geography?"),
    ],
)  # fmt: skip
def test_a_breach(workshop, example, changes, said):
    found = told(workshop, example, changes)
    assert any(text.startswith(said) for text in found), found


@pytest.mark.parametrize(
    ("example", "changes"),
    [
        (TYPED, products()),
        (TYPED, SEVERAL | {"details.variation.products": "<10%"}),
        (CALCULATED, UNDELIVERED | {"details.epd_type": "a"}),
        (CALCULATED, UNDELIVERED | TO_THE_GATE | {"details.epd_type": "d"}),
        (CALCULATED, TO_THE_GATE | {"details.epd_type": "e"}),
        (TYPED, C_PCR | {"details.functional_unit": "A roof", "details.service_life": "50 years"}),
        (TYPED, results(without=["SQP"]) | {"details.public_report": "https://structures.example"}),
        (CALCULATED, left_out("1 g")),
        (CALCULATED, shared_mill("mass", 6400)),
    ],
)
def test_what_conforms(workshop, example, changes):
    assert told(workshop, example, changes) == []


@pytest.mark.meets("CON-063")
def test_old_secondary_data(workshop):
    fix = {"dataset": "paver-cement", "reason": "It is older.", "year": 2015}
    workshop.write("datasets/corrections.yaml", {"format": 1, "corrections": [fix]})
    assert workshop.findings(workshop.example(CALCULATED)) == ["data-age?"]


@pytest.mark.parametrize(
    ("code", "value", "again"),
    [
        case("22", "GWP-GHG", "111", True),  # of 133.87 from A to C
        case("", "GWP-GHG", "105", False),
        case("23", "NHWD", "12", True),
        case("", "NHWD", "11", False),
    ],
)
def test_triggers(workshop, code, value, again):
    file = workshop.example(TYPED, results())
    assert bool(workshop.reverify(file, {f"results.{code}.A1-A3": value})) == again


def test_only_what_a_published_epd_bears_out_or_the_standard_asks_is_an_error():
    pack_loader = PackLoader(REPOSITORY)
    pack, parent = (pack_loader.load(name, Place("")) for name in ("iepd-2019-14", "en15804-a2"))
    with (pack_loader.folder(pack.id) / "register.tsv").open(encoding="utf-8") as stream:
        rows = csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE)
        borne_out = {row["id"] for row in rows if "[EPD" in row["requirement"]}
    inherited = {**parent.required, **parent.rules}
    for key, entry in {**pack.required, **pack.rules}.items():
        strict = key in inherited and inherited[key].severity == "error"
        if entry.meets:
            assert (entry.severity == "error") == (strict or bool(borne_out & {*entry.meets})), key

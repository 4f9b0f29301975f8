import pytest

from tests.packs.astm_sfrm.cases import (
    EXAMPLE,
    SITE,
    case,
    example,
    findings,
    fuel,
    products,
    typed,
)
from tests.review.published import with_real_data
from tests.workshop import changed, plain_yaml


def test_the_example_only_warns_that_its_pcr_has_lapsed(workshop):
    assert workshop.findings(workshop.example(EXAMPLE)) == ["pcr-in-force?"]


PROGRAMME = {"details.programmes": [{"name": "Take-back", "details": "Online", "contact": "Sales"}]}


@pytest.mark.parametrize(
    ("path", "finding", "changes"),
    [
        case("16", "product.name", "required", {}),
        case("18", "product.image", "required", {}),
        case("136", "product.application", "required", {}),
        case("19", "product.standards", "required?", {}),
        case("17", "details.material_type", "required", {}),
        case("20", "details.thickness", "required?", {}),
        case("138", "details.installation", "required?", {}),
        case("146", "details.explanatory_material", "required", {}),
        case("2", "details.mixing_water", "required", {}),
        case("102", "details.certifications.0.details", "required?", {}),
        case("103", "details.programmes.0.contact", "required?", PROGRAMME),
        case("22", "materials", "required", typed()),
        case("23", "packaging.0.material", "required", {}),
    ],
)
def test_a_mandatory_field(workshop, path, finding, changes):
    assert findings(workshop, changes) == []
    assert findings(workshop, changes | {path: None}) == [finding]


@pytest.mark.parametrize(
    "path",
    [
        case("135", "address"),
        case("145", "plants.anytown.name"),
        case("14", "plants.anytown.address"),
    ],
)
def test_a_mandatory_field_of_the_owner(workshop, path):
    file = "organisations/example-fireproofing.yaml"
    workshop.write(file, changed(plain_yaml(workshop.root / file), {path: None}))
    assert findings(workshop) == ["required"]


@pytest.mark.meets("SFRM-013")
def test_the_owner_has_a_name(workshop):
    file = example(workshop, {"owner": {"address": "Somewhere"}})
    errors = [item for item in workshop.assess(file).findings if item.severity == "error"]
    assert [(item.message, item.clause) for item in errors] == [
        ("`owner.name` is missing.", "ASTM SFRM PCR §5.1")
    ]


VERIFIER = {
    "name": "A. Verifier",
    "address": "Somewhere",
    "phone": "555 0100",
    "email": "a@example.com",
}
PUBLISHED = {"status": "published", "verification": {"route": "individual", "verifier": VERIFIER}}


@pytest.mark.parametrize(
    ("path", "clause"),
    [
        case("151", "registration.published", "§11.0"),
        case("132", "verification.route", "§11.0"),
        case("152", "verification.verifier.address", "§11.0"),
    ],
)
def test_what_publication_needs(workshop, path, clause):
    with_real_data(workshop)
    assert findings(workshop, PUBLISHED) == ["recorded-results"]
    found = workshop.assess(workshop.change(example(workshop, PUBLISHED), {path: None})).findings
    errors = [(item.message, item.clause) for item in found if item.severity == "error"]
    assert errors == [(f"`{path}` is missing.", f"ASTM SFRM PCR {clause}")]


def test_published_mixing_water_is_not_illustrative(workshop):
    assert findings(workshop, typed() | PUBLISHED) == ["illustrative-data"]


def power(**stated):
    grid = {"per": "1 kWh", "name": "Electricity", "electricity": stated}
    return {"own": grid, "processes.0.inputs.0.dataset": "own"}


def excluded(count=1, **size):
    return {
        "processes.0.excluded": [
            {"name": f"Flow {n}", "reason": "No data.", **size} for n in range(count)
        ]
    }


def admixture(**own):
    return {"own": own, "materials.5.dataset": "own"}


def plant(value):
    """Of the plant's gas, the product bears half by mass, and `value` of 100 by value."""
    made = {
        "ours": {"amount": "1 t", "value": value},
        "other": {"amount": "1 t", "value": 100 - value},
    }
    mill = {
        "data": SITE,
        "allocation": "mass",
        "products": made,
        "inputs": [{"dataset": "own", "amount": "2 piece"}],
    }
    return {
        "own": {"per": "1 piece", "results": {"GWP": 363.1}},  # about as much as all else
        "unit_processes": {"mill": mill},
        "processes.0.inputs.+": {"dataset": "mill/ours", "amount": "1 t"},
    }  # fmt: skip


JUSTIFIED = {"justification": "No consumption mix is published."}
SOOT = {
    "processes.0.emissions": [
        {"substance": "carbon dioxide (fossil)", "amount": "1 kg", "combustion": True}
    ]
}
OLD = {"materials.5.data": {"justification": "The process has not changed."}}


@pytest.mark.parametrize(
    ("passing", "failing", "expected"),
    [
        case("1", typed(), typed(**{"A1-A3": 6}), ["sfrm-modules"]),
        case("", typed(), typed(A1=1, A2=1, A3=1, C4=1), ["module-geography", "sfrm-modules"]),
        case("", typed(), typed(A1=1, A3=1), ["mandatory-modules"]),
        case("", {}, {"distribution": [{"mode": "truck", "distance": "1 km"}]}, ["unknown-module"]),
        case("5", {"registration.valid_until": "2026-05-04"}, {"registration.valid_until": "2026-05-05"}, ["validity-period"]),
        # Without the two gypsums, 350 kg are of Table 1.
        case("8", {"materials.0.kind": None}, {"materials.0.kind": None, "materials.1.mass": "150 kg", "materials.4.mass": "95 kg"}, ["sfrm-composition"]),
        case("", {}, {"materials.5.kind": "intumescent"}, ["sfrm-composition"]),
        case("11", {}, {"product.description": "Better than conventional plaster."}, ["comparative-claims?"]),
        case("139", {"materials.0.mass": "350 kg"}, {"materials.0.mass": "349 kg"}, ["content-covers-mass"]),
        case("29", {}, {"processes.0.inputs.0": None}, ["sfrm-plant-electricity"]),
        case("31", power(kind="production", market="US-East", **JUSTIFIED), power(kind="production", market="US-OH", **JUSTIFIED), ["sfrm-interconnection"]),
        case("", power(kind="consumption", market="US-OH"), power(kind="consumption", market="US"), ["electricity-kind"]),
        case("", power(kind="own"), power(kind="production", market="US-East"), ["electricity-kind"]),
        case("37", {}, {"materials.0.transport.0.empty_return": None}, ["empty-return"]),
        case("", {}, {"processes.0.waste.0.routes.0.transport.0.empty_return": None}, ["empty-return"]),
        case("41", excluded(kind="personnel"), excluded(), ["cut-off-estimate"]),
        case("43", {}, {"processes.0.data.months": 11}, ["data-period"]),
        case("73", {}, {"processes.0.data.obtained": None}, ["sfrm-data-labels"]),
        case("44", {"processes.0.data.year": 2019, "processes.0.data.justification": "Unchanged."}, {"processes.0.data.year": 2019, "study.period": "2019"}, ["data-age?"]),
        case("45", admixture(year=2011), admixture(year=2010), ["data-age"]),
        case("", admixture(year=2010) | OLD, admixture(year=2010), ["data-age"]),
        case("71", admixture(year=2016, type="specific"), admixture(year=2015, type="specific"), ["data-age"]),
        case("53", admixture(), admixture(database=None), ["sfrm-data-sources"]),
        case("", typed(), typed() | {"study.databases": []}, ["sfrm-data-sources"]),
        # 1027 kg go in, so 1% of the whole is 10.37 kg, and 5% is 54.05 kg.
        case("62", excluded(mass="10.37 kg"), excluded(mass="10.38 kg"), ["cut-off-flow"]),
        case("65", excluded(6, mass="9 kg"), excluded(6, mass="9.01 kg"), ["cut-off-total"]),
        # Primary energy is 6311 MJ by hand, so 1% of the whole is 63.7 MJ, and 5% is 332.2 MJ.
        case("63", excluded(energy="63.7 MJ"), excluded(energy="63.8 MJ"), ["cut-off-flow"]),
        case("66", excluded(6, energy="55.3 MJ"), excluded(6, energy="55.4 MJ"), ["cut-off-total"]),
        case("68", excluded(mass="1 g"), excluded(mass="1 g", hazardous=True), ["cut-off-hazardous"]),
        case("74", {"product.properties.0.value": "15 pcf (240 kg/m3)"}, {"product.properties.0.value": "15 pcf"}, ["sfrm-si-units"]),
        case("80", {}, {"processes.0.avoided": [{"dataset": "na-stucco", "amount": "3 kg"}]}, ["sfrm-no-credits"]),
        case("77 93", {}, {"materials.4.dataset": "na-pallet"}, ["sfrm-recovered-inputs?"]),
        case("94", fuel("9 MJ", "own") | {"own": {"per": "1 MJ"}} | SOOT, fuel("9 MJ", "own") | {"own": {"per": "1 MJ"}}, ["sfrm-secondary-fuels"]),
        case("", fuel("9 MJ"), fuel("9 kg", "na-pallet"), ["unit"]),
        case("96", admixture(results={"PE-fossil": 40, "PENRM": 40}), admixture(results={"PE-fossil": 39, "PENRM": 40}), ["sfrm-feedstock"]),
        # The mill is half of the result, so a share of 70 in place of 50 moves it by a fifth.
        case("84", plant(69.9), plant(70.1), ["sfrm-allocation"]),
        case("", plant(90) | {"details.allocation_alternatives": "By value."}, plant(29), ["sfrm-allocation"]),
        case("57", products(200, key="plant"), products(200, "worst-case", "plant"), ["sfrm-average"]),
        case("", products(101), products(101, "representative"), ["sfrm-average"]),
        case("85", products(104.99), products(105), ["variation"]),
        case("86", products(200, "worst-case"), products(200), ["variation"]),
        case("133", {"verification.route": "individual", "details.audience": "consumers"}, {"verification.route": "internal", "details.audience": "consumers"}, ["sfrm-third-party"]),
        case("", {}, {"verification.route": "internal"}, ["sfrm-third-party?"]),
    ],
)  # fmt: skip
def test_a_rule(workshop, passing, failing, expected):
    assert (findings(workshop, passing), findings(workshop, failing)) == ([], expected)


@pytest.mark.parametrize(
    ("passing", "failing", "rule", "clause"),
    [
        case("4", {"registration.published": "2022-02-28"}, {"registration.published": "2022-03-01"}, "pcr-in-force", "2.0"),
        case("27", {"declared_unit": "1 t"}, {"declared_unit": "1001 kg"}, "declared-unit", "6.1"),
        case("", {}, {"declared_unit": "1 kg"}, "declared-unit", "6.1"),
        case("25", {}, {"materials.3.confidential": True}, "confidential-content", "5.3"),
        case("58", {}, {"materials.5.function": None}, "confidential-content", "5.3"),
    ],
)  # fmt: skip
def test_a_general_rule_cites_its_clause(workshop, passing, failing, rule, clause):
    def found(changes):
        file = example(
            workshop,
            {"processes.0.data.year": 2021, "study.period": "May 2020 to April 2021"} | changes,
        )
        return [(item.rule, item.clause) for item in workshop.assess(file).findings]

    assert (found(passing), found(failing)) == ([], [(rule, f"ASTM SFRM PCR §{clause}")])


@pytest.mark.parametrize(
    ("indicator", "changes"),
    [
        case("87 97", "SFP", {}),
        case("88", "PE-nuclear", {}),
        case("89", "RMR", {}),
        case("90", "NFW", {}),
        case("91", "HWG", {}),
        case("98", "POCP (CML)", {"study.regions": ["US", "Germany"]}),
    ],
)
def test_a_mandatory_indicator(workshop, indicator, changes):
    results = {code: row for code, row in typed()["results"].items() if code != indicator}
    assert findings(workshop, typed() | changes) == []
    assert findings(workshop, typed() | changes | {"results": results}) == ["mandatory-indicators"]


def test_cml_is_optional_in_north_america(workshop):
    results = {code: row for code, row in typed()["results"].items() if "CML" not in code}
    regions = {"study.regions": ["North America", "CA-ON", "mexico"]}
    assert findings(workshop, typed() | regions | {"results": results}) == []


@pytest.mark.meets("SFRM-095")
def test_energy_is_never_taken_at_its_lower_heating_value(workshop):
    assert findings(workshop, typed() | {"results.PE-fossil.unit": "MJ"}) == ["unit"]
    found = workshop.assess(example(workshop, {"materials.0.dataset": "gypsum"})).findings
    assert [
        "has no indicators of resources and waste" in item.message
        for item in found
        if item.severity == "error"
    ] == [True]
    file = example(workshop, typed() | {"results.PE-fossil": None})
    assert "in MJ (HHV)" in " ".join(item.remedy for item in workshop.assess(file).findings)

import pytest

from tests.packs.iepd_2024_05.cases import (
    AIRLINE,
    CHARGING,
    COMPRESSOR,
    FRENCH,
    POWERED,
    SECTOR,
    average,
    case,
)
from tests.review.published import VERIFIED, with_real_data
from tests.workshop import changed, plain_yaml

OWNER = "organisations/example-safety.yaml"


@pytest.mark.parametrize(
    ("path", "changes"),
    [
        *(
            case(rows, path, {})
            for rows, path in {
                "157": "product.name",
                "158": "product.image",
                "193": "product.identification",
                "": "product.codes",
                "195": "product.description",
                "196": "product.application",
                "34": "product.standards",
                "219": "product.mass",
                "165": "registration.number",
                "167": "registration.published",
                "164": "registration.logo",
                "183": "study.practitioner.name",
                "205": "study.background_system",
                "206": "study.regions",
                "207": "study.period",
                "208": "study.software",
                "112": "study.factors",
                "211": "study.allocation",
                "197": "details.device_type",
                "198": "details.filter_media",
                "199": "details.regulatory_class",
                "200": "details.mask",
                "17": "details.optimal_application",
                "35": "details.use_scenario",
                "59": "details.capital_goods.core",
                "107": "details.delivery",
                "226": "packaging.0.material",
            }.items()
        ),
        case("203", "details.battery", POWERED | CHARGING | {"details.built_in_filters": True}),
        case("204", "details.air_supply", AIRLINE | COMPRESSOR),
        case("104", "study.assumptions", {"processes.0.control": "supplier"}),
        *(
            case(rows, path, {"registration.revised": "2026-04-01", "registration.changes": "New."})
            for rows, path in (("168", "registration.revised"), ("242", "registration.changes"))
        ),
    ],
)
def test_a_mandatory_field(workshop, path, changes):
    file = workshop.example("half-mask", {"status": "example", **changes})
    assert workshop.findings(file) == ["recorded-results"]
    assert workshop.findings(workshop.change(file, {path: None})) == ["required"]


@pytest.mark.parametrize(
    "path",
    [
        case("159", "name"),
        case("160", "logo"),
        case("190", "address"),
        case("191", "description"),
        case("212", "website"),
        case("192", "plants.musterstadt.address"),
    ],
)
def test_a_mandatory_field_of_the_owner(workshop, path):
    workshop.write(OWNER, changed(plain_yaml(workshop.root / OWNER), {path: None}))
    assert workshop.findings(workshop.example("half-mask")) == ["required"]


PERSON = {"name": "A verifier", "organisation": "Fictional Ltd", "signature": "half-mask.svg"}


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        case("185", {"route": "individual", "verifier": PERSON}, "verifier.signature"),
        case("186", {}, "accreditation"),
        case("187", {"route": "process-certification", "auditor": "An auditor"}, "auditor"),
    ],
)
def test_each_route_of_verification(workshop, changes, path):
    with_real_data(workshop)
    verification = VERIFIED["verification"] | changes
    file = workshop.example("half-mask", VERIFIED | {"verification": verification})
    assert workshop.findings(file) == ["recorded-results"]
    assert workshop.findings(workshop.change(file, {f"verification.{path}": None})) == ["required"]


def excluded(**size):
    flow = {"name": "Oil", "reason": "No data.", "mass": "1 mg", "impact": "0%", **size}
    return {"processes.0.excluded": [flow]}


def power(module, **electricity):
    supply = {"dataset": "electricity-de", "amount": "1 Wh", "data": "specific"}
    inputs = [supply | {"electricity": electricity}]
    return {"processes.+": {"name": "More", "module": module, "inputs": inputs}}


def mix(country, market, kind, justification=""):
    """A plant in that country, on that mix."""
    stated = {"kind": kind, "market": market, "justification": justification}
    return {
        "plants": [{"name": "Works", "address": "Somewhere", "country": country}],
        "study.geography.core": country,
        "unit_processes": {
            "grid": {"output": "1 kWh", "mix": {"electricity-de": "100%"}, "electricity": stated}
        },
        "processes.0.inputs.0": {"dataset": "grid", "amount": "1 kWh", "data": "specific"},
    }


def methane(data):
    return {"processes.0.emissions": [{"substance": "methane", "amount": "1 mg", "data": data}]}


def plants(rubber):
    other = {"plant": "South", "share": "50%", "background": {"silicone-rubber": rubber}}
    members = [{"plant": "North", "share": "50%"}, other]
    return {"average": {"members": members}}


SMOG = {"results": {"SFP (TRACI 2.1)": {"unit": "kg O3 eq", "A1": "0.1"}}}
SOIL = {"results": {"SQP": {"unit": "Pt", "A1": "1"}}, "details.extra_indicators": "Asked for."}
HOOD = {"id": "more", "name": "More", "kind": "filter"}
NO_SUMMARY = {"language": "fr"}


@pytest.mark.parametrize(
    ("passing", "failing", "findings"),
    [
        case("2", {"registration.published": "2024-09-12", "study.period": "2023"}, {"registration.published": "2024-09-11", "study.period": "2023"}, ["pcr-in-force?"]),
        case("7", {"registration.valid_until": "2031-03-02"}, {"registration.valid_until": "2031-03-03"}, ["validity-period"]),
        case("11", {"declared_unit": "1 piece"}, {"declared_unit": "2 piece"}, ["declared-unit"]),
        case("25 210", {}, {"distribution": None}, ["mandatory-modules"]),
        case("29 37", {}, {"no_activity": {"B2": "None."}}, ["element-modules"]),
        case("18", {}, {"details.lifespans": [{"component": "main", "cycles": 2}]}, ["cycle-lifespans"]),
        case("69 221", {"materials.3.mass": "75 g"}, {"materials.3.mass": "74.9 g"}, ["content-covers-mass"]),
        # 633 g are modelled, so 1% of the whole is 6.39 g.
        case("43", excluded(mass="6.39 g"), excluded(mass="6.4 g"), ["cut-off-total"]),
        case("68", excluded(impact="1%"), excluded(impact="1.01%"), ["cut-off-total"]),
        case("70", excluded(energy="0.1 MJ"), excluded(energy="2 MJ"), ["cut-off-total"]),
        case("77", {}, {"processes.0.inputs.1.data": "generic"}, ["specific-data"]),
        case("103", methane("specific"), methane("generic"), ["specific-data?"]),
        case("91", {"materials.0.control": "owner", "materials.0.data": "specific"}, {"materials.0.control": "owner"}, ["specific-data"]),
        case("97", {"packaging.0.mass": "1 mg", "packaging.0.data": "generic"}, {"packaging.0.mass": "99 g", "packaging.0.data": "generic"}, ["consumer-packaging-data"]),
        case("87", {"materials.2.data": "proxy"}, {"materials.1.data": "proxy"}, ["proxy-share"]),
        case("94", power("A1", kind="residual"), power("A1", kind="production"), ["electricity-kind"]),
        case("99 100", mix("DE", "DE", "consumption", "No residual mix is published."), mix("DE", "DE", "consumption"), ["electricity-kind"]),
        case("95", mix("US", "US-TX", "residual"), mix("US", "US", "residual"), ["electricity-kind"]),
        case("125", average(heavier="400 g") | {"product.mass": "250 g"}, average(heavier="400 g", explanation="") | {"product.mass": "250 g"}, ["variation"]),
        case("129", plants("silicone-rubber"), plants("polypropylene"), ["variation?"]),
        case("118 134", average("representative"), average("representative", selection=""), ["required"]),
        case("133", SECTOR | {"product.mass": "207.5 g"}, SECTOR | {"product.mass": "207.5 g", "average.members.0.manufacturer": None}, ["required"]),
        case("57", {"details.capital_goods.core": True, "details.capital_goods.reason": "Large."}, {"details.capital_goods.core": True}, ["required?"]),
        case("137", {}, {"product.description": "Greener than the rest."}, ["comparative-claims?"]),
        case("141", {}, FRENCH, ["in-english?"]),
        case("142", {}, NO_SUMMARY, ["required", "in-english?"]),
        case("143", {"product.mass": "0.5 kg"}, {"product.mass": "1.1 lb"}, ["metric-mass"]),
        case("184", {}, {"verification.route": "internal"}, ["third-party-route"]),
        case("214", {}, {"study.geography.core": None}, ["module-geography"]),
        case("230 232", SMOG | {"details.extra_indicators": "For America."}, SMOG, ["extra-indicators"]),
        case("234", SOIL | {"footnotes": {"SQP": "Take care."}}, SOIL, ["indicator-disclaimers"]),
    ],
)  # fmt: skip
def test_a_rule(workshop, passing, failing, findings):
    def found(changes):
        listed = workshop.findings(workshop.example("half-mask", changes))
        # An indicator typed for one module alone is missing from the datasets of the others.
        return sorted(rule for rule in listed if rule != "dataset-lacks-indicator?")

    assert (found(passing), found(failing)) == ([], sorted(findings))


@pytest.mark.parametrize(
    ("failing", "findings"),
    [
        case("33", {"components.+": HOOD, "details.lifespans": None}, ["one-combination"]),
        case("39", {"processes.2.module": "A3"}, ["element-booking"]),
        case("79", {"processes.2.control": "owner", "processes.2.inputs.0.data": "generic"}, ["specific-data"]),
        case("105", CHARGING | power("B4", kind="certified"), ["electricity-kind"]),
        case("", {"details.lifespans.1.cycles": 0}, ["cycle-lifespans"]),
    ],
)  # fmt: skip
def test_a_rule_for_reusable_devices(workshop, failing, findings):
    assert workshop.findings(workshop.example("full-mask")) == []
    assert workshop.findings(workshop.example("full-mask", failing)) == findings


@pytest.mark.meets("RPD-008")
def test_a_rise_of_ten_percent_needs_a_new_verification(workshop):
    file = workshop.example("half-mask")
    assert workshop.reverify(file, {"processes.0.inputs.0.amount": "0.1 kWh"}) == []
    assert "2.2.4" in " ".join(workshop.reverify(file, {"processes.0.inputs.0.amount": "3 kWh"}))

import json

import pytest

from tests.packs.pep_psr_0008.cases import (
    COMMERCIAL,
    CURVES,
    ELSEWHERE,
    FRANCE,
    FRENCH_USE,
    LORRY,
    PROVEN,
    case,
    curve,
    findings,
    in_range,
    material,
    meets,
    source,
    typed,
    used_in,
)
from tests.review.published import VERIFIED, commit, succeed, with_real_data

USE_STAGE = typed("B1-B7", PENRE=150)
SLOW = {"details.fan_curves": [curve(140, {1000: 100})], "details.pressure_note": "Its highest."}
TIMED = used_in("collective", "constant", hours="4000 h") | {"details.hours_note": "A timer."}


@pytest.mark.parametrize(
    ("category", "path", "changes"),
    [
        case("2", "grille", "details.category", {}),
        case("34", "grille", "details.functions", {}),
        case("34", "grille", "details.options", {}),
        case("144", "grille", "details.biogenic_method", {}),
        case("21", "bidirectional", "details.heat_recovery", {}),
        case("22", "dwelling-bidirectional", "details.filter_class", {}),
        case("23", "bidirectional", "details.filter_class", {}),
        case("23", "bidirectional", "details.filter_energy_class", {}),
        case("32", "duct", "details.leakage_class", {}),
        case("86", "roof-fan", "details.hours_note", TIMED),
        case("93", "roof-fan", "details.pressure_note", SLOW),
        case("95", "roof-fan", "details.applications.0.building", {}),
        case("107", "powered-terminal", "details.consumption_note", COMMERCIAL),
        case("116", "air-inlet", "details.range_criteria", in_range(airflow="30 m3/h")),
        *(case("", "roof-fan", path, {}) for path in (
            "details", "details.market", "details.applications", "details.fan_curves", "details.electricity",
            "product.mass", "materials", "materials.0.kind", "packaging", "end_of_life", "study.factors",
        )),
        case("", "grille", "details.section", {}),
        case("", "grille", "packaging_waste", ELSEWHERE),
        case("", "dwelling-unidirectional", "details.power", {}),
        case("", "dwelling-unidirectional", "details.pressure", {}),
        case("", "powered-terminal", "details.power", COMMERCIAL),
        case("", "roof-fan", "details.results_per", USE_STAGE),
    ],
)  # fmt: skip
def test_one_thing_missing_is_one_error(workshop, category, path, changes):
    assert findings(workshop, category, changes) == []
    workshop.change("declarations/unit.yaml", {path: None})
    assert workshop.findings("declarations/unit.yaml") == ["required"]


@meets("29")
def test_an_air_inlet_states_its_airflow(workshop):
    found = workshop.assess(source(workshop, "air-inlet", {"details.airflow": None})).findings
    assert [(item.clause, "20 Pa" in item.remedy) for item in found] == [("PSR-0008 §3.1.3", True)]


def fans(pressure, first, second):
    curves = [curve(pressure, {first: 100}), curve(pressure, {second: 100}, "Second")]
    return in_range(replaced="3 kg") | {"details.fan_curves": curves}


def dwellings(airflow):
    return in_range(airflow=f"{airflow} m3/h", pressure="50 Pa", power="40 W")


OFFICE = used_in("tertiary", "constant")
SIZED = {"details.section": "3 dm2"}
EFFICIENT = {"details.high_efficiency": True, "details.face_area": "0.2 m2"}
LARGE_BOX = {"details.current": "8 A"}


@pytest.mark.parametrize(
    ("category", "passing", "failing"),
    [
        case("17", "dwelling-unidirectional", dwellings(244), dwellings(243)),
        case("", "dwelling-unidirectional", dwellings(101), dwellings(102)),
        case("16 18", "roof-fan", fans(160, 1700, 1900), fans(160, 1700, 1899)),
        case("19", "roof-fan", OFFICE | fans(250, 3400, 14999), OFFICE | fans(250, 3400, 15000)),
        case("24", "smoke-fan", fans(250, 9000, 11000), fans(250, 9000, 10999)),
        case("25", "powered-terminal", in_range(section="0.4 dm2"), in_range(diameter="125 mm")),
        case("27", "damper", SIZED | in_range(section="1 dm2"), SIZED | in_range(diameter="160 mm")),
        case("28", "filter", EFFICIENT | in_range(section="9 dm2", face_area="0.35 m2"), EFFICIENT | in_range(section="9 dm2", face_area="0.35 m2", high_efficiency=True)),
        case("30", "safety-box", LARGE_BOX | in_range(current="6 A", speeds=1, comfort=True), LARGE_BOX | in_range(current="6 A", speeds=1)),
        case("31", "duct", {"details.diameter": "200 mm"} | in_range(length="3 m", diameter="120 mm"), {"details.diameter": "200 mm"} | in_range(length="3 m", diameter="125 mm")),
        case("", "roof-fan", fans(160, 500, 1800) | {"details.reference_choice": "It sells most."}, fans(160, 500, 1800)),
    ],
)  # fmt: skip
def test_the_reference_product_is_the_nearest(workshop, category, passing, failing):
    assert findings(workshop, category, passing) == []
    assert findings(workshop, category, failing) == ["pep-reference-product"]


def recycled(evidence):
    return {"materials.0.recycled": {"post_consumer": "20%", "evidence": evidence}}


def routed(key, **data):
    return {key: [{"treatment": "landfill", "transport": LORRY, "data": data}]}


def supplied(share):
    shares = {"One": "30%", "Two": share}
    return {
        "report.suppliers": [
            {"purchase": "Steel", "supplier": name, "share": part} for name, part in shares.items()
        ]
    }


def shared(allocation):
    made = {key: {"amount": "1 piece", "mass": "10 kg", "value": 1} for key in ("a", "b")}
    plant = {
        "allocation": allocation,
        "products": made,
        "inputs": [{"dataset": "diesel", "amount": "1 MJ"}],
    }
    return {
        "unit_processes.plant": plant,
        "processes.+": {"name": "Making", "inputs": [{"dataset": "plant/a", "amount": "1 piece"}]},
    }


def members(key):
    return {"average.members": [{key: name, "share": "50%"} for name in "ab"]}


def burning(module):
    inputs = [{"dataset": "diesel", "amount": "1 MJ"}]
    return {"processes.+": {"name": "More", "module": module, "inputs": inputs}}


@pytest.mark.parametrize(
    ("category", "passing", "failing", "finding"),
    [
        case("20", "roof-fan", used_in("collective", "boost"), used_in("tertiary", "boost"), "operating-mode"),
        case("42", "roof-fan", USE_STAGE, USE_STAGE | FRENCH_USE, "pep-use-stage-split"),
        case("43", "grille", FRANCE, FRANCE | {"details.building_assessment": True}, "mandatory-modules"),
        case("47", "grille", recycled("Mill certificate"), recycled(""), "pep-recycled-evidence"),
        case("", "grille", recycled("Mill certificate"), recycled("ADEME, 2022"), "pep-recycled-evidence"),
        case("48", "grille", {"materials.0.loss": {"share": "0%", "evidence": "Records"}}, {"materials.0.loss": "0%"}, "pep-loss-evidence"),
        case("49", "grille", routed("manufacturing_waste", **PROVEN), routed("manufacturing_waste", source="A guess"), "pep-treatment-evidence"),
        case("", "grille", routed("end_of_life", **PROVEN), routed("end_of_life"), "pep-treatment-evidence"),
        case("66", "grille", routed("packaging_waste", source="Eurostat", year=2022), routed("packaging_waste", source="Eurostat"), "pep-statistics-year"),
        case("130", "grille", members("plant"), members("product"), "pep-typical-product"),
        case("132", "grille", supplied("20%"), supplied("19.9%"), "pep-supplier-coverage"),
        case("", "grille", supplied("5%") | {"details.supplier_rule": "The nearest two."}, supplied("71%"), "pep-supplier-coverage"),
        case("134", "grille", shared("mass"), shared("value"), "pep-mass-allocation"),
        case("146", "grille", {"study.factors": "Environmental Footprint 3.1"}, {"study.factors": "EF"}, "pep-versions"),
        case("", "grille", {}, {"study.databases": None}, "pep-versions"),
        case("", "grille", burning("B2"), burning("B3"), "pep-idle-modules"),
        case("", "grille", burning("A5"), burning("B6"), "pep-idle-modules"),
        case("", "roof-fan", burning("A5"), burning("B6"), "pep-energy-once"),
        case("", "roof-fan", {"details.holiday_mode": True}, {"details.airflow": "1 m3/h"}, "pep-category-fields"),
        case("", "grille", {"materials.0.transport": []}, {"end_of_life.0.transport": None}, "pep-stated-transport"),
        case("", "grille", {"materials.0.transport": []}, {"materials.0.transport": None, "packaging.0.transport": None}, "pep-stated-transport"),
    ],
)  # fmt: skip
def test_a_rule(workshop, category, passing, failing, finding):
    assert findings(workshop, category, passing) == []
    assert findings(workshop, category, failing) == [finding]


@pytest.mark.parametrize(
    ("category", "changes", "finding"),
    [
        ("duct", {"details.length": "0 m"}, "required"),
        ("duct", in_range(diameter="100 mm"), "required"),
        ("duct", in_range(name="First", length="3 m"), "duplicate-key"),
        ("duct", {"materials.0.kind": "stele"}, "unknown-id"),
        ("duct", {"details.included_losses": [{"dataset": "brass", "share": "2%"}]}, "unknown-id"),
        ("duct", in_range(length="3 m", diameter="100 mm", replaced="1 kg"), "extrapolation"),
        ("roof-fan", used_in("individual", "constant"), "required"),
        ("dwelling-unidirectional", used_in("collective", "constant"), "operating-mode"),
        ("roof-fan", TIMED | {"details.applications.0.hours": "8761 h"}, "operating-mode"),
        ("roof-fan", used_in("collective", "demand") | {"details.fan_curves": [curve(160, {400: 40, 1000: 100})]}, "fan-curve"),
        ("roof-fan", {"details.fan_curves.0.powers": ["1 W"]}, "fan-curve"),
        ("roof-fan", {"details.fan_curves": [*CURVES, CURVES[0]]}, "fan-curve"),
        ("roof-fan", {"details.fan_curves.0.product": "Other"}, "unknown-id"),
        ("roof-fan", in_range(replaced="1 kg"), "fan-curve"),
        ("roof-fan", fans(160, 1800, 900) | {"details.range.0.replaced": None}, "required"),
        ("roof-fan", {"components.0.kind": "other"}, "maintenance"),
        ("roof-fan", {"details.replacements": [{"component": "motor", "times": -1}]}, "maintenance"),
        ("roof-fan", {"details.replacements": [{"component": "moter", "times": 1}]}, "unknown-id"),
        ("roof-fan", typed("A4") | {"distribution": None}, "maintenance"),
        ("dwelling-unidirectional", {"details.annual_consumption": "353 kWh"}, "required"),
    ],
)  # fmt: skip
def test_odd_values_give_one_finding_and_no_results(workshop, category, changes, finding):
    assessment = workshop.assess(source(workshop, category, changes))
    assert [item.rule for item in assessment.findings] == [finding]
    assert not assessment.calculation.results.values


@meets("111")
def test_ecosystems_datasets_hold_for_france_and_europe(workshop):
    library = workshop.root / "datasets/ventilation.yaml"
    library.write_text(library.read_text() + "owner: ecosystem\n")
    assert (
        findings(workshop, "grille", {"packaging.0.kind": "steel", "packaging.0.dataset": "steel"})
        == []
    )
    outside = (
        ELSEWHERE
        | {"processes.0.inputs.0.dataset": "electricity-eu"}
        | {"packaging.0.kind": "steel", "packaging.0.dataset": "steel"}
    )
    assert findings(workshop, "grille", outside) == ["pep-ecosystem-datasets"]


def added(mass):
    return {"materials": [material("Casing", 10 - mass), material("Frame", mass)]}


@pytest.mark.parametrize(
    ("within", "beyond", "reason"),
    [
        case("160", {"product.mass": "10.5 kg"}, {"product.mass": "10.51 kg"}, "The product's mass"),
        case("161", {"materials.0.mass": "10.5 kg"}, {"materials.0.mass": "10.51 kg"}, "Casing goes"),
        case("161", added(0.5), added(0.51), "New materials"),
        case("162", {"details.section": "2 dm2"}, {"details.section": "1.99 dm2"}, "GWP-total over the life cycle"),
    ],
)  # fmt: skip
def test_a_rise_of_more_than_five_percent_needs_a_new_registration(
    workshop, within, beyond, reason
):
    def reasons(changes):
        return workshop.reverify(
            source(workshop, "grille", {"details.section": "2.1 dm2"}), changes
        )

    assert reasons(within) == []
    assert any(text.startswith(reason) and "PSR-0008 §5" in text for text in reasons(beyond))


def test_diff_gives_the_verdict(workshop):
    def verdict(file, power):
        workshop.change(file, {"details.annual_consumption": power})
        return json.loads(workshop.run("diff", "HEAD", "--format", "json").stdout)["declarations"][
            0
        ]["reverify"]

    file = workshop.example(
        "double-flux", {"status": "example", "details.significant_indicators": ["GWP-total"]}
    )
    succeed(workshop, "calc", "double-flux", "--write")
    commit(workshop.root)
    # 17 years of 1 kWh more at 0.07 kg, over 176 m3/h, add 0.107% to 6.28 kg.
    assert [verdict(file, power) for power in ("200 kWh", "395 kWh", "405 kWh")] == [
        False,
        False,
        True,
    ]


def test_a_published_pep_keeps_its_unit_and_range_until_and_after_withdrawal(workshop):
    with_real_data(workshop)
    file = workshop.example("box-fan", VERIFIED)
    succeed(workshop, "publish", "box-fan")
    total = workshop.results(file, "GWP-total")["total"]
    assert len(workshop.document(file).variants) == 11
    workshop.change(file, {"details.fan_curves.4.airflows.2": "1700 m3/h"})
    assert workshop.findings(file) == ["recorded-results"]
    workshop.change(file, {"status": "withdrawn"})
    assert workshop.results(file, "GWP-total")["total"] == pytest.approx(total)
    assert workshop.document(file).listing.unit == "1 m³/h of air for 17 years"

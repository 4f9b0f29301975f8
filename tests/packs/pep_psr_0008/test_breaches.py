"""Edits of the examples that break PSR-0008 quietly, or only seem to."""

import re

import pytest

from epdgen.document.language import load_language
from epdgen.review.checklist import Checklist
from tests.packs.pep_psr_0008.cases import LORRY, findings, source, typed
from tests.workshop import words

FAN, DUAL = "box-fan", "double-flux"
STEEL = {"dataset": "steel", "amount": "1 kg", "transport": LORRY}
SCRAP = {"name": "Scrap", "mass": "0.1 kg"}
NEARBY = [{"mode": "lorry", "distance": "10 km"}]
NO_UPTAKE = {"details.biogenic_method": "0/0"}
# The fan uses 83.16 W for 8760 h in each of 17 years: 12384 kWh.
YEAR_OF_USE = typed("B6", per="product", PENRE=728 * 9)
LIFE_OF_USE = typed("B6", per="product", PENRE=12384 * 9, **{"GWP-fossil": 12384 * 0.3})
NO_IMPACT = dict.fromkeys(typed()["results"], 0)


def unexplained(changes):
    return {key: value for key, value in changes.items() if key != "details.typed_departures"}


def stamped(inputs=STEEL, **route):
    """The motor's steel comes from a unit process."""
    process = {"output": "0.9 kg" if route else "1 kg", "inputs": [inputs]}
    if route:
        process["waste"] = [SCRAP | {"routes": [route]}]
    return {"materials.4.dataset": "stamping", "unit_processes.stamping": process}


def also_in_a_dwelling(**ratings):
    changes = {"details.applications.2": {"building": "individual", "mode": "demand"}}
    holders = ("details", "details.range.0", "details.range.1", "details.range.2")
    return changes | {f"{at}.{key}": value for at in holders for key, value in ratings.items()}


RATED = also_in_a_dwelling(airflow="400 m3/h", pressure="50 Pa", annual_consumption="300 kWh")


@pytest.mark.parametrize(
    ("example", "changes", "finding", "cause"),
    [
        (FAN, {"details.electricity": "electricity-wind"}, "pep-use-electricity?", "no market's mix"),
        (FAN, {"details.electricity": "electricity-fr"}, "pep-use-electricity?", "mix of FR"),
        (DUAL, {"details.electricity": "electricity-eu"}, "pep-use-electricity?", "used in France"),
        (FAN, {"details.electricity": "natural-gas"}, "pep-use-electricity", "runs on electricity"),
        (FAN, YEAR_OF_USE, "pep-typed-use", "the 12384 kWh of the use profile take 44583 to"),
        (FAN, LIFE_OF_USE | {"results.GWP-fossil.B6": 1500}, "pep-typed-use?", "give 3715 kg"),
        (DUAL, typed("B2", per="product", PENRE=100), "pep-typed-use", "17 visits"),
        (DUAL, typed("B2", **NO_IMPACT), "active-modules", "zero in B2"),
        (FAN, unexplained(LIFE_OF_USE), "required?", "typed_departures"),
        (FAN, {"distribution.0.distance": "0 km"}, "active-modules", "zero in A4"),
        (FAN, {"processes": None}, "required-input?", "no energy in A1-A3"),
        (FAN, {"details.functions.+": "Filtration"}, "pep-filters", "no filter among"),
        (FAN, {"details.filter_class": "ISO ePM1 55%"}, "pep-filters", "no filter among"),
        (FAN, {"materials.2.name": "Drive belt"}, "pep-wearing-parts?", "seems to be a belt"),
        (DUAL, {"details.coils": None}, "pep-coils?", "electric coils"),
        (DUAL, {"details.coil_power": "20 W"}, "pep-coil-power", "takes 236 W"),
        (FAN, {"materials.5.kind": "elastomer"}, "pep-material-kind?", "is metal"),
        (FAN, {"materials.6.dataset": "aluminium-recycled"}, "pep-recycled-evidence", "Aluminium housing"),
        (FAN, {"materials.3.transport": None}, "transport-missing", "Control board"),
        (FAN, {"study.regions": ["FR"], "details.electricity": "electricity-fr"}, "pep-market", "used in FR"),
        (FAN, {"end_of_life.0.data": {"source": "Our estimate"}}, "pep-treatment-evidence", "Our estimate"),
        (FAN, {"end_of_life.0.data": {"evidence": "Our own assumption"}}, "pep-treatment-evidence", "no evidence"),
        (FAN, {f"end_of_life.{at}.transport": None for at in range(3)}, "pep-stated-transport", "discarded product"),
        (DUAL, {"end_of_life.2.transport": NEARBY}, "pep-haul-evidence", "10 km instead of the PSR's 100 km"),
        (FAN, {"processes.0.inputs.+": STEEL | {"amount": "0.5 kg"}}, "pep-process-materials?", "default loss misses it"),
        (FAN, stamped({"dataset": "steel", "amount": "1 kg"}), "pep-process-materials?", "no transport"),
        (FAN, stamped(treatment="incineration", dataset="incineration-inert"), "pep-process-materials?", "no default haul"),
        (FAN, stamped(treatment="recycling", transport=LORRY), "pep-treatment-evidence", "no evidence"),
        (FAN, stamped(STEEL | {"dataset": "aluminium-recycled"}) | {"materials.4.kind": "metal"}, "pep-recycled-evidence", "implies"),
        (FAN, {"materials.0.loss.routes": None}, "pep-treatment-evidence?", "no waste has any"),
        (FAN, {"materials.7.component": None}, "pep-wearing-parts?", "only 5.6 kg are replaced"),
        (DUAL, {"materials.0.recovery.0.yields": None}, "pep-recovery?", "no `yields`"),
        (FAN, NO_UPTAKE, "pep-biogenic-method", "`Pallet` takes up"),
        (FAN, also_in_a_dwelling(), "operating-mode?", "leaves this application out"),
    ],
)  # fmt: skip
def test_a_breach_is_one_finding_that_names_its_cause(workshop, example, changes, finding, cause):
    found = workshop.assess(workshop.example(example, changes)).findings
    assert [item.rule + ("?" if item.severity == "warning" else "") for item in found] == [finding]
    assert cause in found[0].message


@pytest.mark.parametrize(
    ("example", "changes"),
    [
        (FAN, LIFE_OF_USE),
        (FAN, stamped()),
        (FAN, {"study.regions": ["DE"], "details.electricity": "electricity-de"}),
        (FAN, {"processes.0.inputs.+": {"dataset": "water", "amount": "5 kg"}}),
        (FAN, {"materials.2.name": "Filter frame seal"}),
        (DUAL, {"details.coils": []}),
        (DUAL, {"details.coil_power": "230 W"}),
    ],
)
def test_a_conforming_variant_has_no_finding(workshop, example, changes):
    assert workshop.findings(workshop.example(example, changes)) == []


def test_a_larger_unit_may_also_serve_a_single_dwelling(workshop):
    assessment = workshop.assess(workshop.example(FAN, RATED))
    assert assessment.findings == ()
    duty = assessment.calculation.facts["duties"][8]
    assert (duty.size, duty.energy) == pytest.approx((400, 300 * 17))


@pytest.mark.parametrize(
    ("category", "changes", "finding"),
    [
        ("smoke-fan", {"details.functions": ["Ventilation"]}, "pep-category?"),
        ("grille", {"materials.0.name": "Actuator"}, "pep-category?"),
        ("powered-terminal", {"details.power": "0 W"}, "pep-energy-once"),
    ],
)
def test_a_powered_product_has_a_use_stage(workshop, category, changes, finding):
    assert findings(workshop, category, changes) == [finding]


@pytest.mark.parametrize("example", [FAN, DUAL])
def test_the_examples_fail_no_row_of_their_checklist(workshop, example):
    rows = Checklist(workshop.assess(workshop.example(example)), load_language("en")).rows()
    assert [row.id for row, outcome in rows if outcome.state == "failed"] == []


def test_under_the_zero_method_carbon_is_held_but_neither_taken_up_nor_released(workshop):
    def neutralise(sign):
        for path in (workshop.root / "datasets").glob("*.yaml"):
            pattern = rf"GWP-biogenic: {sign}[0-9][0-9.e-]*"
            path.write_text(re.sub(pattern, "GWP-biogenic: 0", path.read_text()))

    file = workshop.example(FAN, NO_UPTAKE)
    neutralise("-")
    (finding,) = workshop.assess(file).findings
    assert (finding.rule, "releases" in finding.message) == ("pep-biogenic-method", True)
    neutralise("")
    assert workshop.findings(file) == []
    workshop.change(file, {"details.biogenic_method": "-1/+1"})
    assert set(workshop.findings(file)) == {"biogenic-uptake?"}


def test_the_cover_and_the_results_say_which_use_profile_they_are_for(workshop):
    text = words(workshop.document(workshop.example(FAN)))
    profile = r"Collective housing, demand control: 12\s384 kWh in 17 years for one CV 1800"
    assert len(re.findall(f"Use profile of the results: {profile}", text)) == 3
    assert "Market of the electricity in use: Europe" in text


@pytest.mark.parametrize(
    ("category", "changes", "printed"),
    [
        ("grille", {}, "Departures: None"),
        ("grille", {"manufacturing_waste": [{"treatment": "incineration", "transport": NEARBY, "data": {"evidence": "Slips"}}]}, "Transport of waste: By the declarant's own distances"),
        ("dwelling-unidirectional", {"details.coils": ["heating"], "details.coil_power": "1 kW"}, "Power of the heating coil"),
        ("grille", typed("A4") | {"distribution": None, "details.typed_departures": "By rail."}, "Departures in those results: By rail."),
        ("grille", unexplained(typed("A4")) | {"distribution": None}, "Departures in those results: Not stated"),
    ],
)  # fmt: skip
def test_no_departure_is_claimed_only_where_none_can_hide(workshop, category, changes, printed):
    text = words(workshop.document(source(workshop, category, changes)))
    assert printed in text
    assert ("Departures: None" in text) == (not changes)

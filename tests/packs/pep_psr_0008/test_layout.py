import json
import re

import pytest

from epdgen.document.compose import compose
from epdgen.document.structure import ResultTable, Statement
from epdgen.review.report import compose_report
from tests.packs.pep_psr_0008.cases import (
    CATEGORIES,
    COMMERCIAL,
    PROVEN,
    calculated,
    case,
    curve,
    in_range,
    meets,
    parts,
    result,
    source,
    typed,
)
from tests.review.published import succeed
from tests.workshop import TODAY, blocks, words

FANS = in_range(replaced="3 kg") | {
    "details.fan_curves": [curve(160, {1800: 100}), curve(160, {900: 60}, "Second")]
}
GRILLES = in_range(section="4 dm2")
SCRAP = {"manufacturing_waste": [{"treatment": "recycling", "data": PROVEN}]}
CHOSEN = {"details.reference_choice": "It sells most.", "details.supplier_rule": "The nearest."}


@pytest.mark.parametrize(
    ("category", "changes", "expected"),
    [
        case("5", "smoke-fan", {}, "filtration of a building over the reference lifetime of 17 years."),
        case("6", "damper", {}, "cross-section of 1 dm², over the typical product lifetime of 30 years."),
        case("7", "filter", {}, "(free area) of 1 dm² over the product lifetime of 1 year."),
        case("8", "air-inlet", {}, "To transfer 1 m³ of air per hour for the ventilation of a building over the typical product lifetime of 17 years."),
        case("9", "safety-box", {}, "current strength of 1 A, over a reference lifetime of 10 years."),
        case("10", "duct", {}, "Transfer air via 1 m of air duct, over the product lifetime of 30 years."),
        case("12", "grille", {}, "with a Unit with a 90 nominal airflow rate m³/h for a connection cross-section of 2 dm², over"),
        case("35", "grille", CHOSEN, "Choice of the reference product\nIt sells most."),
        case("133", "grille", CHOSEN, "Choice of suppliers: The nearest."),
        case("45", "grille", SCRAP | {"details.visits": 1}, "Manufacturing waste: By the declarant's own routes\nMaintenance: By the manufacturer's schedule\nMethod"),
        case("", "grille", {}, "Departures: None"),
        case("66", "grille", {}, "packaging waste: 2019\n"),
        case("", "grille", {"packaging_waste": [{"treatment": "landfill", "data": PROVEN}]}, "packaging waste: 2019; 2024\n"),
        case("94", "roof-fan", FANS, "Collective housing, constant airflow: Second, 9.928 kWh"),
        case("109", "damper", {}, "(WEEE): Yes"),
        case("", "grille", {}, "(WEEE): No"),
        case("148", "duct", {}, "Category: Air duct or duct component\nFamily: Passive equipment"),
        case("152", "duct", {}, "Environmental impacts, per m corresponding to the functional unit"),
        case("152", "safety-box", {}, "Use of resources, per ampere corresponding to the functional unit"),
        case("154", "air-inlet", {}, "The PEP was drawn up on the basis of 1 m³/h air transfer."),
        case("155", "roof-fan", FANS, "functional unit, i.e. 1m³/h air transfer."),
        case("156", "duct", {}, "on the basis of 1 metre of equipment."),
        case("156", "filter", {}, "on the basis of 1 dm² of equipment."),
        case("157", "grille", GRILLES, "functional unit, i.e. 1 dm² of connection cross-section."),
        case("158", "safety-box", {}, "(or declared product) divided by its current of 6 A."),
        case("", "grille", GRILLES, "Product | A1-A3 | A4 | A5 | C1-C4\nFirst | 1 | 1 | 1 | 1\nSecond | 1.083 | 1.083 | 1.5 | 1"),
    ],
)  # fmt: skip
def test_the_pep_says(workshop, category, changes, expected):
    assert expected in words(compose(calculated(workshop, category, changes), TODAY))


@pytest.mark.parametrize("category", CATEGORIES)
def test_the_set_sentences_are_the_psrs_own(workshop, shared, category):
    def letters(text):
        return re.sub(r"<.*?>|[^a-z]", "", text.lower().replace("strength oh", "strength of"))

    psr = letters((shared / "pcr/pep-psr-0008.txt").read_text("utf-8"))
    psr = re.sub("xxxconsideredsystem|xxconsideredsystem", "", psr).replace("x", "")
    document = compose(calculated(workshop, category), TODAY)
    units = [item.text for item in blocks(document.sections[0], Statement)]
    assert len(units) == 2
    notices = [
        item.text for item in blocks(document, Statement) if re.search("of 1 (m³|metre)", item.text)
    ]
    for text in (*units, *notices):
        assert letters(re.sub("Unit|(?<=160 )mm", "", text)).replace("x", "") in psr


@meets("139 150 151 153 159")
def test_results_are_given_by_stage_per_functional_unit_and_per_device(workshop):
    calculation = calculated(workshop, "roof-fan")
    tables = {item.caption: item for item in blocks(compose(calculation, TODAY), ResultTable)}
    device = tables.get("Environmental impacts, per device corresponding to the reference product")
    assert device is not None
    assert not device.main
    modules = [item.module for item in device.columns]
    assert " ".join(modules) == "A1-A3 A4 A5 B1 B2 B3 B4 B5 B6 B7 B1-B7 C1-C4 total"
    fossil = next(row for row in device.rows if row.indicator == "GWP-fossil")
    assert fossil.texts[modules.index("B6")] == "4.47E+03"  # 14 892 kWh at 0.3 kg
    stages = sum(result(calculation, code) for code in ("A1-A3", "A4", "A5", "B2", "B6", "C1-C4"))
    assert fossil.values[-1] == pytest.approx(1000 * stages)


def test_the_picker_can_add_up_a_use_stage_that_is_not_split(workshop):
    document = compose(calculated(workshop, "roof-fan", FANS | typed("B1-B7", PENRE=150)), TODAY)
    total = next(blocks(document, ResultTable)).columns[-1]
    assert set(total.parts) == {"A1-A3", "A4", "A5", "B1-B7", "C1-C4"}
    assert dict(document.variants[0].coefficients)["B1-B7"] == pytest.approx(1.2)


SUPPLIERS = [{"purchase": "Steel", "supplier": "Mill", "share": "60%"}]


@pytest.mark.parametrize(
    ("category", "changes", "field"),
    [
        case("44", "grille", SCRAP, "departures"),
        case("58", "grille", {}, "hazardous_waste"),
        case("59", "grille", SCRAP, "disposal"),
        case("79", "grille", {}, "other_waste"),
        case("88", "roof-fan", {"details.holiday_mode": True}, "holiday_mode"),
        case("104", "powered-terminal", parts(battery=0.1), "batteries"),
        case("105", "powered-terminal", {}, "negligible_energy"),
        case("106", "powered-terminal", COMMERCIAL, "terminal_consumption"),
        case("110", "grille", {}, "end_of_life"),
        case("131", "grille", {"report.suppliers": SUPPLIERS}, "primary_data"),
    ],
)
def test_the_report_holds_what_the_pep_does_not(workshop, category, changes, field):
    calculation = calculated(workshop, category, changes | {f"report.{field}": "Marker."})
    assert "Marker." in words(compose_report(calculation, TODAY))
    assert "Marker." not in words(compose(calculation, TODAY))


@meets("137 145 147")
def test_the_report_states_losses_and_methods(workshop):
    held = {"details.included_losses": [{"dataset": "steel", "share": "4%"}]}
    text = words(compose_report(calculated(workshop, "grille", held), TODAY))
    assert "Dataset | Loss\nsteel | 4%" in text
    assert "Box | 30% | 0.6 | The PSR's default" in text
    assert "Method for biogenic carbon: -1/+1" in text
    assert "Databases and factors: epdgen illustrative library 1; EF 3.1" in text


def test_only_peps_of_one_category_are_compared(workshop):
    def keep(name, category, changes=None):
        (workshop.root / source(workshop, category, changes)).rename(
            workshop.root / f"declarations/{name}.yaml"
        )

    keep("small", "grille")
    keep("large", "grille", {"details.section": "4 dm2"})
    keep("powered", "powered-terminal")
    rows = json.loads(succeed(workshop, "compare", "small", "large", "--format", "json"))["results"]
    assert rows[0]["total"] == pytest.approx(
        workshop.results("declarations/small.yaml", "GWP-total")["total"]
    )
    assert rows[1]["total"] == pytest.approx(rows[0]["total"] / 2)
    assert "differ in what must match" in workshop.run("compare", "small", "powered").output


def test_another_declaration_takes_a_pep_by_mass(workshop):
    made = result(calculated(workshop, "duct"), "A1-A3")
    file = workshop.example(
        "plasterboard", {"processes.1.inputs.0": {"dataset": "epd:unit", "amount": "10 kg"}}
    )
    assert workshop.results(file, "GWP-fossil")["C1"] == pytest.approx(3 * made)

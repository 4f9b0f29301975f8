"""The PSR's own figures, corrected where the pack's page says so."""

import pytest

from epdgen.document.compose import compose
from tests.packs.pep_psr_0008.cases import (
    FRENCH_USE,
    amounts,
    calculated,
    curve,
    material,
    meets,
    result,
)
from tests.workshop import TODAY, table


@meets("84 87 26")
def test_the_dwelling_unit_uses_5897_kwh(workshop):
    calculation = calculated(workshop, "dwelling-bidirectional", {"details.holiday_mode": True})
    assert amounts(calculation, "B6") == {"electricity-eu": 5897.232}
    assert result(calculation, "B6") == pytest.approx(5897.232 * 0.3 / 176)


@meets("89")
def test_its_353_kwh_a_year_give_5941_unrounded(workshop):
    rated = {"details.power": None, "details.annual_consumption": "353 kWh"}
    calculation = calculated(
        workshop, "dwelling-bidirectional", rated | {"details.holiday_mode": True}
    )
    assert amounts(calculation, "B6") == {"electricity-eu": 353 * 0.99 * 17}


@meets("57 61 62 63 64")
def test_steel_and_a_circuit_board_leave_their_scrap(workshop):
    content = [material("Steel", 0.8), material("Board", 0.2, "electronics", "electronics")]
    calculation = calculated(workshop, "grille", {"materials": content, "product.mass": "1 kg"})
    # Each travels 100 km to the plant, and 100 km to be burnt.
    assert amounts(calculation, "A1-A3", "Steel, lost") == {
        "steel": 0.24,
        "incineration-inert": 0.24,
        "lorry": 0.048,
    }
    assert amounts(calculation, "A1-A3", "Board, lost") == {
        "electronics": 0.06,
        "incineration-hazardous": 0.06,
        "lorry": 0.012,
    }


def row(text):
    return dict(zip("ABCDEF", map(float, text.split()), strict=True))


MASS, PACKAGING = row("19.5 21 24 24 27 39.5"), row("6.5 7 8 8 8 8.5")
REPLACED = row("0.5 0.9 1 1 1 1.5")  # §6.3 gives these ratios, and no masses
HIGHEST, AT_HIGHEST = row("523 1000 1400 1800 2044 2263"), row("77 290 278 437 677 820")
DEMAND, AT_DEMAND = row("173 330 462 594 675 747"), row("32 77 71 105 129 138")
BOOST, AT_BOOST = row("288 550 770 990 1124 1245"), row("52 131 127 197 233 323")
COMMERCIAL, AT_COMMERCIAL = row("500 725 1191 1400 1898 2550"), row("75 230 278 425 643 750")
SECTION_6_3 = FRENCH_USE | {
    "product.mass": "24 kg",
    "materials": [
        material("Casing", 23, recovery=[{"substitutes": "steel", "processing": "remelting", "yields": "1 kg"}]),
        material("Motor", 1, component="motor", recovery=[]),
    ],
    "packaging.0.mass": "8 kg",
    "end_of_life.0.treatment": "recycling",
    "details.reference": "D",
    "details.range_criteria": "One casing.",
    "details.range": [
        {"name": key, "mass": f"{MASS[key]} kg", "packaging": f"{PACKAGING[key]} kg", "replaced": f"{REPLACED[key]} kg"}
        for key in "ABCEF"
    ],
    "details.applications": [
        {"building": "collective", "mode": "demand"},
        {"building": "collective", "mode": "boost"},
        {"building": "tertiary", "mode": "constant"},
    ],
    "details.fan_curves": [
        *(curve(160, {DEMAND[k]: AT_DEMAND[k], BOOST[k]: AT_BOOST[k], HIGHEST[k]: AT_HIGHEST[k]}, k) for k in MASS),
        *(curve(250, {COMMERCIAL[k]: AT_COMMERCIAL[k]}, k) for k in MASS),
    ],
}  # fmt: skip
HUMIDITY = "Collective housing, demand control"
SELF_BALANCED = "Collective housing, constant airflow with manual boost"
OFFICES = "Commercial building, constant airflow"


def column(document, caption, heading):
    head, *rows = table(document, caption)
    assert heading in head
    return {line[0]: float(line[head.index(heading)].replace("\u202f", "")) for line in rows}


@meets("90 91 85 14 96 97 98 127 149")
def test_examples_1_to_3_give_each_products_consumption(workshop):
    document = compose(calculated(workshop, "unidirectional", SECTION_6_3), TODAY)
    for application, airflows, working, powers, pressure, hours, energies in (
        (HUMIDITY, HIGHEST, DEMAND, AT_DEMAND, 160, 8760, "4765 11467 10573 15637 19211 20551"),
        (SELF_BALANCED, HIGHEST, BOOST, AT_BOOST, 160, 8760, "7744 19509 18913 29337 34698 48101"),
        (OFFICES, COMMERCIAL, COMMERCIAL, AT_COMMERCIAL, 250, 2600, "3315 10166 12288 18785 28421 33150"),
    ):  # fmt: skip
        caption = f"Use profile: {application}"
        assert column(document, caption, "C (kWh)") == row(energies)
        assert column(document, caption, "Nominal airflow (m³/h)") == airflows
        assert column(document, caption, "Airflow at Pelec (m³/h)") == pytest.approx(
            working, abs=0.5
        )
        assert column(document, caption, "Pelec (W)") == powers
        assert column(document, caption, "Nominal pressure (Pa)") == dict.fromkeys(MASS, pressure)
        assert column(document, caption, "t (h a year)") == dict.fromkeys(MASS, hours)
        per_unit = {key: energy / airflows[key] for key, energy in row(energies).items()}
        printed = column(document, caption, "C per functional unit (kWh per m³/h)")
        assert printed == pytest.approx(per_unit, rel=1e-3)


@meets("99 117 118 119 120 121 122 124 125 126 128 129")
def test_example_4_gives_every_coefficient(workshop):
    document = compose(calculated(workshop, "unidirectional", SECTION_6_3), TODAY)
    packed = ("2.80 1.575 1.29 1 0.96 1.19", "0.81 0.88 1 1 1.09 1.50")
    for application, module, per_unit, per_device in (
        (HUMIDITY, "A1-A3", *packed),
        (HUMIDITY, "A4", *packed),
        (HUMIDITY, "A5", "2.80 1.575 1.29 1 0.88 0.85", "0.81 0.88 1 1 1 1.06"),
        (HUMIDITY, "B2", "1.72 1.62 1.29 1 0.88 1.19", "0.5 0.9 1 1 1 1.5"),
        (SELF_BALANCED, "B6", "1.70 2.25 1.56 1.88 1.95 2.45", "0.50 1.25 1.21 1.88 2.22 3.08"),
        (HUMIDITY, "B6", "1.05 1.32 0.87 1 1.08 1.05", "0.30 0.73 0.68 1 1.23 1.31"),
        (OFFICES, "B6", "0.76 1.61 1.19 1.54 1.72 1.50", "0.21 0.65 0.79 1.20 1.82 2.12"),
        (HUMIDITY, "C1-C4", "2.80 1.575 1.29 1 0.99 1.31", "0.81 0.88 1 1 1.13 1.65"),
        (HUMIDITY, "D", *packed),
    ):
        for scale, expected in (("functional unit", per_unit), ("device", per_device)):
            found = column(document, f"Coefficients per {scale}: {application}", module)
            # Half a unit of the PSR's last digit, and of ours.
            assert found == pytest.approx(row(expected), abs=0.00551), (application, module, scale)

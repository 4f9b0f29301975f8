import csv

import pytest

from epdgen.calculate.inference import nature_by_name, says_one_source, says_recycled
from epdgen.calculate.period import period_of
from epdgen.source.units import parse_quantity

NAMES = {
    ("electricity", "MJ"): "Strom aus Biogas (1 kWh); Strom-Mix-Szenario 2030; Ökostrom; "
    "Residual Strommix 2030; Électricité, mix français; Electricity from natural gas; "
    "kr-electricity",
    ("electricity", "kWh"): "Meter 4",
    ("heat", "kWh"): "Fernwärme aus Erdgas; Thermal energy from natural gas; Vapeur; "
    "Nutzung - Strom-Wärmepumpe Sole-Wasser (0/35); Heat, from electricity",
    ("fuel", "kWh"): "Natural gas, burnt in a boiler; Erdgas; Gaz naturel; Heating oil; Gas, grid",
    ("fuel", "kg"): "Heizöl el; Diesel mix at refinery; Fioul domestique; Hard coal; LPG; "
    "Holzpellets (6,2% Feuchte / 5,8% Wassergehalt)",
    ("water", "kg"): "Trinkwasser; Tap water; Eau du réseau; water-de; Water, deionised",
    ("other", "kg"): "Trinkwasserrohr PB; Drinking water pipe PE-X; Water based lacquer, white; "
    "Bitumen Emulsion (40% Bitumen, 60% Wasser); Coal tar pitch; Gas concrete; Lubricating oil; "
    "Waste water; Eau de Javel; Electric motor; Naphtha, from crude oil",
    ("other", "MJ"): "Meter 4",
    ("other", "piece"): "Strom-Wärmepumpe (Luft-Wasser) 10 kW",
}


@pytest.mark.parametrize(("nature", "unit"), NAMES)
def test_what_a_name_and_a_unit_tell(nature, unit):
    names, amount = NAMES[nature, unit].split("; "), parse_quantity(f"1 {unit}")
    assert {name: nature_by_name(amount, name) for name in names} == dict.fromkeys(names, nature)


def test_the_electricity_of_oekobaudat_is_what_its_own_categories_say(shared):
    with (shared / "data/oekobaudat/OBD_2020_II.csv").open(encoding="cp1252") as stream:
        rows = [
            row for row in csv.DictReader(stream, delimiter=";") if row["Bezugseinheit"] == "MJ"
        ]
    names = {(row["Name (de)"], row["Name (en)"], row["Kategorie (original)"]) for row in rows}
    carriers = [item for item in names if "Energieträger" in item[2]]
    assert len(carriers) > 15
    for german, english, category in carriers:
        for name in filter(None, (german, english)):
            found = nature_by_name(parse_quantity("1 MJ"), name)
            assert (found == "electricity") == ("Strom" in category), name


def test_names_of_recycled_material():
    recycled = "Aluminium, recycled; Isoliersteg aus recyceltem PA 66; PEHD recyclé; rPET; REA-Gips"
    virgin = (
        "Sorting for recycling; Non-recycled PP; Steel (low scrap content); Secondary packaging"
    )
    assert all(map(says_recycled, recycled.split("; ")))
    assert not any(map(says_recycled, virgin.split("; ")))


def test_names_of_electricity_from_one_source():
    assert all(map(says_one_source, ("Strom aus PV (1 kWh)", "Electricity from wind, 2025")))
    assert not any(map(says_one_source, ("Strom Mix 2015", "Grid mix with 40% wind")))


@pytest.mark.parametrize(
    ("text", "first", "months", "exact"),
    [
        ("2025", "2025-01", 12, True),
        ("Q1 2017", "2017-01", 3, True),
        ("January to December 2025", "2025-01", 12, True),
        ("1. Juli 2024 bis 30. Juni 2025", "2024-07", 12, True),
        ("de février à août 2025", "2025-02", 7, True),
        ("2024-07-01 to 2025-06-30", "2024-07", 12, True),
        ("01.07.2024 - 30.06.2025", "2024-07", 12, True),
        ("2025, March to May", "2025-03", 3, True),
        ("2024/25", "2024-01", 24, False),
        ("2023-2025", "2023-01", 36, False),
        ("FY2025", "2025-01", 12, False),
    ],
)
def test_periods(text, first, months, exact):
    period = period_of(text)
    assert (f"{period.first:%Y-%m}", period.months, period.exact) == (first, months, exact)


def test_a_period_needs_a_year():
    assert period_of("The last twelve months, from May") is None

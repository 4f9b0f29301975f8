import pytest

from epdgen.source import units
from epdgen.source.numbers import BadValueError
from epdgen.source.units import indicator_factor, parse_quantity


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1 kWh", "MJ", 3.6),
        ("200g", "kg", 0.2),
        ("1.5E+03 KG", "t", 1.5),
        ("2 m³", "l", 2000),
        ("1000 kgkm", "t*km", 1),
        ("3 t km", "tkm", 3),
        ("1.2 g/cm3", "kg/m3", 1200),
        ("2 pcs.", "piece", 2),
        ("20 years", "a", 20),
        ("1 lb", "g", 453.59237),
    ],
)
def test_conversions(text, unit, value):
    assert parse_quantity(text).to(unit) == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    [
        "2 ton",
        "2 gallon",
        "2 Mg",
        "2 mJ",
        "2",
        "2E5",
        "-1 kg",
        "1,500 kg",
        "1 kg**9**9",
        "1 kg/m2 h",
    ],
)
def test_refusals(text):
    with pytest.raises(BadValueError):
        parse_quantity(text)


@pytest.mark.parametrize(
    ("given", "expected", "factor"),
    [
        ("kg CFC11 eq.", "kg CFC-11 eq", 1),
        ("kgCFC11e", "kg CFC-11 eq", 1),
        ("kg R11-Äqv.", "kg CFC-11 eq", 1),
        ("kg CO₂-eq", "kg CO2 eq", 1),
        ("g CO2 eq", "kg CO2 eq", 0.001),
        ("kg Ethene-eqv.", "kg C2H4 eq", 1),
        ("kg (PO4)3- eq", "kg PO4 eq", 1),
        ("m³ world eq deprived", "m3 world eq", 1),
        ("kWh", "MJ", 3.6),
        ("mol H+ eq", "mol N eq", None),
        ("kg PO4 eq", "kg P eq", None),
        ("CTUe", "CTUh", None),
        ("kg", "kg CO2 eq", None),
    ],
)
def test_indicator_units(given, expected, factor):
    assert indicator_factor(given, expected) == (factor and pytest.approx(factor))


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [  # NIST Special Publication 811, appendix B; the therm is that of 100,000 Btu
        ("1 yd3", "m3", 0.7645549),
        ("1 cubic yard", "m3", 0.7645549),
        ("1 sq ft", "m2", 0.09290304),
        ("1 US gallon", "l", 3.785412),
        ("1 gal (US)", "l", 3.785412),
        ("2 short tons", "kg", 2 * 907.1847),
        ("1 MMBtu", "MJ", 1055.056),
        ("1 therm", "MJ", 105.506),
        ("1 ton-mile", "t*km", 0.9071847 * 1.609344),
        ("1 lb/yd3", "kg/m3", 0.5932764),
    ],
)
def test_us_units(text, unit, expected):
    assert parse_quantity(text).to(unit) == pytest.approx(expected, rel=5e-6)


def test_the_usual_units_are_exactly_what_pint_makes_of_them():
    for unit in (unit for _, scales in units._USUAL for unit in scales):
        assert units._measure(unit) == units._ask_pint(unit)

"""Inch-pound units by the PCR's Table 2, with its factors as printed."""

import re

from epdgen.source.numbers import BadValueError, parse_number

_POUND, _CUBIC_FOOT, _SQUARE_FOOT, _FOOT = 2.204622, 35.31466, 10.76391, 3.281
_FACTORS = {
    "kg": (_POUND, "lb"),
    "t": (1.102, "ton"),
    "MJ": (947.8170, "Btu"),
    "m": (_FOOT, "ft"),
    "mm": (_FOOT * 12 / 1000, "in"),
    "m2": (_SQUARE_FOOT, "ft2"),
    "m3": (_CUBIC_FOOT, "ft3"),
    "L": (_CUBIC_FOOT / 1000, "ft3"),
    "kg/m2": (_POUND / _SQUARE_FOOT, "lb/ft2"),
    "kg/m3": (_POUND / _CUBIC_FOOT, "lb/ft3"),
    "m2K/W": (5.6783, "ft2 °F h/Btu"),
}


def in_inch_pound(text: str) -> tuple[float, str] | None:
    """None unless the text is one number with a unit of the table."""
    found = re.fullmatch(r"(\S+) (.+)", text.strip())
    if not found:
        return None
    unit = re.sub(r"[ *·]", "", found[2]).translate(str.maketrans("²³", "23"))
    try:
        value = parse_number(found[1])
    except BadValueError:
        return None
    if unit == "°C":
        return value * 9 / 5 + 32, "°F"
    return (value * _FACTORS[unit][0], _FACTORS[unit][1]) if unit in _FACTORS else None


def result_unit(unit: str) -> tuple[float, str]:
    """`kg CO2 eq` as (2.204622, "lb CO2 eq"). A unit that the table lacks stays."""
    first, space, rest = unit.partition(" ")
    factor, name = _FACTORS.get(first, (1.0, first))
    return factor, name + space + rest

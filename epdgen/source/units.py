"""Quantities and their units."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from epdgen.source.indicator_units import split_equivalent
from epdgen.source.numbers import BadValueError, parse_number

if TYPE_CHECKING:
    from pint import UnitRegistry

_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴·×⁺⁻", "012345678901234**+-")
_TERM = re.compile(r"([*/ ]?) ?([A-Za-z_]+)\.?(?:\^?([1-3]))?(?: (?=[*/]))?")
_QUANTITY = re.compile(r"([^A-Za-z]*[0-9](?:[eE][+−-]?[0-9]+)?+)\s*([A-Za-z].*)", re.DOTALL)
# Where one spelling differs from another only by case, the reader must not choose.
_CASE_MATTERS = {"a", "mg", "mw", "mwh", "mj", "ml", "mm"}
# Units of several words, as the one word that units.txt has for each.
_PHRASES = {
    r"(short|US)[ -]tons?": "short_ton",
    r"metric[ -]ton(ne)?s?": "t",
    r"US[ -]?gal(lons?)?|gal(lons?)? ?\(US\)": "US_gallon",
    r"(short_)?ton[ *-]?mi(les?)?": "ton_mile",
    r"tonne-(km|kilomet(re|er)s?)": "tkm",
    r"(?:cubic|cu\.?) ([a-z]+)": r"\g<1>3",
    r"(?:square|sq\.?) ([a-z]+)": r"\g<1>2",
}
_TWO_SIZES = {
    "ton": "Write `t` for 1000 kg, or `short ton` for 2000 lb.",
    "gal": "Write `US gallon`, or give litres.",
    "gallon": "Write `US gallon`, or give litres.",
}
# Pint's own answers for the usual units, since importing it is a quarter of a check.
_FOOT, _POUND = 12 * 0.0254, 0.45359237
_USUAL: list[tuple[dict[str, int], dict[str, float]]] = [
    ({"count": 1}, {"piece": 1.0}),
    ({"length": 1}, {"mm": 1e-3, "m": 1.0, "km": 1e3, "in": 0.0254, "ft": _FOOT, "mi": 1609.344}),
    ({"length": 2}, {"m2": 1.0, "ft2": 0.09290303999999999}),
    ({"length": 3}, {"m3": 1.0, "l": 0.1**3, "L": 0.1**3, "ft3": 0.028316846591999997}),
    ({"mass": 1}, {"mg": 1e-6, "g": 1e-3, "kg": 1.0, "t": 1e3, "lb": _POUND}),
    ({"time": 1}, {"h": 3600.0, "year": 31557600.0, "years": 31557600.0}),
    ({"length": 1, "mass": 1}, {"kg*km": 1e3, "t*km": 1e6, "tkm": 1e6}),
    ({"length": 1, "person": 1}, {"pkm": 1e3}),
    ({"length": 3, "time": -1}, {"m3/h": 1 / 3600}),
    ({"length": -2, "mass": 1}, {"kg/m2": 1.0, "lb/ft2": 4.882427636383051}),
    ({"length": -3, "mass": 1}, {"kg/m3": 1.0}),
    ({"length": 2, "time": -2}, {"MJ/kg": 1e6}),
    ({"length": -2, "time": 2}, {"g/kWh": 1e-3 / 3.6e6, "kg/kWh": 1 / 3.6e6}),
    ({"length": 2, "mass": 1, "time": -2}, {"J": 1.0, "MJ": 1e6, "GJ": 1e9, "BTU": 1055.05585262}),
    ({"length": 2, "mass": 1, "time": -2}, {"Wh": 3600.0, "kWh": 3.6e6, "MWh": 3.6e9}),
    ({"length": 2, "mass": 1, "time": -3}, {"W": 1.0, "kW": 1e3}),
    ({"length": -1, "mass": 1, "time": -2}, {"MJ/m3": 1e6, "kWh/m3": 3.6e6, "Pa": 1.0}),
]


@dataclass(frozen=True, slots=True)
class Quantity:
    value: float
    unit: str  # as typed
    scale: float  # of the unit, in base units
    dimension: str

    @classmethod
    def of(cls, value: float, unit: str) -> "Quantity":
        return cls(value, unit, *_measure(unit))

    @property
    def base(self) -> float:
        return self.value * self.scale

    def fits(self, unit: str) -> bool:
        return self.dimension == _measure(unit)[1]

    def to(self, unit: str) -> float:
        scale, dimension = _measure(unit)
        if dimension != self.dimension:
            raise BadValueError(f"`{self}` cannot be expressed in {unit}.", rule="unit")
        return self.value if scale == self.scale else self.base / scale

    def times(self, factor: float) -> "Quantity":
        if factor == 1:
            return self
        return Quantity(self.value * factor, self.unit, self.scale, self.dimension)

    def __str__(self) -> str:
        return f"{self.value:.10g} {self.unit}"


def split_quantity(text: str) -> tuple[str, str]:
    """The number and the unit, which is empty where there is none."""
    parts = _QUANTITY.fullmatch(text.strip())
    return (parts[1], parts[2]) if parts else (text, "")


@lru_cache(maxsize=4096)
def parse_quantity(text: str, like: str | None = None, *, signed: bool = False) -> Quantity:
    example = f"Write a number and its unit, like `2.5 {like or 'kg'}`."
    number, unit = split_quantity(text)
    if not unit:
        raise BadValueError(f"`{text}` is not a number with a unit.", example)
    quantity = Quantity.of(parse_number(number), unit)
    if like and not quantity.fits(like):
        raise BadValueError(f"`{text}` cannot be expressed in {like}.", example, "unit")
    if quantity.value < 0 and not signed:
        raise BadValueError(f"`{text}` is negative.", "Give an amount of zero or more.")
    return quantity


@cache
def _registry() -> "UnitRegistry[Any]":
    from pint import UnitRegistry

    return UnitRegistry(str(Path(__file__).with_name("units.txt")))


@cache
def _measure(unit: str) -> tuple[float, str]:
    """A unit's scale and dimension."""
    for powers, scales in _USUAL:
        if unit in scales:
            return scales[unit], str([(f"[{name}]", power) for name, power in powers.items()])
    return _ask_pint(unit)


def _ask_pint(unit: str) -> tuple[float, str]:
    """It sees single words only: it would evaluate expressions."""
    text = " ".join(unit.translate(_DIGITS).split())
    for phrase, word in _PHRASES.items():
        text = re.sub(rf"\b(?:{phrase})(?![a-z])", word, text, flags=re.IGNORECASE)
    terms = list(_TERM.finditer(text))
    if not 0 < len(terms) <= 4 or "".join(term[0] for term in terms) != text:
        raise _unknown(unit)
    registry, divided = _registry(), False
    product = registry.Quantity(1.0)
    for term in terms:
        if divided and term[1] != "/":
            raise _unknown(unit)  # kg/m2 h is read in two ways
        divided = term[1] == "/"
        power = int(term[3] or 1) * (-1 if divided else 1)
        product *= registry.Quantity(1.0, _word(term[2], unit)) ** power
    root = product.to_root_units()
    return float(root.magnitude), str(sorted(root.dimensionality.items()))


def _word(word: str, unit: str) -> str:
    names = _names()
    for candidate in (word, word.removesuffix("s") if len(word) > 4 else word):
        if candidate in names:
            return candidate
        alike = [name for name in names if name.lower() == candidate.lower()]
        if alike and candidate.lower() not in _CASE_MATTERS:
            return alike[0]
    if word in ("mj", "Mj", "mwh", "Mwh", "MWH"):  # nobody means millijoules
        return "MJ" if len(word) == 2 else "MWh"
    raise _unknown(unit)


@cache
def _names() -> tuple[str, ...]:
    return tuple(_registry())


def _unknown(unit: str) -> BadValueError:
    remedy = "Use a unit such as kg, g, t, m, km, m2, m3, l, kWh, MJ, t*km or piece."
    remedy = _TWO_SIZES.get(unit.lower().removesuffix("s"), remedy)
    return BadValueError(f"`{unit}` is not a unit that epdgen knows.", remedy, "unit")


@cache
def indicator_factor(given: str, expected: str) -> float | None:
    """What turns a result in the `given` unit into the `expected` one; None if nothing does."""
    if given == expected:
        return 1.0
    (given_unit, given_rest), (unit, rest) = split_equivalent(given), split_equivalent(expected)
    # Programmes' own templates give water deprivation in plain m3.
    if given_rest != rest and (given_rest, rest) != ("", "world"):
        return None
    if given_unit == unit:
        return 1.0
    try:
        return Quantity.of(1, given_unit).to(unit)
    except BadValueError:
        return None

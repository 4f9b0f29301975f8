"""Amounts that can be calculated with. Their units are checked at every step."""

import ast
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from epdgen.source.numbers import BadValueError, parse_number
from epdgen.source.units import Quantity, split_quantity

Powers = frozenset[tuple[str, int]]

_NONE: Powers = frozenset()
_LARGEST_POWER = 6
# A product or quotient comes out in the first of these that fits.
_USUAL = "kg m m2 m3 MJ t*km h piece kg/m kg/m2 kg/m3 MJ/kg MJ/m2 MJ/m3 W m3/h".split()


@dataclass(frozen=True)
class Measure:
    base: float  # in base units
    powers: Powers = _NONE
    unit: str = ""  # to write it in; empty for a plain number, or where none is chosen yet

    @classmethod
    def of(cls, value: float, unit: str) -> "Measure":
        scale, powers = _unit(unit)
        return cls(value * scale, powers, unit)

    def expressed_in(self, unit: str) -> "Measure":
        if _unit(unit)[1] != self.powers:
            wanted = f"in {unit}" if unit else "as a plain number"
            raise BadValueError(f"{self.described} cannot be expressed {wanted}.", rule="unit")
        return replace(self, unit=unit)

    @property
    def described(self) -> str:
        try:
            return f"`{self}`"
        except BadValueError:
            terms = (f"{name.strip('[]')}^{power}" for name, power in sorted(self.powers))
            return f"An amount of {' × '.join(terms)}"

    def __str__(self) -> str:
        unit = self.unit or _usual_unit(self.powers)
        number = f"{self.base / _unit(unit)[0] + 0.0:.12g}"
        return number + unit if unit in ("", "%") else f"{number} {unit}"


def parse_measure(text: str, unit: str = "", decimal_mark: str | None = None) -> Measure:
    """A bare number is taken to be in `unit`."""
    text = text.strip()
    number, typed = (text[:-1], "%") if text.endswith("%") else split_quantity(text)
    return Measure.of(parse_number(number, decimal_mark), typed or unit)


@cache
def _unit(unit: str) -> tuple[float, Powers]:
    if unit in ("", "%"):
        return 0.01 if unit else 1.0, _NONE
    quantity = Quantity.of(1, unit)
    return quantity.scale, frozenset(ast.literal_eval(quantity.dimension))


def _usual_unit(powers: Powers) -> str:
    for unit in ("", *_USUAL):
        if _unit(unit)[1] == powers:
            return unit
    remedy = "Check the units, or end the calculation with the one to use, like `in kWh/t`."
    raise BadValueError("The result is in no usual unit.", remedy, "unit")


def _alike(first: Measure, second: Measure, verb: str) -> None:
    if first.powers != second.powers:
        message = f"{first.described} and {second.described} cannot be {verb}: their units differ."
        raise BadValueError(message, rule="unit")


def _finite(measure: Measure) -> Measure:
    if not math.isfinite(measure.base) or abs(measure.base) > 1e100:
        raise BadValueError("The result is too large a number.")
    return measure


def add(first: Measure, second: Measure) -> Measure:
    _alike(first, second, "added or subtracted")
    # What cancels is zero, not a remainder of rounding with either sign.
    total = 0.0 if is_equal(first, negative(second)) else first.base + second.base
    return _finite(Measure(total, first.powers, first.unit or second.unit))


def negative(measure: Measure) -> Measure:
    return replace(measure, base=-measure.base)


def subtract(first: Measure, second: Measure) -> Measure:
    return add(first, negative(second))


def multiply(first: Measure, second: Measure) -> Measure:
    powers = dict(first.powers)
    for name, exponent in second.powers:
        powers[name] = powers.get(name, 0) + exponent
    with_unit = [item for item in (first, second) if item.powers]
    unit = with_unit[0].unit if len(with_unit) == 1 else ""
    remaining = frozenset(item for item in powers.items() if item[1])
    return _finite(Measure(first.base * second.base, remaining, unit))


def divide(first: Measure, second: Measure) -> Measure:
    return multiply(first, power(second, Measure(-1)))


def power(measure: Measure, exponent: Measure) -> Measure:
    powers = {name: each * exponent.base for name, each in measure.powers}
    if exponent.powers or abs(exponent.base) > _LARGEST_POWER:
        raise BadValueError(f"An exponent is a plain number up to {_LARGEST_POWER}.")
    if measure.base == 0 and exponent.base < 0:
        raise BadValueError("This divides by zero.")
    if not all(float(each).is_integer() for each in powers.values()):
        raise BadValueError(f"{measure.described} has no power {exponent}.", rule="unit")
    try:
        value = math.pow(measure.base, exponent.base)
    except (OverflowError, ValueError) as error:
        raise BadValueError(f"{measure.described} has no power {exponent}.") from error
    remaining = frozenset((name, int(each)) for name, each in powers.items() if each)
    return _finite(Measure(value, remaining))


def is_equal(first: Measure, second: Measure) -> bool:
    return math.isclose(first.base, second.base, rel_tol=1e-12)


def compare(holds: Callable[[float, float], bool], first: Measure, second: Measure) -> bool:
    """0.3 m is 300 mm, whatever the last binary digit says."""
    _alike(first, second, "compared")
    return holds(first.base, first.base if is_equal(first, second) else second.base)


def least(first: Measure, second: Measure, *more: Measure) -> Measure:
    lower = first if compare(operator.le, first, second) else second
    return least(lower, *more) if more else lower


def greatest(first: Measure, second: Measure, *more: Measure) -> Measure:
    return negative(least(*map(negative, (first, second, *more))))


def rounded(to_integer: Callable[[float], int], measure: Measure) -> Measure:
    if measure.powers:
        message = f"Only a plain number can be rounded, and {measure.described} has a unit."
        raise BadValueError(message, "Divide it by its step first.", "unit")
    return Measure(float(to_integer(float(f"{measure.base:.12g}"))))

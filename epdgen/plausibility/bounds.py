"""The bounds that `scripts/bounds.py` derives from published EPDs, and the terms they are in.

Sizes are decimal logarithms, so that a factor is a distance. A column's `scale` is the size that
most of its indicators agree on, which makes the bounds independent of the declared unit.
"""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import median

from epdgen.model.results import Indicator

FILE = Path(__file__).with_name("bounds.json")

Sizes = dict[str, float]  # by the code under which the bounds know an indicator

_FEWEST_STEADY = 4
# Other methods' indicators that measure the same thing. 1.31 is EF's factor for sulphur dioxide.
_EQUIVALENTS = {("AP", "kg SO2 eq"): 1.31}


@dataclass(frozen=True)
class Profile:
    """How the indicators of one kind of column lie to one another."""

    usual: Mapping[str, float]  # an indicator's size above the column's scale
    steady: list[str]  # the indicators that set the scale
    ranges: Mapping[str, list[float]]  # the least and the most by which one departs from `usual`
    pairs: Mapping[str, list[float]]  # the same for the ratio "a/b" of two that go closely together

    def scale(self, sizes: Sizes) -> float | None:
        steady = [sizes[code] - self.usual[code] for code in self.steady if code in sizes]
        return median(steady) if len(steady) >= _FEWEST_STEADY else None

    def departures(self, sizes: Sizes) -> Sizes:
        """From what the other indicators suggest. Empty where too few are there to tell."""
        scale = self.scale(sizes)
        if scale is None:
            return {}
        return {code: size - self.usual[code] - scale for code, size in sizes.items()}


@dataclass(frozen=True)
class Background:
    """The tables that rest on one kind of background database.

    A span is the low end, the middle and the high end of what they show, before any margin.
    """

    making: Mapping[str, list[float]]  # the span of an indicator's size above the scale
    transport: Mapping[str, list[float]]
    pairs: Mapping[str, list[float]]  # the span of the ratio "a/b" in the product stage
    never_zero: Mapping[str, list[str]]  # in "making" and in "transport"
    not_in_transport: list[str]


@dataclass(frozen=True)
class Bounds:
    units: Mapping[str, str]
    making: Profile
    transport: Profile
    # The most by which an indicator's share of the product stage exceeds its module's usual share.
    cells: Mapping[str, float]
    modules: Mapping[str, float]  # by role: the most that a whole module is of the product stage
    never_negative: Mapping[str, list[str]]  # by role
    # The units of the rows that have bounds only within a background.
    free_units: Mapping[str, str]
    backgrounds: Mapping[str, Background]

    def known_or_free(self, indicators: Mapping[Indicator, object]) -> dict[str, Indicator]:
        free = {
            item.code: item for item in indicators if self.free_units.get(item.code) == item.unit
        }
        return self.known(indicators) | free

    def known(self, indicators: Mapping[Indicator, object]) -> dict[str, Indicator]:
        """Those that there are bounds for. Of two methods' indicators, the first."""
        found: dict[str, Indicator] = {}
        for item in indicators:
            if self.units.get(item.code) == item.unit or (item.code, item.unit) in _EQUIVALENTS:
                found.setdefault(item.code, item)
        return found


def sizes_of(values: Mapping[Indicator, float], known: Mapping[str, Indicator]) -> Sizes:
    """Zero has no size, and says nothing about a unit."""
    return {
        code: math.log10(abs(value)) + math.log10(_EQUIVALENTS.get((code, item.unit), 1))
        for code, item in known.items()
        if (value := values.get(item))
    }


def shares_of(sizes: Sizes, making: Sizes, steady: list[str]) -> tuple[Sizes, float | None]:
    """A module's sizes over the product stage's, and the share that most indicators agree on."""
    shares = {code: size - making[code] for code, size in sizes.items() if code in making}
    agreed = [shares[code] for code in steady if code in shares]
    return shares, median(agreed) if len(agreed) >= _FEWEST_STEADY else None


@cache
def shipped_bounds() -> Bounds:
    stored = json.loads(FILE.read_text(encoding="utf-8"))
    profiles = {key: Profile(**stored[key]) for key in ("making", "transport")}
    backgrounds = {name: Background(**item) for name, item in stored["backgrounds"].items()}
    return Bounds(**stored | profiles | {"backgrounds": backgrounds})

"""Indicators, and their values by module."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple, Self

from epdgen.findings import suggest
from epdgen.source.numbers import BadValueError


class Indicator(tuple[str, str]):
    """Two methods' indicators are never the same one, whatever their code and unit.

    It is the pair of its code and method, since a tuple is far quicker to look up than a dataclass.
    """

    code: str
    method: str
    name: str
    unit: str
    parts: tuple[str, ...]  # codes that add up to it
    impact: bool  # as against an inventory indicator

    def __new__(
        cls,
        code: str,
        method: str,
        name: str,
        unit: str,
        parts: tuple[str, ...] = (),
        impact: bool = True,
    ) -> Self:
        self = super().__new__(cls, (code, method))
        self.code, self.method, self.name, self.unit = code, method, name, unit
        self.parts, self.impact = parts, impact
        return self

    def __getnewargs__(self) -> tuple[str, ...]:
        return self.code, self.method, self.name, self.unit

    def __str__(self) -> str:
        return f"{self.code} ({self.method})"

    def part(self, code: str) -> "Indicator":
        """The key under which a part's values are found."""
        return indicator_key(code, self.method, self.unit)


@cache
def indicator_key(code: str, method: str, unit: str) -> Indicator:
    """Enough of an indicator to look its values up."""
    return Indicator(code, method, code, unit)


class Column(NamedTuple):
    module: str  # or a total
    scenario: str | None = None

    def __str__(self) -> str:
        return f"{self.module}/{self.scenario}" if self.scenario else self.module


@dataclass(frozen=True)
class Results:
    """Only what is declared has a value: a missing number is never zero."""

    indicators: tuple[Indicator, ...] = ()
    columns: tuple[Column, ...] = ()
    values: Mapping[tuple[Indicator, Column], float] = field(default_factory=dict)
    main_scenario: str | None = field(default=None, compare=False)
    # Groups of scenarios that exclude one another. Where None, the columns must tell.
    rivals: tuple[tuple[str, ...], ...] | None = field(default=None, compare=False)

    def get(self, indicator: Indicator, column: Column) -> float | None:
        return self.values.get((indicator, column))

    def name_of(self, indicator: Indicator) -> str:
        """Its code, with its method where another method has that code here too."""
        shared = sum(item.code == indicator.code for item in self.indicators) > 1
        return str(indicator) if shared else indicator.code

    @property
    def modules(self) -> set[str]:
        return {column.module for column in self.columns}


def total(values: Iterable[float | None]) -> float | None:
    """The sum, unless a term is missing."""
    terms: tuple[Any, ...] = tuple(values)
    try:
        added = math.fsum(terms)
    except TypeError:  # quicker than looking for None first
        return None
    if not added or min(terms) >= 0:
        return added + 0.0
    # Terms that cancel, as biogenic carbon does, leave binary noise that would print as 2E-19.
    return 0.0 if abs(added) < 1e-14 * max(map(abs, terms)) else added


class IndicatorNames:
    """Finds an indicator by `CODE` or `CODE (METHOD)`, in any letter case."""

    def __init__(self, preferred: Iterable[Indicator], others: Iterable[Indicator]) -> None:
        preferred, others = list(preferred), list(others)
        self._codes = [indicator.code for indicator in preferred or others]
        self._by_name: dict[str, list[Indicator]] = {}
        for indicator in preferred:
            self._by_name.setdefault(_fold(indicator.code), []).append(indicator)
        taken = set(self._by_name)
        for indicator in dict.fromkeys((*preferred, *others)):
            self._by_name[_fold(str(indicator))] = [indicator]
            if _fold(indicator.code) not in taken:
                self._by_name.setdefault(_fold(indicator.code), []).append(indicator)

    def find(self, name: str) -> Indicator:
        found = self._by_name.get(_fold(name), [])
        if len(found) > 1:
            remedy = f"Write {' or '.join(f'`{indicator}`' for indicator in found)}."
            raise BadValueError(f"Several methods have a `{name}`.", remedy, "unknown-indicator")
        if not found:
            message = f"`{name}` is not a known indicator."
            raise BadValueError(message, suggest(name, self._codes), "unknown-indicator")
        return found[0]


def _fold(name: str) -> str:
    return re.sub(r"[\s_-]", "", name).lower()

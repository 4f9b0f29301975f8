"""The numbers of a declaration at one time, and how they move."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.mass import source_mass
from epdgen.calculate.products import results_by_product
from epdgen.calculate.scenarios import Scenarios
from epdgen.calculate.scope import columns_of, modules_of
from epdgen.model.results import Column, Indicator, Results
from epdgen.pcr.pack import Pack

# Enough that the printed digits never depend on it, and few enough to be the same everywhere.
DIGITS = 9
LIFE_CYCLE = "life cycle"
_NOISE = 10.0 ** (1 - DIGITS)


@dataclass(frozen=True)
class Figures:
    pcr: str
    results: Results
    unit: str = ""  # the declared amount; this and what follows are empty where unknown
    mass: float | None = None  # in kg
    materials: Mapping[str, float] = field(default_factory=dict)
    products: Mapping[str, Results] = field(default_factory=dict)  # where each is shown

    @classmethod
    def of(cls, calculation: Calculation) -> "Figures":
        declaration = calculation.declaration
        materials: dict[str, float] = {}
        for item in declaration.materials:
            materials[item.name] = materials.get(item.name, 0) + item.mass.to("kg")
        unit = str(calculation.unit.amount or "")
        mass, products = source_mass(calculation), results_by_product(calculation)
        return cls(calculation.pack.id, calculation.results, unit, mass, materials, products)


@dataclass(frozen=True)
class Move:
    indicator: Indicator
    column: Column
    old: float | None
    new: float | None
    product: str = ""  # empty for the main results

    @property
    def share(self) -> float | None:
        return None if self.old is None or self.new is None else change(self.old, self.new)

    @property
    def where(self) -> str:
        where = f"in {self.column}"
        if self.column.module == LIFE_CYCLE:
            where = "over the life cycle" + (f" ({name})" if (name := self.column.scenario) else "")
        return f"{where} of {self.product}" if self.product else where

    def __str__(self) -> str:
        step = f"from {number(self.old)} to {number(self.new)}"
        if self.share is not None:
            step += f" {self.indicator.unit} ({percent(self.share)})"
        return f"{self.indicator.code} {self.where} goes {step}"


def change(old: float, new: float) -> float:
    """As a share of the old value's size, so that -10 to -9 is a rise; infinite from zero."""
    if old == 0:
        return math.copysign(math.inf, new) if new else 0.0
    # Rounded, so that exactly 10% is on the limit whatever the binary digits say.
    return round((new - old) / abs(old), DIGITS - 2)


def number(value: float | None) -> str:
    return "not declared" if value is None else f"{value + 0.0:.4g}"


def percent(share: float) -> str:
    if math.isinf(share):
        return f"{'up' if share > 0 else 'down'} from zero"
    if abs(share) < 0.0001:
        return "under 0.01%"
    # A rise just short of a limit must not read as the limit.
    texts = [f"{share * 100:+.{digits}f}".rstrip("0") for digits in range(1, 6)]
    return f"{next((text for text in texts if text[-1] != '.'), texts[0][:-1])}%"


def moved_cells(old: Results, new: Results) -> Iterator[Move]:
    for key in {**new.values, **old.values}:
        before, now = old.values.get(key), new.values.get(key)
        if before is None or now is None or not math.isclose(before, now, rel_tol=_NOISE):
            yield Move(*key, before, now)


def moved_figures(old: Figures, new: Figures) -> Iterator[Move]:
    """The cells of the main results, and those of each product that is shown."""
    yield from moved_cells(old.results, new.results)
    for name in {**new.products, **old.products}:
        before, now = (side.products.get(name, Results()) for side in (old, new))
        yield from (replace(move, product=name) for move in moved_cells(before, now))


def moved_sums(old: Results, new: Results, pack: Pack) -> Iterator[Move]:
    """Each indicator's sum over the life cycle, in each scenario, where it has moved."""
    for scenario in Scenarios.of_results(pack, new).life_cycles:
        terms = [(results, life_cycle(results, pack, scenario)) for results in (old, new)]
        for indicator in dict.fromkeys((*new.indicators, *old.indicators)):
            (before, size), (now, other) = (_sum(*pair, indicator) for pair in terms)
            if before is None or now is None:
                differs = before is not now
            else:
                differs = abs(now - before) > _NOISE * max(size, other)
            if differs:
                yield Move(indicator, Column(LIFE_CYCLE, scenario), before, now)


def life_cycle(results: Results, pack: Pack, scenario: str | None) -> list[Column]:
    """The columns inside the system boundary, each burden once."""
    return columns_of(pack, results, modules_of(pack), scenario, totals_first=True)


def _sum(
    results: Results, columns: list[Column], indicator: Indicator
) -> tuple[float | None, float]:
    """Of what is declared, with the size of the terms. A term that is lost is told apart."""
    values = (results.get(indicator, column) for column in columns)
    terms = [value for value in values if value is not None]
    added, size = math.fsum(terms), math.fsum(map(abs, terms))
    # Terms that cancel leave the noise of their last recorded digit.
    return (None if not terms else 0.0 if abs(added) <= _NOISE * size else added), size

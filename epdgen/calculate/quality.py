"""What the data are worth: their kinds, their age, and the electricity behind them."""

import math
from collections.abc import Callable, Collection
from dataclasses import dataclass

from epdgen.calculate import inference
from epdgen.calculate.calculation import Calculation, remembered
from epdgen.calculate.ledger import Contribution, Line
from epdgen.calculate.scope import Scope
from epdgen.model.dataset import Dataset
from epdgen.model.inventory import Electricity
from epdgen.model.results import Indicator


def typed_modules(calculation: Calculation, modules: Collection[str]) -> list[str]:
    """Those of the modules whose results come from other software, alone or in a total."""
    pack = calculation.pack
    keys = {column.module for each in calculation.members for _, column in each.typed}
    if not keys:
        return []
    calculated = {item.line.module for item in calculation.contributions if item.dataset}
    for key in keys & set(pack.totals):
        keys.update(set(pack.modules_of(key)) - calculated)
    return [code for code in pack.modules if code in keys and code in modules]


def share_of(
    calculation: Calculation,
    indicator: Indicator,
    counts: Callable[[Contribution], bool],
    modules: Collection[str] = (),
) -> float | None:
    """Of the contributions' sizes, so that an uptake cannot hide a burden.

    None where a result is missing, or is typed and so has no inventory to divide.
    """
    scope = Scope(calculation, modules)
    items = [item for item in scope.contributions if not item.line.listed_only]
    calculated = {item.line.module for item in items} | set(calculation.declaration.no_activity)
    values = [item.value(indicator) for item in items]
    if (
        not items
        or None in values
        or any(column.module not in calculated for column in scope.columns)
    ):
        return None
    sizes = [abs(value or 0.0) for value in values]
    part = math.fsum(size for size, item in zip(sizes, items, strict=True) if counts(item))
    return part / math.fsum(sizes) if part else 0.0


def data_shares(
    calculation: Calculation, indicator: Indicator, modules: Collection[str] = ()
) -> dict[str, float] | None:
    """By specific, generic and proxy."""
    shares = {}
    for kind in ("specific", "generic", "proxy"):
        share = share_of(calculation, indicator, _of_kind(kind), modules)
        if share is None:
            return None
        shares[kind] = share
    return shares


def _of_kind(kind: str) -> Callable[[Contribution], bool]:
    return lambda item: item.line.data == kind


@dataclass(frozen=True)
class DataAge:
    line: Line  # the first that uses the data
    dataset: Dataset | None  # None for the amounts that were collected on site
    year: int | None
    age: int | None

    @property
    def kind(self) -> str:
        """Generic, specific (one producer's dataset or EPD) or site."""
        if self.dataset is None:
            return "site"
        return "generic" if self.dataset.type == "generic" else "specific"


def reference_year(calculation: Calculation, today: int) -> int:
    """Data are as old as they were when the declaration was issued, so the calendar fails none."""
    registration = calculation.declaration.registration
    issued = registration.revised or registration.published
    return issued.year if issued else today


def data_ages(calculation: Calculation, year: int) -> list[DataAge]:
    """Of each dataset, and of each line or process that says when its amounts were collected."""
    found: dict[object, DataAge] = {}
    for item in calculation.contributions:
        line, dataset = item.line, item.dataset
        if dataset and (key := (dataset.id, bool(line.quality.justification))) not in found:
            age = None if dataset.year is None else year - dataset.year
            found[key] = DataAge(line, dataset, dataset.year, age)
        if collected := line.quality.year:
            site = id(line.process or line.record), collected, bool(line.quality.justification)
            found.setdefault(site, DataAge(line, None, collected, year - collected))
    return list(found.values())


@dataclass(frozen=True)
class ElectricityUse:
    line: Line
    electricity: Electricity
    name: str  # of the dataset or the mix

    @property
    def kilowatt_hours(self) -> float:
        return self.line.amount.to("kWh")


def electricity_uses(calculation: Calculation) -> list[ElectricityUse]:
    """Each line that, or whose dataset or mix, states a kind; but not the parts of a mix."""
    uses = []
    for line, stated, name in _supplies(calculation):
        if stated:
            uses.append(ElectricityUse(line, stated, name))
    return uses


@remembered
def unknown_electricity(calculation: Calculation) -> list[Line]:
    """Each line that is electricity by its dataset, name or unit, and of no stated kind."""
    supplies = [
        (line, stated)
        for line, stated, _ in _supplies(calculation)
        if inference.is_electricity(calculation, line)
    ]
    # A unit process that passes electricity on is told by what it takes in.
    passing = {id(line.process) for line, _ in supplies}
    return [
        line
        for line, stated in supplies
        if not stated and id(inference.supplier_of(calculation, line)) not in passing
    ]


@remembered
def _supplies(calculation: Calculation) -> list[tuple[Line, Electricity | None, str]]:
    """The energy that is used, each with its stated kind and the name of its dataset or mix."""
    links = calculation.links
    found = [
        (link.line, link.electricity, link.process.name or link.line.dataset) for link in links
    ]
    for item in Scope(calculation, list(calculation.pack.modules)).inventory:
        if item.dataset:
            stated = getattr(item.line.record, "electricity", None) or item.dataset.electricity
            found.append((item.line, stated, item.dataset.name))
    mixes = {id(link.process) for link in links if link.electricity}
    while inner := {id(link.process) for link in links if id(link.line.process) in mixes} - mixes:
        mixes |= inner
    return [
        (line, stated, name)
        for line, stated, name in found
        if line.amount.fits("kWh") and line.role != "recovery" and id(line.process) not in mixes
    ]

"""One declaration's calculation, as the steps and the pack's formulas fill it in."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, Literal

from epdgen.catalogue.folder import Catalogue
from epdgen.findings import Finding, Place, Severity
from epdgen.model.average import Member
from epdgen.model.dataset import Dataset
from epdgen.model.declaration import Declaration, DeclaredUnit
from epdgen.model.inventory import Activity, DataKind, Electricity, Excluded, Quality
from epdgen.model.paths import follow
from epdgen.model.results import Column, Indicator, IndicatorNames, Results
from epdgen.pcr.pack import Flow, Pack
from epdgen.source.records import Record
from epdgen.source.units import Quantity

Role = Literal[
    "content",  # a material or packaging, as it leaves the plant
    "loss",
    "input",
    "avoided",
    "transport",
    "empty-return",
    "treatment",
    "emission",
    "recovery",  # beyond the system boundary
    "balance",  # secondary material or an output flow that no dataset counts
]


@dataclass(frozen=True, kw_only=True)
class Line:
    """An amount of one dataset, unit process or emission, booked to a module."""

    module: str
    scenario: str = ""
    flow: Flow
    role: Role = "input"
    component: str
    name: str
    dataset: str  # empty for an emission, and for a material that is listed only as content
    amount: Quantity
    quality: Quality = Quality()
    density: Quantity | None = None
    record: Record  # the entry of the source that it comes from
    holder: Record | None = None  # the material, input or waste that a leg or a route is for
    process: Activity | None = None  # the one that lists it
    parent: "Line | None" = None  # within a unit process: the booked line that calls for it

    @property
    def data(self) -> DataKind:
        return self.quality.kind or ("specific" if self.role == "emission" else "generic")

    @property
    def control(self) -> str:
        """Who runs the process; empty where the source does not say."""
        own = getattr(self.record, "control", None)
        return own or (self.process and self.process.control) or ""

    @property
    def listed_only(self) -> bool:
        return not self.dataset and self.role != "emission"

    def times(self, factor: float) -> "Line":
        return replace(self, amount=self.amount.times(factor))


@dataclass(frozen=True)
class Link:
    """A line that a unit process supplies. Its burdens are among the contributions."""

    line: Line
    process: Activity
    allocated: float  # the product's share of the process
    electricity: Electricity | None = None


@dataclass(frozen=True)
class Omission:
    """An excluded flow, per declared unit."""

    module: str
    process: Activity
    flow: Excluded
    scale: float = 1.0
    parent: Line | None = None

    @property
    def kilograms(self) -> float:
        return self.flow.mass.to("kg") * self.scale if self.flow.mass else 0.0

    @property
    def megajoules(self) -> float:
        return self.flow.energy.to("MJ") * self.scale if self.flow.energy else 0.0


@dataclass(frozen=True)
class Contribution:
    line: Line
    dataset: Dataset | None = None  # None where the line could not be resolved
    multiple: float = 0.0  # the line's amount in the dataset's reference amounts
    factors: Mapping[Indicator, float] = field(default_factory=dict)
    member: str = ""  # of an average

    def value(self, indicator: Indicator) -> float | None:
        factor = self.factors.get(indicator)
        return None if factor is None else self.multiple * factor

    def counts_in(self, column: Column) -> bool:
        return self.line.module == column.module and self.line.scenario in ("", column.scenario)


@dataclass(frozen=True)
class TypedCell:
    value: float | None
    rounding: float  # how far the true value may lie from the digits given
    place: Place


@dataclass(frozen=True)
class Variant:
    """A member of an average, calculated on its own."""

    member: Member
    calculation: "Calculation"
    production: float  # its share of all members' production
    weight: float  # its share of the declared results and content


@dataclass
class Calculation:
    file: str
    declaration: Declaration
    pack: Pack
    catalogue: Catalogue
    # Paths of the source that are faulty or missing. Nothing that reads them is run.
    unusable: set[str] = field(default_factory=set)
    lines: list[Line] = field(default_factory=list)
    contributions: list[Contribution] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    omissions: list[Omission] = field(default_factory=list)
    variants: list[Variant] = field(default_factory=list)
    averaged: Results = field(default_factory=Results)  # of the variants, before any formula
    within: tuple[str, ...] = ()  # the sources that wait for this one's results
    supplied: dict[str, Dataset] = field(default_factory=dict)  # declarations used as datasets
    typed: dict[tuple[Indicator, Column], TypedCell] = field(default_factory=dict)
    results: Results = field(default_factory=Results)
    facts: dict[str, Any] = field(default_factory=dict)  # what formulas derive, for {facts.name}
    # Set by a formula: which lines leave the system, so are listed but need no dataset and count 0.
    beyond_boundary: Callable[[Line], bool] | None = None
    portion: float = 1.0  # of the source's product in one unit, where a formula divides it
    findings: list[Finding] = field(default_factory=list)
    done: bool = False

    def report(
        self, place: Place, rule: str, message: str, remedy: str = "", severity: Severity = "error"
    ) -> None:
        # What a pack adds by default has no line of its own.
        place = place if place.file else self.declaration.at()
        self.add([Finding(place, rule, message, remedy, severity)])

    def add(self, findings: Iterable[Finding]) -> None:
        """An imported data sheet is someone else's work, so its faults only warn."""
        imported = self.declaration.status == "imported"
        self.findings += (
            replace(item, severity="warning") if imported else item for item in findings
        )

    def lookup(self, path: str) -> Any:
        """A value of the source, or of `facts`, `pack`, `unit`, `databases` or `valid_until`."""
        first, _, rest = path.partition(".")
        if first in ("facts", "pack", "unit", "databases", "valid_until"):
            return follow(getattr(self, first), rest) if rest else getattr(self, first)
        return follow(self.declaration, path)

    @property
    def members(self) -> list["Calculation"]:
        """Those of an average's members, or else this one."""
        return [item.calculation for item in self.variants] or [self]

    @property
    def indicator_names(self) -> IndicatorNames:
        return IndicatorNames(self.pack.all_indicators, self.catalogue.shelf.indicators.values())

    @property
    def datasets(self) -> list[Dataset]:
        used = (item.dataset for item in self.contributions if item.dataset)
        return list({dataset.id: dataset for dataset in used}.values())

    @property
    def declared_modules(self) -> list[str]:
        """With those that a typed total stands in for."""
        declared = self.results.modules
        for key, total in self.pack.totals.items():
            if total.stands_in and key in declared:
                declared.update(self.pack.modules_of(key))
        return [code for code in self.pack.modules if code in declared]

    def geography(self, module: str) -> str:
        stated = self.declaration.study.geography
        return stated.get(module) or stated.get(self.pack.modules[module].stage, "")

    @property
    def databases(self) -> tuple[str, ...]:
        used = (dataset.database for dataset in self.datasets if dataset.database)
        return tuple(dict.fromkeys((*self.declaration.study.databases, *used)))

    @property
    def unit(self) -> DeclaredUnit:
        own, fixed = self.declaration.declared_unit, self.pack.declared_unit
        amount = own.amount or fixed.amount
        description = own.description or fixed.description or str(amount or "")
        return DeclaredUnit(amount=amount, description=description)

    @property
    def longest_validity(self) -> date | None:
        """The end of validity by the PCR."""
        validity, start = self.pack.validity, self.declaration.registration.published
        if validity.starts == "verification":
            start = self.declaration.verification.date or start
        if not (start and validity.years):
            return None
        leap_day = (start.month, start.day) == (2, 29)
        return start.replace(year=start.year + validity.years, day=28 if leap_day else start.day)

    @property
    def valid_until(self) -> date | None:
        year = self.declaration.original.valid_until
        stated = self.declaration.registration.valid_until
        if self.declaration.status == "imported":
            return stated or (date(year, 12, 31) if year and year <= 9999 else None)
        return stated or self.longest_validity

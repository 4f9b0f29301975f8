"""The entries of a calculation: what is booked to which module, and what each adds."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from epdgen.model.dataset import Dataset
from epdgen.model.inventory import Activity, DataKind, Electricity, Excluded, Material, Quality
from epdgen.model.results import Column, Indicator
from epdgen.pcr.pack import Flow
from epdgen.source.records import Copyable, Record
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
    "balance",  # what the datasets behind a unit process leave uncounted
    "typed",  # a multiple of a typed column, where a loss or a replacement repeats it
]
Repeat = Literal["loss", "replacement"]


@dataclass(frozen=True, kw_only=True)
class Line(Copyable):
    """An amount of one dataset, unit process or emission, booked to a module."""

    module: str
    scenarios: tuple[str, ...] = ()  # it counts only where all of these hold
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
    material: Material | None = None  # the material or packaging whose mass or carbon it moves
    listed: float = 1.0  # the share of its mass that is that material; the rest is unlisted
    substitute: bool = False  # in module D: what is replaced, as against the work of recovery
    typed: Column | None = None  # the column that it repeats
    parent: "Line | None" = None  # within a unit process: the booked line that calls for it
    origin: "Line | None" = None  # as it was first booked, if it was repeated or rebooked since
    repeats: tuple[Repeat, ...] = ()

    @property
    def scenario(self) -> str:
        return self.scenarios[-1] if self.scenarios else ""

    @property
    def data(self) -> DataKind:
        return self.quality.kind or ("specific" if self.role == "emission" else "generic")

    @property
    def control(self) -> str:
        """Who runs the process; empty where the source does not say."""
        stated = getattr(self.record, "control", None)
        return stated or (self.process and self.process.control) or ""

    @property
    def listed_only(self) -> bool:
        return not self.dataset and self.role not in ("emission", "typed")

    @property
    def booked(self) -> "Line":
        """The line of the ledger that this is, or that it stands behind."""
        return self.parent.booked if self.parent else self

    @property
    def first(self) -> "Line":
        """That line before any repeat or rebooking."""
        booked = self.booked
        return booked.origin or booked

    def times(self, factor: float) -> "Line":
        return self.but(amount=self.amount.times(factor))

    def rebooked(self, **changes: Any) -> "Line":
        return self.but(origin=self.origin or self, **changes)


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
class Ledger:
    lines: tuple[Line, ...] = ()
    omissions: tuple[Omission, ...] = ()

    def plus(self, lines: Iterable[Line]) -> "Ledger":
        return Ledger((*self.lines, *lines), self.omissions)

    def with_lines(self, lines: Iterable[Line]) -> "Ledger":
        return Ledger(tuple(lines), self.omissions)

    def times(self, factors: Mapping[str, float]) -> "Ledger":
        """By module. Typed results are per declared unit already, so their repeats stay."""
        return Ledger(
            tuple(
                line if line.typed else line.times(factors.get(line.module, 1))
                for line in self.lines
            ),
            tuple(
                replace(item, scale=item.scale * factors.get(item.module, 1))
                for item in self.omissions
            ),
        )


@dataclass(frozen=True)
class Adjustment:
    """What a line adds beyond amount × factor, so that a balance holds."""

    reason: str
    amounts: Mapping[Indicator, float]

    def times(self, factor: float) -> "Adjustment":
        return Adjustment(self.reason, {key: size * factor for key, size in self.amounts.items()})


@dataclass(frozen=True)
class Contribution(Copyable):
    line: Line
    dataset: Dataset | None = None  # None where the line could not be resolved
    multiple: float = 0.0  # the line's amount in the dataset's reference amounts
    factors: Mapping[Indicator, float] = field(default_factory=dict)
    member: str = ""  # of an average
    adjustments: tuple[Adjustment, ...] = ()
    columns: frozenset[str | None] | None = None  # by their scenario, unless it counts in all

    def value(self, indicator: Indicator) -> float | None:
        factor = self.factors.get(indicator)
        if factor is None:
            return None
        value = self.multiple * factor
        for adjustment in self.adjustments:
            value += adjustment.amounts.get(indicator, 0.0)
        return value

    def counts_in(self, column: Column) -> bool:
        return self.line.module == column.module and (
            self.columns is None or column.scenario in self.columns
        )

    def times(self, factor: float) -> "Contribution":
        return self.but(
            line=self.line.times(factor),
            multiple=self.multiple * factor,
            adjustments=tuple(item.times(factor) for item in self.adjustments),
        )

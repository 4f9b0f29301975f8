"""One declaration's calculation. Each step takes one and returns the next."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property, wraps
from typing import Any, Concatenate, ParamSpec, Protocol, Self, TypeVar

from epdgen.calculate.ledger import Contribution, Ledger, Line, Link, Omission
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.findings import Finding, Place
from epdgen.model.average import Member
from epdgen.model.dataset import Dataset
from epdgen.model.declaration import Declaration, DeclaredUnit
from epdgen.model.paths import follow
from epdgen.model.results import Column, Indicator, IndicatorNames, Results
from epdgen.pcr.pack import Pack
from epdgen.source.numbers import BadValueError
from epdgen.source.records import Copyable
from epdgen.source.units import Quantity

P = ParamSpec("P")
T = TypeVar("T")


class Published(Protocol):
    """The latest published version of a declaration."""

    @property
    def results(self) -> Results: ...
    @property
    def unit(self) -> str: ...
    @property
    def mass(self) -> float | None: ...


@dataclass(frozen=True)
class TypedPer:
    """What results are typed per, where that is not the declared unit."""

    amount: Quantity
    times: float  # turns them into results per declared unit


@dataclass(frozen=True)
class TypedCell:
    value: float | None
    rounding: float  # how far the true value may lie from the digits given
    place: Place


@dataclass(frozen=True)
class CalculatedMember:
    """A member of an average, calculated on its own."""

    member: Member
    calculation: "Calculation"
    production: float  # its share of all members' production
    weight: float  # its share of the declared results and content


@dataclass(frozen=True)
class Effect:
    """What one formula did, for the checklist."""

    key: str  # among the pack's formulas
    before: "Calculation"
    after: "Calculation"


@dataclass(frozen=True)
class Calculation(Copyable):
    # What it starts from.
    file: str
    declaration: Declaration
    pack: Pack
    catalogue: CatalogueFolder
    # Paths of the source that are faulty or missing. Nothing that reads them is run.
    unusable: frozenset[str] = frozenset()
    published: Callable[[str], Published | None] = lambda name: None
    member: str = ""  # its name, in an average
    within: tuple[str, ...] = ()  # the sources that wait for this one's results
    # Declarations that serve as datasets, so that a chain of suppliers calculates each once.
    supplied: dict[str, Dataset] = field(default_factory=dict)

    # What the pack's formulas yield.
    facts: Mapping[str, Any] = field(default_factory=dict)  # for {facts.name}
    # Which lines leave the system, so are listed but need no dataset and count 0.
    beyond_boundary: Callable[[Line], bool] | None = None
    portion: float = 1.0  # of the source's product in one declared unit
    typed_per: TypedPer | None = None
    effects: tuple[Effect, ...] = field(default=(), repr=False, compare=False)

    # What the steps add, in their order.
    variants: tuple[CalculatedMember, ...] = ()
    typed: Mapping[tuple[Indicator, Column], TypedCell] = field(default_factory=dict)
    ledger: Ledger = Ledger()
    links: tuple[Link, ...] = ()
    contributions: tuple[Contribution, ...] = ()
    averaged: Results = field(default_factory=Results)  # of the variants, before any formula
    results: Results = field(default_factory=Results)
    findings: tuple[Finding, ...] = ()
    done: bool = False
    as_typed: Declaration | None = None  # before any default of the pack

    def but(self, **changes: Any) -> Self:
        return super().but(answers={}, **changes)

    @cached_property
    def answers(self) -> dict[object, Any]:
        """Of the functions that are `remembered`."""
        return {}

    def with_findings(self, findings: Iterable[Finding]) -> "Calculation":
        added = []
        for finding in findings:
            if not finding.place.file:  # what a pack adds by default has no line of its own
                finding = replace(finding, place=self.declaration.at())
            if self.declaration.status == "imported":  # someone else's work, so its faults warn
                finding = replace(finding, severity="warning")
            added.append(finding)
        return self.but(findings=(*self.findings, *added)) if added else self

    def for_source(self, file: str, declaration: Declaration, pack: Pack) -> "Calculation":
        """Another one in the same catalogue, not yet begun."""
        return Calculation(
            file,
            declaration,
            pack,
            self.catalogue,
            published=self.published,
            within=self.within,
            supplied=self.supplied,
        )

    def dataset_named(self, name: str) -> Dataset | None:
        """In the release of its library that is pinned; None if there is no such one."""
        try:
            return self.catalogue.library.releases.choose(name, self.declaration.pinned)
        except BadValueError:
            return None

    @property
    def lines(self) -> tuple[Line, ...]:
        return self.ledger.lines

    @property
    def omissions(self) -> tuple[Omission, ...]:
        return self.ledger.omissions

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
        return IndicatorNames(
            self.pack.all_indicators, self.catalogue.pack_loader.indicators.values()
        )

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
        stated, fixed = self.declaration.declared_unit, self.pack.declared_unit
        amount = stated.amount or fixed.amount
        description = stated.description or fixed.description or str(amount or "")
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


def remembered(
    question: Callable[Concatenate[Calculation, P], T],
) -> Callable[Concatenate[Calculation, P], T]:
    """For what many rules ask of one calculation. They must not change the answer."""

    @wraps(question)
    def ask(calculation: Calculation, /, *arguments: P.args, **keywords: P.kwargs) -> T:
        key = question, arguments, *keywords.items()
        if key not in calculation.answers:
            calculation.answers[key] = question(calculation, *arguments, **keywords)
        answer: T = calculation.answers[key]
        return answer

    return ask

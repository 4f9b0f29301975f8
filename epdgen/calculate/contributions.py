"""Each line's dataset, and how many of its reference amounts the line is."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches

from epdgen.calculate.adjustments import (
    adjusted,
    follow_mass,
    has_own_flows,
    own_flows,
    used_up_energy,
)
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conversion import multiple
from epdgen.calculate.dataset_use import (
    factors_for,
    how_to_correct,
    needed_purpose,
    refuse_weightless_freight,
)
from epdgen.calculate.elementary import characterised, emitted
from epdgen.calculate.foreground import Foreground
from epdgen.calculate.ledger import Contribution, Line, Link, Omission
from epdgen.datasets.characterisation import with_totals
from epdgen.findings import Finding, InputError, listed, suggest
from epdgen.model.dataset import Dataset
from epdgen.model.inventory import Emission
from epdgen.model.results import Column, Indicator
from epdgen.source.numbers import BadValueError

OWN_DECLARATION = "epd:"

_LARGEST = 1e100  # as for a typed number


class Resolver:
    """Remembers the datasets and the solved unit processes of one calculation."""

    def __init__(self, declared: Callable[[str], Dataset]) -> None:
        """`declared` gives one of the catalogue's declarations as a dataset."""
        self._declared = declared
        self._datasets: dict[str, Dataset] = {}
        self._factors: dict[tuple[str, str, str], Mapping[Indicator, float]] = {}
        self._foregrounds: dict[bool, Foreground] = {}
        self._findings: list[Finding] = []

    def resolve(self, calculation: Calculation, lines: Iterable[Line]) -> Calculation:
        """With the contributions of these lines."""
        self._calculation = calculation
        found = [entry for line in lines for entry in self._entries(line)]
        contributions = [item for item in found if isinstance(item, Contribution)]
        _refuse_overflow(calculation, contributions)
        omissions = (
            *calculation.omissions,
            *(item for item in found if isinstance(item, Omission)),
        )
        findings = list(self._findings)
        if self._foregrounds:
            findings += self._foreground().findings
        return calculation.but(
            ledger=replace(calculation.ledger, omissions=omissions),
            links=(*calculation.links, *(item for item in found if isinstance(item, Link))),
            contributions=(*calculation.contributions, *contributions),
        ).with_findings(item for item in findings if item not in calculation.findings)

    def _foreground(self, *, by_mass: bool = False) -> Foreground:
        if not self._foregrounds:
            # A faulty library may have lost the very correction that this declaration needs.
            library, source = self._calculation.catalogue.library, self._calculation.declaration
            self._findings += library.findings
            pins = [item for item in source.node.get("pinned").items if item.text]
            self._findings += library.pin_findings(pins)
        if by_mass not in self._foregrounds:
            self._foregrounds[by_mass] = Foreground(self._calculation, by_mass=by_mass)
        return self._foregrounds[by_mass]

    def _entries(self, line: Line) -> Sequence[Contribution | Link | Omission]:
        if line.typed:
            return [self._typed(line, line.typed)]
        if line.listed_only or not self._foreground().supplies(line):
            return [self._leaf(line)]
        try:
            return list(self._supplied(line))
        except InputError as error:
            self._findings += error.findings
        # What the process would have booked elsewhere is unknown too.
        modules, stage = {line.module}, self._foreground().bookings.product_stage
        if line.flow == "process" and line.module in stage:
            modules |= stage
        return [Contribution(line.but(module=module)) for module in sorted(modules)]

    def _supplied(self, line: Line) -> Iterator[Contribution | Link | Omission]:
        foreground = self._foreground()
        entries = list(foreground.expand(line))
        links = [item for item in entries if isinstance(item, Link)]
        found = [self._leaf(item) for item in entries if isinstance(item, Line)]
        products = list(map(foreground.product, links))
        if any(
            item.mass_share is not None and not math.isclose(item.share, item.mass_share)
            for item in products
        ):
            found = list(map(follow_mass, found, self._leaves(line, by_mass=True)))
        for link in (link for link in links[1:] if has_own_flows(link.line)):
            behind = self._leaves(link.line)
            found += adjusted(link.line, behind, own_flows(link.line, behind))[len(behind) :]
        yield from (item for item in entries if not isinstance(item, Line))
        yield from adjusted(line, found, own_flows(line, found))

    def _leaves(self, line: Line, *, by_mass: bool = False) -> list[Contribution]:
        entries = self._foreground(by_mass=by_mass).expand(line)
        return [self._leaf(item) for item in entries if isinstance(item, Line)]

    def _typed(self, line: Line, column: Column) -> Contribution:
        values = {
            indicator: cell.value
            for (indicator, typed), cell in self._calculation.typed.items()
            if typed == column and cell.value is not None
        }
        derived = with_totals(values, self._calculation.pack.all_indicators)
        return Contribution(line, None, line.amount.value, derived | values)

    def _leaf(self, line: Line) -> Contribution:
        calculation = self._calculation
        if (beyond := calculation.beyond_boundary) and beyond(line):
            return Contribution(line, factors=dict.fromkeys(calculation.pack.all_indicators, 0))
        try:
            if isinstance(line.record, Emission):
                factors = emitted(calculation, line.record, self._findings)
                return Contribution(line, None, line.amount.to(line.record.amount.unit), factors)
            if line.dataset:
                found = [self._of_dataset(line)]
                adjustments = (*own_flows(line, found), *used_up_energy(calculation, found[0]))
                return adjusted(line, found, adjustments)[0]
        except BadValueError as error:
            keys = ("dataset", "mode", "treatment", "substitutes")
            if error.rule == "unit":
                keys = ("amount", "mass", "yields", "substitutes")
            place = line.record.at(*[key for key in keys if key in line.record.node.entries][:1])
            if error.rule == "unpinned-library":  # one cause, however many lines meet it
                place = self._calculation.declaration.at("pinned")
            self._findings.append(Finding(place, error.rule, error.message, error.remedy))
        except InputError as error:
            self._findings += error.findings
        return Contribution(line)

    def _of_dataset(self, line: Line) -> Contribution:
        aliases = self._calculation.declaration.background
        name, _, module = line.dataset.partition("@")
        name, _, aliased_module = aliases.get(name, name).partition("@")
        if name not in self._datasets:
            self._datasets[name] = self._dataset(name, line)
        dataset = self._datasets[name]
        if dataset.per is None or not dataset.per.value:
            message = f"`{dataset.name}` ({dataset.at}) has no usable reference amount."
            raise BadValueError(message, how_to_correct(dataset, "its `per`"), "dataset-reference")
        if (key := (line.dataset, line.role, needed_purpose(line))) not in self._factors:
            factors = factors_for(line, dataset, module or aliased_module)
            refuse_weightless_freight(dataset, dataset.per, factors)
            self._factors[key] = factors
        remedy = how_to_correct(dataset, "its `KEY`")
        times = multiple(
            line.amount, line.density, dataset.per, dataset.conversions, dataset.name, remedy
        )
        return Contribution(line, dataset, times, self._factors[key])

    def _dataset(self, name: str, line: Line) -> Dataset:
        if name.startswith(OWN_DECLARATION):
            return self._declared(name.removeprefix(OWN_DECLARATION).strip())
        releases = self._calculation.catalogue.library.releases
        dataset = releases.choose(name, self._calculation.declaration.pinned)
        if dataset is None:
            raise BadValueError(
                f"There is no dataset `{name}`.", self._suggest(name), "unknown-dataset"
            )
        if dataset.flows:
            return characterised(self._calculation, dataset, line, self._findings)
        return dataset

    def _suggest(self, name: str) -> str:
        calculation = self._calculation
        library, processes = calculation.catalogue.library, self._foreground().processes
        known = [*calculation.declaration.background, *processes, *library.datasets]
        if calculation.catalogue.named(name):
            return f"For the declaration of that name, write `{OWN_DECLARATION}{name}`."
        if not get_close_matches(name, known, cutoff=0.7) and (found := library.search(name)):
            named = (f"`{item.id}` ({item.name})" for item in found[:3])
            return f"Did you mean {listed(named, 'or')}?"
        return suggest(name, known) or "Look with `epdgen datasets`, or add it in datasets/."


def _refuse_overflow(calculation: Calculation, contributions: Iterable[Contribution]) -> None:
    sizes: dict[int, float] = {}
    for item in contributions:
        if id(item.factors) not in sizes:
            sizes[id(item.factors)] = max(map(abs, item.factors.values()), default=0)
        if not abs(item.multiple) * sizes[id(item.factors)] <= _LARGEST:  # nor is NaN
            place = item.line.record.at()
            raise InputError(
                Finding(
                    place if place.file else calculation.declaration.at(),
                    "value",
                    "The results of this line are too large to calculate with.",
                    "Check its amount, and what its dataset or unit process is per.",
                )
            )

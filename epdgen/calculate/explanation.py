"""The tree of what a result is made of, down to amount × factor."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from epdgen.calculate.averages import worst_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Contribution, Line
from epdgen.calculate.scenarios import Scenarios
from epdgen.calculate.tabulate import total_columns
from epdgen.findings import Place
from epdgen.model.dataset import Dataset
from epdgen.model.results import Column, Indicator, total
from epdgen.source.units import Quantity


@dataclass(frozen=True)
class Branch:
    """Its value is the sum of its children's; a leaf's is amount × factor, or an adjustment."""

    name: str
    value: float | None
    children: tuple["Branch", ...] = ()
    place: Place | None = None
    amount: Quantity | None = None
    factor: float | None = None  # per one of the amount's unit
    dataset: Dataset | None = None
    note: str = ""


def explain(calculation: Calculation, indicator: Indicator, column: Column) -> Branch:
    value, pack = calculation.results.get(indicator, column), calculation.pack
    scenarios = Scenarios.of_results(pack, calculation.results)
    terms = total_columns(pack, calculation.results.columns, scenarios).get(column)
    typed = calculation.typed.get((indicator, column))
    counted = [item for item in calculation.contributions if item.counts_in(column)]
    counted = [item for item in counted if not item.line.listed_only]
    children: Sequence[Branch] = ()
    if terms and not typed:
        children = [explain(calculation, indicator, term) for term in terms]
    elif calculation.variants:
        children = _largest_first(_members(calculation, indicator, column))
    elif typed and (not counted or total(item.value(indicator) for item in counted) is None):
        children = [Branch("Typed result", typed.value, place=typed.place)]
    elif counted:
        children = _lines(counted, indicator, None)
    elif column.module in calculation.declaration.no_activity:
        place = calculation.declaration.at("no_activity", column.module)
        children = [
            Branch(
                "No activity",
                0.0,
                place=place,
                note=calculation.declaration.no_activity[column.module],
            )
        ]
    added = total(child.value for child in children) if children else None
    if added is None and value is not None and indicator.parts:
        parts = [
            (code, explain(calculation, indicator.part(code), column)) for code in indicator.parts
        ]
        children = [Branch(code, part.value, part.children) for code, part in parts]
        added = total(child.value for child in children)
    if value is not None and not math.isclose(
        value, added or 0.0, rel_tol=1e-9, abs_tol=_noise(children)
    ):
        children = [*children, Branch(f"By the formulas of {pack.title}", value - (added or 0.0))]
    spec = pack.modules.get(column.module) or pack.totals.get(column.module)
    return Branch(str(column), value, tuple(children), note=spec.name if spec else "")


def _noise(branches: Sequence[Branch]) -> float:
    return 1e-12 * max((abs(item.value or 0.0) for item in branches), default=0.0)


def _members(calculation: Calculation, indicator: Indicator, column: Column) -> Iterable[Branch]:
    average = calculation.declaration.average
    worst = average is not None and average.method == "worst-case"
    for variant in [worst_of(calculation, indicator, column)] if worst else calculation.variants:
        if weight := 1.0 if worst else variant.weight:
            weighted = _scaled(explain(variant.calculation, indicator, column), weight)
            note = "the worst case" if worst else f"weighted {weight * 100:.4g}%"
            yield Branch(
                str(variant.member),
                weighted.value,
                weighted.children,
                variant.member.at(),
                note=note,
            )


def _scaled(branch: Branch, weight: float) -> Branch:
    return Branch(
        branch.name,
        None if branch.value is None else branch.value * weight,
        tuple(_scaled(child, weight) for child in branch.children),
        branch.place,
        branch.amount and branch.amount.times(weight),
        branch.factor,
        branch.dataset,
        branch.note,
    )


def _lines(items: Sequence[Contribution], indicator: Indicator, above: Line | None) -> list[Branch]:
    """What stands right below a booked line, or below the module."""

    def below(item: Contribution) -> Line:
        line = item.line
        while line.parent is not above and line.parent:
            line = line.parent
        return line

    branches = []
    for group in _grouped(items, lambda item: id(below(item))):
        line = below(group[0])
        if line is group[0].line:
            branches += [leaf for item in group for leaf in _leaves(item, indicator)]
        else:
            children = tuple(_lines(group, indicator, line))
            value = total(child.value for child in children)
            note = f"from the unit process {line.dataset}"
            branches.append(
                Branch(line.name, value, children, line.record.at(), line.amount, note=note)
            )
    return _largest_first(branches)


def _leaves(item: Contribution, indicator: Indicator) -> Iterator[Branch]:
    """Amount × factor, and beside it each adjustment."""
    line, factor = item.line, item.factors.get(indicator)
    if line.role != "balance":
        value = None if factor is None else item.multiple * factor
        factor = value / line.amount.value if value is not None and line.amount.value else None
        yield Branch(line.name, value, (), line.record.at(), line.amount, factor, item.dataset)
    for adjustment in item.adjustments if indicator in item.factors else ():
        if amount := adjustment.amounts.get(indicator):
            yield Branch(line.name, amount, place=line.record.at(), note=adjustment.reason)


def _grouped(
    items: Iterable[Contribution], key: Callable[[Contribution], int]
) -> Iterable[list[Contribution]]:
    groups: dict[int, list[Contribution]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups.values()


def _largest_first(branches: Iterable[Branch]) -> list[Branch]:
    return sorted(branches, key=lambda item: -math.inf if item.value is None else -abs(item.value))

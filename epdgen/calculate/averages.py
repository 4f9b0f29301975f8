"""One set of results from those of an average's members."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from epdgen.calculate.calculation import CalculatedMember, Calculation
from epdgen.calculate.ledger import Adjustment, Contribution, Ledger
from epdgen.calculate.scenarios import Scenarios
from epdgen.calculate.tabulate import in_order, total_columns
from epdgen.findings import Finding, listed
from epdgen.model.results import Column, Indicator, Results, total


def combine(
    calculation: Calculation, calculate: Callable[[Calculation], Calculation]
) -> Calculation:
    """With its members calculated, and its results from theirs."""
    variants = tuple(
        replace(item, calculation=calculate(item.calculation)) for item in calculation.variants
    )
    calculation = calculation.but(variants=variants).with_findings(_of_members(variants))
    average, tables = (
        calculation.declaration.average,
        [item.calculation.results for item in variants],
    )
    worst = average is not None and average.method == "worst-case"
    every = list(dict.fromkeys(column for table in tables for column in table.columns))
    columns = [column for column in every if all(column in table.columns for table in tables)]
    indicators = tuple(dict.fromkeys(item for table in tables for item in table.indicators))
    groups = [group for table in tables for group in table.rivals or ()]
    order = [*calculation.declaration.scenarios, *(name for group in groups for name in group)]
    scenarios = Scenarios.of_groups(groups, order)
    values: dict[tuple[Indicator, Column], float] = {}
    sums = total_columns(calculation.pack, columns, scenarios) if worst else {}
    for column in sorted(columns, key=lambda column: column in sums):
        for indicator in indicators:
            given = [table.get(indicator, column) for table in tables]
            if column in sums:
                value = total(values.get((indicator, term)) for term in sums[column])
            elif worst:
                value = None if None in given else max(each or 0.0 for each in given)
            else:
                value = weighted(given, [variant.weight for variant in variants])
            if value is not None:
                values[indicator, column] = value
    ordered = in_order(calculation, columns)
    results = Results(indicators, ordered, values, scenarios.main, scenarios.groups)
    calculation = _with_inventory(calculation, worst).with_findings(_lacking(calculation, every))
    return calculation.but(averaged=results, results=results, done=True)


def _of_members(variants: Sequence[CalculatedMember]) -> Iterator[Finding]:
    """What all members have is told once, and the rest with their names."""
    members: dict[Finding, dict[str, None]] = {}
    for item in variants:
        for finding in item.calculation.findings:
            members.setdefault(finding, {})[f"`{item.member}`"] = None
    for finding, names in members.items():
        if len(names) == len(variants):
            yield finding
        else:
            yield replace(finding, message=f"For {listed(names)}: {finding.message}")


def weighted(values: Sequence[float | None], weights: Sequence[float]) -> float | None:
    terms = zip(values, weights, strict=True)
    return total(None if value is None else value * weight for value, weight in terms if weight)


def _lacking(calculation: Calculation, columns: list[Column]) -> Iterator[Finding]:
    """One member may type only A1-A3; but a module that it lacks altogether is a fault."""
    firsts: dict[frozenset[str], str] = {}
    for variant in calculation.variants:
        results = variant.calculation.results
        for group in results.rivals or ():
            if firsts.setdefault(frozenset(group), group[0]) != group[0]:
                message = f"The members differ in which of {listed(sorted(group))} comes first."
                remedy = "List them under `scenarios`, the main one first."
                yield Finding(variant.member.at(), "average", message, remedy)
        covered = set(variant.calculation.declared_modules) - results.modules
        if faults := [
            str(item)
            for item in columns
            if item not in results.columns
            and item.module in calculation.pack.modules
            and item.module not in covered
        ]:
            message = f"`{variant.member}` has no {listed(faults, 'or')}, which another member has."
            remedy = "Declare the same modules and scenarios for all of them."
            yield Finding(variant.member.at(), "average", message, remedy)


def worst_of(calculation: Calculation, indicator: Indicator, column: Column) -> CalculatedMember:
    def value(variant: CalculatedMember) -> float:
        found = variant.calculation.results.get(indicator, column)
        return math.inf if found is None else found

    return max(calculation.variants, key=value)


def _with_inventory(calculation: Calculation, worst: bool) -> Calculation:
    members = [
        (item, item.calculation, item.weight)
        for item in calculation.variants
        if item.weight or worst
    ]
    ledger = Ledger(
        tuple(line.times(weight) for _, member, weight in members for line in member.lines),
        tuple(
            replace(item, scale=item.scale * weight)
            for _, member, weight in members
            for item in member.omissions
        ),
    )
    links = tuple(
        replace(item, line=item.line.times(weight))
        for _, member, weight in members
        for item in member.links
    )
    contributions = tuple(
        item.but(member=member.member)
        for variant, member, weight in members
        for item in (
            _where_worst(calculation, variant)
            if worst
            else (each.times(weight) for each in member.contributions)
        )
    )
    return calculation.but(ledger=ledger, links=links, contributions=contributions)


def _where_worst(calculation: Calculation, variant: CalculatedMember) -> Iterator[Contribution]:
    """Each result comes whole from the member that is worst in it."""
    results = variant.calculation.results
    for column in results.columns:
        won = {key for key in results.indicators if worst_of(calculation, key, column) is variant}
        for item in (item for item in variant.calculation.contributions if item.counts_in(column)):
            yield replace(
                item,
                factors={key: value if key in won else 0.0 for key, value in item.factors.items()},
                adjustments=tuple(
                    Adjustment(each.reason, {k: v for k, v in each.amounts.items() if k in won})
                    for each in item.adjustments
                ),
                columns=frozenset([column.scenario]),
            )

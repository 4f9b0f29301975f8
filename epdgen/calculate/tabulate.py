"""Contributions and typed results as one table, with the totals that the PCR allows."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Contribution, Line
from epdgen.calculate.scenarios import Scenarios, route_findings
from epdgen.findings import Finding, suggest
from epdgen.model.results import Column, Indicator, Results, total
from epdgen.pcr.pack import Pack

Values = dict[tuple[Indicator, Column], float]


def tabulate(calculation: Calculation) -> Calculation:
    pack, scenarios = calculation.pack, Scenarios.of_calculation(calculation)
    findings = list(route_findings(calculation, scenarios))
    calculation = _with_columns(calculation, scenarios)
    typed_indicators = list(dict.fromkeys(indicator for indicator, _ in calculation.typed))
    indicators = list(dict.fromkeys((*pack.all_indicators, *typed_indicators)))
    typed_columns = list(dict.fromkeys(column for _, column in calculation.typed))
    typed = {column.module for column in typed_columns}
    columns = _calculated_columns(calculation, scenarios, typed, findings)
    values = _sums(calculation.contributions, indicators, columns)
    findings += _take_typed(calculation, values, columns)
    # An imported data sheet shows what the original declares, and nothing derived.
    imported = calculation.declaration.status == "imported"
    given = {column for _, column in values}
    columns += [
        item for item in typed_columns if item not in columns and (imported or item in given)
    ]
    if not imported:
        _add_up_parts(indicators, columns, values)
        for column, terms in total_columns(pack, columns, scenarios).items():
            columns.append(column)
            for indicator in indicators:
                value = total([values.get((indicator, term)) for term in terms])
                if value is not None and (indicator, column) not in calculation.typed:
                    values[indicator, column] = value
    shown = _shown(calculation.contributions, typed_indicators, indicators)
    if not shown.issuperset(indicators):
        values = {key: value for key, value in values.items() if key[0] in shown}
    results = Results(
        tuple(indicator for indicator in indicators if indicator in shown),
        in_order(calculation, columns),
        values,
        scenarios.main,
        scenarios.groups,
    )
    return calculation.but(results=results).with_findings(findings)


def _with_columns(calculation: Calculation, scenarios: Scenarios) -> Calculation:
    """Each contribution that belongs to a scenario knows its columns. One that needs two rivals
    at once, like a process's route for another scenario, is in none."""
    if not scenarios.groups:
        return calculation
    contributions = []
    for item in calculation.contributions:
        if not item.line.scenarios:
            contributions.append(item)
        elif names := [name for name in scenarios.names if scenarios.includes(name, item.line)]:
            contributions.append(item.but(columns=frozenset(names)))
    return calculation.but(contributions=tuple(contributions))


def _sums(
    contributions: Sequence[Contribution], indicators: Sequence[Indicator], columns: list[Column]
) -> Values:
    # Lines share their datasets' factors, so each dataset is looked through once.
    rows: dict[int, list[float]] = {}
    for item in contributions:
        if id(item.factors) not in rows:
            rows[id(item.factors)] = [item.factors.get(key, math.nan) for key in indicators]
    position = {indicator: at for at, indicator in enumerate(indicators)}
    values: Values = {}
    by_module: dict[str, list[Contribution]] = {}
    for item in contributions:
        by_module.setdefault(item.line.module, []).append(item)
    for column in columns:
        terms = [[0.0] * len(indicators)]
        for item in (item for item in by_module.get(column.module, ()) if item.counts_in(column)):
            multiple = item.multiple
            terms.append([multiple * factor for factor in rows[id(item.factors)]])
            for adjustment in item.adjustments:
                terms.append([0.0] * len(indicators))
                for key in (key for key in adjustment.amounts if key in position):
                    terms[-1][position[key]] = adjustment.amounts[key]
        for indicator, value in zip(indicators, map(total, zip(*terms, strict=True)), strict=True):
            if value is not None and not math.isnan(value):
                values[indicator, column] = value
    return values


def _shown(
    contributions: Sequence[Contribution],
    typed: Sequence[Indicator],
    indicators: Sequence[Indicator],
) -> set[Indicator]:
    # An emission has a factor for most indicators, which alone is no reason to show them.
    characterising = [item for item in contributions if item.dataset]
    if not (characterising or typed):
        characterising = list(contributions)
    shown = set(typed).union(*{id(item.factors): item.factors for item in characterising}.values())
    return shown.union(
        item for item in indicators if item.parts and shown.issuperset(map(item.part, item.parts))
    )


def total_columns(
    pack: Pack, columns: Iterable[Column], scenarios: Scenarios | None = None
) -> dict[Column, list[Column]]:
    """Each total that can be formed from the columns, with its terms."""
    columns = list(columns)
    scenarios = scenarios or Scenarios.of_results(pack, Results(columns=tuple(columns)))
    declared = {column.module for column in columns}
    found: dict[Column, list[Column]] = {}
    for key, spec in pack.totals.items():
        modules = pack.modules_of(key)
        if spec.stands_in and not declared.issuperset(modules):
            continue
        for other, inner in pack.totals.items():
            held = set(pack.modules_of(other))
            if inner.stands_in and other in declared and held - declared and held <= set(modules):
                modules = [other, *(code for code in modules if code not in held)]
        modules = [code for code in modules if code in declared]
        named: list[str | None] = [
            rival
            for item in columns
            if item.module in modules and item.scenario
            for rival in scenarios.rivals(item.scenario)
        ]
        for scenario in dict.fromkeys(named or [None]):
            life_cycle = scenarios.life_cycle(columns, scenario)
            terms = [life_cycle[code] for code in modules if code in life_cycle]
            if terms and (len(terms) == len(modules) or not spec.stands_in):
                found[Column(key, scenario)] = terms
    return found


def _calculated_columns(
    calculation: Calculation, scenarios: Scenarios, typed: set[str], findings: list[Finding]
) -> list[Column]:
    pack = calculation.pack
    for key in (key for key, spec in pack.totals.items() if spec.stands_in and key in typed):
        typed = typed | set(pack.modules_of(key))
    by_module: dict[str, list[Line]] = {}
    for item in calculation.contributions:
        by_module.setdefault(item.line.module, []).append(item.line)
    columns = []
    for module in pack.modules:
        lines = by_module.get(module, [])
        if module in typed and all(line.listed_only for line in lines):
            continue
        for line in (line for line in lines if line.listed_only and line.role != "loss"):
            remedy = f"Give it one, or give none in {module} and type that module under `results`."
            message = f"`{line.name}` has no `dataset`."
            findings.append(Finding(line.record.at(), "required", message, remedy))
        columns += scenarios.columns(module, lines)
    for module in calculation.declaration.no_activity:
        place = calculation.declaration.at("no_activity", module)
        if module not in pack.modules:
            message = f"{pack.title} has no module `{module}` here."
            findings.append(Finding(place, "unknown-module", message, suggest("", pack.modules)))
        elif module in typed or any(column.module == module for column in columns):
            message = f"{module} is said to have no activity, but has inventory or typed results."
            findings.append(Finding(place, "results-conflict", message, "Remove one or the other."))
        else:
            columns.append(Column(module))
    return columns


def _take_typed(
    calculation: Calculation, values: Values, calculated: list[Column]
) -> Iterator[Finding]:
    """A typed value fills a gap. Where it meets a calculated one, the two must agree."""
    pack, modules = calculation.pack, {column.module for column in calculated}
    declared = modules | {column.module for _, column in calculation.typed}
    reported = set()
    for (indicator, column), cell in calculation.typed.items():
        derived = values.get((indicator, column))
        parts = set(pack.modules_of(column.module)) if column.module in pack.totals else set()
        stands_in = parts and pack.totals[column.module].stands_in
        if cell.value is None or column in reported:
            continue
        if stands_in and parts & modules and parts - declared:
            reported.add(column)
            message = f"{column} is typed, and would leave out the inventory of a part of it."
            yield Finding(cell.place, "results-conflict", message, "Type or calculate all of it.")
        elif column not in calculated and Column(column.module) in calculated:
            reported.add(column)
            message = f"{column} is typed, and would leave out the inventory of {column.module}."
            yield Finding(cell.place, "results-conflict", message, "Type or calculate all of it.")
        elif derived is None:
            values[indicator, column] = cell.value
        elif abs(derived - cell.value) > cell.rounding + abs(derived) * 1e-9:
            reported.add(column)  # its other indicators would only say the same
            message = (
                f"{indicator.code} in {column} is typed as {cell.value:.6g}, "
                f"but the inventory gives {derived:.6g}."
            )
            yield Finding(cell.place, "results-conflict", message, "Remove one or the other.")


def _add_up_parts(indicators: list[Indicator], columns: list[Column], values: Values) -> None:
    for indicator in (item for item in indicators if item.parts):
        parts = list(map(indicator.part, indicator.parts))
        for column in columns:
            value = total([values.get((part, column)) for part in parts])
            if value is not None:
                values.setdefault((indicator, column), value)


def in_order(calculation: Calculation, columns: list[Column]) -> tuple[Column, ...]:
    """The PCR's order; a total that stands in follows its modules, and the others come last."""
    pack = calculation.pack
    rank: dict[str, float] = {code: at for at, code in enumerate((*pack.modules, *pack.totals))}
    for key in (key for key, spec in pack.totals.items() if spec.stands_in):
        rank[key] = max((rank[code] for code in pack.modules_of(key)), default=0) + 0.5
    named = (*calculation.declaration.scenarios, *(column.scenario for column in columns))
    scenarios: Mapping[str | None, int] = {name: at for at, name in enumerate(dict.fromkeys(named))}
    return tuple(
        sorted(
            dict.fromkeys(columns), key=lambda item: (rank[item.module], scenarios[item.scenario])
        )
    )

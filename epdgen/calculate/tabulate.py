"""Contributions and typed results as one table, with the totals that the PCR allows."""

from collections.abc import Iterable, Mapping

from epdgen.calculate.calculation import Calculation
from epdgen.findings import suggest
from epdgen.model.results import Column, Indicator, Results, total
from epdgen.pcr.pack import Pack

Values = dict[tuple[Indicator, Column], float]


def tabulate(calculation: Calculation) -> None:
    pack = calculation.pack
    typed_indicators = [indicator for indicator, _ in calculation.typed]
    indicators = list(dict.fromkeys((*pack.all_indicators, *typed_indicators)))
    typed_columns = list(dict.fromkeys(column for _, column in calculation.typed))
    columns = _calculated_columns(calculation, {column.module for column in typed_columns})
    values: Values = {}
    for column in columns:
        parts = [item for item in calculation.contributions if item.counts_in(column)]
        for indicator in indicators:
            if (value := total([item.value(indicator) for item in parts])) is not None:
                values[indicator, column] = value
    _take_typed(calculation, values, columns)
    # An imported data sheet shows what the original declares, and nothing derived.
    imported = calculation.declaration.status == "imported"
    given = {column for _, column in values}
    columns += [
        item for item in typed_columns if item not in columns and (imported or item in given)
    ]
    if not imported:
        _add_up_parts(indicators, columns, values)
        for column, terms in total_columns(pack, columns).items():
            columns.append(column)
            for indicator in indicators:
                value = total([values.get((indicator, term)) for term in terms])
                if value is not None and (indicator, column) not in calculation.typed:
                    values[indicator, column] = value
    # An emission has a factor for most indicators, which alone is no reason to show them.
    characterising = [item for item in calculation.contributions if item.dataset]
    characterising = characterising or ([] if typed_indicators else calculation.contributions)
    shown = {
        *typed_indicators,
        *(item for used in characterising for item in used.factors),
    }
    shown.update(
        item for item in indicators if item.parts and shown.issuperset(map(item.part, item.parts))
    )
    values = {key: value for key, value in values.items() if key[0] in shown}
    calculation.results = Results(
        tuple(indicator for indicator in indicators if indicator in shown),
        in_order(calculation, columns),
        values,
        next(iter(calculation.declaration.scenarios), None),
    )


def total_columns(pack: Pack, columns: Iterable[Column]) -> dict[Column, list[Column]]:
    """Each total that can be formed from the columns, with its terms."""
    columns = list(columns)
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
            item.scenario for item in columns if item.module in modules and item.scenario
        ]
        for scenario in dict.fromkeys(named or [None]) if modules else ():
            own = (Column(code, scenario) for code in modules)
            terms = [item if item in columns else Column(item.module) for item in own]
            if all(term in columns for term in terms):
                found[Column(key, scenario)] = terms
    return found


def _calculated_columns(calculation: Calculation, typed: set[str]) -> list[Column]:
    pack = calculation.pack
    for key in (key for key, spec in pack.totals.items() if spec.stands_in and key in typed):
        typed = typed | set(pack.modules_of(key))
    columns = []
    for module in pack.modules:
        lines = [item.line for item in calculation.contributions if item.line.module == module]
        listed_only = [line for line in lines if line.listed_only]
        if module in typed and all(line.listed_only for line in lines):
            continue
        for line in (line for line in listed_only if line.role != "loss"):
            remedy = f"Give it one, or give none in {module} and type that module under `results`."
            message = f"`{line.name}` has no `dataset`."
            calculation.report(line.record.at(), "required", message, remedy)
        scenarios = dict.fromkeys(line.scenario for line in lines if line.scenario)
        columns += [Column(module, name) for name in scenarios] or [Column(module)] * bool(lines)
    for module in calculation.declaration.no_activity:
        place = calculation.declaration.at("no_activity", module)
        if module not in pack.modules:
            message = f"{pack.title} has no module `{module}` here."
            calculation.report(place, "unknown-module", message, suggest("", pack.modules))
        elif module in typed or any(column.module == module for column in columns):
            message = f"{module} is said to have no activity, but has inventory or typed results."
            calculation.report(place, "results-conflict", message, "Remove one or the other.")
        else:
            columns.append(Column(module))
    return columns


def _take_typed(calculation: Calculation, values: Values, calculated: list[Column]) -> None:
    """A typed value fills a gap. Where it meets a calculated one, the two must agree."""
    pack, modules = calculation.pack, {column.module for column in calculated}
    declared = modules | {column.module for _, column in calculation.typed}
    reported = set()
    for (indicator, column), cell in calculation.typed.items():
        derived = values.get((indicator, column))
        parts = set(pack.modules_of(column.module)) if column.module in pack.totals else set()
        stands_in = parts and pack.totals[column.module].stands_in
        if cell.value is None:
            continue
        if stands_in and parts & modules and parts - declared and column not in reported:
            reported.add(column)
            message = f"{column} is typed, and would leave out the inventory of a part of it."
            calculation.report(
                cell.place, "results-conflict", message, "Type or calculate all of it."
            )
        elif derived is None:
            values[indicator, column] = cell.value
        elif abs(derived - cell.value) > cell.rounding + abs(derived) * 1e-9:
            message = (
                f"{indicator.code} in {column} is typed as {cell.value:.6g}, "
                f"but the inventory gives {derived:.6g}."
            )
            calculation.report(cell.place, "results-conflict", message, "Remove one or the other.")


def _add_up_parts(indicators: list[Indicator], columns: list[Column], values: Values) -> None:
    for indicator in (item for item in indicators if item.parts):
        for column in columns:
            value = total(values.get((indicator.part(code), column)) for code in indicator.parts)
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

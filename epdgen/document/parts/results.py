"""Result tables, and the chart of the warming potential."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from epdgen.document.composer import Composer, part
from epdgen.document.structure import (
    Block,
    Chart,
    Fact,
    Facts,
    ResultColumn,
    ResultRow,
    ResultTable,
)
from epdgen.model.results import Column, Indicator, Results, total
from epdgen.pcr.options import Options


@part("results")
def results(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """A table for each of the pack's indicator `groups` (all by default) that has results, and one
    for indicators from elsewhere."""
    yield from result_tables(
        composer, composer.calculation.results, caption, options.words("groups")
    )


@part("scenarios")
def scenarios(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """What each scenario is, and why a module is zero."""
    declaration, language = composer.calculation.declaration, composer.language
    rows = [
        Fact(language("Scenario {name}", name=name), language.translate(text))
        for name, text in declaration.scenarios.items()
    ] + [
        Fact(language("No activity in {module}", module=module), language.translate(reason))
        for module, reason in declaration.no_activity.items()
    ]
    if rows:
        yield Facts(tuple(rows), caption)


@part("chart")
def chart(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The warming potential by module."""
    if found := headline(composer):
        yield replace(found, caption=caption or found.caption)


def result_tables(
    composer: Composer, results: Results, caption: str = "", only: Sequence[str] = ()
) -> Iterator[ResultTable]:
    pack, language = composer.calculation.pack, composer.language
    tables: dict[str, list[Indicator]] = {}
    for key, group in pack.groups.items():
        if not only or key in only:
            tables.setdefault(pack.indicators[key].title, []).extend(group)
    if not only:
        listed = pack.all_indicators
        tables["Additional indicators"] = [
            item for item in results.indicators if item not in listed
        ]
    columns = tuple(_column(composer, results, column) for column in results.columns)
    for title, group_indicators in tables.items():
        if shown := [item for item in group_indicators if item in results.indicators]:
            heading = ", ".join(filter(None, (language(title), caption)))
            yield _table(composer, results, heading, shown, columns)


def headline(composer: Composer, results: Results | None = None) -> Chart | None:
    results, pack = results or composer.calculation.results, composer.calculation.pack
    indicator = next((item for item in results.indicators if item.code == pack.headline), None)
    if indicator is None:
        return None
    # A total is charted only where its modules do not tell the same: an imported data set may
    # lack them, or give them as zeros.
    hidden = set(pack.totals)
    for key in (key for key, spec in pack.totals.items() if spec.stands_in):
        modules, summed = pack.modules_of(key), results.get(indicator, Column(key))
        added = total(results.get(indicator, Column(code)) for code in modules)
        differs = summed is not None and (
            added is None or not math.isclose(added, summed, rel_tol=0.05)
        )
        if differs or (key in results.modules and not results.modules.issuperset(modules)):
            hidden = hidden - {key} | set(modules)
    shown = replace(results, columns=tuple(c for c in results.columns if c.module not in hidden))
    columns = tuple(_column(composer, shown, column) for column in shown.columns)
    caption = composer.language(
        "{indicator} by module", indicator=composer.language(indicator.name)
    )
    return Chart(caption, columns, _row(composer, shown, indicator))


def _table(
    composer: Composer,
    results: Results,
    caption: str,
    indicators: list[Indicator],
    columns: tuple[ResultColumn, ...],
) -> ResultTable:
    numbers: dict[str, int] = {}
    rows = []
    for indicator in indicators:
        marks = [numbers.setdefault(note, len(numbers) + 1) for note in _notes(composer, indicator)]
        rows.append(_row(composer, results, indicator, ", ".join(map(str, sorted(set(marks))))))
    notes = [f"({number}) {note}" for note, number in numbers.items()]
    if any(value is None for row in rows for value in row.values):
        notes.append(composer.language("{mark}: not declared.", mark=composer.style.missing))
    return ResultTable(caption, columns, tuple(rows), tuple(notes))


def _notes(composer: Composer, indicator: Indicator) -> Iterator[str]:
    """The pack's disclaimers, which a data sheet does not make, and the author's footnote."""
    declaration = composer.calculation.declaration
    if declaration.status not in ("imported", "withdrawn"):
        for disclaimer in composer.calculation.pack.disclaimers.values():
            if str(indicator) in disclaimer.indicators or indicator.code in disclaimer.indicators:
                yield composer.statement(disclaimer.statement).text
    footnotes = declaration.footnotes
    if note := footnotes.get(str(indicator)) or footnotes.get(indicator.code):
        yield note


def _column(composer: Composer, results: Results, column: Column) -> ResultColumn:
    pack, language = composer.calculation.pack, composer.language
    if column.module in pack.modules:
        module = pack.modules[column.module]
        label = language(module.label or column.module)
        return ResultColumn(column.module, label, language(module.name), column.scenario)
    spec, parts = pack.totals[column.module], pack.modules_of(column.module)
    declared = [code for code in parts if code in results.modules]
    return ResultColumn(
        column.module,
        language(spec.label or column.module),
        language(spec.name),
        column.scenario,
        total=declared == parts or not spec.stands_in,
        parts=tuple(parts if spec.stands_in else declared),
    )


def _row(composer: Composer, results: Results, indicator: Indicator, marks: str = "") -> ResultRow:
    values = tuple(results.get(indicator, column) for column in results.columns)
    name, texts = composer.language(indicator.name), tuple(map(composer.result, values))
    return ResultRow(indicator.code, indicator.method, name, indicator.unit, values, texts, marks)

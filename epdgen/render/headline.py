"""What a buyer asks first: the warming potential as one figure, and by module."""

from dataclasses import dataclass
from typing import NamedTuple

from epdgen.document.structure import Document, ResultColumn, ResultRow, main_tables
from epdgen.render.figures import in_plain_digits

_PRODUCT_STAGE = "A1-A3"


@dataclass(frozen=True)
class HeadlineSum:
    """A sum that the declaration prints itself. Nothing is added up here."""

    row: ResultRow
    columns: tuple[ResultColumn, ...]  # all of the row's
    figures: tuple[tuple[ResultColumn, str], ...]  # in plain digits; one for each scenario

    @property
    def column(self) -> ResultColumn:
        return self.figures[0][0]

    @property
    def scope(self) -> str:
        """Such as "A1-A3, Product stage", or "Whole life cycle"."""
        label, name = self.column.label, self.column.name
        if label != self.column.module:
            return name or label
        return ", ".join(dict.fromkeys(filter(None, (label, name))))

    @property
    def summary(self) -> str:
        unit = self.row.printed_unit
        return "; ".join(
            f"{text} {unit} ({column.scenario})" if column.scenario else f"{text} {unit}"
            for column, text in self.figures
        )


class Bar(NamedTuple):
    """One module of the headline chart. `start` and `length` are percentages of its width."""

    column: ResultColumn
    value: float
    text: str
    start: float
    length: float


def headline_sum(document: Document) -> HeadlineSum | None:
    """The widest sum that starts at the cradle, or else A1-A3, if the tables declare it."""
    chart = document.headline
    if chart is None or not chart.columns:
        return None
    cradle = (*chart.columns[0].parts, chart.columns[0].module)[0]
    for table in main_tables((*document.cover.blocks, *document.sections)):
        for row in table.rows:
            if (row.indicator, row.method) != (chart.row.indicator, chart.row.method):
                continue
            covered = {column.module: _modules(column, table.columns) for column in table.columns}
            sums = [module for module, parts in covered.items() if cradle in parts]
            widest = sorted(sums, key=lambda module: len(covered[module]))[-1:]
            texts = in_plain_digits(row, document.language, document.numbers.digits)
            for module in (*widest, _PRODUCT_STAGE):
                figures = tuple(
                    (column, text)
                    for column, value, text in zip(table.columns, row.values, texts, strict=True)
                    if column.module == module and value is not None
                )
                if figures:
                    return HeadlineSum(row, table.columns, figures)
    return None


def _modules(total: ResultColumn, columns: tuple[ResultColumn, ...]) -> set[str]:
    """What a sum is made of, where its parts may be sums too."""
    inner = {column.module: column.parts for column in columns}
    return {module for part in total.parts for module in inner.get(part) or (part,)}


def bars(document: Document) -> list[Bar]:
    if (chart := document.headline) is None:
        return []
    texts = in_plain_digits(chart.row, document.language, document.numbers.digits)
    cells = zip(chart.columns, chart.row.values, texts, strict=True)
    declared = [(column, value, text) for column, value, text in cells if value is not None]
    extent = [0.0, *(value for _, value, _ in declared)]
    low = min(extent)
    percent = (max(extent) - low) / 100 or 1
    return [
        Bar(column, value, text, (min(value, 0) - low) / percent, abs(value) / percent)
        for column, value, text in declared
    ]


def scenario_groups(document: Document) -> list[list[str]]:
    """Scenarios that are alternatives to each other, because they share a module.

    Those of delivery and those of the end of life are chosen apart.
    """
    by_module: dict[str, list[str]] = {}
    tables = main_tables((*document.cover.blocks, *document.sections))
    columns = [column for table in tables for column in table.columns]
    if document.headline:
        columns += document.headline.columns
    for column in columns:
        if column.scenario:
            by_module.setdefault(column.module, []).append(column.scenario)
    groups: list[list[str]] = []
    for names in by_module.values():
        linked = [group for group in groups if set(group) & set(names)]
        merged = dict.fromkeys(name for group in (*linked, names) for name in group)
        groups = [*(group for group in groups if group not in linked), list(merged)]
    return [group for group in groups if len(group) > 1]

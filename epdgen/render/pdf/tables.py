"""Gives each table its type size and column widths, turning the page where it must.

WeasyPrint lets a table run off the page, and is slow to measure one. All lengths are in points.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from math import ceil
from typing import Literal

from epdgen.document.language import Language
from epdgen.document.structure import Cell, ResultColumn, ResultRow, ResultTable, Table
from epdgen.render.headings import column_label, column_scenario
from epdgen.render.pdf import columns
from epdgen.render.pdf.fonts import Typeface

SIZES = (8.0, 7.5, 7.0)
_LEADING = 1.2
_PADDING = 9.0  # of a cell, both sides, and a little to spare
_FIGURE_PADDING = 5.0  # a result has no padding of its own: this is the gap to its neighbour
_WIDER_GAP = 2.0  # it gains this before the names gain anything
_LONGEST_WORD = 12  # ems; a longer one, such as an address, may be broken
_NAME_WIDTH = 118.0  # the least in which indicators' names are worth printing
_UPRIGHT_LENGTH = 10  # ems
_SPACE, _CAPTION = 13.0, 14.0  # around a table, and above it
_KEPT_HEIGHT, _KEPT_ROWS = 260.0, 8  # a table within either stays on one page
# The tallest results that stay on one page, upright and turned, with room for a heading.
_TALLEST, _TALLEST_TURNED = 560.0, 410.0
_BREAKS = re.compile(r" |(?<=[A-Za-z]-)(?=[a-z])")

Names = Literal["beside", "below"]  # where the indicators' names stand


@dataclass(frozen=True)
class Upright:
    """A heading turned on its side."""

    lines: tuple[str, ...]
    length: float  # that of the longest in its row
    thickness: float


@dataclass(frozen=True)
class Gauge:
    """The widest figure of a column. Its cell and its end are marked, to be measured."""

    id: str
    text: str
    width: float


@dataclass(frozen=True)
class FittedTable:
    table: Table
    size: float
    widths: tuple[float, ...]
    uprights: dict[Cell, Upright]
    turned: bool
    height: float  # an estimate
    unbroken: bool  # it stays on one page


@dataclass(frozen=True)
class FittedResults:
    table: ResultTable
    size: float
    widths: tuple[float, ...]
    names: Names
    turned: bool
    height: float
    unbroken: bool
    gauges: dict[tuple[int, int], Gauge] = field(default_factory=dict)  # by row and column


@dataclass(frozen=True)
class _ResultLayout:
    size: float
    widths: tuple[float, ...]
    names: Names
    turned: bool


@dataclass(frozen=True)
class Fitter:
    typeface: Typeface
    language: Language
    width: float
    turned_width: float = 0  # nothing is turned without one
    restyled: bool = False  # by the catalogue's own theme, which could widen any one column

    def results(self, tables: Sequence[ResultTable]) -> list[list[FittedResults | FittedTable]]:
        """Tables that have the same columns, set alike. Each may come out in several parts."""
        if layout := self._result_layout(tables):
            return [[self._set_results(table, layout)] for table in tables]
        return [[*self.table(self._transposed(table), unbroken=True)] for table in tables]

    def gauged(self, alike: Sequence[FittedResults], name: str) -> list[FittedResults]:
        """Tables that have the same columns, with a gauge on the widest figure of each column.

        In epdgen's own styles, one on the fullest column tells as much.
        """
        heads, widths = alike[0].table.columns, alike[0].widths[2:]
        rows = [
            (table, number, row.texts)
            for table, fitted in enumerate(alike)
            for number, row in enumerate(fitted.table.rows)
        ]
        widest = [
            max(
                (self.typeface.width(texts[at], bold=head.total) / widths[at], at, table, number)
                for table, number, texts in rows
            )
            for at, head in enumerate(heads)
            if rows
        ]
        gauges: list[dict[tuple[int, int], Gauge]] = [{} for _ in alike]
        for _, column, table, number in widest if self.restyled else sorted(widest)[-1:]:
            text = alike[table].table.rows[number].texts[column]
            gauges[table][number, column] = Gauge(f"{name}_{column}", text, widths[column])
        return [replace(fitted, gauges=each) for fitted, each in zip(alike, gauges, strict=True)]

    def table(self, table: Table, *, unbroken: bool = False) -> list[FittedTable]:
        """`unbroken` keeps it on one page if it can be, however many rows it has."""
        return [
            replace(
                part,
                unbroken=part.unbroken or (unbroken and _fits_a_page(part.height, part.turned)),
            )
            for part in self._table_parts(table)
        ]

    def _table_parts(self, table: Table) -> list[FittedTable]:
        if fitted := self._fit_table(table, self.width):
            return [fitted]
        if fitted := self._fit_table(table, self.turned_width):
            return [replace(fitted, turned=True)]
        least, _ = self._needs(table, SIZES[-1])
        keys = columns.key_columns(table, least, self.width)
        groups = columns.even_groups(least, keys, self.width)
        pieces = [
            Table(
                self._part_caption(table.caption, index, len(groups)),
                columns.only_columns(table.head, [*range(keys), *group]),
                columns.only_columns(table.body, [*range(keys), *group]),
                table.notes if index == len(groups) - 1 else (),
            )
            for index, group in enumerate(groups)
        ]
        return [part for piece in pieces if (part := self._fit_table(piece, self.width, True))]

    def _part_caption(self, caption: str, index: int, parts: int) -> str:
        return f"{caption} ({index + 1}/{parts})".strip() if parts > 1 else caption

    def _transposed(self, table: ResultTable) -> Table:
        """Modules down the page and indicators across, where the modules fit no page's width."""
        rows = table.rows
        codes = (f"{row.indicator} ({row.marks})" if row.marks else row.indicator for row in rows)
        head = (
            (Cell(self.language("Indicator")), *(Cell(code, numeric=True) for code in codes)),
            (Cell(self.language("Unit")), *(Cell(row.printed_unit, numeric=True) for row in rows)),
        )
        body = tuple(
            (
                Cell(_heading(column), heading=True),
                *(Cell(row.texts[index], numeric=True) for row in rows),
            )
            for index, column in enumerate(table.columns)
        )
        return Table(table.caption, head, body, (*filter(None, [name_key(table)]), *table.notes))

    def _result_layout(self, tables: Sequence[ResultTable]) -> _ResultLayout | None:
        measure = self.typeface.width
        rows = [row for table in tables for row in table.rows]
        codes = [measure(f"{row.indicator}{row.marks}", bold=True) for row in rows]
        code = min(max([self._word(self.language("Indicator"), True), *codes]), _LONGEST_WORD)
        units = [measure(row.printed_unit) for row in rows]
        unit = min(max([self._word(self.language("Unit"), True), *units]), 8)
        figures = [self._figure_width(rows, *each) for each in enumerate(tables[0].columns)]
        longest_name = max(map(self._name_width, rows), default=0)
        choices: tuple[Names, ...] = ("beside", "below")
        for turned, names, size in product((False, True), choices, SIZES):
            room = self.turned_width if turned else self.width
            widths = [code * size + _PADDING, unit * size + _PADDING]
            widths += [figure * size + _FIGURE_PADDING for figure in figures]
            if names == "beside":
                widths[0] = max(widths[0], _NAME_WIDTH)
            if (spare := room - sum(widths)) >= 0:
                gap = min(spare / max(len(figures), 1), _WIDER_GAP)
                widths[2:] = [width + gap for width in widths[2:]]
                spare -= gap * len(figures)
                if names == "beside":
                    wanted = max(longest_name * size + _PADDING - widths[0], 0)
                    widths[0] += min(wanted, spare * 0.7)
                widths = self._for_long_headings(tables[0].columns, widths, size, room)
                return _ResultLayout(size, columns.level(widths, room), names, turned)
        return None

    def _for_long_headings(
        self, heads: Sequence[ResultColumn], widths: list[float], size: float, room: float
    ) -> list[float]:
        """Widens the columns whose headings would take more than three lines, if there is room."""
        lengths = (self.typeface.width(_heading(head), bold=True) * size for head in heads)
        wider = [
            max(width, length / 2.5) for width, length in zip(widths[2:], lengths, strict=True)
        ]
        return widths[:2] + wider if sum(widths[:2] + wider) <= room else widths

    def _set_results(self, table: ResultTable, layout: _ResultLayout) -> FittedResults:
        size, widths = layout.size, layout.widths
        height = _SPACE + _CAPTION + 2 * _LEADING * size + 5
        for row in table.rows:
            name = self._name_width(row) if layout.names == "beside" else 0
            unit = self.typeface.width(row.printed_unit)
            lines = max(_lines(name * size, widths[0]), _lines(unit * size, widths[1]))
            height += lines * _LEADING * size + 5
        notes = (*table.notes, name_key(table)) if layout.names == "below" else table.notes
        height += self._notes_height(notes, sum(widths))
        unbroken = _fits_a_page(height, layout.turned)
        return FittedResults(table, size, widths, layout.names, layout.turned, height, unbroken)

    def _name_width(self, row: ResultRow) -> float:
        return self.typeface.width(f"{row.indicator}{row.marks}  {row.name}") + 1

    def _notes_height(self, notes: Sequence[str], width: float) -> float:
        return sum(3 + 10 * _lines(self.typeface.width(note) * 7.5, width) for note in notes)

    def _figure_width(self, rows: list[ResultRow], index: int, column: ResultColumn) -> float:
        texts = {row.texts[index] for row in rows}
        figure = max((self.typeface.width(text, bold=column.total) for text in texts), default=0)
        return max(figure, self._word(_heading(column), True))

    def _fit_table(self, table: Table, room: float, force: bool = False) -> FittedTable | None:
        for size in SIZES:
            least, most = self._needs(table, size)
            if sum(least) <= room:
                widths = columns.share(least, most, room)
                break
        else:
            if not force:
                return None
            widths = columns.squeeze(least, room)
        uprights: dict[Cell, Upright] = {}
        for cells in table.head + table.body:
            uprights |= self._uprights([cell for cell in cells if cell.upright], size)
        heights: dict[int, float] = {}
        for row, start, cell in columns.placed(table.head + table.body):
            if cell.upright:
                height = uprights[cell].length
            else:
                across = sum(widths[start : start + cell.columns])
                height = _lines(self.typeface.width(cell.text) * size, across) * _LEADING * size
            heights[row] = max(heights.get(row, 0), height / cell.rows + 6)
        height = _SPACE + sum(heights.values()) + self._notes_height(table.notes, room)
        if table.caption:
            height += _CAPTION
        few_rows = len(table.body) <= _KEPT_ROWS and _fits_a_page(height, turned=True)
        unbroken = few_rows or height <= _KEPT_HEIGHT
        return FittedTable(table, size, widths, uprights, False, height, unbroken)

    def _needs(self, table: Table, size: float) -> tuple[list[float], list[float]]:
        """For each column, the width that breaks no word and the width that breaks no line."""
        cells = [
            (start, cell, cell.heading or rows is table.head, rows is table.head)
            for rows in (table.head, table.body)
            for _, start, cell in columns.placed(rows)
        ]
        count = max((start + cell.columns for start, cell, _, _ in cells), default=1)
        has_uprights = any(cell.upright for _, cell, _, _ in cells)
        least, most = [_PADDING] * count, [_PADDING] * count
        for start, cell, bold, in_head in sorted(cells, key=lambda each: each[1].columns):
            line = self.typeface.width(cell.text, bold=bold)
            if cell.upright:
                line = word = len(self._upright_lines(cell.text)) * _LEADING
            else:
                word = line if cell.numeric and not in_head else self._word(cell.text, bold)
            # Long text in a sliver of a column would run for pages.
            word = max(word, min(line / 6, _LONGEST_WORD))
            if in_head and has_uprights:  # it may take two lines, as its neighbours are narrow
                line = max(word, line * 0.6)
            spanned = range(start, start + cell.columns)
            for widths, ems in ((least, word), (most, line)):
                lack = ems * size + _PADDING - sum(widths[index] for index in spanned)
                for index in spanned:
                    widths[index] += max(lack, 0) / cell.columns
        return least, [max(pair) for pair in zip(least, most, strict=True)]

    def _word(self, text: str, bold: bool) -> float:
        widths = (self.typeface.width(word, bold=bold) for word in _BREAKS.split(text))
        return min(max(widths), _LONGEST_WORD)

    def _upright_lines(self, text: str) -> list[str]:
        lines: list[str] = []
        for word in text.split():
            if lines and self.typeface.width(f"{lines[-1]} {word}") <= _UPRIGHT_LENGTH:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
        return lines

    def _uprights(self, cells: list[Cell], size: float) -> dict[Cell, Upright]:
        broken = {cell: self._upright_lines(cell.text) for cell in cells}
        widths = (self.typeface.width(line, bold=True) for each in broken.values() for line in each)
        length = max(widths, default=0) * size
        return {
            cell: Upright(tuple(lines), length, len(lines) * _LEADING * size)
            for cell, lines in broken.items()
        }


def name_key(table: ResultTable) -> str:
    """The indicators' names, for a table that has room for their codes only."""
    names = [f"{row.indicator}: {row.name}" for row in table.rows if row.name != row.indicator]
    return "; ".join(names) + "." if names else ""


def _heading(column: ResultColumn) -> str:
    return f"{column_label(column)} {column_scenario(column)}".strip()


def _lines(length: float, cell_width: float) -> int:
    return max(ceil(length / max(cell_width - _PADDING + 1, 1)), 1)


def _fits_a_page(height: float, turned: bool) -> bool:
    return height <= (_TALLEST_TURNED if turned else _TALLEST)

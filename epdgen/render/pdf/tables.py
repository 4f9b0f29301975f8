"""Gives each table its type size and column widths, turning or splitting it where it must.

WeasyPrint lets a table run off the page, and is slow to measure one. All lengths are in points.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from epdgen.document.language import Language
from epdgen.document.structure import Cell, ResultColumn, ResultRow, ResultTable, Table
from epdgen.render.pdf import columns
from epdgen.render.pdf.fonts import Typeface

SIZES = (8.0, 7.5, 7.0)
_LEADING = 1.2
_PADDING = 9.0  # of a cell, both sides, and a little to spare
_FIGURE_PADDING = 5.0  # a result has no padding of its own: this is the gap to its neighbour
_LONGEST_WORD = 12  # ems; a longer one, such as an address, may be broken
_NAME_WIDTH = 118.0  # the least in which indicators' names are worth printing
_UPRIGHT_LENGTH = 10  # ems
_TURNED_ROWS = 30  # fewer would leave a turned page half empty
_KEPT_ROWS = 8  # a table of no more stays on one page
_BREAKS = re.compile(r" |(?<=[a-z]-)(?=[a-z])")
_PLAIN_FIGURE = re.compile(r"[-−–+.,\w]+", re.ASCII)

# Where the indicators' names stand; "before" is in an earlier part of the table.
Names = Literal["beside", "below", "before"]


@dataclass(frozen=True)
class Upright:
    """A heading turned on its side."""

    lines: tuple[str, ...]
    length: float
    shift: float  # centres it in its column


@dataclass(frozen=True)
class FittedTable:
    table: Table
    size: float
    widths: tuple[float, ...]
    uprights: dict[Cell, Upright]
    turned: bool
    short: bool


@dataclass(frozen=True)
class FittedResults:
    table: ResultTable
    size: float
    widths: tuple[float, ...]
    names: Names
    turned: bool
    short: bool

    def runs(self, row: ResultRow) -> Iterator[tuple[int, int]]:
        """The first and last column of each run of results that can be laid out as one cell."""
        start = 0
        for index, column in enumerate(self.table.columns):
            pair = row.texts[index : index + 2]
            alike = len(pair) == 2 and column.total == self.table.columns[index + 1].total
            if not (alike and all(map(_PLAIN_FIGURE.fullmatch, pair))):
                yield start, index
                start = index + 1


@dataclass(frozen=True)
class Fitter:
    typeface: Typeface
    language: Language
    width: float
    turned_width: float = 0  # nothing is turned without one

    def results(self, table: ResultTable) -> list[FittedResults]:
        if whole := self._fit_results(table, self.width):
            return [whole]
        if len(table.rows) >= _TURNED_ROWS and (
            whole := self._fit_results(table, self.turned_width)
        ):
            return [replace(whole, turned=True)]
        for edges in columns.result_cuts(table.columns):
            last_resort = len(edges) > len(table.columns)
            fitted = [
                self._fit_results(piece, self.width, last_resort, later=index > 0)
                for index, piece in enumerate(self._result_parts(table, edges))
            ]
            if all(fitted):
                break
        return [piece for piece in fitted if piece]

    def table(self, table: Table) -> list[FittedTable]:
        if whole := self._fit_table(table, self.width):
            return [whole]
        if len(table.body) >= _TURNED_ROWS and (whole := self._fit_table(table, self.turned_width)):
            return [replace(whole, turned=True)]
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

    def _result_parts(self, table: ResultTable, edges: list[int]) -> Iterator[ResultTable]:
        for index, (start, end) in enumerate(pairwise(edges)):
            yield replace(
                table,
                caption=self._part_caption(table.caption, index, len(edges) - 1),
                columns=table.columns[start:end],
                rows=tuple(
                    replace(row, values=row.values[start:end], texts=row.texts[start:end])
                    for row in table.rows
                ),
                notes=table.notes if end == edges[-1] else (),
            )

    def _fit_results(
        self, table: ResultTable, room: float, force: bool = False, *, later: bool = False
    ) -> FittedResults | None:
        measure = self.typeface.width
        codes = [measure(f"{row.indicator}{row.marks}", bold=True) for row in table.rows]
        code = min(max([self._word(self.language("Indicator"), True), *codes]), _LONGEST_WORD)
        units = [measure(row.unit) for row in table.rows]
        unit = min(max([self._word(self.language("Unit"), True), *units]), 8)
        figures = [self._figure_width(table, *each) for each in enumerate(table.columns)]
        short = len(table.rows) <= _KEPT_ROWS
        names = (measure(f"{row.indicator}{row.marks}  {row.name}") + 1 for row in table.rows)
        longest_name = max(names, default=0)
        choices: tuple[Names, ...] = ("before",) if later else ("beside", "below")
        for choice in choices:
            named = choice == "beside"
            for size in SIZES:
                first = max(code * size + _PADDING, _NAME_WIDTH * named)
                widths = [first, unit * size + _PADDING]
                widths += [figure * size + _FIGURE_PADDING for figure in figures]
                spare = room - sum(widths)
                if spare >= 0:
                    wanted = max(longest_name * size + _PADDING - first, 0) * named
                    widths[0] += min(wanted, spare * 0.7)
                    return FittedResults(
                        table, size, columns.level(widths, room), choice, False, short
                    )
        if force:
            return FittedResults(table, size, columns.squeeze(widths, room), choice, False, short)
        return None

    def _figure_width(self, table: ResultTable, index: int, column: ResultColumn) -> float:
        texts = {row.texts[index] for row in table.rows}
        figure = max((self.typeface.width(text, bold=column.total) for text in texts), default=0)
        heading = self._word(f"{column.label} {column.scenario or ''}", True)
        return max(figure, heading)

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
        uprights = {
            cell: self._upright(cell, sum(widths[start : start + cell.columns]), size)
            for rows in (table.head, table.body)
            for _, start, cell in columns.placed(rows)
            if cell.upright
        }
        return FittedTable(table, size, widths, uprights, False, len(table.body) <= _KEPT_ROWS)

    def _needs(self, table: Table, size: float) -> tuple[list[float], list[float]]:
        """For each column, the width that breaks no word and the width that breaks no line."""
        cells = [
            (start, cell, cell.heading or rows is table.head, rows is table.head)
            for rows in (table.head, table.body)
            for _, start, cell in columns.placed(rows)
        ]
        count = max((start + cell.columns for start, cell, _, _ in cells), default=1)
        least, most = [_PADDING] * count, [_PADDING] * count
        for start, cell, bold, in_head in sorted(cells, key=lambda each: each[1].columns):
            line = self.typeface.width(cell.text, bold=bold)
            if cell.upright:
                line = word = len(self._upright_lines(cell.text)) * _LEADING
            else:
                word = line if cell.numeric and not in_head else self._word(cell.text, bold)
            # Long text in a sliver of a column would run for pages.
            word = max(word, min(line / 6, _LONGEST_WORD))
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

    def _upright(self, cell: Cell, width: float, size: float) -> Upright:
        lines = self._upright_lines(cell.text)
        length = max((self.typeface.width(line, bold=True) for line in lines), default=0)
        return Upright(tuple(lines), length * size, (width + len(lines) * _LEADING * size) / 2)

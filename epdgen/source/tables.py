"""CSV files and workbooks as rows of text, whatever their encoding and separator."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from epdgen.findings import Finding, InputError, Place
from epdgen.source.nodes import repeated
from epdgen.source.numbers import FULL_WIDTH, UNSURE, decimal_marks

MAX_FIELDS = 10_000_000  # of a text file

_HEADER_WITHIN = 30  # rows; a title and notes may stand above it
_SEPARATORS = "\t;,|"  # the rarer in text, the earlier


class StoredNumber(str):
    """A number that a workbook holds as such. It says nothing of how its author types them."""


class RawRow(NamedTuple):
    place: Place
    cells: list[str]


@dataclass(frozen=True)
class Sheet:
    """A sheet of a workbook, or a text file as one separator splits it. No line is empty."""

    lines: list[RawRow]
    name: str = ""
    separator: str = ""
    fault: Finding | None = None  # what ended the reading early

    def decimal_mark(self, cells: Iterable[str]) -> str | None:
        """The mark that the given cells prove."""
        marks = decimal_marks(cell for cell in cells if not isinstance(cell, StoredNumber))
        if len(marks) == 1:
            return marks.pop()
        return UNSURE if marks or self.separator not in ("", ",") else None


@dataclass(frozen=True)
class TableRow:
    place: Place
    cells: dict[str, str]  # by heading, as typed; empty cells are left out


@dataclass(frozen=True)
class SourceTable:
    place: Place  # of the header
    headings: tuple[str, ...]
    rows: tuple[TableRow, ...]
    sheet: Sheet

    def decimal_mark(self, headings: Iterable[str]) -> str | None:
        cells = (row.cells.get(heading, "") for heading in headings for row in self.rows)
        return self.sheet.decimal_mark(cells)


def parse_csv(text: str, file: str, is_header: Callable[[set[str]], bool]) -> SourceTable | None:
    """The table under the first row whose lower-case cells satisfy `is_header`."""
    return find_table(splittings(text, file), is_header)


def find_table(
    sheets: Iterable[Sheet], is_header: Callable[[set[str]], bool]
) -> SourceTable | None:
    for sheet in sheets:
        for at, line in enumerate(sheet.lines[:_HEADER_WITHIN]):
            if is_header({cell.translate(FULL_WIDTH).lower() for cell in line.cells}):
                return _table(sheet, line, sheet.lines[at + 1 :])
    return None


def splittings(text: str, file: str) -> Iterator[Sheet]:
    """The text under each separator that it might have. Its header will tell which is right."""
    if max(map(text.count, _SEPARATORS)) > MAX_FIELDS:
        message = f"The table has more than the limit of {MAX_FIELDS} cells."
        raise InputError(Finding(Place(file), "limit", message))
    start = text[:100_000]
    for separator in (mark for mark in _SEPARATORS if mark in start):
        reader = csv.reader(
            io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True
        )
        lines, number, fault = [], 1, None
        while fault is None:
            try:
                cells = [cell.strip("\0").strip() for cell in next(reader)]
            except StopIteration:
                break
            except csv.Error as error:
                message = f"The row cannot be read as CSV: {error}."
                fault = Finding(Place(file, number), "table", message, "Check its quotes.")
            else:
                if any(cells) and not cells[0].startswith("```"):
                    lines.append(RawRow(Place(file, number), cells))
                number = reader.line_num + 1
        yield Sheet(lines, separator=separator, fault=fault)


def beyond_headings(line: RawRow) -> Finding:
    message = "The row has a value under no heading."
    remedy = "Look for a decimal comma or a separator that needs quotes."
    return Finding(line.place, "table", message, remedy)


def _table(sheet: Sheet, header: RawRow, lines: Sequence[RawRow]) -> SourceTable:
    headings = [cell.translate(FULL_WIDTH) for cell in header.cells]
    named = [heading for heading in headings if heading]
    seen = set()
    for heading in named:
        if heading.lower() in seen:
            raise InputError(repeated(heading, header.place, header.place))
        seen.add(heading.lower())
    rows, faults = [], [sheet.fault] if sheet.fault else []
    for line in lines:
        if line.cells == header.cells or not "".join(line.cells).strip("-–"):
            continue  # exports that were joined end to end, or a rule
        by_heading = {name: cell for name, cell in zip(headings, line.cells, strict=False) if cell}
        if any(line.cells[len(headings) :]) or "" in by_heading:
            faults.append(beyond_headings(line))
        rows.append(TableRow(line.place, by_heading))
    if faults:
        raise InputError(*faults)
    return SourceTable(header.place, tuple(named), tuple(rows), sheet)

"""CSV files as rows of text, whatever their encoding and separator."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from epdgen.findings import Finding, InputError, Place
from epdgen.source.nodes import repeated

_HEADER_WITHIN = 30  # rows; a title and notes may stand above it


@dataclass(frozen=True)
class Row:
    place: Place
    cells: dict[str, str]  # by heading, as typed; empty cells are left out


@dataclass(frozen=True)
class Table:
    place: Place  # of the header
    headings: tuple[str, ...]
    rows: tuple[Row, ...]

    def decimal_mark(self, headings: Iterable[str]) -> str | None:
        """The mark that the given columns prove; None if they show both or neither.

        `1.500` and `1,500` prove nothing.
        """
        marks = {
            found[1]
            for heading in headings
            for row in self.rows
            if (found := re.match(r"[^.,]*([.,])[0-9][^.,]*$", cell := row.cells.get(heading, "")))
            and not re.match(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9eE])", cell)
        }
        return marks.pop() if len(marks) == 1 else None


def parse_csv(text: str, file: str, is_header: Callable[[set[str]], bool]) -> Table | None:
    """The table under the first row whose lower-case cells satisfy `is_header`."""
    for separator in ",;\t|":
        rows = _rows(text, file, separator)
        first = islice(rows, _HEADER_WITHIN)
        try:
            header = next((row for row in first if is_header(set(map(str.lower, row[1])))), None)
        except InputError:
            continue  # quotes make no sense under the wrong separator
        if header:
            return table_of(*header, rows)
    return None


def table_of(
    header: Place, headings: Sequence[str], rows: Iterable[tuple[Place, list[str]]]
) -> Table:
    named = [heading for heading in headings if heading]
    lowered = [heading.lower() for heading in named]
    if twice := [heading for heading in named if lowered.count(heading.lower()) > 1]:
        raise InputError(repeated(twice[0], header, header))
    read, faults = [], []
    for place, cells in rows:
        if cells == list(headings):
            continue  # exports that were joined end to end
        by_heading = {name: cell for name, cell in zip(headings, cells, strict=False) if cell}
        if any(cells[len(headings) :]) or "" in by_heading:
            message = "The row has a value under no heading."
            remedy = "Look for a decimal comma or a separator that needs quotes."
            faults.append(Finding(place, "table", message, remedy))
        read.append(Row(place, by_heading))
    if faults:
        raise InputError(*faults)
    return Table(header, tuple(named), tuple(read))


def _rows(text: str, file: str, separator: str) -> Iterator[tuple[Place, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            if any(cells := [cell.strip() for cell in cells]):
                yield Place(file, line), cells
            line = reader.line_num + 1
    except csv.Error as error:
        message = f"The row cannot be read as CSV: {error}."
        raise InputError(
            Finding(Place(file, line), "table", message, "Check its quotes.")
        ) from error

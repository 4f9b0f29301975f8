"""The sheets of a spreadsheet that a source names, be it XLSX or CSV."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, ClassVar, Literal

from epdgen.findings import Finding, InputError, Place, suggest
from epdgen.source.archives import Archive, is_zip
from epdgen.source.images import beside
from epdgen.source.markup import MAX_ELEMENTS
from epdgen.source.records import Record
from epdgen.source.tables import Line, Sheet, Stored, splittings
from epdgen.source.text import decode, locate, read_bytes

MAX_UNPACKED = 256 * 2**20
MAX_CELLS = 2_000_000  # of one sheet, with the empty ones between them
IGNORE = "ignore"

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True, kw_only=True)
class TableFile(Record):
    shorthand: ClassVar[str] = "file"
    file: Annotated[str, "A CSV or XLSX file, named from this file's folder."]
    sheet: Annotated[str, "The workbook's sheet, where it has several that could be meant."] = ""
    mapping: Annotated[
        Mapping[str, str], "What the table's own names stand for; `ignore` leaves one out."
    ] = field(default_factory=dict)
    decimal: Annotated[Literal["point", "comma"] | None, "Where the numbers do not show it."] = None

    def mapped(self, name: str) -> str | None:
        wanted = name.lower().split()
        return next((to for key, to in self.mapping.items() if key.lower().split() == wanted), None)

    def decimal_mark(self, proven: str | None) -> str | None:
        return {"point": ".", "comma": ",", None: proven}[self.decimal]

    def open(self, root: Path, findings: list[Finding]) -> "Spreadsheet":
        place = self.at("file")
        file = beside(place, self.file.replace("\\", "/"))
        return Spreadsheet(read_bytes(locate(root, file, place), file), file, findings)


class Spreadsheet:
    """Sheets are read only when asked for: openLCA's have millions of cells that we do not need."""

    def __init__(self, content: bytes, file: str, findings: list[Finding]) -> None:
        self.file, self._content = file, content
        self._book: Any = None
        self.names: list[str] = []
        if is_zip(content):
            self._formulas = _inspect(Archive(content, file, MAX_UNPACKED))
            self._book = self._load(values=True)
            visible = (each for each in self._book.worksheets if each.sheet_state == "visible")
            self.names = [each.title for each in visible]
        elif content.startswith(_OLD_EXCEL):
            raise self._refusal("is in Excel's old format, or is protected by a password")
        else:
            self._text = decode(content, file, findings)

    def sheets(self, name: str = "", named_at: Place | None = None) -> Iterator[Sheet]:
        """The one so named, or all that are visible. Of a CSV file, each way to split it."""
        if self._book is None:
            yield from splittings(self._text, self.file)
            return
        titles = [each.title for each in self._book.worksheets]
        chosen = [title for title in titles if title.strip().lower() == name.lower()]
        if name and not chosen:
            message = f"{self.file} has no sheet `{name}`."
            place = named_at or Place(self.file)
            raise InputError(Finding(place, "table", message, suggest(name, titles)))
        for title in chosen if name else self.names:
            yield self._sheet(title)

    def _sheet(self, title: str) -> Sheet:
        rows = {
            number: [_text(cell) for cell in row] for number, row in self._rows(self._book, title)
        }
        # A program that writes a formula may leave its value for Excel to work out.
        for number, row in self._rows(self._load(values=False), title) if self._formulas else ():
            cells = rows.setdefault(number, [""] * len(row))
            for at, cell in enumerate(row):
                if cell.data_type == "f" and not cells[at]:
                    cells[at] = "a formula that was never calculated"
        lines = [Line(Place(self.file, at), rows[at]) for at in sorted(rows) if any(rows[at])]
        return Sheet(lines, title)

    def _rows(self, book: Any, title: str) -> list[tuple[int, Any]]:
        sheet, rows, count = book[title], [], 0
        sheet.reset_dimensions()  # openLCA says that every sheet is one cell large
        try:
            with warnings.catch_warnings(action="ignore"):
                for number, row in enumerate(sheet.iter_rows(), 1):
                    if (count := count + len(row) + 1) > MAX_CELLS:
                        break
                    if any(cell.value is not None for cell in row):
                        for cell in row:
                            _text(cell)  # a damaged style shows only now
                        rows.append((number, row))
        except Exception as error:  # openpyxl has no error of its own for a damaged file
            raise self._refusal(f"is damaged in the sheet `{title}`") from error
        if count > MAX_CELLS:
            message = f"The sheet `{title}` has more than the limit of {MAX_CELLS} cells."
            raise InputError(Finding(Place(self.file), "limit", message))
        return rows

    def _load(self, *, values: bool) -> Any:
        from openpyxl import load_workbook

        try:
            with warnings.catch_warnings(action="ignore"):
                stream = io.BytesIO(self._content)
                return load_workbook(stream, read_only=True, data_only=values, keep_links=False)
        except Exception as error:
            raise self._refusal("is not an XLSX workbook, or is damaged") from error

    def _refusal(self, reason: str) -> InputError:
        message = f"The file {reason}."
        return InputError(Finding(Place(self.file), "table", message, "Save it as XLSX or CSV."))


def _inspect(archive: Archive) -> bool:
    """Refuse what openpyxl must not see. Says whether a formula lacks its value."""
    uncalculated = False
    for name in archive.names:
        content = archive.read(name).replace(b"\0", b"")
        if re.search(rb"<!(ENTITY|DOCTYPE)", content) and not name.lower().endswith(".svg"):
            message = f"The workbook's part `{name}` declares XML entities, which are not resolved."
            raise InputError(Finding(Place(archive.file), "limit", message))
        # It holds a sheet in memory a row at a time, and any other part whole.
        held = content.split(b"row>") if "worksheets/" in name else [content]
        if any(piece.count(b"<") - piece.count(b"</") > MAX_ELEMENTS for piece in held):
            message = f"The workbook's part `{name}` has more than {MAX_ELEMENTS} elements."
            raise InputError(Finding(Place(archive.file), "limit", message))
        uncalculated |= bool(re.search(rb'(?<!t="str")><f>[^<]*</f>(<v ?/>|<v></v>)?</c>', content))
    return uncalculated


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
            return Stored(f"{_digits(f'{Decimal(repr(value)).scaleb(2):f}')}%")
        return Stored(_digits(repr(value).removesuffix(".0")))
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    return "" if value is None else str(value).strip()


def _digits(number: str) -> str:
    """So that 1.234 cannot be taken for 1234, whatever the mark of numbers typed as text."""
    return f"{number}E+00" if re.fullmatch(r"-?[1-9][0-9]{0,2}\.[0-9]{3}", number) else number

"""The cells of XLSX, XLS and ODS workbooks as text, each through its library."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any, Protocol

from epdgen.findings import Finding, InputError, Place
from epdgen.source.archives import Archive
from epdgen.source.markup import MAX_ELEMENTS
from epdgen.source.tables import StoredNumber

MAX_CELLS = 2_000_000  # of one sheet, with the empty ones between them

_UNCALCULATED = "a formula that was never calculated"


class Workbook(Protocol):
    titles: dict[str, bool]  # of its sheets, and whether each is visible

    def rows(self, title: str) -> dict[int, list[str]]:
        """By their number."""


class XlsxBook:
    def __init__(self, content: bytes, archive: Archive) -> None:
        self._content, self._file = content, archive.file
        self._formulas = _inspect(archive)
        self._book = self._load(values=True)
        self.titles = {each.title: each.sheet_state == "visible" for each in self._book.worksheets}

    def rows(self, title: str) -> dict[int, list[str]]:
        with _refusing(self._file, f"is damaged in the sheet `{title}`"):
            rows = {
                number: [_xlsx_text(cell) for cell in row]
                for number, row in self._filled(self._book, title)
            }
            # A program that writes a formula may leave its value for Excel to work out.
            if self._formulas:
                for number, row in self._filled(self._load(values=False), title):
                    cells = rows.setdefault(number, [""] * len(row))
                    for at, cell in enumerate(row):
                        if cell.data_type == "f" and not cells[at]:
                            cells[at] = _UNCALCULATED
        return rows

    def _filled(self, book: Any, title: str) -> Iterator[tuple[int, Any]]:
        sheet, count = book[title], 0
        sheet.reset_dimensions()  # openLCA says that every sheet is one cell large
        for number, row in enumerate(sheet.iter_rows(), 1):
            _limit(count := count + len(row) + 1, self._file, title)
            if any(cell.value is not None for cell in row):
                yield number, row

    def _load(self, *, values: bool) -> Any:
        from openpyxl import load_workbook

        with _refusing(self._file, "is not an XLSX workbook, or is damaged"):
            stream = io.BytesIO(self._content)
            return load_workbook(stream, read_only=True, data_only=values, keep_links=False)


class XlsBook:
    def __init__(self, content: bytes, file: str) -> None:
        import xlrd

        self._file = file
        with _refusing(file, "is protected by a password, or is a damaged workbook"):
            self._book = xlrd.open_workbook(
                file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
            )
            self.titles = {sheet.name: not sheet.visibility for sheet in self._book.sheets()}

    def rows(self, title: str) -> dict[int, list[str]]:
        with _refusing(self._file, f"is damaged in the sheet `{title}`"):
            sheet = self._book.sheet_by_name(title)
            _limit(sum(map(sheet.row_len, range(sheet.nrows))), self._file, title)
            return {at: list(map(self._text, row)) for at, row in enumerate(sheet.get_rows(), 1)}

    def _text(self, cell: Any) -> str:
        import xlrd

        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return _text(bool(cell.value))
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _text(xlrd.xldate_as_datetime(cell.value, self._book.datemode))
        shown = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
        return _text(cell.value, percent=shown is not None and _is_percent(shown.format_str or ""))


class OpenDocumentBook:
    def __init__(self, content: bytes, archive: Archive) -> None:
        from odfdo import Document

        self._file = archive.file
        _inspect(archive)
        with _refusing(self._file, "is not an ODS workbook, or is damaged"):
            document = Document(io.BytesIO(content))
            self._tables = {str(table.name): table for table in document.body.tables}
            self.titles = {title: document.get_table_displayed(title) for title in self._tables}

    def rows(self, title: str) -> dict[int, list[str]]:
        rows: dict[int, list[str]] = {}
        number, count = 1, 0
        with _refusing(self._file, f"is damaged in the sheet `{title}`"):
            # Equal rows and cells are stored once, and a sheet ends in a million empty ones.
            for row in self._tables[title].get_elements("descendant::table:table-row"):
                cells, repeats = self._cells(row, title), _repeats(row, "rows")
                if cells:
                    _limit(count := count + repeats * len(cells), self._file, title)
                    rows |= dict.fromkeys(range(number, number + repeats), cells)
                number += repeats
        return rows

    def _cells(self, row: Any, title: str) -> list[str]:
        cells: list[str] = []
        width = 0
        for cell in row.get_elements("table:table-cell|table:covered-table-cell"):
            start, width = width, width + _repeats(cell, "columns")
            if text := _ods_text(cell):
                _limit(width, self._file, title)
                cells += [""] * (start - len(cells)) + [text] * (width - start)
        return cells


def _repeats(element: Any, kind: str) -> int:
    return max(1, int(element.get_attribute(f"table:number-{kind}-repeated") or 1))


def _ods_text(cell: Any) -> str:
    kind = cell.get_attribute("office:value-type")
    if kind in ("float", "percentage", "currency"):
        return _text(float(cell.get_attribute("office:value")), percent=kind == "percentage")
    if kind in ("boolean", "date"):
        return _text(cell.value)
    # Not the cell's whole text, which would take in a comment on it.
    text = "\n".join(line.inner_text for line in cell.get_elements("text:p")).strip()
    if not (text or kind) and cell.get_attribute("table:formula"):
        return _UNCALCULATED
    return text


@contextmanager
def _refusing(file: str, reason: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception as error:  # the libraries have no error of their own for a damaged file
        finding = Finding(Place(file), "table", f"The file {reason}.", "Save it as XLSX or CSV.")
        raise InputError(finding) from error


def _limit(count: int, file: str, title: str) -> None:
    if count > MAX_CELLS:
        message = f"The sheet `{title}` has more than the limit of {MAX_CELLS} cells."
        raise InputError(Finding(Place(file), "limit", message))


def _inspect(archive: Archive) -> bool:
    """Refuse what a library must not see. Says whether a formula lacks its value."""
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


def _xlsx_text(cell: Any) -> str:
    is_number = isinstance(cell.value, int | float)
    return _text(cell.value, percent=is_number and _is_percent(cell.number_format))


def _is_percent(number_format: str) -> bool:
    return "%" in re.sub(r'"[^"]*"|\\.', "", number_format)


def _text(value: object, *, percent: bool = False) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        if percent:
            return StoredNumber(f"{_digits(f'{Decimal(repr(value)).scaleb(2):f}')}%")
        return StoredNumber(_digits(repr(value).removesuffix(".0")))
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    return "" if value is None else str(value).strip()


def _digits(number: str) -> str:
    """So that 1.234 cannot be taken for 1234, whatever the mark of numbers typed as text."""
    return f"{number}E+00" if re.fullmatch(r"-?[1-9][0-9]{0,2}\.[0-9]{3}", number) else number

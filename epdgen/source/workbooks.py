"""The sheets of a spreadsheet that a source names, be it XLSX, XLS, ODS or CSV."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, ClassVar, Literal

from epdgen.findings import Finding, InputError, Place, suggest
from epdgen.source.archives import Archive, is_zip
from epdgen.source.images import beside
from epdgen.source.records import Record
from epdgen.source.tables import RawRow, Sheet, splittings
from epdgen.source.text import decode, locate, read_bytes
from epdgen.source.workbook_formats import OpenDocumentBook, Workbook, XlsBook, XlsxBook

MAX_UNPACKED = 256 * 2**20
IGNORE = "ignore"

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True, kw_only=True)
class TableFile(Record):
    shorthand: ClassVar[str] = "file"
    file: Annotated[str, "A CSV, XLSX, XLS or ODS file, named from this file's folder."]
    sheet: Annotated[str, "The workbook's sheet, where it has several that could be meant."] = ""
    mapping: Annotated[
        Mapping[str, str], "What the table's own names stand for; `ignore` leaves one out."
    ] = field(default_factory=dict)
    decimal: Annotated[Literal["point", "comma"] | None, "Where the numbers do not show it."] = None

    def mapped(self, name: str) -> str | None:
        wanted = name.lower().split()
        return next((to for key, to in self.mapping.items() if key.lower().split() == wanted), None)

    def unused_mappings(self, names: Iterable[str]) -> Iterator[Finding]:
        """Of those that are not among the table's `names`."""
        found = {tuple(name.lower().split()) for name in names} if self.mapping else set()
        for key in self.mapping:
            if tuple(key.lower().split()) not in found:
                message = f"{self.file} has no `{key}`, so its mapping has no effect."
                place = self.at("mapping", key)
                yield Finding(place, "table-mapping", message, "Correct or remove it.", "warning")

    def decimal_mark(self, proven: str | None) -> str | None:
        return {"point": ".", "comma": ",", None: proven}[self.decimal]

    def open(self, root: Path, findings: list[Finding]) -> "Spreadsheet":
        place = self.at("file")
        file = beside(place, self.file.replace("\\", "/"))
        return Spreadsheet(read_bytes(locate(root, file, place), file), file, findings)


class Spreadsheet:
    """Sheets are read only when asked for: openLCA's have millions of cells that we do not need."""

    def __init__(self, content: bytes, file: str, findings: list[Finding]) -> None:
        self.file = file
        self._book: Workbook | None = None
        if is_zip(content):
            archive = Archive(content, file, MAX_UNPACKED)
            kind = OpenDocumentBook if "mimetype" in archive.names else XlsxBook
            self._book = kind(content, archive)
        elif content.startswith(_OLD_EXCEL):
            self._book = XlsBook(content, file)
        else:
            self._text = decode(content, file, findings)
        titles = self._book.titles if self._book else {}
        self.names = [title for title, visible in titles.items() if visible]

    def sheets(self, name: str = "", named_at: Place | None = None) -> Iterator[Sheet]:
        """The one so named, or all that are visible. Of a CSV file, each way to split it."""
        if self._book is None:
            yield from splittings(self._text, self.file)
            return
        titles = list(self._book.titles)
        chosen = [title for title in titles if title.strip().lower() == name.lower()]
        if name and not chosen:
            message = f"{self.file} has no sheet `{name}`."
            place = named_at or Place(self.file)
            raise InputError(Finding(place, "table", message, suggest(name, titles)))
        for title in chosen if name else self.names:
            rows = self._book.rows(title)
            lines = [RawRow(Place(self.file, at), rows[at]) for at in sorted(rows) if any(rows[at])]
            yield Sheet(lines, title)

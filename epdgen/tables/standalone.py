"""A table of results on its own, with no catalogue or source to say what it is."""

from dataclasses import dataclass
from pathlib import Path

from epdgen.findings import Finding, InputError, Place
from epdgen.model.declaration import ResultFile
from epdgen.model.results import Column, Indicator
from epdgen.pcr.loader import BUILT_IN, PackLoader
from epdgen.pcr.pack import Pack
from epdgen.source.nodes import Node, repeated
from epdgen.source.numbers import is_not_declared
from epdgen.source.text import read_bytes
from epdgen.source.workbooks import Spreadsheet
from epdgen.tables.recognition import Recogniser
from epdgen.tables.result_tables import TableReader

_MOST_USUAL = ("en15804-a2", "en15804-a1")


@dataclass(frozen=True)
class ResultCell:
    indicator: Indicator
    column: Column
    value: float | None  # in the indicator's unit; None where it is not declared
    rounding: float  # how far the true value may lie from it
    place: Place


@dataclass(frozen=True)
class StandaloneTable:
    pack: Pack  # whose indicators and modules the table was read by
    cells: tuple[ResultCell, ...]
    findings: tuple[Finding, ...]


def read_result_table(path: Path, pcr: str = "") -> StandaloneTable:
    """By the built-in pack `pcr`, or else by the one that knows most of the table's cells.

    What is wrong with the table is among its findings. A file that cannot be opened, and an
    unknown `pcr`, raise `InputError`.
    """
    file, pack_loader = path.as_posix(), PackLoader(BUILT_IN)
    opening: list[Finding] = []
    book = Spreadsheet(read_bytes(path, file), file, opening)
    tables = []
    for name in [pcr] if pcr else dict.fromkeys((*_MOST_USUAL, *pack_loader.ids)):
        table = _read(book, pack_loader.load(name, Place(file)), pack_loader, [*opening])
        if len(table.findings) == len(opening):
            return table
        tables.append(table)
    return max(tables, key=lambda table: (len(table.cells), -len(table.findings)))


def _read(
    book: Spreadsheet, pack: Pack, pack_loader: PackLoader, findings: list[Finding]
) -> StandaloneTable:
    named = ResultFile(file=book.file, node=Node(None, Place(book.file)))
    reader = TableReader(named, Recogniser(pack, pack_loader.indicators.values(), ()), findings)
    cells: dict[tuple[Indicator, Column], ResultCell] = {}
    try:
        for item in reader.cells(book):
            name = f"{item.indicator.code} in {item.column}"
            value = item.value
            if value is None and not is_not_declared(item.text):
                message = f"{name} is {f'`{item.text}`' if item.text else 'blank'}."
                findings.append(Finding(item.place, "result-value", message))
                continue
            slack = 0.0 if value is None else item.slack
            cell = ResultCell(item.indicator, item.column, value, slack, item.place)
            first = cells.setdefault((item.indicator, item.column), cell)
            if first.value != value:
                findings.append(repeated(name, item.place, first.place))
    except InputError as error:
        findings += error.findings
    return StandaloneTable(pack, tuple(cells.values()), tuple(findings))

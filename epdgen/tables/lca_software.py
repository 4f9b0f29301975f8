"""What openLCA and SimaPro say of their results, beside the numbers."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from epdgen.findings import Finding, InputError, Place
from epdgen.source.tables import RawRow, Sheet
from epdgen.source.workbooks import Spreadsheet
from epdgen.tables.recognition import names_a_method
from epdgen.tables.vocabulary import plain

_FACTS_WITHIN = 40  # lines
_AGGREGATED = ("normali", "weighting", "single score")
# openLCA's sheet of results, the sheet of its setup, and the inventory that is passed over.
_OPENLCA = (("impacts", "calculation setup", "inventory"), ("lcia results", "info", "lci results"))


@dataclass
class Setup:
    method: str = ""
    method_at: Place = field(default=Place(""))
    amounts: dict[str, Place] = field(default_factory=dict)  # what the results are per


def sheets_with_setup(
    book: Spreadsheet, name: str, named_at: Place
) -> Iterator[tuple[Sheet, Setup]]:
    """The sheet so named, or those that may hold results."""
    titles, shared = {title.lower() for title in book.names}, None
    for results, setup, inventory in _OPENLCA:
        if results in titles and titles & {setup, inventory}:
            name = name or results
            shared = _openlca(next(book.sheets(setup)).lines) if setup in titles else None
    for sheet in book.sheets(name, named_at):
        yield sheet, shared or _above_the_table(sheet.lines[:_FACTS_WITHIN])


def _facts(lines: Iterable[RawRow]) -> Iterator[tuple[str, str, Place]]:
    for line in lines:
        filled = [cell for cell in line.cells if cell]
        if len(filled) == 2 or (len(filled) > 2 and filled[0].endswith(":")):
            # A comma in the value splits it, where the file's separator is one.
            yield plain(filled[0]), ",".join(filled[1:]), line.place


def _openlca(lines: list[RawRow]) -> Setup:
    setup = Setup()
    for label, value, place in _facts(lines):
        if re.match(r"impact (assessment )?method|lcia method", label):
            setup.method, setup.method_at = value, place
        elif label == "amount":
            setup.amounts[value] = place
    columns: list[str] = []  # of a project's variants
    for line in lines:
        row = dict(zip(columns, line.cells, strict=False))
        if row.get("amount") and row.get("unit"):
            setup.amounts[f"{row['amount']} {row['unit']}"] = line.place
        else:
            columns = [plain(cell) for cell in line.cells]
    return setup


def _above_the_table(lines: list[RawRow]) -> Setup:
    if lines and lines[0].cells[0].startswith("{SimaPro"):
        message = "This is SimaPro's CSV export of processes or methods, which holds no results."
        remedy = "In SimaPro, calculate the product and export its impact assessment to Excel."
        raise InputError(Finding(lines[0].place, "table", message, remedy))
    facts, setup = list(_facts(lines)), Setup()
    from_simapro = any(label == "calculation" or "simapro" in label for label, *_ in facts) or any(
        line.cells[0].startswith("SimaPro") for line in lines
    )
    for label, value, place in facts:
        if label == "method" and (from_simapro or names_a_method(value)):
            setup.method, setup.method_at = value, place
        elif from_simapro and re.fullmatch(r"product( [0-9]+)?", label):
            setup.amounts[re.sub(r" p$", " piece", " ".join(value.split()[:2]))] = place
        elif from_simapro and label == "indicator" and plain(value).startswith(_AGGREGATED):
            message = f"SimaPro's sheet gives the `{value}`, not the indicators' own results."
            raise InputError(Finding(place, "table", message, "Export the characterisation."))
    return setup

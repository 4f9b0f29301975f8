"""A calculation's results for a terminal, a program or a spreadsheet."""

import csv
import io
import json
from collections.abc import Callable, Mapping
from datetime import datetime

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of
from epdgen.document import printing
from epdgen.document.structure import NumberStyle

Grid = list[list[str | float]]

_FORMULA = tuple("=+-@\t\r")
_CREATED = datetime(1980, 1, 1)  # fixed, so that the same results give the same bytes


def as_json(calculation: Calculation) -> str:
    results = calculation.results
    rows = [
        {
            "indicator": indicator.code,
            "method": indicator.method,
            "unit": indicator.unit,
            "module": column.module,
            "scenario": column.scenario,
            "value": results.get(indicator, column),
        }
        for indicator in results.indicators
        for column in results.columns
    ]
    document = {
        "declaration": name_of(calculation.file),
        "pcr": calculation.pack.id,
        "results": rows,
    }
    return json.dumps(document, indent=2) + "\n"


def as_table(calculation: Calculation) -> str:
    rows = [
        [cell if isinstance(cell, str) else printing.result(cell, NumberStyle()) for cell in row]
        for row in grid(calculation)
    ]
    title = f"{name_of(calculation.file)}, per {calculation.unit.description or 'declared unit'}"
    return "\n".join((title, "", *printing.aligned(rows, 3))) + "\n"


def csv_text(rows: Grid) -> str:
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(
        # A spreadsheet would run text that begins like a formula.
        [f"'{cell}" if isinstance(cell, str) and cell[:1] in _FORMULA else cell for cell in row]
        for row in rows
    )
    return stream.getvalue()


def workbook(sheets: Mapping[str, Grid]) -> bytes:
    from xlsxwriter import Workbook

    stream = io.BytesIO()
    with Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})
        plain, bold = book.add_format(), book.add_format({"bold": True})
        scientific = book.add_format({"num_format": "0.00E+00"})
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            sheet.freeze_panes(1, 1)
            for at, cells in enumerate(zip(*rows, strict=True)):
                width = max(len(cell) if isinstance(cell, str) else 9 for cell in cells)
                sheet.set_column(at, at, min(60, width + 3))
                for line, cell in enumerate(cells):
                    style = plain if line else bold
                    if not isinstance(cell, str):
                        sheet.write_number(line, at, cell, scientific)
                    elif cell.startswith("<r>") and cell.endswith("</r>"):
                        # As one string, XlsxWriter would take this for its own markup.
                        sheet.write_rich_string(line, at, cell[:1], style, cell[1:], style)
                    elif cell:
                        sheet.write_string(line, at, cell, style)  # so never a formula or a link
    return stream.getvalue()


FORMATS: dict[str, Callable[[Calculation], str | bytes]] = {
    "table": as_table,
    "json": as_json,
    "csv": lambda calculation: csv_text(grid(calculation)),
    "xlsx": lambda calculation: workbook({"Results": grid(calculation)}),
}


def grid(calculation: Calculation) -> Grid:
    results = calculation.results
    grid: Grid = [["Indicator", "Method", "Unit", *map(str, results.columns)]]
    for indicator in results.indicators:
        values = (results.get(indicator, column) for column in results.columns)
        cells = ("ND" if value is None else value for value in values)
        grid.append([indicator.code, indicator.method, indicator.unit, *cells])
    return grid

"""A calculation's results for a terminal, a program or a spreadsheet."""

import csv
import io
import json
from collections.abc import Callable

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of

Grid = list[list[str | float]]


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
    whole = {"declaration": name_of(calculation.file), "pcr": calculation.pack.id, "results": rows}
    return json.dumps(whole, indent=2) + "\n"


def as_table(calculation: Calculation) -> str:
    rows = [
        [cell if isinstance(cell, str) else f"{cell:.2E}" for cell in row]
        for row in _grid(calculation)
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = (
        "  ".join(
            cell.ljust(width) if at < 3 else cell.rjust(width)
            for at, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        for row in rows
    )
    title = f"{name_of(calculation.file)}, per {calculation.unit.description or 'declared unit'}"
    return "\n".join((title, "", *lines)) + "\n"


def as_csv(calculation: Calculation) -> str:
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(
        # A spreadsheet would run text that begins like a formula.
        [
            f"'{cell}" if isinstance(cell, str) and cell[:1] in tuple("=+-@") else cell
            for cell in row
        ]
        for row in _grid(calculation)
    )
    return stream.getvalue()


def as_xlsx(calculation: Calculation) -> bytes:
    from openpyxl import Workbook

    workbook = Workbook()
    sheet = workbook.active
    sheet.title, sheet.freeze_panes = "Results", "D2"
    for row in _grid(calculation):
        sheet.append(row)
    for cell in (cell for row in sheet.iter_rows() for cell in row):
        if isinstance(cell.value, str):
            cell.data_type = "s"  # never a formula
        else:
            cell.number_format = "0.00E+00"
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


FORMATS: dict[str, Callable[[Calculation], str | bytes]] = {
    "table": as_table,
    "json": as_json,
    "csv": as_csv,
    "xlsx": as_xlsx,
}


def _grid(calculation: Calculation) -> Grid:
    results = calculation.results
    grid: Grid = [["Indicator", "Method", "Unit", *map(str, results.columns)]]
    for indicator in results.indicators:
        values = (results.get(indicator, column) for column in results.columns)
        cells = ("ND" if value is None else value for value in values)
        grid.append([indicator.code, indicator.method, indicator.unit, *cells])
    return grid

"""A calculation's results for a terminal, a program or a spreadsheet."""

import csv
import io
import json
from collections.abc import Callable, Mapping

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of
from epdgen.document import printing
from epdgen.document.structure import NumberStyle
from epdgen.exchange.writing import XML_HEAD, escape, zipped

Grid = list[list[str | float]]

_FORMULA = tuple("=+-@\t\r")
_OFFICE = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_OFFICE}/spreadsheetml/2006/main"'
_RELATION = f"{_OFFICE}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_FROZEN = (
    '<sheetViews><sheetView workbookViewId="0"><pane xSplit="1" ySplit="1" topLeftCell="B2" '
    'activePane="bottomRight" state="frozen"/></sheetView></sheetViews>'
)
# Text, a number as 0.00E+00, and a heading.
_STYLES = (
    f'<styleSheet {_MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill>'
    '<patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
    '</fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>'
    '<cellXfs count="3"><xf xfId="0"/><xf xfId="0" numFmtId="11" applyNumberFormat="1"/>'
    '<xf xfId="0" fontId="1" applyFont="1"/></cellXfs><cellStyles count="1">'
    '<cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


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
    """Written directly: openpyxl stamps the time into a file, and takes ten times as long."""
    numbers = range(1, len(sheets) + 1)
    parts = {f"worksheets/sheet{at}.xml": "worksheet" for at in numbers} | {"styles.xml": "styles"}
    types = "".join(
        f'<Override PartName="/xl/{part}" ContentType="{_TYPE}.{kind}+xml"/>'
        for part, kind in ({"workbook.xml": "sheet.main"} | parts).items()
    )
    titles = "".join(
        f'<sheet name="{title}" sheetId="{at}" r:id="rId{at}"/>'
        for at, title in enumerate(sheets, 1)
    )
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_OFFICE}/package/2006/content-types">'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}">'
        f"<sheets>{titles}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(parts),
        "xl/styles.xml": _STYLES,
    } | {f"xl/worksheets/sheet{at}.xml": _sheet(rows) for at, rows in enumerate(sheets.values(), 1)}
    return zipped({name: XML_HEAD + text for name, text in files.items()})


def _relations(targets: Mapping[str, str]) -> str:
    inner = "".join(
        f'<Relationship Id="rId{at}" Type="{_RELATION}/{kind}" Target="{target}"/>'
        for at, (target, kind) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_OFFICE}/package/2006/relationships">{inner}</Relationships>'


def _sheet(rows: Grid) -> str:
    """Text is a string cell, so it is never a formula."""
    widths = [
        min(60, max(len(cell) if isinstance(cell, str) else 9 for cell in column) + 3)
        for column in zip(*rows, strict=True)
    ]
    columns = "".join(
        f'<col min="{at}" max="{at}" width="{width}" customWidth="1"/>'
        for at, width in enumerate(widths, 1)
    )
    letters = [_letters(at) for at in range(len(widths))]
    lines = []
    for number, row in enumerate(rows, 1):
        cells = (
            f'<c r="{letter}{number}" s="{2 if number == 1 else 0}" t="inlineStr">'
            f"<is><t>{escape(cell)}</t></is></c>"
            if isinstance(cell, str)
            else f'<c r="{letter}{number}" s="1"><v>{cell!r}</v></c>'
            for letter, cell in zip(letters, row, strict=True)
            if cell != ""
        )
        lines.append(f'<row r="{number}">{"".join(cells)}</row>')
    return (
        f'<worksheet {_MAIN}><dimension ref="A1:{letters[-1]}{len(rows)}"/>{_FROZEN}'
        f"<cols>{columns}</cols><sheetData>{''.join(lines)}</sheetData></worksheet>"
    )


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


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

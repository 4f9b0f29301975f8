"""One sheet in the formats that openpyxl does not write. `70%` becomes 0.7, shown as a share."""

import io

import xlwt

from tests.exchange.samples import zipped

_ODS = "application/vnd.oasis.opendocument.spreadsheet"
_SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text", "manifest")
)


def _share(value):
    return float(value[:-1]) / 100 if str(value)[:-1].isdigit() and str(value)[-1] == "%" else None


def xls(rows):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("One")
    for y, row in enumerate(rows):
        for x, value in enumerate(row):
            if share := _share(value):
                sheet.write(y, x, share, xlwt.easyxf(num_format_str="0%"))
            else:
                sheet.write(y, x, value)
    book.save(stream)
    return stream.getvalue()


def _ods_cell(value):
    if share := _share(value):
        kind = f'"percentage" office:value="{share}"'
    else:
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
    note = "<office:annotation><text:p>Checked</text:p></office:annotation>"
    cell = "table:table-cell"
    return f"<{cell} office:value-type={kind}>{note}<text:p>{value}</text:p></{cell}>"


def ods(rows):
    """As LibreOffice writes it: the empty rest of each row and of the sheet is there too."""
    rest = '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
    body = "".join(f"<table:table-row>{''.join(map(_ods_cell, row))}{rest}" for row in rows)
    body += f'<table:table-row table:number-rows-repeated="1048000">{rest}'
    content = (
        f"<office:document-content {_SPACES}><office:body><office:spreadsheet>"
        f'<table:table table:name="One">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    manifest = f"<manifest:manifest {_SPACES}/>"
    parts = {"content.xml": content, "styles.xml": f"<office:document-styles {_SPACES}/>"}
    return zipped({"mimetype": _ODS, "META-INF/manifest.xml": manifest} | parts)

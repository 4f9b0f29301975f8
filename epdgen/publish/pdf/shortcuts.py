"""Two savings on WeasyPrint's slowest work, made on its boxes between layout and drawing."""

from collections.abc import Iterator
from typing import Any

from weasyprint.formatting_structure.boxes import ReplacedBox, TableRowBox, TextBox
from weasyprint.text.line_break import split_first_line

from epdgen.findings import Finding, InputError, Place

_PIXELS_PER_POINT = 96 / 72


def complete(layout: Any) -> None:
    shaped: dict[tuple[object, ...], tuple[Any, float]] = {}
    for page in layout.pages:
        for box in _rows_and_drawings(page._page_box):
            if isinstance(box, TableRowBox):
                box.children = tuple(each for cell in box.children for each in _cells(cell, shaped))
            elif box.element.get("class") in ("epd-chart", "epd-diagram"):
                for node in box.replacement._svg.tree:
                    if node.tag == "text" and node.text:
                        node._etree_node.text = _Unbroken(node.text)


def _rows_and_drawings(box: Any) -> Iterator[Any]:
    if isinstance(box, TableRowBox | ReplacedBox):
        yield box
    else:
        for child in getattr(box, "children", ()):
            yield from _rows_and_drawings(child)


def _cells(cell: Any, shaped: dict[tuple[object, ...], tuple[Any, float]]) -> Iterator[Any]:
    """Makes one cell a column out of a cell that stood in for several.

    Results are single lines set flush right, so of a run only the last needs styling and laying
    out. The others, in `data-before`, are copies of it moved left, and are drawn and tagged as
    any cell is.
    """
    if cell.element is not None and (before := cell.element.get("data-before")) and cell.children:
        line, text = _only_text(cell)
        style = text.style
        widths = [
            float(each) * _PIXELS_PER_POINT for each in cell.element.get("data-widths").split()
        ]
        gap = cell.position_x + cell.border_width() - text.position_x - text.width
        left, cell.colspan = cell.position_x, 1
        for figure, width in zip(before.split("|"), widths, strict=True):
            key = (figure, style["font_size"], style["font_weight"], style["font_style"])
            if key not in shaped:
                shape, _, _, length, _, _ = split_first_line(figure, style, None, None, 0)
                shaped[key] = shape, length
            new_cell, new_line, new_text = cell.copy(), line.copy(), text.copy()
            new_text.text = figure
            new_text.pango_layout, new_text.width = shaped[key]
            new_text.position_x = left + width - gap - new_text.width
            new_line.children, new_cell.children = (new_text,), (new_line,)
            new_cell.position_x, new_cell.background = left, None
            new_cell.width = width - (cell.border_width() - cell.width)
            left += width
            yield new_cell
        cell.position_x, cell.width = left, cell.width - sum(widths)
    yield cell


def _only_text(cell: Any) -> tuple[Any, Any]:
    inside = list(cell.descendants())[1:]
    if len(inside) != 2 or not isinstance(inside[1], TextBox):
        message = "A cell with `data-before` must hold one plain figure."
        remedy = "Write a `td` for each result, without `data-before`."
        raise InputError(Finding(Place("themes/print/blocks.html"), "theme", message, remedy))
    return inside[0], inside[1]


class _Unbroken(str):
    """WeasyPrint sets an SVG's text letter by letter: slowly, unkerned, Arabic unjoined."""

    def __iter__(self) -> Iterator[str]:
        yield str(self)

"""Savings on WeasyPrint's slowest work, made on its boxes between layout and drawing."""

import re
from collections.abc import Iterator
from typing import Any

from weasyprint.formatting_structure.boxes import ReplacedBox, TableBox, TextBox
from weasyprint.text.line_break import Layout, line_size

from epdgen.findings import Finding, InputError, Place


def complete(layout: Any) -> None:
    pages = {
        anchor: number
        for number, page in reversed(list(enumerate(layout.pages, 1)))
        for anchor in page.anchors
    }
    for page in layout.pages:
        _complete(page._page_box.children[0], pages)


def drop_last_page(layout: Any) -> None:
    """Corrects the count in the other pages' margins, where otherwise all would be set again."""
    total = f"/ {len(layout.pages)}"
    del layout.pages[-1]
    for page in layout.pages:
        for margin in page._page_box.children[1:]:
            for box in margin.descendants():
                if isinstance(box, TextBox) and re.fullmatch(rf"\d+ {total}", box.text):
                    text = box.text.replace(total, f"/ {len(layout.pages)}")
                    _rewrite(box, _Shaped(text, box.style), box.position_x + box.width)


def _complete(box: Any, pages: dict[str, int]) -> None:
    if isinstance(box, TableBox):
        _part_results(box)
    elif isinstance(box, ReplacedBox):
        if box.element.get("class") in ("epd-chart", "epd-diagram"):
            for node in box.replacement._svg.tree:
                if node.tag == "text" and node.text:
                    node._etree_node.text = _Unbroken(node.text)
    elif box.element is not None and (anchor := box.element.get("data-page-of")):
        # CSS's target-counter() would lay the contents' page out twice.
        _, text = _only_text(box)
        number = str(pages.get(anchor, ""))
        _rewrite(text, _Shaped(number, text.style), text.position_x + text.width)
    else:
        for child in box.children:
            _complete(child, pages)


def _part_results(table: Any) -> None:
    shaped: dict[tuple[str, str], _Shaped] = {}
    for group in table.children:
        for row in group.children:
            row.children = tuple(
                each for cell in row.children for each in _cells(cell, table, shaped)
            )


def _cells(cell: Any, table: Any, shaped: dict[tuple[str, str], "_Shaped"]) -> Iterator[Any]:
    """Makes one cell a column out of a cell that stood in for several.

    Results are single lines set flush right, so of a run only the last needs styling and laying
    out. The others, in `data-before`, are copies of it moved left, and are drawn and tagged as
    any cell is.
    """
    if cell.element is not None and (before := cell.element.get("data-before")) and cell.children:
        line, text = _only_text(cell)
        gap = cell.position_x + cell.border_width() - text.position_x - text.width
        padding = cell.border_width() - cell.width
        cell.colspan = 1
        for column, figure in enumerate(before.split(), cell.grid_x):
            key = (figure, cell.element.get("class"))
            if key not in shaped:
                shaped[key] = _Shaped(figure, text.style)
            width = table.column_widths[column]
            new_cell, new_line, new_text = cell.copy(), line.copy(), text.copy()
            _rewrite(new_text, shaped[key], cell.position_x + width - gap)
            new_line.children, new_cell.children = (new_text,), (new_line,)
            new_cell.width, new_cell.background = width - padding, None
            cell.position_x += width
            cell.width -= width
            yield new_cell
    yield cell


def _only_text(box: Any) -> tuple[Any, Any]:
    inside = list(box.descendants())[1:]
    if len(inside) != 2 or not isinstance(inside[1], TextBox):
        message = "An element with `data-before` or `data-page-of` must hold one plain figure."
        remedy = "Remove the markup inside it."
        raise InputError(Finding(Place("themes/print"), "theme", message, remedy))
    return inside[0], inside[1]


def _rewrite(text: Any, shaped: "_Shaped", right: float) -> None:
    text.text, text.pango_layout, text.width = shaped.text, shaped, shaped.width
    text.position_x = right - shaped.width


class _Shaped(Layout):  # type: ignore[misc]
    """A line that keeps its glyphs; WeasyPrint shapes its own again to draw them."""

    def __init__(self, text: str, style: Any) -> None:
        super().__init__(style)
        self.set_text(text)
        self.width = line_size(self.get_first_line()[0], style)[0]

    def deactivate(self) -> None:
        pass

    def reactivate(self, style: Any) -> None:
        pass


class _Unbroken(str):
    """WeasyPrint sets an SVG's text letter by letter: slowly, unkerned, Arabic unjoined."""

    def __iter__(self) -> Iterator[str]:
        yield str(self)

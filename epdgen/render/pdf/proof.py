"""Reads laid-out pages as a proofreader would: what runs over, and what is left almost blank."""

from collections.abc import Iterator
from typing import Any

from weasyprint.formatting_structure.boxes import ReplacedBox, TableCellBox, TextBox

_NEARLY_EMPTY = 0.15  # of the page's height
_TOLERANCE = 1.0  # CSS pixels


def overruns(layout: Any) -> Iterator[tuple[int, str]]:
    """Each page's first line that leaves its cell or the paper."""
    for number, page in enumerate(layout.pages, 1):
        for text in _overruns(page._page_box.children[0], 0, page.width):
            yield number, text
            break


def has_nearly_empty_page(layout: Any) -> bool:
    boxes = (page._page_box for page in layout.pages[1:])
    return any(_depth(box) < box.height * _NEARLY_EMPTY for box in boxes)


def closing_stands_alone(layout: Any) -> bool:
    page = layout.pages[-1]
    anchor = page.anchors.get("closing_panel")
    return bool(anchor) and anchor[1] < page._page_box.margin_top + _TOLERANCE


def _depth(page: Any) -> float:
    """How far down the text and pictures reach; the boxes around them stretch to the foot."""
    drawn = (
        box for box in page.children[0].descendants() if isinstance(box, TextBox | ReplacedBox)
    )
    return float(max((box.position_y + box.height for box in drawn), default=0) - page.margin_top)


def _overruns(box: Any, left: float, right: float) -> Iterator[str]:
    if isinstance(box, TextBox):
        if box.position_x < left - _TOLERANCE or box.position_x + box.width > right + _TOLERANCE:
            yield box.text
        return
    if isinstance(box, TableCellBox):
        left = max(left, box.position_x)
        right = min(right, box.position_x + box.border_width())
    elif box.style["transform"]:
        return
    for child in getattr(box, "children", ()):
        yield from _overruns(child, left, right)

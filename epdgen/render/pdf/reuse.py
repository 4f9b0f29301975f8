"""Keeps WeasyPrint from doing the same work twice. None of it changes a byte of the PDF."""

import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from copy import copy
from functools import cache, partial
from typing import Any

import pydyf
import weasyprint
from tinyhtml5 import inputstream
from weasyprint.css import ComputedStyle, find_style_attributes
from weasyprint.draw.border import draw_border
from weasyprint.draw.text import draw_text
from weasyprint.formatting_structure.boxes import Box
from weasyprint.layout.background import layout_box_backgrounds
from weasyprint.layout.percent import resolve_percentages
from weasyprint.text.line_break import Layout, split_first_line, strut

from epdgen.render.pdf import lettering, measures

# The stand-ins know which properties this release reads. Another one runs without them.
RELEASE = "70.0"


@contextmanager
def standing_in() -> Iterator[None]:
    """For one document, puts functions that remember in the place of some of WeasyPrint's."""
    stand_ins = [
        (ComputedStyle.__missing__, measures.computed_value),
        (find_style_attributes, measures.style_attributes),
        (resolve_percentages, measures.resolve_percentages),
        (Box.is_in_normal_flow, measures.is_in_normal_flow),
        (layout_box_backgrounds, measures.layout_box_backgrounds),
        (draw_border, measures.draw_border),
        (Layout.setup, lettering.setup),
        (split_first_line, lettering.split_first_line),
        (strut, lettering.strut),
        (draw_text, partial(lettering.draw_text, {})),
    ]
    modules = [module for name, module in sys.modules.items() if name.startswith("weasyprint.")]
    changes = [
        (holder, original, stand_in)
        for holder in (Box, ComputedStyle, Layout, *modules)
        for original, stand_in in stand_ins
        if weasyprint.__version__ == RELEASE and vars(holder).get(original.__name__) is original
    ]
    try:
        for holder, original, stand_in in changes:
            setattr(holder, original.__name__, stand_in)
        yield
    finally:
        for holder, original, _ in changes:
            setattr(holder, original.__name__, original)


def spare_unused_defaults(source: Any, text: str) -> None:
    """WeasyPrint styles every element's list marker and five parts of its footnotes, in case."""
    if weasyprint.__version__ == RELEASE and not re.search(r"(?i)footnote|note\(|list-item", text):
        source._ua_stylesheets = lambda forms=False: [_lean_defaults()]


@cache
def _lean_defaults() -> Any:
    sheet = copy(weasyprint.html.UA_STYLESHEET)
    matcher = sheet.matcher = copy(sheet.matcher)
    everywhere, by_tag = matcher.other_selectors, matcher.lower_local_name_selectors
    markers = [entry for entry in everywhere if entry[3] == "marker"]
    matcher.lower_local_name_selectors = by_tag | {"li": by_tag["li"] + markers}
    matcher.other_selectors = [entry for entry in everywhere if entry[3] is None]
    return sheet


class _Written(pydyf.Object):  # type: ignore[misc]
    compressible = data = None

    def __init__(self, item: Any) -> None:
        super().__init__()
        self.number, self.compressible, self.data = item.number, item.compressible, item.data


def write_once(pdf: Any) -> None:
    """pydyf turns each object into bytes for the file, and again for the file's identifier."""
    for index, item in enumerate(pdf.objects):
        if isinstance(item, pydyf.Dictionary | pydyf.Stream) and item is not pdf.info:
            pdf.objects[index] = _Written(item)


class _Patterns(dict[tuple[Iterable[str], bool], re.Pattern[str]]):
    def __missing__(self, key: tuple[Iterable[str], bool]) -> re.Pattern[str]:
        characters, opposite = key
        self[key] = re.compile(f"[{'' if opposite else '^'}{re.escape(''.join(characters))}]+")
        return self[key]


# tinyhtml5 2.1 files its patterns under the wrong key, and so builds one for every attribute.
inputstream.characters_until_regex = _Patterns()

"""WeasyPrint's commonest look-ups of a style, by a shorter way to the same value."""

from collections.abc import Iterator
from operator import itemgetter
from typing import Any

from weasyprint.css import AnonymousStyle, ComputedStyle, find_style_attributes
from weasyprint.css.computed_values import PHYSICAL_FUNCTIONS
from weasyprint.css.functions import check_math
from weasyprint.css.properties import INHERITED, INITIAL_NOT_COMPUTED, INITIAL_VALUES
from weasyprint.draw import border
from weasyprint.formatting_structure.boxes import Box, LineBox, TextBox
from weasyprint.layout import background, percent

_SIDES = ("top", "right", "bottom", "left")
_LENGTHS = [
    *(f"{kind}_{side}" for kind in ("margin", "padding") for side in _SIDES),
    *(f"border_{side}_width" for side in _SIDES),
    *(f"{bound}{axis}" for bound in ("", "min_", "max_") for axis in ("width", "height")),
]
_STATED = itemgetter(*_LENGTHS, "box_sizing", "border_collapse")
_MOST = 20_000

# Each property that is simply inherited or initial unless one of these names is in the cascade.
_SET_BY = {
    key: {key, *(logical(block="ttb", inline=way) for way in ("ltr", "rtl") if logical)}
    for key in INITIAL_VALUES
    if key not in ("page", "position", "float", "display")
    and not key.startswith("text_decoration_")
    and (key in INHERITED or key not in INITIAL_NOT_COMPUTED)
    for logical in [PHYSICAL_FUNCTIONS.get(key)]
}

_compute, _resolve = ComputedStyle.__missing__, percent.resolve_percentages
_in_flow, _backgrounds = Box.is_in_normal_flow, background.layout_box_backgrounds
_draw_border = border.draw_border
_used: dict[tuple[object, ...], dict[str, Any]] = {}


def style_attributes(*arguments: Any) -> Iterator[tuple[Any, ...]]:
    """WeasyPrint shares a style between elements only if their declarations are one object."""
    first: dict[str, Any] = {}
    for specificity, element, declarations, base in find_style_attributes(*arguments):
        if specificity == (1, 0, 0):
            declarations = first.setdefault(element.get("style"), declarations)
        yield specificity, element, declarations, base


def computed_value(style: Any, key: str) -> Any:
    names, parent = _SET_BY.get(key), style.parent_style
    if names is None or parent is None or not style.cascaded.keys().isdisjoint(names):
        return _compute(style, key)
    if key in INHERITED:
        value = parent[key]
        if type(value) is not str and key != "font_family" and check_math(value):
            return _compute(style, key)
    else:
        value = INITIAL_VALUES[key]
    style[key] = value
    return value


def resolve_percentages(box: Any, containing_block: Any) -> None:
    """Thousands of boxes have the same few margins, paddings and widths."""
    stated = _STATED(box.style)
    outer = containing_block
    room = (outer.width, outer.height) if isinstance(outer, Box) else tuple(outer)
    if used := _used.get((stated, room, type(box))):
        box.__dict__.update(used)
        return
    _resolve(box, outer)
    if stated[-1] != "collapse" and not check_math(stated):
        if len(_used) > _MOST:
            _used.clear()
        _used[stated, room, type(box)] = {name: getattr(box, name) for name in _LENGTHS}


def is_in_normal_flow(box: Any) -> bool:
    style = box.style
    return bool((style["float"] == "none" and style["position"] == "static") or _in_flow(box))


def _is_bare(box: Any) -> bool:
    """A line, or a run of text in one, has no border, and no background but by `::first-line`."""
    anonymous = type(box) in (LineBox, TextBox) and type(box.style) is AnonymousStyle
    return anonymous and box.style.keys().isdisjoint(("background_color", "background_image"))


def layout_box_backgrounds(page: Any, box: Any, images: Any, **options: Any) -> None:
    if _is_bare(box):
        box.background = None
        for child in box.all_children():
            layout_box_backgrounds(page, child, images)
    else:
        _backgrounds(page, box, images, **options)


def draw_border(stream: Any, box: Any) -> None:
    if not _is_bare(box):
        _draw_border(stream, box)

"""WeasyPrint's work on a line of text, done once for each text and style."""

from collections.abc import Callable
from functools import partial
from operator import itemgetter
from typing import Any

from weasyprint.draw import text as drawing
from weasyprint.matrix import Matrix
from weasyprint.text import line_break
from weasyprint.text.ffi import ffi, gobject, pango

_UNADORNED = "visible", "none", "clip", "none"
_MOST = 40_000  # lines kept for later documents, which repeat labels and statements

# All that `Layout.setup` reads of a style, and all that `split_first_line` reads besides.
_FONT = itemgetter(
    *"""direction lang font_family font_size font_style font_weight font_stretch font_kerning
    font_language_override font_variant_ligatures font_variant_position font_variant_caps
    font_variant_numeric font_variant_alternates font_variant_east_asian font_feature_settings
    font_variation_settings text_decoration_line""".split()
)
_BREAKING = itemgetter(
    *"""letter_spacing word_spacing overflow_wrap word_break tab_size hyphens hyphenate_character
    hyphenate_limit_chars hyphenate_limit_zone""".split()
)

_setup, _split = line_break.Layout.setup, line_break.split_first_line
_strut, _draw = line_break.strut, drawing.draw_text
_lines: dict[tuple[object, ...], tuple[Any, ...]] = {}
_blanks: dict[tuple[object, str], dict[str, Any]] = {}

ffi.cdef("PangoLayout *pango_layout_copy(PangoLayout *source);")


def _once(name: str, derive: Callable[[Any], Any], style: Any) -> Any:
    known = style.__dict__
    if name not in known:
        known[name] = derive(style)
    return known[name]


_font = partial(_once, "font_key", lambda style: (style.font_config, repr(_FONT(style))))
_manner = partial(_once, "line_key", lambda style: (*_font(style), repr(_BREAKING(style))))
strut = partial(_once, "strut", _strut)


def setup(layout: Any, style: Any) -> None:
    """Copies a blank layout, where WeasyPrint makes a context and describes the font anew."""
    blank = _blanks.get(font := _font(style))
    if blank is None:
        if len(_blanks) > _MOST / 100:
            _blanks.clear()
        first = object.__new__(line_break.Layout)
        _setup(first, style)
        blank = _blanks[font] = vars(first) | {"style": None}
    layout.__dict__.update(blank)
    layout.style = style
    layout.layout = ffi.gc(pango.pango_layout_copy(blank["layout"]), gobject.g_object_unref)


def split_first_line(
    text: str,
    style: Any,
    context: Any,
    max_width: float | None,
    justification_spacing: float,
    is_line_start: bool = True,
    minimum: bool = False,
) -> tuple[Any, ...]:
    given = max_width, justification_spacing, is_line_start, minimum
    key = text, _manner(style), style["white_space"], given
    found = _lines.get(key)
    if found is None:
        if len(_lines) > _MOST:
            _lines.clear()
        found = _lines[key] = _split(text, style, context, *given)
    layout = object.__new__(line_break.Layout)
    layout.__dict__.update(vars(found[0]))
    return layout, *found[1:]


class _Recorder:
    """Passes a line's drawing on to the stream, and notes its glyphs unless there is more to it."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream
        self.steps: list[tuple[str, tuple[Any, ...]]] = []
        self.plain = True
        self.add_font, self.set_color = stream.add_font, stream.set_color
        self.begin_text, self.end_text = stream.begin_text, stream.end_text
        self.set_text_matrix = stream.set_text_matrix
        self.ink_rect, self.logical_rect = stream.ink_rect, stream.logical_rect

    def set_font_size(self, *arguments: Any) -> None:
        self.steps.append(("set_font_size", arguments))
        self._stream.set_font_size(*arguments)

    def show_text(self, *arguments: Any) -> None:
        self.steps.append(("show_text", arguments))
        self._stream.show_text(*arguments)

    def __getattr__(self, name: str) -> Any:
        self.plain = False
        return getattr(self._stream, name)


def draw_text(
    drawn: dict[object, Any], stream: Any, box: Any, offset: float, overflow: str, ellipsis: Any
) -> None:
    """`drawn` must be one document's, since drawing a glyph also puts it into the embedded font."""
    style, layout = box.style, box.pango_layout
    if (style["visibility"], style["text_decoration_line"], overflow, ellipsis) != _UNADORNED:
        _draw(stream, box, offset, overflow, ellipsis)
        return
    key = box.text, layout.text, layout.justification_spacing, _manner(style)
    if steps := drawn.get(key):
        stream.set_color(style["color"])
        stream.begin_text()
        matrix = Matrix(d=-1, e=box.position_x, f=box.position_y + box.baseline)
        stream.set_text_matrix(*matrix.values)
        for name, arguments in steps:
            getattr(stream, name)(*arguments)
        stream.end_text()
    else:
        _draw(recorder := _Recorder(stream), box, offset, overflow, ellipsis)
        drawn[key] = recorder.plain and recorder.steps

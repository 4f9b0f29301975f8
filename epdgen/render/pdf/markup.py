"""What the print templates call, to write markup that WeasyPrint sets quickly."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

import segno
from markupsafe import Markup, escape

from epdgen.render.figures.drawing import Drawing, DrawnLabel

# A range of modules, or a unit such as (m³/h).
_UNBREAKABLE = re.compile(r"\b[A-C]\d[-–][A-C]\d\b|(?<!\S)\(?\w{1,3}/\w{1,3}(?![/\w])\)?")
_BETWEEN_BLOCKS = re.compile(
    r">\n+<(?=/?(?:section|div|table|col|t[hdr]|thead|tbody|figure|p|h\d)\b)"
)
_LENGTHS = {
    "w": "width: {0}pt",
    "h": "height: {0}pt; margin-bottom: -{0}pt",
    "down": "margin-top: {0}pt",
    "left": "margin-left: {0}pt",
    "right": "margin-right: {0}pt",
    "turn": "transform: translateX(50%) translateX({0}pt) rotate(-90deg)",
}
_LENGTH = re.compile(rf"({'|'.join(_LENGTHS)})(-?[0-9]{{1,6}})")
_ASCENT = 10  # from a label's top to its baseline, in a drawing's units


def without_gaps(html: str) -> str:
    """A line end between two blocks shows nothing, yet gets a box of its own."""
    return _BETWEEN_BLOCKS.sub("><", html)


def length_rules(html: str) -> str:
    """For classes such as `w335`, which is 33.5 pt wide.

    Elements of one class share their computed style, as those with a `style` attribute never do.
    """
    names = {name for names in set(re.findall(r' class="([^"]*)"', html)) for name in names.split()}
    lengths = filter(None, map(_LENGTH.fullmatch, sorted(names)))
    return "".join(f".{at[0]} {{ {_LENGTHS[at[1]].format(int(at[2]) / 10)} }}" for at in lengths)


def placed_labels(drawing: Drawing, unit: float) -> Iterator[tuple[DrawnLabel, str]]:
    """Each with the classes that move it from the one before, at `unit` points to the drawing's."""
    above = round(drawing.height * unit * 10)
    for label in drawing.labels:
        top = round((label.y - _ASCENT) * unit * 10)
        side, inset = ("right", drawing.width - label.x) if label.flush_right else ("left", label.x)
        yield label, f"down{top - above} {side}{round(inset * unit * 10)}"
        above = top


def kept_together(content: str) -> Markup:
    parts = re.split(r"(<[^<>]*>)", str(escape(content)))
    parts[::2] = (_UNBREAKABLE.sub(r'<span class="together">\g<0></span>', at) for at in parts[::2])
    return Markup("".join(parts))


def column_runs(widths: Sequence[float]) -> list[tuple[int, int]]:
    """Each width in tenths of a point, and how many columns in a row have it."""
    return [(tenths, len(list(run))) for tenths, run in groupby(int(each * 10) for each in widths)]


def qr_code(url: str) -> Markup:
    matrix = segno.make_qr(url, error="m").matrix
    size = len(matrix) + 8
    runs = []
    for y, row in enumerate(matrix, 4):
        x = 4
        for dark, run in groupby(row):
            length = len(list(run))
            if dark:
                runs.append(f"M{x} {y}.5h{length}")
            x += length
    return Markup(
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {0}"><title>{1}</title>'
        '<path fill="#fff" d="M0 0h{0}v{0}H0z"/><path fill="none" stroke="#000" d="{2}"/></svg>'
    ).format(size, url, "".join(runs))

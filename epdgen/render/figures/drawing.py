"""Shapes and labels, and the SVG that they make."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from unicodedata import east_asian_width

from markupsafe import Markup, escape

SIZE = 11  # of text, in the drawing's units
LEADING = 13


@dataclass(frozen=True)
class DrawnLabel:
    x: float
    y: float  # the first line's baseline
    lines: tuple[str, ...]
    bold: bool = False
    italic: bool = False
    flush_right: bool = False  # it ends at `x`


@dataclass
class Drawing:
    """The PDF sets the labels as text of its own, since WeasyPrint sets an SVG's letter by letter:
    slowly, unkerned, and Arabic unjoined."""

    kind: str
    width: float
    description: str
    height: float = 0
    shapes: list[Markup] = field(default_factory=list)
    labels: list[DrawnLabel] = field(default_factory=list)

    def shape(self, name: str, /, **attributes: float | str) -> None:
        self.shapes.append(_tag(name, **attributes))

    def write(
        self,
        x: float,
        y: float,
        lines: Iterable[str],
        *,
        bold: bool = False,
        italic: bool = False,
        flush_right: bool = False,
    ) -> None:
        if written := tuple(filter(None, lines)):
            self.labels.append(DrawnLabel(x, y, written, bold, italic, flush_right))

    def svg(self, labelled: bool = True) -> Markup:
        parts = [_tag("title", self.description), *self.shapes]
        if labelled:
            parts += (
                _tag(
                    "text",
                    line,
                    x=label.x,
                    y=label.y + LEADING * index,
                    text_anchor="end" if label.flush_right else "",
                    font_weight="600" if label.bold else "",
                    font_style="italic" if label.italic else "",
                )
                for label in self.labels
                for index, line in enumerate(label.lines)
            )
        return _tag(
            "svg",
            Markup().join(parts),
            xmlns="http://www.w3.org/2000/svg",
            viewBox=f"0 0 {self.width:g} {self.height:g}",
            role="img",
            fill="currentColor",
            font_size=SIZE,
            **{"class": f"epd-{self.kind}"},
        )


def text_width(text: str) -> float:
    """A generous estimate, since the font is the reader's."""
    return SIZE * sum(map(_advance, text))


def widest(texts: Iterable[str]) -> float:
    return max(map(text_width, texts), default=0)


def wrap(text: str, room: float) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and text_width(f"{lines[-1]} {word}") <= room:
            lines[-1] += f" {word}"
        elif text_width(word) <= room:
            lines.append(word)
        else:
            lines.append("")
            for character in word:
                if lines[-1] and text_width(lines[-1] + character) > room + 0.01:
                    lines.append("")
                lines[-1] += character
    return lines


def _advance(character: str) -> float:
    if character in " .,:;-()/iljtfr":
        return 0.33
    if east_asian_width(character) in "WF":
        return 1
    return 0.85 if character in "mwMW" else 0.66 if character.isupper() else 0.56


def _tag(name: str, content: str = "", /, **attributes: float | str) -> Markup:
    written = []
    for key, value in attributes.items():
        if value != "":
            text = escape(value) if isinstance(value, str) else f"{round(value, 1):g}"
            written.append(f' {key.replace("_", "-")}="{text!s}"')
    return Markup(f"<{name}{''.join(written)}>{escape(content)!s}</{name}>")

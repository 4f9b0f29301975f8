"""The system diagram and the charts, as inline SVG for the page and the PDF.

Text and lines take the surrounding colour and font, so one drawing serves light and dark.
"""

from collections.abc import Iterable, Iterator
from itertools import accumulate, groupby
from math import ceil
from unicodedata import east_asian_width

from markupsafe import Markup, escape

from epdgen.document.language import Language
from epdgen.document.structure import Chart, Diagram, DiagramModule, ResultColumn

_SIZE = 11  # of text, in the drawing's units
_LEADING = 13
_BAR_PITCH = 18
_STAGE_GAP = 14
_MARGIN = 8


def chart_svg(
    chart: Chart, language: Language, *, accent: str = "currentColor", width: int = 660
) -> Markup:
    """One bar a module, from a common zero. Totals are hollow; what is not declared has no bar.

    `accent` is any CSS colour. Below a `width` of 480, the modules' names are left out.
    """
    entries = list(zip(chart.columns, chart.row.values, chart.row.texts, strict=True))
    names = [_bar_name(column) if width >= 480 else "" for column in chart.columns]
    name_at = min(_widest(column.label for column in chart.columns) + 12, width * 0.3)
    value_at = name_at + min(_widest(names), width * 0.38) + _widest(chart.row.texts) + 14
    left = value_at + 10
    declared = [value for value in chart.row.values if value is not None]
    low, high = min([0, *declared]), max([0, *declared])
    # Halved, so that the span of two huge values cannot overflow.
    span = (high / 2 - low / 2) or 1
    room = width - left - 2
    zero = left - low / 2 / span * room

    parts = [_text(value_at, 11, chart.row.unit, anchor="end", bold=True)]
    top = 18
    for (column, value, text), name in zip(entries, names, strict=True):
        labels = _wrap(column.label, name_at - 6)
        lines = _wrap(name, width * 0.38)
        parts.append(_rule(0, top, width, top, 0.14))
        parts.extend(_lines(0, top + 13, labels, bold=True))
        parts.extend(_lines(name_at, top + 13, lines))
        parts.append(_text(value_at, top + 13, text, anchor="end"))
        if value:
            length = max(abs(value) / 2 / span * room, 0.6)
            start = zero if value > 0 else zero - length
            paint = {"fill": "none", "stroke": accent} if column.total else {"fill": accent}
            parts.append(_tag("rect", x=start, y=top + 4, width=length, height=10, **paint))
        top += _BAR_PITCH + _LEADING * (max(len(labels), len(lines), 1) - 1)
    parts += [_rule(0, top, width, top, 0.14), _rule(zero, 18, zero, top, 0.6)]

    spoken = "; ".join(f"{column.label}: {text}" for column, _, text in entries)
    return _svg("chart", width, top + 1, f"{chart.caption} ({chart.row.unit}). {spoken}", parts)


def diagram_svg(
    diagram: Diagram, language: Language, *, accent: str = "currentColor", width: int = 660
) -> Markup:
    """The life cycle's stages from left to right, their modules below, and the system boundary."""
    lanes = _lanes(diagram)
    pitch = (width - 2 * _MARGIN + _STAGE_GAP) / max(sum(lanes), 1)
    edges = [_MARGIN + pitch * count for count in accumulate(lanes, initial=0)]
    titles = [
        _wrap(stage.name, (pitch * count - _STAGE_GAP - 16) / 1.06)
        for stage, count in zip(diagram.stages, lanes, strict=True)
    ]
    banner = 12 + _LEADING * max(map(len, titles), default=1)

    parts: list[Markup] = []
    bottom = 0.0
    for stage, title, count, left in zip(diagram.stages, titles, lanes, edges, strict=False):
        across = pitch * count - _STAGE_GAP
        tip = across - 9
        arrow = f"M{left:.1f} {_MARGIN}h{tip:.1f}l9 {banner / 2}l-9 {banner / 2}h{-tip:.1f}z"
        parts.append(_tag("path", d=arrow, fill=accent, fill_opacity="0.3"))
        first_line = _MARGIN + (banner - _LEADING * len(title)) / 2 + 10
        parts.extend(_lines(left + 6, first_line, title, bold=True))
        share, step = ceil(len(stage.modules) / count), (across + 4) / count
        for lane in range(count):
            modules = stage.modules[lane * share : (lane + 1) * share]
            boxes, end = _modules(
                modules, left + lane * step, _MARGIN + banner + 6, step - 4, accent
            )
            parts.extend(boxes)
            bottom = max(bottom, end + 3)

    start = 0
    for inside, run in groupby(stage.inside for stage in diagram.stages):
        stop = start + len(list(run))
        if inside:
            across = edges[stop] - edges[start] - _STAGE_GAP + 12
            parts.append(_boundary(edges[start] - 6, 2, across, bottom - 2, accent))
        start = stop
    parts.extend(_legend(diagram, language, bottom + 10, accent))
    return _svg("diagram", width, bottom + 24, _describe(diagram, language), parts)


def _bar_name(column: ResultColumn) -> str:
    if column.scenario and column.scenario not in column.label + column.name:
        return f"{column.name} ({column.scenario})"
    return "" if column.name == column.label else column.name


def _lanes(diagram: Diagram) -> list[int]:
    """For each stage, its columns of modules: a crowded stage gets two while there is room."""
    lanes = [1] * len(diagram.stages)
    for index, stage in enumerate(diagram.stages):
        if len(stage.modules) > 5 and sum(lanes) < 5:
            lanes[index] = 2
    return lanes


def _modules(
    modules: tuple[DiagramModule, ...], left: float, top: float, width: float, accent: str
) -> tuple[list[Markup], float]:
    parts = []
    indent = _widest(module.code for module in modules) + 13
    beside = width - indent >= 80  # otherwise the name goes below the code
    for module in modules:
        lines = _wrap(module.name, width - (indent + 2 if beside else 10))
        height = 9 + _LEADING * (max(len(lines), 1) + (not beside))
        parts.append(_module_box(left, top, width, height, module.declared, accent))
        parts.append(_text(left + 6, top + 15, module.code, bold=module.declared))
        x, y = (left + indent, top + 15) if beside else (left + 6, top + 15 + _LEADING)
        parts.extend(_lines(x, y, lines))
        top += height + 4
    return parts, top


def _module_box(
    x: float, y: float, width: float, height: float, declared: bool, accent: str
) -> Markup:
    paint = (
        {"fill": accent, "fill_opacity": "0.12", "stroke": accent}
        if declared
        else {"fill": "none", "stroke": "currentColor", "stroke_opacity": "0.45"}
        | {"stroke_dasharray": "1.5 2"}
    )
    return _tag("rect", x=x, y=y, width=width, height=height, rx=2, stroke_width=0.7, **paint)


def _boundary(x: float, y: float, width: float, height: float, accent: str) -> Markup:
    paint = {"fill": "none", "stroke": accent, "stroke_dasharray": "6 3"}
    return _tag("rect", x=x, y=y, width=width, height=height, rx=4, stroke_width=1.2, **paint)


def _legend(diagram: Diagram, language: Language, y: float, accent: str) -> Iterator[Markup]:
    x = 2.0
    kinds = {module.declared for stage in diagram.stages for module in stage.modules}
    for declared in sorted(kinds, reverse=True):
        label = language("Declared") if declared else language("Not declared")
        yield _module_box(x, y, 18, 11, declared, accent)
        yield _text(x + 24, y + 9.5, label)
        x += _width(label) + 42
    yield _boundary(x, y, 18, 11, accent)
    yield _text(x + 24, y + 9.5, language("System boundary"))


def _describe(diagram: Diagram, language: Language) -> str:
    sentences = [diagram.caption]
    for stage in diagram.stages:
        modules = ", ".join(
            f"{module.code} {module.name}"
            + ("" if module.declared else f" ({language('Not declared')})")
            for module in stage.modules
        )
        outside = "" if stage.inside else f" ({language('Outside the system boundary')})"
        sentences.append(f"{stage.name}{outside}: {modules}")
    return ". ".join(sentences)


def _width(text: str) -> float:
    """A generous estimate, since the font is the reader's."""
    return _SIZE * sum(map(_advance, text))


def _advance(character: str) -> float:
    if character in " .,:;-()/iljtfr":
        return 0.33
    if east_asian_width(character) in "WF":
        return 1
    return 0.85 if character in "mwMW" else 0.66 if character.isupper() else 0.56


def _widest(texts: Iterable[str]) -> float:
    return max(map(_width, texts), default=0)


def _wrap(text: str, room: float) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and _width(f"{lines[-1]} {word}") <= room:
            lines[-1] += f" {word}"
            continue
        lines.append("")
        for character in word:
            if lines[-1] and _width(lines[-1] + character) > room + 0.01:
                lines.append("")
            lines[-1] += character
    return lines


def _lines(x: float, y: float, lines: list[str], *, bold: bool = False) -> Iterator[Markup]:
    return (_text(x, y + _LEADING * index, line, bold=bold) for index, line in enumerate(lines))


def _text(x: float, y: float, text: str, *, anchor: str = "", bold: bool = False) -> Markup:
    return _tag("text", text, x=x, y=y, text_anchor=anchor, font_weight="600" if bold else "")


def _rule(x1: float, y1: float, x2: float, y2: float, opacity: float) -> Markup:
    paint = {"stroke": "currentColor", "stroke_opacity": str(opacity)}
    return _tag("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke_width=0.7, **paint)


def _tag(name: str, content: str = "", /, **attributes: float | str) -> Markup:
    written = []
    for key, value in attributes.items():
        if value != "":
            text = escape(value) if isinstance(value, str) else f"{round(value, 1):g}"
            written.append(f' {key.replace("_", "-")}="{text!s}"')
    return Markup(f"<{name}{''.join(written)}>{escape(content)!s}</{name}>")


def _svg(kind: str, width: float, height: float, description: str, parts: list[Markup]) -> Markup:
    return _tag(
        "svg",
        _tag("title", description) + Markup().join(parts),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width:g} {height:g}",
        role="img",
        fill="currentColor",
        font_size=_SIZE,
        **{"class": f"epd-{kind}"},
    )

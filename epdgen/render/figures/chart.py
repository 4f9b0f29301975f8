"""One indicator by module, as bars."""

from markupsafe import Markup

from epdgen.document.language import Language
from epdgen.document.printing import plain
from epdgen.document.structure import Chart, ResultColumn, ResultRow
from epdgen.render.figures.drawing import LEADING, Drawing, widest, wrap
from epdgen.render.headings import column_label, column_scenario

_BAR_PITCH = 18
_PLAIN_RANGE = 1e-9, 1e12  # beyond it, nobody can count the zeros


def in_plain_digits(row: ResultRow, language: Language, digits: int) -> list[str]:
    """A row's results without exponents, rounded as its table rounds them."""
    low, high = _PLAIN_RANGE
    return [
        language.digits(plain(value or 0.0, digits))
        if value is not None and (value == 0 or low <= abs(value) < high)
        else text
        for value, text in zip(row.values, row.texts, strict=True)
    ]


def chart_svg(
    chart: Chart, language: Language, *, accent: str = "currentColor", digits: int = 3
) -> Markup:
    return chart_drawing(chart, language, accent=accent, digits=digits).svg()


def chart_drawing(chart: Chart, language: Language, *, accent: str, digits: int) -> Drawing:
    """One bar a module, from a common zero. Totals are hollow; what is not declared has no bar.

    `accent` is any CSS colour.
    """
    width = 660
    texts = in_plain_digits(chart.row, language, digits)
    entries = list(zip(chart.columns, chart.row.values, texts, strict=True))
    names = [_bar_name(column) for column in chart.columns]
    name_at = min(widest(map(column_label, chart.columns)) + 12, width * 0.3)
    value_at = name_at + min(widest(names), width * 0.38) + widest(texts) + 14
    left = value_at + 10
    declared = [value for value in chart.row.values if value is not None]
    low, high = min([0, *declared]), max([0, *declared])
    # Halved, so that the span of two huge values cannot overflow.
    span = (high / 2 - low / 2) or 1
    room = width - left - 2
    zero = left - low / 2 / span * room

    spoken = "; ".join(f"{column_label(column)}: {text}" for column, _, text in entries)
    drawing = Drawing("chart", width, f"{chart.caption} ({chart.row.printed_unit}). {spoken}")
    drawing.write(value_at, 11, [chart.row.printed_unit], bold=True, flush_right=True)
    top = 18
    rules = f"M0 {top}h{width}"
    for (column, value, text), name in zip(entries, names, strict=True):
        labels, lines = wrap(column_label(column), name_at - 6), wrap(name, width * 0.38)
        drawing.write(0, top + 13, labels, bold=True)
        drawing.write(name_at, top + 13, lines)
        drawing.write(value_at, top + 13, [text], flush_right=True)
        if value:
            length = max(abs(value) / 2 / span * room, 0.6)
            start = zero if value > 0 else zero - length
            paint = {"fill": "none", "stroke": accent} if column.total else {"fill": accent}
            drawing.shape("rect", x=start, y=top + 4, width=length, height=10, **paint)
        top += _BAR_PITCH + LEADING * (max(len(labels), len(lines), 1) - 1)
        rules += f"M0 {top}h{width}"
    for path, opacity in ((rules, "0.14"), (f"M{zero:.1f} 18V{top}", "0.6")):
        drawing.shape(
            "path",
            d=path,
            fill="none",
            stroke="currentColor",
            stroke_opacity=opacity,
            stroke_width=0.7,
        )
    drawing.height = top + 1
    return drawing


def _bar_name(column: ResultColumn) -> str:
    if scenario := column_scenario(column):
        return f"{column.name} ({scenario})"
    return "" if column.name == column.label else column.name

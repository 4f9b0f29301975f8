"""The system diagram: a band for each stage, from top to bottom, with its modules side by side."""

from collections.abc import Sequence
from itertools import accumulate
from math import ceil

from markupsafe import Markup

from epdgen.document.language import Language
from epdgen.document.structure import Diagram, DiagramModule, DiagramStage
from epdgen.render.figures.drawing import LEADING, Drawing, text_width, wrap

_MARGIN = 8
_GAP = 4
_ARROW = 11  # the space between two stages
_STAGE_WIDTH = 112
_NARROW = 480  # below this width, a stage stands above its modules
_LEAST_BOX = 120


def diagram_svg(
    diagram: Diagram, language: Language, *, accent: str = "currentColor", width: int = 660
) -> Markup:
    return diagram_drawing(diagram, language, accent=accent, width=width).svg()


def diagram_drawing(
    diagram: Diagram, language: Language, *, accent: str, width: int = 660
) -> Drawing:
    """What is declared stands within the boundary; all else stands below it."""
    drawing = Drawing("diagram", width, _describe(diagram, language))
    inside, outside = [], []
    for stage in diagram.stages:
        within = [module for module in stage.modules if _is_inside(stage, module)]
        beyond = [module for module in stage.modules if not _is_inside(stage, module)]
        if within:
            inside.append((stage.name, within))
        if beyond:
            outside.append((stage.name, beyond))

    top = 1.0
    if inside:
        drawing.write(_MARGIN, 16, [language("System boundary")], bold=True)
        top = 23
        for index, (name, modules) in enumerate(inside):
            if index:
                middle = _MARGIN + _STAGE_WIDTH / 2
                drawing.shape("path", d=f"M{middle - 7} {top + 2}h14l-7 7z", fill=accent)
                top += _ARROW
            top = _band(drawing, name, modules, top, accent)
        top += _MARGIN
        paint = {"fill": "none", "stroke": accent, "stroke_dasharray": "6 3", "stroke_width": "1.2"}
        drawing.shape("rect", x=1, y=1, width=width - 2, height=top - 1, rx=4, **paint)
    if outside:
        drawing.write(_MARGIN, top + 19, [language("Outside the system boundary")], bold=True)
        top += 26
        for name, modules in outside:
            top = _band(drawing, name, modules, top, accent) + _GAP
        if not all(module.declared for _, modules in outside for module in modules):
            top = _legend(drawing, diagram, language, top + 4, accent)
    drawing.height = top + 2
    return drawing


def _is_inside(stage: DiagramStage, module: DiagramModule) -> bool:
    return stage.inside and module.declared


def _band(
    drawing: Drawing, name: str, modules: Sequence[DiagramModule], top: float, accent: str
) -> float:
    """Draws a stage and its modules, and returns where they end."""
    narrow = drawing.width < _NARROW
    stage_width = drawing.width - 2 * _MARGIN if narrow else _STAGE_WIDTH
    left = _MARGIN if narrow else _MARGIN + stage_width + _GAP
    room = drawing.width - _MARGIN - left + _GAP
    rows = _rows(modules, max(int(room // _LEAST_BOX), 1))
    title = wrap(name, (stage_width - 10) / 1.06)
    height = 9.0 + LEADING * len(title)
    least = height if len(rows) == 1 and not narrow else 0
    bottom = top + height + _GAP if narrow else top
    for row in rows:
        bottom += _row(drawing, row, left, bottom, room, least, accent) + _GAP
    bottom = max(bottom - _GAP, top + height)
    if not narrow:
        height = bottom - top
    declared = any(module.declared for module in modules)
    paint = {"fill": accent, "fill_opacity": "0.3" if declared else "0.1"}
    drawing.shape("rect", x=_MARGIN, y=top, width=stage_width, height=height, rx=2, **paint)
    drawing.write(_MARGIN + 6, top + 15, title, bold=True)
    return bottom


def _processes(module: DiagramModule) -> str:
    return "; ".join(name for name in module.processes if name != module.name)


def _rows(modules: Sequence[DiagramModule], places: int) -> list[list[tuple[DiagramModule, int]]]:
    """Even rows of modules, each with its places: more than one where it lists many processes."""
    wanted = [ceil(text_width(_processes(module)) / (2.5 * _LEAST_BOX)) for module in modules]
    spans = [min(max(count, 1), places) for count in wanted]
    across = ceil(sum(spans) / ceil(sum(spans) / places))
    rows: list[list[tuple[DiagramModule, int]]] = []
    for module, span in zip(modules, spans, strict=True):
        if not rows or sum(taken for _, taken in rows[-1]) + span > across:
            rows.append([])
        rows[-1].append((module, span))
    return rows


def _row(
    drawing: Drawing,
    row: Sequence[tuple[DiagramModule, int]],
    left: float,
    top: float,
    room: float,
    least: float,
    accent: str,
) -> float:
    """Draws modules side by side, and returns their height."""
    pitches = [room * span / sum(taken for _, taken in row) for _, span in row]
    edges = accumulate(pitches, initial=left)
    boxes = list(zip((module for module, _ in row), edges, pitches, strict=False))
    height = least
    for module, edge, pitch in boxes:
        x = edge + 6
        indent = text_width(module.code) + 6 if module.code else 0
        code, lines = [module.code], wrap(module.name, pitch - _GAP - 9 - indent)
        if indent > pitch / 3:  # a long code stands above the name
            code, indent = wrap(module.code, (pitch - _GAP - 9) / 1.06), 0
            lines = wrap(module.name, pitch - _GAP - 9)
        above = len(code) if module.code and not indent else 0
        drawing.write(x, top + 15, code, bold=True)
        drawing.write(x + indent, top + 15 + LEADING * above, lines)
        count = max(above + len(lines), 1)
        processes = wrap(_processes(module), pitch - _GAP - 9)
        drawing.write(x, top + 15 + LEADING * count, processes, italic=True)
        height = max(height, 9 + LEADING * (count + len(processes)))
    for module, edge, pitch in boxes:
        _box(drawing, edge, top, pitch - _GAP, height, module.declared, accent)
    return height


def _box(
    drawing: Drawing, x: float, y: float, width: float, height: float, declared: bool, accent: str
) -> None:
    if declared:
        paint = {"fill": accent, "fill_opacity": "0.12", "stroke": accent}
    else:
        paint = {"fill": "none", "stroke": "currentColor", "stroke_opacity": "0.45"}
        paint["stroke_dasharray"] = "1.5 2"
    drawing.shape("rect", x=x, y=y, width=width, height=height, rx=2, stroke_width=0.7, **paint)


def _legend(
    drawing: Drawing, diagram: Diagram, language: Language, top: float, accent: str
) -> float:
    x = float(_MARGIN)
    kinds = {module.declared for stage in diagram.stages for module in stage.modules}
    for declared in sorted(kinds, reverse=True):
        label = language("Declared") if declared else language("Not declared")
        _box(drawing, x, top, 18, 11, declared, accent)
        drawing.write(x + 24, top + 9.5, [label])
        x += text_width(label) + 42
    return top + 12


def _describe(diagram: Diagram, language: Language) -> str:
    def describe(module: DiagramModule) -> str:
        remarks = module.processes if module.declared else (language("Not declared"),)
        name = f"{module.code} {module.name}".strip()
        return f"{name} ({'; '.join(remarks)})" if remarks else name

    sentences = [diagram.caption]
    for stage in diagram.stages:
        outside = "" if stage.inside else f" ({language('Outside the system boundary')})"
        sentences.append(f"{stage.name}{outside}: {', '.join(map(describe, stage.modules))}")
    return ". ".join(sentences)

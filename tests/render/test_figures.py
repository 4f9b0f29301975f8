from xml.etree import ElementTree

import pytest

from epdgen.document import structure as s
from epdgen.document.language import Language
from epdgen.render.figures import chart_svg, diagram_svg


def chart(*values, name="Transport"):
    columns = tuple(s.ResultColumn(f"A{at}", f"A{at}", name) for at in range(len(values)))
    texts = tuple("ND" if value is None else f"{value:.2E}" for value in values)
    row = s.ResultRow("GWP", "ef", "Warming", "kg CO2 eq", values, texts)
    return ElementTree.fromstring(chart_svg(s.Chart("Warming", columns, row), Language()))


def spans(drawing):
    return [
        (float(box.get("x")), float(box.get("x")) + float(box.get("width")))
        for box in drawing.findall("{*}rect")
    ]


def test_bars_are_proportional_and_leave_a_common_zero():
    (zero, large), (start, small), (credit, end) = spans(chart(8, 2, -4))
    assert (start, end) == pytest.approx((zero, zero), abs=0.2)
    assert large - zero == pytest.approx(4 * (small - zero), abs=0.6)
    assert large - zero == pytest.approx(2 * (zero - credit), abs=0.6)


def test_what_is_not_declared_has_no_bar_and_is_not_read_as_zero():
    drawing = chart(None, 0.0, 3)
    assert len(spans(drawing)) == 1
    assert drawing.get("role") == "img"
    assert drawing.findtext("{*}title").endswith("A0: ND; A1: 0; A2: 3")


@pytest.mark.parametrize("values", [(), (0.0,), (None,), (1.7e308, -1.7e308), (5e-324, 1e-300)])
def test_bars_stay_inside_the_drawing(values):
    assert [span for span in spans(chart(*values)) if not 0 <= span[0] < span[1] <= 660] == []


def test_names_stay_text():
    assert "<b>&x" in [text.text for text in chart(1, name="<b>&x").findall("{*}text")]


def test_figures_are_in_plain_digits_unless_their_zeros_are_past_counting():
    texts = [text.text for text in chart(12345.6, -0.0012345, 1e-15).findall("{*}text")]
    assert {"12\u202f300", "-0.00123", "1.00E-15"} <= set(texts)


def test_the_boundary_holds_the_declared_modules_and_their_processes_alone():
    supply = s.DiagramModule("A1", "Supply", True, ("Quarrying", "Milling"))
    stages = (
        s.DiagramStage("Product", (supply, s.DiagramModule("A2", "Transport", False))),
        s.DiagramStage("Use", (s.DiagramModule("B1", "Use", False),)),
        s.DiagramStage("Beyond", (s.DiagramModule("D", "Reuse", True),), inside=False),
    )
    drawing = ElementTree.fromstring(diagram_svg(s.Diagram("System", stages), Language()))
    boundary = max(drawing.findall("{*}rect"), key=lambda box: float(box.get("width")))
    foot = float(boundary.get("y")) + float(boundary.get("height"))
    texts = {text.text: float(text.get("y")) < foot for text in drawing.findall("{*}text")}
    assert [texts[name] for name in ("A1", "Quarrying; Milling")] == [True] * 2
    assert [texts[name] for name in ("A2", "B1", "D")] == [False] * 3
    assert drawing.findtext("{*}title") == (
        "System. Product: A1 Supply (Quarrying; Milling), A2 Transport (Not declared). "
        "Use: B1 Use (Not declared). Beyond (Outside the system boundary): D Reuse"
    )

"""The system diagram and the charts, for the page and the PDF.

Text and lines take the surrounding colour and font, so one drawing serves light and dark.
"""

from epdgen.render.figures.chart import chart_drawing, chart_svg, in_plain_digits
from epdgen.render.figures.diagram import diagram_drawing, diagram_svg

__all__ = ["chart_drawing", "chart_svg", "diagram_drawing", "diagram_svg", "in_plain_digits"]

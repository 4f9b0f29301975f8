"""Sets one document: sizes its cover, lays out its pages, proofreads and writes them."""

import math
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from markupsafe import Markup

from epdgen.catalogue.settings import Settings
from epdgen.document.structure import Document, Image
from epdgen.findings import Finding
from epdgen.render.figures import chart_drawing, chart_svg, diagram_drawing, diagram_svg
from epdgen.render.pdf import engine, markup
from epdgen.render.pdf.contents import image_files, results_json
from epdgen.render.pdf.faults import FaultReporter
from epdgen.render.pdf.flow import Entry, Flow
from epdgen.render.pdf.fonts import load_typeface
from epdgen.render.pdf.pagination import paginate
from epdgen.render.pdf.palette import palette_for
from epdgen.render.pdf.tables import Fitter, Gauge, name_key
from epdgen.render.theme import load_theme

# In points.
_PAPER = {"A4": (595.28, 841.89), "Letter": (612.0, 792.0)}
_MARGIN = 48
_COVER_FOOT = 36
_LEAST_PICTURE = 170
_TEXT_MARGINS = 76 + 54  # above and below, as in print.css
_TOLERANCE = 0.75

# In entries. Longer contents take two columns, and the longest list only the main sections.
_SHORTEST_CONTENTS, _LONGEST_COLUMN, _LONGEST_CONTENTS = 5, 12, 44


class Typesetter:
    def __init__(
        self, document: Document, root: Path, settings: Settings, source: str, url: str
    ) -> None:
        language = document.language
        self._document, self._url = document, url
        self._theme = load_theme(root)
        self._faults = FaultReporter(root, source)
        self._findings: set[Finding] = set()
        self._typeface = load_typeface(language.code, root, settings.font, settings.bold_font)
        self._fetcher = engine.Fetcher(root, image_files(document) | {settings.logo} - {""})
        self._width, self._height = _PAPER[settings.paper]
        restyled = (root / "themes/print").is_dir()
        self._fitter = Fitter(
            self._typeface, language, self._width - 2 * _MARGIN, restyled=restyled
        )
        colours = palette_for(settings.colour)
        self._css = self._theme.render(
            "print/print.css",
            colours=colours,
            paper=settings.paper,
            margin=_MARGIN,
            families=Markup(", ".join(f'"{family}"' for family in self._typeface.families)),
        )
        logo = Image(settings.logo, settings.site_name) if settings.logo else None
        self._values = {
            "document": document,
            "t": language,
            "url": url,
            "qr_code": markup.qr_code(url) if url else None,
            "logo": logo,
            "watermark_size": min(110, 520 / max(self._typeface.width(document.watermark), 1)),
            "name_key": name_key,
            "kept_together": markup.kept_together,
            "placed_labels": markup.placed_labels,
            "column_runs": markup.column_runs,
            "text_width": self._fitter.width,
            "diagram_drawing": partial(diagram_drawing, language=language, accent=colours.ink),
            "chart_drawing": partial(
                chart_drawing, language=language, accent=colours.ink, digits=document.numbers.digits
            ),
            "diagram_svg": partial(diagram_svg, language=language, accent=colours.ink),
            "chart_svg": partial(chart_svg, language=language, accent=colours.ink),
        }

    def run(self) -> tuple[bytes, set[Finding]]:
        with engine.logged_messages() as records:
            content = self._set()
        self._findings.update(map(self._faults.refusal, self._fetcher.refused))
        self._findings.update(self._faults.logged(records, self._fetcher.refused))
        return content, self._findings

    def _set(self) -> bytes:
        """The layout ends with this call, before the garbage collector would walk through it."""
        document = self._document
        cover = Flow(self._fitter, "cover")
        text = Flow(replace(self._fitter, turned_width=self._height - 2 * _MARGIN), "text")
        layout = self._lay_out_pages(self._size_cover(cover) | self._arrange(text))
        self._findings.update(self._overruns(layout, [*cover.gauges, *text.gauges]))
        description = document.language("The declaration's results")
        day = document.listing.published or date(1970, 1, 1)
        return engine.write(layout, results_json(document), description, day)

    def _lay_out_pages(self, values: dict[str, object]) -> Any:
        """The quick way to number the contents stands only if the numbers meet their titles."""
        if not (self._fitter.restyled or values["overleaf"]):
            layout = self._lay_out(trial=False, numbers_in_margin=True, **values)
            anchors = engine.anchors(layout)
            titles, numbers = (
                anchors.get(f"{name}_end", (0, 0, 0)) for name in ("contents", "numbers")
            )
            if math.dist(titles, numbers) < _TOLERANCE:
                return layout
        return self._lay_out(trial=False, numbers_in_margin=False, **values)

    def _size_cover(self, flow: Flow) -> dict[str, object]:
        """Sets the cover's text alone on an endless page, and gives the picture what is left."""
        document = self._document
        # A data sheet's cover would be bare.
        stand_in = (document.headline,) if document.headline and not document.cover.image else ()
        blocks = flow.arrange(document.cover.blocks or stand_in)
        trial = self._lay_out(trial=True, cover_blocks=blocks, overleaf=(), spare=0)
        anchors = engine.anchors(trial)
        ends = [
            anchors[name][2] if name in anchors else 0
            for name in (f"cover_{count}" for count in range(len(blocks) + 1))
        ]
        room = self._height - _COVER_FOOT - 2
        # A certificate's picture has a fixed size, and is among what was measured.
        picture = _LEAST_PICTURE if document.cover.image and not document.certificate else 0
        # What belongs on the cover stays there, at the cost of the picture's size.
        if ends[-1] + picture / 2 <= room:
            kept = len(blocks)
        else:
            kept = max(sum(end + picture <= room for end in ends) - 1, 0)
        if document.certificate and kept < len(blocks):
            self._findings.add(self._faults.long_certificate())
        spare = max(room - ends[kept], picture / 2)
        return {"cover_blocks": blocks[:kept], "overleaf": blocks[kept:], "spare": spare}

    def _arrange(self, flow: Flow) -> dict[str, object]:
        sections = flow.arrange(self._document.sections)
        contents = _listed(flow.contents)
        sections, ends_turned = paginate(
            sections, self._fitter.width, self._height - _TEXT_MARGINS, bool(contents)
        )
        return {
            "sections": sections,
            "contents": contents,
            "contents_columns": _in_columns(contents),
            "ends_turned": ends_turned,
        }

    def _overruns(self, layout: Any, gauges: list[Gauge]) -> Iterator[Finding]:
        """Each page's first figure that leaves its column, as a theme's larger type makes it."""
        anchors = engine.anchors(layout)
        overruns: dict[int, str] = {}
        for gauge in gauges:
            start, end = anchors.get(gauge.id), anchors.get(f"{gauge.id}_end")
            if start and end and end[1] - start[1] > gauge.width + _TOLERANCE:
                overruns.setdefault(end[0], gauge.text)
        return (self._faults.overrun(page, text) for page, text in overruns.items())

    def _lay_out(self, **values: object) -> Any:
        html = str(self._theme.render("print/document.html", **self._values, **values))
        for character in self._typeface.lacks(html):
            self._findings.add(self._faults.missing_glyph(character))
            html = html.replace(character, "□")  # PDF/A forbids the font's own empty glyph
        styles = self._css, markup.length_rules(html)
        return engine.lay_out(
            markup.without_gaps(html), styles, self._typeface, self._fetcher, self._url
        )


def _listed(headings: list[Entry]) -> list[Entry]:
    contents = [entry for entry in headings if entry[0] < 2 and entry[1]]
    if len(contents) > _LONGEST_CONTENTS:
        contents = [entry for entry in contents if entry[0] == 0]
    return contents if len(contents) >= _SHORTEST_CONTENTS else []


def _in_columns(contents: list[Entry]) -> list[list[Entry]]:
    """The second column begins with a main section, if one is near the middle."""
    if len(contents) <= _LONGEST_COLUMN:
        return [contents]
    middle = (len(contents) + 1) // 2
    near = (middle + step for step in (0, 1, -1, 2, -2))
    cut = next((index for index in near if contents[index][0] == 0), middle)
    return [contents[:cut], contents[cut:]]

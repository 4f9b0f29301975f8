"""Turns what went wrong in a PDF into findings."""

import logging
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

from epdgen.findings import Finding, Place

_UNDRAWN = ("Failed to load image", "Failed to render SVG")


@dataclass(frozen=True)
class FaultReporter:
    root: Path
    source: str

    def missing_glyph(self, character: str) -> Finding:
        name = unicodedata.name(character, "")
        shown = f"`{character}` " if character.isprintable() else ""
        code = f"U+{ord(character):04X} {name}".strip()
        return Finding(
            self._place(character),
            "pdf-glyph",
            f"No font has the character {shown}({code}); the PDF shows a box in its place.",
            "Remove it, or name a `font` that has it under `extra.epdgen` in mkdocs.yml.",
            "warning",
        )

    def overrun(self, page: int, text: str) -> Finding:
        return Finding(
            self._place(text),
            "pdf-fit",
            f"On page {page} of the PDF, `{text}` does not fit its space.",
            "Shorten it, or undo the change in themes/print/ that makes it wider.",
        )

    def long_certificate(self) -> Finding:
        message = "The certificate does not fit one page of the PDF, and goes on to the next."
        return Finding(Place(self.source), "pdf-fit", message, "Shorten its texts.", "warning")

    def refusal(self, name: str) -> Finding:
        return Finding(
            self._place(name),
            "pdf-image",
            f"The PDF does not read `{name}`: it is not an image of this declaration"
            " inside the catalogue.",
            "Name the image in the source. An SVG must hold all that it draws.",
        )

    def logged(self, records: Iterable[logging.LogRecord], refused: set[str]) -> Iterator[Finding]:
        for record in records:
            template = str(record.msg)
            subject = str(record.args[0]) if isinstance(record.args, tuple) and record.args else ""
            name = unquote(subject.removeprefix("image:"))
            if template.startswith(".notdef"):
                yield self.missing_glyph(subject)
            elif template.startswith(_UNDRAWN) and name not in refused:
                message = f"The image `{name[:200]}` cannot be drawn in the PDF."
                remedy = "Save it again as SVG, PNG or JPEG."
                yield Finding(self._place(name.rpartition("/")[2]), "pdf-image", message, remedy)

    def _place(self, text: str) -> Place:
        """Where the text first stands in the source, if it does."""
        try:
            lines = (self.root / self.source).read_text("utf-8-sig", "replace").split("\n")
        except OSError:
            lines = []
        for number, line in enumerate(lines, 1):
            if text in line:
                return Place(self.source, number, line.index(text) + 1)
        return Place(self.source)

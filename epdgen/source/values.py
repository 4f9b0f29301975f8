"""The kinds of value that fields take, as annotations."""

import re
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Annotated, Any

from epdgen.findings import Place
from epdgen.source.images import Picture, markdown_pictures, read_picture
from epdgen.source.numbers import BadValueError, parse_share, parse_whole
from epdgen.source.shapes import Scalar
from epdgen.source.units import Quantity, parse_quantity


class MarkdownText(str):
    """Prose, with the place that its images are named from."""

    place = Place("")


@dataclass(frozen=True)
class _MarkdownShape(Scalar):
    def read(self, text: str, place: Place, root: Path) -> Any:
        for name in markdown_pictures(text):
            read_picture(root, name, place)
        prose = MarkdownText(text)
        prose.place = place
        return prose


@dataclass(frozen=True)
class _PictureShape(Scalar):
    def read(self, text: str, place: Place, root: Path) -> Any:
        return read_picture(root, text, place)


def measured_in(unit: str) -> Scalar:
    return Scalar(partial(parse_quantity, like=unit), f"2.5 {unit}")


def _address(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s<>\"]+", text.strip(), re.IGNORECASE):
        raise BadValueError(f"`{text}` is not a web address.", "Begin it with https://.")
    return text.strip()


Markdown = Annotated[str, _MarkdownShape(str)]
ImageFile = Annotated[Picture, _PictureShape(str, "product.svg")]
WebAddress = Annotated[str, Scalar(_address, "https://example.com")]
Share = Annotated[float, Scalar(parse_share, "70%")]
Year = Annotated[int, Scalar(parse_whole, "2025")]
Amount = Annotated[Quantity, Scalar(parse_quantity, "2.5 kWh")]
Mass = Annotated[Quantity, measured_in("kg")]
Distance = Annotated[Quantity, measured_in("km")]
Density = Annotated[Quantity, measured_in("kg/m3")]

"""Images that a source names: inside the catalogue, and leading nowhere else."""

import io
import posixpath
import re
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from urllib.parse import unquote
from xml.parsers import expat

from epdgen.findings import Finding, InputError, Place
from epdgen.source.markup import MAX_DEPTH
from epdgen.source.numbers import BadValueError
from epdgen.source.text import locate, read_bytes

MAX_BYTES = 16 * 2**20
MAX_PIXELS = 50_000_000
MAX_BRACKETS = 1000  # in one text; the Markdown parser looks far ahead from each

_RASTERS = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG", ".webp": "WEBP", ".gif": "GIF"}
_EMBEDDED = re.compile(r"#|data:image/(png|jpeg|gif|webp)[;,]")
_STYLE_LINK = re.compile(r"@import|\\|url\(\s*+['\"]?+\s*+(?!#|data:(image/[pjgw]|font/))", re.I)


@dataclass(frozen=True)
class Picture:
    file: str  # relative to the catalogue
    place: Place = field(compare=False)


def beside(place: Place, name: str) -> str:
    """The catalogue's name for a file that is named from the one at `place`."""
    return posixpath.normpath(posixpath.join(posixpath.dirname(place.file), name))


def read_picture(root: Path, name: str, place: Place) -> Picture:
    def refuse(reason: str, remedy: str = "") -> InputError:
        return InputError(Finding(place, "image", f"The image `{name}` {reason}.", remedy))

    if re.match(r"[A-Za-z][\w+.-]*:|//", name):
        raise refuse("is an address, and epdgen uses no network", "Copy it into the catalogue.")
    file = beside(place, name.replace("\\", "/"))
    path = locate(root, file, place)
    suffix = posixpath.splitext(file)[1].lower()
    if suffix != ".svg" and suffix not in _RASTERS:
        raise refuse("is not an SVG, PNG, JPEG, WebP or GIF file")
    content = read_bytes(path, file, MAX_BYTES)
    if fault := _svg_fault(content) if suffix == ".svg" else _raster_fault(content):
        raise refuse(fault, "Export it again as a plain image that stands alone.")
    return Picture(file, place)


def markdown_pictures(text: str) -> list[str]:
    """Every text passes here before it is parsed, so this is also where its limit is kept."""
    if text.count("[") > MAX_BRACKETS:
        message = f"The text has more than the limit of {MAX_BRACKETS} `[`."
        raise BadValueError(message, "Shorten it, or use round brackets.", "limit")
    if "![" not in text:
        return []
    from markdown_it import MarkdownIt

    inline = (token.children or () for token in MarkdownIt("js-default").parse(text))
    images = (token for tokens in inline for token in tokens if token.type == "image")
    return list(dict.fromkeys(unquote(str(image.attrs["src"])) for image in images))


@lru_cache(maxsize=8)  # many declarations show one logo
def _raster_fault(content: bytes) -> str:
    import warnings

    from PIL import Image

    formats, stream = sorted(set(_RASTERS.values())), io.BytesIO(content)
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(stream, formats=formats) as image:
            # Pillow verifies nothing of a JPEG, and WeasyPrint would print half of one.
            if image.format == "JPEG" and content.find(b"\xff\xd9", stream.tell()) < 0:
                return "is cut short"
            large = image.width * image.height > MAX_PIXELS
            if not large:
                image.verify()
    except Image.DecompressionBombError:
        large = True
    except (OSError, SyntaxError, ValueError):
        return "is damaged, or is no image"
    return f"has more than {MAX_PIXELS // 10**6} million pixels" if large else ""


def _require_drawing(open_tags: list[str]) -> None:
    if open_tags[0] != "svg":
        raise ValueError("is not an SVG drawing")
    if len(open_tags) > MAX_DEPTH:
        raise ValueError(f"has elements that nest more than {MAX_DEPTH} deep")


@lru_cache(maxsize=32)
def _svg_fault(content: bytes) -> str:
    open_tags: list[str] = []
    styles: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2].lower()
        open_tags.append(tag)
        _require_drawing(open_tags)
        if tag in ("script", "foreignobject", "set") or any(
            name.lower().startswith("on") or value.endswith("href")
            for name, value in attributes.items()
        ):
            raise ValueError("holds a script or a web page")
        for name, value in attributes.items():
            if name.rpartition(":")[2] in ("href", "src") and not _EMBEDDED.match(value):
                raise ValueError(f"refers to `{value[:60]}`, which is outside it")
            if "(" in value:
                styles.append(f" {value}")

    def declares(*_: object) -> None:
        raise ValueError("declares entities or a style sheet")

    def text(data: str) -> None:
        if "style" in open_tags:
            styles.append(data)

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler = start, text
    parser.EndElementHandler = lambda _: open_tags.pop()
    parser.EntityDeclHandler = parser.ProcessingInstructionHandler = declares
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, LookupError):
        return "is not well-formed SVG"
    except ValueError as error:
        return str(error)
    return "has a style that refers to another file" if _STYLE_LINK.search("".join(styles)) else ""

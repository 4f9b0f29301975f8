"""WeasyPrint, shut in: it sees no font of the machine's, and no file but a document's images.

Only its documented interface is used, and only in this module.
"""

import gc
import logging
import os
import re
from base64 import b64decode, b64encode
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date, datetime, time
from functools import lru_cache
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import unquote, unquote_to_bytes

import weasyprint
from PIL import Image
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from epdgen.render.pdf.fonts import Typeface, fontconfig_rules

_SCHEME = "image:"
_OPTIONS = {"pdf_variant": "pdf/a-3a", "dpi": 300}
_POINTS_PER_PIXEL = 0.75


class Fetcher(URLFetcher):  # type: ignore[misc]
    """Reads the listed files and `data:` addresses, and makes no request."""

    def __init__(self, root: Path, files: set[str]) -> None:
        super().__init__(allowed_protocols=())
        self._root = root.resolve()
        self._files = files
        self.refused: set[str] = set()

    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if url.startswith("data:"):
            kind, _, data = url.partition(",")
            content = unquote_to_bytes(data)
            content = b64decode(content) if kind.endswith(";base64") else content
            return URLFetcherResponse("data:,", _printable(content))
        name = unquote(url.removeprefix(_SCHEME))
        listed = url.startswith(_SCHEME) and name in self._files
        if not listed or not (self._root / name).resolve().is_relative_to(self._root):
            self.refused.add(name)
            raise PermissionError(name)
        return URLFetcherResponse(url, _printable((self._root / name).read_bytes()))


@lru_cache(maxsize=8)
def _fonts(typeface: Typeface) -> FontConfiguration:
    with TemporaryDirectory() as folder:
        rules = Path(folder, "fonts.conf")
        rules.write_text(fontconfig_rules(typeface), "utf-8")
        with _variable("FONTCONFIG_FILE", str(rules)):
            fonts = FontConfiguration()
    for content, weight in zip(typeface.brand, (400, 700), strict=False):
        face = (
            f'@font-face {{ font-family: "{typeface.families[0]}"; font-weight: {weight};'
            f' src: url("data:;base64,{b64encode(content).decode()}") }}'
        )
        weasyprint.CSS(string=face, font_config=fonts, url_fetcher=Fetcher(Path(), set()))
    return fonts


@lru_cache(maxsize=16)
def _stylesheet(css: str) -> weasyprint.CSS:
    return weasyprint.CSS(string=css, url_fetcher=Fetcher(Path(), set()))


def lay_out(
    html: str, styles: Sequence[str], typeface: Typeface, fetcher: Fetcher, url: str
) -> Any:
    html = re.sub(r'(<img\b[^>]*?\ssrc=")(?!data:)', rf"\1{_SCHEME}", html)
    source = weasyprint.HTML(string=html, base_url=url or None, url_fetcher=fetcher)
    return source.render(_fonts(typeface), stylesheets=list(map(_stylesheet, styles)), **_OPTIONS)


def anchors(layout: Any) -> dict[str, tuple[int, float, float]]:
    """Where each element with an `id` begins: its page, from 1, and its x and y in points."""
    return {
        name: (number, place[0] * _POINTS_PER_PIXEL, place[1] * _POINTS_PER_PIXEL)
        for number, page in reversed(list(enumerate(layout.pages, 1)))
        for name, place in page.anchors.items()
    }


def write(layout: Any, results: bytes, description: str, day: date) -> bytes:
    moment = datetime.combine(day, time())
    attachments = [
        weasyprint.Attachment(
            file_obj=BytesIO(results),
            url_fetcher=layout.url_fetcher,
            name="results.json",
            description=description,
            created=moment,
            modified=moment,
            relationship="Data",
        )
    ]
    # fontTools stamps the fonts that it cuts down with the time of day.
    with _variable("SOURCE_DATE_EPOCH", "0"):
        options = {"attachments": attachments if results else None, **_OPTIONS}
        content = layout.write_pdf(finisher=_forbid_interpolation, pdf_identifier=False, **options)
    return _with_identifier(content)


def _forbid_interpolation(_: object, pdf: Any) -> None:
    """PDF/A allows no image to ask for it."""
    for item in pdf.objects:
        extra = getattr(item, "extra", {})
        if "Interpolate" in extra:
            extra["Interpolate"] = "false"


def _with_identifier(content: bytes) -> bytes:
    """PDF/A asks for one. WeasyPrint would write and compress the whole file again to make it.

    It belongs in the dictionary that `startxref` points to (ISO 32000-1, 7.5.8), which is the
    last in the file, so no offset moves.
    """
    last_object = int(content.rpartition(b"startxref")[2].split()[0])
    at = content.index(b"<<", last_object) + 2
    identifier = f"<{sha256(content).hexdigest()[:32]}>"
    return content[:at] + f"/ID [{identifier} {identifier}]".encode() + content[at:]


@contextmanager
def logged_messages() -> Iterator[list[logging.LogRecord]]:
    """Gathers what WeasyPrint would only log, and holds off the garbage collector."""
    records: list[logging.LogRecord] = []

    def keep(record: logging.LogRecord) -> bool:
        records.append(record)
        return False

    logger = logging.getLogger("weasyprint")
    logger.addFilter(keep)
    collecting = gc.isenabled()
    gc.disable()  # it would walk the growing tree of boxes again and again
    try:
        yield records
    finally:
        logger.removeFilter(keep)
        if collecting:
            gc.enable()


@contextmanager
def _variable(name: str, value: str) -> Iterator[None]:
    before = os.environ.get(name)
    os.environ[name] = value
    try:
        yield
    finally:
        if before is None:
            del os.environ[name]
        else:
            os.environ[name] = before


def _printable(content: bytes) -> bytes:
    if content.startswith(b"\xff\xd8"):
        return _as_rgb(content)
    if content.startswith((b"\x89PNG", b"GIF8", b"RIFF")):
        return content
    # A font that an SVG declares would stay in the configuration, for the next document.
    return re.sub(rb"(?i)@font-face", b"@unused-font", content)


def _as_rgb(content: bytes) -> bytes:
    """A print shop's CMYK photograph may not stand in a PDF/A whose colours are sRGB."""
    with Image.open(BytesIO(content)) as image:
        if image.mode != "CMYK":
            return content
        converted = BytesIO()
        image.convert("RGB").save(converted, "JPEG", quality=92, exif=image.getexif())
        return converted.getvalue()

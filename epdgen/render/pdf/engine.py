"""WeasyPrint, shut in: it sees no font of the machine's, and no file but a document's images."""

import gc
import logging
import os
import re
from base64 import b64decode, b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from typing import Any
from urllib.parse import unquote, unquote_to_bytes

import weasyprint
from PIL import Image
from weasyprint.text.ffi import ffi, fontconfig, pangoft2
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcherResponse

from epdgen.render.pdf import reuse, shortcuts
from epdgen.render.pdf.fonts import Typeface, own_files

_SCHEME = "image:"
_OPTIONS = {"pdf_variant": "pdf/a-3a", "dpi": 300}
_FONT_RULES = """<fontconfig><match target="pattern">
<edit name="hinting"><bool>false</bool></edit>
<edit name="family" mode="append" binding="strong">{}</edit>
</match></fontconfig>"""


class Fetcher:
    """Stands in for WeasyPrint's own, and has no means to make a request."""

    _fail_on_errors = False

    def __init__(self, root: Path, files: set[str]) -> None:
        self._root = root.resolve()
        self._files = files
        self.refused: set[str] = set()

    def __call__(self, url: str) -> URLFetcherResponse:
        if url.startswith("data:"):
            kind, _, data = url.partition(",")
            content = unquote_to_bytes(data)
            content = b64decode(content) if kind.endswith(";base64") else content
            return URLFetcherResponse("data:,", _as_rgb(content))
        name = unquote(url.removeprefix(_SCHEME))
        listed = url.startswith(_SCHEME) and name in self._files
        if not listed or not (self._root / name).resolve().is_relative_to(self._root):
            self.refused.add(name)
            raise PermissionError(name)
        return URLFetcherResponse(url, _as_rgb((self._root / name).read_bytes()))


class _Fonts(FontConfiguration):  # type: ignore[misc]
    def __init__(self, typeface: Typeface) -> None:
        with _variable("FONTCONFIG_FILE", str(Path(__file__).with_name("fonts.conf"))):
            super().__init__()
        # Last resorts too for an SVG that names a font we lack.
        families = "".join(f"<string>{family}</string>" for family in typeface.families)
        rules = _FONT_RULES.format(families).encode()
        fontconfig.FcConfigParseAndLoadFromMemory(self._config, rules, True)
        for file in own_files():
            fontconfig.FcConfigAppFontAddFile(self._config, os.fsencode(file))
        pangoft2.pango_fc_font_map_config_changed(ffi.cast("PangoFcFontMap *", self.font_map))
        for content, weight in zip(typeface.brand, (400, 700), strict=False):
            source = [("external", f"data:;base64,{b64encode(content).decode()}")]
            face = {"src": source, "font_family": typeface.families[0], "font_weight": weight}
            super().add_font_face(face, Fetcher(Path(), set()))

    def add_font_face(self, *_: object) -> None:
        """Ignored: a font from one document's SVG would stay for the next document."""


_fonts = lru_cache(maxsize=8)(_Fonts)


@lru_cache(maxsize=16)
def _stylesheet(css: str) -> weasyprint.CSS:
    return weasyprint.CSS(string=css, url_fetcher=Fetcher(Path(), set()))


def lay_out(html: str, css: str, typeface: Typeface, fetcher: Fetcher, url: str) -> Any:
    html = re.sub(r'(<img\b[^>]*?\ssrc=")(?!data:)', rf"\1{_SCHEME}", html)
    source = weasyprint.HTML(string=html, base_url=url or None, url_fetcher=fetcher)
    reuse.spare_unused_defaults(source, html + css)
    layout = source.render(_fonts(typeface), stylesheets=[_stylesheet(css)], **_OPTIONS)
    shortcuts.complete(layout)
    return layout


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
        return bytes(layout.write_pdf(finisher=_finish, **options))


def _finish(_: object, pdf: Any) -> None:
    for item in pdf.objects:
        extra = getattr(item, "extra", {})
        if "Interpolate" in extra:
            extra["Interpolate"] = "false"  # PDF/A forbids it
    reuse.write_once(pdf)


@contextmanager
def session() -> Iterator[list[logging.LogRecord]]:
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
        with reuse.standing_in():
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


def _as_rgb(content: bytes) -> bytes:
    """A print shop's CMYK photograph may not stand in a PDF/A whose colours are sRGB."""
    if not content.startswith(b"\xff\xd8"):
        return content
    with Image.open(BytesIO(content)) as image:
        if image.mode != "CMYK":
            return content
        converted = BytesIO()
        image.convert("RGB").save(converted, "JPEG", quality=92, exif=image.getexif())
        return converted.getvalue()

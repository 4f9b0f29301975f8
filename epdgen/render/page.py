"""A declaration's page, and the files beside it."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from io import BytesIO
from pathlib import Path
from typing import NamedTuple

from epdgen.catalogue.settings import Settings
from epdgen.document.history import Edition
from epdgen.document.structure import (
    Chart,
    Document,
    Image,
    ResultColumn,
    Section,
    main_tables,
)
from epdgen.findings import Finding, InputError, Place
from epdgen.render.entry import Entry, slug
from epdgen.render.figures import chart_svg, diagram_svg
from epdgen.render.pdf.contents import image_files
from epdgen.render.shell import Shell, way_to_root
from epdgen.render.theme import load_theme

_THUMBNAIL = (240, 240)


@dataclass(frozen=True)
class Download:
    file: str
    label: str
    content: bytes


class Bar(NamedTuple):
    """One module of the headline chart. `start` and `length` are percentages of its width."""

    column: ResultColumn
    value: float
    text: str
    start: float
    length: float


def render_page(
    document: Document,
    downloads: Sequence[Download],
    root: Path,
    settings: Settings,
    shell: Shell,
    earlier: Sequence[Edition] = (),
    version: int = 0,
) -> tuple[dict[str, bytes], Entry]:
    """The files of the declaration's folder, by their address in the site, and its entry.

    `version` is the number of one of the `earlier` versions, if the page is of that one.
    """
    thumbnail = _thumbnail(document.cover.image, root) if document.cover.image else {}
    entry = Entry(
        document.listing,
        document.language.code,
        next(iter(thumbnail), ""),
        tuple(download.file for download in downloads),
    )
    folder = f"epd/{document.listing.name}/" + f"v{version}/" * bool(version)
    path = f"{folder}index.html"
    values = {
        "t": document.language,
        "document": replace(document, sections=_anchored(document.sections)),
        "entry": entry,
        "downloads": downloads,
        "earlier": earlier,
        "version": version,
        "address": settings.address(document.listing.name),
        "root": way_to_root(path),
        "bars": _bars(document.headline) if document.headline else [],
        "scaling": _scaling(document),
        "diagram_svg": lambda item: diagram_svg(item, document.language, accent="var(--accent)"),
        "chart_svg": lambda item: chart_svg(item, document.language, accent="var(--accent)"),
    }
    theme = load_theme(root)
    body = theme.render("site/declaration.html", **values)
    head = theme.render("site/declaration-head.html", **values)
    files = {
        "index.html": shell.stamp(path, body, document.listing.product, head),
        "comparison.js": script("declaration", _comparison(document)),
        **thumbnail,
        **{download.file: download.content for download in downloads},
        **{file: (root / file).read_bytes() for file in sorted(image_files(document))},
    }
    return {folder + name: content for name, content in files.items()}, entry


def script(receiver: str, data: object) -> bytes:
    """Data as a script, which unlike JSON a page may load from disk."""
    text = json.dumps(data, separators=(",", ":"), allow_nan=False)
    return f"epdgen.{receiver}({text});\n".encode()


def _thumbnail(image: Image, root: Path) -> dict[str, bytes]:
    """The list shows dozens of products at once, so it gets no full photograph."""
    if image.file.lower().endswith(".svg"):
        return {image.file: (root / image.file).read_bytes()}
    from PIL import Image as Raster
    from PIL import ImageOps

    small = BytesIO()
    try:
        with Raster.open(root / image.file) as picture:
            picture.thumbnail(_THUMBNAIL)
            ImageOps.exif_transpose(picture).convert("RGBA").save(small, "WEBP")
    except (OSError, ValueError) as error:
        message = f"The image cannot be read: {error}."
        raise InputError(Finding(Place(image.file), "image", message, "Export it again.")) from None
    return {"thumbnail.webp": small.getvalue()}


def _anchored(sections: Sequence[Section]) -> tuple[Section, ...]:
    return tuple(replace(part, anchor=part.anchor or slug(part.title)) for part in sections)


def _bars(chart: Chart) -> list[Bar]:
    cells = zip(chart.columns, chart.row.values, chart.row.texts, strict=True)
    declared = [(column, value, text) for column, value, text in cells if value is not None]
    extent = [0.0, *(value for _, value, _ in declared)]
    low = min(extent)
    percent = (max(extent) - low) / 100 or 1
    return [
        Bar(column, value, text, (min(value, 0) - low) / percent, abs(value) / percent)
        for column, value, text in declared
    ]


def _numbers(document: Document) -> dict[str, object]:
    return {**asdict(document.numbers), "mark": document.language.decimal_mark}


def _scaling(document: Document) -> dict[str, object]:
    return {
        "numbers": _numbers(document),
        "unit": document.listing.unit,
        "variants": [dict(variant.coefficients) for variant in document.variants],
    }


def _comparison(document: Document) -> dict[str, object]:
    listing, rules = document.listing, document.comparability
    # What may not be compared is not handed to the page that compares.
    tables = () if rules.refusal else main_tables((*document.cover.blocks, *document.sections))
    return {
        "name": listing.name,
        "product": listing.product,
        "owner": listing.owner,
        "pcr": listing.pcr,
        "pcr_title": listing.pcr_title,
        "unit": listing.unit,
        "status": listing.status,
        "warnings": document.warnings,
        "numbers": _numbers(document),
        "rules": asdict(rules),
        "tables": [
            {
                "columns": [vars(column) for column in table.columns],
                "rows": [
                    (row.indicator, row.method, row.name, row.unit, row.values)
                    for row in table.rows
                ],
            }
            for table in tables
        ],
    }

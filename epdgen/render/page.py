"""A declaration's page, and the files beside it."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from io import BytesIO
from pathlib import Path

from epdgen.catalogue.settings import Settings
from epdgen.document.history import Edition
from epdgen.document.structure import Document, Image, Section, main_tables
from epdgen.findings import Finding, InputError, Place
from epdgen.render.entry import Entry, slug
from epdgen.render.figures import chart_svg, diagram_svg
from epdgen.render.headline import HeadlineSum, bars, headline_sum, scenario_groups
from epdgen.render.pdf.contents import image_files
from epdgen.render.repeats import unit_label, without_repeats
from epdgen.render.shell import Shell, way_to_root
from epdgen.render.theme import load_theme

_THUMBNAIL = (240, 240)
_ACCENT = "var(--accent)"


@dataclass(frozen=True)
class Download:
    file: str
    label: str
    content: bytes  # empty for a link to another page's file


@dataclass(frozen=True)
class LanguageLink:
    code: str
    name: str  # in that language
    link: str  # from this page
    address: str  # on the web, where that is known; else the link


def render_page(
    document: Document,
    downloads: Sequence[Download],
    root: Path,
    settings: Settings,
    shell: Shell,
    earlier: Sequence[Edition] = (),
    version: int = 0,
    languages: Sequence[str] = (),
) -> tuple[dict[str, bytes], Entry]:
    """The files of the declaration's folder, by their address in the site, and its entry.

    `version` is the number of one of the `earlier` versions, if the page is of that one.
    `languages` are all that it has, the original's first; the page of any other is one folder down.
    """
    code = document.language.code
    inner = f"{code}/" if code in languages[1:] else ""
    thumbnail = _thumbnail(document.cover.image, root) if document.cover.image and not inner else {}
    headline = headline_sum(document)
    entry = Entry(
        document.listing,
        document.language.code,
        next(iter(thumbnail), ""),
        tuple(download.file for download in downloads),
    )
    if headline and document.listing.status != "withdrawn":
        label = f"{headline.row.indicator} ({headline.scope})"
        entry = replace(entry, headline_label=label, headline=headline.summary)
    folder = f"epd/{document.listing.name}/"
    if version:
        folder += f"v{version}/"
    folder += inner
    address = settings.address(document.listing.name)
    shown, language = without_repeats(document), document.language
    path = f"{folder}index.html"
    values = {
        "t": language,
        "document": replace(shown, sections=_anchored(shown.sections)),
        "entry": entry,
        "downloads": downloads,
        "earlier": earlier,
        "version": version,
        "address": address and address + (inner if not version else ""),
        "inner": inner,
        "languages": _language_links(languages, inner, "" if version else address),
        "root": way_to_root(path),
        "unit_label": unit_label(document),
        "headline": headline,
        "bars": bars(document),
        "scenarios": scenario_groups(document),
        "scaling": _scaling(document, headline),
        "diagram_svg": partial(diagram_svg, language=language, accent=_ACCENT),
        "chart_svg": partial(
            chart_svg, language=language, accent=_ACCENT, digits=document.numbers.digits
        ),
    }
    theme = load_theme(root)
    body = theme.render("site/declaration.html", **values)
    head = theme.render("site/declaration-head.html", **values)
    files = {
        "index.html": shell.stamp(path, body, document.listing.product, head),
        **thumbnail,
        **{download.file: download.content for download in downloads if download.content},
        **{file: (root / file).read_bytes() for file in sorted(image_files(document))},
    }
    if not inner:
        files["comparison.js"] = script("declaration", _comparison(document))
    return {folder + name: content for name, content in files.items()}, entry


def _language_links(codes: Sequence[str], inner: str, address: str) -> list[LanguageLink]:
    if len(codes) < 2:
        return []
    from epdgen.catalogue.locales import language_name

    links = []
    for code in codes:
        folder = "" if code == codes[0] else f"{code}/"
        link, name = f"{way_to_root(inner)}{folder}index.html", language_name(code, code)
        on_the_web = address + folder if address else link
        links.append(LanguageLink(code, name[:1].upper() + name[1:], link, on_the_web))
    return links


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


def _numbers(document: Document) -> dict[str, object]:
    return {**asdict(document.numbers), "mark": document.language.decimal_mark}


def _scaling(document: Document, headline: HeadlineSum | None) -> dict[str, object]:
    return {
        "numbers": _numbers(document),
        "unit": document.listing.printed_unit,
        "headline": headline
        and {
            "module": headline.column.module,
            "label": headline.scope,
            "unit": headline.row.printed_unit,
            "columns": [vars(column) for column in headline.columns],
            "values": headline.row.values,
        },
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
        "unit": listing.printed_unit,
        "status": listing.status,
        "warnings": document.warnings,
        "numbers": _numbers(document),
        "rules": asdict(rules),
        "tables": [
            {
                "columns": [vars(column) for column in table.columns],
                "rows": [
                    (row.indicator, row.method, row.name, row.printed_unit, row.values)
                    for row in table.rows
                ],
            }
            for table in tables
        ],
    }

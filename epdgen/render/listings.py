"""The pages and files that list declarations."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from epdgen.catalogue.settings import Settings
from epdgen.document.language import load_language
from epdgen.render.entry import Entry, slug
from epdgen.render.frame import ASSETS
from epdgen.render.page import script
from epdgen.render.shell import Frame, way_to_root
from epdgen.render.theme import load_theme

_FIRST_CARDS = 24
_CARDS_A_PAGE = 120


class Group(NamedTuple):
    """The declarations of one manufacturer, or under one PCR."""

    folder: str
    title: str
    filter: dict[str, str]
    entries: list[Entry]


def render_listings(
    entries: Iterable[Entry], root: Path, settings: Settings, frame: Frame
) -> Iterator[tuple[str, bytes]]:
    """Each file's address and content."""
    theme, language = load_theme(root), load_language(settings.language, root)
    ordered = sorted(entries, key=_order)

    def render(template: str, path: str, **values: object) -> Markup:
        return theme.render(f"site/{template}", t=language, root=way_to_root(path), **values)

    def listing(template: str, path: str, **values: object) -> tuple[str, bytes]:
        return path, frame.listings[path].stamp(path, render(template, path, **values))

    current = [entry for entry in _cards(ordered)[:_FIRST_CARDS] if entry.validity == "current"]
    yield listing("home.html", "index.html", entries=current, total=len(ordered))
    owners = _groups(
        ordered, lambda e: (e.owner_folder, e.listing.owner, {"owner": e.listing.owner})
    )
    pcrs = _groups(ordered, lambda e: (e.pcr_folder, e.listing.pcr_title, {"pcr": e.listing.pcr}))
    yield listing("groups.html", "manufacturers/index.html", groups=owners)
    yield listing("groups.html", "pcrs/index.html", groups=pcrs)
    for group in (*owners, *pcrs):
        cards = _cards(group.entries)
        starts = range(0, len(cards), _CARDS_A_PAGE)
        pages = ["index.html", *(f"{number + 1}.html" for number in range(1, len(starts)))]
        for page, start in zip(pages, starts, strict=True):
            path, shown = group.folder + page, cards[start : start + _CARDS_A_PAGE]
            body = render("group.html", path, group=group, entries=shown, pages=pages, page=page)
            yield path, frame.shell.stamp(path, body, group.title)
    path = "compare/index.html"
    yield path, frame.shell.stamp(path, render("compare.html", path), language("Comparison"))

    records = [_record(entry) for entry in ordered]
    yield "catalogue.json", _catalogue(records, settings)
    yield f"{ASSETS}entries.js", script("entries", _search_index(ordered))
    if settings.site_url:
        written = (quote(name) for name in frame.files if name.endswith(".html"))
        addresses = ["", "manufacturers/", "pcrs/", *(set(written) - {"404.html"})]
        addresses += [group.folder for group in (*owners, *pcrs)]
        addresses += [entry.folder for entry in ordered if entry.listing.status != "draft"]
        addresses += [
            f"{entry.folder}{code}/"
            for entry in ordered
            if entry.listing.status != "draft"
            for code in entry.listing.translations
        ]
        sitemap = theme.render("site/sitemap.xml", site=settings.site_url, pages=sorted(addresses))
        yield "sitemap.xml", sitemap.encode()


def _order(entry: Entry) -> tuple[bool, str, str]:
    return entry.validity != "current", entry.listing.product.casefold(), entry.listing.name


def _cards(entries: Sequence[Entry]) -> list[Entry]:
    """The members of a family share one, as far as they share its badges."""
    cards = defaultdict(list)
    for entry in entries:
        listing = entry.listing
        badges = entry.validity, listing.status, listing.illustrative
        cards[(entry.family, *badges) if entry.family else listing.name].append(entry)
    return [
        replace(first, relatives=(first, *others)) if others else first
        for first, *others in cards.values()
    ]


def _groups(
    entries: Sequence[Entry], describe: Callable[[Entry], tuple[str, str, dict[str, str]]]
) -> list[Group]:
    members = defaultdict(list)
    for entry in entries:
        members[describe(entry)[0]].append(entry)
    groups = (Group(*describe(group[0]), group) for group in members.values())
    return sorted(groups, key=lambda group: slug(group.title))


def _record(entry: Entry) -> dict[str, object]:
    """The keys of `catalogue.json` are a promise, so each is named here."""
    listing = entry.listing
    return {
        "name": listing.name,
        "product": listing.product,
        "owner": listing.owner,
        "category": listing.category,
        "regions": listing.regions,
        "pcr": listing.pcr,
        "pcr_title": listing.pcr_title,
        "unit": listing.unit,
        "status": listing.status,
        "validity": entry.validity,
        "registration": listing.registration,
        "published": listing.published and listing.published.isoformat(),
        "valid_until": listing.valid_until and listing.valid_until.isoformat(),
        "verification": listing.verification,
        "illustrative": listing.illustrative,
        "original": listing.original,
        "language": entry.language,
        "family": entry.family,
        "family_title": entry.family_title,
        "page": f"{entry.folder}index.html",
        "image": entry.image and entry.folder + quote(entry.image),
        "downloads": [entry.folder + quote(file) for file in entry.downloads],
    }


def _catalogue(records: Sequence[dict[str, object]], settings: Settings) -> bytes:
    catalogue = {"format": 1, "site_url": settings.site_url, "declarations": records}
    return json.dumps(catalogue, ensure_ascii=False).encode() + b"\n"


def _search_index(entries: Sequence[Entry]) -> dict[str, object]:
    """By column, which halves its size: the keys, and each PCR's long title, stand once."""
    records = [
        _record(entry)
        | {
            "unit": entry.listing.printed_unit,
            "headline_label": entry.headline_label,
            "headline": entry.headline,
        }
        for entry in entries
    ]
    unsearched = ("pcr_title", "verification", "original", "language", "page", "downloads")
    keys = [key for key in records[0] if key not in unsearched] if records else []
    return {
        "keys": keys,
        "rows": [[record[key] for key in keys] for record in records],
        "pcrs": {record["pcr"]: record["pcr_title"] for record in records},
    }

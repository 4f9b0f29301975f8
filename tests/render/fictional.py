"""Documents made by hand, and a site made from them."""

from dataclasses import replace
from datetime import date

from epdgen.catalogue.settings import load_settings
from epdgen.document.language import load_language
from epdgen.document.structure import (
    Chart,
    Cover,
    Document,
    Fact,
    Facts,
    Listing,
    ResultColumn,
    ResultRow,
    ResultTable,
    Section,
)
from epdgen.render.destination import write_files
from epdgen.render.frame import build_frame
from epdgen.render.listings import render_listings
from epdgen.render.page import Download, render_page

LISTING = Listing(
    name="",
    product="",
    owner="Example Safety",
    pcr="masks",
    pcr_title="Rules for masks",
    status="example",
    unit="1 piece",
    category="Masks",
    regions=("Europe",),
    published=date(2025, 1, 1),
    valid_until=date(2030, 1, 1),
)


def document(name, warming=None, *, totals=(), listing=(), language="en", **fields):
    """`warming` is by module or "module/scenario"; `totals` names the parts of the totals."""
    warming, totals, language = warming or {"A1": 1.0}, dict(totals), load_language(language)
    columns = tuple(
        ResultColumn(
            code, code, f"Stage {code}", scenario or None, code in totals, totals.get(code, ())
        )
        for code, _, scenario in (key.partition("/") for key in warming)
    )
    texts = tuple("ND" if v is None else language.digits(f"{v:.2E}") for v in warming.values())
    row = ResultRow("GWP", "EF", "Global warming", "kg CO2 eq", tuple(warming.values()), texts)
    table = ResultTable("Impacts", columns, (row,))
    listed = replace(LISTING, **{"name": name, "product": name.title(), **dict(listing)})
    sections = (
        Section("Product", (Facts((Fact("Name", listed.product),)),)),
        Section("Results", (table, replace(table, caption="Per hour", main=False))),
    )
    parts = {
        "cover": Cover("Environmental Product Declaration", None, (), ()),
        "sections": sections,
        "header": (),
        "headline": Chart("Warming by module", columns, row),
    }
    return Document(listed, language, **parts | fields)


def build(root, documents):
    settings = load_settings(root)
    frame, _ = build_frame(root, settings)
    files, entries = dict(frame.files), []
    for each in documents:
        download = Download(f"{each.listing.name}.pdf", "PDF", each.listing.name.encode())
        folder, entry = render_page(each, [download], root, settings, frame.shell)
        files |= folder
        entries.append(entry)
    write_files(root / "site", files | dict(render_listings(entries, root, settings, frame)))
    return root / "site"

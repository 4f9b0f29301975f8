"""Chromium, and a catalogue served under a sub-path on loopback."""

import shutil
import threading
from datetime import date, datetime
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import sync_playwright

from epdgen.document.structure import Comparability, Element, Variant
from epdgen.files import bundled
from tests.render.fictional import build, document

WIDTHS = {"phone": 360, "desktop": 1366}
MAIN = Element("Main system", ("A1", "A2", "A3", "A4", "A5", "B1", "C1"))
REUSABLE = Comparability(
    conditions="The products must perform the same function.",
    elements=(MAIN, Element("Filters", ("B2", "C2")), Element("Hoods", ("B3", "C3"))),
)
SINGLE_USE = Comparability(elements=(MAIN,), single_use=True)
BOARDS = {"pcr": "boards", "pcr_title": "Rules for boards", "owner": "Płyty Example"}


def documents():
    def reusable(name, *values):
        # The systems of PCR 2024:05 Annex C, step 3.
        warming = dict(zip(("A1-A3", "B2", "B3", "C2", "C3"), values, strict=True)) | {"D": -1.0}
        totals = {"A1-A3": ("A1", "A2", "A3")}
        return document(name, warming, totals=totals, comparability=REUSABLE)

    def board(name, thickness="10 mm", **listing):
        rules = Comparability(must_match=(("Thickness", thickness),))
        listing = BOARDS | {"category": "Boards / Gypsum", "regions": ("Asia",)} | listing
        return document(name, {"A1": 2.0, "C4": None}, listing=listing, comparability=rules)

    yield reusable("x", 3.0, 1.5, 0.5, 0.4, 0.1)
    yield reusable("y", 4.0, 1.0, 0.4, 0.5, 0.1)
    yield reusable("z", 2.5, 0.5, 0.2, 0.2, 0.1)
    yield document("once", {"A1-A3": 0.2}, totals={"A1-A3": ("A1",)}, comparability=SINGLE_USE)
    yield document("twice", {"A1-A3": 0.3}, totals={"A1-A3": ("A1",)}, comparability=SINGLE_USE)
    yield board("thin", product="Plâtre board", registration="0089", published=date(2026, 1, 1))
    yield board("slim", product="<script>x</script> {{ 7*7 }}")
    yield board("thick", "20 mm")
    yield board("old", expired=True, valid_until=date(2020, 1, 1))
    yield board("lapsing", valid_until=date(2026, 5, 31))
    yield board("gone", status="withdrawn")
    yield document(
        "fan",
        {"A1": 10.0, "B6": 1.23456, "C4": None, "D": -2.0, "Total": 11.23456},
        totals={"Total": ("A1", "B6")},
        listing={"pcr": "fans", "pcr_title": "Rules for fans", "category": "Fans"},
        variants=(Variant("Large", (("A1", 2.0), ("B6", 3.0))),),
        comparability=Comparability(refusal="The rules for fans allow no comparison."),
        warnings=("This is an unverified example.",),
    )
    ends = {"C4/landfill": 4.0, "C4/recycling": 0.5, "D/landfill": 0.0, "D/recycling": -30.0}
    yield document("slab", {"A1-A3": 120.0, **ends}, listing={"status": "withdrawn"})
    yield document("masque", {"A1": 1.5}, language="fr")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("catalogue")
    shutil.copytree(bundled("content"), root / "content")
    shutil.copy(bundled("mkdocs.yml"), root)
    return build(root, documents())


@pytest.fixture(scope="session")
def host(tmp_path_factory):
    """The address of the folder that holds every test's files."""

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    base = tmp_path_factory.getbasetemp()
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=base)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield lambda folder: f"http://127.0.0.1:{server.server_port}/{folder.relative_to(base)}/"
        server.shutdown()


# Not for the session: while Playwright runs, no other test could fork or run an event loop.
@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    assert program, "These tests need Chromium on the PATH; scripts/setup installs it."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def visit(browser, site, host):
    """Opens a page. The test fails on any console error, and any request beyond the site."""
    faults, contexts = [], []

    def open_page(path, width="desktop", base=None, **options):
        base = base or host(site)
        context = browser.new_context(viewport={"width": WIDTHS[width], "height": 800}, **options)
        contexts.append(context)
        context.clock.set_fixed_time(datetime(2026, 6, 1, 12))
        page = context.new_page()
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        own = (base, "blob:", "data:")
        page.on("request", lambda sent: sent.url.startswith(own) or faults.append(sent.url))
        page.goto(base + path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture(params=WIDTHS)
def width(request):
    return request.param

from dataclasses import replace

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from epdgen.catalogue.settings import Settings
from epdgen.render.destination import write_files
from epdgen.render.entry import Entry
from epdgen.render.frame import build_frame
from epdgen.render.listings import render_listings
from tests.render.fictional import LISTING

HOSTILE = "<script>x</script> {{ 7*7 }}"


def titles(page):
    return expect(page.locator("#cards h2"))


def flaws(page):
    too_wide = page.evaluate("document.documentElement.scrollWidth > innerWidth")
    violations = Axe().run(page).response["violations"]
    serious = (found for found in violations if found["impact"] in ("serious", "critical"))
    return ["too wide"] * too_wide + [(found["id"], found["nodes"][0]["html"]) for found in serious]


def test_search_and_filters_are_kept_in_the_address(visit, width):
    page = visit("", width)
    page.get_by_role("searchbox").fill("PLATRE 0089")
    titles(page).to_have_text(["Plâtre board"])
    page.get_by_role("searchbox").fill("no such thing")
    expect(page.locator("#nothing")).to_be_visible()
    page.get_by_text("Clear the search").click()
    titles(page).to_have_count(10)

    page.select_option("#owner", "Płyty Example")
    page.select_option("#sort", "published")
    page.reload()
    titles(page).to_have_text(["Plâtre board", HOSTILE, "Thick"])


def test_each_filter_narrows_the_list(visit):
    boards = [HOSTILE, "Plâtre board", "Thick"]
    page = visit("")
    for name, value, found in (
        ("category", "Boards", boards),
        ("region", "Asia", boards),
        ("pcr", "Rules for fans", ["Fan"]),
        ("validity", "Withdrawn", ["Gone", "Slab"]),
        ("validity", "Expired", ["Lapsing", "Old"]),
    ):
        page.select_option(f"#{name}", label=value)
        titles(page).to_have_text(found)
        page.select_option(f"#{name}", "")
    titles(visit("?owner=Nobody")).to_have_count(0)


def test_expired_and_withdrawn_are_hidden_until_asked_for(visit):
    page = visit("?pcr=boards")
    titles(page).to_have_count(3)
    page.get_by_text("Also show expired and withdrawn (3)").click()
    titles(page).to_have_count(6)
    page.get_by_role("link", name="Lapsing").click()
    expect(page.get_by_text("This declaration expired on 31 May 2026.")).to_be_visible()
    expect(visit("epd/thin/").get_by_text("This declaration expired")).to_be_hidden()


def test_it_works_from_disk(visit, site):
    page = visit("index.html", base=f"{site.as_uri()}/")
    page.get_by_role("searchbox").fill("board")
    page.get_by_label("Compare: Plâtre board").check()
    page.get_by_label(f"Compare: {HOSTILE}").check()
    page.get_by_role("link", name="Compare side by side").click()
    expect(page.locator(".compared .value")).to_have_text(["2.00E+00", "2.00E+00"])
    page.get_by_role("link", name=HOSTILE).click()
    expect(page.locator("h1")).to_have_text(HOSTILE)
    page.locator(".md-tabs").get_by_text("How to read an EPD").click()
    expect(page.locator("h1")).to_have_text("How to read an EPD")


def test_without_scripts_a_withdrawn_declaration_is_still_reached(visit):
    page = visit("", java_script_enabled=False)
    expect(page.get_by_role("searchbox")).to_be_hidden()
    page.locator("noscript a").click()
    page.get_by_role("link", name="Płyty Example").click()
    page.locator("summary").click()
    page.get_by_role("link", name="Gone").click()
    expect(page.locator("table[data-main].results")).to_contain_text("2.00E+00")


def test_ten_thousand_entries_are_searched_but_not_all_drawn(visit, host, tmp_path):
    entries = (
        Entry(replace(LISTING, name=f"n{n}", product=f"Board {n}"), "en") for n in range(10_000)
    )
    frame, _ = build_frame(tmp_path, Settings())
    write_files(tmp_path, frame.files | dict(render_listings(entries, tmp_path, Settings(), frame)))
    page = visit("", "phone", base=host(tmp_path))
    expect(page.locator("#tally")).to_have_text("Declarations: 10000 of 10000")
    page.get_by_text("Show more").click()
    titles(page).to_have_text([f"Board {n}" for n in range(48)])
    page.get_by_role("searchbox").fill("9876")
    titles(page).to_have_text(["Board 9876"])
    static = "".join(path.read_text() for path in tmp_path.glob("manufacturers/*/*.html"))
    assert static.count('href="../../epd/n') == 10_000


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_pages_are_accessible_and_fit_the_screen(visit, host, site, width, scheme):
    scenario = "&reference=1&lifespan-0=1&count-0-0=1&count-0-1=1&uses-1=2"
    page = visit("", width, color_scheme=scheme, reduced_motion="reduce")
    for path in (
        "?validity=all&compare=x&compare=y",
        "epd/fan/?quantity=2",
        f"compare/?epd=x&epd=once{scenario}",
        "pcrs/boards/",
        "reading.html",
    ):
        page.goto(host(site) + path)
        if path.startswith("compare"):
            page.check("#agreed")
        expect(page.locator("body")).to_have_attribute(
            "data-md-color-scheme", "slate" if scheme == "dark" else "default"
        )
        assert flaws(page) == [], path


def test_a_full_size_example_is_accessible_too(visit, host, workshop):
    workshop.example("full-mask")
    assert workshop.run("build", "--no-pdf", "--drafts").exit_code == 0
    page = visit("epd/full-mask/", "phone", host(workshop.root / "site"), color_scheme="dark")
    assert flaws(page) == []

from dataclasses import replace

from playwright.sync_api import expect

from epdgen.catalogue.settings import Settings
from epdgen.render.destination import write_files
from epdgen.render.entry import Entry
from epdgen.render.frame import build_frame
from epdgen.render.listings import render_listings
from tests.render.browser.test_catalogue import flaws
from tests.render.fictional import LISTING


def test_a_family_is_one_card_whose_picker_chooses_the_member(visit, host, tmp_path):
    entries = [
        Entry(
            replace(LISTING, name=f"wp-{size}", product=f"Wall panel {size}"),
            "en",
            headline_label="GWP",
            headline=f"{size} kg",
            family="walls",
            family_title="Walls",
        )
        for size in (90, 120, 200)
    ]
    frame, _ = build_frame(tmp_path, Settings())
    write_files(tmp_path, frame.files | dict(render_listings(entries, tmp_path, Settings(), frame)))
    page = visit("", "phone", base=host(tmp_path))
    expect(page.locator("#cards h2")).to_have_text(["Walls"])
    page.locator("#cards select").select_option(label="panel 200")
    expect(page.locator("#cards .figure dd")).to_have_text("200 kg")
    expect(page.locator("#cards h2 a")).to_have_attribute("href", "epd/wp-200/index.html")
    page.locator("#cards input").check()
    expect(page.locator("#tray li")).to_have_text(["Wall panel 200"])
    assert flaws(page) == []
    page.get_by_role("searchbox").fill("120")
    expect(page.locator("#cards h2")).to_have_text(["Wall panel 120"])

import json
import re
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import pytest
from PIL import Image as Raster

from epdgen.document.structure import Cover, Image
from epdgen.render.entry import slug
from epdgen.render.shell import BODY
from tests.render.fictional import build, document

HOSTILE = f'</script><b>"x" {{{{ 7*7 }}}} {BODY}'


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("listings")
    (root / "mkdocs.yml").write_text("site_url: https://example.com/epds")
    texts = dict.fromkeys(("product", "owner", "unit", "pcr_title", "registration"), HOSTILE)
    return build(
        root, [document("mask", listing={"expired": True}), document("a #1", listing=texts)]
    )


def test_catalogue_json_lists_every_declaration(site):
    hostile, mask = json.loads((site / "catalogue.json").read_text())["declarations"]
    assert (hostile["product"], hostile["page"]) == (HOSTILE, "epd/a%20%231/index.html")
    assert mask == {
        "name": "mask",
        "product": "Mask",
        "owner": "Example Safety",
        "category": "Masks",
        "regions": ["Europe"],
        "pcr": "masks",
        "pcr_title": "Rules for masks",
        "unit": "1 piece",
        "status": "example",
        "validity": "expired",
        "registration": "",
        "published": "2025-01-01",
        "valid_until": "2030-01-01",
        "verification": "",
        "illustrative": False,
        "original": "",
        "language": "en",
        "family": "",
        "family_title": "",
        "page": "epd/mask/index.html",
        "image": "",
        "downloads": ["epd/mask/mask.pdf"],
    }


def test_the_sitemap_and_structured_data_name_the_page(site):
    addresses = [found.text for found in ElementTree.parse(site / "sitemap.xml").iterfind("*/*")]
    assert "https://example.com/epds/epd/mask/" in addresses
    page = (site / "epd/a #1/index.html").read_text()
    data = json.loads(re.search(r'ld\+json">(.*?)</script>', page)[1])
    assert (data["creator"]["name"], data["expires"]) == (HOSTILE, "2030-01-01")
    assert data["url"] == "https://example.com/epds/epd/a%20%231/"


def test_every_link_leads_to_a_file_and_no_text_becomes_markup(site):
    for page in set(site.rglob("*.html")) - {site / "404.html"}:
        html = page.read_text()
        assert '<b>"x"' not in html
        assert "<b>&#34;x" not in html
        for link in re.findall(r'(?:href|src)="([^"#]+)', html):
            if not link.startswith("https://example.com/epds/"):
                assert (page.parent / unquote(urlsplit(link).path)).is_file(), (page, link)


def test_the_list_gets_a_thumbnail_and_the_page_the_photograph(tmp_path):
    Raster.new("RGB", (2400, 1200)).save(tmp_path / "a photo.jpg")
    cover = Cover("EPD", Image("a photo.jpg", "Mask"), (), ())
    site = build(tmp_path, [document("mask", cover=cover)])
    (entry,) = json.loads((site / "catalogue.json").read_text())["declarations"]
    assert Raster.open(site / entry["image"]).size == (240, 120)
    assert 'src="a%20photo.jpg"' in (site / entry["page"]).read_text()
    assert Raster.open(site / "epd/mask/a photo.jpg").size == (2400, 1200)


def test_names_in_other_scripts_get_folders_of_their_own():
    assert slug("Société Générale, S.A.") == "societe-generale-s-a"
    folders = {slug(name) for name in ("石膏 Ltd", "한국 Ltd", "Ltd", "..", "")}
    assert len(folders) == 5
    assert all(re.fullmatch("[a-z0-9-]+", folder) for folder in folders)

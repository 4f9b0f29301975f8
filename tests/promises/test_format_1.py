"""format-1/ is a catalogue as the first release saved it. Its files are never edited."""

import json
import shutil
from pathlib import Path

import pytest

from epdgen.catalogue.folder import CatalogueFolder
from tests.promises.names import RELEASED, names

FROZEN = Path(__file__).with_name("format-1")
PACKS = {
    "iepd-2024-05", "pep-psr-0008", "astm-sfrm", "kr-edp-2002-130", "ul-9004", "en15804-a2",
    "en15804-a1", "iso14025", "example-tiles",
}  # fmt: skip


@pytest.fixture
def frozen(workshop):
    shutil.rmtree(workshop.root)
    shutil.copytree(FROZEN, workshop.root)
    return workshop


def test_its_sources_open_and_give_their_recorded_results(frozen):
    catalogue = CatalogueFolder(frozen.root)
    assert {catalogue.load(file).pack.id for file in catalogue.files} == PACKS
    run = frozen.run("check", "--format", "json", "--as-of", "2026-06-01")
    assert run.exit_code == 0, run.stdout
    findings = json.loads(run.stdout)["findings"]
    drifts = [item["message"] for item in findings if item["rule"] == "recorded-results"]
    assert [text for text in drifts if "docs/upgrading.md" not in text] == []


def test_its_published_versions_keep_their_addresses_and_numbers(frozen):
    assert frozen.run("build", "--no-pdf", "--as-of", "2026-06-01").exit_code == 0
    folder = frozen.root / "site/epd/brick"
    # 4 from the clay, 2 from its transport, and 0.24 for each of 600 and then 580 kWh.
    assert "1.50E+02" in (folder / "v1/index.html").read_text(encoding="utf-8")
    assert "1.45E+02" in (folder / "index.html").read_text(encoding="utf-8")


def test_no_released_name_is_gone():
    now = names()
    released = json.loads(RELEASED.read_text())
    gone = {key: set(words) - set(now.get(key, ())) for key, words in released.items()}
    assert {key: words for key, words in gone.items() if words} == {}

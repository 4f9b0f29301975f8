"""The manual's example of a catalogue's own pack."""

import json
import re

import pytest

from tests.workshop import REPOSITORY, words

SOURCE = "declarations/tile.yaml"


@pytest.fixture
def manual(workshop):
    page = (REPOSITORY / "docs/writing-a-pack.md").read_text(encoding="utf-8")
    for file, text in re.findall(r'```yaml title="(.+?)"\n(.*?)```', page, re.DOTALL):
        workshop.write(file, text)
    return workshop


def test_it_checks_calculates_and_builds(manual):
    assert manual.findings(SOURCE) == []
    assert manual.results(SOURCE, "GWP")["A4"] == pytest.approx(0.02 * 500 * 0.1)
    document = manual.document(SOURCE)
    assert [section.anchor for section in document.sections][1:3] == ["product", "wear"]
    assert "Wear class: Light traffic\nThe class holds for Tile T-1 when" in words(document)
    manual.write("mkdocs.yml", "site_name: Tiles\n")
    assert manual.run("build", "--drafts", "--no-pdf").exit_code == 0
    assert "Light traffic" in (manual.root / "site/epd/tile/index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("changes", "clause"),
    [
        ({"details.wear_class": None}, "4.2"),
        ({"details.wear_class": "heavy"}, "4.3"),
        ({"distribution": None}, "5.1"),
        ({"product.mass": "20.4 kg"}, "5.2"),
    ],
)
def test_its_rules_cite_its_clauses(manual, changes, clause):
    found = manual.assess(manual.change(SOURCE, changes)).findings
    assert [(item.severity, item.clause) for item in found] == [("error", f"Tiles PCR §{clause}")]


def test_its_register_is_listed(manual):
    rows = [
        "id clause force kind requirement",
        "TILE-1 4.2 shall check A",
        "TILE-2 6 shall judge B",
    ]
    manual.write("pcrs/example-tiles/register.tsv", "\n".join(rows).replace(" ", "\t"))
    listed = json.loads(manual.run("rules", "example-tiles", "--format", "json").stdout)
    assert [(row["id"], row["by"]) for row in listed["requirements"]] == [
        ("TILE-1", "rule"),
        ("TILE-2", "verifier"),
    ]


@pytest.mark.parametrize("standard", ["en15804-a1", "en15804-a2"])
def test_a_detail_keeps_its_meaning_where_a_built_in_pack_has_taken_its_name(workshop, standard):
    details = {"electricity": {"help": "The mix."}, "study_period": {"help": "As a text."}}
    section = {"title": "Power", "facts": [{"label": "Mix", "value": "{details.electricity}"}]}
    pack = {"format": 1, "extends": standard, "details": details, "sections": {"power": section}}
    workshop.write("pcrs/mine/pack.yaml", pack | {"indicators": {"impacts": {"required": None}}})
    typed = {"electricity": "Nordic", "study_period": "Spring"}
    file = workshop.example("plasterboard", {"pcr": "mine", "details": typed})
    assert [rule for rule in workshop.findings(file) if rule[-1] != "?"] == []
    assert "Mix: Nordic" in words(workshop.document(file))

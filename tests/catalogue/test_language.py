import re
from datetime import date

import pytest

from epdgen.catalogue.language import SLOT
from epdgen.document.language import load_language
from epdgen.document.structure import ResultTable, Statement
from tests.catalogue.labels import labels, notices
from tests.packs.iepd_2024_05.cases import FRENCH
from tests.workshop import blocks, words

NOTICE = "Comparisons of EPDs of different"


def test_french_has_every_label():
    """`python -m tests.catalogue.labels` lists those to add to fr.yaml."""
    assert {"Valid until", "Filters", "Acidification potential"} < (wanted := labels())
    assert wanted - set(load_language("fr").labels) == set()


def test_no_notice_that_a_pcr_prescribes_is_translated_by_us(shared):
    def letters(text):
        return re.sub(r"\W", "", text.lower())

    pcrs = letters("".join(path.read_text("utf-8") for path in shared.glob("pcr/*.txt")))
    longest = {notice: letters(max(SLOT.split(notice)[::2], key=len)) for notice in notices()}
    prescribed = {notice for notice, text in longest.items() if len(text) > 60 and text in pcrs}
    assert any(notice.startswith(NOTICE) for notice in prescribed)
    assert prescribed & set(load_language("fr").labels) == set()


def test_dates_follow_the_language():
    day = date(2025, 8, 3)
    assert load_language("en").date(day) == "3 August 2025"
    assert load_language("fr-CA").date(day) == "3 août 2025"


def test_a_french_respirator_keeps_iso_dates_and_the_english_notice(workshop):
    file = workshop.example("half-mask", FRENCH)
    document = workshop.document(file)
    assert "Date de publication: 2026-03-02" in words(document)
    assert "Unité déclarée: 1 appareil" in words(document)
    assert re.fullmatch(r"\d,\d\dE.\d\d", next(blocks(document, ResultTable)).rows[0].texts[0])
    english = [item.language for item in blocks(document, Statement) if NOTICE in item.text]
    assert english == ["en"]

    workshop.change(file, {"notices": {NOTICE: "Texte officiel {product.name}"}})
    assert workshop.findings(file) == ["in-english?"]
    assert Statement("Texte officiel {product.name}", "fr") in blocks(workshop.document(file))
    assert NOTICE not in words(workshop.document(file))


@pytest.mark.parametrize("openings", [["Nothing begins so"], [NOTICE, f"{NOTICE} respiratory"]])
def test_a_translation_that_would_be_dropped_is_an_error(workshop, openings):
    file = workshop.example("half-mask", {"notices": dict.fromkeys(openings, "Texte")})
    assert workshop.findings(file) == ["notice-translation"]


def test_a_catalogue_adds_a_language_with_one_file(workshop):
    file = workshop.example("plasterboard", {"language": "de"})
    assert workshop.findings(file) == ["language"]
    german = {"decimal_mark": ",", "date_format": "{dd}.{mm}.{year}"}
    workshop.write("languages/de.yaml", {"format": 1, **german, "labels": {"Unit": "Einheit"}})
    workshop.write("mkdocs.yml", {"theme": {"language": "de"}})
    assert workshop.run("build", "--no-pdf", "--drafts").exit_code == 0
    assert ">Einheit<" in (workshop.root / "site/epd/plasterboard/index.html").read_text()
    assert ">Einheit<" in (workshop.root / "site/index.html").read_text()
    assert load_language("de", workshop.root).date(date(2025, 8, 3)) == "03.08.2025"


@pytest.mark.parametrize(
    "fault",
    [
        "months: [Januar]",
        "date_format: '{weekday}'",
        "decimal_mark: ;",
        "labels: {Materials: '{materials.0.supplier}'}",
    ],
)
def test_a_fault_in_a_language_is_found_on_its_line(workshop, fault):
    workshop.write("languages/de.yaml", f"format: 1\n{fault}")
    (finding,) = workshop.assess(workshop.example("plasterboard", {"language": "de"})).findings
    assert finding.place[:2] == ("languages/de.yaml", 2)

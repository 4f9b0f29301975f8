import os
import re
import subprocess
import sys
from datetime import date

import pytest

from epdgen.catalogue.language import SLOT, read_language
from epdgen.catalogue.translations.fidelity import changed_numbers
from epdgen.document.language import load_language
from epdgen.document.structure import ResultTable, Statement
from epdgen.findings import Place
from tests.catalogue.labels import labels, notices
from tests.packs.iepd_2024_05.cases import FRENCH
from tests.workshop import REPOSITORY, blocks, plain_yaml, words

NOTICE = "Comparisons of EPDs of different"


@pytest.fixture(scope="module")
def wanted():
    return labels()


@pytest.mark.slow
@pytest.mark.parametrize("code", ["fr", "de"])
def test_a_shipped_language_has_every_label(wanted, code):
    """`python -m tests.catalogue.labels` lists those to add."""
    assert {"Valid until", "Filters", "Acidification potential"} < wanted
    assert wanted - set(load_language(code).labels) == set()


def test_french_and_german_have_the_same_labels_and_keep_their_numbers():
    french, german = (read_language(code, None, Place("")).labels for code in ("fr", "de"))
    assert french.keys() == german.keys()
    pairs = (*french.items(), *german.items())
    copied = {english for english, label in pairs if english == label}
    assert [text for text in copied if re.search(r"\b(the|of|and|per|to|for)\b", text)] == []
    assert [pair for pair in pairs if changed_numbers(*pair, (".", ","))] == []


def test_no_notice_that_a_pcr_prescribes_is_translated_by_us(shared):
    def letters(text):
        return re.sub(r"\W", "", text.lower())

    pcrs = letters("".join(path.read_text("utf-8") for path in shared.glob("pcr/*.txt")))
    longest = {notice: letters(max(SLOT.split(notice)[::2], key=len)) for notice in notices()}
    prescribed = {notice for notice, text in longest.items() if len(text) > 60 and text in pcrs}
    assert any(notice.startswith(NOTICE) for notice in prescribed)
    assert prescribed & {*load_language("fr").labels, *load_language("de").labels} == set()


def test_dates_follow_the_language():
    day = date(2025, 8, 3)
    assert load_language("en").date(day) == "3 August 2025"
    assert load_language("fr-CA").date(day) == "3 août 2025"
    assert load_language("de").date(day) == "3. August 2025"
    assert load_language("de-AT").date(date(2025, 1, 3)) == "3. Jänner 2025"


def test_numbers_follow_the_language():
    assert load_language("de").percent("2.5") == "2,5\xa0%"
    assert load_language("de-CH").digits("2.5") == "2.5"
    assert load_language("fr").counted("{count} years", "1.5") == "1,5 an"
    assert load_language("fr").counted("{count} years", "2.5") == "2,5 ans"


def test_a_language_has_as_many_plurals_as_it_needs(workshop):
    forms = {"{count} years": {"few": "{count} lata", "many": "{count} lat"}}
    workshop.write("languages/pl.yaml", {"format": 1, "plurals": forms})
    polish = load_language("pl", workshop.root)
    counted = [polish.counted("{count} years", count) for count in ("2", "12", "22", "50")]
    assert counted == ["2 lata", "12 lat", "22 lata", "50 lat"]
    assert polish.date(date(2025, 8, 3)) == "3 sierpnia 2025"


@pytest.mark.slow
def test_an_english_check_does_not_import_babel(workshop):
    workshop.example("plasterboard")
    script = (
        "import sys; from epdgen.cli import main; main(['check'], standalone_mode=False); "
        "assert not {'babel', 'epdgen.document.wording'} & set(sys.modules)"
    )
    environment = os.environ | {"PYTHONPATH": str(REPOSITORY)}
    subprocess.run([sys.executable, "-c", script], cwd=workshop.root, env=environment, check=True)


def test_a_french_respirator_keeps_iso_dates_and_the_english_notice(workshop):
    file = workshop.example("half-mask", FRENCH)
    document = workshop.document(file)
    assert "Date de publication: 2026-03-02" in words(document)
    assert "Unité déclarée: 1 appareil" in words(document)
    assert re.fullmatch(r"\d,\d\dE.\d\d", next(blocks(document, ResultTable)).rows[0].texts[0])
    english = [item.language for item in blocks(document, Statement) if NOTICE in item.text]
    assert english == ["en"]
    assert "Aucune traduction officielle" in words(document)

    workshop.change(file, {"english_notices": False})
    assert workshop.findings(file) == ["in-english?", "mixed-languages?"]
    assert "Aucune traduction officielle" not in words(workshop.document(file))
    workshop.change(file, {"english_notices": True})

    workshop.change(file, {"notices": {NOTICE: "Texte officiel {product.name}"}})
    assert workshop.findings(file) == ["in-english?"]
    assert Statement("Texte officiel {product.name}", "fr") in blocks(workshop.document(file))
    assert NOTICE not in words(workshop.document(file))


@pytest.mark.parametrize("openings", [["Nothing begins so"], [NOTICE, f"{NOTICE} respiratory"]])
def test_a_translation_that_would_be_dropped_is_an_error(workshop, openings):
    file = workshop.example("half-mask", {"notices": dict.fromkeys(openings, "Texte")})
    assert workshop.findings(file) == ["notice-translation"]


@pytest.mark.slow
def test_a_catalogue_adds_a_language_with_one_file(workshop):
    file = workshop.example("plasterboard", {"language": "nl"})
    assert workshop.findings(file) == ["language"]
    labelled = {"Unit": "Eenheid", "Sort by": "Sorteren op"}
    dutch = {"decimal_mark": ",", "date_format": "{dd}.{mm}.{year}"}
    workshop.write("languages/nl.yaml", {"format": 1, **dutch, "labels": labelled})
    workshop.write("mkdocs.yml", {"theme": {"language": "nl"}})
    assert set(workshop.findings(file)) == {"mixed-languages?"}
    built = workshop.run("build", "--no-pdf", "--drafts")
    assert built.exit_code == 0
    assert "The page in `nl` has words that stay English" in built.output
    assert ">Eenheid<" in (workshop.root / "site/epd/plasterboard/index.html").read_text()
    assert ">Sorteren op<" in (workshop.root / "site/index.html").read_text()
    assert load_language("nl", workshop.root).date(date(2025, 8, 3)) == "03.08.2025"


def test_the_command_writes_only_the_labels_that_are_used(workshop):
    file = workshop.example("plasterboard", {"language": "pl"})
    assert workshop.run("translate").exit_code == 0
    written = plain_yaml(path := workshop.root / "languages/pl.yaml")
    assert {"Declared unit", "Acidification potential", "Scale to your order"} < {
        *written["labels"]
    }
    assert not {"Exit Devices", "Exhalation valve", "Show more"} & {*written["labels"]}

    typed = path.read_text().replace('"Declared unit":', '# Z normy\n  "Declared unit": Jednostka')
    workshop.write("languages/pl.yaml", typed)
    workshop.example("paver", {"language": "pl"})
    assert workshop.run("translate").exit_code == 0
    assert set(typed.splitlines()) < set(path.read_text().splitlines())

    written = plain_yaml(path)
    assert "few" in written["plurals"]["{count} years"]
    workshop.write("languages/pl.yaml", {"format": 1, "labels": {k: k for k in written["labels"]}})
    assert workshop.findings(file) == []


@pytest.mark.parametrize(
    "fault",
    [
        "months: [Januar]",
        "date_format: '{weekday}'",
        "decimal_mark: ;",
        "plurals: {'{count} years': {several: '{count} Jahre'}}",
        "plurals: {'{count} years': {one: '{product.name}'}}",
        "labels: {Materials: '{materials.0.supplier}'}",
    ],
)
def test_a_fault_in_a_language_is_found_on_its_line(workshop, fault):
    workshop.write("languages/de.yaml", f"format: 1\n{fault}")
    (finding,) = workshop.assess(workshop.example("plasterboard", {"language": "de"})).findings
    assert finding.place[:2] == ("languages/de.yaml", 2)

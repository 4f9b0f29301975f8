"""One declaration in several languages."""

import json
import re
import shutil

import pytest

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.catalogue.translations.fidelity import changed_numbers
from epdgen.document.structure import ResultTable
from tests.families.test_one_declaration import joint
from tests.packs.iepd_2024_05.cases import FRENCH
from tests.review.published import VERIFIED, succeed, with_real_data
from tests.workshop import REPOSITORY, blocks, changed, plain_yaml, words

GERMAN = {"translations": ["de"], "english_notices": True}
MASK = "declarations/respirators/half-mask.de.translation.yaml"
PAVER = "declarations/construction/paver.de.translation.yaml"
PANELS = "declarations/precast/wall-panels"


def translate(workshop):
    """Runs the command, and fills in what is empty with the original between « and »."""
    succeed(workshop, "translate")
    for path in workshop.root.rglob("*.translation.yaml"):
        content = plain_yaml(path)
        for entry in content["texts"].values():
            entry["text"] = entry["text"] or f"«{entry['original'].strip()}»"
        workshop.write(path.relative_to(workshop.root), content)


def retype(workshop, file, where, text):
    content = plain_yaml(workshop.root / file)
    (entry,) = (entry for entry in content["texts"].values() if entry["where"] == where)
    entry["text"] = text
    workshop.write(file, content)


def about_translation(workshop, file):
    return [item for item in workshop.assess(file).findings if item.rule == "translation"]


def german(workshop, file):
    (document,) = workshop.document(file).translations
    return document


@pytest.fixture
def paver(workshop):
    """The example, with its files."""
    for file in (PAVER, "languages/de.yaml", "declarations/construction/paver.results.yaml"):
        workshop.write(file, (REPOSITORY / file).read_text("utf-8"))
    return workshop.example("paver", GERMAN | {"status": "example"})


def test_the_example_has_one_set_of_results_in_two_languages(workshop, paver):
    assert workshop.findings(paver) == []
    assert (
        CatalogueFolder(workshop.root).select([PAVER])
        == CatalogueFolder(workshop.root).files
        == [paver]
    )
    english, translated = workshop.document(paver), german(workshop, paver)
    values = [
        [row.values for table in blocks(each, ResultTable) for row in table.rows]
        for each in (english, translated)
    ]
    assert values[0] == values[1] != []
    assert translated.listing.registration == english.listing.registration
    text = words(translated)
    assert "Deklarierte Einheit: 1 m² Pflaster, 60 mm dick" in text
    assert "Zement | 13,8–20,7 kg" in text
    assert "Betonsteinwerk Exempelby" in text  # from organisations/
    assert "Nur das Original (Englisch)".lower() in text.lower()
    assert not re.search("Cement|Aggregate|block works|Declared|Lorry", text)


@pytest.mark.slow
def test_the_pages_link_to_each_other_and_are_listed_once(workshop, paver):
    workshop.write("mkdocs.yml", {"site_url": "https://epd.example/"})
    succeed(workshop, "build", "--no-pdf")
    site = workshop.root / "site"
    english, translated = (site / f"epd/paver/{at}index.html" for at in ("", "de/"))
    for page in (english, translated):
        html = page.read_text("utf-8")
        assert 'hreflang="en" href="https://epd.example/epd/paver/"' in html
        assert 'hreflang="de" href="https://epd.example/epd/paver/de/"' in html
        links = re.findall(r'<a href="([^"]+)" hreflang', html)
        assert [(page.parent / link).resolve() for link in links] == [english, translated]
        for link in re.findall(r'(?:href|src)="(?!https?:|#|mailto:)([^"#?]+)', html):
            assert (page.parent / link).exists()
    assert "<h1>Betonpflasterstein CP-60</h1>" in translated.read_text("utf-8")
    assert "Betonpflasterstein" not in (site / "index.html").read_text("utf-8")
    assert "epd/paver/de/" in (site / "sitemap.xml").read_text()

    retype(workshop, PAVER, "product.name", "Pflasterstein CP-60")
    succeed(workshop, "build", "--no-pdf")
    assert "<h1>Pflasterstein CP-60</h1>" in translated.read_text("utf-8")


def test_a_missing_file_is_one_finding_for_each_file(workshop, paver):
    (workshop.root / PAVER).unlink()
    (finding,) = workshop.assess(paver).findings
    assert (finding.severity, PAVER in finding.remedy) == ("error", True)
    assert workshop.findings(workshop.change(paver, {"status": "draft"})) == ["translation?"]


def test_a_changed_original_is_found_and_refreshed_without_loss(workshop, paver):
    path = workshop.root / PAVER
    typed = path.read_text("utf-8").replace(
        "    where: study.cut", "    # Geprüft\n    where: study.cut"
    )
    workshop.write(PAVER, typed.replace('ausgelassen."\n', 'ausgelassen."  # so lassen\n'))
    old = "No known material, energy or waste flow is left out."
    workshop.change(paver, {"study.cut_off": old.replace(", ", ",\n")})
    assert workshop.findings(paver) == []

    workshop.change(paver, {"study.cut_off": "Pallets are left out.\n\nSo is oil."})
    for _ in ("before", "after"):
        (finding,) = workshop.assess(paver).findings
        assert (finding.place.file, "older than" in finding.message) == (PAVER, True)
        assert "Kein bekannter Stoff" not in words(german(workshop, paver))
        succeed(workshop, "translate")
    refreshed = path.read_text("utf-8")
    assert all(kept in refreshed for kept in ("# Geprüft", "# so lassen", "Kein bekannter", old))

    workshop.write(PAVER, re.sub(r" +outdated: .*\n", "", refreshed))
    assert workshop.findings(paver) == []


@pytest.mark.parametrize(
    ("original", "translation", "same"),
    [
        ("1,250.5 kg of CO2", "1 250,5 kg CO₂", True),
        ("1,250 kg", "1.250 kg", True),
        ("75% by §4.5.2 and EF 3.1", "75 % nach §4.5.2 und EF 3.1", True),
        ("a 60-mm block on 3 March 2025", "am 3. März 2025 ein 60 mm dicker Stein", True),
        ("0.1% by mass", "0,1 Masse-%", True),
        ("5 in total", "insgesamt 5", True),
        ("1.250 kg", "1.250 kg", False),
        ("1,250 kg", "1,250 kg", False),
        ("60 mm", "60 cm", False),
        ("60 mm", "80 mm", False),
        ("≥ 3.6 MPa", "≤ 3,6 MPa", False),
        ("down to -20 °C", "bis 20 °C", False),
        ("recycled", "zu 100 % recycelt", False),
    ],
)
def test_numbers_are_compared_as_each_language_reads_them(original, translation, same):
    assert (changed_numbers(original, translation, (".", ",")) == "") == same


def test_a_translation_with_another_number_is_refused_and_never_printed(workshop, paver):
    retype(workshop, PAVER, "declared_unit.description", "10 m² Pflaster, 60 mm dick")
    (finding,) = workshop.assess(paver).findings
    assert (finding.place.file, finding.severity) == (PAVER, "error")
    assert "lacks `1 m2`, and has `10 m2`" in finding.message
    assert "10 m²" not in words(german(workshop, paver))
    assert workshop.run("calc", "paver").exit_code == 0


def test_only_public_text_is_asked_for(workshop, paver):
    (workshop.root / PAVER).unlink()
    workshop.change(paver, {"materials.0.supplier": "Hidden Quarry"})
    succeed(workshop, "translate")
    written = (workshop.root / PAVER).read_text("utf-8")
    assert "Additives" in written
    assert not re.search("iron oxide|Hidden|Block machine|sub-bases", written)


def test_a_confidential_name_does_not_leak(workshop):
    file = workshop.example("half-mask", GERMAN | {"materials.1.supplier": "Hidden Works"})
    name = plain_yaml(workshop.root / file)["materials"][0]["name"]
    workshop.change(file, {"materials.0.name": "Zirconium foam", "materials.0.function": name})
    translate(workshop)
    retype(workshop, MASK, "materials.Zirconium foam.name", "Zirkonschaum")
    assert "Zirkonschaum" in words(german(workshop, file))

    workshop.change(file, {"materials.0.confidential": True})
    translate(workshop)
    assert about_translation(workshop, file) == []
    assert not re.search("Zir[ck]on", repr(workshop.document(file)))
    for secret in ("Zirkonschaum", "zirconium  foam", "Hidden Works"):
        retype(workshop, MASK, "study.allocation", f"Der Anteil von {secret}.")
        (finding,) = about_translation(workshop, file)
        assert "confidential" in finding.message
        assert "Der Anteil von" not in repr(workshop.document(file))


def test_a_translation_leaves_a_label_with_the_same_words_alone(workshop):
    file = workshop.example("half-mask", GERMAN | {"materials.0.name": "Material"})
    translate(workshop)
    text = words(german(workshop, file))
    assert re.search(r"\bMaterial \| Masse", text), text
    assert "«Material»" in text


def test_a_text_is_found_where_a_table_gives_it_a_capital(workshop, paver):
    leg = {"mode": "crane truck", "dataset": "paver-lorry", "distance": "100 km"}
    workshop.change(paver, {"distribution": [leg]})
    succeed(workshop, "translate")
    retype(workshop, PAVER, "distribution.1.mode", "kranwagen")
    assert "Kranwagen | 100 km" in words(german(workshop, paver))


def test_two_scenarios_cannot_get_one_name(workshop):
    file = workshop.example("plasterboard", GERMAN)
    text = (workshop.root / file).read_text("utf-8")
    for old, new in (("landfill", "buried"), ("recycling", "reused")):
        text = re.sub(f'(?<="scenario": )"{old}"|"{old}"(?=: "[A-Z])', f'"{new}"', text)
    workshop.write(file, text)
    translate(workshop)
    document = german(workshop, file)
    scenarios = {column.scenario for column in next(blocks(document, ResultTable)).columns}
    assert scenarios == {None, "«buried»", "«reused»"}
    path = workshop.root / "declarations/construction/plasterboard.de.translation.yaml"
    path.write_text(path.read_text("utf-8").replace("«reused»", "«buried»"), "utf-8")
    assert "one name" in about_translation(workshop, file)[0].message


@pytest.mark.parametrize(
    ("code", "rule"), [("en", "translation"), ("../x", "language"), ("it", "language")]
)
def test_a_language_that_cannot_be_added_is_found_in_the_source(workshop, paver, code, rule):
    workshop.change(paver, {"translations": ["de", code]})
    assert [(item.rule, item.place.file) for item in workshop.assess(paver).findings] == [
        (rule, paver)
    ]


@pytest.mark.parametrize("fault", ["texts: [a]", "texts: {name: {text: a}}", "results: {}", "a: ["])
def test_a_faulty_file_is_reported_and_left_as_it_is(workshop, paver, fault):
    workshop.write(PAVER, content := f"format: 1\n{fault}\n")
    assert {item.place.file for item in workshop.assess(paver).findings} == {PAVER}
    assert workshop.run("translate").exit_code == 1
    assert (workshop.root / PAVER).read_text() == content


def test_shared_text_is_translated_once_beside_its_file(workshop):
    workshop.write("shared/study.yaml", {"format": 1, "study": {"allocation": "By mass."}})
    file = workshop.example("half-mask", GERMAN | {"uses": ["study"], "study.allocation": None})
    translate(workshop)
    assert "By mass." not in (workshop.root / MASK).read_text("utf-8")
    retype(workshop, "shared/study.de.translation.yaml", "study.allocation", "Nach *Masse*.")
    assert "<em>Masse</em>" in repr(german(workshop, file))


def test_an_english_translation_meets_the_rule_to_publish_in_english(workshop):
    changes = {key: value for key, value in FRENCH.items() if "english_summary" not in key}
    file = workshop.example("half-mask", changes | {"translations": ["en"]})
    assert workshop.findings(file) == ["translation?"] * 2
    translate(workshop)
    assert workshop.findings(file) == []
    assert "Only the original (French) is binding" in words(german(workshop, file))


def family(workshop, changes):
    source = changed(plain_yaml(REPOSITORY / f"{PANELS}.yaml"), {"status": "draft"} | changes)
    rows = (REPOSITORY / f"{PANELS}.csv").read_text("utf-8").splitlines()
    workshop.write(f"{PANELS}.csv", "\n".join(rows[:3]))
    workshop.write(f"{PANELS}.yaml", source)
    if (REPOSITORY / "shared").is_dir():
        shutil.copytree(REPOSITORY / "shared", workshop.root / "shared", dirs_exist_ok=True)
    return CatalogueFolder(workshop.root).files


def test_the_members_of_a_family_share_its_translation(workshop):
    described = "It is $(thickness in m) thick."
    members = family(workshop, GERMAN | {"product.description": described})
    translate(workshop)
    file = f"{PANELS}.de.translation.yaml"
    assert (workshop.root / file).read_text("utf-8").count(f'"{described}"') == 1
    retype(workshop, file, "product.description", "Sie ist $(thickness in m) dick.")
    for member in members:
        assert about_translation(workshop, member) == []
        thickness = re.search(r"It is (0\.\d+ m) thick", words(workshop.document(member)))[1]
        assert f"Sie ist {thickness.replace('.', ',')} dick." in words(german(workshop, member))

    retype(workshop, file, "product.description", "Sie ist $(2 * thickness in m) dick.")
    assert "differ from the original's" in about_translation(workshop, members[0])[0].message


@pytest.mark.parametrize("form", ["weighted", "conversion-factors"])
def test_a_family_that_is_one_declaration_is_translated_whole(workshop, form):
    file = joint(workshop, form, GERMAN)
    translate(workshop)
    assert about_translation(workshop, file) == []
    assert "«Reinforcing steel»" in words(german(workshop, file))
    assert "«Wall panel" in words(german(workshop, file))


def test_a_calculated_number_is_not_taken_for_the_authors(workshop, paver):
    load = {"name": "Water", "value": "1,255 m"}
    workshop.change(paver, {"product.properties": [load], "details.thickness": "1.255 m"})
    succeed(workshop, "translate")
    retype(workshop, PAVER, "product.properties.Water.value", "1255 m")
    text = words(german(workshop, paver))
    assert "Wasser: 1255 m" in text
    assert "Dicke: 1,255 m" in text


@pytest.mark.slow
def test_a_version_records_each_language_and_a_changed_translation_drifts(workshop):
    with_real_data(workshop)
    file = workshop.example("half-mask", VERIFIED | GERMAN)
    assert workshop.run("publish", "half-mask").exit_code == 1
    translate(workshop)
    retype(workshop, MASK, "study.allocation", "Erste Fassung.")
    succeed(workshop, "publish", "half-mask")
    record = json.loads((workshop.root / "published/half-mask/v1.json").read_text("utf-8"))
    assert [item["language"]["code"] for item in record["document"]["translations"]] == ["de"]

    retype(workshop, MASK, "study.allocation", "Zweite Fassung.")
    (finding,) = workshop.assess(file).findings
    assert (finding.severity, finding.message[:22]) == ("warning", "`translations` changed")
    assert "Erste Fassung." in words(german(workshop, file))

    revise = ("publish", "half-mask", "--revise", "--date", "2026-05-20")
    assert "registration.changes" in workshop.run(*revise).output
    workshop.change(file, {"registration.changes": "The German text was corrected."})
    assert workshop.run(*revise).exit_code == 1
    translate(workshop)
    succeed(workshop, *revise)
    assert workshop.findings(file) == []
    succeed(workshop, "build", "--no-pdf")
    folder = workshop.root / "site/epd/half-mask"
    assert "Zweite Fassung." in (folder / "de/index.html").read_text("utf-8")
    earlier = (folder / "v1/de/index.html").read_text("utf-8")
    assert "Erste Fassung." in earlier
    assert "Dies ist Version 1" in earlier

    reason = {"registration.withdrawal": "A data error.", "registration.withdrawn": "2026-05-25"}
    workshop.change(file, {"status": "withdrawn", **reason})
    assert workshop.findings(file) == ["translation?"]
    translate(workshop)
    assert "«A data error.»" in german(workshop, file).warnings

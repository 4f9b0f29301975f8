import json
import shutil
from dataclasses import replace
from datetime import date

import pytest
from markupsafe import Markup

from epdgen.document.archive import reopen
from epdgen.document.compose import compose_anew
from epdgen.document.structure import Prose, ResultTable
from epdgen.versions.published import read_versions, version_text
from tests.review.published import RUBBER, VERIFIED, published, succeed, with_real_data
from tests.workshop import REPOSITORY, TODAY, blocks, words

RECORD = "published/half-mask/v1.json"
POWER = "processes.0.inputs.0.amount"


def test_the_record_gives_back_the_document_and_is_no_source(workshop):
    file = published(workshop)
    kept, fresh = workshop.document(file), compose_anew(workshop.assess(file).calculation, TODAY)
    assert words(kept) == words(fresh)
    assert list(blocks(kept, ResultTable)) == list(blocks(fresh, ResultTable))
    assert kept.listing == fresh.listing
    assert "Checked 1 declaration: 0 errors, 0 warnings" in succeed(workshop, "check")
    assert workshop.document(file, date(2031, 2, 21)).listing.expired


def test_a_record_of_format_1_opens_for_ever():
    """Never write this file again: it stands for every record that users hold."""
    root = REPOSITORY / "tests/review/format-1"
    (version,) = read_versions(root, "half-mask")
    document = reopen(version, root, "half-mask")
    assert "GWP-total | kg CO2 eq | 1.74E+00 | 2.46E-02" in words(document)
    assert document.listing.valid_until == date(2031, 2, 20)
    assert (root / document.cover.image.file).is_file()


def test_kept_numbers_are_those_of_the_page_and_of_exports(workshop):
    file = published(workshop)
    before, page = workshop.results(file, "GWP-total"), words(workshop.document(file))
    workshop.change(file, {POWER: "0.75 kWh", "product.name": "Renamed"})
    assert workshop.findings(file) == ["recorded-results"]
    workshop.run("calc", file, "--write")
    assert workshop.findings(file) == ["recorded-results"]
    succeed(workshop, "publish", "declarations", "--keep")
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP-total") == before
    assert words(workshop.document(file)) == page
    assert "not published" in workshop.run("export", file, "--format", "csv").stderr
    workshop.change(file, {POWER: "0.76 kWh"})
    assert workshop.findings(file) == ["recorded-results"]


@pytest.mark.parametrize("way", ["--keep", "--revise"])
def test_small_steps_add_up(workshop, way):
    """AP is 0.007096 in all, and the rubber's 0.185 kg add 2.6% for each 0.001 of its own."""
    published(workshop)
    outcomes = []
    for factor in ("0.021", "0.022", "0.023", "0.024"):
        workshop.write("datasets/update.yaml", RUBBER % factor)
        outcomes.append(workshop.run("publish", "half-mask", way).exit_code)
    assert outcomes == [0, 0, 0, 1]


def test_a_change_that_only_epdgen_made_is_named_as_such(workshop):
    file = published(workshop)
    (version,) = read_versions(workshop.root, "half-mask")
    first = version.rows[0]
    lower = replace(first, values={**first.values, "A1": first.values["A1"] - 0.01})
    workshop.write(RECORD, version_text(replace(version, rows=(lower, *version.rows[1:]))))
    (finding,) = workshop.assess(file).findings
    assert finding.message.endswith("Changed since then: epdgen or the rule pack.")


def test_private_text_is_no_change_and_stays_out_of_the_differences(workshop):
    secret = {"materials.1.confidential": "true", "materials.1.function": "Seal"}
    file = published(workshop, secret)
    workshop.change(file, {"report.goal": "Win", "materials.1.supplier": "Acme"})
    assert workshop.findings(file) == []
    workshop.change(file, {"materials.1.mass": "186 g", "materials.0.mass": "224 g"})
    said = succeed(workshop, "publish", "half-mask", "--revise", "--dry-run")
    # The LCA information holds the shares of specific data, which follow the masses.
    assert "Changed sections: LCA information; Content declaration." in said
    assert "These changes were not verified separately." in said
    assert not any(word in said for word in ("ilicone", "Acme"))
    assert len(read_versions(workshop.root, "half-mask")) == 1


def test_own_wording_is_used_once(workshop):
    file = published(workshop)
    own = {"registration.changes": "A new strap.", "registration.revised": "2026-04-01"}
    workshop.change(file, own | {"details.harness": "One strap"})
    succeed(workshop, "publish", "half-mask", "--revise")
    workshop.change(file, {"details.harness": "Three straps"})
    assert workshop.run("publish", "half-mask", "--revise", "--date", "2026-03-31").exit_code == 1
    succeed(workshop, "publish", "half-mask", "--revise", "--date", "2026-05-01")
    _, second, third = read_versions(workshop.root, "half-mask")
    assert (second.date, second.changes) == (date(2026, 4, 1), "A new strap.")
    assert third.changes.startswith("Version 3 replaces version 2 of 2026-04-01.")
    assert "Date of revision: 2026-05-01" in words(workshop.document(file))
    assert workshop.findings(file) == []


@pytest.mark.parametrize(
    ("damage", "said"),
    [
        (lambda text: text.replace("1.74E+00", "1.47E+00"), "changed after it was published"),
        (lambda text: text[:900], "not JSON"),
        (lambda text: "[]", "changed after it was published"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "needs a newer epdgen"),
        (lambda text: "\ufeff" + text.replace("\n", "\r\n"), "0 errors"),
    ],
)
def test_a_damaged_record(workshop, damage, said):
    published(workshop)
    workshop.write(RECORD, damage((workshop.root / RECORD).read_text()))
    assert said in workshop.run("check").output


def test_a_records_html_is_not_trusted(workshop):
    file = published(workshop, {"product.description": "MARK ![A mask](half-mask.svg)"})
    (version,) = read_versions(workshop.root, "half-mask")
    forged = json.dumps(version.document).replace("MARK", "<script>x</script><b onclick=x>b</b>")
    workshop.write(RECORD, version_text(replace(version, document=json.loads(forged))))
    (prose,) = (item for item in blocks(workshop.document(file), Prose) if item.images)
    image = prose.images[0].file
    assert prose.html == Markup(f'<p><b>b</b> <img src="{image}" alt="A mask"></p>\n')
    assert image.startswith("published/half-mask/images/")


def test_what_is_published_cannot_vanish(workshop):
    file = published(workshop)
    workshop.change(file, {"status": "draft"})
    assert workshop.findings(file) == ["stays-published"]
    assert workshop.run("build", "--no-pdf").exit_code == 1
    shutil.move(workshop.root / file, workshop.root / "declarations/respirators/other.yaml")
    assert "`half-mask` is published, but its source is gone" in workshop.run("check").output


@pytest.mark.parametrize(
    ("changes", "said"),
    [({"status": "draft"}, "Its status is `draft`"), ({"verification": None}, "is missing")],
)
def test_only_a_verified_declaration_is_published(workshop, changes, said):
    with_real_data(workshop)
    workshop.change(workshop.example("half-mask", VERIFIED), changes)
    result = workshop.run("publish", "half-mask")
    assert (result.exit_code, said in result.stderr) == (1, True)
    assert not (workshop.root / "published").exists()


def test_a_registration_number_is_used_once(workshop):
    published(workshop)
    other = workshop.example("full-mask", VERIFIED | {"registration.number": "example-0001"})
    for arguments in (["check"], ["check", other], ["publish", other], ["build", "--no-pdf"]):
        result = workshop.run(*arguments)
        assert result.exit_code == 1
        assert "example-0001 belongs to declarations/respirators/half-mask.yaml" in result.output


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        (date(2028, 3, 15), []),
        (date(2028, 3, 16), ["pcr-expires-soon?"]),
        (date(2028, 9, 13), []),
        (date(2031, 2, 20), ["expires-soon?"]),
        (date(2031, 2, 21), ["expired?"]),
    ],
)
def test_warnings_come_180_days_ahead(workshop, day, expected):
    assert workshop.findings(published(workshop), day) == expected


def test_exports_and_other_declarations_take_the_published_numbers(workshop):
    file = published(workshop)
    export = ("export", file, "--format", "csv", "--out", "-")
    part = {"materials.0.dataset": "epd:half-mask@A3"}
    user = workshop.example("full-mask", part)
    before = succeed(workshop, *export), workshop.results(user, "GWP-total")
    assert before[1]["A1"] is not None
    workshop.change(file, {POWER: "0.75 kWh"})
    succeed(workshop, "publish", file, "--keep")
    assert (succeed(workshop, *export), workshop.results(user, "GWP-total")) == before

"""What was verified stays so."""

import json
import shutil

import pytest

import epdgen
from tests.review.panel import (
    CEMENT,
    FILE,
    POWER,
    RECORD,
    RESULTS,
    errors,
    found,
    panel,
    published_panel,
    rewrite_record,
)
from tests.review.published import commit, succeed
from tests.workshop import TODAY, words

REVISE = ("publish", "panel", "--revise", "--date", "2026-09-15")


@pytest.mark.parametrize("status", ["published", "draft", "example", "withdrawn", "imported"])
def test_the_recorded_results_show_that_a_record_is_gone(workshop, status):
    published_panel(workshop)
    shutil.rmtree(workshop.root / "published")
    workshop.change(FILE, {CEMENT: "40 kg", "status": status})
    before = (workshop.root / RESULTS).read_text()
    workshop.run("calc", "panel", "--write")
    assert workshop.run("publish", "panel").exit_code == 1
    assert (workshop.root / RESULTS).read_text() == before
    assert "published-record" in errors(workshop)


@pytest.mark.slow
def test_a_draft_whose_record_is_gone_stops_the_build(workshop):
    published_panel(workshop)
    shutil.rmtree(workshop.root / "published")
    workshop.change(FILE, {"status": "draft"})
    assert "v1.json is gone" in workshop.run("build", "--no-pdf").stderr


def test_the_loss_of_the_latest_version_alone_shows(workshop):
    published_panel(workshop)
    workshop.change(FILE, {"product.name": "Panel"})
    succeed(workshop, *REVISE)
    (workshop.root / "published/panel/v2.json").unlink()
    assert "v2.json is gone" in found(workshop, "published-record")[0].message
    assert workshop.run(*REVISE).exit_code == 1


def test_results_that_are_left_behind_show_that_a_declaration_is_gone(workshop):
    published_panel(workshop)
    shutil.rmtree(workshop.root / "published")
    (workshop.root / FILE).rename(workshop.root / "declarations/other.yaml")
    assert "its source and record are gone" in workshop.run("check").stdout


def test_git_remembers_a_version_of_which_no_file_tells(workshop):
    published_panel(workshop)
    commit(workshop.root)
    shutil.rmtree(workshop.root / "published")
    (workshop.root / RESULTS).unlink()
    workshop.change(FILE, {CEMENT: "40 kg"})
    commit(workshop.root)
    assert "EX-1 was published in commit" in workshop.run("publish", "panel").stderr
    assert workshop.run("calc", "panel", "--write").exit_code == 1
    assert errors(workshop) == ["recorded-results"]
    workshop.change(FILE, {"registration.number": "EX-2"})
    succeed(workshop, "publish", "panel")


@pytest.mark.parametrize(("setting", "severity"), [("false", "warning"), ("true", "error")])
def test_a_setting_requires_a_record(workshop, setting, severity):
    panel(workshop)
    workshop.write("mkdocs.yml", f"extra: {{epdgen: {{require_published_record: {setting}}}}}")
    succeed(workshop, "calc", "panel", "--write")
    findings = epdgen.load(workshop.root).check(as_of=TODAY)
    assert [item.severity for item in findings if item.rule == "recorded-results"] == [severity]
    assert workshop.run("check").exit_code == (severity == "error")
    succeed(workshop, "publish", "panel")
    assert found(workshop, "recorded-results") == []


@pytest.mark.slow
def test_the_setting_reaches_a_build_that_is_cached(workshop):
    panel(workshop)
    succeed(workshop, "calc", "panel", "--write")
    succeed(workshop, "build", "--no-pdf")
    workshop.write("mkdocs.yml", "extra: {epdgen: {require_published_record: true}}")
    with pytest.raises(epdgen.InputError, match="No version of it is on record"):
        epdgen.load(workshop.root).build(pdf=False)


@pytest.mark.parametrize("day", ["2026-02-19", "2026-02-21", "2026-03-02"])
def test_a_report_from_before_the_issue_is_no_new_verification(workshop, day):
    published_panel(workshop)
    commit(workshop.root)
    workshop.change(FILE, {CEMENT: "110 kg", "verification.date": day})
    assert "is no new verification" in workshop.run(*REVISE).stderr
    assert "**1 declaration must be verified again.**" in succeed(workshop, "diff", "HEAD")
    workshop.change(FILE, {"verification.date": "2026-09-01"})
    succeed(workshop, *REVISE)
    assert "**1 declaration needed a new verification and names one.**" in succeed(
        workshop, "diff", "HEAD"
    )


def test_a_record_that_names_such_a_report_does_not_move_the_baseline(workshop):
    published_panel(workshop)
    commit(workshop.root)
    workshop.change(FILE, {CEMENT: "110 kg", "verification.date": "2026-09-01"})
    succeed(workshop, *REVISE)
    rewrite_record(workshop, verified=TODAY.replace(month=2, day=21))
    assert "**1 declaration must be verified again.**" in succeed(workshop, "diff", "HEAD")
    assert "too far from version 1" in found(workshop, "recorded-results")[0].message


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"verification.verifier": "Otto (fictional)"}, "The verifier changes"),
        ({"verification.route": "internal"}, "The verifier changes"),
        ({"registration.published": "2026-09-01"}, "first issue changes from 2026-03-02"),
        ({"registration.valid_until": "2031-01-01"}, "validity moves from 2030-01-01"),
    ],
)
def test_verifier_and_validity_change_only_with_a_new_verification(workshop, changes, said):
    published_panel(workshop, {"registration.valid_until": "2030-01-01"})
    commit(workshop.root)
    workshop.change(FILE, changes)
    assert said in workshop.run(*REVISE).stderr
    (row,) = json.loads(succeed(workshop, "diff", "HEAD", "--format", "json"))["declarations"]
    assert row["reverify"] and said in " ".join(row["reasons"])
    workshop.change(FILE, {"verification.date": "2026-09-01"})
    succeed(workshop, *REVISE)


def test_a_verifiers_address_and_a_shorter_validity_need_none(workshop):
    published_panel(workshop)
    verifier = {"name": "Vera (fictional)", "address": "Elsewhere"}
    workshop.change(
        FILE, {"verification.verifier": verifier, "registration.valid_until": "2029-01-01"}
    )
    succeed(workshop, *REVISE)


def test_a_withdrawn_declaration_comes_from_its_record(workshop):
    published_panel(workshop)
    workshop.change(FILE, {"status": "withdrawn", "registration.withdrawal": "Discontinued."})
    succeed(workshop, "export", "panel", "--format", "csv", "--out", "-")
    before = workshop.document(FILE)
    edits = {"declared_unit": "1 m3", "product.name": "Slab", "registration.number": "EX-9"}
    workshop.change(FILE, edits | {"product.description": "The greenest."})
    assert workshop.document(FILE) == before
    assert "Declared unit: 1 m2" in words(before) and "5.84E+01" in words(before)
    assert "Discontinued." in before.warnings
    assert workshop.run("export", "panel", "--format", "csv", "--out", "-").exit_code == 1


def test_recorded_results_are_not_served_per_another_unit(workshop):
    panel(workshop)
    succeed(workshop, "calc", "panel", "--write")
    for status in ("published", "withdrawn"):
        workshop.change(FILE, {"status": status, "declared_unit": "2 m2"})
        assert errors(workshop) == ["recorded-results"]


def test_what_is_published_does_not_become_an_imported_data_sheet(workshop):
    published_panel(workshop)
    workshop.change(FILE, {"status": "imported"})
    assert errors(workshop) == ["stays-published"]


@pytest.mark.parametrize(
    ("file", "changes", "said"),
    [
        (
            "datasets/plant.yaml",
            {POWER: "990 MWh"},
            "the plant data `works` in datasets/plant.yaml",
        ),
        (
            "datasets/background.yaml",
            {"datasets.cement.results.GWP-fossil": "0.81"},
            "the background data (`cement`)",
        ),
        (
            "datasets/background.yaml",
            {"datasets.power.per": "1.1 kWh"},
            "the background data (`power`)",
        ),
        (FILE, {CEMENT: "69 kg"}, "`materials`"),
    ],
)
def test_a_drift_names_its_origin(workshop, file, changes, said):
    published_panel(workshop)
    workshop.change(file, changes)
    (finding,) = found(workshop, "recorded-results")
    assert finding.message.endswith(f"Changed since then: {said}.")


def test_a_record_of_edition_1_cannot_rule_the_plant_out(workshop):
    published_panel(workshop)
    rewrite_record(workshop, edition=1, typed={}, inputs={}, verified_by="")
    workshop.change("datasets/plant.yaml", {POWER: "990 MWh"})
    (finding,) = found(workshop, "recorded-results")
    assert "the plant data `works` in datasets/plant.yaml, epdgen or" in finding.message
    assert (workshop.root / RECORD).exists() and finding.severity == "error"


def test_another_main_scenario_is_a_change(workshop):
    routes = [{"treatment": "landfill", "scenario": name} for name in ("S1", "S2")]
    published_panel(workshop, {"end_of_life": routes, "scenarios": {"S1": "Near.", "S2": "Far."}})
    workshop.change(FILE, {"scenarios": {"S2": "Far.", "S1": "Near."}})
    assert found(workshop, "recorded-results")[0].message.startswith("`scenarios` changed")


def test_publishing_again_notes_the_version_beside_the_results(workshop):
    published_panel(workshop)
    noted = (workshop.root / RESULTS).read_text()
    workshop.write(RESULTS, noted.replace("published: 1\n", ""))
    succeed(workshop, "publish", "panel")
    assert (workshop.root / RESULTS).read_text() == noted


def test_an_edited_table_of_results_is_named(workshop):
    panel(workshop, {"results": "delivery.csv"})
    indicators = workshop.assess(FILE).calculation.results.indicators
    rows = "".join(f"{item.code},{item.unit},0\n" for item in indicators)
    workshop.write("declarations/delivery.csv", f"Indicator,Unit,A4\n{rows}")
    succeed(workshop, "publish", "panel")
    workshop.write(
        "declarations/delivery.csv", f"Indicator,Unit,A4\n{rows}".replace("FW,m3,0", "FW,m3,1")
    )
    (finding,) = found(workshop, "recorded-results")
    assert finding.message.endswith("Changed since then: the table declarations/delivery.csv.")

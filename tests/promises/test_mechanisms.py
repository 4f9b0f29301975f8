"""A new check only warns on what is published, and a correction leaves its numbers alone."""

from dataclasses import replace

import pytest

from epdgen.versions.published import read_versions
from tests.review.panel import (
    CEMENT,
    FILE,
    RESULTS,
    errors,
    found,
    panel,
    published_panel,
    rewrite_record,
)
from tests.review.published import succeed
from tests.workshop import words

PACK = "format: 1\ntitle: House rules\ncitation: House rules\nextends: en15804-a2\n"
NEW_CHECKS = {
    "required": "required: {product.category: {}}",
    "pcr-in-force": "valid_from: 2026-06-01",
}


def with_new_check(workshop, rule):
    panel(workshop, {"pcr": "house"})
    workshop.write("pcrs/house/pack.yaml", PACK)
    succeed(workshop, "publish", "panel")
    workshop.write("pcrs/house/pack.yaml", PACK + NEW_CHECKS[rule])


def excused(workshop):
    findings = workshop.assess(FILE).findings
    return [item.rule for item in findings if "its next revision must meet this" in item.remedy]


@pytest.mark.parametrize("rule", NEW_CHECKS)
def test_a_new_check_warns_until_the_source_changes(workshop, rule):
    with_new_check(workshop, rule)
    assert excused(workshop) == [rule]
    assert errors(workshop) == []
    workshop.change(FILE, {"product.name": "Panel"})
    assert errors(workshop) == [rule]


def test_a_new_check_hides_no_drift_lets_it_be_kept_and_stops_a_revision(workshop):
    with_new_check(workshop, "required")
    workshop.change("datasets/background.yaml", {"datasets.cement.results.GWP-fossil": "0.81"})
    assert errors(workshop) == ["recorded-results"]
    assert "`product.category` is missing" in workshop.run("publish", "panel", "--revise").stderr
    succeed(workshop, "publish", "panel", "--keep")
    assert errors(workshop) == []


def test_a_calculation_that_is_now_refused_leaves_the_version_served(workshop):
    """The pack comes to require what the calculation reads, so there are no results today."""
    with_new_check(workshop, "required")
    workshop.write("pcrs/house/pack.yaml", PACK + "required: {materials.function: {}}")
    assert set(excused(workshop)) == {"required"} and errors(workshop) == []
    assert workshop.results(FILE, "GWP-total")["A1-A3"] == pytest.approx(58.408)
    assert "58.408" in succeed(workshop, "export", "panel", "--format", "csv", "--out", "-")
    assert workshop.run("calc", "panel").exit_code == 1


def test_a_typing_mistake_and_a_lost_dataset_are_no_new_checks(workshop):
    published_panel(workshop)
    workshop.change(FILE, {"product.nmae": "Panel"})
    assert errors(workshop) != []
    workshop.change(FILE, {"product.nmae": None})
    workshop.change("datasets/background.yaml", {"datasets.cement": None})
    assert "unknown-dataset" in errors(workshop)


@pytest.fixture
def corrected_in_d(monkeypatch):
    def may_have_moved(calculation, indicator, column):
        return column.module == "D"

    monkeypatch.setattr("epdgen.versions.drift.may_have_moved", may_have_moved)


def published_with(workshop, column, edition):
    published_panel(workshop)
    first, *others = read_versions(workshop.root, "panel")[0].rows
    rows = (replace(first, values={**first.values, column: -2.26}), *others)
    rewrite_record(workshop, rows=rows, edition=edition, typed={}, inputs={})


@pytest.mark.usefixtures("corrected_in_d")
def test_a_correction_warns_and_the_published_numbers_stay(workshop):
    published_with(workshop, "D", 1)
    (finding,) = found(workshop, "recorded-results")
    assert finding.severity == "warning" and "docs/upgrading.md" in finding.message
    assert "background" not in finding.message
    assert workshop.results(FILE, "GWP-total")["D"] == -2.26
    assert "The calculation was corrected." in succeed(workshop, "publish", "panel", "--revise")
    assert workshop.results(FILE, "GWP-total")["D"] == 0
    assert found(workshop, "recorded-results") == []


@pytest.mark.usefixtures("corrected_in_d")
@pytest.mark.parametrize(
    ("column", "edition", "changes"), [("C4", 1, {}), ("D", 2, {}), ("D", 1, {CEMENT: "68.1 kg"})]
)
def test_any_other_drift_is_an_error(workshop, column, edition, changes):
    published_with(workshop, column, edition)
    workshop.change(FILE, changes)
    assert errors(workshop) == ["recorded-results"]


@pytest.mark.usefixtures("corrected_in_d")
@pytest.mark.parametrize(
    ("edition", "changes", "severity"),
    [("", {}, "warning"), ("edition: 2\n", {}, "error"), ("", {CEMENT: "69 kg"}, "error")],
)
def test_recorded_results_likewise(workshop, edition, changes, severity):
    panel(workshop, {"status": "example"})
    succeed(workshop, "calc", "panel", "--write")
    text = (workshop.root / RESULTS).read_text().replace("edition: 2\n", edition)
    workshop.write(RESULTS, text.replace(" D: 0", " D: -2.26", 1))
    workshop.change(FILE, changes)
    assert [item.severity for item in found(workshop, "recorded-results")] == [severity]
    assert ("-2.26E+00" in words(workshop.document(FILE))) == (severity == "warning")

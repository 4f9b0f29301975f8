"""What the last release saved builds today, with the numbers that it gave then."""

import csv
import json
import re
import shutil

import pytest

from tests.review.panel import FILE, errors, found, two_plants
from tests.workshop import REPOSITORY, TODAY, plain_yaml

pytestmark = pytest.mark.slow


def opened(workshop, root):
    shutil.rmtree(workshop.root)
    shutil.copytree(root, workshop.root)
    return workshop


def built_numbers(workshop, name):
    """From the site's CSV, by indicator and column."""
    with (workshop.root / f"site/epd/{name}/{name}.csv").open(encoding="utf-8-sig") as file:
        head, *rows = csv.reader(file)
    columns = range(head.index("Unit") + 1, head.index("Per"))
    return {
        (f"{row[0]} ({row[head.index('Method')]})", head[at]): float(row[at])
        for row in rows
        for at in columns
        if row[at] != "ND"
    }


def build(workshop):
    run = workshop.run("build", "--no-pdf", "--jobs", "1", "--as-of", TODAY)
    assert run.exit_code == 0, run.output


def test_its_examples_build_with_their_recorded_numbers(workshop, release_examples):
    builds_as_recorded(workshop, release_examples)


def test_its_examples_print_every_figure_that_their_tables_had(
    workshop, release_examples, run_release
):
    """With those that are derived from the recorded results, such as a PEP's per product."""

    def figures():
        pages = set(workshop.root.glob("site/epd/*/index.html"))
        # Its results by stage stand only in the chart, which is in plain digits.
        pages.remove(workshop.root / "site/epd/air-filter/index.html")
        cell = re.compile(r"<td[^>]*>(-?\d[.,]\d+E[+-]\d+)<")
        return {(page, text) for page in pages for text in cell.findall(page.read_text("utf-8"))}

    run_release(opened(workshop, release_examples).root, "build", "--no-pdf")
    before = figures()
    build(workshop)
    assert len(before) > 1500
    assert before - figures() == set()


def test_the_catalogue_of_format_1_builds_with_its_recorded_numbers(workshop):
    builds_as_recorded(workshop, REPOSITORY / "tests/promises/format-1")


def builds_as_recorded(workshop, root):
    build(opened(workshop, root))
    records = sorted(root.rglob("*.results.yaml"))
    assert len(records) == 8
    for path in records:
        recorded = {
            (indicator, column): float(value)
            for indicator, row in plain_yaml(path)["results"].items()
            for column, value in row.items()
            if column != "unit" and value != "ND"
        }
        name = path.name.removesuffix(".results.yaml")
        assert built_numbers(workshop, name) == pytest.approx(recorded, rel=1e-7, abs=0), name


def test_what_it_published_builds_with_the_published_numbers(workshop, release_published):
    build(opened(workshop, release_published))
    records = sorted(release_published.glob("published/*/v1.json"))
    assert len(records) == 8
    for path in records:
        published = {
            (f"{row['indicator']} ({row['method']})", column): value
            for row in json.loads(path.read_text("utf-8"))["rows"]
            for column, value in row["values"].items()
        }
        name = path.parent.name
        assert built_numbers(workshop, name) == pytest.approx(published, rel=1e-7, abs=0), name


def test_no_source_that_it_published_counts_as_changed(workshop, release_published):
    """A new default of the model or of a pack must not alter the fingerprints of edition 1."""
    run = opened(workshop, release_published).run("check", "--format", "json", "--as-of", TODAY)
    findings = json.loads(run.stdout)["findings"]
    drifts = [item["message"] for item in findings if item["rule"] == "recorded-results"]
    assert [text for text in drifts if "docs/upgrading.md" not in text] == []
    assert run.exit_code == 0, run.stdout


def test_an_edit_to_what_it_published_is_still_an_error(workshop, release_published):
    file = "declarations/respirators/full-mask.yaml"
    opened(workshop, release_published).change(file, {"processes.0.inputs.0.amount": "9 kWh"})
    assert "recorded-results" in workshop.findings(file)


@pytest.mark.parametrize("method", ["weighted", "worst-case"])
def test_an_average_that_it_weighted_by_tonnes_stays_published(workshop, run_release, method):
    """Members now weigh by their declared units, which moves the average's mass and content."""
    masses = {"product.mass": "468 kg", "average.members.1.mass": "500 kg"}
    gravel = {"average.members.1.materials.1.mass": "420 kg"}
    two_plants(workshop, {"status": "published", "average.method": method, **masses, **gravel})
    run_release(workshop.root, "publish", "panel")
    assert errors(workshop) == []
    assert "docs/upgrading.md" in found(workshop, "recorded-results")[0].message
    if method == "weighted":
        # Three quarters of 68 × 0.8 + 400 × 0.003, and a quarter of 80 × 0.8 + 420 × 0.003.
        assert workshop.results(FILE, "GWP-total")["A1"] == pytest.approx(58.015)
    workshop.change(FILE, {"materials.0.mass": "67 kg", "materials.1.mass": "401 kg"})
    assert "recorded-results" in errors(workshop)

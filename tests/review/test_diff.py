import json
import shutil
from dataclasses import replace

import pytest
from markdown_it import MarkdownIt
from markupsafe import Markup

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.review.comment import as_markdown
from epdgen.review.difference import difference
from tests.review.panel import CEMENT, two_plants
from tests.review.published import RUBBER, commit, git, published, succeed
from tests.workshop import TODAY, Workshop, words

POWER = "processes.0.inputs.0.amount"


def rows(workshop, revision="HEAD"):
    return json.loads(succeed(workshop, "diff", revision, "--format", "json"))["declarations"]


def example(workshop):
    file = workshop.example("half-mask", {"status": "example"})
    succeed(workshop, "calc", file, "--write")
    commit(workshop.root)
    return file


def test_what_only_looks_different_is_no_change(workshop):
    file = example(workshop)
    path = workshop.root / file
    source = json.loads(path.read_text())
    source["materials"].reverse()
    path.write_text("# A comment\r\n" + json.dumps(source))
    assert rows(workshop) == []
    assert succeed(workshop, "diff", "HEAD").endswith("No declaration changes.\n")


def test_an_example_is_measured_against_what_was_recorded_before(workshop):
    """Each 0.25 kWh adds 0.175 kg CO2 eq, which is 5.3% of 3.289."""
    file = example(workshop)
    workshop.change(file, {POWER: "0.95 kWh"})
    assert [row["reverify"] for row in rows(workshop)] == [False]
    commit(workshop.root)
    workshop.change(file, {POWER: "1.2 kWh"})
    succeed(workshop, "calc", file, "--write")
    (row,) = rows(workshop)
    assert any(
        "GWP-total over the life cycle goes from 3.289 to 3.639" in r for r in row["reasons"]
    )


def test_causes_part_an_amount_from_its_dataset(workshop):
    file = workshop.example("half-mask")
    commit(workshop.root)
    workshop.write("datasets/update.yaml", RUBBER % "0.03")
    workshop.change(file, {"materials.1.mass": "285 g", "product.mass": "600 g"})
    (row,) = rows(workshop)
    (move,) = (m for m in row["results"] if (m["indicator"], m["module"]) == ("AP", "life cycle"))
    assert {cause["input"]: cause["effect"] for cause in move["causes"]} == {
        "the dataset Silicone rubber": pytest.approx(0.285 * 0.01),
        "Silicone rubber (A1), 185 g → 285 g": pytest.approx(0.1 * 0.02),
    }
    assert row["reverify"] is False  # nothing is published


def test_a_shared_plant_a_rename_and_a_removal(workshop):
    half, full = workshop.example("half-mask"), workshop.example("full-mask")
    commit(workshop.root)
    owner = workshop.change(
        "organisations/example-safety.yaml", {"plants.musterstadt.country": "AT"}
    )
    found = rows(workshop)
    assert [row["name"] for row in found] == ["full-mask", "half-mask"]
    assert [(fact["old"], fact["new"]) for fact in found[0]["facts"]] == [("DE", "AT")]
    assert "Country**: DE → AT (2 declarations)" in succeed(workshop, "diff", "HEAD")
    git(workshop.root, "checkout", "--", owner)
    (workshop.root / full).unlink()
    shutil.move(
        workshop.root / workshop.change(half, {POWER: "1 kWh"}),
        workshop.root / f"{half[:-5]}-2.yaml",
    )
    found = {row["name"]: (row["change"], row["renamed_from"]) for row in rows(workshop)}
    assert found == {"half-mask-2": ("changed", half), "full-mask": ("removed", None)}


def test_a_broken_source_and_findings_that_come_and_go(workshop):
    file = example(workshop)
    workshop.write(file, "format: 1\npcr: [")
    (row,) = rows(workshop)
    assert (row["reverify"], [item["rule"] for item in row["findings"]["gained"]]) == (
        True,
        ["yaml"],
    )
    commit(workshop.root)
    git(workshop.root, "checkout", "HEAD~1", "--", file)
    assert [item["rule"] for item in rows(workshop)[0]["findings"]["lost"]] == ["yaml"]


def test_taking_a_record_away_does_not_reset_the_baseline(workshop):
    published(workshop)
    commit(workshop.root)
    shutil.rmtree(workshop.root / "published")
    workshop.write("datasets/update.yaml", RUBBER % "0.03")
    (row,) = rows(workshop)
    assert (row["reverify"], row["verified_again"], row["record_lost"]) == (True, None, True)
    assert "**The published record of 1 declaration is altered or removed.**" in succeed(
        workshop, "diff", "HEAD"
    )
    assert row["events"] == ["The record of a published version is altered or removed."]


@pytest.mark.parametrize(
    "name", ["<script>x</script>", "a | b", "*x* `y` [z](u) $a$ &amp;", "@all #1 :fire: www.x.org"]
)
def test_a_users_text_stays_text(workshop, name):
    file = workshop.example("half-mask")
    commit(workshop.root)
    workshop.change(file, {"product.name": name, "processes.0.name": name, POWER: "2 kWh"})
    html = MarkdownIt("commonmark").enable("table").render(succeed(workshop, "diff", "HEAD"))
    assert f"Half mask HM-200 → {name}" in Markup(html).striptags()
    assert any(name in Markup(cell).striptags() for cell in html.split("\n") if "<td>" in cell)
    assert not any(mark in html for mark in ("<script", "<a ", "<em>", "@all", "#1"))


def test_500_declarations_fit_a_comment(workshop):
    file = example(workshop)
    workshop.write("datasets/update.yaml", RUBBER % "0.03")
    workshop.change(file, {POWER: "2 kWh", "product.description": "石膏板 " * 5000})
    one = difference(CatalogueFolder(workshop.root), "HEAD", TODAY)
    changes = tuple(replace(one.changes[0], name=f"{'mask' * 25}-{at}") for at in range(500))
    comment = as_markdown(replace(one, changes=changes, total=500))
    assert len(comment.encode()) <= 65_536
    opening = comment[:1500]
    assert "**500 declarations must be verified again.**" in opening
    assert "The dataset Silicone rubber has new values. (500 declarations)" in opening
    assert comment.count("<details") == comment.count("</details>") > 0


def test_a_catalogue_in_a_subfolder_with_ignored_datasets_runs_no_filter(tmp_path):
    workshop = Workshop(tmp_path / "epd")
    file = workshop.example("half-mask")
    workshop.write(".gitignore", "/datasets/\n")
    git(tmp_path, "init")
    commit(workshop.root)
    workshop.write(".gitattributes", "* filter=noisy diff=noisy\n")
    for key in (
        "filter.noisy.smudge",
        "filter.noisy.clean",
        "diff.noisy.textconv",
        "core.fsmonitor",
    ):
        git(tmp_path, "config", key, f"touch {tmp_path}/ran")
    workshop.change(file, {"details.valve": "None"})
    (row,) = rows(workshop)
    assert row["facts"] == [{"what": "Valve", "old": "Silicone flap valve", "new": "None"}]
    assert row["results"] == []
    assert not (tmp_path / "ran").exists()


def test_the_command_offered_for_a_shallow_clone_mends_it(workshop, tmp_path):
    file = workshop.example("half-mask")
    assert "git init" in workshop.run("diff", "HEAD").stderr
    commit(workshop.root)
    workshop.change(file, {POWER: "2 kWh"})
    commit(workshop.root)
    assert workshop.run("diff", "--", "--help").exit_code == 2
    git(tmp_path, "clone", "--depth=1", workshop.root.as_uri(), "clone")
    workshop.root = tmp_path / "clone"
    result = workshop.run("diff", "HEAD~1")
    assert result.exit_code == 2
    git(workshop.root, *result.stderr.partition("Run: git ")[2].splitlines()[0].split())
    assert [row["name"] for row in rows(workshop, "HEAD~1")] == ["half-mask"]


def test_a_shared_unit_process_moves_an_average_through_its_member(workshop):
    plant = {"output": "10 piece", "inputs": [{"dataset": "electricity-de", "amount": "10 kWh"}]}
    workshop.write("datasets/plant.yaml", {"format": "1", "unit_processes": {"plant": plant}})
    workshop.example(
        "half-mask", {"processes.0.inputs": [{"dataset": "plant", "amount": "1 piece"}]}
    )
    source = json.loads((workshop.root / "declarations/respirators/half-mask.yaml").read_text())
    shared = {key: source[key] for key in ("format", "pcr", "status", "owner", "product")}
    members = [
        {"declaration": "half-mask", "production": "1 t"},
        {"declaration": "full-mask", "production": "1 t"},
    ]
    workshop.example("full-mask")
    workshop.write(
        "declarations/respirators/range.yaml",
        shared | {"average": {"method": "weighted", "members": members}},
    )
    commit(workshop.root)
    workshop.change("datasets/plant.yaml", {"unit_processes.plant.inputs.0.amount": "20 kWh"})
    found = {row["name"]: row for row in rows(workshop)}
    assert set(found) == {"half-mask", "range"}
    what = "Unit processes › plant › Inputs › electricity-de › Amount"
    assert found["range"]["facts"] == [{"what": what, "old": "10 kWh", "new": "20 kWh"}]
    assert "Mass balance" in words(workshop.report("declarations/respirators/range.yaml"))
    commit(workshop.root)
    workshop.change("declarations/respirators/half-mask.yaml", {"distribution.0.distance": "1 km"})
    assert {row["name"] for row in rows(workshop)} == {"half-mask", "range"}


def test_a_members_change_is_told_in_typed_masses_and_apart_from_its_weight(workshop):
    areas = {"average.members.0.production": "3000 m2", "average.members.1.production": "1000 m2"}
    file = two_plants(workshop, areas)
    commit(workshop.root)
    workshop.change(file, {f"average.members.1.{CEMENT}": "100 kg"})
    (row,) = rows(workshop)
    (move,) = (
        m for m in row["results"] if (m["indicator"], m["module"]) == ("GWP-total", "life cycle")
    )
    # A quarter of 20 kg, at 0.8 kg CO2 eq each.
    assert move["causes"] == [
        {"input": "Ulm: Cement (A1), 80 kg → 100 kg", "effect": pytest.approx(4)}
    ]
    assert "Per 1 m2, summed over the life cycle" in succeed(workshop, "diff", "HEAD")
    commit(workshop.root)
    workshop.change(file, {"average.members.1.production": "3000 m2"})
    assert [cause["input"] for cause in rows(workshop)[0]["results"][0]["causes"]] == [
        "the members' weights"
    ]


def test_a_shared_plants_change_is_told_once(workshop):
    file = two_plants(workshop)
    shutil.copy(workshop.root / file, workshop.root / "declarations/slab.yaml")
    commit(workshop.root)
    workshop.change("datasets/plant.yaml", {"unit_processes.works.inputs.0.amount": "1860 MWh"})
    said = succeed(workshop, "diff", "HEAD")
    assert said.count("**Unit processes › works") == 1
    assert "930 MWh → 1860 MWh (2 declarations)" in said
    assert "Both figures are life-cycle sums" in said

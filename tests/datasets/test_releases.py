import json
import shutil
import subprocess

import pytest

from tests.calculate.small import DATASETS, PACK, SOURCE
from tests.workshop import changed

HEAD = "UUID;Name (de);Name (en);Bezugsgroesse;Bezugseinheit;Modul;GWP;PERE;PERM;PERT\n"
OLD, NEW = "datasets/obd-2023.csv", "datasets/obd-2024.csv"


@pytest.fixture
def write(workshop):
    workshop.write("datasets/small.yaml", DATASETS)
    workshop.write("pcrs/small/pack.yaml", PACK)
    workshop.write(
        OLD, HEAD + "a1;Harz;Resin;1;kg;A1-A3;3;0;0;0\nb2;Leim;Glue;1;kg;A1-A3;5;0;0;0\n"
    )
    workshop.write(NEW, HEAD + "a1;Harz;Resin;1;kg;A1-A3;4;0;0;0\n")
    base = changed(SOURCE, {"materials.0.dataset": "a1"})
    return lambda changes=None: workshop.write("declarations/a.yaml", changed(base, changes or {}))


def pin(workshop, file):
    workshop.write("datasets/pins.yaml", {"format": 1, "pinned": [file]})


def test_a_source_s_pin_goes_before_the_catalogue_s(workshop, write):
    pin(workshop, OLD)
    assert workshop.findings(write()) == []
    assert workshop.results(write(), "GWP")["A1"] == 4 * 3
    assert workshop.results(write({"pinned": [NEW]}), "GWP")["A1"] == 4 * 4


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        (
            {"materials.+": {"name": "Glue", "mass": "1 g", "dataset": "b2", "transport": []}},
            "unpinned-library",
        ),
        ({"pinned": [NEW], "materials.0.dataset": "b2"}, "pinned-release"),
        ({"pinned": [OLD, NEW]}, "pinned-release"),
        ({"pinned": [OLD, "datasets/obd.csv"]}, "pinned-release"),
    ],
)
def test_releases_never_mix_unasked(workshop, write, changes, rule):
    assert workshop.findings(write(changes)) == [rule]


def test_a_correction_names_its_release(workshop, write):
    correction = {"dataset": "a1", "per": "2 kg", "reason": "The export is wrong."}
    workshop.write("datasets/mend.yaml", {"format": 1, "corrections": [correction]})
    assert workshop.findings(write({"pinned": [NEW]})) == ["correction"]
    workshop.write("datasets/mend.yaml", {"format": 1, "corrections": [correction | {"file": NEW}]})
    found = [workshop.results(write({"pinned": [file]}), "GWP")["A1"] for file in (OLD, NEW)]
    assert found == [12, 8]


def test_diff_shows_what_moving_to_the_next_release_does(workshop, write):
    pin(workshop, OLD)
    write()
    for words in (
        "init -q",
        "add .",
        "-c user.name=T -c user.email=t@example.com commit -qm Start",
    ):
        subprocess.run(["git", *words.split()], cwd=workshop.root, check=True)
    pin(workshop, NEW)
    comment = workshop.run("diff", "HEAD").stdout
    assert "+33.3%" in comment
    assert "obd-2024" in comment


def test_datasets_finds_every_language_and_names_what_it_cannot_read(workshop, write):
    workshop.write("datasets/export.xlsx", b"PK")
    run = workshop.run("datasets", "harz", "--format", "json")
    listing = json.loads(run.stdout)
    assert [item["file"] for item in listing["datasets"]] == [OLD, NEW]
    assert listing["unread"] == ["datasets/export.xlsx"]
    assert "datasets/export.xlsx is not read" in run.stderr


@pytest.mark.slow
def test_two_real_exports_lie_side_by_side(workshop, shared):
    for file in (OLD, NEW):
        shutil.copyfile(shared / "data/oekobaudat/obd-2023-I-generic-A2.csv", workshop.root / file)
    run = workshop.run("datasets", "Bewehrungsstahl", "--format", "json")
    assert (run.exit_code, run.stderr) == (0, "")
    assert {item["file"] for item in json.loads(run.stdout)["datasets"]} == {OLD, NEW}

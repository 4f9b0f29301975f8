import re
import shlex
import shutil

import pytest

from tests.workshop import REPOSITORY, plain_yaml

FILE = "declarations/brick.yaml"
PAGE = (REPOSITORY / "docs/tutorial.md").read_text(encoding="utf-8")
SECTIONS = dict(re.findall(r"^## (.+?)\n(.*?)(?=^## |\Z)", PAGE, re.S | re.M))


def follow(workshop, *titles):
    steps = "".join(SECTIONS[title] for title in titles)
    for file, add, text in re.findall(r'```\w+(?: title="(.+?)")?( add)?\n(.*?)```', steps, re.S):
        if file:
            before = plain_yaml(workshop.root / file) if add else {}
            workshop.write(file, text)
            if add:
                workshop.write(file, before | plain_yaml(workshop.root / file))
            continue
        for program, *arguments in map(shlex.split, text.splitlines()):
            if program == "cd":
                workshop.root /= arguments[0]
            else:
                run = workshop.run(*arguments)
                assert run.exit_code == 0, run.output


def begin(workshop):
    shutil.rmtree(workshop.root)
    workshop.root.mkdir()
    follow(workshop, *list(SECTIONS)[:3])
    assert workshop.findings(FILE) == []
    by_hand = {"A1": 4, "A2": 2, "A3": 164, "A1-A3": 170, "C1": 1.5, "C2": 5, "C3": 2.25, "C4": 1.4}
    assert workshop.results(FILE, "GWP-total") == pytest.approx(by_hand | {"D": -2.7})


@pytest.mark.slow
def test_the_tutorial_runs_without_the_database(workshop):
    begin(workshop)
    follow(workshop, *list(SECTIONS)[4:])
    assert workshop.findings(FILE) == []
    assert "1.64E+02" in (workshop.root / "site/epd/brick/index.html").read_text(encoding="utf-8")
    assert (workshop.root / "site/epd/brick/brick.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.slow
def test_the_tutorial_runs_from_top_to_bottom(workshop, shared):
    begin(workshop)
    export = shared / "data/oekobaudat/obd-2023-I-generic-A2.csv"
    shutil.copy(export, workshop.root / "datasets/oekobaudat.csv")
    follow(workshop, *list(SECTIONS)[3:])
    results = workshop.results(FILE, "GWP-total")
    assert [round(results[key], 2) for key in ("A1-A3", "C3", "C4")] == [164, 2.42, 1.46]

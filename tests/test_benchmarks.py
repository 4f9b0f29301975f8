import os
import re
import subprocess
import sys

from epdgen import load
from epdgen.catalogue.folder import CatalogueFolder
from tests.workshop import REPOSITORY, TODAY


def run(script, *arguments):
    command = [sys.executable, REPOSITORY / "benchmarks" / script, *map(str, arguments)]
    environment = os.environ | {"PYTHONPATH": str(REPOSITORY)}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_a_made_catalogue_is_valid_and_no_two_calculated_results_are_alike(tmp_path):
    count = 2 * len(CatalogueFolder(REPOSITORY).written_files)
    run("make_catalogue.py", count, tmp_path)
    assert [item for item in load(tmp_path).check(as_of=TODAY) if item.severity == "error"] == []
    sources = [tmp_path / file for file in CatalogueFolder(tmp_path).files]
    calculated = [path for path in sources if "dataset:" in path.read_text()]
    results = {path.with_suffix(".results.yaml").read_text() for path in calculated}
    assert len(sources) == count and len(results) == len(calculated) > count / 2


def test_the_plain_pipeline_gets_the_figures_that_epdgen_publishes(tmp_path):
    table = run("run.py", "pages", "--size", 1, "--work", tmp_path)
    assert "× as fast |" in table.splitlines()[-1]
    (ours,) = tmp_path.glob("catalogue-1/site/epd/*/index.html")
    (theirs,) = tmp_path.glob(f"plain-1-1/site/{ours.parent.name}/index.html")
    figures = [set(re.findall(r"<td[^>]*>(-?\d[\d.E+-]*)<", p.read_text())) for p in (ours, theirs)]
    # The page's summary has a few of its own.
    assert figures[1] <= figures[0] and len(figures[1]) > 0.75 * len(figures[0])


def test_a_family_and_its_members_written_out_have_the_same_results(tmp_path):
    run("run.py", "family", "--size", 2, "--work", tmp_path)
    together, apart = (
        {path.name: path.read_text() for path in (tmp_path / folder).rglob("*.results.yaml")}
        for folder in ("family-2", "members-2")
    )
    assert together == apart and len(together) == 2

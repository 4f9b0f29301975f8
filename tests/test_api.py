import contextlib
import re

import pytest

import epdgen
from tests.workshop import REPOSITORY


def test_the_manuals_example_runs(workshop):
    workshop.example("half-mask")
    workshop.run("calc", "half-mask", "--write")
    workshop.example("half-mask", {"status": "example"})
    workshop.write("mkdocs.yml", "site_name: Masks\n")
    page = (REPOSITORY / "docs/python.md").read_text(encoding="utf-8")
    names = {}
    with contextlib.chdir(workshop.root):
        exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    # 633 g go 800 km, at 0.1005 kg CO2 eq per t*km.
    assert names["warming"]["A4"] == pytest.approx(0.000633 * 800 * 0.1005)
    assert names["catalogue"].names() == ["half-mask"]
    assert (workshop.root / "site/epd/half-mask/index.html").is_file()


def test_doubtful_results_are_refused(workshop):
    workshop.example("half-mask", {"materials.0.dataset": "unheard-of"})
    catalogue = epdgen.load(workshop.root)
    assert [finding.rule for finding in catalogue.check()] == ["unknown-dataset"]
    with pytest.raises(epdgen.InputError, match="no dataset `unheard-of`"):
        catalogue.calculate("half-mask")


def test_a_folder_that_is_no_catalogue(tmp_path):
    with pytest.raises(epdgen.UsageError, match="no catalogue"):
        epdgen.load(tmp_path)

import re
import shlex
import shutil

import pytest

from tests.workshop import REPOSITORY


def test_the_tutorial_runs_from_top_to_bottom(workshop):
    shutil.rmtree(workshop.root)
    workshop.root.mkdir()
    page = (REPOSITORY / "docs/tutorial.md").read_text(encoding="utf-8")
    for file, add, text in re.findall(r'```\w+(?: title="(.+?)")?( add)?\n(.*?)```', page, re.S):
        if add:
            text = (workshop.root / file).read_text().replace("status: draft\n", text)
        if file:
            workshop.write(file, text)
        for program, *arguments in () if file else map(shlex.split, text.splitlines()):
            if program == "cd":
                workshop.root /= arguments[0]
            else:
                run = workshop.run(*arguments)
                assert run.exit_code == 0, run.output
    results = workshop.results("declarations/brick.yaml", "GWP")
    assert results == pytest.approx({"A1": 4, "A2": 2, "A3": 144, "A1-A3": 150})
    assert "1.50E+02" in (workshop.root / "site/epd/brick/index.html").read_text(encoding="utf-8")
    assert (workshop.root / "site/epd/brick/brick.pdf").read_bytes().startswith(b"%PDF")

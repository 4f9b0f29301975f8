"""The PDFs' guarantees, under the oldest and the newest WeasyPrint that pyproject.toml allows."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]
OLDEST = re.search(r'"weasyprint>=([\d.]+)', (ROOT / "pyproject.toml").read_text("utf-8"))[1]


def python(*arguments, **environment):
    command = [sys.executable, *arguments]
    return subprocess.run(
        command, cwd=ROOT, env=os.environ | environment, capture_output=True, text=True
    )


@pytest.mark.slow
@pytest.mark.parametrize("operator", ["==", ">="], ids=["oldest", "newest"])
def test_the_pdf_tests_pass_with_this_release(tmp_path, operator):
    requirement = f"weasyprint{operator}{OLDEST}"
    install = python("-m", "pip", "install", "--retries=0", "--target", tmp_path, requirement)
    if install.returncode and "(from versions: none)" in install.stderr:
        pytest.skip("no package index can be reached")
    assert install.returncode == 0, install.stderr
    path = os.pathsep.join(filter(None, (str(tmp_path), os.environ.get("PYTHONPATH"))))
    used = python("-c", "import weasyprint; print(weasyprint.__file__)", PYTHONPATH=path)
    assert Path(used.stdout.strip()).is_relative_to(tmp_path)
    files = [Path(__file__).with_name(f"test_{name}.py") for name in ("render", "tables")]
    run = python("-m", "pytest", "-q", "-p", "no:cacheprovider", *files, PYTHONPATH=path)
    assert run.returncode == 0, run.stdout

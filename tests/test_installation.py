"""epdgen as pip installs it, away from the checkout, in an awkward place and an ASCII locale."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.review.published import commit, git
from tests.workshop import REPOSITORY

ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
# As on a machine without Pango, whose libraries WeasyPrint opens through cffi.
NO_PANGO = """import cffi
def dlopen(self, name, flags=0):
    raise OSError(f"cannot load library {name!r}")
cffi.FFI.dlopen = dlopen
"""


def wheel(folder):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=REPOSITORY, capture_output=True, check=True)
    return next(folder.glob("*.whl"))


def git_url(folder):
    """Of what Git would take from the working tree, so an ignored file is missed here too."""
    for file in git(REPOSITORY, "ls-files", "-zco", "--exclude-standard").split("\0"):
        if (REPOSITORY / file).is_file():
            (folder / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(REPOSITORY / file, folder / file)
    commit(folder)
    return f"git+{folder.as_uri()}"


class Installed:
    """The dependencies are those of the tests' own environment, so pip needs no network."""

    def __init__(self, source, folder):
        self.target, self.catalogue = folder / "outils é", folder / "my catalogue é"
        offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]
        pip = [sys.executable, "-m", "pip", "install", *offline, "--target", self.target]
        done = subprocess.run([*pip, source(folder / "source")], capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        self.run("init", self.catalogue, cwd=folder)

    def run(self, *arguments, cwd=None, code=0):
        done = subprocess.run(
            [self.target / "bin/epdgen", *arguments],
            cwd=cwd or self.catalogue,
            env=os.environ | ASCII | {"PYTHONPATH": str(self.target)},
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == code, done.stdout + done.stderr
        return done.stdout + done.stderr

    def keep(self, *names):
        for path in self.catalogue.glob("declarations/**/*.yaml"):
            if path.name.split(".")[0] not in names:
                path.unlink()


def test_from_a_wheel_with_accents_in_every_name(tmp_path):
    installed = Installed(wheel, tmp_path)
    root = installed.catalogue
    assert "InData" in (installed.target / "epdgen/bundled/NOTICE").read_text("utf-8")
    assert "\npint==" in (root / "ci/constraints.txt").read_text()
    assert " 0 errors" in installed.run("check")
    installed.keep("half-mask", "full-mask")
    folder = (root / "declarations/respirators").rename(root / "declarations/masques à gaz")
    for path in list(folder.glob("half-mask.*")):
        content = path.read_bytes().replace(b"half-mask", "płyta".encode())
        path.with_name(path.name.replace("half-mask", "płyta")).write_bytes(content)
        path.unlink()
    assert installed.run("calc", "płyta").startswith("płyta, per")
    # Only the installed copy has this.
    with (installed.target / "epdgen/bundled/themes/site/site.css").open("a") as styles:
        styles.write("/* installed */")
    installed.run("build", "--jobs", "2", "--out", "mon site é")
    assert (root / "mon site é/epd/płyta/płyta.pdf").read_bytes().startswith(b"%PDF")
    assert b"/* installed */" in (root / "mon site é/assets/epdgen/site.css").read_bytes()


def test_from_a_git_url_without_pango(tmp_path):
    if not (REPOSITORY / ".git").exists():
        pytest.skip("this copy is no Git checkout")
    installed = Installed(git_url, tmp_path)
    (installed.target / "sitecustomize.py").write_text(NO_PANGO)
    assert " 0 errors" in installed.run("check")
    installed.keep("half-mask")
    assert "GWP-total" in installed.run("calc", "half-mask")
    for command in (["build"], ["report", "half-mask"]):
        assert "apt-get install libpango" in installed.run(*command, code=2)
    installed.run("build", "--no-pdf")
    assert (installed.catalogue / "site/epd/half-mask/index.html").is_file()

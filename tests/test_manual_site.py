"""The manual as `scripts/manual` builds it."""

import json
import shutil
import subprocess
import sys

import pytest

from tests.workshop import REPOSITORY

pytestmark = pytest.mark.slow


def build(root, site):
    options = ["--strict", "--config-file", root / "manual/mkdocs.yml", "--site-dir", site]
    command = [sys.executable, "-m", "mkdocs", "build", *options]
    return subprocess.run(command, capture_output=True, text=True)


def test_it_builds_with_no_broken_link_and_can_be_searched(tmp_path):
    done = build(REPOSITORY, tmp_path)
    assert done.returncode == 0, done.stderr
    index = json.loads((tmp_path / "search/search_index.json").read_text("utf-8"))
    assert "ci/#keep-the-repository-private" in {entry["location"] for entry in index["docs"]}


def test_a_file_outside_gets_a_page_and_a_missing_one_fails_the_build(tmp_path):
    shutil.copytree(REPOSITORY / "manual", tmp_path / "manual")
    settings = tmp_path / "manual/mkdocs.yml"
    settings.write_text(settings.read_text("utf-8").split("\nnav:")[0])
    (tmp_path / "docs").mkdir()
    (tmp_path / "README.md").write_text("[Page](docs/page.md)")
    (tmp_path / "example.yaml").write_text("colour: vermilion")
    (tmp_path / "docs/page.md").write_text("[Example](../example.yaml)")
    assert build(tmp_path, tmp_path / "site").returncode == 0
    assert "vermilion" in (tmp_path / "site/repository/example.yaml/index.html").read_text("utf-8")
    (tmp_path / "example.yaml").unlink()
    done = build(tmp_path, tmp_path / "site")
    assert done.returncode != 0 and "../example.yaml" in done.stderr

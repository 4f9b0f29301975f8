"""What `init` writes for CI and for editors."""

import json
import os
import re
import subprocess
import sys
from importlib.metadata import version
from importlib.resources import files

import pytest
from jsonschema import validators
from ruamel.yaml import YAML

from tests.review.published import commit, git, succeed
from tests.workshop import REPOSITORY, Workshop

GITHUB, GITLAB = ".github/workflows/catalogue.yml", ".gitlab-ci.yml"


def load(path):
    return YAML(typ="safe").load(path)


def schema_of(platform):
    vendor = files("check_jsonschema") / "builtin_schemas/vendor"
    return json.loads((vendor / f"{platform}.json").read_text("utf-8"))


def faults(schema, instance):
    return [
        error.message for error in validators.validator_for(schema)(schema).iter_errors(instance)
    ]


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """A new catalogue, with a branch that changes its one declaration."""
    workshop = Workshop(tmp_path_factory.mktemp("init") / "catalogue")
    succeed(workshop, "init", ".", "--empty", "--gitlab")
    file = workshop.example("half-mask")
    commit(workshop.root)
    git(workshop.root, "switch", "-c", "change")
    workshop.change(file, {"details.valve": "A new valve"})
    commit(workshop.root)
    return workshop


@pytest.mark.parametrize(("file", "name"), [(GITHUB, "github-workflows"), (GITLAB, "gitlab-ci")])
def test_the_workflows_fit_their_platforms_schemas(made, file, name):
    workflow = load(made.root / file)
    assert faults(schema_of(name), workflow) == []
    assert faults(schema_of(name), workflow | {"jobs": 1, "stages": 1})


def test_the_workflows_with_shards_fit_too(workshop):
    succeed(workshop, "init", "new", "--empty", "--gitlab", "--shards", 5, "--install-from", "./x")
    github, gitlab = load(workshop.root / "new" / GITHUB), load(workshop.root / "new" / GITLAB)
    assert faults(schema_of("github-workflows"), github) == []
    assert faults(schema_of("gitlab-ci"), gitlab) == []
    assert github["jobs"]["shard"]["strategy"]["matrix"] == {"shard": [1, 2, 3, 4, 5]}
    assert gitlab["shard"]["parallel"] == 5
    assert github["permissions"] == {"contents": "read"}
    assert [name for name, job in github["jobs"].items() if "permissions" in job] == ["deploy"]


def test_a_pull_request_gets_no_secret_and_no_right_to_write(made):
    workflow = load(made.root / GITHUB)
    rights = {name: job["permissions"] for name, job in workflow["jobs"].items()}
    assert (workflow["permissions"], rights["review"]) == ({}, {"contents": "read"})
    assert [name for name in rights if "write" in rights[name].values()] == ["deploy"]
    text = (made.root / GITHUB).read_text()
    assert "pull_request_target" not in text and "secrets." not in text
    steps = (step for job in workflow["jobs"].values() for step in job["steps"])
    assert not any("${{" in step.get("run", "") for step in steps)


@pytest.mark.slow
def test_the_shell_steps_run_with_the_copy_of_epdgen_that_they_install(made, tmp_path):
    """Only apt is stood in for, and pip is kept from the network."""
    tools, target, clone = tmp_path / "tools", tmp_path / "installed", tmp_path / "clone"
    tools.mkdir()
    for name, body in (("apt-get", ":"), ("sudo", '"$@"'), ("python", f'"{sys.executable}" "$@"')):
        (tools / name).write_text(f"#!/bin/sh\n{body}\n")
        (tools / name).chmod(0o755)
    git(made.root, "switch", "-c", "merge", "main")
    git(made.root, "merge", "--no-ff", "-m", "Merge", "change")
    git(tmp_path, "clone", "--depth=2", made.root.as_uri(), clone)
    environment = os.environ | {
        "PATH": os.pathsep.join((str(target / "bin"), str(tools), os.environ["PATH"])),
        "PYTHONPATH": str(target),
        "PIP_TARGET": str(target),
        "PIP_NO_DEPS": "1",
        "PIP_NO_INDEX": "1",
        "PIP_COMPILE": "0",
        "GITHUB_STEP_SUMMARY": str(tmp_path / "summary.md"),
        "CI_MERGE_REQUEST_DIFF_BASE_SHA": git(made.root, "rev-parse", "main"),
        **dict.fromkeys(("SITE_URL", "CI_PAGES_URL"), "https://example.com/epd"),
    }
    github, gitlab = load(clone / GITHUB)["jobs"], load(clone / GITLAB)

    def run(*commands):
        for command in commands:
            shell = ["bash", "-eo", "pipefail", "-c", command]
            done = subprocess.run(shell, cwd=clone, env=environment, capture_output=True, text=True)
            assert done.returncode == 0, (command, done.stdout, done.stderr)

    install, *review = (step["run"] for step in github["review"]["steps"] if "run" in step)
    again, *build = (step["run"] for step in github["build"]["steps"] if "run" in step)
    before = gitlab["default"]["before_script"]
    assert install == again
    before.remove(install)
    run(install, *review)
    assert "Silicone flap valve → A new valve" in (tmp_path / "summary.md").read_text()
    assert (clone / "site/epd/half-mask/half-mask.pdf").is_file()
    run(*before, *gitlab["review"]["script"], *build)
    assert "A new valve" in (clone / "changes.md").read_text()
    assert not (clone / "site/epd/half-mask").exists()
    run(*gitlab["deploy"]["script"])
    assert "https://example.com/epd/" in (clone / "public/sitemap.xml").read_text()
    assert git(clone, "status", "--porcelain") == "?? changes.md"
    run(review[-1])
    assert "https://example.com/epd/" in (clone / "site/sitemap.xml").read_text()


@pytest.mark.parametrize("shards", [1, 2])
def test_an_empty_catalogue_passes_until_there_is_something_to_check(workshop, shards):
    succeed(
        workshop, "init", ".", "--empty", "--gitlab", "--shards", shards, "--install-from", "./x"
    )
    github, gitlab = load(workshop.root / GITHUB)["jobs"], load(workshop.root / GITLAB)
    output = workshop.root / "output"

    def run(*lines):
        shell = ["bash", "-eo", "pipefail", "-c", "\n".join(lines)]
        environment = os.environ | {"GITHUB_OUTPUT": str(output)}
        return subprocess.run(shell, cwd=workshop.root, env=environment).returncode

    def found():
        assert run(github["sources"]["steps"][-1]["run"]) == 0
        return output.read_text().splitlines()[-1]

    workshop.write("ci/install.sh", "exit 7")
    for name in github.keys() - {"sources", "assemble", "deploy"}:
        assert "needs.sources.outputs.found == 'true'" in github[name]["if"]
    assert gitlab["deploy"]["pages"] is True and "pages" not in gitlab
    assert (found(), run(*gitlab["default"]["before_script"])) == ("found=false", 0)
    assert workshop.run("check").exit_code == 2
    assert "Checked 0 declarations" in succeed(workshop, "check", "--allow-empty")

    workshop.write("declarations/a/b.yml", "format: 1")
    assert (found(), run(*gitlab["default"]["before_script"])) == ("found=true", 7)
    assert workshop.run("check", "--allow-empty").exit_code == 1

    (workshop.root / "declarations/a/b.yml").unlink()
    workshop.write("published/b/1/version.json", "{}")
    assert found() == "found=true"
    assert workshop.run("check", "--allow-empty").exit_code == 2


def test_ci_installs_the_versions_that_init_ran_with(made):
    assert "-c constraints.txt" in (made.root / "ci/requirements.txt").read_text().splitlines()
    _, *pins = (made.root / "ci/constraints.txt").read_text().splitlines()
    assert all(re.fullmatch(r"[a-z0-9-]+==[\w.]+", pin) for pin in pins)
    # One of epdgen's, one of Pint's, and one of an extra of fontTools.
    assert {f"{name}=={version(name)}" for name in ("pint", "flexparser", "brotli")} < set(pins)
    assert not any(pin.startswith("pytest") for pin in pins)


def test_a_new_catalogue_requires_a_record_of_what_is_published(made):
    assert load(made.root / "mkdocs.yml")["extra"]["epdgen"]["require_published_record"] is True


def test_the_hooks_run_the_check(made):
    (ours,) = load(REPOSITORY / ".pre-commit-hooks.yaml")
    (theirs,) = load(made.root / ".pre-commit-config.yaml")["repos"][0]["hooks"]
    assert ours["entry"] == theirs["entry"]
    assert "Checked 1 declaration" in succeed(made, *ours["entry"].split()[1:])


def test_an_editor_accepts_a_new_draft_and_marks_a_wrong_key(made, workshop):
    mapped = json.loads((made.root / ".vscode/settings.json").read_text())["yaml.schemas"]
    (file,) = (name for name, globs in mapped.items() if "declarations/**/*.yaml" in globs)
    schema = json.loads((made.root / file).read_text())
    succeed(workshop, "new", "mask", "--pcr", "iepd-2024-05")
    draft = load(workshop.root / "declarations/mask.yaml")
    assert faults(schema, draft) == []
    assert faults(schema, draft | {"report": {"gaol": "x"}})


def test_ci_is_never_told_to_install_a_bare_name(workshop):
    for source in ("epdgen", "epdgen==0.1", "./x\nepdgen"):
        assert workshop.run("init", "new", "--install-from", source).exit_code == 2
    address = "git+https://example.com/epdgen@1234abc"
    workshop.write("new/.gitignore", "mine")
    succeed(workshop, "init", "new", "--empty", "--install-from", address)
    workshop.write(f"new/{GITHUB}", "mine")
    succeed(workshop, "init", "new", "--refresh", "--gitlab")
    root = workshop.root / "new"
    assert (root / "ci/requirements.txt").read_text().splitlines()[1] == address
    assert (root / GITHUB).read_text() == "mine" and (root / GITLAB).exists()
    assert {"mine", "/reports/"} < set((root / ".gitignore").read_text().split())
    assert not list(root.rglob("*.whl"))

"""The last release, taken from Git, and a catalogue that its own code has published."""

import io
import os
import re
import shutil
import subprocess
import sys
import tarfile

import pytest

from tests.workshop import REPOSITORY

RELEASE = "d225986"
_VERIFICATION = """
verification:
  route: individual
  date: %s
  verifier:
    name: Vera (fictional)
    organisation: Fictional AB
    address: Nowhere
    email: vera@example.com
    phone: "0"
    signature: ../respirators/half-mask.svg
  accreditation: Fictional Accreditation, no. 1
"""


@pytest.fixture(scope="session")
def release(tmp_path_factory):
    archive = subprocess.run(["git", "archive", RELEASE], cwd=REPOSITORY, capture_output=True)
    if archive.returncode:
        pytest.skip(f"this copy lacks Git's history, with the release {RELEASE}")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder


@pytest.fixture(scope="session")
def run_release(release):
    def run(root, *arguments):
        command = [sys.executable, "-m", "epdgen", *arguments]
        paths = os.environ | {"PYTHONPATH": str(release)}
        done = subprocess.run(command, cwd=root, env=paths, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    return run


@pytest.fixture(scope="session")
def release_examples(release, tmp_path_factory):
    root = tmp_path_factory.mktemp("examples")
    for folder in ("content", "datasets", "declarations", "organisations"):
        shutil.copytree(release / folder, root / folder)
    shutil.copy(release / "mkdocs.yml", root)
    return root


@pytest.fixture(scope="session")
def release_published(release_examples, run_release, tmp_path_factory):
    """Every example as a verified declaration. The half mask has a drift that is kept."""
    root = tmp_path_factory.mktemp("published")
    shutil.copytree(release_examples, root, dirs_exist_ok=True)
    for path in (root / "datasets").rglob("*.yaml"):
        text = path.read_text("utf-8").replace("illustrative: true", "illustrative: false")
        path.write_text(text, "utf-8")
    for path in (root / "declarations").rglob("*.yaml"):
        if not path.name.endswith(".results.yaml"):
            path.write_text(_verified(path.read_text("utf-8")), "utf-8")
    run_release(root, "publish", "declarations")
    mask = root / "declarations/respirators/half-mask.yaml"
    mask.write_text(mask.read_text("utf-8").replace("0.7 kWh", "0.75 kWh"), "utf-8")
    assert "stays published" in run_release(root, "publish", "half-mask", "--keep")
    return root


def _verified(source):
    source = source.replace("status: example", "status: published")
    source = re.sub(r"(?m)^verification:.*\n(?: .*\n)*", "", source)
    if "pcr_extension" not in source:
        source = source.replace(
            "\nregistration:\n", "\nregistration:\n  pcr_extension: Fictional.\n"
        )
    if "pcr: ul-9004" in source:
        reviewer = "lca_verifier: {name: Vera (fictional), signature: butt-hinge.svg}"
        source = source.replace("\ndetails:\n", f"\ndetails:\n  {reviewer}\n")
    return source + _VERIFICATION % re.search(r"published: (\d{4}-\d\d-\d\d)", source)[1]

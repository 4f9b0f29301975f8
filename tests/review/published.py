"""The half mask as a verified declaration, and a Git repository around a catalogue."""

import os
import shutil
import subprocess

from tests.workshop import REPOSITORY

VERIFIED = {
    "status": "published",
    "verification": {
        "route": "certification-body",
        "date": "2026-02-20",
        "verifier": "Fictional Certification AB",
        "accreditation": "Fictional Accreditation, no. 1",
    },
}
GIT = {
    "GIT_CONFIG_GLOBAL": os.devnull,
    "GIT_CONFIG_NOSYSTEM": "1",
    **{f"GIT_{who}_NAME": "Test" for who in ("AUTHOR", "COMMITTER")},
    **{f"GIT_{who}_EMAIL": "test@example.com" for who in ("AUTHOR", "COMMITTER")},
}
RUBBER = """format: 1
corrections:
  - {dataset: silicone-rubber, reason: The supplier's new figures., results: {AP: %s}}
"""


def with_real_data(workshop):
    for path in (workshop.root / "datasets").rglob("*.yaml"):
        path.write_text(path.read_text().replace("illustrative: true", "illustrative: false"))
    shutil.copy(REPOSITORY / "mkdocs.yml", workshop.root)
    shutil.copytree(REPOSITORY / "content", workshop.root / "content", dirs_exist_ok=True)


def published(workshop, changes=None):
    with_real_data(workshop)
    file = workshop.example("half-mask", VERIFIED | (changes or {}))
    succeed(workshop, "publish", "half-mask")
    return file


def succeed(workshop, *arguments):
    result = workshop.run(*arguments)
    assert result.exit_code == 0, result.output
    return result.stdout


def git(root, *arguments):
    command = ["git", "-C", str(root), *map(str, arguments)]
    done = subprocess.run(command, env=os.environ | GIT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def commit(root):
    if not any((folder / ".git").exists() for folder in (root, root.parent)):
        git(root, "init", "-b", "main")
    git(root, "add", "-A")
    git(root, "commit", "-m", "Step")

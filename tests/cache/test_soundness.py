"""After any edits, what comes from the cache is what would be made without it."""

import os
import random
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from datetime import timedelta

import pytest

from epdgen.findings import InputError
from epdgen.render import site
from epdgen.render.destination import MARKER
from epdgen.render.live import LiveSite
from epdgen.render.site import BuildOptions, build_site
from tests.cache.small_catalogue import fill
from tests.review.published import published
from tests.workshop import REPOSITORY, TODAY

pytestmark = pytest.mark.slow
OPTIONS = BuildOptions(as_of=TODAY, drafts=True, pdf=False)
FOLDERS = ("datasets", "organisations", "pcrs", "shared", "declarations")


def contents(folder):
    paths = (path for path in folder.rglob("*") if path.is_file() and path.name != MARKER)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def built(root, options):
    try:
        return build_site(root, root / "site", options).findings, contents(root / "site")
    except InputError as error:
        return error.findings, None


def edited(text, chance):
    """A number, a word, or the lines' order; None for no file at all."""
    lines = text.splitlines(keepends=True)
    at = chance.randrange(len(lines))
    words = list(re.finditer(r"works|Acme|Zenith|PCR|Common|Stuff|The", text))
    names = list(re.finditer(r"steel|wood|glass|mill|kiln|north|south|acme|zenith", text))
    numbers = list(re.finditer(r"(?<!format: )(?<=[ ,])\d+\b", text))
    kinds = [(numbers, str(chance.randint(5, 99)))] * 4 + [(words, "Other")] * 2
    kinds.append((names, chance.choice(names)[0] if names else ""))
    if chance.random() < 0.7 and (kinds := [kind for kind in kinds if kind[0]]):
        places, new = chance.choice(kinds)
        found = chance.choice(places)
        return text[: found.start()] + new + text[found.end() :]
    above, below = "".join(lines[:at]), "".join(lines[at + 1 :])
    return chance.choice([f"\n{text}", f"{above}\n{lines[at]}{below}", above + below, None])


def test_random_edits(workshop, monkeypatch, request, tmp_path):
    """For a longer run with other edits, add `--fuzz 100 --fuzz-seed 2`."""
    chance, root = random.Random(request.config.getoption("--fuzz-seed")), fill(workshop).root
    frame = site.build_frame(root, site.load_settings(root))  # no edit here reaches it
    monkeypatch.setattr(site, "build_frame", lambda *_: frame)
    paths = [path for folder in FOLDERS for path in sorted((root / folder).rglob("*.*"))]
    paths = [path for path in paths if path.suffix in (".yaml", ".csv")]
    paths += [root / "datasets/own.yaml"] * 4 + [root / "organisations/acme.yaml"]
    preview, sound = LiveSite(root, tmp_path / "preview", OPTIONS), 0
    preview.update(())
    changed = []
    for step in range(steps := 10 * request.config.getoption("--fuzz")):
        path = chance.choice(paths)
        before = path.read_text()
        after = edited(before, chance)
        path.unlink() if after is None else path.write_text(after)
        changed.append(path.relative_to(root).as_posix())
        day = TODAY + timedelta(chance.choice([0, 0, 0, 4000]))
        check = ("check", "--format", "json", "--as-of", day)
        assert workshop.run(*check).output == workshop.run(*check, "--no-cache").output, step
        findings, files = built(root, replace(OPTIONS, cache=False))
        assert built(root, OPTIONS) == (findings, files), step
        shown = preview.update(changed)
        if files:
            preview.have_ready(tmp_path / "preview/index.html")
            assert (shown, contents(tmp_path / "preview")) == (findings, files), step
            sound += 1
        changed = changed[-1:]
        if after is None or not files:
            path.write_text(before)
    assert steps / 3 < sound < steps


WATCH = """
import os, sys
from datetime import date
from pathlib import Path
from epdgen.cache.watched import WatchedCatalogue
from epdgen.catalogue.settings import load_settings
from epdgen.render.cache.outputs import LOOK_FOLDERS
from epdgen.render.cache.publisher import Publisher
from epdgen.render.output import Job
from epdgen.render.shell import Shell

root, touched, stat = Path.cwd(), set(), os.stat
catalogue = WatchedCatalogue(root)
job = Job(catalogue.root, load_settings(root), Shell(""), date.today(), pdf=False, drafts=True)
publish, events = Publisher(catalogue, job, "", {}, False), ("open", "os.listdir", "os.scandir")
for file in catalogue.files:
    publish(file)  # what is read once for all is watched entry by entry
sys.addaudithook(lambda event, arguments: event in events and touched.add(str(arguments[0])))
os.stat = lambda path, **options: touched.add(str(path)) or stat(path, **options)
for file in catalogue.files:
    touched.clear()
    output = publish(file)
    inside = {os.path.relpath(path) for path in list(touched) if path.startswith(f"{root}/")}
    assert output.entry and inside, (file, output.findings)
    for name in inside:
        assert f"path:{name}" in output.inputs or name.split("/")[0] in LOOK_FOLDERS, (file, name)
    assert "folder:declarations" not in output.inputs, f"{file} makes a catalogue of its own"
    lists = [key for key in output.inputs if key.endswith(" ids:") or key == "sources:"]
    assert not lists, f"{file} would be rebuilt for every new entry of {lists}"
"""


def test_no_file_is_touched_unnoted_and_no_example_goes_through_a_whole_list(workshop):
    published(workshop)
    for folder in ("declarations", "shared"):
        if (REPOSITORY / folder).is_dir():
            others = shutil.ignore_patterns("half-mask*.yaml")
            target = workshop.root / folder
            shutil.copytree(REPOSITORY / folder, target, ignore=others, dirs_exist_ok=True)
    environment = os.environ | {"PYTHONPATH": str(REPOSITORY)}
    command = [sys.executable, "-c", WATCH]
    done = subprocess.run(command, cwd=workshop.root, env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()

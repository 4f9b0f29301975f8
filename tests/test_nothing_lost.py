"""Commands that are killed, run out of room or meet one another.

A cap on the size of a file stands for a full disk: a write stops short, and then fails.
"""

import json
import os
import signal
import stat

import pytest

from tests import process
from tests.cli.test_build import snapshot
from tests.exchange.samples import OPENEPD
from tests.review.published import VERIFIED, with_real_data

SHEET = "format: 1\npcr: en15804-a2\nstatus: imported\ndeclared_unit: 1 kg\nproduct: {name: %s}\n"
BUILD = ("build", "--no-pdf", "--jobs", 1)
AT_PAGE = """import os, signal
def hook(event, arguments):
    if event == "open" and str(arguments[0]).endswith("epd/b/index.html"):
        os.kill(os.getpid(), signal.%s)
sys.addaudithook(hook)"""


@pytest.fixture
def site(workshop):
    """A site whose sources have changed since it was built."""
    for name in "abc":
        workshop.write(f"declarations/{name}.yaml", SHEET % "Old")
    assert workshop.run(*BUILD).exit_code == 0
    for name in "abc":
        workshop.write(f"declarations/{name}.yaml", SHEET % "New")
    return workshop.root / "site"


def test_a_build_that_is_killed_halfway(workshop, site):
    before = snapshot(site)
    assert process.run(workshop.root, *BUILD, before=AT_PAGE % "SIGKILL")[0] == -signal.SIGKILL
    assert snapshot(site) == before
    assert workshop.run(*BUILD).exit_code == 0
    assert snapshot(site).keys() == before.keys()
    assert "<h1>New" in (site / "epd/c/index.html").read_text(encoding="utf-8")


def test_a_build_that_runs_out_of_room(workshop, site):
    before = snapshot(site)
    code, said = process.run(workshop.root, *BUILD, caps={"FSIZE": 50_000})
    assert (code, "File too large" in said) == (2, True), said
    assert snapshot(site) == before
    assert workshop.run(*BUILD).exit_code == 0


def test_two_builds_at_once_leave_one_whole_site(workshop, site):
    first = process.start(workshop.root, *BUILD, before=AT_PAGE % "SIGSTOP")
    os.waitpid(first.pid, os.WUNTRACED)
    address = ("--site-url", "https://second.example/")
    announce = """def hook(event, arguments):
    if event == "fcntl.flock":
        print("locking", flush=True)
sys.addaudithook(hook)"""
    second = process.start(workshop.root, *BUILD, *address, before=announce)
    second.stdout.readline()
    first.send_signal(signal.SIGCONT)
    assert [process.finish(each)[0] for each in (first, second)] == [0, 0]
    workshop.run(*BUILD, *address, "--out", "alone")
    assert snapshot(site) == snapshot(workshop.root / "alone")


@pytest.mark.parametrize("out", ["notes", "link", "datasets", "organisations", ".", ".."])
def test_out_replaces_nothing_of_the_users(workshop, out):
    workshop.write("declarations/a.yaml", SHEET % "A")
    workshop.write("notes/index.html", "Mine")
    (workshop.root / "link").symlink_to("notes")
    before = snapshot(workshop.root)
    run = workshop.run(*BUILD, "--out", out)
    assert (run.exit_code, "Name a new or empty folder" in run.stderr) == (2, True)
    assert snapshot(workshop.root) == before


@pytest.mark.parametrize(
    ("command", "room"),
    [
        ("init fresh", 20_000),  # some of its files fit
        ("new b --pcr en15804-a2", 200),
        ("calc half-mask --write", 200),
        ("publish half-mask", 5000),  # its images fit
        ("export half-mask --format csv --out old.csv", 200),
        ("import in.json --force", 200),
        ("report half-mask --out old.pdf", 20_000),
    ],
)
def test_a_command_that_runs_out_of_room_changes_nothing(workshop, command, room):
    with_real_data(workshop)
    workshop.run("calc", workshop.example("half-mask", VERIFIED), "--write")
    workshop.run("import", workshop.write("in.json", json.dumps(OPENEPD)))
    workshop.write("in.json", json.dumps(OPENEPD).replace("233.5", "234.5"))
    workshop.write("old.csv", "Old"), workshop.write("old.pdf", "Old")
    before = snapshot(workshop.root)
    code, said = process.run(workshop.root, *command.split(), caps={"FSIZE": room})
    assert (code, "File too large" in said, ".partial" in said) == (2, True, False), said
    assert snapshot(workshop.root) == before


def test_a_replaced_file_stays_as_private_as_it_was(workshop):
    target = workshop.root / workshop.write("old.csv", "Old")
    target.chmod(0o600)
    workshop.run("export", workshop.example("half-mask"), "--format", "csv", "--out", target)
    assert (target.read_bytes() == b"Old", stat.S_IMODE(target.stat().st_mode)) == (False, 0o600)


@pytest.mark.parametrize("make", [os.mkfifo, lambda path: path.symlink_to("elsewhere")])
def test_only_a_plain_file_is_replaced(workshop, make):
    make(target := workshop.root / "out.csv")
    run = workshop.run("export", workshop.example("half-mask"), "--format", "csv", "--out", target)
    assert (run.exit_code, stat.S_ISREG(target.lstat().st_mode)) == (2, False)

import errno
import os
import signal
import subprocess
import sys
import threading
from contextlib import suppress

import pytest

from epdgen.findings import UsageError
from epdgen.render import destination
from epdgen.render.destination import MARKER, replacing, write_files


def publish(root, **files):
    with replacing(root / "site", root) as folder:
        write_files(folder, files)


def contents(root):
    return {p.name: p.read_bytes() for p in (root / "site").iterdir() if p.name != MARKER}


@pytest.mark.parametrize("in_one_step", [True, False])
def test_a_build_replaces_the_whole_site(tmp_path, monkeypatch, in_one_step):
    if not in_one_step:
        monkeypatch.setattr(destination, "_exchange", lambda *_: False)
    publish(tmp_path, old=b"1")
    publish(tmp_path, new=b"2")
    assert contents(tmp_path) == {"new": b"2"}
    assert not list(tmp_path.rglob("old"))


@pytest.mark.parametrize("link", ["site/link", "site/epd/link", ".site.epdgen/fresh"])
def test_what_a_link_leads_to_is_never_deleted(tmp_path, link):
    publish(tmp_path, **{"epd/old/index.html": b"1"})
    write_files(tmp_path, {"mine/a/b/notes.txt": b"mine"})
    (tmp_path / link).symlink_to(tmp_path / "mine")
    with suppress(UsageError):
        publish(tmp_path, new=b"2")
    assert (tmp_path / "mine/a/b/notes.txt").read_bytes() == b"mine"


def test_a_full_disk_leaves_the_previous_site(tmp_path):
    publish(tmp_path, old=b"1")
    with pytest.raises(UsageError, match="No space"), replacing(tmp_path / "site", tmp_path) as new:
        write_files(new, {"half": b""})
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    assert contents(tmp_path) == {"old": b"1"}
    assert not list(tmp_path.rglob("half"))


def test_a_killed_build_leaves_the_previous_site_and_holds_up_no_other(tmp_path):
    publish(tmp_path, old=b"1")
    program = (
        "import os, sys, pathlib\n"
        "from epdgen.render.destination import replacing\n"
        "root = pathlib.Path(sys.argv[1])\n"
        "with replacing(root / 'site', root) as folder:\n"
        "    (folder / 'half').touch()\n"
        "    os.kill(os.getpid(), 9)\n"
    )
    assert subprocess.run([sys.executable, "-c", program, tmp_path]).returncode == -signal.SIGKILL
    assert contents(tmp_path) == {"old": b"1"}
    publish(tmp_path, new=b"2")
    assert contents(tmp_path) == {"new": b"2"}


def test_a_second_build_waits_for_the_first(tmp_path):
    second = threading.Thread(target=publish, args=[tmp_path], kwargs={"second": b"2"})
    with replacing(tmp_path / "site", tmp_path) as folder:
        write_files(folder, {"first": b"1"})
        second.start()
        second.join(0.3)
        assert (folder / "first").exists()
        assert not (tmp_path / "site").exists()
    second.join()
    assert contents(tmp_path) == {"second": b"2"}


@pytest.mark.parametrize(
    ("out", "reason"),
    [
        ("notes", "did not write"),
        ("notes/mine.txt", "is a file"),
        ("pages", "Git repository"),
        (".", "catalogue's own"),
        ("..", "catalogue's own"),
        ("content/site", "catalogue's own"),
    ],
)
def test_a_folder_of_the_users_is_refused(tmp_path, out, reason):
    write_files(tmp_path, {"notes/mine.txt": b"mine", "pages/.git": b"", f"pages/{MARKER}": b""})
    before = sorted(tmp_path.rglob("*"))
    with pytest.raises(UsageError, match=reason), replacing(tmp_path / out, tmp_path):
        pass
    assert sorted(tmp_path.rglob("*")) == before

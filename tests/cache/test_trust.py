"""Only the entries that this user's key has signed are believed."""

import stat

import pytest

from epdgen.cache import checks
from epdgen.cache.signing import VARIABLE
from epdgen.cache.store import FOLDER
from epdgen.render.cache import outputs, publisher
from epdgen.render.output import Rendered
from tests.cache.small_catalogue import NAMES, checked_anew, edit, fill


@pytest.fixture
def home(monkeypatch, tmp_path):
    monkeypatch.delenv(VARIABLE, raising=False)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.mark.parametrize(
    "command", [("check",), pytest.param(("build", "--no-pdf"), marks=pytest.mark.slow)]
)
def test_a_forged_cache_does_not_make_a_faulty_catalogue_pass(workshop, monkeypatch, home, command):
    edit(fill(workshop), "declarations/plank.yaml", "mass:", "mas:")
    with monkeypatch.context() as forger:
        forger.setenv(VARIABLE, "the stranger's")
        with monkeypatch.context() as lenient:
            lenient.setattr(
                checks, "_check", lambda *_: checks.Checked((), (), Rendered().span, {})
            )
            lenient.setattr(publisher, "publish_declaration", lambda *_: Rendered())
            lenient.setattr(outputs, "has_errors", lambda _: False)
            assert workshop.run(*command).exit_code == 0
        assert workshop.run(*command).exit_code == 0  # the forgery is sound, but for its key
    result = workshop.run(*command)
    assert (result.exit_code, "unknown-key" in result.output) == (1, True)


def test_the_key_is_made_once_and_is_private(workshop, home):
    assert (checked_anew(fill(workshop)), checked_anew(workshop)) == (NAMES, set())
    assert stat.S_IMODE((home / "epdgen/key").stat().st_mode) == 0o600
    (home / "epdgen/key").write_bytes(b"")
    assert checked_anew(workshop) == NAMES


def test_machines_that_are_given_one_key_share_a_cache(workshop, monkeypatch, home):
    monkeypatch.setenv(VARIABLE, "ours")
    assert (checked_anew(fill(workshop)), checked_anew(workshop)) == (NAMES, set())
    assert not home.exists()


@pytest.mark.parametrize("place", ["catalogue/.cache", "catalogue/link", "file"])
def test_without_a_safe_place_for_the_key_there_is_no_cache(workshop, monkeypatch, home, place):
    (home.parent / "file").touch()
    (workshop.root / "link").symlink_to(home.parent)
    monkeypatch.setenv("XDG_CACHE_HOME", str(home.parent / place))
    assert checked_anew(fill(workshop)) == NAMES
    assert not (workshop.root / FOLDER).exists()


def test_no_cache_writes_none(workshop):
    assert fill(workshop).run("check", "--no-cache").exit_code == 0
    assert not (workshop.root / FOLDER).exists()

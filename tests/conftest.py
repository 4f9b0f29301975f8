"""Fixtures, and the link between a register's rows and the tests that hold them."""

import inspect
import os
from functools import cache

import pytest
from hypothesis import settings

from epdgen.datasets.library import Library
from epdgen.pcr.loader import PackLoader
from epdgen.source.nodes import Node
from tests.workshop import REPOSITORY, SHARED, Workshop

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
os.environ.setdefault("EPDGEN_CACHE_KEY", "the tests'")  # so that none is kept in the home folder


@pytest.fixture
def workshop(tmp_path):
    return Workshop(tmp_path / "catalogue")


@pytest.fixture(autouse=True)
def _bundled_datasets_read_once(request, monkeypatch):
    """Reading the same datasets again would take two thirds of most tests' time."""
    if "cache" in request.node.nodeid:  # these are about what is read
        return

    def library(root, pack_loader):
        bundled, content = _bundled_library()
        unchanged = not (root / "pcrs").exists() and _datasets_in(root) == content
        return bundled if unchanged else Library(root, pack_loader)

    monkeypatch.setattr("epdgen.catalogue.folder.Library", library)


@cache
def _bundled_library():
    return Library(REPOSITORY, PackLoader(REPOSITORY)), _datasets_in(REPOSITORY)


def _datasets_in(root):
    """None unless all are small, plain files."""
    paths = [root / "datasets", *root.glob("datasets/*")]
    if any(path.is_symlink() for path in paths):
        return None
    if not all(path.is_file() and path.stat().st_size < 2**20 for path in paths[1:]):
        return None
    return {path.name: path.read_bytes() for path in paths[1:]}


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("../shared, with the real data and the PCR texts, is absent")
    return SHARED


# Besides what is marked `slow`: browsers, PDFs, wheels, fuzzing, whole builds and whole databases.
_SLOW = (
    "tests/cli/test_build.py",
    "tests/cli/test_init.py",
    "tests/exchange/test_oekobaudat.py",
    "tests/exchange/test_real_data.py",
    "tests/fuzz/",
    "tests/pcr/test_register.py",
    "tests/render/browser/",
    "tests/render/pdf/test_examples.py",
    "tests/render/pdf/test_render.py",
    "tests/render/test_cache.py",
    "tests/render/test_privacy.py",
    "tests/review/test_lifecycle.py",
    "tests/test_benchmarks.py",
    "tests/test_installation.py",
    "tests/test_limits.py",
    "tests/test_nothing_lost.py",
)


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out slow tests and `meets`")
    parser.addoption("--whole-data", action="store_true", help="take all real data, not a sample")
    parser.addoption("--fuzz", type=int, default=3, help="damaged files for each reader")
    parser.addoption("--fuzz-seed", default="1", help="another one gives other files")
    parser.addoption("--declarations", type=int, default=40, help="random ones to calculate twice")
    parser.addoption("--list-met", action="store_true", help="print the rows that tests hold")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--quick"):
        slow = {
            item
            for item in items
            if item.nodeid.startswith(_SLOW) or item.get_closest_marker("slow")
        }
        config.hook.pytest_deselected(items=list(slow))
        items[:] = [item for item in items if item not in slow]


def pytest_collection_finish(session):
    if session.config.getoption("--list-met"):
        rows = sorted({row for item in session.items for row in _rows(item)})
        session.config.get_terminal_writer().line(f"\nmet: {' '.join(rows)}")


@pytest.hookimpl(wrapper=True)
def pytest_pyfunc_call(pyfuncitem):
    """Run a test marked `meets` again for each row, without the pack's entries that meet it."""
    outcome = yield
    if pyfuncitem.config.getoption("--quick"):
        return outcome
    names = inspect.signature(pyfuncitem.obj).parameters
    arguments = {name: pyfuncitem.funcargs[name] for name in names if name in pyfuncitem.funcargs}
    for row in _rows(pyfuncitem):
        if "workshop" in pyfuncitem.funcargs:
            pyfuncitem.funcargs["workshop"].reset()
        if _passes_without(row, pyfuncitem.obj, arguments):
            pytest.fail(f"The test still passes without what meets {row}.")
    return outcome


def _rows(item):
    return [row for mark in item.iter_markers("meets") for row in mark.args]


def _passes_without(row, test, arguments):
    build = PackLoader._build

    def build_without(pack_loader, reader, tree, *, validate):
        return build(pack_loader, reader, _without(row, tree), validate=validate)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(PackLoader, "_build", build_without)
        try:
            test(**arguments)
        except AssertionError:
            return False
    return True


def _without(row, node):
    def stays(child):
        meets = child.entries.get("meets")
        return not (meets and row in (item.text for item in meets.items))

    if isinstance(node.value, list):
        return Node([_without(row, item) for item in node.value if stays(item)], node.place)
    if isinstance(node.value, dict):
        kept = {key: _without(row, item) for key, item in node.value.items() if stays(item)}
        return Node(kept, node.place)
    return node

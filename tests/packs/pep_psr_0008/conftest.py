import pytest

from epdgen.datasets.library import Library

_READ = {}


@pytest.fixture(autouse=True)
def datasets_read_once(monkeypatch):
    """Reading the same datasets again would take half of these tests' time."""

    def library(root, shelf):
        content = tuple(path.read_bytes() for path in sorted(root.glob("datasets/*")))
        if content not in _READ:
            _READ[content] = Library(root, shelf)
        return _READ[content]

    monkeypatch.setattr("epdgen.catalogue.folder.Library", library)

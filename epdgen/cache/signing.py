"""The key that signs the cache's entries. It is kept outside, so no checkout can bring one."""

import os
from pathlib import Path

VARIABLE = "EPDGEN_CACHE_KEY"
_SIZE = 32


class NoKeyError(Exception):
    """Its text says why."""


def signing_key(root: Path) -> bytes:
    """That of the environment, or else this user's, which is made on first use."""
    if given := os.environ.get(VARIABLE):
        return os.fsencode(given)
    try:
        folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
        path = folder.absolute() / "epdgen" / "key"
        if any(above.resolve().is_relative_to(root.resolve()) for above in (path, *path.parents)):
            raise NoKeyError(f"its key {path} would be inside the catalogue, so set {VARIABLE}")
        if not path.exists() or path.stat().st_size < _SIZE:
            _create(path)
        return path.read_bytes()
    except (OSError, RuntimeError) as error:
        raise NoKeyError(f"its key cannot be kept ({error}), so set {VARIABLE}") from error


def _create(path: Path) -> None:
    from tempfile import NamedTemporaryFile

    path.parent.mkdir(parents=True, exist_ok=True)
    with NamedTemporaryFile(dir=path.parent, delete=False) as stream:  # only its owner may read it
        stream.write(os.urandom(_SIZE))
    Path(stream.name).replace(path)

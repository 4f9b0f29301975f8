"""Digests of the content of files and folders, and of the program itself."""

import os
import platform
import stat
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from epdgen.source.text import is_direct

_Found = tuple[str, str, object]  # the real path, what is there, and a stamp that any write changes

_PACKAGE = Path(__file__).parents[1]


def digest(*parts: object) -> str:
    return sha256(ascii(parts).encode()).hexdigest()[:32]


class Tree:
    """Files and whole folders under a root, as they were when this was made."""

    def __init__(self, root: Path, names: Iterable[str], *, confined: bool = True) -> None:
        """Only for our own files, which an installer may have linked, are links out followed."""
        self._confined = confined
        self._root, self._names = str(root.resolve()), sorted(set(names))
        self._stamps = self._stamp()
        self.digest = digest([(name, _content(*found)) for name, found in self._stamps])

    def is_unchanged(self) -> bool:
        return self._stamp() == self._stamps

    def _stamp(self) -> list[tuple[str, _Found]]:
        return [item for name in self._names for item in self._walk(name, ())]

    def _walk(self, name: str, above: tuple[str, ...]) -> Iterator[tuple[str, _Found]]:
        path, kind, stamp = _look(self._root, name, self._confined)
        yield name, (path, kind, stamp)
        if kind.endswith("folder") and path not in above:
            with suppress(OSError):
                for child in sorted(set(os.listdir(path)) - {"__pycache__"}):  # noqa: PTH208
                    yield from self._walk(f"{name}/{child}", (*above, path))


def path_digest(root: str, name: str) -> str:
    """Of a file's content, or of the names in a folder. It begins with `linked` behind a link."""
    path, kind, _ = _look(root, name)
    if kind.endswith("folder"):
        with suppress(OSError):
            return f"{kind} {digest(sorted(os.listdir(path)))}"  # noqa: PTH208
    return _content(path, kind)


@cache
def program() -> Tree:
    """epdgen's code, packs and languages. Taken once, as a process imports them once."""
    return Tree(_PACKAGE.parent, [_PACKAGE.name], confined=False)


@cache
def environment() -> str:
    """Python, and every package that it can import, by the name and version of its record."""
    packages = []
    for folder in sys.path:
        with suppress(OSError):
            names = (path.name for path in Path(folder).iterdir())
            packages += sorted(name for name in names if name.endswith((".dist-info", ".egg-info")))
    system = sys.platform, platform.machine(), zlib.ZLIB_RUNTIME_VERSION
    return digest(sys.version, system, packages)


def _look(root: str, name: str, confined: bool = True) -> _Found:
    given = os.path.join(root, name)  # noqa: PTH118 (pathlib would double a rebuild's time)
    link = ""
    try:
        path = given if is_direct(root, name) else os.path.realpath(given)
        if path != given and path != os.path.normpath(given):
            link = "linked "
        if confined and not f"{path}{os.sep}".startswith(root.rstrip(os.sep) + os.sep):
            return "", f"{link}outside", None
        status = os.stat(given)  # noqa: PTH116 (as given: `realpath` gives up at a loop of links)
    except (OSError, ValueError):
        return "", f"{link}broken" if os.path.lexists(given) else f"{link}absent", None
    if stat.S_ISREG(status.st_mode):
        return path, f"{link}file", (status.st_size, status.st_mtime_ns, status.st_ctime_ns)
    return path, f"{link}folder" if stat.S_ISDIR(status.st_mode) else "special", None


def _content(path: str, kind: str, _: object = None) -> str:
    if kind.endswith("file"):
        with suppress(OSError), open(path, "rb", buffering=0) as stream:  # noqa: PTH123
            checksum = sha256()
            while block := stream.read(2**16):
                checksum.update(block)
            return f"{kind} {checksum.hexdigest()[:32]}"
    return kind

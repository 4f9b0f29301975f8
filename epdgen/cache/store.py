"""The cache's folder. Each entry is one file, named by its own signature and never changed.

So a damaged or a foreign entry shows, two builds cannot garble one, and caches merge by copying.
"""

import hmac
import json
import re
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from epdgen.cache.signing import NoKeyError, signing_key
from epdgen.files import write_atomically

FOLDER = ".epdgen-cache"

_ENTRY = re.compile(r"([a-z]+(?:-[0-9a-f]{16})?)\.[0-9a-f]{32}")
_PARTIAL = re.compile(rf"\.{_ENTRY.pattern}\.[0-9]+\.partial")
_ABANDONED = 600  # seconds after which a partial file is a killed build's
# An address stays within the site, whoever wrote the entry.
_ESCAPING = re.compile(r"^([/\\]|[A-Za-z]:)|(^|[/\\])\.\.($|[/\\])|\0")


class Stored(NamedTuple):
    name: str
    notes: Any  # JSON
    files: dict[str, bytes]


class Store:
    """A slot holds the entries for one thing, such as a declaration with its PDF."""

    def __init__(self, root: Path | None) -> None:
        """Without a root it keeps nothing."""
        self.failure = ""  # why something could not be kept
        self._folder = root / FOLDER if root else None
        self._slots: dict[str, list[str]] = {}
        self._partial: list[Path] = []
        self._used: set[str] = set()
        if self._folder and self._folder.is_symlink():
            self.close("it is a symbolic link")
        try:
            self._key = signing_key(root) if root else b""
        except NoKeyError as error:
            self.close(str(error))
        with suppress(OSError):
            for path in self._folder.iterdir() if self._folder else ():
                if entry := _ENTRY.fullmatch(path.name):
                    self._slots.setdefault(entry[1], []).append(path.name)
                elif _PARTIAL.fullmatch(path.name):
                    self._partial.append(path)

    @property
    def is_open(self) -> bool:
        return self._folder is not None

    def close(self, reason: str) -> None:
        """From now on it reads, writes and removes nothing."""
        if self._folder:
            self._folder, self._slots, self._partial, self.failure = None, {}, [], reason

    def read(self, slot: str) -> Iterator[Stored]:
        """The entries with our signature that it had when the store was opened."""
        for name in self._slots.get(slot, ()):
            with suppress(OSError, ValueError):
                assert self._folder
                path = self._folder / name
                if path.is_file() and not path.is_symlink():
                    content = path.read_bytes()
                    if hmac.compare_digest(self._name(slot, content), name):
                        yield _unpack(name, content)

    def keep(self, stored: Stored) -> None:
        self._used.add(stored.name)

    def write(self, slot: str, notes: Any, files: Mapping[str, bytes]) -> None:
        """The work goes on without a cache that cannot be written."""
        if not self._folder:
            return
        head = json.dumps([notes, {address: len(item) for address, item in files.items()}])
        content = b"".join((head.encode(), b"\n", *files.values()))
        name = self._name(slot, content)
        self._used.add(name)
        try:
            if not self._folder.exists():
                write_atomically(self._folder / ".gitignore", "*\n")
            write_atomically(self._folder / name, content)
        except OSError as error:
            self.failure = error.strerror or str(error)

    def prune(self, covered: Callable[[str], bool]) -> None:
        """Empty the `covered` slots of all that was neither kept nor written."""
        for slot, names in self._slots.items():
            for name in set(names) - self._used if covered(slot) else ():
                with suppress(OSError):
                    assert self._folder
                    (self._folder / name).unlink()
        for path in self._partial:
            with suppress(OSError):
                if path.lstat().st_mtime < time.time() - _ABANDONED:
                    path.unlink()

    def _name(self, slot: str, content: bytes) -> str:
        signature = hmac.new(self._key, f"{slot}\n".encode(), "sha256")
        signature.update(content)
        return f"{slot}.{signature.hexdigest()[:32]}"


def _unpack(name: str, content: bytes) -> Stored:
    start = content.index(b"\n") + 1
    notes, sizes = json.loads(content[:start])
    files = {}
    for address, size in sizes.items():
        if _ESCAPING.search(address):
            raise ValueError(address)
        files[address] = content[start : start + size]
        start += size
    return Stored(name, notes, files)

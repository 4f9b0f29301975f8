"""Paths and mappings that tell a listener what is asked of them, whether it is there or not.

The cache listens, and so learns what a declaration depends on without any rule having to say.
"""

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, TypeVar

if sys.platform == "win32":
    from pathlib import WindowsPath as SystemPath
else:
    from pathlib import PosixPath as SystemPath

V = TypeVar("V")
Listener = Callable[[str, str], object]  # takes the kind of thing that is asked for, and its name

_LISTENER: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listener: Listener | None) -> Iterator[None]:
    token = _LISTENER.set(listener)
    try:
        yield
    finally:
        _LISTENER.reset(token)


def note(kind: str, name: str = "") -> None:
    if listener := _LISTENER.get():
        listener(kind, name)


class WatchedPath(SystemPath):
    """It tells when it is handed to the system, and so does every path that is made from it."""

    def __fspath__(self) -> str:
        note("path", self.as_posix())
        return str(self)

    def iterdir(self) -> Any:
        note("path", f"{self.as_posix()}/.")
        return super().iterdir()

    def glob(self, pattern: Any, **options: Any) -> Any:
        note("glob", f"{self.as_posix()}/{pattern}")
        return map(WatchedPath, Path(self).glob(pattern, **options))

    def rglob(self, pattern: Any, **options: Any) -> Any:
        return self.glob(f"**/{pattern}", **options)


class WatchedMapping(Mapping[str, V]):
    """Whoever looks up one id depends on that id, and whoever goes through them on them all."""

    def __init__(self, kind: str, entries: Mapping[str, V]) -> None:
        self._kind, self._entries = kind, entries

    def __getitem__(self, key: str) -> V:
        note(self._kind, key)
        return self._entries[key]

    def __contains__(self, key: Any) -> bool:
        note(self._kind, key)
        return key in self._entries

    def get(self, key: str, default: Any = None) -> Any:
        note(self._kind, key)
        return self._entries.get(key, default)

    def __iter__(self) -> Iterator[str]:
        return iter(self.starting_with(""))

    def __len__(self) -> int:
        note(f"{self._kind} ids")
        return len(self._entries)

    def starting_with(self, prefix: str) -> list[str]:
        note(f"{self._kind} ids", prefix)
        return [key for key in self._entries if key.startswith(prefix)]

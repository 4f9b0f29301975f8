"""The versions of the system's libraries that set a PDF."""

import ctypes
import ctypes.util
import os
from collections.abc import Iterator
from contextlib import suppress
from functools import cache

from epdgen.cache.digests import digest
from epdgen.render.pdf import require_engine

# Each with the number in its file's name, and the function that gives its version.
_LIBRARIES = {
    "pango-1.0": (0, "pango_version", ctypes.c_int),
    "harfbuzz": (0, "hb_version_string", ctypes.c_char_p),
    "fontconfig": (1, "FcGetVersion", ctypes.c_int),
}


@cache
def typesetter() -> str:
    """Asked of the libraries themselves, since importing WeasyPrint takes longer than a rebuild."""
    versions = _versions()
    if None in versions:
        require_engine()  # it says what to install, or makes known where they are
        versions = _versions()
    if None in versions:
        return os.urandom(16).hex()  # a PDF of an unknown typesetter is never reused
    return digest(versions, bool(_load("harfbuzz-subset", 0)))


def _versions() -> list[object]:
    versions = []
    for name, (number, function, kind) in _LIBRARIES.items():
        version = None
        if library := _load(name, number):
            getattr(library, function).restype = kind
            version = getattr(library, function)()
        versions.append(version)
    return versions


def _load(name: str, number: int) -> ctypes.CDLL | None:
    for file in _file_names(name, number):
        with suppress(OSError):
            return ctypes.CDLL(file)
    return None


def _file_names(name: str, number: int) -> Iterator[str]:
    yield from (f"lib{name}.so.{number}", f"lib{name}.{number}.dylib", f"lib{name}-{number}.dll")
    if found := ctypes.util.find_library(name):
        yield found

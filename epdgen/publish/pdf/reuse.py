"""Keeps WeasyPrint from doing the same work twice. None of it changes a byte of the PDF."""

import re
from collections.abc import Iterable
from typing import Any

import pydyf
from tinyhtml5 import inputstream


class _Written(pydyf.Object):  # type: ignore[misc]
    compressible = data = None

    def __init__(self, item: Any) -> None:
        super().__init__()
        self.number, self.compressible, self.data = item.number, item.compressible, item.data


def write_once(pdf: Any) -> None:
    """pydyf turns each object into bytes for the file, and again for the file's identifier."""
    for index, item in enumerate(pdf.objects):
        if isinstance(item, pydyf.Dictionary | pydyf.Stream) and item is not pdf.info:
            pdf.objects[index] = _Written(item)


class _Patterns(dict[tuple[Iterable[str], bool], re.Pattern[str]]):
    def __missing__(self, key: tuple[Iterable[str], bool]) -> re.Pattern[str]:
        characters, opposite = key
        self[key] = re.compile(f"[{'' if opposite else '^'}{re.escape(''.join(characters))}]+")
        return self[key]


# tinyhtml5 2.1 files its patterns under the wrong key, and so builds one for every attribute.
inputstream.characters_until_regex = _Patterns()

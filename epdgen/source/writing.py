"""YAML for the files that epdgen makes. It never rewrites a user's."""

import json
import re
import textwrap
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

_PLAIN = re.compile(r"(-?[0-9]|[^\W\d_])(?:[\w ()+./%-]*[\w)%.])?")
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_WORD = r"[^\s\x00-\x1f\x7f-\x9f\ufeff\ufffe\uffff]++"
_FOLDABLE = re.compile(rf"{_WORD}(?:(?: |\n++){_WORD})*+")


@lru_cache(maxsize=1024)
def scalar(text: str) -> str:
    """Text that reads back the same, in a block or inside braces."""
    if _PLAIN.fullmatch(text) and text != "null":
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return _UNPRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", quoted)


def flow_mapping(entries: Mapping[str, str]) -> str:
    pairs = (f"{scalar(key)}: {scalar(value)}" for key, value in entries.items())
    return f"{{{', '.join(pairs)}}}"


class OneLine(dict[str, str]):
    """A mapping that `dump` keeps on one line."""


class Paragraphs(str):
    """Prose that `dump` folds, so that it can be read and edited."""


def dump(entries: Mapping[str, Any], indent: str = "") -> str:
    """Nested mappings of text, and lists of text or of `OneLine`. Empty values are left out."""
    text = ""
    for key, value in entries.items():
        start = f"{indent}{scalar(key)}:"
        if isinstance(value, Paragraphs) and len(value) > 80 and _FOLDABLE.fullmatch(value):
            text += f"{start} >-\n{_folded(value, f'{indent}  ')}\n"
        elif value and isinstance(value, str | OneLine):
            text += f"{start} {_inline(value)}\n"
        elif value and isinstance(value, list):
            text += f"{start}\n" + "".join(f"{indent}  - {_inline(item)}\n" for item in value)
        elif value and (inner := dump(value, f"{indent}  ")):
            text += f"{start}\n{inner}"
    return text


def _folded(text: str, indent: str) -> str:
    wrapper = textwrap.TextWrapper(
        100, indent, indent, break_long_words=False, break_on_hyphens=False
    )
    # Folding takes one line end away from every run of them.
    return re.sub(r"([^\n]+)(\n?)", lambda line: wrapper.fill(line[1]) + line[2] * 2, text)


def _inline(value: str | OneLine) -> str:
    return scalar(value) if isinstance(value, str) else flow_mapping(value)

"""YAML for the files that epdgen makes. It never rewrites a user's."""

import json
import re
from collections.abc import Mapping
from typing import Any

_PLAIN = re.compile(r"(-?[0-9]|[^\W\d_])(?:[\w ()+./%-]*[\w)%.])?")
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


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


def dump(entries: Mapping[str, Any], indent: str = "") -> str:
    """Nested mappings of text, and lists of text or of `OneLine`. Empty values are left out."""
    text = ""
    for key, value in entries.items():
        start = f"{indent}{scalar(key)}:"
        if value and isinstance(value, str | OneLine):
            text += f"{start} {_inline(value)}\n"
        elif value and isinstance(value, list):
            text += f"{start}\n" + "".join(f"{indent}  - {_inline(item)}\n" for item in value)
        elif value and (inner := dump(value, f"{indent}  ")):
            text += f"{start}\n{inner}"
    return text


def _inline(value: str | OneLine) -> str:
    return scalar(value) if isinstance(value, str) else flow_mapping(value)

"""Look-ups in another tool's JSON, where any value may be missing or of another type."""

import re
from collections.abc import Collection
from typing import Any

from epdgen.findings import listed
from epdgen.source.markup import json_text


def letters(text: str) -> str:
    """Without what tools spell differently: case, hyphens and underscores."""
    return re.sub(r"[\W_]", "", text).lower()


def value_at(value: Any, *path: str) -> Any:
    """Keys match in any case, and `declaredUnit` is `declared_unit`."""
    for key in path:
        entries, wanted = as_map(value), letters(key)
        alike = (item for name, item in entries.items() if letters(name) == wanted)
        value = entries[key] if key in entries else next(alike, None)
    return value


def text_at(value: Any, *path: str) -> str:
    return json_text(value_at(value, *path))


def as_map(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def as_list(value: Any) -> list[Any]:
    if isinstance(value, list):
        return value
    return [value] if value else []


def has_content(value: Any) -> bool:
    return any(map(has_content, value.values())) if isinstance(value, dict) else bool(value)


def unread_fields(document: dict[str, Any], read: Collection[str]) -> list[str]:
    """For a record's `left_out`: every field that holds something and is not among those read."""
    known = set(map(letters, read))
    names = [
        f"`{json_text(key)}`"
        for key, value in document.items()
        if letters(key) not in known and has_content(value)
    ]
    if not names:
        return []
    return [f"the {'field' if len(names) == 1 else 'fields'} {listed(names)}"]

"""Dotted paths, such as `product.name`, by which a pack names a source's values."""

import dataclasses
from collections.abc import Iterable, Mapping
from typing import Any

from epdgen.model.declaration import Details
from epdgen.source.records import Record


def step(value: Any, key: str) -> Any:
    """One key further; through a list, that key of every item. Only fields can be reached."""
    if isinstance(value, Details):
        return value[key]
    if isinstance(value, Record):
        return getattr(value, key) if key != "node" and key in value.__dataclass_fields__ else None
    if isinstance(value, Mapping):
        return value.get(key)
    if isinstance(value, tuple):
        found = (step(item, key) for item in value)
        return tuple(item for item in found if not is_blank(item))
    return None


def follow(value: Any, path: str) -> Any:
    for key in path.split("."):
        value = step(value, key)
    return value


def is_blank(value: Any) -> bool:
    if value is None or isinstance(value, str | tuple):
        return not value
    if isinstance(value, Details):
        return not value.values
    if isinstance(value, Record):
        typed = any(node.value is not None for node in value.node.entries.values())
        return not typed and all(
            getattr(value, item.name) in (item.default, {})
            for item in dataclasses.fields(value)
            if item.compare
        )
    return isinstance(value, Mapping) and not value


def overlaps(path: str, others: Iterable[str]) -> bool:
    """Whether the path holds one of the others, or lies in one."""
    return any(
        f"{path}.".startswith(f"{other}.") or other.startswith(f"{path}.") for other in others
    )

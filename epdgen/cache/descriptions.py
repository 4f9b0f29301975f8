"""Digests of records in memory, such as one dataset out of a file of thousands."""

import dataclasses
from collections.abc import Mapping
from types import NoneType
from typing import Any, NamedTuple

from epdgen.cache.digests import digest
from epdgen.findings import Place
from epdgen.model.results import Indicator


class Description(NamedTuple):
    content: str  # the same wherever in its file the record stands
    lines: str
    files: frozenset[str]


def describe(value: object) -> Description:
    places: list[Place] = []
    content = digest(_plain(value, places))
    return Description(content, digest(places), frozenset(place.file for place in places) - {""})


def _plain(value: Any, places: list[Place]) -> object:
    """Every field counts, also one that `==` and `repr` leave out."""
    if type(value) in (str, float, int, bool, NoneType):
        return value
    if isinstance(value, Place):
        places.append(value)
        return value.file
    if isinstance(value, Indicator):  # they key every result, so they are most of a dataset
        return tuple(vars(value).values())
    if dataclasses.is_dataclass(value):
        return [_plain(getattr(value, field.name), places) for field in dataclasses.fields(value)]
    if isinstance(value, Mapping):
        return {"items": [(_plain(key, places), _plain(value[key], places)) for key in value]}
    content: object = value
    if isinstance(value, set | frozenset):
        content = _plain(sorted(value), places)
    elif isinstance(value, list | tuple):
        content = [_plain(item, places) for item in value]
    attributes = getattr(value, "__dict__", None)
    return (content, _plain(attributes, places)) if attributes else content

"""Frozen dataclasses as JSON and back, for files that must open for ever.

A field that a file lacks takes its default, and one that this release does not know is an error.
"""

import dataclasses
import math
from collections.abc import Mapping
from datetime import date
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

_KIND = "is"  # tells the members of a union apart


class MisfitError(ValueError):
    """The JSON is not of the type."""


def to_json(value: Any, annotation: Any) -> Any:
    if type(value) in (str, float, int, bool, NoneType):
        return value
    origin, arguments = get_origin(annotation), get_args(annotation)
    if dataclasses.is_dataclass(value):
        kind = {_KIND: type(value).__name__} if origin in (Union, UnionType) else {}
        hints = _hints(value.__class__)
        return kind | {key: to_json(getattr(value, key), hint) for key, hint in hints.items()}
    if isinstance(value, tuple):
        hints_in_turn = _item_hints(_without_none(annotation), len(value))
        return [to_json(*pair) for pair in zip(value, hints_in_turn, strict=True)]
    if origin is Mapping:
        return {key: to_json(item, arguments[1]) for key, item in value.items()}
    return value.isoformat() if isinstance(value, date) else value


def from_json(plain: Any, annotation: Any) -> Any:
    if annotation is type(plain) and annotation in (str, int, bool):
        return plain
    if annotation is float or annotation is NoneType:
        return _scalar(plain, annotation)
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        return _member(plain, arguments)
    if origin is tuple and isinstance(plain, list):
        hints = _item_hints(annotation, len(plain))
        if len(hints) == len(plain):
            return tuple(map(from_json, plain, hints))
    if origin is Mapping and isinstance(plain, dict):
        return {key: from_json(item, arguments[1]) for key, item in plain.items()}
    if dataclasses.is_dataclass(annotation) and isinstance(plain, dict):
        return _record(plain, annotation)
    if annotation is Any or (origin is Literal and plain in arguments):
        return plain
    return _scalar(plain, annotation)


def _scalar(plain: Any, annotation: Any) -> Any:
    try:
        if annotation is float and type(plain) in (int, float) and math.isfinite(plain):
            return plain
        if annotation is date and isinstance(plain, str):
            return date.fromisoformat(plain)
    except (OverflowError, ValueError):
        pass
    if annotation in (int, bool, NoneType) and type(plain) is annotation:
        return plain
    if isinstance(plain, str) and isinstance(annotation, type) and issubclass(annotation, str):
        return annotation(plain)
    raise MisfitError(f"`{str(plain)[:40]}` is out of place")


def _member(plain: Any, members: tuple[Any, ...]) -> Any:
    if isinstance(plain, dict) and _KIND in plain:
        members = tuple(item for item in members if getattr(item, "__name__", "") == plain[_KIND])
        plain = {key: item for key, item in plain.items() if key != _KIND}
    failure = MisfitError("it holds a kind of block that this release does not know")
    for member in members:
        try:
            return from_json(plain, member)
        except MisfitError as error:
            failure = error
    raise failure


def _record(plain: dict[str, Any], record: Any) -> Any:
    hints = _hints(record)
    if unknown := [key for key in plain if key not in hints]:
        raise MisfitError(f"this release does not know `{unknown[0]}`")
    values = {key: from_json(item, hints[key]) for key, item in plain.items()}
    try:
        return record(**values)
    except TypeError as error:
        raise MisfitError(f"a {record.__name__} is incomplete") from error


@cache
def _hints(record: Any) -> dict[str, Any]:
    hints = get_type_hints(record)
    return {item.name: hints[item.name] for item in dataclasses.fields(record)}


def _item_hints(annotation: Any, count: int) -> tuple[Any, ...]:
    arguments = get_args(annotation)
    return arguments[:1] * count if arguments[-1] is ... else arguments


def _without_none(annotation: Any) -> Any:
    if get_origin(annotation) in (Union, UnionType):
        return next(item for item in get_args(annotation) if get_origin(item) is tuple)
    return annotation

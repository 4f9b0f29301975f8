"""Frozen records read from nodes. A record's annotations are its schema and its documentation."""

import dataclasses
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import (
    TYPE_CHECKING,
    Annotated,
    Any,
    ClassVar,
    Generic,
    Literal,
    Self,
    TypeVar,
    Union,
    cast,
    get_args,
    get_origin,
    get_type_hints,
)

from epdgen.findings import Finding, Place, suggest
from epdgen.source import numbers, shapes
from epdgen.source.nodes import Node
from epdgen.source.shapes import BROKEN, Choice, Field, Fields, ListOf, MapOf, Scalar, Shape

if TYPE_CHECKING:
    from jsonschema import ValidationError

_SCALARS: dict[Any, Shape] = {
    str: Scalar(str.strip),
    int: Scalar(numbers.parse_whole, "2"),
    float: Scalar(numbers.parse_number, "2.5"),
    bool: Scalar(numbers.parse_flag, "true"),
    date: Scalar(numbers.parse_date, "2025-04-03"),
    Node: Shape(),
}
_MOST_UNKNOWN = 100  # keys of one mapping that are each told, with a suggestion
_NOWHERE = Node(None, Place(""))


class Copyable:
    def but(self, **changes: Any) -> Self:
        """As `dataclasses.replace`, which is slow for records that are copied by the hundred."""
        copy = object.__new__(type(self))
        object.__setattr__(copy, "__dict__", self.__dict__ | changes)
        return copy


@dataclass(frozen=True, kw_only=True)
class Record(Copyable):
    shorthand: ClassVar[str] = ""
    node: Node = field(default=_NOWHERE, compare=False, repr=False, metadata={"derived": True})

    def at(self, *route: str) -> Place:
        """Where a field stands; where it is missing, the nearest thing that holds it."""
        node = self.node
        for key in route:
            if (inner := node.entries.get(key)) is None:
                break
            node = inner
        return node.place


def shape_of(annotation: Any) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        given = (extra for extra in arguments[1:] if isinstance(extra, Shape))
        return next(given, None) or shape_of(arguments[0])
    if origin in (Union, UnionType):
        (only,) = (argument for argument in arguments if argument is not NoneType)
        return shape_of(only)
    if origin is Literal:
        return Choice(arguments)
    if origin is tuple:
        return ListOf(shape_of(arguments[0]))
    if origin is Mapping:
        return MapOf(shape_of(arguments[1]))
    return _SCALARS.get(annotation) or fields_of(annotation)


@cache
def fields_of(record: Any) -> Fields:
    hints = get_type_hints(record, include_extras=True)
    found = {}
    for item in dataclasses.fields(record):
        if not item.metadata.get("derived"):
            hint = hints[item.name]
            notes = [extra for extra in getattr(hint, "__metadata__", ()) if isinstance(extra, str)]
            required = item.default is item.default_factory is dataclasses.MISSING
            found[item.name] = Field(shape_of(hint), " ".join(notes), required)
    return Fields(found, record, record.shorthand)


R = TypeVar("R", bound=Record)


class Reader(Generic[R]):
    """Validates a file's tree against a record's schema, and builds what is sound of it."""

    def __init__(self, record: type[R], **replaced: Field) -> None:
        shape = fields_of(cast(Any, record))
        stated = Field(Scalar(str, "1"), "The version of the file format.")
        self.shape = Fields(
            {"format": stated, **shape.fields, **replaced},
            lambda format="", **values: record(**values),
        )
        self._schema: shapes.Schema = {}

    def read(
        self, tree: Node, root: Path, findings: list[Finding], *, validate: bool = True
    ) -> tuple[R | None, frozenset[str]]:
        """The record without its faulty values, and the dotted paths of those."""
        reading = shapes.Reading(root, findings)
        plain = self.shape.plain(tree, (), reading)
        for error in self._errors(plain) if validate and reading.has_misfit else ():
            _report(error, reading)
        record = shapes.build(self.shape, plain, (), reading)
        damaged = (
            ".".join(key for key in route if isinstance(key, str)) for route in reading.refused
        )
        return None if record is BROKEN else record, frozenset(damaged)

    def _errors(self, plain: Any) -> Iterator["ValidationError"]:
        from jsonschema import Draft202012Validator

        self._schema = self._schema or self.shape.schema()
        return Draft202012Validator(self._schema).iter_errors(plain)


def _report(error: "ValidationError", reading: shapes.Reading) -> None:
    """Word the error from its keyword and data, never from jsonschema's English."""
    route = tuple(error.absolute_path)
    node = reading.nodes[route]
    schema: Any = error.schema
    given: Any = error.instance
    name = next((f"`{key}`" for key in reversed(route) if isinstance(key, str)), "The file")
    if route and isinstance(route[-1], int):
        name = f"This entry of {name}"
    if error.validator in ("additionalProperties", "required"):
        _report_keys(route, name, schema, given, reading)
    elif error.validator == "enum":
        message = f"{name} cannot be `{node.text}`." if node.text else f"{name} must be one word."
        remedy = f"Use one of: {', '.join(schema['enum'])}."
        reading.refuse(route, Finding(node.place, "schema", message, remedy))
    else:
        wanted, remedy = "a single value", "If this is text, put it in quotes."
        if "array" in schema["type"]:
            wanted, remedy = "a list", "Begin each entry with `- `, or write [first, second]."
            if keys := ", ".join(f"{key}: …" for key in schema["items"].get("required", ())):
                remedy = f"Begin each entry with `- `, or write it like [{{{keys}}}]."
        elif "object" in schema["type"]:
            keys = ", ".join(schema.get("properties", ()))
            wanted, remedy = "keys with values", f"Its keys are: {keys}." if keys else ""
        reading.refuse(route, Finding(node.place, "schema", f"{name} must be {wanted}.", remedy))


def _report_keys(
    route: shapes.Route, name: str, schema: Any, given: Any, reading: shapes.Reading
) -> None:
    node, known = reading.nodes[route], schema["properties"]
    unused = [key for key in known if key not in given]
    unknown = [key for key in given if key not in known]
    for key in unknown[:_MOST_UNKNOWN]:
        if (*route, key) in reading.refused:
            continue
        remedy = suggest(key, unused)
        place = node.entries[key].place
        finding = Finding(place, "unknown-key", f"`{key}` is not a known key here.", remedy)
        reading.refuse((*route, key), finding)
        # A misspelt key is one mistake: the key that was meant is not missing as well.
        reading.refused.update((*route, meant) for meant in unused if f"`{meant}`" in remedy)
    if rest := unknown[_MOST_UNKNOWN:]:
        message = f"From here on, {len(rest)} more keys are not known."
        reading.findings.append(Finding(node.entries[rest[0]].place, "unknown-key", message))
    for key in schema.get("required", ()):
        if key not in given and (*route, key) not in reading.refused:
            place = node.entries.get(key, node).place
            remedy = f"Add `{key}`. {known[key].get('description', '')}".strip()
            finding = Finding(place, "required", f"{name} has no `{key}`.", remedy)
            reading.refuse((*route, key), finding)

"""What a value in a file may look like: its JSON Schema, and how its text becomes typed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from epdgen.findings import Finding, InputError, Place
from epdgen.source.nodes import Node, repeated
from epdgen.source.numbers import BadValueError

Schema = dict[str, Any]
Route = tuple[str | int, ...]

BROKEN: Any = object()  # stands for a value that has been reported


@dataclass
class Reading:
    """The state of one file's reading."""

    root: Path
    findings: list[Finding]
    nodes: dict[Route, Node] = field(default_factory=dict)
    refused: set[Route] = field(default_factory=set)
    # Only a file with a misfit is given to jsonschema, which is slow to import and to run.
    has_misfit: bool = False

    def refuse(self, route: Route, *findings: Finding) -> Any:
        self.findings.extend(findings)
        self.refused.add(route)
        return BROKEN

    def misfit(self, route: Route, node: Node) -> Any:
        """For a node that is not of its shape's kind."""
        self.nodes[route], self.has_misfit = node, True
        return node.value


class Shape:
    """Any value, handed on as its node."""

    def schema(self) -> Schema:
        return {}

    def plain(self, node: Node, route: Route, reading: Reading) -> Any:
        """The node as jsonschema is to see it; notes each node's route, and any misfit."""
        reading.nodes[route] = node
        return node.value

    def build(self, plain: Any, route: Route, reading: Reading) -> Any:
        return reading.nodes[route]


@dataclass(frozen=True)
class Scalar(Shape):
    parse: Callable[[str], Any]
    example: str = ""

    def schema(self) -> Schema:
        # An editor's own YAML loader sees numbers and booleans where epdgen sees text.
        return {"type": ["string", "number", "boolean"]} | (
            {"examples": [self.example]} if self.example else {}
        )

    def plain(self, node: Node, route: Route, reading: Reading) -> Any:
        reading.nodes[route] = node
        return node.value if isinstance(node.value, str) else reading.misfit(route, node)

    def build(self, plain: Any, route: Route, reading: Reading) -> Any:
        place = reading.nodes[route].place
        try:
            return self.read(plain, place, reading.root)
        except BadValueError as error:
            return reading.refuse(route, Finding(place, error.rule, error.message, error.remedy))
        except InputError as error:
            return reading.refuse(route, *error.findings)

    def read(self, text: str, place: Place, root: Path) -> Any:
        return self.parse(text)


@dataclass(frozen=True)
class Choice(Shape):
    choices: tuple[str, ...]

    def schema(self) -> Schema:
        return {"enum": list(self.choices)}

    def plain(self, node: Node, route: Route, reading: Reading) -> Any:
        reading.nodes[route] = node
        return self._by_lower_case.get(node.text.lower()) or reading.misfit(route, node)

    @cached_property
    def _by_lower_case(self) -> dict[str, str]:
        return {word.lower(): word for word in reversed(self.choices)}

    def build(self, plain: Any, route: Route, reading: Reading) -> Any:
        return plain


@dataclass(frozen=True)
class ListOf(Shape):
    item: Shape

    def schema(self) -> Schema:
        return {"type": "array", "items": self.item.schema()}

    def plain(self, node: Node, route: Route, reading: Reading) -> Any:
        if not isinstance(node.value, list):
            return reading.misfit(route, node)
        reading.nodes[route] = node
        given = [item for item in node.value if item.value is not None]
        return [self.item.plain(item, (*route, at), reading) for at, item in enumerate(given)]

    def build(self, plain: Any, route: Route, reading: Reading) -> Any:
        built = [build(self.item, item, (*route, at), reading) for at, item in enumerate(plain)]
        return tuple(item for item in built if item is not BROKEN)


@dataclass(frozen=True)
class MapOf(Shape):
    """A mapping whose keys the author chooses."""

    item: Shape

    def schema(self) -> Schema:
        return {"type": "object", "additionalProperties": self.item.schema()}

    def plain(self, node: Node, route: Route, reading: Reading) -> Any:
        if not isinstance(node.value, dict):
            return reading.misfit(route, node)
        reading.nodes[route] = node
        return {
            key: self.item.plain(item, (*route, key), reading)
            for key, item in node.value.items()
            if item.value is not None
        }

    def build(self, plain: Any, route: Route, reading: Reading) -> Any:
        built = {key: build(self.item, item, (*route, key), reading) for key, item in plain.items()}
        return {key: item for key, item in built.items() if item is not BROKEN}


@dataclass(frozen=True)
class Field:
    shape: Shape
    description: str = ""
    required: bool = False


@dataclass(frozen=True)
class Fields(Shape):
    """A mapping with known keys. A lone scalar stands for the key named by `shorthand`."""

    fields: Mapping[str, Field]
    make: Callable[..., Any]  # takes the values and `node` as keywords
    shorthand: str = ""

    def schema(self) -> Schema:
        properties = {
            key: member.shape.schema()
            | ({"description": text} if (text := member.description) else {})
            for key, member in self.fields.items()
        }
        schema: Schema = {
            "type": ["object", "string"] if self.shorthand else "object",
            "properties": properties,
            "additionalProperties": False,
        }
        if required := [key for key, member in self.fields.items() if member.required]:
            schema["required"] = required
        return schema

    def plain(self, node: Node, route: Route, reading: Reading) -> Any:
        value = {self.shorthand: node} if self.shorthand and node.text else node.value
        if not isinstance(value, dict):
            return reading.misfit(route, node)
        entries: dict[str, Node] = {}
        plain: dict[str, Any] = {}
        for typed, item in value.items():
            key = lower if (lower := typed.lower()) in self.fields else typed
            if key in entries:
                reading.refuse((*route, key), repeated(key, item.place, entries[key].place))
            entries[key] = item
            if key not in self.fields:
                plain[key], reading.has_misfit = None, True
            elif item.value is not None:
                plain[key] = self.fields[key].shape.plain(item, (*route, key), reading)
        if not self._required <= plain.keys():
            reading.has_misfit = True
        reading.nodes[route] = Node(entries, node.place)
        return plain

    @cached_property
    def _required(self) -> set[str]:
        return {key for key, member in self.fields.items() if member.required}

    def build(self, plain: Any, route: Route, reading: Reading) -> Any:
        values = {}
        for key, item in plain.items():
            if member := self.fields.get(key):
                value = build(member.shape, item, (*route, key), reading)
                if value is not BROKEN:
                    values[key] = value
        complete = self._required <= values.keys()
        return self.make(node=reading.nodes[route], **values) if complete else reading.refuse(route)


def build(shape: Shape, plain: Any, route: Route, reading: Reading) -> Any:
    if reading.refused and route in reading.refused:
        return BROKEN
    return shape.build(plain, route, reading)

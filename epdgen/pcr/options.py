"""How a pack names code, and what it hands to it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from epdgen.findings import Finding, InputError, Place, suggest
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError

T = TypeVar("T")


@dataclass(frozen=True)
class Options:
    nodes: Mapping[str, Node]
    place: Place

    def value(self, key: str, parse: Callable[[str], T], default: str | None = None) -> T:
        node = self.nodes.get(key) or Node(default, self.place)
        if node.value is None:
            raise InputError(Finding(self.place, "pack", f"The option `{key}` is missing."))
        try:
            return parse(node.text)
        except BadValueError as error:
            raise InputError(Finding(node.place, "pack", error.message, error.remedy)) from error

    def words(self, key: str) -> list[str]:
        return [item.text for item in self.nodes[key].items] if key in self.nodes else []


def registered(register: Mapping[str, T], name: str, kind: str, place: Place) -> T:
    if name not in register:
        message = f"There is no {kind} `{name}`."
        raise InputError(Finding(place, "pack", message, suggest(name, register)))
    return register[name]

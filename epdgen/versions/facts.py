"""All that a source states, as one flat mapping that can be compared."""

import dataclasses
import json
from collections import Counter
from collections.abc import Iterator, Mapping
from hashlib import sha256
from pathlib import Path
from typing import Any

from epdgen.model.declaration import Details
from epdgen.model.paths import is_blank
from epdgen.source.images import Picture
from epdgen.source.nodes import Node
from epdgen.source.records import Record


class Named(str):
    """A step that is the author's own word, such as a material's name, and not a key."""


Route = tuple[str, ...]
_NAMES = ("name", "id", "rule", "treatment", "mode", "substance", "dataset", "declaration", "plant")


def facts_of(record: Record, root: Path, above: Route = ()) -> dict[Route, str]:
    """List entries go by name, so their order is no change. Defaults are left out."""
    return dict(_flatten(record, above, root))


def digest(value: Any) -> str:
    return sha256(json.dumps(value).encode()).hexdigest()[:16]


def _flatten(value: Any, route: Route, root: Path) -> Iterator[tuple[Route, str]]:
    if isinstance(value, Node):
        value = tuple(value.value) if isinstance(value.value, list) else value.value
    if isinstance(value, Details):
        for key, item in value.values.items():
            yield from _flatten(item, (*route, key), root)
    elif isinstance(value, Record):
        yield from _fields(value, route, root)
    elif isinstance(value, Mapping):
        for key, item in value.items():
            yield from _flatten(item, (*route, Named(key)), root)
    elif isinstance(value, tuple) and any(isinstance(item, Record | Node) for item in value):
        seen: Counter[str] = Counter()
        for item in value:
            seen[name := _name(item)] += 1
            name = f"{name} {seen[name]}".strip() if seen[name] > 1 or not name else name
            yield (*route, Named(name)), ""
            yield from _flatten(item, (*route, Named(name)), root)
    elif not is_blank(value):
        yield route, _text(value, root)


def _fields(record: Record, route: Route, root: Path) -> Iterator[tuple[Route, str]]:
    for field in dataclasses.fields(record):
        value = getattr(record, field.name)
        # An organisation's other plants have no bearing on a declaration.
        if field.compare and value != field.default and not (route and field.name == "plants"):
            typed = record.node.get(field.name).text.strip()
            if isinstance(value, float) and typed.endswith("%"):
                value = f"{value * 100:.9g}%"
            # `data: specific` is one fact, however many more keys `data` may come to have.
            alone = field.name == record.shorthand and not isinstance(route[-1], Named)
            yield from _flatten(value, route if alone else (*route, field.name), root)


def _name(item: Any) -> str:
    given = (item[key] if isinstance(item, Details) else getattr(item, key, "") for key in _NAMES)
    names = (_name(name) if isinstance(name, Record) else name for name in given)
    return next((name for name in names if name and isinstance(name, str)), "")


def _text(value: Any, root: Path) -> str:
    match value:
        case tuple():
            return "; ".join(_text(item, root) for item in value)
        case Picture():
            # Git may change an SVG's line ends on the way.
            content = (root / value.file).read_bytes().replace(b"\r\n", b"\n")
            return f"{Path(value.file).name} ({sha256(content).hexdigest()[:8]})"
        case bool():
            return "yes" if value else "no"
        case float():
            return f"{value:.9g}"
    return str(value).strip()

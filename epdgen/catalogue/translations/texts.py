"""The words in a declaration, each with its place."""

import dataclasses
import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple, cast

from epdgen.findings import Place
from epdgen.model.declaration import Declaration, Details
from epdgen.model.parties import Party, Person
from epdgen.source.nodes import Node
from epdgen.source.records import Record, fields_of
from epdgen.source.shapes import Choice

UNITS = frozenset(
    "% ‰ °C K g mg µg kg t lb oz m mm cm dm km µm in ft mi m2 m3 mm2 cm2 cm3 dm2 dm3 ft2 ft3 l L "
    "ml s h J kJ MJ GJ W kW MW Wh kWh MWh N kN Pa kPa MPa GPa bar V A Hz dB tkm ppm".split()
)
# These print the same in every language.
_NAMES = frozenset(
    "email phone website url organisation manufacturer number standard standards software "
    "factors databases database programme version".split()
)
# These are never printed as words, or never at all.
_UNPRINTED = frozenset(
    "report waivers translations notices background results result_tables uses pinned pcr "
    "language id uuid dataset data supplier evidence substitutes processing mix covers".split()
)
_WORDED_KEYS = ("scenarios", "items", "facts")
_NAMED_KEYS = ("codes",)


class Text(NamedTuple):
    where: str  # a path for people, such as materials.Cement.function
    words: str
    place: Place
    is_name: bool = False


def texts_of(declaration: Declaration) -> list[Text]:
    """All that a document could print. Which of them it does print, only the document knows."""
    found = _walk(declaration, declaration.node, (), is_name=False)
    return [text for text in found if needs_translation(text.words)]


@lru_cache(maxsize=4096)
def needs_translation(text: str) -> bool:
    """Not `CP-60` or `24 kg`; but `2.5 kg`, which another language writes `2,5 kg`."""
    words = (word for word in re.findall(r"[^\W\d_²³]{2,}", text) if word not in UNITS)
    return any(len(word) > 3 or not word.isupper() for word in words) or bool(
        re.search(r"\d[.,]\d", text)
    )


def _walk(value: Any, node: Node, route: tuple[str, ...], is_name: bool) -> Iterator[Text]:
    if isinstance(value, str):
        yield Text(".".join(route), value, node.place, is_name)
    elif isinstance(value, Details):
        for key, item in value.values.items():
            yield from _walk(item, value.node.get(key), (*route, key), is_name)
    elif isinstance(value, Record):
        yield from _fields(value, route)
    elif isinstance(value, Mapping):
        for key, item in value.items():
            inner = node.entries.get(key, node)
            if route[-1] in (*_WORDED_KEYS, *_NAMED_KEYS):
                yield Text(".".join(route), key, inner.place, route[-1] in _NAMED_KEYS)
            yield from _walk(item, inner, (*route, key), is_name)
    elif isinstance(value, tuple):
        nodes = {item.text.strip(): item for item in node.items}
        for number, item in enumerate(value, 1):
            if isinstance(item, str):
                yield from _walk(item, nodes.get(item.strip(), node), route, is_name)
            else:
                name = "" if getattr(item, "confidential", False) else getattr(item, "name", "")
                yield from _walk(item, node, (*route, name or str(number)), is_name)


def _fields(record: Record, route: tuple[str, ...]) -> Iterator[Text]:
    # A person's name may be a role, such as "LCA team".
    is_company = isinstance(record, Party) and not isinstance(record, Person)
    is_confidential = getattr(record, "confidential", False)
    for key in _printable(cast(Any, type(record))):
        if (key == "plants" and route) or (is_confidential and key != "function"):
            continue
        if value := getattr(record, key):
            is_name = key in _NAMES or (key == "name" and is_company)
            yield from _walk(value, record.node.get(key), (*route, key), is_name)


@cache
def _printable(record: Any) -> list[str]:
    shapes = fields_of(record).fields
    keys = (item.name for item in dataclasses.fields(record) if item.name in shapes)
    return [key for key in keys if key not in _UNPRINTED and type(shapes[key].shape) is not Choice]

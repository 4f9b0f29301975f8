"""One tree for ILCD's XML and for soda4LCA's JSON, and the data sets that it refers to."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from epdgen.findings import Finding
from epdgen.source.markup import XmlElement, json_text, parse_xml, xml_text

UUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE)


def from_json(name: str, value: Any) -> XmlElement:
    element = XmlElement(name.lower(), json_text(value))
    for key, inner in value.items() if isinstance(value, dict) else ():
        if key == "anies":
            element.children += _extensions(inner)
        elif key == "value" and not isinstance(inner, dict | list):
            element.text = json_text(inner)
        else:
            element.children += (from_json(key, item) for item in _items(inner))
    return element


def _extensions(entries: Any) -> Iterator[XmlElement]:
    """soda4LCA writes the elements under `other` as a list, some of them without their names."""
    for entry in (entry for entry in _items(entries) if isinstance(entry, dict)):
        if "module" in entry and not isinstance(entry["module"], list):
            yield from_json("amount", entry)
        elif isinstance(entry.get("name"), str) and "value" in entry:
            yield from_json(entry["name"].rpartition("}")[2].rpartition(":")[2], entry["value"])
        elif "scenario" in entry:
            yield from_json("scenarios", entry)
        elif "margins" in entry:
            yield from_json("safetyMargins", entry)
        elif "componentsAndMaterialsAndSubstances" in entry:
            yield from_json("contentDeclaration", entry)
        elif entry:
            yield from_json(next(iter(entry)), entry)


def _items(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def in_language(elements: Iterable[XmlElement], language: str) -> str:
    """The text in the language wanted, else in English, else in the first that there is."""
    given = [each for item in elements for each in item.all("lstrings") or [item] if each.text]
    for wanted in (language, "en"):
        for item in given:
            if (item["lang"] or "en").lower().partition("-")[0] == wanted:
                return item.text
    return given[0].text if given else ""


def uuid_of(reference: XmlElement) -> str:
    named = (reference[key] for key in ("refObjectId", "uuid", "uuid/uuid", "uri"))
    return next((found[0].lower() for text in named if (found := UUID.search(text))), "")


class Neighbours:
    """The data sets that came with a process, in its zip or in the folders beside its own."""

    def __init__(
        self, names: Iterable[str], read: Callable[[str], bytes], findings: list[Finding]
    ) -> None:
        self._read, self._findings = read, findings
        self._by_uuid: dict[tuple[str, str], list[str]] = {}
        self._last: dict[str, XmlElement] = {}
        for name in sorted(names):
            *_, folder, file = "", *name.lower().split("/")
            if file.endswith(".xml") and (found := UUID.search(file)) and file[0] != ".":
                self._by_uuid.setdefault((folder, found[0]), []).append(name)

    def find(self, folder: str, reference: XmlElement) -> XmlElement:
        """In the version referred to, else the latest. Empty if it did not come along."""
        names = self._by_uuid.get((folder, uuid_of(reference)), [])
        version = reference["version"]
        name = next((name for name in names if version and version in name), (["", *names])[-1])
        if name and name not in self._last:
            if len(self._last) > 100:
                self._last.clear()
            self._last[name] = parse_xml(xml_text(self._read(name), name, self._findings), name)
        return self._last.get(name) or XmlElement("")

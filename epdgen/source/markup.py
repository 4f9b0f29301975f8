"""XML and JSON from other tools, within limits. Numbers stay text."""

import contextlib
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from epdgen.findings import Finding, InputError, Place
from epdgen.source.text import decode

MAX_DEPTH = 100
MAX_ELEMENTS = 1_000_000


@dataclass(slots=True)
class XmlElement:
    """Names are in lower case and without a prefix. An attribute is a child like any other."""

    name: str
    text: str = ""
    children: list["XmlElement"] = field(default_factory=list)
    line: int = 1

    def all(self, path: str) -> list["XmlElement"]:
        found = [self]
        for name in path.lower().split("/"):
            found = [child for item in found for child in item.children if child.name == name]
        return found

    def one(self, path: str) -> "XmlElement":
        """The first on the path, or an empty one."""
        return next(iter(self.all(path)), None) or XmlElement("", line=self.line)

    def __getitem__(self, path: str) -> str:
        return next((item.text for item in self.all(path) if item.text), "")

    def anywhere(self, name: str) -> Iterator["XmlElement"]:
        for child in self.children:
            if child.name == name.lower():
                yield child
            else:
                yield from child.anywhere(name)


def xml_text(content: bytes, file: str, findings: list[Finding]) -> str:
    """An editor may save a file in another encoding than it declares, so UTF-8 is tried first."""
    if declared := re.match(rb"\s*<\?xml[^>]{0,99}encoding=[\"']([\w-]{1,20})", content):
        name = re.sub(r"^iso-8859-1$", "cp1252", declared[1].decode().lower())
        try:
            content.decode()
        except UnicodeDecodeError:
            with contextlib.suppress(LookupError, ValueError):
                content = content if name.startswith("utf") else content.decode(name).encode()
    return decode(content, file, findings)


def parse_xml(text: str, file: str) -> XmlElement:
    if text.count("<") - text.count("</") + text.count("=") > MAX_ELEMENTS:
        message = f"The file has more than {MAX_ELEMENTS} elements and attributes."
        raise InputError(Finding(Place(file), "limit", message))
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    stack, texts = [XmlElement("")], [list[str]()]
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))

    def refuse(rule: str, message: str) -> InputError:
        return InputError(Finding(Place(file, parser.CurrentLineNumber + skipped), rule, message))

    def start(name: str, attributes: dict[str, str]) -> None:
        if len(stack) > MAX_DEPTH:
            raise refuse("limit", f"Elements nest more than {MAX_DEPTH} deep.")
        line = parser.CurrentLineNumber + skipped
        children = [
            XmlElement(_local(key), value.strip(), line=line)
            for key, value in attributes.items()
            if not key.startswith("xmlns")
        ]
        element = XmlElement(_local(name), "", children, line)
        stack[-1].children.append(element)
        stack.append(element)
        texts.append([])

    def end(name: str) -> None:
        stack.pop().text = "".join(texts.pop()).strip()

    def doctype(*_: Any) -> None:
        raise refuse("limit", "The file has a DOCTYPE. XML entities are never resolved.")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda data: texts[-1].append(data)
    parser.StartDoctypeDeclHandler = doctype
    try:
        parser.Parse(body.encode(), True)
    except expat.ExpatError as error:
        message = f"This is not well-formed XML: {expat.ErrorString(error.code)}."
        place = Place(file, error.lineno + skipped, error.offset + 1)
        raise InputError(Finding(place, "xml", message, "Export or download it again.")) from error
    return stack[0].children[0]


def parse_json(text: str, file: str) -> Any:
    """Also where a tool has wrapped it in a JSON string, once or several times."""
    deep = InputError(Finding(Place(file), "limit", f"Values nest more than {MAX_DEPTH} deep."))
    if sum(map(text.count, ",[{")) > MAX_ELEMENTS * 4:
        message = f"The file has more than {MAX_ELEMENTS * 4} values."
        raise InputError(Finding(Place(file), "limit", message))
    try:
        value = json.loads(text, parse_float=str, parse_int=str, parse_constant=str, strict=False)
    except json.JSONDecodeError as error:
        place, message = Place(file, error.lineno, error.colno), f"This is not JSON: {error.msg}."
        raise InputError(Finding(place, "json", message, "Export or download it again.")) from error
    except RecursionError:
        raise deep from None
    if isinstance(value, str) and value.lstrip()[:1] in ("{", "[", '"'):
        return parse_json(value, file)
    level = [value] if isinstance(value, dict | list) else []
    for _ in range(MAX_DEPTH):
        holders = (each.values() if isinstance(each, dict) else each for each in level)
        level = [item for items in holders for item in items if isinstance(item, dict | list)]
    if level:
        raise deep
    return value


def json_text(value: Any) -> str:
    """A scalar as text; nothing for anything else."""
    if isinstance(value, bool):
        return str(value).lower()
    # JSON can spell half a character, which no file can hold.
    return value.encode(errors="replace").decode().strip() if isinstance(value, str) else ""


def _local(name: str) -> str:
    return name.rpartition(":")[2].lower()

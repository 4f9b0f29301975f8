"""YAML as a tree of text with positions. Typing is left to the schema."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ruamel.yaml import CBaseLoader, events
from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.reader import ReaderError

from epdgen.findings import Finding, InputError, Place
from epdgen.source.text import decode, locate, read_bytes

FORMAT = 1
# All three hold with the aliases expanded too.
MAX_BYTES = 8 * 2**20
MAX_DEPTH = 40
MAX_NODES = 500_000

_QUOTE = "If this is text, put it in quotes."
_NO_BREAK = re.compile(r"^[ \xa0-]*+(?:[\w/+-]++:\xa0)?", re.MULTILINE)
_NUMBER_SIGN = re.compile(r" #\d\S*")
_STATED = re.compile(r"^format: +[\"']?([0-9]{1,9})\b", re.MULTILINE | re.IGNORECASE)
_COMMA_DIGIT = re.compile(r",\d[\d.Ee+-]*")


@dataclass(slots=True, eq=False)
class Node:
    value: "str | list[Node] | dict[str, Node] | None"  # None where nothing is typed
    place: Place  # of a scalar, or of the key that opens a collection

    @property
    def text(self) -> str:
        return self.value if isinstance(self.value, str) else ""

    @property
    def entries(self) -> dict[str, "Node"]:
        return self.value if isinstance(self.value, dict) else {}

    def get(self, key: str) -> "Node":
        """The entry for a lower-case key in any letter case, or an empty node."""
        entries = self.entries
        if key in entries:
            return entries[key]
        for name, node in entries.items():
            if name.lower() == key:
                return node
        return Node(None, self.place)

    @property
    def items(self) -> list["Node"]:
        """A list's items; a lone value counts as a list of one."""
        return self.value if isinstance(self.value, list) else [self]


def read_yaml(root: Path, file: str, findings: list[Finding]) -> Node:
    """One of epdgen's own YAML files, which must state a format that this release reads."""
    content = read_bytes(locate(root, file), file, MAX_BYTES)
    text = decode(content, file, findings)
    try:
        tree = parse_yaml(text, file)
    except InputError:
        # A later format may allow what this one refuses.
        if line := _STATED.search(text):
            _refuse_newer(Node(line[1], Place(file, text.count("\n", 0, line.start()) + 1)))
        raise
    if not tree.entries:
        message = "The file must hold keys with values, starting with `format: 1`."
        raise InputError(Finding(tree.place, "schema", message))
    stated = tree.get("format")
    _refuse_newer(stated)
    if stated.text != str(FORMAT):
        message = "The file does not say which `format` it is in."
        raise InputError(Finding(stated.place, "format", message, "Write `format: 1`."))
    return tree


def _refuse_newer(stated: Node) -> None:
    if re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)?", stated.text) and float(stated.text) > FORMAT:
        message = f"Format {stated.text} needs a newer epdgen; this one reads format {FORMAT}."
        raise InputError(Finding(stated.place, "format", message, "Upgrade epdgen."))


def parse_yaml(text: str, file: str, *, allow_tags: bool = False) -> Node:
    composer = _Composer(text, file, allow_tags)
    try:
        return composer.compose()
    except MarkedYAMLError as error:
        raise InputError(composer.explain(error)) from error
    except ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        message = "The file holds a control character, which YAML does not allow."
        raise InputError(Finding(Place(file, line), "yaml", message, "Remove it.")) from error


class _Composer:
    """Builds the tree from the C parser's events: its own composer has no depth limit."""

    def __init__(self, text: str, file: str, allow_tags: bool) -> None:
        self.file = file
        self.lines = text.split("\n")
        self.allow_tags = allow_tags
        # Text copied from a web page has no-break spaces where YAML wants plain ones.
        plain = (
            _NO_BREAK.sub(lambda found: found[0].replace("\xa0", " "), text)
            if "\xa0" in text
            else text
        )
        self.events = iter(CBaseLoader(plain).get_event, None)
        # Most files have neither, which spares a look behind each of their values.
        self.has_comma, self.has_sign = _COMMA_DIGIT.search(text), _NUMBER_SIGN.search(text)
        self.anchors: dict[str, tuple[Node, int, int, int]] = {}  # values, characters, levels
        self.unused: dict[str, Place] = {}
        self.count = self.characters = self.deepest = 0
        self.faults: list[Finding] = []

    def compose(self) -> Node:
        tree = None
        for event in self.events:
            if not isinstance(event, events.NodeEvent):
                continue
            if tree is not None:
                self.fault(self.place(event.start_mark), "A file holds one YAML document only.")
                break
            tree = self.node(event, 0, in_flow=False)
        for anchor, place in self.unused.items():
            self.fault(place, f"YAML takes `&{anchor}` for an anchor and drops it.", _QUOTE)
        if self.faults:
            raise InputError(*self.faults)
        return tree or Node(None, Place(self.file))

    def node(self, event: Any, depth: int, in_flow: bool) -> Node:
        mark, kind = event.start_mark, type(event)
        place = Place(self.file, mark.line + 1, mark.column + 1)
        if kind is events.ScalarEvent and event.anchor is None and event.ctag is None:
            self.grow(1, len(event.value), depth, place)  # the usual case needs no more
            return Node(self.scalar(event, place, in_flow), place)
        if kind is events.AliasEvent:
            return self.alias(event.anchor, depth, place)
        count, characters, deepest = self.count, self.characters, self.deepest
        self.deepest = depth
        self.grow(1, len(event.value) if kind is events.ScalarEvent else 0, depth, place)
        if event.ctag is not None and not self.allow_tags and event.tag != "tag:yaml.org,2002:str":
            self.fault(place, "YAML takes a leading `!` for a tag and drops the word.", _QUOTE)
        if kind is events.ScalarEvent:
            node = Node(self.scalar(event, place, in_flow), place)
            if event.anchor:
                self.unused[event.anchor] = place
        elif kind is events.SequenceStartEvent:
            node = Node(self.sequence(depth + 1, event.flow_style), place)
        else:
            node = Node(self.mapping(depth + 1, event.flow_style), place)
        if event.anchor:
            size = self.count - count, self.characters - characters, self.deepest - depth
            self.anchors[event.anchor] = node, *size
        if deepest > self.deepest:
            self.deepest = deepest
        return node

    def scalar(self, event: Any, place: Place, in_flow: bool) -> str | None:
        value: str = event.value
        if event.style:
            return value if value.strip() else None
        if self.has_comma and in_flow and value[-1:].isdigit():
            end = self.place(event.end_mark)
            if rest := _COMMA_DIGIT.match(self.line(end), end.column - 1):
                message = (
                    f"`{value}{rest[0]}` looks like a number with a decimal comma, "
                    "but inside brackets or braces a comma separates values."
                )
                remedy = "Write a decimal point, or put a space after a comma between two values."
                self.fault(place, message, remedy, "decimal-comma")
        if self.has_sign and value[-1:].isalpha():
            end = self.place(event.end_mark)
            if rest := _NUMBER_SIGN.match(self.line(end), end.column - 1):
                message = f"YAML takes `{rest[0].strip()}` for a comment and drops it."
                self.fault(place, message, f"{_QUOTE} If it is a comment, put a space after `#`.")
        return None if value in ("", "~", "null") else value

    def sequence(self, depth: int, in_flow: bool) -> list[Node]:
        items = []
        while type(event := next(self.events)) is not events.SequenceEndEvent:
            items.append(self.node(event, depth, in_flow))
        return items

    def mapping(self, depth: int, in_flow: bool) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        while type(event := next(self.events)) is not events.MappingEndEvent:
            key = self.node(event, depth, in_flow)
            value = self.node(next(self.events), depth, in_flow)
            if not isinstance(value.value, str):
                value = Node(value.value, key.place)
            if not isinstance(key.value, str):
                self.fault(key.place, "A key must be a plain word.", _QUOTE)
            elif key.value == "<<":
                for item in value.items:
                    merged = item.entries | merged
            elif key.value in entries:
                # A decimal comma leaves stray keys without values, and is reported already.
                if not (self.faults and value.value is None):
                    self.faults.append(repeated(key.value, key.place, entries[key.value].place))
            else:
                entries[key.value] = value
        return merged | entries if merged else entries

    def alias(self, anchor: str, depth: int, place: Place) -> Node:
        if anchor not in self.anchors:
            message = "YAML takes a leading `*` for a reference to an anchor, and there is none."
            raise InputError(Finding(place, "yaml", message, _QUOTE))
        self.unused.pop(anchor, None)
        node, count, characters, levels = self.anchors[anchor]
        self.grow(count, characters, depth + levels, place)
        return node

    def grow(self, count: int, characters: int, depth: int, place: Place) -> None:
        self.count += count
        self.characters += characters
        if depth > self.deepest:
            self.deepest = depth
        if depth > MAX_DEPTH:
            raise InputError(Finding(place, "limit", f"Values nest more than {MAX_DEPTH} deep."))
        if self.count > MAX_NODES:
            message = f"With its aliases expanded, the file has more than {MAX_NODES} values."
            raise InputError(Finding(place, "limit", message))
        if self.characters > MAX_BYTES:
            message = f"With its aliases expanded, the file is over {MAX_BYTES // 2**20} MiB."
            raise InputError(Finding(place, "limit", message))

    def explain(self, error: MarkedYAMLError) -> Finding:
        """The likely cause, told from the user's line rather than from the parser's wording."""
        place = self.place(error.problem_mark)
        line = self.line(place)
        message, remedy = f"This is not valid YAML: {error.problem}.", "Check the indentation."
        if "\t" in line[: len(line) - len(line.lstrip())]:
            message, remedy = "The line is indented with a tab.", "Indent with spaces, not tabs."
        elif line.startswith("```"):
            message, remedy = "This is the fence of a Markdown code block.", "Remove it."
        elif re.search(r":\s+-\s*(#.*|}.*|,.*)?$", line):
            message = "A dash is not a value."
            remedy = "A result is a number, or ND where the PCR allows it to be not declared."
        elif start := re.match(r"[\s-]*+(?:[^\s:{\[]+:\s+)?(?=[*&!%@`<>|])", line):
            place = place._replace(column=start.end() + 1)
            message = f"In YAML a value cannot begin with `{line[start.end()]}`."
            remedy = _QUOTE
        elif start := re.match(r"""[\s-]*+[^\s:{\[]+:\s+(?=[-?] |\[.*\].|".*".|'.*'.)""", line):
            place = place._replace(column=start.end() + 1)
            message = f"YAML takes the `{line[start.end()]}` that begins this value for its own."
            remedy = "If this is text, put it in quotes, or on a line of its own after `|`."
        elif len(re.findall(r":(?:\s|$)", line)) > 1:
            remedy = f"Check the brackets and colons. {_QUOTE}"
        opened = error.context_mark and self.place(error.context_mark)
        related = (opened,) if opened and opened.line != place.line else ()
        return Finding(place, "yaml", message, remedy, related=related)

    def fault(self, place: Place, message: str, remedy: str = "", rule: str = "yaml") -> None:
        self.faults.append(Finding(place, rule, message, remedy))

    def place(self, mark: Any) -> Place:
        return Place(self.file, mark.line + 1, mark.column + 1)

    def line(self, place: Place) -> str:
        return self.lines[place.line - 1] if place.line <= len(self.lines) else ""


def repeated(key: str, place: Place, first: Place) -> Finding:
    where = "" if first.file == place.file else f" of {first.file}"
    message = f"`{key}` is given twice, on line {place.line} and on line {first.line}{where}."
    return Finding(place, "duplicate-key", message, "Keep one of them.", related=(first,))

"""A family as read once, and each of its members as the tree of a source."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from pathlib import Path, PurePosixPath

from epdgen.catalogue.families.arithmetic import Expression, Value
from epdgen.catalogue.families.definition import FamilyDefinition
from epdgen.catalogue.families.parameters import NAME, RULE, Parameters, reported
from epdgen.catalogue.families.placeholders import filled, pieces, with_placeholders
from epdgen.catalogue.families.table import MemberRow, read_rows
from epdgen.catalogue.sharing import with_shared
from epdgen.findings import Finding, InputError, Place, has_errors
from epdgen.source.nodes import Node
from epdgen.source.records import Reader

_READER = Reader(FamilyDefinition)


class Family:
    """Raises for a fault that leaves no member readable."""

    def __init__(self, root: Path, file: str, tree: Node, findings: list[Finding]) -> None:
        self.file, self.findings = file, list(findings)  # every member's source has these
        definition, _ = _READER.read(_mapping(tree.get("family")), root, self.findings)
        if definition is None or has_errors(self.findings):
            raise InputError(*self.findings)
        self.definition = definition
        self.parameters = Parameters(definition)
        typed = {key: node for key, node in tree.entries.items() if key.lower() != "family"}
        self.model = with_shared(root, Node(typed, tree.place), self.findings)
        self.used = self._check_model()
        rows = read_rows(definition.members, self.parameters, root, self.findings)
        members = (FamilyMember(self, row) for row in rows)
        self.members = {member.file: member for member in members}

    @property
    def is_one_declaration(self) -> bool:
        return self.definition.publish != "members"

    @cached_property
    def digest(self) -> str:
        """Of all that its members have in common, with its positions."""
        stated = self.definition.node.entries.items()
        nodes = [self.model, *(node for key, node in stated if key != "members")]
        return sha256(ascii([*map(_flat, nodes), self.findings]).encode()).hexdigest()[:32]

    def _check_model(self) -> frozenset[str]:
        """The names that have an effect."""
        parameters, faults = self.parameters, list[Finding]()
        used = {self.definition.production}
        overall = self.definition.overall or Node(None, self.model.place)
        for node in with_placeholders(Node([self.model, overall], self.model.place)):
            with reported(node.place, faults):
                for expression in expressions_in(node):
                    used |= parameters.checked(expression).names
        unique = {
            "uuid": self.model.get("uuid"),
            "registration.number": self.model.get("registration").get("number"),
        }
        for path, node in () if faults or self.is_one_declaration else unique.items():
            if node.text and not any(expressions_in(node)):
                remedy = "Make it a parameter, with a column in the table."
                faults.append(Finding(node.place, RULE, f"All members have one `{path}`.", remedy))
        if faults:
            raise InputError(*dict.fromkeys(faults))
        for name, expression in reversed(parameters.derived.items()):
            if name in used:
                used |= expression.names
        for name, choices in parameters.choices.items():
            if any(used & values.keys() for values in choices.values()):
                used.add(name)
        for name in parameters.places.keys() - used - {NAME}:
            message, remedy = f"`{name}` has no effect.", f"Use it as `$({name})`, or remove it."
            finding = Finding(parameters.places[name], "family-unused", message, remedy, "warning")
            self.findings.append(finding)
        self.findings.sort()
        return frozenset(used)


@dataclass(frozen=True, eq=False)
class FamilyMember:
    family: Family
    row: MemberRow

    @property
    def name(self) -> str:
        return self.row[NAME].text

    @property
    def place(self) -> Place:
        return self.row[NAME].place

    @property
    def file(self) -> str:
        """Where its source would be if it were written out. Its results are recorded there."""
        return f"{PurePosixPath(self.family.file).with_suffix('')}/{self.name}.yaml"

    @property
    def digest(self) -> str:
        """Of all that it is made from, but not of where its row stands: that only errors show."""
        row = [(key, cell._replace(place=Place(""))) for key, cell in self.row.items()]
        return sha256(ascii((self.family.digest, row)).encode()).hexdigest()[:32]

    def values(self) -> dict[str, Value]:
        faults: list[Finding] = []
        values = self.family.parameters.values(self.row, faults)
        if faults:
            raise InputError(*faults)
        return values

    def filled(self, tree: Node) -> Node:
        """Any tree with this member's values put in, such as the model or a translation of it."""
        return fill_with(self.family.parameters, self.values(), tree)


def fill_with(parameters: Parameters, values: Mapping[str, Value], tree: Node) -> Node:
    faults: list[Finding] = []
    found = filled(tree, lambda item: parameters.checked(item).evaluate(values), faults)
    if faults:
        raise InputError(*dict.fromkeys(faults))
    return found


def expressions_in(node: Node) -> Iterator[Expression]:
    return (piece for piece in pieces(node.text) if isinstance(piece, Expression))


def _mapping(node: Node) -> Node:
    if not node.entries:
        message = "`family` must be keys with values: `name`, `parameters` and `members`."
        raise InputError(Finding(node.place, "schema", message))
    return node


def _flat(node: Node) -> object:
    if isinstance(node.value, dict):
        return node.place, {key: _flat(item) for key, item in node.value.items()}
    if isinstance(node.value, list):
        return node.place, list(map(_flat, node.value))
    return node.place, node.value

"""A family as read once, and each of its members as the tree of a source."""

from collections.abc import Iterator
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
from epdgen.findings import Finding, InputError, Place, has_errors, suggest
from epdgen.source.nodes import Node
from epdgen.source.records import Reader

_READER = Reader(FamilyDefinition)
INVENTORY = (
    "background materials packaging processes unit_processes manufacturing_waste distribution "
    "installation_loss end_of_life packaging_waste exported_energy results result_tables"
).split()
_ALSO_IN_RESULTS = "components details declared_unit average pinned pcr no_activity".split()
_OF_ONE_MEMBER = ("status", "registration", "verification", "uuid", "report")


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
        self.stated = with_shared(root, Node(typed, tree.place), self.findings)
        self.model = _as_part(self.stated) if self.is_one_declaration else self.stated
        self._check_model()
        rows = read_rows(definition.members, self.parameters, root, self.findings)
        members = (FamilyMember(self, row) for row in rows)
        self.members = {member.file: member for member in members}
        self.table = rows[0][NAME].place.file  # the source itself, where they are listed there
        if faults := list(self._misfits()):
            raise InputError(*faults)

    @property
    def is_one_declaration(self) -> bool:
        return self.definition.publish != "members"

    @cached_property
    def digest(self) -> str:
        """Of all that its members have in common, with its positions."""
        stated = self.definition.node.entries.items()
        nodes = [self.model, *(node for key, node in stated if key != "members")]
        return sha256(ascii([*map(_flat, nodes), self.findings]).encode()).hexdigest()[:32]

    @cached_property
    def fingerprint(self) -> str:
        """Of what a verifier examines once for all members: the model and its bounds."""
        keys = [item for item in self.facts.items() if item[0][0] not in _OF_ONE_MEMBER]
        return sha256(ascii(sorted(keys)).encode()).hexdigest()[:16]

    @cached_property
    def facts(self) -> dict[tuple[str, ...], str]:
        """The model's text by route, with its calculations as they are written."""
        stated = self.definition.node.entries
        parts = {key: stated[key] for key in ("parameters", "derived") if key in stated}
        return dict(_facts(Node(self.stated.entries | parts, self.stated.place), ()))

    @cached_property
    def names_in_results(self) -> set[str]:
        """Those that may bear on a result, as against those that only text takes."""
        nodes = [self.model.get(key) for key in (*INVENTORY, *_ALSO_IN_RESULTS)]
        nodes += (self.model.get("product").get(key) for key in ("mass", "properties"))
        found = with_placeholders(Node(nodes, self.model.place))
        used = (item.names for node in found for item in expressions_in(node))
        return self.parameters.behind(set().union(*used))

    def _misfits(self) -> Iterator[Finding]:
        definition, names = self.definition, [member.name for member in self.members.values()]
        known = {"reference": names, "production": list(self.parameters.places)}
        for key, choices in known.items():
            if (given := getattr(definition, key)) and given not in choices:
                message = f"This family has no `{given}`."
                yield Finding(definition.at(key), RULE, message, suggest(given, choices))
        for key in () if self.is_one_declaration else ("production", "overall"):
            if getattr(definition, key):
                message = f"`{key}` has no effect where each member has its own declaration."
                yield Finding(definition.at(key), RULE, message, "Take it out, or give `publish`.")

    def _check_model(self) -> None:
        parameters, faults = self.parameters, list[Finding]()
        used = {self.definition.production}
        overall = self.definition.overall or Node(None, self.model.place)
        for node in with_placeholders(Node([self.stated, overall], self.model.place)):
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
        for name in parameters.places.keys() - parameters.behind(used) - {NAME}:
            message, remedy = f"`{name}` has no effect.", f"Use it as `$({name})`, or remove it."
            finding = Finding(parameters.places[name], "family-unused", message, remedy, "warning")
            self.findings.append(finding)
        self.findings.sort()


@dataclass(frozen=True, eq=False)
class FamilyMember:
    family: Family
    row: MemberRow

    @property
    def name(self) -> str:
        return self.row[NAME].text

    @property
    def qualified_name(self) -> str:
        """By which it is found where it has no declaration of its own."""
        return f"{PurePosixPath(self.family.file).stem}/{self.name}"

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
        parameters, values, faults = self.family.parameters, self.values(), list[Finding]()
        found = filled(tree, lambda item: parameters.checked(item).evaluate(values), faults)
        if faults:
            raise InputError(*dict.fromkeys(faults))
        return found


def expressions_in(node: Node) -> Iterator[Expression]:
    return (piece for piece in pieces(node.text) if isinstance(piece, Expression))


def _as_part(tree: Node) -> Node:
    """A member of one declaration for all is no average, and has no status of its own."""
    left_out = ("average", "status", "translations")
    entries = {key: node for key, node in tree.entries.items() if key.lower() not in left_out}
    return Node(entries | {"status": Node("draft", tree.get("status").place)}, tree.place)


def _facts(node: Node, route: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(node.value, list):
        names = [item.get("name").text for item in node.value]
        for at, (name, item) in enumerate(zip(names, node.value, strict=True), 1):
            yield from _facts(item, (*route, name if name and names.count(name) == 1 else str(at)))
    for key, item in node.entries.items():
        yield from _facts(item, (*route, key if route else key.lower()))
    if node.text:
        yield route, node.text.strip()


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

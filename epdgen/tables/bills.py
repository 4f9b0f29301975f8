"""A bill of materials from a spreadsheet, as the entries that a source would have typed."""

from dataclasses import dataclass
from typing import Any

from epdgen.findings import Finding, InputError, Place, suggest
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError
from epdgen.source.records import Reader, fields_of
from epdgen.source.shapes import Fields, ListOf, Reading, Route, Schema
from epdgen.tables.assemblies import BillLeaf, Part, leaves_of, top_parts
from epdgen.tables.bill_columns import BillFile, BillTable, is_word
from epdgen.tables.bill_rows import BillRow, Weight, difference

_BILL_FILE = Reader(BillFile)
_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_NEARBY = 30  # rows that may be the parts of an assembly, or the terms of a subtotal
# What holds for an assembly holds for its parts. Its dataset, say, would not.
_INHERITED = ("confidential", "component", "supplier")


@dataclass(frozen=True)
class ListOrBill(ListOf):
    """A list of materials and of files that hold some, or one such file."""

    item: Fields

    def schema(self) -> Schema:
        # Validation sees only the materials that the files have become; the rest is for editors.
        file = fields_of(BillFile).schema()
        items = {"if": {"required": ["file"]}, "then": file, "else": self.item.schema()}
        return file | {"type": ["array", "object", "string"], "items": items}

    def plain(self, node: Node, route: Route, reading: Reading) -> Any:
        entries: list[Node] = []
        for item in node.items:
            if item is node or _names_a_file(item):
                try:
                    entries += self._entries(item, reading)
                except InputError as error:
                    reading.refuse(route, *error.findings)
            elif item.value is None or isinstance(item.value, dict):
                entries.append(item)
            else:  # the schema would take it for the name of a file
                message = "This entry is neither a material nor the file of a bill of materials."
                remedy = "Write it like `{name: …, mass: …}`, or name a CSV, XLSX, XLS or ODS file."
                reading.refuse(route, Finding(item.place, "schema", message, remedy))
        return super().plain(Node(entries, node.place), route, reading)

    def build(self, plain: Any, route: Route, reading: Reading) -> Any:
        built = super().build(plain, route, reading)
        # A faulty default is found in every row that takes it.
        reading.findings[:] = dict.fromkeys(reading.findings)
        return built

    def _entries(self, node: Node, reading: Reading) -> list[Node]:
        if not (node.text or _names_a_file(node)):
            message = "This must be a list, or the `file` of a bill of materials."
            raise InputError(Finding(node.place, "schema", message, "Begin each entry with `- `."))
        tree = node if node.entries else Node({"file": node}, node.place)
        named, damaged = _BILL_FILE.read(tree, reading.root, reading.findings)
        if named is None or damaged:
            raise InputError
        return _Bill(named, list(self.item.fields), reading).entries()


def _names_a_file(node: Node) -> bool:
    return node.text.lower().endswith(_ENDINGS) or node.get("file").value is not None


class _Bill:
    def __init__(self, named: BillFile, fields: list[str], reading: Reading) -> None:
        self.fields, self.findings = fields, reading.findings
        self.defaults = _defaults(named.defaults, fields)
        self.table = BillTable(named, fields, reading)
        self.faults: list[Finding] = []

    def entries(self) -> list[Node]:
        rows = [BillRow(self.table, row) for row in self.table.rows]
        totals = [row for row in rows if _is_sum(row, "total")]
        rows = [row for row in rows if not (_is_sum(row, "total") or _is_sum(row, "subtotal"))]
        leaves: list[BillLeaf] = []
        for part in top_parts([row for row in rows if not self._is_a_note(row)]):
            try:
                leaves += [] if _is_a_subtotal(part, leaves) else leaves_of(part)
            except InputError as error:
                self.faults += error.findings
        entries = [entry for leaf in leaves if (entry := self._entry(leaf))]
        self._warn_of_hidden_levels(leaves)
        for row in [] if self.faults else totals:
            self._check_total(row, leaves)
        if not (entries or self.faults):
            self.faults.append(Finding(self.table.place, "table", "The table lists no material."))
        if self.faults:
            raise InputError(*dict.fromkeys(self.faults))
        return entries

    def _is_a_note(self, row: BillRow) -> bool:
        """It may be a heading or a note, or a material whose mass was forgotten."""
        if len(row.printed) > 1 or row.cells.get("mass") or row.cells.get("quantity"):
            return False
        if row.name and not self.table.lacks(row.cells):
            message = f"`{row.name}` has no mass, so it was taken for a heading or a note."
            self._warn(row.place, message, "Give its mass, or remove the row.")
        return True

    def _entry(self, leaf: BillLeaf) -> Node | None:
        row = leaf.row
        try:
            entry = row.entry(self.fields)
            for assembly in leaf.within:
                self._inherit(entry, assembly)
        except BadValueError as error:
            self.faults.append(Finding(row.place, error.rule, error.message, error.remedy))
            return None
        if leaf.weight:
            entry["mass"] = str(leaf.weight)
        if leaf.within and "mass" in entry.get("loss", ()):
            message = "In a bill with levels, a loss must be a share, like 5%."
            self.faults.append(Finding(row.place, "table", message))
        return _over(_node(entry, row.place), self.defaults)

    def _inherit(self, entry: dict[str, Any], assembly: BillRow) -> None:
        for key, value in assembly.entry(self.fields).items():
            if key == "confidential" and value == "true":
                entry[key] = value
            elif key in _INHERITED:
                entry.setdefault(key, value)
            elif key not in entry or key in ("transport", "loss"):
                message = f"`{assembly.name}` is an assembly, so its `{key}` has no effect."
                self._warn(assembly.place, message, "Give it in the rows of its parts.")

    def _warn_of_hidden_levels(self, leaves: list[BillLeaf]) -> None:
        """A bill may show its levels only by indenting, which the cells do not keep."""
        if any(leaf.within for leaf in leaves):
            return
        for at, leaf in enumerate(leaves[:-2]):
            row, below = leaf.row, leaves[at + 1 : at + 1 + _NEARBY]
            lacks_dataset = below[0].row.cells.get("dataset") and not row.cells["dataset"]
            is_named_so = any(is_word(word, "assembly") for word in row.name.split())
            if leaf.weight and (lacks_dataset or is_named_so):
                weights = [each.weight for each in below if each.weight]
                stated = (leaf.weight, Weight(leaf.weight.text))  # of all pieces, or of one
                runs = (weights[:end] for end in range(2, len(weights) + 1))
                if any(not difference(mass, run) for run in runs for mass in stated):
                    message = (
                        f"`{row.name}` weighs as much as the rows below it, and all are counted."
                    )
                    self._warn(row.place, message, "If they are its parts, add a column `Level`.")

    def _check_total(self, row: BillRow, leaves: list[BillLeaf]) -> None:
        """A total that the rows do not reach shows that one was lost, or misread."""
        above = [leaf.weight for leaf in leaves if leaf.row.place.line < row.place.line]
        weights = list(filter(None, above or (leaf.weight for leaf in leaves)))
        has_masses = {"mass", "mass each"} & set(self.table.columns)
        try:
            stated = row.weight() if row.cells.get("mass") or not has_masses else None
        except BadValueError:
            return  # a total without a unit, of rows that each have their own
        if stated and (added := difference(stated, weights)):
            message = f"The total is {stated}, but the rows add up to {added}."
            remedy = "Correct the total or the rows, or remove it."
            self.faults.append(Finding(row.place, "table", message, remedy))

    def _warn(self, place: Place, message: str, remedy: str) -> None:
        if (finding := Finding(place, "table", message, remedy, "warning")) not in self.findings:
            self.findings.append(finding)


def _is_sum(row: BillRow, kind: str) -> bool:
    return is_word(row.name or row.printed[0], kind)


def _is_a_subtotal(part: Part, above: list[BillLeaf]) -> bool:
    """Such as `Total steel`: named like a sum, and that of the rows just above it."""
    first = part.row.name.partition(" ")[0]
    if part.parts or not (is_word(first, "total") or is_word(first, "subtotal")):
        return False
    stated = next((leaf.weight for leaf in leaves_of(part)), None)
    weights: list[Weight] = [leaf.weight for leaf in above[-_NEARBY:] if leaf.weight]
    runs = (weights[start:] for start in range(len(weights)))
    return stated is not None and any(not difference(stated, run) for run in runs)


def _defaults(node: Node | None, fields: list[str]) -> dict[str, Node]:
    if node is None:
        return {}
    if not node.entries:
        message, remedy = "`defaults` must be keys with values.", "Write it like `{loss: 5%}`."
        raise InputError(Finding(node.place, "schema", message, remedy))
    known = [key for key in fields if key not in ("name", "mass")]
    for key, value in node.entries.items():
        if key.lower() not in known:
            message = f"`{key}` cannot have a default."
            raise InputError(Finding(value.place, "unknown-key", message, suggest(key, known)))
    return {key.lower(): value for key, value in node.entries.items()}


def _over(given: Node, defaults: dict[str, Node]) -> Node:
    """A row's keys, and the defaults for what it leaves open."""
    merged = defaults | given.entries
    for key, node in given.entries.items():
        default = defaults.get(key)
        if default is None:
            continue
        if node.entries:
            inner = default.entries or {"share": default}
            if node.entries.keys() & {"share", "mass"}:  # a loss has one of the two
                inner = {
                    name: item for name, item in inner.items() if name not in ("share", "mass")
                }
            merged[key] = _over(node, inner)
        elif isinstance(node.value, list):
            merged[key] = Node([_like(item, default.items) for item in node.value], node.place)
    return Node(merged, given.place)


def _like(item: Node, defaults: list[Node]) -> Node:
    """A route takes the rest from the default of its treatment, and a leg from that of its mode."""
    for key in ("treatment", "mode"):
        wanted = item.get(key).text
        alike = [each for each in defaults if each.get(key).text == wanted] if wanted else defaults
        if wanted or (key == "mode" and len(defaults) == 1):
            # The row's routes hold in every scenario.
            rest = alike[0].entries if alike else {}
            rest = {name: node for name, node in rest.items() if name.lower() != "scenario"}
            return Node(rest | item.entries, item.place)
    return item


def _node(value: Any, place: Place) -> Node:
    if isinstance(value, dict):
        return Node({key: _node(item, place) for key, item in value.items()}, place)
    if isinstance(value, list):
        return Node([_node(item, place) for item in value], place)
    return Node(str(value), place)

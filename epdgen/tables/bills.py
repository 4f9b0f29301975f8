"""A bill of materials from a spreadsheet, as the entries that a source would have typed."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any

from epdgen.findings import Finding, InputError, Place, listed, suggest
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError, normal_number, parse_number, rounding
from epdgen.source.records import Reader, fields_of
from epdgen.source.shapes import Fields, ListOf, Reading, Route, Schema
from epdgen.source.tables import Row, Table, find_table
from epdgen.source.units import parse_quantity, split_quantity
from epdgen.source.workbooks import IGNORE, TableFile

_HEADINGS = {
    "name": "name, material name, substance, ingredient, bezeichnung, werkstoff, matériau",
    "mass": "mass, weight, net mass, net weight, total mass, total weight, masse, gewicht, poids",
    "mass each": "mass each, weight each, unit mass, unit weight, mass per piece, weight per piece",
    "quantity": "quantity, qty, count, amount, pieces, menge, anzahl, quantité",
    "unit": "unit, units, uom, unit of measure, mass unit, einheit, unité",
    "mode": "mode, transport, transport mode, vehicle",
    "distance": "distance, transport distance",
    "pre-consumer": "pre consumer, recycled pre consumer, pre consumer recycled",
    "post-consumer": "post consumer, recycled post consumer, post consumer recycled",
    "cas": "cas, cas number, cas no, cas rn",
    "supplier": "supplier, vendor, lieferant, fournisseur",
    "dataset": "dataset, data set, dataset id",
    IGNORE: "#, no, nr, pos, position, line, id, item no, part no, part number, article number, "
    "sku, note, notes, comment, comments, remarks, price, cost, date, share",
}
_KEYS = {name: key for key, names in _HEADINGS.items() for name in names.split(", ")}
# Where no column is called `name`, the first of these is.
_NAMES = ("material", "description", "part", "part name", "item", "component")
_MEASURED = (
    "mass",
    "mass each",
    "quantity",
    "density",
    "distance",
    "pre-consumer",
    "post-consumer",
)
_NESTED = ("transport", "end_of_life", "recycled")
_TOTAL = re.compile(
    r"((grand|sub)[ -]?)?total( (mass|weight))?:?|sum(me)?:?|gesamt:?", re.IGNORECASE
)
_FLAGS = dict.fromkeys(("x", "y", "1", "ja", "oui", "wahr", "vrai"), "true") | dict.fromkeys(
    ("-", "n", "0", "nein", "non", "falsch", "faux"), "false"
)
_TABLE_FILE = Reader(TableFile)


@dataclass(frozen=True)
class ListOrBill(ListOf):
    """A list of materials, or the file that holds them."""

    item: Fields

    def schema(self) -> Schema:
        # Validation sees only the list that the file has become; the rest is for editors.
        file = fields_of(TableFile).schema()
        return file | super().schema() | {"type": ["array", "object", "string"]}

    def plain(self, node: Node, route: Route, reading: Reading) -> Any:
        if not isinstance(node.value, list):
            try:
                node = Node(self._entries(node, reading), node.place)
            except InputError as error:
                reading.refuse(route, *error.findings)
                node = Node([], node.place)
        return super().plain(node, route, reading)

    def _entries(self, node: Node, reading: Reading) -> list[Node]:
        if node.entries and node.get("file").value is None:
            message = "This must be a list, or the `file` of a bill of materials."
            raise InputError(Finding(node.place, "schema", message, "Begin each entry with `- `."))
        tree = node if node.entries else Node({"file": node}, node.place)
        named, damaged = _TABLE_FILE.read(tree, reading.root, reading.findings)
        if named is None or damaged:
            raise InputError
        return _Bill(named, list(self.item.fields), reading).entries()


class _Bill:
    def __init__(self, named: TableFile, fields: list[str], reading: Reading) -> None:
        self.named, self.findings = named, reading.findings
        self.fields = [key for key in fields if key not in _NESTED]
        self.table = self._find(reading)
        self.columns = self._columns()  # by key: the heading, and the unit in it
        self._take_units()
        measured = (self.columns[key][0] for key in self.columns if _base(key) in _MEASURED)
        self.mark = named.decimal_mark(self.table.decimal_mark(measured))

    def _find(self, reading: Reading) -> Table:
        def is_header(cells: set[str]) -> bool:
            keys = {self._key(cell)[0] for cell in cells}
            return bool(keys & {"name", *_NAMES} and keys & {"mass", "mass each", "quantity"})

        book = self.named.open(reading.root, self.findings)
        sheets = book.sheets(self.named.sheet, self.named.at("sheet"))
        found = filter(None, (find_table([sheet], is_header) for sheet in sheets))
        table = next(found, None)
        if table is None:
            message = "The table has no header with a `name` and a `mass`."
            remedy = "Say which columns they are, like `mapping: {Stoff: name, Netto: mass [kg]}`."
            raise InputError(Finding(Place(book.file), "table", message, remedy))
        if book.names and (others := [each.sheet.name for each in found]):
            message = f"The sheets {listed([table.sheet.name, *others])} each list materials."
            raise InputError(Finding(self.named.at(), "table", message, "Give the `sheet`."))
        return table

    def _key(self, heading: str) -> tuple[str, str]:
        """`Distance 2 (km)` as ("distance 2", "km")."""
        words, unit = _split(self.named.mapped(heading) or heading)
        unit = unit or _split(heading)[1]
        leg = re.fullmatch(r"(.*?) ?([1-9])", words)
        if leg and _KEYS.get(leg[1]) in ("mode", "distance"):
            return f"{_KEYS[leg[1]]} {leg[2]}".removesuffix(" 1"), unit
        key = _KEYS.get(words, words)
        return (IGNORE if key == "mass" and "%" in unit else key), unit

    def _columns(self) -> dict[str, tuple[str, str]]:
        keyed = {heading: self._key(heading) for heading in self.table.headings}
        keys = [key for key, _ in keyed.values()]
        name = next(key for key in ("name", *_NAMES) if key in keys)
        known = [*dict.fromkeys((*self.fields, *_HEADINGS))]
        columns: dict[str, tuple[str, str]] = {}
        for heading, (key, unit) in keyed.items():
            key = "name" if key == name else key
            key = key.replace(" ", "_") if key.replace(" ", "_") in self.fields else key
            if _base(key) not in known:
                self._unknown(heading, key, [each for each in known if each not in keys])
            elif key in columns:
                raise self._request(f"`{columns[key][0]}` and `{heading}` both give the {key}.")
            elif key != IGNORE:
                columns[key] = heading, unit
        if "mass each" in columns and not {"mass", "quantity"} & set(columns):
            raise self._request(f"`{columns['mass each'][0]}` needs a column with the quantity.")
        if "mass" in columns and "quantity" in columns and "mass each" not in columns:
            counts = {row.cells.get(columns["quantity"][0], "1") for row in self.table.rows}
            if counts != {"1"} and "total" not in columns["mass"][0].lower():
                mass, quantity = columns["mass"][0], columns["quantity"][0]
                raise self._request(
                    f"`{mass}` may be the mass of one piece, or of the whole `{quantity}`.",
                    f"Give `mapping: {{{mass}: mass each}}` or `mapping: {{{quantity}: ignore}}`.",
                )
        return columns

    def _take_units(self) -> None:
        """From a row of their own under the header."""
        cells = self.table.rows[0].cells if self.table.rows else {}
        if (
            cells
            and self.columns["name"][0] not in cells
            and not any(cell[0].isdigit() for cell in cells.values())
        ):
            self.table = replace(self.table, rows=self.table.rows[1:])
            for key, (heading, unit) in self.columns.items():
                self.columns[key] = heading, cells.get(heading, "").strip("[]()-") or unit

    def _unknown(self, heading: str, key: str, unused: list[str]) -> None:
        remedy = f"Give `mapping: {{{heading}: ignore}}`, or map it. {suggest(key, unused)}".strip()
        # A misspelt `confidential` must not publish what it was to hide.
        if self.named.mapped(heading) or get_close_matches(key, unused, cutoff=0.85):
            raise self._request(f"The column `{heading}` is not a known one.", remedy)
        message = f"The column `{heading}` is not a known one, and was left out."
        self.findings.append(Finding(self.table.place, "table-mapping", message, remedy, "warning"))

    def _request(self, message: str, remedy: str = "") -> InputError:
        remedy = remedy or "Say under `mapping` what each column is, or `ignore`."
        return InputError(Finding(self.table.place, "table-mapping", message, remedy))

    def entries(self) -> list[Node]:
        entries: list[Node] = []
        masses: list[str] = []
        faults = []
        for row in self.table.rows:
            cells = {key: row.cells.get(heading, "") for key, (heading, _) in self.columns.items()}
            first = next(iter(row.cells.values()))
            try:
                if _TOTAL.fullmatch(cells["name"] or first):
                    if not first.lower().startswith("sub"):
                        _check_total(self._mass(cells) if cells.get("mass") else "", masses)
                elif len(row.cells) == 1 and not self._mass(cells):
                    self._skipped(row, first, bool(cells["name"]))
                else:
                    masses.append(mass := self._mass(cells))
                    entries.append(_node(self._entry(cells) | {"mass": mass}, row.place))
            except BadValueError as error:
                faults.append(Finding(row.place, error.rule, error.message, error.remedy))
        if not (entries or faults):
            faults.append(Finding(self.table.place, "table", "The table lists no material."))
        if faults:
            raise InputError(*faults)
        return entries

    def _skipped(self, row: Row, text: str, in_names: bool) -> None:
        """It may be a heading or a note, or a material whose mass was forgotten."""
        if in_names:
            message = f"`{text}` has no mass, so it was taken for a heading or a note."
            remedy = "Give its mass, or remove the row."
            self.findings.append(Finding(row.place, "table", message, remedy, "warning"))

    def _entry(self, cells: Mapping[str, str]) -> dict[str, Any]:
        entry: dict[str, Any] = {key: cells[key] for key in self.fields if cells.get(key)}
        if entry.get("confidential", "").lower() in _FLAGS:
            entry["confidential"] = _FLAGS[entry["confidential"].lower()]
        return entry | {
            "density": self._measure(cells, "density"),
            "transport": list(self._legs(cells)),
            "recycled": {
                key.replace("-", "_"): share
                for key in ("pre-consumer", "post-consumer")
                if (share := self._measure(cells, key))
            },
        }

    def _legs(self, cells: Mapping[str, str]) -> Iterator[dict[str, str]]:
        for suffix in ("", *(f" {number}" for number in range(2, 10))):
            mode, distance = cells.get(f"mode{suffix}"), self._measure(cells, f"distance{suffix}")
            if mode or distance:
                yield {"mode": mode or "", "distance": distance}

    def _mass(self, cells: Mapping[str, str]) -> str:
        if "mass" in cells:
            return self._measure(cells, "mass", cells.get("unit", ""))
        if "mass each" not in cells:
            return self._measure(cells, "quantity", cells.get("unit", ""))
        number, unit = split_quantity(self._measure(cells, "mass each", cells.get("unit", "")))
        if not (number and cells["quantity"]):
            return ""
        count = parse_number(cells["quantity"], self.mark)
        return f"{parse_number(number) * count:.15g} {unit}".strip()

    def _measure(self, cells: Mapping[str, str], key: str, row_unit: str = "") -> str:
        """With a decimal point, and the unit of the cell, else of the heading or the row."""
        if not (cell := cells.get(key)):
            return ""
        number, unit = (cell[:-1], "%") if cell.endswith("%") else split_quantity(cell)
        heading, heading_unit = self.columns[key]
        if not unit and heading_unit and row_unit and _differ(heading_unit, row_unit):
            raise BadValueError(
                f"`{heading}` and the row's unit, {row_unit}, disagree.", rule="unit"
            )
        unit = unit or heading_unit or row_unit
        digits = normal_number(number, self.mark)
        if not unit and float(digits) and "consumer" not in key:
            remedy = f"Give it in the cell, or in the heading like `{heading} [unit]`."
            raise BadValueError(f"{heading}: `{cell}` has no unit.", remedy, "unit")
        return f"{digits} {unit}".strip()


def _split(heading: str) -> tuple[str, str]:
    parts = re.fullmatch(
        r"(.+?)\s*(?:[(\[]\s*(?:in )?(.+?)\s*[)\]]|[ _,/]+(?:in )?(kg|g|t|lb|km|kg/m3)|(%))",
        heading[:200],
        re.IGNORECASE | re.DOTALL,
    )
    words, unit = (parts[1], parts[2] or parts[3] or parts[4]) if parts else (heading, "")
    unit = re.sub(r"(?<=g)\s*(/|per )\s*(pcs?|piece|unit|declared unit|DU)$", "", unit)
    unit = unit.lower() if unit in ("G", "KG", "T", "KM") else unit
    return " ".join(re.split(r"[\s_.-]+", words.lower())).strip(), unit


def _base(key: str) -> str:
    return re.sub(r"^(mode|distance) [2-9]$", r"\1", key)


def _differ(heading_unit: str, row_unit: str) -> bool:
    """A row's unit may be that of its count, such as `pcs`."""
    try:
        return parse_quantity(f"1 {row_unit}", heading_unit).to(heading_unit) != 1
    except BadValueError:
        return False


def _check_total(total: str, masses: list[str]) -> None:
    """A total that the rows do not reach shows that one was lost, or misread."""
    try:
        terms = [(parse_quantity(text, "kg"), text) for text in (total, *masses)]
    except BadValueError:
        return  # reported where the entry is read
    slack = sum(rounding(split_quantity(text)[0]) * mass.scale for mass, text in terms)
    stated, added = terms[0][0], sum(mass.base for mass, _ in terms[1:])
    if abs(stated.base - added) > slack + 1e-9 * added:
        message = f"The total is {stated}, but the rows above add up to {added / stated.scale:.6g}."
        raise BadValueError(message, "Correct the total or the rows, or remove it.", "table")


def _node(value: Any, place: Place) -> Node:
    if isinstance(value, dict):
        return Node({key: _node(item, place) for key, item in value.items() if item}, place)
    if isinstance(value, list):
        return Node([_node(item, place) for item in value], place)
    return Node(str(value), place)

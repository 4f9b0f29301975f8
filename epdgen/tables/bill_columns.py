"""Finding a bill of materials in a spreadsheet, and what each of its columns holds."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import lru_cache
from typing import Annotated, NamedTuple

from epdgen.findings import Finding, InputError, Place, listed, suggest
from epdgen.source.images import beside
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError, normal_number
from epdgen.source.shapes import Reading
from epdgen.source.tables import Sheet, SourceTable, TableRow, find_table
from epdgen.source.text import locate, read_bytes
from epdgen.source.units import split_quantity
from epdgen.source.workbooks import IGNORE, Spreadsheet, TableFile
from epdgen.tables.vocabulary import lists, meanings, plain, without_footnotes

NAMES = ("name", "material", "description", "component")
AMOUNTS = ("mass", "total mass", "mass each", "quantity", "total quantity")
SHARES = ("pre-consumer", "post-consumer", "biogenic_carbon", "loss")

_FILE = "bill_headings.yaml"


@dataclass(frozen=True, kw_only=True)
class BillFile(TableFile):
    product: Annotated[
        str, "In a sheet for many: its name in the column `Product`, or its column's heading."
    ] = ""
    defaults: Annotated[Node | None, "Keys of a material, for the rows that lack them."] = None


class BillColumn(NamedTuple):
    heading: str
    unit: str


def treatments() -> dict[str, str]:
    return meanings(_FILE, "treatments")


def flag_of(cell: str) -> str | None:
    return meanings(_FILE, "flags").get(plain(cell)) if cell else None


@lru_cache(maxsize=2**15)
def is_word(cell: str, kind: str) -> bool:
    return bool(cell) and plain(cell) in map(plain, lists(_FILE, "words")[kind])


class BillTable:
    """The rows of one product, with their cells by the key of each column."""

    def __init__(self, named: BillFile, fields: Collection[str], reading: Reading) -> None:
        self.named, self._fields, self._findings = named, fields, reading.findings
        self._keys = meanings(_FILE, "columns") | {plain(key): key for key in fields}
        self._keys |= {"transport": "mode", "end of life": "end of life"} | treatments()
        self._table = self._find(reading)
        self.place = self._table.place
        self._findings += named.unused_mappings(self._table.headings)
        keyed = {heading: self._key(heading) for heading in self._table.headings}
        self._by_column = any(map(self._is_products, keyed))
        if named.product and not (self._by_column or "product" in dict(keyed.values())):
            message = f"The table has no column `{named.product}`, and no column `Product`."
            remedy = suggest(named.product, keyed)
            raise InputError(Finding(named.at("product"), "table", message, remedy))
        self._take_units(keyed)
        self.columns = self._columns(keyed)
        measured = (*AMOUNTS, *SHARES, *treatments().values(), "density", "distance")
        numeric = (column.heading for key, column in self.columns.items() if _base(key) in measured)
        self.mark = named.decimal_mark(self._table.decimal_mark(numeric))
        self.rows = list(self._products_rows())
        self._check_amounts()

    def cells(self, row: TableRow) -> dict[str, str]:
        cells = {key: row.cells.get(column.heading, "") for key, column in self.columns.items()}
        names = [cells[key] for key in NAMES if cells.get(key)]
        # In SAP's bills, `Material` is a number.
        worded = (name for name in names if not name.isdigit())
        cells["name"] = cells.get("name") or next(worded, names[0] if names else "")
        if "name" not in self.columns and cells["name"] == cells.get("material"):
            cells["material"] = ""
        if not {"name", "material", "description"} & set(self.columns):
            cells["component"] = ""  # it is the name
        return cells

    def _find(self, reading: Reading) -> SourceTable:
        def is_header(cells: set[str]) -> bool:
            keys = {self._key(cell)[0] for cell in cells}
            return bool(keys & {*NAMES, "position"} and keys & set(AMOUNTS))

        named_at = self.named.at("file")
        file = beside(named_at, self.named.file.replace("\\", "/"))
        content = read_bytes(locate(reading.root, file, named_at), file)
        book, sheets, warnings = _opened(content, file, self.named.sheet, self.named.at("sheet"))
        self._findings += warnings
        found = filter(None, (find_table([sheet], is_header) for sheet in sheets))
        table = next(found, None)
        if table is None:
            mass = f"a `mass` or `{self.named.product}`" if self.named.product else "a `mass`"
            message = f"The table has no header with a `name` and {mass}."
            remedy = "Say which columns they are, like `mapping: {Stoff: name, Netto: mass [kg]}`."
            raise InputError(Finding(Place(book.file), "table", message, remedy))
        if book.names and (others := [each.sheet.name for each in found]):
            message = f"The sheets {listed([table.sheet.name, *others])} each list materials."
            raise InputError(Finding(self.named.at(), "table", message, "Give the `sheet`."))
        return table

    def _is_products(self, heading: str) -> bool:
        names = heading, _split(heading)[0]
        return bool(self.named.product) and _same(self.named.product) in map(_same, names)

    def _key(self, heading: str) -> tuple[str, str]:
        """`Distance 2 (km)` as ("distance 2", "km")."""
        if self._is_products(heading):
            is_bare = _same(heading) == _same(self.named.product)
            return "quantity", "" if is_bare else _split(heading)[1]
        words, unit = _split(self.named.mapped(heading) or without_footnotes(heading))
        words, unit = plain(words).removesuffix("?"), unit or _split(heading)[1]
        keys = self._keys
        leg = re.fullmatch(r"(.*?) ?([1-9])", words)
        if leg and keys.get(leg[1]) in ("mode", "distance"):
            return f"{keys[leg[1]]} {leg[2]}".removesuffix(" 1"), unit
        key = keys.get(words, words)
        if key == "mass" and re.search(
            r"(?i)g\s*(/|per |pro |je )\s*(pcs?|piece|stk|stück)", heading
        ):
            key = "mass each"
        return (IGNORE if key in AMOUNTS and "%" in unit else key), unit

    def _take_units(self, keyed: dict[str, tuple[str, str]]) -> None:
        """From a row of their own under the header."""
        cells = self._table.rows[0].cells if self._table.rows else {}
        named = any(keyed[heading][0] in (*NAMES, "position") for heading in cells)
        if cells and not named and not any(cell[0].isdigit() for cell in cells.values()):
            self._table = replace(self._table, rows=self._table.rows[1:])
            for heading, (key, unit) in keyed.items():
                keyed[heading] = key, cells.get(heading, "").strip("[]()-") or unit

    def _columns(self, keyed: dict[str, tuple[str, str]]) -> dict[str, BillColumn]:
        keys = [key for key, _ in keyed.values()]
        known = [*dict.fromkeys((*self._fields, *lists(_FILE, "columns"), *treatments().values()))]
        known.remove("recycled")  # which does not say whether before or after the consumer
        unused = [each for each in known if each not in keys]
        columns: dict[str, BillColumn] = {}
        for heading, (key, unit) in keyed.items():
            if key == "position" and self._holds_names(heading, keys):
                key = "description"
            if _base(key) not in known:
                self._unknown(heading, key, unused)
            elif key in ("position", "part number", "description") and key in columns:
                continue  # a second one says nothing that is needed
            elif key in columns:
                raise self._request(
                    f"`{columns[key].heading}` and `{heading}` both give the {key}."
                )
            elif key != IGNORE:
                columns[key] = BillColumn(heading, unit)
        if not set(NAMES) & set(columns):
            raise self._request("The table has no column with the materials' names.")
        return columns

    def _holds_names(self, heading: str, keys: list[str]) -> bool:
        """`Item` heads the numbers of the rows in one bill, and their names in another."""
        return plain(heading) == "item" and not {"name", "material", "description"} & set(keys)

    def _unknown(self, heading: str, key: str, unused: list[str]) -> None:
        cells = [row.cells[heading] for row in self._table.rows if heading in row.cells]
        mapped = self.named.mapped(heading)
        is_misspelt = _is_misspelt(key, tuple(unused))
        of_amounts = self._by_column and "%" not in heading and all(map(_is_amount, cells))
        if of_amounts and not (mapped or is_misspelt):
            return  # another product's
        remedy = f"Give `mapping: {{{heading}: ignore}}`, or map it. {suggest(key, unused)}".strip()
        if key == "recycled":
            remedy = (
                f"Map it to `pre-consumer` or `post-consumer`, like `{{{heading}: post-consumer}}`."
            )
        # A misspelt or translated `confidential` must not publish what it was to hide.
        if mapped or is_misspelt:
            raise self._request(f"The column `{heading}` is not a known one.", remedy)
        is_constant = len(cells) == len(self._table.rows) and set(cells) == {"1"}
        if all(map(flag_of, cells)) and set(cells) - {"-", "0"} and not is_constant:
            remedy = f"Map it like `mapping: {{{heading}: confidential}}`, or to `ignore`."
            raise self._request(f"The column `{heading}` says yes or no, but not to what.", remedy)
        self._warn(f"The column `{heading}` is not a known one, and was left out.", remedy)

    def _products_rows(self) -> Iterator[TableRow]:
        rows, wanted = self._table.rows, self.named.product
        if self._by_column or "product" not in self.columns:
            yield from rows
        elif wanted:
            yield from self._rows_naming(wanted)
        else:
            self._check_one_product()
            yield from rows

    def _rows_naming(self, wanted: str) -> Iterator[TableRow]:
        heading, products = self.columns["product"].heading, dict[str, str]()
        for row in self._table.rows:
            cell = row.cells.get(heading, "")
            names = [cell, *map(str.strip, re.split(r";|, ", cell))]
            products |= {_same(name): name for name in names[1:]} | {_same(cell): cell}
            if is_word(cell, "all") or _same(wanted) in map(_same, names):
                yield row
            elif not cell and len(row.cells) > 1 and not is_word(self.cells(row)["name"], "total"):
                message = f"The row has no `{heading}`."
                remedy = "Name its product, or write `all` where every product has it."
                raise InputError(Finding(row.place, "table", message, remedy))
        if _same(wanted) not in products:
            message = f"No row has `{wanted}` under `{heading}`."
            remedy = suggest(wanted, filter(None, products.values()))
            raise InputError(Finding(self.named.at("product"), "table", message, remedy))

    def _check_one_product(self) -> None:
        """The column may also hold each material's trade name, so only a repeated one is sure."""
        rows = [cells for cells in map(self.cells, self._table.rows) if cells["product"]]
        pairs = {(cells["product"], cells["name"]) for cells in rows}
        if len({product for product, _ in pairs}) > 1:
            heading = self.columns["product"].heading
            message = f"`{heading}` names several products, whose rows would all be added up."
            remedy = f"Give `product: {rows[0]['product']}`, or `mapping: {{{heading}: ignore}}`."
            if len({name for _, name in pairs}) < len(pairs):
                raise self._request(message, remedy)
            self._warn(message, remedy)

    def _check_amounts(self) -> None:
        columns = self.columns
        count = next((key for key in ("quantity", "total quantity") if key in columns), None)
        if "mass each" in columns and not (count or {"mass", "total mass"} & set(columns)):
            raise self._request(
                f"`{columns['mass each'].heading}` needs a column with the quantity."
            )
        if "mass" in columns and "total mass" in columns:
            if "mass each" in columns or not count:
                both = f"`{columns['mass'].heading}` and `{columns['total mass'].heading}`"
                raise self._request(f"{both} both give the mass.")
            columns["mass each"] = columns.pop("mass")
        if "mass" in columns and count and "mass each" not in columns:
            mass, quantity = columns["mass"].heading, columns[count].heading
            if self._by_column or {row.cells.get(quantity, "1") for row in self.rows} - {"1"}:
                raise self._request(
                    f"`{mass}` may be the mass of one piece, or of the whole `{quantity}`.",
                    f"Give `mapping: {{{mass}: mass each}}` or `mapping: {{{mass}: total mass}}`.",
                )
        if "total mass" in columns:
            columns["mass"] = columns.pop("total mass")

    def lacks(self, cells: dict[str, str]) -> bool:
        """Whether the product's own column has nothing in this row."""
        return self._by_column and not cells["quantity"].strip("-–0.,")

    def _warn(self, message: str, remedy: str) -> None:
        self._findings.append(Finding(self.place, "table-mapping", message, remedy, "warning"))

    def _request(self, message: str, remedy: str = "") -> InputError:
        remedy = remedy or "Say under `mapping` what each column is, or `ignore`."
        return InputError(Finding(self.place, "table-mapping", message, remedy))


@lru_cache(maxsize=2)  # each member of a family asks for its materials and its packaging
def _opened(
    content: bytes, file: str, sheet: str, named_at: Place
) -> tuple[Spreadsheet, list[Sheet], list[Finding]]:
    findings: list[Finding] = []
    book = Spreadsheet(content, file, findings)
    return book, list(book.sheets(sheet, named_at)), findings


@lru_cache(maxsize=2**15)
def _split(heading: str) -> tuple[str, str]:
    """Its words, and the unit after them."""
    parts = re.fullmatch(
        r"(.+?)\s*(?:[(\[]\s*(?:[ie]n )?(.+?)\s*[)\]]"
        r"|[ _,/]+(?:[ie]n )?(kg|g|t|lbs?|km|kg/m3|%)|(%))",
        heading[:200],
        re.IGNORECASE | re.DOTALL,
    )
    words, unit = (parts[1], parts[2] or parts[3] or parts[4]) if parts else (heading, "")
    per = r"(?i)(?<=g)\s*(/|per |pro |je )\s*(pcs?|piece|stk\.?|stück|unit|declared unit|DU)$"
    unit = re.sub(per, "", unit)
    return words, unit.lower() if unit in ("G", "KG", "T", "KM") else unit


@lru_cache(maxsize=2**15)
def _is_misspelt(key: str, known: tuple[str, ...]) -> bool:
    return bool(get_close_matches(key, known, cutoff=0.85))


@lru_cache(maxsize=2**15)
def _same(name: str) -> str:
    """A product's name without letter case; its punctuation may tell it from another."""
    return " ".join(name.casefold().split())


@lru_cache(maxsize=2**15)
def _is_amount(cell: str) -> bool:
    try:
        return not cell.strip("-–") or bool(normal_number(split_quantity(cell)[0], "."))
    except BadValueError:
        return False


def _base(key: str) -> str:
    return re.sub(r"^(mode|distance) [2-9]$", r"\1", key)

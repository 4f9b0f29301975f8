"""Datasets from tables: a catalogue's own CSV, and ÖKOBAUDAT's export."""

import re
from collections.abc import Iterator, Mapping
from datetime import date

from epdgen.findings import Finding, InputError, Place
from epdgen.model.dataset import Conversions, Dataset, DatasetEntry
from epdgen.model.results import Column, Indicator
from epdgen.source import oekobaudat
from epdgen.source.nodes import Node, repeated
from epdgen.source.numbers import BadValueError, normal_number
from epdgen.source.records import fields_of
from epdgen.source.tables import parse_csv
from epdgen.source.units import Quantity, parse_quantity, split_quantity

_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "description")


def tree_of_table(text: str, file: str, findings: list[Finding]) -> Node:
    """A row a dataset, as the tree that the same datasets have in YAML."""
    table = parse_csv(text, file, lambda cells: {"id", "per"} <= cells)
    if table is None:
        message = "The table has no header with `id` and `per`, and is no ÖKOBAUDAT export."
        raise InputError(Finding(Place(file), "table", message))
    known = fields_of(DatasetEntry).fields
    keys = {heading: heading.lower().replace(" ", "_") for heading in table.headings}
    remarks = [heading for heading, key in keys.items() if key in _REMARKS]
    indicators = [heading for heading, key in keys.items() if key not in ("id", *known, *_REMARKS)]
    mark = table.decimal_mark(indicators)
    datasets: dict[str, Node] = {}
    for row in table.rows:
        entry: dict[str, Node] = {}
        results: dict[str, Node] = {}
        for heading, cell in row.cells.items():
            if heading in indicators:
                name, _, unit = heading.removesuffix("]").partition("[")
                value = cell if cell.upper() == "ND" else f"{_normal(cell, mark)} {unit}"
                results[name.strip()] = Node(value.strip(), row.place)
            elif heading not in remarks:
                measured = re.match(r"per|density|mass_", keys[heading])
                entry[keys[heading]] = Node(_normal(cell, mark) if measured else cell, row.place)
        name = entry.pop("id", Node(None, row.place)).text
        if not name:
            findings.append(Finding(row.place, "required", "The row has no `id`."))
        elif name in datasets:
            findings.append(repeated(name, row.place, datasets[name].place))
        else:
            datasets[name] = Node(entry | {"results": Node(results, row.place)}, row.place)
    return Node({"datasets": Node(datasets, table.place)}, table.place)


def _normal(cell: str, mark: str | None) -> str:
    """Apply the table's decimal mark. What is no number is reported where it is read."""
    number, unit = split_quantity(cell)
    try:
        return f"{normal_number(number, mark)} {unit}".strip()
    except BadValueError:
        return cell


def datasets_of_export(
    export: list[oekobaudat.DataSet], indicators: Mapping[tuple[str, str], Indicator]
) -> Iterator[Dataset]:
    for entry in export:
        last_year = _year(entry, "gueltig bis")
        standard = entry.facts.get("konformität") or entry.facts.get("konformitaet", "")
        versions = set(re.findall(r"EF ?(3\.[0-9])", standard))
        yield Dataset(
            id=entry.uuid,
            name=entry.name,
            other_names=tuple(
                text
                for key, text in entry.facts.items()
                if key.startswith("name (") and text != entry.name
            ),
            at=entry.place,
            per=entry.per,
            results={
                str(Column(*column)): {indicators[key]: float(text) for key, text in row.items()}
                for column, row in entry.results.items()
            },
            conversions=Conversions(
                density=_property(entry, "Density"),
                mass_per_area=_property(entry, "Mass per area"),
                mass_per_length=_property(entry, "Mass per length"),
                mass_per_piece=_property(entry, "Mass per piece"),
            ),
            database=f"ÖKOBAUDAT ({entry.place.file.rpartition('/')[2].rpartition('.')[0]})",
            factors=f"EF {versions.pop()}" if len(versions) == 1 else "",
            year=_year(entry, "referenzjahr"),
            valid_until=date(last_year, 12, 31) if last_year else None,
            type="specific" if "specific" in entry.facts.get("typ", "").lower() else "generic",
            owner=entry.facts.get("declaration owner", ""),
            version=entry.facts.get("version", ""),
            place=entry.facts.get("laenderkennung", ""),
        )


def _year(entry: oekobaudat.DataSet, heading: str) -> int | None:
    text = entry.facts.get(heading, "")
    return int(text) if re.fullmatch(r"[1-9][0-9]{3}", text) else None


def _property(entry: oekobaudat.DataSet, name: str) -> Quantity | None:
    try:
        return parse_quantity(entry.properties.get(name, ""))
    except BadValueError:
        return None

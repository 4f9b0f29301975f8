"""The table of a family's members: a list in the source, or a spreadsheet."""

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from epdgen.catalogue.families.measures import Measure
from epdgen.catalogue.families.parameters import (
    NAME,
    RULE,
    GivenValue,
    Parameters,
    reported,
    unit_of,
)
from epdgen.findings import Finding, InputError, Place, listed, suggest
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError
from epdgen.source.records import Reader
from epdgen.source.tables import SourceTable, StoredNumber, find_table
from epdgen.source.workbooks import IGNORE, TableFile

MAX_MEMBERS = 20_000
ADDRESS = re.compile(r"[^\W_][\w.+-]{0,119}")

MemberRow = dict[str, GivenValue]  # by parameter, and always with a name

_FILE = Reader(TableFile)
_HEADING = re.compile(r"(.+?)\s*[(\[]\s*(?:in )?([^()\[\]]+?)\s*[)\]]")


def read_rows(
    node: Node, parameters: Parameters, root: Path, findings: list[Finding]
) -> list[MemberRow]:
    """Raises where it is not certain which members there are, or what a column means."""
    faults: list[Finding] = []
    if isinstance(node.value, list):
        rows = [(item.place, _typed_row(item, parameters, faults)) for item in node.value]
    else:
        rows = _file_rows(node, parameters, root, findings)
    if not 0 < len(rows) <= MAX_MEMBERS:
        message = f"A family has from 1 to {MAX_MEMBERS} members, and this one has {len(rows)}."
        raise InputError(Finding(node.place, RULE, message))
    seen: dict[str, Place] = {}
    for place, row in rows:
        name = row[NAME].text if NAME in row else ""
        if not ADDRESS.fullmatch(name) or name.lower().endswith(".results"):
            message = f"`{name}` cannot be the address of a page."
            remedy = "Give the member a `name` of letters, digits and hyphens."
            message = message if name else "The member has no `name`."
            faults.append(Finding(place, "declaration-name", message, remedy))
        elif first := seen.get(name.lower()):
            message = f"The name `{name}` is taken by the member on line {first.line}."
            finding = Finding(place, "declaration-name", message, "Rename one.", related=(first,))
            faults.append(finding)
        seen.setdefault(name.lower(), place)
    if faults:
        raise InputError(*faults)
    return [row for _, row in rows]


def _key(word: str, parameters: Parameters) -> str:
    known = (NAME, *parameters.declared)
    wanted = re.sub(r"[\s-]+", "_", word.strip().lower())
    return next((name for name in known if name.lower() == wanted), "")


def _unknown(word: str, parameters: Parameters, otherwise: str = "") -> BadValueError:
    remedy = f"{suggest(word, (NAME, *parameters.declared))} {otherwise}".strip()
    return BadValueError(f"`{word}` is not a parameter that a member gives.", remedy, RULE)


def _typed_row(item: Node, parameters: Parameters, faults: list[Finding]) -> MemberRow:
    row: MemberRow = {}
    for word, node in item.entries.items():
        with reported(node.place, faults):
            if not (key := _key(word, parameters)):
                raise _unknown(word, parameters)
            if key in row or isinstance(node.value, dict | list):
                raise BadValueError(f"`{key}` must have a single value.", rule="schema")
            if node.text:
                row[key] = GivenValue(node.text.strip(), node.place)
    return row


def _file_rows(
    node: Node, parameters: Parameters, root: Path, findings: list[Finding]
) -> list[tuple[Place, MemberRow]]:
    faults: list[Finding] = []
    named, _ = _FILE.read(node if node.entries else Node({"file": node}, node.place), root, faults)
    if named is None or faults:
        raise InputError(*faults)
    table = _find(named, parameters, root, findings)
    findings += named.unused_mappings(table.headings)
    columns = _columns(named, table, parameters, findings)
    numeric = (
        heading
        for heading, (key, _) in columns.items()
        if key != NAME and unit_of(parameters.declared[key]) is not None
    )
    mark = named.decimal_mark(table.decimal_mark(numeric))
    rows = []
    for row in table.rows:
        given = {
            key: GivenValue(
                str(cell), row.place, unit, "." if isinstance(cell, StoredNumber) else mark
            )
            for heading, (key, unit) in columns.items()
            if (cell := row.cells.get(heading))
        }
        rows.append((row.place, given))
    return rows


def _split(heading: str, named: TableFile) -> tuple[str, str]:
    """Its words or what they are mapped to, and its unit."""
    typed = _HEADING.fullmatch(heading[:200])
    meant = named.mapped(heading) or heading
    parts = _HEADING.fullmatch(meant[:200])
    return (parts[1], parts[2]) if parts else (meant, typed[2] if typed else "")


def _find(
    named: TableFile, parameters: Parameters, root: Path, findings: list[Finding]
) -> SourceTable:
    def is_header(cells: Iterable[str]) -> bool:
        keys = {_key(_split(cell, named)[0], parameters) for cell in cells}
        return NAME in keys and len(keys - {""}) > 1

    book = named.open(root, findings)
    sheets = book.sheets(named.sheet, named.at("sheet"))
    found = filter(None, (find_table([sheet], is_header) for sheet in sheets))
    table = next(found, None)
    if table is None:
        message = "The table has no header with `name` and one of the family's parameters."
        remedy = "Say which columns they are, like `mapping: {Article: name}`."
        raise InputError(Finding(Place(book.file), "table", message, remedy))
    if book.names and (others := [each.sheet.name for each in found]):
        message = f"The sheets {listed([table.sheet.name, *others])} each list members."
        raise InputError(Finding(named.at(), "table", message, "Give the `sheet`."))
    return table


def _columns(
    named: TableFile, table: SourceTable, parameters: Parameters, findings: list[Finding]
) -> dict[str, tuple[str, str]]:
    """By heading: the parameter, and the unit of its bare numbers."""
    columns: dict[str, tuple[str, str]] = {}
    faults: list[Finding] = []
    unknown: list[Finding] = []
    for heading in table.headings:
        word, unit = _split(heading, named)
        if word.lower() == IGNORE:
            continue
        key = _key(word, parameters)
        with reported(table.place, faults if key else unknown):
            if not key:
                raise _unknown(word, parameters, f"Or give `mapping: {{{heading}: ignore}}`.")
            if key in dict(columns.values()):
                raise BadValueError(f"Two columns give `{key}`.", "Keep one of them.", RULE)
            declared = unit_of(parameters.declared[key]) if key != NAME else None
            if declared and unit == declared.upper():  # a header in capitals
                unit = declared
            if unit and declared is not None:
                Measure.of(1, unit).expressed_in(declared)
            columns[heading] = key, unit
    given = dict(columns.values())
    if given.keys() >= parameters.declared.keys():
        findings += (replace(finding, severity="warning") for finding in unknown)
    else:  # a misspelt column would leave every member with the default
        faults += unknown
    for name, parameter in parameters.declared.items():
        if not (faults or name in given or parameter.default or parameter.optional):
            remedy = "Add it, or give the parameter a `default`."
            faults.append(Finding(table.place, RULE, f"The table has no column `{name}`.", remedy))
    if faults:
        raise InputError(*faults)
    return columns

"""Finding the results in a sheet, whichever way round it is laid out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple, Protocol

from epdgen.findings import Place
from epdgen.source.numbers import BadValueError, is_not_declared, normal_number
from epdgen.source.tables import RawRow, Sheet
from epdgen.tables.recognition import names_a_method
from epdgen.tables.vocabulary import lists, meanings, plain, without_footnotes

_FILE = "result_headings.yaml"
_POWER = re.compile(r" ?[x×·*] ?10(?:\^|(?=[⁺⁻⁰¹²³⁴-⁹+−-]))(?=\S+$)|(?<=[0-9]) ?[eE] ?(?=[+−–-])")
_RAISED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")


class Headings(Protocol):
    """What a table's headings mean, given its rule pack and its mapping."""

    def is_module(self, heading: str) -> bool: ...
    def is_unit(self, text: str) -> bool: ...
    def role(self, heading: str) -> str: ...


class TableEntry(NamedTuple):
    """One cell of results, with all that the table says of it."""

    labels: tuple[str, ...]
    unit: str
    method: str
    heading: str  # names the module; empty in a table of one module
    scenario: str
    text: str
    place: Place
    label_at: Place
    heading_at: Place
    per: str = ""
    unheaded: tuple[str, ...] = ()  # the line's text in columns whose heading is not known


@dataclass
class Block:
    """A header, and the lines up to the next one."""

    header: RawRow
    modules_down: bool
    title: str  # the last line above it that names a method
    roles: list[str]  # of the header's cells
    lines: list[RawRow] = field(default_factory=list)

    def cell(self, line: RawRow, role: str) -> str:
        pairs = zip(self.roles, line.cells, strict=False)
        return next((cell for each, cell in pairs if each == role and cell), "")


def role_of(heading: str) -> str:
    return meanings(_FILE, "roles").get(plain(without_footnotes(heading)), "")


def as_printed(cell: str) -> str:
    """A result without its footnote's star, and with `1.2 × 10⁻³` or `1.2E- 03` as 1.2E-03."""
    text = cell.rstrip("*†‡ ") or cell
    parts = _POWER.split(text) if len(text) < 40 else []
    if len(parts) != 2:
        return text
    return f"{parts[0]}E{parts[1].translate(_RAISED).replace(' ', '')}"


@lru_cache(maxsize=1024)  # a cell is asked about several times
def is_result(cell: str) -> bool:
    text = as_printed(cell)
    try:
        return is_not_declared(text) or bool(normal_number(text, "."))
    except BadValueError:
        return False


def blocks_of(sheet: Sheet, headings: Headings) -> list[Block]:
    blocks: list[Block] = []
    title = ""
    for at, line in enumerate(sheet.lines):
        filled = [cell for cell in line.cells if cell]
        current = blocks[-1] if blocks else None
        if not any(map(is_result, filled)):
            if current and (header := _joined(current, line, headings)):
                blocks[-1] = Block(header, False, title, list(map(headings.role, header.cells)))
                continue
            if len(filled) > 1 or not (current or line.cells[0]):
                down = _kind(line, sheet.lines[at + 1 : at + 3], current, headings)
                if down is not None:
                    blocks.append(Block(line, down, title, list(map(headings.role, line.cells))))
                    continue
        if len(filled) == 1 and names_a_method(filled[0]):
            title = filled[0]
        if current:
            current.lines.append(line)
    return [
        block
        for block in blocks
        if any(is_result(cell) for line in block.lines for cell in line.cells)
        and not _is_a_fact(block)
    ]


def _joined(block: Block, line: RawRow, headings: Headings) -> RawRow | None:
    """A header of two rows as one: the modules in one row, `Indicator` and `Unit` in the other."""
    if block.lines or block.modules_down or _is_a_fact(block):
        return None
    pairs = list(zip_longest(block.header.cells, line.cells, fillvalue=""))
    named = {headings.role(cell) for cell in line.cells} & {"indicator", "unit"}
    if not (named or any(map(headings.is_module, line.cells[1:]))):
        return None
    if any(headings.is_module(upper) and headings.role(lower) for upper, lower in pairs):
        return None
    cells = []
    for upper, lower in pairs:
        if lower and headings.is_module(upper) and not headings.is_module(lower):
            cells.append(f"{upper} {lower}")  # its name, or its scenario
        elif lower or headings.role(upper) or headings.is_module(upper):
            cells.append(lower or upper)
        else:
            cells.append("")
    return RawRow(line.place, cells)


def _kind(
    line: RawRow, below: list[RawRow], current: Block | None, headings: Headings
) -> bool | None:
    """Whether the line heads modules that run down; None if it is no header."""
    roles = set(map(headings.role, line.cells))
    modules = [at for at, cell in enumerate(line.cells) if cell and headings.is_module(cell)]
    if "value" in roles and roles & {"indicator", "unit"} and not modules:
        return False
    if modules:
        # Under a header, a line with one module and no number has lost its values.
        listed = current and (current.modules_down or "module" in current.roles)
        return (
            None
            if (modules[0] == 0 and "indicator" not in roles) or (listed and len(modules) == 1)
            else False
        )
    if current and current.modules_down and not current.lines:
        return None  # the units
    for other in below:
        if any(map(is_result, other.cells)):
            first = next(cell for cell in other.cells if cell)
            starts = "module" in roles or headings.is_module(first)
            return True if starts and (other is below[0] or _is_units(below[0], headings)) else None
    return None


def _is_units(line: RawRow, headings: Headings) -> bool:
    roles = set(map(headings.role, line.cells))
    return "unit" in roles or not (line.cells[0] or any(roles))


def _is_a_fact(block: Block) -> bool:
    """Such as `Scope: | A1-A3` above the table."""
    filled = [cell for cell in block.header.cells if cell]
    return (
        len(filled) == 2
        and not block.modules_down
        and block.roles[0] != "indicator"
        and bool(block.header.cells[0])
        and "indicator" not in block.roles
    )


def entries_of(block: Block, headings: Headings) -> Iterator[TableEntry]:
    return _down(block, headings) if block.modules_down else _across(block, headings)


def _across(block: Block, headings: Headings) -> Iterator[TableEntry]:
    """An indicator a line: with a column for each module, or with one value."""
    header, roles = block.header, block.roles
    modules = [at for at, cell in enumerate(header.cells) if headings.is_module(cell)]
    filled = {at for line in block.lines for at, cell in enumerate(line.cells) if cell}
    numeric = {at for line in block.lines for at, cell in enumerate(line.cells) if is_result(cell)}
    unknown = [at for at, cell in enumerate(header.cells) if cell and not roles[at]]
    values = sorted({*modules, *(at for at in unknown if at in numeric)} & filled)
    values = values if modules else [at for at in values if "module" not in roles]
    single = [roles.index("value")] if "value" in roles and not filled & set(modules) else []
    if single and _are_contributors(block, values, single[0]):
        values = []
    start = min((*values, *single), default=0)
    texts = [at for at, role in enumerate(roles) if not (role or at in numeric or at in modules)]
    if "unit" not in roles and (units := _unit_column(block, texts, headings)) is not None:
        roles[units] = "unit"
    labels = [at for at, role in enumerate(roles) if role == "indicator"]
    labels = sorted(labels + [at for at in texts if at < start and not roles[at]])
    method, sums = block.title, lists(_FILE, "words")["sum"]
    for line in block.lines:
        cells = line.cells + [""] * len(roles)
        names = [cells[at] for at in labels if cells[at]]
        if not any(cells[at] for at in (*values, *single)):
            if len(names) == 1 and not (block.cell(line, "unit") or block.cell(line, "module")):
                method = names[0] if names_a_method(names[0]) else method
                continue  # a heading, or a note
            if not names:
                continue
        if not (names or any(map(is_result, cells))) or (names and names[0].lower() in sums):
            continue
        entry = TableEntry(
            labels=tuple(sorted(names, key=len)),
            unit=block.cell(line, "unit"),
            method=block.cell(line, "method") or method,
            heading=block.cell(line, "module"),
            scenario=block.cell(line, "scenario"),
            text="",
            place=line.place,
            label_at=line.place,
            heading_at=line.place,
            per=block.cell(line, "per"),
            unheaded=tuple(cells[each] for each in texts if cells[each] and not roles[each]),
        )
        for at in values:
            yield entry._replace(text=cells[at], heading=header.cells[at], heading_at=header.place)
        for at in single:
            yield entry._replace(text=cells[at])


def _unit_column(block: Block, candidates: list[int], headings: Headings) -> int | None:
    """One with an unknown heading, or none, that holds mostly units."""
    rows = [line.cells for line in block.lines if any(map(is_result, line.cells))]
    for at in candidates:
        cells = [row[at] for row in rows if any(row[at : at + 1])]
        if 2 * sum(map(headings.is_unit, cells)) > len(cells):
            return at
    return None


def _are_contributors(block: Block, columns: list[int], total: int) -> bool:
    """Whether the columns add up to the total in every line, as SimaPro's processes do."""
    for line in block.lines:
        cells = line.cells + [""] * len(block.roles)
        if is_result(cells[total]):
            try:
                stated, *terms = (_roughly(cells[at]) for at in (total, *columns))
            except BadValueError:
                return False
            if abs(stated - sum(terms)) > sum(map(abs, terms)) / 100:
                return False
    return True


def _roughly(cell: str) -> float:
    """SimaPro writes `x` or a dash where a process adds nothing."""
    return float(normal_number(cell, "," if "," in cell else ".")) if cell.strip("x-") else 0


def _down(block: Block, headings: Headings) -> Iterator[TableEntry]:
    """A module a line, and an indicator a column. The units may have a line of their own."""
    header, roles, lines = block.header, block.roles, block.lines
    units = [""] * len(roles)
    if not any(map(is_result, lines[0].cells)) and _is_units(lines[0], headings):
        units, lines = lines[0].cells + units, lines[1:]
    rows = [
        line
        for line in lines
        if any(map(is_result, line.cells)) or headings.is_module(line.cells[0])
    ]
    first = next(at for at, cell in enumerate(rows[0].cells) if cell)
    key = roles.index("module") if "module" in roles else first
    for at, label in enumerate(header.cells):
        cells = [(line.cells + [""] * len(roles))[at] for line in rows]
        if (
            at != key
            and label
            and not roles[at]
            and any(re.search("[0-9]", cell) for cell in cells)
        ):
            for line, cell in zip(rows, cells, strict=True):
                yield TableEntry(
                    (label,),
                    units[at],
                    block.cell(line, "method") or block.title,
                    (line.cells + [""] * len(roles))[key],
                    block.cell(line, "scenario"),
                    cell,
                    line.place,
                    header.place,
                    line.place,
                    block.cell(line, "per"),
                )

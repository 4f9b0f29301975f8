"""Finding the results in a sheet, whichever way round it is laid out."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from epdgen.findings import Place
from epdgen.source.numbers import BadValueError, is_not_declared, normal_number
from epdgen.source.tables import Line, Sheet
from epdgen.tables.recognition import names_a_method

_HEADINGS = {
    "label": "code, abbreviation, acronym, indicator, indicators, impact category, impact "
    "categories, impact, category, parameter, parameters, name, indicator name, description, "
    "indikator, indicateur, wirkungskategorie",
    "unit": "unit, units, reference unit, einheit, unité, unidad, unità",
    "method": "method, lcia method, impact method, methode, méthode",
    "module": "module, modules, modul, stage, life cycle stage",
    "scenario": "scenario, szenario, scénario",
    "value": "value, result, results, amount, total, impact assessment result, wert, valeur",
    "per": "per, declared unit",
    "other": "impact category uuid, uuid, product, pcr, notice, note, notes, comment, comments",
}
_SUMS = ("total", "sum")  # of unlike indicators, which a spreadsheet adds unasked
_ROLES = {name: role for role, names in _HEADINGS.items() for name in names.split(", ")}


@dataclass(frozen=True)
class Entry:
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


@dataclass
class Block:
    """A header, and the lines up to the next one."""

    header: Line
    modules_down: bool
    title: str  # the last line above it that names a method
    lines: list[Line] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.roles = [role_of(cell) for cell in self.header.cells]

    def cell(self, line: Line, role: str) -> str:
        pairs = zip(self.roles, line.cells, strict=False)
        return next((cell for own, cell in pairs if own == role and cell), "")


def role_of(heading: str) -> str:
    return _ROLES.get(" ".join(re.split(r"[\s_-]+", heading.lower())).strip(": "), "")


def is_result(cell: str) -> bool:
    try:
        return is_not_declared(cell) or bool(normal_number(cell, "."))
    except BadValueError:
        return False


def blocks_of(sheet: Sheet, is_module: Callable[[str], bool]) -> list[Block]:
    blocks: list[Block] = []
    title = ""
    for at, line in enumerate(sheet.lines):
        filled = [cell for cell in line.cells if cell]
        current = blocks[-1] if blocks else None
        if (len(filled) > 1 or not (current or line.cells[0])) and not any(map(is_result, filled)):
            down = _kind(line, sheet.lines[at + 1 : at + 3], current, is_module)
            if down is not None:
                blocks.append(Block(line, down, title))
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


def _kind(
    line: Line, below: list[Line], current: Block | None, is_module: Callable[[str], bool]
) -> bool | None:
    """Whether the line heads modules that run down; None if it is no header."""
    roles = set(map(role_of, line.cells))
    modules = [at for at, cell in enumerate(line.cells) if cell and is_module(cell)]
    if "value" in roles and roles & {"label", "unit"} and not modules:
        return False
    if modules:
        # Under a header, a line with one module and no number has lost its values.
        listed = current and (current.modules_down or "module" in current.roles)
        return (
            None
            if (modules[0] == 0 and "label" not in roles) or (listed and len(modules) == 1)
            else False
        )
    if current and current.modules_down and not current.lines:
        return None  # the units
    for other in below:
        if any(map(is_result, other.cells)):
            first = next(cell for cell in other.cells if cell)
            starts = "module" in roles or is_module(first)
            return True if starts and (other is below[0] or _is_units(below[0])) else None
    return None


def _is_units(line: Line) -> bool:
    roles = set(map(role_of, line.cells))
    return "unit" in roles or not (line.cells[0] or any(roles))


def _is_a_fact(block: Block) -> bool:
    """Such as `Scope: | A1-A3` above the table."""
    filled = [cell for cell in block.header.cells if cell]
    return (
        len(filled) == 2
        and not block.modules_down
        and block.roles[0] != "label"
        and bool(block.header.cells[0])
        and "label" not in block.roles
    )


def entries_of(block: Block, is_module: Callable[[str], bool]) -> Iterator[Entry]:
    return _down(block, is_module) if block.modules_down else _across(block, is_module)


def _across(block: Block, is_module: Callable[[str], bool]) -> Iterator[Entry]:
    """An indicator a line: with a column for each module, or with one value."""
    header, roles = block.header, block.roles
    modules = [at for at, cell in enumerate(header.cells) if cell and is_module(cell)]
    filled = {at for line in block.lines for at, cell in enumerate(line.cells) if cell}
    numeric = {at for line in block.lines for at, cell in enumerate(line.cells) if is_result(cell)}
    unknown = [at for at, cell in enumerate(header.cells) if cell and not roles[at]]
    values = sorted({*modules, *(at for at in unknown if at in numeric)} & filled)
    values = values if modules else [at for at in values if "module" not in roles]
    single = [] if values else [roles.index("value")] if "value" in roles else []
    start = min((*values, *single), default=0)
    labels = [at for at in range(start) if roles[at] == "label" or not (roles[at] or at in numeric)]
    labels += [at for at, role in enumerate(roles) if role == "label" and at > start]
    method = block.title
    for line in block.lines:
        cells = line.cells + [""] * len(roles)
        names = [cells[at] for at in labels if cells[at]]
        if not any(cells[at] for at in (*values, *single)):
            if len(names) == 1 and not (block.cell(line, "unit") or block.cell(line, "module")):
                method = names[0] if names_a_method(names[0]) else method
                continue  # a heading, or a note
            if not names:
                continue
        if not (names or any(map(is_result, cells))) or (names and names[0].lower() in _SUMS):
            continue
        for at in (*values, *single):
            yield Entry(
                tuple(sorted(names, key=len)),
                block.cell(line, "unit"),
                block.cell(line, "method") or method,
                block.cell(line, "module") if single else header.cells[at],
                block.cell(line, "scenario"),
                cells[at],
                line.place,
                line.place,
                line.place if single else header.place,
                block.cell(line, "per"),
            )


def _down(block: Block, is_module: Callable[[str], bool]) -> Iterator[Entry]:
    """A module a line, and an indicator a column. The units may have a line of their own."""
    header, roles, lines = block.header, block.roles, block.lines
    units = [""] * len(roles)
    if not any(map(is_result, lines[0].cells)) and _is_units(lines[0]):
        units, lines = lines[0].cells + units, lines[1:]
    rows = [line for line in lines if any(map(is_result, line.cells)) or is_module(line.cells[0])]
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
                yield Entry(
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

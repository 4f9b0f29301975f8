"""The levels of a bill of materials. Only the lowest parts weigh, times their parents' numbers."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from epdgen.findings import Finding, InputError
from epdgen.source.numbers import BadValueError
from epdgen.tables.bill_rows import BillRow, Weight, difference

MAX_LEVELS = 50
MAX_PARTS = 100_000  # with each assembly written out wherever it is used

_OUTLINE = re.compile(r"[0-9]+([.,-][0-9]+)*\.?")
_TOLERANCE = 0.005  # CAD systems weigh an assembly before they round its parts


@dataclass(eq=False)
class Part:
    row: BillRow
    parts: list["Part"] = field(default_factory=list)


@dataclass(frozen=True)
class BillLeaf:
    row: BillRow
    weight: Weight | None
    within: tuple[BillRow, ...] = ()  # its assemblies, the nearest first


def top_parts(rows: list[BillRow]) -> list[Part]:
    """By the column of levels, of parents, or of positions such as 1.2.1."""
    parts = [Part(row) for row in rows]
    if any(row.cells.get("level") for row in rows):
        is_outline = any(re.match(r"[1-9][0-9]*[.,][1-9]", row.cells["level"]) for row in rows)
        links = _by_outline(parts, "level") if is_outline else _by_depth(parts)
    elif any(row.cells.get("parent") for row in rows):
        links = _by_parent(parts)
    else:
        links = _by_outline(parts, "position")
    inner = set()
    for parent, part in links:
        parent.parts.append(part)
        inner.add(part)
    tops = [part for part in parts if part not in inner]
    if lost := set(parts) - _reached(tops):
        row = next(part.row for part in parts if part in lost)
        raise _fault(row, f"`{row.name}` is a part of itself.", "Correct its parent.")
    return tops


def _by_depth(parts: list[Part]) -> Iterator[tuple[Part, Part]]:
    above: list[tuple[int, Part]] = []
    depths = [_depth(part.row) for part in parts]
    for depth, part in zip(depths, parts, strict=True):
        above = [each for each in above if each[0] < depth]
        if depth > (above[-1][0] + 1 if above else min(depths)):
            message = f"`{part.row.name}` is on level {depth}, under no row of level {depth - 1}."
            raise _fault(part.row, message, "List each assembly above its parts.")
        if above:
            yield above[-1][1], part
        above.append((depth, part))


def _depth(row: BillRow) -> int:
    """SAP writes the levels as .1, ..2 and ...3, and a spreadsheet makes 0.1 of the first."""
    found = re.fullmatch(r"(?:[.…*+ ]*|0[.,](?=1))([0-9]{1,2})(?:[.,]0+)?", row.cells["level"])
    if not found:
        raise _fault(row, f"`{row.name}` has no level that can be read.", "Number them 1, 2, 3.")
    return int(found[1])


def _by_outline(parts: list[Part], key: str) -> Iterator[tuple[Part, Part]]:
    numbered = [
        (tuple(re.findall("[0-9]+", re.sub(r"[.,]0+$", "", text))), part)
        for part in parts
        if _OUTLINE.fullmatch(text := part.row.cells.get(key, ""))
    ]
    latest = dict(reversed(numbered))  # a parent may also stand below its parts
    for number, part in numbered:
        latest[number] = part
        ancestors = (number[:length] for length in range(len(number) - 1, 0, -1))
        if parent := next(filter(None, map(latest.get, ancestors)), None):
            yield parent, part


def _by_parent(parts: list[Part]) -> Iterator[tuple[Part, Part]]:
    """An assembly that is used in two places lists its parts once, or under each."""
    named: dict[str, list[Part]] = {}
    for key in ("position", "name", "part number"):
        found: dict[str, list[Part]] = {}
        for part in parts:
            found.setdefault(part.row.cells.get(key, ""), []).append(part)
        named |= found
    roots: dict[str, BillRow] = {}
    listings = Counter((part.row.cells["parent"], part.row.name) for part in parts)
    for part in parts:
        parent = part.row.cells["parent"]
        if parent and len(named.get(parent, ())) > 1 and listings[parent, part.row.name] > 1:
            line = part.row.place.line
            above = [each for each in named[parent] if each.row.place.line < line]
            if not above:
                message = f"`{parent}` has several rows, and none is above `{part.row.name}`."
                raise _fault(part.row, message, "List each assembly above its parts.")
            yield above[-1], part
        elif parent and parent in named:
            yield from ((each, part) for each in named[parent])
        elif parent:
            roots.setdefault(parent, part.row)
    # One parent without a row is the product itself. Several are only groups, if none has a row.
    if len(roots) > 1 and any(part.row.cells["parent"] in named.keys() - {""} for part in parts):
        first, second, *_ = roots
        message = f"Neither `{first}` nor `{second}` has a row, and only one can be the product."
        raise _fault(roots[second], message, "Correct the parent, or give it a row.")


def _reached(tops: list[Part]) -> set[Part]:
    reached, waiting = set(tops), list(tops)
    while waiting:
        new = set(waiting.pop().parts) - reached
        reached |= new
        waiting += new
    return reached


def leaves_of(part: Part, within: tuple[BillRow, ...] = ()) -> list[BillLeaf]:
    """With their masses in one of the part's parent."""
    row = part.row
    if row in within or len(within) > MAX_LEVELS:
        message = f"`{row.name}` is a part of itself, or lies deeper than {MAX_LEVELS} levels."
        raise _fault(row, message, "Correct its parent or its level.")
    if row.table.lacks(row.cells):
        return []
    try:
        weight = row.weight(by_count=bool(within or part.parts))
        if not part.parts:
            return [BillLeaf(row, weight, within)]
        leaves: list[BillLeaf] = []
        for each in part.parts:
            leaves += leaves_of(each, (row, *within))
            if len(leaves) > MAX_PARTS:
                raise BadValueError(f"`{row.name}` has more than {MAX_PARTS} parts.", rule="limit")
        return _multiplied(row, weight, leaves)
    except BadValueError as error:
        raise InputError(Finding(row.place, error.rule, error.message, error.remedy)) from error


def _multiplied(row: BillRow, stated: Weight | None, leaves: list[BillLeaf]) -> list[BillLeaf]:
    count = 1.0 if row.count is None else row.count
    weights = [leaf.weight for leaf in leaves if leaf.weight]
    if any(leaf.row.is_extended for leaf in leaves):
        if not all(leaf.row.is_extended for leaf in leaves):
            raise BadValueError(f"Only some parts of `{row.name}` have a total quantity.")
        count = 1
    elif count != 1 and any(_gives_only_a_total(leaf.row) for leaf in leaves):
        # The parts' totals may be those of one assembly or of all; the assembly's mass tells.
        if not stated:
            message = f"The masses under `{row.name}` may be for one of it, or for all {count:g}."
            raise BadValueError(message, "Give its mass, or each part's mass per piece.", "table")
        if not difference(stated, weights, _TOLERANCE):
            count = 1
    weights = [weight.scaled(count) for weight in weights]
    # A CAD system gives 0 for an assembly that it has not weighed.
    if stated and len(weights) == len(leaves) and float(stated.text.split()[0]):
        added = difference(stated, weights, _TOLERANCE)
        if added:
            message = f"`{row.name}` weighs {stated}, but its parts add up to {added}."
            remedy = "Correct the masses or the quantities, or leave the assembly's mass blank."
            raise BadValueError(message, remedy, "table")
    return [
        BillLeaf(each.row, each.weight and each.weight.scaled(count), each.within)
        for each in leaves
    ]


def _gives_only_a_total(row: BillRow) -> bool:
    return bool(row.cells.get("mass")) and not row.cells.get("mass each")


def _fault(row: BillRow, message: str, remedy: str) -> InputError:
    return InputError(Finding(row.place, "table", message, remedy))

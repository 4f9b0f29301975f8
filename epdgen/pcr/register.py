"""A PCR's obligations, from its pack's `register.tsv`, and how each is met."""

import csv
import io
from collections.abc import Iterator
from dataclasses import dataclass

from epdgen.pcr.pack import Pack
from epdgen.pcr.shelf import Shelf
from epdgen.source.nodes import Node
from epdgen.source.text import decode, locate, read_bytes

_MEANS = {
    "required": "rule",
    "rules": "rule",
    "indicators": "rule",
    "triggers": "rule",
    "booking": "calculation",
    "formulas": "calculation",
    "totals": "calculation",
    "validity": "calculation",
    "report": "report",
}


@dataclass(frozen=True)
class Obligation:
    id: str
    clause: str
    force: str  # shall or should
    kind: str  # what the register expects: check, calc, render, report or judge
    summary: str
    by: str  # rule, calculation, layout, report or verifier
    where: tuple[str, ...]  # the entries of the pack that meet it


def obligations(shelf: Shelf, pack: Pack) -> list[Obligation]:
    folder = shelf.folder(pack.id)
    if not (folder / "register.tsv").exists():
        return []
    file = f"{folder.name}/register.tsv"
    text = decode(read_bytes(locate(folder.parent, file), file), file, [])
    claims: dict[str, list[tuple[str, ...]]] = {}
    for row_id, route in _claims(pack.node, ()):
        claims.setdefault(row_id, []).append(route)
    found = []
    for row in csv.DictReader(io.StringIO(text), delimiter="\t", quoting=csv.QUOTE_NONE):
        row_id, clause, force, kind, summary = (
            row.get(key) or "" for key in ("id", "clause", "force", "kind", "requirement")
        )
        routes = claims.get(row_id, [])
        by = _MEANS.get(routes[0][0], "layout") if routes else "verifier"
        where = tuple(dict.fromkeys(": ".join(route[:2]) for route in routes))
        found.append(Obligation(row_id, clause, force, kind, summary, by, where))
    return found


def _claims(node: Node, route: tuple[str, ...]) -> Iterator[tuple[str, tuple[str, ...]]]:
    for key, child in node.entries.items():
        if key == "meets":
            yield from ((item.text, route) for item in child.items)
        else:
            yield from _claims(child, (*route, key))
    if isinstance(node.value, list):
        for item in node.value:
            yield from _claims(item, route)

"""A PCR's obligations, from its pack's `register.tsv`, and how each is met."""

import csv
import dataclasses
import io
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from epdgen.findings import Finding, InputError, suggest
from epdgen.model.declaration import Declaration
from epdgen.pcr import pack as packs
from epdgen.pcr.details import details_shape
from epdgen.pcr.loader import PackLoader
from epdgen.pcr.pack import Pack
from epdgen.source.records import Record, fields_of, shape_of
from epdgen.source.shapes import Choice, Fields, ListOf, MapOf, Scalar, Shape
from epdgen.source.text import decode, locate, read_bytes
from epdgen.source.values import ImageFile, Markdown, WebAddress

MEANS = ("rule", "calculation", "layout", "report", "verifier")
_MEANS_BY_KEY = {
    "required": "rule",
    "rules": "rule",
    "indicators": "rule",
    "triggers": "rule",
    "booking": "calculation",
    "formulas": "calculation",
    "totals": "calculation",
    "validity": "calculation",
    "report": "report",
    "amendments": "verifier",
    "exchange": "verifier",
}
_PATH = re.compile(r"\{([\w. -]+)\}")
_FREE_SHAPES = tuple(map(shape_of, (str, Markdown, WebAddress, ImageFile)))


@dataclass(frozen=True)
class Obligation:
    id: str
    clause: str
    force: str  # shall or should
    kind: str  # what the register expects: check, calc, render, report or judge
    summary: str
    by: str  # one of MEANS: what can settle it
    where: tuple[str, ...]  # the entries of the pack that meet it, or help the verifier with it


@dataclass(frozen=True)
class Claim:
    """An entry of the pack that meets rows of the register."""

    entry: packs.Cited
    route: tuple[str, ...]
    above: tuple[Record, ...]  # what holds it, and the entry itself last


def obligations(
    pack_loader: PackLoader, pack: Pack, bounds: Collection[str] = ()
) -> list[Obligation]:
    """`bounds` are the keys of the rules that only find what is implausible."""
    folder = pack_loader.folder(pack.id)
    if not (folder / "register.tsv").exists():
        return []
    file = f"{folder.name}/register.tsv"
    text = decode(read_bytes(locate(folder.parent, file), file), file, [])
    by_row: dict[str, list[Claim]] = {}
    for claim in claims_of(pack):
        for row_id in claim.entry.meets:
            by_row.setdefault(row_id, []).append(claim)
    found = []
    for row in csv.DictReader(io.StringIO(text), delimiter="\t", quoting=csv.QUOTE_NONE):
        row_id, clause, force, kind, summary = (
            row.get(key) or "" for key in ("id", "clause", "force", "kind", "requirement")
        )
        claims = by_row.get(row_id, [])
        means = {_means(pack, claim, row_id, bounds) for claim in claims}
        by = _settled_by(means, kind)
        where = tuple(dict.fromkeys(": ".join(claim.route[:2]) for claim in claims))
        found.append(Obligation(row_id, clause, force, kind, summary, by, where))
    return found


def _settled_by(means: set[str], kind: str) -> str:
    if not means or "verifier" in means or kind == "judge":
        return "verifier"
    best = min(means, key=MEANS.index)
    # That a table is printed does not show that its numbers were checked or calculated so.
    return "verifier" if best in ("layout", "report") and kind in ("check", "calc") else best


def claims_of(value: Any, route: tuple[str, ...] = (), *above: Record) -> Iterator[Claim]:
    if isinstance(value, Pack | packs.Cited):
        if isinstance(value, packs.Cited):
            _refuse_stray_rows(value)
            if value.meets:
                yield Claim(value, route, (*above, value))
        for field in dataclasses.fields(value):
            yield from claims_of(getattr(value, field.name), (*route, field.name), *above, value)
    elif isinstance(value, Mapping):
        for key, item in value.items():
            yield from claims_of(item, (*route, key), *above)
    elif isinstance(value, tuple):
        for item in value:
            yield from claims_of(item, route, *above)


def _refuse_stray_rows(entry: packs.Cited) -> None:
    """A misspelt row under `leaves` would let the row that was meant pass."""
    for row_id in entry.leaves:
        if row_id not in entry.meets:
            message = f"`{row_id}` is under `leaves`, but not under this entry's `meets`."
            remedy = suggest(row_id, entry.meets)
            raise InputError(Finding(entry.at("leaves", row_id), "pack", message, remedy))


def _means(pack: Pack, claim: Claim, row_id: str, bounds: Collection[str]) -> str:
    entry, (first, *_) = claim.entry, claim.route
    required = isinstance(entry, packs.Requirement)
    paths = [getattr(entry, "path", "") or claim.route[-1]] if required else printed_paths(entry)
    if (
        row_id in entry.leaves
        or (first == "rules" and claim.route[-1] in bounds)
        or any(is_free_text(pack, path) for path in paths)
    ):
        return "verifier"
    return _MEANS_BY_KEY.get(first, "layout")


def printed_paths(entry: packs.Cited) -> list[str]:
    """The paths whose values an entry of the layout prints, with those of its blocks."""
    if isinstance(entry, packs.FactRow):
        return _PATH.findall(entry.value)
    if isinstance(entry, packs.HeaderItem):
        return _PATH.findall(entry.text)
    if not isinstance(entry, packs.Leaf):
        return []
    paths = _PATH.findall(entry.statement)
    if entry.text:
        paths.append(entry.text)
    for inner in (*entry.facts, *getattr(entry, "blocks", ())):
        paths += printed_paths(inner)
    return paths


def is_free_text(pack: Pack, path: str) -> bool:
    """Whether an author may write anything there. That it is filled in then proves nothing."""
    first, *keys = path.split(".")
    if first in ("facts", "pack", "valid_until"):
        return False
    if first in ("unit", "databases"):
        return path != "unit.amount" and not (first == "unit" and pack.declared_unit.description)
    defined = {"details": pack.details, "report": pack.report_fields}
    shape: Shape
    if first in defined:
        shape = details_shape(defined[first])
    else:
        shape, keys = fields_of(Declaration), [first, *keys]
    for key in keys:
        shape = shape.item if isinstance(shape, ListOf) else shape
        if isinstance(shape, MapOf):
            shape = shape.item
        elif isinstance(shape, Fields) and key in shape.fields:
            shape = shape.fields[key].shape
        else:
            return True
    return _holds_free_text(shape)


def _holds_free_text(shape: Shape) -> bool:
    if isinstance(shape, ListOf | MapOf):
        return _holds_free_text(shape.item)
    if isinstance(shape, Fields):
        return any(_holds_free_text(field.shape) for field in shape.fields.values())
    return shape in _FREE_SHAPES or not isinstance(shape, Choice | Scalar)

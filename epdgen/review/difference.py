"""What the working tree changes against a revision, declaration by declaration."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.check.assessment import assess, in_order, shared_findings
from epdgen.findings import Finding, InputError
from epdgen.model.results import Results
from epdgen.review.causes import Cause, causes_of, changed_datasets
from epdgen.review.family_changes import FamilyChange, family_changes
from epdgen.review.git import extract
from epdgen.review.pairing import touched
from epdgen.review.verdict import Verdict, known_versions, verdict
from epdgen.review.wording import Edit, edits
from epdgen.versions.drift import by_size, drift_of
from epdgen.versions.figures import Figures, Move, moved_figures, moved_sums
from epdgen.versions.published import read_versions

LARGE = 0.01  # a change of this share is traced to its inputs
_TRACED_CELLS = 10


@dataclass(frozen=True, kw_only=True)
class Change:
    name: str
    change: Literal["added", "removed", "changed"]
    file: str
    old_file: str = ""  # where it was renamed or moved
    product: str = ""
    status: str = ""
    unit: str = ""
    headline: Move | None = None  # the warming potential, if that moves
    record_lost: bool = False  # a published version is altered or removed
    events: tuple[str, ...] = ()
    edits: tuple[Edit, ...] = ()
    datasets: tuple[str, ...] = ()
    sums: tuple[Move, ...] = ()
    cells: tuple[Move, ...] = ()
    causes: dict[Move, list[Cause]] = field(default_factory=dict)
    gained: tuple[Finding, ...] = ()
    lost: tuple[Finding, ...] = ()
    verdict: Verdict = Verdict()


@dataclass(frozen=True)
class Difference:
    revision: str
    commit: str
    total: int
    changes: tuple[Change, ...]
    gained: tuple[Finding, ...]  # of the catalogue as a whole
    lost: tuple[Finding, ...]
    families: tuple[FamilyChange, ...] = ()
    # By a family's file: what its members gain and lose, each fault once.
    family_findings: dict[str, tuple[list[Finding], list[Finding]]] = field(default_factory=dict)


def difference(
    new: CatalogueFolder, revision: str, as_of: date, only: Sequence[str] = ()
) -> Difference:
    with TemporaryDirectory(prefix="epdgen-diff-") as folder:
        commit = extract(new.root, revision, Path(folder))
        old = CatalogueFolder(Path(folder))
        if not old.files:
            new.select([])
        chosen = (pair for pair in touched(old, new) if not only or pair[1] in only)
        found = (_change(old, new, *pair, as_of) for pair in chosen)
        changes = sorted(filter(None, found), key=_urgency)
        families = family_changes(old, new, [item.file for item in changes], only)
        before, now = (in_order(shared_findings(side)) for side in (old, new))
    total = len(only or new.files) + sum(item.change == "removed" for item in changes)
    gained, lost = _beyond(now, before), _beyond(before, now)
    told = {}
    for family in families:
        members = [item for item in changes if item.file in family.declarations]
        told[family.file] = (
            new.told_once({item.file: item.gained for item in members}),
            old.told_once({item.file: item.lost for item in members}),
        )
    return Difference(revision, commit, total, tuple(changes), gained, lost, tuple(families), told)


def _change(
    old: CatalogueFolder,
    new: CatalogueFolder,
    old_file: str | None,
    new_file: str | None,
    as_of: date,
) -> Change | None:
    first = assess(old, old_file, as_of, live=True) if old_file else None
    second = assess(new, new_file, as_of, live=True) if new_file else None
    before, now = (side.calculation if side else None for side in (first, second))
    had, has = (side.findings if side else () for side in (first, second))
    file, shown = new_file or old_file or "", now or before
    change = Change(
        name=name_of(file),
        change="changed" if first and second else "added" if second else "removed",
        file=file,
        old_file=old_file if old_file and old_file != file else "",
        product=shown.declaration.product.name if shown else "",
        status=shown.declaration.status if shown else "",
        unit=shown.unit.description if shown else "",
        record_lost=_is_record_lost(old, new, old_file, new_file),
        events=tuple(_events(before, now, removed=second is None)),
        gained=_beyond(has, had),
        lost=_beyond(had, has) if second else (),
        verdict=verdict(before, now) if second else Verdict(),
    )
    if change.record_lost:
        lost = "The record of a published version is altered or removed."
        change = replace(change, events=(lost, *change.events))
    if before and now:
        change = replace(change, edits=tuple(edits(before, now)))
    if now and now.done:
        change = _with_results(change, before if before and before.done else None, now)
    told = (change.old_file, change.events, change.edits, change.cells, change.gained, change.lost)
    return change if change.change != "changed" or any(told) else None


def _with_results(change: Change, old: Calculation | None, new: Calculation) -> Change:
    before = old.results if old else Results()
    figures = Figures.of(old) if old else Figures(new.pack.id, before)
    cells = by_size(list(moved_figures(figures, Figures.of(new))))
    sums = list(moved_sums(before, new.results, new.pack)) if cells else []
    traced = (*sums, *cells[:_TRACED_CELLS]) if old else ()
    return replace(
        change,
        headline=next((move for move in sums if move.indicator.code == new.pack.headline), None),
        datasets=tuple(changed_datasets(old, new)) if old and cells else (),
        sums=tuple(sums),
        cells=tuple(cells),
        causes={
            move: causes_of(move, old, new)
            for move in traced
            if old and not move.product and abs(move.share or 0) >= LARGE
        },
    )


def _is_record_lost(
    old: CatalogueFolder, new: CatalogueFolder, old_file: str | None, new_file: str | None
) -> bool:
    """From the records themselves, as a source may be gone or unreadable."""
    try:
        before = read_versions(old.root, name_of(old_file)) if old_file else []
    except InputError:
        return False  # it was damaged before, and this change may be what mends it
    try:
        now = read_versions(new.root, name_of(new_file or old_file or "")) if before else []
    except InputError:
        return True
    return now[: len(before)] != before


def _events(old: Calculation | None, new: Calculation | None, *, removed: bool) -> Iterator[str]:
    before, now = known_versions(old), known_versions(new)
    was = old.declaration.status if old else ""
    if removed and (before or was == "published"):
        yield "It is published, and its page would vanish. Withdraw it instead."
    if new is None:
        return
    for version in now[len(before) :]:
        verified = f", verified on {version.verified}" if version.verified else ""
        yield f"Version {version.number} of {version.date} is published{verified}."
    if new.declaration.status == "withdrawn" != was:
        yield "It is withdrawn. Its page stays, marked as such."
    elif _kept(new) and not (old and _kept(old) and old.results == new.results):
        yield f"Version {now[-1].number} is kept: the site goes on showing its numbers and text."


def _kept(calculation: Calculation) -> bool:
    versions = known_versions(calculation)
    return bool(versions) and calculation.done and drift_of(calculation, versions).kept


def _beyond(these: Sequence[Finding], those: Sequence[Finding]) -> tuple[Finding, ...]:
    """A finding that only moves to another line is the same one."""
    known = Counter((item.rule, item.severity, item.message) for item in those)
    extra = []
    for item in these:
        known[key := (item.rule, item.severity, item.message)] -= 1
        if known[key] < 0:
            extra.append(item)
    return tuple(extra)


def _urgency(change: Change) -> tuple[bool, bool, float, str]:
    failing = any(item.severity == "error" for item in change.gained)
    largest = max(
        (abs(move.share or 0) for move in change.sums if move.indicator.impact), default=0
    )
    return not (change.verdict.reasons or change.record_lost), not failing, -largest, change.name

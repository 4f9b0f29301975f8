"""How today's calculation stands to what was published or recorded."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.corrections import EDITION, may_have_moved
from epdgen.catalogue.folder import name_of
from epdgen.findings import InputError
from epdgen.model.declaration import Declaration
from epdgen.source.values import MarkdownText
from epdgen.versions.figures import Figures, Move, moved_figures, moved_sums
from epdgen.versions.fingerprints import INVENTORY, changed_keys, source_digest
from epdgen.versions.published import Version, read_versions
from epdgen.versions.recorded import Recorded, read_recorded
from epdgen.versions.triggers import reasons_to_reverify
from epdgen.versions.verification import changed_claims, last_verified


@dataclass(frozen=True)
class Drift:
    version: Version  # the latest
    moves: tuple[Move, ...]  # sums first, the largest change first
    changed: tuple[str, ...]  # keys of the source
    reasons: tuple[str, ...]  # why its numbers need a new verification
    claims: tuple[str, ...]  # why else a revision would need one
    kept: bool
    corrected: bool  # all that is neither published nor kept is down to epdgen's corrections

    @property
    def settled(self) -> bool:
        return not self.reasons and (self.kept or not (self.moves or self.changed))


def versions_of(calculation: Calculation) -> list[Version]:
    return read_versions(calculation.catalogue.root, name_of(calculation.file))


def figures_of(version: Version) -> Figures:
    recipe = version.mass, version.materials
    return Figures(version.pcr, version.results, version.unit, *recipe, version.product_results)


def drift_of(calculation: Calculation, versions: Sequence[Version]) -> Drift:
    latest = versions[-1]
    before, results = latest.results, calculation.results
    today = Figures.of(calculation)
    cells = by_size(list(moved_figures(figures_of(latest), today)))
    sums = by_size(list(moved_sums(before, results, calculation.pack))) if cells else []
    changed = changed_keys(calculation, latest)
    kept, corrected = False, not changed and is_correction(calculation, cells, latest.edition)
    if (cells or changed) and (decision := _decision_to_keep(calculation, latest)):
        since = list(moved_figures(decision.figures, today))
        kept = not since
        corrected = corrected or is_correction(calculation, since, decision.edition)
    return Drift(
        latest,
        (*sums, *cells),
        tuple(changed),
        tuple(reasons_to_reverify(figures_of(last_verified(versions)), calculation)),
        tuple(changed_claims(calculation, latest)),
        kept,
        corrected,
    )


def is_correction(calculation: Calculation, cells: Sequence[Move], edition: int) -> bool:
    """Whether results of that edition have moved, and only where epdgen has been corrected."""
    return bool(cells) and not unexplained(calculation, cells, edition)


def unexplained(calculation: Calculation, cells: Iterable[Move], edition: int) -> list[Move]:
    """Those that no correction since that edition can have moved."""
    return [
        move
        for move in cells
        if edition >= EDITION or not may_have_moved(calculation, move.indicator, move.column)
    ]


def is_as_published(calculation: Calculation, version: Version) -> bool:
    """Whether the source is the version's, or the one in spite of which the version was kept."""
    return not changed_keys(calculation, version) or bool(_decision_to_keep(calculation, version))


def held_back(calculation: Calculation) -> list[str]:
    """The keys of a published source whose facts or text are not those of its version."""
    on_record = calculation.declaration.status in ("published", "withdrawn")
    versions = versions_of(calculation) if on_record else []
    changed = changed_keys(calculation, versions[-1]) if versions else []
    return [key for key in changed if key not in INVENTORY]


def by_size(moves: list[Move]) -> list[Move]:
    """Impacts before other indicators."""
    return sorted(
        moves,
        key=lambda move: (not move.indicator.impact, -abs(1 if move.share is None else move.share)),
    )


def with_revision(declaration: Declaration, versions: Sequence[Version]) -> Declaration:
    """A revision's date and differences are in its record, as epdgen never rewrites a source."""
    registration, latest = declaration.registration, versions[-1]
    if latest.number == 1 or (registration.revised and registration.revised > latest.date):
        return declaration
    changes = registration.changes
    if not changes or any(changes.strip() == item.changes for item in versions):
        changes = as_markdown(latest.changes, declaration)
    revised = replace(registration, revised=latest.date, changes=changes)
    return replace(declaration, registration=revised)


def as_markdown(text: str, declaration: Declaration) -> str:
    if text == declaration.registration.changes.strip():
        return declaration.registration.changes
    # Images in a record's text were not read with this source, so they stay text.
    prose = MarkdownText(text.replace("![", r"!\["))
    prose.place = declaration.at()
    return prose


def _decision_to_keep(calculation: Calculation, latest: Version) -> Recorded | None:
    """The recorded results, if they note that this version is kept in spite of today's source."""
    try:
        recorded = read_recorded(calculation)
    except InputError:
        return None  # `epdgen publish` writes it afresh
    if not (recorded and recorded.kept and recorded.kept.version == latest.number):
        return None
    same = recorded.kept.source == source_digest(calculation, recorded.edition)
    return recorded if same else None

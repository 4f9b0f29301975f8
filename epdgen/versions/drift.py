"""How today's calculation stands to what was published."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of
from epdgen.findings import InputError
from epdgen.model.declaration import Declaration
from epdgen.source.values import MarkdownText
from epdgen.versions.facts import digest, facts_of
from epdgen.versions.figures import Figures, Move, moved_cells, moved_sums
from epdgen.versions.published import Version, last_verified, read_versions
from epdgen.versions.recorded import read_recorded
from epdgen.versions.triggers import reasons_to_reverify

DATASETS = "datasets"  # among the fingerprints, beside the source's own keys
_UNPUBLISHED = ("status", "report", "waivers")
INVENTORY = frozenset(
    "average background components materials packaging processes unit_processes distribution "
    "manufacturing_waste installation_loss end_of_life packaging_waste results".split()
)
_NOTES = ("supplier", "evidence")


@dataclass(frozen=True)
class Drift:
    version: Version  # the latest
    moves: tuple[Move, ...]  # sums first, the largest change first
    changed: tuple[str, ...]  # keys of the source
    reasons: tuple[str, ...]  # why it needs a new verification
    kept: bool

    @property
    def settled(self) -> bool:
        return not self.reasons and (self.kept or not (self.moves or self.changed))


def versions_of(calculation: Calculation) -> list[Version]:
    return read_versions(calculation.catalogue.root, name_of(calculation.file))


def figures_of(version: Version) -> Figures:
    return Figures(version.pcr, version.results, version.unit, version.mass, version.materials)


def drift_of(calculation: Calculation, versions: Sequence[Version]) -> Drift:
    latest = versions[-1]
    before, results = latest.results, calculation.results
    cells = by_size(list(moved_cells(before, results)))
    sums = by_size(list(moved_sums(before, results, calculation.pack))) if cells else []
    changed = _changed(calculation, latest)
    return Drift(
        latest,
        (*sums, *cells),
        tuple(changed),
        tuple(reasons_to_reverify(figures_of(last_verified(versions)), calculation)),
        bool(cells or changed) and _is_kept(calculation, latest),
    )


def held_back(calculation: Calculation) -> list[str]:
    """The keys of a published source whose facts or text are not those of its version."""
    versions = versions_of(calculation) if calculation.declaration.status == "published" else []
    changed = _changed(calculation, versions[-1]) if versions else []
    return [key for key in changed if key not in INVENTORY]


def _changed(calculation: Calculation, version: Version) -> list[str]:
    now, then = fingerprints(calculation), version.fingerprints
    return [key for key in {**now, **then} if key != DATASETS and now.get(key) != then.get(key)]


def by_size(moves: list[Move]) -> list[Move]:
    """Impacts before other indicators."""
    return sorted(
        moves,
        key=lambda move: (not move.indicator.impact, -abs(1 if move.share is None else move.share)),
    )


def fingerprints(calculation: Calculation) -> dict[str, str]:
    parts: dict[str, list[tuple[tuple[str, ...], str]]] = {}
    for route, text in facts_of(calculation.declaration, calculation.catalogue.root).items():
        if route[0] not in _UNPUBLISHED and route[-1] not in _NOTES:
            parts.setdefault(route[0], []).append((route, text))
    data = {
        (item.dataset.id, str(indicator), f"{factor:.9g}")
        for item in calculation.contributions
        if item.dataset
        for indicator, factor in item.factors.items()
    }
    found = {key: digest(sorted(facts)) for key, facts in parts.items()}
    return found | {DATASETS: digest(sorted(data))}


def source_digest(calculation: Calculation) -> str:
    return digest(sorted(item for item in fingerprints(calculation).items() if item[0] != DATASETS))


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


def _is_kept(calculation: Calculation, latest: Version) -> bool:
    try:
        recorded = read_recorded(calculation)
    except InputError:
        return False  # `epdgen publish` writes it afresh
    return bool(
        recorded
        and recorded.kept
        and (recorded.kept.version, recorded.kept.source)
        == (latest.number, source_digest(calculation))
        and not any(moved_cells(recorded.figures.results, calculation.results))
    )

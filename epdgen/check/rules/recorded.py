"""The rules that keep a published number from changing silently."""

from collections.abc import Iterator, Sequence

from epdgen.catalogue.folder import name_of
from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import listed
from epdgen.versions.drift import DATASETS, Drift, drift_of, fingerprints, held_back, versions_of
from epdgen.versions.figures import DIGITS, moved_cells
from epdgen.versions.published import count_versions, last_verified
from epdgen.versions.recorded import is_recorded, read_recorded, recorded_file
from epdgen.versions.triggers import trigger_in_words

_SHOWN = 3


@rule("recorded-results", needs="no errors", supplied_by="registration", waivable=False)
def recorded_results(case: Case) -> Iterator[Problem]:
    """The source gives the results that were published, or a small drift from them has been
    accepted. Until a version is published, it gives the results recorded beside it."""
    if versions := versions_of(case.calculation):
        drift = drift_of(case.calculation, versions)
        if not drift.settled:
            yield _drifted(case, drift, last_verified(versions).number)
    elif case.declaration.status == "published" or not is_recorded(case.calculation):
        yield from _unrecorded(case)


@rule("stays-published", waivable=False)
def stays_published(case: Case) -> Iterator[Problem]:
    """What has been published is revised or withdrawn, and never becomes a draft again."""
    status, calculation = case.declaration.status, case.calculation
    count = count_versions(calculation.catalogue.root, name_of(calculation.file))
    if count and status != "published":
        yield Problem(
            case.declaration.at("status"),
            f"Version {count} is published, so the status cannot be `{status}`.",
            "Write `published` while you revise it, or `withdrawn`.",
        )


def _drifted(case: Case, drift: Drift, verified: int) -> Problem:
    name, version = name_of(case.calculation.file), drift.version
    place, published = case.declaration.at("status"), f"version {version.number} of {version.date}"
    keep, revise = (f"`epdgen publish {name} --{way}`" for way in ("keep", "revise"))
    parts = listed(f"`{key}`" for key in drift.changed)
    if not (drift.moves or drift.reasons):
        return Problem(
            case.declaration.at(drift.changed[0]),
            f"{parts} changed after {published}, which the site goes on showing"
            f"{', without its data downloads' * bool(held_back(case.calculation))}.",
            f"Publish the change with {revise}, or hold it back with {keep}.",
            severity="warning",
        )
    data = fingerprints(case.calculation)[DATASETS] != version.fingerprints.get(DATASETS)
    causes = [parts] * bool(parts) + ["the background data"] * data
    cause = f"Changed since then: {', and '.join(causes) or 'epdgen or the rule pack'}."
    if drift.reasons:
        return Problem(
            place,
            f"It has moved too far from version {verified}, the last one verified. "
            f"{_first(drift.reasons, ' ', 'crossings')} {cause}",
            f"Have it verified again, give the new `verification.date`, and run {revise}. "
            "The published numbers can be kept only if the change is undone or made smaller.",
        )
    moves = [f"{move}." for move in drift.moves]
    return Problem(
        place,
        f"The results differ from those of {published}. {_first(moves, ' ', 'results')} {cause}",
        f"This is within the trigger: {trigger_in_words(case.calculation)}. "
        f"Keep the published numbers with {keep}, or publish the new ones with {revise}.",
    )


def _unrecorded(case: Case) -> Iterator[Problem]:
    file, place = case.calculation.file, case.declaration.at("status")
    published = case.declaration.status == "published"
    command = f"`epdgen publish {name_of(file)}`" if published else f"`epdgen calc {file} --write`"
    recorded = read_recorded(case.calculation)
    if recorded is None:
        message = f"Its results are not recorded in {recorded_file(file)}."
        yield Problem(place, message, f"Run {command} and commit what it writes.")
    elif moved := list(moved_cells(recorded.figures.results, case.results)):
        changes = [
            f"{move.indicator.code} {move.where} was {_shown(move.old)} and is {_shown(move.new)}"
            for move in moved
        ]
        first = recorded.cells.get((moved[0].indicator, moved[0].column))
        yield Problem(
            place,
            f"The results differ from those in {recorded_file(file)}: "
            f"{_first(changes, '; ', 'results').removesuffix('.')}.",
            f"If that is meant, run {command} and commit the change for review.",
            (first.place,) if first else (),
        )
    elif published:
        message = "No version of it is on record, so nothing shows later what was published."
        yield Problem(place, message, f"Run {command}.", severity="warning")


def _first(items: Sequence[str], between: str, noun: str) -> str:
    rest = len(items) - _SHOWN
    more = f" ({rest} more {noun if rest > 1 else noun[:-1]}.)" if rest > 0 else ""
    return between.join(items[:_SHOWN]) + more


def _shown(value: float | None) -> str:
    return "not declared" if value is None else f"{value:.{DIGITS}g}"

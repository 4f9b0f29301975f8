"""The rules that keep a published number from changing silently."""

from collections.abc import Iterator, Sequence

from epdgen.catalogue.folder import name_of
from epdgen.catalogue.settings import load_settings
from epdgen.check.rule import Case, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.versions.drift import Drift, drift_of, held_back, unexplained, versions_of
from epdgen.versions.figures import DIGITS, Figures, Move, moved_figures
from epdgen.versions.origins import origins_of
from epdgen.versions.published import count_versions
from epdgen.versions.recorded import Recorded, is_recorded, read_recorded, recorded_file
from epdgen.versions.triggers import same_amount, trigger_in_words
from epdgen.versions.verification import last_verified

_SHOWN = 3
_CORRECTED = "epdgen's calculation has been corrected, as docs/upgrading.md explains"


@rule("recorded-results", needs="no errors", supplied_by="registration", waivable=False)
def recorded_results(case: Case) -> Iterator[Verdict]:
    """The source gives the results that were published, or a small drift from them has been
    accepted. Until a version is published, it gives the results recorded beside it. What only a
    correction of epdgen has moved is a warning, and the site keeps the earlier numbers."""
    if versions := versions_of(case.calculation):
        drift = drift_of(case.calculation, versions)
        if drift.settled:
            found = "kept in spite of a drift" if drift.kept else "the same as today's"
            subject = f"The results of version {drift.version.number}"
            yield Met(subject, found, "no drift that nobody has decided on")
        else:
            yield _drifted(case, drift, last_verified(versions).number)
    else:
        yield from _unpublished(case)


@rule("stays-published", waivable=False)
def stays_published(case: Case) -> Iterator[Verdict]:
    """What has been published is revised or withdrawn, and never becomes a draft again."""
    status, calculation = case.declaration.status, case.calculation
    count = count_versions(calculation.catalogue.root, name_of(calculation.file))
    if not count:
        yield NotApplicable("No version is published.")
    elif status == "published":
        yield Met(f"The status after version {count}", status, "published or withdrawn")
    else:
        yield Problem(
            case.declaration.at("status"),
            f"Version {count} is published, so the status cannot be `{status}`.",
            "Write `published` while you revise it, or `withdrawn`.",
        )


def _drifted(case: Case, drift: Drift, verified: int) -> Problem:
    name = name_of(case.calculation.catalogue.written_in(case.calculation.file))
    version = drift.version
    place, published = case.declaration.at("status"), f"version {version.number} of {version.date}"
    keep, revise = (f"`epdgen publish {name} --{way}`" for way in ("keep", "revise"))
    again = f"Have it verified again, give the new `verification.date`, and run {revise}."
    choice = f"Keep the published numbers with {keep}, or publish the new ones with {revise}."
    if not (drift.moves or drift.reasons):
        return _reworded(case, drift, keep, revise)
    moves = _first([f"{move}." for move in drift.moves], " ", "results")
    crossings = _first(drift.reasons, " ", "crossings")
    if drift.corrected:
        message = f"{_CORRECTED}. The site goes on showing {published}. {crossings or moves}"
        return Problem(place, message, again if drift.reasons else choice, severity="warning")
    too_far = f"It has moved too far from version {verified}, the last one verified. {crossings}"
    if drift.kept or not (drift.moves or drift.changed):
        # It was within the trigger when it was published or kept, so the trigger is what changed.
        return Problem(place, too_far, again, severity="warning")
    origins = origins_of(case.calculation, drift)
    if drift.reasons:
        undo = "The published numbers can be kept only if the change is undone or made smaller."
        return Problem(place, f"{too_far} {origins}", f"{again} {undo}")
    return Problem(
        place,
        f"The results differ from those of {published}. {moves} {origins}",
        f"This is within the trigger: {trigger_in_words(case.calculation)}. {choice}",
    )


def _reworded(case: Case, drift: Drift, keep: str, revise: str) -> Problem:
    parts, version = listed(f"`{key}`" for key in drift.changed), drift.version
    downloads = ", without its data downloads" if held_back(case.calculation) else ""
    remedy = f"Publish the change with {revise}, or hold it back with {keep}."
    if drift.claims:
        remedy = f"{drift.claims[0]} Only a new verification allows that. {remedy}"
    return Problem(
        case.declaration.at(drift.changed[0]),
        f"{parts} changed after version {version.number} of {version.date}, "
        f"which the site goes on showing{downloads}.",
        remedy,
        severity="warning",
    )


def _unpublished(case: Case) -> Iterator[Verdict]:
    calculation, place = case.calculation, case.declaration.at("status")
    file, published = calculation.file, case.declaration.status == "published"
    source = calculation.catalogue.written_in(file)
    command = f"`epdgen calc {source} --write`"
    if published:
        command = f"`epdgen publish {name_of(source)}`"
    problem = None
    if not is_recorded(calculation):
        recorded = read_recorded(calculation)
        if recorded is None:
            message = f"Its results are not recorded in {recorded_file(file)}."
            problem = Problem(place, message, f"Run {command} and commit what it writes.")
        else:
            problem = _moved(case, recorded, command)
    yield problem or Met("Today's results", f"those in {recorded_file(file)}", "the recorded ones")
    if published and (problem is None or problem.severity == "warning"):
        message = "No version of it is on record, so nothing shows later what was published."
        required = load_settings(calculation.catalogue.root).require_published_record
        remedy = f"Run {command}. If it was published before, restore published/ from Git."
        yield Problem(place, message, remedy, severity="error" if required else "warning")


def _moved(case: Case, recorded: Recorded, command: str) -> Problem | None:
    file, place = recorded_file(case.calculation.file), case.declaration.at("status")
    remedy = f"If that is meant, run {command} and commit the change for review."
    before, now = recorded.figures, Figures.of(case.calculation)
    if before.unit and not same_amount(before.unit, now.unit):
        message = f"The results in {file} are per {before.unit}, not per {now.unit or 'nothing'}."
        return Problem(place, message, remedy, (recorded.at("unit"),))
    moved = list(moved_figures(before, now))
    if not moved:
        return None
    rest = unexplained(case.calculation, moved, recorded.edition)
    if not rest and _same_recipe(before, now):
        message = f"{_CORRECTED}. The site keeps the results in {file}: {_cells(moved)}."
        remedy = f"To take the corrected results, run {command} and commit the change for review."
        return Problem(place, message, remedy, severity="warning")
    moved = rest or moved
    cells = recorded.product_cells.get(moved[0].product, {}) if moved[0].product else recorded.cells
    first = cells.get((moved[0].indicator, moved[0].column))
    message = f"The results differ from those in {file}: {_cells(moved)}."
    return Problem(place, message, remedy, (first.place,) if first else ())


def _same_recipe(recorded: Figures, now: Figures) -> bool:
    """As far as recorded results tell: they hold masses only where a trigger watches those."""

    def masses(figures: Figures) -> dict[str, str]:
        return {name: _shown(mass) for name, mass in figures.materials.items()}

    return recorded.pcr == now.pcr and (not recorded.materials or masses(recorded) == masses(now))


def _cells(moves: Sequence[Move]) -> str:
    changes = [
        f"{move.indicator.code} {move.where} was {_shown(move.old)} and is {_shown(move.new)}"
        for move in moves
    ]
    return _first(changes, "; ", "results").removesuffix(".")


def _first(items: Sequence[str], between: str, noun: str) -> str:
    rest = len(items) - _SHOWN
    more = f" ({rest} more {noun if rest > 1 else noun[:-1]}.)" if rest > 0 else ""
    return between.join(items[:_SHOWN]) + more


def _shown(value: float | None) -> str:
    return "not declared" if value is None else f"{value:.{DIGITS}g}"

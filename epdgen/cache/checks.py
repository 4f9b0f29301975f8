"""Checking many sources: in several processes, and only those that a change has reached."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from functools import partial
from typing import NamedTuple

from epdgen.cache.digests import digest
from epdgen.cache.session import Session, findings_from, findings_json, slot_of
from epdgen.cache.watched import Inputs, WatchedCatalogue
from epdgen.check.assessment import assess
from epdgen.check.waivers import Waived
from epdgen.findings import Finding, has_errors
from epdgen.workers import run_all

# Starting a worker takes about as long as checking this many.
_FILES_A_WORKER = 20


class Checked(NamedTuple):
    findings: tuple[Finding, ...]
    waived: tuple[Waived, ...]
    span: tuple[date, date]  # the days on which it comes out the same
    inputs: Inputs


def check_afresh(
    catalogue: WatchedCatalogue,
    files: Sequence[str],
    as_of: date,
    jobs: int,
    *,
    noting: bool = False,
) -> Iterator[tuple[str, Checked]]:
    processes = min(jobs, len(files) // _FILES_A_WORKER)
    start = partial(_checker, _check_noting if noting else _check, catalogue, as_of)
    return run_all(start, files, processes if processes > 1 else 0, may_fork=True)


def check_changed(
    session: Session, files: Sequence[str], as_of: date, jobs: int
) -> dict[str, Checked]:
    """One with an error is checked every time."""
    checked = {file: found for file in files if (found := _recall(session, file, as_of))}
    stale = [file for file in files if file not in checked]
    try:
        for file, outcome in check_afresh(session.catalogue, stale, as_of, jobs, noting=True):
            checked[file] = outcome
            if not has_errors(outcome.findings):
                _remember(session, file, outcome)
    finally:
        session.flush()  # the work of an interrupted check is not lost
    spared = {slot_of("check", file) for file in session.catalogue.files if file not in checked}
    session.finish(lambda slot: slot.startswith("check-") and slot not in spared)
    return checked


def _recall(session: Session, file: str, as_of: date) -> Checked | None:
    for stored in session.candidates(slot_of("check", file), digest(session.program, file)):
        notes = stored.notes
        first, last = map(date.fromisoformat, notes["span"])
        if first <= as_of <= last and session.still_holds(stored):
            waived = tuple(map(Waived, findings_from(notes["waived"]), notes["reasons"]))
            return Checked(findings_from(notes["findings"]), waived, (first, last), {})
    return None


def _remember(session: Session, file: str, checked: Checked) -> None:
    notes = {
        "key": digest(session.program, file),
        "inputs": checked.inputs,
        "span": [day.isoformat() for day in checked.span],
        "findings": findings_json(checked.findings),
        "waived": findings_json(item.finding for item in checked.waived),
        "reasons": [item.reason for item in checked.waived],
    }
    session.add(slot_of("check", file), notes, {})


def _checker(check: Callable[..., Checked], *arguments: object) -> Callable[[str], Checked]:
    return partial(check, *arguments)


def _check(catalogue: WatchedCatalogue, as_of: date, file: str) -> Checked:
    assessment = assess(catalogue, file, as_of)
    return Checked(assessment.findings, assessment.waived, assessment.span, {})


def _check_noting(catalogue: WatchedCatalogue, as_of: date, file: str) -> Checked:
    with catalogue.noting() as inputs:
        checked = _check(catalogue, as_of, file)
    catalogue.add_lines(inputs, (*checked.findings, *(item.finding for item in checked.waived)))
    return checked._replace(inputs=inputs)

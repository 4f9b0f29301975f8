"""Rules on dates and validity."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.source.numbers import parse_flag, parse_whole

_DATES = ("registration.published", "registration.valid_until", "verification.date")


@rule("validity-period", reads=_DATES, waivable=False)
def validity_period(case: Case) -> Iterator[Verdict]:
    """A stated end of validity is no later than the PCR allows; with `exact`, no earlier either.
    The day before the anniversary counts as the anniversary."""
    stated, latest = case.declaration.registration.valid_until, case.calculation.longest_validity
    if not latest:
        yield ForVerifier("It is not dated yet, or the pack states no period of validity.")
        return
    stated, validity = stated or latest, case.pack.validity
    exact = case.options.value("exact", parse_flag, "false")
    if stated > latest or (exact and (latest - stated).days > 1):
        yield Problem(
            case.declaration.registration.at("valid_until"),
            f"Validity is said to end on {stated}, "
            f"but {validity.years} years from {validity.starts} end on {latest}.",
            "Correct the date, or leave it out to have it derived.",
        )
    else:
        limit = f"{validity.years} years from {validity.starts}"
        yield Met("The end of validity", str(stated), limit if exact else f"at most {limit}")


@rule("dates-in-order", reads=(*_DATES, "registration.revised"), waivable=False)
def dates_in_order(case: Case) -> Iterator[Verdict]:
    """Publication comes before revision, and both before the end of validity. The latest of them
    does not come before the verification report."""
    registration, verified = case.declaration.registration, case.declaration.verification.date
    named = ((key, getattr(registration, key)) for key in ("published", "revised", "valid_until"))
    for (first, early), (second, late) in pairwise(pair for pair in named if pair[1]):
        if late < early:
            message = f"`{second}` ({late}) is before `{first}` ({early})."
            yield Problem(registration.at(second), message, related=(registration.at(first),))
        else:
            yield Met(f"`{second}`", str(late), f"not before `{first}`, {early}")
    key = "revised" if registration.revised else "published"
    if not (verified and (issued := getattr(registration, key))):
        yield ForVerifier("It has no date of verification to hold its issue against.")
    elif issued < verified:
        message = f"`{key}` ({issued}) is before the verification report of {verified}."
        yield Problem(registration.at(key), message, "A version is verified before it is issued.")
    else:
        yield Met(f"`{key}`", str(issued), f"not before the verification of {verified}")


@rule(
    "pcr-in-force", reads=("registration.published", "registration.pcr_extension"), waivable=False
)
def pcr_in_force(case: Case) -> Iterator[Verdict]:
    """A declaration is issued while its PCR is valid, or under the operator's extension of it."""
    registration, pack = case.declaration.registration, case.pack
    issued, published = registration.published, case.declaration.status == "published"
    if issued and pack.valid_from and issued < pack.valid_from:
        message = f"It is issued on {issued}, before {pack.title} came out on {pack.valid_from}."
        yield Problem(
            registration.at("published"), message, severity=None if published else "warning"
        )
    elif (end := pack.valid_until) and (issued > end if issued else case.calendar.is_past(end)):
        if published and not issued:
            return
        yield Problem(
            registration.at("published"),
            f"{pack.title} lapsed on {pack.valid_until}, before this declaration's issue.",
            "The verifier should confirm the operator's extension."
            if registration.pcr_extension
            else "Use its successor, or cite the operator's `registration.pcr_extension`.",
            severity=None if published and not registration.pcr_extension else "warning",
        )
    elif issued and end:
        yield Met("The date of issue", str(issued), f"by {end}, when {pack.title} lapses")
    else:
        yield ForVerifier(f"Confirm that {pack.title} is in force on the day of issue.")


@rule("expired", reads=_DATES, supplied_by="registration", waivable=False)
def expired(case: Case) -> Iterator[Verdict]:
    """An expired declaration is marked and warned of. The calendar alone never fails a build."""
    if (end := case.calculation.valid_until) and case.calendar.is_past(end):
        place = case.declaration.registration.at("valid_until")
        yield Problem(place, f"It expired on {end}.", "Renew or withdraw it.", severity="warning")
    elif end:
        yield Met("The end of validity", str(end), "not past")


@rule("expires-soon", reads=_DATES, supplied_by="registration")
def expires_soon(case: Case) -> Iterator[Verdict]:
    """A warning comes some `days` before a declaration expires, in time to renew it."""
    if (end := case.calculation.valid_until) and (when := _ahead(case, end)):
        place = case.declaration.registration.at("valid_until")
        remedy = "Have it reviewed and verified again, or let it lapse."
        yield Problem(place, f"It expires on {end}, {when}.", remedy, severity="warning")
    elif end:
        yield _not_soon(case, "The end of validity", end)


@rule("pcr-expires-soon")
def pcr_expires_soon(case: Case) -> Iterator[Verdict]:
    """A warning comes some `days` before the PCR lapses."""
    if (end := case.pack.valid_until) and (when := _ahead(case, end)):
        remedy = "What is issued by then keeps its validity. After that, use the successor."
        message = f"{case.pack.title} lapses on {end}, {when}."
        yield Problem(case.declaration.at("pcr"), message, remedy, severity="warning")
    elif end:
        yield _not_soon(case, f"The end of {case.pack.title}", end)


def _days(case: Case) -> int:
    return case.options.value("days", parse_whole, "180")


def _not_soon(case: Case, subject: str, end: date) -> Verdict:
    if case.calendar.is_past(end):
        return NotApplicable(f"{subject}, {end}, is past.")
    return Met(subject, str(end), f"more than {_days(case)} days off")


def _ahead(case: Case, end: date) -> str:
    left = case.calendar.days_until(end, _days(case))
    if left is None:
        return ""
    return {0: "today", 1: "tomorrow"}.get(left, f"in {left} days")

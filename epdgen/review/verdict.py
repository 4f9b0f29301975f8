"""Whether a change means that a declaration must be verified again."""

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date

from epdgen.calculate.calculation import Calculation
from epdgen.findings import InputError
from epdgen.versions.drift import figures_of, versions_of
from epdgen.versions.figures import Figures
from epdgen.versions.published import Version
from epdgen.versions.recorded import read_recorded
from epdgen.versions.triggers import reasons_to_reverify, trigger_in_words
from epdgen.versions.verification import changed_claims, is_verified_again, last_verified

_IN_FORCE = ("published", "example")


@dataclass(frozen=True)
class Verdict:
    baseline: str = ""  # what it is measured against; empty where nothing is published
    trigger: str = ""
    reasons: tuple[str, ...] = ()
    verified: date | None = None  # of the new verification, where the change brings it


def verdict(old: Calculation | None, new: Calculation | None) -> Verdict:
    """`new` is None for a source that cannot be read."""
    judged = new or old
    before, now = known_versions(old), known_versions(new)
    if judged is None or judged.declaration.status not in _IN_FORCE:
        return Verdict()
    baselines = [
        (figures_of(item), _title(item)) for item in map(last_verified, filter(None, (now, before)))
    ]
    if not baselines and old and old.declaration.status in _IN_FORCE:
        # Those of the old revision: the change itself may have recorded new ones.
        baselines = [(_recorded(old), "its recorded results")]
    if not baselines:
        return Verdict()
    if new is None or not new.done:
        reason = "It cannot be calculated, so it cannot be shown to stay within the trigger."
        return Verdict(baselines[0][1], reasons=(reason,))
    trigger = trigger_in_words(new)
    published = before or now
    claims = tuple(changed_claims(new, published[-1])) if published else ()
    for at, (figures, title) in enumerate(baselines):
        reasons = tuple(reasons_to_reverify(figures, new))
        if at == len(baselines) - 1:
            reasons += claims
        if reasons:
            again = (
                at and now[: len(before)] == before and is_verified_again(now[-1].verified, before)
            )
            return Verdict(title, trigger, reasons, now[-1].verified if again else None)
    return Verdict(baselines[-1][1], trigger) if before or not now else Verdict()


def known_versions(calculation: Calculation | None) -> list[Version]:
    with suppress(InputError):  # among the findings
        return versions_of(calculation) if calculation else []
    return []


def _title(version: Version) -> str:
    return f"version {version.number} of {version.date}"


def _recorded(calculation: Calculation) -> Figures:
    figures = Figures.of(calculation)
    with suppress(InputError):
        if recorded := read_recorded(calculation):
            return replace(recorded.figures, unit=figures.unit)
    return figures

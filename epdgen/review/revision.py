"""A first draft of a revision's "differences from the previous version". It will be public."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.document.structure import Block, Chart, Document, ResultTable, Section
from epdgen.versions.drift import Drift
from epdgen.versions.figures import LIFE_CYCLE, percent
from epdgen.versions.origins import origins_of


def draft_differences(drift: Drift, calculation: Calculation, old: Document, new: Document) -> str:
    """From the two public documents and the results, so that nothing private gets into it."""
    t, previous = new.language, drift.version
    items = []
    if drift.moves:
        origins = origins_of(calculation, drift)
        if origins.inventory:
            items.append(t("The inventory was updated."))
        if origins.background:
            items.append(t("The background data were updated."))
        if origins.correction:
            items.append(t("The calculation was corrected."))
        items.append(_results(drift, new))
    else:
        items.append(t("The results are unchanged."))
    before, after = dict(_passages(old.sections)), dict(_passages(new.sections))
    if titles := [key[-1] for key in after | before if before.get(key) != after.get(key)]:
        items.append(t("Changed sections: {titles}.", titles="; ".join(dict.fromkeys(titles))))
    verified = calculation.declaration.verification.date
    if verified and verified != previous.verified:
        items.append(t("It was verified again on {date}.", date=t.date(verified)))
    else:
        items.append(t("These changes were not verified separately."))
    if (end := new.listing.valid_until) and end != old.listing.valid_until:
        items.append(t("It is now valid until {date}.", date=t.date(end)))
    opening = t(
        "Version {number} replaces version {previous} of {date}.",
        number=previous.number + 1,
        previous=previous.number,
        date=t.date(previous.date),
    )
    return "\n".join((opening, "", *(f"- {_escaped(item)}" for item in items)))


def _results(drift: Drift, document: Document) -> str:
    t = document.language
    changes = [
        f"{move.indicator.code}{f' ({move.column.scenario})' if move.column.scenario else ''} "
        + t.digits(t(percent(move.share)))
        for move in drift.moves
        if move.column.module == LIFE_CYCLE
        and move.indicator.impact
        and move.share is not None
        and abs(move.share) >= 0.01
    ]
    if not changes:
        return t("The results were recalculated. No impact over the life cycle changes by 1%.")
    return t(
        "The results were recalculated. Impacts that change by 1% or more over the life cycle: "
        "{changes}.",
        changes="; ".join(changes),
    )


def _passages(
    blocks: Iterable[Block], above: tuple[str, ...] = ()
) -> Iterator[tuple[tuple[str, ...], Section]]:
    """Each section without its subsections and its results."""
    for section in (block for block in blocks if isinstance(block, Section)):
        text = (
            item for item in section.blocks if not isinstance(item, Section | ResultTable | Chart)
        )
        yield (*above, section.title), replace(section, blocks=tuple(text))
        yield from _passages(section.blocks, (*above, section.title))


def _escaped(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>&~|])", r"\\\1", " ".join(text.split()))

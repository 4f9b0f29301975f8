"""What a change does to a source's facts and text, in a reader's words."""

from dataclasses import dataclass

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.facts import Named, Route, facts_of

_WORDS = {
    "pcr": "PCR",
    "uuid": "UUID",
    "cas": "CAS number",
    "details": "",
    "report": "Background report",
    "background": "Background data",
    "changes": "Differences from the previous version",
    "data": "Kind of data",
    "cut_off": "Cut-off",
    "pre_consumer": "Pre-consumer",
    "post_consumer": "Post-consumer",
    "pcr_extension": "PCR extension",
}


@dataclass(frozen=True)
class Edit:
    what: str
    old: str | None
    new: str | None


def edits(old: Calculation, new: Calculation) -> list[Edit]:
    """An entry that comes or goes is one edit. Typed results are left to the results' table."""
    before, now = (facts_of(side.declaration, side.catalogue.root) for side in (old, new))
    found: list[Edit] = []
    whole: Route = ("",)
    for route in (*now, *(route for route in before if route not in now)):
        first, second = before.get(route), now.get(route)
        if first == second or route[: len(whole)] == whole or route[0] == "results":
            continue
        if "" in (first, second):
            whole = route
            first, second = (_entry(route, facts) for facts in (before, now))
        found.append(Edit(_label(route), first, second))
    return found


def _entry(route: Route, facts: dict[Route, str]) -> str | None:
    if route not in facts:
        return None
    own = ((key[-1], text) for key, text in facts.items() if key[:-1] == route)
    return ", ".join(f"{_word(key).lower()} {text}" for key, text in own if text != route[-1])


def _label(route: Route) -> str:
    return " › ".join(filter(None, map(_word, route)))


def _word(step: str) -> str:
    return (
        step if isinstance(step, Named) else _WORDS.get(step, step.replace("_", " ").capitalize())
    )

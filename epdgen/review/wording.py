"""What a change does to a source's facts and text, in a reader's words."""

from dataclasses import dataclass

from epdgen.calculate.calculation import Calculation
from epdgen.versions.facts import Named, Route, facts_of

_RECIPE = ("materials", "packaging", "processes", "distribution")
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
    before, now = _facts(old), _facts(new)
    first_used, now_used = _processes(old), _processes(new)
    for name in (name for name in now_used if name in first_used):
        before |= first_used[name]
        now |= now_used[name]
    found: list[Edit] = []
    entry: Route = ("",)
    for route in (*now, *(route for route in before if route not in now)):
        first, second = before.get(route), now.get(route)
        if first == second or route[: len(entry)] == entry or route[0] == "results":
            continue
        if "" in (first, second):
            entry = route
            first, second = (_entry(route, facts) for facts in (before, now))
        found.append(Edit(label(route), first, second))
    return found


def _facts(calculation: Calculation) -> dict[Route, str]:
    declaration = calculation.declaration
    facts = facts_of(declaration, calculation.catalogue.root)
    if not calculation.variants:
        return facts
    # An average's content follows from its members, whose changes are told.
    derived = [key for key in ("materials", "packaging") if not declaration.node.get(key).value]
    facts = {route: text for route, text in facts.items() if route[0] not in derived}
    facts.pop(("product", "mass"), None)
    for variant in (item for item in calculation.variants if item.member.declaration):
        above = ("average", "members", Named(variant.member.declaration))
        member = facts_of(variant.calculation.declaration, calculation.catalogue.root)
        facts |= {(*above, *route): text for route, text in member.items() if route[0] in _RECIPE}
    return facts


def _processes(calculation: Calculation) -> dict[str, dict[Route, str]]:
    """The unit processes in use, which may be shared in datasets/."""
    linked = [link.process for member in calculation.members for link in member.links]
    known = dict(calculation.catalogue.library.unit_processes) if linked else {}
    for member in calculation.members:
        known |= member.declaration.unit_processes
    used = {name: process for name, process in known.items() if process in linked}
    return {
        name: facts_of(process, calculation.catalogue.root, ("unit_processes", Named(name)))
        for name, process in used.items()
    }


def _entry(route: Route, facts: dict[Route, str]) -> str | None:
    if route not in facts:
        return None
    stated = ((key[-1], text) for key, text in facts.items() if key[:-1] == route)
    return ", ".join(f"{_word(key).lower()} {text}" for key, text in stated if text != route[-1])


def label(route: Route) -> str:
    return " › ".join(filter(None, map(_word, route)))


def _word(step: str) -> str:
    return (
        step if isinstance(step, Named) else _WORDS.get(step, step.replace("_", " ").capitalize())
    )

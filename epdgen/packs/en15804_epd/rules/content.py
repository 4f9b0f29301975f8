import math
from collections.abc import Callable, Iterator, Sequence
from typing import get_args

from epdgen.calculate.content import Side, covers, stated_content
from epdgen.calculate.mass import listed_mass, weighed_mass
from epdgen.check.rule import Case, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed, suggest
from epdgen.model.content import Constituent
from epdgen.model.inventory import Material

_READS = ("details.content", "materials", "packaging", "product.mass", "declared_unit")
_SHARES: dict[str, Callable[[Material], float]] = {
    "recycled": lambda item: item.recycled.total,
    "pre_consumer": lambda item: item.recycled.pre_consumer,
    "post_consumer": lambda item: item.recycled.post_consumer,
}


@rule("recipe-within-content", reads=_READS, waivable=False, each_member=True)
def recipe_within_content(case: Case) -> Iterator[Verdict]:
    """Where `details.content` is printed instead of the recipe, each material of the recipe is
    covered by one constituent, and lies within its mass, share, recycled content and biogenic
    carbon. A single figure holds to its rounding. A material's hazard is printed too."""
    declaration = case.declaration
    sides = [side for side in get_args(Side) if stated_content(declaration, side)]
    if not (sides := [side for side in sides if getattr(declaration, side)]):
        yield NotApplicable("No content is printed in the place of a recipe.")
    for side in sides:
        stated, recipe = stated_content(declaration, side), getattr(declaration, side)
        if faults := list(_coverage(case, stated, recipe)):
            yield from faults
            continue
        weighed = weighed_mass(case.calculation) if side == "materials" else None
        for constituent in stated:
            items = [item for item in recipe if covers(constituent, item)]
            yield from _within(constituent, items, weighed or listed_mass(recipe))


def _coverage(
    case: Case, stated: Sequence[Constituent], recipe: Sequence[Material]
) -> Iterator[Problem]:
    names = [name for each in stated for name in each.covers or (each.name,)]
    substances = case.declaration.details["hazardous_substances"] or ()
    for item in recipe:
        covering = [each for each in stated if covers(each, item)]
        if not covering:
            remedy = f"{suggest(item.name, names)} Name it under a constituent's `covers`."
            yield Problem(
                item.at(), f"`{item.name}` is not in the printed content.", remedy.strip()
            )
        elif len(covering) > 1:
            message = f"`{item.name}` is counted in {listed(f'`{x.name}`' for x in covering)}."
            yield Problem(covering[1].at("covers"), message, "Keep it in one of them.")
        elif item.hazard and not (
            covering[0].hazard
            or any(
                x["name"] == item.name or (item.cas and x["cas"] == item.cas) for x in substances
            )
        ):
            message = f"`{item.name}` is hazardous, and the printed content does not say so."
            remedy = (
                "Give its constituent a `hazard`, or list it in `details.hazardous_substances`."
            )
            yield Problem(covering[0].at(), message, remedy)


def _within(stated: Constituent, items: Sequence[Material], total: float) -> Iterator[Verdict]:
    mass = listed_mass(items)

    def part(share: Callable[[Material], float]) -> float:
        return math.fsum(item.mass.to("kg") * share(item) for item in items)

    found = {"mass": mass, "share": mass / (total or 1)}
    if mass:
        found |= {key: part(share) / mass for key, share in _SHARES.items()}
        found["biogenic_carbon"] = part(lambda item: item.biogenic_carbon.share)
    for key, value in found.items():
        if span := getattr(stated, key):
            shown = f"{value * 100:.4g}%" if span.unit == "%" else f"{value:.4g} kg"
            if span.holds(value):
                yield Met(f"The `{key}` of `{stated.name}`", shown, f"within the printed {span}")
            else:
                message = f"The `{key}` of `{stated.name}` is printed as {span}, but is {shown}."
                remedy = "Correct the printed content, or the recipe."
                yield Problem(stated.at(key), message, remedy, tuple(item.at() for item in items))


@rule("content-adds-up", reads=_READS)
def content_adds_up(case: Case) -> Iterator[Verdict]:
    """The figures and ranges of `details.content.materials` can add up to the product, within 5%,
    and a constituent's mass can be its share."""
    stated = stated_content(case.declaration, "materials")
    if not stated or case.declaration.materials:
        yield NotApplicable("The content is that of the recipe, or is held against it.")
        return
    weighed, low, high = weighed_mass(case.calculation), 0.0, 0.0
    for item in stated:
        ends = [(item.share.low, item.share.high)] if item.share else []
        if item.mass and weighed:
            ends.append((item.mass.low / weighed, item.mass.high / weighed))
        if not (item.mass or item.share):
            yield Problem(item.at(), f"`{item.name}` has no size.", "Give its `mass` or `share`.")
        if not ends:
            return
        least, most = max(end[0] for end in ends), min(end[1] for end in ends)
        if least > most * 1.01:
            message = f"{item.mass} of `{item.name}` is not {item.share} of {weighed:g} kg."
            yield Problem(item.at("share"), message, "Correct one, or leave the share out.")
            return
        low, high = low + least, high + most
    found = f"between {low * 100:.3g}% and {high * 100:.3g}% of the product"
    if low > 1.05 or high < 0.95:
        message = f"The printed content adds up to {found}."
        yield Problem(stated[0].at(), message, "List all of the product, and nothing else.")
    else:
        yield Met("The printed content", found, "100%, within 5%")


@rule("candidate-list", reads=("details.candidate_list", "details.hazardous_substances"))
def candidate_list(case: Case) -> Iterator[Verdict]:
    """A product that holds substances of the REACH candidate list names them, and one that names
    any does not say that it holds none."""
    details, present = (
        case.declaration.details,
        case.calculation.lookup("details.candidate_list.present"),
    )
    named = [
        item for item in details["hazardous_substances"] or () if item["candidate"] is not False
    ]
    above = [item for item in named if not item["share"] or item["share"].high > 0.001]
    place = details.at("candidate_list")
    if present and not named:
        message = "It holds substances of the candidate list, and names none."
        yield Problem(place, message, "List them in `details.hazardous_substances`.")
    elif present is False and above:
        message = (
            f"It is said to hold nothing of the candidate list, but holds `{above[0]['name']}`."
        )
        yield Problem(place, message, "Correct it, or give the substance `candidate: false`.")
    elif present:
        yield Met("Substances of the candidate list", f"{len(named)} named", "at least one")

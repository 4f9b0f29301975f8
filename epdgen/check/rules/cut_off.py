"""Rules on what the inventory leaves out."""

from collections.abc import Iterator, Sequence

from epdgen.calculate.cut_off import PRIMARY_ENERGY, Coverage, coverage, process_coverage
from epdgen.calculate.ledger import Omission
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.model.inventory import Excluded
from epdgen.source.numbers import parse_flag, parse_share

_MEASURES = {
    "mass": Coverage.mass_share,
    "energy": Coverage.energy_share,
    "impact": Coverage.impact_share,
}
_NONE_LISTED = ForVerifier("No flow is listed as cut off. Confirm that none is.")


def _cut_off(case: Case) -> list[Omission]:
    flows = {id(item.flow): item for item in case.calculation.omissions}
    return [item for item in flows.values() if item.flow.kind == "cut-off"]


def _as_typed(flow: Excluded) -> str:
    sizes = listed(str(size) for size in (flow.mass, flow.energy) if size)
    return f"`{flow.name}` ({sizes})" if sizes else f"`{flow.name}`"


def _measured(
    case: Case, subject: str, found: Coverage, omissions: Sequence[Omission]
) -> tuple[dict[str, str], list[Verdict]]:
    """The shares that are over their limits, each with the limit; and notes on the others."""
    strict = case.options.value("strictly_below", parse_flag, "false")
    over: dict[str, str] = {}
    notes: list[Verdict] = []
    for name in (name for name in _MEASURES if name in case.options.nodes):
        share, limit = _MEASURES[name](found, *omissions), case.options.value(name, parse_share)
        words = f"{share * 100:.3g}% of the {name}"
        allowed = f"{'less than' if strict else 'at most'} {limit * 100:g}%"
        unsized = [item.flow.name for item in omissions if getattr(item.flow, name) is None]
        if share > limit + (-1e-12 if strict else 1e-12):
            over[words] = allowed
        elif unsized:
            names = listed(f"`{each}`" for each in dict.fromkeys(unsized))
            notes.append(ForVerifier(f"The {name} of {names} is not estimated."))
        else:
            notes.append(Met(subject, words, allowed))
    return over, notes


@rule("cut-off-total", needs="sound results")
def cut_off_total(case: Case) -> Iterator[Verdict]:
    """Excluded flows together stay within the shares `mass`, `energy` and `impact`, in each of the
    `groups` (modules, totals, stages or ranges like B1-B5), or else in the life cycle. With
    `strictly_below`, the limit itself is too much. `primary_energy` names the indicators."""
    energy = case.options.words("primary_energy") or PRIMARY_ENERGY
    if not _cut_off(case):
        yield _NONE_LISTED
        return
    for group in case.options.words("groups") or [""]:
        found = coverage(case.calculation, [group] if group else (), energy)
        where = f" in {group}" if group else ""
        if not found.omissions:
            yield ForVerifier(f"No flow is listed as cut off{where}. Confirm that none is.")
            continue
        over, notes = _measured(case, f"The excluded flows{where}", found, found.omissions)
        yield from notes
        if over:
            first, *others = dict.fromkeys(item.flow.at() for item in found.omissions)
            allowed = listed(dict.fromkeys(over.values()))
            message = f"The excluded flows are {listed(over)}{where}; {allowed} may be left out."
            largest = max(found.omissions, key=lambda item: (item.kilograms, item.megajoules))
            remedy = f"Model the largest, {_as_typed(largest.flow)}, with a proxy if need be."
            yield Problem(first, message, remedy, (*others,))


@rule("cut-off-flow", needs="sound results")
def cut_off_flow(case: Case) -> Iterator[Verdict]:
    """Each excluded flow stays within the shares `mass`, `energy` and `impact` of its process, or
    with `of_system` of the life cycle. The other options are those of `cut-off-total`."""
    calculation, energy = case.calculation, case.options.words("primary_energy") or PRIMARY_ENERGY
    system = case.options.value("of_system", parse_flag, "false")
    if not _cut_off(case):
        yield _NONE_LISTED
    for item in _cut_off(case):
        found = (
            coverage(calculation, (), energy)
            if system
            else process_coverage(calculation, item, energy)
        )
        if uses := [other for other in found.omissions if other.flow is item.flow]:
            over, notes = _measured(case, _as_typed(item.flow), found, uses)
            yield from notes
            if over:
                allowed = listed(dict.fromkeys(over.values()))
                message = (
                    f"`{item.flow.name}` is {listed(over)}; a flow of {allowed} may be left out."
                )
                yield Problem(item.flow.at(), message, "Model it, with a proxy if need be.")


@rule("cut-off-estimate", needs="results")
def cut_off_estimate(case: Case) -> Iterator[Verdict]:
    """An excluded flow states its mass or its energy, and with `impact` its estimated impact."""
    impact = case.options.value("impact", parse_flag, "false")
    if not _cut_off(case):
        yield _NONE_LISTED
    for flow in (item.flow for item in _cut_off(case)):
        if not (flow.mass or flow.energy):
            message = f"`{flow.name}` has no size, so the cut-off cannot be checked."
            yield Problem(flow.at(), message, "Estimate its `mass` or its `energy`.")
        elif impact and flow.impact is None:
            message = f"`{flow.name}` has no estimate of its impact."
            yield Problem(flow.at(), message, "Give `impact`, like 0.1%.")
        else:
            yield Met("An excluded flow", _as_typed(flow), "an estimate of its size")


@rule("cut-off-hazardous", needs="results")
def cut_off_hazardous(case: Case) -> Iterator[Verdict]:
    """No flow that is marked as hazardous, toxic or reportable is left out. Whether the others are
    harmless is the verifier's to judge."""
    flows = {id(item.flow): item.flow for item in case.calculation.omissions}.values()
    for flow in (flow for flow in flows if flow.hazardous):
        message = f"`{flow.name}` is hazardous, so it cannot be left out."
        yield Problem(flow.at("hazardous"), message, "Model it, however small it is.")
    names = listed(f"`{flow.name}`" for flow in flows)
    yield ForVerifier(f"Confirm that nothing in {names} is hazardous.") if flows else _NONE_LISTED

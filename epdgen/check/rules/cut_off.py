"""Rules on what the inventory leaves out."""

from collections.abc import Iterator

from epdgen.calculate.calculation import Omission
from epdgen.calculate.cut_off import (
    PRIMARY_ENERGY,
    Coverage,
    coverage,
    process_coverage,
)
from epdgen.check.rule import Case, Problem, rule
from epdgen.source.numbers import parse_flag, parse_share

_MEASURES = {
    "mass": Coverage.mass_share,
    "energy": Coverage.energy_share,
    "impact": Coverage.impact_share,
}


def _cut_off(case: Case) -> list[Omission]:
    flows = {id(item.flow): item for item in case.calculation.omissions}
    return [item for item in flows.values() if item.flow.kind == "cut-off"]


def _excesses(case: Case, found: Coverage, *omissions: Omission) -> Iterator[tuple[str, str]]:
    """Each measure over its limit, with the share and the limit in words."""
    strict = case.options.value("strictly_below", parse_flag, "false")
    for name, measure in _MEASURES.items():
        if name in case.options.nodes:
            share, limit = measure(found, *omissions), case.options.value(name, parse_share)
            if share > limit + (-1e-12 if strict else 1e-12):
                allowed = f"{'less than' if strict else 'at most'} {limit * 100:g}%"
                yield f"{share * 100:.3g}% of the {name}", allowed


@rule("cut-off-total", needs="sound results")
def cut_off_total(case: Case) -> Iterator[Problem]:
    """Excluded flows together stay within the shares `mass`, `energy` and `impact`, in each of the
    `groups` (modules, totals, stages or ranges like B1-B5), or else in the life cycle. With
    `strictly_below`, the limit itself is too much. `primary_energy` names the indicators."""
    energy = case.options.words("primary_energy") or PRIMARY_ENERGY
    for group in (case.options.words("groups") or [""]) if _cut_off(case) else ():
        found = coverage(case.calculation, [group] if group else (), energy)
        for share, allowed in _excesses(case, found) if found.omissions else ():
            first, *others = dict.fromkeys(item.flow.at() for item in found.omissions)
            where = f" in {group}" if group else ""
            message = f"The excluded flows are {share}{where}; {allowed} may be left out."
            yield Problem(first, message, "Model the largest, with a proxy if need be.", (*others,))


@rule("cut-off-flow", needs="sound results")
def cut_off_flow(case: Case) -> Iterator[Problem]:
    """Each excluded flow stays within the shares `mass`, `energy` and `impact` of its process, or
    with `of_system` of the life cycle. The other options are those of `cut-off-total`."""
    calculation, energy = case.calculation, case.options.words("primary_energy") or PRIMARY_ENERGY
    system = case.options.value("of_system", parse_flag, "false")
    for item in _cut_off(case):
        found = (
            coverage(calculation, (), energy)
            if system
            else process_coverage(calculation, item, energy)
        )
        uses = [other for other in found.omissions if other.flow is item.flow]
        for share, allowed in _excesses(case, found, *uses) if uses else ():
            message = f"`{item.flow.name}` is {share}; a flow of {allowed} may be left out."
            yield Problem(item.flow.at(), message, "Model it, with a proxy if need be.")


@rule("cut-off-estimate", needs="results")
def cut_off_estimate(case: Case) -> Iterator[Problem]:
    """An excluded flow states its mass or its energy, and with `impact` its estimated impact."""
    impact = case.options.value("impact", parse_flag, "false")
    for flow in (item.flow for item in _cut_off(case)):
        if not (flow.mass or flow.energy):
            message = f"`{flow.name}` has no size, so the cut-off cannot be checked."
            yield Problem(flow.at(), message, "Estimate its `mass` or its `energy`.")
        elif impact and flow.impact is None:
            message = f"`{flow.name}` has no estimate of its impact."
            yield Problem(flow.at(), message, "Give `impact`, like 0.1%.")


@rule("cut-off-hazardous", needs="results")
def cut_off_hazardous(case: Case) -> Iterator[Problem]:
    """No hazardous, toxic or reportable flow is left out."""
    for flow in (item.flow for item in case.calculation.omissions if item.flow.hazardous):
        message = f"`{flow.name}` is hazardous, so it cannot be left out."
        yield Problem(flow.at("hazardous"), message, "Model it, however small it is.")

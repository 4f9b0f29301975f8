"""An inventory of elementary flows as results."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from epdgen.datasets.factors import Factors
from epdgen.model.dataset import Dataset
from epdgen.model.flows import FlowAmount
from epdgen.model.results import Indicator, total
from epdgen.source.numbers import BadValueError
from epdgen.source.units import Quantity


@dataclass(frozen=True)
class Characterised:
    results: dict[Indicator, float]
    unmatched: list[tuple[FlowAmount, str]]  # each with the reason; emissions first, largest first


def characterise(factors: Factors, exchanges: Sequence[FlowAmount], method: str) -> Characterised:
    """A table is the whole method, so a flow that it lacks is reported and adds nothing. The
    shipped factors are only some, so they give a result only where they know every flow."""
    matches = [(item, factors.match(item.flow, method)) for item in exchanges if item.amount]
    complete = factors.complete(method)
    results = {}
    for indicator in dict.fromkeys(
        (*complete, *(key for _, match in matches for key in match.factors))
    ):
        terms = [
            (item.amount, match.factors.get(indicator))
            for item, match in matches
            if item.flow.elementary
        ]
        if indicator in complete or all(factor is not None for _, factor in terms):
            results[indicator] = math.fsum(amount * factor for amount, factor in terms if factor)
    unmatched = [(item, match.problem) for item, match in matches if match.problem]
    unmatched.sort(
        key=lambda pair: (
            pair[0].flow.compartment != "air",
            not pair[0].flow.emitted,
            pair[0].flow.unit != "kg",
            -abs(pair[0].amount),
        )
    )
    return Characterised(results, unmatched)


def primary_energy(exchanges: Sequence[FlowAmount]) -> dict[str, float]:
    """PERT and PENRT, where every resource that is given as energy says which it is."""
    sums: dict[str, list[float]] = {"PERT": [], "PENRT": []}
    for flow, amount in (item for item in exchanges if item.flow.compartment == "resource"):
        kind = re.search(r"(non.?)?renewable( energy)?", flow.subcompartment.lower())
        try:
            energy = Quantity.of(amount, flow.unit).to("MJ")
        except BadValueError:
            if kind and kind[2]:
                return {}
            continue
        if not kind:
            return {}
        sums["PENRT" if kind[1] else "PERT"].append(energy)
    return {code: math.fsum(terms) for code, terms in sums.items()} if any(sums.values()) else {}


def as_results(
    dataset: Dataset, methods: Iterable[Characterised], known: Sequence[Indicator]
) -> dict[Indicator, float]:
    """Of an inventory. What the dataset or a correction states prevails."""
    energy = primary_energy(dataset.flows() if dataset.flows else ())
    results = {
        item: energy[item.code]
        for item in known
        if item.method == "inventory" and item.code in energy
    }
    for method in methods:
        results |= method.results
    stated = dict(dataset.results[""])
    return with_totals(results | stated, known) | stated


def with_totals(
    results: Mapping[Indicator, float], known: Sequence[Indicator]
) -> dict[Indicator, float]:
    """A total from its parts; or, where only one part is lacking, that from the total."""
    found, by_key = dict(results), {item: item for item in known}
    for indicator in (item for item in known if item.parts):
        parts = [by_key[key] for key in map(indicator.part, indicator.parts) if key in by_key]
        lacking = [part for part in parts if part not in found]
        added = total(found[part] for part in parts if part in found) or 0.0
        if not lacking:
            found[indicator] = added
        elif len(lacking) == 1 and indicator in found and not indicator.impact:
            found[lacking[0]] = found[indicator] - added
    return found

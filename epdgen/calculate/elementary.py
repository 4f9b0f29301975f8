"""Direct emissions and inventories of elementary flows, by the methods of the declaration."""

from dataclasses import replace

from epdgen.calculate.calculation import Calculation, Line
from epdgen.calculate.gaps import required_indicators
from epdgen.datasets.characterisation import as_results, characterise, with_totals
from epdgen.findings import listed, suggest
from epdgen.model.dataset import Dataset
from epdgen.model.flows import Exchange, identity
from epdgen.model.inventory import Emission
from epdgen.model.results import Indicator

_REMEDY = (
    "Check its name, `cas`, unit and compartment, or put the method's table in datasets/. "
    "If it truly has no factor, say why in `no_factor`."
)
_SHOWN = 3  # of the flows that match nothing


def _methods(calculation: Calculation) -> list[str]:
    return list(
        dict.fromkeys(item.method for item in calculation.pack.all_indicators if item.impact)
    )


def _is_required(calculation: Calculation, method: str) -> bool:
    return any(item.method == method for item in required_indicators(calculation))


def emitted(calculation: Calculation, emission: Emission) -> dict[Indicator, float]:
    """Per one of the amount's unit. Empty where a required method does not know the flow."""
    factors, exchange = calculation.catalogue.library.factors, Exchange.of(emission)
    indicators = calculation.pack.all_indicators
    # An emission uses no resource and is no waste; what is taken from nature may be either.
    known = [item for item in indicators if not item.impact]
    taken = (
        exchange.flow.compartment == "resource"
        and identity(emission.substance, "")[0] != "carbondioxide"
    )
    found = {} if taken else dict.fromkeys(known, 0.0)
    for method in _methods(calculation):
        match = factors.match(exchange.flow, method)
        calculation.add(factors.unused(method))
        if emission.no_factor:
            found |= {item: 0.0 for item in indicators if item.method == method or item in known}
        found |= match.factors
        if match.problem and not emission.no_factor:
            required = _is_required(calculation, method)
            close = suggest(emission.substance, factors.substances)
            calculation.report(
                emission.at("substance"),
                "unmatched-flow",
                f"{exchange} {match.problem} in {method}, so its results are not declared.",
                f"{close} {_REMEDY}".strip(),
                "error" if required else "warning",
            )
            if required:
                return {}
    return with_totals(found, list(calculation.catalogue.shelf.indicators.values()))


def characterised(calculation: Calculation, dataset: Dataset, line: Line) -> Dataset:
    """With the results of its flows. What the dataset or a correction states prevails."""
    factors, known = calculation.catalogue.library.factors, calculation.catalogue.shelf.indicators
    exchanges = dataset.flows() if dataset.flows else ()
    methods, versions = [], []
    for method in _methods(calculation):
        found = characterise(factors, exchanges, method)
        calculation.add(factors.unused(method))
        methods.append(found)
        versions += [factors.version(method)] * bool(found.results)
        accepted = any(item.unmatched_accepted for item in dataset.corrections)
        if (
            found.unmatched
            and not accepted
            and (found.results or _is_required(calculation, method))
        ):
            shown = listed(str(item) for item, _ in found.unmatched[:_SHOWN])
            remedy = "If none matters, add a correction with `unmatched_accepted: true`."
            if not factors.complete(method):
                remedy = "Put the method's table of factors in datasets/."
            calculation.report(
                line.record.at("dataset"),
                "unmatched-flow",
                f"Of the {len(exchanges)} flows of `{dataset.name}`, {len(found.unmatched)} "
                f"have no factor in {method}; the first, per {dataset.per}: {shown}.",
                f"`epdgen datasets {dataset.id}` lists them. {remedy}",
                "warning",
            )
    results = as_results(dataset, methods, list(known.values()))
    return replace(
        dataset, results={"": results}, factors=dataset.factors or next(filter(None, versions), "")
    )

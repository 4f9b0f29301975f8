"""Direct emissions and inventories of elementary flows, by the methods of the declaration."""

from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.gaps import required_indicators
from epdgen.calculate.ledger import Line
from epdgen.datasets.characterisation import as_results, characterise, with_totals
from epdgen.findings import Finding, listed, suggest
from epdgen.model.dataset import Dataset
from epdgen.model.flows import FlowAmount, identity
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


def is_carbonation(line: Line) -> bool:
    """An uptake of fossil CO2."""
    record = line.record
    if not (isinstance(record, Emission) and record.compartment == "resource"):
        return False
    name, origin = identity(record.substance, "resource")
    return name in ("carbondioxide", "co2") and origin == "fossil"


def emitted(
    calculation: Calculation, emission: Emission, findings: list[Finding]
) -> dict[Indicator, float]:
    """Per one of the amount's unit. Empty where a required method does not know the flow."""
    factors, exchange = calculation.catalogue.library.factors, FlowAmount.of(emission)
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
        findings += factors.unused(method)
        if emission.no_factor:
            found |= {item: 0.0 for item in indicators if item.method == method or item in known}
        found |= match.factors
        if match.problem and not emission.no_factor:
            required = _is_required(calculation, method)
            close = suggest(emission.substance, factors.substances)
            findings.append(
                Finding(
                    emission.at("substance"),
                    "unmatched-flow",
                    f"{exchange} {match.problem} in {method}, so its results are not declared.",
                    f"{close} {_REMEDY}".strip(),
                    "error" if required else "warning",
                )
            )
            if required:
                return {}
    return with_totals(found, list(calculation.catalogue.pack_loader.indicators.values()))


def characterised(
    calculation: Calculation, dataset: Dataset, line: Line, findings: list[Finding]
) -> Dataset:
    """With the results of its flows. What the dataset or a correction states prevails."""
    factors, known = (
        calculation.catalogue.library.factors,
        calculation.catalogue.pack_loader.indicators,
    )
    exchanges = dataset.flows() if dataset.flows else ()
    methods, versions = [], []
    for method in _methods(calculation):
        found = characterise(factors, exchanges, method)
        findings += factors.unused(method)
        methods.append(found)
        if found.results:
            versions.append(factors.version(method))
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
            findings.append(
                Finding(
                    line.record.at("dataset"),
                    "unmatched-flow",
                    f"Of the {len(exchanges)} flows of `{dataset.name}`, {len(found.unmatched)} "
                    f"have no factor in {method}; the first, per {dataset.per}: {shown}.",
                    f"`epdgen datasets {dataset.id}` lists them. {remedy}",
                    "warning",
                )
            )
    results = as_results(dataset, methods, list(known.values()))
    # What its file says of factors holds only for results that it states itself.
    version = next(filter(None, versions), "") or dataset.factors
    return replace(dataset, results={"": results}, factors=version)

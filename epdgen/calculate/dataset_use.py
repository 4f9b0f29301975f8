"""Which of a dataset's results a line takes, and whether they fit its purpose."""

import re
from collections.abc import Mapping
from functools import cache

from epdgen.calculate.ledger import Line
from epdgen.findings import listed
from epdgen.model.dataset import Dataset
from epdgen.model.inventory import Input, Route
from epdgen.model.results import Indicator, total
from epdgen.source.numbers import BadValueError
from epdgen.source.units import Quantity

# The cleanest freight (large ships, electric rail) is at a few grams per t*km.
_LEAST_FREIGHT_WARMING = 0.0005
_PURPOSES = (
    ("production", r"A[123]|A1-A3"),
    ("treatment", r"C\d|C1-C4|EOL"),
    ("service", "A4|B6|B7"),
    ("benefit", "D"),
)
_IS = {
    "production": "the making of a product",
    "treatment": "a treatment of waste",
    "service": "a transport or a use of energy or water",
    "benefit": "a net benefit beyond the system boundary",
}


def factors_for(line: Line, dataset: Dataset, module: str) -> Mapping[Indicator, float]:
    """`module` is what the line names after `@`, if anything."""
    results = dataset.results
    if not module and len(results) == 1:
        terms = list(results)
    else:
        # Making a material is the natural reading for an input, but never for its waste.
        wanted = module or ("" if isinstance(line.record, Route) else "A1-A3")
        terms = [wanted] if wanted in results else wanted.replace("A1-A3", "A1+A2+A3").split("+")
        if not all(term in results for term in terms):
            terms = wanted.split("+")
        if not (wanted and all(term in results for term in terms)):
            raise _no_such_module(dataset)
    parts = [part for term in terms for part in term.replace("A1-A3", "A1+A2+A3").split("+")]
    if len({part.partition("/")[0] for part in parts}) < len(parts):
        message = f"`{module}` takes a module of `{dataset.name}` twice."
        raise BadValueError(message, "Name each once, and in one scenario.", "dataset-module")
    _refuse_other_purpose(line, dataset, terms)
    if len(terms) == 1:
        return results[terms[0]]
    sums = {key: total(results[term].get(key) for term in terms) for key in results[terms[0]]}
    return {key: value for key, value in sums.items() if value is not None}


def needed_purpose(line: Line) -> str:
    """Empty where either will do, as for an input of no stated kind."""
    record = line.record
    if isinstance(record, Route):
        return "treatment"
    if isinstance(record, Input):
        return "production" if record.kind in ("material", "packaging", "ancillary") else ""
    return "production" if line.substitute or line.role in ("content", "loss") else ""


def _refuse_other_purpose(line: Line, dataset: Dataset, terms: list[str]) -> None:
    needed = needed_purpose(line)
    for term in terms:
        purpose = dataset.purpose or _purpose_of(term.partition("/")[0])
        if purpose == "benefit" and line.role == "input":
            continue  # a supplier's own module D, which the rule on credits holds to module D
        if purpose == "service" and (len(terms) > 1 or line.role in ("input", "recovery")):
            continue  # delivery beside the making, or the energy that is used or replaced
        if purpose == "benefit" or (purpose and needed and purpose != needed):
            part = f"{term} of `{dataset.name}`" if term else f"`{dataset.name}`"
            message = (
                f"{part} is {_IS[purpose]}, and this line needs {_IS[needed or 'production']}."
            )
            raise BadValueError(message, _remedy(dataset, purpose, needed), "dataset-purpose")


@cache
def _purpose_of(module: str) -> str:
    return next((name for name, codes in _PURPOSES if re.fullmatch(codes, module)), "")


def _remedy(dataset: Dataset, purpose: str, needed: str) -> str:
    if purpose == "benefit":
        return (
            "Name the dataset of what is replaced. To take a supplier's module D as it is, "
            "make it an input of a process with `module: D`."
        )
    fitting = [key for key in dataset.results if _purpose_of(key.partition("/")[0]) == needed]
    if fitting and not dataset.purpose:
        return f"Name {listed((f'`{dataset.id}@{key}`' for key in fitting), 'or')}."
    return "Name another dataset."


def _no_such_module(dataset: Dataset) -> BadValueError:
    names = ", ".join(filter(None, dataset.results))
    message = f"`{dataset.name}` has results for {names or 'no separate modules'}."
    last = [*dataset.results][-1]
    remedy = f"Name one, like `{dataset.id}@{last}`." if names else "Leave out the `@`."
    return BadValueError(message, remedy, "dataset-module")


def refuse_weightless_freight(
    dataset: Dataset, per: Quantity, factors: Mapping[Indicator, float]
) -> None:
    """Some exports say 1000 t*km over values for one, which would all but erase transport."""
    if not per.fits("t*km") or any(correction.per for correction in dataset.corrections):
        return
    for indicator, factor in factors.items():
        warms = indicator.code in ("GWP", "GWP-total")
        if warms and 0 < factor / per.to("t*km") < _LEAST_FREIGHT_WARMING:
            message = (
                f"`{dataset.name}` ({dataset.at}) gives {factor:.3g} kg CO2 eq per {per}, far less "
                "than any freight: its values are probably for 1 t*km."
            )
            raise BadValueError(
                message, how_to_correct(dataset, "the true `per`"), "dataset-reference"
            )


def how_to_correct(dataset: Dataset, what: str) -> str:
    return (
        f"Give `{dataset.id}` {what}: in {dataset.at.file}, or if that is not yours to edit, "
        "in an entry of `corrections` in datasets/, with a reason."
    )

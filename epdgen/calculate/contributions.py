"""Each line's dataset, and how many of its reference amounts the line is."""

from collections.abc import Mapping

from epdgen.calculate.calculation import Calculation, Contribution, Line
from epdgen.findings import suggest
from epdgen.model.dataset import Dataset
from epdgen.model.inventory import Route
from epdgen.model.results import Indicator
from epdgen.source.numbers import BadValueError
from epdgen.source.units import Quantity

# The cleanest freight (large ships, electric rail) is at a few grams per t*km.
_LEAST_FREIGHT_WARMING = 0.0005

_MASS_PER = (
    ("kg", ""),
    ("m3", "density"),
    ("m2", "mass_per_area"),
    ("m", "mass_per_length"),
    ("piece", "mass_per_piece"),
)


def resolve(calculation: Calculation) -> None:
    if any(line.dataset for line in calculation.lines):
        # A faulty library may have lost the very correction that this declaration needs.
        calculation.findings += calculation.catalogue.library.findings
    for line in calculation.lines:
        contribution = Contribution(line)
        try:
            if line.dataset:
                contribution = _contribution(calculation, line)
        except BadValueError as error:
            keys = ("amount", "mass") if error.rule == "unit" else ("dataset", "mode", "treatment")
            given = [key for key in keys if key in line.record.node.entries]
            calculation.report(line.record.at(*given[:1]), error.rule, error.message, error.remedy)
        calculation.contributions.append(contribution)


def _contribution(calculation: Calculation, line: Line) -> Contribution:
    datasets, aliases = calculation.catalogue.library.datasets, calculation.declaration.background
    name, _, module = line.dataset.partition("@")
    name, _, aliased_module = aliases.get(name, name).partition("@")
    dataset = datasets.get(name) or datasets.get(name.lower())
    if dataset is None:
        remedy = suggest(name, [*aliases, *datasets]) or "Add it to a file in datasets/."
        raise BadValueError(f"There is no dataset `{name}`.", remedy, "unknown-dataset")
    if dataset.per is None or not dataset.per.value:
        message = f"`{dataset.name}` ({dataset.at}) has no usable reference amount."
        raise BadValueError(message, _correct(dataset, "its `per`"), "dataset-reference")
    factors = _factors(dataset, module or aliased_module, line)
    _refuse_weightless_freight(dataset, dataset.per, factors)
    return Contribution(line, dataset, _multiple(line, dataset, dataset.per), factors)


def _factors(dataset: Dataset, module: str, line: Line) -> Mapping[Indicator, float]:
    results = dataset.results
    if not module and len(results) == 1:
        return next(iter(results.values()))
    # Making a material is the natural reading for an input, but never for its waste.
    wanted = module or ("" if isinstance(line.record, Route) else "A1-A3")
    if wanted and wanted in results:
        return results[wanted]
    names = ", ".join(filter(None, results))
    message = f"`{dataset.name}` has results for {names or 'no separate modules'}."
    remedy = f"Name one, like `{dataset.id}@{[*results][-1]}`." if names else "Leave out the `@`."
    raise BadValueError(message, remedy, "dataset-module")


def _multiple(line: Line, dataset: Dataset, per: Quantity) -> float:
    if line.amount.dimension == per.dimension:
        return line.amount.base / per.base
    message = f"{line.amount} cannot be converted: `{dataset.name}` is per {per}."
    sides = [
        (side, key) for side in (line.amount, per) for unit, key in _MASS_PER if side.fits(unit)
    ]
    if len(sides) < 2:
        raise BadValueError(message, f"Give the amount in a unit like {per.unit}.", "unit")
    masses = []
    for quantity, key in sides:
        ratio = Quantity.of(1, "kg")
        if key:
            ratio = (key == "density" and line.density) or getattr(dataset.conversions, key)
        if not (ratio and ratio.value):
            remedy = _correct(dataset, f"its `{key}`")
            if key == "density":
                remedy = "Give the `density` here, like 1200 kg/m3."
            raise BadValueError(message, remedy, "unit")
        masses.append(quantity.base * ratio.base)
    return masses[0] / masses[1]


def _refuse_weightless_freight(
    dataset: Dataset, per: Quantity, factors: Mapping[Indicator, float]
) -> None:
    """Some exports say 1000 t*km over values for one, which would all but erase transport."""
    if not per.fits("t*km") or any(correction.per for correction in dataset.corrections):
        return
    for indicator, factor in factors.items():
        warming = factor / per.to("t*km")
        if indicator.code in ("GWP", "GWP-total") and 0 < warming < _LEAST_FREIGHT_WARMING:
            message = (
                f"`{dataset.name}` ({dataset.at}) gives {factor:.3g} kg CO2 eq per {per}, far less "
                "than any freight: its values are probably for 1 t*km."
            )
            raise BadValueError(message, _correct(dataset, "the true `per`"), "dataset-reference")


def _correct(dataset: Dataset, what: str) -> str:
    return (
        f"In datasets/, add an entry to `corrections` for `{dataset.id}`, with {what} and a reason."
    )

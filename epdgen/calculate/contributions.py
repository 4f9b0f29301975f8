"""Each line's dataset, and how many of its reference amounts the line is."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from difflib import get_close_matches

from epdgen.calculate.calculation import Calculation, Contribution, Line
from epdgen.calculate.conversion import kilograms, multiple
from epdgen.calculate.elementary import characterised, emitted
from epdgen.calculate.foreground import Foreground
from epdgen.findings import InputError, listed, suggest
from epdgen.model.dataset import Dataset
from epdgen.model.inventory import Emission, Route
from epdgen.model.results import Indicator, indicator_key, total
from epdgen.source.numbers import BadValueError
from epdgen.source.units import Quantity

OWN_DECLARATION = "epd:"

# The cleanest freight (large ships, electric rail) is at a few grams per t*km.
_LEAST_FREIGHT_WARMING = 0.0005
_OUTPUTS = {"reuse": "CRU", "recycling": "MFR", "energy-recovery": "MER"}


class Resolver:
    def __init__(self, calculation: Calculation, declared: Callable[[str], Dataset]) -> None:
        """`declared` gives one of the catalogue's declarations as a dataset."""
        self.calculation, self._declared = calculation, declared
        self._found: dict[str, Dataset] = {}
        self._foreground: Foreground | None = None

    def resolve(self, lines: Iterable[Line]) -> None:
        calculation = self.calculation
        for line in lines:
            if self._foreground is None and not line.listed_only:
                # A faulty library may have lost the very correction that this declaration needs.
                calculation.findings += calculation.catalogue.library.findings
                self._foreground = Foreground(calculation)
            try:
                supplied = self._foreground and self._foreground.supplies(line)
                leaves = (
                    list(self._foreground.expand(line)) if self._foreground and supplied else [line]
                )
                found = [self._contribution(leaf) for leaf in leaves]
                calculation.contributions += found
                if supplied:
                    calculation.contributions += _left_uncounted(line, found)
            except InputError as error:
                calculation.add(error.findings)
                # What the process would have booked elsewhere is unknown too.
                modules = {line.module}
                if self._foreground and line.flow == "process":
                    stage = self._foreground.ledger.product_stage
                    modules |= stage if line.module in stage else set()
                calculation.contributions += [
                    Contribution(replace(line, module=module)) for module in sorted(modules)
                ]

    def _contribution(self, line: Line) -> Contribution:
        if (beyond := self.calculation.beyond_boundary) and beyond(line):
            return Contribution(
                line, factors=dict.fromkeys(self.calculation.pack.all_indicators, 0)
            )
        try:
            if isinstance(line.record, Emission):
                factors = emitted(self.calculation, line.record)
                return Contribution(line, None, line.amount.to(line.record.amount.unit), factors)
            return self._of_dataset(line) if line.dataset else Contribution(line)
        except BadValueError as error:
            keys = ("amount", "mass") if error.rule == "unit" else ("dataset", "mode", "treatment")
            given = [key for key in keys if key in line.record.node.entries]
            place = line.record.at(*given[:1])
            self.calculation.report(place, error.rule, error.message, error.remedy)
        except InputError as error:
            self.calculation.add(error.findings)
        return Contribution(line)

    def _of_dataset(self, line: Line) -> Contribution:
        aliases = self.calculation.declaration.background
        name, _, module = line.dataset.partition("@")
        name, _, aliased_module = aliases.get(name, name).partition("@")
        if name not in self._found:
            self._found[name] = self._dataset(name, line)
        dataset = self._found[name]
        if dataset.per is None or not dataset.per.value:
            message = f"`{dataset.name}` ({dataset.at}) has no usable reference amount."
            raise BadValueError(message, _correct(dataset, "its `per`"), "dataset-reference")
        factors = _factors(dataset, module or aliased_module, line)
        _refuse_weightless_freight(dataset, dataset.per, factors)
        remedy = _correct(dataset, "its `KEY`")
        times = multiple(
            line.amount, line.density, dataset.per, dataset.conversions, dataset.name, remedy
        )
        # The dataset may count the same secondary material or output, so the larger one stands.
        indicator, share = _own_flow(line)
        if share and indicator in factors:
            mass = kilograms(dataset.per, line.density, dataset.conversions)
            if mass is None:
                message = f"{indicator.code} needs the mass of {dataset.per} of `{dataset.name}`."
                raise BadValueError(message, "Give the amount as a mass, or its `density`.", "unit")
            if mass * share > factors[indicator]:
                factors = {**factors, indicator: mass * share}
        return Contribution(line, dataset, times, factors)

    def _dataset(self, name: str, line: Line) -> Dataset:
        if name.startswith(OWN_DECLARATION):
            return self._declared(name.removeprefix(OWN_DECLARATION).strip())
        datasets = self.calculation.catalogue.library.datasets
        dataset = datasets.get(name) or datasets.get(name.lower())
        if dataset is None:
            raise BadValueError(
                f"There is no dataset `{name}`.", self._suggest(name), "unknown-dataset"
            )
        return characterised(self.calculation, dataset, line) if dataset.flows else dataset

    def _suggest(self, name: str) -> str:
        library = self.calculation.catalogue.library
        processes = self._foreground.processes if self._foreground else {}
        known = [*self.calculation.declaration.background, *processes, *library.datasets]
        if self.calculation.catalogue.named(name):
            return f"For the declaration of that name, write `{OWN_DECLARATION}{name}`."
        if not get_close_matches(name, known, cutoff=0.7) and (found := library.search(name)):
            named = (f"`{item.id}` ({item.name})" for item in found[:3])
            return f"Did you mean {listed(named, 'or')}?"
        return suggest(name, known) or "Look with `epdgen datasets`, or add it in datasets/."


def _own_flow(line: Line) -> tuple[Indicator, float]:
    """The inventory indicator that the line itself is a flow of, with the share of its mass."""
    code, share = "SM", 0.0
    if isinstance(line.record, Route):
        code = _OUTPUTS.get(line.record.treatment, "")
        share = float(bool(code))
    elif line.role in ("content", "loss", "input") and hasattr(line.record, "recycled"):
        share = line.record.recycled.total
    return indicator_key(code, "inventory", "kg"), share


def _left_uncounted(line: Line, found: list[Contribution]) -> list[Contribution]:
    """Of a line's own secondary material or output, what its unit process does not count."""
    indicator, share = _own_flow(line)
    counted = total(item.value(indicator) for item in found)
    if not (share and line.amount.fits("kg")) or counted is None:
        return []
    rest = line.amount.to("kg") * share - counted
    factors = dict.fromkeys((key for item in found for key in item.factors), 0.0)
    own = replace(line, role="balance", amount=Quantity.of(rest, "kg"), parent=line)
    return [Contribution(own, None, rest, factors | {indicator: 1.0})] if rest > 0 else []


def _factors(dataset: Dataset, module: str, line: Line) -> Mapping[Indicator, float]:
    results = dataset.results
    if not module and len(results) == 1:
        return next(iter(results.values()))
    # Making a material is the natural reading for an input, but never for its waste.
    wanted = module or ("" if isinstance(line.record, Route) else "A1-A3")
    if wanted and wanted in results:
        return results[wanted]
    terms = ["A1", "A2", "A3"] if wanted == "A1-A3" else wanted.split("+")
    if wanted and all(term in results for term in terms):
        sums = {key: total(results[term].get(key) for term in terms) for key in results[terms[0]]}
        return {key: value for key, value in sums.items() if value is not None}
    names = ", ".join(filter(None, results))
    message = f"`{dataset.name}` has results for {names or 'no separate modules'}."
    remedy = f"Name one, like `{dataset.id}@{[*results][-1]}`." if names else "Leave out the `@`."
    raise BadValueError(message, remedy, "dataset-module")


def _refuse_weightless_freight(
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
            raise BadValueError(message, _correct(dataset, "the true `per`"), "dataset-reference")


def _correct(dataset: Dataset, what: str) -> str:
    return (
        f"Give `{dataset.id}` {what}: in {dataset.at.file}, or if that is not yours to edit, "
        "in an entry of `corrections` in datasets/, with a reason."
    )

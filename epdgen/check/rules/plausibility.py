"""Warnings of likely slips. docs/plausibility.md says how they fare on published EPDs."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation, remembered
from epdgen.calculate.conversion import kilograms
from epdgen.calculate.ledger import Contribution
from epdgen.calculate.mass import product_mass
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, ForVerifier, Problem, Verdict, rule
from epdgen.findings import Place
from epdgen.model.dataset import Dataset
from epdgen.model.results import Column, Indicator
from epdgen.plausibility.carbon import excess_carbon
from epdgen.plausibility.judgement import judge
from epdgen.plausibility.magnitudes import MassLimits, energy_slips, mass_slips, primary_energy
from epdgen.plausibility.table import EN_15804, JudgedTable, Slip, roles_of, rows_of
from epdgen.source.units import Quantity

_bound = partial(rule, numeric=True, waivable=True, each_member=True, bound=True)


def _product_stage(calculation: Calculation) -> Scope:
    return Scope(calculation, bookings_of(calculation).product_stage)


@remembered
def _table(calculation: Calculation) -> JudgedTable:
    """The main scenario comes first, and typed rows keep the order in which they were typed."""
    results = calculation.results
    roles = roles_of(calculation.pack, bookings_of(calculation).product_stage)
    indicators = dict.fromkeys((*(key[0] for key in calculation.typed), *results.indicators))
    columns = sorted(
        results.columns, key=lambda at: at.scenario not in (None, results.main_scenario)
    )
    if not calculation.typed:  # of calculated results, only the product stage is judged
        columns = [at for at in columns if roles.get(at.module) in ("making", "all making")]
    cells = (((row, at), results.get(row, at)) for row in indicators for at in columns)
    carbon = (
        calculation.lookup(f"details.biogenic_carbon.{key}") for key in ("product", "packaging")
    )
    return JudgedTable(
        rows_of(cells),
        roles,
        product_mass(calculation),
        *(item.to("kg") if isinstance(item, Quantity) else None for item in carbon),
    )


def _direct_emissions(calculation: Calculation) -> dict[Indicator, float]:
    parts = _product_stage(calculation).contributions
    emissions = [item for item in parts if item.line.role == "emission"]
    indicators = calculation.results.indicators if emissions else ()
    return {row: math.fsum(item.value(row) or 0 for item in emissions) for row in indicators}


def _culprit(calculation: Calculation, indicator: Indicator) -> tuple[Place, str]:
    """The line or typed result that weighs most."""
    scope = _product_stage(calculation)
    sizes = [
        (
            abs(item.value(indicator) or 0),
            item.line.record.at(),
            f"`{item.line.name}`, {item.line.amount}",
        )
        for item in scope.contributions
    ]
    typed = (calculation.typed.get((indicator, column)) for column in scope.columns)
    sizes += [(abs(cell.value or 0), cell.place, "") for cell in typed if cell]
    _, place, name = max(sizes, default=(0, calculation.declaration.at(), ""))
    return place, f" The largest part is {name}." if name else ""


@remembered
def _typed_slips(calculation: Calculation, limits: MassLimits | None = None) -> list[Slip]:
    return judge(_table(calculation), limits, _direct_emissions(calculation))


def _at_culprit(calculation: Calculation, slips: list[Slip], name: str) -> Iterator[Problem]:
    for slip in slips:
        if slip.rule == name:
            place, largest = _culprit(calculation, slip.cells[0][0])
            yield Problem(place, slip.message + largest, slip.remedy)


def _at_typed_cells(case: Case, name: str, examined: str) -> Iterator[Verdict]:
    typed = case.calculation.typed
    if not typed:
        return
    problems = [
        Problem(places[0], slip.message, slip.remedy, tuple(dict.fromkeys(places[1:4])))
        for slip in _typed_slips(case.calculation)
        if slip.rule == name
        and (places := [typed[key].place for key in slip.cells if key in typed])
    ]
    yield from problems
    if not problems:
        yield ForVerifier(f"{examined}; no slip showed, which is no proof.")


@_bound("implausible-for-mass", needs="sound results", reads=("declared_unit", "product.mass"))
def implausible_for_mass(case: Case) -> Iterator[Verdict]:
    """Making 1 kg takes between `least_energy` and `most_energy` MJ of primary energy, and causes
    at most `most_warming` kg CO2 eq either way. Beyond that, a unit has probably slipped."""
    calculation, limits = case.calculation, MassLimits.of(case.options)
    table = _table(calculation)
    if slips := list(mass_slips(table, limits)):
        # A typed row that is itself out of line has a finding that says more.
        if slips[0].cells[0] in calculation.typed:
            slips = _typed_slips(calculation, limits)
        yield from _at_culprit(calculation, slips, "implausible-for-mass")
    elif table.mass and (energy := primary_energy(table)):
        yield ForVerifier(
            f"Making 1 kg takes {energy / table.mass:.3g} MJ of primary energy; only a slip of a "
            f"unit would show, below {limits.least_energy:g} or above {limits.most_energy:g} MJ."
        )
    else:
        yield ForVerifier("Without a mass and primary energy, the two could not be compared.")


@_bound("implausible-for-energy", needs="sound results")
def implausible_for_energy(case: Case) -> Iterator[Verdict]:
    """No result of making the product is far beyond what its own primary energy makes possible,
    unless a direct emission accounts for it."""
    calculation, table = case.calculation, _table(case.calculation)
    if slips := list(energy_slips(table, _direct_emissions(calculation))):
        if slips[0].cells[0] in calculation.typed:
            slips = _typed_slips(calculation)
        yield from _at_culprit(calculation, slips, "implausible-for-energy")
    elif primary_energy(table):
        yield ForVerifier("The product stage was held against its primary energy, for gross slips.")
    else:
        yield ForVerifier("Without PERT and PENRT, no result could be held against them.")


@_bound("implausible-row", needs="sound results")
def implausible_row(case: Case) -> Iterator[Verdict]:
    """Each typed row stands to the other indicators as it does in published EPDs. The finding
    names the factor of a thousand, the swap or the shift of rows that would explain it."""
    yield from _at_typed_cells(case, "implausible-row", "Typed rows were held against one another")


@_bound("implausible-module", needs="sound results")
def implausible_module(case: Case) -> Iterator[Verdict]:
    """No typed result of transport, installation, the end of life or module D is out of all
    proportion to the product stage."""
    examined = "Typed modules were held against the product stage"
    yield from _at_typed_cells(case, "implausible-module", examined)


@_bound("implausible-sign", needs="sound results")
def implausible_sign(case: Case) -> Iterator[Verdict]:
    """No typed result is negative where there can only be burdens."""
    yield from _at_typed_cells(case, "implausible-sign", "The signs of typed results were examined")


@_bound("implausible-carbon", needs="sound results", reads=("declared_unit", "product.mass"))
def implausible_carbon(case: Case) -> Iterator[Verdict]:
    """Biogenic carbon weighs no more than the product. In an imported data sheet, to which
    `biogenic-balance` does not apply, what is taken up leaves again by the end of life."""
    calculation = case.calculation
    if slip := excess_carbon(_table(calculation)):
        stated = calculation.declaration.details["biogenic_carbon"]
        yield Problem(stated.at("product"), slip.message, slip.remedy)
    elif case.declaration.status == "imported":
        yield from _at_typed_cells(case, "implausible-carbon", "Typed biogenic carbon was followed")


@_bound("implausible-dataset", needs="results")
def implausible_dataset(case: Case) -> Iterator[Verdict]:
    """A supplier's dataset that is used passes the same tests as typed results, since its errors
    become the declaration's. These are datasets of type `epd` or `specific`, and those with
    modules."""
    uses: dict[str, tuple[Dataset, Contribution]] = {}
    for item in case.calculation.contributions:
        if item.dataset and _describes_product(item.dataset, item):
            uses.setdefault(item.dataset.id, (item.dataset, item))
    use = case.pack.rules.get("implausible-for-mass")
    limits = MassLimits.of(use.arguments) if use else None
    for dataset, item in uses.values():
        for slip in judge(_dataset_table(dataset), limits):
            # `dataset-total` has a dataset's sums.
            if slip.rule != "total-matches-parts":
                message = f"In the dataset `{dataset.id}`: {slip.message}"
                remedy = f"{slip.remedy} Ask its owner, or record a correction."
                yield Problem(item.line.record.at(), message, remedy, (dataset.at,))
    if uses:
        yield ForVerifier(f"Suppliers' datasets were examined for gross slips: {len(uses)}.")


def _describes_product(dataset: Dataset, use: Contribution) -> bool:
    """The bounds come from products, and do not hold for energy, transport or waste treatment."""
    supplied = dataset.type != "generic" and use.line.role in ("content", "input")
    if "" in dataset.results and not supplied:
        return False
    return not (dataset.per is None or dataset.per.fits("MJ") or dataset.per.fits("t*km"))


def _dataset_table(dataset: Dataset) -> JudgedTable:
    rows = rows_of(
        ((indicator, Column(*(name or "A1-A3").split("/", 1))), value)
        for name, values in dataset.results.items()
        for indicator, value in values.items()
    )
    mass = kilograms(dataset.per, None, dataset.conversions) if dataset.per else None
    table = JudgedTable(rows, mass=mass)
    if all(column.module in EN_15804 for column in table.columns):
        return table
    # Under another PCR, only the product stage is sure to mean the same.
    return replace(table, roles={key: EN_15804[key] for key in ("A1", "A2", "A3", "A1-A3")})

"""What goes in against what comes out: cut-off, mass and biogenic carbon."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from epdgen.calculate.allocation import measure
from epdgen.calculate.booking import CO2_PER_CARBON, Ledger
from epdgen.calculate.calculation import Calculation, Contribution, Omission
from epdgen.calculate.conversion import kilograms
from epdgen.calculate.scope import Scope
from epdgen.model.dataset import Conversions
from epdgen.model.inventory import Activity, Input, Material, UnitProcess
from epdgen.model.results import Indicator, total
from epdgen.source.records import Record

PRIMARY_ENERGY = ("PERT", "PENRT")


@dataclass(frozen=True)
class Coverage:
    """Of the mass in kg and the energy in MJ: what is included, and what is cut off."""

    mass: float
    energy: float
    omissions: tuple[Omission, ...]

    def mass_share(self, *omissions: Omission) -> float:
        """Of those given, or of all omissions, in the whole input."""
        whole = self.mass + math.fsum(item.kilograms for item in self.omissions)
        return math.fsum(item.kilograms for item in omissions or self.omissions) / (whole or 1)

    def energy_share(self, *omissions: Omission) -> float:
        whole = self.energy + math.fsum(item.megajoules for item in self.omissions)
        return math.fsum(item.megajoules for item in omissions or self.omissions) / (whole or 1)

    def impact_share(self, *omissions: Omission) -> float:
        flows = {id(item.flow): item.flow for item in omissions or self.omissions}
        return math.fsum(flow.impact or 0.0 for flow in flows.values())


def input_mass(item: Contribution) -> float:
    """In kg. Water and what has no mass do not count: they would dilute every share."""
    line = item.line
    if line.role not in ("content", "loss", "input") or getattr(line.record, "kind", "") in (
        "water",
        "service",
    ):
        return 0.0
    conversions = item.dataset.conversions if item.dataset else Conversions()
    return kilograms(line.amount, line.density, conversions) or 0.0


def coverage(
    calculation: Calculation, modules: Collection[str] = (), energy: Sequence[str] = PRIMARY_ENERGY
) -> Coverage:
    """The codes in `energy` add up to primary energy; failing them, delivered energy counts."""
    scope = Scope(calculation, modules)
    omissions = [item for item in calculation.omissions if item.module in scope.modules]
    primary = total(scope.result(item) for item in _indicators(calculation, energy))
    return _coverage(scope.inventory, omissions, primary)


def process_coverage(
    calculation: Calculation, omission: Omission, energy: Sequence[str] = PRIMARY_ENERGY
) -> Coverage:
    """Of the process that an omission stands in. A unit process's inputs are its own; the
    product's materials are inputs to any process of the stage that they are booked in."""
    process, stage = omission.process, Ledger(calculation).product_stage
    if not isinstance(process, UnitProcess):
        return coverage(
            calculation, stage if omission.module in stage else [omission.module], energy
        )
    scope = Scope(calculation, list(calculation.pack.modules))
    items = [item for item in scope.inventory if item.line.process is process]
    indicators = _indicators(calculation, energy)
    primary = total(item.value(indicator) for item in items for indicator in indicators)
    items += [Contribution(link.line) for link in calculation.links if link.line.process is process]
    return _coverage(
        items, [item for item in calculation.omissions if item.process is process], primary
    )


def _indicators(calculation: Calculation, codes: Sequence[str]) -> list[Indicator]:
    return [item for item in calculation.results.indicators if item.code in codes]


def _coverage(
    items: Sequence[Contribution], omissions: Sequence[Omission], primary: float | None
) -> Coverage:
    delivered = (
        item.line.amount.to("MJ")
        for item in items
        if item.line.role == "input" and item.line.amount.fits("MJ")
    )
    return Coverage(
        math.fsum(map(input_mass, items)),
        max(primary or 0.0, math.fsum(delivered)),
        tuple(item for item in omissions if item.flow.kind == "cut-off"),
    )


@dataclass(frozen=True)
class MassBalance:
    """In kg: for a unit process as it is typed, for manufacture per declared unit."""

    name: str
    record: Record
    inputs: float
    products: float
    waste: float
    emissions: float

    @property
    def outputs(self) -> float:
        return self.products + self.waste + self.emissions

    @property
    def gap(self) -> float:
        """What is unaccounted for, as a share of the larger side; negative if more comes out."""
        return (self.inputs - self.outputs) / (max(self.inputs, self.outputs) or 1)


def mass_balances(calculation: Calculation) -> list[MassBalance]:
    """Of manufacture, and of each unit process with materials and weighed products."""
    if calculation.variants:
        found = (each for item in calculation.variants for each in mass_balances(item.calculation))
        return list({(item.name, item.inputs, item.outputs): item for item in found}.values())
    declaration, stage = calculation.declaration, Ledger(calculation).product_stage
    balances = []
    if declaration.materials:
        listed = _mass(declaration.materials)
        weighed = declaration.product.mass.to("kg") if declaration.product.mass else listed
        packaging = _mass(declaration.packaging)
        content = (*declaration.materials, *declaration.packaging)
        lost = math.fsum(item.loss.of(item.mass).to("kg") for item in content if item.loss)
        made = [
            item
            for item in declaration.processes
            if not item.module or item.module.upper() in stage
        ]
        inputs, waste, emissions = (
            math.fsum(side) for side in zip((0, 0, 0), *map(_sides, made), strict=True)
        )
        inputs += listed + packaging + lost
        balances.append(
            MassBalance(
                "Manufacture",
                declaration.product,
                inputs,
                weighed + packaging,
                waste + lost,
                emissions,
            )
        )
    names = {id(link.process): link for link in calculation.links}
    for link in names.values():
        if isinstance(process := link.process, UnitProcess):
            outputs = [process.output] if process.output else process.products.values()
            products = total(measure(output, "mass") for output in outputs)
            inputs, waste, emissions = _sides(process)
            if products is not None and inputs:
                name = process.name or link.line.dataset.partition("/")[0]
                balances.append(MassBalance(name, process, inputs, products, waste, emissions))
    return balances


def _mass(items: Sequence[Material]) -> float:
    return math.fsum(item.mass.to("kg") for item in items)


def _sides(process: Activity) -> tuple[float, float, float]:
    def mass(item: Input) -> float:
        counts = item.kind not in ("fuel", "service", "water")
        return (counts and kilograms(item.amount, item.density, Conversions())) or 0.0

    omitted = [
        item.mass.to("kg") for item in process.excluded if item.mass and item.kind == "cut-off"
    ]
    released = [
        item.amount.to("kg") * (-1 if item.compartment == "resource" else 1)
        for item in process.emissions
        if item.amount.fits("kg") and not item.combustion
    ]
    waste = math.fsum(item.mass.to("kg") for item in process.waste)
    return math.fsum((*map(mass, process.inputs), *omitted)), waste, math.fsum(released)


@dataclass(frozen=True)
class BiogenicBalance:
    """Content in kg of carbon. Flows are from the results, in kg of carbon too: methane counts
    by its warming, so a release can exceed the uptake."""

    product: float
    packaging: float
    taken_up: float | None
    released: float | None


def biogenic_balance(calculation: Calculation) -> BiogenicBalance:
    def carbon(items: Sequence[Material]) -> float:
        return math.fsum(item.mass.to("kg") * item.biogenic_carbon.share for item in items)

    declaration, scope = calculation.declaration, Scope(calculation)
    flows: list[float | None] = [None]
    for indicator in _indicators(calculation, ["GWP-biogenic"])[:1]:
        items = [item for item in scope.contributions if not item.line.listed_only]
        calculated = {item.line.module for item in items}
        typed = [column for column in scope.columns if column.module not in calculated]
        flows = [item.value(indicator) for item in items]
        flows += [calculation.results.get(indicator, column) for column in typed]
    known = [flow / CO2_PER_CARBON for flow in flows if flow is not None]
    whole = len(known) == len(flows)
    return BiogenicBalance(
        carbon(declaration.materials),
        carbon(declaration.packaging),
        math.fsum(-flow for flow in known if flow < 0) if whole else None,
        math.fsum(flow for flow in known if flow > 0) if whole else None,
    )

"""The mass that goes into manufacture and into each unit process, against what comes out."""

import math
from dataclasses import dataclass

from epdgen.calculate.allocation import measure
from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conversion import kilograms
from epdgen.calculate.inference import nature_of, supplier_of
from epdgen.calculate.mass import listed_mass, source_mass
from epdgen.model.dataset import Conversions
from epdgen.model.inventory import Activity, Input, Process, UnitProcess
from epdgen.model.results import total
from epdgen.source.records import Record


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
    declaration, stage = calculation.declaration, bookings_of(calculation).product_stage
    balances = []
    if declaration.materials:
        listed = listed_mass(declaration.materials)
        weighed = source_mass(calculation) or 0.0
        packaging = listed_mass(declaration.packaging)
        content = (*declaration.materials, *declaration.packaging)
        lost = math.fsum(item.loss.of(item.mass).to("kg") for item in content if item.loss)
        in_product_stage = [
            item
            for item in declaration.processes
            if not item.module or item.module.upper() in stage
        ]
        inputs, waste, emissions = (
            math.fsum(side)
            for side in zip(
                (0, 0, 0), *(_sides(calculation, item) for item in in_product_stage), strict=True
            )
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
            inputs, waste, emissions = _sides(calculation, process)
            if products is not None and inputs:
                name = process.name or link.line.dataset.partition("/")[0]
                balances.append(MassBalance(name, process, inputs, products, waste, emissions))
    return balances


def _sides(calculation: Calculation, process: Activity) -> tuple[float, float, float]:
    def mass(item: Input) -> float:
        size = kilograms(item.amount, item.density, Conversions())
        # A plant's line is the work on the product, and has a balance of its own.
        works = (
            isinstance(process, Process)
            and not item.kind
            and isinstance(supplier_of(calculation, item), UnitProcess)
        )
        if not size or works or item.kind == "service":
            return 0.0
        return 0.0 if nature_of(calculation, item) in ("fuel", "water") else size

    omitted = [
        item.mass.to("kg") for item in process.excluded if item.mass and item.kind == "cut-off"
    ]
    released = [
        item.amount.to("kg") * (-1 if item.compartment == "resource" else 1)
        for item in process.emissions
        if item.amount.fits("kg") and not item.combustion
    ]
    if process.carbonation:
        released.append(-process.carbonation.to("kg"))
    waste = math.fsum(item.mass.to("kg") for item in process.waste)
    return math.fsum((*map(mass, process.inputs), *omitted)), waste, math.fsum(released)

"""What the inventory leaves out, against what it includes."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conversion import kilograms
from epdgen.calculate.inference import nature_by_name
from epdgen.calculate.ledger import Contribution, Omission
from epdgen.calculate.scope import Scope
from epdgen.model.dataset import Conversions
from epdgen.model.inventory import Input, UnitProcess
from epdgen.model.results import Indicator, total

PRIMARY_ENERGY = ("PERT", "PENRT")


@dataclass(frozen=True)
class Coverage:
    """Of the mass in kg and the energy in MJ: what is included, and what is cut off."""

    mass: float
    energy: float
    omissions: tuple[Omission, ...]

    def mass_share(self, *omissions: Omission) -> float:
        """Of those given, or of all omissions, in the whole input."""
        all_mass = self.mass + math.fsum(item.kilograms for item in self.omissions)
        return math.fsum(item.kilograms for item in omissions or self.omissions) / (all_mass or 1)

    def energy_share(self, *omissions: Omission) -> float:
        all_energy = self.energy + math.fsum(item.megajoules for item in self.omissions)
        return math.fsum(item.megajoules for item in omissions or self.omissions) / (
            all_energy or 1
        )

    def impact_share(self, *omissions: Omission) -> float:
        flows = {id(item.flow): item.flow for item in omissions or self.omissions}
        return math.fsum(flow.impact or 0.0 for flow in flows.values())


def input_mass(item: Contribution) -> float:
    """In kg. A process's water, tagged or not, and what has no mass do not count:
    they would dilute every share."""
    line = item.line
    if line.role not in ("content", "loss", "input"):
        return 0.0
    if getattr(line.record, "kind", "") in ("water", "service"):
        return 0.0
    if isinstance(line.record, Input):
        names = (item.dataset.name if item.dataset else "", line.record.name, line.dataset)
        if nature_by_name(line.amount, *names) == "water":
            return 0.0
    conversions = item.dataset.conversions if item.dataset else Conversions()
    return kilograms(line.amount, line.density, conversions) or 0.0


def coverage(
    calculation: Calculation, modules: Collection[str] = (), energy: Sequence[str] = PRIMARY_ENERGY
) -> Coverage:
    """The codes in `energy` add up to primary energy; failing them, delivered energy counts."""
    scope = Scope(calculation, modules)
    omissions = [item for item in calculation.omissions if item.module in scope.modules]
    indicators, results = _indicators(calculation, energy), calculation.results
    used = [total(results.get(item, column) for item in indicators) for column in scope.columns]
    # Energy that leaves with recovered material was put in all the same.
    primary = total(None if value is None else max(value, 0.0) for value in used)
    return _coverage(scope.inventory, omissions, primary)


def process_coverage(
    calculation: Calculation, omission: Omission, energy: Sequence[str] = PRIMARY_ENERGY
) -> Coverage:
    """Of the process that an omission stands in. A unit process's inputs are its own; the
    product's materials are inputs to any process of the stage that they are booked in."""
    process, stage = omission.process, bookings_of(calculation).product_stage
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

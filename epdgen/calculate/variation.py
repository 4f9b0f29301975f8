"""How far an average's members lie from what it declares."""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Literal

from epdgen.calculate.averages import weighted
from epdgen.calculate.calculation import CalculatedMember, Calculation
from epdgen.calculate.scope import modules_of, result_over
from epdgen.model.inventory import Material
from epdgen.model.results import Indicator

Grouping = Literal["member", "product", "plant", "manufacturer"]


@dataclass(frozen=True)
class Variation:
    declared: float
    lowest: float
    highest: float

    @property
    def deviation(self) -> float:
        """The largest distance from the declared result, as a share of it."""
        distance = max(abs(self.lowest - self.declared), abs(self.highest - self.declared))
        return _share(distance, self.declared)

    @property
    def spread(self) -> float:
        """From the lowest to the highest, as a share of the one nearer to zero."""
        return _share(self.highest - self.lowest, min(abs(self.lowest), abs(self.highest)))


def _share(part: float, reference: float) -> float:
    share = part / abs(reference) if reference else math.inf if part else 0.0
    return 0.0 if share < 1e-12 else share


def groups(calculation: Calculation, by: Grouping) -> dict[str, list[CalculatedMember]]:
    found: dict[str, list[CalculatedMember]] = {}
    for variant in calculation.variants:
        name = str(variant.member) if by == "member" else getattr(variant.member, by)
        found.setdefault(name, []).append(variant)
    return found


def variation(
    calculation: Calculation,
    indicator: Indicator,
    modules: Collection[str] = (),
    by: Grouping = "member",
) -> Variation | None:
    """Over the given modules, or all within the boundary. None where a result is missing.

    A product made in several plants counts as its own weighted average, and so does a plant.
    With one product or plant, nothing varies.
    """
    pack, grouped = calculation.pack, groups(calculation, by)
    modules = modules_of(pack, modules)
    results = calculation.averaged if grouped else calculation.results
    declared = result_over(pack, results, indicator, modules)
    if declared is None or len(grouped) < 2:
        return None if declared is None else Variation(declared, declared, declared)
    values = []
    for variants in grouped.values():
        production = math.fsum(item.production for item in variants)
        weights = [
            item.production / production if production else 1 / len(variants) for item in variants
        ]
        by_member = [
            result_over(pack, item.calculation.results, indicator, modules) for item in variants
        ]
        if (value := weighted(by_member, weights)) is None:
            return None
        values.append(value)
    return Variation(declared, min(values), max(values))


def content_range(
    calculation: Calculation, part: Callable[[Material], float], *, packaging: bool = False
) -> tuple[float, float]:
    """The lowest and highest share by mass among the members; `part` is the share of an item."""
    shares = []
    for member in calculation.members:
        items: Sequence[Material] = (
            member.declaration.packaging if packaging else member.declaration.materials
        )
        all_mass = math.fsum(item.mass.to("kg") for item in items)
        shares.append(
            math.fsum(item.mass.to("kg") * part(item) for item in items) / (all_mass or 1)
        )
    return min(shares), max(shares)

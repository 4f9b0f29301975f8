"""Warnings of unit slips. docs/calculation.md says how the limits fare on real data."""

import math
from collections.abc import Iterator

from epdgen.calculate.booking import Bookings
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import Place
from epdgen.model.results import Indicator, total
from epdgen.source.numbers import BadValueError, parse_number
from epdgen.source.units import parse_quantity

# The most that one MJ of primary energy brings about, by the indicator's unit or code. Each lies
# several times above cement, lime or whichever real product comes closest.
_MOST_PER_MEGAJOULE = {
    "kg CO2 eq": 1.0,
    "kg SO2 eq": 0.02,
    "mol H+ eq": 0.03,
    "kg PO4 eq": 0.005,
    "kg C2H4 eq": 0.005,
    "kg NMVOC eq": 0.02,
    "ADPF": 3.0,
    "FW": 0.05,
}


def product_mass(calculation: Calculation) -> float | None:
    """In kg: as weighed, by the declared unit and the technical data, or as listed."""
    declaration, unit = calculation.declaration, calculation.unit.amount
    if declaration.product.mass:
        return declaration.product.mass.to("kg") * calculation.portion
    if unit and unit.fits("kg"):
        return unit.to("kg")
    if declaration.materials:
        return math.fsum(item.mass.to("kg") for item in declaration.materials)
    for per in (name for name in ("m3", "m2", "m") if unit and unit.fits(name)):
        for item in declaration.product.properties:
            try:
                return parse_quantity(item.value, f"kg/{per}").base * (unit.base if unit else 0)
            except BadValueError:
                continue
    return None


def _product_stage(case: Case) -> tuple[Scope, list[Indicator], float | None]:
    """With the indicators of primary energy, and their sum."""
    scope = Scope(case.calculation, Bookings(case.calculation).product_stage)
    kinds = [item for item in case.results.indicators if item.code in ("PENRT", "PERT")]
    return scope, kinds, total(map(scope.result, kinds)) if len(kinds) == 2 else None


def _culprit(case: Case, scope: Scope, indicator: Indicator) -> tuple[Place, str]:
    """The line or typed result that weighs most."""
    sizes = [
        (
            abs(item.value(indicator) or 0),
            item.line.record.at(),
            f"`{item.line.name}`, {item.line.amount}",
        )
        for item in scope.contributions
    ]
    typed = (case.calculation.typed.get((indicator, column)) for column in scope.columns)
    sizes += [(abs(cell.value or 0), cell.place, "") for cell in typed if cell]
    _, place, name = max(sizes, default=(0, case.declaration.at(), ""))
    return place, f" The largest part is {name}." if name else ""


@rule(
    "implausible-for-mass",
    needs="sound results",
    reads=("declared_unit", "product.mass"),
    numeric=True,
    waivable=True,
)
def implausible_for_mass(case: Case) -> Iterator[Problem]:
    """Making 1 kg takes between `least_energy` and `most_energy` MJ of primary energy, and causes
    at most `most_warming` kg CO2 eq either way. Beyond that, a unit has probably slipped."""
    mass, (scope, kinds, energy) = product_mass(case.calculation), _product_stage(case)
    if not mass:
        return
    least, most, warmest = (
        case.options.value(key, parse_number)
        for key in ("least_energy", "most_energy", "most_warming")
    )
    found = [
        (indicator, f"causes {value / mass:.3g} kg CO2 eq", f"more than {warmest:g}")
        for indicator in case.results.indicators
        if indicator.unit == "kg CO2 eq"
        and abs(value := scope.result(indicator) or 0) > warmest * mass
    ]
    if energy and not least <= energy / mass <= most:
        limit = f"more than {most:g}" if energy / mass > most else f"less than {least:g}"
        found.append(
            (
                max(kinds, key=lambda item: scope.result(item) or 0),
                f"takes {energy / mass:.3g} MJ of primary energy",
                limit,
            )
        )
    for indicator, size, limit in found[:1]:
        place, largest = _culprit(case, scope, indicator)
        yield Problem(
            place,
            f"Making the product {size} for each of its {mass:.4g} kg; "
            f"few products come to {limit}.{largest}",
            "Look for a slip between g, kg and t, or kWh and MWh, here or in the declared unit.",
        )


@rule("implausible-for-energy", needs="sound results", numeric=True, waivable=True)
def implausible_for_energy(case: Case) -> Iterator[Problem]:
    """No result of making the product is far beyond what its own primary energy makes possible,
    unless a direct emission accounts for it."""
    scope, _, energy = _product_stage(case)
    if not (energy and energy > 0):
        return
    emissions = [item for item in scope.contributions if item.line.role == "emission"]
    for indicator in case.results.indicators:
        limit = _MOST_PER_MEGAJOULE.get(indicator.code) or _MOST_PER_MEGAJOULE.get(indicator.unit)
        if not limit:
            continue
        direct = math.fsum(item.value(indicator) or 0 for item in emissions)
        value = (scope.result(indicator) or 0) - direct
        if abs(value) > limit * energy:
            place, largest = _culprit(case, scope, indicator)
            yield Problem(
                place,
                f"{indicator.code} of making the product is {value / energy:.3g} {indicator.unit} "
                f"for each MJ of primary energy; "
                f"few products come to more than {limit:g}.{largest}",
                "Look for a slip between g and kg, litres and m3, MJ and GJ, or for swapped rows.",
            )
            return

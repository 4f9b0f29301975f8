"""What one declared unit weighs. All masses are in kg."""

import math
import re
from collections.abc import Iterable

from epdgen.calculate.calculation import Calculation, remembered
from epdgen.findings import Finding, InputError
from epdgen.model.inventory import MAIN, PRODUCT_MASS, Input, Material
from epdgen.source.numbers import BadValueError
from epdgen.source.units import Quantity, parse_quantity

CO2_PER_CARBON = 44 / 12
# Loads and emissions come in the same units.
_WEIGHT = re.compile(r"densit|grammage|dichte|gewicht|weight|mass|poids", re.IGNORECASE)


def product_mass(calculation: Calculation) -> float | None:
    """Of one declared unit without packaging: as weighed, as listed, or by the technical data."""
    if mass := source_mass(calculation):
        return mass * calculation.portion
    return mass_by_properties(calculation)


def packaging_mass(calculation: Calculation) -> float:
    """Of one declared unit."""
    return listed_mass(calculation.declaration.packaging) * calculation.portion


def source_mass(calculation: Calculation) -> float | None:
    """Of the product that the source describes, of which a declared unit may be a portion."""
    return weighed_mass(calculation) or listed_mass(calculation.declaration.materials) or None


def weighed_mass(calculation: Calculation) -> float | None:
    """Of that product, as `product.mass` or a declared unit of mass gives it."""
    weighed, unit = calculation.declaration.product.mass, calculation.unit.amount
    if weighed:
        return weighed.to("kg")
    return unit.to("kg") / calculation.portion if unit and unit.fits("kg") else None


def mass_by_properties(calculation: Calculation) -> float | None:
    """From a density or a grammage among the technical data."""
    unit = calculation.unit.amount
    per = next((name for name in ("m3", "m2", "m") if unit and unit.fits(name)), "")
    properties = calculation.declaration.product.properties if per else ()
    for item in (item for item in properties if _WEIGHT.search(item.name)):
        try:
            return parse_quantity(item.value, f"kg/{per}").base * (unit.base if unit else 0)
        except BadValueError:
            continue
    return None


def with_product_mass(calculation: Calculation) -> Calculation:
    """With the product's mass in place of each amount that is typed as `product mass`."""
    declaration = calculation.declaration
    inputs = [item for each in declaration.processes for item in (*each.inputs, *each.avoided)]
    if not (asking := [item for item in inputs if item.amount == PRODUCT_MASS]):
        return calculation
    if not (mass := source_mass(calculation) or mass_by_properties(calculation)):
        message, remedy = "The product's mass is not known.", "Give `product.mass`."
        raise InputError(Finding(asking[0].at("amount"), "required", message, remedy))

    def filled(items: tuple[Input, ...]) -> tuple[Input, ...]:
        amount = Quantity.of(mass, "kg")
        return tuple(
            item.but(amount=amount) if item.amount == PRODUCT_MASS else item for item in items
        )

    processes = (
        item.but(inputs=filled(item.inputs), avoided=filled(item.avoided))
        for item in declaration.processes
    )
    return calculation.but(declaration=declaration.but(processes=tuple(processes)))


def listed_mass(items: Iterable[Material]) -> float:
    return math.fsum(item.mass.to("kg") for item in items)


def carbon_mass(items: Iterable[Material]) -> float:
    """The biogenic carbon that they state."""
    return math.fsum(item.mass.to("kg") * item.biogenic_carbon.share for item in items)


@remembered
def component_masses(calculation: Calculation) -> dict[str, float]:
    """By component, with what was weighed but not listed. That part is carried and disposed of
    like the rest. It belongs to the components that were not weighed themselves."""
    declaration = calculation.declaration
    masses: dict[str, float] = {}
    for item in declaration.materials:
        masses[item.component] = masses.get(item.component, 0.0) + item.mass.to("kg")
    weighed = {item.id: item.mass.to("kg") for item in declaration.components if item.mass}
    masses = {key: _at_least(mass, weighed.get(key, 0.0)) for key, mass in masses.items()}
    known = math.fsum(masses.values())
    rest = _at_least(known, weighed_mass(calculation) or 0.0) - known
    takers = {key: mass for key, mass in masses.items() if mass and key not in weighed}
    takers = takers or {key: mass for key, mass in masses.items() if mass} or {MAIN: 1.0}
    for key, size in takers.items() if rest else ():
        masses[key] = masses.get(key, 0.0) + rest * size / math.fsum(takers.values())
    return masses


def listed_shares(calculation: Calculation) -> dict[str, float]:
    """By component, the share of its mass that its materials account for."""
    materials = calculation.declaration.materials
    return {
        key: _share(listed_mass(item for item in materials if item.component == key), mass)
        for key, mass in component_masses(calculation).items()
    }


def _at_least(listed: float, weighed: float) -> float:
    return weighed if weighed > listed * (1 + 1e-9) else listed


def _share(listed: float, mass: float) -> float:
    return listed / mass if 0 < listed < mass * (1 - 1e-9) else 1.0

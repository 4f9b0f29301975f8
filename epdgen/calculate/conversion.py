"""An amount as a multiple of a reference amount, through mass where their dimensions differ."""

from epdgen.model.dataset import Conversions
from epdgen.source.numbers import BadValueError
from epdgen.source.units import Quantity

MASS_PER = {
    "kg": "",
    "m3": "density",
    "m2": "mass_per_area",
    "m": "mass_per_length",
    "piece": "mass_per_piece",
}


def multiple(
    amount: Quantity,
    density: Quantity | None,
    per: Quantity,
    conversions: Conversions,
    name: str,
    remedy: str,
) -> float:
    """`remedy` says how to state a missing conversion, whose key replaces its `KEY`."""
    if amount.dimension == per.dimension:
        return amount.base / per.base
    message = f"{amount} cannot be converted: `{name}` is per {per}."
    sides = [
        (side, key) for side in (amount, per) for unit, key in MASS_PER.items() if side.fits(unit)
    ]
    if len(sides) < 2:
        raise BadValueError(message, f"Give the amount in a unit like {per.unit}.", "unit")
    masses = []
    for quantity, key in sides:
        ratio = Quantity.of(1, "kg")
        if key:
            ratio = (key == "density" and density) or getattr(conversions, key)
        if not (ratio and ratio.value):
            here = "Give the `density` here, like 1200 kg/m3."
            raise BadValueError(
                message, here if key == "density" else remedy.replace("KEY", key), "unit"
            )
        masses.append(quantity.base * ratio.base)
    return masses[0] / masses[1]


def conversions_of(amount: Quantity, mass: Quantity | None) -> Conversions:
    """From what an amount weighs."""
    for unit, key in MASS_PER.items():
        if key and mass and amount.value and amount.fits(unit):
            ratio = mass.to("kg") / amount.to(unit)
            stated = {key: Quantity.of(ratio, "kg" if unit == "piece" else f"kg/{unit}")}
            return Conversions(**stated)  # type: ignore[arg-type]
    return Conversions()


def kilograms(amount: Quantity, density: Quantity | None, conversions: Conversions) -> float | None:
    if amount.fits("kg"):
        return amount.base
    if not any(map(amount.fits, MASS_PER)):
        return None
    try:
        return multiple(amount, density, Quantity.of(1, "kg"), conversions, "", "")
    except BadValueError:
        return None

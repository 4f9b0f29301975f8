"""A unit process's products, each with its share of the burdens."""

import math
from dataclasses import dataclass

from epdgen.findings import Finding, InputError, listed
from epdgen.model.inventory import Output, UnitProcess
from epdgen.model.results import total
from epdgen.source.units import Quantity

_UNITS = {"mass": "kg", "count": "piece", "area": "m2", "volume": "m3", "energy": "MJ"}
# A share typed to a tenth of a percent agrees with the derived one.
_TYPED_SHARE = 0.0005 + 1e-12


@dataclass(frozen=True)
class ProcessProduct:
    id: str  # as a line names it
    process_id: str
    process: UnitProcess
    output: Output
    share: float
    mass_share: float | None  # None where a product's mass is not known


def products_of(name: str, process: UnitProcess) -> list[ProcessProduct]:
    if bool(process.output) == bool(process.products):
        message = f"`{name}` needs either one `output` or several `products`."
        raise InputError(Finding(process.at(), "unit-process", message, "Say what it makes."))
    outputs = {f"{name}/{key}": item for key, item in process.products.items()}
    outputs |= {name: process.output} if process.output else {}
    for key, output in outputs.items():
        if not output.amount.value:
            message = f"The process makes none of `{key}`, so nothing can be per unit of it."
            raise InputError(Finding(output.at("amount"), "unit-process", message))
    shares = _shares(name, process, outputs)
    by_mass = _mass_shares(outputs) if len(outputs) > 1 else shares
    return [
        ProcessProduct(key, name, process, item, shares[key], by_mass.get(key))
        for key, item in outputs.items()
    ]


def lacks_masses(process: UnitProcess) -> bool:
    """Whether it has several products, of which some are not energy and have no mass."""
    products = process.products.values()
    unweighed = any(not (measure(item, "mass") or item.amount.fits("MJ")) for item in products)
    return len(products) > 1 and unweighed


def _mass_shares(outputs: dict[str, Output]) -> dict[str, float]:
    """Energy that is sold weighs nothing."""
    masses = {
        key: measure(item, "mass") or (0.0 if item.amount.fits("MJ") else None)
        for key, item in outputs.items()
    }
    mass = total(masses.values())
    return {key: (size or 0.0) / mass for key, size in masses.items()} if mass else {}


def measure(output: Output, basis: str) -> float | None:
    """The product's total mass, count, area, volume, energy, value or share."""
    stated: Quantity | float | None = getattr(output, basis)
    if basis in _UNITS and output.amount.fits(_UNITS[basis]):
        stated = output.amount
    return stated.to(_UNITS[basis]) if isinstance(stated, Quantity) else stated


def _shares(name: str, process: UnitProcess, outputs: dict[str, Output]) -> dict[str, float]:
    basis = process.allocation
    if basis is None and any(item.share is not None for item in outputs.values()):
        basis = "share"
    if basis is None and len(outputs) == 1:
        return dict.fromkeys(outputs, 1.0)
    if basis is None:
        message = f"`{name}` has several products, and no `allocation`."
        remedy = "Divide it by mass, count, area, volume, energy or value, or give each a `share`."
        raise InputError(Finding(process.at("products"), "allocation", message, remedy))
    sizes = {}
    for key, output in outputs.items():
        size = measure(output, basis)
        if size is None or size < 0:
            message = f"`{name}` is divided by {basis}, and `{key}` has no usable `{basis}`."
            raise InputError(Finding(output.at(basis), "allocation", message, "Give it one."))
        sizes[key] = size
    added = math.fsum(sizes.values())
    place = process.at("products" if process.products else "output")
    if basis == "share" and abs(added - 1) > 1e-6:
        parts = listed(f"{size * 100:.6g}%" for size in sizes.values())
        message = f"The shares of `{name}` ({parts}) add up to {added * 100:.6g}%."
        remedy = "Make them 100%, with every product of the process listed."
        related = tuple(item.at("share") for item in outputs.values())
        raise InputError(Finding(place, "allocation", message, remedy, related=related))
    if not added:
        raise InputError(Finding(place, "allocation", f"The products of `{name}` have no {basis}."))
    for key, output in outputs.items():
        if output.share is not None and abs(output.share - sizes[key] / added) > _TYPED_SHARE:
            message = (
                f"`{key}` has a share of {output.share * 100:.6g}%, "
                f"but by {basis} it is {sizes[key] / added * 100:.4g}%."
            )
            raise InputError(Finding(output.at("share"), "allocation", message, "Leave it out."))
    return {key: size / added for key, size in sizes.items()}

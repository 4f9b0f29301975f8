"""What the product flow of an export says of the declared unit: its amounts and technical data."""

import re
from collections.abc import Iterator

from epdgen.exchange.conversions import conversion_named, factors_to_mass, measure
from epdgen.exchange.ilcd import identifiers
from epdgen.exchange.ilcd.identifiers import FlowProperty
from epdgen.exchange.ilcd.xml import Xml, branch, element, leaf
from epdgen.exchange.record import ExchangedEpd, quantity
from epdgen.source.units import split_quantity

_TO_ONE_KILOGRAM = "conversion factor to 1 kg"
# Databases know a property by its exact name and unit. These are the ones that give no mass.
_NAMED = {
    "bulk density": ("bulk density", "kg/m3"),
    "layer thickness": ("layer thickness", "m"),
    "productiveness": ("productiveness", "m2"),
    "coverage": ("productiveness", "m2"),
}


def reference_property(record: ExchangedEpd) -> tuple[FlowProperty, float] | None:
    """The declared unit, in the unit that the format has for it."""
    amount = quantity(record.amount)
    for item in identifiers.REFERENCE_PROPERTIES:
        if amount and amount.fits(item.unit):
            return item, _rounded(amount.to(item.unit))
    return None


def flow_properties(record: ExchangedEpd) -> Iterator[tuple[int, FlowProperty, float]]:
    """With their ids. That of the declared unit is 0."""
    if declared := reference_property(record):
        yield 0, *declared
    others = (
        (identifiers.MASS, record.mass),
        (identifiers.CARBON, record.carbon),
        (identifiers.PACKAGING_CARBON, record.packaging_carbon),
    )
    for at, (item, text) in enumerate(others, 1):
        if not (declared and declared[0] is item) and (mass := quantity(text, "kg")):
            yield at, item, _rounded(mass.to("kg"))


def material(record: ExchangedEpd) -> Xml:
    """The technical data, in MatML."""
    values, details = [], []
    for at, (name, text) in enumerate(_technical_data(record).items(), 1):
        number, unit = split_quantity(text)
        numeric = re.fullmatch(r"-?[0-9.]+([eE][+-]?[0-9]+)?", number := number.strip())
        value, unit = (number, re.sub(r"(?<=m)([23])\b", r"^\1", unit)) if numeric else (text, "")
        unit = "-" if name == _TO_ONE_KILOGRAM else unit
        data = leaf("Data", value, {"format": "float" if numeric else "string"})
        values.append(branch("PropertyData", data, attributes={"property": f"pr{at}"}))
        units = branch("Units", branch("Unit", leaf("Name", unit)), attributes={"name": unit})
        details.append(
            branch(
                "PropertyDetails",
                leaf("Name", name),
                units if unit else element("Unitless"),
                attributes={"id": f"pr{at}"},
            )
        )
    if not values:
        return None
    return branch(
        "MatML_Doc",
        branch("Material", branch("BulkDetails", leaf("Name", record.name), *values)),
        branch("Metadata", *details),
        attributes={"xmlns": "http://www.matml.org/"},
    )


def _technical_data(record: ExchangedEpd) -> dict[str, str]:
    data = {
        conversion.names[0]: f"{_rounded(factor.to(conversion.unit))!r} {conversion.unit}"
        for conversion, factor in factors_to_mass(record).items()
    }
    declared, mass = reference_property(record), quantity(record.mass, "kg")
    if declared and mass and mass.value:
        # The declared amount, divided by this factor, is its mass.
        data[_TO_ONE_KILOGRAM] = f"{_rounded(declared[1] / mass.to('kg'))!r}"
    for name, text in record.properties.items():
        standard, unit = _NAMED.get(name.lower(), ("", ""))
        if standard and (value := quantity(text, unit)):
            data[standard] = f"{_rounded(value.to(unit))!r} {unit}"
        elif name.lower() == _TO_ONE_KILOGRAM:
            data.setdefault(_TO_ONE_KILOGRAM, text)
        elif not ((conversion := conversion_named(name)) and measure(text, conversion)):
            data.setdefault(name, text)
    return data


def _rounded(value: float) -> float:
    """Without the binary noise of a conversion."""
    return float(f"{value:.15g}")

"""The amounts and technical data of an exported product flow."""

import re
from collections.abc import Iterator

from epdgen.exchange.ilcd import identifiers
from epdgen.exchange.ilcd.identifiers import FlowProperty
from epdgen.exchange.record import Record, quantity
from epdgen.exchange.writing import branch, escape, leaf
from epdgen.source.units import split_quantity


def flow_properties(record: Record) -> Iterator[tuple[int, FlowProperty, float]]:
    amount = quantity(record.amount)
    fitting = (
        item for item in identifiers.REFERENCE_PROPERTIES if amount and amount.fits(item.unit)
    )
    reference = next(fitting, None)
    if amount and reference:
        yield 0, reference, float(f"{amount.to(reference.unit):.15g}")
    others = (
        (identifiers.MASS, record.mass),
        (identifiers.CARBON, record.carbon),
        (identifiers.PACKAGING_CARBON, record.packaging_carbon),
    )
    for at, (item, text) in enumerate(others, 1):
        if item is not reference and (mass := quantity(text, "kg")):
            yield at, item, float(f"{mass.to('kg'):.15g}")


def material(record: Record) -> str:
    """The product's technical data, in MatML."""
    values, details = [], []
    for at, (name, text) in enumerate(record.properties.items(), 1):
        number, unit = split_quantity(text)
        numeric = re.fullmatch(r"-?[0-9.]+([eE][+-]?[0-9]+)?", number := number.strip())
        value, unit = (number, re.sub(r"(?<=m)([23])\b", r"^\1", unit)) if numeric else (text, "")
        data = leaf("Data", value, f'format="{"float" if numeric else "string"}"')
        values.append(branch("PropertyData", data, attributes=f'property="pr{at}"'))
        units = branch(
            "Units", branch("Unit", leaf("Name", unit)), attributes=f'name="{escape(unit)}"'
        )
        details.append(
            branch(
                "PropertyDetails",
                leaf("Name", name),
                units or "<Unitless/>\n",
                attributes=f'id="pr{at}"',
            )
        )
    if not values:
        return ""
    material = branch("Material", branch("BulkDetails", leaf("Name", record.name), *values))
    return branch(
        "MatML_Doc",
        material,
        branch("Metadata", *details),
        attributes='xmlns="http://www.matml.org/"',
    )

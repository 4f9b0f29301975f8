"""The technical data that turn an area, a volume, a length or a piece into a mass."""

import re
from typing import NamedTuple

from epdgen.exchange.record import ExchangedEpd, amount_text, quantity
from epdgen.source.units import Quantity


class Conversion(NamedTuple):
    key: str  # in a dataset
    per: str
    unit: str
    names: tuple[str, ...]  # in lower case; ILCD+EPD's is the first


CONVERSIONS = (
    Conversion("density", "m3", "kg/m3", ("gross density", "density", "rohdichte")),
    Conversion("mass_per_area", "m2", "kg/m2", ("grammage", "mass per area", "flächengewicht")),
    Conversion(
        "mass_per_length", "m", "kg/m", ("linear density", "mass per length", "längengewicht")
    ),
    Conversion(
        "mass_per_piece",
        "piece",
        "kg",
        ("weight per piece", "weight per unit", "mass per piece", "stückgewicht"),
    ),
)
_BRACKETS = re.compile(r"([^(\[]*)[(\[](.*)[)\]]")


def conversion_named(name: str) -> Conversion | None:
    return next((item for item in CONVERSIONS if name.lower() in item.names), None)


def add_property(record: ExchangedEpd, name: str, value: str, unit: str) -> None:
    """Some tools put the unit into the name, and that whole name where the unit belongs."""
    if (parts := _BRACKETS.fullmatch(name)) and quantity(amount_text("1", parts[2])):
        unit = parts[2] if unit in ("", "-", name) else unit
        name = parts[1].strip() or name
    if (parts := _BRACKETS.fullmatch(unit)) and parts[1].strip().lower() in ("", name.lower()):
        unit = parts[2]
    if not (name and value):
        return
    label, text = name[:1].upper() + name[1:], amount_text(value, "" if unit == "-" else unit)
    if record.properties.setdefault(label, text) != text:
        record.left_out.append(f"a second {name}, {text}")
    elif (conversion := conversion_named(name)) and not measure(text, conversion):
        message = f"`{name}` is {text}, not in {conversion.unit}, so it gives no mass."
        record.warn("unit", message, "Look it up in the original.")


def measure(text: str, conversion: Conversion) -> Quantity | None:
    found = quantity(re.sub(r"(?i)/(Stk\.?|pcs\.?|piece|item)$", "", text), conversion.unit)
    return found if found and found.value else None


def factors_to_mass(record: ExchangedEpd) -> dict[Conversion, Quantity]:
    """The declared unit's own mass is surer than a property, which may be that of one layer."""
    found: dict[Conversion, Quantity] = {}
    for name, text in record.properties.items():
        if (conversion := conversion_named(name)) and (factor := measure(text, conversion)):
            found.setdefault(conversion, factor)
    amount, mass = quantity(record.amount), quantity(record.mass, "kg")
    for conversion in CONVERSIONS:
        if amount and amount.value and mass and mass.value and amount.fits(conversion.per):
            ratio = mass.to("kg") / amount.to(conversion.per)
            found[conversion] = Quantity.of(float(f"{ratio:.12g}"), conversion.unit)
    return found


def derived_mass(record: ExchangedEpd) -> str:
    """Of a foreign file's declared unit, where it states only a density or the like."""
    amount = quantity(record.amount)
    for conversion, factor in factors_to_mass(record).items():
        if amount and amount.value and amount.fits(conversion.per):
            return f"{amount.to(conversion.per) * factor.to(conversion.unit):.12g} kg"
    return ""

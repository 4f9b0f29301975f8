from collections.abc import Iterator
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.model.declaration import Declaration, Details
from epdgen.model.inventory import Input, Process
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_number
from epdgen.source.units import Quantity


@formula("other-element-modules", "prepare")
def other_element_modules(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Each component of the kind `other` gets its own B and C module, numbered from 6 and booked
    like a filter's."""
    pack = calculation.pack
    modules, bookings = dict(pack.modules), list(pack.booking)
    others = (item for item in calculation.declaration.components if item.kind == "other")
    for number, element in enumerate(others, 6):
        for letter, name in (("B", element.name), ("C", f"{element.name} disposal")):
            code = f"{letter}{number}"
            modules[code] = replace(pack.modules[f"{letter}2"], name=name)
            bookings += [
                replace(booking, component=f"#{element.id}", module=code)
                for booking in pack.booking
                if booking.module == f"{letter}2"
            ]
    ordered = sorted(modules.items(), key=lambda item: (item[0][0], len(item[0]), item[0]))
    yield replace(pack, modules=dict(ordered), booking=tuple(bookings))


@formula("respirator-charging", "prepare")
def charging(calculation: Calculation, options: Options) -> Iterator[Change]:
    """B4 holds the energy of one full charge of a rechargeable battery."""
    if given := calculation.declaration.details["charging"]:
        yield _with_energy(calculation, "Charging", "B4", given, given["energy"])


@formula("respirator-compressor", "prepare")
def compressor(calculation: Calculation, options: Options) -> Iterator[Change]:
    """B5 holds the energy of an external compressor for `hours`."""
    if given := calculation.declaration.details["compressor"]:
        energy = given["power"].to("kW") * options.value("hours", parse_number)
        yield _with_energy(calculation, "Compressor", "B5", given, Quantity.of(energy, "kWh"))


def _with_energy(
    calculation: Calculation, name: str, module: str, given: Details, energy: Quantity
) -> Declaration:
    supply = Input(
        dataset=given["dataset"], amount=energy, electricity=given["electricity"], node=given.node
    )
    process = Process(name=name, module=module, inputs=(supply,), node=given.node)
    declaration = calculation.declaration
    return replace(declaration, processes=(*declaration.processes, process))


@formula("respirator-grouping", "results")
def grouping(calculation: Calculation, options: Options) -> Iterator[Change]:
    """What the cover and the notices say of an average, and of an estimated share of data."""
    declaration = calculation.declaration
    facts: dict[str, object] = {}
    members = declaration.average.members if declaration.average else ()
    products = tuple(dict.fromkeys(item.product for item in members if item.product))
    facts["manufacturers"] = tuple(
        dict.fromkeys(item.manufacturer for item in members if item.manufacturer)
    )
    if declaration.average and len(products) > 1:
        method = declaration.average.method
        several = len({item.product for item in members if item.representative}) > 1
        facts["products"] = products
        facts["grouping"] = "representatives" if method == "representative" and several else method
    if stated := declaration.details["specific_share"]:
        facts["unproven_share"] = bool(stated["estimated"] and stated["share"] > 0.6)
    yield facts | {"number": 1234.56}

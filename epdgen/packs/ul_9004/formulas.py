"""From one unit of hardware to a door over the life of its building."""

import math
from collections.abc import Callable, Mapping
from dataclasses import fields, replace
from typing import Any

from epdgen.calculate.booking import repeat
from epdgen.calculate.calculation import Calculation, Line
from epdgen.calculate.formulas import formula
from epdgen.calculate.scope import modules_of
from epdgen.calculate.typed import typed_columns
from epdgen.findings import listed
from epdgen.model.inventory import Loss, Packaging, Waste
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_number
from epdgen.source.records import Record
from epdgen.source.units import Quantity, parse_quantity

# What a replacement goes through again.
REPLACED = ("product", "construction", "end-of-life")
_LIFE = ("details.cycles", "details.cycles_per_year", "details.last_product")


@formula("hardware-conversions", "prepare")
def conversions(calculation: Calculation, options: Options) -> None:
    """The source's amounts in US units are converted by the factors given, one option a unit."""
    table = [(Quantity.of(1, unit), options.value(unit, parse_quantity)) for unit in options.nodes]

    def convert(quantity: Quantity) -> Quantity:
        for unit, size in table:
            if unit.dimension == quantity.dimension and math.isclose(unit.scale, quantity.scale):
                return size.times(quantity.value)
        return quantity

    calculation.declaration = _with_amounts(calculation.declaration, convert)


def _with_amounts(value: Any, change: Callable[[Quantity], Quantity]) -> Any:
    match value:
        case Quantity():
            return change(value)
        case tuple():
            return tuple(_with_amounts(item, change) for item in value)
        case Mapping():
            return {key: _with_amounts(item, change) for key, item in value.items()}
        case Record():
            own = {item.name: getattr(value, item.name) for item in fields(value) if item.compare}
            return replace(value, **_with_amounts(own, change))
    return value


@formula(
    "hardware-units",
    "prepare",
    reads=("details.epd_type", "details.sub_category", "details.units"),
)
def units_per_opening(calculation: Calculation, options: Options) -> None:
    """An opening takes `details.units`, or else three units in the sub-categories under `three`
    and one in all others but those under `untypical`."""
    details = calculation.declaration.details
    category = details["sub_category"]
    typical = 3 if category in options.words("three") else 1
    if details["units"] is not None:
        calculation.facts.setdefault("units", details["units"])
    elif category and category not in options.words("untypical"):
        calculation.facts.setdefault("units", typical)
    if details["units"] is not None and details["units"] < 1:
        message = "Less than one unit cannot perform the function."
        calculation.report(details.at("units"), "hardware-units", message, "Give 1 or more.")


@formula("hardware-service-life", "prepare", reads=_LIFE)
def service_life(calculation: Calculation, options: Options) -> None:
    """The service life is the grade's cycles over the cycles a year; in an average, weighted by
    production. The building's `years` over it, rounded up, is the number of products in turn, or
    with `details.last_product: pro-rata` that fraction itself. It is never below one."""
    facts, details = calculation.facts, calculation.declaration.details
    if "service_life" in facts:  # a member of an average, which was given that of the whole
        return
    sources = [(item.calculation, item.production) for item in calculation.variants]
    lives = [(_own_life(own), share) for own, share in sources or [(calculation, 1.0)]]
    if not all(life for life, _ in lives):
        return
    life = math.fsum(life * share for life, share in lives)
    years = options.value("years", parse_number)
    products = max(1.0, round(years / life, 9))
    if details["last_product"] != "pro-rata":
        products = math.ceil(products)
    facts |= {"service_life": life, "building_life": years, "products": products}
    facts["replacements"] = products - 1
    if "units" in facts:
        facts["reference_units"] = facts["units"] * products
    for variant in calculation.variants:
        variant.calculation.facts |= facts
    if details["service_life"] is None:  # exchange formats read it there
        values = {**details.values, "service_life": Quantity.of(life, "year")}
        filled = replace(details, values=values)
        calculation.declaration = replace(calculation.declaration, details=filled)


def _own_life(calculation: Calculation) -> float:
    """Zero, with a finding, where it cannot be told."""
    details = calculation.declaration.details
    for key in ("cycles", "cycles_per_year"):
        if (details[key] or 0) <= 0:
            message = f"The service life needs `details.{key}` above zero."
            calculation.report(details.at(key), "hardware-service-life", message)
            return 0.0
    if details["cycles"] < details["cycles_per_year"]:
        message, remedy = "The product would not last one year.", "Are the two numbers swapped?"
        calculation.report(
            details.at("cycles"), "hardware-service-life", message, remedy, "warning"
        )
    return float(details["cycles"] / details["cycles_per_year"])


@formula("hardware-functional-unit", "prepare")
def functional_unit(calculation: Calculation, options: Options) -> None:
    """Results are per `details.functional_unit`, which stands for the units of one opening."""
    declaration, pack = calculation.declaration, calculation.pack
    units = calculation.portion = max(1, calculation.facts.get("units", 1))
    stated, fixed = (
        replace(_with_amounts(unit, lambda amount: amount.times(units)), description=description)
        for unit, description in (
            (declaration.declared_unit, ""),
            (pack.declared_unit, declaration.details["functional_unit"] or ""),
        )
    )
    calculation.declaration = replace(declaration, declared_unit=stated)
    calculation.pack = replace(pack, declared_unit=fixed)


@formula("hardware-opening", "lines")
def opening(calculation: Calculation, options: Options) -> None:
    """The inventory, which is of one unit, is multiplied by the units that one opening takes.
    Typed results are not: they are per functional unit already."""
    _multiply(calculation, dict.fromkeys(calculation.pack.modules, calculation.portion))


def _multiply(calculation: Calculation, times: Mapping[str, float]) -> None:
    calculation.lines = [line.times(times.get(line.module, 1)) for line in calculation.lines]
    calculation.omissions = [
        replace(item, scale=item.scale * times.get(item.module, 1))
        for item in calculation.omissions
    ]


@formula("hardware-use-stage", "lines")
def use_stage(calculation: Calculation, options: Options) -> None:
    """Processes of the use stage are given for one service life, and count once for each product
    in turn. Those of B4 count once for each replacement, and those of B6 and B7 for the years of
    the building."""
    facts = calculation.facts
    if "products" not in facts:
        return
    lives = facts["building_life"] / facts["service_life"]
    times = dict.fromkeys(("B1", "B2", "B3", "B5"), facts["products"])
    _multiply(calculation, times | {"B4": facts["replacements"], "B6": lives, "B7": lives})


@formula("hardware-replacements", "lines")
def replacements(calculation: Calculation, options: Options) -> None:
    """B4 holds A1 to A5 and C1 to C4 once more for each replacement, and D counts every product.
    Under option 3, the end of life counts in B4 and D for the replaced products alone."""
    if "products" not in calculation.facts:
        return
    count, again = calculation.facts["replacements"], modules_of(calculation.pack, REPLACED)
    to_grave = calculation.declaration.details["epd_type"] == "cradle-to-grave"
    if count and _can_repeat(calculation, again, to_grave):
        repeat(calculation, again, "B4", count, "Replacement")
    last = [] if to_grave else calculation.pack.modules_in("end-of-life")
    calculation.lines = [
        line.times(count + (to_grave or isinstance(line.holder, Packaging) or not line.holder))
        if line.module == "D"
        else line
        for line in calculation.lines
        if line.module not in last
    ]


def _can_repeat(calculation: Calculation, modules: list[str], to_grave: bool) -> bool:
    """False, with a finding, where B4 would come out low; or where it is typed instead."""
    declaration, report = calculation.declaration, calculation.report
    typed = _typed_modules(calculation)
    booked = [line for line in calculation.lines if not line.listed_only]
    calculated = {line.module for line in booked}
    if lacking := [code for code in modules if code in typed - calculated]:
        if "B4" not in typed:
            message = f"B4 repeats {listed(lacking)}, whose results are typed, and is not typed."
            report(declaration.at("results"), "hardware-replacements", message, "Type B4 too.")
        return False
    if not (to_grave or any(line.flow == "end-of-life" for line in booked)):
        message = "B4 includes the end of life of what is replaced, and there is none."
        report(declaration.at("end_of_life"), "hardware-replacements", message, "Add it.")
    groups = [[code] for code in modules if code[0] == "A"]
    groups.append(calculation.pack.modules_in("end-of-life"))
    groups.append(["B4"])
    named = {
        frozenset(line.scenario for line in booked if line.module in group) - {""}
        for group in groups
    }
    if len(named - {frozenset()}) > 1:
        message = "B4 repeats modules whose scenarios differ, so each would lack a part."
        remedy = "Use the same scenarios in A1 to A5, B4 and C1 to C4."
        report(declaration.at("scenarios"), "hardware-replacements", message, remedy)
    return True


def _typed_modules(calculation: Calculation) -> set[str]:
    typed = typed_columns(calculation)
    return set(modules_of(calculation.pack, typed)) if typed else set()


@formula("hardware-plant-waste", "lines")
def plant_waste(calculation: Calculation, options: Options) -> None:
    """Waste of manufacture earns nothing in D, even where A5 or B4 repeats it."""
    plant = ("", *calculation.pack.modules_in("product"))

    def marked(line: Line) -> Line:
        made = line.process and getattr(line.process, "module", "").upper() in plant
        if made and isinstance(line.holder, Waste) and line.module not in plant:
            return replace(line, holder=Loss(node=line.holder.node))
        return line

    calculation.lines = list(map(marked, calculation.lines))


@formula("hardware-idle-modules", "lines", reads=("details.power",))
def idle_modules(calculation: Calculation, options: Options) -> None:
    """Unless the source says otherwise, B1 is zero; so is B4 without a replacement, B6 without
    power, and from cradle to grave B7. The EPD says why."""
    declaration = calculation.declaration
    reasons = {"B1": "The installed product releases nothing."}
    if calculation.facts.get("replacements") == 0:
        reasons["B4"] = "The product lasts as long as the building."
    if declaration.details["power"] == "none":
        reasons["B6"] = "The product uses no energy."
    if declaration.details["epd_type"] == "cradle-to-grave":
        reasons["B7"] = "The product uses no water."
    given = {line.module for line in calculation.lines} | _typed_modules(calculation)
    idle = {code: reason for code, reason in reasons.items() if code not in given}
    calculation.declaration = replace(declaration, no_activity=idle | dict(declaration.no_activity))


@formula("hardware-certificates", "results")
def certificates(calculation: Calculation, options: Options) -> None:
    """CO2 certificates give a fifth of their credit for each year of validity that they cover.
    The credit is stated apart, and changes no result."""
    stated, years = calculation.declaration.details["certificates"], calculation.pack.validity.years
    if years and stated and stated["offset"] and stated["years"] is not None:
        calculation.facts["credit"] = stated["offset"].to("kg") * min(stated["years"] / years, 1)

"""From one unit of hardware to a door over the life of its building."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import fields, replace
from typing import Any

from epdgen.calculate import lines
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, MemberFacts, Portion, formula
from epdgen.calculate.repeats import of_modules, repeated
from epdgen.calculate.scope import modules_of
from epdgen.calculate.typed import typed_columns
from epdgen.findings import Finding, has_errors
from epdgen.model.declaration import Declaration, Details
from epdgen.model.parties import Organisation
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_number
from epdgen.source.records import Record
from epdgen.source.units import Quantity, parse_quantity

# What a replacement goes through again.
REPLACED = ("product", "construction", "end-of-life")
_LIFE = ("details.cycles", "details.cycles_per_year", "details.last_product")


@formula("hardware-conversions", "prepare")
def conversions(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The source's amounts in US units are converted by the factors given, one option a unit."""
    table = [(Quantity.of(1, unit), options.value(unit, parse_quantity)) for unit in options.nodes]

    def convert(quantity: Quantity) -> Quantity:
        for unit, size in table:
            if unit.dimension == quantity.dimension and math.isclose(unit.scale, quantity.scale):
                return size.times(quantity.value)
        return quantity

    yield _with_amounts(calculation.declaration, convert)


def _with_amounts(value: Any, change: Callable[[Quantity], Quantity]) -> Any:
    match value:
        case Quantity():
            return change(value)
        case str() | None:
            return value
        case tuple():
            return tuple(_with_amounts(item, change) for item in value)
        case Mapping():
            return {key: _with_amounts(item, change) for key, item in value.items()}
        case Organisation():  # it has no amounts, and its other plants are of no concern here
            return value
        case Record():
            keys = (item.name for item in fields(value) if item.compare)
            return value.but(**{key: _with_amounts(getattr(value, key), change) for key in keys})
    return value


@formula(
    "hardware-units",
    "prepare",
    reads=("details.epd_type", "details.sub_category", "details.units"),
)
def units_per_opening(calculation: Calculation, options: Options) -> Iterator[Change]:
    """An opening takes `details.units`, or else three units in the sub-categories under `three`
    and one in all others but those under `untypical`."""
    details = calculation.declaration.details
    category = details["sub_category"]
    typical = 3 if category in options.words("three") else 1
    if "units" in calculation.facts:  # a member of an average, which was given that of the whole
        return
    if category and category not in options.words("untypical"):
        yield {"units": typical, "typical_units": typical}
    if details["units"] is not None:
        yield {"units": details["units"]}
    if details["units"] is not None and details["units"] < 1:
        message = "Less than one unit cannot perform the function."
        yield Finding(details.at("units"), "hardware-units", message, "Give 1 or more.")


@formula("hardware-service-life", "prepare", reads=_LIFE)
def service_life(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The service life is the grade's cycles over the cycles a year; in an average, weighted by
    production. The building's `years` over it, rounded up, is the number of products in turn, or
    with `details.last_product: pro-rata` that fraction itself. It is never below one."""
    facts, details = calculation.facts, calculation.declaration.details
    if "service_life" in facts:  # a member of an average, which was given that of the whole
        return
    sources = [(item.calculation, item.production) for item in calculation.variants]
    grades = [
        (source.declaration.details, share) for source, share in sources or [(calculation, 1)]
    ]
    faults = [fault for grade, _ in grades for fault in _grade_findings(grade)]
    yield from faults
    if has_errors(faults):
        return
    life = math.fsum(grade["cycles"] / grade["cycles_per_year"] * share for grade, share in grades)
    years = options.value("years", parse_number)
    products = max(1.0, round(years / life, 9))
    if details["last_product"] != "pro-rata":
        products = math.ceil(products)
    facts = {**facts, "service_life": life, "building_life": years, "products": products}
    facts["replacements"] = products - 1
    if "units" in facts:
        facts["reference_units"] = facts["units"] * products
    yield facts
    yield MemberFacts(facts)


@formula("hardware-exported-life", "prepare")
def exported_life(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The service life that the cycles give stands as `details.service_life`, where exchange
    formats read it."""
    details, life = calculation.declaration.details, calculation.facts.get("service_life")
    if life and details["service_life"] is None:
        values = {**details.values, "service_life": Quantity.of(life, "year")}
        yield calculation.declaration.but(details=replace(details, values=values))


def _grade_findings(details: Details) -> Iterator[Finding]:
    for key in ("cycles", "cycles_per_year"):
        if (details[key] or 0) <= 0:
            message = f"The service life needs `details.{key}` above zero."
            yield Finding(details.at(key), "hardware-service-life", message)
            return
    if details["cycles"] < details["cycles_per_year"]:
        message, remedy = "The product would not last one year.", "Are the two numbers swapped?"
        yield Finding(details.at("cycles"), "hardware-service-life", message, remedy, "warning")


@formula("hardware-functional-unit", "prepare")
def functional_unit(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Results are per `details.functional_unit`, which stands for the units of one opening."""
    declaration, pack = calculation.declaration, calculation.pack
    units = max(1, calculation.facts.get("units", 1))
    yield Portion(units)
    stated, fixed = (
        replace(_with_amounts(unit, lambda amount: amount.times(units)), description=description)
        for unit, description in (
            (declaration.declared_unit, ""),
            (pack.declared_unit, declaration.details["functional_unit"] or ""),
        )
    )
    yield declaration.but(declared_unit=stated)
    yield pack.but(declared_unit=fixed)


@formula("hardware-opening", "lines")
def opening(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The inventory, which is of one unit, is multiplied by the units that one opening takes.
    Typed results are not: they are per functional unit already."""
    yield calculation.ledger.times(dict.fromkeys(calculation.pack.modules, calculation.portion))


@formula("hardware-use-stage", "lines")
def use_stage(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Processes of the use stage are given for one service life, and count once for each product
    in turn. Those of B4 count once for each replacement, and those of B6 and B7 for the years of
    the building."""
    facts = calculation.facts
    if "products" not in facts:
        return
    lives = facts["building_life"] / facts["service_life"]
    times = dict.fromkeys(("B1", "B2", "B3", "B5"), facts["products"])
    yield calculation.ledger.times(times | {"B4": facts["replacements"], "B6": lives, "B7": lives})


@formula("hardware-replacements", "lines")
def replacements(calculation: Calculation, options: Options) -> Iterator[Change]:
    """B4 holds A1 to A5 and C1 to C4 once more for each replacement, whether they are calculated
    or typed, and D counts every product. A typed B4 stands instead of what is typed. Under option
    3, the end of life counts in B4 and D for the replaced products alone, and D takes off the
    secondary material of all."""
    if "products" not in calculation.facts:
        return
    declaration, pack, count = (
        calculation.declaration,
        calculation.pack,
        calculation.facts["replacements"],
    )
    to_grave = declaration.details["epd_type"] == "cradle-to-grave"
    found, faults = lines.apart(
        of_modules(calculation, modules_of(pack, REPLACED), declaration.details)
    )
    originals = [line for line in found if not line.listed_only]
    ledger = calculation.ledger
    if count and not (
        "B4" in _typed_modules(calculation) and any(line.typed for line in originals)
    ):
        yield from faults
        if not (to_grave or any(line.flow == "end-of-life" for line in ledger.lines)):
            message = "B4 includes the end of life of what is replaced, and there is none."
            yield Finding(
                declaration.at("end_of_life"), "hardware-replacements", message, "Add it."
            )
        ledger = ledger.plus(repeated(originals, "replacement", "B4", count, "Replacement"))
    # A process that the source books to D belongs to the end of life of each product.
    ledger = ledger.times({"D": count + 1 if to_grave else count})
    if to_grave:
        yield ledger
        return
    last = pack.modules_in("end-of-life")
    yield ledger.with_lines(line for line in ledger.lines if line.module not in last)
    if count:
        yield {"made_per_discarded": (count + 1) / count}


def _typed_modules(calculation: Calculation) -> set[str]:
    typed = typed_columns(calculation)
    return set(modules_of(calculation.pack, typed)) if typed else set()


@formula("hardware-plant-waste", "lines")
def plant_waste(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Waste of manufacture earns nothing in D, even where A5 or B4 repeats it. That holds under
    every pack, so this formula changes nothing."""
    yield from ()


@formula("hardware-idle-modules", "lines", reads=("details.power",))
def idle_modules(calculation: Calculation, options: Options) -> Iterator[Change]:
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
    yield _with_idle(calculation, reasons)


@formula("hardware-idle-routes", "lines")
def idle_routes(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Where the product's waste routes all lead to C3, C4 is zero, and the other way round."""
    if any(line.flow == "end-of-life" and not line.listed_only for line in calculation.lines):
        reasons = {
            "C3": "None of the product is recovered.",
            "C4": "All of the product is recovered.",
        }
        yield _with_idle(calculation, reasons)


def _with_idle(calculation: Calculation, reasons: Mapping[str, str]) -> Declaration:
    declaration = calculation.declaration
    given = {line.module for line in calculation.lines} | _typed_modules(calculation)
    idle = {code: reason for code, reason in reasons.items() if code not in given}
    return declaration.but(no_activity=idle | dict(declaration.no_activity))


@formula("hardware-certificates", "results")
def certificates(calculation: Calculation, options: Options) -> Iterator[Change]:
    """CO2 certificates give a fifth of their credit for each year of validity that they cover.
    The credit is stated apart, and changes no result."""
    stated, years = calculation.declaration.details["certificates"], calculation.pack.validity.years
    if years and stated and stated["offset"] and stated["years"] is not None:
        yield {"credit": stated["offset"].to("kg") * min(stated["years"] / years, 1)}

"""Table 12: the parameters of each scenario, from the inventory or as the source states them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from epdgen.calculate import inference
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Line
from epdgen.calculate.mass import component_masses, packaging_mass
from epdgen.calculate.scenarios import Scenarios
from epdgen.calculate.scope import modules_of
from epdgen.model.dataset import Dataset
from epdgen.model.declaration import Details
from epdgen.model.inventory import Emission, Input, Leg, Loss, Packaging, Route

_USE = ("ancillaries", "water", "energy", "waste")
ROUTES = ("reuse", "recycling", "energy-recovery", "incineration", "landfill")
# By module, the keys of `details.scenario_values.parameter` that its table has.
PARAMETERS = {
    "A4": ("distance",),
    "A5": ("ancillaries", "water", "resources", "energy", "waste", "outputs", "emissions"),
    "B2": _USE,
    "B3": _USE,
    "B4": ("energy", "parts"),
    "B5": ("energy", "parts"),
    "B6": ("ancillaries", "water", "energy"),
    "C1-C4": ("separate", "mixed", *ROUTES),
}
UNITS = {"distance": "km", "water": "m3", "energy": "kWh"}  # the others are masses
# The work of a replacement includes taking out and fitting.
_REPLACEMENT_WORK = ("B4", "A5", "C1")


@dataclass(frozen=True)
class ScenarioParameter:
    name: str
    what: str  # the material, carrier or route, where the parameter is split by those
    unit: str


Amounts = Iterator[tuple[ScenarioParameter, float]]


def lines_of(calculation: Calculation, modules: Sequence[str]) -> list[Line]:
    return [line for line in calculation.lines if line.module in modules and not line.listed_only]


def idle_reasons(calculation: Calculation) -> dict[str, str]:
    """Why modules are zero, by the source or by all the members of its average."""
    members = calculation.members
    return {
        code: reason
        for code, reason in members[0].declaration.no_activity.items()
        if all(code in member.declaration.no_activity for member in members)
    }


def is_typed(calculation: Calculation, modules: Sequence[str]) -> bool:
    """Whether results of these modules rest on no inventory here, in any member of an average."""
    return any(
        code in member.declared_modules
        and code not in member.declaration.no_activity
        and not lines_of(member, [code])
        for member in calculation.members
        for code in modules
    )


def to_be_stated(calculation: Calculation, key: str) -> tuple[str, ...]:
    """The parameters that no inventory gives."""
    if is_typed(calculation, modules_of(calculation.pack, [key])):
        return PARAMETERS[key]
    if key == "B4" and lines_of(calculation, ["B4"]) and is_typed(calculation, _REPLACEMENT_WORK):
        return ("energy",)
    return ()


def stated_values(calculation: Calculation, key: str) -> list[Details]:
    entries = calculation.declaration.details["scenario_values"] or ()
    return [item for item in entries if item["module"] == key]


def unit_mass(calculation: Calculation) -> float:
    """In kg, of the products in a declared or functional unit, as carried and discarded."""
    return math.fsum(component_masses(calculation).values()) * calculation.portion


def calculated_values(
    calculation: Calculation, key: str
) -> dict[ScenarioParameter, dict[str, float]]:
    """Each parameter that the inventory gives, by scenario. It is zero where no line has it."""
    lines = lines_of(calculation, modules_of(calculation.pack, [key]))
    stated = to_be_stated(calculation, key)
    wanted = [name for name in PARAMETERS[key] if lines and name not in stated]
    scenarios = Scenarios.of_results(calculation.pack, calculation.results)
    names = [column.scenario or "" for column in scenarios.columns(key, lines)]
    found: dict[ScenarioParameter, dict[str, float]] = {}
    for line in lines:
        for parameter, amount in _of_line(calculation, key, line):
            sums = found.setdefault(parameter, dict.fromkeys(names, 0.0))
            for name in names:
                if scenarios.includes(name, line):
                    sums[name] += amount
    if key == "B4" and (count := calculation.facts.get("replacements")):
        replaced = dict.fromkeys(names, count * unit_mass(calculation))
        found[ScenarioParameter("parts", "whole-product", "kg")] = replaced
    table: dict[ScenarioParameter, dict[str, float]] = {}
    for name in wanted:
        rows = {parameter: sums for parameter, sums in found.items() if parameter.name == name}
        table |= rows or {
            ScenarioParameter(name, "", UNITS.get(name, "kg")): dict.fromkeys(names, 0.0)
        }
    return table


def _of_line(calculation: Calculation, key: str, line: Line) -> Amounts:
    """What B4 and A5 repeat of manufacture is the recipe, which is not published."""
    record = line.record
    work = _REPLACEMENT_WORK if key == "B4" else (line.module,)
    is_work = getattr(line.process, "module", "").upper() in work
    if key == "A4" and isinstance(record, Leg) and line.flow == "distribution":
        carried = unit_mass(calculation) + packaging_mass(calculation)
        if carried and line.role == "transport":
            yield (
                ScenarioParameter("distance", record.mode, "km"),
                line.amount.to("kg*km") / carried,
            )
    elif line.role == "treatment" and isinstance(record, Route):
        yield from _of_waste(calculation, key, line, record)
    elif is_work and line.role == "input" and isinstance(record, Input):
        yield _of_input(calculation, key, line, record)
    elif is_work and isinstance(record, Emission) and record.compartment != "resource":
        unit = "kg" if line.amount.fits("kg") else line.amount.unit
        yield ScenarioParameter("emissions", record.substance, unit), line.amount.to(unit)


def _of_input(
    calculation: Calculation, key: str, line: Line, record: Input
) -> tuple[ScenarioParameter, float]:
    amount, nature = line.amount, inference.nature_of(calculation, line)
    unit = next((unit for unit in ("kg", "kWh", "m3") if amount.fits(unit)), amount.unit)
    if nature == "water" and unit == "kg":
        return ScenarioParameter("water", "", "m3"), amount.to("t")  # a litre weighs a kilogram
    if nature == "water":
        return ScenarioParameter("water", "", unit), amount.to(unit)
    name = "parts" if key in ("B4", "B5") else "ancillaries"
    if unit == "kWh" or nature == "fuel":
        name = "energy"
    elif key == "A5" and record.kind == "service":
        name = "resources"
    supplier = inference.supplier_of(calculation, line)
    what = supplier.name if isinstance(supplier, Dataset) else line.dataset
    return ScenarioParameter(name, what, unit), amount.to(unit)


def _of_waste(calculation: Calculation, key: str, line: Line, route: Route) -> Amounts:
    mass, holder = line.amount.to("kg"), line.holder
    if key == "C1-C4":
        separate = calculation.declaration.details["collected_separately"] or 0.0
        yield ScenarioParameter(route.treatment, "", "kg"), mass
        yield ScenarioParameter("separate", "", "kg"), mass * separate
        yield ScenarioParameter("mixed", "", "kg"), mass * (1 - separate)
        return
    on_site = calculation.declaration.installation_loss
    if isinstance(holder, Loss) and not (on_site and holder.node is on_site.node):
        return  # it arises in the plant
    if line.repeats and line.first.module in calculation.pack.modules_in("product"):
        return  # and so does this
    what = "other-waste" if line.process else "product"
    yield (
        ScenarioParameter("waste", "packaging" if isinstance(holder, Packaging) else what, "kg"),
        mass,
    )
    yield ScenarioParameter("outputs", route.treatment, "kg"), mass

"""Table 12: the parameters of each scenario, from the inventory."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from epdgen.calculate.calculation import Calculation, Line
from epdgen.model.inventory import Emission, Input, Leg, Loss, Packaging, Route

_USE = ("ancillaries", "water", "energy", "waste")
# By module, the keys of `details.scenario_values.parameter` that its table has.
PARAMETERS = {
    "A4": ("distance",),
    "A5": ("ancillaries", "water", "resources", "energy", "waste", "outputs", "emissions"),
    "B2": _USE,
    "B3": _USE,
    "B4": ("energy", "parts"),
    "B5": ("energy", "parts"),
    "B6": ("ancillaries", "water", "energy"),
    "C1-C4": (
        "separate",
        "mixed",
        "reuse",
        "recycling",
        "energy-recovery",
        "incineration",
        "landfill",
    ),
}
_UNITS = {"distance": "km", "water": "m3", "energy": "kWh"}


@dataclass(frozen=True)
class Figure:
    parameter: str
    what: str  # the material, carrier or route, where the parameter is split by those
    amount: float
    unit: str


def lines_of(calculation: Calculation, modules: list[str]) -> list[Line]:
    return [line for line in calculation.lines if line.module in modules and not line.listed_only]


def idle_reasons(calculation: Calculation) -> dict[str, str]:
    """Why modules are zero, by the source or by all the members of its average."""
    sources = calculation.members
    return {
        code: reason
        for code, reason in sources[0].declaration.no_activity.items()
        if all(code in own.declaration.no_activity for own in sources)
    }


def is_typed(calculation: Calculation, modules: list[str]) -> bool:
    """Whether results of these modules rest on no inventory here, in any member of an average."""
    return any(
        code in own.declared_modules
        and code not in own.declaration.no_activity
        and not lines_of(own, [code])
        for own in calculation.members
        for code in modules
    )


def figures(calculation: Calculation, key: str, lines: list[Line]) -> list[Figure]:
    """Each of the parameters of `key`, like amounts added up; zero where the lines have none."""
    found: dict[tuple[str, str, str], list[float]] = {}
    for item in (item for line in lines for item in _of_line(calculation, key, line)):
        found.setdefault((item.parameter, item.what, item.unit), []).append(item.amount)
    added = [Figure(name, what, math.fsum(of), unit) for (name, what, unit), of in found.items()]
    return [
        item
        for name in PARAMETERS[key]
        for item in [each for each in added if each.parameter == name]
        or [Figure(name, "", 0.0, _UNITS.get(name, "kg"))]
    ]


def _of_line(calculation: Calculation, key: str, line: Line) -> Iterator[Figure]:
    """What B4 and A5 repeat of manufacture is the recipe, and is given as one mass at most."""
    record, declaration = line.record, calculation.declaration
    # The work of a replacement includes taking out and fitting.
    works = ("B4", "A5", "C1") if key == "B4" else (line.module,)
    own = getattr(line.process, "module", "").upper() in works
    if key == "A4" and isinstance(record, Leg) and line.flow == "distribution":
        carried = sum(
            item.mass.to("t") for item in (*declaration.materials, *declaration.packaging)
        )
        if carried and line.role == "transport":
            yield Figure(
                "distance",
                record.mode,
                line.amount.to("t*km") / carried / calculation.portion,
                "km",
            )
    elif key == "B4" and line.role == "content" and line.flow == "material":
        yield Figure("parts", "whole-product", line.amount.to("kg"), "kg")
    elif line.role == "treatment" and isinstance(record, Route):
        yield from _of_waste(calculation, key, line, record)
    elif own and line.role == "input" and isinstance(record, Input):
        yield _of_input(calculation, key, line, record)
    elif own and isinstance(record, Emission) and record.compartment != "resource":
        unit = "kg" if line.amount.fits("kg") else line.amount.unit
        yield Figure("emissions", record.substance, line.amount.to(unit), unit)


def _of_input(calculation: Calculation, key: str, line: Line, record: Input) -> Figure:
    amount, name = line.amount, calculation.declaration.background.get(line.dataset, line.dataset)
    dataset = calculation.catalogue.library.datasets.get(name.partition("@")[0])
    what = dataset.name if dataset else line.dataset
    unit = next((unit for unit in ("kg", "kWh", "m3") if amount.fits(unit)), amount.unit)
    if record.kind == "water":
        # A litre of water weighs a kilogram.
        volume = amount.to("t") if unit == "kg" else amount.to(unit)
        return Figure("water", "", volume, "m3" if unit == "kg" else unit)
    parameter = "parts" if key in ("B4", "B5") else "ancillaries"
    if unit == "kWh" or record.kind == "fuel":
        parameter = "energy"
    elif key == "A5" and record.kind == "service":
        parameter = "resources"
    return Figure(parameter, what, amount.to(unit), unit)


def _of_waste(calculation: Calculation, key: str, line: Line, route: Route) -> Iterator[Figure]:
    mass, holder = line.amount.to("kg"), line.holder
    if key == "C1-C4":
        separate = calculation.declaration.details["collected_separately"]
        yield Figure(route.treatment, "", mass, "kg")
        yield Figure("separate", "", mass * (separate or 0.0), "kg")
        yield Figure("mixed", "", mass * (1 - (separate or 0.0)), "kg")
        return
    on_site = calculation.declaration.installation_loss
    if isinstance(holder, Loss) and not (on_site and holder.node is on_site.node):
        return  # it arises in the plant
    what = "other-waste" if line.process else "product"
    yield Figure("waste", "packaging" if isinstance(holder, Packaging) else what, mass, "kg")
    yield Figure("outputs", route.treatment, mass, "kg")

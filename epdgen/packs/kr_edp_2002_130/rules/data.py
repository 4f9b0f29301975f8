"""Rules on the data of the forms: their period, origin, coding and completeness."""

import math
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from epdgen.calculate.calculation import Line
from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import Place, listed
from epdgen.model.inventory import Input, Route, Waste
from epdgen.packs.kr_edp_2002_130.fuels import energy_of, fuel_of, states_carbon_dioxide
from epdgen.packs.kr_edp_2002_130.plant import MAIN_STEPS, Flow, Plant, all_lines
from epdgen.source.numbers import parse_share, parse_whole

WASTE_CLASSES = ("general-incombustible", "general-combustible", "specific")
_YEAR = range(364, 367)  # days: from 52 weeks to a leap year


def _data_at(line: Line) -> Place:
    """Where the line's `data` stand, or would best be given."""
    own = (item for item in (line.record, line.holder) if item and "data" in item.node.entries)
    return (next(own, None) or line.process or line.record).at("data")


@rule("filter-data-period", reads=("report.processes", "report.applied", "report.launched"))
def data_period(case: Case) -> Iterator[Problem]:
    """Site data cover one year, within so many `years` before the application. For a filter that
    had been made for less than a year by then, they run from the day it was `launched`."""
    report, years = case.declaration.report, case.options.value("years", parse_whole)
    applied: date | None = report["applied"]
    if applied is None:
        return
    for entry in report["processes"] or ():
        first, last, name = entry["first_day"], entry["last_day"], entry["process"]
        days = (last - first).days + 1
        new = first == report["launched"] and 0 < days <= (applied - first).days + 1 < _YEAR.stop
        if last > applied:
            message = f"The data of `{name}` end after the application of {applied}."
            yield Problem(entry.at("last_day"), message, "Correct one of the dates.")
        elif (first.year + years, first.month, first.day) < applied.timetuple()[:3]:
            message = f"The data of `{name}` begin more than {years} years before {applied}."
            yield Problem(entry.at("first_day"), message, "Collect those of the latest year.")
        elif days not in _YEAR and not new:
            remedy = "Give a year. A new filter's data begin on the day of `report.launched`."
            yield Problem(entry.at("last_day"), f"The data of `{name}` cover {days} days.", remedy)


@rule("filter-generic-data", needs="sound results", reads=("report.databases",))
def generic_data(case: Case) -> Iterator[Problem]:
    """Each database of generic data on raw materials has its rank under `report.databases`, and a
    reason unless it is the national one."""
    ranked = {entry["database"]: entry for entry in case.declaration.report["databases"] or ()}
    used = {
        item.dataset.database: item.dataset
        for item in case.calculation.contributions
        if item.dataset and item.dataset.type == "generic" and item.line.module == "RM"
    }
    for name, dataset in used.items():
        entry = ranked.get(name)
        if not name:
            message = f"The dataset `{dataset.id}` names no database, so it cannot be ranked."
            yield Problem(dataset.at, message, "Give its `database`.")
        elif entry is None:
            message = f"The generic database `{name}` is not ranked."
            place = case.declaration.report.at("databases")
            yield Problem(place, message, "Add it under `report.databases`.")
        elif entry["rank"] != "national" and not entry["reason"]:
            message = f"`{name}` is used in place of the national LCI database."
            yield Problem(entry.at("rank"), message, "Say why in `reason`.")


def _group(flow: Flow) -> str:
    steps = flow.form.steps if flow.form else frozenset()
    if steps & MAIN_STEPS:
        return "off-site" if flow.line.control == "supplier" else "main"
    treated = steps & {"wastewater-treatment", "waste-treatment"} or flow.category == "waste"
    return "main" if treated else "others"


@rule("filter-site-data", needs="sound results", reads=("report.processes",))
def site_data(case: Case) -> Iterator[Problem]:
    """Amounts in manufacture are site data; their datasets may be generic. `of` chooses the `main`
    processes with the treatment of wastewater and waste, main ones run `off-site` by a supplier, or
    the `others`."""
    found: dict[Place, list[str]] = {}
    for flow in Plant(case.calculation).flows:
        own = flow.form and flow.line.process and flow.line.data != "specific"
        if own and _group(flow) == case.options.value("of", str):
            found.setdefault(_data_at(flow.line), []).append(f"`{flow.name}`")
    for place, names in found.items():
        message = f"There are no site data for {listed(dict.fromkeys(names))}."
        yield Problem(place, message, "Collect them, and say `data: specific`.")


@rule("filter-collection-code", needs="sound results")
def collection_code(case: Case) -> Iterator[Problem]:
    """Each flow of a process says how it was obtained: measured (A), calculated (B), estimated (C)
    or otherwise."""
    found: dict[Place, list[str]] = {}
    for flow in Plant(case.calculation).flows:
        if flow.line.process and flow.form and not flow.line.quality.obtained:
            found.setdefault(_data_at(flow.line), []).append(f"`{flow.name}`")
    for place, names in found.items():
        message = f"It is not said how the amount of {listed(dict.fromkeys(names))} was obtained."
        yield Problem(place, message, "Give `data.obtained`, for the flow or its whole process.")


@rule("filter-fuel", needs="sound results", reads=("details.fuels",), waivable=False)
def fuel(case: Case) -> Iterator[Problem]:
    """Each fuel is described under `details.fuels`, can be given in MJ, and has its CO2 counted
    once: in its dataset, or as an emission of its process."""
    calculation = case.calculation
    for line in all_lines(calculation):
        item, process = line.record, line.process
        if not (isinstance(item, Input) and process and line.role == "input"):
            continue
        entry, name = fuel_of(calculation, item), item.name or item.dataset
        if item.kind != "fuel":
            if entry and not item.kind:
                message = f"`{name}` is among `details.fuels`, but is not marked as a fuel."
                yield Problem(item.at(), message, "Say `kind: fuel`, so that its CO2 is counted.")
        elif entry is None:
            message = f"It is not known whether the CO2 of `{name}` is counted."
            yield Problem(item.at(), message, f"Add `{item.dataset}` under `details.fuels`.")
        elif energy_of(calculation, item) is None:
            remedy = "Give a `heating_value` per unit of that amount."
            message = f"{item.amount} of `{name}` cannot be given in MJ."
            yield Problem(entry.at("heating_value"), message, remedy)
        elif not entry["burnt"] and _lacks_carbon_dioxide(line):
            remedy = (
                "Add an emission of carbon dioxide, with `combustion: true`, for all its fuels."
            )
            yield Problem(item.at(), f"The CO2 from burning `{name}` is not counted.", remedy)
        elif states_carbon_dioxide(process) and all(
            (other := fuel_of(calculation, each)) and other["burnt"]
            for each in process.inputs
            if each.kind == "fuel"
        ):
            message = f"The CO2 of `{name}` is counted in its dataset, and again as an emission."
            yield Problem(item.at(), message, "Use a dataset that only supplies the fuel.")


def _lacks_carbon_dioxide(line: Line) -> bool:
    """What the formula adds stands at its fuel's place, and answers for that fuel alone."""
    assert line.process
    fuels = {item.at() for item in line.process.inputs}
    typed = tuple(item for item in line.process.emissions if item.at() not in fuels)
    added = any(item.at() == line.record.at() for item in line.process.emissions)
    return not (added or states_carbon_dioxide(replace(line.process, emissions=typed)))


@rule("filter-waste-class", needs="sound results")
def waste_class(case: Case) -> Iterator[Problem]:
    """The `kind` of each waste of manufacture is one of Korea's classes: general-incombustible,
    general-combustible or specific."""
    for process in Plant(case.calculation).processes.values():
        for waste in (item for item in process.waste if item.kind not in WASTE_CLASSES):
            remedy = f"Make its `kind` {listed(WASTE_CLASSES, 'or')}."
            yield Problem(waste.at("kind"), f"`{waste.name}` has no Korean class of waste.", remedy)


@rule("filter-waste-route", needs="sound results")
def waste_route(case: Case) -> Iterator[Problem]:
    """Each waste of manufacture is recycled, landfilled or incinerated."""
    for flow in Plant(case.calculation).flows:
        route = flow.line.record
        if isinstance(route, Route) and route.treatment in ("reuse", "energy-recovery"):
            message = f"The PCR does not class a waste of manufacture as {route.treatment}."
            yield Problem(
                route.at("treatment"), message, "Say recycling, landfill or incineration."
            )


@rule("filter-incineration-data", needs="sound results")
def incineration_data(case: Case) -> Iterator[Problem]:
    """Specific waste is not burnt by the dataset that general waste is burnt by."""
    burnt = [
        (flow.line.holder, flow)
        for flow in Plant(case.calculation).flows
        if isinstance(flow.line.holder, Waste)
        and getattr(flow.line.record, "treatment", "") == "incineration"
        and flow.dataset
    ]
    general = [flow.dataset for waste, flow in burnt if waste.kind in WASTE_CLASSES[:2]]
    for waste, flow in burnt:
        if waste.kind == "specific" and flow.dataset in general:
            message = f"`{waste.name}` is specific waste, but has the dataset of general waste."
            yield Problem(waste.at("routes"), message, "Give its route a `dataset` of its own.")


@rule("filter-cumulative-mass", needs="sound results", reads=("report.processes",))
def cumulative_mass(case: Case) -> Iterator[Problem]:
    """The raw materials and ancillaries that are included are `more_than` this share of the mass
    that enters manufacture. Water and fuel do not count."""
    plant, limit = Plant(case.calculation), case.options.value("more_than", parse_share)
    included = math.fsum(mass for _, mass in plant.weighed_inputs)
    omitted = [item for item in plant.omissions if item.kilograms]
    whole = included + math.fsum(item.kilograms for item in omitted)
    if omitted and included / whole < limit + 1e-12:
        first, *others = (item.flow.at() for item in omitted)
        message = (
            f"The included inputs are {included / whole * 100:.4g}% of the mass that enters "
            f"manufacture; they must be more than {limit * 100:g}%."
        )
        yield Problem(first, message, "Model the largest excluded input.", tuple(others))

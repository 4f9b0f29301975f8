"""Rules on the data of the forms: their period, origin, coding and completeness."""

import math
from collections.abc import Iterable, Iterator
from datetime import date

from epdgen.calculate.ledger import Line
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import Place, listed
from epdgen.model.declaration import Details
from epdgen.model.inventory import Route, Waste
from epdgen.packs.kr_edp_2002_130.plant import MAIN_STEPS, PlantFlow, plant_of
from epdgen.source.numbers import parse_share, parse_whole

WASTE_CLASSES = ("general-incombustible", "general-combustible", "specific")
_GROUPS = {
    "main": "main processes",
    "off-site": "main processes off site",
    "others": "other processes",
}
_YEAR = range(364, 367)  # days: from 52 weeks to a leap year


def _data_at(line: Line) -> Place:
    """Where the line's `data` stand, or would best be given."""
    stating = (item for item in (line.record, line.holder) if item and "data" in item.node.entries)
    return (next(stating, None) or line.process or line.record).at("data")


@rule("filter-data-period", reads=("report.processes", "report.applied", "report.launched"))
def data_period(case: Case) -> Iterator[Verdict]:
    """Site data cover one year, within so many `years` before the application. For a filter that
    had been made for less than a year by then, they run from the day it was `launched`."""
    report, years = case.declaration.report, case.options.value("years", parse_whole)
    applied: date | None = report["applied"]
    if applied is None or not report["processes"]:
        yield ForVerifier("The source gives no period for its site data.")
        return
    periods: dict[tuple[date, date], list[Details]] = {}
    for entry in report["processes"]:
        periods.setdefault((entry["first_day"], entry["last_day"]), []).append(entry)
    for (first, last), entries in periods.items():
        entry, names = entries[0], listed(f"`{item['process']}`" for item in entries)
        days = (last - first).days + 1
        new = first == report["launched"] and 0 < days <= (applied - first).days + 1 < _YEAR.stop
        if last > applied:
            message = f"The data of {names} end after the application of {applied}."
            yield Problem(entry.at("last_day"), message, "Correct one of the dates.")
        elif (first.year + years, first.month, first.day) < applied.timetuple()[:3]:
            message = f"The data of {names} begin more than {years} years before {applied}."
            yield Problem(entry.at("first_day"), message, "Collect those of the latest year.")
        elif days not in _YEAR and not new:
            remedy = "Give a year. A new filter's data begin on the day of `report.launched`."
            yield Problem(entry.at("last_day"), f"The data of {names} cover {days} days.", remedy)
        else:
            span = "the time since launch" if new else "one year"
            limit = f"{span}, within {years} years before {applied}"
            yield Met(f"The data of {names}", f"{first} to {last}", limit)


@rule("filter-generic-data", needs="sound results", reads=("report.databases",))
def generic_data(case: Case) -> Iterator[Verdict]:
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
        elif entry["rank"] == "national":
            yield ForVerifier(f"Confirm that `{name}` is the national LCI database.")
        else:
            yield ForVerifier(f"Judge why `{name}` is used: {entry['reason']}")
    yield from case.typed_results()


def _group(flow: PlantFlow) -> str:
    steps = flow.form.steps if flow.form else frozenset()
    if steps & MAIN_STEPS:
        return "off-site" if flow.line.control == "supplier" else "main"
    treated = steps & {"wastewater-treatment", "waste-treatment"} or flow.category == "waste"
    return "main" if treated else "others"


@rule("filter-site-data", needs="sound results", reads=("report.processes",))
def site_data(case: Case) -> Iterator[Verdict]:
    """Amounts in manufacture are site data; their datasets may be generic. `of` chooses the `main`
    processes with the treatment of wastewater and waste, main ones run `off-site` by a supplier, or
    the `others`."""
    group, plant = case.options.value("of", str), plant_of(case.calculation)
    flows = [
        flow for flow in plant.flows if flow.form and flow.line.process and _group(flow) == group
    ]
    for place, names in _names_by_data(f for f in flows if f.line.data != "specific").items():
        message = f"There are no site data for {names}."
        yield Problem(place, message, "Collect them, and say `data: specific`.")
    if flows:
        specific = sum(flow.line.data == "specific" for flow in flows)
        yield Met(f"The amounts of {_GROUPS[group]}", f"{specific} of {len(flows)} specific", "all")
    else:
        yield ForVerifier(f"The inventory has no amounts of {_GROUPS[group]}.")
    yield from case.typed_results()


def _names_by_data(flows: Iterable[PlantFlow]) -> dict[Place, str]:
    found: dict[Place, list[str]] = {}
    for flow in flows:
        found.setdefault(_data_at(flow.line), []).append(f"`{flow.name}`")
    return {place: listed(dict.fromkeys(names)) for place, names in found.items()}


@rule("filter-collection-code", needs="sound results")
def collection_code(case: Case) -> Iterator[Verdict]:
    """Each flow of a process says how it was obtained: measured (A), calculated (B), estimated (C)
    or otherwise."""
    flows = [flow for flow in plant_of(case.calculation).flows if flow.line.process and flow.form]
    uncoded = [flow for flow in flows if not flow.line.quality.obtained]
    for place, names in _names_by_data(uncoded).items():
        message = f"It is not said how the amount of {names} was obtained."
        yield Problem(place, message, "Give `data.obtained`, for the flow or its whole process.")
    if flows:
        yield Met("The flows", f"{len(flows) - len(uncoded)} of {len(flows)} coded", "all")
    yield from case.typed_results()


@rule("filter-waste-class", needs="sound results")
def waste_class(case: Case) -> Iterator[Verdict]:
    """The `kind` of each waste of manufacture is one of Korea's classes: general-incombustible,
    general-combustible or specific."""
    for process in plant_of(case.calculation).processes.values():
        for waste in process.waste:
            classes = listed(WASTE_CLASSES, "or")
            if waste.kind in WASTE_CLASSES:
                yield Met(f"`{waste.name}`", waste.kind, classes)
            else:
                message = f"`{waste.name}` has no Korean class of waste."
                yield Problem(waste.at("kind"), message, f"Make its `kind` {classes}.")
    yield from case.typed_results()


@rule("filter-waste-route", needs="sound results")
def waste_route(case: Case) -> Iterator[Verdict]:
    """Each waste of manufacture is recycled, landfilled or incinerated."""
    for flow in plant_of(case.calculation).flows:
        route = flow.line.record
        if isinstance(route, Route) and route.treatment in ("reuse", "energy-recovery"):
            message = f"The PCR does not class a waste of manufacture as {route.treatment}."
            yield Problem(
                route.at("treatment"), message, "Say recycling, landfill or incineration."
            )
        elif isinstance(route, Route):
            yield Met(f"`{flow.name}`", route.treatment, "recycling, landfill or incineration")
    yield from case.typed_results()


@rule("filter-incineration-data", needs="sound results")
def incineration_data(case: Case) -> Iterator[Verdict]:
    """Specific waste is not burnt by the dataset that general waste is burnt by."""
    burnt = [
        (flow.line.holder, flow)
        for flow in plant_of(case.calculation).flows
        if isinstance(flow.line.holder, Waste)
        and getattr(flow.line.record, "treatment", "") == "incineration"
        and flow.dataset
    ]
    general = [flow.dataset for waste, flow in burnt if waste.kind in WASTE_CLASSES[:2]]
    for waste, flow in burnt:
        if waste.kind == "specific" and flow.dataset in general:
            message = f"`{waste.name}` is specific waste, but has the dataset of general waste."
            yield Problem(waste.at("routes"), message, "Give its route a `dataset` of its own.")
        elif flow.dataset:
            yield ForVerifier(f"Confirm that `{flow.dataset.name}` fits `{waste.name}`.")


@rule("filter-cumulative-mass", needs="sound results", reads=("report.processes",))
def cumulative_mass(case: Case) -> Iterator[Verdict]:
    """The raw materials and ancillaries that are included are `more_than` this share of the mass
    that enters manufacture. Water and fuel do not count."""
    plant, limit = plant_of(case.calculation), case.options.value("more_than", parse_share)
    included = math.fsum(mass for _, mass in plant.weighed_inputs)
    omitted = [item for item in plant.omissions if item.kilograms]
    entering = included + math.fsum(item.kilograms for item in omitted)
    if omitted and included / entering < limit + 1e-12:
        first, *others = (item.flow.at() for item in omitted)
        message = (
            f"The included inputs are {included / entering * 100:.4g}% of the mass that enters "
            f"manufacture; they must be more than {limit * 100:g}%."
        )
        yield Problem(first, message, "Model the largest excluded input.", tuple(others))
    elif omitted:
        share = f"{included / entering * 100:.4g}% of the mass"
        yield Met("The included inputs", share, f"more than {limit * 100:g}%")
    else:
        yield ForVerifier("No input is listed as excluded. Confirm that none is left out.")
    yield from case.typed_results()

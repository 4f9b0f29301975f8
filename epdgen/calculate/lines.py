"""Entries of a source as lines. Each knows its flow, and gets its module from the booking."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import cast

from epdgen.calculate.calculation import Calculation, Line, Role
from epdgen.model.inventory import Activity, Emission, Input, Leg, Quality, Route
from epdgen.pcr.pack import Flow
from epdgen.source.units import Quantity


def of_activity(
    calculation: Calculation, activity: Activity, whole: Line, default: Sequence[Route] = ()
) -> Iterator[Line]:
    """`whole` gives the name, component and scenario; `default` routes waste that has none."""
    whole = replace(whole, flow="process", process=activity, quality=activity.data)
    for item in activity.inputs:
        yield from of_input(calculation, item, whole, "input")
    for emission in activity.emissions:
        yield of_emission(emission, whole)
    for waste in activity.waste:
        quality = waste.data.within(activity.data)
        name = f"{whole.name}: {waste.name}"
        made = replace(whole, name=name, amount=waste.mass, record=waste, quality=quality)
        yield from of_waste(calculation, made, waste.routes or default)


def of_input(calculation: Calculation, item: Input, whole: Line, role: Role) -> Iterator[Line]:
    line = replace(
        whole,
        flow=item.kind if item.kind in ("material", "packaging") else "process",
        role=role,
        name=f"{whole.name}: {item.name or item.dataset}",
        dataset=item.dataset,
        amount=item.amount.times(-1 if role == "avoided" else 1),
        quality=item.data.within(whole.quality),
        density=item.density,
        record=item,
    )
    yield line
    if not item.transport:
        return
    if line.amount.fits("kg"):
        yield from of_legs(line, item.transport)
    elif line.amount.fits("m3") and item.density:
        mass = Quantity.of(line.amount.base * item.density.base, "kg")
        yield from of_legs(replace(line, amount=mass), item.transport)
    else:
        message = f"Transport needs a mass, and the amount is {item.amount}."
        calculation.report(item.at("amount"), "unit", message, "Give the amount as a mass.")


def of_emission(emission: Emission, whole: Line) -> Line:
    return replace(
        whole,
        role="emission",
        name=f"{whole.name}: {emission.substance}",
        dataset="",
        amount=emission.amount,
        quality=emission.data.within(whole.quality),
        record=emission,
    )


def of_legs(carried: Line, legs: Sequence[Leg]) -> Iterator[Line]:
    own = carried.flow in ("process", "distribution", "installation-loss")
    outer = carried.process.data if carried.process else Quality()
    for leg in legs:
        line = replace(
            carried,
            flow=carried.flow if own else cast(Flow, f"{carried.flow}-transport"),
            role="transport",
            name=f"{carried.name}, {leg.distance} by {leg.mode}",
            dataset=leg.dataset or leg.mode,
            amount=Quantity.of(carried.amount.to("t") * leg.distance.to("km"), "t*km"),
            quality=leg.data.within(outer),
            density=None,
            record=leg,
            holder=carried.holder or carried.record,
        )
        yield line
        if leg.empty_return:
            name = f"{line.name}, empty return"
            yield replace(line.times(leg.empty_return), role="empty-return", name=name)


def of_waste(calculation: Calculation, waste: Line, routes: Sequence[Route]) -> Iterator[Line]:
    """Waste of a process or a loss, which must go somewhere."""
    if not routes and waste.amount.value:
        remedy = "Give it `routes`, or give `manufacturing_waste` for all waste of manufacture."
        calculation.report(
            waste.record.at(), "waste-routes", f"`{waste.name}` has no waste route.", remedy
        )
    check_shares(calculation, routes, {route.scenario for route in routes})
    return of_routes(waste, routes)


def of_routes(waste: Line, routes: Sequence[Route]) -> Iterator[Line]:
    outer = waste.quality if waste.process else Quality()
    for route in routes:
        if waste.scenario and route.scenario not in ("", waste.scenario):
            continue
        line = replace(
            waste.times(route.share),
            role="treatment",
            scenario=route.scenario or waste.scenario,
            name=f"{waste.name}, {route.treatment}",
            dataset=route.dataset or route.treatment,
            quality=route.data.within(outer),
            record=route,
            holder=waste.record,
        )
        yield line
        yield from of_legs(line, route.transport)


def check_shares(calculation: Calculation, routes: Sequence[Route], scenarios: set[str]) -> None:
    """All of a waste goes somewhere, in every scenario; otherwise a module comes out low."""
    for scenario in sorted(scenarios - {""} or {""}) if routes else ():
        share = sum(item.share for item in routes if item.scenario in ("", scenario))
        if abs(share - 1) > 1e-6:
            where = f" in scenario {scenario}" if scenario else ""
            message = f"These waste routes add up to {share * 100:.6g}%{where}."
            calculation.report(routes[0].at(), "waste-routes", message, "Make them 100%.")

"""Entries of a source as lines. Each knows its flow, and gets its module from the booking."""

from collections.abc import Iterable, Iterator, Sequence
from typing import cast

from epdgen.calculate.ledger import Line, Role
from epdgen.findings import Finding
from epdgen.model.inventory import Activity, Emission, Input, Leg, Quality, Route
from epdgen.pcr.pack import Flow
from epdgen.source.units import Quantity

Entries = Iterator[Line | Finding]


def apart(entries: Iterable[Line | Finding]) -> tuple[list[Line], list[Finding]]:
    entries = list(entries)
    return (
        [item for item in entries if isinstance(item, Line)],
        [item for item in entries if isinstance(item, Finding)],
    )


def of_activity(activity: Activity, heading: Line, default: Sequence[Route] = ()) -> Entries:
    """`heading` gives the name, component and scenario; `default` routes waste that has none."""
    heading = heading.but(flow="process", process=activity, quality=activity.data)
    for item in activity.inputs:
        yield from of_input(item, heading, "input")
    for emission in activity.emissions:
        yield of_emission(emission, heading)
    if activity.carbonation:
        uptake = Emission(
            substance="carbon dioxide (fossil)",
            amount=activity.carbonation,
            compartment="resource",
            node=activity.node.get("carbonation"),
        )
        yield of_emission(uptake, heading).but(name=f"{heading.name}: carbonation")
    for waste in activity.waste:
        quality = waste.data.within(activity.data)
        name = f"{heading.name}: {waste.name}"
        arising = heading.but(name=name, amount=waste.mass, record=waste, quality=quality)
        yield from of_waste(arising, waste.routes or default)


def of_input(item: Input, heading: Line, role: Role) -> Entries:
    line = heading.but(
        flow=item.kind if item.kind in ("material", "packaging") else "process",
        role=role,
        name=f"{heading.name}: {item.name or item.dataset}",
        dataset=item.dataset,
        amount=item.amount.times(-1 if role == "avoided" else 1),
        quality=item.data.within(heading.quality),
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
        yield from of_legs(line.but(amount=mass), item.transport)
    else:
        message = f"Transport needs a mass, and the amount is {item.amount}."
        yield Finding(item.at("amount"), "unit", message, "Give the amount as a mass.")


def of_emission(emission: Emission, heading: Line) -> Line:
    return heading.but(
        role="emission",
        name=f"{heading.name}: {emission.substance}",
        dataset="",
        amount=emission.amount,
        quality=emission.data.within(heading.quality),
        record=emission,
    )


def of_legs(carried: Line, legs: Sequence[Leg]) -> Iterator[Line]:
    includes_transport = carried.flow in ("process", "distribution", "installation-loss")
    outer = carried.process.data if carried.process else None
    for leg in legs:
        line = carried.but(
            flow=carried.flow if includes_transport else cast(Flow, f"{carried.flow}-transport"),
            role="transport",
            name=f"{carried.name}, {leg.distance} by {leg.mode}",
            dataset=leg.dataset or leg.mode,
            amount=Quantity.of(carried.amount.to("t") * leg.distance.to("km"), "t*km"),
            quality=_within(leg.data, outer),
            density=None,
            record=leg,
            holder=carried.holder or carried.record,
            material=None,
        )
        yield line
        if leg.empty_return:
            yield empty_return(line, leg.empty_return)


def empty_return(leg: Line, share: float) -> Line:
    return leg.times(share).but(role="empty-return", name=f"{leg.name}, empty return")


def of_waste(waste: Line, routes: Sequence[Route]) -> Entries:
    """Waste of a process or a loss, which must go somewhere."""
    if not routes and waste.amount.value:
        remedy = "Give it `routes`, or give `manufacturing_waste` for all waste of manufacture."
        message = f"`{waste.name}` has no waste route."
        yield Finding(waste.record.at(), "waste-routes", message, remedy)
    yield from of_routes(waste, routes)


def of_routes(waste: Line, routes: Sequence[Route]) -> Iterator[Line]:
    outer = waste.quality if waste.process else None
    for route in routes:
        line = waste.but(
            amount=waste.amount.times(route.share),
            role="treatment",
            scenarios=(*waste.scenarios, route.scenario) if route.scenario else waste.scenarios,
            name=f"{waste.name}, {route.treatment}",
            dataset=route.dataset or route.treatment,
            quality=_within(route.data, outer),
            record=route,
            holder=waste.record,
        )
        yield line
        yield from of_legs(line, route.transport)


def _within(quality: Quality, outer: Quality | None) -> Quality:
    return quality.within(outer) if outer else quality

"""The inventory as lines, each in the module where its PCR books it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

from epdgen.calculate.calculation import Calculation, Line
from epdgen.calculate.conditions import holds
from epdgen.findings import suggest
from epdgen.model.inventory import MAIN, Component, Leg, Material, Packaging, Process, Route
from epdgen.pcr.pack import Flow
from epdgen.source.nodes import repeated
from epdgen.source.records import Record
from epdgen.source.units import Quantity


@dataclass(frozen=True)
class _Origin:
    """What is known of some lines before their module is."""

    name: str
    component: str
    packaging: str = ""
    module: str = ""  # where the source names it
    scenario: str = ""


def components_of(calculation: Calculation) -> dict[str, Component]:
    name = calculation.pack.components.get(MAIN, "Product")
    listed = {item.id: item for item in calculation.declaration.components}
    return {MAIN: Component(id=MAIN, name=name)} | listed


def book(calculation: Calculation) -> None:
    booker = _Booker(calculation)
    declaration = calculation.declaration
    for material in declaration.materials:
        booker.content(material, "material", "end-of-life", declaration.end_of_life)
    for packaging in declaration.packaging:
        booker.content(packaging, "packaging", "packaging-waste", declaration.packaging_waste)
    for process in declaration.processes:
        booker.process(process)
    for component in booker.components.values():
        booker.distribution(component)
    booker.check_routes()
    booker.check_transport()


class _Booker:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation
        self.report = calculation.report
        self.bookings = [item for item in calculation.pack.booking if holds(item.when, calculation)]
        self.components = components_of(calculation)
        self.routed: list[tuple[Flow, _Origin, Record, Sequence[Route]]] = []
        seen: dict[str, Component] = {}
        kinds = [MAIN, *calculation.pack.components]
        for item in calculation.declaration.components:
            if seen.setdefault(item.id, item) is not item:
                calculation.findings.append(repeated(item.id, item.at(), seen[item.id].at()))
            if item.kind not in kinds:
                message = f"{calculation.pack.title} has no kind of component `{item.kind}`."
                self.report(item.at("kind"), "unknown-id", message, suggest(item.kind, kinds))

    def content(self, item: Material, flow: Flow, waste: Flow, default: Sequence[Route]) -> None:
        if not self.knows(item):
            return
        origin = _Origin(
            item.name, item.component, item.type if isinstance(item, Packaging) else ""
        )
        self.add(flow, origin, item, item.dataset, item.mass)
        self.legs(cast(Flow, f"{flow}-transport"), origin, item.mass, item.transport or ())
        self.routes(waste, origin, item, item.mass, item.end_of_life or default)

    def process(self, process: Process) -> None:
        if not self.knows(process):
            return
        modules = self.calculation.pack.modules
        module = next((code for code in modules if code.lower() == process.module.lower()), "")
        if process.module and not module:
            message = f"{self.calculation.pack.title} has no module `{process.module}` here."
            self.report(process.at("module"), "unknown-module", message, suggest("", modules))
            return
        if not (process.inputs or process.waste):
            remedy = "Give its `inputs`. A module that is truly zero goes under `no_activity`."
            self.report(process.at(), "required", f"`{process.name}` is empty.", remedy)
        whole = _Origin(process.name, process.component, module=module, scenario=process.scenario)
        for item in process.inputs:
            origin = replace(whole, name=f"{process.name}: {item.name or item.dataset}")
            self.add("process", origin, item, item.dataset, item.amount)
            if item.amount.fits("kg"):
                self.legs("process", origin, item.amount, item.transport)
            elif item.transport:
                message = f"Transport needs a mass, and the amount is {item.amount}."
                self.report(item.at("amount"), "unit", message, "Give the amount as a mass.")
        for waste in process.waste:
            origin = replace(whole, name=f"{process.name}: {waste.name}")
            self.routes("process", origin, waste, waste.mass, waste.routes)

    def distribution(self, component: Component) -> None:
        declaration = self.calculation.declaration
        legs = (
            declaration.distribution if component.distribution is None else component.distribution
        )
        content = (*declaration.materials, *declaration.packaging)
        masses = [item.mass.to("kg") for item in content if item.component == component.id]
        if masses:
            mass = Quantity.of(math.fsum(masses), "kg")
            self.legs("distribution", _Origin(component.name, component.id), mass, legs)
        elif legs and not content:
            remedy = "List the `materials`; where results are typed, they need no dataset."
            self.report(legs[0].at(), "required", "There is no mass to distribute.", remedy)

    def legs(self, flow: Flow, origin: _Origin, mass: Quantity, legs: Sequence[Leg]) -> None:
        for leg in legs:
            freight = Quantity.of(mass.to("t") * leg.distance.to("km"), "t*km")
            carried = replace(origin, name=f"{origin.name}, {leg.distance} by {leg.mode}")
            self.add(flow, carried, leg, leg.dataset or leg.mode, freight)

    def routes(
        self, flow: Flow, origin: _Origin, item: Record, mass: Quantity, routes: Sequence[Route]
    ) -> None:
        self.routed.append((flow, origin, item, routes))
        haulage = flow if flow == "process" else cast(Flow, f"{flow}-transport")
        for route in routes:
            scenario = route.scenario or origin.scenario
            treated = replace(origin, name=f"{origin.name}, {route.treatment}", scenario=scenario)
            share = mass.times(route.share)
            self.add(flow, treated, route, route.dataset or route.treatment, share)
            self.legs(haulage, treated, share, route.transport)

    def add(
        self, flow: Flow, origin: _Origin, record: Record, dataset: str, amount: Quantity
    ) -> None:
        module = origin.module or self.module(flow, origin, getattr(record, "treatment", ""))
        if module:
            line = Line(
                module=module,
                scenario=origin.scenario,
                flow=flow,
                component=origin.component,
                name=origin.name,
                dataset=dataset,
                amount=amount,
                data=getattr(record, "data", "generic"),
                density=getattr(record, "density", None),
                record=record,
            )
            self.calculation.lines.append(line)
        elif dataset:
            message = f"{self.calculation.pack.title} has no module for {flow.replace('-', ' ')}."
            self.report(record.at(), "unknown-module", message, "Take it out of the source.")

    def module(self, flow: Flow, origin: _Origin, treatment: str) -> str:
        component = self.components[origin.component]
        for booking in self.bookings:
            if (
                flow in booking.flows
                and booking.component in ("", component.kind, f"#{component.id}")
                and (not booking.packaging or origin.packaging in booking.packaging)
                and (not booking.treatments or treatment in booking.treatments)
            ):
                return booking.module
        return ""

    def knows(self, item: Material | Process) -> bool:
        if item.component not in self.components:
            message = f"`{item.component}` is not the id of one of the `components`."
            remedy = suggest(item.component, self.components)
            self.report(item.at("component"), "unknown-id", message, remedy)
        return item.component in self.components

    def check_routes(self) -> None:
        """All of a waste goes somewhere, in every scenario; otherwise a module comes out low."""
        scenarios: dict[Flow, set[str]] = {}
        for flow, _, _, routes in self.routed:
            scenarios.setdefault(flow, set()).update(route.scenario for route in routes)
        for flow, origin, item, routes in self.routed:
            if not routes and (scenarios[flow] or flow == "process"):
                key = "routes" if flow == "process" else "end_of_life"
                message = f"`{origin.name}` has no waste route."
                self.report(item.at(), "waste-routes", message, f"Give it `{key}`.")
            named = {route.scenario for route in routes} if flow == "process" else scenarios[flow]
            for scenario in sorted(named - {""} or {""}) if routes else ():
                share = math.fsum(item.share for item in routes if item.scenario in ("", scenario))
                if abs(share - 1) > 1e-6:
                    where = f" in scenario {scenario}" if scenario else ""
                    message = f"These waste routes add up to {share * 100:.6g}%{where}."
                    self.report(routes[0].at(), "waste-routes", message, "Make them 100%.")

    def check_transport(self) -> None:
        declaration = self.calculation.declaration
        content = [
            item for item in (*declaration.materials, *declaration.packaging) if item.dataset
        ]
        if any(item.transport for item in content):
            for item in (item for item in content if item.transport is None):
                message = f"`{item.name}` has no transport to the plant, so none is counted."
                remedy = "Give its `transport`, or `transport: []` if its dataset includes it."
                self.report(item.at(), "transport-missing", message, remedy, "warning")

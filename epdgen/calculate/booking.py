"""The inventory as lines, each in the module where its PCR books it."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from typing import get_args

from epdgen.calculate import lines
from epdgen.calculate.calculation import Calculation, remembered
from epdgen.calculate.conditions import holds
from epdgen.calculate.ledger import Ledger, Line, Omission
from epdgen.calculate.lines import Entries
from epdgen.calculate.mass import (
    CO2_PER_CARBON,
    component_masses,
    listed_mass,
    listed_shares,
)
from epdgen.findings import Finding, suggest
from epdgen.model.inventory import (
    MAIN,
    Compartment,
    Component,
    Emission,
    Input,
    Leg,
    Loss,
    Material,
    Packaging,
    Process,
    Route,
    Treatment,
)
from epdgen.pcr.pack import Flow
from epdgen.source.nodes import repeated
from epdgen.source.units import Quantity

SUPPLY: tuple[Flow, ...] = (
    "material",
    "material-transport",
    "packaging",
    "packaging-transport",
    "process",
)
NOTHING = Quantity(0.0, "", 1.0, "")


def components_of(calculation: Calculation) -> dict[str, Component]:
    name = calculation.pack.components.get(MAIN, "Product")
    listed = {item.id: item for item in calculation.declaration.components}
    return {MAIN: Component(id=MAIN, name=name)} | listed


def routes_of(calculation: Calculation, item: Material) -> Sequence[Route]:
    """Where a material or packaging goes after use."""
    declaration = calculation.declaration
    packaging = isinstance(item, Packaging)
    return item.end_of_life or (
        declaration.packaging_waste if packaging else declaration.end_of_life
    )


class Bookings:
    """Where the pack books what."""

    def __init__(self, calculation: Calculation) -> None:
        self._bookings = [
            item for item in calculation.pack.booking if holds(item.when, calculation)
        ]
        self.components = components_of(calculation)

    def module(
        self,
        flow: Flow,
        component: str = MAIN,
        packaging: str = "",
        treatment: str = "",
        sorts: Collection[str] = (),
    ) -> str:
        kinds = ("", self.components[component].kind, f"#{component}")
        for booking in self._bookings:
            if (
                flow in booking.flows
                and booking.component in kinds
                and (not booking.packaging or packaging in booking.packaging)
                and (not booking.treatments or treatment in booking.treatments)
                and (not booking.kinds or any(sort in booking.kinds for sort in sorts))
            ):
                return booking.module
        return ""

    def module_of(self, line: Line) -> str:
        item = line.holder or line.record
        packaging = item.type if isinstance(item, Packaging) else ""
        treatment = line.record.treatment if isinstance(line.record, Route) else ""
        sorts: list[str] = []
        if isinstance(line.record, Input):
            sorts.append(line.record.kind or "")
            if line.amount.fits("MJ"):
                sorts.append("energy")
        elif isinstance(line.record, Leg):
            sorts = ["transport", "inbound"] if isinstance(item, Input) else ["transport"]
        return self.module(line.flow, line.component, packaging, treatment, sorts)

    @cached_property
    def product_stage(self) -> set[str]:
        """The modules in which the main product is supplied and made."""
        return {self.module(flow, MAIN, "consumer") for flow in SUPPLY} - {""}

    @cached_property
    def end_of_life(self) -> set[str]:
        """The modules in which the main product is treated as waste."""
        return {self.module("end-of-life", treatment=key) for key in get_args(Treatment)} - {""}

    def waste_module(self, item: Packaging) -> str:
        if item.component not in self.components:
            return ""
        return self.module("packaging-waste", item.component, item.type, "landfill")


@remembered
def bookings_of(calculation: Calculation) -> Bookings:
    return Bookings(calculation)


def book(calculation: Calculation) -> Calculation:
    booker = _Booker(calculation)
    booked, findings = lines.apart(booker.entries())
    ledger = Ledger(tuple(booked), tuple(booker.omissions()))
    return calculation.but(ledger=ledger).with_findings(findings)


def loss_findings(loss: Loss) -> Iterator[Finding]:
    if loss.mass and loss.share:
        message = "The loss has both a `share` and a `mass`."
        yield Finding(loss.at("mass"), "schema", message, "Give one of them.")


class _Booker:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation
        self.declaration, self.pack = calculation.declaration, calculation.pack
        self.bookings = bookings_of(calculation)
        self.masses, self.listed = component_masses(calculation), listed_shares(calculation)

    def entries(self) -> Entries:
        declaration = self.declaration
        yield from self.component_findings()
        yield from self.content(declaration.materials, "material", "end-of-life")
        yield from self.content(declaration.packaging, "packaging", "packaging-waste")
        for process in filter(self.knows, declaration.processes):
            yield from self.process(process)
        for component in self.bookings.components.values():
            yield from self.distribution(component)

    def omissions(self) -> Iterator[Omission]:
        for process in filter(self.knows, self.declaration.processes):
            module = self.named_module(process) or self.bookings.module(
                "process", process.component
            )
            yield from (Omission(module, process, item) for item in process.excluded)

    def knows(self, item: Material | Process) -> bool:
        return item.component in self.bookings.components

    def named_module(self, process: Process) -> str:
        return next(
            (code for code in self.pack.modules if code.lower() == process.module.lower()), ""
        )

    def placed(self, entries: Iterable[Line | Finding]) -> Entries:
        for entry in entries:
            if isinstance(entry, Finding):
                yield entry
            elif module := self.bookings.module_of(entry):
                yield entry.but(module=module)
            elif entry.dataset:
                message = f"{self.pack.title} has no module for {entry.flow.replace('-', ' ')}."
                remedy = "Take it out of the source."
                yield Finding(entry.record.at(), "unknown-module", message, remedy)

    def content(self, items: Sequence[Material], flow: Flow, waste: Flow) -> Entries:
        items = [item for item in items if self.knows(item)]
        routed = any(routes_of(self.calculation, item) for item in items)
        for item in items:
            line = Line(
                module="",
                flow=flow,
                role="content",
                component=item.component,
                name=item.name,
                dataset=item.dataset,
                amount=item.mass,
                quality=item.data,
                density=item.density,
                record=item,
                material=item,
            )
            yield from self.placed([line, *lines.of_legs(line, item.transport or ())])
            if item.loss:
                yield from self.placed(self.loss(line, item, item.loss))
            routes = routes_of(self.calculation, item)
            if routed and not routes:
                message = f"`{item.name}` has no waste route."
                yield Finding(item.at(), "waste-routes", message, "Give it `end_of_life`.")
            listed = self.listed[item.component] if flow == "material" else 1.0
            discarded = line.but(flow=waste, amount=item.mass.times(1 / listed), listed=listed)
            disposal = list(lines.of_routes(discarded, routes))
            yield from self.placed(disposal)
            if not item.biogenic_carbon.in_datasets:
                yield from self.carbon(item, line, "resource")
                for treated in (each for each in disposal if each.role == "treatment"):
                    yield from self.carbon(item, treated, "air")

    def carbon(self, item: Material, line: Line, compartment: Compartment) -> Entries:
        if module := self.bookings.module_of(line):
            yield carbon_line(item, line, compartment).but(module=module)

    def loss(self, content: Line, item: Material, loss: Loss) -> Entries:
        if faults := list(loss_findings(loss)):
            yield from faults
            return
        lost = content.but(role="loss", name=f"{item.name}, lost", amount=loss.of(item.mass))
        yield lost
        yield from lines.of_legs(lost, item.transport or ())
        if item.dataset:
            scrap = lost.but(flow="process", record=loss)
            yield from lines.of_waste(scrap, loss.routes or self.declaration.manufacturing_waste)

    def process(self, process: Process) -> Entries:
        module = self.named_module(process)
        if process.module and not module:
            message = f"{self.pack.title} has no module `{process.module}` here."
            remedy = suggest("", self.pack.modules)
            yield Finding(process.at("module"), "unknown-module", message, remedy)
            return
        flows = (process.inputs, process.waste, process.emissions, process.avoided)
        if not (any(flows) or process.carbonation or process.excluded):
            remedy = "Give its `inputs`. A module that is truly zero goes under `no_activity`."
            yield Finding(process.at(), "required", f"`{process.name}` is empty.", remedy)
        in_plant = module in ("", self.bookings.module("process", process.component))
        heading = Line(
            module=module,
            scenarios=(process.scenario,) if process.scenario else (),
            flow="process",
            component=process.component,
            name=process.name,
            dataset="",
            amount=NOTHING,
            quality=process.data,
            record=process,
            process=process,
        )
        default = self.declaration.manufacturing_waste if in_plant else ()
        entries = list(lines.of_activity(process, heading, default))
        for item in process.avoided:
            entries += lines.of_input(item, heading, "avoided")
        if in_plant:
            yield from self.placed(entries)
        else:
            yield from (
                item.but(flow="process") if isinstance(item, Line) else item for item in entries
            )

    def distribution(self, component: Component) -> Entries:
        declaration = self.declaration
        legs = (
            declaration.distribution if component.distribution is None else component.distribution
        )
        packaging = [item for item in declaration.packaging if item.component == component.id]
        if component.id in self.masses or packaging:
            carried = Line(
                module="",
                flow="distribution",
                component=component.id,
                name=component.name,
                dataset="",
                amount=Quantity.of(self.masses.get(component.id, 0) + listed_mass(packaging), "kg"),
                record=component,
            )
            yield from self.placed(lines.of_legs(carried, legs))
        if legs and not self.masses:
            remedy = "Give `product.mass`, or list the `materials`; typed results need no dataset."
            yield Finding(legs[0].at(), "required", "There is no mass to distribute.", remedy)

    def component_findings(self) -> Iterator[Finding]:
        declaration, components = self.declaration, self.bookings.components
        seen: dict[str, Component] = {}
        kinds = [MAIN, *self.pack.components]
        for item in declaration.components:
            if seen.setdefault(item.id, item) is not item:
                yield repeated(item.id, item.at(), seen[item.id].at())
            if item.kind not in kinds:
                message = f"{self.pack.title} has no kind of component `{item.kind}`."
                yield Finding(item.at("kind"), "unknown-id", message, suggest(item.kind, kinds))
        parts: list[Material | Process] = [
            *declaration.materials,
            *declaration.packaging,
            *declaration.processes,
        ]
        for part in (part for part in parts if not self.knows(part)):
            message = f"`{part.component}` is not the id of one of the `components`."
            remedy = suggest(part.component, components)
            yield Finding(part.at("component"), "unknown-id", message, remedy)


def carbon_line(item: Material, line: Line, compartment: Compartment) -> Line:
    """The uptake or the release of the carbon in a line's mass, which its dataset lacks."""
    emission = Emission(
        substance="carbon dioxide (biogenic)",
        amount=line.amount.times(line.listed * item.biogenic_carbon.share * CO2_PER_CARBON),
        compartment=compartment,
        node=item.biogenic_carbon.node,
    )
    return lines.of_emission(emission, line).but(holder=item)

"""The inventory as lines, each in the module where its PCR books it."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from epdgen.calculate import lines
from epdgen.calculate.calculation import Calculation, Line, Omission
from epdgen.calculate.conditions import holds
from epdgen.findings import suggest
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
)
from epdgen.pcr.pack import Flow
from epdgen.source.nodes import repeated
from epdgen.source.units import Quantity

CO2_PER_CARBON = 44 / 12
SUPPLY: tuple[Flow, ...] = (
    "material",
    "material-transport",
    "packaging",
    "packaging-transport",
    "process",
)
_NOTHING = Quantity(0.0, "", 1.0, "")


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


def repeat(
    calculation: Calculation, modules: Collection[str], into: str, times: float, name: str
) -> None:
    """Book the lines of some modules again in another, as a replacement does."""
    calculation.lines += [
        replace(line.times(times), module=into, name=f"{name}: {line.name}")
        for line in calculation.lines
        if line.module in modules
    ]


class Ledger:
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
        sorts = []
        if isinstance(line.record, Input):
            sorts = [line.record.kind or ""] + ["energy"] * line.amount.fits("MJ")
        elif isinstance(line.record, Leg):
            sorts = ["transport"] + ["inbound"] * isinstance(item, Input)
        return self.module(line.flow, line.component, packaging, treatment, sorts)

    @property
    def product_stage(self) -> set[str]:
        """The modules in which the main product is supplied and made."""
        return {self.module(flow, MAIN, "consumer") for flow in SUPPLY} - {""}


def book(calculation: Calculation) -> None:
    booker = _Booker(calculation)
    declaration = calculation.declaration
    booker.content(declaration.materials, "material", "end-of-life")
    booker.content(declaration.packaging, "packaging", "packaging-waste")
    for process in declaration.processes:
        booker.process(process)
    for component in booker.ledger.components.values():
        booker.distribution(component)
    if declaration.installation_loss:
        booker.installation_loss(declaration.installation_loss)
    booker.check_transport()


class _Booker:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation
        self.declaration = calculation.declaration
        self.report = calculation.report
        self.ledger = Ledger(calculation)
        seen: dict[str, Component] = {}
        kinds = [MAIN, *calculation.pack.components]
        for item in calculation.declaration.components:
            if seen.setdefault(item.id, item) is not item:
                calculation.findings.append(repeated(item.id, item.at(), seen[item.id].at()))
            if item.kind not in kinds:
                message = f"{calculation.pack.title} has no kind of component `{item.kind}`."
                self.report(item.at("kind"), "unknown-id", message, suggest(item.kind, kinds))

    def add(self, made: Iterable[Line], module: str = "") -> None:
        for line in made:
            if booked := module or self.ledger.module_of(line):
                self.calculation.lines.append(replace(line, module=booked))
            elif line.dataset:
                flow = line.flow.replace("-", " ")
                message = f"{self.calculation.pack.title} has no module for {flow}."
                self.report(
                    line.record.at(), "unknown-module", message, "Take it out of the source."
                )

    def content(self, items: Sequence[Material], flow: Flow, waste: Flow) -> None:
        items = [item for item in items if self.knows(item)]
        scenarios = {
            route.scenario for item in items for route in routes_of(self.calculation, item)
        }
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
            )
            self.add([line, *lines.of_legs(line, item.transport or ())])
            if item.loss:
                self.loss(line, item, item.loss)
            routes = routes_of(self.calculation, item)
            if scenarios and not routes:
                message = f"`{item.name}` has no waste route."
                self.report(item.at(), "waste-routes", message, "Give it `end_of_life`.")
            lines.check_shares(self.calculation, routes, scenarios)
            disposal = list(lines.of_routes(replace(line, flow=waste), routes))
            self.add(disposal)
            if not item.biogenic_carbon.in_datasets:
                self.carbon(item, line, "resource")
                for treated in (each for each in disposal if each.role == "treatment"):
                    self.carbon(item, treated, "air")

    def carbon(self, item: Material, line: Line, compartment: Compartment) -> None:
        """What is taken up with a material leaves with it, whatever its route."""
        amount = line.amount.times(item.biogenic_carbon.share * CO2_PER_CARBON)
        emission = Emission(
            substance="carbon dioxide (biogenic)",
            amount=amount,
            compartment=compartment,
            node=item.biogenic_carbon.node,
        )
        if module := self.ledger.module_of(line):
            self.add([replace(lines.of_emission(emission, line), holder=item)], module)

    def loss(self, content: Line, item: Material, loss: Loss) -> None:
        if not self.is_one_amount(loss):
            return
        lost = replace(content, role="loss", name=f"{item.name}, lost", amount=loss.of(item.mass))
        self.add([lost, *lines.of_legs(lost, item.transport or ())])
        scrap = replace(lost, flow="process", record=loss)
        routes = loss.routes or self.declaration.manufacturing_waste
        if item.dataset:
            self.add(lines.of_waste(self.calculation, scrap, routes))

    def is_one_amount(self, loss: Loss) -> bool:
        if loss.mass and loss.share:
            message = "The loss has both a `share` and a `mass`."
            self.report(loss.at("mass"), "schema", message, "Give one of them.")
        return not (loss.mass and loss.share)

    def process(self, process: Process) -> None:
        if not self.knows(process):
            return
        calculation, modules = self.calculation, self.calculation.pack.modules
        module = next((code for code in modules if code.lower() == process.module.lower()), "")
        if process.module and not module:
            message = f"{calculation.pack.title} has no module `{process.module}` here."
            self.report(process.at("module"), "unknown-module", message, suggest("", modules))
            return
        listed = (process.inputs, process.waste, process.emissions, process.avoided)
        if not (any(listed) or process.excluded):
            remedy = "Give its `inputs`. A module that is truly zero goes under `no_activity`."
            self.report(process.at(), "required", f"`{process.name}` is empty.", remedy)
        manufacture = self.ledger.module("process", process.component)
        in_plant = module in ("", manufacture)
        whole = Line(
            module="",
            scenario=process.scenario,
            flow="process",
            component=process.component,
            name=process.name,
            dataset="",
            amount=_NOTHING,
            quality=process.data,
            record=process,
            process=process,
        )
        default = self.declaration.manufacturing_waste if in_plant else ()
        made = list(lines.of_activity(calculation, process, whole, default))
        for item in process.avoided:
            made += lines.of_input(calculation, item, whole, "avoided")
        if in_plant:
            self.add(made)
        else:
            self.add((replace(line, flow="process") for line in made), module)
        calculation.omissions += [
            Omission(module or manufacture, process, item) for item in process.excluded
        ]

    def distribution(self, component: Component) -> None:
        declaration = self.declaration
        legs = (
            declaration.distribution if component.distribution is None else component.distribution
        )
        content = (*declaration.materials, *declaration.packaging)
        masses = [item.mass.to("kg") for item in content if item.component == component.id]
        if masses:
            carried = Line(
                module="",
                flow="distribution",
                component=component.id,
                name=component.name,
                dataset="",
                amount=Quantity.of(math.fsum(masses), "kg"),
                record=component,
            )
            self.add(lines.of_legs(carried, legs))
        elif legs and not content:
            remedy = "List the `materials`; where results are typed, they need no dataset."
            self.report(legs[0].at(), "required", "There is no mass to distribute.", remedy)

    def installation_loss(self, loss: Loss) -> None:
        """The lost product is made, carried and unpacked like the rest, and then disposed of."""
        calculation, module = self.calculation, self.ledger.module("installation-loss")
        mass = math.fsum(item.mass.to("kg") for item in self.declaration.materials)
        if not module:
            message = f"{calculation.pack.title} has no module for losses on site."
            self.report(loss.at(), "unknown-module", message, "Take it out of the source.")
        elif not (mass and all(item.dataset for item in self.declaration.materials)):
            message = "A loss on site repeats the product's inventory, and there is none."
            self.report(loss.at(), "required", message, "List `materials` with their datasets.")
        elif self.is_one_amount(loss):
            share = loss.of(Quantity.of(mass, "kg")).to("kg") / mass
            made = self.ledger.product_stage
            again = []
            for line in calculation.lines:
                if line.flow == "end-of-life" and line.role == "emission":
                    again.append(line)
                elif line.flow.startswith("end-of-life"):
                    again += [line] * (not loss.routes)
                elif line.flow != "process" or line.module in made:
                    again.append(line)
            again = [
                replace(
                    line.times(share), flow="installation-loss", name=f"Lost on site: {line.name}"
                )
                for line in again
            ]
            self.add(again, module)
            if loss.routes or not any(
                routes_of(calculation, item) for item in self.declaration.materials
            ):
                waste = Line(
                    module=module,
                    flow="installation-loss",
                    component=MAIN,
                    name="Lost on site",
                    dataset="",
                    amount=Quantity.of(mass * share, "kg"),
                    record=loss,
                )
                self.add(lines.of_waste(calculation, waste, loss.routes), module)

    def knows(self, item: Material | Process) -> bool:
        components = self.ledger.components
        if item.component not in components:
            message = f"`{item.component}` is not the id of one of the `components`."
            self.report(
                item.at("component"), "unknown-id", message, suggest(item.component, components)
            )
        return item.component in components

    def check_transport(self) -> None:
        declaration = self.declaration
        content = [
            item for item in (*declaration.materials, *declaration.packaging) if item.dataset
        ]
        if any(item.transport for item in content):
            for item in (item for item in content if item.transport is None):
                message = f"`{item.name}` has no transport to the plant, so none is counted."
                remedy = "Give its `transport`, or `transport: []` if its dataset includes it."
                self.report(item.at(), "transport-missing", message, remedy, "warning")

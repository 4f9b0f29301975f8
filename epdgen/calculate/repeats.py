"""How lines are repeated for a loss or a replacement. Typed results are repeated like lines."""

from collections.abc import Collection, Iterable, Iterator

from epdgen.calculate import lines
from epdgen.calculate.booking import bookings_of, carbon_line, loss_findings, routes_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Line, Repeat
from epdgen.calculate.lines import Entries
from epdgen.calculate.mass import component_masses, listed_shares
from epdgen.findings import Finding
from epdgen.model.inventory import MAIN, Loss
from epdgen.model.results import Column
from epdgen.source.records import Record
from epdgen.source.units import Quantity

_ONCE = Quantity(1.0, "", 1.0, "")


def repeated(
    originals: Iterable[Line], why: Repeat, into: str, times: float, name: str
) -> list[Line]:
    """Each keeps its origin, so that waste of the plant stays that in A5 or B4."""
    return [
        line.rebooked(
            module=into,
            amount=line.amount.times(times),
            name=f"{name}: {line.name}",
            repeats=(*line.repeats, why),
        )
        for line in originals
    ]


def of_modules(calculation: Calculation, modules: Collection[str], cause: Record) -> Entries:
    """All that makes up these modules, for a repeat that `cause` asks for."""
    yield from (line for line in calculation.lines if line.module in modules)
    yield from of_typed(calculation, modules, cause)


def of_typed(calculation: Calculation, modules: Collection[str], cause: Record) -> Entries:
    """A line for each typed column that has no inventory behind it."""
    pack = calculation.pack
    calculated = {line.module for line in calculation.lines if not line.listed_only}
    cells = {
        column: cell for (_, column), cell in calculation.typed.items() if cell.value is not None
    }
    typed = {column.module for column in cells}
    wanted = set(modules) - calculated
    for key in sorted(typed & pack.totals.keys(), key=lambda key: -len(pack.modules_of(key))):
        parts = set(pack.modules_of(key))
        if pack.totals[key].stands_in and parts <= wanted and not parts <= typed:
            wanted = wanted - parts | {key}
    for column in (column for column in cells if column.module in wanted):
        if column.scenario and Column(column.module) in cells:
            message = f"{column} is repeated, but {column.module} is typed without a scenario too."
            yield Finding(cells[column].place, "results-conflict", message, "Name both scenarios.")
        first = (
            column.module if column.module in pack.modules else pack.modules_of(column.module)[0]
        )
        yield Line(
            module=first,
            scenarios=(column.scenario,) if column.scenario else (),
            flow="process",
            role="typed",
            component=MAIN,
            name=f"typed results of {column}",
            dataset="",
            amount=_ONCE,
            record=cause,
            typed=column,
        )


def repeat_for_site_loss(calculation: Calculation) -> Calculation:
    """The lost product is made, carried and unpacked like the rest, and then disposed of."""
    if not (loss := calculation.declaration.installation_loss):
        return calculation
    lost, findings = lines.apart(_site_loss(calculation, loss))
    return calculation.but(ledger=calculation.ledger.plus(lost)).with_findings(findings)


def _site_loss(calculation: Calculation, loss: Loss) -> Entries:
    bookings = bookings_of(calculation)
    module, mass = bookings.module("installation-loss"), sum(component_masses(calculation).values())
    before = bookings.product_stage | {bookings.module("distribution")}
    typed, faults = lines.apart(of_typed(calculation, before, loss))
    faults += loss_findings(loss)
    if not module:
        message = f"{calculation.pack.title} has no module for losses on site."
        yield Finding(loss.at(), "unknown-module", message, "Take it out of the source.")
    elif not (mass and (typed or any(line.dataset for line in calculation.lines))):
        message = "A loss on site repeats the product's inventory, and there is none."
        yield Finding(loss.at(), "required", message, "List `materials` with their datasets.")
    elif faults:
        yield from faults
    elif loss.mass and loss.mass.to("kg") > mass:
        message = f"{loss.mass} are lost on site, but the product weighs {mass:.4g} kg."
        yield Finding(loss.at("mass"), "value", message, "Give it for one declared unit.")
    else:
        share = loss.of(Quantity.of(mass, "kg")).to("kg") / mass
        routed = any(routes_of(calculation, item) for item in calculation.declaration.materials)
        usual = routed and not loss.routes
        again = [line for line in calculation.lines if _is_lost(line, before, usual)]
        for line in repeated([*again, *typed], "loss", module, share, "Lost on site"):
            yield line.but(flow="installation-loss")
        if usual and loss.hazardous:
            message = "Product that is lost as hazardous waste cannot follow its usual routes."
            yield Finding(loss.at("hazardous"), "waste-routes", message, "Give it `routes`.")
        elif not usual:
            yield from _site_waste(calculation, loss, module, mass, share)


def _is_lost(line: Line, before: Collection[str], usual_routes: bool) -> bool:
    if line.flow.startswith("end-of-life"):
        return usual_routes
    # The work on site is not done twice.
    return not line.listed_only and (line.flow != "process" or line.module in before)


def _site_waste(
    calculation: Calculation, loss: Loss, module: str, mass: float, share: float
) -> Iterator[Line | Finding]:
    """By the loss's own routes, a material at a time, so that each takes its carbon along."""
    waste = Line(
        module=module,
        flow="installation-loss",
        component=MAIN,
        name="Lost on site",
        dataset="",
        amount=Quantity.of(mass * share, "kg"),
        record=loss,
        repeats=("loss",),
    )
    materials, listed = calculation.declaration.materials, listed_shares(calculation)
    if not (materials and loss.routes):
        yield from lines.of_waste(waste, loss.routes)
        return
    for item in materials:
        part = waste.but(
            name=f"Lost on site: {item.name}",
            component=item.component,
            amount=item.mass.times(share / listed[item.component]),
            density=item.density,
            material=item,
            listed=listed[item.component],
        )
        yield from lines.of_routes(part, loss.routes)
        if not item.biogenic_carbon.in_datasets:
            yield carbon_line(item, part, "air")

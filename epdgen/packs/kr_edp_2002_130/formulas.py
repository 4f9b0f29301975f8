"""The defaults and the boundary of EDP 2002-130."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TypeVar, cast

from epdgen.calculate.booking import routes_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.defaults import with_content
from epdgen.calculate.formulas import BeyondBoundary, Change, formula
from epdgen.calculate.ledger import Line
from epdgen.calculate.typed import typed_columns
from epdgen.findings import Finding
from epdgen.model.declaration import Declaration
from epdgen.model.inventory import Activity, Emission, Input, Material, Quality, Route, Treatment
from epdgen.packs.kr_edp_2002_130.fuels import energy_of, fuel_of, states_carbon_dioxide
from epdgen.packs.kr_edp_2002_130.plant import MAIN_STEPS, forms_of
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_number, parse_share
from epdgen.source.units import Quantity

A = TypeVar("A", bound=Activity)
M = TypeVar("M", bound=Material)

# A material's `kind`, and the word for it in the names of treatment datasets.
KINDS = {
    "recyclable-plastic": "plastic",
    "plastic": "plastic",
    "single-metal": "metal",
    "composite-metal": "metal",
    "paper": "paper",
    "other": "other",
}
_DEFAULT = Quality(source="The standard scenario of §3.3.1.3.2")
_MEGAJOULES_PER_TERAJOULE = 1e6


def is_default(route: Route) -> bool:
    return route.data is _DEFAULT


def _with_processes(
    source: Declaration, change: Callable[[Activity], dict[str, object]]
) -> Declaration:
    def changed(process: A) -> A:
        return replace(process, **change(process))  # type: ignore[arg-type]

    return replace(
        source,
        processes=tuple(map(changed, source.processes)),
        unit_processes={key: changed(item) for key, item in source.unit_processes.items()},
    )


@formula("filter-use-phase", "prepare")
def use_phase(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The use phase is zero, unless the source gives it a process or results."""
    source = calculation.declaration
    modelled = any(process.module.upper() == "USE" for process in source.processes)
    if not (modelled or "USE" in typed_columns(calculation)):
        reason = "The rules for air filters define no use phase, and leave out distribution."
        yield replace(source, no_activity={"USE": reason, **source.no_activity})


@formula("filter-default-disposal", "prepare", reads=("materials.kind", "packaging.kind"))
def default_disposal(calculation: Calculation, options: Options) -> Iterator[Change]:
    """All of a material or packaging that has no routes of its own is disposed of by its `kind`.
    The options are the kinds, each with the shares of its treatments."""

    def with_routes(item: M) -> M:
        if routes_of(calculation, item) or item.kind not in options.nodes:
            return item
        shares = options.nodes[item.kind].entries
        routes = tuple(
            Route(
                treatment=cast(Treatment, treatment),
                share=parse_share(share.text),
                data=_DEFAULT,
                node=item.node.get("kind"),
            )
            for treatment, share in shares.items()
        )
        return replace(item, end_of_life=routes, recovery=())

    if "EOL" in typed_columns(calculation):
        return
    source = calculation.declaration
    for item in (*source.materials, *source.packaging):
        if routes := routes_of(calculation, item):
            if not is_default(routes[0]):
                yield {"own_routes": True}
        elif item.kind not in KINDS:
            yield {"unknown_kind": True}
        elif item.recovery and item.kind in options.nodes:
            message = f"`{item.name}` has the default end of life, which earns no credit."
            remedy = "Give its `end_of_life` from your own data, or take `recovery` out."
            yield Finding(item.at("recovery"), "filter-default-disposal", message, remedy)
    yield with_content(source, with_routes)


@formula("filter-treatment-datasets", "lines")
def treatment_datasets(calculation: Calculation, options: Options) -> Iterator[Change]:
    """After use, a route that names no dataset takes the one for its treatment and its material,
    such as `landfill-paper`."""

    def matched(line: Line) -> Line:
        route, item = line.record, line.holder
        if not (isinstance(route, Route) and isinstance(item, Material)) or route.dataset:
            return line
        known = item.kind in KINDS
        return line.but(dataset=f"{route.treatment}-{KINDS[item.kind]}") if known else line

    yield calculation.ledger.with_lines(map(matched, calculation.lines))


@formula("filter-open-loop", "prepare")
def open_loop(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Recycling lies outside the boundary, without burden or credit, for the waste of manufacture
    and in the default end of life. In manufacture, a route that names a `dataset` is taken for
    recycling within the system, and counts."""

    def leaves(line: Line) -> bool:
        route = line.record
        if not isinstance(route, Route) or route.treatment != "recycling":
            return False
        return is_default(route) or (line.module in ("RM", "MF") and not route.dataset)

    yield BeyondBoundary(leaves)


@formula("filter-fuel-energy", "prepare", reads=("details.fuels",))
def fuel_energy(calculation: Calculation, options: Options) -> Iterator[Change]:
    """A fuel that is given by mass or volume becomes MJ by its `heating_value`, where its dataset
    is per unit of energy."""

    def converted(item: Input) -> Input:
        if item.kind != "fuel" or not (energy := energy_of(calculation, item)):
            return item
        name = calculation.declaration.background.get(item.dataset, item.dataset)
        dataset = calculation.catalogue.library.datasets.get(name)
        per_energy = dataset and dataset.per and dataset.per.fits("MJ")
        return replace(item, amount=energy) if per_energy else item

    yield _with_processes(
        calculation.declaration, lambda process: {"inputs": tuple(map(converted, process.inputs))}
    )


@formula("filter-fuel-carbon-dioxide", "prepare")
def fuel_carbon_dioxide(calculation: Calculation, options: Options) -> Iterator[Change]:
    """A process that burns fuel and states no CO2 from it emits the fuel's energy × its IPCC
    factor. The options are those factors, in kg per TJ. A `burnt` dataset has it already."""

    def emissions(process: Activity) -> dict[str, object]:
        added = []
        for item in () if states_carbon_dioxide(process) else process.inputs:
            fuel, energy = fuel_of(calculation, item), energy_of(calculation, item)
            if item.kind != "fuel" or not (fuel and energy) or fuel["burnt"]:
                continue
            if fuel["fuel"] in options.nodes:
                factor = options.value(fuel["fuel"], parse_number)
                basis = f"{energy} of {fuel['fuel']} × {factor:g} kg per TJ (IPCC 2006)"
                emission = Emission(
                    substance="carbon dioxide",
                    amount=Quantity.of(energy.value * factor / _MEGAJOULES_PER_TERAJOULE, "kg"),
                    combustion=True,
                    data=Quality(kind="specific", obtained="calculated", source=basis),
                    node=item.node,
                )
                added.append(emission)
        return {"emissions": (*process.emissions, *added)}

    yield _with_processes(calculation.declaration, emissions)


@formula("filter-intermediates", "lines")
def intermediates(calculation: Calculation, options: Options) -> Iterator[Change]:
    """A material whose `dataset` is one of the main unit processes is made in the manufacturing
    phase, and only what goes into it is a raw material."""
    main = {form.key for form in forms_of(calculation) if form.steps & MAIN_STEPS}

    def placed(line: Line) -> Line:
        name = calculation.declaration.background.get(line.dataset, line.dataset)
        is_part = line.role in ("content", "loss") and main & {name, name.rpartition("/")[0]}
        return line.rebooked(module="MF", flow="process", role="input") if is_part else line

    yield calculation.ledger.with_lines(map(placed, calculation.lines))


@formula("filter-excluded-transport", "lines")
def excluded_transport(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Transport to the customer and after use is not counted, and a warning says so."""
    excluded = ("distribution", "end-of-life-transport", "packaging-waste-transport")
    for line in (line for line in calculation.lines if line.flow in excluded):
        message = (
            "This leg is not counted: §3.3.2 leaves out transport to the customer and after use."
        )
        yield Finding(
            line.record.at(), "filter-excluded-transport", message, "Take it out.", "warning"
        )
    yield calculation.ledger.with_lines(
        line for line in calculation.lines if line.flow not in excluded
    )

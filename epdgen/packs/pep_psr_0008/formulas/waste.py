"""Default routes of scrap, packaging and the discarded product, with their datasets."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.defaults import with_content
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.mass import listed_mass
from epdgen.findings import suggest
from epdgen.model.declaration import Declaration
from epdgen.model.inventory import Leg, Material, Packaging, Process, Route, Treatment, Waste
from epdgen.packs.pep_psr_0008.duties import END_OF_LIFE, MANUFACTURE, fault, is_typed
from epdgen.packs.pep_psr_0008.kinds import KINDS, treatment_dataset, waste_class
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_number, parse_share
from epdgen.source.units import Quantity

M = TypeVar("M", bound=Material)
Routes = tuple[Route, ...]
Reroute = Callable[[Material | Waste, bool, Routes], Routes]  # the item, if hazardous, its routes

_TABLE_COLUMNS: tuple[Treatment, ...] = ("recycling", "energy-recovery", "incineration", "landfill")
_MODULES = {"manufacture": MANUFACTURE, "packaging": "A5", "product": END_OF_LIFE}


def is_in_plant(process: Process) -> bool:
    return process.module.upper() in ("", MANUFACTURE)


def _rerouted(calculation: Calculation, stream: str, change: Reroute) -> Declaration:
    """Each waste of a stream with the routes that `change` makes of those that it has."""
    declaration = calculation.declaration
    if is_typed(calculation, _MODULES[stream]):
        return declaration

    def used(item: M, shared: Routes) -> M:
        return item.but(end_of_life=change(item, False, item.end_of_life or shared))

    def scrap(item: Material | Waste, hazardous: bool, stated: Routes) -> Routes:
        hazardous = waste_class(item.kind, hazardous) == "hazardous"
        return change(item, hazardous, stated or declaration.manufacturing_waste)

    def lost(item: M) -> M:
        if not item.loss:
            return item
        routes = scrap(item, item.loss.hazardous or bool(item.hazard), item.loss.routes)
        return item.but(loss=item.loss.but(routes=routes))

    def with_waste(process: Process) -> Process:
        waste = (w.but(routes=scrap(w, w.hazardous, w.routes)) for w in process.waste)
        return process.but(waste=tuple(waste)) if is_in_plant(process) else process

    if stream == "product":
        materials = (used(item, declaration.end_of_life) for item in declaration.materials)
        return declaration.but(materials=tuple(materials))
    if stream == "packaging":
        packaging = (used(item, declaration.packaging_waste) for item in declaration.packaging)
        return declaration.but(packaging=tuple(packaging))
    return with_content(declaration, lost).but(
        processes=tuple(map(with_waste, declaration.processes))
    )


@formula("pep-kinds", "prepare", reads=("materials.kind", "packaging.kind"))
def kinds(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Materials, packaging and the plant's waste are each of a kind that the defaults know."""
    declaration = calculation.declaration
    items: list[Material | Waste] = [*declaration.materials, *declaration.packaging]
    for process in filter(is_in_plant, declaration.processes):
        items += (item for item in process.waste if not item.hazardous)
    for item in (item for item in items if item.kind not in KINDS):
        message = f"`{item.name}` is not of a `kind` that the PSR's defaults know."
        remedy = suggest(item.kind, KINDS) or f"Use one of: {', '.join(KINDS)}."
        yield from fault(item.at("kind"), "unknown-id", message, remedy)


@formula("pep-scrap-incineration", "prepare")
def scrap_incineration(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Manufacturing waste without routes is incinerated with no energy recovery: the hazardous
    part if `waste` is `hazardous`, and otherwise the rest."""
    wanted = options.value("waste", str) == "hazardous"
    burnt = (Route(treatment="incineration"),)
    yield _rerouted(
        calculation,
        "manufacture",
        lambda _, hazardous, routes: routes or (burnt if hazardous == wanted else ()),
    )


@formula("pep-packaging-waste", "prepare")
def packaging_waste(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Packaging without routes follows the `table`: for each material, the shares recycled,
    incinerated with and without energy recovery, and landfilled, in the `year`."""
    table = {
        row: tuple(
            Route(treatment=treatment, share=share)
            for treatment, node in zip(_TABLE_COLUMNS, shares.items, strict=True)
            if (share := parse_share(node.text))
        )
        for row, shares in options.nodes["table"].entries.items()
    }
    yield {"packaging_table": table, "table_year": options.value("year", str)}
    yield _rerouted(
        calculation,
        "packaging",
        lambda item, _, routes: routes or _table_routes(table, item.kind),
    )


def default_packaging_routes(calculation: Calculation, kind: str) -> Routes:
    return _table_routes(calculation.facts.get("packaging_table", {}), kind)


def _table_routes(table: dict[str, Routes], kind: str) -> Routes:
    rows = KINDS[kind].rows if kind in KINDS else ()
    return next((table[row] for row in rows if row in table), ())


@formula("pep-filter-disposal", "prepare")
def filter_disposal(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Filters travel the `kilometres` to be incinerated with no energy recovery, or landfilled if
    they are contaminated."""
    declaration = calculation.declaration
    treatment: Treatment = "incineration"
    if declaration.details["contaminated_filters"]:
        treatment = "landfill"
    kilometres = options.value("kilometres", parse_number)
    disposal = with_transport((Route(treatment=treatment),), kilometres)
    yield {"filter_kilometres": kilometres}
    filters = {item.id for item in declaration.components if item.kind == "filter"}
    is_filter = declaration.details["category"] == "filter"

    def change(item: Material | Waste, _: bool, routes: Routes) -> Routes:
        assert isinstance(item, Material)
        default = (is_filter and not routes) or (item.component in filters and not item.end_of_life)
        return disposal if default else routes

    yield _rerouted(calculation, "product", change)


@formula("pep-treatment-datasets", "prepare")
def treatment_datasets(calculation: Calculation, options: Options) -> Iterator[Change]:
    """A route that names no dataset takes that of its treatment for the kind of material."""
    for stream in _MODULES:
        calculation = calculation.but(declaration=_rerouted(calculation, stream, with_datasets))
    yield calculation.declaration


def with_datasets(item: Material | Waste, hazardous: bool, routes: Routes) -> Routes:
    waste = waste_class(item.kind, hazardous)
    return tuple(
        route.but(dataset=route.dataset or treatment_dataset(waste, route.treatment))
        for route in routes
    )


@formula("pep-waste-transport", "prepare")
def waste_transport(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The `waste` (of manufacture, packaging or product) travels the `kilometres` by lorry, on
    each route that says nothing of its transport."""
    stream, kilometres = options.value("waste", str), options.value("kilometres", parse_number)
    yield {f"{stream}_kilometres": kilometres}
    yield _rerouted(
        calculation, stream, lambda _item, _, routes: with_transport(routes, kilometres)
    )


def with_transport(routes: Routes, kilometres: float) -> Routes:
    lorry = (Leg(mode="lorry", distance=Quantity.of(kilometres, "km")),)
    return tuple(
        route if "transport" in route.node.entries else route.but(transport=lorry)
        for route in routes
    )


@formula("pep-minor-packaging", "book")
def minor_packaging(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Packaging of the `kinds` is left out of the waste, if together it is `below` that share of
    the packaging's mass."""
    packaging, named = calculation.declaration.packaging, options.words("kinds")
    minor = listed_mass(item for item in packaging if item.kind in named)
    if 0 < minor < listed_mass(packaging) * options.value("below", parse_share) * (1 - 1e-9):
        yield {"minor_packaging": True}
        yield calculation.ledger.with_lines(
            line
            for line in calculation.lines
            if not (isinstance(line.holder, Packaging) and line.holder.kind in named)
            or line.module != "A5"
            or line.role == "emission"
        )


@formula("pep-weee", "prepare")
def weee(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The discarded product is waste electrical and electronic equipment, if it is of one of the
    `categories`."""
    category = calculation.declaration.details["category"]
    yield {"weee": category in options.words("categories")}

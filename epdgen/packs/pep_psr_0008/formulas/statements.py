"""What the PEP must say of how it was calculated, above all where it leaves the defaults."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from epdgen.calculate import inference
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.mass import carbon_mass
from epdgen.calculate.quality import typed_modules
from epdgen.model.inventory import Route, UnitProcess
from epdgen.packs.pep_psr_0008.duties import MANUFACTURE, is_typed
from epdgen.packs.pep_psr_0008.formulas.energy import supply_of
from epdgen.packs.pep_psr_0008.formulas.supply import is_stated
from epdgen.packs.pep_psr_0008.formulas.waste import default_packaging_routes, is_in_plant
from epdgen.pcr.options import Options
from epdgen.source.units import Quantity

_SUBJECTS = {
    "manufacture": "manufacturing waste",
    "packaging": "packaging waste",
    "filter": "used filters",
    "product": "the discarded product",
}


@dataclass(frozen=True)
class StatedRoutes:
    waste: str  # a key of `_SUBJECTS`
    routes: tuple[Route, ...]
    has_default: bool  # in the PSR itself

    @property
    def subject(self) -> str:
        return _SUBJECTS[self.waste]

    @property
    def proven(self) -> bool:
        return any(route.data.evidence for route in self.routes)


def stated_routes(calculation: Calculation) -> Iterator[StatedRoutes]:
    """Of each waste. The routes that a formula adds stand nowhere in the source."""
    declaration = calculation.declaration
    filters = {item.id for item in declaration.components if item.kind == "filter"}
    content = (*declaration.materials, *declaration.packaging)
    scrap = [item.loss.routes for item in content if item.loss]
    for process in filter(is_in_plant, declaration.processes):
        scrap += (item.routes for item in process.waste)
    # A unit process must give its routes, so there plain incineration is the default.
    for unit_process in _unit_processes(calculation):
        scrap += (
            item.routes
            for item in unit_process.waste
            if any(route.treatment != "incineration" for route in item.routes)
        )
    found = [StatedRoutes("manufacture", routes, True) for routes in scrap]
    for item in declaration.packaging:
        default = bool(default_packaging_routes(calculation, item.kind))
        found.append(StatedRoutes("packaging", item.end_of_life, default))
    for material in declaration.materials:
        default = material.component in filters or declaration.details["category"] == "filter"
        found.append(
            StatedRoutes("filter" if default else "product", material.end_of_life, default)
        )
    return (item for item in found if item.routes and item.routes[0].at().file)


def _unit_processes(calculation: Calculation) -> list[UnitProcess]:
    """Those of manufacture, each once."""
    processes = (link.process for link in calculation.links if link.line.module == MANUFACTURE)
    return list({item.at(): item for item in processes if isinstance(item, UnitProcess)}.values())


def stated_hauls(calculation: Calculation) -> Iterator[tuple[Route, float, float]]:
    """Each route that gives its transport where the PSR has a default, with both distances."""
    for item in stated_routes(calculation):
        default = calculation.facts.get(f"{item.waste}_kilometres")
        for route in item.routes:
            if default and "transport" in route.node.entries:
                yield route, sum(leg.distance.to("km") for leg in route.transport), default


def _departures(calculation: Calculation) -> Iterator[str]:
    declaration = calculation.declaration
    details, content = declaration.details, (*declaration.materials, *declaration.packaging)
    processes = _unit_processes(calculation)
    inputs = [item for process in (*declaration.processes, *processes) for item in process.inputs]
    departed = {
        "recycled": any(item.recycled.evidence for item in content)
        or any(item.recycled.evidence for item in inputs),
        "loss": any(is_stated(item.loss) for item in content) or any(p.waste for p in processes),
        "inbound": details["inbound_packaging"],
        "maintenance": details["replacements"]
        or details["visits"] is not None
        or any(item.module.upper() == "B2" for item in declaration.processes),
        "hours": any(item["hours"] for item in details["applications"] or ()),
        "pressure": calculation.facts.get("other_pressure"),
        "coil": any(item["coil_power"] for item in (details, *(details["range"] or ()))),
        "haul": any(
            kilometres != default or len(route.transport) > 1
            for route, kilometres, default in stated_hauls(calculation)
        ),
    }
    yield from (key for key, given in departed.items() if given)
    yield from (
        item.waste for item in stated_routes(calculation) if item.has_default or item.proven
    )


def _use_mix(calculation: Calculation) -> str:
    details = calculation.declaration.details
    if not (details["electricity"] and calculation.facts.get("energy")):
        return ""
    stated = inference.stated_electricity(calculation, supply_of(details, 1))
    return stated.market if stated else ""


@formula("pep-statements", "results")
def statements(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Finds the departures from the default scenarios, the market of the electricity in use, the
    years of the statistics on packaging waste, the databases with their versions, and the biogenic
    carbon."""
    declaration, facts = calculation.declaration, calculation.facts
    departures = (key for member in calculation.members for key in _departures(member))
    typed = typed_modules(calculation, calculation.pack.modules)
    yield {"departures": tuple(dict.fromkeys(departures)), "typed_modules": tuple(typed)}
    yield {"use_mix": _use_mix(calculation)}
    stated = [item for item in stated_routes(calculation) if item.waste == "packaging"]
    years = {str(route.data.year) for item in stated for route in item.routes if route.data.year}
    # The packaging of materials follows the PSR's table whatever the product's own does.
    tabled = len(stated) < len(declaration.packaging) and not is_typed(calculation, "A5")
    if "table_year" in facts and (tabled or not is_typed(calculation, MANUFACTURE)):
        years.add(facts["table_year"])
    yield {"packaging_years": tuple(sorted(years))}
    # A dataset's database may lack the version that the source adds to the same name.
    names = calculation.databases
    dated = [name for name in names if re.search("[0-9]", name)]
    kept = (name for name in names if name in dated or not any(name in other for other in dated))
    yield {"databases": tuple(kept)}
    for key, items in (("product", declaration.materials), ("packaging", declaration.packaging)):
        if kilograms := carbon_mass(items):  # where none is stated, it is not known to be zero
            yield {f"{key}_carbon": Quantity.of(float(f"{kilograms:.3g}"), "kg")}

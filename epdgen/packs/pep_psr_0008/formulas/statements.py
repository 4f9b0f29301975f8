"""What the PEP must say of how it was calculated, above all where it leaves the defaults."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.mass import carbon_mass
from epdgen.model.inventory import Route
from epdgen.packs.pep_psr_0008.duties import MANUFACTURE, is_typed
from epdgen.packs.pep_psr_0008.formulas.supply import is_stated
from epdgen.packs.pep_psr_0008.formulas.waste import default_packaging_routes, is_in_plant
from epdgen.pcr.options import Options
from epdgen.source.units import Quantity


@dataclass(frozen=True)
class StatedRoutes:
    waste: str  # manufacture, packaging, filter or product
    routes: tuple[Route, ...]
    has_default: bool  # in the PSR itself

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


def _departures(calculation: Calculation) -> tuple[str, ...]:
    declaration = calculation.declaration
    details, content = declaration.details, (*declaration.materials, *declaration.packaging)
    own = {
        "recycled": any(item.recycled.total for item in content),
        "loss": any(is_stated(item.loss) for item in content),
        "inbound": details["inbound_packaging"],
        "maintenance": details["replacements"]
        or details["visits"] is not None
        or any(item.module.upper() == "B2" for item in declaration.processes),
        "hours": any(item["hours"] for item in details["applications"] or ()),
    }
    routed = (item.waste for item in stated_routes(calculation) if item.has_default or item.proven)
    return (*(key for key, given in own.items() if given), *dict.fromkeys(routed))


@formula("pep-statements", "results")
def statements(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Finds the departures from the default scenarios, the years of the statistics on packaging
    waste, the databases with their versions, and the biogenic carbon."""
    declaration, facts = calculation.declaration, calculation.facts
    yield {"departures": _departures(calculation)}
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

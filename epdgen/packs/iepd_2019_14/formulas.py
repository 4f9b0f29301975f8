from collections.abc import Iterator, Sequence
from typing import Any

from epdgen.calculate import lines
from epdgen.calculate.booking import routes_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.content import stated_content
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.ledger import Line
from epdgen.calculate.mass import CO2_PER_CARBON, listed_mass
from epdgen.calculate.quality import data_shares
from epdgen.calculate.variation import groups
from epdgen.findings import Finding, has_errors
from epdgen.model.declaration import Details
from epdgen.model.inventory import Input, Leg, Material, Route
from epdgen.packs.iepd_2019_14.production import GWP_GHG, production_modules
from epdgen.pcr.options import Options
from epdgen.source.nodes import Node
from epdgen.source.units import Quantity

# Table 4, in kWh per tonne.
_DEMOLITION = {"concrete": 10.0, "masonry": 5.0, "steel": 1.1, "wood": 1.1, "other": 1.1}
_TREATMENT = {"concrete": 2.0, "masonry": 1.5, "steel": 7.4, "wood": 6.0, "other": 0.8}
_LOADING, _SORTING, _COMPACTING = 1.8, 2.2, 1.6
_LORRY = "Lorry, 16-32 t, EURO 5, 50% load"
_MIX = "mixed"


@formula("programme-facts", "results")
def programme_facts(calculation: Calculation, options: Options) -> Iterator[Change]:
    """What the PCR's conditions ask of a source, such as whether its packaging holds biogenic
    carbon, or whether over 10% of it is recycled material."""
    declaration, unit = calculation.declaration, calculation.unit.amount
    shares = data_shares(calculation, GWP_GHG, production_modules(calculation))
    processes = (link.process for link in calculation.links)
    practitioner = declaration.study.practitioner
    facts: dict[str, Any] = {
        "warming_indicators": ("GWP-GHG", "GWP-total"),
        "unit_is_area": bool(unit and unit.fits("m2")),
        "sites_unexamined": len(declaration.plants) > 1 and len(groups(calculation, "plant")) < 2,
    }
    # What a missing key leaves open is not set, lest it be taken as shown.
    if not has_errors(calculation.findings):
        facts["has_inventory"] = shares is not None
    if _recycled_share(calculation) > 0.1:
        facts["mainly_recycled"] = True
    by_value = any(getattr(process, "allocation", "") == "value" for process in processes)
    if by_value or shares is not None:
        facts["allocates_by_value"] = by_value
    if practitioner.name:
        named = (practitioner.name, practitioner.organisation)
        facts["commissioned"] = declaration.owner.name not in named
    if (covered := declaration.details["multiple_products"]) and not declaration.average:
        facts |= {
            "grouping": covered["basis"],
            "products": covered["products"],
            "several_products": True,
        }
    iso_21930 = any("21930" in name for name in declaration.details["other_standards"] or ())
    facts["claims_iso_21930"] = iso_21930
    for key in ("product", "packaging"):
        carbon = calculation.lookup(f"details.biogenic_carbon.{key}")
        if carbon:
            facts[f"{key}_holds_carbon"] = bool(carbon.value)
        if carbon and iso_21930:
            facts[f"{key}_dioxide"] = Quantity.of(carbon.to("kg") * CO2_PER_CARBON, "kg")
    yield facts


def _recycled_share(calculation: Calculation) -> float:
    if materials := calculation.declaration.materials:
        recycled = sum(item.mass.to("kg") * item.recycled.total for item in materials)
        return recycled / (listed_mass(materials) or 1)
    mass, share = calculation.facts.get("mass"), 0.0
    for item in stated_content(calculation.declaration, "materials"):
        size = item.share.middle if item.share else 0.0
        if item.mass and item.mass.is_single and mass:
            size = item.mass.middle / mass.to("kg")
        parts = [item.recycled] if item.recycled else [item.pre_consumer, item.post_consumer]
        share += size * sum(part.middle for part in parts if part)
    return share


@formula("unmixed-scenarios", "prepare")
def unmixed_scenarios(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Where a material's end of life mixes treatments and names no scenario, that mix becomes the
    main scenario, `mixed`, and each treatment a scenario of its own. In those, a material that
    has no route to the treatment keeps its mix."""
    declaration = calculation.declaration
    routed = [routes_of(calculation, item) for item in declaration.materials]
    mixes = [kinds for routes in routed if len(kinds := _treatments(routes)) > 1]
    if not mixes or any(route.scenario for routes in routed for route in routes):
        return
    names = list(dict.fromkeys(kind for kinds in mixes for kind in kinds))

    def unmixed(item: Material, routes: Sequence[Route]) -> Material:
        every = [route.but(scenario=_MIX) for route in routes]
        for name in names:
            kept = [route for route in routes if route.treatment == name and route.share] or routes
            scale = sum(route.share for route in routes) / (sum(x.share for x in kept) or 1)
            every += [route.but(scenario=name, share=route.share * scale) for route in kept]
        return item.but(end_of_life=tuple(every))

    described = {
        _MIX: "The main scenario: a mix of treatments.",
        "reuse": "100% reuse of what can be reused.",
        "recycling": "100% recycling of what can be recycled.",
        "energy-recovery": "100% energy recovery of what can be burnt.",
        "incineration": "100% incineration of what can be burnt.",
        "landfill": "100% landfill of what can be landfilled.",
    }
    typed = dict(declaration.scenarios)
    ours = {name: typed.pop(name, described[name]) for name in (_MIX, *names)}
    materials = tuple(map(unmixed, declaration.materials, routed))
    yield declaration.but(materials=materials, scenarios=typed | ours)


def _treatments(routes: Sequence[Route]) -> list[str]:
    return list(dict.fromkeys(route.treatment for route in routes if route.share))


@formula("end-of-life-defaults", "book", reads=("details.end_of_life_defaults",))
def end_of_life_defaults(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Table 4, for each tonne that leaves by a waste route: diesel to take it down (C1); 80 km by
    lorry, or 130 km to be burnt (C2); loading and sorting, and unless it is reused crushing,
    fragging or chipping (C3); compacting in a landfill (C4). A route's own `transport`, and a
    module that has a process or is under `no_activity`, take no default."""
    declaration = calculation.declaration
    stated = declaration.details["end_of_life_defaults"]
    modelled = {item.module.upper() for item in declaration.processes} | {*declaration.no_activity}
    wanted = set(stated["modules"] or ("C1", "C2", "C3", "C4")) - modelled
    waste = [line for line in calculation.lines if line.flow == "end-of-life"]
    waste = [line for line in waste if line.role == "treatment"]
    if not waste:
        message = "Table 4's defaults are added to the product's waste routes, and it has none."
        yield Finding(stated.at(), "waste-routes", message, "Give `end_of_life`.")
    added = (each for line in waste for each in _defaults(line, stated) if each.module in wanted)
    yield calculation.ledger.plus(added)


def _defaults(waste: Line, stated: Details) -> Iterator[Line]:
    route, kind = waste.record, waste.material.kind if waste.material else ""
    assert isinstance(route, Route)
    kind = kind if kind in _DEMOLITION else stated["material"]

    def named_at(key: str) -> Node:
        return Node({"dataset": stated.node.get(key)}, stated.at(key))

    def energy(module: str, work: str, carrier: str, per_tonne: float) -> Line:
        amount = Quantity.of(per_tonne * waste.amount.to("t"), "kWh")
        fuel = Input(dataset=stated[carrier], amount=amount, node=named_at(carrier))
        return Line(
            module=module,
            scenarios=waste.scenarios,
            # What is lost on site is treated like the rest, but never has to be taken down.
            flow="process" if module == "C1" else "end-of-life",
            component=waste.component,
            name=f"{waste.name}: {work}, by default",
            dataset=fuel.dataset,
            amount=amount,
            record=fuel.but(kind="fuel") if carrier == "diesel" else fuel,
        )

    yield energy("C1", "demolition", "diesel", _DEMOLITION[kind])
    if not route.transport and "transport" not in route.node.entries:
        burnt = route.treatment in ("incineration", "energy-recovery")
        distance = Quantity.of(130 if burnt else 80, "km")
        leg = Leg(mode=_LORRY, distance=distance, dataset=stated["lorry"], node=named_at("lorry"))
        yield from (line.but(module="C2") for line in lines.of_legs(waste, [leg]))
    if waste.module == "C3":
        yield energy("C3", "loading", "diesel", _LOADING)
        yield energy("C3", "sorting", "electricity", _SORTING)
        if route.treatment != "reuse":
            yield energy("C3", "treatment", "diesel", _TREATMENT[kind])
    elif route.treatment == "landfill":
        yield energy("C4", "compacting", "diesel", _COMPACTING)

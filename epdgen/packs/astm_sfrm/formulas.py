import math
from collections.abc import Iterator
from dataclasses import replace

from epdgen.calculate import inference
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.ledger import Line
from epdgen.calculate.scope import Scope
from epdgen.calculate.steps import calculate
from epdgen.findings import Finding
from epdgen.model.declaration import Declaration
from epdgen.model.inventory import Input, Process
from epdgen.model.results import Column, Results
from epdgen.pcr.options import Options
from epdgen.source.units import Quantity


@formula("sfrm-members", "prepare")
def covered(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The products and the manufacturers that an average covers."""
    declaration = calculation.declaration
    members = declaration.average.members if declaration.average else ()
    for fact, key in (("products", "product"), ("manufacturers", "manufacturer")):
        yield {fact: tuple(dict.fromkeys(filter(None, (getattr(each, key) for each in members))))}


@formula("sfrm-mixing-water", "results")
def mixing_water(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The impacts of the water for a dry product are calculated apart from the results, or
    taken from `details.mixing_water_impacts`."""
    declaration, pack = calculation.declaration, calculation.pack
    given = declaration.details["mixing_water"]
    if not given or declaration.details["form"] != "dry":
        return
    if not given["dataset"]:
        if typed := declaration.details["mixing_water_impacts"]:
            column, required = Column("A5"), tuple(pack.required_in("impacts"))
            values = {
                (item, column): typed[item.code] for item in required if item.code in typed.values
            }
            yield {"mixing_water": Results(required, (column,), values)}
        return
    water = Input(dataset=given["dataset"], amount=given["amount"], node=given.node)
    source = Declaration(
        pcr=declaration.pcr,
        status=declaration.status,
        background=declaration.background,
        unit_processes=declaration.unit_processes,
        processes=(Process(name="Mixing water", module="A5", inputs=(water,), node=given.node),),
        node=declaration.node,
    )
    groups = {key: group for key, group in pack.groups.items() if group[0].impact}
    impacts = {key: pack.indicators[key] for key in groups}
    pack = replace(pack, formulas={}, groups=groups, indicators=impacts)
    apart = calculation.for_source(calculation.file, source, pack)
    apart = calculate(replace(apart, facts=calculation.facts))
    yield from apart.findings
    yield {"mixing_water": apart.results}
    if declaration.status == "published" and any(item.illustrative for item in apart.datasets):
        message = "It is published, but its mixing water rests on illustrative data."
        yield Finding(given.at("dataset"), "illustrative-data", message, "Use a real dataset.")


def recovered_share(calculation: Calculation, line: Line) -> float:
    """Of a fuel."""
    fuel = line.record
    if isinstance(fuel, Input) and fuel.recycled.total and inference.is_fuel(calculation, line):
        return fuel.recycled.total
    return 0.0


@formula("sfrm-alternative-energy", "results")
def alternative_energy(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The `recycled` share of a fuel is alternative energy. Table 3 has no row
    for it, so it is additional information."""
    lines = [item.line for item in Scope(calculation).inventory]
    lines += [link.line for link in calculation.links]
    energies = []
    for line in lines:
        if not (share := recovered_share(calculation, line)):
            continue
        if line.amount.fits("MJ"):
            energies.append(line.amount.to("MJ") * share)
        else:
            message = f"`{line.name}` is a recovered fuel, so its energy must be known."
            remedy = "Give the amount in MJ, at the higher heating value."
            yield Finding(line.record.at("amount"), "unit", message, remedy)
    if energies:
        yield {"alternative_energy": Quantity.of(math.fsum(energies), "MJ")}

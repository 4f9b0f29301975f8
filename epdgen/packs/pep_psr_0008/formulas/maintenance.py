"""Module B2: the parts that are replaced, and the travel to replace them."""

import math
from collections.abc import Iterator

from epdgen.calculate import lines
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.ledger import Line
from epdgen.calculate.mass import listed_mass
from epdgen.calculate.repeats import repeated
from epdgen.findings import listed, suggest
from epdgen.model.inventory import MAIN, Leg
from epdgen.packs.pep_psr_0008.duties import END_OF_LIFE, MANUFACTURE, fault, is_typed
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_number
from epdgen.source.units import Quantity


@formula("pep-maintenance", "prepare")
def maintenance(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Components of the kinds under `times` are replaced so often in the lifetime, and those under
    `yearly` so often each year; `service` there is a visit without a part. The kinds under `needs`
    must be among the components. `details.replacements` goes before all that."""
    declaration = calculation.declaration
    details, years = declaration.details, calculation.facts.get("lifetime", 0)
    default = {
        kind: parse_number(node.text) * factor
        for key, factor in (("times", 1), ("yearly", years))
        if key in options.nodes
        for kind, node in options.nodes[key].entries.items()
    }
    components = {item.id: item for item in declaration.components}
    schedule = {key: default[item.kind] for key, item in components.items() if item.kind in default}
    stated = set()
    for item in details["replacements"] or ():
        key = item["component"]
        if key not in components:
            message = f"`{key}` is not the id of one of the `components`."
            yield from fault(item.at(), "unknown-id", message, suggest(key, components))
        elif item["times"] < 0 or key in stated:
            message = f"`{key}` needs one number of replacements, of zero or more."
            yield from fault(item.at("times"), "maintenance", message, "Correct the entry.")
        else:
            stated.add(key)
            schedule[key] = item["times"]
    masses = {
        key: listed_mass(item for item in declaration.materials if item.component == key)
        for key in schedule
    }
    kinds = {item.kind for item in components.values()}
    missing = [kind for kind in options.words("needs") if kind not in kinds]
    if missing and (details["range"] or not is_typed(calculation, "B2")):
        message = f"The PSR has the {listed(missing)} replaced, and there is no such component."
        remedy = f"Add one with `kind: {missing[0]}`, and name it as its materials' `component`."
        yield from fault(declaration.at("components"), "maintenance", message, remedy)
    for key in (key for key, times in schedule.items() if times and not masses[key]):
        message = f"`{components[key].name}` is replaced, but has no materials."
        remedy = f"Give its materials `component: {key}`."
        yield from fault(components[key].at(), "maintenance", message, remedy)
    # Where someone comes every year anyway, the rarer work is done then.
    counts = [*schedule.values(), default.get("service", 0.0)]
    visits = max(counts) if max(counts) >= years else math.fsum(counts)
    if details["visits"] is not None:
        visits = details["visits"]
    yield {
        "schedule": {key: times for key, times in schedule.items() if times},
        "replaced": math.fsum(masses[key] * times for key, times in schedule.items()),
        "wearing": tuple(default),
        "visits": visits,
        "maintained": bool(any(schedule.values()) or visits),
    }


@formula("pep-replaced-parts", "lines")
def replaced_parts(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Each replaced part is made, delivered and disposed of again in B2, as it is in the product.
    What is recovered of it counts in D."""
    schedule = calculation.facts.get("schedule")
    if not schedule or is_typed(calculation, "B2"):
        return
    if typed := [code for code in (MANUFACTURE, "A4", END_OF_LIFE) if is_typed(calculation, code)]:
        message = f"B2 repeats the inventory of the replaced parts, but {listed(typed)} is typed."
        place = calculation.declaration.at("results")
        yield from fault(place, "maintenance", message, "Type B2 as well.")
        return
    ledger = calculation.ledger
    for component, times in schedule.items():
        part = [line for line in calculation.lines if line.component == component]
        again = (
            line
            for line in part
            if line.module in (MANUFACTURE, "A4", "A5", END_OF_LIFE)
            and line.flow != "end-of-life-transport"
        )
        beyond = (line for line in part if line.module == "D")
        ledger = ledger.plus(repeated(again, "replacement", "B2", times, "Replaced"))
        ledger = ledger.plus(repeated(beyond, "replacement", "D", times, "Replaced"))
    yield ledger


@formula("pep-replaced-waste-transport", "lines")
def replaced_waste_transport(calculation: Calculation, options: Options) -> Iterator[Change]:
    """A part that is taken out travels the `kilometres` by lorry."""
    distance = Quantity.of(options.value("kilometres", parse_number), "km")
    yield calculation.ledger.plus(
        leg
        for line in calculation.lines
        if (line.module, line.flow, line.role) == ("B2", "end-of-life", "treatment")
        for leg in lines.of_legs(line, [Leg(mode="lorry", distance=distance)])
    )


@formula("pep-visits", "lines")
def visits(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Each visit takes one person the `kilometres`, there and back, by the `dataset`."""
    count = calculation.facts.get("visits")
    if count and not is_typed(calculation, "B2"):
        travel = Line(
            module="B2",
            flow="process",
            component=MAIN,
            name="Maintenance visits",
            dataset=options.value("dataset", str),
            amount=Quantity.of(count * options.value("kilometres", parse_number), "pkm"),
            record=calculation.declaration.details,
        )
        yield calculation.ledger.plus([travel])

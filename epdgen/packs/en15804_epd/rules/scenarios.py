import math
from collections.abc import Iterator

from epdgen.calculate.indicators import MFR
from epdgen.calculate.scenarios import Scenarios
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed, suggest
from epdgen.model.scenario import ScenarioTable
from epdgen.packs.en15804_epd.electricity import supplies
from epdgen.packs.en15804_epd.scenarios import (
    covered,
    journeys,
    public_lines,
    treated,
    typed_tables,
)

_TABLES = ("details.scenario_tables",)


@rule("scenario-table", reads=_TABLES, needs="sound results")
def scenario_table(case: Case) -> Iterator[Verdict]:
    """A typed scenario is of a declared module and a known scenario. Its distances and its waste
    agree with the inventory, where there is one. At the end of life its waste adds up to the
    product within 5%, and what it recycles shows in MFR."""
    calculation = case.calculation
    names = Scenarios.of_results(case.pack, case.results).names
    if not typed_tables(calculation):
        yield NotApplicable("No scenario is typed.")
    for table in typed_tables(calculation):
        if set(covered(calculation, table)).isdisjoint(calculation.declared_modules):
            message = f"There is a scenario for `{table.module}`, which is no declared module."
            yield Problem(table.at("module"), message, "Declare it, or take the scenario out.")
        elif table.scenario and table.scenario not in names:
            message = f"No results are of a scenario `{table.scenario}`."
            yield Problem(table.at("scenario"), message, suggest(table.scenario, names))
        else:
            yield from _distances(case, table)
            yield from _waste(case, table)


def _distances(case: Case, table: ScenarioTable) -> Iterator[Verdict]:
    scope = Scope(case.calculation, covered(case.calculation, table), table.scenario or None)
    lines = [line for line in public_lines(case.calculation, scope.modules) if scope.holds(line)]
    legs = [(leg.distance.to("km"), mass) for _, leg, mass in journeys(lines)]
    if not legs:
        return
    mean = sum(distance * mass for distance, mass in legs) / sum(mass for _, mass in legs)
    known = sorted({distance for distance, _ in legs})
    modelled = listed(f"{distance:g} km" for distance in known)
    for item in table.transport:
        if not (stated := item.distance):
            continue
        if any(math.isclose(stated.to("km"), each, rel_tol=0.01) for each in (*known, mean)):
            yield Met(f"The distance in {table.module}", str(stated), f"as modelled: {modelled}")
        else:
            message = f"The scenario says {stated}, but {table.module} is modelled with {modelled}."
            yield Problem(item.at("distance"), message, "Leave it out: the inventory's is printed.")


def _waste(case: Case, table: ScenarioTable) -> Iterator[Verdict]:
    calculation, stated = case.calculation, table.waste.stated
    mass, place = calculation.facts.get("mass"), table.at("waste")
    if not (stated and mass and {"C3", "C4"} <= set(covered(calculation, table))):
        return
    scope, margin = Scope(calculation, ["C1-C4"], table.scenario or None), mass.to("kg") * 0.05
    modelled = treated([line for line in calculation.lines if scope.holds(line)])
    added, recycled, flow = sum(stated.values()), stated.get("recycling", 0.0), scope.result(MFR)
    apart = [
        key for key in stated | modelled if abs(stated.get(key, 0) - modelled.get(key, 0)) > margin
    ]
    if modelled and apart:
        key = apart[0]
        message = f"The scenario sends {stated.get(key, 0):g} kg to {key}, but the inventory "
        yield Problem(place, f"{message}{modelled.get(key, 0):.4g} kg.", "Leave `waste` out.")
    elif abs(added - mass.to("kg")) > margin:
        message = f"The scenario treats {added:.4g} kg of waste, but the product weighs {mass}."
        yield Problem(place, message, "Say where all of it goes.")
    # Sorting loses some, and the ash of an incinerator yields some.
    elif flow is not None and abs(flow - recycled) > max(2 * margin, recycled / 2):
        message = f"The scenario recycles {recycled:.4g} kg, but MFR in C1-C4 is {flow:.4g} kg."
        yield Problem(place, message, "Describe the scenario that the results are of.")
    else:
        yield Met(
            "The waste of the scenario", f"{added:.4g} kg", f"the product's {mass}, within 5%"
        )


@rule("scenarios-given", reads=_TABLES, needs="sound results")
def scenarios_given(case: Case) -> Iterator[Verdict]:
    """Each of the `groups` of modules that has results says what they assume: by its inventory, by
    `no_activity` or in `details.scenario_tables`."""
    calculation, missing = case.calculation, []
    for group in case.options.words("groups"):
        scope = Scope(calculation, [group])
        modules = {column.module for column in scope.columns} - {*case.declaration.no_activity}
        if not modules:
            yield NotApplicable(f"{group} is not declared, or has no activity.")
        elif typed_tables(calculation, modules) or any(
            x.module in modules for x in calculation.lines
        ):
            yield ForVerifier(f"{group} has a scenario. Is it complete and realistic?")
        else:
            missing.append(group)
    if missing:
        message = f"The results of {listed(missing)} come with no scenario."
        remedy = "Say what they assume in `details.scenario_tables`."
        yield Problem(case.declaration.details.at("scenario_tables"), message, remedy)


@rule("not-relevant", reads=("details.not_relevant",), needs="results")
def not_relevant(case: Case) -> Iterator[Verdict]:
    """A module that is marked as not relevant has no results."""
    details = case.declaration.details
    marked = details["not_relevant"] or ()
    if declared := [code for code in marked if code in case.calculation.declared_modules]:
        message = f"There are results for {listed(declared)}, which is marked as not relevant."
        yield Problem(details.at("not_relevant"), message, "Take the mark or the results out.")
    elif marked:
        yield ForVerifier(f"Is it right that {listed(marked)} cannot apply to the product?")
    else:
        yield NotApplicable("No module is marked as not relevant.")


@rule("plant-electricity", reads=("details.electricity",), needs="sound results")
def plant_electricity(case: Case) -> Iterator[Verdict]:
    """The electricity of the `modules` is printed with its warming potential: from the inventory,
    or for typed results from `details.electricity`, but not from both."""
    calculation, details = case.calculation, case.declaration.details
    modules, typed = case.options.words("modules"), details["electricity"] or ()
    found, place = supplies(calculation, modules), details.at("electricity")
    if found and typed:
        message = "The electricity follows from the inventory, so it would be printed twice."
        yield Problem(place, message, "Take it out; `details.electricity_note` can describe it.")
    elif found:
        yield Met("The electricity", f"{len(found)} mixes, from the inventory", "is declared")
    elif typed and all(item["warming"] for item in typed):
        yield ForVerifier("The electricity is typed. Is it that of the LCA model?")
    elif not typed and any(x.module in modules and not x.listed_only for x in calculation.lines):
        yield ForVerifier(f"The inventory of {listed(modules)} has no electricity. Is none used?")
    else:
        message = f"The electricity of {listed(modules)} is not given with its warming potential."
        yield Problem(place, message, "Give `details.electricity`, each `mix` with its `warming`.")

"""Rules on the scenarios of delivery and of the end of life."""

from collections.abc import Iterator

from epdgen.calculate.booking import routes_of
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import Place, listed
from epdgen.packs.en15804_epd.scenarios import journeys, public_lines, typed_tables

_TABLES = ("details.scenario_tables",)
# By scenario, the treatments of one waste.
Treatments = dict[str, set[str]]


@rule("transport-described", reads=_TABLES, needs="sound results")
def transport_described(case: Case) -> Iterator[Verdict]:
    """The scenario of the `module` gives each of the `items`: distance, vehicle or fuel. An
    inventory gives the first two."""
    calculation, module = case.calculation, case.options.value("module", str)
    if module not in calculation.declared_modules or module in case.declaration.no_activity:
        yield NotApplicable(f"{module} is not declared, or has no activity.")
        return
    items = case.options.words("items")
    typed = [item for table in typed_tables(calculation, [module]) for item in table.transport]
    given = {key for key in items if typed and all(getattr(item, key) for item in typed)}
    if journeys(public_lines(calculation, [module])):
        given |= {"distance", "vehicle"}
    if missing := [key for key in items if key not in given]:
        place = typed[0].at() if typed else case.declaration.details.at("scenario_tables")
        message = f"The scenario of {module} does not give the {listed(missing)}."
        yield Problem(place, message, "Add it under `transport` in `details.scenario_tables`.")
    else:
        yield Met(f"The scenario of {module}", f"gives the {listed(items)}", "all of these")


@rule("unmixed-scenarios", reads=_TABLES, needs="sound results", each_member=True)
def unmixed_scenarios(case: Case) -> Iterator[Verdict]:
    """Beside an end of life that mixes treatments, each of them has a scenario of 100%. Where it
    is typed, different materials may account for the mix, so the finding only warns."""
    calculation = case.calculation
    if not {"C3", "C4"} & {*calculation.declared_modules}:
        yield NotApplicable("No end of life is declared.")
        return
    wastes = list(_wastes(case))
    if not wastes:
        yield ForVerifier("The source does not give the waste by treatment. Is it a mix?")
    for name, place, treatments in wastes:
        mixed = {key for kinds in treatments.values() if len(kinds) > 1 for key in kinds}
        if missing := sorted(key for key in mixed if {key} not in treatments.values()):
            message = f"{name} goes to a mix, and no scenario is 100% {listed(missing, 'or')}."
            typed = name == "The product"
            remedy = "Add those scenarios, with their results." if typed else "Add those routes."
            yield Problem(place, message, remedy, severity="warning" if typed else None)
            return
        yield Met(name, f"{len(treatments)} scenarios", "one of 100% for each treatment in a mix")


def _wastes(case: Case) -> Iterator[tuple[str, Place, Treatments]]:
    routed = [
        (x, routes)
        for x in case.declaration.materials
        if (routes := routes_of(case.calculation, x))
    ]
    for item, routes in routed:
        names = {route.scenario for route in routes if route.scenario} or {""}
        treatments = {
            name: {str(x.treatment) for x in routes if x.share and x.scenario in ("", name)}
            for name in names
        }
        yield f"`{item.name}`", routes[0].at(), treatments
    tables = [item for item in typed_tables(case.calculation, ["C3", "C4"]) if item.waste.stated]
    if tables and not routed:
        typed: Treatments = {}
        for table in tables:
            used = (key for key, mass in table.waste.stated.items() if mass)
            typed.setdefault(table.scenario, set()).update(used)
        yield "The product", tables[0].at("waste"), typed


@rule("module-d-scenarios", needs="sound results")
def module_d_scenarios(case: Case) -> Iterator[Verdict]:
    """Each scenario of C3 or C4 has its own results in module D."""
    columns = case.results.columns
    names = dict.fromkeys(x.scenario for x in columns if x.module in ("C3", "C4") and x.scenario)
    beyond = {column.scenario for column in columns if column.module == "D"}
    if len(names) < 2 or not beyond:
        yield NotApplicable("There are no alternative ends of life with a module D.")
    elif not any(column.module == "D" for _, column in case.calculation.typed):
        yield Met("Module D", "calculated from each scenario's routes", "one for each")
    elif missing := [name for name in names if name not in beyond]:
        message = f"Module D has no results for the scenario {listed(missing)}."
        yield Problem(case.declaration.at("results"), message, f"Add `D/{missing[0]}`.")
    else:
        yield Met("Module D", f"declared for {listed(names)}", "one for each scenario")

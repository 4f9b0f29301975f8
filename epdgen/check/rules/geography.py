"""Rules on what places the modules represent."""

from collections.abc import Iterator

from epdgen.check.rule import Case, Met, Problem, Verdict, rule
from epdgen.findings import listed, suggest


@rule("module-geography", reads=("study.geography",), needs="results")
def module_geography(case: Case) -> Iterator[Verdict]:
    """Every declared module has a country or region: its own, or that of its stage."""
    study, pack = case.declaration.study, case.pack
    declared = case.calculation.declared_modules
    known = [*pack.stages, *pack.modules]
    if unknown := [key for key in study.geography if key not in known]:
        message = f"`{unknown[0]}` is neither a module nor a stage."
        yield Problem(study.at("geography", unknown[0]), message, suggest(unknown[0], known))
    elif missing := [code for code in declared if not case.calculation.geography(code)]:
        stages = listed(dict.fromkeys(f"`{pack.modules[code].stage}`" for code in missing))
        message = f"There is no geography for {listed(missing)}."
        yield Problem(study.at("geography"), message, f"Give it by module, or for {stages}.")
    else:
        places = listed(dict.fromkeys(map(case.calculation.geography, declared)))
        yield Met(f"The geography of {listed(declared)}", places, "one for each module")

"""Rules on the result tables."""

import math
from collections.abc import Iterator
from dataclasses import replace

from epdgen.calculate.gaps import required_indicators
from epdgen.calculate.tabulate import total_columns
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed, suggest
from epdgen.model.results import Column, Indicator
from epdgen.source.numbers import parse_share

Key = tuple[Indicator, Column]


@rule("mandatory-modules", needs="sound results")
def mandatory_modules(case: Case) -> Iterator[Verdict]:
    """The `modules` named are all declared."""
    declared = case.calculation.declared_modules
    if missing := [code for code in case.options.words("modules") if code not in declared]:
        names = case.pack.modules
        named = listed(
            f"{code} ({names[code].name})" if code in names else code for code in missing
        )
        yield Problem(
            case.declaration.at("results" if case.calculation.typed else "processes"),
            f"{named} must be declared.",
            "Add the inventory or the results. What is truly zero goes under `no_activity`.",
        )
        return
    wanted = case.options.words("modules")
    yield Met("The declared modules", listed(declared), listed(wanted))
    if idle := [code for code in wanted if code in case.declaration.no_activity]:
        yield ForVerifier(f"Confirm that nothing happens in {listed(idle)}.")


@rule("mandatory-indicators", needs="sound results")
def mandatory_indicators(case: Case) -> Iterator[Verdict]:
    """Every mandatory indicator has a value in every declared module."""
    results, typed = case.results, case.calculation.typed
    derived = total_columns(case.pack, results.columns)
    columns = [column for column in results.columns if column not in derived]
    gaps = {
        indicator: [column for column in columns if (indicator, column) not in results.values]
        for indicator in required_indicators(case.calculation)
    }
    given = {indicator for indicator, _ in typed}
    causes: dict[tuple[Column, ...], list[Indicator]] = {}
    for indicator, missing in gaps.items():
        # A total that is derived lacks what its parts lack, and they are reported.
        derived_total = indicator not in given and any(
            map(gaps.get, map(indicator.part, indicator.parts))
        )
        if missing and not derived_total:
            causes.setdefault(tuple(missing), []).append(indicator)
    for lacking, (first, *others) in causes.items():
        cells = (cell for (item, _), cell in typed.items() if item == first)
        cell = typed.get((first, lacking[0])) or next(cells, None)
        where = f" in {listed(map(str, lacking))}" if list(lacking) != columns else ""
        named = f"s {listed(map(str, (first, *others)))} are" if others else f" {first} is"
        wanted = "their results" if others else f"its results, in {first.unit}"
        yield Problem(
            cell.place if cell else case.declaration.at("results"),
            f"The mandatory indicator{named} not declared{where}.",
            f"Give {wanted}. ND is for optional indicators only.",
        )
    if gaps and columns and not causes:
        found = f"{len(gaps)} declared in {listed(map(str, columns))}"
        yield Met("The mandatory indicators", found, f"all {len(gaps)} in each declared module")


@rule("total-matches-parts", needs="results", numeric=True, each_member=True)
def total_matches_parts(case: Case) -> Iterator[Verdict]:
    """A total such as PERT, PENRT, GWP-total or A1-A3 equals the sum of its parts, within the
    rounding of the digits given (0 is exact) or the `tolerance` of the largest term, whichever is
    more."""
    sums = list(_sums(case))
    wrong = [
        (problem, {key, *parts.values()})
        for key, parts in sums
        if (problem := _compare(case, key, parts))
    ]
    # One wrong cell upsets both its row and its column, and lies where they cross.
    told: set[Key] = set()
    for problem, keys in wrong:
        if keys.isdisjoint(told):
            crossing = [keys & other for _, other in wrong if other != keys and keys & other]
            if len(crossing) == 1:
                indicator, column = next(iter(crossing[0]))
                remedy = f"Look at {indicator.code} in {column}, which upsets another total too."
                problem = replace(problem, remedy=remedy)
            told |= keys
            yield problem
    if sums and not wrong:
        tolerance = case.options.value("tolerance", parse_share)
        limit = f"each within its rounding or {tolerance * 100:g}% of its parts"
        yield Met("The typed totals", f"{len(sums)} compared", limit)
    elif not case.calculation.typed and case.results.values:
        yield Met("The totals", "added up by epdgen", "the sums of their parts")
    elif not sums:
        yield ForVerifier("No total is typed together with all its parts.")


def _sums(case: Case) -> Iterator[tuple[Key, dict[str, Key]]]:
    """Each typed total whose parts are all declared, with those by name."""
    results = case.results
    if not case.calculation.typed:
        return
    totals = total_columns(case.pack, results.columns)
    for indicator in results.indicators:
        for column in results.columns:
            if (key := (indicator, column)) in case.calculation.typed and key in results.values:
                down = {code: (indicator.part(code), column) for code in indicator.parts}
                across = {str(term): (indicator, term) for term in totals.get(column, ())}
                for parts in (down, across):
                    if parts and all(part in results.values for part in parts.values()):
                        yield key, parts


def _compare(case: Case, key: Key, parts: dict[str, Key]) -> Problem | None:
    values, typed = case.results.values, case.calculation.typed
    keys = (key, *parts.values())
    added = math.fsum(values[part] for part in parts.values())
    largest = max(abs(values[each]) for each in keys)
    rounding = sum(typed[each].rounding for each in keys if each in typed)
    allowed = max(rounding, case.options.value("tolerance", parse_share) * largest)
    if (gap := abs(values[key] - added)) <= allowed * (1 + 1e-9):
        return None
    indicator, column = key
    # A formula may have scaled the results to a functional unit since they were typed.
    scale = (typed[key].value or 0) / values[key] if values[key] else 1
    return Problem(
        typed[key].place,
        f"{indicator.code} in {column} is {values[key] * scale:.6g} {indicator.unit}, "
        f"but {' + '.join(parts)} is {added * scale:.6g}: {gap / largest:.1%} apart.",
        "Correct the total or its parts.",
        tuple(typed[part].place for part in parts.values() if part in typed),
    )


@rule("footnote-indicator", reads=("footnotes",))
def footnote_indicator(case: Case) -> Iterator[Verdict]:
    """Each of the `footnotes` names an indicator, so that no footnote is lost."""
    codes = {str(name) for item in case.pack.all_indicators for name in (item, item.code)}
    codes.update(str(name) for item in case.results.indicators for name in (item, item.code))
    for name in (name for name in case.declaration.footnotes if name not in codes):
        message = f"`{name}` is not the code of an indicator, so its footnote would be lost."
        yield Problem(case.declaration.at("footnotes", name), message)
    if footnotes := case.declaration.footnotes:
        yield Met("The footnotes", f"on {listed(footnotes)}", "codes of indicators")
    else:
        yield NotApplicable("The source adds no footnote.")


@rule("scenario-described", reads=("scenarios",), needs="results")
def scenario_described(case: Case) -> Iterator[Verdict]:
    """Where `scenarios` are described, all of them are. A misspelt name would make a scenario of
    its own, or put another in the place of the main one."""
    described = case.declaration.scenarios
    for name in dict.fromkeys(column.scenario for column in case.results.columns):
        if described and name and name not in described:
            message = f"There are results for a scenario `{name}`, which is not described."
            yield Problem(case.declaration.at("scenarios"), message, suggest(name, described))
        elif name:
            yield ForVerifier(f"Judge the scenario `{name}` and how it is described.")
    if not any(column.scenario for column in case.results.columns):
        yield NotApplicable("The results are of one scenario.")

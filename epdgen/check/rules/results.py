"""Rules on the result tables."""

import math
from collections.abc import Iterator

from epdgen.calculate.gaps import required_indicators
from epdgen.calculate.tabulate import total_columns
from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import listed, suggest
from epdgen.model.results import Column, Indicator
from epdgen.source.numbers import parse_share

Key = tuple[Indicator, Column]


@rule("mandatory-modules", needs="sound results")
def mandatory_modules(case: Case) -> Iterator[Problem]:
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


@rule("mandatory-indicators", needs="sound results")
def mandatory_indicators(case: Case) -> Iterator[Problem]:
    """Every mandatory indicator has a value in every declared module."""
    results, typed = case.results, case.calculation.typed
    derived = total_columns(case.pack, results.columns)
    columns = [column for column in results.columns if column not in derived]
    gaps = {
        indicator: [column for column in columns if results.get(indicator, column) is None]
        for indicator in required_indicators(case.calculation)
    }
    given = {indicator for indicator, _ in typed}
    for indicator, missing in gaps.items():
        # A total that is derived lacks what its parts lack, and they are reported.
        derived_total = indicator not in given and any(
            map(gaps.get, map(indicator.part, indicator.parts))
        )
        if missing and not derived_total:
            cells = (cell for (item, _), cell in typed.items() if item == indicator)
            cell = typed.get((indicator, missing[0])) or next(cells, None)
            where = f" in {listed(map(str, missing))}" if missing != columns else ""
            yield Problem(
                cell.place if cell else case.declaration.at("results"),
                f"The mandatory indicator {indicator} is not declared{where}.",
                f"Give its results, in {indicator.unit}. ND is for optional indicators only.",
            )


@rule("total-matches-parts", needs="results", numeric=True, each_member=True)
def total_matches_parts(case: Case) -> Iterator[Problem]:
    """A total such as PERT, PENRT, GWP-total or A1-A3 equals the sum of its parts, within the
    rounding of the digits given (0 is exact) or the `tolerance` of the largest term, whichever is
    more."""
    results = case.results
    sums = total_columns(case.pack, results.columns)
    for indicator in results.indicators:
        for column in results.columns:
            key = indicator, column
            if key not in case.calculation.typed:
                continue
            if indicator.parts:
                parts = {code: (indicator.part(code), column) for code in indicator.parts}
                yield from _compare(case, key, parts)
            if column in sums:
                yield from _compare(
                    case, key, {str(term): (indicator, term) for term in sums[column]}
                )


def _compare(case: Case, key: Key, parts: dict[str, Key]) -> Iterator[Problem]:
    values, typed = case.results.values, case.calculation.typed
    keys = (key, *parts.values())
    if not all(each in values for each in keys):
        return
    added = math.fsum(values[part] for part in parts.values())
    largest = max(abs(values[each]) for each in keys)
    rounding = sum(typed[each].rounding for each in keys if each in typed)
    allowed = max(rounding, case.options.value("tolerance", parse_share) * largest)
    if (gap := abs(values[key] - added)) > allowed * (1 + 1e-9):
        indicator, column = key
        yield Problem(
            typed[key].place,
            f"{indicator.code} in {column} is {values[key]:.6g} {indicator.unit}, "
            f"but {' + '.join(parts)} is {added:.6g}: {gap / largest:.1%} apart.",
            "Correct the total or its parts.",
            tuple(typed[part].place for part in parts.values() if part in typed),
        )


@rule("footnote-indicator", reads=("footnotes",))
def footnote_indicator(case: Case) -> Iterator[Problem]:
    """Each of the `footnotes` names an indicator, so that no footnote is lost."""
    codes = {str(name) for item in case.pack.all_indicators for name in (item, item.code)}
    codes.update(str(name) for item in case.results.indicators for name in (item, item.code))
    for name in (name for name in case.declaration.footnotes if name not in codes):
        message = f"`{name}` is not the code of an indicator, so its footnote would be lost."
        yield Problem(case.declaration.at("footnotes", name), message)


@rule("scenario-described", reads=("scenarios",), needs="results")
def scenario_described(case: Case) -> Iterator[Problem]:
    """Where `scenarios` are described, all of them are. A misspelt name would make a scenario of
    its own, or put another in the place of the main one."""
    described = case.declaration.scenarios
    for name in dict.fromkeys(column.scenario for column in case.results.columns):
        if described and name and name not in described:
            message = f"There are results for a scenario `{name}`, which is not described."
            yield Problem(case.declaration.at("scenarios"), message, suggest(name, described))

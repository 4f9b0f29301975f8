"""Where a result is missing or unsound because of the datasets behind it."""

from epdgen.calculate.booking import routes_of
from epdgen.calculate.calculation import Calculation, Line
from epdgen.calculate.conditions import holds
from epdgen.findings import listed
from epdgen.model.inventory import Material
from epdgen.model.results import Indicator


def required_indicators(calculation: Calculation) -> dict[Indicator, str]:
    """With the clause that asks for each."""
    pack = calculation.pack
    return {
        indicator: group.clause
        for key, group in pack.indicators.items()
        if holds(group.when, calculation)
        for indicator in pack.required_in(key)
    }


def report_gaps(calculation: Calculation) -> None:
    """Name each dataset that lacks an indicator, once, at its first use."""
    results, required = calculation.results, required_indicators(calculation)
    wanted = dict.fromkeys((*required, *results.indicators))
    seen, whole = set(), set()
    for item in calculation.contributions:
        emitted = item.line.role == "emission" and item.factors
        key = item.line.dataset or item.line.record.at()
        if not (item.dataset or emitted) or key in seen or id(item.factors) in whole:
            continue
        if all(indicator in item.factors for indicator in wanted):
            whole.add(id(item.factors))  # a dataset's lines share them
            continue
        columns = [column for column in results.columns if item.counts_in(column)]
        lacking = [
            indicator
            for indicator in wanted
            if indicator not in item.factors
            and any(results.get(indicator, column) is None for column in columns)
        ]
        if not lacking:
            continue
        seen.add(key)
        needed = [indicator for indicator in lacking if indicator in required]
        methods = {indicator.method for indicator in item.factors}
        names = dict.fromkeys(
            indicator.code
            if indicator.method in methods
            else f"results by {indicator.method}"
            if indicator.impact
            else "indicators of resources and waste"
            for indicator in needed or lacking
        )
        rule, remedy = "factor-missing", "Put the method's table of factors in datasets/."
        lacks = f"For `{item.line.name}`, there is no factor for"
        if item.dataset:
            rule, remedy = "dataset-lacks-indicator", "Add the values, or use another dataset."
            lacks = f"The dataset `{item.dataset.id}` ({item.dataset.at}) has no"
        calculation.report(
            item.line.record.at("dataset"),
            rule,
            f"{lacks} {listed(names, 'or')}, so the results that need it are not declared.",
            f"{remedy} A missing value never counts as zero.",
            "error" if needed else "warning",
        )


def report_mixed_factors(calculation: Calculation) -> None:
    """EF 3.0 and EF 3.1 share codes and units, but their results do not add up."""
    versions: dict[str, tuple[str, str]] = {}
    shown = {indicator.method for indicator in calculation.results.indicators if indicator.impact}
    for item in calculation.contributions:
        name = item.dataset.id if item.dataset else item.line.name
        for method in shown & {indicator.method for indicator in item.factors}:
            version = item.dataset.factors if item.dataset else ""
            if item.line.role == "emission":
                version = calculation.catalogue.library.factors.version(method)
            if not version:
                continue
            first, owner = versions.setdefault(method, (version, name))
            if first.replace(" ", "").lower() != version.replace(" ", "").lower():
                message = f"`{name}` uses {version}, but `{owner}` uses {first}."
                remedy = "Results of different factors do not add up: use datasets of one version."
                calculation.report(item.line.record.at("dataset"), "mixed-factors", message, remedy)


def report_mixed_scenarios(calculation: Calculation) -> None:
    """A waste that has no route in one of its module's scenarios would drop out of that column."""
    routed: dict[str, dict[int, tuple[Line, set[str]]]] = {}
    for line in calculation.lines:
        routes = routes_of(calculation, line.holder) if isinstance(line.holder, Material) else ()
        if line.scenario and (named := {route.scenario for route in routes} - {""}):
            routed.setdefault(line.module, {}).setdefault(id(line.holder), (line, named))
    for module, wastes in routed.items():
        (first, expected), *others = wastes.values()
        for line, named in others:
            if named != expected and type(line.holder) is not type(first.holder):
                message = (
                    f"In {module}, `{line.name}` has the scenarios {listed(sorted(named))}, "
                    f"but `{first.name}` has {listed(sorted(expected))}."
                )
                remedy = "Give both the same scenarios."
                calculation.report(line.record.at(), "waste-routes", message, remedy)
                break

"""Where a result is missing because of the datasets behind it."""

from collections.abc import Iterator

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.findings import Finding, listed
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


def gap_findings(calculation: Calculation) -> Iterator[Finding]:
    """Name each dataset that lacks an indicator, once, at its first use."""
    results, required = calculation.results, required_indicators(calculation)
    wanted = dict.fromkeys((*required, *results.indicators))
    seen, complete = set(), set()
    for item in calculation.contributions:
        emitted = item.line.role == "emission" and item.factors
        if id(item.factors) in complete or not (item.dataset or emitted):
            continue
        if (key := item.line.dataset or item.line.record.at()) in seen:
            continue
        if wanted.keys() <= item.factors.keys():
            complete.add(id(item.factors))  # a dataset's lines share them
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
        yield Finding(
            item.line.record.at("dataset"),
            rule,
            f"{lacks} {listed(names, 'or')}, so the results that need it are not declared.",
            f"{remedy} A missing value never counts as zero.",
            "error" if needed else "warning",
        )

"""Where a result is missing or unsound because of the datasets behind it."""

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.findings import listed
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
    seen = set()
    for item in calculation.contributions:
        if item.dataset is None or item.line.dataset in seen:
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
        seen.add(item.line.dataset)
        needed = [indicator for indicator in lacking if indicator in required]
        methods = {indicator.method for indicator in item.factors}
        names = dict.fromkeys(
            indicator.code if indicator.method in methods else f"results by {indicator.method}"
            for indicator in needed or lacking
        )
        calculation.report(
            item.line.record.at("dataset"),
            "dataset-lacks-indicator",
            f"The dataset `{item.dataset.id}` ({item.dataset.at}) has no {listed(names, 'or')}, "
            "so the results that need it are not declared.",
            "Add the values, or use another dataset. A missing value never counts as zero.",
            "error" if needed else "warning",
        )


def report_mixed_factors(calculation: Calculation) -> None:
    """EF 3.0 and EF 3.1 share codes and units, but their results do not add up."""
    versions: dict[str, tuple[str, str]] = {}
    for item in calculation.contributions:
        if item.dataset is None or not item.dataset.factors:
            continue
        version = item.dataset.factors
        for method in {indicator.method for indicator in item.factors if indicator.impact}:
            first, owner = versions.setdefault(method, (version, item.dataset.id))
            if first.replace(" ", "").lower() != version.replace(" ", "").lower():
                message = f"`{item.dataset.id}` uses {version}, but `{owner}` uses {first}."
                remedy = "Results of different factors do not add up: use datasets of one version."
                calculation.report(item.line.record.at("dataset"), "mixed-factors", message, remedy)

"""GWP-GHG of the product stage, by which the PCR measures data quality and variation."""

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.variation import Grouping, Variation, groups, variation
from epdgen.model.results import Indicator, indicator_key

GWP_GHG = indicator_key("GWP-GHG", "EN 15804+A2", "kg CO2 eq")


def production_modules(calculation: Calculation) -> list[str]:
    """The last is the one that the owner runs."""
    service = calculation.declaration.details["epd_type"] == "f"
    return ["A1", "A2", "A3", "A4", "A5"] if service else ["A1", "A2", "A3"]


def difference(first: float, second: float) -> float:
    """As a share of their mean (§6.2). That of sizes, so that opposite signs do not cancel."""
    return abs(first - second) / ((abs(first) + abs(second)) / 2) if first != second else 0.0


def warming_variation(calculation: Calculation, by: Grouping) -> float | None:
    """From the declared result to the furthest. None where there are not several."""
    if len(groups(calculation, by)) < 2:
        return None
    if found := variation(calculation, GWP_GHG, production_modules(calculation), by):
        return max(difference(found.declared, end) for end in (found.lowest, found.highest))
    return None


def varying_impacts(calculation: Calculation, above: float) -> dict[Indicator, Variation]:
    """Between products, over A to C. A worst case is exempt."""
    average = calculation.declaration.average
    if not average or average.method == "worst-case":
        return {}
    return {
        indicator: found
        for indicator in calculation.results.indicators
        if indicator.impact
        and (found := variation(calculation, indicator, (), "product"))
        and difference(found.lowest, found.highest) > above + 1e-12
    }

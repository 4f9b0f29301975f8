"""The results of each product of an average, where the declaration shows them."""

import math
from typing import NamedTuple

from epdgen.calculate.averages import weighted
from epdgen.calculate.calculation import CalculatedMember, Calculation, remembered
from epdgen.calculate.formulas import apply_formulas
from epdgen.calculate.scope import columns_of, modules_of
from epdgen.model.results import Column, Indicator, Results


class ConversionFactors(NamedTuple):
    factors: dict[Column, float | None]  # None where no factor gives the product's result
    error: float  # the largest that they leave in any impact over the life cycle, as a share


@remembered
def results_by_product(calculation: Calculation) -> dict[str, Results]:
    """A product from several plants is their average by production."""
    average = calculation.declaration.average
    if not (average and average.by_product and calculation.done):
        return {}
    products: dict[str, list[CalculatedMember]] = {}
    for variant in calculation.variants:
        products.setdefault(variant.member.product or str(variant.member), []).append(variant)
    return {name: _averaged(variants, calculation.results) for name, variants in products.items()}


def _averaged(variants: list[CalculatedMember], like: Results) -> Results:
    tables = [apply_formulas(item.calculation, "results").results for item in variants]
    production = math.fsum(item.production for item in variants)
    weights = [
        item.production / production if production else 1 / len(variants) for item in variants
    ]
    values = {}
    for indicator in like.indicators:
        for column in like.columns:
            value = weighted([table.get(indicator, column) for table in tables], weights)
            if value is not None:
                values[indicator, column] = value
    return Results(like.indicators, like.columns, values, like.main_scenario, like.rivals)


def headline_indicator(calculation: Calculation) -> Indicator | None:
    indicators = calculation.results.indicators
    first = next((item for item in indicators if item.impact), None)
    return next((item for item in indicators if item.code == calculation.pack.headline), first)


def conversion_factors(calculation: Calculation, product: Results) -> ConversionFactors:
    """What turns the declared warming potential of each module into the product's."""
    declared, pack = calculation.results, calculation.pack
    headline = headline_indicator(calculation)
    factors = {
        column: headline and _ratio(product.get(headline, column), declared.get(headline, column))
        for column in declared.columns
    }
    life_cycle = columns_of(pack, declared, modules_of(pack), declared.main_scenario)
    errors = [0.0]
    for indicator in (item for item in declared.indicators if item.impact):
        size = missed = 0.0
        for column in life_cycle:
            true, given = product.get(indicator, column), declared.get(indicator, column)
            if true is not None and given is not None:
                factor = factors[column]
                size += abs(true)
                missed += abs(true - given * (1 if factor is None else factor))
        errors.append(missed / size if size else float(missed > 0))
    return ConversionFactors(factors, max(errors))


def _ratio(value: float | None, declared: float | None) -> float | None:
    if value is None or declared is None or (value and not declared):
        return None
    return value / declared if declared else 1.0

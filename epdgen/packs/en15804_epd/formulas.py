from collections.abc import Iterator
from typing import Any

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.content import stated_content
from epdgen.calculate.factor_versions import factor_version
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.mass import product_mass
from epdgen.model.average import Average
from epdgen.pcr.options import Options
from epdgen.source.units import Quantity


@formula("construction-facts", "results")
def construction_facts(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The `mass` of a declared unit; unless that unit is a mass, the number of `units_per_kg`; the
    version of the `factors`; the modules that are `not_relevant`; and of an average its
    `grouping`, `products` and `manufacturers`."""
    declaration, unit = calculation.declaration, calculation.unit.amount
    facts: dict[str, Any] = {
        "not_relevant": declaration.details["not_relevant"] or (),
        "unit_is_mass": bool(unit and unit.fits("kg")),
        "factors": declaration.study.factors or factor_version(calculation, "EN 15804+A2"),
    }
    if mass := product_mass(calculation) or _stated_mass(calculation):
        facts["mass"] = Quantity.of(mass, "kg")
        if not facts["unit_is_mass"]:
            facts["units_per_kg"] = 1 / mass
    if declaration.average:
        facts |= _grouping(declaration.average)
    yield facts


def _stated_mass(calculation: Calculation) -> float | None:
    masses = [item.mass for item in stated_content(calculation.declaration, "materials")]
    exact = [mass.middle for mass in masses if mass and mass.is_single]
    return sum(exact) if len(exact) == len(masses) else None


def _grouping(average: Average) -> dict[str, Any]:
    def distinct(key: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, (getattr(item, key) for item in average.members))))

    chosen = tuple(dict.fromkeys(item.product for item in average.members if item.representative))
    several = average.method == "representative" and len(chosen) > 1
    return {
        "grouping": "representatives" if several else average.method,
        "representatives": tuple(filter(None, chosen)),
        "products": distinct("product"),
        "several_products": len(distinct("product")) > 1,
        "manufacturers": distinct("manufacturer"),
    }

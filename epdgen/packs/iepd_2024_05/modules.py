"""Which modules belong to the main system, and which to a replaceable element."""

from epdgen.calculate.calculation import Calculation
from epdgen.model.inventory import MAIN, Component

MAIN_MODULES = ("A1", "A2", "A3", "A4", "A5", "B1", "C1")


def elements_of(calculation: Calculation) -> list[Component]:
    return [item for item in calculation.declaration.components if item.kind != MAIN]


def modules_of_component(calculation: Calculation, component: str) -> list[str]:
    """Where the PCR books it."""
    kinds = {item.id: item.kind for item in calculation.declaration.components} | {MAIN: MAIN}
    names = (kinds.get(component), f"#{component}")
    bookings = calculation.pack.booking
    return list(dict.fromkeys(item.module for item in bookings if item.component in names))


def is_empty(calculation: Calculation, code: str) -> bool:
    """It is not declared, or no impact in it differs from zero."""
    return not any(
        value
        for (indicator, column), value in calculation.results.values.items()
        if column.module == code and indicator.impact
    )

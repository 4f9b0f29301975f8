"""Which results the corrections since the first edition of the calculation can have moved."""

from epdgen.calculate.calculation import Calculation
from epdgen.model.results import Column, Indicator

# It rises with each release that corrects results. docs/upgrading.md lists the corrections.
EDITION = 2


def may_have_moved(calculation: Calculation, indicator: Indicator, column: Column) -> bool:
    return not indicator.impact or column.module == "D"

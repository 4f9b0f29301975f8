"""Where a source departs from the PCR's defaults. Rules ask for the reason, and the EPD says so."""

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.period import period_of
from epdgen.findings import Place
from epdgen.model.inventory import UnitProcess

IN_USE = ("option-3", "cradle-to-grave")


def shared_processes(calculation: Calculation) -> list[UnitProcess]:
    """Those of manufacture that have several products."""
    found = {
        link.process.at(): link.process
        for link in calculation.links
        if link.line.module == "A3" and isinstance(link.process, UnitProcess)
    }
    return [process for process in found.values() if len(process.products) > 1]


def nonphysical_allocations(calculation: Calculation) -> list[UnitProcess]:
    shared = shared_processes(calculation)
    return [process for process in shared if process.allocation in (None, "value", "share")]


def stated_periods(calculation: Calculation) -> dict[Place, int]:
    """In months, as the data and `study.period` give them."""
    lines = (item.line for item in calculation.contributions)
    found = {
        (line.process or line.record).at("data"): line.quality.months
        for line in lines
        if line.quality.months is not None
    }
    study = calculation.declaration.study
    # A longer period may span the different years of several processes.
    period = period_of(study.period)
    if period and period.exact and period.months <= 12 and period.months not in found.values():
        found[study.at("period")] = period.months
    return found


def other_periods(calculation: Calculation) -> dict[Place, int]:
    return {place: months for place, months in stated_periods(calculation).items() if months != 12}

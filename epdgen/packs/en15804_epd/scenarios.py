"""The scenarios that a source types, and the lines of its inventory that a scenario may show."""

from collections.abc import Collection

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Line
from epdgen.calculate.scope import modules_of
from epdgen.model.inventory import Input, Leg, Route
from epdgen.model.scenario import ScenarioTable


def typed_tables(calculation: Calculation, modules: Collection[str] = ()) -> list[ScenarioTable]:
    """Those that cover any of the modules, or all."""
    tables = calculation.declaration.details["scenario_tables"] or ()
    return [item for item in tables if not modules or set(covered(calculation, item)) & {*modules}]


def covered(calculation: Calculation, table: ScenarioTable) -> list[str]:
    name = table.module.upper().replace("–", "-").replace(" ", "")
    return modules_of(calculation.pack, [name])


def public_lines(calculation: Calculation, modules: Collection[str]) -> list[Line]:
    """Without inbound routes, and without the manufacture that a loss or a replacement repeats."""
    return [
        line
        for line in calculation.lines
        if line.module in modules
        and line.amount.value
        and not (isinstance(line.record, Leg) and isinstance(line.holder, Input))
        and (not line.repeats or _is_site_waste(line))
    ]


def _is_site_waste(line: Line) -> bool:
    discarded = line.origin is None or line.origin.flow.startswith("end-of-life")
    return line.repeats == ("loss",) and discarded and isinstance(line.record, Route | Leg)


def journeys(lines: Collection[Line]) -> list[tuple[Line, Leg, float]]:
    """Each with the kilograms that it carries."""
    return [
        (line, leg, line.amount.to("t*km") / leg.distance.to("km") * 1000)
        for line in lines
        if isinstance(leg := line.record, Leg) and line.role == "transport"
    ]


def treated(lines: Collection[Line]) -> dict[str, float]:
    """The kilograms of the product itself, by treatment."""
    masses: dict[str, float] = {}
    for line in lines:
        if isinstance(route := line.record, Route) and line.flow == "end-of-life":
            masses[route.treatment] = masses.get(route.treatment, 0.0) + line.amount.to("kg")
    return masses

"""The steps of a calculation, in order."""

from epdgen.calculate.booking import book
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.calculate.contributions import resolve
from epdgen.calculate.formulas import Step, formulas_of
from epdgen.calculate.gaps import report_gaps, report_mixed_factors
from epdgen.calculate.tabulate import tabulate
from epdgen.calculate.typed import read_cells
from epdgen.findings import Finding
from epdgen.model.paths import overlaps
from epdgen.pcr.options import Options

_READS = (
    "background",
    "components",
    "materials",
    "packaging",
    "processes",
    "distribution",
    "end_of_life",
    "packaging_waste",
    "no_activity",
    "results",
)


def calculate(calculation: Calculation) -> None:
    """Fill the calculation in, unless a value that it needs is unusable."""
    if not prepare(calculation):
        return
    book(calculation)
    _apply(calculation, "lines")
    resolve(calculation)
    _read_typed(calculation)
    tabulate(calculation)
    calculation.done = True
    report_gaps(calculation)
    report_mixed_factors(calculation)
    _apply(calculation, "results")


def prepare(calculation: Calculation) -> bool:
    """Let the pack add its defaults and modules; False where the calculation cannot go on."""
    reads = [path for formula, _ in formulas_of(calculation.pack) for path in formula.reads]
    if any(overlaps(path, calculation.unusable) for path in (*_READS, *reads)):
        return False
    _apply(calculation, "prepare")
    return True


def _apply(calculation: Calculation, step: Step) -> None:
    for formula, use in formulas_of(calculation.pack):
        if formula.step == step and holds(use.when, calculation):
            formula.apply(calculation, Options(use.options, use.at()))


def _read_typed(calculation: Calculation) -> None:
    if rows := calculation.declaration.results:
        findings: list[Finding] = []
        calculation.typed = read_cells(calculation, rows, findings)
        calculation.add(findings)

"""The steps of a calculation, in order."""

from functools import partial

from epdgen.calculate import averages, suppliers
from epdgen.calculate.booking import book
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.calculate.contributions import Resolver
from epdgen.calculate.formulas import Step, formulas_of
from epdgen.calculate.gaps import report_gaps, report_mixed_factors, report_mixed_scenarios
from epdgen.calculate.recovery import book_recovery, exported_energy
from epdgen.calculate.tabulate import tabulate
from epdgen.calculate.typed import read_typed
from epdgen.findings import Finding, InputError
from epdgen.model.paths import overlaps
from epdgen.pcr.options import Options

_LARGEST = 1e100  # as for a typed number
_READS = (
    "background",
    "components",
    "materials",
    "packaging",
    "processes",
    "unit_processes",
    "manufacturing_waste",
    "distribution",
    "installation_loss",
    "exported_energy",
    "average",
    "end_of_life",
    "packaging_waste",
    "no_activity",
    "results",
    "result_tables",
)


def calculate(calculation: Calculation) -> None:
    """Fill the calculation in, unless a value that it needs is unusable."""
    gather(calculation)
    if not calculation.variants:
        _calculate_inventory(calculation)
    elif prepare(calculation):
        for variant in calculation.variants:
            _calculate_inventory(variant.calculation)
        averages.combine(calculation)
    if calculation.done:
        report_mixed_factors(calculation)
        _apply(calculation, "results")


def gather(calculation: Calculation) -> None:
    """Find an average's members, and take its content from theirs."""
    sound = not any(overlaps(path, calculation.unusable) for path in _READS)
    if sound and calculation.declaration.average and not calculation.variants:
        averages.gather(calculation, calculation.declaration.average)


def _calculate_inventory(calculation: Calculation) -> None:
    if not prepare(calculation):
        return
    book(calculation)
    book_recovery(calculation)
    _apply(calculation, "lines")
    resolver = Resolver(calculation, partial(suppliers.as_dataset, calculation, calculate))
    resolver.resolve(calculation.lines)
    _refuse_overflow(calculation)
    resolver.resolve(exported_energy(calculation))
    _refuse_overflow(calculation)
    _read_typed(calculation)
    tabulate(calculation)
    calculation.done = True
    report_gaps(calculation)
    report_mixed_scenarios(calculation)


def _refuse_overflow(calculation: Calculation) -> None:
    for item in calculation.contributions:
        largest = abs(item.multiple) * max(map(abs, item.factors.values()), default=0)
        if not largest <= _LARGEST:  # nor is NaN
            place = item.line.record.at()
            raise InputError(
                Finding(
                    place if place.file else calculation.declaration.at(),
                    "value",
                    "The results of this line are too large to calculate with.",
                    "Check its amount, and what its dataset or unit process is per.",
                )
            )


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
    findings: list[Finding] = []
    calculation.typed = read_typed(calculation, findings)
    calculation.add(findings)

"""The steps of a calculation, in order. Each takes a calculation and returns the next."""

from functools import partial

from epdgen.calculate import averages, members, suppliers
from epdgen.calculate.adjustments import let_materials_leave
from epdgen.calculate.booking import book
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.contributions import Resolver
from epdgen.calculate.factor_versions import version_findings
from epdgen.calculate.formulas import apply_formulas, formulas_of
from epdgen.calculate.gaps import gap_findings
from epdgen.calculate.mass import with_product_mass
from epdgen.calculate.recovery import book_module_d
from epdgen.calculate.repeats import repeat_for_site_loss
from epdgen.calculate.tabulate import tabulate
from epdgen.calculate.typed import with_typed
from epdgen.model.paths import overlaps

_READS = (
    "background",
    "pinned",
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


def calculate(calculation: Calculation) -> Calculation:
    """With its results, unless a value that they need is unusable."""
    calculation = gather(calculation)
    if not _is_usable(calculation):
        return calculation
    if calculation.variants:
        calculation = averages.combine(apply_formulas(calculation, "prepare"), _calculate_inventory)
    else:
        calculation = _calculate_inventory(calculation)
    if not calculation.done:
        return calculation
    calculation = calculation.with_findings(version_findings(calculation))
    return apply_formulas(calculation, "results")


def gather(calculation: Calculation) -> Calculation:
    """With an average's members, and its content from theirs."""
    average = calculation.declaration.average
    if not average or calculation.variants:
        return calculation
    if any(overlaps(path, calculation.unusable) for path in _READS):
        return calculation
    return members.gather(calculation, average)


def prepare(calculation: Calculation) -> Calculation:
    """With the pack's defaults and modules, but no results."""
    return apply_formulas(calculation, "prepare") if _is_usable(calculation) else calculation


def _calculate_inventory(calculation: Calculation) -> Calculation:
    resolver = Resolver(partial(suppliers.as_dataset, calculation, calculate))
    calculation = with_typed(apply_formulas(with_product_mass(calculation), "prepare"))
    calculation = apply_formulas(book(calculation), "book")
    calculation = apply_formulas(repeat_for_site_loss(calculation), "lines")
    calculation = resolver.resolve(calculation, calculation.lines)
    calculation = let_materials_leave(calculation)
    calculation = book_module_d(calculation, resolver)
    calculation = tabulate(calculation).but(done=True)
    return calculation.with_findings(gap_findings(calculation))


def _is_usable(calculation: Calculation) -> bool:
    if not calculation.unusable:
        return True
    reads = [path for formula, _ in formulas_of(calculation.pack) for path in formula.reads]
    return not any(overlaps(path, calculation.unusable) for path in (*_READS, *reads))

"""Which results the corrections since the first edition of the calculation can have moved."""

from collections.abc import Iterator

from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Contribution, Line
from epdgen.calculate.mass import component_masses, listed_mass
from epdgen.model.flows import subcompartment_of
from epdgen.model.inventory import Emission, Input
from epdgen.model.results import Column, Indicator

# It rises with each release that corrects results. docs/upgrading.md lists the corrections.
EDITION = 2

# Of what the inventory itself holds or gives out.
_OWN_FLOWS = frozenset("PERE PERM PERT PENRE PENRM PENRT SM HWD NHWD CRU MFR MER".split())


def may_have_moved(calculation: Calculation, indicator: Indicator, column: Column) -> bool:
    pack = calculation.pack
    if indicator.code in _OWN_FLOWS or _is_reweighted(calculation):
        return True
    if any(map(_reads_a_table, calculation.members)):
        return True
    # Scenarios had columns, and totals, only where they had lines of their own.
    if column.scenario and (column.module in pack.totals or _mixes_scenarios(calculation, column)):
        return True
    modules = pack.modules_of(column.module) if column.module in pack.totals else [column.module]
    return any(
        module in modules
        for member in calculation.members
        for module in _corrected_modules(member, indicator)
    )


def _is_reweighted(calculation: Calculation) -> bool:
    unit, members = calculation.unit.amount, [item.member for item in calculation.variants]
    return any(
        item.production and unit and item.production.dimension != unit.dimension for item in members
    )


def _reads_a_table(calculation: Calculation) -> bool:
    return any(
        cell.place.file != calculation.declaration.at().file for cell in calculation.typed.values()
    )


def _mixes_scenarios(calculation: Calculation, column: Column) -> bool:
    names = {item.line.scenario for item in calculation.contributions if item.counts_in(column)}
    return bool(names) and names - {""} != {column.scenario}


def _corrected_modules(calculation: Calculation, indicator: Indicator) -> Iterator[str]:
    declaration = calculation.declaration
    unlisted = sum(component_masses(calculation).values()) > listed_mass(declaration.materials) * (
        1 + 1e-9
    )
    bookings = bookings_of(calculation)
    manufacture = bookings.module("process")
    for line in (item.line for item in calculation.contributions):
        # A pack may now book these apart from the rest of manufacture.
        if _is_ancillary_or_inbound(line) and line.module in bookings.product_stage - {manufacture}:
            yield from (line.module, manufacture)
    for item in calculation.contributions:
        booked = item.line.booked
        after_gate = booked.first.flow.startswith(("distribution", "end-of-life"))
        if (
            booked.role == "recovery"
            or "loss" in booked.repeats
            or (unlisted and after_gate)
            or _is_corrected(item, indicator)
        ):
            yield item.line.module


def _is_ancillary_or_inbound(line: Line) -> bool:
    ancillary = isinstance(line.record, Input) and line.record.kind == "ancillary"
    return line.flow == "process" and (ancillary or isinstance(line.holder, Input))


def _is_corrected(item: Contribution, indicator: Indicator) -> bool:
    if any(indicator in adjustment.amounts for adjustment in item.adjustments):
        return True
    if item.dataset:
        inventory = item.dataset.flows and indicator.code in ("GWP-GHG", "EP-freshwater")
        return bool(inventory) or item.dataset.id.startswith("epd:")
    record = item.line.record
    return isinstance(record, Emission) and (
        indicator.code == "GWP-GHG" or subcompartment_of(record.subcompartment) == "sea"
    )

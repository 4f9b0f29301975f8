"""What a line adds beyond its dataset's factors, so that what goes in comes out.

A dataset may count the same flow itself. Only what it leaves uncounted is added.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from epdgen.calculate.booking import bookings_of, routes_of
from epdgen.calculate.calculation import Calculation, remembered
from epdgen.calculate.conversion import kilograms
from epdgen.calculate.indicators import (
    CRU,
    EEE,
    EET,
    GWP_BIOGENIC,
    GWP_TOTAL,
    HWD,
    MATERIAL_ENERGY,
    MER,
    MFR,
    NHWD,
    SM,
)
from epdgen.calculate.inference import is_fuel
from epdgen.calculate.ledger import Adjustment, Contribution, Line
from epdgen.model.dataset import Conversions
from epdgen.model.inventory import Input, Packaging, Route
from epdgen.model.results import Indicator, total
from epdgen.source.numbers import BadValueError

Group = Sequence[Contribution]  # all that one line comes to
Groups = Sequence[tuple[Line, Group]]

UNDISPOSED = "Released here, as its disposal is not declared"
_USED_UP = "Energy in the material, used up"
_OUTPUTS = {"reuse": CRU, "recycling": MFR, "energy-recovery": MER, "landfill": NHWD}


def value_of(group: Group, indicator: Indicator) -> float | None:
    if len(group) == 1:
        return group[0].value(indicator)
    return total(item.value(indicator) for item in group)


def by_line(contributions: Iterable[Contribution]) -> list[tuple[Line, list[Contribution]]]:
    """Each line of the ledger, with its contributions."""
    groups: dict[int, tuple[Line, list[Contribution]]] = {}
    for item in contributions:
        line = item.line.booked
        if id(line) in groups:
            groups[id(line)][1].append(item)
        else:
            groups[id(line)] = line, [item]
    return list(groups.values())


@remembered
def booked_groups(calculation: Calculation) -> list[tuple[Line, list[Contribution]]]:
    return by_line(calculation.contributions)


def adjusted(line: Line, group: Group, adjustments: Iterable[Adjustment]) -> list[Contribution]:
    """A dataset's contribution takes them itself; a unit process gets a line for them."""
    adjustments = tuple(adjustments)
    if not adjustments:
        return list(group)
    if group[0].line is line:
        return [group[0].but(adjustments=group[0].adjustments + adjustments)]
    zeros = dict.fromkeys((key for item in group for key in item.factors), 0.0)
    balance = line.but(role="balance", parent=line)
    return [*group, Contribution(balance, None, 0.0, zeros, adjustments=adjustments)]


def carbon(reason: str, kilograms_of_co2: float) -> Adjustment:
    return Adjustment(reason, dict.fromkeys((GWP_BIOGENIC, GWP_TOTAL), kilograms_of_co2))


def has_own_flows(line: Line) -> bool:
    return isinstance(line.record, Route) or bool(_recycled(line))


def _recycled(line: Line) -> float:
    stated = getattr(line.record, "recycled", None)
    return stated.total if stated and line.role in ("content", "loss", "input") else 0.0


def own_flows(line: Line, group: Group) -> Iterator[Adjustment]:
    """Recycled content as SM, and the mass of a waste as CRU, MFR, MER, HWD or NHWD."""
    if isinstance(line.record, Route):
        yield from _waste(line, line.record, group)
    elif (share := _recycled(line)) and (counted := value_of(group, SM)) is not None:
        dataset = group[0].dataset if group[0].line is line else None
        mass = kilograms(
            line.amount, line.density, dataset.conversions if dataset else Conversions()
        )
        if mass is None and dataset:
            message = f"SM needs the mass of {line.amount} of `{dataset.name}`."
            raise BadValueError(message, "Give the amount as a mass, or its `density`.", "unit")
        if mass and mass * share > counted:
            yield Adjustment("Recycled content", {SM: mass * share - counted})


def _waste(line: Line, route: Route, group: Group) -> Iterator[Adjustment]:
    mass, indicator = line.amount.to("kg"), _OUTPUTS.get(route.treatment)
    if route.treatment in ("landfill", "incineration") and getattr(line.holder, "hazardous", False):
        indicator = HWD
    elif indicator is MER and exports_energy(group):
        return  # it is burnt within the system, and leaves as energy
    counted = value_of(group, indicator) if indicator else None
    if indicator is None or counted is None or counted >= mass:
        return
    amounts = {indicator: mass - counted}
    ordinary = value_of(group, NHWD) or 0.0
    if indicator is HWD and route.treatment == "landfill" and ordinary > mass / 2:
        amounts[NHWD] = -min(ordinary, mass - counted)  # the dataset took it for ordinary waste
    yield Adjustment("The waste itself", amounts)


def used_up_energy(calculation: Calculation, item: Contribution) -> Iterator[Adjustment]:
    """A fuel, and an ancillary material of manufacture, never become part of the product."""
    line, record = item.line, item.line.record
    if not (isinstance(record, Input) and line.role == "input"):
        return
    for indicator, (as_energy, _) in MATERIAL_ENERGY.items():
        if (held := item.value(indicator) or 0.0) <= 0:
            continue
        ancillary = record.kind == "ancillary" and (
            line.first.module in bookings_of(calculation).product_stage
        )
        if ancillary or is_fuel(calculation, line):
            yield Adjustment(_USED_UP, {indicator: -held, as_energy: held})


def exports_energy(group: Group) -> bool:
    return any((value_of(group, key) or 0.0) > 0 for key in (EEE, EET))


def follow_mass(allocated: Contribution, by_mass: Contribution) -> Contribution:
    """Carbon and material energy are in the co-products by mass, whatever divides the burdens."""
    amounts: dict[Indicator, float] = {}
    for indicator, (*_, its_total) in {GWP_BIOGENIC: (GWP_TOTAL,), **MATERIAL_ENERGY}.items():
        if gap := (by_mass.value(indicator) or 0.0) - (allocated.value(indicator) or 0.0):
            amounts |= {indicator: gap, its_total: gap}
    if not amounts:
        return allocated
    adjustment = Adjustment("Carbon and material energy follow mass", amounts)
    return replace(allocated, adjustments=(*allocated.adjustments, adjustment))


def held_per_kilogram(
    groups: Iterable[tuple[Line, Group]], indicator: Indicator
) -> dict[int, float]:
    """By the `id` of each material and packaging whose content has the indicator."""
    held = {}
    for line, group in groups:
        content = line.material and line.first.role in ("content", "input") and line.amount.value
        if content and (value := value_of(group, indicator)) is not None:
            held[id(line.material)] = value / line.amount.to("kg")
    return held


def let_materials_leave(calculation: Calculation) -> Calculation:
    """The energy in a material leaves on each of its routes. Packaging whose disposal is not
    declared gives its carbon back where it took it up."""
    groups = booked_groups(calculation)
    energy = {key: held_per_kilogram(groups, key) for key in MATERIAL_ENERGY}
    undisposed = {id(item) for item in undeclared_packaging(calculation)}
    contributions = []
    for line, group in groups:
        adjustments: list[Adjustment] = []
        if isinstance(line.record, Route) and line.material:
            adjustments += _leaving_energy(line, line.record, group, energy)
        supplies = line.first.role in ("content", "emission") and id(line.material) in undisposed
        if supplies and (warming := value_of(group, GWP_BIOGENIC) or 0.0) < 0:
            adjustments.append(carbon(UNDISPOSED, -warming))
        contributions += adjusted(line, group, adjustments)
    return calculation.but(contributions=tuple(contributions))


def _leaving_energy(
    line: Line, route: Route, group: Group, energy: dict[Indicator, dict[int, float]]
) -> Iterator[Adjustment]:
    burnt = route.treatment == "energy-recovery" and exports_energy(group)
    used_up = burnt or route.treatment in ("incineration", "landfill")
    for indicator, (as_energy, its_total) in MATERIAL_ENERGY.items():
        held = energy[indicator].get(id(line.material), 0.0) * line.amount.to("kg") * line.listed
        rest = held + min(value_of(group, indicator) or 0.0, 0.0)
        if rest > 0 and used_up:
            yield Adjustment(_USED_UP, {indicator: -rest, as_energy: rest})
        elif rest > 0:
            yield Adjustment(
                "Energy that leaves with the material", {indicator: -rest, its_total: -rest}
            )


def undeclared_packaging(calculation: Calculation) -> list[Packaging]:
    """That whose disposal lies in a module that is not declared."""
    declaration, pack = calculation.declaration, calculation.pack
    unrouted = [item for item in declaration.packaging if not routes_of(calculation, item)]
    if not unrouted:
        return []
    declared = {line.module for line in calculation.lines} | set(declaration.no_activity)
    for module in {
        key[1].module for key, cell in calculation.typed.items() if cell.value is not None
    }:
        stands_in = module in pack.totals and pack.totals[module].stands_in
        declared.update(pack.modules_of(module) if stands_in else [module])
    bookings = bookings_of(calculation)
    return [item for item in unrouted if bookings.waste_module(item) not in declared]

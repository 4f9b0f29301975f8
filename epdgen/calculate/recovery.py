"""Module D: loads and benefits of what leaves the system, net of what entered it.

It follows from the waste lines, so every replacement counts. Waste of manufacture earns nothing,
wherever it is repeated, and neither does the material of product that is lost on site.
"""

import math
from collections.abc import Iterator, Sequence

from epdgen.calculate import lines
from epdgen.calculate.adjustments import (
    Group,
    Groups,
    adjusted,
    booked_groups,
    by_line,
    carbon,
    held_per_kilogram,
    value_of,
)
from epdgen.calculate.booking import Bookings, bookings_of, routes_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.contributions import Resolver
from epdgen.calculate.exported_energy import energy_credits
from epdgen.calculate.indicators import GWP_BIOGENIC, SM
from epdgen.calculate.ledger import Line
from epdgen.calculate.lines import Entries
from epdgen.calculate.mass import CO2_PER_CARBON
from epdgen.calculate.repeats import of_typed
from epdgen.findings import Finding, listed
from epdgen.model.inventory import Input, Material, Packaging, Recovery, Route
from epdgen.source.units import Quantity

# Below this share of carbon by mass, GWP-biogenic comes from a supply chain and not from content.
_LEAST_CARBON = 0.01


def book_module_d(calculation: Calculation, resolver: Resolver) -> Calculation:
    groups, bookings = booked_groups(calculation), bookings_of(calculation)
    entries = [
        *_recovered_materials(calculation, bookings, groups),
        *energy_credits(calculation, bookings, groups),
    ]
    credits, findings = lines.apart(entries)
    calculation = calculation.with_findings(findings)
    if not credits:
        return calculation
    before = calculation.contributions
    calculation = calculation.but(ledger=calculation.ledger.plus(credits))
    calculation = resolver.resolve(calculation, credits)
    added = by_line(calculation.contributions[len(before) :])
    netted = (item for line, group in added for item in _without_carbon(line, group))
    return calculation.but(contributions=(*before, *netted))


def _without_carbon(line: Line, group: Group) -> Group:
    """Carbon in a recovered material stays out of the air no longer than that in its substitute."""
    recovery, item, value = line.record, line.material, value_of(group, GWP_BIOGENIC)
    if not (isinstance(recovery, Recovery) and item and value):
        return group
    net = line.amount.value
    if line.substitute:
        net /= (recovery.yields.value if recovery.yields else 1) * recovery.value_correction
    if item.biogenic_carbon.share or abs(value / net) >= _LEAST_CARBON * CO2_PER_CARBON:
        return adjusted(line, group, [carbon("Biogenic carbon nets to zero", -value)])
    return group


def _recovered_materials(calculation: Calculation, bookings: Bookings, groups: Groups) -> Entries:
    declaration = calculation.declaration
    items = (*declaration.materials, *declaration.packaging)
    claims = any(item.recovery for item in items)
    idle = bookings.module("recovery") in declaration.no_activity
    if not (claims or idle or declaration.exported_energy.node.entries):
        return
    secondary = held_per_kilogram(groups, SM)
    discarded: dict[int, list[Line]] = {}
    for line in calculation.lines:
        if line.role == "treatment" and line.holder is line.material and "loss" not in line.repeats:
            discarded.setdefault(id(line.material), []).append(line)
    for item in (item for item in items if item.component in bookings.components):
        module = bookings.module("recovery", item.component)
        share = max(item.recycled.total, secondary.get(id(item), 0.0))
        waste = discarded.get(id(item), [])
        if item.recovery and not module:
            message = f"{calculation.pack.title} has no module for recovery."
            yield Finding(item.at("recovery"), "unknown-module", message, "Take it out.")
        elif item.recovery and not routes_of(calculation, item):
            message = f"`{item.name}` has a `recovery`, but no waste route that leads to it."
            yield Finding(item.at("recovery"), "waste-routes", message, "Give `end_of_life`.")
        elif item.recovery:
            yield from _recovery_findings(calculation, item, share)
            # A product that stays in place brought secondary material in too; its packaging left.
            per_discarded = (
                1 if isinstance(item, Packaging) else calculation.facts.get("made_per_discarded", 1)
            )
            yield from _credits(item, waste, share * per_discarded, module)
        elif item.recovery is None:
            loads_only = not claims or isinstance(item, Packaging)
            yield from _uncounted(item, waste, share, loads_only=loads_only)
    if claims:
        yield from _unattached_secondary(calculation, bookings, groups)


def _net_flows(
    waste: Sequence[Line], treatment: str, secondary: float
) -> dict[tuple[str, ...], float]:
    """In kg by scenario: what leaves for the treatment, less the secondary share of all."""
    terms: dict[tuple[str, ...], list[float]] = {}
    for line in waste:
        mass = line.amount.to("kg") * line.listed
        leaves = isinstance(line.record, Route) and line.record.treatment == treatment
        terms.setdefault(line.scenarios, []).extend((mass if leaves else 0.0, -mass * secondary))
    return {key: math.fsum(masses) for key, masses in terms.items()}


def _netted_treatment(item: Material) -> str:
    """The recovery from which the secondary material that came in is taken off."""
    claimed = {each.treatment for each in item.recovery or ()}
    return next((key for key in ("recycling", "reuse") if key in claimed), "")


def _credits(
    item: Material, waste: Sequence[Line], secondary: float, module: str
) -> Iterator[Line]:
    for recovery in {each.treatment: each for each in reversed(item.recovery or ())}.values():
        share = secondary if recovery.treatment == _netted_treatment(item) else 0.0
        for scenarios, net in _net_flows(waste, recovery.treatment, share).items():
            line = Line(
                module=module,
                scenarios=scenarios,
                flow="recovery",
                role="recovery",
                component=item.component,
                name=f"{item.name}, net {recovery.treatment}",
                dataset=recovery.processing,
                amount=Quantity.of(net, "kg"),
                density=item.density,
                record=recovery,
                holder=item,
                material=item,
            )
            replaced = recovery.yields or Quantity.of(1, "kg")
            yield line.but(
                name=f"{item.name}, replaced by net {recovery.treatment}",
                dataset=recovery.substitutes,
                amount=replaced.times(-net * recovery.value_correction),
                # What is replaced has a density of its own.
                density=item.density if recovery.substitutes == item.dataset else None,
                substitute=True,
            )
            if recovery.processing:
                yield line


def _recovery_findings(
    calculation: Calculation, item: Material, secondary: float
) -> Iterator[Finding]:
    routed = list(
        dict.fromkeys(each.treatment for each in routes_of(calculation, item) if each.share)
    )
    claimed: set[str] = set()
    for recovery in item.recovery or ():
        treatment = recovery.treatment
        # Secondary material that is not recovered again is a load, which needs the entry.
        is_load = secondary and treatment == "recycling" and not _unclaimed(item, routed)
        if treatment in claimed:
            message = f"The {treatment} of `{item.name}` would be credited twice."
            yield Finding(recovery.at(), "duplicate-key", message, "Keep one entry for it.")
        elif treatment not in routed and not is_load:
            message = (
                f"This recovery is for {treatment}, but `{item.name}` goes to {listed(routed)}."
            )
            remedy = "Give it the `treatment` of one of those routes, or take it out."
            yield Finding(recovery.at("treatment"), "recovery-route", message, remedy)
        elif recovery.yields and _is_too_much(recovery.yields):
            message = f"1 kg of `{item.name}` is said to yield {recovery.yields}."
            remedy = "Give `yields` for 1 kg, and check its unit."
            yield Finding(recovery.at("yields"), "recovery-yield", message, remedy, "warning")
        elif twin := _avoided_in_module_d(calculation, recovery):
            message = f"`{twin.dataset}` is credited here, and as `avoided` in module D too."
            remedy = "Keep one of them, unless they are for different flows."
            yield Finding(
                recovery.at(), "double-credit", message, remedy, "warning", related=(twin.at(),)
            )
        claimed.add(treatment)
    if secondary and not _netted_treatment(item):
        yield _not_counted(item, -secondary * item.mass.to("kg"))


def _is_too_much(yields: Quantity) -> bool:
    """For 1 kg of waste. No solid or liquid holds 50 MJ."""
    return any(
        yields.fits(unit) and yields.to(unit) > most for unit, most in (("kg", 2), ("MJ", 50))
    )


def _avoided_in_module_d(calculation: Calculation, recovery: Recovery) -> Input | None:
    module = bookings_of(calculation).module("recovery").upper()
    processes = (
        item for item in calculation.declaration.processes if item.module.upper() == module
    )
    avoided = (item for process in processes for item in process.avoided)
    return next((item for item in avoided if item.dataset == recovery.substitutes), None)


def _unclaimed(item: Material, routed: Sequence[str]) -> bool:
    return "reuse" in routed and all(each.treatment != "reuse" for each in item.recovery or ())


def _uncounted(
    item: Material, waste: Sequence[Line], secondary: float, *, loads_only: bool
) -> Iterator[Finding]:
    """Leaving `recovery` out must not hide a load, nor one benefit among others."""
    discarded = [line for line in waste if not line.repeats] or waste
    flows = _net_flows(discarded, "recycling", secondary)
    reused = _net_flows(discarded, "reuse", 0.0) if loads_only else {}
    flows = {key: net + reused.get(key, 0.0) for key, net in flows.items()}
    common = flows.pop((), 0.0)
    nets = [common + net for net in flows.values()] or [common]
    net = min(nets) if loads_only else max(nets, key=abs)
    masses = _net_flows(discarded, "", -1.0)
    all_mass = masses.pop((), 0.0) + next(iter(masses.values()), 0.0)
    # A dataset may hold a trace of secondary material in its own supply chain.
    if all_mass and (-net if loads_only else abs(net)) > all_mass * 0.01:
        yield _not_counted(item, net / all_mass * item.mass.to("kg"))


def _not_counted(item: Material, net: float) -> Finding:
    message = f"`{item.name}` has a net flow of {net:.3g} kg to recycling, which is not counted."
    remedy = "Give its `recovery` for recycling, or `recovery: []` to claim nothing."
    return Finding(item.at(), "recovery-missing", message, remedy, "warning")


def _unattached_secondary(
    calculation: Calculation, bookings: Bookings, groups: Groups
) -> Iterator[Finding]:
    """Secondary material that enters with no listed material is missing from the net flow."""
    materials, stage = calculation.declaration.materials, bookings.product_stage
    least = 0.05 * math.fsum(item.mass.to("kg") for item in materials) * calculation.portion
    found = [
        (value_of(group, SM) or 0.0, line.record.at(), f"`{line.name}`")
        for line, group in groups
        if line.module in stage and line.role == "input" and not line.material
    ]
    content = (*materials, *calculation.declaration.packaging)
    stated = math.fsum(item.mass.to("kg") * item.recycled.total for item in content)
    typed = [
        line.typed for line in lines.apart(of_typed(calculation, stage, calculation.declaration))[0]
    ]
    for column in filter(None, typed):
        if cell := calculation.typed.get((SM, column)):
            rest = (cell.value or 0.0) - stated * calculation.portion * 1.1  # with losses
            found.append((rest, cell.place, f"The typed {column}"))
    for mass, place, name in (each for each in found if each[0] > least):
        message = (
            f"{name} brings in {mass:.3g} kg of secondary material that belongs to no listed "
            "material, so module D does not take it off the net flow."
        )
        remedy = "State it as the `recycled` content of the material that it becomes."
        yield Finding(place, "recovery-missing", message, remedy, "warning")

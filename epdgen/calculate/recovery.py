"""Module D: loads and benefits of what leaves the system, net of what entered it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from epdgen.calculate.booking import Ledger, routes_of
from epdgen.calculate.calculation import Calculation, Line
from epdgen.model.inventory import MAIN, Loss, Material, Packaging, Recovery, Route
from epdgen.model.results import indicator_key
from epdgen.source.units import Quantity

_EXPORTS = {"electricity": "EEE", "heat": "EET"}


def net_flow(calculation: Calculation, item: Material, treatment: str, scenario: str = "") -> float:
    """In kg: what leaves for a treatment, less the secondary material in it for recycling."""
    routes = routes_of(calculation, item)
    out = math.fsum(
        route.share
        for route in routes
        if route.treatment == treatment and route.scenario in ("", scenario)
    )
    return item.mass.to("kg") * (out - item.recycled.total * (treatment == "recycling"))


def book_recovery(calculation: Calculation) -> None:
    """Add the lines for recovered materials."""
    declaration, ledger = calculation.declaration, Ledger(calculation)
    items = (*declaration.materials, *declaration.packaging)
    if not any(item.recovery for item in items):
        return
    for item in (item for item in items if item.component in ledger.components):
        routes = routes_of(calculation, item)
        scenarios = [name for name in dict.fromkeys(each.scenario for each in routes) if name]
        module = ledger.module("recovery", item.component)
        if item.recovery and not module:
            message = f"{calculation.pack.title} has no module for recovery."
            calculation.report(item.at("recovery"), "unknown-module", message, "Take it out.")
        elif item.recovery and not routes:
            message = f"`{item.name}` has a `recovery`, but no waste route that leads to it."
            calculation.report(item.at("recovery"), "waste-routes", message, "Give `end_of_life`.")
        elif item.recovery:
            calculation.lines += _lines(calculation, item, module, scenarios or [""])
        elif item.recovery is None and routes and not isinstance(item, Packaging):
            _warn_of_net_flow(calculation, item, scenarios or [""])


def _warn_of_net_flow(calculation: Calculation, item: Material, scenarios: Sequence[str]) -> None:
    net = max((net_flow(calculation, item, "recycling", name) for name in scenarios), key=abs)
    if abs(net) > 1e-12:
        message = (
            f"`{item.name}` has a net flow of {net:.3g} kg to recycling, which is not counted."
        )
        remedy = "Give its `recovery`, or `recovery: []` to claim nothing."
        calculation.report(item.at(), "recovery-missing", message, remedy, "warning")


def _lines(
    calculation: Calculation, item: Material, module: str, scenarios: Sequence[str]
) -> Iterator[Line]:
    seen: dict[str, Recovery] = {}
    for recovery in item.recovery or ():
        if seen.setdefault(recovery.treatment, recovery) is not recovery:
            message = f"The {recovery.treatment} of `{item.name}` would be credited twice."
            calculation.report(recovery.at(), "duplicate-key", message, "Keep one entry for it.")
            continue
        for scenario in scenarios:
            net = net_flow(calculation, item, recovery.treatment, scenario)
            replaced = recovery.yields or Quantity.of(1, "kg")
            line = Line(
                module=module,
                scenario=scenario,
                flow="recovery",
                role="recovery",
                component=item.component,
                name=f"{item.name}, replaced by net {recovery.treatment}",
                dataset=recovery.substitutes,
                amount=replaced.times(-net * recovery.value_correction),
                density=item.density,
                record=recovery,
                holder=item,
            )
            yield line
            if recovery.processing:
                name, mass = f"{item.name}, net {recovery.treatment}", Quantity.of(net, "kg")
                yield replace(line, name=name, dataset=recovery.processing, amount=mass)


def exported_energy(calculation: Calculation) -> list[Line]:
    """Credits for the energy that waste gives after the plant's gate, by its datasets."""
    stated, ledger = calculation.declaration.exported_energy, Ledger(calculation)
    module, made = ledger.module("recovery", MAIN), ledger.product_stage
    if not (stated.electricity or stated.heat):
        return []
    if not module:
        message = f"{calculation.pack.title} has no module for recovery."
        calculation.report(stated.at(), "unknown-module", message, "Take it out.")
        return []
    found = []
    for item in calculation.contributions:
        top = item.line
        while top.parent:
            top = top.parent
        in_plant = top.module in made or _is_scrap(calculation, top)
        if top.role != "treatment" or in_plant or not item.dataset:
            continue
        for key, code in _EXPORTS.items():
            energy = item.value(indicator_key(code, "inventory", "MJ"))
            if energy is None and getattr(stated, key):
                message = f"`{item.dataset.id}` has no {code}, so its exported energy is unknown."
                place = top.record.at("dataset")
                calculation.report(place, "dataset-lacks-indicator", message, "Add the value.")
            elif energy and getattr(stated, key) and (claim := _own_claim(top)):
                message = f"The energy from `{top.name}` would be credited twice."
                remedy = "Take out this `recovery`, or use a dataset that exports no energy."
                calculation.report(claim.at(), "double-credit", message, remedy)
            elif energy is not None and getattr(stated, key):
                credit = Line(
                    module=module,
                    scenario=item.line.scenario,
                    flow="recovery",
                    role="recovery",
                    component=top.component,
                    name=f"{top.name}, exported {key}",
                    dataset=getattr(stated, key),
                    amount=Quantity.of(-energy, "MJ"),
                    record=stated,
                    holder=top.holder,
                )
                found.append(credit)
    return found


def _own_claim(line: Line) -> Recovery | None:
    """The material's own credit for being burnt."""
    burnt = isinstance(line.record, Route) and line.record.treatment == "energy-recovery"
    claims = line.holder.recovery if burnt and isinstance(line.holder, Material) else None
    return next((item for item in claims or () if item.treatment == "energy-recovery"), None)


def _is_scrap(calculation: Calculation, line: Line) -> bool:
    return (
        isinstance(line.holder, Loss)
        and line.holder is not calculation.declaration.installation_loss
    )

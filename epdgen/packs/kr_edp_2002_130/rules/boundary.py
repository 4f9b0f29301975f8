"""Rules on what lies inside the boundary: transport, recycling and recovered heat."""

import math
from collections.abc import Iterator

from epdgen.calculate.booking import routes_of
from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import suggest
from epdgen.model.inventory import Input, Material
from epdgen.packs.kr_edp_2002_130.formulas import KINDS, is_default
from epdgen.packs.kr_edp_2002_130.plant import Plant, all_lines

_CONTENT = ("materials", "packaging")


def _content(case: Case) -> tuple[Material, ...]:
    return (*case.declaration.materials, *case.declaration.packaging)


@rule("filter-material-kind", reads=_CONTENT, waivable=False)
def material_kind(case: Case) -> Iterator[Problem]:
    """The `kind` of each material and packaging is one that the default end of life knows."""
    for item in (item for item in _content(case) if item.kind not in KINDS):
        message = f"The PCR has no kind of material `{item.kind}`."
        yield Problem(item.at("kind"), message, suggest(item.kind, KINDS))


@rule("filter-inbound-transport", needs="sound results", reads=("report.processes",))
def inbound_transport(case: Case) -> Iterator[Problem]:
    """Each raw material and packaging states its transport to the plant, and so does each part
    that a supplier makes. `transport: []` says that its dataset includes it."""
    for flow in Plant(case.calculation).flows:
        item, maker = flow.source, flow.supplier
        brought = flow.category == "intermediate" and maker and maker.control == "supplier"
        moved = flow.category == "material" or (brought and flow.line.control != "supplier")
        if moved and item and item.node.get("transport").value is None:
            remedy = "Give its `transport`, or `transport: []` if its dataset includes it."
            yield Problem(item.at(), f"`{flow.name}` has no transport to the plant.", remedy)


@rule("filter-recycled-input", needs="sound results")
def recycled_input(case: Case) -> Iterator[Problem]:
    """A recycled input bears its recycling, so its dataset is not free of all burdens."""
    for item in case.calculation.contributions:
        record = item.line.record
        if isinstance(record, Material | Input) and record.recycled.total and item.dataset:
            impacts = (item.factors.get(indicator) for indicator in case.pack.all_indicators)
            if not any(impacts):
                message = f"`{item.dataset.id}` has no burdens, so the recycling is left out."
                yield Problem(record.at("dataset"), message, "Use a dataset that includes it.")


@rule("filter-recovered-heat", needs="sound results")
def recovered_heat(case: Case) -> Iterator[Problem]:
    """What a process lists as `avoided` is deducted. It may only be heat from incineration that
    the system uses, so it is energy, and no more than manufacture takes in."""
    calculation = case.calculation
    if (exported := case.declaration.exported_energy).heat or exported.electricity:
        remedy = "List heat that the system itself uses under a process's `avoided`."
        yield Problem(exported.at(), "Energy that leaves the system earns no credit.", remedy)
    credits = [line for line in calculation.lines if line.role == "avoided"]
    lines = all_lines(calculation)
    burns = any(getattr(line.record, "treatment", "") == "incineration" for line in lines)
    plant = Plant(calculation)
    amounts = (plant.in_form_units(flow) for flow in plant.flows if flow.line.role == "input")
    left = math.fsum(amount.to("MJ") for amount in amounts if amount.fits("MJ"))
    for line in credits:
        if not (line.amount.fits("MJ") and burns):
            message = "Only heat that is recovered from incinerated waste may be deducted."
            yield Problem(line.record.at(), message, "Take it out.")
        elif (left := left + line.amount.to("MJ")) < -1e-9:
            message = f"The heat that is deducted is {-left:.3g} MJ more than manufacture uses."
            yield Problem(line.record.at("amount"), message, "Deduct only what the system uses.")


@rule("filter-closed-loop", needs="results", reads=_CONTENT)
def closed_loop(case: Case) -> Iterator[Problem]:
    """What the source's own routes recycle or reuse is a closed loop, so its `recovery` names what
    it replaces, or is `[]`. Energy recovery earns no credit."""
    for item in _content(case):
        routes = [route for route in routes_of(case.calculation, item) if not is_default(route)]
        if item.recovery is None and any(r.treatment in ("recycling", "reuse") for r in routes):
            remedy = "Give its `recovery`, or `recovery: []` to claim nothing."
            yield Problem(item.at(), f"The loop of `{item.name}` is not closed.", remedy)
        for recovery in item.recovery or ():
            if recovery.treatment == "energy-recovery":
                remedy = "List heat that the system itself uses under a process's `avoided`."
                yield Problem(recovery.at(), "Only recycling and reuse are closed loops.", remedy)

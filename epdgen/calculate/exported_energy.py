"""Credits in module D for the energy that is exported after the plant's gate."""

from collections.abc import Iterator, Sequence

from epdgen.calculate import lines
from epdgen.calculate.adjustments import (
    Groups,
)
from epdgen.calculate.booking import Bookings
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.indicators import EEE, EET
from epdgen.calculate.ledger import Line
from epdgen.calculate.lines import Entries
from epdgen.calculate.repeats import of_typed
from epdgen.calculate.scope import modules_of
from epdgen.findings import Finding
from epdgen.model.inventory import MAIN, Material, Recovery, Route
from epdgen.model.results import Indicator
from epdgen.source.units import Quantity

_EXPORTS = {"electricity": EEE, "heat": EET}


def energy_credits(calculation: Calculation, bookings: Bookings, groups: Groups) -> Entries:
    stated = calculation.declaration.exported_energy
    module, stage = bookings.module("recovery", MAIN), bookings.product_stage
    if not (stated.electricity or stated.heat):
        return
    if not module:
        message = f"{calculation.pack.title} has no module for recovery."
        yield Finding(stated.at(), "unknown-module", message, "Take it out.")
        return
    after = [code for code in modules_of(calculation.pack) if code not in stage]
    for key, indicator in _EXPORTS.items():
        if not getattr(stated, key):
            continue
        for entry in _exports(calculation, groups, after, indicator):
            if isinstance(entry, Finding):
                yield entry
                continue
            source, energy = entry
            yield Line(
                module=module,
                scenarios=source.scenarios,
                flow="recovery",
                role="recovery",
                component=source.component,
                name=f"{source.name}, exported {key}",
                dataset=getattr(stated, key),
                amount=Quantity.of(-energy, "MJ"),
                record=stated,
                holder=source.holder,
                substitute=True,
            )


def _exports(
    calculation: Calculation, groups: Groups, modules: Sequence[str], indicator: Indicator
) -> Iterator[tuple[Line, float] | Finding]:
    for line, group in groups:
        treats = line.role == "treatment"
        if line.first.module not in modules or not (treats or line.role in ("input", "typed")):
            continue
        for item in group:
            energy = item.value(indicator)
            if energy is None and treats and item.dataset:
                message = (
                    f"`{item.dataset.id}` has no {indicator.code}, "
                    "so its exported energy is unknown."
                )
                place = line.record.at("dataset")
                yield Finding(place, "dataset-lacks-indicator", message, "Add the value.")
            elif energy and (claim := _own_claim(line)):
                message = f"The energy from `{line.first.name}` would be credited twice."
                remedy = "Take out this `recovery`, or use a dataset that exports no energy."
                yield Finding(claim.at(), "double-credit", message, remedy)
            elif energy or (energy is not None and treats):
                yield line.but(scenarios=item.line.scenarios), energy
    for line in lines.apart(of_typed(calculation, modules, calculation.declaration))[0]:
        cell = calculation.typed.get((indicator, line.typed)) if line.typed else None
        if cell and cell.value is not None:
            yield line, cell.value


def _own_claim(line: Line) -> Recovery | None:
    """The material's own credit for being burnt."""
    burnt = isinstance(line.record, Route) and line.record.treatment == "energy-recovery"
    claims = line.holder.recovery if burnt and isinstance(line.holder, Material) else None
    return next((item for item in claims or () if item.treatment == "energy-recovery"), None)

"""The manufacturing phase as the data collection forms see it: processes and their flows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from epdgen.calculate import inference
from epdgen.calculate.calculation import Calculation, remembered
from epdgen.calculate.conversion import kilograms
from epdgen.calculate.ledger import Line, Omission
from epdgen.calculate.scope import Scope
from epdgen.findings import Place
from epdgen.model.dataset import Conversions, Dataset
from epdgen.model.declaration import Details
from epdgen.model.inventory import (
    Activity,
    Emission,
    Input,
    Material,
    Packaging,
    Process,
    Route,
    UnitProcess,
)
from epdgen.packs.kr_edp_2002_130.fuels import energy_of
from epdgen.source.units import Quantity

MAIN_STEPS = frozenset(("medium", "gasket", "frame", "assembly", "packaging"))
# What a process hands to one of these is its output, though the source lists it as an input.
TREATED = {
    "air-treatment": "emissions-to-air",
    "wastewater-treatment": "emissions-to-water",
    "waste-treatment": "waste",
}
INPUTS = {
    "material": "Raw material",
    "ancillary": "Ancillary input",
    "intermediate": "Intermediate product",
    "resource": "Resource",
    "water": "Water",
    "energy": "Energy",
    "utility": "Utility",
}
OUTPUTS = {
    "emissions-to-air": "Emissions to air",
    "emissions-to-water": "Emissions to water",
    "emissions-to-soil": "Emissions to soil",
    "waste": "Waste",
}


@dataclass(frozen=True, eq=False)
class Form:
    serial: int
    entry: Details

    @property
    def key(self) -> str:
        return str(self.entry["process"])

    @property
    def steps(self) -> frozenset[str]:
        return frozenset(self.entry["steps"])


@dataclass(frozen=True)
class PlantFlow:
    """Into or out of one process of manufacture, per filter."""

    line: Line
    form: Form | None
    category: str
    dataset: Dataset | None
    supplier: Activity | None  # the unit process that it comes from, or goes to

    @property
    def source(self) -> Input | Material | Emission | None:
        record = self.line.record
        return record if isinstance(record, Input | Material | Emission) else None

    @property
    def name(self) -> str:
        """Without the name of its process."""
        line = self.line
        if isinstance(line.record, Route):
            return getattr(line.holder, "name", "") or line.name.rpartition(", ")[0]
        if isinstance(line.record, Emission):
            return line.record.substance
        linked = self.dataset or self.supplier
        return getattr(line.record, "name", "") or (linked and linked.name) or line.dataset

    @property
    def kilograms(self) -> float | None:
        conversions = self.dataset.conversions if self.dataset else Conversions()
        return kilograms(self.line.amount, self.line.density, conversions)


def forms_of(calculation: Calculation) -> list[Form]:
    entries = calculation.declaration.report["processes"] or ()
    return [Form(serial, entry) for serial, entry in enumerate(entries, 1)]


def all_lines(calculation: Calculation) -> list[Line]:
    """Those of datasets and emissions, and those that unit processes supply."""
    supplied = [link.line for link in calculation.links]
    return [item.line for item in calculation.contributions] + supplied


@remembered
def plant_of(calculation: Calculation) -> "PlantInventory":
    # It gets a copy, or it and the calculation that remembers it would hold each other.
    return PlantInventory(calculation.but())


class PlantInventory:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.forms = calculation, forms_of(calculation)
        self._scope = Scope(calculation, ["RM", "MF"])
        self._links = [link for link in calculation.links if self._scope.holds(link.line)]
        # Formulas and the members of an average copy a process, but keep its place.
        self._ids: dict[Place, str] = {}
        for each in (calculation, *(item.calculation for item in calculation.variants)):
            places = [link.process.at() for link in each.links]
            shared = each.catalogue.library.processes_at(places) if places else {}
            known = {**shared, **each.declaration.unit_processes}
            self._ids |= {process.at(): key for key, process in known.items()}

    def key_of(self, process: Activity) -> str:
        return process.name if isinstance(process, Process) else self._ids[process.at()]

    def form_of(self, process: Activity | None) -> Form | None:
        key = process and self.key_of(process)
        return next((form for form in self.forms if form.key == key), None)

    def title(self, form: Form) -> str:
        process = self.processes.get(form.key)
        return f"{form.serial}. {(process and process.name) or form.key}"

    @cached_property
    def processes(self) -> dict[str, Activity]:
        """Those of manufacture, by key. A mix of electricity is background."""
        found: list[Activity] = [
            line.process
            for line in self.calculation.lines
            if isinstance(line.process, Process) and line.process.module.upper() in ("", "MF")
        ]
        found += (
            link.process
            for link in self._links
            if link.line.module == "MF" and not getattr(link.process, "mix", None)
        )
        found += (item.process for item in self.calculation.omissions if item.module == "MF")
        return {self.key_of(process): process for process in found}

    def runs(self, process: Activity | None) -> bool:
        return process is not None and self.key_of(process) in self.processes

    @cached_property
    def flows(self) -> list[PlantFlow]:
        """Each entry of the source once, however many processes call for it. Legs are left out."""
        lines: list[tuple[Line, Dataset | None, Activity | None]] = [
            *((item.line, item.dataset, None) for item in self._scope.inventory),
            *((link.line, None, link.process) for link in self._links),
        ]
        found: dict[tuple[object, ...], PlantFlow] = {}
        for line, dataset, supplier in lines:
            if line.role in ("transport", "empty-return", "balance") or line.listed_only:
                continue
            if line.process and not self.runs(line.process):
                continue
            form = self.form_of(line.process) if line.process else self._receiver(line)
            if line.process and not form and self.runs(supplier):
                continue  # it only calls for a unit process
            flow = PlantFlow(line, form, self._category(line, supplier), dataset, supplier)
            key = (line.record.at(), line.name, line.role, line.amount.unit)
            if before := found.get(key):
                amount = replace(line.amount, value=line.amount.value + before.line.amount.value)
                flow = replace(flow, line=replace(line, amount=amount))
            found[key] = flow
        return list(found.values())

    def _receiver(self, line: Line) -> Form | None:
        """The process that one of the product's materials goes into, or that loses it."""
        declaration = self.calculation.declaration
        content = (*declaration.materials, *declaration.packaging)
        lost = (item for item in content if item.loss and item.loss is line.holder)
        item = line.record if isinstance(line.record, Material) else next(lost, None)
        step = "packaging" if isinstance(item, Packaging) else "assembly"
        named = (form for form in self.forms if item and form.key == item.made_by)
        return next(named, None) or next((form for form in self.forms if step in form.steps), None)

    def _category(self, line: Line, supplier: Activity | None) -> str:
        record, form = line.record, self.form_of(supplier)
        if isinstance(record, Emission):
            taken = record.compartment == "resource"
            return "resource" if taken else f"emissions-to-{record.compartment}"
        steps = form.steps if form else frozenset()
        kind = record.kind if isinstance(record, Input) else "material"
        if isinstance(record, Route):
            return "waste"
        if steps & MAIN_STEPS:
            return "intermediate"
        if treated := sorted(steps & TREATED.keys()):
            return TREATED[treated[0]]
        nature = inference.nature_of(self.calculation, line) if kind != "material" else "other"
        if nature == "fuel" or line.amount.fits("MJ"):
            return "energy"
        if kind == "water" or (nature == "water" and not self.runs(supplier)):
            return "water"
        if kind == "service" or self.runs(supplier):
            return "utility"
        return "material" if kind in ("material", "packaging") else "ancillary"

    def in_form_units(self, flow: PlantFlow) -> Quantity:
        """Energy in MJ and mass in kg; anything else as it is typed."""
        amount = flow.line.amount
        if flow.category == "energy" and isinstance(flow.source, Input):
            return energy_of(self.calculation, replace(flow.source, amount=amount)) or amount
        return amount if flow.kilograms is None else Quantity.of(flow.kilograms, "kg")

    @property
    def weighed_inputs(self) -> list[tuple[PlantFlow, float]]:
        """The raw materials and ancillaries that enter manufacture, with their mass in kg."""
        entering = (flow for flow in self.flows if flow.category in ("material", "ancillary"))
        return [(flow, mass) for flow in entering if (mass := flow.kilograms) is not None]

    @property
    def omissions(self) -> list[Omission]:
        found: dict[Place, Omission] = {}
        for item in self.calculation.omissions:
            if item.flow.kind == "cut-off" and self.runs(item.process):
                before = found.get(item.flow.at())
                found[item.flow.at()] = replace(
                    item, scale=item.scale + (before.scale if before else 0)
                )
        return list(found.values())

    def products_taken(self, process: Activity) -> Iterator[tuple[str, Quantity]]:
        """What one filter takes of each of a unit process's products."""
        taken: dict[tuple[str, str], list[Quantity]] = {}
        for link in self._links:
            if isinstance(process, UnitProcess) and link.process.at() == process.at():
                name = self.calculation.declaration.background.get(link.line.dataset)
                key = (name or link.line.dataset, link.line.amount.dimension)
                taken.setdefault(key, []).append(link.line.amount)
        for (name, _), amounts in taken.items():
            unit = amounts[0].unit
            yield name, Quantity.of(math.fsum(item.to(unit) for item in amounts), unit)

"""The data collection forms of the report's chapters 4, 5 and 7."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from epdgen.calculate.allocation import products_of
from epdgen.document.composer import Composer, part
from epdgen.document.grid import grid
from epdgen.document.structure import Block, Fact, Facts, Section
from epdgen.model.inventory import Activity, Emission, Input, Route, UnitProcess, Waste
from epdgen.packs.kr_edp_2002_130.parts.tables import gap, table
from epdgen.packs.kr_edp_2002_130.plant import (
    INPUTS,
    OUTPUTS,
    TREATED,
    Form,
    PlantFlow,
    PlantInventory,
    plant_of,
)
from epdgen.pcr.options import Options
from epdgen.review.parts.cells import amount
from epdgen.review.report import ReportComposer
from epdgen.source.units import Quantity

_CATEGORIES = INPUTS | OUTPUTS
_CODES = {"measured": "A", "calculated": "B", "estimated": "C", "other": "*"}
_HEAD = {
    "steps": "Steps",
    "description": "Description",
    "recorded": "Record date",
    "recorder": "Data recorder",
    "first_day": "Time-related coverage",
    "place": "Geographical coverage",
    "technology": "Technology coverage",
}
_COLUMNS = (
    "Data category",
    "Material name",
    "Unit",
    "Per filter",
    "As collected",
    "Data collection",
    "Connection information",
    "Transportation",
)
_KEY = (
    "A: measured. B: calculated. C: estimated. *: otherwise. The product's materials are weighed."
)


@part("filter-collection-forms", private=True)
def collection_forms(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """A form for each unit process: its head, inputs, outputs, and the basis of what is not
    measured. Entries of one name are added up."""
    assert isinstance(composer, ReportComposer)
    plant = plant_of(composer.calculation)
    if not plant.forms:
        yield gap(composer, "report.processes")
    for form in plant.forms:
        title = composer.language("Unit process {name}", name=plant.title(form))
        yield Section(title, tuple(_Sheet(composer, plant, form).blocks()))


@dataclass(frozen=True)
class _Sheet:
    composer: ReportComposer
    plant: PlantInventory
    form: Form

    @property
    def flows(self) -> list[PlantFlow]:
        order = list(_CATEGORIES)
        of_form = (flow for flow in self.plant.flows if flow.form is self.form)
        return sorted(of_form, key=lambda flow: order.index(flow.category))

    def say(self, english: str) -> str:
        return self.composer.language(english)

    def blocks(self) -> Iterator[Block]:
        composer, process = self.composer, self.plant.processes.get(self.form.key)
        yield Facts(tuple(Fact(self.say(label), self.head(key)) for key, label in _HEAD.items()))
        inputs = self.rows([flow for flow in self.flows if flow.category in INPUTS])
        outputs = self.rows([flow for flow in self.flows if flow.category in OUTPUTS])
        products = list(self.products(process)) if process else []
        yield from table(composer, self.say("Inputs"), _COLUMNS, inputs, (3, 4))
        yield from table(
            composer, self.say("Outputs"), _COLUMNS, products + outputs, (3, 4), [_KEY]
        )
        derived = [f for f in self.flows if f.line.quality.obtained not in (None, "measured")]
        basis = dict.fromkeys(
            (self.say(_CATEGORIES[flow.category]), flow.name, flow.line.quality.source)
            for flow in derived
        )
        headings = ("Data category", "Material name", "Basis on data collection")
        yield from table(composer, self.say("Basis on data collection"), headings, basis)
        if not all(source for *_, source in basis):
            yield gap(composer, "data.source")

    def head(self, key: str) -> str:
        composer, entry = self.composer, self.form.entry
        text = composer.text(entry[key], composer.member(f"report.processes.{key}"))
        if key == "first_day":
            years = range(entry["first_day"].year, entry["last_day"].year + 1)
            others = dict.fromkeys(
                f"{flow.name}: {year}"
                for flow in self.flows
                if (year := flow.line.quality.year) and year not in years
            )
            text = "; ".join((f"{text} – {composer.text(entry['last_day'])}", *others))
        return text or composer.not_supplied

    def products(self, process: Activity) -> Iterator[Sequence[str]]:
        if not isinstance(process, UnitProcess):
            return
        key, received = self.form.key, list(self.plant.products_taken(process))
        label = "Amount treated" if self.form.steps <= TREATED.keys() else "Product"
        code = _CODES.get(process.data.obtained or "", "")
        for product in products_of(key, process):
            name = product.id
            receivers = dict.fromkeys(
                self.plant.title(flow.form)
                for flow in self.plant.flows
                if flow.form and flow.supplier and flow.supplier.at() == process.at()
            )
            taken = [quantity for each, quantity in received if each == name]
            collected = self.quantity(product.output.amount)
            for quantity in map(_in_base_unit, taken):
                size = amount(self.composer, quantity.value)
                to = "; ".join(receivers)
                yield self.say(label), name, quantity.unit, size, collected, code, to, ""
            if not taken:
                yield self.say("Co-product"), name, "", "", collected, code, "", ""

    def rows(self, flows: Sequence[PlantFlow]) -> list[Sequence[str]]:
        alike: dict[tuple[str, str, str], list[PlantFlow]] = {}
        for flow in flows:
            unit = self.plant.in_form_units(flow).unit
            alike.setdefault((flow.category, self.name(flow), unit), []).append(flow)
        rows: list[Sequence[str]] = []
        for (category, name, unit), same in alike.items():
            size = sum(self.plant.in_form_units(flow).value for flow in same)
            collected = " + ".join(filter(None, map(self.collected, same)))
            codes = ", ".join(sorted({_CODES.get(f.line.quality.obtained or "", "") for f in same}))
            connections = "; ".join(dict.fromkeys(map(self.connection, same)))
            legs = dict.fromkeys(
                f"{self.quantity(leg.distance)}, {leg.mode}"
                for flow in same
                for leg in getattr(flow.line.record, "transport", None) or ()
            )
            label, per_filter = self.say(_CATEGORIES[category]), amount(self.composer, size)
            rows.append(
                (label, name, unit, per_filter, collected, codes, connections, "; ".join(legs))
            )
        return rows

    def name(self, flow: PlantFlow) -> str:
        route, waste = flow.line.record, flow.line.holder
        if not isinstance(route, Route):
            return flow.name
        notes = filter(None, (getattr(waste, "kind", ""), route.treatment))
        return f"{flow.name} ({', '.join(map(self.say, notes))})"

    def collected(self, flow: PlantFlow) -> str:
        """For a unit process's whole output, before any allocation."""
        record, waste = flow.line.record, flow.line.holder
        if not isinstance(flow.line.process, UnitProcess):
            return ""
        if isinstance(record, Route) and isinstance(waste, Waste):
            return self.quantity(waste.mass.times(record.share))
        if isinstance(record, Input):
            return record.node.get("amount").text  # a fuel's is not yet in MJ there
        return self.quantity(record.amount) if isinstance(record, Emission) else ""

    def connection(self, flow: PlantFlow) -> str:
        if form := self.plant.form_of(flow.supplier):
            return self.plant.title(form)
        if flow.supplier:
            return flow.supplier.name or flow.line.dataset
        if isinstance(record := flow.line.record, Emission):
            taken = record.compartment == "resource"
            return self.say("Taken from nature" if taken else "Emissions to nature")
        if dataset := flow.dataset:
            return ", ".join(
                str(each) for each in (dataset.name, dataset.database, dataset.year) if each
            )
        return self.say("Outside the boundary (§2.3.5)")

    def quantity(self, quantity: Quantity) -> str:
        return self.composer.text(quantity)


def _in_base_unit(quantity: Quantity) -> Quantity:
    fitting = (Quantity.of(quantity.to(unit), unit) for unit in ("kg", "MJ") if quantity.fits(unit))
    return next(fitting, quantity)


@part("filter-data-items", private=True)
def data_items(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The items for which data are collected in manufacture, by category."""
    flows = plant_of(composer.calculation).flows
    rows = (
        (composer.language(label), "; ".join(names))
        for category, label in _CATEGORIES.items()
        if (names := dict.fromkeys(flow.name for flow in flows if flow.category == category))
    )
    yield from table(composer, caption, ("Data category", "Items"), rows)


@part("filter-other-data", private=True)
def other_data(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each flow of manufacture whose amount or dataset is not the site's own, with the reason: the
    flow's `justification`, or for a generic dataset that of its database."""
    plant, t = plant_of(composer.calculation), composer.language
    databases = composer.calculation.declaration.report["databases"] or ()
    reasons = {entry["database"]: entry["reason"] for entry in databases}
    found: dict[tuple[int, str, str, str], list[str]] = {}
    for flow in plant.flows:
        line, dataset = flow.line, flow.dataset
        reason = line.quality.justification
        if line.data == "proxy" or (line.process and line.data != "specific"):
            fact = t("Similar process or product") if line.data == "proxy" else t("Generic amount")
        elif dataset and dataset.type == "generic":
            fact, reason = dataset.database, reason or reasons.get(dataset.database) or ""
        else:
            continue
        way = t("Input") if flow.category in INPUTS else t("Output")
        found.setdefault((flow.form.serial if flow.form else 0, way, fact, reason), []).append(
            flow.name
        )
    titles = {form.serial: plant.title(form) for form in plant.forms}
    # A reason that many flows share is printed once.
    numbers = {text: at for at, text in enumerate(dict.fromkeys(k[3] for k in found if k[3]), 1)}
    rows = (
        (
            titles.get(serial, ""),
            way,
            "; ".join(dict.fromkeys(names)),
            fact,
            f"({numbers[why]})" if why else "",
        )
        for (serial, way, fact, why), names in sorted(found.items())
    )
    headings = ("Unit process", "Input or output", "Items", "Data used", "Reason")
    notes = [f"({number}) {text}" for text, number in numbers.items()]
    yield from grid(caption, list(map(t, headings)), rows, notes=notes)
    if not all(key[3] for key in found):
        yield gap(composer, "data.justification")

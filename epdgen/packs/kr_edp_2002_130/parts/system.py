"""The report's account of the product system: diagram, cut-off, disposal and allocation."""

import math
from collections.abc import Iterator

from epdgen.calculate.allocation import measure, products_of
from epdgen.document import printing
from epdgen.document.composer import Composer, part
from epdgen.document.structure import Block, Diagram, DiagramModule, DiagramStage
from epdgen.model.inventory import Material, Route, UnitProcess
from epdgen.packs.kr_edp_2002_130.parts.tables import table
from epdgen.packs.kr_edp_2002_130.plant import OUTPUTS, Form, plant_of
from epdgen.pcr.options import Options
from epdgen.review.parts.cells import amount

_CUMULATIVE = (
    "Serial no.",
    "Unit process",
    "Input",
    "Unit",
    "Quantity of input",
    "Cumulative mass",
    "Cumulative percentage",
    "Remarks",
)
_MEASURES = {"mass": "kg", "count": "piece", "area": "m2", "volume": "m3", "energy": "MJ"}


@part("filter-flow-diagram", private=True)
def flow_diagram(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The phases with their raw materials, transport, unit processes and treatments, and a table of
    the flows between the unit processes."""
    calculation, t = composer.calculation, composer.language
    plant, declared = plant_of(calculation), calculation.declared_modules
    entering = list(dict.fromkeys(flow.name for flow in plant.flows if flow.category == "material"))
    carried = any(item.line.role == "transport" for item in calculation.contributions)
    beyond, lines = calculation.beyond_boundary, [item.line for item in calculation.contributions]
    treatments = dict.fromkeys(
        line.record.treatment
        for line in lines
        if line.module == "EOL" and isinstance(line.record, Route) and not (beyond and beyond(line))
    )
    if carried:
        entering.append(t("Transport"))
    boxes = {
        "RM": [DiagramModule("", name, True) for name in entering],
        "MF": [
            DiagramModule(str(form.serial), plant.title(form).partition(" ")[2], True)
            for form in plant.forms
        ],
        "EOL": [DiagramModule("", t(name).capitalize(), True) for name in treatments],
    }
    stages = (
        DiagramStage(
            t(calculation.pack.stages[module.stage].name),
            tuple(boxes.get(code) or [DiagramModule("", t(module.name), code in declared)]),
        )
        for code, module in calculation.pack.modules.items()
    )
    recycling = (DiagramModule("", t("Open-loop recycling"), False),)
    outside = [DiagramStage(t("Outside the boundary"), recycling, inside=False)]
    leaves = bool(beyond and any(map(beyond, lines)))
    yield Diagram(t("Phases and unit processes"), (*stages, *outside * leaves))
    rows = []
    for flow in plant.flows:
        if flow.form and (other := plant.form_of(flow.supplier)):
            ends = (flow.form, other) if flow.category in OUTPUTS else (other, flow.form)
            size = plant.in_form_units(flow)
            rows.append(
                (*map(plant.title, ends), flow.name, amount(composer, size.value), size.unit)
            )
    headings = ("From", "To", "Flow", "Per filter", "Unit")
    yield from table(composer, t("Flows between unit processes"), headings, sorted(rows), (3,))


@part("filter-cumulative-mass", private=True)
def cumulative_mass(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The raw materials and ancillaries, included or cut off, in the order of their mass per filter
    and with their cumulative share. The energy inputs follow in MJ."""
    plant, t = plant_of(composer.calculation), composer.language
    masses: dict[tuple[Form | None, str, str], float] = {}
    for flow, mass in plant.weighed_inputs:
        key = (flow.form, flow.name, getattr(flow.source, "hazard", ""))
        masses[key] = masses.get(key, 0) + mass
    entries = [(mass, form, name, hazard, "") for (form, name, hazard), mass in masses.items()]
    entries += [
        (item.kilograms, plant.form_of(item.process), item.flow.name, "", item.flow.reason)
        for item in plant.omissions
        if item.flow.mass
    ]
    entries.sort(key=lambda entry: -entry[0])
    sums = [math.fsum(entry[0] for entry in entries[:end]) for end in range(len(entries) + 1)]
    if not sums[-1]:
        return
    figures = [t.digits(text) for text in printing.column([*(e[0] for e in entries), *sums[1:]])]
    rows = []
    for at, (_, form, name, hazard, reason) in enumerate(entries):
        remark = t("Cut off: {reason}", reason=reason) if reason else hazard
        if not reason and sums[at] / sums[-1] > 0.99:
            remark = "; ".join(filter(None, (t("Beyond 99%, and included"), hazard)))
        share = t.digits(f"{sums[at + 1] / sums[-1] * 100:.2f}%")
        serial, _, process = plant.title(form).partition(". ") if form else ("", "", "")
        rows.append(
            (serial, process, name, "kg", figures[at], figures[len(entries) + at], share, remark)
        )
    rows.append((t("Total"), "", "", "kg", figures[-1], figures[-1], rows[-1][6], ""))
    note = "Per filter, with its packaging. Water and fuel are not counted."
    yield from table(composer, caption, _CUMULATIVE, rows, (4, 5, 6), [note])
    energy = (
        (
            plant.title(flow.form) if flow.form else "",
            flow.name,
            size.unit,
            amount(composer, size.value),
        )
        for flow in plant.flows
        if flow.category == "energy" and (size := plant.in_form_units(flow))
    )
    yield from table(composer, t("Energy per filter"), _CUMULATIVE[1:5], sorted(energy), (3,))


@part("filter-disposal", private=True)
def disposal(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each material's routes after use, with their mass, dataset and source."""
    calculation, t = composer.calculation, composer.language
    beyond = calculation.beyond_boundary
    rows = (
        (
            line.holder.name,
            line.holder.kind,
            " / ".join(filter(None, (t(line.record.treatment), line.scenario))),
            composer.percent(line.record.share),
            amount(composer, line.amount.to("kg")),
            t("Outside the boundary (§2.3.5)") if beyond and beyond(line) else line.dataset,
            line.quality.source,
        )
        for line in calculation.lines
        if isinstance(line.record, Route) and isinstance(line.holder, Material)
    )
    headings = ("Material", "Kind", "Treatment", "Share", "Mass (kg)", "Dataset", "Source")
    yield from table(composer, caption, headings, rows, (3, 4))


@part("filter-allocation-factors", private=True)
def allocation_factors(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For each unit process with several products: the basis, and each product's share."""
    plant, rows = plant_of(composer.calculation), []
    shared = {
        plant.key_of(link.process): link.process
        for link in composer.calculation.links
        if isinstance(link.process, UnitProcess) and len(link.process.products) > 1
    }
    for key, process in shared.items():
        basis = process.allocation or "share"
        for product in products_of(key, process):
            size = f"{composer.text(measure(product.output, basis))} {_MEASURES.get(basis, '')}"
            share = composer.percent(product.share)
            rows.append(
                (process.name or key, composer.language(basis), product.id, size.strip(), share)
            )
    headings = ("Unit process", "Basis", "Product", "Measure", "Factor")
    yield from table(composer, caption, headings, rows, (3, 4))

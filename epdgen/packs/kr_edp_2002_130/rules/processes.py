"""Rules on how the manufacturing phase is divided and allocated."""

import math
import re
from collections.abc import Iterator

from epdgen.calculate.mass import listed_mass
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import listed, suggest
from epdgen.model.declaration import Details
from epdgen.model.inventory import UnitProcess
from epdgen.packs.kr_edp_2002_130.plant import MAIN_STEPS, OUTPUTS, Form, PlantInventory, plant_of
from epdgen.source.numbers import parse_share

FORMS = ("report.processes", "report.absent")
_IN_EVERY_FILTER = ("medium", "assembly", "packaging")
_BOUGHT = re.compile(r"bought|\bbuy|purchas|supplie[rd]|outsourc|subcontract|구매|외주", re.I)
_TECHNIQUES = {
    "moulding": re.compile(r"\bmou?lding\b|사출", re.I),
    "painting-or-plating": re.compile(r"\b(?:painting|(?:electro)?plating)\b|도장|도금", re.I),
    "heat-and-power": re.compile(r"\bCHP\b|cogeneration|heat and power|열병합", re.I),
}


def _absent(case: Case) -> dict[str, Details]:
    return {entry["item"]: entry for entry in case.declaration.report["absent"] or ()}


def _unfiled(plant: PlantInventory) -> Iterator[Problem]:
    for key, process in plant.processes.items():
        # One that only calls for unit processes has no flows of its own.
        has_flows = any(
            flow.line.process and flow.line.process.at() == process.at() for flow in plant.flows
        )
        if (has_flows or isinstance(process, UnitProcess)) and not plant.form_of(process):
            message = f"`{key}` has no data collection form."
            yield Problem(process.at(), message, "Add it under `report.processes`.")


@rule("filter-forms", needs="sound results", reads=("report.processes",))
def forms(case: Case) -> Iterator[Verdict]:
    """Each process of manufacture has one form under `report.processes`, and each form belongs to
    a process that the filter draws on."""
    plant, seen, stray = plant_of(case.calculation), set(), False
    for form in plant.forms if plant.flows else ():
        place = form.entry.at("process")
        if form.key in seen:
            yield Problem(place, f"`{form.key}` has a form already.", "Keep one of them.")
        elif form.key not in plant.processes:
            stray = True
            message = f"The manufacture of this filter has no process `{form.key}`."
            yield Problem(place, message, suggest(form.key, plant.processes))
        else:
            yield Met(f"`{form.key}`", f"form {form.serial}", "a form for each process")
        seen.add(form.key)
    # A misspelt key leaves its process without a form too.
    yield from () if stray else _unfiled(plant)
    yield from case.typed_results()


@rule("filter-steps", needs="sound results", reads=FORMS)
def steps(case: Case) -> Iterator[Verdict]:
    """Each of the `steps` is done by a process, or `report.absent` says why not. Every filter has
    its medium, assembly and packaging, and a main step is not absent because a supplier does it.
    Waste that has its routes counts as treated."""
    plant, absent = plant_of(case.calculation), _absent(case)
    if not plant.processes or any(_unfiled(plant)):
        yield ForVerifier("The steps cannot be told without a form for each process.")
        return
    has_routes, missing = any(flow.category == "waste" for flow in plant.flows), []
    for step in case.options.words("steps"):
        entry = absent.get(step) or (absent.get("waste") if step == "waste-treatment" else None)
        if doing := [f"`{form.key}`" for form in plant.forms if step in form.steps]:
            yield Met(f"The step `{step}`", f"done by {listed(doing)}", "a process")
        elif step == "waste-treatment" and has_routes:
            yield Met(f"The step `{step}`", "done by the routes of each waste", "a process")
        elif entry is None:
            missing.append(f"`{step}`")
        elif step in _IN_EVERY_FILTER or (step in MAIN_STEPS and _BOUGHT.search(entry["reason"])):
            yield Problem(
                entry.at("item"),
                f"The step `{step}` is said to be absent, but this filter needs it, and it takes "
                "site data even where a supplier does it (§3.7.2.1).",
                "Add it as a unit process, with `control: supplier` if it is done off site.",
            )
        else:
            yield ForVerifier(f"Judge why there is no step `{step}`: {entry['reason']}")
    if missing:
        yield Problem(
            case.declaration.report.at("processes"),
            f"No process of manufacture has the step {listed(missing, 'or')}.",
            "Add the process, or say under `report.absent` why there is none.",
        )
    yield from case.typed_results()


@rule("filter-process-flows", needs="sound results", reads=FORMS, each_member=True)
def process_flows(case: Case) -> Iterator[Verdict]:
    """Each process has the flows that its step implies. Making the medium, the gasket or the frame
    takes energy, no energy is given as zero, and the treatment of wastewater or of air gives
    something out. One filter takes a whole piece of assembly and of packaging."""
    plant = plant_of(case.calculation)
    for form in plant.forms:
        process = plant.processes.get(form.key)
        if process is None or plant.form_of(process) is not form:
            continue
        flows = [flow for flow in plant.flows if flow.form is form]
        found = {flow.category for flow in flows if flow.line.amount.value}
        zeros = [f for f in flows if f.category == "energy" and not f.line.amount.value]
        pieces = [amount for _, amount in plant.products_taken(process) if amount.fits("piece")]
        taken = math.fsum(amount.to("piece") for amount in pieces)
        if zeros:
            message = f"`{form.key}` takes none of `{zeros[0].name}`."
            yield Problem(zeros[0].line.record.at("amount"), message, "Give the metered amount.")
        elif form.steps & {"medium", "gasket", "frame"} and not found & {"energy", "utility"}:
            message = f"`{form.key}` makes a part of the filter without any energy."
            yield Problem(process.at("inputs"), message, "Add its electricity or fuel.")
        elif form.steps & {"wastewater-treatment", "air-treatment"} and not found & OUTPUTS.keys():
            message = f"`{form.key}` treats emissions, but gives out neither emissions nor waste."
            yield Problem(process.at(), message, "Add what it discharges, or its sludge.")
        elif form.steps & {"assembly", "packaging"} and pieces and taken < 1 - 1e-9:
            message = f"One filter takes only {taken:.3g} piece of `{form.key}`."
            yield Problem(process.at(), message, "Draw 1 piece of it for each filter.")
    yield ForVerifier("Hold each form against the plant's records, for flows that are left out.")


@rule("filter-subdivided", reads=("report.processes",))
def subdivided(case: Case) -> Iterator[Verdict]:
    """The filtering material is made in another unit process than the one that assembles the
    filter. That is the least division that §3.7.2.2 allows."""
    for entry in case.declaration.report["processes"] or ():
        if {"medium", "assembly"} <= set(entry["steps"]):
            message = f"`{entry['process']}` both makes the filtering material and assembles."
            yield Problem(entry.at("steps"), message, "Collect their data apart.")
        else:
            limit = "the medium apart from assembly"
            yield Met(f"`{entry['process']}`", listed(entry["steps"]), limit)


@rule("filter-data-categories", needs="sound results", reads=FORMS)
def data_categories(case: Case) -> Iterator[Verdict]:
    """Manufacture has a flow above zero in each of the `categories`, or `report.absent` says why
    not."""
    plant, absent, missing = plant_of(case.calculation), _absent(case), []
    for name in case.options.words("categories"):
        flows = (flow for flow in plant.flows if flow.category == name and flow.line.amount.value)
        if names := listed(dict.fromkeys(f"`{flow.name}`" for flow in flows)):
            yield Met(f"The category `{name}`", names, "a flow above zero")
        elif name in absent:
            yield ForVerifier(f"Judge why there is no `{name}`: {absent[name]['reason']}")
        else:
            missing.append(f"`{name}`")
    yield from case.typed_results()
    if missing and plant.processes:
        yield Problem(
            case.declaration.at("processes"),
            f"Manufacture has no data on {listed(missing, 'or')}.",
            "Add the flows, with their `kind`, or say under `report.absent` why there are none.",
        )


@rule("filter-allocation", needs="sound results", reads=("report.processes",))
def allocation(case: Case) -> Iterator[Verdict]:
    """A unit process with several products is divided `by` one of these measures, if it has that
    `technique`, or has none and does one of the `steps`. A main step outranks the others, and is
    in error if it is divided neither by its technique's measure nor by count. A technique that
    the form leaves out is read from the name and the technology of the process."""
    plant, by = plant_of(case.calculation), case.options.words("by")
    for form in plant.forms:
        process = plant.processes.get(form.key)
        if not isinstance(process, UnitProcess):
            continue
        technique = _technique(form, process)
        does = (form.steps & MAIN_STEPS or form.steps).intersection(case.options.words("steps"))
        if not (technique in case.options.words("technique") if technique else does):
            continue
        if len(process.products) < 2:
            yield ForVerifier(f"`{form.key}` has one output. Confirm that it serves no other.")
        elif process.allocation in by:
            yield Met(f"`{form.key}`", f"divided by {process.allocation}", f"by {listed(by, 'or')}")
        else:
            breaks_both = technique and form.steps & MAIN_STEPS and process.allocation != "count"
            yield Problem(
                process.at("allocation"),
                f"`{form.key}` is divided by {process.allocation or 'share'}.",
                f"Divide {technique or 'it'} by {listed(by, 'or')}.",
                severity="error" if breaks_both else None,
            )


def _technique(form: Form, process: UnitProcess) -> str:
    if form.entry["technique"] or form.steps & {"assembly", "packaging"}:
        return str(form.entry["technique"] or "")
    words = f"{process.name} {form.entry['technology'] or ''}"
    return next((name for name, pattern in _TECHNIQUES.items() if pattern.search(words)), "")


@rule("filter-plant-balance", needs="sound results", reads=("report.processes",))
def plant_balance(case: Case) -> Iterator[Verdict]:
    """The mass that enters manufacture leaves it as the packed filter, waste and emissions, within
    the `tolerance`. This finds a material that is counted both as content and as an input."""
    plant, content = (
        plant_of(case.calculation),
        (*case.declaration.materials, *case.declaration.packaging),
    )
    if not (plant.weighed_inputs and all(item.dataset for item in content)) or any(_unfiled(plant)):
        yield ForVerifier("The inventory is not complete enough for a balance of the plant.")
        return
    entering = math.fsum(mass for _, mass in plant.weighed_inputs)
    entering += math.fsum(item.kilograms for item in plant.omissions)
    leaving = listed_mass(content) + math.fsum(
        flow.kilograms or 0.0
        for flow in plant.flows
        if flow.category in OUTPUTS
        # What goes to the plant's own treatment leaves from there.
        and not plant.runs(flow.supplier)
        and not getattr(flow.source, "combustion", False)
    )
    gap = abs(entering - leaving) / (max(entering, leaving) or 1)
    if gap > (tolerance := case.options.value("tolerance", parse_share)) + 1e-12:
        yield Problem(
            case.declaration.at("materials"),
            f"Per filter, {entering:.4g} kg enter manufacture and {leaving:.4g} kg leave it.",
            "Count each material once: a part that you make names its unit process as `dataset`.",
        )
    else:
        found = f"{entering:.4g} kg in and {leaving:.4g} kg out"
        yield Met("Manufacture, per filter", found, f"equal within {tolerance * 100:g}%")

"""Rules on how the manufacturing phase is divided and allocated."""

import math
from collections.abc import Iterator

from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import listed, suggest
from epdgen.model.inventory import UnitProcess
from epdgen.packs.kr_edp_2002_130.plant import MAIN_STEPS, OUTPUTS, Plant
from epdgen.source.numbers import parse_share

FORMS = ("report.processes", "report.absent")


def _absent(case: Case) -> set[str]:
    return {entry["item"] for entry in case.declaration.report["absent"] or ()}


def _unfiled(plant: Plant) -> Iterator[Problem]:
    for key, process in plant.processes.items():
        # One that only calls for unit processes has no flows of its own.
        own = any(
            flow.line.process and flow.line.process.at() == process.at() for flow in plant.flows
        )
        if (own or isinstance(process, UnitProcess)) and not plant.form_of(process):
            message = f"`{key}` has no data collection form."
            yield Problem(process.at(), message, "Add it under `report.processes`.")


@rule("filter-forms", needs="sound results", reads=("report.processes",))
def forms(case: Case) -> Iterator[Problem]:
    """Each process of manufacture has one form under `report.processes`, and each form belongs to
    a process that the filter draws on."""
    plant, seen, stray = Plant(case.calculation), set(), False
    for form in plant.forms if plant.flows else ():
        place = form.entry.at("process")
        if form.key in seen:
            yield Problem(place, f"`{form.key}` has a form already.", "Keep one of them.")
        elif form.key not in plant.processes:
            stray = True
            message = f"The manufacture of this filter has no process `{form.key}`."
            yield Problem(place, message, suggest(form.key, plant.processes))
        seen.add(form.key)
    # A misspelt key leaves its process without a form too.
    yield from () if stray else _unfiled(plant)


@rule("filter-steps", needs="sound results", reads=FORMS)
def steps(case: Case) -> Iterator[Problem]:
    """Each of the `steps` is done by a process, or `report.absent` says why not. Waste that has
    its routes counts as treated."""
    plant = Plant(case.calculation)
    covered = _absent(case).union(*(form.steps for form in plant.forms))
    if any(flow.category == "waste" for flow in plant.flows) or "waste" in covered:
        covered.add("waste-treatment")
    missing = [f"`{step}`" for step in case.options.words("steps") if step not in covered]
    if missing and plant.processes and not any(_unfiled(plant)):
        yield Problem(
            case.declaration.report.at("processes"),
            f"No process of manufacture has the step {listed(missing, 'or')}.",
            "Add the process, or say under `report.absent` why there is none.",
        )


@rule("filter-subdivided", reads=("report.processes",))
def subdivided(case: Case) -> Iterator[Problem]:
    """The filtering material is made in another unit process than the one that assembles the
    filter. That is the least division that §3.7.2.2 allows."""
    for entry in case.declaration.report["processes"] or ():
        if {"medium", "assembly"} <= set(entry["steps"]):
            message = f"`{entry['process']}` both makes the filtering material and assembles."
            yield Problem(entry.at("steps"), message, "Collect their data apart.")


@rule("filter-data-categories", needs="sound results", reads=FORMS)
def data_categories(case: Case) -> Iterator[Problem]:
    """Manufacture has a flow in each of the `categories`, or `report.absent` says why not."""
    plant = Plant(case.calculation)
    covered = _absent(case) | {flow.category for flow in plant.flows}
    missing = [f"`{name}`" for name in case.options.words("categories") if name not in covered]
    if missing and plant.processes:
        yield Problem(
            case.declaration.at("processes"),
            f"Manufacture has no data on {listed(missing, 'or')}.",
            "Add the flows, with their `kind`, or say under `report.absent` why there are none.",
        )


@rule("filter-allocation", needs="sound results", reads=("report.processes",))
def allocation(case: Case) -> Iterator[Problem]:
    """A unit process with several products is divided `by` one of these measures, if it has that
    `technique`, or has none and does one of the `steps`. A main step outranks the others."""
    plant, by = Plant(case.calculation), case.options.words("by")
    for form in plant.forms:
        process, technique = plant.processes.get(form.key), form.entry["technique"]
        does = (form.steps & MAIN_STEPS or form.steps).intersection(case.options.words("steps"))
        meant = technique in case.options.words("technique") if technique else bool(does)
        if not (meant and isinstance(process, UnitProcess)):
            continue
        if len(process.products) > 1 and process.allocation not in by:
            yield Problem(
                process.at("allocation"),
                f"`{form.key}` is divided by {process.allocation or 'share'}.",
                f"Divide it by {listed(by, 'or')}.",
            )


@rule("filter-plant-balance", needs="sound results", reads=("report.processes",))
def plant_balance(case: Case) -> Iterator[Problem]:
    """The mass that enters manufacture leaves it as the packed filter, waste and emissions, within
    the `tolerance`. This finds a material that is counted both as content and as an input."""
    plant, content = (
        Plant(case.calculation),
        (*case.declaration.materials, *case.declaration.packaging),
    )
    if not (plant.weighed_inputs and all(item.dataset for item in content)) or any(_unfiled(plant)):
        return
    entering = math.fsum(mass for _, mass in plant.weighed_inputs)
    entering += math.fsum(item.kilograms for item in plant.omissions)
    leaving = math.fsum(item.mass.to("kg") for item in content) + math.fsum(
        flow.kilograms or 0.0
        for flow in plant.flows
        if flow.category in OUTPUTS
        # What goes to the plant's own treatment leaves from there.
        and not plant.runs(flow.supplier)
        and not getattr(flow.source, "combustion", False)
    )
    gap = abs(entering - leaving) / (max(entering, leaving) or 1)
    if gap > case.options.value("tolerance", parse_share) + 1e-12:
        yield Problem(
            case.declaration.at("materials"),
            f"Per filter, {entering:.4g} kg enter manufacture and {leaving:.4g} kg leave it.",
            "Count each material once: a part that you make names its unit process as `dataset`.",
        )

"""Rules on what is typed in the inventory and would have no effect."""

from collections.abc import Iterator, Sequence

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Line
from epdgen.check.rule import Case, Problem, Verdict, rule
from epdgen.findings import Place, suggest
from epdgen.model.average import Member
from epdgen.model.flows import subcompartment_of
from epdgen.model.inventory import Activity, Input, Loss, Material
from epdgen.source.nodes import Node
from epdgen.source.records import Record

_SHARED = ("manufacturing_waste", "distribution", "end_of_life", "packaging_waste")
_REPLACED = ("materials", "packaging", "processes", "results")
_OUT = "Take it out."


@rule("no-effect", needs="sound results")
def no_effect(case: Case) -> Iterator[Verdict]:
    """Each override, route, scenario and key of the inventory changes the calculation. One that
    does not was probably meant for something else."""
    calculation = case.calculation
    yield from _background(calculation)
    yield from _unused_lists(calculation)
    yield from _scenarios(calculation)
    yield from _members(calculation)
    for member in calculation.members:
        declaration = member.declaration
        for item in (*declaration.materials, *declaration.packaging):
            yield from _material(item)
        for process in (*declaration.processes, *declaration.unit_processes.values()):
            yield from _activity(process)
        if declaration.installation_loss:
            yield from _loss(declaration.installation_loss)
        yield from _components(member)


def _lines(calculation: Calculation) -> Iterator[Line]:
    yield from calculation.lines
    yield from (item.line for item in calculation.contributions)
    yield from (item.line for item in calculation.links)


def _names(calculation: Calculation) -> set[str]:
    """By which its lines call for datasets."""
    names = {line.dataset for line in _lines(calculation)}
    return names | {name.partition("@")[0] for name in names}


def _background(calculation: Calculation) -> Iterator[Problem]:
    declaration = calculation.declaration
    if not (declaration.background or calculation.variants):
        return
    typed = declaration.node.get("background").entries
    inherited = [(item.calculation, item.member.background) for item in calculation.variants] or [
        (calculation, {})
    ]
    used = {
        name for member, overrides in inherited for name in _names(member) if name not in overrides
    }
    # A pack's formula may read a name from `details` without booking a line for it.
    used.update(_texts(declaration.node.get("details")))
    for name in (name for name in declaration.background if name not in used):
        overridden = all(name in overrides for _, overrides in inherited)
        if not overridden and name in typed and typed[name].place.file == declaration.at().file:
            yield _unused_name(name, typed[name].place, used)
    for variant in calculation.variants:
        names = _names(variant.calculation)
        for name in (name for name in variant.member.background if name not in names):
            yield _unused_name(name, variant.member.at("background", name), names)


def _texts(node: Node) -> Iterator[str]:
    for child in node.value if isinstance(node.value, list) else node.entries.values():
        yield child.text
        yield from _texts(child)


def _unused_name(name: str, place: Place, used: set[str]) -> Problem:
    message = f"No line names the dataset `{name}`, so this entry changes nothing."
    remedy = f"The key is the name that lines use. {suggest(name, sorted(used - {''}))}"
    return Problem(place, message, remedy.strip())


def _unused_lists(calculation: Calculation) -> Iterator[Problem]:
    declaration = calculation.declaration
    used = {line.record.at() for member in calculation.members for line in _lines(member)}
    reported = {finding.place for finding in calculation.findings}
    for key in _SHARED:
        entries: Sequence[Record] = getattr(declaration, key)
        places = [item.at() for item in entries if item.at().file == declaration.at().file]
        if places and used.isdisjoint(places) and reported.isdisjoint(places):
            message = f"Nothing takes `{key}`: there is no such mass, or each has its own."
            yield Problem(declaration.at(key), message, _OUT)
    stated = declaration.exported_energy
    for key in (key for key in ("electricity", "heat") if getattr(stated, key)):
        credits = (line for line in calculation.lines if line.name.endswith(key))
        if not any(line.amount.value and line.record.at() == stated.at() for line in credits):
            message = f"No {key} is exported after the plant's gate, so none is credited."
            yield Problem(
                stated.at(key), message, "Use a waste dataset with EEE or EET, or take it out."
            )


def _scenarios(calculation: Calculation) -> Iterator[Problem]:
    named = {column.scenario for column in calculation.results.columns}
    described = list(calculation.declaration.scenarios)
    if described and not named - {None} <= set(described):
        return  # a misspelt name, which has its own finding
    groups = calculation.results.rivals or ()
    for (name,) in (group for group in groups if len(group) == 1 and len(groups) > 1):
        for line in [line for line in calculation.lines if name in line.scenarios][:1]:
            message = f"The scenario `{name}` has no alternative, so this counts in all the others."
            remedy = suggest(name, (other for group in groups for other in group if other != name))
            yield Problem((line.process or line.record).at("scenario"), message, remedy)
    known = {name for group in groups for name in group}
    # A single description says what the only scenario is.
    for name in (name for name in described if name not in known and len(described) > 1):
        message = f"No route, process or result belongs to the scenario `{name}`."
        remedy = f"Give them `scenario: {name}`, or take it out."
        yield Problem(calculation.declaration.at("scenarios", name), message, remedy)


def _members(calculation: Calculation) -> Iterator[Problem]:
    declaration = calculation.declaration
    members: Sequence[Member] = [item.member for item in calculation.variants]
    if not (declaration.average and members):
        return
    for member in members if declaration.average.method != "representative" else ():
        if member.representative:
            message = f"The method is {declaration.average.method}, so no member is representative."
            yield Problem(member.at("representative"), message, "Write `method: representative`.")
    for key in _REPLACED:
        replaced = all(item.declaration or getattr(item, key) is not None for item in members)
        # YAML anchors may carry the source's entries into its members.
        typed = {item.place for item in declaration.node.get(key).items if item.value}
        taken = {item.place for member in members for item in member.node.get(key).items}
        overridden = replaced and not any(item.declaration for item in members)
        if overridden and declaration.node.get(key).value and typed.isdisjoint(taken):
            message = f"Every member has its own `{key}`, so these count in none."
            yield Problem(
                declaration.at(key), message, "Take them out, or add them to the members."
            )


def _material(item: Material) -> Iterator[Problem]:
    if not item.biogenic_carbon.in_datasets and not item.biogenic_carbon.share:
        message = f"`{item.name}` has no `share` of carbon, so none is booked."
        yield Problem(item.at("biogenic_carbon"), message, "Give its `share`.")
    if item.loss and item.loss.at().file and item.dataset:
        yield from _loss(item.loss)
    elif item.loss and item.loss.routes and item.loss.routes[0].at().file and item.loss.at().file:
        message = f"`{item.name}` has no `dataset`, so the waste of its loss is not calculated."
        yield Problem(
            item.loss.at("routes"), message, "Include it in the typed results, and take it out."
        )


def _loss(loss: Loss) -> Iterator[Problem]:
    if not (loss.share or loss.mass or loss.node.text or "share" in loss.node.entries):
        yield Problem(loss.at(), "This loss has no amount.", "Give its `share` or its `mass`.")


def _activity(process: Activity) -> Iterator[Problem]:
    inputs: Sequence[Input] = (*process.inputs, *getattr(process, "avoided", ()))
    for item in inputs:
        if item.electricity and not item.amount.fits("MJ"):
            message = f"{item.amount} is no amount of electricity."
            yield Problem(item.at("electricity"), message, "Give it in kWh, or take this out.")
    for emission in process.emissions:
        text = emission.subcompartment.lower()
        known = not text or subcompartment_of(text) or "unspecified" in text
        if not known and emission.compartment != "resource":
            message = f"`{emission.subcompartment}` is no known subcompartment, so none is used."
            remedy = "Write sea water, fresh water, urban air, indoor, long-term or the like."
            yield Problem(emission.at("subcompartment"), message, remedy)


def _components(calculation: Calculation) -> Iterator[Problem]:
    declaration = calculation.declaration
    content = {item.component for item in (*declaration.materials, *declaration.packaging)}
    for component in declaration.components if content else ():
        if component.distribution and component.id not in content:
            message = f"`{component.name}` has no materials, so nothing is carried."
            yield Problem(component.at("distribution"), message, "List them with this `component`.")

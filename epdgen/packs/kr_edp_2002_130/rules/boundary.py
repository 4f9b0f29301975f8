"""Rules on what lies inside the boundary: transport, recycling and the end of life."""

from collections.abc import Iterator

from epdgen.calculate import inference
from epdgen.calculate.booking import routes_of
from epdgen.calculate.families import Family, family_in, family_of
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import suggest
from epdgen.model.inventory import Input, Material, Route
from epdgen.packs.kr_edp_2002_130.formulas import KINDS, is_default
from epdgen.packs.kr_edp_2002_130.plant import plant_of

_CONTENT = ("materials", "packaging")
_FAMILIES: dict[str, Family] = {"plastic": "plastic", "metal": "metal", "paper": "paper or wood"}


def _content(case: Case) -> tuple[Material, ...]:
    return (*case.declaration.materials, *case.declaration.packaging)


@rule("filter-material-kind", reads=_CONTENT, waivable=False)
def material_kind(case: Case) -> Iterator[Verdict]:
    """The `kind` of each material and packaging is one that the default end of life knows."""
    for item in _content(case):
        if item.kind in KINDS:
            yield Met(f"`{item.name}`", item.kind, "a kind of §3.3.1.3.2")
        else:
            message = f"The PCR has no kind of material `{item.kind}`."
            yield Problem(item.at("kind"), message, suggest(item.kind, KINDS))


@rule("filter-material-family", needs="sound results", reads=_CONTENT, each_member=True)
def material_family(case: Case) -> Iterator[Verdict]:
    """The `kind` of a material, which decides its end of life, agrees with its name and its
    dataset's. So do the datasets by which it is incinerated or landfilled."""
    for item in _content(case):
        stated, found = _FAMILIES.get(KINDS.get(item.kind, "")), family_of(case.calculation, item)
        if stated and found and found[0] != stated:
            message = f"`{item.name}` is of the kind `{item.kind}`, but `{found[1]}` is {found[0]}."
            yield Problem(item.at("kind"), message, "Correct its `kind` or its `dataset`.")
    for each in case.calculation.contributions:
        route, material, dataset = each.line.record, each.line.holder, each.dataset
        if not (isinstance(route, Route) and isinstance(material, Material) and dataset):
            continue
        stated, treated = _FAMILIES.get(KINDS.get(material.kind, "")), family_in(dataset.name)
        if stated and stated == treated:
            yield Met(
                f"The {route.treatment} of {stated}", f"`{dataset.name}`", "data for that waste"
            )
        elif stated and treated:
            aliased = each.line.dataset in case.declaration.background
            yield Problem(
                case.declaration.at("background", each.line.dataset) if aliased else route.at(),
                f"Waste of {stated} goes to {route.treatment} by `{dataset.name}`, "
                f"which is for {treated}.",
                "Use a dataset for that waste.",
            )
        else:
            yield ForVerifier(f"Confirm that `{dataset.name}` fits `{material.name}`.")


@rule("filter-inbound-transport", needs="sound results", reads=("report.processes",))
def inbound_transport(case: Case) -> Iterator[Verdict]:
    """Each raw material and packaging travels to the plant, and so does each part that a supplier
    makes. An input with a mass and no `kind` counts as a material; for an ancillary it is a
    warning. `transport: []` says that its dataset includes it, which the verifier confirms."""
    for flow in plant_of(case.calculation).flows:
        item, maker = flow.source, flow.supplier
        brought = flow.category == "intermediate" and maker and maker.control == "supplier"
        weighed = flow.category == "ancillary" and flow.line.role == "input" and flow.kilograms
        moved = flow.category == "material" or (brought and flow.line.control != "supplier")
        if not ((moved or weighed) and isinstance(item, Material | Input)):
            continue
        remedy = "Give its `transport`, or `transport: []` if its dataset includes it."
        if distance := sum(leg.distance.to("km") for leg in item.transport or ()):
            yield Met(f"The transport of `{flow.name}`", f"{distance:g} km", "above zero")
        elif item.transport:
            yield Problem(item.at("transport"), f"`{flow.name}` travels 0 km to the plant.", remedy)
        elif item.node.get("transport").value is None:
            message = f"`{flow.name}` has no transport to the plant."
            is_ancillary = item.kind == "ancillary"
            yield Problem(item.at(), message, remedy, severity="warning" if is_ancillary else None)
        else:
            yield ForVerifier(f"Confirm that `{flow.name}` needs no transport of its own.")
    yield from case.typed_results()


@rule("filter-recycled-input", needs="sound results")
def recycled_input(case: Case) -> Iterator[Verdict]:
    """An input that is recycled, by its stated content or by its name or its dataset's, bears its
    recycling. Its dataset is not free of all burdens, and a warning says where a wholly recycled
    one has the dataset of a virgin material."""
    for item in case.calculation.contributions:
        record, dataset = item.line.record, item.dataset
        if not (isinstance(record, Material | Input) and dataset):
            continue
        if not inference.is_recycled(case.calculation, record):
            continue
        name, place = record.name or record.dataset, record.at("dataset")
        named = inference.says_recycled(dataset.name) or inference.says_recycled(dataset.id)
        if not any(item.factors.get(indicator) for indicator in case.pack.all_indicators):
            message = f"`{dataset.id}` has no burdens, so the recycling is left out."
            yield Problem(place, message, "Use a dataset that includes it.")
        elif record.recycled.total >= 1 - 1e-9 and not named:
            message = f"`{name}` is wholly recycled, but its dataset `{dataset.name}` is not."
            yield Problem(place, message, "Use a dataset of its recycling.", severity="warning")
        else:
            yield ForVerifier(f"Confirm that `{dataset.name}` includes the recycling of `{name}`.")


@rule("filter-disposal-evidence", reads=(*_CONTENT, "end_of_life", "report.end_of_life"))
def disposal_evidence(case: Case) -> Iterator[Verdict]:
    """Routes after use that take the place of the standard scenario are justified: under
    `report.end_of_life`, or by the `evidence` or `source` of their `data`."""
    for item in _content(case):
        routes = [route for route in routes_of(case.calculation, item) if not is_default(route)]
        if not routes:
            continue
        if case.declaration.report["end_of_life"] or any(
            route.data.evidence or route.data.source for route in routes
        ):
            yield ForVerifier(f"Judge the justification of the routes of `{item.name}`.")
        else:
            yield Problem(
                routes[0].at(),
                "These routes take the place of the standard scenario, and nothing justifies them.",
                "Give their data under `report.end_of_life`, or take them out.",
            )


@rule("filter-closed-loop", needs="results", reads=_CONTENT)
def closed_loop(case: Case) -> Iterator[Verdict]:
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
            else:
                yield ForVerifier(f"Judge that `{item.name}` replaces `{recovery.substitutes}`.")

"""Rules on what travels."""

from collections.abc import Iterator

from epdgen.calculate.ledger import Line
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import Place
from epdgen.model.inventory import Input, Leg, Material, Route
from epdgen.source.numbers import parse_flag


def _distance(legs: tuple[Leg, ...] | None) -> float:
    return sum(leg.distance.to("km") for leg in legs or ())


@rule("transport-missing", needs="results", each_member=True)
def transport_missing(case: Case) -> Iterator[Verdict]:
    """Where any material or packaging states its transport to the plant, all do; with `always`,
    they do in any case. With `inputs`, so do a process's inputs of the kind material or packaging.
    `transport: []` says that the dataset includes it, which the verifier confirms."""
    declaration = case.declaration
    items: list[Material | Input] = [
        item for item in (*declaration.materials, *declaration.packaging) if item.dataset
    ]
    if case.options.value("inputs", parse_flag, "false"):
        records = (item.line.record for item in case.calculation.contributions)
        inputs = {id(item): item for item in records if isinstance(item, Input)}
        items += [item for item in inputs.values() if item.kind in ("material", "packaging")]
    due = case.options.value("always", parse_flag, "false") or any(item.transport for item in items)
    for item in items if due else ():
        name = item.name or item.dataset
        if distance := _distance(item.transport):
            yield Met(f"The transport of `{name}`", f"{distance:g} km", "above zero")
        elif item.transport:
            message = f"`{name}` is carried 0 km to the plant."
            remedy = "Give the distance, or `transport: []` if its dataset includes it."
            yield Problem(item.at("transport"), message, remedy)
        elif "transport" in item.node.entries or (
            isinstance(item, Material) and item.transport is not None
        ):
            yield ForVerifier(f"Confirm that `{name}` needs no transport of its own.")
        else:
            message = f"`{name}` has no transport to the plant, so none is counted."
            remedy = "Give its `transport`, or `transport: []` if its dataset includes it."
            yield Problem(item.at(), message, remedy)
    if not (items and due):
        yield ForVerifier("The inventory has no transport of materials to the plant.")


@rule("waste-transport", needs="sound results")
def waste_transport(case: Case) -> Iterator[Verdict]:
    """Waste that is treated in the `modules` travels there. `transport: []` on a route says that it
    is treated on site or that the dataset includes the haul, which the verifier confirms."""
    modules, lines = case.modules, [item.line for item in case.calculation.contributions]
    lines += [link.line for link in case.calculation.links]
    hauls = [line for line in lines if line.role == "transport" and line.amount.value]
    seen: set[tuple[Place, str]] = set()
    for line in lines:
        route = line.record
        if not (isinstance(route, Route) and line.module in modules and line.amount.value):
            continue
        if line.role != "treatment" or (route.at(), route.treatment) in seen:
            continue
        seen.add((route.at(), route.treatment))
        if distance := _distance(route.transport):
            yield Met(f"The haul of `{line.name}`", f"{distance:g} km", "above zero")
        elif haul := min((item.name for item in hauls if _carries(item, line)), default=""):
            yield Met(
                f"The haul of `{line.name}`", haul.removeprefix(f"{line.name}, "), "above zero"
            )
        elif not route.transport and "transport" in route.node.entries:
            yield ForVerifier(f"Confirm that `{line.name}` needs no transport of its own.")
        else:
            message = f"Nothing carries `{line.name}` to its treatment."
            remedy = "Give the route its `transport`, or `transport: []` if it is treated on site."
            yield Problem(route.at(), message, remedy)
    yield from case.typed_results()
    if not seen:
        yield ForVerifier(f"The inventory has no waste in {case.modules_in_words}.")


@rule("empty-return", needs="results")
def empty_return(case: Case) -> Iterator[Verdict]:
    """In the `modules`, each leg says what its way back adds; with `counted: false`, none adds
    anything."""
    modules, counted = case.modules, case.options.value("counted", parse_flag, "true")
    records = (
        item.line.record for item in case.calculation.contributions if item.line.module in modules
    )
    legs = {id(leg): leg for leg in records if isinstance(leg, Leg)}
    for leg in legs.values():
        if counted and leg.empty_return is None:
            remedy = "Give `empty_return`; 0% if the dataset includes it or it is loaded."
            yield Problem(leg.at(), "This leg says nothing of its way back.", remedy)
        elif not counted and leg.empty_return:
            yield Problem(leg.at("empty_return"), "Empty returns are not counted.", "Take it out.")
        elif counted and not leg.empty_return:
            yield ForVerifier(f"Confirm that the way back by {leg.mode} adds nothing.")
        else:
            added = f"adds {(leg.empty_return or 0) * 100:g}%"
            yield Met(f"The way back by {leg.mode}", added, "counted" if counted else "0%")
    yield from case.typed_results()
    if not legs:
        yield ForVerifier(f"The inventory has no transport in {case.modules_in_words}.")


def _carries(haul: Line, waste: Line) -> bool:
    """A haul that the pack added by default."""
    alike = haul.holder is waste.holder and haul.scenarios == waste.scenarios
    return alike and haul.name.startswith(f"{waste.name},")

"""Defaults for what reaches the plant: recycled content, built-in losses and packaging."""

from collections.abc import Iterator
from typing import TypeVar

from epdgen.calculate import lines
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.defaults import with_content
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.ledger import Line
from epdgen.calculate.mass import listed_mass
from epdgen.findings import suggest
from epdgen.model.inventory import MAIN, Loss, Material, Packaging
from epdgen.packs.pep_psr_0008.duties import MANUFACTURE, fault, is_typed
from epdgen.packs.pep_psr_0008.formulas.waste import (
    default_packaging_routes,
    with_datasets,
    with_transport,
)
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_share
from epdgen.source.units import Quantity

M = TypeVar("M", bound=Material)


def is_stated(loss: Loss | None) -> bool:
    """Its amount is the source's own, and no default."""
    return loss is not None and bool(loss.node.text or {"share", "mass"} & set(loss.node.entries))


@formula("pep-recycled-default", "prepare")
def recycled_default(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Recycled content without evidence counts as 0%."""

    def proven(item: M) -> M:
        if item.recycled.evidence:
            return item
        return item.but(recycled=item.recycled.but(pre_consumer=0.0, post_consumer=0.0))

    yield with_content(calculation.declaration, proven)


@formula("pep-included-losses", "prepare")
def included_losses(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Where a dataset holds a loss that cannot be changed, only what it lacks of the default is
    added."""
    declaration = calculation.declaration

    def known_as(name: str) -> str:
        return declaration.background.get(name, name)

    used = {known_as(item.dataset) for item in (*declaration.materials, *declaration.packaging)}
    included = {}
    for entry in declaration.details["included_losses"] or ():
        name = known_as(entry["dataset"])
        included[name] = entry["share"]
        if name not in used:
            message = f"No material or packaging has the dataset `{entry['dataset']}`."
            yield from fault(entry.at("dataset"), "unknown-id", message, suggest(name, used))

    def reduced(item: M) -> M:
        share = included.get(known_as(item.dataset))
        if share is None or not item.loss or is_stated(item.loss):
            return item
        # What is added carries the dataset's own loss too.
        rest = max(0.0, (1 + item.loss.share) / (1 + share) - 1)
        return item.but(loss=item.loss.but(share=rest))

    yield with_content(calculation.declaration, reduced)


@formula("pep-inbound-packaging", "book")
def inbound_packaging(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The packaging of materials and components is made with the `loss`, travels with them and is
    disposed of like the product's. Without suppliers' data it is the `share` of the packed
    product's mass, in the `mix`. What is reused on site is not counted."""
    declaration = calculation.declaration
    content = (*declaration.materials, *declaration.packaging)
    packed = listed_mass(content)
    if is_typed(calculation, MANUFACTURE) or not packed:
        return
    stated = declaration.details["inbound_packaging"]
    items = [
        Packaging(
            name=item["kind"],
            kind=item["kind"],
            mass=item["mass"],
            dataset=item["dataset"],
            node=item.node,
        )
        for item in stated or ()
        if not item["reused"]
    ]
    default = packed * options.value("share", parse_share)
    for kind, node in () if stated else options.nodes["mix"].entries.items():
        mass = Quantity.of(default * parse_share(node.get("share").text), "kg")
        items.append(Packaging(name=kind, kind=kind, mass=mass, dataset=node.get("dataset").text))
    added = _carriage(calculation, listed_mass(items) / packed)
    for item in items:
        supply = Line(
            module=MANUFACTURE,
            flow="packaging",
            component=MAIN,
            name=f"Inbound packaging, {item.name}",
            dataset=item.dataset,
            amount=item.mass.times(1 + options.value("loss", parse_share)),
            record=item,
            material=item,
        )
        routes = default_packaging_routes(calculation, item.kind) or declaration.packaging_waste
        if not routes:
            message = "The packaging of materials and components has no waste route."
            remedy = "Give `packaging_waste`."
            yield from fault(declaration.at("packaging_waste"), "waste-routes", message, remedy)
        routes = with_datasets(item, False, routes)
        if kilometres := calculation.facts.get("packaging_kilometres"):
            routes = with_transport(routes, kilometres)
        added += [supply, *lines.of_routes(supply.but(flow="process"), routes)]
    yield calculation.ledger.plus(added)


def _carriage(calculation: Calculation, share: float) -> list[Line]:
    """That share of the finished content's transport to the plant, a line for each dataset."""
    found: dict[str, Line] = {}
    for item in (*calculation.declaration.materials, *calculation.declaration.packaging):
        for leg in item.transport or ():
            dataset = leg.dataset or leg.mode
            work = item.mass.to("t") * share * leg.distance.to("km") * (1 + (leg.empty_return or 0))
            before = found[dataset].amount.value if dataset in found else 0.0
            found[dataset] = Line(
                module=MANUFACTURE,
                flow="packaging-transport",
                role="transport",
                component=MAIN,
                name=f"Inbound packaging, by {leg.mode}",
                dataset=dataset,
                amount=Quantity.of(before + work, "t*km"),
                record=leg,
            )
    return list(found.values())

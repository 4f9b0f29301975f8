"""The content of a worst case. No one recipe is the worst in every respect, so none is printed."""

import math
from collections.abc import Callable, Iterator, Sequence

from epdgen.calculate.booking import components_of
from epdgen.document import printing
from epdgen.document.composer import Composer
from epdgen.document.grid import sparse_grid
from epdgen.document.parts.content import public_name, states_recycled
from epdgen.document.structure import Block
from epdgen.model.inventory import MAIN, Material, Packaging

Recipe = Sequence[Material]


def content(composer: Composer, caption: str, *, packaging: bool) -> Iterator[Block]:
    t, sources = composer.language, [each.declaration for each in composer.calculation.members]
    recipes: list[Recipe] = [each.packaging if packaging else each.materials for each in sources]
    items = [item for recipe in recipes for item in recipe]
    if not items:
        return
    # What one product withholds stays withheld.
    secret = {item.name: item for item in items if item.confidential}
    labels = {id(item): _label(composer, item, secret.get(item.name)) for item in items}
    rows = []
    for label in dict.fromkeys(labels.values()):
        parts = [[item for item in recipe if labels[id(item)] == label] for recipe in recipes]
        rows.append((*label, *_figures(composer, parts, recipes)))
    rows.append((t("Total"), "", *_figures(composer, recipes, recipes)))
    head = (
        t("Packaging") if packaging else t("Material"),
        t("Function"),
        t("Mass (kg)"),
        t("Highest share"),
        t("Recycled content"),
        t("Pre-consumer"),
        t("Post-consumer"),
        t("Biogenic carbon"),
    )
    notes = [
        t("Recycled and biogenic content are the lowest of any product. –: not stated."),
        *dict.fromkeys(
            f"{item.name}{f' (CAS {item.cas})' if item.cas else ''}: {item.hazard}"
            for item in items
            if item.hazard and item.name not in secret
        ),
    ]
    yield from sparse_grid(caption, head, rows, numeric=range(2, len(head)), notes=notes)


def _label(composer: Composer, item: Material, secret: Material | None) -> tuple[str, str]:
    """Its name, and for packaging its function."""
    t, name, function = composer.language, public_name(composer, secret or item), ""
    if isinstance(item, Packaging):
        types = {
            "consumer": t("Consumer packaging") if "type" in item.node.entries else "",
            "instructions": t("User instructions"),
            "distribution": t("Distribution packaging"),
        }
        function = item.function or types[item.type]
        if item.material and not secret:
            name = f"{name}, {item.material}"
    if item.component != MAIN and (part := components_of(composer.calculation).get(item.component)):
        name = f"{part.name}: {name}"
    return name, function


def _figures(composer: Composer, parts: Sequence[Recipe], recipes: Sequence[Recipe]) -> list[str]:
    masses = list(map(_mass, parts))
    ends = dict.fromkeys(printing.plain(mass, 4) for mass in (min(masses), max(masses)))
    highest = max(mass / (_mass(recipe) or 1) for mass, recipe in zip(masses, recipes, strict=True))
    present = [part for part in parts if part]
    least = min(present, key=lambda part: _share(part, lambda item: item.recycled.total))
    carbon = min(_share(part, lambda item: item.biogenic_carbon.share) for part in present)
    return [
        " – ".join(map(composer.language.digits, ends)),
        composer.percent(highest),
        *(_recycled(composer, least, key) for key in ("total", "pre_consumer", "post_consumer")),
        composer.percent(carbon) if carbon else "",
    ]


def _recycled(composer: Composer, items: Recipe, key: str) -> str:
    """Where some do not state theirs, the others' is a lower bound."""
    share = _share(items, lambda item: getattr(item.recycled, key))
    if all(states_recycled(item, key) for item in items):
        return composer.percent(share)
    return f"≥ {composer.percent(share)}" if share else ""


def _mass(items: Recipe) -> float:
    return math.fsum(item.mass.to("kg") for item in items)


def _share(items: Recipe, of_item: Callable[[Material], float]) -> float:
    return math.fsum(item.mass.to("kg") * of_item(item) for item in items) / (_mass(items) or 1)

"""The content declaration: materials and packaging, with every share derived."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress

from epdgen.calculate.booking import components_of
from epdgen.calculate.content import keeps_recipe_private
from epdgen.document import printing
from epdgen.document.composer import Composer, part
from epdgen.document.structure import Block, Cell, Table
from epdgen.model.inventory import Material, Packaging
from epdgen.pcr.options import Options

_FUNCTIONS = {
    "consumer": "Consumer packaging",
    "instructions": "User instructions",
    "distribution": "Distribution packaging",
}


@dataclass(frozen=True)
class _Row:
    component: str
    words: tuple[str, ...]
    items: Sequence[Material]
    total: bool = False


@part("materials")
def materials(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each material's mass, share and recycled content, by component where there are several.
    Hazard classes follow as notes."""
    declaration = composer.calculation.declaration
    items = declaration.materials
    if items and not keeps_recipe_private(declaration, "materials"):
        headings = (composer.language("Material"),)
        yield _table(
            composer, caption, items, headings, lambda item: (public_name(composer, item),)
        )


@part("packaging")
def packaging(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The same for packaging, with its material and its function or type, where it states them."""
    language, items = composer.language, composer.calculation.declaration.packaging

    def described(item: Material) -> tuple[str, ...]:
        assert isinstance(item, Packaging)
        typed = item.type != "consumer" or "type" in item.node.entries
        return (
            public_name(composer, item),
            "" if item.confidential else item.material,
            item.function or (language(_FUNCTIONS[item.type]) if typed else ""),
        )

    headings = (language("Packaging"), language("Material"), language("Function"))
    filled = [any(column) for column in zip(*map(described, items), strict=True)]
    if items and not keeps_recipe_private(composer.calculation.declaration, "packaging"):
        yield _table(
            composer,
            caption,
            items,
            tuple(compress(headings, filled)),
            lambda item: tuple(compress(described(item), filled)),
        )


def states_recycled(item: Material, key: str = "total") -> bool:
    """Whether its `total`, `pre_consumer` or `post_consumer` content is given, if only as 0%."""
    keys = ("pre_consumer", "post_consumer") if key == "total" else (key,)
    recycled = item.recycled
    return any(getattr(recycled, each) or recycled.node.get(each).text for each in keys)


def public_name(composer: Composer, item: Material) -> str:
    if item.confidential:
        return composer.language("Confidential: {function}", function=item.function)
    return item.name


def _table(
    composer: Composer,
    caption: str,
    items: Sequence[Material],
    headings: tuple[str, ...],
    words: Callable[[Material], tuple[str, ...]],
) -> Table:
    language = composer.language
    names = {key: item.name for key, item in components_of(composer.calculation).items()}
    groups = {key: [item for item in items if item.component == key] for key in names}
    groups = {key: group for key, group in groups.items() if group}
    split = len(groups) > 1
    rows = []
    for key, group in groups.items():
        alike: dict[tuple[str, ...], list[Material]] = {}
        for item in group:
            alike.setdefault(words(item), []).append(item)
        rows += [_Row(key, shown, same) for shown, same in alike.items()]
        if split:
            rows.append(_Row(key, (language("Total"),), group, total=True))
    rows.append(_Row("", (language("Total"),), items, total=True))

    kinds = {
        "total": language("Recycled content"),
        "pre_consumer": language("Pre-consumer"),
        "post_consumer": language("Post-consumer"),
    }
    kinds = {
        key: name for key, name in kinds.items() if any(states_recycled(i, key) for i in items)
    }

    body: list[tuple[Cell, ...]] = []
    for row, mass in zip(rows, printing.column(_mass(row.items) for row in rows), strict=True):
        cells = []
        if (
            split
            and row.component
            and not any(r.component == row.component for r in rows[: len(body)])
        ):
            count = sum(other.component == row.component for other in rows)
            cells.append(Cell(language.translate(names[row.component]), heading=True, rows=count))
        span = len(headings) + (split and not row.component) if row.total else 1
        cells += [Cell(word or "–", heading=row.total, columns=span) for word in row.words]
        figures = [language.digits(mass)]
        if split:
            figures.append(
                _share(composer, row.items, groups[row.component]) if row.component else ""
            )
        figures += [_share(composer, row.items, items)]
        figures += [_recycled(composer, row.items, key) for key in kinds]
        body.append((*cells, *(Cell(figure, numeric=True) for figure in figures)))

    labels, measures = list(headings), [language("Mass (kg)")]
    if split:
        labels.insert(0, language("Component"))
        measures.append(language("Share of component"))
    measures += [language("Share of total"), *kinds.values()]
    head = (Cell(label, heading=True, numeric=label in measures) for label in labels + measures)
    notes = dict.fromkeys(
        f"{item.name}{f' (CAS {item.cas})' if item.cas else ''}: {item.hazard}"
        for item in items
        if item.hazard and not item.confidential
    )
    if not all(states_recycled(item, key) for item in items for key in kinds):
        notes[language("–: not stated.")] = None
    return Table(caption, (tuple(head),), tuple(body), tuple(notes))


def _mass(items: Sequence[Material]) -> float:
    return math.fsum(item.mass.to("kg") for item in items)


def _share(composer: Composer, items: Sequence[Material], among: Sequence[Material]) -> str:
    return composer.percent(_mass(items) / (_mass(among) or 1))


def _recycled(composer: Composer, items: Sequence[Material], key: str) -> str:
    """Where some do not state theirs, the others' is a lower bound."""
    recycled = math.fsum(item.mass.to("kg") * getattr(item.recycled, key) for item in items)
    share = composer.percent(recycled / (_mass(items) or 1))
    if all(states_recycled(item, key) for item in items):
        return share
    return f"≥ {share}" if recycled else "–"

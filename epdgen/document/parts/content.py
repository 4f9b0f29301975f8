"""The content declaration: materials and packaging, with every share derived."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from epdgen.calculate.booking import components_of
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
    items = composer.calculation.declaration.materials
    if items:
        headings = (composer.language("Material"),)
        yield _table(
            composer, caption, items, headings, lambda item: (public_name(composer, item),)
        )


@part("packaging")
def packaging(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The same for packaging, with its material and function."""
    language = composer.language

    def words(item: Material) -> tuple[str, ...]:
        assert isinstance(item, Packaging)
        material = "" if item.confidential else item.material
        return (
            public_name(composer, item),
            material,
            item.function or language(_FUNCTIONS[item.type]),
        )

    if items := composer.calculation.declaration.packaging:
        headings = (language("Packaging"), language("Material"), language("Function"))
        yield _table(composer, caption, items, headings, words)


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
        rows += [_Row(key, (language("Total"),), group, total=True)] * split
    rows.append(_Row("", (language("Total"),), items, total=True))

    body: list[tuple[Cell, ...]] = []
    for row, mass in zip(rows, printing.column(_mass(row.items) for row in rows), strict=True):
        cells = []
        if (
            split
            and row.component
            and not any(r.component == row.component for r in rows[: len(body)])
        ):
            count = sum(other.component == row.component for other in rows)
            cells.append(Cell(language(names[row.component]), heading=True, rows=count))
        span = len(headings) + (split and not row.component) if row.total else 1
        cells += [Cell(word, heading=row.total, columns=span) for word in row.words]
        figures = [language.digits(mass)]
        if split:
            figures.append(
                _share(composer, row.items, groups[row.component]) if row.component else ""
            )
        figures += [_share(composer, row.items, items), *_recycled(composer, row.items)]
        body.append((*cells, *(Cell(figure, numeric=True) for figure in figures)))

    labels = [language("Component")] * split + list(headings)
    measures = [
        language("Mass (kg)"),
        *[language("Share of component")] * split,
        language("Share of total"),
        language("Recycled content"),
        language("Pre-consumer"),
        language("Post-consumer"),
    ]
    head = (Cell(label, heading=True, numeric=label in measures) for label in labels + measures)
    notes = dict.fromkeys(
        f"{item.name}{f' (CAS {item.cas})' if item.cas else ''}: {item.hazard}"
        for item in items
        if item.hazard and not item.confidential
    )
    return Table(caption, (tuple(head),), tuple(body), tuple(notes))


def _mass(items: Sequence[Material]) -> float:
    return math.fsum(item.mass.to("kg") for item in items)


def _share(composer: Composer, items: Sequence[Material], whole: Sequence[Material]) -> str:
    return composer.percent(_mass(items) / (_mass(whole) or 1))


def _recycled(composer: Composer, items: Sequence[Material]) -> Iterator[str]:
    for key in ("total", "pre_consumer", "post_consumer"):
        recycled = math.fsum(item.mass.to("kg") * getattr(item.recycled, key) for item in items)
        yield composer.percent(recycled / (_mass(items) or 1))

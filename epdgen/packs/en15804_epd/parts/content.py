from collections.abc import Iterator, Sequence

from epdgen.calculate.content import Side, stated_content
from epdgen.document.composer import Composer, part
from epdgen.document.grid import sparse_grid
from epdgen.document.parts.content import materials, packaging
from epdgen.document.structure import Block
from epdgen.model.content import Constituent, Span
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_flag


@part("published-materials")
def published_materials(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """`details.content.materials` as typed, or else the recipe's. A share is derived from an exact
    mass; with `masses`, a mass from a share too."""
    if stated := stated_content(composer.calculation.declaration, "materials"):
        yield from _table(composer, caption, options, stated, "materials")
    else:
        yield from materials(composer, caption, options)


@part("published-packaging")
def published_packaging(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The same for `details.content.packaging`."""
    if stated := stated_content(composer.calculation.declaration, "packaging"):
        yield from _table(composer, caption, options, stated, "packaging")
    else:
        yield from packaging(composer, caption, options)


def _table(
    composer: Composer, caption: str, options: Options, items: Sequence[Constituent], side: Side
) -> Iterator[Block]:
    language, text = composer.language, composer.text
    exact = [item.mass.middle for item in items if item.mass and item.mass.is_single]
    added = sum(exact) if len(exact) == len(items) else None
    weighed = composer.lookup("facts.mass") if side == "materials" else None
    total = weighed.to("kg") if weighed else added
    derives_masses = options.value("masses", parse_flag, "false")

    def mass(item: Constituent) -> str:
        if not item.mass and item.share and total and derives_masses:
            return _scaled(composer, item.share, total)
        return text(item.mass)

    def share(item: Constituent) -> str:
        if not item.share and item.mass and item.mass.is_single and total:
            return composer.percent(item.mass.middle / total)
        return text(item.share)

    rows = [
        [
            item.name,
            mass(item),
            share(item),
            *map(text, (item.recycled, item.pre_consumer, item.post_consumer, item.biogenic)),
            text(item.biogenic_carbon),
        ]
        for item in items
    ]
    if added and len(items) > 1:
        rows.append([language("Total"), f"{composer.number(added)} kg", *[""] * 6])
    headings = (
        language("Material") if side == "materials" else language("Packaging"),
        language("Mass"),
        language("Share of total"),
        language("Recycled content"),
        language("Pre-consumer"),
        language("Post-consumer"),
        language("Biogenic material"),
        language("Biogenic carbon"),
    )
    notes = [
        f"{item.name}: {'; '.join(filter(None, (item.cas and f'CAS {item.cas}', item.hazard)))}"
        for item in items
        if item.cas or item.hazard
    ]
    yield from sparse_grid(caption, headings, rows, numeric=range(1, 8), notes=notes)


def _scaled(composer: Composer, share: Span, total: float) -> str:
    ends = (f"{sign} {composer.number(float(digits) / 100 * total)}" for sign, digits in share.ends)
    return f"{'–'.join(end.strip() for end in ends)} kg"

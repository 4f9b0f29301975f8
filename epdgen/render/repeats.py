"""Takes out of a document what its web page would say twice.

Paper repeats on purpose: a cover is read on its own. The page's opening does the cover's job.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from epdgen.document.structure import Block, Chart, Document, Fact, Facts, Section
from epdgen.render.pdf.contents import walk


def without_repeats(document: Document) -> Document:
    listing, language, headline = document.listing, document.language, document.headline
    # By label too, since another event may fall on the same day.
    dates = [
        Fact(label, language.date(day))
        for label, day in (
            (language("Date of publication"), listing.published),
            (language("Date of issue"), listing.published),
            (language("Valid until"), listing.valid_until),
        )
        if day
    ]
    in_opening = {listing.product, listing.printed_unit, listing.registration} - {""}
    later = list(walk(document.sections))
    later_facts = [row for block in later if isinstance(block, Facts) for row in block.rows]

    def repeats_opening(block: Block | Fact) -> bool:
        if isinstance(block, Chart) and headline:
            return (block.columns, block.row) == (headline.columns, headline.row)
        # Above a table, the unit tells it from a table on another basis.
        if not isinstance(block, Fact) or block.label == language("Results are per"):
            return False
        return block.value in in_opening or block in dates

    def repeats_on_cover(block: Block | Fact) -> bool:
        if isinstance(block, Fact):
            named = block.value in (listing.owner, listing.pcr_title)
            return named or block in later_facts or repeats_opening(block)
        return block in later or repeats_opening(block)

    cover = replace(document.cover, blocks=tuple(_without(document.cover.blocks, repeats_on_cover)))
    sections = _without(document.sections, repeats_opening)
    return replace(
        document, cover=cover, sections=tuple(s for s in sections if isinstance(s, Section))
    )


def unit_label(document: Document) -> str:
    """What the PCR calls the unit, such as "Functional unit", for the opening to say."""
    general = document.language("Results are per")
    labels = (
        row.label
        for block in walk((*document.cover.blocks, *document.sections))
        if isinstance(block, Facts)
        for row in block.rows
        if row.value == document.listing.printed_unit and row.label != general
    )
    return next(labels, general)


def _without(blocks: Sequence[Block], repeated: Callable[[Block | Fact], bool]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Section):
            inner = tuple(_without(block.blocks, repeated))
            if inner or not block.blocks:
                yield replace(block, blocks=inner)
        elif isinstance(block, Facts):
            if rows := tuple(row for row in block.rows if not repeated(row)):
                yield replace(block, rows=rows)
        elif not repeated(block):
            yield block

"""What the report's forms share."""

from collections.abc import Iterable, Iterator, Sequence

from epdgen.document.composer import Composer
from epdgen.document.grid import grid
from epdgen.document.structure import Block
from epdgen.review.report import ReportComposer

NOTHING = "–"


def table(
    composer: Composer,
    caption: str,
    headings: Sequence[str],
    rows: Iterable[Sequence[str]],
    numeric: Sequence[int] = (),
    notes: Sequence[str] = (),
) -> Iterator[Block]:
    """From English headings and notes, with a dash in each empty cell."""
    filled = ([text or NOTHING for text in row] for row in rows)
    translated = [composer.language(text) for text in headings]
    return grid(caption, translated, filled, numeric=numeric, notes=map(composer.language, notes))


def gap(composer: Composer, path: str) -> Block:
    assert isinstance(composer, ReportComposer)
    return composer.gap(path)

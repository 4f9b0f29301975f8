"""Amounts and tables as the background report prints them."""

from collections.abc import Container, Iterable, Iterator, Sequence

from epdgen.document import printing
from epdgen.document.composer import Composer
from epdgen.document.grid import grid
from epdgen.document.structure import Table
from epdgen.source.units import Quantity

BLANK = "–"


def amount(composer: Composer, value: float, digits: int = 4) -> str:
    return composer.language.digits(printing.plain(value + 0.0, digits))  # adding 0 turns -0 into 0


def as_typed(composer: Composer, quantity: Quantity | None) -> str:
    """In its own unit and with all its digits, so that it can be found in the plant's books."""
    return f"{amount(composer, quantity.value, 12)} {quantity.unit}" if quantity else BLANK


def share(composer: Composer, value: float) -> str:
    return composer.percent(round(value, 9) + 0.0)


def filled_grid(
    caption: str,
    headings: Sequence[str],
    rows: Iterable[Sequence[str]],
    *,
    numeric: Container[int] = (),
    notes: Iterable[str] = (),
) -> Iterator[Table]:
    """Without the columns that are blank in every row."""
    rows = list(rows)
    kept = [at for at in range(len(headings)) if any(row[at] != BLANK for row in rows)]
    return grid(
        caption,
        [headings[at] for at in kept],
        ([row[at] for at in kept] for row in rows),
        numeric=[to for to, at in enumerate(kept) if at in numeric],
        notes=notes,
    )

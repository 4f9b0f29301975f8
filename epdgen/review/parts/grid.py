"""A plain table from rows of text."""

from collections.abc import Iterable, Iterator, Sequence

from epdgen.document.structure import Block, Cell, Table


def grid(
    caption: str,
    headings: Sequence[str],
    rows: Iterable[Sequence[str]],
    *,
    numeric: Sequence[int] = (),
    notes: Iterable[str] = (),
) -> Iterator[Block]:
    """Nothing without rows. `numeric` are the positions of the columns of numbers."""
    head = tuple(
        Cell(text, heading=True, numeric=at in numeric) for at, text in enumerate(headings)
    )
    body = tuple(
        tuple(Cell(text, numeric=at in numeric) for at, text in enumerate(row)) for row in rows
    )
    if body:
        yield Table(caption, (head,), body, tuple(notes))

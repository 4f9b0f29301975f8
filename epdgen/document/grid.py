"""A plain table from rows of text."""

from collections.abc import Container, Iterable, Iterator, Sequence

from epdgen.document.structure import Cell, Table
from epdgen.document.typesetting import typeset_if_unit


def grid(
    caption: str,
    headings: Sequence[str],
    rows: Iterable[Sequence[str]],
    *,
    numeric: Container[int] = (),
    notes: Iterable[str] = (),
    named_rows: bool = False,
) -> Iterator[Table]:
    """Nothing without rows. `numeric` are the positions of the columns of numbers."""

    def cells(texts: Sequence[str], headed: int) -> tuple[Cell, ...]:
        return tuple(
            Cell(typeset_if_unit(text), heading=at < headed, numeric=at in numeric)
            for at, text in enumerate(texts)
        )

    if body := tuple(cells(row, named_rows) for row in rows):
        yield Table(caption, (cells(headings, len(headings)),), body, tuple(notes))


def sparse_grid(
    caption: str,
    headings: Sequence[str],
    rows: Iterable[Sequence[str]],
    *,
    numeric: Container[int] = (),
    notes: Iterable[str] = (),
) -> Iterator[Table]:
    """Without the columns that no row fills. Elsewhere, a dash stands for what is not given."""
    rows = list(rows)
    kept = [at for at in range(len(headings)) if any(row[at] for row in rows)]
    return grid(
        caption,
        [headings[at] for at in kept],
        ([row[at] or "–" for at in kept] for row in rows),
        numeric=[place for place, at in enumerate(kept) if at in numeric],
        notes=notes,
        named_rows=True,
    )


def figures(
    caption: str, headings: Sequence[str], rows: Iterable[Sequence[str]], words: int = 1
) -> Iterator[Table]:
    """The first column names the row, and all after the first `words` hold numbers."""
    return grid(caption, headings, rows, numeric=range(words, len(headings)), named_rows=True)

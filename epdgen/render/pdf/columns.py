"""The arithmetic of a table's columns: sharing out a width, and where to cut."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil

from epdgen.document.structure import Cell, Table

Rows = tuple[tuple[Cell, ...], ...]

_WIDEST_FIGURES = 90.0  # points; a wider column would part a figure from its unit


def level(widths: list[float], room: float) -> tuple[float, ...]:
    """Gives what is spare to the results' columns, the narrowest first, to make them even."""
    labels, figures = widths[:2], widths[2:]
    left, even = room - sum(labels), 0.0
    for index, width in enumerate(sorted(figures, reverse=True)):
        even = left / (len(figures) - index)
        if width <= even:
            break
        left -= width
    figures = [max(width, min(even, _WIDEST_FIGURES)) for width in figures]
    return (room - sum(figures) - labels[1], labels[1], *figures)


def share(least: list[float], most: list[float], room: float) -> tuple[float, ...]:
    # Where it can, a table takes a regular grid, and so lines up with others of as many columns.
    step = room / (len(most) + 1)
    if most[0] <= 2 * step and all(width <= step for width in most[1:]):
        return (2 * step, *(step for _ in most[1:]))
    if sum(most) <= room:
        return tuple(width + (room - sum(most)) / len(most) for width in most)
    # By the root of the lack, so that a paragraph does not starve the short columns beside it.
    widths = list(least)
    for _ in range(4):
        lacks = [max(high - width, 0) ** 0.5 for width, high in zip(widths, most, strict=True)]
        step = (room - sum(widths)) / (sum(lacks) or 1)
        widths = [min(each + step * lacks[at], most[at]) for at, each in enumerate(widths)]
    return squeeze(widths, room)


def squeeze(widths: list[float], room: float) -> tuple[float, ...]:
    return tuple(width * room / sum(widths) for width in widths)


def placed(rows: Rows) -> Iterator[tuple[int, int, Cell]]:
    """Each cell with its row and first column."""
    taken_until: dict[int, int] = {}
    for number, row in enumerate(rows):
        start = 0
        for cell in row:
            while taken_until.get(start, 0) > number:
                start += 1
            yield number, start, cell
            for index in range(start, start + cell.columns):
                taken_until[index] = number + cell.rows
            start += cell.columns


def key_columns(table: Table, least: list[float], room: float) -> int:
    """How many leading columns say what a row is, and so return in every part."""
    cells = [(start, cell) for _, start, cell in placed(table.body) if cell.columns == 1]
    figures = min((start for start, cell in cells if cell.numeric), default=1)
    keys = min(max(figures, 1), 3, len(least) - 1)
    while keys > 1 and sum(least[:keys]) > room / 2:
        keys -= 1
    return keys


def even_groups(least: list[float], keys: int, room: float) -> list[range]:
    count = len(least) - keys
    for parts in range(1, count + 1):
        edges = [keys + ceil(count * index / parts) for index in range(parts + 1)]
        groups = [range(edges[index], edges[index + 1]) for index in range(parts)]
        if all(sum(least[:keys]) + sum(least[at.start : at.stop]) <= room for at in groups):
            break
    return groups


def only_columns(rows: Rows, kept: Sequence[int]) -> Rows:
    cut: list[list[Cell]] = [[] for _ in rows]
    for number, start, cell in placed(rows):
        if columns := sum(start <= index < start + cell.columns for index in kept):
            cut[number].append(replace(cell, columns=columns))
    return tuple(map(tuple, cut))

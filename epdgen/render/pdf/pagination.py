"""Decides which blocks stand on turned pages, and keeps the last page of each run from being bare.

A run is the blocks between two turns of the paper. Laying pages out takes most of a PDF's time,
so this works from estimated heights, in points, and the pages are laid out once.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from math import ceil

from epdgen.document.structure import Chart, Diagram, Facts, Prose, Statement
from epdgen.render.pdf.flow import Placed, Printed, PrintedSection
from epdgen.render.pdf.tables import FittedResults, FittedTable

# As shares of a page's height.
_SHORTEST_RUN = 0.4  # a shorter upright run is turned with its neighbours
_USUAL_END, _LEAST_END = 0.4, 0.3  # so much of a run's end stays together
_LARGE_BLOCK = 0.2
_LONGEST_KEPT = 0.45  # a longer block may be divided even there

_LEAST_OPENING = 50.0
_LONGEST_LEAD_IN = 130.0  # of results, as a table or a chart
_TURNED_HEIGHT = 465.0  # of the text on a turned page
_TURNED_ROOM = _TURNED_HEIGHT - 65  # below two headings
_CHARACTER = 4.3  # its mean width in running text


@dataclass
class _Item:
    """A block, or a section's heading."""

    block: Printed
    height: float
    turned: bool
    joined: bool = False
    end: bool = False
    long_end: bool = False

    @property
    def heading(self) -> bool:
        return isinstance(self.block, PrintedSection)


def paginate(
    blocks: Sequence[Printed], width: float, height: float, after_contents: bool
) -> tuple[tuple[Printed, ...], bool]:
    """The blocks with their places, and whether the last page is turned."""
    items = list(_items(blocks, width))
    _turn_lead_ins(items)
    runs = _runs(items)
    for run in runs:
        fixed = len(runs) == 1 or (run is runs[0] and after_contents)
        if not fixed and sum(item.height for item in run) < height * _SHORTEST_RUN:
            for item in run:
                item.turned = True
    runs = _runs(items)
    for run in runs:
        if run[0].turned:
            _keep_end_together(run, _TURNED_HEIGHT)
        else:
            _keep_openings_together(run, blocks)
            _keep_lead_ins_with_tables(run)
            _keep_end_together(run, height)
    return _placed(blocks, iter(items)), bool(items) and items[-1].turned


def _items(blocks: Sequence[Printed], width: float) -> Iterator[_Item]:
    for block in blocks:
        if isinstance(block, PrintedSection):
            yield _Item(block, 35 if block.title else 0, False)
            yield from _items(block.blocks, width)
        elif isinstance(block, FittedTable | FittedResults):
            yield _Item(block, block.height, block.turned)
        else:
            yield _Item(block, _height(block, width), False)


def _runs(items: list[_Item]) -> list[list[_Item]]:
    return [list(run) for _, run in groupby(items, lambda item: item.turned)]


def _turn_lead_ins(items: list[_Item]) -> None:
    """A turned table takes along its headings, and the text between, where that text either
    shares the table's page or fills half a page of its own."""
    for index in [index for index, item in enumerate(items) if item.turned]:
        start = index
        while start and not (items[start - 1].heading or items[start - 1].turned):
            start -= 1
        text = sum(item.height for item in items[start:index])
        shares = not text or text + items[index].height <= _TURNED_ROOM
        if shares or _TURNED_ROOM / 2 <= text <= _TURNED_ROOM:
            while start and items[start - 1].heading:
                start -= 1
            for item in items[start:index]:
                item.turned = True


def _keep_openings_together(run: list[_Item], main_sections: Sequence[Printed]) -> None:
    """A main heading looks stranded at the foot of a page even with a line or two under it."""
    opened = _LEAST_OPENING
    for item in run:
        if any(item.block is section for section in main_sections):
            opened = 0
        else:
            item.joined = opened < _LEAST_OPENING
            opened += item.height


def _keep_lead_ins_with_tables(run: list[_Item]) -> None:
    """A heading stays with its table even over a few lines, such as what the results are per."""
    lead_in: list[_Item] | None = None
    for item in run:
        if item.heading:
            lead_in = []
        elif lead_in is not None:
            lead_in.append(item)
            if isinstance(item.block, FittedTable | FittedResults | Chart):
                longest = (
                    _LEAST_OPENING if isinstance(item.block, FittedTable) else _LONGEST_LEAD_IN
                )
                if sum(each.height for each in lead_in[:-1]) < longest:
                    for each in lead_in[1:]:
                        each.joined = True
                lead_in = None


def _keep_end_together(run: list[_Item], page: float) -> None:
    kept = 0.0
    for index in reversed(range(len(run))):
        item = run[index]
        kept += item.height
        item.long_end = item.height > page * _LONGEST_KEPT
        item.end = not item.long_end
        # A large block that came along might leave the page before barer than this one.
        left, taken = (run[at].height if at >= 0 else 0 for at in (index - 2, index - 1))
        costly = taken > page * _LARGE_BLOCK and left < kept * 1.2
        if kept >= page * (_LEAST_END if costly else _USUAL_END):
            return
        item.joined = True


def _placed(blocks: Sequence[Printed], items: Iterator[_Item]) -> tuple[Printed, ...]:
    placed: list[Printed] = []
    for block in blocks:
        item = next(items)
        if isinstance(block, PrintedSection):
            inner = _placed(block.blocks, items)
            placed.append(replace(block, blocks=inner, turned=item.turned, joined=item.joined))
        elif item.turned or item.joined or item.end or item.long_end:
            placed.append(Placed(block, item.turned, item.joined, item.end, item.long_end))
        else:
            placed.append(block)
    return tuple(placed)


def _height(block: Printed | str, width: float) -> float:
    match block:
        case str():
            return 12 * _lines(block, width)
        case Prose():
            paragraphs = re.split(r"</(?:p|li|tr|h\d)>", block.html)
            texts = filter(None, (re.sub("<[^>]*>", "", each).strip() for each in paragraphs))
            return sum(13.5 * _lines(text, width) + 4 for text in texts) + 100 * len(block.images)
        case Statement():
            return _height(block.text, width) + 10
        case Facts():
            return 14 + sum(_height(row.value, width * 0.67) + 7 for row in block.rows)
        case Chart():
            return 50 + 13.6 * len(block.columns)
        case Diagram():
            return 70 + 45 * len(block.stages)
        case _:
            return 100  # a picture


def _lines(text: str, width: float) -> int:
    return sum(max(ceil(len(line) * _CHARACTER / width), 1) for line in text.split("\n"))

"""A document's blocks as they go on paper: tables fitted, and sections listed for the contents."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from html import unescape

from markupsafe import Markup

from epdgen.document.structure import (
    Block,
    Cell,
    Facts,
    Prose,
    ResultColumn,
    ResultTable,
    Section,
    Table,
)
from epdgen.render.pdf.contents import walk
from epdgen.render.pdf.tables import FittedResults, FittedTable, Fitter, Gauge

_PROSE_TABLE = re.compile(r"^(<table>.*?</table>)", re.DOTALL | re.MULTILINE)
_FIGURE = re.compile(r"[-−+]?\d[-−+\d.,Ee %]*")
_PLAIN_ANCHOR = re.compile(r"[a-z0-9-]+")
_LONGEST_FIGURE = 24  # characters
_WIDE_COLUMNS = 6  # from here on, a Markdown table gives up its markup to be fitted

Entry = tuple[int, str, str]  # of the contents: depth, title, target
_Parts = list[FittedResults | FittedTable]
_Fitted = dict[ResultTable, _Parts]


@dataclass(frozen=True)
class PrintedSection:
    title: str
    anchor: str  # the document's, which may be empty
    target: str  # of its entry in the contents
    blocks: tuple["Printed", ...]
    turned: bool = False  # its heading stands on a turned page
    joined: bool = False  # its heading stays on the page of what comes before it


@dataclass(frozen=True)
class Placed:
    """A block with what `paginate` decided about it."""

    block: "Printed"
    turned: bool
    joined: bool  # it stays on the page of what comes before it
    end: bool  # it is among the last before the page turns or the text ends, and is not divided
    long_end: bool  # the same, but too long for that: its last lines stay together


Printed = Block | PrintedSection | FittedTable | FittedResults | Placed


@dataclass
class Flow:
    fitter: Fitter
    name: str  # keeps its targets apart from those of another flow
    contents: list[Entry] = field(default_factory=list)
    gauges: list[Gauge] = field(default_factory=list)

    def arrange(self, blocks: Sequence[Block]) -> tuple[Printed, ...]:
        alike: dict[tuple[ResultColumn, ...], list[ResultTable]] = {}
        for block in walk(blocks):
            if isinstance(block, ResultTable):
                alike.setdefault(block.columns, []).append(block)
        fitted: _Fitted = {}
        for tables in alike.values():
            fitted.update(zip(tables, self._gauged(self.fitter.results(tables)), strict=True))
        return tuple(self._arrange(blocks, 0, fitted))

    def _arrange(self, blocks: Iterable[Block], depth: int, fitted: _Fitted) -> Iterator[Printed]:
        for block in _with_facts_joined(blocks):
            match block:
                case Section():
                    target = self._target(block.anchor)
                    self.contents.append((depth, block.title, target))
                    inner = self._arrange(block.blocks, depth + 1 if block.title else depth, fitted)
                    yield PrintedSection(block.title, block.anchor, target, tuple(inner))
                case ResultTable():
                    yield from fitted[block]
                case Table():
                    yield from self.fitter.table(block)
                case Prose():
                    for part in _without_wide_tables(block):
                        yield from self.fitter.table(part) if isinstance(part, Table) else [part]
                case _:
                    yield block

    def _target(self, anchor: str) -> str:
        """A section's own anchor, where that is plain and its alone, spares it a second one."""
        taken = any(anchor == target for _, _, target in self.contents)
        if _PLAIN_ANCHOR.fullmatch(anchor) and not taken:
            return anchor
        return f"{self.name}_heading_{len(self.contents)}"

    def _gauged(self, alike: list[_Parts]) -> list[_Parts]:
        """Tables that are set alike need only one gauge a column between them."""
        tables = [part for parts in alike for part in parts if isinstance(part, FittedResults)]
        if not tables:
            return alike
        gauged = self.fitter.gauged(tables, f"{self.name}_gauge_{len(self.gauges)}")
        self.gauges += [gauge for table in gauged for gauge in table.gauges.values()]
        return [[table] for table in gauged]


def _with_facts_joined(blocks: Iterable[Block]) -> list[Block]:
    """Two lists of facts with nothing between them would show an empty row."""
    joined: list[Block] = []
    for block in blocks:
        last = joined[-1] if joined else None
        if (
            isinstance(block, Facts)
            and isinstance(last, Facts)
            and not (block.caption or last.caption)
        ):
            joined[-1] = replace(last, rows=last.rows + block.rows)
        else:
            joined.append(block)
    return joined


def _without_wide_tables(prose: Prose) -> Iterator[Prose | Table]:
    pending = ""
    for index, part in enumerate(_PROSE_TABLE.split(prose.html)):
        rows = [_cells(row) for row in part.split("<tr>")[1:]] if index % 2 else []
        nested = any(
            pending.count(f"<{tag}") > pending.count(f"</{tag}>") for tag in ("li>", "blockquote")
        )
        if rows and len(rows[0]) >= _WIDE_COLUMNS and "<img" not in part and not nested:
            if pending.strip():
                yield replace(prose, html=Markup(pending))
            yield _aligned(rows)
            pending = ""
        else:
            pending += str(part)
    if pending.strip():
        yield replace(prose, html=Markup(pending))


def _cells(row: str) -> tuple[Cell, ...]:
    """`numeric` says that the author set the cell flush right."""
    return tuple(
        Cell(unescape(re.sub("<[^>]*>", "", content)), numeric="right" in attributes)
        for attributes, content in re.findall(r"<t[hd]( [^>]*)?>(.*?)</t[hd]>", row, re.DOTALL)
    )


def _aligned(rows: list[tuple[Cell, ...]]) -> Table:
    """A column goes flush right as one, if its author says so or it holds figures."""
    flush_right = [
        any(cell.numeric or _FIGURE.fullmatch(cell.text) for cell in column[1:])
        for column in zip(*rows, strict=True)
    ]
    head, *body = (
        tuple(
            # A figure is never broken, so a sentence must not pass for one.
            replace(cell, numeric=right and (row is rows[0] or len(cell.text) <= _LONGEST_FIGURE))
            for cell, right in zip(row, flush_right, strict=True)
        )
        for row in rows
    )
    return Table("", (head,), tuple(body))

"""A document's blocks as they go on paper: tables fitted, and sections listed for the contents."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from html import unescape

from markupsafe import Markup

from epdgen.document.structure import Block, Cell, Prose, ResultTable, Section, Table
from epdgen.render.pdf.tables import FittedResults, FittedTable, Fitter

_PROSE_TABLE = re.compile(r"^(<table>.*?</table>)", re.DOTALL | re.MULTILINE)
_WIDE_COLUMNS = 6  # from here on, a Markdown table gives up its markup to be fitted


@dataclass(frozen=True)
class PrintedSection:
    title: str
    anchor: str  # the document's, which may be empty
    target: str  # of its entry in the contents
    blocks: tuple["Printed", ...]
    turned: bool  # it opens with a turned table, which its heading must not be parted from


Printed = Block | PrintedSection | FittedTable | FittedResults


@dataclass
class Flow:
    fitter: Fitter
    name: str  # keeps its targets apart from those of another flow
    contents: list[tuple[int, str, str]] = field(default_factory=list)  # depth, title, target
    turns: bool = False

    def arrange(self, blocks: Iterable[Block], depth: int = 0) -> tuple[Printed, ...]:
        arranged = tuple(each for block in blocks for each in self._arrange(block, depth))
        self.turns |= any(map(_is_turned, arranged))
        return arranged

    def _arrange(self, block: Block, depth: int) -> Iterator[Printed]:
        match block:
            case Section():
                target = f"{self.name}_heading_{len(self.contents)}"
                self.contents.append((depth, block.title, target))
                blocks = self.arrange(block.blocks, depth + bool(block.title))
                turned = any(map(_is_turned, blocks[:1]))
                yield PrintedSection(block.title, block.anchor, target, blocks, turned)
            case ResultTable():
                yield from self.fitter.results(block)
            case Table():
                yield from self.fitter.table(block)
            case Prose():
                for part in _without_wide_tables(block):
                    yield from self.fitter.table(part) if isinstance(part, Table) else [part]
            case _:
                yield block


def _is_turned(block: Printed) -> bool:
    return isinstance(block, PrintedSection | FittedTable | FittedResults) and block.turned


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
            head = tuple(
                replace(cell, numeric=below.numeric)
                for cell, below in zip(rows[0], rows[-1], strict=True)
            )
            yield Table("", (head,), tuple(rows[1:]))
            pending = ""
        else:
            pending += str(part)
    if pending.strip():
        yield replace(prose, html=Markup(pending))


def _cells(row: str) -> tuple[Cell, ...]:
    contents = re.findall(r"<t[hd](?: [^>]*)?>(.*?)</t[hd]>", row, re.DOTALL)
    texts = [unescape(re.sub("<[^>]*>", "", content)) for content in contents]
    return tuple(Cell(text, numeric=bool(re.fullmatch(r"[-−+\d.,Ee %]+", text))) for text in texts)

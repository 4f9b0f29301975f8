"""What an entry of the layout printed."""

from collections.abc import Iterable, Iterator

from epdgen.calculate.calculation import Calculation
from epdgen.check.rule import Met
from epdgen.document import structure
from epdgen.document.composer import Composer
from epdgen.document.language import Language
from epdgen.document.structure import Block
from epdgen.findings import listed
from epdgen.model.paths import is_blank
from epdgen.pcr import pack as packs
from epdgen.pcr.register import Claim, is_free_text, printed_paths
from epdgen.review.evidence.outcome import Outcome, for_verifier, passed, short, worst
from epdgen.review.report import Gap, ReportComposer
from epdgen.source.nodes import Node

_SENTENCE = 6  # words; anything shorter is taken for a name or a label


class Layout:
    def __init__(self, calculation: Calculation, language: Language) -> None:
        self.calculation = calculation
        self.public = Composer(calculation, language)
        self.private = ReportComposer(calculation, language)
        self.sentences = set(_sentences(calculation.declaration.node))

    def judge(self, claim: Claim) -> Outcome:
        private, leaf = claim.route[0] == "report", _leaf(claim.entry)
        composer = self.private if private else self.public
        titles = [getattr(item, "title", "") for item in claim.above[1:]]
        title = next(filter(None, reversed(titles)), "")
        title = {"cover": "Cover", "header": "Page header"}.get(claim.route[0], title)
        where = f"{'This report' if private else 'The EPD'}, “{composer.fill(title)}”"
        blocks = list(_flat(composer.blocks([leaf])))
        if private and (gaps := list(_gaps(blocks, self.private.not_supplied))):
            return Outcome("failed", f"{where}: not supplied: {listed(gaps)}.")
        if not blocks:
            return for_verifier("examine", f"{where}: the source gives nothing to show.")
        pack, paths = self.calculation.pack, dict.fromkeys(printed_paths(leaf))
        if written := [path for path in paths if is_free_text(pack, path)]:
            return for_verifier("read", f"{where}: read what is given as {listed(written)}.")
        if blank := [path for path in paths if is_blank(composer.lookup(path))]:
            return for_verifier("examine", f"{where}: there is no {listed(blank)} to show.")
        limit = f"to be printed, by {pack.cite(claim.entry.clause) or pack.title}"
        return worst([self._printed(block, where, limit) for block in blocks])

    def _printed(self, block: Block, where: str, limit: str) -> Outcome:
        texts = [" ".join(text.split()) for text in _texts(block)]
        authors = any(sentence in text for text in texts for sentence in self.sentences)
        shown = _shown(block)
        if authors or shown is None:
            return for_verifier("read", f"{where}: it shows what the author wrote or chose.")
        return passed(Met(where, shown, limit))


def _leaf(entry: packs.Cited) -> packs.Leaf:
    if isinstance(entry, packs.FactRow):
        return packs.Leaf(facts=(entry,))
    if isinstance(entry, packs.HeaderItem):
        return packs.Leaf(statement=entry.text)
    if isinstance(entry, packs.CoverPlan):
        return packs.Leaf(statement=entry.title)
    assert isinstance(entry, packs.Leaf)
    return entry


def _shown(block: Block) -> str | None:
    """None for prose, a picture, and a table without a figure that epdgen worked out."""
    match block:
        case structure.Statement():
            return f"“{short(block.text)}”"
        case structure.Facts() if all(isinstance(row.value, str) for row in block.rows):
            return short("; ".join(f"{row.label}: {row.value}" for row in block.rows))
        case structure.Table() if any(_is_derived(cell) for row in block.body for cell in row):
            first = " | ".join(cell.text for cell in block.body[0])
            return f"a table whose row 1 of {len(block.body)} is “{short(first, 80)}”"
        case structure.ResultTable():
            codes = listed(row.indicator for row in block.rows)
            return f"{short(codes, 80)} in {listed(column.label for column in block.columns)}"
        case structure.Diagram():
            codes = listed(item.code for stage in block.stages for item in stage.modules)
            return f"a diagram of {codes}"
        case structure.Chart():
            return f"a chart of {block.row.indicator}"
    return None


def _is_derived(cell: structure.Cell) -> bool:
    return cell.numeric or cell.text == "X"  # the mark of a declared module


def _texts(block: Block) -> Iterator[str]:
    match block:
        case structure.Statement():
            yield block.text
        case structure.Facts():
            yield from (row.value for row in block.rows if isinstance(row.value, str))
        case structure.Table():
            yield from (cell.text for row in block.body for cell in row)


def _sentences(node: Node) -> Iterator[str]:
    if isinstance(node.value, str):
        if len(words := node.value.split()) >= _SENTENCE:
            yield " ".join(words)
    elif node.value:
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from _sentences(child)


def _flat(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, structure.Section):
            yield from _flat(block.blocks)
        else:
            yield block


def _gaps(blocks: Iterable[Block], mark: str) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, structure.Facts):
            yield from (row.label for row in block.rows if row.value == mark)
        elif isinstance(block, structure.Statement) and isinstance(block.text, Gap):
            yield block.text.path

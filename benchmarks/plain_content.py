"""Gives the plain pipeline what epdgen publishes, as Markdown. This work is not timed."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from functools import partial
from html import escape
from pathlib import Path

from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.catalogue.schema import schema_of
from epdgen.check.assessment import assess
from epdgen.document import structure
from epdgen.document.compose import compose
from epdgen.document.language import Language
from epdgen.files import write_atomically
from epdgen.render.figures import chart_svg, diagram_svg
from epdgen.render.pdf.contents import image_files
from epdgen.versions.recorded import recorded_file
from epdgen.workers import cores, run_all


def write_plain_content(root: Path, files: Sequence[str], folder: Path) -> None:
    schema = schema_of("declaration", CatalogueFolder(root))
    write_atomically(folder / "schema.json", json.dumps(schema))
    write_atomically(folder / "mkdocs.yml", "site_name: Plain\ntheme: {name: material}\n")
    processes = min(cores(), len(files) // 50)
    for file, (markdown, images) in run_all(partial(_writer, root), files, processes):
        write_atomically(folder / f"docs/{name_of(file)}.md", markdown)
        for image in images:
            write_atomically(folder / "docs" / image, (root / image).read_bytes())
        for path in (root / file, root / recorded_file(file)):
            write_atomically(folder / "sources" / path.name, path.read_bytes())


def _writer(root: Path) -> Callable[[str], tuple[str, set[str]]]:
    return partial(_markdown, CatalogueFolder(root))


def _markdown(catalogue: CatalogueFolder, file: str) -> tuple[str, set[str]]:
    calculation = assess(catalogue, file, date.today()).calculation
    assert calculation
    document = compose(calculation, date.today())
    cover = document.cover
    blocks = (*filter(None, (cover.image, *cover.logos)), *cover.blocks, *document.sections)
    parts = [f"# {document.listing.product}", *document.warnings]
    parts += (part for block in blocks for part in _parts(block, document.language, 2))
    return "\n\n".join(parts) + "\n", image_files(document)


def _parts(block: structure.Block | str, language: Language, level: int) -> Iterator[str]:
    match block:
        case str():
            yield escape(block)
        case structure.Section():
            yield f"{'#' * level} {block.title}" if block.title else ""
            for inner in block.blocks:
                yield from _parts(inner, language, level + 1)
        case structure.Prose():
            yield str(block.html)
        case structure.Statement():
            yield escape(block.text)
        case structure.Image():
            yield f"![{block.description}]({block.file})"
        case structure.Diagram() | structure.Chart():
            draw = chart_svg if isinstance(block, structure.Chart) else diagram_svg
            yield f"<figure>{draw(block, language)}<p>{block.caption}</p></figure>"
        case _:
            yield from (block.caption, _table(_rows(block, language)), *getattr(block, "notes", ()))


def _rows(block: structure.Block, language: Language) -> Iterator[Sequence[str]]:
    if isinstance(block, structure.Facts):
        yield "", ""
        yield from ((row.label, *_parts(row.value, language, 0)) for row in block.rows)
    elif isinstance(block, structure.ResultTable):
        yield "Indicator", "Unit", *(column.label for column in block.columns)
        yield from ((f"{row.indicator} {row.name}", row.unit, *row.texts) for row in block.rows)
    elif isinstance(block, structure.Table):
        for row in (*block.head, *block.body):
            yield [text for cell in row for text in (cell.text, *[""] * (cell.columns - 1))]


def _table(rows: Iterable[Sequence[str]]) -> str:
    lines = [[" ".join(text.replace("|", "\\|").split()) for text in row] for row in rows]
    width = max(map(len, lines), default=0)
    lines.insert(1, ["---"] * width)
    return "\n".join(f"| {' | '.join(line + [''] * (width - len(line)))} |" for line in lines)

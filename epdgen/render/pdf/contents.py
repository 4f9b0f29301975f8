"""What a PDF takes from its document besides text: the images it may read, and the results."""

import json
from collections.abc import Iterable, Iterator

from epdgen.document.structure import (
    Block,
    Document,
    Facts,
    Image,
    Prose,
    ResultTable,
    Section,
)


def image_files(document: Document) -> set[str]:
    shown = [document.cover.image, document.header_logo, *document.cover.logos]
    shown += [block for block in _everything(document) if isinstance(block, Image)]
    return {image.file for image in shown if image}


def results_json(document: Document) -> bytes:
    """The result tables unrounded, with the keys of `calc`; empty where there are none."""
    tables = [block for block in _everything(document) if isinstance(block, ResultTable)]
    if not tables:
        return b""
    # A certificate repeats its report's results.
    main = {tuple(each.items()): each for table in tables if table.main for each in _results(table)}
    listing = document.listing
    data = {
        "declaration": listing.name,
        "pcr": listing.pcr,
        "status": listing.status,
        "warnings": document.warnings,
        "per": listing.unit,
        "results": list(main.values()),
        "other_tables": [
            {"caption": table.caption, "results": list(_results(table))}
            for table in tables
            if not table.main
        ],
    }
    return json.dumps(data, ensure_ascii=False).encode()


def _results(table: ResultTable) -> Iterator[dict[str, str | float | None]]:
    for row in table.rows:
        for column, value in zip(table.columns, row.values, strict=True):
            yield {
                "indicator": row.indicator,
                "method": row.method,
                "unit": row.unit,
                "module": column.module,
                "scenario": column.scenario,
                "value": value,
            }


def _everything(document: Document) -> Iterator[Block]:
    return walk((*document.cover.blocks, *document.sections))


def walk(blocks: Iterable[Block]) -> Iterator[Block]:
    """The blocks, and all that stand within them."""
    for block in blocks:
        yield block
        if isinstance(block, Section):
            yield from walk(block.blocks)
        elif isinstance(block, Facts):
            yield from walk(row.value for row in block.rows if not isinstance(row.value, str))
        elif isinstance(block, Prose):
            yield from block.images

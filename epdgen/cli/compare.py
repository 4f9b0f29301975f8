import json
from collections.abc import Collection, Sequence
from dataclasses import asdict
from datetime import date
from pathlib import Path

import click

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import assess
from epdgen.cli import _options
from epdgen.document import printing
from epdgen.document.comparison import Compared, Scenario, compare
from epdgen.document.compose import compose
from epdgen.document.structure import NumberStyle
from epdgen.findings import InputError, UsageError, has_errors, suggest
from epdgen.source.numbers import BadValueError, parse_number

_POSITIVE = click.FloatRange(0, 1e12, min_open=True)


@click.command("compare")
@click.argument("paths", nargs=-1, required=True)
@click.option("--lifespan", multiple=True, metavar="NAME=HOURS", help="Of a main system.")
@click.option(
    "--count", multiple=True, metavar="NAME:MODULE=N", help="Of an element in that lifespan."
)
@click.option("--period", type=_POSITIVE, help="To compare over.  [default: the longest lifespan]")
@click.option("--uses", type=_POSITIVE, help="Of a single-use product in the period.")
@click.option("--format", "output", type=click.Choice(["table", "json"]), default="table")
@_options.as_of
def command(
    paths: tuple[str, ...],
    lifespan: tuple[str, ...],
    count: tuple[str, ...],
    period: float | None,
    uses: float | None,
    output: str,
    as_of: date,
) -> None:
    """Compare declarations, where their PCR gives a method for it."""
    catalogue = CatalogueFolder(Path.cwd())
    documents = []
    for file in catalogue.select(paths):
        assessment = assess(catalogue, file, as_of)
        if assessment.calculation is None or has_errors(assessment.findings):
            raise InputError(*catalogue.told_once({file: assessment.findings}))
        documents.append(compose(assessment.calculation, as_of))
    if len(documents) < 2:
        raise UsageError("Name at least two declarations.")
    elements = {
        f"{item.listing.name}:{element.modules[0]}": (item.listing.name, element.modules[0])
        for item in documents
        for element in item.comparability.elements[1:]
    }
    lifespans = _numbers(lifespan, [item.listing.name for item in documents])
    counts = {elements[key]: value for key, value in _numbers(count, elements).items()}
    rows = compare(documents, Scenario(period, uses, lifespans, counts))
    notes = [f"{item.listing.name}: {text}" for item in documents for text in item.warnings]
    notes.insert(0, documents[0].comparability.conditions)
    if output == "json":
        click.echo(json.dumps({"notes": notes, "results": list(map(asdict, rows))}, indent=2))
    else:
        click.echo("\n".join((*notes, "", *_table(rows))))


def _numbers(given: Sequence[str], known: Collection[str]) -> dict[str, float]:
    numbers = {}
    for key, _, text in (pair.partition("=") for pair in given):
        if key not in known:
            raise UsageError(f"`{key}` is not in this comparison. {suggest(key, known)}")
        try:
            numbers[key] = parse_number(text)
        except BadValueError as error:
            raise UsageError(f"{key}: {error}") from error
        if numbers[key] <= 0:
            raise UsageError(f"{key}: give a number above zero.")
    return numbers


def _table(rows: Sequence[Compared]) -> list[str]:
    modules = sorted(
        {code for row in rows for code in row.modules}, key=lambda c: (c[0], len(c), c)
    )
    grid = [["Indicator", "Unit", "Declaration", *modules, "Total"]]
    for row in rows:
        values = {**row.modules, "Total": row.total}
        cells = (
            printing.result(values[code], NumberStyle()) if code in values else "-"
            for code in grid[0][3:]
        )
        grid.append([row.indicator, row.unit, row.declaration, *cells])
    return printing.aligned(grid)

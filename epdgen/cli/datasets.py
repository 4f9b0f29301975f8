import json
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import click

from epdgen.calculate.allocation import products_of
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.formats import printable
from epdgen.cli import _options
from epdgen.datasets.characterisation import as_results, characterise
from epdgen.datasets.library import Library
from epdgen.document.printing import aligned
from epdgen.findings import InputError, UsageError, has_errors, suggest
from epdgen.model.dataset import Dataset
from epdgen.model.results import Indicator


@click.command("datasets")
@click.argument("words", nargs=-1)
@click.option("--format", "output", type=click.Choice(["table", "json"]), default="table")
def command(words: tuple[str, ...], output: str) -> None:
    """Search the datasets and shared unit processes by id, name in any language, place or database.

    One dataset's id shows its results, and the flows of an inventory that have no factor.
    """
    catalogue, text = CatalogueFolder(Path.cwd()), " ".join(words)
    library = catalogue.library
    _options.warn(sorted(set(library.findings)))
    for file in sorted(library.unread):
        click.echo(f"{printable(file)} is not read: datasets are YAML, CSV or TSV files.", err=True)
    exact = library.datasets.get(text) or library.datasets.get(text.lower())
    rows = [_row(item) for item in library.search(text)] + list(_processes(library, words))
    if not rows and not library.findings:
        names = [name for item in library.datasets.values() for name in (item.name, item.id)]
        hint = suggest(text, names) if names else "Put YAML or CSV files in datasets/."
        raise UsageError(f"There is no dataset{f' like `{text}`' if text else ''}. {hint}".strip())
    if exact:
        rows = [
            _row(exact) | _details(catalogue, exact),
            *(row for row in rows if (row["id"], row["file"]) != (exact.id, exact.at.file)),
        ]
    if output == "json":
        click.echo(json.dumps({"datasets": rows, "unread": library.unread}, indent=2))
    elif rows:
        click.echo("\n".join((*_listing(rows), *(_particulars(rows[0]) if exact else ()))))
    if has_errors(library.findings):
        raise SystemExit(1)


def _by_method(indicators: Iterable[Indicator]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for indicator in dict.fromkeys(indicators):
        found.setdefault(indicator.method, []).append(indicator.code)
    return found


def _row(dataset: Dataset) -> dict[str, Any]:
    return {
        "id": dataset.id,
        "name": dataset.name,
        "other_names": list(dataset.other_names),
        "kind": "flows" if dataset.flows else "results",
        "per": str(dataset.per) if dataset.per else None,
        "year": dataset.year,
        "place": dataset.place or None,
        "modules": [module for module in dataset.results if module],
        "indicators": _by_method(key for values in dataset.results.values() for key in values),
        "illustrative": dataset.illustrative,
        "file": dataset.at.file,
        "line": dataset.at.line,
    }


def _processes(library: Library, words: tuple[str, ...]) -> Iterator[dict[str, Any]]:
    for name, process in library.unit_processes.items():
        try:
            products = products_of(name, process)
        except InputError as error:
            _options.warn(error.findings)
            continue
        for item in products:
            if all(word.casefold() in f"{item.id} {process.name}".casefold() for word in words):
                like = Dataset(
                    id=item.id,
                    name=process.name or name,
                    at=process.at(),
                    per=item.output.amount,
                    results={},
                    year=process.data.year,
                    place=process.plant,
                )
                yield _row(like) | {"kind": "unit process"}


def _details(catalogue: CatalogueFolder, dataset: Dataset) -> dict[str, Any]:
    results = {module: dict(values) for module, values in dataset.results.items()}
    unmatched = []
    if dataset.flows:
        exchanges, factors = dataset.flows(), catalogue.library.factors
        methods = list(
            dict.fromkeys(
                item.method for item in catalogue.pack_loader.indicators.values() if item.impact
            )
        )
        methods = [method for method in methods if factors.complete(method)] or methods
        found = {method: characterise(factors, exchanges, method) for method in methods}
        _options.warn([item for method in methods for item in factors.unused(method)])
        results = {
            "": as_results(dataset, found.values(), list(catalogue.pack_loader.indicators.values()))
        }
        unmatched = [
            {
                "method": method,
                "flow": str(item.flow),
                "amount": item.amount,
                "unit": item.flow.unit,
                "reason": reason,
            }
            for method, each in found.items()
            for item, reason in each.unmatched
        ]
    return {
        "results": [
            {
                "indicator": key.code,
                "method": key.method,
                "unit": key.unit,
                "module": module or None,
                "value": values[key],
            }
            for module, values in results.items()
            for key in catalogue.pack_loader.indicators.values()
            if key in values
        ],
        "unmatched": unmatched,
        "corrections": [item.reason for item in dataset.corrections],
    }


def _listing(rows: list[dict[str, Any]]) -> list[str]:
    table = [["Id", "Per", "Year", "Place", "Indicators", "Name"]]
    releases = Counter(row["id"] for row in rows)
    for row in rows:
        held = [f"{method}: {len(codes)}" for method, codes in row["indicators"].items()]
        if row["kind"] != "results":
            held.insert(0, row["kind"])
        name = " ".join(row["name"].split())
        if row["modules"]:
            name += f" [{', '.join(row['modules'])}]"
        if row["illustrative"]:
            name += " (illustrative)"
        if releases[row["id"]] > 1:
            name += f" ({row['file']})"
        facts = (str(row[key] or "-") for key in ("id", "per", "year", "place"))
        table.append([*facts, ", ".join(held) or "none", name])
    return aligned(table)


def _particulars(row: dict[str, Any]) -> Iterator[str]:
    yield from (
        "",
        f"{row['id']}, per {row['per'] or 'an unknown amount'} ({row['file']}:{row['line']})",
    )
    yield from (f"Corrected: {reason}" for reason in row["corrections"])
    yield from aligned(
        [
            [
                item["module"] or "",
                item["indicator"],
                item["method"],
                f"{item['value']: .3E}",
                item["unit"],
            ]
            for item in row["results"]
        ]
    )
    for method in dict.fromkeys(item["method"] for item in row["unmatched"]):
        yield from ("", f"Flows without a factor in {method}")
        yield from aligned(
            [
                ["", f"{item['amount']: .3E}", item["unit"], item["flow"], item["reason"]]
                for item in row["unmatched"]
                if item["method"] == method
            ]
        )

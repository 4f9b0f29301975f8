"""Writes a catalogue of N distinct, valid, full-size declarations.

    python benchmarks/make_catalogue.py N DIR

They are the examples of declarations/ that are no family, in turn, each with a name, a registration
number, amounts and recorded results of its own. The same N gives the same files.
"""

import random
import re
import sys
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

import click

from epdgen.catalogue.folder import RECORDED_SUFFIX, CatalogueFolder, name_of
from epdgen.catalogue.language import TRANSLATION_SUFFIX
from epdgen.check.assessment import assess
from epdgen.files import write_atomically
from epdgen.findings import has_errors
from epdgen.source.nodes import Node, parse_yaml
from epdgen.starter.layout import starter_files
from epdgen.versions.recorded import record, recorded_file
from epdgen.workers import cores, run_all

# Masses stay as they are, since they must add up to the product's.
_VARIED = re.compile(r"(\b(?:distance|amount): )([0-9]+(?:\.[0-9]+)?)(?= (?:km|kWh|MWh|MJ|GJ)\b)")
# One language each, as in the plain pipeline.
_LANGUAGES = re.compile(r"^translations:.*\n( .*\n)*", re.MULTILINE)
_SITE_URL = b"site_url: https://epd.example.com/\n"


def make_catalogue(count: int, root: Path) -> None:
    texts = lay_out(root)
    examples = list(texts)
    # An average or a supplier's customer names other examples, which then come first in a round.
    names = "|".join(re.escape(name_of(file)) for file in examples)
    reference = re.compile(rf"(\bdeclaration: |\bepd:|[\[,-] ?)({names})(?=[\s,\]}}])")
    examples.sort(key=lambda file: bool(reference.search(texts[file])))
    for number in range(count):
        round_, index = divmod(number, len(examples))
        suffix, example = f"-{round_ + 1:05}", examples[index]
        text = reference.sub(rf"\1\2{suffix}", texts[example])
        file = example.removesuffix(".yaml") + f"{suffix}.yaml"
        write_atomically(root / file, _variant(text, number + 1))
    record_results(root)


def lay_out(root: Path, *, family: bool = False) -> dict[str, str]:
    """Writes all of the example catalogue but its sources, and gives the text of those."""
    for name, content in starter_files(examples=True, family=family).items():
        if not name.endswith((RECORDED_SUFFIX, TRANSLATION_SUFFIX)):
            write_atomically(root / name, _SITE_URL + content if name == "mkdocs.yml" else content)
    texts = {file: (root / file).read_text("utf-8") for file in CatalogueFolder(root).written_files}
    for file in texts:
        (root / file).unlink()
    return {file: _LANGUAGES.sub("", text) for file, text in texts.items()}


def record_results(root: Path) -> None:
    files = CatalogueFolder(root).files
    processes = min(cores(), len(files) // 50)
    for file, results in run_all(partial(_recorder, root), files, processes):
        write_atomically(root / recorded_file(file), results)


def _variant(text: str, number: int) -> str:
    tree, lines = parse_yaml(text, "example"), text.split("\n")

    def append(node: Node, suffix: str) -> None:
        line, start = lines[node.place.line - 1], node.place.column - 1
        if node.text:
            end = line.index(node.text, start) + len(node.text)
            lines[node.place.line - 1] = line[:end] + suffix + line[end:]

    append(tree.get("product").get("name"), f" type {number}")
    append(tree.get("registration").get("number"), f"-{number}")
    chance = random.Random(number)

    def vary(found: re.Match[str]) -> str:
        amount = float(found[2]) * chance.uniform(0.9, 1.1)
        return f"{found[1]}{float(f'{amount:.4g}'):.12g}"

    return "\n".join(
        line if re.match(r"(declared|functional)_unit", line) else _VARIED.sub(vary, line)
        for line in lines
    )


def _recorder(root: Path) -> Callable[[str], str]:
    return partial(_results, CatalogueFolder(root))


def _results(catalogue: CatalogueFolder, file: str) -> str:
    assessment = assess(catalogue, file, date.today(), live=True)
    faults = [item for item in assessment.findings if item.rule != "recorded-results"]
    assert assessment.calculation and not has_errors(faults), faults
    return record(assessment.calculation)


@click.command(help=__doc__)
@click.argument("count", metavar="N", type=click.IntRange(1))
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
def main(count: int, folder: Path) -> None:
    if folder.exists() and any(folder.iterdir()):
        sys.exit(f"{folder} is not empty.")
    make_catalogue(count, folder.resolve())


if __name__ == "__main__":
    main()

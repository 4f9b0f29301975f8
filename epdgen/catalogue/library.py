"""The background datasets in a catalogue's `datasets/`."""

from collections.abc import Iterator
from dataclasses import fields, replace
from functools import cache
from pathlib import Path, PurePosixPath

from epdgen.catalogue.dataset_tables import datasets_of_export, tree_of_table
from epdgen.findings import Finding, InputError, Place, suggest
from epdgen.model.dataset import Conversions, Correction, Dataset, DatasetFile
from epdgen.model.results import Indicator, IndicatorNames, total
from epdgen.pcr.shelf import Shelf
from epdgen.source.nodes import Node, read_yaml, repeated
from epdgen.source.numbers import BadValueError, parse_number
from epdgen.source.oekobaudat import parse_export
from epdgen.source.records import Reader
from epdgen.source.text import decode, files_under, locate, read_bytes
from epdgen.source.units import indicator_factor, split_quantity

_READER = Reader(DatasetFile)


class Library:
    def __init__(self, root: Path, shelf: Shelf) -> None:
        self.findings: list[Finding] = []
        self.datasets: dict[str, Dataset] = {}
        self._root, self._shelf = root, shelf
        self._corrections: list[Correction] = []
        self._names = cache(self._names_for)
        for file in files_under(root, "datasets", (".yaml", ".yml", ".csv", ".tsv")):
            try:
                for dataset in self._read(file):
                    self._add(dataset)
            except InputError as error:
                self.findings += error.findings
        for correction in self._corrections:
            self._correct(correction)

    def _read(self, file: str) -> Iterator[Dataset]:
        if PurePosixPath(file).suffix.lower() in (".yaml", ".yml"):
            tree = read_yaml(self._root, file, self.findings)
        else:
            guesses: list[Finding] = []
            text = decode(read_bytes(locate(self._root, file), file), file, guesses)
            # Windows-1252 is no guess here: it is how ÖKOBAUDAT exports.
            if (export := parse_export(text, file, self.findings)) is not None:
                yield from datasets_of_export(export, self._shelf.indicators)
                return
            self.findings += guesses
            tree = tree_of_table(text, file, self.findings)
        content, _ = _READER.read(tree, self._root, self.findings)
        if content is None:
            return
        self._corrections += content.corrections
        for name, entry in content.datasets.items():
            illustrative = (
                content.illustrative if entry.illustrative is None else entry.illustrative
            )
            yield Dataset(
                id=name,
                name=entry.name or name,
                at=entry.at(),
                per=entry.per,
                results={"": self._results(entry.results, entry.method or content.method)},
                conversions=entry,
                database=entry.database or content.database,
                factors=entry.factors or content.factors,
                year=entry.year or content.year,
                place=entry.place or content.place,
                illustrative=bool(illustrative),
            )

    def _add(self, dataset: Dataset) -> None:
        if dataset.id in self.datasets:
            self.findings.append(repeated(dataset.id, dataset.at, self.datasets[dataset.id].at))
        else:
            self.datasets[dataset.id] = dataset

    def _names_for(self, method: str) -> IndicatorNames:
        known = self._shelf.indicators.values()
        preferred = [item for item in known if item.method.lower() == method.lower()]
        return IndicatorNames(preferred, known)

    def _results(self, node: Node, method: str) -> dict[Indicator, float]:
        results: dict[Indicator, float] = {}
        places: dict[Indicator, Place] = {}
        if not node.entries:
            message = "`results` must be indicators with values, like `GWP-total: 2.1`."
            self.findings.append(Finding(node.place, "schema", message))
        for name, cell in node.entries.items():
            try:
                indicator = self._names(method).find(name)
                if places.setdefault(indicator, cell.place) != cell.place:
                    self.findings.append(repeated(name, cell.place, places[indicator]))
                elif cell.value is not None and cell.text.upper() != "ND":
                    results[indicator] = _value(cell.text, indicator)
            except BadValueError as error:
                self.findings.append(Finding(cell.place, error.rule, error.message, error.remedy))
        for indicator in self._shelf.indicators.values():
            if indicator.parts and indicator not in places:
                value = total(results.get(indicator.part(code)) for code in indicator.parts)
                if value is not None:
                    results[indicator] = value
        return results

    def _correct(self, correction: Correction) -> None:
        dataset = self.datasets.get(correction.dataset)
        if dataset is None:
            message = f"There is no dataset `{correction.dataset}` to correct."
            remedy = suggest(correction.dataset, self.datasets)
            self.findings.append(
                Finding(correction.at("dataset"), "unknown-dataset", message, remedy)
            )
            return
        results = dataset.results
        if correction.results and len(results) > 1:
            message = "The dataset has several modules, so its results cannot be corrected here."
            remedy = "Write the module that you need as a dataset of your own."
            self.findings.append(Finding(correction.at("results"), "correction", message, remedy))
        elif correction.results:
            ((module, values),) = results.items()
            method = next((item.method for item in values if item.impact), "")
            results = {module: {**values, **self._results(correction.results, method)}}
        conversions = {
            item.name: getattr(correction, item.name) or getattr(dataset.conversions, item.name)
            for item in fields(Conversions)
        }
        self.datasets[dataset.id] = replace(
            dataset,
            per=correction.per or dataset.per,
            factors=correction.factors or dataset.factors,
            results=results,
            conversions=Conversions(**conversions),
            corrections=(*dataset.corrections, correction),
        )


def _value(text: str, indicator: Indicator) -> float:
    number, unit = split_quantity(text)
    if not unit:
        return parse_number(text)
    factor = indicator_factor(unit, indicator.unit)
    if factor is None:
        message = f"{indicator.code} is given in {unit}, but its unit is {indicator.unit}."
        raise BadValueError(message, rule="unit")
    return parse_number(number) * factor

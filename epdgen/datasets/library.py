"""The background datasets in a catalogue's `datasets/`."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields, replace
from functools import cache, cached_property
from pathlib import Path, PurePosixPath

from epdgen.datasets.dataset_tables import datasets_of_export, tree_of_table
from epdgen.datasets.factor_tables import HEADINGS
from epdgen.datasets.factors import Factors, factor_files_of_packs
from epdgen.datasets.flow_tables import (
    EXCHANGES,
    FLOWS,
    PROCESSES,
    FlowTables,
    has_header,
    table_text,
)
from epdgen.datasets.releases import Releases
from epdgen.findings import Finding, InputError, Place, listed, suggest
from epdgen.model.dataset import Conversions, Correction, Dataset, DatasetEntry, DatasetFile
from epdgen.model.flows import FlowAmount
from epdgen.model.inventory import UnitProcess
from epdgen.model.results import Indicator, IndicatorNames, total
from epdgen.pcr.loader import PackLoader
from epdgen.source.nodes import Node, read_yaml, repeated
from epdgen.source.numbers import BadValueError, parse_number
from epdgen.source.oekobaudat import parse_export
from epdgen.source.reads import WatchedMapping, listening, note
from epdgen.source.records import Reader
from epdgen.source.text import files_under
from epdgen.source.units import indicator_factor, split_quantity

_READER = Reader(DatasetFile)
_SUFFIXES = (".yaml", ".yml", ".csv", ".tsv", ".csv.gz", ".tsv.gz")
_NOTES = (".md", ".pdf", "readme", "license", "licence", "notice")


class Library:
    """Whatever it hands out is noted for the cache, and `state_of` tells whether that changed."""

    def __init__(self, root: Path, pack_loader: PackLoader) -> None:
        root = Path(root)  # it is watched entry by entry, and not file by file
        self._findings: list[Finding] = []
        self.releases = Releases()
        self._unread: list[str] = []
        self._processes: dict[str, UnitProcess] = {}
        self.unit_processes = WatchedMapping("process", self._processes)
        self._factor_tables: list[str] = []
        self._root, self._pack_loader = root, pack_loader
        self._corrections: list[Correction] = []
        self._pins: list[Node] = []
        self._inventories: dict[str, FlowTables] = {}
        self._names = cache(self._names_for)
        for file in files_under(root, "datasets", ("",)):
            if file.lower().endswith(_SUFFIXES) or (root / file).is_dir():
                self._take(self._read(file))
            elif not file.lower().endswith(_NOTES):
                self._unread.append(file)
        for inventory in self._inventories.values():
            self._take(inventory.datasets(self._findings))
        for name, process in self._processes.items():
            for dataset in self.releases.unwatched.get(name, ())[:1]:
                self._findings.append(repeated(name, process.at(), dataset.at))
        for correction in self._corrections:
            self._correct(correction)
        self.releases.catalogue_pins = [pin.text.strip() for pin in self._pins]
        with listening(None):
            self._findings += self.pin_findings(self._pins)

    @property
    def findings(self) -> list[Finding]:
        note("library findings")
        return self._findings

    @property
    def unread(self) -> list[str]:
        """Files of a kind that holds no datasets."""
        note("library")
        return self._unread

    def pin_findings(self, pins: Sequence[Node]) -> Iterator[Finding]:
        files = [pin.text.strip() for pin in pins]
        for at, (pin, file) in enumerate(zip(pins, files, strict=True)):
            if fault := self.releases.fault(file, files[:at]):
                yield Finding(pin.place, fault.rule, fault.message, fault.remedy)

    @cached_property
    def datasets(self) -> WatchedMapping[Dataset]:
        """By id. Of several releases, the one that the catalogue pins, or else the first."""
        pinned = self.releases.catalogue_pins
        chosen = {
            name: next((item for item in entries if item.at.file in pinned), entries[0])
            for name, entries in self.releases.unwatched.items()
        }
        return WatchedMapping("dataset", chosen)

    def processes_at(self, places: Iterable[Place]) -> dict[str, UnitProcess]:
        """Those of a calculation's unit processes that are shared, by id."""
        names = {self._process_ids[place] for place in places if place in self._process_ids}
        return {name: self.unit_processes[name] for name in sorted(names)}

    @cached_property
    def _process_ids(self) -> dict[Place, str]:
        return {process.at(): name for name, process in self._processes.items()}

    @property
    def factors(self) -> Factors:
        note("factors")
        return self._factors

    @cached_property
    def _factors(self) -> Factors:
        return Factors(self._root, self._pack_loader, self._factor_tables)

    @property
    def factor_files(self) -> list[str]:
        note("factors")
        return [*self._factor_tables, *factor_files_of_packs(self._root)]

    def state_of(self, kind: str, name: str) -> object:
        match kind:
            case "dataset":
                return [
                    (replace(item, flows=None), _flows(item), self.releases.state_of(item.at.file))
                    for item in self.releases.unwatched.get(name, ())
                ]
            case "dataset ids":
                return self.datasets.starting_with(name)
            case "process":
                return self._processes.get(name)
            case "process ids":
                return self.unit_processes.starting_with(name)
            case "release":
                return self.releases.state_of(name)
            case "library findings":
                return self._findings
        raise LookupError(f"Nothing answers a question about `{kind}`.")

    def search(self, text: str) -> list[Dataset]:
        """Those whose id, names, place or database hold every word; the shortest name first."""
        note("library")
        words = re.findall(r"[^\W_]+", text.casefold())
        # A short word, such as a country's code, would be part of too many others.
        wanted = [re.compile(rf"\b{word}\b" if len(word) < 3 else word) for word in words]
        found = [
            item
            for entries in self.releases.unwatched.values()
            for item in entries
            if all(word.search(_about(item)) for word in wanted)
        ]
        return sorted(found, key=lambda item: (len(item.name), item.name)) if words else found

    def _take(self, datasets: Iterator[Dataset]) -> None:
        try:
            for dataset in datasets:
                self._add(dataset)
        except InputError as error:
            self._findings += error.findings

    def _read(self, file: str) -> Iterator[Dataset]:
        if PurePosixPath(file).suffix.lower() in (".yaml", ".yml"):
            tree = read_yaml(self._root, file, self._findings)
        elif self._is_for_later(file):
            return
        else:
            guesses: list[Finding] = []
            text = table_text(self._root, file, guesses)
            # Windows-1252 is no guess here: it is how ÖKOBAUDAT exports.
            if (export := parse_export(text, file, self._findings)) is not None:
                yield from datasets_of_export(export, self._pack_loader.indicators)
                return
            self._findings += guesses
            tree = tree_of_table(text, file, self._findings)
        content, _ = _READER.read(tree, self._root, self._findings)
        if content is None:
            return
        self._corrections += content.corrections
        self._pins += (item for item in content.node.get("pinned").items if item.text)
        for name, process in content.unit_processes.items():
            if (first := self._processes.setdefault(name, process)) is not process:
                self._findings.append(repeated(name, process.at(), first.at()))
        for name, entry in content.datasets.items():
            yield self._dataset(name, entry, content)

    def _is_for_later(self, file: str) -> bool:
        """Tables of factors and of flows are large, and are read only when a line needs them."""
        head, folder = table_text(self._root, file, [], head=True), file.rpartition("/")[0]
        if has_header(head, HEADINGS):
            self._factor_tables.append(file)
            return True
        for kind, headings in (
            ("processes", PROCESSES),
            ("flows", FLOWS),
            ("exchanges", EXCHANGES),
        ):
            if has_header(head, headings):
                getattr(
                    self._inventories.setdefault(folder, FlowTables(self._root, folder)), kind
                ).append(file)
                return True
        return False

    def _dataset(self, name: str, entry: DatasetEntry, file: DatasetFile) -> Dataset:
        method = entry.method or file.method
        tables = {"": entry.results} if entry.results else entry.modules
        if (entry.modules and (entry.results or entry.flows)) or not (tables or entry.flows):
            message = f"`{name}` needs `results`, `flows` or both; or else `modules`."
            self._findings.append(Finding(entry.at(), "required", message))
        results = {_module(key): self._results(node, method) for key, node in tables.items()}
        exchanges = list(map(FlowAmount.of, entry.flows))
        return Dataset(
            id=name,
            name=entry.name or name,
            at=entry.at(),
            per=entry.per,
            results={"": results.get("", {})} if exchanges or not results else results,
            flows=exchanges.copy if exchanges else None,
            conversions=entry,
            purpose=entry.purpose,
            database=entry.database or file.database,
            factors=entry.factors or file.factors,
            year=entry.year or file.year,
            place=entry.place or file.place,
            type=entry.type or file.type or "generic",
            owner=entry.owner or file.owner,
            valid_until=entry.valid_until or file.valid_until,
            reference=entry.reference,
            version=entry.version,
            electricity=entry.electricity,
            illustrative=bool(
                file.illustrative if entry.illustrative is None else entry.illustrative
            ),
        )

    def _add(self, dataset: Dataset) -> None:
        if first := self.releases.add(dataset):
            self._findings.append(repeated(dataset.id, dataset.at, first.at))

    def _names_for(self, method: str) -> IndicatorNames:
        known = self._pack_loader.indicators.values()
        preferred = [item for item in known if item.method.lower() == method.lower()]
        return IndicatorNames(preferred, known)

    def _results(self, node: Node, method: str) -> dict[Indicator, float]:
        results: dict[Indicator, float] = {}
        places: dict[Indicator, Place] = {}
        if not node.entries:
            message = "`results` must be indicators with values, like `GWP-total: 2.1`."
            self._findings.append(Finding(node.place, "schema", message))
        for name, cell in node.entries.items():
            try:
                indicator = self._names(method).find(name)
                if places.setdefault(indicator, cell.place) != cell.place:
                    self._findings.append(repeated(name, cell.place, places[indicator]))
                elif cell.value is not None and cell.text.upper() != "ND":
                    results[indicator] = _value(cell.text, indicator)
            except BadValueError as error:
                self._findings.append(Finding(cell.place, error.rule, error.message, error.remedy))
        for indicator in self._pack_loader.indicators.values():
            if indicator.parts and indicator not in places:
                value = total(results.get(indicator.part(code)) for code in indicator.parts)
                if value is not None:
                    results[indicator] = value
        return results

    def _correct(self, correction: Correction) -> None:
        name, by_id = correction.dataset, self.releases.unwatched
        of_file = [item for each in by_id.values() for item in each if item.at.file == name]
        meant = [item for item in by_id.get(name, ()) if correction.file in ("", item.at.file)]
        if len(meant) == 1:
            self._correct_one(meant[0], correction)
        elif name in by_id:
            files = listed((item.at.file for item in by_id[name]), "or")
            message = f"Which release of `{name}` is corrected: {files}?"
            place = correction.at("file" if correction.file else "dataset")
            self._findings.append(Finding(place, "correction", message, "Name it as `file`."))
        elif not of_file:
            message = f"There is no dataset `{name}` to correct."
            remedy = suggest(name, by_id)
            self._findings.append(
                Finding(correction.at("dataset"), "unknown-dataset", message, remedy)
            )
        elif others := correction.node.entries.keys() - {"dataset", "reason", "factors", "year"}:
            message = f"`{min(others)}` cannot be corrected for a whole file."
            place = correction.at(min(others))
            self._findings.append(Finding(place, "correction", message, "Name one dataset."))
        else:
            for dataset in of_file:
                self._correct_one(dataset, correction)

    def _correct_one(self, dataset: Dataset, correction: Correction) -> None:
        results, module = dataset.results, _module(correction.module)
        module = module or (next(iter(results)) if len(results) == 1 else "")
        if correction.results and module not in results:
            message = f"Which of the dataset's modules is corrected: {listed(results, 'or')}?"
            place = correction.at("module" if correction.module else "results")
            self._findings.append(Finding(place, "correction", message, "Name it as `module`."))
        elif correction.results:
            method = next((item.method for item in results[module] if item.impact), "")
            stated = self._results(correction.results, method)
            # A total that was its parts' sum follows them.
            kept = {**results[module], **stated}
            for indicator in (item for item in self._pack_loader.indicators.values() if item.parts):
                parts = [indicator.part(code) for code in indicator.parts]
                added = total(map(kept.get, parts))
                if (
                    indicator not in stated
                    and added is not None
                    and any(part in stated for part in parts)
                ):
                    kept[indicator] = added
            results = {**results, module: kept}
        conversions = {
            item.name: getattr(correction, item.name) or getattr(dataset.conversions, item.name)
            for item in fields(Conversions)
        }
        entries = self.releases.unwatched[dataset.id]
        entries[entries.index(dataset)] = replace(
            dataset,
            per=correction.per or dataset.per,
            purpose=correction.purpose or dataset.purpose,
            factors=correction.factors or dataset.factors,
            year=correction.year or dataset.year,
            results=results,
            conversions=Conversions(**conversions),
            corrections=(*dataset.corrections, correction),
        )


def _flows(dataset: Dataset) -> object:
    try:
        return dataset.flows and dataset.flows()
    except InputError as error:
        return error.findings


def _about(dataset: Dataset) -> str:
    names = (dataset.id, dataset.name, *dataset.other_names)
    return " ".join((*names, dataset.place, dataset.database)).casefold()


def _module(key: str) -> str:
    module, slash, scenario = key.partition("/")
    return module.strip().upper().replace("–", "-") + slash + scenario.strip()


def _value(text: str, indicator: Indicator) -> float:
    number, unit = split_quantity(text)
    if not unit:
        return parse_number(text)
    factor = indicator_factor(unit, indicator.unit)
    if factor is None:
        message = f"{indicator.code} is given in {unit}, but its unit is {indicator.unit}."
        raise BadValueError(message, rule="unit")
    return parse_number(number) * factor

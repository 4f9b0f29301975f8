"""Records from a file or a folder, in whichever format it turns out to be."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from epdgen.exchange import foreign
from epdgen.exchange.conversions import derived_mass
from epdgen.exchange.ilcd.elements import Neighbours, from_json
from epdgen.exchange.ilcd.reading import read_process
from epdgen.exchange.lcax.reading import data_sets, is_lcax, read_lcax
from epdgen.exchange.oekobaudat import record_of
from epdgen.exchange.openepd.reading import is_openepd, read_openepd
from epdgen.exchange.record import ExchangedEpd, quantity, years_in
from epdgen.findings import Finding, InputError, Place, has_errors, listed
from epdgen.model.declaration import ResultFile
from epdgen.pcr.loader import PackLoader
from epdgen.source.archives import MAX_MEMBERS, Archive, is_zip
from epdgen.source.markup import parse_json, parse_xml, xml_text
from epdgen.source.nodes import Node
from epdgen.source.oekobaudat import parse_export
from epdgen.source.tables import find_table
from epdgen.source.text import MAX_BYTES, read_bytes
from epdgen.source.workbooks import Spreadsheet
from epdgen.tables.recognition import Recogniser
from epdgen.tables.result_tables import TableReader

MAX_FILE = 512 * 2**20  # a zip may hold a whole database, with its PDFs
MAX_UNPACKED = 1024 * 2**20

_FORMATS = (
    "epdgen imports ILCD+EPD (XML, zip, JSON), openEPD, EC3's records, LCAx, EPDx and "
    "ÖKOBAUDAT's CSV export."
)
_NEIGHBOURS = ("flows", "flowproperties", "unitgroups", "contacts")


def read_records(file: str, pack_loader: PackLoader, findings: list[Finding]) -> list[ExchangedEpd]:
    """Every data set of a file, with no catalogue. What cannot be read goes into `findings`."""
    return list(Importer(pack_loader, findings, "en", "").records(file))


class Importer:
    """What is wrong with one file or data set goes into `findings`, and the others go on."""

    def __init__(
        self, pack_loader: PackLoader, findings: list[Finding], language: str, pcr: str
    ) -> None:
        self.pack_loader, self.findings, self.language, self.pcr = (
            pack_loader,
            findings,
            language,
            pcr,
        )

    def records(self, file: str) -> Iterator[ExchangedEpd]:
        for record in self._records(file):
            if record.mass and not quantity(record.mass, "kg"):
                record.left_out.append(f"the mass `{record.mass}`")
                record.mass = ""
            record.mass = record.mass or derived_mass(record)
            record.years = record.years or years_in(record.notice)
            yield record

    def _records(self, file: str) -> Iterator[ExchangedEpd]:
        path = Path(file)
        with self._going_on():
            if path.is_dir():
                names = [
                    Path(folder, name).as_posix()
                    for folder, _, names in os.walk(path)
                    for name in names
                ]
                yield from self._collection(file, sorted(names), _read_file, "")
                return
            content = _read_file(file, MAX_FILE if file.lower().endswith(".zip") else MAX_BYTES)
            archive = Archive(content, file, MAX_UNPACKED) if is_zip(content) else None
            if archive and "[Content_Types].xml" not in archive.names:
                yield from self._collection(file, archive.names, archive.read, f"{file}/")
            else:
                yield from self._document(content, file, self._beside(path))

    @contextmanager
    def _going_on(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.findings += error.findings

    def _beside(self, path: Path) -> Neighbours:
        """A process that was unpacked has its flow and contacts in the folders next to its own."""
        above = path.resolve().parent.parent
        found = (item for folder in _NEIGHBOURS for item in (above / folder).glob("*"))
        return Neighbours(map(Path.as_posix, found), _read_file, self.findings)

    def _collection(
        self, file: str, names: list[str], read: Callable[[str], bytes], prefix: str
    ) -> Iterator[ExchangedEpd]:
        foreign.refuse_model_files(names, file)
        neighbours = Neighbours(
            (prefix + name for name in names),
            lambda name: read(name.removeprefix(prefix)),
            self.findings,
        )
        visible = [name for name in names if not name.rpartition("/")[2].startswith(".")]
        documents = [name for name in visible if name.lower().endswith((".xml", ".json"))]
        processes = [name for name in documents if "/processes/" in f"/{name.lower()}"]
        if not documents:
            remedy = (
                "Unpack it first." if any(name.endswith(".zip") for name in names) else _FORMATS
            )
            message = "It holds no XML or JSON data set."
            raise InputError(Finding(Place(file), "import", message, remedy))
        for name in processes or documents:
            with self._going_on():
                yield from self._document(read(name), prefix + name, neighbours)

    def _document(
        self, content: bytes, file: str, neighbours: Neighbours
    ) -> Iterator[ExchangedEpd]:
        if content.startswith(b"%PDF"):
            message = "A PDF cannot be imported. Ask its operator for the data set."
            raise InputError(Finding(Place(file), "import", message, _FORMATS))
        if not content.strip():
            raise InputError(Finding(Place(file), "import", "The file is empty."))
        guesses: list[Finding] = []
        text = "" if is_zip(content) else xml_text(content, file, guesses)
        foreign.refuse_model_text(text, file)
        start, indicators = text.lstrip()[:3], self.pack_loader.indicators
        # Windows-1252 is no guess here: it is how ÖKOBAUDAT exports.
        is_markup = start[:1] in ("<", "{", "[") or start in ('"{\\', '"[{', '"\\"', '"{ ')
        export = None if is_markup else parse_export(text, file, self.findings)
        if export is not None:
            yield from (record_of(data_set, indicators) for data_set in export)
        elif not is_markup:
            yield self._table(content, file)
        elif start[0] == "<":
            self.findings += guesses
            root = parse_xml(text, file)
            if root.name != "processdataset":
                message = f"This XML is a `{root.name}`, not an ILCD process data set."
                raise InputError(Finding(Place(file), "import", message, _FORMATS))
            yield read_process(root, Place(file), neighbours, indicators, self.language)
        else:
            self.findings += guesses
            for document in _documents(parse_json(text, file), file):
                with self._going_on():
                    yield from self._json(document, Place(file), neighbours)

    def _json(self, document: Any, place: Place, neighbours: Neighbours) -> Iterator[ExchangedEpd]:
        foreign.refuse_model_json(document, place.file)
        indicators = self.pack_loader.indicators
        entries = document if isinstance(document, dict) else {}
        if {"processinformation", "exchanges", "lciaresults"} & set(map(str.lower, entries)):
            tree = from_json("processDataSet", entries)
            yield read_process(tree, place, neighbours, indicators, self.language)
        elif is_lcax(entries) and (found := data_sets(entries, place, self.findings)):
            standard = self.pack_loader.load(self.pcr, place).exchange.ilcd if self.pcr else ""
            for data_set in found:
                with self._going_on():
                    yield _with_values(read_lcax(data_set, place, indicators, standard or ""))
        elif is_openepd(entries):
            yield _with_values(read_openepd(entries, place, indicators))
        else:
            message = "This JSON is neither a whole ILCD+EPD data set nor an EPD in another format."
            remedy = (
                f"{_FORMATS} From soda4LCA, download one data set with "
                "`?format=json&view=extended`."
            )
            raise InputError(Finding(place, "import", message, remedy))

    def _table(self, content: bytes, file: str) -> ExchangedEpd:
        """A table of results. One that epdgen exported names its product and its PCR."""
        findings: list[Finding] = []
        book = Spreadsheet(content, file, findings)
        exported = find_table(book.sheets(), {"indicator", "per", "product", "pcr"}.issubset)
        about = (
            {key.lower(): cell for row in exported.rows[:1] for key, cell in row.cells.items()}
            if exported
            else {}
        )
        if not (pcr := self.pcr or about.get("pcr", "").lower()):
            remedy = (
                f"{_FORMATS} For a table of results, give --pcr, or name it in a source "
                f"like `results: {Path(file).name}`."
            )
            raise InputError(
                Finding(Place(file), "import", "The format is not a known one.", remedy)
            )
        recogniser = Recogniser(
            self.pack_loader.load(pcr, Place(file)), self.pack_loader.indicators.values(), ()
        )
        named = ResultFile(file=Path(file).name, node=Node(None, Place(file)))
        name = about.get("product") or Path(file).stem
        record = ExchangedEpd(
            Place(file),
            pcr=pcr,
            name=name[1:] if name.startswith(("'=", "'+", "'-", "'@")) else name,
            amount=about.get("per", ""),
            notice=about.get("notice", ""),
            origin="A table of results",
        )
        for cell in TableReader(named, recogniser, findings).cells(book):
            record.put(cell.indicator, cell.unit, cell.column, cell.text)
        if has_errors(findings):
            remedy = " For that, name the table in a source under `result_tables`."
            raise InputError(
                *(
                    replace(item, remedy=item.remedy + remedy) if "mapping" in item.remedy else item
                    for item in findings
                )
            )
        record.findings += findings
        return record


def _with_values(record: ExchangedEpd) -> ExchangedEpd:
    """An empty data sheet would pass every check."""
    if record.has_values:
        return record
    message = f"`{record.name}` has no results that epdgen can read."
    if record.left_out:
        message += f" It has no place for {listed(dict.fromkeys(record.left_out))}."
    remedies = (item.remedy for item in record.findings if item.remedy)
    raise InputError(Finding(record.place, "import", message, next(remedies, "")))


def _read_file(name: str, limit: int = MAX_BYTES) -> bytes:
    if not Path(name).is_file():
        raise InputError(Finding(Place(name), "file-unreadable", f"There is no file `{name}`."))
    return read_bytes(Path(name), name, limit)


def _documents(value: Any, file: str) -> Iterator[Any]:
    """Without the envelopes that APIs put around one or several."""
    if isinstance(value, list) and len(value) > MAX_MEMBERS:
        message = f"The file holds more than the limit of {MAX_MEMBERS} data sets."
        raise InputError(Finding(Place(file), "limit", message))
    if isinstance(value, list) and value:
        for item in value:
            wrapped = isinstance(item, str) and item.lstrip().startswith("{")
            yield from _documents(parse_json(item, file) if wrapped else item, file)
    elif isinstance(value, dict) and (
        key := next(filter(value.get, ("payload", "processDataSet")), None)
    ):
        yield from _documents(value[key], file)
    else:
        yield value

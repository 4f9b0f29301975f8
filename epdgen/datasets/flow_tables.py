"""Inventories of elementary flows: tables of processes, flows and exchanges in one folder."""

import gzip
import io
import re
import zlib
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, cached_property, partial
from pathlib import Path, PurePosixPath

from epdgen.datasets.factor_tables import decimal_mark, heading_keys, keyed_rows
from epdgen.findings import Finding, InputError, Place
from epdgen.model.dataset import Dataset
from epdgen.model.flows import ElementaryFlow, FlowAmount, compartment_of
from epdgen.source.numbers import BadValueError, parse_number
from epdgen.source.tables import SourceTable, parse_csv
from epdgen.source.text import MAX_BYTES, decode, locate, read_bytes
from epdgen.source.units import Quantity

PROCESSES = {"process_uuid", "name", "reference_amount", "reference_unit"}
FLOWS = {"flow_uuid", "name", "compartment", "unit"}
EXCHANGES = {"process_uuid", "flow_uuid", "direction", "amount"}
_HEAD = 2**14  # bytes that hold any header


def table_text(root: Path, file: str, findings: list[Finding], *, head: bool = False) -> str:
    """Of a table, which may be packed with gzip; with `head`, of its first lines only."""
    content = read_bytes(locate(root, file), file)
    if file.lower().endswith(".gz"):
        try:
            content = gzip.GzipFile(fileobj=io.BytesIO(content)).read(
                _HEAD if head else MAX_BYTES + 1
            )
        except (OSError, EOFError, zlib.error) as error:
            message = "The file is not a whole gzip archive."
            raise InputError(Finding(Place(file), "file-unreadable", message)) from error
        if len(content) > MAX_BYTES:
            message = f"Unpacked, the file is larger than the limit of {MAX_BYTES // 2**20} MiB."
            raise InputError(Finding(Place(file), "limit", message))
    if head and len(content) >= _HEAD:
        return (
            content[:_HEAD]
            .replace(b"\0", b"")
            .lstrip(b"\xef\xbb\xbf\xff\xfe")
            .decode("latin-1")
            .replace("\r", "\n")
        )
    return decode(content, file, findings)


def table_with(text: str, file: str, headings: set[str]) -> SourceTable | None:
    return parse_csv(text, file, lambda cells: headings <= set(heading_keys(cells).values()))


def has_header(head: str, headings: set[str]) -> bool:
    lines = (line for line in head.split("\n") if line.strip())
    return any(
        headings <= set(heading_keys(re.split(r'[,;\t|"]', line)).values())
        for line, _ in zip(lines, range(30), strict=False)
    )


class FlowTables:
    """The tables of one folder. Flows and exchanges are read when a process is first used."""

    def __init__(self, root: Path, folder: str) -> None:
        self._root, self._folder = root, folder
        self.processes: list[str] = []
        self.flows: list[str] = []
        self.exchanges: list[str] = []

    def datasets(self, findings: list[Finding]) -> Iterator[Dataset]:
        kinds = {"processes": self.processes, "flows": self.flows, "exchanges": self.exchanges}
        if missing := [name for name, files in kinds.items() if not files]:
            place = Place(next(files[0] for files in kinds.values() if files))
            message = f"An inventory needs a table of {missing[0]} in the same folder."
            raise InputError(Finding(place, "table", message))
        for file in self.processes:
            table = self._table(file, PROCESSES, findings)
            mark = decimal_mark(table, "reference_amount")
            for place, cells in keyed_rows(table, {"process_uuid", "name"}, findings):
                name, year = cells["process_uuid"].lower(), cells.get("year", "")
                try:
                    amount = parse_number(cells.get("reference_amount", ""), mark)
                    per = (
                        Quantity.of(amount, cells.get("reference_unit", "")) if amount > 0 else None
                    )
                except BadValueError:
                    per = None  # reported where it is used, with the way to correct it
                yield Dataset(
                    id=name,
                    name=cells["name"],
                    at=place,
                    per=per,
                    results={"": {}},
                    database=cells.get("database") or PurePosixPath(self._folder).name,
                    year=int(year[:4]) if re.fullmatch(r"[0-9]{4}([.,]0+)?", year) else None,
                    place=cells.get("location", ""),
                    flows=cache(partial(self._exchanges_of, name, place)),
                )

    def _table(
        self, file: str, headings: set[str], findings: list[Finding], text: str = ""
    ) -> SourceTable:
        table = table_with(text or table_text(self._root, file, findings), file, headings)
        if table is None:
            raise InputError(Finding(Place(file), "table", "The table's header cannot be read."))
        return table

    @cached_property
    def _flows(self) -> dict[str, ElementaryFlow]:
        return {
            cells["flow_uuid"].lower(): ElementaryFlow(
                cells.get("name", ""),
                compartment_of(cells.get("compartment", "no compartment")),
                cells.get("subcompartment") or cells.get("compartment", ""),
                cells.get("unit", ""),
                cells.get("cas", ""),
                cells["flow_uuid"],
            )
            for file in self.flows
            for _, cells in keyed_rows(self._table(file, FLOWS, []), {"flow_uuid"}, [])
        }

    @cached_property
    def _lines(self) -> dict[str, list[str]]:
        return {
            file: table_text(self._root, file, []).lower().split("\n") for file in self.exchanges
        }

    def _exchanges_of(self, process: str, place: Place) -> list[FlowAmount]:
        found: list[FlowAmount] = []
        faults: list[Finding] = []
        for file, lines in self._lines.items():
            # Parsing all rows takes seconds. Blank lines keep the numbers of the others.
            kept = [line if process in line else "" for line in lines]
            header = next(at for at, line in enumerate(lines) if has_header(line, EXCHANGES))
            kept[header] = lines[header]
            numbers = [at for at, line in enumerate(kept, 1) if line]
            table = self._table(file, EXCHANGES, [], "\n".join(filter(None, kept)))
            mark, in_file = decimal_mark(table, "amount"), list[Finding]()
            for row, cells in keyed_rows(table, EXCHANGES, in_file):
                try:
                    if cells["process_uuid"] == process and cells.get("is_reference") not in (
                        "1",
                        "true",
                        "yes",
                    ):
                        found.append(
                            self._exchange(
                                cells["flow_uuid"],
                                cells["direction"],
                                parse_number(cells["amount"], mark),
                            )
                        )
                except BadValueError as error:
                    in_file.append(Finding(row, error.rule, error.message, error.remedy))
            faults += [
                replace(item, place=Place(file, numbers[item.place.line - 1])) for item in in_file
            ]
        if faults or not found:
            raise InputError(*faults or [Finding(place, "table", "The process has no exchanges.")])
        return found

    def _exchange(self, flow_id: str, direction: str, amount: float) -> FlowAmount:
        if flow_id not in self._flows:
            raise BadValueError(f"The flow `{flow_id}` is in no table of flows.", rule="table")
        if direction not in ("input", "output"):
            raise BadValueError(f"`{direction}` is neither Input nor Output.", rule="table")
        flow = self._flows[flow_id]
        usual = "input" if flow.compartment == "resource" else "output"
        return FlowAmount(flow, amount if direction == usual or not flow.elementary else -amount)

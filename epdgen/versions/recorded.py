"""The results recorded beside a source, so that a change of a number is reviewed like code."""

import datetime
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.corrections import EDITION
from epdgen.calculate.products import results_by_product
from epdgen.calculate.typed import Cells, read_cells
from epdgen.catalogue.folder import RECORDED_SUFFIX
from epdgen.findings import Finding, InputError, has_errors
from epdgen.model.results import Results
from epdgen.source.nodes import MAX_BYTES, Node, read_yaml
from epdgen.source.records import Reader, Record
from epdgen.source.text import decode, locate, read_bytes
from epdgen.source.writing import flow_mapping, scalar
from epdgen.versions.figures import DIGITS, Figures


@dataclass(frozen=True, kw_only=True)
class Kept(Record):
    """The decision to go on publishing a version, though these results differ from it."""

    version: int
    date: datetime.date
    source: str  # the digest of the source's fingerprints


@dataclass(frozen=True, kw_only=True)
class Recorded(Record):
    pcr: str
    edition: int = 1  # of the calculation
    unit: str = ""
    published: int = 0  # the latest version, so that the loss of its record shows
    kept: Kept | None = None
    mass: float | None = None
    materials: Mapping[str, float] = field(default_factory=dict)
    results: Node
    products: Mapping[str, Node] = field(default_factory=dict)
    product_cells: dict[str, Cells] = field(default_factory=dict, metadata={"derived": True})
    cells: Cells = field(default_factory=dict, metadata={"derived": True})

    @property
    def figures(self) -> Figures:
        results = _as_results(self.cells)
        products = {name: _as_results(cells) for name, cells in self.product_cells.items()}
        return Figures(self.pcr, results, self.unit, self.mass, self.materials, products)


def _as_results(cells: Cells) -> Results:
    values = {key: cell.value for key, cell in cells.items() if cell.value is not None}
    indicators = tuple(dict.fromkeys(indicator for indicator, _ in cells))
    return Results(indicators, tuple(dict.fromkeys(column for _, column in cells)), values)


_READER = Reader(Recorded)
_FORM = f".{DIGITS}g"
_PUBLISHED = re.compile(r"""[\r\n](?:published:|kept: *{ *version:) *["']?([0-9]{1,4})\b""")


def recorded_file(source: str) -> str:
    return f"{PurePosixPath(source).with_suffix('')}{RECORDED_SUFFIX}"


def record(calculation: Calculation, kept: Kept | None = None, published: int = 0) -> str:
    lines = [
        "# Written by `epdgen calc --write`. Commit it, and do not edit it.",
        "format: 1",
        f"pcr: {scalar(calculation.pack.id)}",
        f"edition: {EDITION}",
    ]
    if calculation.unit.amount:
        lines.append(f"unit: {scalar(str(calculation.unit.amount))}")
    if published:
        lines.append(f"published: {published}")
    if kept:
        lines[0] = f"# Today's results. Those of version {kept.version} stay published instead."
        decision = {"version": str(kept.version), "date": str(kept.date), "source": kept.source}
        lines.append(f"kept: {flow_mapping(decision)}")
    watched = {trigger.watch for trigger in calculation.pack.triggers.values()}
    if watched - {"impacts", "results"} and (figures := Figures.of(calculation)).mass:
        masses = {name: _digits(mass) for name, mass in figures.materials.items()}
        lines += [f"mass: {_digits(figures.mass)}", f"materials: {flow_mapping(masses)}"]
    lines += ["results:", *_rows(calculation.results, "  ")]
    if products := results_by_product(calculation):
        lines.append("products:")
        for name, results in products.items():
            lines += [f"  {scalar(name)}:", *_rows(results, "    ")]
    return "\n".join(lines) + "\n"


def _rows(results: Results, indent: str) -> Iterator[str]:
    columns = [(column, scalar(str(column))) for column in results.columns]
    values = results.values
    for indicator in results.indicators:
        cells = "".join(
            [f", {key}: {_digits(values.get((indicator, column)))}" for column, key in columns]
        )
        yield f"{indent}{scalar(str(indicator))}: {{unit: {scalar(indicator.unit)}{cells}}}"


def is_recorded(calculation: Calculation) -> bool:
    """Whether the file is the very text that today's results give, which spares parsing it."""
    root, file = calculation.catalogue.root, recorded_file(calculation.file)
    if not (calculation.results.values and (root / file).exists()):
        return False
    content = read_bytes(locate(root, file), file, MAX_BYTES)
    return content.replace(b"\r\n", b"\n") == record(calculation).encode(errors="replace")


def noted_version(root: Path, file: str) -> int:
    """The version that these recorded results say is published; 0 if they name none.

    It is asked of every source, so it takes a glance at the text instead of parsing it.
    """
    if not (root / file).is_file():
        return 0
    found = _PUBLISHED.search(decode(read_bytes(locate(root, file), file, MAX_BYTES), file, []))
    return int(found[1]) if found else 0


def read_recorded(calculation: Calculation) -> Recorded | None:
    root, file = calculation.catalogue.root, recorded_file(calculation.file)
    if not (root / file).exists():
        return None
    findings: list[Finding] = []
    recorded, _ = _READER.read(read_yaml(root, file, findings), root, findings)
    if recorded:
        recorded.cells.update(read_cells(calculation, recorded.results, findings))
        for name, rows in recorded.products.items():
            recorded.product_cells[name] = read_cells(calculation, rows, findings)
    if has_errors(findings):
        raise InputError(*findings)
    return recorded


def _digits(value: float | None) -> str:
    return "ND" if value is None else format(value + 0.0, _FORM)

"""The results recorded beside a source, so that a change of a number is reviewed like code."""

from dataclasses import dataclass
from pathlib import PurePosixPath

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.typed import Cells, read_cells
from epdgen.catalogue.folder import RECORDED_SUFFIX
from epdgen.findings import Finding, InputError, has_errors
from epdgen.source.nodes import Node, read_yaml
from epdgen.source.records import Reader, Record
from epdgen.source.writing import flow_mapping, scalar

# Enough that the printed digits never depend on it, and few enough to be the same everywhere.
DIGITS = 9


@dataclass(frozen=True, kw_only=True)
class Recorded(Record):
    pcr: str
    results: Node


_READER = Reader(Recorded)


def recorded_file(source: str) -> str:
    return f"{PurePosixPath(source).with_suffix('')}{RECORDED_SUFFIX}"


def record(calculation: Calculation) -> str:
    results = calculation.results
    lines = [
        "# Written by `epdgen calc --write`. Commit it, and do not edit it.",
        "format: 1",
        f"pcr: {scalar(calculation.pack.id)}",
        "results:",
    ]
    for indicator in results.indicators:
        row = {"unit": indicator.unit}
        for column in results.columns:
            value = results.get(indicator, column)
            row[str(column)] = "ND" if value is None else f"{value + 0.0:.{DIGITS}g}"
        lines.append(f"  {scalar(str(indicator))}: {flow_mapping(row)}")
    return "\n".join(lines) + "\n"


def read_recorded(calculation: Calculation) -> Cells | None:
    root, file = calculation.catalogue.root, recorded_file(calculation.file)
    if not (root / file).exists():
        return None
    findings: list[Finding] = []
    recorded, _ = _READER.read(read_yaml(root, file, findings), root, findings)
    cells = read_cells(calculation, recorded.results, findings) if recorded else {}
    if has_errors(findings):
        raise InputError(*findings)
    return cells

"""A method's factors from a table: a row for each indicator and flow."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple
from unicodedata import normalize

from epdgen.findings import Finding, Place
from epdgen.model.flows import ElementaryFlow, compartment_of
from epdgen.source.numbers import BadValueError, parse_number
from epdgen.source.tables import SourceTable

HEADINGS = {"method", "indicator", "unit", "flow_name", "compartment", "flow_unit", "factor"}


@dataclass(frozen=True)
class FactorRow:
    method: str
    indicator: str
    unit: str
    flow: ElementaryFlow
    value: float
    place: Place


class KeyedRow(NamedTuple):
    place: Place
    cells: Mapping[str, str]  # by heading in lower case


def heading_keys(headings: Sequence[str] | set[str]) -> dict[str, str]:
    return {heading: "_".join(heading.lower().split()) for heading in headings}


def keyed_rows(
    table: SourceTable, required: set[str], findings: list[Finding]
) -> Iterator[KeyedRow]:
    """The rows that have every required cell."""
    keys = heading_keys(table.headings)
    for row in table.rows:
        cells = {keys[heading]: normalize("NFKC", cell) for heading, cell in row.cells.items()}
        if missing := sorted(required - cells.keys()):
            findings.append(Finding(row.place, "required", f"The row has no `{missing[0]}`."))
        else:
            yield KeyedRow(row.place, cells)


def decimal_mark(table: SourceTable, key: str) -> str | None:
    return table.decimal_mark(
        name for name, folded in heading_keys(table.headings).items() if folded == key
    )


def factor_rows(table: SourceTable, findings: list[Finding]) -> Iterator[FactorRow]:
    mark = decimal_mark(table, "factor")
    for place, cells in keyed_rows(table, HEADINGS, findings):
        flow = ElementaryFlow(
            cells["flow_name"],
            compartment_of(cells["compartment"]),
            cells.get("subcompartment", ""),
            cells["flow_unit"],
            cells.get("cas", ""),
            cells.get("flow_uuid", ""),
        )
        try:
            value = parse_number(cells["factor"], mark)
            method, indicator = (cells[key].rstrip(".") for key in ("method", "indicator"))
            yield FactorRow(method, indicator, cells["unit"], flow, value, place)
        except BadValueError as error:
            findings.append(Finding(place, error.rule, error.message, error.remedy))

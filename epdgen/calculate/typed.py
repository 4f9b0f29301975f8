"""Results as a source types them, or as `calc --write` records them: an indicator a line."""

import re
from collections.abc import Iterator

from epdgen.calculate.calculation import Calculation, TypedCell
from epdgen.findings import Finding, InputError, suggest
from epdgen.model.declaration import ResultFile
from epdgen.model.results import Column, Indicator
from epdgen.source.nodes import Node, repeated
from epdgen.source.numbers import BadValueError, is_not_declared, parse_number, rounding
from epdgen.source.units import indicator_factor
from epdgen.tables.recognition import Recogniser
from epdgen.tables.result_tables import TableReader

Cells = dict[tuple[Indicator, Column], TypedCell]

_EXAMPLE = "Write it like `GWP-total: {unit: kg CO2 eq, A1: 1.5, A2: 0.2}`."


def with_typed(calculation: Calculation) -> Calculation:
    """With its typed results, per declared unit."""
    findings: list[Finding] = []
    cells = read_typed(calculation, findings)
    if per := calculation.typed_per:
        cells = {
            key: TypedCell(
                cell.value and cell.value * per.times, cell.rounding * per.times, cell.place
            )
            for key, cell in cells.items()
        }
    return calculation.but(typed=cells).with_findings(findings)


def read_typed(calculation: Calculation, findings: list[Finding]) -> Cells:
    """What the source types under `results`, and what its tables hold."""
    rows, tables = calculation.declaration.results, calculation.declaration.result_tables
    if rows and re.search(r"\.\w{3,4}$", rows.text):
        tables = (ResultFile(file=rows.text, node=rows), *tables)
        rows = None
    cells = read_cells(calculation, rows, findings) if rows else {}
    for table in tables:
        try:
            _read_table(calculation, table, cells, findings)
        except InputError as error:
            findings += error.findings
    return cells


def typed_columns(calculation: Calculation) -> set[str]:
    """The modules and totals with typed results, for a formula that runs before those are read.
    Their faults are reported then."""
    return {column.module for _, column in read_typed(calculation, [])}


def _read_table(
    calculation: Calculation, table: ResultFile, cells: Cells, findings: list[Finding]
) -> None:
    catalogue, scenarios = calculation.catalogue, calculation.declaration.scenarios
    recogniser = Recogniser(calculation.pack, catalogue.pack_loader.indicators.values(), scenarios)
    reader = TableReader(table, recogniser, findings)
    for item in reader.cells(table.open(catalogue.root, findings)):
        key, node = (item.indicator, item.column), Node(item.text or None, item.place)
        factor = indicator_factor(item.unit, item.indicator.unit) or 1
        if (cell := _cell(calculation, *key, node, factor, findings)) is None:
            continue
        if cells.setdefault(key, cell).value != cell.value:
            findings.append(repeated(f"{key[0].code} in {key[1]}", cell.place, cells[key].place))
    if (
        declared := calculation.typed_per.amount
        if calculation.typed_per
        else calculation.unit.amount
    ):
        reader.check_amount(declared)


def read_cells(calculation: Calculation, rows: Node, findings: list[Finding]) -> Cells:
    cells: Cells = {}
    names = calculation.indicator_names
    seen: dict[Indicator, Node] = {}
    if not rows.entries:
        message = "`results` must be indicators with their values, or name a spreadsheet."
        findings.append(Finding(rows.place, "schema", message, _EXAMPLE))
    for name, row in rows.entries.items():
        try:
            indicator = names.find(name)
            if not row.entries:
                raise BadValueError(f"`{name}` has no results by module.", _EXAMPLE, "schema")
        except BadValueError as error:
            findings.append(Finding(row.place, error.rule, error.message, error.remedy))
            continue
        if seen.setdefault(indicator, row) is not row:
            findings.append(repeated(name, row.place, seen[indicator].place))
        else:
            cells.update(_row(calculation, indicator, row, findings))
    return cells


def _row(
    calculation: Calculation, indicator: Indicator, row: Node, findings: list[Finding]
) -> Iterator[tuple[tuple[Indicator, Column], TypedCell]]:
    pack, unit = calculation.pack, row.get("unit")
    factor = indicator_factor(unit.text, indicator.unit) if unit.text else None
    if factor is None:
        given = f"is given in {unit.text}" if unit.text else "has no `unit`"
        message = f"{indicator.code} {given}; its unit is {indicator.unit}."
        remedy = "Check that the values come from the right method, then give that unit."
        findings.append(Finding(unit.place, "unit", message, remedy))
        return
    codes = {code.lower(): code for code in (*pack.modules, *pack.totals)}
    seen: dict[Column, Node] = {}
    for key, cell in row.entries.items():
        if cell is unit:
            continue
        module, _, scenario = key.partition("/")
        code = codes.get(module.strip().lower().replace("–", "-"))
        if code is None:
            message = f"{pack.title} has no module `{module}` here."
            remedy = suggest("", codes.values())
            findings.append(Finding(cell.place, "unknown-module", message, remedy))
            continue
        column = Column(code, scenario.strip() or None)
        if seen.setdefault(column, cell) is not cell:
            findings.append(repeated(key, cell.place, seen[column].place))
        elif typed := _cell(calculation, indicator, column, cell, factor, findings):
            yield (indicator, column), typed


def _cell(
    calculation: Calculation,
    indicator: Indicator,
    column: Column,
    cell: Node,
    factor: float,
    findings: list[Finding],
) -> TypedCell | None:
    if is_not_declared(cell.text):
        return TypedCell(None, 0, cell.place)
    try:
        return TypedCell(parse_number(cell.text) * factor, rounding(cell.text) * factor, cell.place)
    except BadValueError as error:
        findings.append(_bad_cell(calculation, indicator, str(column), cell, error))
        return None


def _bad_cell(
    calculation: Calculation, indicator: Indicator, key: str, cell: Node, error: BadValueError
) -> Finding:
    if error.rule == "decimal-comma":
        return Finding(cell.place, error.rule, error.message, error.remedy)
    pack = calculation.pack
    given = f"`{cell.text}`" if cell.text else "blank" if cell.value is None else "not one value"
    remedy = (
        "A result is a number, 0 only where it was calculated to be zero, "
        "or ND for an optional indicator without data."
    )
    message = f"{indicator.code} in {key} is {given}."
    return Finding(
        cell.place, "result-value", message, remedy, clause=pack.cite(pack.numbers.clause)
    )

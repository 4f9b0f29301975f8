"""Results as a source types them, or as `calc --write` records them: an indicator a line."""

from collections.abc import Iterator

from epdgen.calculate.calculation import Calculation, TypedCell
from epdgen.findings import Finding, suggest
from epdgen.model.results import Column, Indicator
from epdgen.source.nodes import Node, repeated
from epdgen.source.numbers import BadValueError, parse_number, rounding
from epdgen.source.units import indicator_factor

Cells = dict[tuple[Indicator, Column], TypedCell]

_NOT_DECLARED = ("ND", "MND", "MNR", "INA")
_EXAMPLE = "Write it like `GWP-total: {unit: kg CO2 eq, A1: 1.5, A2: 0.2}`."


def read_cells(calculation: Calculation, rows: Node, findings: list[Finding]) -> Cells:
    cells: Cells = {}
    names = calculation.indicator_names
    seen: dict[Indicator, Node] = {}
    if not rows.entries:
        findings.append(Finding(rows.place, "schema", "Results go by indicator.", _EXAMPLE))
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
        elif cell.text.strip().upper() in _NOT_DECLARED:
            yield (indicator, column), TypedCell(None, 0, cell.place)
        else:
            try:
                value = parse_number(cell.text) * factor
                yield (
                    (indicator, column),
                    TypedCell(value, rounding(cell.text) * factor, cell.place),
                )
            except BadValueError as error:
                findings.append(_bad_cell(calculation, indicator, key, cell, error))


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

"""Totals against their parts, in a table that no source's `total-matches-parts` looks at."""

from collections.abc import Iterator, Mapping

from epdgen.findings import listed
from epdgen.model.results import Column, Indicator
from epdgen.plausibility.table import JudgedTable, Key, Slip

_TOLERANCE = 0.02  # of the largest term
_NEGLIGIBLE = 0.02  # of the row's largest value
_MODULES = Column("A1"), Column("A2"), Column("A3")


def sum_slips(table: JudgedTable) -> Iterator[Slip]:
    for row, values in table.rows.items():
        sums = {
            column: {code: (row.part(code), column) for code in row.parts}
            for column in (values if row.parts else ())
        }
        yield from _mismatch(table, row, sums)
    for row in table.rows:
        modules = {column.module: (row, column) for column in _MODULES}
        yield from _mismatch(table, row, {Column("A1-A3"): modules}, unless_blank=True)


def _rounding(value: float) -> float:
    """Half a unit of its last digit, where at least two were given."""
    digits, exponent = f"{abs(value):.9e}".split("e")
    decimals = max(1, len(digits.rstrip("0")) - 2)
    return 0.5 * 10.0 ** (int(exponent) - decimals) if value else 0.0


def _mismatch(
    table: JudgedTable,
    row: Indicator,
    sums: Mapping[Column, Mapping[str, Key]],
    *,
    unless_blank: bool = False,
) -> Iterator[Slip]:
    """With `unless_blank`, zeros on one side are taken for columns that were not filled in."""
    values, gaps = table.rows[row], {}
    negligible = _NEGLIGIBLE * max(map(abs, values.values()), default=0)
    for column, parts in sums.items():
        given = (table.rows.get(part, {}).get(at) for part, at in parts.values())
        terms = [term for term in given if term is not None]
        if column not in values or len(terms) < len(parts):
            continue
        if unless_blank and not (values[column] and any(terms)):
            continue
        gap = abs(values[column] - sum(terms))
        numbers = values[column], *terms
        if gap > max(negligible, _TOLERANCE * max(map(abs, numbers)), sum(map(_rounding, numbers))):
            gaps[column] = gap, sum(terms)
    if gaps:
        column, *others = sorted(gaps, key=lambda column: -gaps[column][0])
        also = f" They differ in {listed(map(str, others))} too." if others else ""
        yield Slip(
            "total-matches-parts",
            ((row, column), *sums[column].values()),
            f"{row.code} in {column} is {values[column]:.4g} {row.unit}, "
            f"but {' + '.join(sums[column])} is {gaps[column][1]:.4g}.{also}",
            "One of them is mistyped, has lost its sign or stands in the wrong row.",
        )

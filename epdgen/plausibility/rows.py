"""Rows that do not fit their neighbours, and the one change that would make them fit."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations

from epdgen.findings import listed
from epdgen.model.results import Indicator
from epdgen.plausibility.bounds import Bounds, Profile, Sizes, sizes_of
from epdgen.plausibility.repairs import Columns, Repair, likely_slip, rotations
from epdgen.plausibility.table import JudgedTable, Slip, times

RULE = "implausible-row"

# A row that departs this far in the product stage is out of line if transport confirms it.
_SUSPECT = 1.0
_ALIKE = 2.0  # one slip in a row moves both columns by about as much
# Solvents, wood or green power part two close indicators in the product stage, never in transport.
_LEAST_ECHO = 0.6
_UNCONFIRMED = 0.8
_MOST_SLIPS = 6


@dataclass(frozen=True)
class Fit:
    departures: Sizes  # in the product stage
    outliers: list[str]  # the farthest first
    pairs: list[tuple[str, str]]  # whose ratio is out of bounds
    misfit: float

    @property
    def suspects(self) -> list[str]:
        paired = (code for pair in self.pairs for code in pair)
        return list(dict.fromkeys((*self.outliers, *paired)))


def row_slips(table: JudgedTable, bounds: Bounds) -> Iterator[Slip]:
    known = bounds.known(table.rows)
    columns: Columns = table.making, table.transport
    for _ in range(_MOST_SLIPS):
        fit = _fit(columns, known, bounds)
        if not fit.suspects:
            return
        repair = _best_repair(list(table.making), columns, known, bounds, fit)
        yield _slip(table, known, fit, repair)
        if repair and len(repair.sources) > 1:
            columns = repair.applied(columns)
        told = {known[code] for code in _subject(fit, repair, known)}
        known = {code: item for code, item in known.items() if item not in told}


def _fit(columns: Columns, known: Mapping[str, Indicator], bounds: Bounds) -> Fit:
    sizes, carried = (sizes_of(values, known) for values in columns)
    making, transport = bounds.making.departures(sizes), bounds.transport.departures(carried)
    outliers = [
        code
        for code, departure in making.items()
        if _is_outside(departure, bounds.making.ranges[code])
        or (
            abs(departure) > _SUSPECT
            and departure * transport.get(code, 0) > 0
            and abs(departure - transport[code]) < _ALIKE
            and _is_outside(transport[code], bounds.transport.ranges[code])
        )
    ]
    pairs = []
    misfit = _misfit(making, bounds.making) + _misfit(transport, bounds.transport)
    for name, (low, high) in bounds.making.pairs.items():
        first, second = name.split("/")
        if first in making and second in making:
            gap = making[first] - making[second]
            misfit += _cost(gap, low, high)
            echo = transport.get(first, math.nan) - transport.get(second, math.nan)
            confirmed = abs(echo) > max(abs(gap) / 2, _LEAST_ECHO) and echo * gap > 0
            margin = 0 if confirmed else _UNCONFIRMED
            if not low - margin <= gap <= high + margin:
                pairs.append((first, second))
    return Fit(making, sorted(outliers, key=lambda code: -abs(making[code])), pairs, misfit)


def _is_outside(departure: float, limits: list[float]) -> bool:
    return not limits[0] <= departure <= limits[1]


def _cost(departure: float, low: float, high: float) -> float:
    return abs(departure / (high if departure > 0 else low))


def _misfit(departures: Sizes, profile: Profile) -> float:
    return sum(_cost(value, *profile.ranges[code]) for code, value in departures.items())


def _best_repair(
    order: list[Indicator],
    columns: Columns,
    known: Mapping[str, Indicator],
    bounds: Bounds,
    fit: Fit,
) -> Repair | None:
    """The one that fits best, of those that bring every row which they touch within bounds."""
    best, least, broken = None, fit.misfit, _broken_sums(columns[0])
    for repair in _repairs(order, [known[code] for code in fit.suspects]):
        repaired = repair.applied(columns)
        if _broken_sums(repaired[0]) > broken:
            continue
        after = _fit(repaired, known, bounds)
        # Else a row could be explained away by moving it to where nothing is known of it.
        lost = len(fit.departures) - len(after.departures)
        unknown = sum(known.get(row.code) != row for row in repair.sources)
        cost = after.misfit + lost + 0.25 * len(repair.sources) + min(unknown, 1)
        mended = set(fit.suspects) - set(after.suspects)
        touched = {row.code for row in repair.sources}
        if repair.exponent and any(abs(after.departures.get(at, 0)) > _SUSPECT for at in touched):
            continue  # the factor is not what the row is out by
        if unknown and touched.isdisjoint(fit.outliers):
            continue
        if cost < least and mended & touched and touched.isdisjoint(after.outliers):
            best, least = repair, cost
    return best


def _broken_sums(values: Mapping[Indicator, float]) -> int:
    return sum(
        not math.isclose(total, sum(values[part] for part in parts), rel_tol=0.1)
        for row, total in values.items()
        if (parts := list(map(row.part, row.parts))) and all(part in values for part in parts)
    )


def _repairs(order: list[Indicator], suspects: list[Indicator]) -> Iterator[Repair]:
    for row in suspects:
        for exponent in (3, -3, 6, -6):
            yield Repair({row: row}, exponent, whole_row=False)
            yield Repair({row: row}, exponent)
    places = sorted(map(order.index, suspects))
    for first, last in combinations(range(len(order)), 2):
        one, other = order[first], order[last]
        inside = sum(first <= place <= last for place in places)
        # Far apart, a swap is a coincidence unless both rows are out of line.
        if len({first, last}.intersection(places)) >= (1 if last - first <= 2 else 2):
            yield Repair({one: other, other: one})
        near = any(0 <= place - first <= 3 for place in places) and any(
            0 <= last - place <= 3 for place in places
        )
        if last - first >= 2 and inside >= 2 and near:
            yield from rotations(order[first : last + 1])


def _subject(fit: Fit, repair: Repair | None, known: Mapping[str, Indicator]) -> list[str]:
    """The suspects that one finding speaks of."""
    if repair:
        return [code for code in fit.suspects if known[code] in repair.sources]
    return fit.suspects


def _slip(
    table: JudgedTable, known: Mapping[str, Indicator], fit: Fit, repair: Repair | None
) -> Slip:
    subject = _subject(fit, repair, known)
    code, row = subject[0], known[subject[0]]
    departure, basis = fit.departures[code], "the other indicators suggest"
    rows = [known[code] for code in subject]
    if code not in fit.outliers:
        other = next(b if a == code else a for a, b in fit.pairs if code in (a, b))
        departure, basis = departure - fit.departures[other], f"{other} suggests"
    message = (
        f"{code} in {table.making_name} is {table.making[row]:.3g} {row.unit}, "
        f"{times(10 ** min(abs(departure), 300))} times {'more' if departure > 0 else 'less'} "
        f"than {basis}."
    )
    if not repair and (others := fit.outliers[1:]):
        message += f" {listed(others)} {'are' if others[1:] else 'is'} out of line too."
    if repair:
        rows = list(dict.fromkeys((*rows, *repair.sources)))
    cells = tuple(map(table.making_cell, rows))
    return Slip(RULE, cells, message, likely_slip(row, repair))

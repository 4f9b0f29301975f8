"""Rows that do not fit the background database which the rest of their table points to.

Databases differ by powers of ten in ODP, water and waste, but a lorry looks much the same in every
table that rests on one of them. So transport tells the database, and narrower bounds then apply.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from epdgen.model.results import Indicator
from epdgen.plausibility.bounds import Background, Bounds, Sizes, sizes_of
from epdgen.plausibility.repairs import Columns, Repair, likely_slip, rotations
from epdgen.plausibility.rows import RULE
from epdgen.plausibility.table import JudgedTable, Slip, times

Part = Literal["making", "transport", "pairs"]

# In powers of ten. A misfit lies this far beyond its span, and `_LEAST_GAP` from the middle.
_MARGINS: Mapping[Part, float] = {"making": 1.3, "transport": 1.0, "pairs": 1.3}
_LEAST_GAP = 2.0
_MENDED = 0.5  # how far beyond its span a repaired value may lie
_FARTHEST = 1.5  # so that one slip does not decide which background is the nearest
_MOST_UNEXPLAINED = 1  # with more, the table probably rests on data that no background describes
_LONGEST_SHIFT = 5
# Two indicators with one cause, which keep their ratio where both are far from the scale.
_PAIRS = (
    ("IRP", "RWD"),
    ("WDP", "FW"),
    ("PM", "AP"),
    ("HTP-c", "HTP-nc"),
    ("SQP", "PERT"),
    ("EEE", "EET"),
)


@dataclass(frozen=True)
class Pattern:
    """What of a table is held against a background."""

    ratios: Mapping[Part, Sizes]  # to the column's scale, or within a pair
    zeros: Mapping[Part, list[str]]


@dataclass(frozen=True)
class Misfit:
    part: Part
    codes: list[str]  # two for a pair
    gap: float | None = None  # from the middle; none where the misfit is to be zero, or not to be


def pattern_of(columns: Columns, known: Mapping[str, Indicator], bounds: Bounds) -> Pattern | None:
    """None unless both columns have a scale."""
    ratios: dict[Part, Sizes] = {}
    zeros: dict[Part, list[str]] = {}
    parts: tuple[Part, ...] = "making", "transport"
    for part, values, profile in zip(
        parts, columns, (bounds.making, bounds.transport), strict=True
    ):
        sizes = sizes_of(values, known)
        if (scale := profile.scale(sizes)) is None:
            return None
        ratios[part] = {code: size - scale for code, size in sizes.items()}
        zeros[part] = [code for code, row in known.items() if values.get(row) == 0]
    making = ratios["making"]
    ratios["pairs"] = {
        f"{one}/{other}": making[one] - making[other]
        for one, other in _PAIRS
        if one in making and other in making
    }
    return Pattern(ratios, zeros)


def background_slips(table: JudgedTable, bounds: Bounds) -> Iterator[Slip]:
    """At most one, and only if one simple change mends it: the bounds alone are too narrow."""
    known, columns = bounds.known_or_free(table.rows), (table.making, table.transport)
    pattern = pattern_of(columns, known, bounds)
    if pattern is None:
        return
    background = _nearest(pattern, list(bounds.backgrounds.values()))
    misfits = _misfits(pattern, background, _MARGINS, _LEAST_GAP)
    if not misfits:
        return
    suspects = {code for misfit in misfits for code in misfit.codes}
    mending = []
    for repair in _repairs([row for row in table.making if known.get(row.code) == row], suspects):
        touched = {row.code for row in repair.sources}
        explained = [misfit for misfit in misfits if touched.intersection(misfit.codes)]
        if len(misfits) - len(explained) > _MOST_UNEXPLAINED:
            continue
        after = pattern_of(repair.applied(columns), known, bounds)
        # Else a value could be explained away by moving it to where nothing is known of it.
        if not after or touched & after.ratios["transport"].keys() - background.transport.keys():
            continue
        if all(
            touched.isdisjoint(misfit.codes)
            for misfit in _misfits(after, background, dict.fromkeys(_MARGINS, _MENDED), 0)
        ):
            cost = _distance(after, background) + len(touched)
            mending.append((cost, repair, explained[0]))
    if mending:
        _, repair, misfit = min(mending, key=lambda item: item[0])
        yield _slip(table, known, misfit, repair)


def _spans(
    pattern: Pattern, background: Background
) -> Iterator[tuple[Part, str, float, list[float]]]:
    for part, ratios in pattern.ratios.items():
        for name, span in getattr(background, part).items():
            if name in ratios:
                yield part, name, ratios[name], span


def _distance(pattern: Pattern, background: Background) -> float:
    return sum(abs(ratio - span[1]) for _, _, ratio, span in _spans(pattern, background))


def _nearest(pattern: Pattern, backgrounds: list[Background]) -> Background:
    shared = [
        (part, name, ratio)
        for part, name, ratio, _ in _spans(pattern, backgrounds[0])
        if part != "pairs" and all(name in getattr(item, part) for item in backgrounds)
    ]
    return min(
        backgrounds,
        key=lambda item: sum(
            min(abs(ratio - getattr(item, part)[name][1]), _FARTHEST)
            for part, name, ratio in shared
        ),
    )


def _misfits(
    pattern: Pattern, background: Background, margins: Mapping[Part, float], least_gap: float
) -> list[Misfit]:
    found = [
        Misfit(part, name.split("/"), ratio - middle)
        for part, name, ratio, (low, middle, high) in _spans(pattern, background)
        if not low - margins[part] <= ratio <= high + margins[part]
        and abs(ratio - middle) > least_gap
    ]
    carried = pattern.ratios["transport"]
    found += [Misfit("transport", [at]) for at in background.not_in_transport if at in carried]
    for part, codes in pattern.zeros.items():
        found += [Misfit(part, [code]) for code in codes if code in background.never_zero[part]]
    return found


def _repairs(order: list[Indicator], suspects: set[str]) -> Iterator[Repair]:
    for row in order:
        if row.code in suspects:
            for exponent in 3, -3:
                yield Repair({row: row}, exponent, whole_row=False)
                yield Repair({row: row}, exponent)
    for length in range(2, _LONGEST_SHIFT + 1):
        for first in range(len(order) - length + 1):
            block = order[first : first + length]
            if any(row.code in suspects for row in block):
                yield from rotations(block)


def _slip(
    table: JudgedTable, known: Mapping[str, Indicator], misfit: Misfit, repair: Repair
) -> Slip:
    row = next(known[code] for code in misfit.codes if known[code] in repair.sources)
    if misfit.part == "transport" and (column := table.transport_column):
        cell, where, value = (row, column), str(column), table.transport[row]
    else:
        cell, where, value = table.making_cell(row), table.making_name, table.making[row]
    if misfit.gap is None:
        contrast = f"but it is hardly ever {'other than zero' if value else 'zero'} there"
    else:
        gap = misfit.gap if row.code == misfit.codes[0] else -misfit.gap
        others = [code for code in misfit.codes if code != row.code]
        basis = f"{others[0]} suggests" if others else "the other indicators suggest"
        factor = times(10 ** min(abs(gap), 300))
        contrast = f"{factor} times {'more' if gap > 0 else 'less'} than {basis}"
    message = (
        f"{row.code} in {where} is {value:.3g} {row.unit}, {contrast} "
        "in EPDs with similar background data."
    )
    cells = cell, *(table.making_cell(other) for other in repair.sources if other != row)
    return Slip(RULE, cells, message, likely_slip(row, repair))

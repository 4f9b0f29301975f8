"""Whether a change calls for a new verification, by the PCR's own triggers."""

import math
from collections.abc import Iterator
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.findings import listed
from epdgen.model.results import Indicator, Results
from epdgen.pcr.pack import Pack, Trigger
from epdgen.source.numbers import BadValueError
from epdgen.source.units import parse_quantity
from epdgen.versions.figures import Figures, Move, change, moved_cells, moved_sums, number, percent

# Without some limit, any published number could be kept for ever.
_DEFAULT = Trigger(watch="impacts", limit=0.1, direction="either")
_WATCHED = {
    "impacts": "an impact",
    "results": "a result",
    "mass": "the mass",
    "materials": "a material",
    "new-materials": "new materials",
}


def reasons_to_reverify(baseline: Figures, calculation: Calculation) -> list[str]:
    """A sentence for each crossing of a trigger, the largest of each trigger first."""
    now, pack = Figures.of(calculation), calculation.pack
    if baseline.pcr != now.pcr:
        return [f"The rules change from {baseline.pcr} to {now.pcr}."]
    if baseline.unit and not same_amount(baseline.unit, now.unit):
        return [f"The declared unit changes from {baseline.unit} to {now.unit or 'none'}."]
    reasons = []
    for trigger in _triggers(calculation):
        if trigger.watch in ("impacts", "results"):
            moves = _results(trigger, baseline, now, calculation)
        else:
            moves = _masses(trigger, baseline, now)
        crossed = [(-abs(share), text) for share, text in moves if _crosses(trigger, share)]
        source = pack.cite(trigger.clause) or pack.title
        source = "epdgen's default trigger" if trigger is _DEFAULT else source
        reasons += [f"{text}, which crosses {source}." for _, text in sorted(crossed)]
    if added := [name for name in now.products if name not in baseline.products]:
        reasons.append(f"It shows results that were not verified, of {listed(added)}.")
    return list(dict.fromkeys((*reasons, *_lost(baseline, calculation))))


def trigger_in_words(calculation: Calculation) -> str:
    return "; ".join(_in_words(trigger, calculation.pack) for trigger in _triggers(calculation))


def _in_words(trigger: Trigger, pack: Pack) -> str:
    limit = f"{trigger.limit * 100:g}%"
    limit = f"{limit} or more" if trigger.inclusive else f"more than {limit}"
    way = "up" if trigger.direction == "up" else "up or down"
    way = "of" if trigger.watch == "new-materials" else way
    source = pack.cite(trigger.clause) or pack.title
    if trigger is _DEFAULT:
        source = f"epdgen's default, as the pack for {pack.title} states none"
    return f"{_WATCHED[trigger.watch]} {way} {limit} ({source})"


def _triggers(calculation: Calculation) -> list[Trigger]:
    stated = calculation.pack.triggers.values()
    return [item for item in stated if holds(item.when, calculation) is not False] or [_DEFAULT]


def _crosses(trigger: Trigger, share: float) -> bool:
    size = abs(share) if trigger.direction == "either" else share
    limit = round(trigger.limit, 9)
    return size > limit or (trigger.inclusive and size == limit > 0)


def _results(
    trigger: Trigger, baseline: Figures, now: Figures, calculation: Calculation
) -> Iterator[tuple[float, str]]:
    pack, only = calculation.pack, _named(trigger, calculation)
    moves = _watched_moves(trigger, baseline.results, now.results, pack)
    for name in (name for name in now.products if name in baseline.products):
        found = _watched_moves(trigger, baseline.products[name], now.products[name], pack)
        moves += (replace(move, product=name) for move in found)
    for move in moves:
        watched = move.indicator in only if only else trigger.watch == "results"
        if move.share is not None and (watched or (not only and move.indicator.impact)):
            yield move.share, str(move)


def _watched_moves(trigger: Trigger, old: Results, new: Results, pack: Pack) -> list[Move]:
    moves = list(moved_sums(old, new, pack))
    sums = {(move.indicator, number(move.old), number(move.new)) for move in moves}
    if trigger.over != "life-cycle":
        moves += (
            move
            for move in moved_cells(old, new)
            if (trigger.over == "modules" or move.column.module in pack.totals)
            and (move.indicator, number(move.old), number(move.new)) not in sums
        )
    return moves


def _named(trigger: Trigger, calculation: Calculation) -> list[Indicator]:
    """A misspelt code must not hide its indicator, so then all are watched."""
    given = calculation.lookup(trigger.only) if trigger.only else None
    names = calculation.indicator_names
    try:
        return [names.find(str(code)) for code in (given if type(given) is tuple else ())]
    except BadValueError:
        return []


def _masses(trigger: Trigger, old: Figures, new: Figures) -> Iterator[tuple[float, str]]:
    if trigger.watch == "new-materials":
        added = {name: kg for name, kg in new.materials.items() if name not in old.materials}
        if added and old.materials and old.mass:
            share = change(old.mass, old.mass + math.fsum(added.values()))
            yield share, f"New materials ({listed(added)}) come to {percent(share)} of the mass"
        return
    pairs = [("The product's mass", old.mass, new.mass)]
    if trigger.watch == "materials":
        pairs = [(name, kg, new.materials.get(name, 0)) for name, kg in old.materials.items()]
    for name, before, now in pairs:
        if before is not None and now is not None:
            share = change(before, now)
            yield share, f"{name} goes from {number(before)} to {number(now)} kg ({percent(share)})"


def _lost(baseline: Figures, calculation: Calculation) -> Iterator[str]:
    """What is no longer declared would otherwise pass for an improvement."""
    now = calculation.results
    lost = [move for move in moved_cells(baseline.results, now) if move.new is None]
    columns = dict.fromkeys(str(move.column) for move in lost if move.column not in now.columns)
    codes = dict.fromkeys(move.indicator.code for move in lost if move.column in now.columns)
    if columns:
        yield f"Results are no longer declared for {listed(columns)}."
    if codes:
        yield f"Results of {listed(codes)} are no longer declared in full."


def same_amount(old: str, new: str) -> bool:
    try:
        first, second = parse_quantity(old), parse_quantity(new)
    except BadValueError:
        return old == new
    return first.dimension == second.dimension and math.isclose(first.base, second.base)

"""Which input moved a result."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from epdgen.calculate.calculation import Calculation, Contribution
from epdgen.model.inventory import Leg
from epdgen.model.results import Column, Indicator
from epdgen.versions.figures import LIFE_CYCLE, Move, life_cycle

_WORTH_NAMING = 0.1  # of the largest effect
_Key = tuple[str, str, str, int]


@dataclass(frozen=True)
class Cause:
    input: str
    effect: float  # in the indicator's unit


def causes_of(move: Move, old: Calculation, new: Calculation) -> list[Cause]:
    """The largest first. Before the small ones are dropped, the effects add up to the move."""
    if move.old is None or move.new is None:
        return []
    before, now = (_lines(side, move.column) for side in (old, new))
    effects: dict[str, float] = {}
    for key in before | now:
        for name, effect in _effects(before.get(key), now.get(key), move.indicator):
            effects[name] = effects.get(name, 0) + effect
    typed = any(key[0] == move.indicator for side in (old, new) for key in side.typed)
    rest = move.new - move.old - math.fsum(effects.values())
    effects["the results as typed" if typed else "the rule pack's calculation"] = rest
    least = _WORTH_NAMING * max(map(abs, effects.values()))
    ranked = sorted(effects.items(), key=lambda item: -abs(item[1]))
    return [Cause(name, effect) for name, effect in ranked if abs(effect) > least]


def changed_datasets(old: Calculation, new: Calculation) -> list[str]:
    before = {dataset.id: (dataset.per, dataset.results) for dataset in old.datasets}
    return [
        item.name
        for item in new.datasets
        if before.get(item.id) not in (None, (item.per, item.results))
    ]


def _counted(calculation: Calculation, column: Column) -> list[Contribution]:
    """The lines of the inventory that are in a column, a total or the life cycle."""
    pack, columns = calculation.pack, [column]
    if column.module == LIFE_CYCLE:
        columns = life_cycle(calculation.results, pack, column.scenario)
    modules = {
        Column(code, item.scenario)
        for item in columns
        for code in (pack.modules_of(item.module) if item.module in pack.totals else [item.module])
    }
    return [item for item in calculation.contributions if any(map(item.counts_in, modules))]


def _lines(calculation: Calculation, column: Column) -> dict[_Key, Contribution]:
    seen: Counter[tuple[str, str, str]] = Counter()
    found = {}
    for item in _counted(calculation, column):
        key = (item.line.module, item.line.component, _name(item))
        seen[key] += 1
        found[*key, seen[key]] = item
    return found


def _name(item: Contribution) -> str:
    """Without a leg's distance, which may be the very thing that changed."""
    record, name = item.line.record, item.line.name
    # A unit process is one input, however many members of an average use it.
    name = f"{item.member}: {name}" if item.member and not item.line.parent else name
    return name.replace(f"{record.distance} by ", "by ") if isinstance(record, Leg) else name


def _effects(
    old: Contribution | None, new: Contribution | None, indicator: Indicator
) -> Iterator[tuple[str, float]]:
    before, now = ((item and item.value(indicator)) or 0.0 for item in (old, new))
    either = new or old
    assert either
    name = f"{_name(either)} ({either.line.module})"
    if not (old and new):
        yield f"{name}, {'added' if new else 'removed'}", now - before
        return
    was, used = (item.dataset.name if item.dataset else "none" for item in (old, new))
    if (old.dataset and old.dataset.id) != (new.dataset and new.dataset.id):
        yield f"{name}, dataset {was} → {used}", now - before
        return
    first, second = old.line.amount, new.line.amount
    scaled = now  # what the new amount would have given with the old data
    if first.base and first.dimension == second.dimension:
        scaled = before * (second.base / first.base)
    step = f"{first.value:.4g} {first.unit} → {second.value:.4g} {second.unit}"
    yield f"{name}, {step}", scaled - before
    if old.factors == new.factors and (old.dataset and old.dataset.per) == (
        new.dataset and new.dataset.per
    ):
        yield f"{name}, its conversion or weight", now - scaled
    else:
        yield f"the dataset {used}" if new.dataset else "the characterisation factors", now - scaled

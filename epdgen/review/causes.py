"""Which input moved a result."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Contribution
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
    weights = [_weights(side) for side in (old, new)]
    effects: dict[str, float] = {}
    for key in before | now:
        for name, effect in _effects(before.get(key), now.get(key), move.indicator, weights):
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


def _weights(calculation: Calculation) -> dict[str, float]:
    """By member. A worst case takes its members' lines as they are."""
    average = calculation.declaration.average
    if average is None or average.method == "worst-case":
        return {}
    return {str(item.member): item.weight for item in calculation.variants}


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


def _typed_step(old: Contribution, new: Contribution) -> str:
    """A unit process's line in the plant's own figures, where those are what changed."""
    first, second = (getattr(item.line.record, "amount", None) for item in (old, new))
    if not (new.line.parent and first and second) or first == second:
        return ""
    return f"{_name(new)}, {first} → {second}"


def _effects(
    old: Contribution | None,
    new: Contribution | None,
    indicator: Indicator,
    weights: list[dict[str, float]],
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
    # Amounts are told as they were typed, so before a member's weight.
    was_weight, weight = (side.get(new.member) or 1.0 for side in weights)
    first, second = old.line.amount.times(1 / was_weight), new.line.amount.times(1 / weight)
    reweighted = before * (weight / was_weight)
    yield "the members' weights", reweighted - before
    scaled = now  # what the new amount would have given with the old data
    if first.base and first.dimension == second.dimension:
        scaled = reweighted * (second.base / first.base)
    step = f"{first.value:.6g} {first.unit} → {second.value:.6g} {second.unit}"
    yield _typed_step(old, new) or f"{name}, {step}", scaled - reweighted
    if old.factors == new.factors and (old.dataset and old.dataset.per) == (
        new.dataset and new.dataset.per
    ):
        yield f"{name}, its conversion or weight", now - scaled
    elif old.dataset and new.dataset and old.dataset.database != new.dataset.database:
        yield f"the dataset {used}, now of {new.dataset.database}", now - scaled
    else:
        yield f"the dataset {used}" if new.dataset else "the characterisation factors", now - scaled

"""The electricity of a module, by kind and market, with its warming potential."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Line
from epdgen.calculate.quality import electricity_uses, unknown_electricity
from epdgen.calculate.scope import Scope
from epdgen.model.results import total


@dataclass(frozen=True)
class Supply:
    kind: str  # empty where the source does not say
    market: str
    kilowatt_hours: float
    warming: float | None  # in all, in kg CO2 eq


def supplies(calculation: Calculation, modules: Collection[str]) -> list[Supply]:
    found: dict[tuple[str, str], list[tuple[float, float | None]]] = {}
    weighted = [(item.calculation, item.weight) for item in calculation.variants if item.weight]
    for member, weight in weighted or [(calculation, 1.0)]:
        scope = Scope(member, modules)
        for line, key in _uses(member):
            if scope.holds(line) and line.amount.value > 0:
                warming = _warming(member, line)
                share = None if warming is None else warming * weight
                found.setdefault(key, []).append((line.amount.to("kWh") * weight, share))
    return [
        Supply(*key, sum(size for size, _ in uses), total(warming for _, warming in uses))
        for key, uses in found.items()
    ]


def _uses(calculation: Calculation) -> Iterator[tuple[Line, tuple[str, str]]]:
    for use in electricity_uses(calculation):
        yield use.line, (use.electricity.kind, use.electricity.market)
    for line in unknown_electricity(calculation):
        yield line, ("", "")


def _warming(calculation: Calculation, line: Line) -> float | None:
    """Without biogenic CO2 where the data allow; for electricity the two hardly differ."""
    behind = [item for item in calculation.contributions if _is_behind(item.line, line)]
    indicators = {item.code: item for item in reversed(calculation.pack.all_indicators)}
    for code in ("GWP-GHG", calculation.pack.headline):
        if behind and code in indicators:
            value = total(item.value(indicators[code]) for item in behind)
            if value is not None:
                return value
    return None


def _is_behind(inner: Line | None, line: Line) -> bool:
    return inner is not None and (inner is line or _is_behind(inner.parent, line))

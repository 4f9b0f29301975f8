"""What the results come from."""

import math
from collections.abc import Iterator

from epdgen.calculate.figures import LIFE_CYCLE, life_cycle
from epdgen.document.composer import Composer, part
from epdgen.document.structure import Block
from epdgen.model.results import Column, Indicator
from epdgen.pcr.options import Options
from epdgen.review.causes import counted
from epdgen.review.parts.grid import grid

_LEADING = 5


@part("dominance", private=True)
def dominance(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each module's share of each impact, in the main scenario."""
    results, t = composer.calculation.results, composer.language
    columns = _columns(composer)
    rows = []
    for indicator in _impacts(composer):
        size = _size(composer, indicator, columns)
        values = (results.get(indicator, column) for column in columns)
        rows.append([indicator.code, *(_share(composer, value, size) for value in values)])
    yield from grid(
        caption,
        (t("Indicator"), *map(str, columns)),
        rows,
        numeric=range(1, len(columns) + 1),
        notes=[t("Shares are of the sum of the modules' sizes, so a credit shows as negative.")],
    )


@part("contributors", private=True)
def contributors(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The five lines of the inventory that weigh most in each impact, in the main scenario."""
    calculation, t = composer.calculation, composer.language
    columns = _columns(composer)
    lines = counted(calculation, Column(LIFE_CYCLE, _main_scenario(composer)))
    rows = []
    for indicator in _impacts(composer):
        valued = [(value, item) for item in lines if (value := item.value(indicator))]
        size = max(_size(composer, indicator, columns), math.fsum(abs(v) for v, _ in valued))
        valued.sort(key=lambda pair: -abs(pair[0]))
        rows += [
            (
                "" if at else f"{indicator.code} ({indicator.unit})",
                item.line.module,
                item.line.name,
                composer.result(value),
                _share(composer, value, size),
            )
            for at, (value, item) in enumerate(valued[:_LEADING])
        ]
    headings = (t("Indicator"), t("Module"), t("Flow"), t("Result"), t("Share"))
    note = t("Shares are of the sum of the flows' sizes, so a credit shows as negative.")
    yield from grid(caption, headings, rows, numeric=(3, 4), notes=[note])


def _impacts(composer: Composer) -> list[Indicator]:
    return [item for item in composer.calculation.results.indicators if item.impact]


def _columns(composer: Composer) -> list[Column]:
    calculation = composer.calculation
    return life_cycle(calculation.results, calculation.pack, _main_scenario(composer))


def _main_scenario(composer: Composer) -> str | None:
    columns = composer.calculation.results.columns
    return next((column.scenario for column in columns if column.scenario), None)


def _size(composer: Composer, indicator: Indicator, columns: list[Column]) -> float:
    values = (composer.calculation.results.get(indicator, column) for column in columns)
    return math.fsum(abs(value) for value in values if value is not None)


def _share(composer: Composer, value: float | None, size: float) -> str:
    if value is None:
        return composer.style.missing
    return composer.percent(value / size) if size else "–"

"""What the results come from, in the main scenario."""

import math
from collections.abc import Iterator

from epdgen.calculate.explanation import Branch, explain
from epdgen.calculate.scope import Scope
from epdgen.document.composer import Composer, part
from epdgen.document.grid import grid
from epdgen.document.structure import Block
from epdgen.model.results import Indicator
from epdgen.pcr.options import Options
from epdgen.review.parts.cells import measured

_LEADING = 5


@part("dominance", private=True)
def dominance(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each module's share of each impact."""
    results, t = composer.calculation.results, composer.language
    scope, impacts = Scope(composer.calculation).columns, _impacts(composer)
    columns = [
        column for column in scope if any(results.get(item, column) != 0 for item in impacts)
    ]
    shown = [item for item in impacts if any(results.get(item, column) != 0 for column in columns)]
    zeros = [
        *(str(column) for column in scope if column not in columns),
        *(results.name_of(item) for item in impacts if item not in shown),
    ]
    rows = []
    for indicator in shown:
        values = [results.get(indicator, column) for column in columns]
        size = math.fsum(abs(value or 0) for value in values)
        rows.append(
            [results.name_of(indicator), *(_share(composer, value, size) for value in values)]
        )
    yield from grid(
        caption,
        (t("Indicator"), *map(str, columns)),
        rows,
        numeric=range(1, len(columns) + 1),
        notes=[
            t("Shares are of the sum of the modules' sizes, so a credit shows as negative."),
            *_left_out(composer, zeros),
        ],
    )


@part("contributors", private=True)
def contributors(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The five flows that weigh most in each impact, where there is an inventory."""
    calculation, t = composer.calculation, composer.language
    columns, rows = Scope(calculation).columns, []
    for indicator in _impacts(composer) if calculation.datasets else ():
        leaves = [
            (leaf.value, str(column), name)
            for column in columns
            for name, leaf in _leaves(explain(calculation, indicator, column))
            if leaf.value
        ]
        size = math.fsum(abs(value) for value, *_ in leaves)
        leaves.sort(key=lambda leaf: -abs(leaf[0]))
        rows += [
            (
                "" if at else f"{calculation.results.name_of(indicator)} ({indicator.unit})",
                module,
                name,
                composer.result(value),
                _share(composer, value, size),
            )
            for at, (value, module, name) in enumerate(leaves[:_LEADING])
        ]
    headings = (t("Indicator"), t("Module"), t("Flow"), t("Result"), t("Share"))
    note = t("Shares are of the sum of the flows' sizes, so a credit shows as negative.")
    yield from grid(caption, headings, rows, numeric=(3, 4), notes=[note])


@part("contribution-tree", private=True)
def contribution_tree(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The warming potential of every module as amount × factor, to be recalculated by hand."""
    calculation, t = composer.calculation, composer.language
    pack, results = calculation.pack, calculation.results
    indicator = next((item for item in results.indicators if item.code == pack.headline), None)
    if indicator is None or not calculation.datasets:
        return
    rows, zeros = [], []
    for column in (item for item in results.columns if item.module in pack.modules):
        tree = explain(calculation, indicator, column)
        leaves = [(name, leaf) for name, leaf in _leaves(tree) if leaf.value != 0]
        if tree.value == 0 and not leaves:
            zeros.append(str(column))
            continue
        rows.append((str(column), t(tree.note), "", "", composer.result(tree.value)))
        rows += [
            (
                "",
                name,
                measured(composer, leaf.amount) if leaf.amount else "",
                "" if leaf.factor is None else composer.result(leaf.factor),
                composer.result(leaf.value),
            )
            for name, leaf in leaves
        ]
    headings = (t("Module"), t("Flow"), t("Amount"), t("Factor"), indicator.unit)
    notes = list(_left_out(composer, zeros))
    if calculation.variants:
        notes.append(t("A member's amounts are given times its weight in the results."))
    yield from grid(caption, headings, rows, numeric=(2, 3, 4), notes=notes)


def _left_out(composer: Composer, zeros: list[str]) -> Iterator[str]:
    if zeros:
        yield composer.language(
            "Zero throughout, and so left out: {names}.", names=", ".join(zeros)
        )


def _leaves(tree: Branch, above: str = "") -> Iterator[tuple[str, Branch]]:
    for child in tree.children:
        if child.children:
            yield from _leaves(child, f"{above}{child.name} › ")
        else:
            yield above + child.name + (f" ({child.note})" if child.note else ""), child


def _impacts(composer: Composer) -> list[Indicator]:
    return [item for item in composer.calculation.results.indicators if item.impact]


def _share(composer: Composer, value: float | None, size: float) -> str:
    if value is None:
        return composer.style.missing
    return composer.percent(value / size + 0.0) if size else "–"

"""General formulas by which a pack states its defaults in YAML."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.lines import empty_return
from epdgen.model.declaration import Declaration
from epdgen.model.inventory import Leg, Loss, Material
from epdgen.model.regions import in_north_america
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_share

M = TypeVar("M", bound=Material)


@formula("default-loss", "prepare")
def default_loss(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Materials and packaging that state no amount of loss lose the `share`. `kinds` and
    `made_by` narrow it down; the first default that fits an item holds."""
    share = options.value("share", parse_share)
    kinds, processes = options.words("kinds"), options.words("made_by")

    def with_loss(item: M) -> M:
        loss = item.loss or Loss()
        stated = loss.share or loss.mass or "share" in loss.node.entries
        if (
            stated
            or (kinds and item.kind not in kinds)
            or (processes and item.made_by not in processes)
        ):
            return item
        return item.but(loss=loss.but(share=share))

    yield with_content(calculation.declaration, with_loss)


def with_content(declaration: Declaration, change: Callable[[Any], Any]) -> Declaration:
    """With what `change` makes of each material and each packaging."""
    return declaration.but(
        materials=tuple(map(change, declaration.materials)),
        packaging=tuple(map(change, declaration.packaging)),
    )


@formula("default-empty-return", "book")
def default_empty_return(calculation: Calculation, options: Options) -> Iterator[Change]:
    """In the `modules`, a leg that says nothing of its way back adds the `share` for it.
    `modes` narrows it down."""
    share = options.value("share", parse_share)
    modules, modes = options.words("modules"), options.words("modes")
    yield calculation.ledger.plus(
        empty_return(line, share)
        for line in calculation.lines
        if isinstance(line.record, Leg)
        and line.role == "transport"
        and line.record.empty_return is None
        and line.module in modules
        and (not modes or line.record.mode in modes)
    )


@formula("north-american-market", "prepare")
def north_american_market(calculation: Calculation, options: Options) -> Iterator[Change]:
    """`facts.outside_north_america` holds unless each of `study.regions` is North America, the
    United States, Canada or Mexico, by name or ISO 3166 code."""
    regions = calculation.declaration.study.regions
    yield {"outside_north_america": not all(map(in_north_america, regions))}

"""The register of formulas that a pack can name, and what they may change."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from importlib import import_module
from typing import Any, Literal

from epdgen.calculate.calculation import Calculation, Effect, TypedPer
from epdgen.calculate.conditions import holds
from epdgen.calculate.ledger import Ledger, Line
from epdgen.findings import Finding
from epdgen.model.declaration import Declaration
from epdgen.model.results import Results
from epdgen.pcr.options import Options, registered
from epdgen.pcr.pack import Pack, Use


@dataclass(frozen=True)
class Portion:
    """How much of the source's product one declared unit is."""

    share: float


@dataclass(frozen=True)
class BeyondBoundary:
    """Lines that leave the system, and count 0."""

    holds_for: Callable[[Line], bool]


@dataclass(frozen=True)
class MemberFacts:
    """Facts that each member of an average starts with."""

    facts: Mapping[str, Any]


Step = Literal["prepare", "book", "lines", "results"]
Change = (
    Finding
    | dict[str, Any]
    | Declaration
    | Pack
    | Ledger
    | Results
    | Portion
    | TypedPer
    | BeyondBoundary
    | MemberFacts
)
Apply = Callable[[Calculation, Options], Iterator[Change]]


@dataclass(frozen=True)
class Formula:
    apply: Apply
    step: Step
    reads: tuple[str, ...]


FORMULAS: dict[str, Formula] = {}


def formula(name: str, step: Step, reads: tuple[str, ...] = ()) -> Callable[[Apply], Apply]:
    """Register a formula. Its docstring is its published documentation.

    It yields findings, facts as a dict, and the values that replace the calculation's. At
    `prepare` those are the declaration or the pack. At `book` it is the ledger, before the loss on
    site repeats it, and at `lines` after that. At `results` it derives from those. `reads` are
    paths, beyond the inventory, that it cannot do without.
    """

    def register(apply: Apply) -> Apply:
        FORMULAS[name] = Formula(apply, step, reads)
        return apply

    return register


def formulas_of(pack: Pack) -> Iterator[tuple[Formula, Use]]:
    _import_general_formulas()
    pack.import_code("formulas")
    for key, use in pack.formulas.items():
        yield registered(FORMULAS, use.use or key, "formula", use.at()), use


@cache
def _import_general_formulas() -> None:
    import_module("epdgen.calculate.defaults")


def apply_formulas(calculation: Calculation, step: Step) -> Calculation:
    for key, (item, use) in zip(
        calculation.pack.formulas, formulas_of(calculation.pack), strict=True
    ):
        if item.step == step and holds(use.when, calculation):
            before = calculation
            for change in item.apply(before, use.arguments):
                calculation = _changed(calculation, change)
            effects = (*before.effects, Effect(key, before, calculation))
            calculation = calculation.but(effects=effects)
    return calculation


_REPLACES: dict[type, str] = {
    Declaration: "declaration",
    Pack: "pack",
    Ledger: "ledger",
    Results: "results",
    TypedPer: "typed_per",
}


def _changed(calculation: Calculation, change: Change) -> Calculation:
    match change:
        case Finding():
            return calculation.with_findings([change])
        case dict():
            return calculation.but(facts={**calculation.facts, **change})
        case Portion():
            return calculation.but(portion=change.share)
        case BeyondBoundary():
            return calculation.but(beyond_boundary=change.holds_for)
        case MemberFacts():
            variants = tuple(
                replace(item, calculation=_changed(item.calculation, dict(change.facts)))
                for item in calculation.variants
            )
            return calculation.but(variants=variants)
    replaced: dict[str, Any] = {_REPLACES[type(change)]: change}
    return calculation.but(**replaced)

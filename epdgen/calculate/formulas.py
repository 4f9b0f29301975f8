"""The register of formulas that a pack can name."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib import import_module
from typing import Literal

from epdgen.calculate.calculation import Calculation
from epdgen.pcr.options import Options, registered
from epdgen.pcr.pack import Pack, Use

Step = Literal["prepare", "lines", "results"]
Apply = Callable[[Calculation, Options], None]


@dataclass(frozen=True)
class Formula:
    apply: Apply
    step: Step
    reads: tuple[str, ...]


FORMULAS: dict[str, Formula] = {}


def formula(name: str, step: Step, reads: tuple[str, ...] = ()) -> Callable[[Apply], Apply]:
    """A formula changes the calculation in place. Its docstring is its documentation.

    At `prepare` it may replace the declaration or the pack; at `lines`, change the booked lines;
    at `results`, derive from them. `reads` are paths, beyond the inventory, that it cannot do
    without.
    """

    def register(apply: Apply) -> Apply:
        FORMULAS[name] = Formula(apply, step, reads)
        return apply

    return register


def formulas_of(pack: Pack) -> Iterator[tuple[Formula, Use]]:
    import_module("epdgen.calculate.defaults")
    pack.import_code("formulas")
    for key, use in pack.formulas.items():
        yield registered(FORMULAS, use.use or key, "formula", use.at()), use

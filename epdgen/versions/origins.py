"""Where a drift from a published version comes from."""

from dataclasses import dataclass

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.corrections import EDITION
from epdgen.findings import listed
from epdgen.versions.drift import Drift, unexplained
from epdgen.versions.figures import LIFE_CYCLE
from epdgen.versions.fingerprints import DATASETS, INVENTORY, changed_inputs, fingerprints

_NAMED = 3


@dataclass(frozen=True)
class Origins:
    inventory: bool = False
    background: bool = False
    correction: bool = False
    names: tuple[str, ...] = ()  # of all that is known to have changed; they may be confidential
    suspects: tuple[str, ...] = ()  # what the record is too old to tell of

    def __str__(self) -> str:
        if not self.names:
            return (
                f"Changed since then: {listed((*self.suspects, 'epdgen', 'the rule pack'), 'or')}."
            )
        perhaps = f", and perhaps {listed(self.suspects, 'or')}" if self.suspects else ""
        return f"Changed since then: {', and '.join(self.names)}{perhaps}."


def origins_of(calculation: Calculation, drift: Drift) -> Origins:
    version = drift.version
    changed = changed_inputs(calculation, version)
    datasets = [name for kind, name in changed if kind == "dataset"]
    foreground = [_plant_data(calculation, name) for kind, name in changed if kind == "process"]
    foreground += (f"the member `{name}`" for kind, name in changed if kind == "member")
    foreground += (f"the table {name}" for kind, name in changed if kind == "table")
    inventory = bool(foreground or INVENTORY.intersection(drift.changed))
    cells = [move for move in drift.moves if move.column.module != LIFE_CYCLE]
    rest = unexplained(calculation, cells, version.edition)
    # Another inventory uses other factors, and so may a corrected calculation.
    factors = bool(rest) and fingerprints(calculation)[DATASETS] != version.fingerprints.get(
        DATASETS
    )
    names = [listed(f"`{key}`" for key in drift.changed), *foreground]
    suspects = []
    background = bool(datasets)
    if datasets:
        more = [f"{len(datasets) - _NAMED} more"] if len(datasets) > _NAMED else []
        named = listed([*(f"`{name}`" for name in datasets[:_NAMED]), *more])
        names.append(f"the background data ({named})")
    elif factors and version.edition < EDITION:
        suspects.append("the background data")
    elif factors and not inventory:
        names.append("the background data")
        background = True
    if rest and version.edition == 1 and calculation.links:
        used = [link.process for link in calculation.links]
        shared = calculation.catalogue.library.processes_at(item.at() for item in used).items()
        suspects[:0] = (_plant_data(calculation, name) for name, item in shared if item in used)
    correction = not (inventory or background) and bool(cells) and not rest
    if correction:
        names.append("epdgen's calculation (see docs/upgrading.md)")
    return Origins(inventory, background, correction, tuple(filter(None, names)), tuple(suspects))


def _plant_data(calculation: Calculation, name: str) -> str:
    process = calculation.catalogue.library.unit_processes.get(name)
    return f"the plant data `{name}`" + (f" in {process.at().file}" if process else "")

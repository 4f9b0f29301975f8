"""The rule that keeps a published number from changing silently."""

import math
from collections.abc import Iterator

from epdgen.calculate.recorded import DIGITS, read_recorded, recorded_file
from epdgen.check.rule import Case, Problem, rule

_SHOWN = 3


@rule("recorded-results", needs="no errors", supplied_by="registration")
def recorded_results(case: Case) -> Iterator[Problem]:
    """The results recorded beside the source are those that it gives today."""
    file = case.calculation.file
    command = f"`epdgen calc {file} --write`"
    cells = read_recorded(case.calculation)
    if cells is None:
        message = f"Its results are not recorded in {recorded_file(file)}."
        yield Problem(case.declaration.at("status"), message, f"Run {command} and commit the file.")
        return
    now = case.results.values
    before = {key: cell.value for key, cell in cells.items() if cell.value is not None}
    moved = [
        key
        for key in {**before, **now}
        if key not in before
        or key not in now
        or not math.isclose(before[key], now[key], rel_tol=10 ** (1 - DIGITS))
    ]
    if moved:
        changes = "; ".join(
            f"{key[0].code} in {key[1]} was {_shown(before.get(key))} and is {_shown(now.get(key))}"
            for key in moved[:_SHOWN]
        )
        more = f"; and {len(moved) - _SHOWN} more" if len(moved) > _SHOWN else ""
        yield Problem(
            case.declaration.at("status"),
            f"The results differ from those in {recorded_file(file)}: {changes}{more}.",
            f"If that is meant, run {command} and commit the change for review.",
            tuple(cells[key].place for key in moved[:1] if key in cells),
        )


def _shown(value: float | None) -> str:
    return "not declared" if value is None else f"{value:.{DIGITS}g}"

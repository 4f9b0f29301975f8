"""Rules on what goes in against what comes out."""

from collections.abc import Iterator

from epdgen.calculate.balances import biogenic_balance, mass_balances
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, Problem, rule
from epdgen.source.numbers import parse_flag, parse_share


@rule("mass-balance", needs="sound results", waivable=False)
def mass_balance(case: Case) -> Iterator[Problem]:
    """What goes into each unit process comes out as products, waste and emissions, within the
    `tolerance`. With `manufacture`, so does what goes into one declared unit."""
    tolerance = case.options.value("tolerance", parse_share)
    whole = case.options.value("manufacture", parse_flag, "false")
    for item in mass_balances(case.calculation):
        if abs(item.gap) > tolerance + 1e-12 and (whole or hasattr(item.record, "inputs")):
            yield Problem(
                item.record.at(),
                f"`{item.name}` takes in {item.inputs:.6g} kg and gives out {item.outputs:.6g} kg, "
                f"a gap of {abs(item.gap) * 100:.3g}%.",
                "Add what is missing. Mark inputs that are `kind: fuel` or `kind: water`.",
            )


@rule("biogenic-balance", needs="sound results", waivable=False)
def biogenic_balance_(case: Case) -> Iterator[Problem]:
    """Where the end of life is calculated, the biogenic carbon that was taken up leaves again,
    within the `tolerance`."""
    calculation = case.calculation
    found = biogenic_balance(calculation)
    ends = any(item.line.flow == "end-of-life" for item in Scope(calculation).contributions)
    if not ends or not found.taken_up or found.released is None:
        return
    if found.released < found.taken_up * (1 - case.options.value("tolerance", parse_share)):
        yield Problem(
            case.declaration.at("end_of_life"),
            f"By GWP-biogenic, {found.taken_up:.3g} kg of carbon are taken up and only "
            f"{found.released:.3g} kg leave, so the life cycle shows a lasting removal.",
            "Use waste datasets that release it, or book its release as an emission.",
        )

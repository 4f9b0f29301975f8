"""Rules by which a zero, an empty module or a typed result switches no obligation off."""

import math
from collections.abc import Iterator

from epdgen.calculate import inference
from epdgen.calculate.cut_off import PRIMARY_ENERGY
from epdgen.calculate.quality import typed_modules
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.source.numbers import BadValueError, parse_number
from epdgen.source.units import Quantity, parse_quantity

_INPUTS = {
    "electricity": ("electricity",),
    "fuel": ("fuel",),
    "water": ("water",),
    "energy": ("electricity", "heat", "fuel"),
}


@rule("active-modules", needs="sound results", each_member=True)
def active_modules(case: Case) -> Iterator[Verdict]:
    """None of the `modules` is under `no_activity`, or zero in every impact. `reason` says why
    something happens there. That they are declared at all is for `mandatory-modules`."""
    declaration, pack, results = case.declaration, case.pack, case.results
    reason = case.options.value("reason", str, "")
    zero = []
    for code in case.modules:
        totals = [key for key in pack.totals if code in pack.modules_of(key)]
        keys = [code] if code in results.modules else totals
        columns = [column for column in results.columns if column.module in keys]
        cells = [
            (indicator, column, value)
            for column in columns
            for indicator in results.indicators
            if indicator.impact and (value := results.get(indicator, column)) is not None
        ]
        if code in declaration.no_activity:
            message = f"{code} ({pack.modules[code].name}) is said to have no activity. {reason}"
            remedy = "Take it out of `no_activity`, and give its inventory or its results."
            yield Problem(declaration.at("no_activity", code), message.strip(), remedy)
        elif code not in case.calculation.declared_modules or not cells:
            yield ForVerifier(f"No impact is declared for {code}.")
        elif found := next((cell for cell in cells if cell[2]), None):
            indicator, column, value = found
            yield Met(f"{indicator.code} in {column}", f"{value:.3g} {indicator.unit}", "not zero")
        else:
            zero.append(code)
    if zero:
        typed = case.calculation.typed.items()
        places = [cell.place for (_, column), cell in typed if column.module in zero]
        places += [line.record.at() for line in case.calculation.lines if line.module in zero]
        message = f"Every impact is zero in {listed(zero)}. {reason}"
        place = places[0] if places else declaration.at()
        yield Problem(place, message.strip(), "Give the real amounts or results.")


def _input(text: str) -> str:
    if text not in _INPUTS:
        raise BadValueError(f"`{text}` is none of {listed(_INPUTS)}.")
    return text


@rule("required-input", needs="sound results", each_member=True)
def required_input(case: Case) -> Iterator[Verdict]:
    """The `modules` together take in some of the `input`: electricity, fuel, water or any energy,
    as told by its dataset, name or unit. `reason` says why they must."""
    calculation, wanted = case.calculation, case.options.value("input", _input)
    modules, where = case.modules, case.modules_in_words
    lines = [link.line for link in calculation.links]
    lines += [item.line for item in calculation.contributions]
    found = [
        line
        for line in lines
        if line.module in modules
        and line.amount.value > 0
        and line.role == "input"
        and inference.nature_of(calculation, line) in _INPUTS[wanted]
    ]
    if found:
        yield Met(f"`{found[0].name}`", f"{wanted} in {found[0].module}", f"some in {where}")
    elif typed := list(case.typed_results()):
        yield from typed
    elif set(modules).isdisjoint(calculation.declared_modules):
        yield ForVerifier(f"No results are declared for {where}.")
    else:
        message = f"There is no {wanted} in {where}. {case.options.value('reason', str, '')}"
        remedy = "Add it to a process, with an amount above zero."
        yield Problem(case.declaration.at("processes"), message.strip(), remedy)


@rule("typed-matches-scenario", needs="sound results", each_member=True, bound=True)
def typed_matches_scenario(case: Case) -> Iterator[Verdict]:
    """Typed results of the `modules` agree with the scenario that is printed beside them. The
    values at the paths under `amount` are multiplied, and a plain number among them alone is in the
    unit of `per`. For each `per` of that, the `indicators` (PERT and PENRT, unless named) add up to
    between `least` and `most`. `what` names the amount, such as "electricity in use"."""
    calculation, options = case.calculation, case.options
    modules = typed_modules(calculation, case.modules)
    if not modules:
        if declared := [code for code in case.modules if code in calculation.declared_modules]:
            yield Met(listed(declared), "calculated from the inventory", "no typed results")
        return
    per, what = options.value("per", parse_quantity), options.value("what", str)
    least, most = options.value("least", parse_number), options.value("most", parse_number)
    codes = options.words("indicators") or list(PRIMARY_ENERGY)
    amount, terms = _amount(case, per), _typed_terms(case, modules, codes)
    if amount is None or terms is None:
        yield ForVerifier(f"Hold the typed results of {listed(modules)} against the {what}.")
        return
    low, high = least * amount / per.value, most * amount / per.value
    scenario = f"the {what} of {amount:.4g} {per.unit}"
    subject, value = f"{' + '.join(codes)} in {listed(modules)}", math.fsum(terms)
    if low * (1 - 1e-9) <= value <= high * (1 + 1e-9):
        yield Met(subject, f"{value:.4g}", f"{low:.4g} to {high:.4g}, for {scenario}")
    else:
        typed = calculation.typed.items()
        yield Problem(
            next(cell.place for (_, column), cell in typed if column.module in modules),
            f"{subject} is typed as {value:.4g}, but {scenario} gives {low:.4g} to {high:.4g}.",
            "Calculate the results for the scenario that is declared, or correct the scenario.",
        )


def _amount(case: Case, per: Quantity) -> float | None:
    """In the unit of `per`."""
    factors = []
    for value in map(case.calculation.lookup, case.options.words("amount")):
        if isinstance(value, Quantity):
            value = value.to(per.unit) if value.fits(per.unit) else value.value
        if not isinstance(value, int | float):
            return None
        factors.append(value)
    return math.prod(factors) if factors else None


def _typed_terms(case: Case, modules: list[str], codes: list[str]) -> list[float] | None:
    """As typed, before any formula divides them; a total that is not typed from its parts."""
    typed, main = case.calculation.typed, case.results.main_scenario
    cells: dict[tuple[str, str], float] = {}
    for (indicator, column), cell in typed.items():
        key = indicator.code, column.module
        if cell.value is not None and (key not in cells or column.scenario == main):
            cells[key] = cell.value
    parts = {item.code: item.parts for item in case.pack.all_indicators}
    terms = []
    for module in modules:
        for code in codes:
            keys = [code] if (code, module) in cells else parts.get(code) or [code]
            if any((key, module) not in cells for key in keys):
                return None
            terms += [cells[key, module] for key in keys]
    return terms

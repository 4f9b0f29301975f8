"""Rules on averages."""

import math
from collections.abc import Iterator
from typing import cast, get_args

from epdgen.calculate.variation import Grouping, variation
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.source.numbers import BadValueError, parse_flag, parse_share


def _grouping(text: str) -> Grouping:
    if text not in get_args(Grouping):
        raise BadValueError(f"`{text}` is none of {listed(get_args(Grouping))}.")
    return cast(Grouping, text)


@rule("variation", needs="sound results", reads=("average",))
def variation_(case: Case) -> Iterator[Verdict]:
    """In each impact, over the `modules` or the life cycle, the members lie within the share
    `most` of the declared result; with `between`, of one another. `by` groups them by product or
    plant. With `strictly_below`, the limit itself is too much; with `explainable`, the average's
    `explanation` lets more pass. A worst case is exempt."""
    average, options = case.declaration.average, case.options
    if not average:
        yield ForVerifier("No average is declared. Confirm that it is one product from one plant.")
        return
    if average.method == "worst-case":
        yield NotApplicable("It declares the worst case of its members.")
        return
    most, by = options.value("most", parse_share), options.value("by", _grouping, "member")
    between, strict, explainable = (
        options.value(key, parse_flag, "false")
        for key in ("between", "strictly_below", "explainable")
    )
    over, shares = [], {}
    for indicator in (item for item in case.results.indicators if item.impact):
        if found := variation(case.calculation, indicator, options.words("modules"), by):
            share = found.spread if between else found.deviation
            shares[f"{share * 100:.3g}% in {indicator.code}"] = share
            if share > most + (-1e-12 if strict else 1e-12):
                size = f"by {share * 100:.3g}%" if math.isfinite(share) else "from zero"
                over.append(f"{indicator.code} {size}")
    if over and not (explainable and average.explanation):
        remedy = "Declare them apart, or declare the worst case."
        yield Problem(
            average.at(),
            f"The {by}s vary beyond {most * 100:g}%: {listed(over)}.",
            "Say why in `explanation`." if explainable else remedy,
        )
    elif over:
        yield ForVerifier(f"Judge the explanation of why the {by}s vary: {listed(over)}.")
    elif shares:
        limit = f"{'less than' if strict else 'at most'} {most * 100:g}%"
        yield Met(f"The largest variation by {by}", max(shares, key=shares.__getitem__), limit)
    else:
        yield ForVerifier(f"The average names no {by}s that could be compared.")

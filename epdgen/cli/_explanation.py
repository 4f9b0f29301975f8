"""A contribution tree for a terminal or a program."""

import json
from collections.abc import Iterator, Sequence
from typing import Any

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.explanation import Branch, explain
from epdgen.calculate.life_cycle_balances import Balance, balances
from epdgen.catalogue.folder import name_of
from epdgen.findings import UsageError, suggest
from epdgen.model.results import Column, Indicator, IndicatorNames
from epdgen.source.numbers import BadValueError


def explained(calculation: Calculation, name: str, module: str | None, output: str) -> str:
    try:
        indicator = IndicatorNames(calculation.results.indicators, ()).find(name)
    except BadValueError as error:
        raise UsageError(f"{error.message} {error.remedy}".strip()) from error
    trees = [explain(calculation, indicator, item) for item in _columns(calculation, module)]
    if output == "json":
        answer = {
            "declaration": name_of(calculation.file),
            "indicator": indicator.code,
            "method": indicator.method,
            "unit": indicator.unit,
            "contributions": list(map(_as_json, trees)),
            "balances": list(map(_balance_as_json, balances(calculation))),
        }
        return json.dumps(answer, indent=2) + "\n"
    per = calculation.unit.description or "declared unit"
    lines = [f"{indicator} of {name_of(calculation.file)}, in {indicator.unit} per {per}"]
    for tree in trees:
        lines += ["", *_as_text(tree, tree.value, indicator, "")]
    if found := balances(calculation):
        lines += [
            "",
            f"Balances per {per}",
            f"{'In':>11} {'Out':>11}",
            *map(_balance_as_text, found),
        ]
    return "\n".join(lines) + "\n"


def _balance_as_text(balance: Balance) -> str:
    about = [balance.name, balance.unit, balance.member, balance.scenario]
    note = "" if balance.complete else " (the declared modules do not show all that leaves)"
    return (
        f"{balance.enters:>11.5g} {balance.leaves:>11.5g}  {', '.join(filter(None, about))}{note}"
    )


def _balance_as_json(balance: Balance) -> dict[str, Any]:
    return {
        "subject": balance.subject,
        "unit": balance.unit,
        "member": balance.member or None,
        "scenario": balance.scenario,
        "in": balance.enters,
        "out": balance.leaves,
        "complete": balance.complete,
    }


def _columns(calculation: Calculation, module: str | None) -> Sequence[Column]:
    columns = calculation.results.columns
    if module is None:
        totals = calculation.pack.totals
        parts = {key: set(calculation.pack.modules_of(key)) for key in totals}
        declared = calculation.results.modules
        return [
            item
            for item in columns
            if item.module not in totals
            or (totals[item.module].stands_in and parts[item.module] - declared)
        ]
    wanted = module.lower().replace("–", "-")
    if found := [item for item in columns if wanted in (str(item).lower(), item.module.lower())]:
        return found
    raise UsageError(f"`{module}` is not declared. {suggest('', map(str, columns))}".strip())


def _as_text(
    branch: Branch, result: float | None, indicator: Indicator, indent: str
) -> Iterator[str]:
    value = "ND" if branch.value is None else f"{branch.value + 0.0:.4E}"
    share = f"{branch.value / result + 0.0:.1%}" if branch.value is not None and result else ""
    note = f" ({branch.note})" if branch.note else ""
    yield f"{value:>11} {share:>8}  {indent}{branch.name}{note}"
    facts = [f"{branch.amount.value:.6g} {branch.amount.unit}"] if branch.amount else []
    if branch.amount and not branch.children:
        factor = (
            "no factor"
            if branch.factor is None
            else f"{branch.factor + 0.0:.6g} {indicator.unit} per {branch.amount.unit}"
        )
        facts[0] += f" × {factor}"
    if branch.dataset:
        facts.append(f"{branch.dataset.id} ({branch.dataset.at.file}:{branch.dataset.at.line})")
    if branch.place and branch.place.file:
        facts.append(f"from {branch.place.file}:{branch.place.line}")
    if facts:
        yield f"{'':22}{indent}  {', '.join(facts)}"
    for child in branch.children:
        yield from _as_text(child, result, indicator, f"{indent}    ")


def _as_json(branch: Branch) -> dict[str, Any]:
    place, amount, dataset = branch.place, branch.amount, branch.dataset
    return {
        "name": branch.name,
        "value": branch.value,
        "amount": amount and amount.value,
        "unit": amount and amount.unit,
        "factor": branch.factor,
        "dataset": dataset and {"id": dataset.id, "file": dataset.at.file, "line": dataset.at.line},
        "file": place.file if place and place.file else None,
        "line": place.line if place and place.file else None,
        "children": list(map(_as_json, branch.children)),
    }

"""Why a `when` does not hold: because the source shows that, or because it is silent."""

from collections.abc import Iterable, Mapping
from typing import Any

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.findings import listed
from epdgen.model.paths import is_blank, step
from epdgen.review.evidence.outcome import Outcome, for_verifier, short
from epdgen.source.nodes import Node
from epdgen.source.records import Record


def unless_it_applies(
    conditions: Iterable[Node | None], calculation: Calculation
) -> Outcome | None:
    """None where all the conditions hold."""
    answers = [(item, holds(item, calculation)) for item in conditions if item is not None]
    failing = [item for item, answer in answers if answer is False]
    for condition in failing:
        if grounds := _grounds(condition, calculation):
            return Outcome("not applicable", f"The source shows that {listed(grounds)}.")
    if failing:
        paths = listed(dict.fromkeys(path for item in failing for path in _paths(item)))
        return for_verifier("examine", f"Whether it applies rests on what is not stated: {paths}.")
    if any(answer is None for _, answer in answers):
        return for_verifier("examine", "Whether it applies rests on a value that is faulty.")
    return None


def _grounds(condition: Node, calculation: Calculation) -> list[str]:
    """The stated values that settle a condition, either way; none if silence has a part in it."""
    tests = [Node({key: node}, node.place) for key, node in condition.entries.items()]
    if len(tests) > 1:
        return _of_several(tests, calculation, decisive=False)
    ((key, wanted),) = condition.entries.items()
    if key == "not":
        return _grounds(wanted, calculation)
    if key == "any":
        return _of_several(wanted.items, calculation, decisive=True)
    if key == "module":
        declared = {code.lower() for code in calculation.declared_modules}
        return [
            f"{item.text} is declared" for item in wanted.items if item.text.lower() in declared
        ]
    return [] if _is_silent(calculation, key) else [_stated(key, calculation.lookup(key))]


def _of_several(tests: Iterable[Node], calculation: Calculation, *, decisive: bool) -> list[str]:
    """One test with the decisive answer settles it; failing that, it takes them all."""
    found = [(holds(test, calculation), _grounds(test, calculation)) for test in tests]
    if deciding := [grounds for answer, grounds in found if answer is decisive]:
        return next(filter(None, deciding), [])
    if not all(grounds for _, grounds in found):
        return []
    return list(dict.fromkeys(ground for _, grounds in found for ground in grounds))


def _is_silent(calculation: Calculation, path: str) -> bool:
    first, *keys = path.split(".")
    return _lacks(calculation.lookup(first), keys)


def _lacks(value: Any, keys: list[str]) -> bool:
    if is_blank(value) or not keys:
        return is_blank(value)
    if isinstance(value, tuple):
        return any(_lacks(item, keys) for item in value)
    inner = step(value, keys[0])
    if inner is False and isinstance(value, Record):
        return keys[0] not in value.node.entries
    return _lacks(inner, keys[1:])


def _stated(path: str, value: Any) -> str:
    values = value if isinstance(value, tuple) else (value,)
    if any(isinstance(item, Record | Mapping) for item in values):
        return f"{path} is given"
    words = (str(item).lower() if isinstance(item, bool) else str(item) for item in values)
    return f"{path.removeprefix('facts.')} is {short(listed(dict.fromkeys(words)), 60)}"


def _paths(condition: Node) -> list[str]:
    paths = []
    for key, wanted in condition.entries.items():
        if key in ("not", "any"):
            inner = [wanted] if key == "not" else wanted.items
            paths += [path for item in inner for path in _paths(item)]
        elif key == "module":
            paths += [f"module {item.text}" for item in wanted.items]
        else:
            paths.append(key.removeprefix("facts."))
    return paths

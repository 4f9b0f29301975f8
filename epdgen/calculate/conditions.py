"""A pack's `when`: a mapping of tests that must all hold."""

from functools import lru_cache

from epdgen.calculate.calculation import Calculation
from epdgen.findings import Finding, InputError
from epdgen.model.paths import is_blank, overlaps
from epdgen.source.nodes import Node

_PRESENCE = {"given"}, {"missing"}


def holds(condition: Node | None, calculation: Calculation) -> bool | None:
    """None where it cannot be told: a value is unusable, or not calculated yet."""
    if condition is None:
        return True
    if not condition.entries:
        message = "A condition is keys with values, like `when: {status: published}`."
        raise InputError(Finding(condition.place, "pack", message))
    outcomes = [_test(key, wanted, calculation) for key, wanted in condition.entries.items()]
    return False if False in outcomes else None if None in outcomes else True


def _test(key: str, wanted: Node, calculation: Calculation) -> bool | None:
    if key == "not":
        outcome = holds(wanted, calculation)
        return None if outcome is None else not outcome
    if key == "any":
        outcomes = [holds(item, calculation) for item in wanted.items]
        return True if True in outcomes else None if None in outcomes else False
    words = _words(wanted)
    if key == "module":
        declared = {code.lower() for code in calculation.declared_modules}
        return bool(words & declared) if calculation.done else None
    if calculation.unusable and overlaps(key, calculation.unusable):
        return None
    value = calculation.lookup(key)
    if value is None and key.startswith("facts.") and not calculation.done:
        return None
    if words in _PRESENCE:
        return is_blank(value) == ("missing" in words)
    return any(str(item).lower() in words for item in (value if type(value) is tuple else (value,)))


@lru_cache(maxsize=1024)
def _words(wanted: Node) -> frozenset[str]:
    return frozenset(item.text.lower() for item in wanted.items)

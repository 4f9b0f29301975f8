"""What a booking, a formula or a total did to the numbers."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import fields
from typing import Any

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Line
from epdgen.calculate.quality import typed_modules
from epdgen.check.rule import Met
from epdgen.findings import listed
from epdgen.model.inventory import MAIN, Packaging, Route
from epdgen.model.paths import is_blank
from epdgen.pcr import pack as packs
from epdgen.review.evidence.outcome import Outcome, for_verifier, passed, short, worst
from epdgen.source.records import Record
from epdgen.source.units import Quantity

# What a formula adds under these keys it has worked out. Elsewhere it fills in a default.
_DERIVED = ("processes", "unit_processes", "declared_unit")


def of_booking(entry: packs.Booking, calculation: Calculation) -> Outcome:
    if typed := typed_modules(calculation, [entry.module]):
        return _from_other_software(typed)
    flows = listed((flow.replace("-", " ") for flow in entry.flows), "or")
    lines = [
        line for each in calculation.members for line in each.lines if _books(entry, line, each)
    ]
    if not lines:
        return for_verifier("examine", f"There is no {flows} to book to {entry.module}.")
    names = short(listed(dict.fromkeys(f"`{line.name}`" for line in lines)))
    return passed(Met(f"Booked to {entry.module}", names, f"{flows} in {entry.module}"))


def _books(entry: packs.Booking, line: Line, calculation: Calculation) -> bool:
    if line.listed_only or line.module != entry.module or line.flow not in entry.flows:
        return False
    kinds = {item.id: item.kind for item in calculation.declaration.components}
    item, record = line.holder or line.record, line.record
    return (
        entry.component in ("", kinds.get(line.component, MAIN), f"#{line.component}")
        and (not entry.packaging or (isinstance(item, Packaging) and item.type in entry.packaging))
        and not (
            entry.treatments
            and isinstance(record, Route)
            and record.treatment not in entry.treatments
        )
    )


def of_total(key: str, calculation: Calculation) -> Outcome:
    pack, results = calculation.pack, calculation.results
    for (indicator, column), value in results.values.items():
        if column.module == key and (indicator, column) not in calculation.typed:
            added = listed(code for code in pack.modules_of(key) if code in results.modules)
            found = f"{value:.4g} {indicator.unit} of {indicator.code}, and so for each indicator"
            return passed(Met(f"The total {column}", found, f"the sum of {added}"))
    return for_verifier("examine", f"epdgen did not add up {key}.")


def of_formula(key: str, entry: packs.Use, calculation: Calculation) -> Outcome:
    name = entry.use or key
    options = [f"{option} {node.text}" for option, node in entry.options.items() if node.text]
    limit = f"as {calculation.pack.cite(entry.clause) or calculation.pack.title} has it"
    limit = f"{limit}, with {listed(options)}" if options else limit
    outcomes = [
        outcome
        for each in (calculation, *(item.calculation for item in calculation.variants))
        for effect in each.effects
        if effect.key == key
        if (outcome := _of_effect(name, limit, effect.before, effect.after, calculation))
    ]
    nothing = for_verifier("examine", f"The formula {name} had nothing to act on.")
    return worst(outcomes or [nothing])


def _of_effect(
    name: str, limit: str, before: Calculation, after: Calculation, finished: Calculation
) -> Outcome | None:
    keys = [
        item.name
        for item in fields(after.declaration)
        if getattr(before.declaration, item.name) != getattr(after.declaration, item.name)
    ]
    told = [
        change
        for key in keys
        for change in _changes(
            key, getattr(before.declaration, key), getattr(after.declaration, key)
        )
    ]
    told += [
        f"{key} is {words}"
        for key, value in after.facts.items()
        if before.facts.get(key) != value and (words := _in_words(value))
    ]
    old, new = (Counter(map(_booked, each.lines)) for each in (before, after))
    changed = list(new - old) or list(old - new)
    verb = "books" if new - old else "takes out"
    told += [f"it {verb} {amount} of `{what}` in {module}" for module, what, amount, _ in changed]
    moved = [
        f"{indicator.code} in {column} is {value:.4g}"
        for (indicator, column), value in after.results.values.items()
        if before.results.values.get((indicator, column)) != value
    ]
    if not (told or moved):
        return None
    modules = {module for module, *_ in changed} or set(finished.pack.modules)
    if not moved and (typed := typed_modules(finished, modules)):
        return _from_other_software(typed)
    found = short("; ".join((*moved, *told)), 200)
    if any(key not in _DERIVED for key in keys):
        return for_verifier("examine", f"The source leaves this to {name}: {found} ({limit}).")
    return passed(Met(f"By the formula {name}", found, limit))


def _booked(line: Line) -> tuple[str, str, str, str]:
    return line.module, line.name, _in_words(line.amount), f"{line.dataset} {line.scenario}"


def _changes(path: str, old: Any, new: Any) -> Iterator[str]:
    if old == new:
        return
    if isinstance(new, Record):
        for item in fields(new):
            was = getattr(old, item.name, item.default)
            if item.compare and item.name != "name":
                inner = path if item.name == "values" else f"{path}.{item.name}"
                yield from _changes(inner, was, getattr(new, item.name))
    elif isinstance(new, Mapping):
        for key, value in new.items():
            was = old.get(key) if isinstance(old, Mapping) else None
            yield from _changes(f"{path}.{key}", was, value)
    elif isinstance(new, tuple) and new and isinstance(new[0], Record):
        olds = old if isinstance(old, tuple) else ()
        for at, value in enumerate(new):
            if value not in olds:
                label = getattr(value, "name", "") or at + 1
                was = olds[at] if len(olds) == len(new) else None
                yield from _changes(f"{path}[{label}]", was, value)
    elif words := _in_words(new):
        yield f"{path} is {words}"


def _in_words(value: Any) -> str:
    """Empty for what is no single value."""
    if isinstance(value, Quantity):
        return f"{value.value:.6g} {value.unit}"
    if isinstance(value, float):
        return f"{value:.6g}"
    return short(str(value), 60) if isinstance(value, str | int) and not is_blank(value) else ""


def _from_other_software(modules: list[str]) -> Outcome:
    return for_verifier("examine", f"The results of {listed(modules)} come from other software.")

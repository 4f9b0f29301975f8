"""Module B4, from service lives."""

import math
from collections.abc import Iterator
from dataclasses import replace

from epdgen.calculate import lines
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.ledger import Line
from epdgen.calculate.lines import Entries
from epdgen.calculate.repeats import of_modules, repeated
from epdgen.calculate.scope import modules_of
from epdgen.findings import Finding, listed, suggest
from epdgen.model.declaration import Details
from epdgen.pcr.options import Options

_RULE = "replacements"
_REPLACED = ("product", "construction", "end-of-life")
_LIVES = ("details.service_life", "details.study_period", "details.replaced_components")


@formula("replacement-count", "prepare")
def replacement_count(calculation: Calculation, options: Options) -> Iterator[Change]:
    """In `details.study_period`, the product is replaced each time its service life ends before
    the period does. So is each of `details.replaced_components` within each product's time. A
    replacement counts whole, however little of the period is left."""
    details = calculation.declaration.details
    parts = details["replaced_components"] or ()
    if not (details["study_period"] or parts) or not calculation.unusable.isdisjoint(_LIVES):
        return
    if faults := list(_life_findings(calculation)):
        yield from faults
        return
    life = details["service_life"].to("year")
    period = details["study_period"].to("year") if details["study_period"] else life
    count = _times(period, life)
    components = {}
    for part in parts:
        part_life = part["service_life"].to("year")
        in_full_lives = count * _times(life, part_life)
        components[part["component"]] = in_full_lives + _times(period - count * life, part_life)
    yield {"replacements": count, "component_replacements": components}


def _times(period: float, life: float) -> int:
    return max(0, math.ceil(round(period / life, 9)) - 1)


def _life_findings(calculation: Calculation) -> Iterator[Finding]:
    declaration = calculation.declaration
    details, seen = declaration.details, set()
    parts: tuple[Details, ...] = details["replaced_components"] or ()
    for holder in (details, *parts):
        if not (holder["service_life"] and holder["service_life"].value):
            message = "Replacements follow from a `service_life` above zero, and there is none."
            yield Finding(holder.at("service_life"), _RULE, message, "Give it in years.")
    if details["study_period"] and not details["study_period"].value:
        yield Finding(details.at("study_period"), _RULE, "The study period is zero.", "Correct it.")
    known = {item.component for item in declaration.materials}
    for part in parts:
        name, place = part["component"], part.at("component")
        if name not in known:
            message = f"No material belongs to a component `{name}`."
            yield Finding(place, "unknown-id", message, suggest(name, known))
        elif name in seen:
            yield Finding(place, "duplicate-key", f"`{name}` is listed twice.", "Keep one entry.")
        seen.add(name)


@formula("replacements", "lines")
def replacements(calculation: Calculation, options: Options) -> Iterator[Change]:
    """B4 holds A1 to A5 and C1 to C4 once more for each replacement, whether they are calculated
    or typed, and D counts every product and component. A typed B4 stands instead."""
    declaration, facts = calculation.declaration, calculation.facts
    typed = {
        column.module for (_, column), cell in calculation.typed.items() if cell.value is not None
    }
    if "component_replacements" not in facts or "B4" in typed:
        return
    added, findings = lines.apart(_replaced(calculation, typed))
    yield from findings
    yield calculation.ledger.plus(added)
    if not any(line.module == "B4" for line in (*added, *calculation.lines)):
        reason = "The product lasts as long as the study period."
        yield replace(declaration, no_activity={"B4": reason, **declaration.no_activity})


def _replaced(calculation: Calculation, typed: set[str]) -> Entries:
    declaration, pack = calculation.declaration, calculation.pack
    details, count = declaration.details, calculation.facts["replacements"]
    components = {
        key: times for key, times in calculation.facts["component_replacements"].items() if times
    }
    if not (count or components):
        return
    modules = modules_of(pack, _REPLACED)
    originals, faults = lines.apart(of_modules(calculation, modules, details))
    yield from faults
    declared = {line.module for line in originals} | set(declaration.no_activity)
    place = details.at("study_period" if count else "replaced_components")
    if declared.isdisjoint(pack.modules_in("end-of-life")):
        message = "B4 includes the end of life of what is replaced, and there is none."
        yield Finding(place, _RULE, message, "Add `end_of_life`, or type C1 to C4.")
    if "D" in typed:
        message = "D must count every replacement, and typed results do not say that it does."
        remedy = "Multiply D for them and type B4 too, or calculate D."
        yield Finding(place, _RULE, message, remedy)
    if components and (
        mixed := [str(line.typed) for line in originals if line.typed and not line.repeats]
    ):
        message = f"A component's part of {listed(mixed)} cannot be told from typed results."
        yield Finding(details.at("replaced_components"), _RULE, message, "Type B4 too.")
    beyond = [line for line in calculation.lines if line.module == "D"]
    originals = [line for line in originals if not line.listed_only]
    for module, repeatable in (("B4", originals), ("D", beyond)):
        if count:
            yield from repeated(repeatable, "replacement", module, count, "Replacement")
        for key, times in components.items():
            part: list[Line] = [line for line in repeatable if line.component == key]
            yield from repeated(part, "replacement", module, times, "Replacement")

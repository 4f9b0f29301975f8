"""The fields that a pack requires."""

from collections.abc import Iterator
from typing import Any

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.findings import Finding, InputError, Place, listed, suggest
from epdgen.model.declaration import Status
from epdgen.model.paths import is_blank, overlaps, step
from epdgen.pcr.pack import Requirement, Supplier
from epdgen.source.records import Record
from epdgen.source.shapes import Field, Fields, ListOf, MapOf, Shape


def is_due(supplied_by: Supplier, status: Status) -> bool:
    if supplied_by == "verification":
        return status == "published"
    return supplied_by == "author" or status != "draft"


def check_required(calculation: Calculation) -> tuple[Calculation, list[Finding]]:
    """One finding for a missing group, however many of its fields are required.

    What is missing becomes unusable, so a second call adds only what depends on the results.
    """
    declaration, pack = calculation.declaration, calculation.pack
    if declaration.status == "imported":
        return calculation, []
    shape = calculation.catalogue.reader(pack).shape
    faulty = tuple(f"{path}." for path in calculation.unusable)
    gaps: dict[tuple[str, Place], dict[str, Requirement]] = {}
    for key, requirement in pack.required.items():
        path = requirement.path or key
        if (
            (requirement.when or not calculation.done)
            and is_due(requirement.supplied_by, declaration.status)
            and not f"{path}.".startswith(faulty)
            and holds(requirement.when, calculation)
        ):
            field_at(shape, path, requirement.at())
            for gap in _gaps(declaration, path.split("."), "", declaration.at()):
                # A value that was refused is blank too, and has its own finding.
                if not overlaps(gap[0], calculation.unusable):
                    gaps.setdefault(gap, {}).setdefault(path, requirement)
    findings, unusable = [], set(calculation.unusable)
    for (missing, place), needed in gaps.items():
        first = min(needed.values(), key=lambda requirement: requirement.severity)
        inner = [path.removeprefix(f"{missing}.") for path in needed if path != missing]
        remedy = f"Add it. {first.help or field_at(shape, missing, place).description}".strip()
        if inner:
            remedy = f"Add it, with {listed(f'`{path}`' for path in inner)}."
        message = f"`{missing}` is missing."
        findings.append(
            Finding(place, "required", message, remedy, first.severity, pack.cite(first.clause))
        )
        if first.severity == "error":
            unusable.add(missing)
    return calculation.but(unusable=frozenset(unusable)), findings


def _gaps(value: Any, keys: list[str], above: str, place: Place) -> Iterator[tuple[str, Place]]:
    """The outermost missing part of the path; in a list, for each entry."""
    if isinstance(value, tuple):
        for item in value:
            yield from _gaps(item, keys, above, place)
        return
    key, *rest = keys
    inner = step(value, key)
    if not (blank := is_blank(inner)) and not rest:
        return
    place = value.at(key) if isinstance(value, Record) and value.at().file else place
    if blank:
        yield above + key, place
    else:
        yield from _gaps(inner, rest, f"{above}{key}.", place)


def field_at(shape: Shape, path: str, named_at: Place) -> Field:
    field = Field(shape)
    for key in path.split("."):
        inner = field.shape.item if isinstance(field.shape, ListOf) else field.shape
        known = inner.fields if isinstance(inner, Fields) else {}
        if isinstance(inner, MapOf):
            field = Field(inner.item, field.description)
        elif key in known:
            field = known[key]
        else:
            message = f"A source has no `{path}`."
            raise InputError(Finding(named_at, "pack", message, suggest(key, known)))
    return field

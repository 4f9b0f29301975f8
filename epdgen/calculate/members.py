"""The members of an average: the source of each, its weight, and their content together."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from epdgen.calculate.calculation import CalculatedMember, Calculation
from epdgen.calculate.mass import product_mass
from epdgen.calculate.suppliers import other_source
from epdgen.findings import Finding, InputError, suggest
from epdgen.model.average import Average, Member
from epdgen.model.inventory import Material, Process
from epdgen.model.results import total
from epdgen.source.numbers import BadValueError
from epdgen.source.records import Record
from epdgen.source.units import Quantity

M = TypeVar("M", bound=Material)
N = TypeVar("N", Material, Process)
_REPLACED = ("materials", "packaging", "processes", "distribution", "results")


def gather(calculation: Calculation, average: Average) -> Calculation:
    try:
        members = [_calculation(calculation, member) for member in average.members]
        shares = _production(average, members)
        weights = _weights(average, shares)
    except InputError as error:
        unusable = calculation.unusable | {"average", "materials", "packaging", "product.mass"}
        return calculation.but(unusable=unusable).with_findings(error.findings)
    variants = tuple(map(CalculatedMember, average.members, members, shares, weights))
    sources = [(item.calculation.declaration, item.weight) for item in variants if item.weight]
    worst = average.method == "worst-case"
    mass = total(
        source.product.mass.to("kg") * weight if source.product.mass else None
        for source, weight in sources
    )
    declaration = replace(
        calculation.declaration,
        product=replace(
            calculation.declaration.product, mass=None if mass is None else Quantity.of(mass, "kg")
        ),
        materials=_content([(source.materials, weight) for source, weight in sources], worst),
        packaging=_content([(source.packaging, weight) for source, weight in sources], worst),
    )
    return calculation.but(declaration=declaration, variants=variants)


def _fault(record: Record, key: str, message: str, remedy: str = "") -> InputError:
    return InputError(Finding(record.at(key), "average", message, remedy))


def _production(average: Average, calculations: Sequence[Calculation]) -> list[float]:
    members = average.members
    if len(members) < 2:
        raise _fault(average, "members", "An average needs at least two members.")
    names = [str(member) for member in members]
    for at, member in enumerate(members):
        if not names[at] or names[at] in names[:at]:
            remedy = "Give each its own `product` or `plant`."
            raise _fault(member, "product", "This member cannot be told from the others.", remedy)
    if all(member.share is not None and not member.production for member in members):
        sizes = [member.share or 0.0 for member in members]
        if abs(sum(sizes) - 1) > 1e-6:
            message = f"The members' shares add up to {sum(sizes) * 100:.6g}%."
            raise _fault(average, "members", message, "Make them 100%.")
        return [size / math.fsum(sizes) for size in sizes]
    unweighted = not any(member.production or member.share is not None for member in members)
    if unweighted and average.method != "weighted":
        return [1 / len(members)] * len(members)
    sizes, first = [], members[0].production
    for member in members:
        output = member.production
        if (
            not (output and first and output.dimension == first.dimension)
            or member.share is not None
        ):
            remedy = "Give every member a `production` in one kind of unit, or else a `share`."
            raise _fault(member, "production", f"`{member}` cannot be weighted.", remedy)
        sizes.append(output.base)
    if not any(sizes):
        raise _fault(average, "members", "No member has any production.")
    if first:
        units = _production_per_unit(average, calculations, first)
        sizes = [size / unit for size, unit in zip(sizes, units, strict=True)]
    return [size / math.fsum(sizes) for size in sizes]


def _production_per_unit(
    average: Average, calculations: Sequence[Calculation], production: Quantity
) -> list[float]:
    """Results are per declared unit, so members weigh by how many of those they make."""
    unit, alike = calculations[0].unit.amount, [1.0] * len(calculations)
    if unit is None or unit.dimension == production.dimension:
        return alike
    masses = list(map(product_mass, calculations))
    if production.fits("kg") and all(masses):
        return [mass or 0.0 for mass in masses]
    if len({member.product for member in average.members}) == 1 and len(set(masses)) == 1:
        return alike
    message = (
        f"Production is given in {production.unit} and results are per {unit}, "
        "so different products cannot be weighted."
    )
    remedy = f"Give it in {unit.unit}, or give it as a mass and each member its `mass`."
    raise _fault(average.members[0], "production", message, remedy)


def _weights(average: Average, shares: list[float]) -> list[float]:
    if average.method != "representative":
        return shares
    pairs = zip(average.members, shares, strict=True)
    chosen = [share if item.representative else 0.0 for item, share in pairs]
    if not any(chosen):
        remedy = "Mark one or more with `representative: true`."
        raise _fault(average, "method", "No member that is made represents the others.", remedy)
    return [share / math.fsum(chosen) for share in chosen]


def _calculation(average: Calculation, member: Member) -> Calculation:
    source = average.for_source(average.file, average.declaration, average.pack)
    if member.declaration:
        try:
            source = other_source(average, member.declaration)
        except BadValueError as error:
            raise _fault(member, "declaration", error.message, error.remedy) from error
        ours, theirs = average.unit.amount, source.unit.amount
        alike = ours and theirs and ours.fits(theirs.unit) and math.isclose(ours.base, theirs.base)
        if source.pack.id != average.pack.id or not alike or source.declaration.average:
            message = f"`{member.declaration}` cannot be a member of this average."
            remedy = "A member has the same PCR and declared unit, and is no average itself."
            raise _fault(member, "declaration", message, remedy)
    base = source.declaration
    declaration = replace(
        base,
        average=None,
        result_tables=() if member.results else base.result_tables,
        status=average.declaration.status,
        product=replace(base.product, mass=member.mass or base.product.mass),
        background={**base.background, **member.background},
        # Its main scenario is the average's.
        scenarios={**average.declaration.scenarios, **base.scenarios},
        **{key: value for key in _REPLACED if (value := getattr(member, key)) is not None},
    )
    declaration = replace(
        declaration,
        materials=_varied(declaration.materials, member.other_materials, member.more_materials),
        processes=_varied(declaration.processes, member.other_processes, member.more_processes),
    )
    return replace(source, declaration=declaration, member=str(member))


def _varied(entries: Sequence[N], others: Sequence[N], more: Sequence[N]) -> tuple[N, ...]:
    """A misspelt name must not add what was meant to replace, nor the reverse."""
    varied: list[N] = list(entries)
    for other in others:
        places = [at for at, item in enumerate(varied) if _identity(item) == _identity(other)]
        if len(places) != 1 or varied[places[0]] is not entries[places[0]]:
            message = f"`{other.name}` does not name exactly one entry that is yet to be replaced."
            remedy = suggest(other.name, (item.name for item in entries)) if not places else ""
            raise _fault(other, "name", message, remedy or "Give each entry a name of its own.")
        varied[places[0]] = other
    for added in (item for item in more if _identity(item) in map(_identity, entries)):
        message = f"The source has `{added.name}` already, so it would count twice."
        raise _fault(
            added, "name", message, "Put it under `other_…` to replace that, or rename it."
        )
    return tuple(varied + list(more))


def _identity(item: Material | Process) -> tuple[str, str, str]:
    return item.name, item.component, getattr(item, "scenario", "")


def _content(lists: Sequence[tuple[Sequence[M], float]], worst: bool) -> tuple[M, ...]:
    """A worst case claims, for each material, the least recycled and biogenic content."""
    weighted = [
        replace(item, mass=item.mass.times(weight)) for items, weight in lists for item in items
    ]
    hidden = {item.name: item.function for item in weighted if item.confidential}
    found = []
    for item in weighted:
        if item.name in hidden:
            item = replace(item, confidential=True, function=hidden[item.name])
        if worst:
            same = [
                each
                for each in weighted
                if (each.name, each.component) == (item.name, item.component)
            ]
            item = replace(
                item,
                recycled=min((each.recycled for each in same), key=lambda each: each.total),
                biogenic_carbon=min(
                    (each.biogenic_carbon for each in same), key=lambda each: each.share
                ),
            )
        found.append(item)
    return tuple(found)

"""One set of results and one content for several products or plants."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from epdgen.calculate.calculation import Calculation, Contribution, Variant
from epdgen.calculate.suppliers import other_source
from epdgen.calculate.tabulate import in_order, total_columns
from epdgen.findings import Finding, InputError, listed
from epdgen.model.average import Average, Member
from epdgen.model.inventory import Material
from epdgen.model.results import Column, Indicator, Results, total
from epdgen.source.numbers import BadValueError
from epdgen.source.units import Quantity

M = TypeVar("M", bound=Material)
_REPLACED = ("materials", "packaging", "processes", "distribution", "results")


def gather(calculation: Calculation, average: Average) -> None:
    try:
        shares = _production(average)
        own = [_calculation(calculation, member) for member in average.members]
        weights = _weights(average, shares)
    except InputError as error:
        calculation.add(error.findings)
        calculation.unusable |= {"average", "materials", "packaging", "product.mass"}
        return
    variants = calculation.variants = list(map(Variant, average.members, own, shares, weights))
    sources = [(item.calculation.declaration, item.weight) for item in variants if item.weight]
    worst = average.method == "worst-case"
    mass = total(
        source.product.mass.to("kg") * weight if source.product.mass else None
        for source, weight in sources
    )
    declaration = calculation.declaration
    calculation.declaration = replace(
        declaration,
        product=replace(
            declaration.product, mass=None if mass is None else Quantity.of(mass, "kg")
        ),
        materials=_content([(source.materials, weight) for source, weight in sources], worst),
        packaging=_content([(source.packaging, weight) for source, weight in sources], worst),
    )


def _fault(record: Average | Member, key: str, message: str, remedy: str = "") -> InputError:
    return InputError(Finding(record.at(key), "average", message, remedy))


def _production(average: Average) -> list[float]:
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
        made = member.production
        if not (made and first and made.dimension == first.dimension) or member.share is not None:
            remedy = "Give every member a `production` in one kind of unit, or else a `share`."
            raise _fault(member, "production", f"`{member}` cannot be weighted.", remedy)
        sizes.append(made.base)
    if not any(sizes):
        raise _fault(average, "members", "No member has any production.")
    return [size / math.fsum(sizes) for size in sizes]


def _weights(average: Average, shares: list[float]) -> list[float]:
    chosen = [
        item.representative * share for item, share in zip(average.members, shares, strict=True)
    ]
    if average.method != "representative":
        return shares
    if not any(chosen):
        remedy = "Mark one or more with `representative: true`."
        raise _fault(average, "method", "No member that is made represents the others.", remedy)
    return [share / math.fsum(chosen) for share in chosen]


def _calculation(whole: Calculation, member: Member) -> Calculation:
    own = Calculation(
        whole.file, whole.declaration, whole.pack, whole.catalogue, within=whole.within
    )
    if member.declaration:
        try:
            own = other_source(whole, member.declaration)
        except BadValueError as error:
            raise _fault(member, "declaration", error.message, error.remedy) from error
        ours, theirs = whole.unit.amount, own.unit.amount
        alike = ours and theirs and ours.fits(theirs.unit) and math.isclose(ours.base, theirs.base)
        if own.pack.id != whole.pack.id or not alike or own.declaration.average:
            message = f"`{member.declaration}` cannot be a member of this average."
            remedy = "A member has the same PCR and declared unit, and is no average itself."
            raise _fault(member, "declaration", message, remedy)
    base = own.declaration
    own.declaration = replace(
        base,
        average=None,
        result_tables=() if member.results else base.result_tables,
        status=whole.declaration.status,
        product=replace(base.product, mass=member.mass or base.product.mass),
        background={**base.background, **member.background},
        **{key: value for key in _REPLACED if (value := getattr(member, key)) is not None},
    )
    return own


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


def combine(calculation: Calculation) -> None:
    """Fill the calculation in from its variants, which have been calculated."""
    variants, average = calculation.variants, calculation.declaration.average
    for variant in variants:
        calculation.findings += variant.calculation.findings
    if not (average and all(variant.calculation.done for variant in variants)):
        return
    tables = [variant.calculation.results for variant in variants]
    columns = list(dict.fromkeys(column for table in tables for column in table.columns))
    indicators = tuple(dict.fromkeys(item for table in tables for item in table.indicators))
    columns = _shared_columns(calculation, columns)
    worst = average.method == "worst-case"
    values: dict[tuple[Indicator, Column], float] = {}
    sums = total_columns(calculation.pack, columns) if worst else {}
    for column in sorted(columns, key=lambda column: column in sums):
        for indicator in indicators:
            given = [table.get(indicator, column) for table in tables]
            if column in sums:
                value = total(values.get((indicator, term)) for term in sums[column])
            elif worst:
                value = None if None in given else max(each or 0.0 for each in given)
            else:
                value = weighted(given, [variant.weight for variant in variants])
            if value is not None:
                values[indicator, column] = value
    main = next(iter(calculation.declaration.scenarios), None)
    calculation.averaged = Results(indicators, in_order(calculation, columns), values, main)
    calculation.results = calculation.averaged
    for variant in (variant for variant in variants if variant.weight or worst):
        _take_inventory(calculation, variant, worst)
    calculation.done = True


def weighted(values: Sequence[float | None], weights: Sequence[float]) -> float | None:
    terms = zip(values, weights, strict=True)
    return total(None if value is None else value * weight for value, weight in terms if weight)


def _shared_columns(calculation: Calculation, columns: list[Column]) -> list[Column]:
    """One member may type only A1-A3; but a module that it lacks altogether is a fault."""
    pack, shared = calculation.pack, columns
    for variant in calculation.variants:
        own = variant.calculation
        covered = set(own.declared_modules) - own.results.modules
        lacking = [column for column in columns if column not in own.results.columns]
        shared = [column for column in shared if column not in lacking]
        if faults := [
            str(item)
            for item in lacking
            if item.module in pack.modules and item.module not in covered
        ]:
            message = f"`{variant.member}` has no {listed(faults, 'or')}, which another member has."
            remedy = "Declare the same modules and scenarios for all of them."
            calculation.report(variant.member.at(), "average", message, remedy)
    return shared


def worst_of(calculation: Calculation, indicator: Indicator, column: Column) -> Variant:
    def value(variant: Variant) -> float:
        found = variant.calculation.results.get(indicator, column)
        return math.inf if found is None else found

    return max(calculation.variants, key=value)


def _take_inventory(calculation: Calculation, variant: Variant, worst: bool) -> None:
    own, weight, name = variant.calculation, variant.weight, str(variant.member)
    calculation.lines += [line.times(weight) for line in own.lines]
    calculation.links += [replace(item, line=item.line.times(weight)) for item in own.links]
    calculation.omissions += [replace(item, scale=item.scale * weight) for item in own.omissions]
    if not worst:
        calculation.contributions += [
            Contribution(
                item.line.times(weight), item.dataset, item.multiple * weight, item.factors, name
            )
            for item in own.contributions
        ]
        return
    # Each result comes whole from the member that is worst in it.
    for column in own.results.columns:
        won = {
            key for key in own.results.indicators if worst_of(calculation, key, column) is variant
        }
        for item in (item for item in own.contributions if item.counts_in(column)):
            factors = {key: value if key in won else 0.0 for key, value in item.factors.items()}
            line = replace(item.line, scenario=column.scenario or "")
            calculation.contributions.append(replace(item, line=line, factors=factors, member=name))

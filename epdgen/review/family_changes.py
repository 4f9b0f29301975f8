"""What a change does to a family: to its model, or only to its rows."""

import operator
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from epdgen.catalogue.families.arithmetic import Value
from epdgen.catalogue.families.family import Family, FamilyMember
from epdgen.catalogue.families.measures import compare
from epdgen.catalogue.families.parameters import NAME, GivenValue
from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.findings import InputError
from epdgen.review.wording import Edit, label
from epdgen.versions.published import read_versions
from epdgen.versions.verification import last_verified


@dataclass(frozen=True)
class NewRow:
    name: str
    row: int
    doubts: tuple[str, ...]  # why it is not within what was verified


@dataclass(frozen=True)
class FamilyChange:
    name: str
    title: str
    file: str
    size: int
    is_new: bool
    is_verified: bool  # a published member was verified with the model as it is now
    model: tuple[Edit, ...]
    added: tuple[NewRow, ...]
    removed: tuple[str, ...]
    rows: dict[str, tuple[Edit, ...]]  # by member
    declarations: frozenset[str]  # its members' files, then and now


def family_changes(
    old: CatalogueFolder, new: CatalogueFolder, changed: Sequence[str], only: Sequence[str]
) -> list[FamilyChange]:
    """A wider bound changes no declaration, and is the very thing that a reviewer must see."""
    earlier = {name_of(file): family for file, family in old.families.items()}
    changes = [
        _change(earlier.get(name_of(file)), family, old, new)
        for file, family in new.families.items()
        if not only or {file, *family.members}.intersection(only)
    ]
    return [
        item
        for item in changes
        if item.model or item.rows or {item.file, *item.declarations}.intersection(changed)
    ]


def _change(
    before: Family | None, now: Family, old: CatalogueFolder, new: CatalogueFolder
) -> FamilyChange:
    had = {member.name: member for member in before.members.values()} if before else {}
    has = {member.name: member for member in now.members.values()}
    verified = [item for item in had.values() if _is_verified(item, now.fingerprint, old)]
    # A change may bring the verification too; but a new row cannot vouch for itself.
    verified = verified or [has[name] for name in had if name in has]
    verified = [item for item in verified if _is_verified(item, now.fingerprint, new)]
    known = list(filter(None, map(_values, verified)))
    facts = before.facts if before else now.facts
    model = (
        Edit(label(route), facts.get(route), now.facts.get(route))
        for route in {**now.facts, **facts}
    )
    rows = {name: tuple(_row_edits(had[name], has[name])) for name in has if name in had}
    return FamilyChange(
        name=name_of(now.file),
        title=now.definition.name,
        file=now.file,
        size=len(has),
        is_new=before is None,
        is_verified=bool(known),
        model=tuple(edit for edit in model if edit.old != edit.new),
        added=tuple(
            NewRow(name, member.place.line, tuple(_doubts(member, known)))
            for name, member in has.items()
            if name not in had
        ),
        removed=tuple(name for name in had if name not in has),
        rows={name: edits for name, edits in rows.items() if edits},
        declarations=frozenset(member.file for member in (*had.values(), *has.values())),
    )


def _is_verified(member: FamilyMember, fingerprint: str, catalogue: CatalogueFolder) -> bool:
    with suppress(InputError):  # among the member's findings
        versions = read_versions(catalogue.root, member.name)
        return bool(versions) and last_verified(versions).model == fingerprint
    return False


def _values(member: FamilyMember) -> dict[str, Value]:
    with suppress(InputError):  # among the member's findings
        return member.values()
    return {}


def _row_edits(before: FamilyMember, now: FamilyMember) -> Iterator[Edit]:
    """As they are read, so that a new unit in a heading shows; as typed where they cannot be."""
    sides: list[Mapping[str, Value | GivenValue]] = [_values(before), _values(now)]
    if not all(sides):
        sides = [before.row, now.row]
    for name in now.family.parameters.declared:
        first, second = (side[name].text or None if name in side else None for side in sides)
        if first != second and (name in before.row or name in now.row):
            yield Edit(name, first, second)


def _doubts(member: FamilyMember, verified: Sequence[dict[str, Value]]) -> Iterator[str]:
    """Where the model states no bound, the verified members' own values are the bound."""
    family, parameters = member.family, member.family.parameters
    try:
        values = member.values()
    except InputError as error:
        yield from (finding.message for finding in error.findings)
        return
    for name in sorted(family.names_in_results) if verified else ():
        if name in parameters.choices or name not in (NAME, *parameters.declared):
            continue
        text, measure = values[name]
        seen = [other[name] for other in verified if name in other]
        amounts = [other.measure for other in seen if other.measure]
        if measure is None or not amounts:
            if text not in (other.text for other in seen):
                yield f"`{name}`: no verified member has `{text}`."
            continue
        for key, holds, side in (("min", operator.ge, "below"), ("max", operator.le, "above")):
            is_reached = any(compare(holds, measure, other) for other in amounts)
            if (name, key) not in parameters.bounds and not is_reached:
                yield f"`{name}`: {text} is {side} every verified member's, and it has no `{key}`."

"""The findings of a family's members, with a fault that many have told once."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace

from epdgen.catalogue.families.family import FamilyMember
from epdgen.findings import Finding, listed

_NAMED = 5  # members of one finding
_FIGURE = re.compile(r"-?[0-9][0-9.,]*(?:[eE][+-]?[0-9]+)?")


def merged(found: Mapping[FamilyMember, Iterable[Finding]]) -> list[Finding]:
    """Findings are one fault where they differ only in their figures and the member's name."""
    faults: dict[object, dict[FamilyMember, list[Finding]]] = {}
    for member, findings in found.items():
        for finding in dict.fromkeys(findings):
            finding = _in_the_model(finding, member)
            wording = _FIGURE.sub("", finding.message.replace(member.name, ""))
            is_recorded = finding.place.file.startswith(member.file.removesuffix("yaml"))
            place = "recorded" if is_recorded else finding.place
            key = member.family, place, finding.rule, finding.severity, wording
            faults.setdefault(key, {}).setdefault(member, []).append(finding)
    return [finding for members in faults.values() for finding in _told(members)]


def _in_the_model(finding: Finding, member: FamilyMember) -> Finding:
    """A member's own file is not on the disk."""
    return replace(finding, place=member.place) if finding.place.file == member.file else finding


def _told(members: Mapping[FamilyMember, list[Finding]]) -> Iterable[Finding]:
    (first, findings), *others = members.items()
    alike = all(theirs == findings for _, theirs in others)
    if others and len(members) == len(first.family.members):
        if alike:
            return findings
        opening, rows = f"For all {len(members)} members, such as {_named(first)}", [first]
    elif others:
        rows = list(members)[:_NAMED]
        names = list(map(_named, rows))
        if len(members) > _NAMED:
            names.append(f"{len(members) - _NAMED} more")
        opening = f"For {listed(names)}" if alike else f"For {names[0]}, as for {listed(names[1:])}"
    else:
        opening, rows = f"For {_named(first)}", [first]
    places = [member.place for member in rows]
    return [
        replace(
            finding,
            message=f"{opening}: {finding.message}",
            related=(*finding.related, *(place for place in places if place != finding.place)),
        )
        for finding in findings
    ]


def _named(member: FamilyMember) -> str:
    kind = "line" if member.place.file == member.family.file else "row"
    return f"`{member.name}` ({kind} {member.place.line})"

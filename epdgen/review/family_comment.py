"""A family's part of the comment on a change: one screen, however many members it has."""

from collections.abc import Iterator, Sequence

from epdgen.review import markdown
from epdgen.review.difference import Change
from epdgen.review.family_changes import FamilyChange, NewRow
from epdgen.review.markdown import bullets, count, text
from epdgen.versions.figures import number, percent

_NAMED, _LINES = 5, 6


def family_blocks(family: FamilyChange, members: Sequence[Change]) -> Iterator[str]:
    yield f"### {text(family.title)} ({text(family.name)}), {count(family.size, 'member')}"
    if family.is_new:
        yield "**The family is new.** Nothing of its model has been verified."
    elif family.model:
        yield "**The model changes.** That bears on every member:"
        yield bullets([markdown.edit(item) for item in family.model], _LINES)
    else:
        yield "**The model is unchanged.**"
    if family.added and not family.is_new:
        yield from _new_rows(family)
    if family.rows:
        yield f"Changed in {count(len(family.rows), 'row')}:"
        lines = (
            f"{text(name)}: {'; '.join(map(markdown.edit, edits))}"
            for name, edits in family.rows.items()
        )
        yield bullets(list(lines), _LINES)
    if family.removed:
        yield f"Removed: {_names(family.removed)}."
    yield from _results(members)
    events: dict[str, list[str]] = {}
    for member in members:
        for event in member.events:
            events.setdefault(event, []).append(member.name)
    yield bullets([f"{_names(names)}: {text(event)}" for event, names in events.items()], _LINES)


def _new_rows(family: FamilyChange) -> Iterator[str]:
    inside = [row for row in family.added if not row.doubts]
    if inside and family.is_verified:
        yield f"New, and **within the verified bounds**: {_rows(inside)}."
    elif inside:
        yield (
            f"New, and within the model's bounds: {_rows(inside)}. No published member was "
            "verified with the model as it now stands, so **those bounds are not verified**."
        )
    if outside := [row for row in family.added if row.doubts]:
        yield f"New, and **outside the {'verified ' if family.is_verified else ''}bounds**:"
        lines = [f"{_rows([row])}: {markdown.message(' '.join(row.doubts))}" for row in outside]
        yield bullets(lines, _LINES)
    yield "Whether a new member needs a verification of its own is the programme's decision."


def _results(members: Sequence[Change]) -> Iterator[str]:
    changed = [item for item in members if item.change == "changed"]
    if datasets := list(dict.fromkeys(name for item in changed for name in item.datasets)):
        yield f"Datasets with new values: {_names(datasets)}."
    if moved := [item for item in changed if item.cells]:
        yield f"The results of {count(len(moved), 'member')} move. {_warming(moved)}".strip()
    due = [item for item in members if item.verdict.reasons and not item.verdict.verified]
    if due:
        yield (
            f"**To be verified again**: {_names([item.name for item in due])}. "
            f"For {text(due[0].name)}: {text(due[0].verdict.reasons[0])}"
        )
    if done := [item.name for item in members if item.verdict.verified]:
        yield f"Verified again: {_names(done)}."
    if within := [item for item in moved if item.verdict.baseline and not item.verdict.reasons]:
        trigger = text(within[0].verdict.trigger, 600)
        yield f"**Within the trigger**: {len(within)} of those that move. It is {trigger}."


def _warming(members: Sequence[Change]) -> str:
    ranked = sorted(
        (move.share, item.name, move)
        for item in members
        if (move := item.headline) and move.share is not None
    )
    ends = [
        f"{percent(share)} for {text(name)} ({number(move.old)} → {number(move.new)})"
        for share, name, move in dict.fromkeys((*ranked[:1], *ranked[-1:]))
    ]
    if not ends:
        return ""
    indicator = ranked[0][2].indicator
    opening = f"{text(indicator.code)} over the life cycle, in {text(indicator.unit)}"
    return f"{opening}: {'from ' if ends[1:] else ''}{' to '.join(ends)}."


def _rows(rows: Sequence[NewRow]) -> str:
    return _names([f"{row.name} (row {row.row})" for row in rows])


def _names(names: Sequence[str]) -> str:
    rest = f" and {len(names) - _NAMED} more" if len(names) > _NAMED else ""
    return ", ".join(map(text, names[:_NAMED])) + rest

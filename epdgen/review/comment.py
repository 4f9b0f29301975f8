"""A difference as Markdown, for a comment or a job summary."""

import re
from collections import Counter
from collections.abc import Container, Iterator, Sequence
from difflib import SequenceMatcher

from epdgen.findings import Finding
from epdgen.review.difference import LARGE, Change, Difference
from epdgen.review.wording import Edit
from epdgen.versions.drift import by_size
from epdgen.versions.figures import Move, number, percent

LIMIT = 60_000  # bytes; a comment on GitHub takes 65,536 characters
_ROWS, _DETAILED, _ITEMS, _CELLS = 25, 10, 12, 20
_CONTEXT = 6  # words on either side of a change in a text


def as_markdown(difference: Difference) -> str:
    changes = difference.changes
    against = f"{text(difference.revision)} ({difference.commit})"
    blocks = [f"## What changes against {against}", _opening(difference)]
    shared = _shared(changes)
    if len(changes) > 1:
        common = [f"{line} ({count} declarations)" for line, count in shared.items()]
        blocks += [_bullets(common), *_overview(changes)]
    blocks.append(_findings(difference.gained, difference.lost))
    room, shown = LIMIT - 300, 0
    kept = []
    for block in filter(None, blocks):
        if (size := len(block.encode()) + 2) < room:
            room -= size
            kept.append(block)
    for change in changes[:_DETAILED]:
        block = "\n\n".join(filter(None, _details(change, shared)))
        if (room := room - len(block.encode()) - 2) < 0:
            break
        kept.append(block)
        shown += 1
    if shown < len(changes):
        kept.append(
            f"Details of {_count(len(changes) - shown, 'more declaration')} are left out. "
            "`epdgen diff REV NAME` shows one, and `--format json` has them all."
        )
    return "\n\n".join(kept)


def text(given: str, limit: int = 300) -> str:
    """A user's text, which must not become markup, a link, a mention or a new table cell."""
    line = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", given).split())
    line = line if len(line) <= limit else f"{line[:limit]}…"
    line = re.sub(
        r"[\\`*_\[\]<>|~$&#]|:(?=\w+:|//)|(?<=www)\.", lambda found: f"\\{found[0]}", line
    )
    return re.sub(r"(@|#)(?=\w)", r"\1<!-- -->", line)


def _opening(difference: Difference) -> str:
    changes = difference.changes
    if not changes:
        return "No declaration changes."
    due = sum(bool(item.verdict.reasons and not item.verdict.verified) for item in changes)
    errors = sum(any(each.severity == "error" for each in item.gained) for item in changes)
    kinds = Counter(item.change for item in changes)
    tally = ", ".join(f"{count} {kind}" for kind, count in sorted(kinds.items()))
    lost = sum(item.record_lost for item in changes)
    done = sum(bool(item.verdict.verified) for item in changes)
    verdicts = []
    if lost:
        verdicts.append(
            f"The published record of {_count(lost, 'declaration')} is altered or removed"
        )
    if due:
        verdicts.append(f"{_count(due, 'declaration')} must be verified again")
    if done:
        names = "names" if done == 1 else "name"
        verdicts.append(f"{_count(done, 'declaration')} needed a new verification and {names} one")
    headline = " ".join(f"**{item}.**" for item in verdicts or ["No new verification is due"])
    failing = f" {errors} {'has' if errors == 1 else 'have'} new errors." if errors else ""
    return f"{headline} Of {_count(difference.total, 'declaration')}: {tally}.{failing}"


def _shared(changes: Sequence[Change]) -> dict[str, int]:
    """What several declarations have in common is said once, before all else."""
    tally = Counter(line for change in changes for line in dict.fromkeys(_edits(change)))
    return {line: count for line, count in tally.most_common(_ITEMS) if count > 1}


def _edits(change: Change) -> list[str]:
    return [*map(_dataset, change.datasets), *map(_edit, change.edits)]


def _overview(changes: Sequence[Change]) -> Iterator[str]:
    rows = []
    for change in changes[:_ROWS]:
        largest = next((move for move in by_size(list(change.sums)) if move.share), None)
        headline = change.headline
        warming = ""
        if headline and headline.new is not None:
            warming = f"{number(headline.new)} {text(headline.indicator.unit)}"
            if headline.old is not None:
                warming += f" ({_share(headline)})"
        counts = ((len(change.gained), "new"), (len(change.lost), "gone"))
        rows.append(
            (
                text(change.name),
                "renamed" if change.old_file else change.change,
                warming,
                f"{text(largest.indicator.code)} {_share(largest)}" if largest else "",
                ", ".join(f"{count} {word}" for count, word in counts if count),
                "done"
                if change.verdict.verified
                else "**yes**"
                if change.verdict.reasons
                else "no",
            )
        )
    head = ("Declaration", "Change", "Warming", "Largest move", "Findings", "Verify again")
    yield _table(head, rows)
    if any(change.sums for change in changes[:_ROWS]):
        yield "Both figures are life-cycle sums: all declared modules inside the system boundary."
    if rest := changes[_ROWS:]:
        due = [text(item.name) for item in rest if item.verdict.reasons]
        names = ", ".join([*due[:100], "…"] if len(due) > 100 else due)
        crossing = (
            f"{len(due)} of them cross a trigger: {names}" if due else "none crosses a trigger"
        )
        yield f"And {len(rest)} more; {crossing}."


def _details(change: Change, shared: Container[str]) -> Iterator[str]:
    title = f"{text(change.product)} ({text(change.name)})" if change.product else text(change.name)
    yield f"### {title}"
    events = list(map(text, change.events))
    if change.change != "changed":
        events.insert(0, f"{change.change.capitalize()}, with status {change.status or 'unknown'}.")
    if change.old_file:
        events.insert(0, f"It was {text(change.old_file)}, and is now {text(change.file)}.")
    yield " ".join(events)
    yield from _verdict(change)
    lines = _edits(change)
    told = [line for line in lines if line not in shared]
    if len(told) < len(lines):
        told.append(f"It shares {_count(len(lines) - len(told), 'change')} listed at the top.")
    yield _bullets(told)
    yield from _results(change)
    yield _findings(change.gained, change.lost)


def _verdict(change: Change) -> Iterator[str]:
    verdict = change.verdict
    if verdict.reasons:
        lead = "It must be verified again"
        if verdict.verified:
            lead = f"It needed a new verification, and names one of {verdict.verified}"
        yield f"**{lead}.** Against {verdict.baseline}:"
        yield _bullets([text(reason) for reason in verdict.reasons], 5)
        if change.datasets or change.edits:
            yield "What changed:"
    elif verdict.baseline and (change.cells or change.edits):
        judged = ""
        if change.edits:
            judged = (
                " Whether other changes are significant is for the owner and the verifier to judge."
            )
        yield (
            f"Against {verdict.baseline}, it stays **within the "
            f"trigger**: {text(verdict.trigger, 600)}.{judged}"
        )


def _results(change: Change) -> Iterator[str]:
    per = f"Per {text(change.unit)}" if change.unit else "Results"
    impacts = [move for move in change.sums if move.indicator.impact]
    if change.cells and all(move.old is None for move in change.cells) and change.change == "added":
        rows = [(_indicator(move), number(move.new)) for move in impacts[:_CELLS]]
        yield (
            f"{per}, summed over the life cycle:\n\n{_table(('Impact', 'Result'), rows)}"
            if rows
            else ""
        )
        return
    if not change.cells:
        if change.change == "changed" and not change.gained:
            yield "The results are unchanged."
        return
    large = [move for move in by_size(impacts) if move.share is None or abs(move.share) >= LARGE]
    lead = list(dict.fromkeys(filter(None, (change.headline, *(large or by_size(impacts)[:3])))))
    if lead:
        yield f"{per}, summed over the life cycle:\n\n{_moves(change, lead, 'Impact')}"
    for summary, moves in (
        (
            "Other indicators, summed over the life cycle",
            [move for move in change.sums if move not in lead],
        ),
        ("Results by module", change.cells),
    ):
        if moves:
            table = _moves(change, by_size(list(moves)), "Result")
            opened = " open" if not lead and moves is change.cells else ""
            yield f"<details{opened}><summary>{summary} ({len(moves)})</summary>"
            yield from (table, "</details>")


def _moves(change: Change, moves: Sequence[Move], heading: str) -> str:
    rows = [
        (_indicator(move), *_pair(move), _share(move), _causes(change, move))
        for move in moves[:_CELLS]
    ]
    head = (heading, "Old", "New", "Change", "Caused by")
    rest = f"\n\nAnd {len(moves) - _CELLS} that move less." if len(moves) > _CELLS else ""
    return _table(head, rows) + rest


def _pair(move: Move) -> tuple[str, str]:
    """With as many digits as it takes to tell them apart."""
    old, new = move.old, move.new
    if old is None or new is None or number(old) != number(new):
        return number(old), number(new)
    shown = ((f"{old:.{digits}g}", f"{new:.{digits}g}") for digits in range(5, 18))
    return next(pair for pair in shown if pair[0] != pair[1])


def _causes(change: Change, move: Move) -> str:
    causes = change.causes.get(move, [])[:3]
    if len(causes) == 1 or not move.old:
        return "; ".join(text(cause.input, 120) for cause in causes)
    size = abs(move.old)
    return "; ".join(f"{text(item.input, 120)}: {percent(item.effect / size)}" for item in causes)


def _indicator(move: Move) -> str:
    where = move.where.removeprefix("over the life cycle").strip()
    return text(f"{f'{move.indicator.code} {where}'.strip()}, {move.indicator.unit}")


def _share(move: Move) -> str:
    return ("new" if move.old is None else "lost") if move.share is None else percent(move.share)


def _dataset(name: str) -> str:
    return f"The dataset {text(name)} has new values."


def _edit(edit: Edit) -> str:
    what = f"**{text(edit.what, 160)}**"
    if edit.old is None:
        return f"{what} is added{f': {text(edit.new)}' if edit.new else '.'}"
    if edit.new is None:
        return f"{what} is removed{f' (it was: {text(edit.old)})' if edit.old else ''}."
    if max(len(edit.old), len(edit.new)) <= 60:
        return f"{what}: {text(edit.old)} → {text(edit.new)}"
    return f"{what}: {_reworded(edit.old.split(), edit.new.split())}"


def _reworded(old: list[str], new: list[str]) -> str:
    groups = list(SequenceMatcher(None, old, new).get_grouped_opcodes(_CONTEXT))
    passages = []
    for group in groups[:3]:
        words = []
        for kind, start, end, first, last in group[:12]:
            gone, come = text(" ".join(old[start:end])), text(" ".join(new[first:last]))
            marked = [
                f"<{tag}>{word}</{tag}>" for tag, word in (("del", gone), ("ins", come)) if word
            ]
            words += [come] if kind == "equal" else marked
        if group[0][1] > 0:
            words.insert(0, "…")
        if len(group) > 12 or group[-1][2] < len(old):
            words.append("…")
        passages.append(" ".join(words))
    return " ".join(passages).replace("… …", "…") or "only the line breaks differ."


def _findings(gained: Sequence[Finding], lost: Sequence[Finding]) -> str:
    lines = [
        f"**New {item.severity}** at {text(item.place.file)}:{item.place.line}: "
        f"{_message(item.message)} {_message(item.remedy)}".strip()
        for item in sorted(gained, key=lambda item: item.severity)
    ] + [f"{item.severity.capitalize()} gone: {_message(item.message)}" for item in lost]
    return f"Findings:\n\n{_bullets(lines, 8)}" if lines else ""


def _message(message: str) -> str:
    """What a finding quotes stays code, in which nothing is markup."""
    pieces = re.split(r"(?<!`)(`[^`\x00-\x1f]{1,120}`)(?!`)", message[:500])
    shown = "".join(piece if at % 2 else _spaced(piece) for at, piece in enumerate(pieces))
    return f"{shown}…" if len(message) > 500 else shown


def _spaced(piece: str) -> str:
    """Escaped, with the space kept that parts it from the code beside it."""
    before, after = (" " if end == " " else "" for end in (piece[:1], piece[-1:]))
    return f"{before}{text(piece, 500)}{after}"


def _bullets(lines: Sequence[str], limit: int = _ITEMS) -> str:
    rest = [f"And {len(lines) - limit} more."] if len(lines) > limit else []
    return "\n".join(f"- {line}" for line in (*lines[:limit], *rest))


def _table(head: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Without the columns that are empty."""
    rule = ["--:" if name in ("Old", "New") else "---" for name in head]
    filled = [at for at in range(len(head)) if any(row[at] for row in rows)]
    return "\n".join(f"| {' | '.join(row[at] for at in filled)} |" for row in (head, rule, *rows))


def _count(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"

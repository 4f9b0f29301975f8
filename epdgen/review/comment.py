"""A difference as Markdown, for a comment or a job summary."""

from collections import Counter
from collections.abc import Container, Iterator, Sequence

from epdgen.review import markdown
from epdgen.review.difference import LARGE, Change, Difference
from epdgen.review.family_comment import family_blocks
from epdgen.review.markdown import text
from epdgen.versions.drift import by_size
from epdgen.versions.figures import Move, number, percent

LIMIT = 60_000  # bytes; a comment on GitHub takes 65,536 characters
_ROWS, _DETAILED, _CELLS = 25, 10, 20
_FEW = 2  # changed members of a family that get their details too


def as_markdown(difference: Difference) -> str:
    changes, summaries = list(difference.changes), list[str]()
    for family in difference.families:
        members = [item for item in changes if item.file in family.declarations]
        summaries += family_blocks(family, members)
        if len(members) > _FEW:
            changes = [item for item in changes if item.file not in family.declarations]
            summaries.append(markdown.findings(*difference.family_findings[family.file]))
            summaries.append("`epdgen diff REV NAME` shows one member in full.")
    against = f"{text(difference.revision)} ({difference.commit})"
    blocks = [f"## What changes against {against}", _opening(difference)]
    shared = _shared(changes)
    if len(changes) > 1:
        common = [f"{line} ({count} declarations)" for line, count in shared.items()]
        blocks += [markdown.bullets(common), *_overview(changes)]
    blocks += [markdown.findings(difference.gained, difference.lost), *summaries]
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
            f"Details of {markdown.count(len(changes) - shown, 'more declaration')} are left out. "
            "`epdgen diff REV NAME` shows one, and `--format json` has them all."
        )
    return "\n\n".join(kept)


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
            f"The published record of {markdown.count(lost, 'declaration')} is altered or removed"
        )
    if due:
        verdicts.append(f"{markdown.count(due, 'declaration')} must be verified again")
    if done:
        names = "names" if done == 1 else "name"
        verdicts.append(
            f"{markdown.count(done, 'declaration')} needed a new verification and {names} one"
        )
    headline = " ".join(f"**{item}.**" for item in verdicts or ["No new verification is due"])
    failing = f" {errors} {'has' if errors == 1 else 'have'} new errors." if errors else ""
    return f"{headline} Of {markdown.count(difference.total, 'declaration')}: {tally}.{failing}"


def _shared(changes: Sequence[Change]) -> dict[str, int]:
    """What several declarations have in common is said once, before all else."""
    tally = Counter(line for change in changes for line in dict.fromkeys(_edits(change)))
    return {line: count for line, count in tally.most_common(markdown.ITEMS) if count > 1}


def _edits(change: Change) -> list[str]:
    return [*map(_dataset, change.datasets), *map(markdown.edit, change.edits)]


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
    yield markdown.table(head, rows)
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
        told.append(
            f"It shares {markdown.count(len(lines) - len(told), 'change')} listed at the top."
        )
    yield markdown.bullets(told)
    yield from _results(change)
    yield markdown.findings(change.gained, change.lost)


def _verdict(change: Change) -> Iterator[str]:
    verdict = change.verdict
    if verdict.reasons:
        lead = "It must be verified again"
        if verdict.verified:
            lead = f"It needed a new verification, and names one of {verdict.verified}"
        yield f"**{lead}.** Against {verdict.baseline}:"
        yield markdown.bullets([text(reason) for reason in verdict.reasons], 5)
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
            f"{per}, summed over the life cycle:\n\n{markdown.table(('Impact', 'Result'), rows)}"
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
    return markdown.table(head, rows) + rest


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

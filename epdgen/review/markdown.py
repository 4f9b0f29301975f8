"""Pieces of a comment in Markdown, in which a user's text stays text."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from epdgen.findings import Finding
from epdgen.review.wording import Edit

ITEMS = 12  # of a list
_CONTEXT = 6  # words on either side of a change in a text


def text(given: str, limit: int = 300) -> str:
    """A user's text, which must not become markup, a link, a mention or a new table cell."""
    line = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", given).split())
    line = line if len(line) <= limit else f"{line[:limit]}…"
    line = re.sub(
        r"[\\`*_\[\]<>|~$&#]|:(?=\w+:|//)|(?<=www)\.", lambda found: f"\\{found[0]}", line
    )
    return re.sub(r"(@|#)(?=\w)", r"\1<!-- -->", line)


def edit(change: Edit) -> str:
    what = f"**{text(change.what, 160)}**"
    if change.old is None:
        return f"{what} is added{f': {text(change.new)}' if change.new else '.'}"
    if change.new is None:
        return f"{what} is removed{f' (it was: {text(change.old)})' if change.old else ''}."
    if max(len(change.old), len(change.new)) <= 60:
        return f"{what}: {text(change.old)} → {text(change.new)}"
    return f"{what}: {_reworded(change.old.split(), change.new.split())}"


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


def findings(gained: Sequence[Finding], lost: Sequence[Finding]) -> str:
    lines = [
        f"**New {item.severity}** at {text(item.place.file)}:{item.place.line}: "
        f"{message(item.message)} {message(item.remedy)}".strip()
        for item in sorted(gained, key=lambda item: item.severity)
    ] + [f"{item.severity.capitalize()} gone: {message(item.message)}" for item in lost]
    return f"Findings:\n\n{bullets(lines, 8)}" if lines else ""


def message(given: str) -> str:
    """What a finding quotes stays code, in which nothing is markup."""
    pieces = re.split(r"(?<!`)(`[^`\x00-\x1f]{1,120}`)(?!`)", given[:500])
    shown = "".join(piece if at % 2 else _spaced(piece) for at, piece in enumerate(pieces))
    return f"{shown}…" if len(given) > 500 else shown


def _spaced(piece: str) -> str:
    """Escaped, with the space kept that parts it from the code beside it."""
    before, after = (" " if end == " " else "" for end in (piece[:1], piece[-1:]))
    return f"{before}{text(piece, 500)}{after}"


def bullets(lines: Sequence[str], limit: int = ITEMS) -> str:
    rest = [f"And {len(lines) - limit} more."] if len(lines) > limit else []
    return "\n".join(f"- {line}" for line in (*lines[:limit], *rest))


def table(head: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Without the columns that are empty."""
    rule = ["--:" if name in ("Old", "New") else "---" for name in head]
    filled = [at for at in range(len(head)) if any(row[at] for row in rows)]
    return "\n".join(f"| {' | '.join(row[at] for at in filled)} |" for row in (head, rule, *rows))


def count(amount: int, noun: str) -> str:
    return f"{amount} {noun}" if amount == 1 else f"{amount} {noun}s"

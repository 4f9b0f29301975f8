"""Findings as people read them, and as rows of JSON."""

import re
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

from epdgen.findings import Finding, InputError, Place
from epdgen.source.text import decode, locate, read_bytes

_EXCERPT = 140  # characters of a source line


def as_text(findings: Sequence[Finding], root: Path) -> str:
    lines_of = cache(partial(source_lines, root))

    def excerpt(place: Place) -> str:
        lines = lines_of(place.file)
        line = lines[place.line - 1].rstrip() if place.line <= len(lines) else ""
        start = max(0, min(place.column - 40, len(line) - _EXCERPT))
        before = "…" if start > 0 else ""
        after = "…" if len(line) > start + _EXCERPT else ""
        return f"{place.line} | {before}{line[start : start + _EXCERPT]}{after}" if line else ""

    blocks = []
    for finding in findings:
        clause = f"  ({finding.clause})" if finding.clause else ""
        places = {(place.file, place.line): place for place in (finding.place, *finding.related)}
        places[finding.place.file, finding.place.line] = finding.place
        excerpts = (
            excerpt(place) if place.file == finding.place.file else f"See {place}."
            for place in places.values()
        )
        body = filter(None, (finding.message, *excerpts, finding.remedy))
        head = f"{finding.place}  {finding.severity}  {finding.rule}{clause}"
        blocks.append("\n  ".join(map(printable, (head, *body))))
    return "\n\n".join(blocks)


def summary(findings: Sequence[Finding], sources: int, waived: int = 0) -> str:
    errors = sum(finding.severity == "error" for finding in findings)
    counts = ((sources, "declaration"), (errors, "error"), (len(findings) - errors, "warning"))
    words = [f"{count} {noun}{'' if count == 1 else 's'}" for count, noun in counts]
    if waived:
        words.append(f"{waived} waived")
    return f"Checked {words[0]}: {', '.join(words[1:])}."


def as_row(finding: Finding) -> dict[str, object]:
    return {
        "rule": finding.rule,
        "severity": finding.severity,
        **finding.place._asdict(),
        "clause": finding.clause,
        "message": finding.message,
        "remedy": finding.remedy,
        "related": [place._asdict() for place in finding.related],
    }


def source_lines(root: Path, file: str) -> list[str]:
    try:
        return decode(read_bytes(locate(root, file), file), file, []).split("\n")
    except InputError:
        return []


def printable(text: str) -> str:
    """A user's text must not steer the terminal, or start a line that CI takes as a command."""
    return re.sub(r"[\x00-\x08\n-\x1f\x7f-\x9f]", " ", text)

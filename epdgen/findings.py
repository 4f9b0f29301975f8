"""What epdgen has to say about a user's files, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal, NamedTuple

Severity = Literal["error", "warning"]


class Place(NamedTuple):
    """A spot in a file named relative to the catalogue. Lines and columns count from 1."""

    file: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True, order=True)
class Finding:
    place: Place
    rule: str
    message: str
    remedy: str = ""
    severity: Severity = "error"
    clause: str = ""
    related: tuple[Place, ...] = ()


class InputError(Exception):
    """A mistake in a user's file that stops the work at hand."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__(*findings)
        self.findings = findings

    def __str__(self) -> str:
        return "\n".join(f"{finding.place}: {finding.message}" for finding in self.findings)


class UsageError(Exception):
    """A request that cannot be carried out, whatever the files say."""


def has_errors(findings: Iterable[Finding]) -> bool:
    return any(finding.severity == "error" for finding in findings)


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for a name that is not among the known ones."""
    by_lower = {name.lower(): name for name in known}
    if close := get_close_matches(word.lower(), by_lower, n=3, cutoff=0.7):
        return f"Did you mean {listed((f'`{by_lower[name]}`' for name in close), 'or')}?"
    if 0 < len(by_lower) <= 30:
        return f"Use one of: {', '.join(by_lower.values())}."
    return ""


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    *first, last = list(words) or [""]
    return f"{', '.join(first)} {conjunction} {last}" if first else last

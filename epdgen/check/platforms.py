"""Findings as GitHub's annotations and as SARIF. Both name files from the repository's root."""

import inspect
import json
import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache, partial
from hashlib import sha256
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Any
from urllib.parse import quote

from epdgen.check.formats import as_text, printable, source_lines
from epdgen.check.rule import RULES
from epdgen.check.waivers import Waived
from epdgen.findings import Finding, Place

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)


def as_annotations(findings: Sequence[Finding], root: Path) -> str:
    """Errors first, as GitHub shows only the first few of a step."""
    prefix, lines = _prefix(root), []
    for finding in sorted(findings, key=lambda item: item.severity):
        properties = {
            "file": prefix + finding.place.file,
            "line": str(finding.place.line),
            "col": str(finding.place.column),
            "title": f"{finding.rule} ({finding.clause})" if finding.clause else finding.rule,
        }
        head = ",".join(
            f"{key}={_escaped(value).replace(':', '%3A').replace(',', '%2C')}"
            for key, value in properties.items()
        )
        text = "\n".join(filter(None, (finding.message, finding.remedy)))
        lines.append(f"::{finding.severity} {head}::{_escaped(text)}")
    return "\n".join(lines)


def as_log(findings: Sequence[Finding], root: Path) -> str:
    """The text report, with nothing in it that GitHub's runner would take as a command."""
    return re.sub(r"(?m)^(\s*):(?=:)", r"\1: ", as_text(findings, root)).replace("##[", "## [")


def as_sarif(findings: Sequence[Finding], waived: Sequence[Waived], root: Path) -> str:
    lines_of = cache(partial(source_lines, root))

    def line_at(place: Place) -> str:
        lines = lines_of(place.file)
        return lines[place.line - 1].rstrip() if place.line <= len(lines) else ""

    locate = partial(_location, _prefix(root), line_at)
    reported = [*findings, *(item.finding for item in waived)]
    rules = sorted({finding.rule for finding in reported})
    results = [
        _result(finding, rules, locate) | {"partialFingerprints": {"primaryLocationLineHash": mark}}
        for finding, mark in zip(reported, _fingerprints(reported, line_at), strict=True)
    ]
    for result, item in zip(results[len(findings) :], waived, strict=True):
        result["suppressions"] = [{"kind": "inSource", "justification": item.reason}]
    driver: dict[str, Any] = {"name": "epdgen", "rules": list(map(_rule, rules))}
    try:
        driver["version"] = version("epdgen")
    except PackageNotFoundError:
        driver["version"] = "unknown"
    run = {"tool": {"driver": driver}, "columnKind": "unicodeCodePoints", "results": results}
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2)


def _rule(name: str) -> dict[str, Any]:
    described = inspect.getdoc(RULES[name].check) if name in RULES else None
    text = " ".join((described or name.replace("-", " ").capitalize()).split())
    advice = "`epdgen check` prints each finding with its source line, clause and remedy."
    return {
        "id": name,
        "shortDescription": {"text": name},
        "fullDescription": {"text": text[:1024]},  # GitHub's limit
        "help": {"text": f"{text.removesuffix('.')}. {advice}"},
    }


def _fingerprints(findings: Sequence[Finding], line_at: Callable[[Place], str]) -> list[str]:
    """Free of line numbers and amounts calculated, so that an alert outlives edits elsewhere."""
    seen: Counter[str] = Counter()
    fingerprints = []
    for finding in findings:
        identity = json.dumps([finding.rule, finding.place.file, line_at(finding.place).strip()])
        digest = sha256(identity.encode()).hexdigest()[:16]
        seen[digest] += 1
        fingerprints.append(f"{digest}:{seen[digest]}")
    return fingerprints


def _result(
    finding: Finding, rules: list[str], locate: Callable[[Place], dict[str, Any]]
) -> dict[str, Any]:
    clause = f"({finding.clause})" if finding.clause else ""
    text = " ".join(filter(None, (finding.message, finding.remedy, clause)))
    # In a SARIF message, brackets make a link and braces a placeholder.
    for special, plain in (("[", r"\["), ("]", r"\]"), ("{", "{{"), ("}", "}}")):
        text = text.replace(special, plain)
    return {
        "ruleId": finding.rule,
        "ruleIndex": rules.index(finding.rule),
        "level": finding.severity,
        "message": {"text": text},
        "locations": [locate(finding.place)],
        "relatedLocations": [
            {"id": at, **locate(place)} for at, place in enumerate(finding.related)
        ],
    }


def _location(prefix: str, line_at: Callable[[Place], str], place: Place) -> dict[str, Any]:
    artifact = {"uri": quote(prefix + place.file, errors="replace"), "uriBaseId": "%SRCROOT%"}
    region = {
        "startLine": place.line,
        "startColumn": place.column,
        "endLine": place.line,
        "endColumn": max(len(line_at(place)) + 1, place.column),
    }
    return {"physicalLocation": {"artifactLocation": artifact, "region": region}}


def _prefix(root: Path) -> str:
    top = next((folder for folder in (root, *root.parents) if (folder / ".git").exists()), root)
    return "" if top == root else f"{root.relative_to(top).as_posix()}/"


def _escaped(text: str) -> str:
    return printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))

"""Findings as GitHub's annotations and as SARIF. Both name files from the repository's root."""

import inspect
import json
from collections.abc import Sequence
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Any
from urllib.parse import quote

from epdgen.check.formats import printable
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


def as_sarif(findings: Sequence[Finding], waived: Sequence[Waived], root: Path) -> str:
    prefix = _prefix(root)
    rules = sorted({item.rule for item in (*findings, *(each.finding for each in waived))})
    results = [_result(finding, rules, prefix) for finding in findings] + [
        _result(item.finding, rules, prefix)
        | {"suppressions": [{"kind": "inSource", "justification": item.reason}]}
        for item in waived
    ]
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
    return {"id": name, "shortDescription": {"text": name}, "fullDescription": {"text": text}}


def _result(finding: Finding, rules: list[str], prefix: str) -> dict[str, Any]:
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
        "locations": [_location(finding.place, prefix)],
        "relatedLocations": [
            {"id": at, **_location(place, prefix)} for at, place in enumerate(finding.related)
        ],
    }


def _location(place: Place, prefix: str) -> dict[str, Any]:
    artifact = {"uri": quote(prefix + place.file, errors="replace"), "uriBaseId": "%SRCROOT%"}
    region = {"startLine": place.line, "startColumn": place.column}
    return {"physicalLocation": {"artifactLocation": artifact, "region": region}}


def _prefix(root: Path) -> str:
    top = next((folder for folder in (root, *root.parents) if (folder / ".git").exists()), root)
    return "" if top == root else f"{root.relative_to(top).as_posix()}/"


def _escaped(text: str) -> str:
    return printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"))

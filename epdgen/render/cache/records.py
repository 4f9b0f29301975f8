"""A build's records as JSON and back. Nothing in the cache is ever run."""

from collections.abc import Iterable
from dataclasses import astuple
from datetime import date
from typing import Any

from epdgen.findings import Finding, Place
from epdgen.render.entry import Entry
from epdgen.render.output import Output
from epdgen.source.frozen import from_json, to_json


def findings_json(findings: Iterable[Finding]) -> Any:
    return [astuple(finding) for finding in findings]


def findings_from(plain: Any) -> tuple[Finding, ...]:
    return tuple(
        Finding(
            Place(*place), rule, message, remedy, severity, clause, tuple(map(Place._make, more))
        )
        for place, rule, message, remedy, severity, clause, more in plain
    )


def output_json(output: Output) -> dict[str, Any]:
    """All but its files."""
    return {
        "findings": findings_json(output.findings),
        "entry": output.entry and to_json(output.entry, Entry),
        "span": [day.isoformat() for day in output.span],
        "drafts": output.drafts,
        "pdfs": output.pdfs,
    }


def output_from(plain: Any, files: dict[str, bytes]) -> Output:
    first, last = map(date.fromisoformat, plain["span"])
    entry = plain["entry"] and from_json(plain["entry"], Entry)
    findings = findings_from(plain["findings"])
    return Output(findings, files, entry, (first, last), plain["drafts"], plain["pdfs"])

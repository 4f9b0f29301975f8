"""A build's records as JSON and back. Nothing in the cache is ever run."""

from datetime import date
from typing import Any

from epdgen.cache.session import findings_from, findings_json
from epdgen.render.entry import Entry
from epdgen.render.output import Rendered
from epdgen.source.frozen import from_json, to_json


def output_json(output: Rendered) -> dict[str, Any]:
    """All but its files."""
    return {
        "findings": findings_json(output.findings),
        "entry": output.entry and to_json(output.entry, Entry),
        "span": [day.isoformat() for day in output.span],
        "drafts": output.drafts,
        "pdfs": output.pdfs,
        "inputs": output.inputs,
    }


def output_from(plain: Any, files: dict[str, bytes]) -> Rendered:
    first, last = map(date.fromisoformat, plain["span"])
    entry = plain["entry"] and from_json(plain["entry"], Entry)
    findings = findings_from(plain["findings"])
    span = first, last
    return Rendered(findings, files, entry, span, plain["drafts"], plain["pdfs"], plain["inputs"])

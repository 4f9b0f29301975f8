"""A difference as JSON, with nothing left out."""

import json
import math
from collections.abc import Sequence
from dataclasses import asdict

from epdgen.check.formats import as_row
from epdgen.findings import Finding
from epdgen.review.difference import Change, Difference
from epdgen.review.family_changes import FamilyChange
from epdgen.versions.figures import Move


def as_json(difference: Difference) -> str:
    everything = {
        "revision": difference.revision,
        "commit": difference.commit,
        "declarations": list(map(_change, difference.changes)),
        "families": list(map(_family, difference.families)),
        "findings": _findings(difference.gained, difference.lost),
    }
    return json.dumps(everything, indent=2, allow_nan=False)


def _change(change: Change) -> dict[str, object]:
    verdict = change.verdict
    return {
        "name": change.name,
        "change": change.change,
        "reverify": bool(verdict.reasons),
        "reasons": verdict.reasons,
        "baseline": verdict.baseline or None,
        "verified_again": verdict.verified and str(verdict.verified),
        "file": change.file,
        "renamed_from": change.old_file or None,
        "status": change.status or None,
        "record_lost": change.record_lost,
        "events": change.events,
        "facts": list(map(asdict, change.edits)),
        "datasets": change.datasets,
        "results": [_move(change, move) for move in (*change.sums, *change.cells)],
        "findings": _findings(change.gained, change.lost),
    }


def _family(family: FamilyChange) -> dict[str, object]:
    added = [
        {
            "name": row.name,
            "row": row.row,
            "within_verified_bounds": family.is_verified and not row.doubts,
            "reasons": row.doubts,
        }
        for row in family.added
    ]
    return {
        "name": family.name,
        "file": family.file,
        "new": family.is_new,
        "model_verified": family.is_verified,
        "model": list(map(asdict, family.model)),
        "added": added,
        "removed": family.removed,
        "rows": {name: list(map(asdict, edits)) for name, edits in family.rows.items()},
    }


def _move(change: Change, move: Move) -> dict[str, object]:
    share = move.share
    return {
        "indicator": move.indicator.code,
        "method": move.indicator.method,
        "unit": move.indicator.unit,
        **move.column._asdict(),
        **({"product": move.product} if move.product else {}),
        "old": move.old,
        "new": move.new,
        "percent": None if share is None or math.isinf(share) else round(share * 100, 5),
        "causes": list(map(asdict, change.causes.get(move, ()))),
    }


def _findings(gained: Sequence[Finding], lost: Sequence[Finding]) -> dict[str, object]:
    return {"gained": list(map(as_row, gained)), "lost": list(map(as_row, lost))}

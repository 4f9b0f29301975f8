"""The versions that were published: `published/<name>/v1.json`, written once and never changed."""

import datetime
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache, partial
from hashlib import sha256
from pathlib import Path
from typing import Any

from epdgen.findings import Finding, InputError, Place
from epdgen.model.results import Column, Indicator, Results
from epdgen.source.frozen import MisfitError, from_json, to_json
from epdgen.source.text import decode, locate, read_bytes

FOLDER = "published"
_FORMAT = 1
_RESTORE = "Restore it from Git. To change what is published, publish a revision."


@dataclass(frozen=True)
class Row:
    indicator: str
    method: str
    name: str
    unit: str
    impact: bool
    values: Mapping[str, float]  # by column, such as C3/S1; only what is declared


@dataclass(frozen=True, kw_only=True)
class Version:
    number: int
    date: datetime.date
    registration: str
    verified: datetime.date | None
    changes: str
    pcr: str
    unit: str
    mass: float | None
    materials: Mapping[str, float]
    columns: tuple[str, ...]
    rows: tuple[Row, ...]
    fingerprints: Mapping[str, str]  # of the source's parts, to tell which have changed
    document: Mapping[str, Any]  # read by `document.archive`
    edition: int = 1  # of the calculation. A record of edition 1 has none of what follows.
    typed: Mapping[str, str] = field(default_factory=dict)  # fingerprints without a pack's defaults
    inputs: Mapping[str, str] = field(default_factory=dict)  # those of datasets and plant data
    verified_by: str = ""
    products: Mapping[str, tuple[Row, ...]] = field(default_factory=dict)  # where each is shown
    model: str = ""  # of a family's member: the fingerprint of the model and its bounds

    @property
    def results(self) -> Results:
        return self._results(self.rows)

    @property
    def product_results(self) -> dict[str, Results]:
        return {name: self._results(rows) for name, rows in self.products.items()}

    def _results(self, given: tuple[Row, ...]) -> Results:
        rows = {
            Indicator(row.indicator, row.method, row.name, row.unit, impact=row.impact): row
            for row in given
        }
        values = {
            (indicator, _column(name)): value
            for indicator, row in rows.items()
            for name, value in row.values.items()
        }
        return Results(tuple(rows), tuple(map(_column, self.columns)), values)


def rows_of(results: Results) -> tuple[Row, ...]:
    return tuple(
        Row(
            item.code,
            item.method,
            item.name,
            item.unit,
            item.impact,
            {
                str(column): value
                for column in results.columns
                if (value := results.get(item, column)) is not None
            },
        )
        for item in results.indicators
    )


def version_file(name: str, number: int) -> str:
    return f"{FOLDER}/{name}/v{number}.json"


def count_versions(root: Path, name: str) -> int:
    """The highest number, so that a gap is found when the versions are read."""
    folder = root.joinpath(FOLDER, name)
    names = (path.name for path in folder.iterdir()) if folder.is_dir() else ()
    found = (re.fullmatch(r"v([1-9][0-9]{0,3})\.json", each) for each in names)
    return max((int(match[1]) for match in found if match), default=0)


def read_versions(root: Path, name: str) -> list[Version]:
    return [_read(root, name, number + 1) for number in range(count_versions(root, name))]


def version_text(version: Version) -> str:
    """A line for each key, and for each row and section, which keeps Git's view of it short."""
    plain = to_json(version, Version)
    return _lines({"format": _FORMAT, "digest": _digest(plain), **plain}, "") + "\n"


def _lines(plain: Any, indent: str, key: str = "document") -> str:
    inner = f"{indent}  "
    if key == "document" or (key == "products" and plain):
        parts = [f"{inner}{json.dumps(k)}: {_lines(item, inner, k)}" for k, item in plain.items()]
        return "{\n" + ",\n".join(parts) + f"\n{indent}}}"
    if key in ("rows", "sections") and plain:
        return "[\n" + ",\n".join(inner + _lines(item, "", "") for item in plain) + f"\n{indent}]"
    return json.dumps(plain, ensure_ascii=False, allow_nan=False)


def _read(root: Path, name: str, number: int) -> Version:
    file = version_file(name, number)
    if not (root / file).exists():
        raise _refusal(file, f"The record of version {number} is missing.")
    return _parse(read_bytes(locate(root, file), file), file, number)


def _refusal(file: str, message: str, remedy: str = _RESTORE, line: int = 1) -> InputError:
    return InputError(Finding(Place(file, line), "published-record", message, remedy))


@lru_cache(maxsize=32)  # the check, the page and the downloads each ask for it
def _parse(content: bytes, file: str, number: int) -> Version:
    refuse = partial(_refusal, file)
    try:
        plain = json.loads(decode(content, file, []))
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", 1)
        raise refuse("The record is damaged: it is not JSON.", line=line) from error
    stated = plain.pop("format", None) if isinstance(plain, dict) else None
    if type(stated) is int and stated > _FORMAT:
        raise refuse(f"Format {stated} needs a newer epdgen.", "Upgrade epdgen.")
    if stated != _FORMAT or plain.pop("digest", "") != _digest(plain):
        raise refuse("The record was changed after it was published.")
    try:
        version: Version = from_json(plain, Version)
    except MisfitError as error:
        raise refuse(f"The record cannot be read: {error}.", "Upgrade epdgen.") from error
    if version.number != number:
        raise refuse(f"This is the record of version {version.number}.")
    return version


def _digest(plain: Any) -> str:
    """Of the content, whatever the line ends. It shows an accident; Git shows who did it."""
    return sha256(json.dumps(plain, sort_keys=True).encode()).hexdigest()


def _column(name: str) -> Column:
    module, _, scenario = name.partition("/")
    return Column(module, scenario or None)

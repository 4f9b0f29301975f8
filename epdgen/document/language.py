"""Labels, dates and the decimal mark of a declaration's language.

The English text is each label's key. A language is one file, `languages/<code>.yaml`, here or in
the catalogue; the catalogue's is laid over ours.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any, Literal

from epdgen.findings import Finding, InputError, has_errors
from epdgen.source.nodes import read_yaml
from epdgen.source.numbers import BadValueError
from epdgen.source.records import Reader, Record

_HERE = Path(__file__).parent
_SLOT = re.compile(r"\{(\w+)\}")
_ISO_DATE = "{year}-{mm}-{dd}"
_DATE_SLOTS = {"day", "dd", "month", "mm", "year"}


class UnknownLanguageError(BadValueError):
    """The caller knows where the language was named."""


@dataclass(frozen=True)
class Language:
    code: str = "en"
    decimal_mark: str = "."
    labels: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)
    date_format: str = _ISO_DATE
    months: tuple[str, ...] = field(default=(), repr=False)

    def __call__(self, english: str, /, **values: object) -> str:
        """A label, which stays English where the language has no word for it."""
        label = self.labels.get(english, english)
        return _fill(label, values) if values else label

    def date(self, day: date) -> str:
        month = self.months[day.month - 1] if self.months else day.month
        padded = {"dd": f"{day.day:02}", "mm": f"{day.month:02}"}
        return _fill(self.date_format, {"day": day.day, "month": month, "year": day.year, **padded})

    def digits(self, number: str) -> str:
        return number.replace(".", self.decimal_mark)

    def with_iso_dates(self) -> "Language":
        return replace(self, date_format=_ISO_DATE)


@dataclass(frozen=True, kw_only=True)
class _LanguageFile(Record):
    decimal_mark: Literal[".", ","] | None = None
    date_format: Annotated[str, "Made of {day} or {dd}, {month} or {mm}, and {year}."] = ""
    months: Annotated[tuple[str, ...], "The twelve, as they stand in a date."] = ()
    labels: Annotated[Mapping[str, str], "By their English text."] = field(default_factory=dict)


def load_language(code: str, root: Path | None = None) -> Language:
    """`fr-CA` is `fr`, and then whatever a file of its own changes."""
    folders = (_HERE, root) if root else (_HERE,)
    well_formed = re.fullmatch(r"([a-z]{2,3})(-[A-Za-z0-9]{2,8})*", code)
    codes = dict.fromkeys((well_formed[1], code)) if well_formed else {}
    files = [
        (folder, file, (folder / file).stat().st_mtime_ns)
        for file in (f"languages/{each}.yaml" for each in codes)
        for folder in folders
        if (folder / file).is_file()
    ]
    if not files:
        known = sorted(
            {path.stem for folder in folders for path in folder.glob("languages/*.yaml")}
        )
        remedy = f"Use one of: {', '.join(known)}. Or add languages/<code>.yaml to the catalogue."
        raise UnknownLanguageError(f"There is no language `{code}`.", remedy, "language")
    return _merged(code, *files)


@lru_cache(maxsize=32)
def _merged(code: str, *files: tuple[Path, str, int]) -> Language:
    """Each file comes with its time, so that a preview sees an edit."""
    language = Language(code)
    for folder, file, _ in files:
        stated = _read(folder, file)
        language = Language(
            code,
            stated.decimal_mark or language.decimal_mark,
            {**language.labels, **stated.labels},
            stated.date_format or language.date_format,
            stated.months or language.months,
        )
    return language


def _read(folder: Path, file: str) -> _LanguageFile:
    findings: list[Finding] = []
    tree = read_yaml(folder, file, findings)
    stated, _ = Reader(_LanguageFile).read(tree, folder, findings, validate=folder != _HERE)
    if stated is None or has_errors(findings):
        raise InputError(*findings)
    faults = {}
    if len(stated.months) not in (0, 12):
        faults[stated.at("months")] = f"There are {len(stated.months)} months here, not 12."
    if not _slots(stated.date_format) <= _DATE_SLOTS:
        message = "A date is made of {day} or {dd}, {month} or {mm}, and {year}."
        faults[stated.at("date_format")] = message
    for english, label in stated.labels.items():
        if _slots(english) != _slots(label):
            message = f"The words in braces must be exactly those of `{english}`."
            faults[stated.at("labels", english)] = message
    if faults:
        raise InputError(*(Finding(place, "language", text) for place, text in faults.items()))
    return stated


def _slots(text: str) -> set[str]:
    return set(_SLOT.findall(text))


def _fill(text: str, values: Mapping[str, Any]) -> str:
    # Not str.format, which would let a catalogue's label reach into the values.
    return _SLOT.sub(lambda slot: str(values.get(slot[1], slot[0])), text)

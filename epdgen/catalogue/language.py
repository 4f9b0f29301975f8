"""A language is one file, `languages/<code>.yaml`: epdgen's own, overlaid with the catalogue's."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Literal

from epdgen.findings import Finding, InputError, Place
from epdgen.source.nodes import read_yaml
from epdgen.source.records import Reader, Record

SLOT = re.compile(r"\{([\w. -]+)\}")
CODE = re.compile(r"([a-z]{2,3})(-[A-Za-z0-9]{2,8}){0,3}")
TRANSLATION_SUFFIX = ".translation.yaml"

_HERE = Path(__file__).parent
_DATE_SLOTS = {"day", "dd", "month", "mm", "year"}
_PLURAL_FORMS = ("zero", "one", "two", "few", "many", "other")
_OTHER_SLOTS = "The words in braces must be exactly those of `{}`."


@dataclass(frozen=True, kw_only=True)
class LanguageFile(Record):
    """What it leaves out of the mark, the date and the months comes from Unicode's CLDR."""

    decimal_mark: Literal[".", ","] | None = None
    date_format: Annotated[str, "Made of {day} or {dd}, {month} or {mm}, and {year}."] = ""
    months: Annotated[tuple[str, ...], "The twelve, as they stand in a date."] = ()
    labels: Annotated[Mapping[str, str], "By their English text."] = field(default_factory=dict)
    plurals: Annotated[
        Mapping[str, Mapping[str, str]], "For a label with {count}: its forms, such as `few`."
    ] = field(default_factory=dict)


def is_english(code: str) -> bool:
    return code.partition("-")[0] == "en"


def read_language(code: str, root: Path | None, named_at: Place) -> LanguageFile:
    """`fr-CA` is `fr`, and then whatever a file of its own changes."""
    folders = (_HERE, root) if root else (_HERE,)
    well_formed = CODE.fullmatch(code)
    codes = dict.fromkeys((well_formed[1], code)) if well_formed else {}
    files = [
        (folder, file, path.stat().st_mtime_ns)
        for file in (f"languages/{each}.yaml" for each in codes)
        for folder in folders
        if (path := folder / file).is_file()
    ]
    if not files:
        known = {path.stem for folder in folders for path in folder.glob("languages/*.yaml")}
        remedy = f"Use one of: {', '.join(sorted(known))}."
        if well_formed:
            remedy += f" Or run `epdgen translate`, and fill in languages/{code}.yaml."
        raise InputError(Finding(named_at, "language", f"There is no language `{code}`.", remedy))
    return _merged(*files)


@lru_cache(maxsize=32)
def _merged(*files: tuple[Path, str, int]) -> LanguageFile:
    """Each file comes with its time, so that a preview sees an edit."""
    merged = LanguageFile()
    for folder, file, _ in files:
        stated = _read(folder, file)
        merged = LanguageFile(
            decimal_mark=stated.decimal_mark or merged.decimal_mark,
            date_format=stated.date_format or merged.date_format,
            months=stated.months or merged.months,
            labels={**merged.labels, **stated.labels},
            plurals={**merged.plurals, **stated.plurals},
        )
    return merged


def _read(folder: Path, file: str) -> LanguageFile:
    findings: list[Finding] = []
    tree = read_yaml(folder, file, findings)
    stated, _ = Reader(LanguageFile).read(tree, folder, findings, validate=folder != _HERE)
    if stated is None or findings:  # a guessed encoding too, for it would garble every page
        raise InputError(*(replace(finding, severity="error") for finding in findings))
    faults = {}
    if len(stated.months) not in (0, 12):
        faults[stated.at("months")] = f"There are {len(stated.months)} months here, not 12."
    if not _slots(stated.date_format) <= _DATE_SLOTS:
        message = "A date is made of {day} or {dd}, {month} or {mm}, and {year}."
        faults[stated.at("date_format")] = message
    # A pack's label may name any field of the source, so a new slot could print a private one.
    for english, label in stated.labels.items():
        if _slots(english) != _slots(label):
            faults[stated.at("labels", english)] = _OTHER_SLOTS.format(english)
    for english, forms in stated.plurals.items():
        for form, label in forms.items():
            place = stated.at("plurals", english, form)
            if form not in _PLURAL_FORMS:
                faults[place] = f"`{form}` is none of the forms {', '.join(_PLURAL_FORMS)}."
            elif _slots(english) != _slots(label):
                faults[place] = _OTHER_SLOTS.format(english)
    if faults:
        raise InputError(*(Finding(place, "language", text) for place, text in faults.items()))
    return stated


def _slots(text: str) -> set[str]:
    return set(SLOT.findall(text))


def decimal_mark_of(code: str, stated: LanguageFile) -> str:
    if stated.decimal_mark:
        return stated.decimal_mark
    from epdgen.catalogue.locales import decimal_mark

    return decimal_mark(code)

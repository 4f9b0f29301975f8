"""Whether each of a declaration's documents is wholly in its own language."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.language import is_english
from epdgen.catalogue.translations.files import RULE
from epdgen.check.published import DRIFT
from epdgen.document.compose import compose_in
from epdgen.document.translated import Worded
from epdgen.findings import Finding, InputError, Place, has_errors, listed
from epdgen.model.declaration import Translation

MIXED = "mixed-languages"
_SHOWN = 3


def language_findings(
    calculation: Calculation, others: Sequence[Finding], *, on_record: bool
) -> tuple[list[Finding], list[Finding]]:
    """As they are told today, and as the next version must meet them.

    They only warn where they cannot reach the site: on a draft, and where a record is shown.
    """
    if not calculation.done or has_errors(item for item in others if item.rule != DRIFT):
        return [], []
    try:
        found = list(_findings(calculation))
    except InputError as error:
        found = list(error.findings)
    warnings = [replace(item, severity="warning") for item in found]
    if calculation.declaration.status in ("draft", "withdrawn"):
        return warnings, warnings
    return warnings if on_record else found, found


def _findings(calculation: Calculation) -> Iterator[Finding]:
    """Only what a document prints needs a translation."""
    declaration = calculation.declaration
    withdrawn = declaration.status == "withdrawn"
    if not (withdrawn or is_english(declaration.language)):
        original = compose_in(calculation, None, date.min)
        yield from _mixed(calculation, original, declaration.at("language"))
    for translation in declaration.translations:
        yield from translation.faults
        if not (withdrawn or translation.faults):
            yield from _of_translation(calculation, translation)
        elif gap := translation.gaps.get(declaration.registration.withdrawal):
            yield gap


def _of_translation(calculation: Calculation, translation: Translation) -> Iterator[Finding]:
    worded = compose_in(calculation, translation, date.min)
    yield from _mixed(calculation, worded, translation.at())
    for text in worded.printed:
        if text not in translation.texts:
            yield translation.gaps.get(text) or _drafted_changes(translation)
    names: dict[str, str] = {}
    for name in dict.fromkeys(filter(None, (c.scenario for c in calculation.results.columns))):
        if (other := names.setdefault(translation.texts.get(name, name), name)) != name:
            message = f"The scenarios `{other}` and `{name}` have one name in `{translation.id}`."
            yield Finding(translation.at(), RULE, message, "Translate them differently.")


def _drafted_changes(translation: Translation) -> Finding:
    """They are the one text of the author's that a source need not hold."""
    code = translation.id
    message = f"The differences from the previous version have no translation into `{code}`."
    remedy = "Write them under `registration.changes`, and run `epdgen translate`."
    return Finding(translation.at(), RULE, message, remedy)


def _mixed(calculation: Calculation, worded: Worded, place: Place) -> Iterator[Finding]:
    code = worded.document.language.code
    if worded.labels:
        yield unlabelled("document", code, worded.labels, place)
    if worded.notices and not calculation.declaration.english_notices:
        message = (
            f"The document in `{code}` has notices of {calculation.pack.title} in English, "
            f"as no official translation is given: {_some(worded.notices)}."
        )
        remedy = (
            f"Run `epdgen translate`, and put the programme operator's wording into "
            f"languages/{code}.yaml. If there is none, write `english_notices: true`."
        )
        yield Finding(place, MIXED, message, remedy, "warning")


def unlabelled(what: str, code: str, labels: tuple[str, ...], place: Place) -> Finding:
    message = f"The {what} in `{code}` has words that stay English: {_some(labels)}."
    remedy = f"Run `epdgen translate`, and fill in languages/{code}.yaml."
    return Finding(place, MIXED, message, remedy, "warning")


def _some(texts: tuple[str, ...]) -> str:
    shown = [f"`{_opening(text)}`" for text in texts[:_SHOWN]]
    return listed([*shown, f"{len(texts) - _SHOWN} more"] if len(texts) > _SHOWN else shown)


def _opening(text: str) -> str:
    words = " ".join(text.split())
    return words if len(words) <= 50 else f"{words[:48].rstrip()}…"

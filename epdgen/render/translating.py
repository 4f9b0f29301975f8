"""What a catalogue's translators have yet to fill in."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.catalogue.language import CODE, is_english, read_language
from epdgen.catalogue.locales import plural_forms
from epdgen.catalogue.translations.files import translation_file
from epdgen.catalogue.translations.matching import Originals, OriginalText
from epdgen.catalogue.translations.refreshing import refreshed_labels, refreshed_texts
from epdgen.check.assessment import assess
from epdgen.document.compose import compose_in
from epdgen.document.composer import COUNTED
from epdgen.document.language import Language, load_language
from epdgen.document.wording import EQUIVALENTS
from epdgen.findings import Finding, InputError, Place, has_errors
from epdgen.model.declaration import Translation
from epdgen.render.labels import page_labels


class Workload:
    """Gathers the labels and texts that declarations need, and gives the files that hold them."""

    def __init__(self, catalogue: CatalogueFolder, site_language: str) -> None:
        self._catalogue, self._site_language = catalogue, site_language
        self._labels: dict[str, set[str]] = defaultdict(set)  # by language
        self._texts: dict[str, list[OriginalText]] = defaultdict(list)  # by file
        self._current: set[str] = set()
        self._labels[site_language] = set()

    def add(self, file: str, today: date) -> None:
        """Raises `InputError` where the declaration has no document yet."""
        assessment = assess(self._catalogue, file, today, live=True)
        calculation, typed = assessment.calculation, assessment.source.declaration
        if calculation is None or typed is None or not calculation.done:
            errors = [item for item in assessment.unexcused if item.severity == "error"]
            message = "It has no results yet, so it has no document to translate."
            raise InputError(*errors or [Finding(Place(file), "translation", message)])
        if faults := [fault for item in typed.translations for fault in item.faults]:
            raise InputError(*faults)
        if has_errors(assessment.source.findings):
            raise InputError(*assessment.source.findings)
        self._ask(calculation, None)
        originals = Originals(self._catalogue, file, typed)
        self._current.update(item.digest for item in originals.all)
        for translation in calculation.declaration.translations:
            lacking = self._ask(calculation, translation) - translation.texts.keys()
            for text in (text for text in originals.texts if text.words in lacking):
                for original in filter(originals.needs_entry, originals.behind(text)):
                    self._texts[translation_file(original.home, translation.id)].append(original)

    def _ask(self, calculation: Calculation, translation: Translation | None) -> set[str]:
        """Notes the labels that a document lacks, and gives the author's texts that it prints."""
        worded = compose_in(calculation, translation, date.min)
        labels = self._labels[worded.document.language.code]
        labels.update(worded.labels)
        if not calculation.declaration.english_notices:
            labels.update(worded.notices)
        return set(worded.printed)

    def files(self) -> Iterator[tuple[str, str]]:
        """Each that changes, with its new content."""
        root = self._catalogue.root
        for code, labels in self._labels.items():
            if not is_english(code):
                language, file = load_language(code, root), f"languages/{code}.yaml"
                around = page_labels(root, with_listings=code == self._site_language)
                if lacking := (labels | around | {EQUIVALENTS}) - language.labels.keys():
                    plurals = _plurals(language, lacking)
                    if content := refreshed_labels(root, file, lacking, plurals):
                        yield file, content
        for file, wanted in self._texts.items():
            first = {item.digest: item for item in reversed(wanted)}
            in_order = (first[digest] for digest in dict.fromkeys(item.digest for item in wanted))
            if content := refreshed_texts(root, file, in_order, self._current):
                yield file, content


def _plurals(language: Language, lacking: set[str]) -> dict[str, list[str]]:
    """Only for a language with more forms than one and many."""
    forms = plural_forms(language.code)
    counted = (several for _, several in COUNTED.values() if several in lacking)
    return dict.fromkeys(counted, forms) if {"two", "few"} & set(forms) else {}


def new_languages(catalogue: CatalogueFolder, codes: Sequence[str]) -> Iterator[tuple[str, str]]:
    """An empty file for each that has none, as no document can be composed without."""
    for code in dict.fromkeys(filter(CODE.fullmatch, codes)):
        file = f"languages/{code}.yaml"
        try:
            read_language(code, catalogue.root, Place(file))
        except InputError:
            base = f"languages/{code.partition('-')[0]}.yaml"
            if not any((catalogue.root / each).exists() for each in (file, base)):
                yield file, refreshed_labels(catalogue.root, file, (), {}) or ""

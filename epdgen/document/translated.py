"""A document in a language other than English, or other than its source's."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.language import is_english
from epdgen.catalogue.translations.matching import Originals
from epdgen.catalogue.translations.texts import texts_of
from epdgen.document.composer import Composer
from epdgen.document.language import Language
from epdgen.document.structure import Document, Statement
from epdgen.document.wording import NotingLanguage, Wording
from epdgen.model.declaration import Translation


@dataclass(frozen=True)
class Worded:
    document: Document
    printed: tuple[str, ...]  # the author's texts that it holds, as the source has them
    labels: tuple[str, ...]  # those that the language lacks
    notices: tuple[str, ...]  # those of the PCR that stay in English


def worded(composer: Composer, document: Document, translation: Translation | None) -> Worded:
    calculation, language = composer.calculation, composer.language
    assert isinstance(language, NotingLanguage)
    declaration = calculation.declaration
    if translation:
        remark = language(
            "This is a translation. Only the original ({language}) is binding.",
            language=language.name_of(declaration.language),
        )
        blocks = (*document.cover.blocks, Statement(remark, language.code))
        document = replace(document, cover=replace(document.cover, blocks=blocks))
    foreign = not is_english(language.code)
    if foreign and declaration.english_notices and composer.notices - language.labels.keys():
        document = _with_excuse(document, language)
    wording = _wording(calculation, language, translation.texts if translation else {})
    document = wording.apply(document)
    plain = Language(**{item.name: getattr(language, item.name) for item in fields(Language)})
    lacking = wording.unlabelled if foreign else {}
    return Worded(
        replace(document, language=plain),
        tuple(wording.printed),
        tuple(text for text in lacking if text not in composer.notices),
        tuple(text for text in lacking if text in composer.notices),
    )


def _with_excuse(document: Document, language: Language) -> Document:
    excuse = language(
        "Notices in English give the wording that the PCR prescribes. "
        "No official translation of them was available."
    )
    sections = list(document.sections)
    for last in sections[-1:]:
        sections[-1] = replace(last, blocks=(*last.blocks, Statement(excuse, language.code)))
    return replace(document, sections=tuple(sections))


def _wording(
    calculation: Calculation, language: NotingLanguage, translations: Mapping[str, str]
) -> Wording:
    declaration, pack = calculation.declaration, calculation.pack
    typed = calculation.as_typed or declaration  # the pack's defaults are not the author's
    originals = Originals(calculation.catalogue, calculation.file, typed)
    authors = [text.words for text in originals.texts]
    if changes := declaration.registration.changes:  # they may come from a revision's record
        authors.append(changes)
    with_defaults = texts_of(declaration)
    names = [text.words for text in with_defaults if text.is_name]
    names += (pack.title, pack.citation, pack.programme, *calculation.databases)
    names += (value for value in vars(pack.operator).values() if isinstance(value, str))
    names += (word for item in calculation.results.indicators for word in (item.code, item.method))
    others = [text.words for text in with_defaults if not text.is_name]
    others += (*(dataset.name for dataset in calculation.datasets), *_words(calculation.facts))
    return Wording(language, authors, translations, names, others)


def _words(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, Mapping | tuple | list):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _words(item)

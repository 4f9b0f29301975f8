"""Tells apart whose words a document holds, and puts translations in place of the author's.

A translation is applied to the finished document, so it cannot reach the calculation. For the
same reason, only text that is public is ever asked for.
"""

import dataclasses
import html
import operator
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache, cached_property, lru_cache
from typing import Any, cast

from markupsafe import Markup, escape

from epdgen.catalogue.language import SLOT
from epdgen.catalogue.translations.texts import UNITS
from epdgen.document.language import Language, fill_slots
from epdgen.document.prose import prose
from epdgen.document.structure import Document, Prose, ResultRow
from epdgen.document.typesetting import typeset, typeset_unit
from epdgen.source.values import MarkdownText

EQUIVALENTS = "{unit} eq"
# Codes, numbers and names that other things are found by.
_FIXED = {
    "Document": ("language", "numbers", "translations"),
    "Listing": (
        "name",
        "owner",
        "pcr",
        "pcr_title",
        "pcr_citation",
        "status",
        "registration",
        "original",
    ),
    "Image": ("file",),
    "Statement": ("language",),
    "Section": ("anchor",),
    "ResultColumn": ("module", "parts"),
    "ResultRow": ("indicator", "method", "unit", "values", "texts", "marks"),
    "DiagramModule": ("code",),
    "Variant": ("coefficients",),
    "Element": ("modules",),
}
_WORD = re.compile(r"(?<![^\W\d_])[A-Za-z]*[a-z]{3}[A-Za-z]*")
_LETTER = re.compile("[A-Za-z]")
_EDGES = " ,;:.()–·/"


class Label(str):
    """A label as it is printed, which remembers how it came about."""

    english = ""  # empty for a date, and for a piece of a label
    template = ""
    values: Mapping[str, object] = {}


class Numeral(str):
    """A calculated `1,255`, which must never be taken for an author's `1,255`."""

    __slots__ = ()


@dataclass(frozen=True)
class NotingLanguage(Language):
    """Notes each label that it hands out."""

    handed_out: dict[str, Label] = field(default_factory=dict, compare=False)

    def __call__(self, english: str, /, **values: object) -> str:
        return self._note(english, typeset(self.labels.get(english, english)), values)

    def translate(self, text: str) -> str:
        return self._note(text, self.labels[text], {}) if text in self.labels else text

    def fill(self, label: str, values: Mapping[str, object]) -> str:
        return self._note(getattr(label, "english", ""), label, values)

    def date(self, day: date) -> str:
        return self._note("", super().date(day), {})

    def digits(self, number: str) -> str:
        return Numeral(super().digits(number))

    def name_of(self, code: str) -> str:
        return self._note("", super().name_of(code), {})

    def lacking(self) -> tuple[str, ...]:
        asked = dict.fromkeys(label.english for label in self.handed_out.values())
        return tuple(text for text in asked if text not in self.labels and has_words(text))

    def _note(self, english: str, template: str, values: Mapping[str, object]) -> str:
        if not values and (known := self.handed_out.get(template)) and known.english == english:
            return known
        if (slot := SLOT.fullmatch(template)) and slot[1] in values:
            value = values[slot[1]]
            return value if isinstance(value, str) else str(value)
        label = Label(fill_slots(template, values))
        label.english, label.template, label.values = str(english), str(template), values
        if english or label not in self.handed_out:
            self.handed_out[label] = label
        return label


def noting(language: Language) -> NotingLanguage:
    return NotingLanguage(**vars(language))


@cache
def _worded_fields(kind: Any) -> list[str]:
    if not dataclasses.is_dataclass(kind):
        return []
    fixed = _FIXED.get(getattr(kind, "__name__", ""), ())
    return [item.name for item in dataclasses.fields(kind) if item.name not in fixed]


@lru_cache(maxsize=4096)
def has_words(text: str) -> bool:
    """Codes, units and bare slots read the same in any language."""
    return any(len(word) > 3 and word not in UNITS for word in _WORD.findall(SLOT.sub("", text)))


@dataclass
class Wording:
    """Goes through one document, and notes what it prints."""

    language: NotingLanguage
    authors: Iterable[str]  # the texts of the source
    translations: Mapping[str, str]  # of those
    names: Iterable[str]  # which need no translation
    others: Iterable[str]  # of the pack and of datasets, which labels translate
    printed: dict[str, None] = field(default_factory=dict)  # of `authors`
    unlabelled: dict[str, None] = field(default_factory=dict)  # English, for want of a label
    _joins: dict[str, str] = field(default_factory=dict)
    _parts: dict[int, Any] = field(default_factory=dict)  # by `id`, as tables share their columns

    def apply(self, document: Document) -> Document:
        reworded: Document = self._value(document)
        return reworded

    @cached_property
    def _authors(self) -> dict[str, str]:
        """By each form in which a document may print it."""
        forms = (typeset, typeset_unit, str.strip)
        return {form(text): text for form in forms for text in self.authors}

    @cached_property
    def _prose(self) -> dict[Markup, str]:
        return {prose(text).html: text for text in self.authors if isinstance(text, MarkdownText)}

    @cached_property
    def _names(self) -> set[str]:
        return set(self.names)

    @cached_property
    def _known(self) -> set[str]:
        known = {*self._authors, *self._names, *self.others, *self.language.handed_out}
        return {text for text in known if text.strip()}

    @cached_property
    def _known_figures(self) -> list[str]:
        return [text for text in self._known if not _LETTER.search(text)]

    def _value(self, value: Any) -> Any:
        if isinstance(value, str):
            return self._text(value)
        if isinstance(value, tuple):
            items = tuple(map(self._value, value))
            return value if all(map(operator.is_, items, value)) else items
        if isinstance(value, Prose):
            return self._of_prose(value)
        if id(value) not in self._parts:
            self._parts[id(value)] = self._part(value)
        return self._parts[id(value)]

    def _part(self, value: Any) -> Any:
        changes = {}
        for key in _worded_fields(cast(Any, type(value))):
            if (old := getattr(value, key)) and (new := self._value(old)) is not old:
                changes[key] = new
        if isinstance(value, ResultRow) and (unit := self._unit(value.unit)) != value.unit:
            changes["translated_unit"] = unit
        return replace(value, **changes) if changes else value

    def _unit(self, unit: str) -> str:
        labels = self.language.labels
        if unit not in labels and unit.endswith(" eq") and EQUIVALENTS in labels:
            return fill_slots(labels[EQUIVALENTS], {"unit": typeset(unit.removesuffix(" eq"))})
        return self._other(unit)

    def _of_prose(self, block: Prose) -> Prose:
        if original := self._prose.get(block.html):
            self.printed[original] = None
            translated = self.translations.get(original)
            return prose(translated) if isinstance(translated, MarkdownText) else block

        def item(found: re.Match[str]) -> str:
            """A list of references: the pack's are titles, and stay."""
            text = html.unescape(found[0])
            return escape(self._text(text)) if text in self._authors else found[0]

        return replace(block, html=Markup(re.sub(r"(?<=>)[^<>]+(?=<)", item, block.html)))

    def _text(self, text: str) -> str:
        if isinstance(text, Numeral):
            return str(text)
        if isinstance(text, Label):
            # A part may pass the author's own words to the language, as if they were a label.
            is_authors = text.english in self._authors and text.english not in self.language.labels
            return self._piece(text.english) if is_authors else self._label(text)
        if text in self._known:
            return self._piece(text)
        if (small := text[:1].lower() + text[1:]) in self._known:  # a part gave it a capital
            words = self._piece(small)
            return words[:1].upper() + words[1:]
        if text in self.language.labels:
            return self._other(text)
        if text not in self._joins:
            self._joins[text] = self._joined(text)
        return self._joins[text]

    def _piece(self, text: str) -> str:
        if original := self._authors.get(text):
            self.printed[original] = None
            translated = self.translations.get(original)
            if translated is None:
                return str(text)
            return translated.strip() if text == original.strip() else typeset(translated)
        if text in self.language.handed_out:
            return self._label(self.language.handed_out[text])
        return str(text) if text in self._names else self._other(text)

    def _label(self, label: Label) -> str:
        if label.english not in self.language.labels and has_words(label.english):
            self.unlabelled[label.english] = None
        values = {
            key: self._text(value) if isinstance(value, str) and value != label else value
            for key, value in label.values.items()
        }
        return fill_slots(label.template, values)

    def _other(self, text: str) -> str:
        if text in self.language.labels:
            return typeset(self.language.labels[text])
        if has_words(text):
            self.unlabelled[str(text)] = None
        return str(text)

    def _joined(self, text: str) -> str:
        """Such as `Recycling: Steel`, which a part has put together."""
        possible = self._known if _LETTER.search(text) else self._known_figures
        inside = sorted((known for known in possible if known in text), key=len, reverse=True)
        pattern = rf"(?<!\w)({'|'.join(map(re.escape, inside))})(?!\w)"
        pieces = re.split(pattern, text) if inside else [text]
        for at, piece in enumerate(pieces):
            if at % 2:
                pieces[at] = self._piece(piece)
            elif has_words(words := piece.strip(_EDGES)):
                pieces[at] = piece.replace(words, self._other(words))
        return "".join(pieces)

"""Pairs a declaration's texts with their translations."""

import re
from collections.abc import Iterator, Mapping
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from epdgen.catalogue.families.placeholders import pieces, with_placeholders
from epdgen.catalogue.language import decimal_mark_of, read_language
from epdgen.catalogue.translations.fidelity import changed_numbers, leaked_name, private_names
from epdgen.catalogue.translations.files import (
    RULE,
    TranslatedText,
    digest_of,
    read_translations,
    translation_file,
)
from epdgen.catalogue.translations.texts import Text, needs_translation, texts_of
from epdgen.findings import Finding, InputError, Place
from epdgen.model.declaration import Declaration, Translation
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError
from epdgen.source.records import shape_of
from epdgen.source.shapes import Scalar
from epdgen.source.values import Markdown, MarkdownText

if TYPE_CHECKING:
    from epdgen.catalogue.folder import CatalogueFolder

_AMOUNT = re.compile(r"-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?: ?[^\s.]{1,8})?")
# Set while an average reads its members' sources, which may name it in turn.
_AS_PART = ContextVar("as_part", default=False)
_CODE = re.compile(r"\S*\d\S*")  # such as wp-120


@dataclass(frozen=True)
class OriginalText:
    """A text as its translator gets it: a family's has its `$(...)` unfilled."""

    where: str
    words: str
    place: Place
    home: str  # the file beside which its translation belongs

    @property
    def digest(self) -> str:
        return digest_of(self.words)


class Originals:
    """A declaration's texts, with the inventories of the sources that its average names."""

    def __init__(self, catalogue: "CatalogueFolder", file: str, declaration: Declaration) -> None:
        self.root, self.written_in = catalogue.root, catalogue.written_in(file)
        self.member, self.declaration = catalogue.member(file), declaration
        self.parts = list(_named_by_average(catalogue, declaration))
        texts = texts_of(declaration)
        texts += (text for part in self.parts for text in texts_of(part) if _is_inventory(text))
        self.texts = [text for text in texts if not text.is_name]
        models = with_placeholders(self.member.family.model) if self.member else ()
        self._models = {node.place: node.text for node in models}

    def behind(self, text: Text) -> list[OriginalText]:
        """The text itself, then any words that a member's row puts into it."""
        shared = text.place.file.startswith(("organisations/", "shared/"))
        home = text.place.file if shared and text.place.file.endswith("ml") else self.written_in
        entire = OriginalText(text.where, text.words, text.place, home)
        model = self._models.get(text.place, "")
        if not model or self.fill(model, text.place).strip() != text.words.strip():
            return [entire]
        assert self.member
        where = f"{text.where} ({self.member.name})"
        values = (self.fill(slot, text.place) for slot in slots_of(model))
        worded = [
            OriginalText(f"{where} {slot}", value, self.member.place, self.written_in)
            for slot, value in zip(slots_of(model), values, strict=True)
            if needs_translation(value) and not (_AMOUNT.fullmatch(value) or _CODE.fullmatch(value))
        ]
        return [replace(entire, words=model), *worded]

    def fill(self, model: str, place: Place) -> str:
        return self.member.filled(Node(model, place)).text if self.member else model

    @cached_property
    def all(self) -> list[OriginalText]:
        return [original for text in self.texts for original in self.behind(text)]

    def is_literal(self, original: OriginalText) -> bool:
        return self._models.get(original.place) != original.words

    def needs_entry(self, original: OriginalText) -> bool:
        """A model such as `$(name), $(width)` has no words but those of its values."""
        if self.is_literal(original):
            return True
        return needs_translation(_without_slots(original.words))


def _named_by_average(
    catalogue: "CatalogueFolder", declaration: Declaration
) -> Iterator[Declaration]:
    members = declaration.average.members if declaration.average else ()
    files = (catalogue.named(item.declaration) for item in members if item.declaration)
    token = _AS_PART.set(True)
    try:
        sources = [catalogue.load(file) for file in filter(None, files)]
    finally:
        _AS_PART.reset(token)
    return (source.declaration for source in sources if source.declaration)


def _is_inventory(text: Text) -> bool:
    """Of a member's source, no more gets into its average's document."""
    return not text.where.startswith(("product.", "study.", "registration.", "verification."))


def slots_of(model: str) -> list[str]:
    return [f"$({piece.text})" for piece in pieces(model) if not isinstance(piece, str)]


def _without_slots(model: str) -> str:
    return " ; ".join(piece for piece in pieces(model) if isinstance(piece, str))


def earlier_entry(
    original: OriginalText, entries: Mapping[str, TranslatedText], current: set[str]
) -> str:
    """The key of the entry for what stood in the original's place, if that is gone."""
    gone = (key for key, entry in entries.items() if entry.where == original.where and entry.text)
    return next((key for key in gone if key not in current), "")


def translated(catalogue: "CatalogueFolder", file: str, declaration: Declaration) -> Declaration:
    """Their faults are kept with them, so that none stands in the way of the calculation."""
    if _AS_PART.get():
        return declaration
    originals = Originals(catalogue, file, declaration)
    translations, seen = [], {declaration.language.lower()}
    for asked in declaration.translations:
        try:
            if asked.id.lower() in seen:
                message = f"The declaration is in `{asked.id}` already."
                raise InputError(Finding(asked.at(), RULE, message, "Remove this."))
            seen.add(asked.id.lower())
            translations.append(_Matcher(originals, asked).translation())
        except InputError as error:
            translations.append(replace(asked, faults=error.findings))
    return replace(declaration, translations=tuple(translations))


class _Matcher:
    def __init__(self, originals: Originals, asked: Translation) -> None:
        self._originals, self._asked = originals, asked
        root, declaration = originals.root, originals.declaration
        codes = ((declaration.language, declaration.at("language")), (asked.id, asked.at()))
        first, second = (decimal_mark_of(code, read_language(code, root, at)) for code, at in codes)
        self._marks = first, second
        # A code that is unfit for a path has been refused by now.
        homes = dict.fromkeys((originals.written_in, *(item.home for item in originals.all)))
        self._files = {
            home: read_translations(root, translation_file(home, asked.id)) for home in homes
        }
        self._current = {item.digest for item in originals.all}
        self._private = {
            name: entry.text if (entry := self._entry(name)) else ""
            for each in (declaration, *originals.parts)
            for name in private_names(each)
        }
        self._command = f"`epdgen translate {originals.written_in}`"

    def translation(self) -> Translation:
        texts: dict[str, str] = {}
        gaps: dict[str, Finding] = {}
        for text in self._originals.texts:
            try:
                texts[text.words] = self._translated(text)
            except InputError as error:
                gaps.setdefault(text.words, error.findings[0])
        return replace(self._asked, texts=texts, gaps=gaps)

    def _entry(self, words: str) -> TranslatedText | None:
        """The source's own file comes first."""
        key = digest_of(words)
        entries = [file[key] for file in self._files.values() if key in file]
        return next((entry for entry in entries if entry.text), next(iter(entries), None))

    def _translated(self, text: Text) -> str:
        entire, *values = self._originals.behind(text)
        words, place = self._checked(entire)
        if not self._originals.is_literal(entire):
            translated = {item.words: self._checked(item)[0] for item in values}
            words = "".join(self._filled(words, place, translated))
        if not isinstance(text.words, MarkdownText):
            return " ".join(words.split())
        shape = shape_of(Markdown)
        assert isinstance(shape, Scalar)
        # Its images are named as in the original, wherever the entry stands.
        prose: str = shape.read(words, entire.place, self._originals.root)
        return prose

    def _filled(self, model: str, place: Place, translated: Mapping[str, str]) -> Iterator[str]:
        for piece in pieces(model):
            if isinstance(piece, str):
                yield piece
            elif (value := self._originals.fill(f"$({piece.text})", place)) in translated:
                yield translated[value]
            else:
                yield value.replace(".", self._marks[1]) if _AMOUNT.fullmatch(value) else value

    def _checked(self, original: OriginalText) -> tuple[str, Place]:
        if not self._originals.needs_entry(original):
            return original.words, original.place
        entry = self._entry(original.words)
        if entry is None or not entry.text:
            raise InputError(self._missing(original, entry))
        if fault := self._fault(original, entry):
            place = entry.at("outdated" if entry.outdated else "text")
            raise InputError(Finding(place, RULE, *fault, related=(original.place,)))
        return entry.text, entry.at("text")

    def _missing(self, original: OriginalText, entry: TranslatedText | None) -> Finding:
        code, entries = self._asked.id, self._files[original.home]
        message = f"`{original.where}` has no translation into `{code}`."
        if entry:
            remedy = "Fill in `text`. Where it is to stay as it is, repeat the original."
            return Finding(entry.at(), RULE, message, remedy, related=(original.place,))
        if key := earlier_entry(original, entries, self._current):
            message = f"This translation is older than its original, `{original.where}`."
            remedy = f"Run {self._command}, and bring the entry up to date."
            return Finding(entries[key].at(), RULE, message, remedy, related=(original.place,))
        remedy = f"Run {self._command}, and fill in {translation_file(original.home, code)}."
        if not entries:  # one finding for the whole file
            message = f"{original.home} has no translation into `{code}`."
            return Finding(self._asked.at(), RULE, message, remedy)
        return Finding(original.place, RULE, message, remedy)

    def _fault(self, original: OriginalText, entry: TranslatedText) -> tuple[str, str] | None:
        before, after = original.words, entry.text
        if entry.outdated:
            message = f"This translation is older than its original, `{original.where}`."
            return message, "Bring `text` up to date with `original`, then delete `outdated`."
        if not self._originals.is_literal(original):
            try:
                slots = slots_of(after)
            except BadValueError as error:
                return error.message, error.remedy
            if sorted(slots) != sorted(slots_of(before)):
                return "Its `$(...)` differ from the original's.", "Copy each of them as it is."
            before, after = _without_slots(before), _without_slots(after)
        if changes := changed_numbers(before, after, self._marks):
            remedy = (
                "A translation keeps every number and its unit. "
                f"The decimal mark of `{self._asked.id}` is `{self._marks[1]}`."
            )
            return f"This translation {changes}.", remedy
        if name := leaked_name(before, after, self._private):
            return f"This translation would publish the confidential `{name}`.", "Leave it out."
        return None

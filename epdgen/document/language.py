"""Labels, dates and numbers in a declaration's language. English text is a label's key."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import Self

from epdgen.catalogue import settings
from epdgen.catalogue.language import SLOT, decimal_mark_of, is_english, read_language
from epdgen.document.typesetting import typeset
from epdgen.findings import Place

_ISO_DATE = "{year}-{mm}-{dd}"


@dataclass(frozen=True)
class Language:
    code: str = "en"
    decimal_mark: str = "."
    labels: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)
    date_format: str = _ISO_DATE  # CLDR's long date if empty
    months: tuple[str, ...] = field(default=(), repr=False)

    def __call__(self, english: str, /, **values: object) -> str:
        """A label, which stays English where the language has no word for it."""
        label = typeset(self.translate(english))
        return self.fill(label, values) if values else label

    def translate(self, text: str) -> str:
        """For text that is a pack's or an author's. The author's stays as it was typed."""
        return self.labels.get(text, text)

    def fill(self, label: str, values: Mapping[str, object]) -> str:
        return fill_slots(label, values)

    def counted(self, english: str, count: str) -> str:
        """A label with `{count}`, in the form that goes with it. `count` has a decimal point."""
        if not is_english(self.code):
            from epdgen.catalogue.locales import plural_form

            form = _plural_key(english, plural_form(self.code, count.replace("\u202f", "")))
            english = form if form in self.labels else english
        return self(english, count=self.digits(count))

    def date(self, day: date) -> str:
        month = self.months[day.month - 1] if self.months else ""
        if not self.date_format or ("{month}" in self.date_format and not month):
            from epdgen.catalogue.locales import long_date, month_name

            if not self.date_format:
                return long_date(self.code, day, self.months)
            month = month_name(self.code, day)
        padded = {"dd": f"{day.day:02}", "mm": f"{day.month:02}"}
        values = {"day": day.day, "month": month, "year": day.year, **padded}
        return fill_slots(self.date_format, values)

    def digits(self, number: str) -> str:
        return number.replace(".", self.decimal_mark)

    def percent(self, number: str) -> str:
        if is_english(self.code):
            return f"{self.digits(number)}%"
        from epdgen.catalogue.locales import percent_pattern

        return fill_slots(percent_pattern(self.code), {"number": self.digits(number)})

    def name_of(self, code: str) -> str:
        """What this language calls that one."""
        from epdgen.catalogue.locales import language_name

        return language_name(code, self.code)

    def reworded(self, wording: Mapping[str, str]) -> Self:
        """With a pack's words for epdgen's. One without a translation keeps the old one's."""
        labels = {
            old: self.labels.get(new, new)
            for old, new in wording.items()
            if new in self.labels or is_english(self.code)
        }
        return replace(self, labels={**self.labels, **labels}) if labels else self

    def with_iso_dates(self) -> Self:
        return replace(self, date_format=_ISO_DATE)


def load_language(code: str, root: Path | None = None) -> Language:
    # A declaration's code has been checked by now, so an unknown one is the site's.
    stated = read_language(code, root, Place(settings.FILE))
    labels = stated.labels
    if stated.plurals:
        labels = dict(labels)
        for english, forms in stated.plurals.items():
            labels.update((_plural_key(english, form), text) for form, text in forms.items())
    return Language(code, decimal_mark_of(code, stated), labels, stated.date_format, stated.months)


def fill_slots(text: str, values: Mapping[str, object]) -> str:
    # Not str.format, which would let a catalogue's label reach into the values.
    return SLOT.sub(lambda slot: str(values.get(slot[1], slot[0])), text) if values else str(text)


def _plural_key(english: str, form: str) -> str:
    return f"{english}|{form}"

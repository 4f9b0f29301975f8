"""Labels, dates and the decimal mark of a declaration's language. English text is a label's key."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from epdgen.catalogue import settings
from epdgen.catalogue.language import SLOT, read_language
from epdgen.document.typesetting import typeset
from epdgen.findings import Place

_ISO_DATE = "{year}-{mm}-{dd}"


@dataclass(frozen=True)
class Language:
    code: str = "en"
    decimal_mark: str = "."
    labels: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)
    date_format: str = _ISO_DATE
    months: tuple[str, ...] = field(default=(), repr=False)

    def __call__(self, english: str, /, **values: object) -> str:
        """A label, which stays English where the language has no word for it."""
        label = typeset(self.translate(english))
        return _fill(label, values) if values else label

    def translate(self, text: str) -> str:
        """For text that is a pack's or an author's. The author's stays as it was typed."""
        return self.labels.get(text, text)

    def date(self, day: date) -> str:
        month = self.months[day.month - 1] if self.months else day.month
        padded = {"dd": f"{day.day:02}", "mm": f"{day.month:02}"}
        return _fill(self.date_format, {"day": day.day, "month": month, "year": day.year, **padded})

    def digits(self, number: str) -> str:
        return number.replace(".", self.decimal_mark)

    def reworded(self, wording: Mapping[str, str]) -> "Language":
        """With a pack's words for epdgen's. One without a translation keeps the old one's."""
        labels = {
            old: self.labels.get(new) or self.labels.get(old, new) for old, new in wording.items()
        }
        return replace(self, labels={**self.labels, **labels}) if labels else self

    def with_iso_dates(self) -> "Language":
        return replace(self, date_format=_ISO_DATE)


def load_language(code: str, root: Path | None = None) -> Language:
    # A declaration's code has been checked by now, so an unknown one is the site's.
    stated = read_language(code, root, Place(settings.FILE))
    mark, date_format = stated.decimal_mark or ".", stated.date_format or _ISO_DATE
    return Language(code, mark, stated.labels, date_format, stated.months)


def _fill(text: str, values: Mapping[str, object]) -> str:
    # Not str.format, which would let a catalogue's label reach into the values.
    return SLOT.sub(lambda slot: str(values.get(slot[1], slot[0])), text)

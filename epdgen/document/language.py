"""Labels, dates and the decimal mark of a declaration's language."""

from dataclasses import dataclass, field
from datetime import date


@dataclass(frozen=True)
class Language:
    code: str = "en"
    decimal_mark: str = "."
    labels: dict[str, str] = field(default_factory=dict, compare=False, repr=False)

    def __call__(self, english: str, **values: object) -> str:
        """A label, which stays English where the language has no word for it."""
        label = self.labels.get(english, english)
        return label.format(**values) if values else label

    def date(self, day: date) -> str:
        return day.isoformat()

    def digits(self, number: str) -> str:
        return number.replace(".", self.decimal_mark)


def load_language(code: str) -> Language:
    return Language(code)

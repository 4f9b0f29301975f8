"""What Unicode's CLDR says of a language. Import this late: English needs no Babel."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import cache

from babel import Locale, UnknownLocaleError
from babel.dates import format_date
from babel.numbers import get_decimal_symbol


@cache
def _locale(code: str) -> Locale | None:
    """`de-XY` is `de`; None for a language that CLDR lacks."""
    try:
        return Locale.parse(code, sep="-")
    except (UnknownLocaleError, ValueError):
        return _locale(code.rpartition("-")[0]) if "-" in code else None


def decimal_mark(code: str) -> str:
    locale = _locale(code)
    return "," if locale and get_decimal_symbol(locale) == "," else "."


def percent_pattern(code: str) -> str:
    """Such as `{number} %`."""
    if not (locale := _locale(code)):
        return "{number}%"
    pattern = locale.percent_formats[None]
    return f"{pattern.prefix[0]}{{number}}{pattern.suffix[0]}"


def long_date(code: str, day: date, months: Sequence[str]) -> str:
    """With the given names of the months, if there are any."""
    if not (locale := _locale(code)):
        return day.isoformat()
    written = format_date(day, "long", locale)
    return written.replace(month_name(code, day), months[day.month - 1]) if months else written


def month_name(code: str, day: date) -> str:
    locale = _locale(code)
    return format_date(day, "MMMM", locale) if locale else str(day.month)


def plural_form(code: str, count: str) -> str:
    """Of a count as it is printed, with a decimal point: 1 and 1.0 may take different forms."""
    locale = _locale(code)
    return locale.plural_form(Decimal(count)) if locale else "other"


def plural_forms(code: str) -> list[str]:
    """Those that the language has besides `other`."""
    locale = _locale(code)
    return sorted(locale.plural_form.tags - {"other"}) if locale else []


def language_name(code: str, told_in: str) -> str:
    locale, reader = _locale(code), _locale(told_in)
    return (locale and reader and locale.get_display_name(reader)) or code

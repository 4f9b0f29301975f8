"""Numbers, shares and dates from the text that people type."""

import math
import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import lru_cache


class BadValueError(ValueError):
    """Text that is not the value asked for. The caller knows where it stands."""

    def __init__(self, message: str, remedy: str = "", rule: str = "value") -> None:
        message = re.sub(r"`([^`]{200})[^`]{100,}+`", r"`\1…`", message)
        super().__init__(message)
        self.message, self.remedy, self.rule = message, remedy, rule


# As East Asian keyboards type digits and brackets.
FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_SIGNS = FULL_WIDTH | str.maketrans("−–‐‑\u00a0\u202f\u2009’", "----   '")
_PLAIN = re.compile(r"[+-]?([0-9]++\.?[0-9]*+|\.[0-9]+)([eE][+-]?[0-9]{1,3})?")
_SPACED = re.compile(r"[+-]?[0-9]{1,3}([ '][0-9]{3})+([.,][0-9]+)?")
_COMMA_GROUPS = re.compile(r"[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?")
_POINT_GROUPS = re.compile(r"[+-]?[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]+)?")
_MONTHS = (
    "january february march april may june july august september october november december"
).split()
_EITHER = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")

# The decimal mark of a file that may well use commas, but does not show it.
UNSURE = "?"
NOT_DECLARED = ("ND", "MND", "MNR", "INA", "MNA")


def normal_number(text: str, decimal_mark: str | None = None) -> str:
    """The same digits in the form that `float` reads.

    Unless the file's `decimal_mark` is known, a point is decimal and `1,500` is refused.
    """
    number = text.strip() if text.isascii() else text.strip().translate(_SIGNS)
    if decimal_mark in (None, UNSURE) and _EITHER.fullmatch(number):
        _refuse_if_ambiguous(number, decimal_mark)
    if decimal_mark != "," and _PLAIN.fullmatch(number):
        return number
    if _SPACED.fullmatch(number):
        number = number.replace(" ", "").replace("'", "")
    elif _COMMA_GROUPS.fullmatch(number):
        lone = number.count(",") == 1 and "." not in number
        if not (lone and decimal_mark == ","):
            number = number.replace(",", "")
    elif _POINT_GROUPS.fullmatch(number):
        number = number.replace(".", "")
    number = number.replace(",", ".")
    if not _PLAIN.fullmatch(number):
        raise BadValueError(f"`{text}` is not a number.", "Write it like 12.5 or 1.25E+01.")
    return number


def _refuse_if_ambiguous(number: str, decimal_mark: str | None) -> None:
    if "," in number or decimal_mark == UNSURE:
        small, large = Decimal(number.replace(",", ".")).normalize(), re.sub("[.,]", "", number)
        message = f"`{number}` could be {small:f} or {large}."
        raise BadValueError(message, "Write the one that you mean.", "decimal-comma")


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """Those that the numbers prove. `1.500` and `1,500` prove nothing."""
    marks = set()
    for cell in cells:
        found = re.match(r"[+−-]?[0-9]*([.,][0-9]{3})*([.,])[0-9]+(?![0-9.,])([eE][+−-]?\d)?", cell)
        if (
            found
            and found[2] != (found[1] or " ")[0]
            and not _EITHER.fullmatch(found[0].lstrip("−"))
        ):
            marks.add(found[2])
    return marks


def is_not_declared(text: str) -> bool:
    return text.strip().upper().replace(".", "") in NOT_DECLARED


def parse_number(text: str, decimal_mark: str | None = None) -> float:
    number = float(normal_number(text, decimal_mark))
    if not math.isfinite(number) or abs(number) > 1e100:
        raise BadValueError(f"`{text}` is too large a number.")
    return number


def rounding(text: str) -> float:
    """How far the true value may lie from the digits given. Zero is taken as exact."""
    number = Decimal(normal_number(text))
    return 0.5 * 10.0 ** int(number.as_tuple().exponent) if number else 0.0


def parse_whole(text: str) -> int:
    number = parse_number(text)
    if number < 0 or not number.is_integer():
        raise BadValueError(f"`{text}` is not a whole number of zero or more.")
    return int(number)


@lru_cache(maxsize=1024)
def parse_share(text: str) -> float:
    """`70%` as 0.7. A bare 0.7 could be either, so only 0 may go without its sign."""
    share = parse_number(text.strip().removesuffix("%")) / 100
    if share and not text.strip().endswith("%"):
        raise BadValueError(f"`{text}` is not a percentage.", "Write it with its sign, like 70%.")
    if not 0 <= share <= 1:
        raise BadValueError(f"`{text}` is not between 0% and 100%.")
    return share


def parse_flag(text: str) -> bool:
    if text.lower() not in ("true", "false", "yes", "no"):
        raise BadValueError(f"`{text}` is neither true nor false.")
    return text.lower() in ("true", "yes")


def parse_date(text: str) -> date:
    remedy = "Write it as YYYY-MM-DD, like 2025-04-03."
    parts = re.fullmatch(r"([12][0-9]{3})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})", text.strip())
    given = parts.groups() if parts else _day_first(text.strip())
    if not given:
        raise BadValueError(f"`{text}` is not a date that can be read one way only.", remedy)
    try:
        return date(*map(int, given))
    except ValueError as error:
        raise BadValueError(f"`{text}` is not a day of the calendar.", remedy) from error


def _day_first(text: str) -> tuple[str, ...]:
    """With points or a month's name the order is certain; with slashes it is not."""
    if parts := re.fullmatch(r"([0-9]{1,2})\. ?([0-9]{1,2})\. ?([12][0-9]{3})", text):
        return parts.groups()[::-1]
    words = re.split(r"[ ,.-]+", text.lower())
    if len(words) == 3 and re.fullmatch(r"[12][0-9]{3}", words[2]):
        day, name = sorted(words[:2])
        months = [str(at) for at, month in enumerate(_MONTHS, 1) if name in (month, month[:3])]
        if months and re.fullmatch(r"[0-9]{1,2}", day):
            return words[2], months[0], day
    return ()

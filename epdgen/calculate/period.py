"""The months that the free text of `study.period` names."""

import re
from dataclasses import dataclass
from datetime import date

_MONTHS = (
    "jan(?:uary?|vier)?|jänner",
    "feb(?:ruary?)?|f[ée]v(?:r|rier)?",
    "mar(?:ch|s)?|märz",
    "apr(?:il)?|avr(?:il)?",
    "ma[yi]",
    "jun[ei]?|juin",
    "jul[yi]?|juil(?:let)?",
    "aug(?:ust)?|ao[uû]t",
    "sept?(?:ember|embre)?",
    "o[ck]t(?:ober|obre)?",
    "nov(?:ember|embre)?",
    "d[eé][cz](?:ember|embre)?",
)
_YEAR = r"(?:19|20)\d\d"
_TOKEN = re.compile(
    rf"(?<!\d)(?:(?P<iso_year>{_YEAR})[-.](?P<iso_month>0[1-9]|1[0-2])"
    rf"(?:[-.]\d\d)?|(?P<month>0?[1-9]|1[0-2])[./](?P<its_year>{_YEAR})"
    rf"|(?P<year>{_YEAR})(?:[/–-](?P<next>\d\d))?)(?!\d)"
    r"|\b(?:(?P<part>[qt][1-4]|[hs][12])|(?P<name>" + "|".join(_MONTHS) + r"))\b"
)
_FISCAL = re.compile(rf"fy|fiscal|financial|geschäftsjahr|exercice|\d/\d\d?/{_YEAR}")


@dataclass(frozen=True)
class Period:
    first: date  # the first day of its first month
    last: date  # the first day of its last month
    exact: bool  # False where its months are a guess, as for "2024/25"

    @property
    def months(self) -> int:
        return (self.last.year - self.first.year) * 12 + self.last.month - self.first.month + 1


def period_of(text: str) -> Period | None:
    """None where the text names no year. It reads English, German and French."""
    spans: list[tuple[int, int, int]] = []  # year, first month, last month
    waiting: list[tuple[int, int]] = []  # months whose year is yet to come
    whole_years = 0
    for found in _TOKEN.finditer(text.lower()):
        if part := found["part"]:
            length = 3 if part[0] in "qt" else 6
            waiting.append((length * (int(part[1]) - 1) + 1, length * int(part[1])))
        elif name := found["name"]:
            month = next(at for at, names in enumerate(_MONTHS, 1) if re.fullmatch(names, name))
            waiting.append((month, month))
        elif found["year"]:
            year = int(found["year"])
            whole_years += not waiting
            spans += [(year, *months) for months in waiting or [(1, 12)]]
            if found["next"] and int(found["next"]) > year % 100:
                spans.append((year - year % 100 + int(found["next"]), 1, 12))
                whole_years += 2
            waiting = []
        else:
            month = int(found["iso_month"] or found["month"])
            spans.append((int(found["iso_year"] or found["its_year"]), month, month))
    if not spans:
        return None
    if waiting and len(spans) == 1:  # "2025, January to March"
        spans, whole_years = [(spans[0][0], *months) for months in waiting], 0
    first = min(date(year, month, 1) for year, month, _ in spans)
    last = max(date(year, month, 1) for year, _, month in spans)
    return Period(first, last, whole_years <= 1 and not _FISCAL.search(text.lower()))

from datetime import date, timedelta

import pytest

from epdgen.check.calendar import Calendar

END = date(2030, 1, 3)
DAYS = [END + timedelta(offset) for offset in range(-9, 4)]


@pytest.mark.parametrize(
    ("ask", "expected"),
    [
        (lambda calendar: calendar.is_past(END), lambda day: day > END),
        (lambda calendar: calendar.year, lambda day: day.year),
        (lambda calendar: calendar.today, lambda day: day),
        (
            lambda calendar: calendar.days_until(END, 5),
            lambda day: (END - day).days if date(2029, 12, 29) <= day <= END else None,
        ),
    ],
)
def test_the_span_is_the_run_of_days_with_the_same_answer(ask, expected):
    for today in DAYS:
        calendar = Calendar(today)
        assert ask(calendar) == expected(today)
        first, last = calendar.span
        spanned = [day for day in DAYS if first <= day <= last]
        assert today in spanned
        assert {expected(day) for day in spanned} == {expected(today)}
        beside = [day for day in DAYS if 1 in ((first - day).days, (day - last).days)]
        assert expected(today) not in map(expected, beside)

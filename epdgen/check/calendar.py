"""The day of a check, and the span of days on which that check would come out the same."""

from datetime import date, timedelta


class Calendar:
    """Each question asked of it narrows the span to the days that give the same answer."""

    def __init__(self, today: date, span: tuple[date, date] = (date.min, date.max)) -> None:
        self._today = today
        self.span = span

    @property
    def today(self) -> date:
        self.span = self._today, self._today
        return self._today

    @property
    def year(self) -> int:
        year = self._today.year
        self._narrow(date(year, 1, 1), date(year, 12, 31))
        return year

    def is_past(self, day: date) -> bool:
        if day < self._today:
            self._narrow(day + timedelta(1), date.max)
            return True
        self._narrow(date.min, day)
        return False

    def days_until(self, day: date, within: int) -> int | None:
        """None once the day is past, and while it is further off than `within`."""
        eve = day.toordinal() - max(within, -1) - 1
        if self.is_past(day) or (eve > 0 and not self.is_past(date.fromordinal(eve))):
            return None
        return (day - self.today).days

    def _narrow(self, first: date, last: date) -> None:
        self.span = max(self.span[0], first), min(self.span[1], last)

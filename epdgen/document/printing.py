"""Numbers as they are printed. Ties round away from zero, as they do on paper."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache

from epdgen.document.structure import NumberStyle


def result(value: float | None, style: NumberStyle) -> str:
    if value is None:
        return style.missing
    if value == 0:
        return style.zero or f"{0.0:.{style.digits - 1}E}"
    return f"{float(_significant(value, style.digits)):.{style.digits - 1}E}"


def plain(value: float, digits: int = 6) -> str:
    """Without exponent or trailing zeros, and with thousands set apart by a narrow space."""
    return f"{_significant(value, digits).normalize():,f}".replace(",", "\u202f")


def percent(share: float) -> str:
    """To one decimal, but so that a little never reads as none."""
    value = share * 100
    if 0 < abs(value) < 0.1:
        return f"{plain(value, 1)}%"
    rounded = _decimal(value).quantize(Decimal("0.1"), ROUND_HALF_UP, Context(prec=400))
    return f"{rounded.normalize():f}%"


def amount(value: float) -> str:
    """A figure of up to six digits as it is, and a longer, calculated one to four or whole."""
    if _significant(value, 6) == _decimal(value):
        return plain(value)
    return plain(value, max(4, _decimal(value).adjusted() + 1))


def column(values: Iterable[float]) -> list[str]:
    return [amount(value) for value in values]


def aligned(rows: Sequence[Sequence[str]], numbers_from: int | None = None) -> list[str]:
    """A table for a terminal."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    left = len(widths[:numbers_from])
    return [
        "  ".join(
            cell.ljust(width) if at < left else cell.rjust(width)
            for at, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    ]


def _decimal(value: float) -> Decimal:
    """Twelve digits drop the noise of binary arithmetic, which would decide ties at random."""
    return Decimal(f"{value:.12g}")


def _significant(value: float, digits: int) -> Decimal:
    return _context(digits).create_decimal(_decimal(value))


@cache
def _context(digits: int) -> Context:
    return Context(prec=digits, rounding=ROUND_HALF_UP)

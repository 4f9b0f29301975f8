"""Amounts as the background report prints them."""

from epdgen.document import printing
from epdgen.document.composer import Composer
from epdgen.document.typesetting import typeset_unit
from epdgen.source.units import Quantity

BLANK = "–"


def amount(composer: Composer, value: float, digits: int = 4) -> str:
    return composer.language.digits(printing.plain(value + 0.0, digits))  # adding 0 turns -0 into 0


def measured(composer: Composer, quantity: Quantity, digits: int = 4) -> str:
    return f"{amount(composer, quantity.value, digits)} {typeset_unit(quantity.unit)}"


def as_typed(composer: Composer, quantity: Quantity | None) -> str:
    """In its own unit and with all its digits, so that it can be found in the plant's books."""
    return measured(composer, quantity, 12) if quantity else ""


def share(composer: Composer, value: float) -> str:
    return composer.percent(round(value, 9) + 0.0)

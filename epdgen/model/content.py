"""Content as a manufacturer publishes it: figures, ranges and bounds."""

import math
import re
from dataclasses import dataclass
from functools import partial
from typing import Annotated

from epdgen.source.numbers import BadValueError, normal_number, parse_number, rounding
from epdgen.source.records import Record
from epdgen.source.shapes import Scalar
from epdgen.source.units import parse_quantity
from epdgen.source.values import Markdown

_END = r"(<=|>=|[<>≤≥]|) ?([0-9][0-9.,]*+(?:[eE][+-]?[0-9]++)?) ?(%|(?!to\b)[A-Za-z]++|)"
_SPAN = re.compile(rf"{_END}(?: ?(?:[-–—]|to) ?{_END})?")
_SIGNS = {"<=": "≤", ">=": "≥"}


@dataclass(frozen=True)
class Span:
    """`low` and `high` are in kg, or shares of 1. A single figure spans its rounding."""

    low: float
    high: float
    ends: tuple[tuple[str, str], ...]  # as typed: each sign and its digits
    unit: str

    @property
    def is_single(self) -> bool:
        return len(self.ends) == 1 and not self.ends[0][0]

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def holds(self, value: float) -> bool:
        slack = 1e-9 * abs(value)
        signs = {sign for sign, _ in self.ends}
        above = value - slack > self.low if ">" in signs else value + slack >= self.low
        below = value + slack < self.high if "<" in signs else value - slack <= self.high
        return above and below

    def __str__(self) -> str:
        figures = "–".join(f"{sign} {digits}".strip() for sign, digits in self.ends)
        return f"{figures}%" if self.unit == "%" else f"{figures} {self.unit}"


def parse_span(text: str, like: str) -> Span:
    """`like` is `%` or `kg`."""
    shown = like if like == "%" else f" {like}"
    remedy = f"Write it like `5{shown}`, `5-10{shown}` or `<5{shown}`."
    found = _SPAN.fullmatch(" ".join(text.split()))
    ends = [found.groups()[at : at + 3] for at in (0, 3) if found[at + 2]] if found else []
    unit = ends[-1][2] if ends else ""
    if not unit or (unit == "%") != (like == "%") or ends[0][2] not in ("", unit):
        raise BadValueError(f"`{text}` is not a figure, a range or a bound in {like}.", remedy)
    scale, most = (0.01, 1.0) if like == "%" else (parse_quantity(f"1 {unit}", like).base, math.inf)
    signs = [_SIGNS.get(sign, sign) for sign, _, _ in ends]
    values = [parse_number(digits) * scale for _, digits, _ in ends]
    if max(values) > most:
        raise BadValueError(f"`{text}` is not between 0% and 100%.")
    if len(ends) == 2:
        low, high = values
        if low >= high or signs[0] in ("<", "≤") or signs[1] in (">", "≥"):
            raise BadValueError(f"`{text}` does not run from less to more.", remedy)
    elif signs[0]:
        low, high = (0.0, values[0]) if signs[0] in "<≤" else (values[0], most)
    else:
        margin = rounding(ends[0][1]) * scale
        low, high = values[0] - margin, values[0] + margin
    digits = (normal_number(end[1]) for end in ends)
    return Span(low, high, tuple(zip(signs, digits, strict=True)), unit)


ShareSpan = Annotated[Span, Scalar(partial(parse_span, like="%"), "40-70%")]
MassSpan = Annotated[Span, Scalar(partial(parse_span, like="kg"), "1.2-1.5 kg")]


@dataclass(frozen=True, kw_only=True)
class Constituent(Record):
    name: str
    mass: Annotated[MassSpan | None, "In one declared unit: a figure, a range or a bound."] = None
    share: Annotated[ShareSpan | None, "Of the product's mass, or of the packaging's."] = None
    covers: Annotated[
        tuple[str, ...], "The recipe's materials that it stands for; its namesake if left out."
    ] = ()
    recycled: Annotated[ShareSpan | None, "Of its own mass, as are the next three."] = None
    pre_consumer: ShareSpan | None = None
    post_consumer: ShareSpan | None = None
    biogenic: Annotated[ShareSpan | None, "Biogenic material, not the carbon in it."] = None
    biogenic_carbon: Annotated[MassSpan | None, "The mass of the carbon."] = None
    cas: Annotated[str, "Its CAS number."] = ""
    hazard: Annotated[str, "Its hazard classification, if it has one."] = ""


@dataclass(frozen=True, kw_only=True)
class Content(Record):
    materials: Annotated[tuple[Constituent, ...], "Printed instead of the recipe's."] = ()
    packaging: Annotated[tuple[Constituent, ...], "Printed instead of the recipe's."] = ()
    note: Annotated[Markdown, "What the figures stand for."] = ""

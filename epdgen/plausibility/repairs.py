"""The simple changes that undo a slip, and the words for that slip."""

from collections.abc import Mapping
from dataclasses import dataclass

from epdgen.findings import listed
from epdgen.model.results import Indicator

_SMALLER_UNITS = {"kg": "g", "MJ": "kJ", "m3": "litres", "kBq": "Bq", "mol": "mmol"}
_LARGER_UNITS = {"kg": "t", "MJ": "GJ", "kBq": "MBq", "mol": "kmol"}

Columns = tuple[Mapping[Indicator, float], Mapping[Indicator, float]]  # making, and a transport


@dataclass(frozen=True)
class Repair:
    sources: Mapping[Indicator, Indicator]  # for a row, the one in which its values stand
    exponent: int = 0  # of the factor by which they are too large
    whole_row: bool = True  # or the product stage alone

    def applied(self, columns: Columns) -> Columns:
        making, transport = columns
        return self._moved(making), self._moved(transport) if self.whole_row else transport

    def _moved(self, values: Mapping[Indicator, float]) -> dict[Indicator, float]:
        factor = 10.0**-self.exponent
        moved = {row: values.get(source, 0) * factor for row, source in self.sources.items()}
        return {**values, **moved}


def rotations(block: list[Indicator]) -> list[Repair]:
    """By one row, up and down."""
    turned = block[1:] + block[:1], block[-1:] + block[:-1]
    return [Repair(dict(zip(block, sources, strict=True))) for sources in turned]


def likely_slip(row: Indicator, repair: Repair | None) -> str:
    if repair is None:
        return "Look for a wrong exponent or unit, or for a dataset of another method."
    rows = list(repair.sources)
    if len(rows) == 2:
        return f"The rows of {listed(item.code for item in rows)} are probably swapped."
    if len(rows) > 2:
        way = "low" if repair.sources[rows[0]] == rows[1] else "high"
        return (
            f"The values from {rows[0].code} to {rows[-1].code} probably stand one row too {way}."
        )
    factor = "a thousand" if abs(repair.exponent) == 3 else "a million"
    subject = "The row is probably" if repair.whole_row else "This value may be"
    unit = row.unit.split()[0]
    mistaken = {3: _SMALLER_UNITS, -3: _LARGER_UNITS}.get(repair.exponent, {}).get(unit)
    cause = f", as if it were in {mistaken} and not {unit}" if mistaken else ""
    return f"{subject} {factor} times too {'large' if repair.exponent > 0 else 'small'}{cause}."

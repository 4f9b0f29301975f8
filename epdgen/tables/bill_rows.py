"""One row of a bill of materials: its mass, and its other cells as a material's keys."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from epdgen.source.numbers import BadValueError, normal_number, parse_number, rounding
from epdgen.source.tables import TableRow
from epdgen.source.units import parse_quantity, split_quantity
from epdgen.tables.bill_columns import SHARES, BillTable, flag_of, is_word, treatments
from epdgen.tables.vocabulary import plain

_SHARE = re.compile(r"[0-9][0-9.,]* ?%")


@dataclass(frozen=True)
class Weight:
    """A mass as the bill gives it, so that its digits say how exact it is."""

    text: str
    times: float = 1

    def __str__(self) -> str:
        number, unit = split_quantity(self.text)
        return self.text if self.times == 1 else f"{float(number) * self.times:.15g} {unit}".strip()

    def scaled(self, factor: float) -> "Weight":
        return Weight(self.text, self.times * factor)


def difference(stated: Weight, terms: list[Weight], tolerance: float = 1e-9) -> str:
    """What the terms add up to, in the stated unit; empty where that agrees within the digits."""
    try:
        masses = [(parse_quantity(each.text, "kg"), each) for each in (stated, *terms)]
    except BadValueError:
        return ""  # reported where the entry is read
    slack = sum(rounding(split_quantity(w.text)[0]) * mass.scale * w.times for mass, w in masses)
    total, *parts = (mass.base * weight.times for mass, weight in masses)
    if abs(total - sum(parts)) <= slack + tolerance * sum(parts):
        return ""
    return f"{sum(parts) / masses[0][0].scale:.6g} {masses[0][0].unit}"


class BillRow:
    def __init__(self, table: BillTable, row: TableRow) -> None:
        self.table, self.place, self.cells = table, row.place, table.cells(row)
        self.name, self.printed = self.cells["name"], list(row.cells.values())
        self._quantity = "total quantity" if self.cells.get("total quantity") else "quantity"

    @property
    def is_extended(self) -> bool:
        """Whether its quantity is that of the whole product, and not of one of its parent."""
        return self._quantity == "total quantity"

    @property
    def count(self) -> float | None:
        """How many pieces, or metres, it stands for; None where it gives none, or a mass."""
        cell = self.cells.get(self._quantity)
        if not cell or self._quantity_is_mass:
            return None
        return parse_number(split_quantity(cell)[0], self.table.mark)

    @property
    def _quantity_is_mass(self) -> bool:
        column = self.table.columns.get(self._quantity)
        unit = split_quantity(self.cells.get(self._quantity, ""))[1]
        unit = unit or (column.unit if column else "")
        # A lone column of units is that of the mass of one piece, where there is one.
        if not (self.cells.get("mass each") or self.cells.get("mass")) or self._mass_has_unit:
            unit = unit or self.cells.get("unit", "")
        return _is_mass(unit)

    @property
    def _mass_has_unit(self) -> bool:
        return bool(self.cells.get("mass unit"))

    def weight(self, *, by_count: bool = False) -> Weight | None:
        """`by_count` prefers the mass of a piece times the quantity to a mass of the row."""
        cells = self.cells
        unit = cells.get("mass unit") or cells.get("unit", "")
        if cells.get("mass") and not (by_count and cells.get("mass each") and self.count):
            return Weight(self._measure("mass", unit))
        if cells.get("mass each") and (count := self.count) is not None:
            return Weight(self._measure("mass each", unit), count)
        has_masses = {"mass", "mass each"} & set(self.table.columns)
        if cells.get(self._quantity) and (self._quantity_is_mass or not has_masses):
            return Weight(self._measure(self._quantity, cells.get("unit", "")))
        return None

    def entry(self, fields: Collection[str]) -> dict[str, Any]:
        """All but its mass. What the row leaves blank is left out."""
        cells = self.cells
        entry: dict[str, Any] = {key: cells[key] for key in fields if cells.get(key)}
        if flag := flag_of(cells.get("confidential", "")):
            entry["confidential"] = flag
        recycled = {
            key.replace("-", "_"): self._measure(key) for key in ("pre-consumer", "post-consumer")
        }
        entry |= {
            "mass": "",
            "density": self._measure("density"),
            "biogenic_carbon": _filled({"share": self._measure("biogenic_carbon")}),
            "transport": list(self._legs()),
            "recycled": _filled(recycled),
            "loss": self._loss(),
            "end_of_life": self._end_of_life(),
            "recovery": "",
        }
        return _filled(entry) | self._recovery()

    def _legs(self) -> Iterator[dict[str, str]]:
        for suffix in ("", *(f" {number}" for number in range(2, 10))):
            leg = {
                "mode": self.cells.get(f"mode{suffix}", ""),
                "distance": self._measure(f"distance{suffix}"),
            }
            if any(leg.values()):
                yield _filled(leg)

    def _loss(self) -> dict[str, Any]:
        lost = self._measure("loss")
        key = "mass" if split_quantity(lost)[1] else "share"
        return _filled({key: lost, "routes": self._routes("loss treatment")})

    def _end_of_life(self) -> list[dict[str, str]]:
        shares = {key: self._measure(key) for key in treatments().values()}
        return self._routes("end of life") + [
            {"treatment": key, "share": share}
            for key, share in shares.items()
            if share.strip("0. %")
        ]

    def _routes(self, key: str) -> list[dict[str, str]]:
        """From `landfill`, or `80% recycling, 20% landfill`."""
        routes = []
        for text in re.split(r"[;+/\n]|,(?![0-9]+ ?%)|(?<![0-9]),", self.cells.get(key, "")):
            share, word = _SHARE.search(text), plain(re.sub(r"[()]", "", _SHARE.sub("", text, 1)))
            if word in treatments():
                digits = normal_number(share[0].rstrip(" %"), self.table.mark) if share else "100"
                routes.append({"treatment": treatments()[word], "share": f"{digits}%"})
            elif word or share:
                message = f"{self.table.columns[key].heading}: `{text.strip()}` is no treatment."
                known = ", ".join(dict.fromkeys(treatments().values()))
                raise BadValueError(
                    message, f"Write it like `80% recycling`, with one of: {known}."
                )
        return routes

    def _recovery(self) -> dict[str, Any]:
        if not (cell := self.cells.get("recovery")):
            return {}
        if is_word(cell, "none"):
            return {"recovery": []}
        if flag_of(cell) or re.fullmatch(r"[0-9.,]+ ?%?", cell):
            heading = self.table.columns["recovery"].heading
            message = f"{heading}: `{cell}` does not name the dataset of what is replaced."
            remedy = f"For the share that is recycled, give `mapping: {{{heading}: recycling}}`."
            raise BadValueError(message, remedy)
        return {"recovery": [{"substitutes": cell}]}

    def _measure(self, key: str, row_unit: str = "") -> str:
        """With a decimal point, and the unit of the cell, else of the heading or the row."""
        cell = self.cells.get(key, "")
        is_share = key in SHARES or key in treatments().values()
        if not cell or (is_share and cell in "-–"):
            return ""
        number, unit = (cell[:-1], "%") if cell.endswith("%") else split_quantity(cell)
        heading, heading_unit = self.table.columns[key]
        if not unit and heading_unit and row_unit and _differ(heading_unit, row_unit):
            message = f"`{heading}` and the row's unit, {row_unit}, disagree."
            raise BadValueError(message, rule="unit")
        unit = unit or heading_unit or row_unit
        digits = normal_number(number, self.table.mark)
        if not unit and float(digits) and not is_share:
            remedy = f"Give it in the cell, or in the heading like `{heading} [unit]`."
            raise BadValueError(f"{heading}: `{cell}` has no unit.", remedy, "unit")
        return f"{digits} {unit}".strip()


def _filled(entry: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if value}


def _is_mass(unit: str) -> bool:
    try:
        return bool(unit and parse_quantity(f"1 {unit}", "kg"))
    except BadValueError:
        return False


def _differ(heading_unit: str, row_unit: str) -> bool:
    """A row's unit may be that of its count, such as `pcs`."""
    try:
        return parse_quantity(f"1 {row_unit}", heading_unit).to(heading_unit) != 1
    except BadValueError:
        return False

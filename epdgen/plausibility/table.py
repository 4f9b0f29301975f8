"""A table of results as it is judged, and what may be found in it."""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from epdgen.model.results import Column, Indicator
from epdgen.pcr.pack import Pack

Key = tuple[Indicator, Column]
Role = Literal["making", "all making", "transport", "disposal", "use", "beyond", "total"]

_SUMMED = "A1-A3"
EN_15804: Mapping[str, Role] = {
    **dict.fromkeys(("A1", "A2", "A3"), "making"),
    _SUMMED: "all making",
    **dict.fromkeys(("A4", "C2"), "transport"),
    **dict.fromkeys(("A5", "C1", "C3", "C4"), "disposal"),
    **dict.fromkeys(("B1", "B2", "B3", "B4", "B5", "B6", "B7"), "use"),
    "D": "beyond",
}


def roles_of(pack: Pack, making: Collection[str] = ()) -> dict[str, Role]:
    """What a pack's modules stand for. Of `use` the least is assumed, so it takes the unknown.

    `making` names the modules of the product stage, where the caller knows them.
    """
    standing = {key: pack.modules_of(key) for key, total in pack.totals.items() if total.stands_in}
    making = (
        making
        or [code for code in pack.modules if code in ("A1", "A2", "A3", _SUMMED)]
        or next(iter(standing.values()), [])
    )
    roles: dict[str, Role] = {
        key: "all making" if key in standing and set(standing[key]) == set(making) else "total"
        for key in pack.totals
    }
    for code, module in pack.modules.items():
        if code in making:
            roles[code] = "making"
        elif not pack.stages[module.stage].inside:
            roles[code] = "beyond"
        elif module.stage == "end-of-life" and code not in pack.exchange.modules:
            roles[code] = "disposal"
        else:
            roles[code] = EN_15804.get(pack.exchange.modules.get(code, ""), "use")
    return roles


@dataclass(frozen=True)
class JudgedTable:
    """Values are in their indicators' units, and rows in the order in which they were given."""

    rows: Mapping[Indicator, Mapping[Column, float]]
    roles: Mapping[str, Role] = field(default_factory=lambda: EN_15804)
    mass: float | None = None  # kg of product that the results are for
    carbon: float | None = None  # kg of biogenic carbon in that product
    packaging_carbon: float | None = None

    @cached_property
    def columns(self) -> list[Column]:
        return list(dict.fromkeys(column for row in self.rows.values() for column in row))

    def columns_for(self, *roles: Role) -> list[Column]:
        return [column for column in self.columns if self.roles.get(column.module) in roles]

    @cached_property
    def making_columns(self) -> list[Column]:
        """Those that add up to the product stage: its total, or else its modules."""
        first: dict[str, Column] = {}
        for column in self.columns_for("making", "all making"):
            first.setdefault(column.module, column)
        summed = [column for code, column in first.items() if self.roles[code] == "all making"]
        modules = [column for column in first.values() if column not in summed]
        # Imported data may fill either side with zeros.
        if any(row.get(column) for row in self.rows.values() for column in summed):
            return summed[:1]
        return modules or summed[:1]

    @property
    def making_name(self) -> str:
        modules = [column.module for column in self.making_columns]
        return _SUMMED if sorted(modules) == ["A1", "A2", "A3"] else " + ".join(modules)

    @cached_property
    def making(self) -> dict[Indicator, float]:
        """The product stage of each row that declares all of it."""
        columns = self.making_columns
        return {
            indicator: math.fsum(row[column] for column in columns)
            for indicator, row in self.rows.items()
            if columns and all(column in row for column in columns)
        }

    @cached_property
    def transport_column(self) -> Column | None:
        """The one with the most values."""
        columns = self.columns_for("transport")
        return max(columns, key=lambda at: sum(map(bool, self.column(at).values())), default=None)

    @property
    def transport(self) -> dict[Indicator, float]:
        return self.column(self.transport_column) if self.transport_column else {}

    def column(self, column: Column) -> dict[Indicator, float]:
        return {indicator: row[column] for indicator, row in self.rows.items() if column in row}

    def making_cell(self, indicator: Indicator) -> Key:
        """The one that weighs most in the row's product stage."""
        row = self.rows[indicator]
        return indicator, max(self.making_columns, key=lambda column: abs(row.get(column, 0)))

    def coded(self, *codes: str) -> list[Indicator]:
        return [indicator for indicator in self.rows if indicator.code in codes]


def rows_of(cells: Iterable[tuple[Key, float | None]]) -> dict[Indicator, dict[Column, float]]:
    rows: dict[Indicator, dict[Column, float]] = {}
    for (indicator, column), value in cells:
        if value is not None:
            rows.setdefault(indicator, {})[column] = value
    return rows


@dataclass(frozen=True)
class Slip:
    """One likely mistake, however many values it has spoilt."""

    rule: str
    cells: tuple[Key, ...]  # where it shows, the plainest first; none for a stated content
    message: str
    remedy: str

    @property
    def indicators(self) -> set[Indicator]:
        return {indicator for indicator, _ in self.cells}


def times(ratio: float) -> str:
    """A ratio, to two digits."""
    rounded = float(f"{ratio:.2g}")
    return f"{rounded:,.0f}" if 10 <= rounded < 1e7 else f"{rounded:g}"

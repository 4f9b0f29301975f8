"""Values that are out of line with the rest of their row: in size, or in sign."""

import math
from collections.abc import Iterator

from epdgen.findings import listed
from epdgen.model.results import Column, Indicator
from epdgen.plausibility.bounds import Bounds, shares_of, sizes_of
from epdgen.plausibility.magnitudes import primary_energy
from epdgen.plausibility.table import JudgedTable, Slip, times

# A value below this share of its row's product stage moves no decision.
_NEGLIGIBLE = 0.05
# Nor does a flow of this many kg or MJ for each MJ of primary energy.
_TRACE = 1e-5
# Water on site or a fire may outdo the making in one indicator, but hardly by a power of ten.
_LEAST_SHARE = 1.0
_THOUSANDFOLD = 3 - 1e-9
# Databases give these as net amounts. Only a row that is negative even in transport has lost
# its sign.
_NET = "GWP-luluc", "WDP", "SQP", "FW", "NRSF"


def module_slips(table: JudgedTable, bounds: Bounds) -> Iterator[Slip]:
    known = bounds.known(table.rows)
    making = sizes_of(table.making, known)
    departures = bounds.making.departures(making)
    found: dict[Indicator, list[tuple[float, Column, float | None]]] = {}
    for column in table.columns_for("transport", "disposal", "beyond"):
        sizes = sizes_of(table.column(column), known)
        shares, usual = shares_of(sizes, making, bounds.making.steady)
        role = table.roles[column.module]
        if usual is not None and usual > bounds.modules[role]:
            rows = [known[code] for code in bounds.making.steady if code in shares]
            yield Slip(
                "implausible-module",
                tuple((row, column) for row in rows),
                f"Most results in {column} are about {_times(usual)} times those in "
                f"{table.making_name}.",
                f"{column} is probably for another amount, such as 1 t where the rest is for 1 kg.",
            )
            continue
        for code, share in shares.items():
            # Where the whole module is large, that excuses a value no further than this.
            most = min(usual or 0, 0.5) + bounds.cells.get(code, math.inf)
            # Some databases put an indicator near zero, and any other then seems large beside it.
            high = departures.get(code, 0) + share - (usual or 0) > 0 or share >= _THOUSANDFOLD
            if high and share > max(most, 0 if role == "transport" else _LEAST_SHARE):
                found.setdefault(known[code], []).append((share, column, usual))
    for column in table.columns:
        rows = [row for row, cells in found.items() if any(cell[1] == column for cell in cells)]
        if len(rows) >= 3:
            yield Slip(
                "implausible-module",
                tuple((row, column) for row in rows),
                f"{listed(row.code for row in rows)} in {column} are out of all proportion to "
                f"{table.making_name}.",
                f"A dataset behind {column} probably has wrong units, or rows that are shifted.",
            )
            found = {row: cells for row, cells in found.items() if row not in rows}
    for row, cells in found.items():
        (share, column, usual), *others = sorted(cells, key=lambda cell: -cell[0])
        message = (
            f"{row.code} in {column} is {table.rows[row][column]:.3g} {row.unit}, "
            f"{_times(share)} times its size in {table.making_name}."
        )
        if usual is not None:
            message += f" For most indicators, that factor is {_times(usual)}."
        if others:
            message += f" It is out of line in {listed(str(cell[1]) for cell in others)} too."
        yield Slip(
            "implausible-module",
            ((row, column), *((row, cell[1]) for cell in others)),
            message,
            f"A dataset behind {column} probably has a wrong {row.code}, or an exponent is "
            f"mistyped there or in {table.making_name}.",
        )


def _times(size: float) -> str:
    return times(10 ** min(size, 300))


def sign_slips(table: JudgedTable, bounds: Bounds) -> Iterator[Slip]:
    roles = dict.fromkeys(table.making_columns, "making")
    roles |= {at: table.roles[at.module] for at in table.columns_for("transport", "disposal")}
    trace = _TRACE * (primary_energy(table) or 0)
    negative: dict[Indicator, list[Column]] = {}
    for row, values in table.rows.items():
        # In another method's unit the sign may differ: CML's POCP of nitric oxide is negative.
        making = table.making.get(row)
        if not making or (row.code == "POCP" and row.unit != bounds.units[row.code]):
            continue
        carried = [values.get(column, 0) for column in table.columns_for("transport")]
        if row.code in _NET and not (making < 0 and any(carried) and max(carried) <= 0):
            continue
        inside = [value for column in roles if (value := values.get(column))]
        turned = len(inside) > 1 and max(inside) < 0
        is_flow = row.unit in ("kg", "MJ") and row.code != "RWD"
        least = max(_NEGLIGIBLE * abs(making), trace if is_flow and not turned else 0)
        # A co-product's credit may outweigh one module of the product stage, but not all of it.
        found = [
            column
            for column, role in roles.items()
            if row.code in bounds.never_negative[role]
            and values.get(column, 0) < -least
            and (role != "making" or making < 0)
        ]
        if found:
            negative[row] = found
    for column in roles:
        rows = [row for row, found in negative.items() if column in found]
        if len(rows) >= 3:
            yield Slip(
                "implausible-sign",
                tuple((row, column) for row in rows),
                f"{listed(row.code for row in rows)} are negative in {column}.",
                "A credit is probably booked there that belongs beyond the system boundary, "
                "or columns are swapped.",
            )
            negative = {row: found for row, found in negative.items() if row not in rows}
    for row, found in negative.items():
        yield Slip(
            "implausible-sign",
            tuple((row, column) for column in found),
            f"{row.code} is negative in {listed(map(str, found))} "
            f"({table.rows[row][found[0]]:.3g} {row.unit}), where there can only be burdens.",
            "Look for a stray minus sign, a swapped row, or a credit that belongs beyond the "
            "system boundary.",
        )

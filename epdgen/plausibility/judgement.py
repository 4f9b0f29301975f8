"""Every test of a table, with one finding for one slip."""

from collections.abc import Mapping
from dataclasses import replace

from epdgen.model.results import Indicator
from epdgen.plausibility.backgrounds import background_slips
from epdgen.plausibility.bounds import Bounds, shipped_bounds, sizes_of
from epdgen.plausibility.carbon import carbon_slips
from epdgen.plausibility.magnitudes import MassLimits, energy_slips, flow_slips, mass_slips
from epdgen.plausibility.modules import module_slips, sign_slips
from epdgen.plausibility.rows import row_slips
from epdgen.plausibility.sums import sum_slips
from epdgen.plausibility.table import JudgedTable, Slip


def judge(
    table: JudgedTable,
    limits: MassLimits | None,
    direct: Mapping[Indicator, float] | None = None,
    bounds: Bounds | None = None,
) -> list[Slip]:
    """The test that says most about a slip comes first, and later ones leave its rows alone."""
    bounds, comparable = bounds or shipped_bounds(), _without(table, direct or {})
    found = list(row_slips(comparable, bounds))
    for slip in energy_slips(table, direct or {}):
        # The row's diagnosis goes under this rule's id, which waivers name.
        same = [at for at, item in enumerate(found) if _spoilt(slip, [item], energy=True)]
        if same:
            found[same[0]] = replace(found[same[0]], rule=slip.rule)
        else:
            found.append(slip)
    if limits:
        found += [slip for slip in mass_slips(table, limits) if not _spoilt(slip, found)]
    later = [*module_slips(table, bounds), *sign_slips(table, bounds), *sum_slips(table)]
    for slip in (*later, *carbon_slips(table)):
        # A wrong mass puts no row in doubt.
        if not _spoilt(slip, [item for item in found if item.rule != "implausible-for-mass"]):
            found.append(slip)
    doubted = {
        row
        for slip in found
        for row, column in slip.cells
        if table.roles.get(column.module) != "beyond"
    }
    rest = {row: values for row, values in comparable.rows.items() if row not in doubted}
    found += [
        slip
        for slip in background_slips(replace(table, rows=rest), bounds)
        if not _spoilt(slip, found)
    ]
    if all(slip.rule != "implausible-for-mass" for slip in found):
        found += [slip for slip in flow_slips(table) if not _spoilt(slip, found)]
    return found


def unexamined(table: JudgedTable) -> list[str]:
    """What the table gave too little for, so that no finding is not taken for a pass."""
    bounds, gaps = shipped_bounds(), []
    known = bounds.known(table.rows)
    if not bounds.making.departures(sizes_of(table.making, known)):
        gaps.append("rows against one another, as too few known ones have a product stage")
    if not table.mass:
        gaps.append("results against the product's mass, which is not given")
    return gaps


def _spoilt(slip: Slip, earlier: list[Slip], *, energy: bool = False) -> bool:
    """Whether it rests on a row that an earlier finding has put in doubt."""
    codes = {code for row in slip.indicators for code in (row.code, *row.parts)}
    if energy:
        codes.update(("PERT", "PENRT"))
    return any(row.code in codes for item in earlier for row in item.indicators)


def _without(table: JudgedTable, direct: Mapping[Indicator, float]) -> JudgedTable:
    """Rows that a direct emission dominates owe nothing to their neighbours."""
    emitted = {row for row, value in direct.items() if value > abs(table.making.get(row, 0)) / 2}
    if not emitted:
        return table
    return replace(table, rows={row: at for row, at in table.rows.items() if row not in emitted})

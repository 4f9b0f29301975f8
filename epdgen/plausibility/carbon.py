"""Biogenic carbon that outweighs the product, or never leaves it."""

from collections.abc import Iterator

from epdgen.model.results import Indicator
from epdgen.plausibility.table import JudgedTable, Slip

RULE = "implausible-carbon"

_CO2_PER_CARBON = 44 / 12
_MOST_STAYING = 0.5  # of the uptake
_LEAST_UPTAKE = 0.1  # of GWP-fossil; less is noise of the background data


def excess_carbon(table: JudgedTable) -> Slip | None:
    mass, carbon = table.mass, table.carbon
    if not (mass and carbon and carbon > mass):
        return None
    return Slip(
        RULE,
        (),
        f"The product is said to hold {carbon:.4g} kg of biogenic carbon, "
        f"but it weighs {mass:.4g} kg.",
        f"If that is kg of CO2, the carbon is 12/44 of it: {carbon / _CO2_PER_CARBON:.3g} kg."
        if carbon / _CO2_PER_CARBON <= mass
        else "Look for a slip between g, kg and t, or for a content of another amount.",
    )


def carbon_slips(table: JudgedTable) -> Iterator[Slip]:
    if excess := excess_carbon(table):
        yield excess
        return
    mass = table.mass
    for row in table.coded("GWP-biogenic"):
        packaging = (table.packaging_carbon or 0) * _CO2_PER_CARBON
        uptake = -table.making.get(row, 0)
        held = (uptake - packaging) / _CO2_PER_CARBON
        if mass and held > mass:
            yield Slip(
                RULE,
                (table.making_cell(row),),
                f"By GWP-biogenic in {table.making_name}, the product takes up {held:.3g} kg of "
                f"carbon, but it weighs {mass:.4g} kg.",
                "Look for a wrong mass or unit, or for carbon in fuel or offcuts that is taken up "
                "and never released.",
            )
        else:
            yield from _staying(table, row, uptake, packaging)


def _staying(table: JudgedTable, row: Indicator, uptake: float, packaging: float) -> Iterator[Slip]:
    values = table.rows[row]
    # Of a module's scenarios, the one that releases most.
    released: dict[str, float] = {}
    for column in table.columns_for("transport", "disposal", "use"):
        if column in values:
            released[column.module] = max(released.get(column.module, 0), values[column])
    fossil = max((table.making.get(item, 0) for item in table.coded("GWP-fossil")), default=0)
    least = _LEAST_UPTAKE * fossil
    if "A5" not in released:
        # The packaging's carbon leaves unseen, and may be all that there is.
        uptake -= packaging
        least = fossil if table.packaging_carbon is None else least
    ends = not {"C3", "C4", "C1-C4"}.isdisjoint(released)
    leaving = sum(released.values())
    if ends and uptake > max(least, 0) and uptake - leaving > _MOST_STAYING * uptake:
        yield Slip(
            RULE,
            (table.making_cell(row),),
            f"By GWP-biogenic, {uptake:.3g} kg CO2 are taken up in {table.making_name}, and only "
            f"{leaving:.3g} kg have left by the end of life.",
            "The release is probably missing from the disposal of the product or its packaging. "
            "Carbon that is recycled or landfilled leaves the system too.",
        )

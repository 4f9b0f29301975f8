"""The product stage against the product's mass, and against its own primary energy."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from epdgen.model.results import Indicator
from epdgen.pcr.options import Options
from epdgen.plausibility.table import JudgedTable, Slip
from epdgen.source.numbers import parse_number

# The most that one MJ of primary energy brings about, by the indicator's unit or code. Each lies
# several times above cement, lime or whichever real product comes closest.
_MOST_PER_MEGAJOULE = {
    "kg CO2 eq": 1.0,
    "kg SO2 eq": 0.02,
    "mol H+ eq": 0.03,
    "kg PO4 eq": 0.005,
    "kg C2H4 eq": 0.005,
    "kg NMVOC eq": 0.02,
    "ADPF": 3.0,
    "FW": 0.05,
}
# The most of a flow for each kg of product: ten times what the product itself could hold or yield,
# which leaves room for losses and packaging. The best fuels among materials give about 45 MJ.
_MOST_PER_KILOGRAM = {"SM": 10, "CRU": 10, "MFR": 10, "MER": 10, "EEE": 450, "EET": 450}


@dataclass(frozen=True)
class MassLimits:
    """For making 1 kg, in MJ of primary energy and in kg CO2 eq."""

    least_energy: float
    most_energy: float
    most_warming: float

    @classmethod
    def of(cls, options: Options) -> "MassLimits":
        keys = "least_energy", "most_energy", "most_warming"
        return cls(*(options.value(key, parse_number) for key in keys))


def primary_energy(table: JudgedTable) -> float | None:
    kinds = [table.making[row] for row in table.coded("PENRT", "PERT") if row in table.making]
    return sum(kinds) if len(kinds) == 2 else None


def mass_slips(table: JudgedTable, limits: MassLimits) -> Iterator[Slip]:
    mass, energy = table.mass, primary_energy(table)
    if not mass:
        return
    found = [
        (row, f"causes {value / mass:.3g} kg CO2 eq", f"more than {limits.most_warming:g}")
        for row, value in table.making.items()
        if row.unit == "kg CO2 eq" and abs(value) > limits.most_warming * mass
    ]
    least, most = limits.least_energy, limits.most_energy
    if energy and not least <= energy / mass <= most:
        limit = f"more than {most:g}" if energy / mass > most else f"less than {least:g}"
        row = max(table.coded("PENRT", "PERT"), key=lambda row: table.making.get(row, 0))
        found.append((row, f"takes {energy / mass:.3g} MJ of primary energy", limit))
    for row, size, limit in found[:1]:
        yield Slip(
            "implausible-for-mass",
            (table.making_cell(row),),
            f"Making the product {size} for each of its {mass:.4g} kg; "
            f"few products come to {limit}.",
            "Look for a slip between g, kg and t, or kWh and MWh, here or in the declared unit.",
        )


def flow_slips(table: JudgedTable) -> Iterator[Slip]:
    """Secondary material that goes in, and what disposal yields. A quarry's or a mill's
    by-products may outweigh the product many times, so the outputs of making are left alone."""
    if not table.mass:
        return
    for row in table.coded(*_MOST_PER_KILOGRAM):
        values = table.rows[row]
        columns = table.making_columns if row.code == "SM" else table.columns_for("disposal")
        over = [
            at for at in columns if values.get(at, 0) > _MOST_PER_KILOGRAM[row.code] * table.mass
        ]
        if over and row.unit in ("kg", "MJ"):
            yield Slip(
                "implausible-row",
                tuple((row, column) for column in over),
                f"{row.code} in {over[0]} is {values[over[0]]:.3g} {row.unit}, "
                f"for a product of {table.mass:.4g} kg.",
                "Look for a slip between g, kg and t, or kJ and MJ, here or in the product's mass.",
            )


def energy_slips(table: JudgedTable, direct: Mapping[Indicator, float]) -> Iterator[Slip]:
    """`direct` is what is known to be emitted on site, which takes no energy."""
    energy = primary_energy(table)
    if not (energy and energy > 0):
        return
    for row, making in table.making.items():
        limit = _MOST_PER_MEGAJOULE.get(row.code) or _MOST_PER_MEGAJOULE.get(row.unit)
        value = making - direct.get(row, 0)
        if limit and abs(value) > limit * energy:
            yield Slip(
                "implausible-for-energy",
                (table.making_cell(row),),
                f"{row.code} of making the product is {value / energy:.3g} {row.unit} "
                f"for each MJ of primary energy; few products come to more than {limit:g}.",
                "Look for a slip between g and kg, litres and m3, MJ and GJ, or for swapped rows.",
            )
            return

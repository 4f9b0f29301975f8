"""The indicators that count a flow of the inventory itself, by their keys."""

from epdgen.model.results import Indicator, indicator_key

_A2 = "EN 15804+A2"


def _mass(code: str) -> Indicator:
    return indicator_key(code, "inventory", "kg")


def _energy(code: str) -> Indicator:
    return indicator_key(code, "inventory", "MJ")


SM, CRU, MFR, MER, HWD, NHWD = map(_mass, ("SM", "CRU", "MFR", "MER", "HWD", "NHWD"))
EEE, EET = map(_energy, ("EEE", "EET"))
PERM, PERE, PERT = map(_energy, ("PERM", "PERE", "PERT"))
PENRM, PENRE, PENRT = map(_energy, ("PENRM", "PENRE", "PENRT"))
GWP_TOTAL, GWP_FOSSIL, GWP_BIOGENIC = (
    indicator_key(f"GWP-{part}", _A2, "kg CO2 eq") for part in ("total", "fossil", "biogenic")
)
# Energy held in a material, with what it becomes when it is used up, and their sum.
MATERIAL_ENERGY = {PERM: (PERE, PERT), PENRM: (PENRE, PENRT)}

"""LCAx's names for indicators, modules, units and kinds of data set."""

from epdgen.exchange.record import A1, A2, MODULES

UNSTATED = "unstated"
STANDARDS = {A1: "en15804a1", A2: "en15804a2"}
# LCAx gives no method and no unit: both follow from the standard.
METHODS = {A1: "CML", A2: A2, "": UNSTATED}
MODULE_KEYS = {
    module: module.lower().replace("-", "")
    for module in MODULES
    if module not in ("A1", "A2", "A3")
}
# Ours, by LCAx's. For export, the first that fits is taken.
UNITS = {
    "kg": "kg",
    "m3": "m3",
    "m2": "m2",
    "m": "m",
    "pcs": "piece",
    "kwh": "kWh",
    "tones_km": "t*km",
    "tones": "t",
    "l": "l",
    "km": "km",
}
SUBTYPES = {
    "generic": "generic dataset",
    "specific": "specific dataset",
    "industry": "average dataset",
    "representative": "representative dataset",
}

_RENAMED = {
    "GWP-total": "gwp",
    "GWP-fossil": "gwp_fos",
    "GWP-biogenic": "gwp_bio",
    "GWP-luluc": "gwp_lul",
    "EP-freshwater": "ep_fw",
    "EP-marine": "ep_mar",
    "EP-terrestrial": "ep_ter",
    "MFR": "mrf",  # LCAx's own spelling
}
KEYS = (
    "gwp gwp_fos gwp_bio gwp_lul odp ap ep ep_fw ep_mar ep_ter pocp adpe adpf wdp pm irp etp_fw "
    "htp_c htp_nc sqp pere perm pert penre penrm penrt sm rsf nrsf fw hwd nhwd rwd cru mrf mer "
    "eee eet"
).split()


def key_of(code: str, method: str, standard: str) -> str | None:
    key = _RENAMED.get(code) or code.lower().replace("-", "_")
    if key not in KEYS or method not in (METHODS[standard], "inventory"):
        return None
    # Without a standard, only these impacts have one unit in every method.
    return key if method != UNSTATED or key in ("gwp", "odp") else None

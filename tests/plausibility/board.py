"""An invented wood-based board, per kg, with results of the usual proportions."""

from epdgen.pcr.loader import BUILT_IN, PackLoader

INDICATORS = {
    code: item
    for (code, method), item in PackLoader(BUILT_IN).indicators.items()
    if method in ("EN 15804+A2", "inventory")
}
MODULES = ["A1-A3", "A4", "A5", "C3", "D"]


def board():
    return {
        "GWP-total": [-0.299, 0.06, 0.01, 1.55, -0.3],
        "GWP-fossil": [1.2, 0.06, 0.01, 0.05, -0.3],
        "GWP-biogenic": [-1.5, 0, 0, 1.5, 0],
        "GWP-luluc": [1e-3, 2e-5, 4e-6, 1e-5, -2e-4],
        "ODP": [1e-7, 1e-8, 1e-9, 2e-9, -2e-8],
        "AP": [7e-3, 2e-4, 4e-5, 2e-4, -1e-3],
        "EP-freshwater": [4e-5, 5e-7, 2e-7, 6e-7, -1e-5],
        "EP-marine": [1.6e-3, 4e-5, 1e-5, 8e-5, -3e-4],
        "EP-terrestrial": [0.018, 4.5e-4, 1e-4, 9e-4, -3e-3],
        "POCP": [5e-3, 1.6e-4, 3e-5, 2e-4, -1e-3],
        "ADPE": [9e-6, 1e-6, 6e-8, 1e-7, -1e-6],
        "ADPF": [20, 0.9, 0.1, 0.3, -5],
        "WDP": [8, 0.7, 0.1, 0.2, -1],
        "PERE": [4, 0.013, 0.02, 0.02, -1],
        "PERM": [16, 0, 0, -16, 0],
        "PERT": [20, 0.013, 0.02, -15.98, -1],
        "PENRE": [20, 0.9, 0.1, 0.3, -5],
        "PENRM": [0, 0, 0, 0, 0],
        "PENRT": [20, 0.9, 0.1, 0.3, -5],
        "FW": [0.015, 1e-4, 1e-4, 4e-4, -3e-3],
        "MFR": [0.01, 0, 0, 0.8, 0],
    }


def as_results(rows):
    """As a source types them."""
    return {
        code: {"unit": INDICATORS[code].unit, **dict(zip(MODULES, row, strict=True))}
        for code, row in rows.items()
    }

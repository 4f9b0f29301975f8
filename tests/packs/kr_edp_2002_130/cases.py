"""A small filter with round numbers, and what this pack's tables of cases share."""

import shutil

import pytest

from tests.workshop import changed

CODES = ("ADP", "GWP", "ODP", "AP", "EP", "POCP")
# Each gives this one number in all six categories.
FACTORS = {
    "fibre": ("1 kg", 3),
    "board": ("1 kg", 1),
    "recycled-board": ("1 kg", 0.8),
    "glue": ("1 kg", 5),
    "free": ("1 kg", 0),
    "power": ("1 MJ", 0.1),
    "gas": ("1 MJ", 0.01),
    "burnt-gas": ("1 MJ", 0.07),
    "truck": ("1 t*km", 0.2),
    "incineration": ("1 kg", 2),
    "recycling": ("1 kg", 0.3),
    "incineration-plastic": ("1 kg", 2),
    "landfill-plastic": ("1 kg", 0.1),
    "recycling-plastic": ("1 kg", 0.5),
    "reuse-plastic": ("1 kg", 0.25),
    "incineration-metal": ("1 kg", 0.06),
    "landfill-metal": ("1 kg", 0.02),
    "incineration-paper": ("1 kg", 0.2),
    "landfill-paper": ("1 kg", 1),
    "incineration-other": ("1 kg", 1),
    "landfill-other": ("1 kg", 0.4),
}
LIBRARY = {
    "format": 1,
    "database": "Test data",
    "method": "Korean EDP",
    "year": 2025,
    "datasets": {
        name: {"per": per, "results": dict.fromkeys(CODES, value)}
        for name, (per, value) in FACTORS.items()
    },
}
SITE = {"kind": "specific", "obtained": "measured"}
TRUCK = [{"mode": "truck", "distance": "100 km", "data": "specific"}]
YEAR = {"first_day": "2025-01-01", "last_day": "2025-12-31"}
ABSENT = ("utility", "air-treatment", "wastewater-treatment", "ancillary", "water", "emissions-to-air", "emissions-to-water")  # fmt: skip
SOURCE = {
    "format": 1,
    "pcr": "kr-edp-2002-130",
    "status": "draft",
    "owner": {"name": "Maker"},
    "product": {"name": "F-1", "description": "A filter.", "category": "Filters", "image": "f.svg", "mass": "200 g"},
    "registration": {"number": "N-1", "published": "2026-04-01", "valid_until": "2029-03-31"},
    "details": {
        "filter_type": "panel",
        "vehicles": ["truck"],
        "filtering_area": "0.5 m2",
        "filtering_efficiency": "99%",
        "recyclability": "No",
        "reusability": "No",
        "accessories": "None",
    },
    "materials": [{"name": "Medium", "mass": "200 g", "kind": "plastic", "dataset": "line", "transport": []}],
    "packaging": [{"name": "Box", "mass": "50 g", "kind": "paper", "dataset": "board", "transport": TRUCK}],
    "processes": [{"name": "Assembly", "data": SITE, "inputs": [{"dataset": "power", "amount": "1 MJ"}]}],
    "unit_processes": {
        "line": {
            "data": SITE,
            "output": "100 kg",
            "inputs": [
                {"name": "Fibre", "kind": "material", "dataset": "fibre", "amount": "110 kg", "transport": TRUCK},
                {"dataset": "power", "amount": "500 MJ"},
            ],
            "waste": [{"name": "Offcuts", "kind": "general-combustible", "mass": "10 kg", "routes": [{"treatment": "incineration"}]}],
        }
    },
    "report": {
        "applied": "2026-02-01",
        "processes": [
            {"process": "line", "steps": ["medium"], **YEAR},
            {"process": "Assembly", "steps": ["frame", "gasket", "assembly", "packaging"], **YEAR},
        ],
        "absent": [{"item": item, "reason": "None."} for item in ABSENT],
        "databases": [{"database": "Test data", "rank": "national"}],
    },
}  # fmt: skip
# 0.22 kg of fibre and 0.05 kg of board, each carried 100 km.
RM = 0.22 * 3 + 0.05 * 1 + 0.27 * 0.1 * 0.2
# 1 MJ on the line and 1 MJ in assembly; 0.02 kg of offcuts burnt.
MF = 2 * 0.1 + 0.02 * 2
BOX = 0.05 * (0.5 * 0.2 + 0.5 * 1)
EOL = 0.2 * (0.5 * 2 + 0.5 * 0.1) + BOX


def small(workshop, changes=None):
    shutil.rmtree(workshop.root / "datasets")
    workshop.write("datasets/test.yaml", LIBRARY)
    workshop.write(
        "declarations/f.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>'
    )
    return workshop.write("declarations/f.yaml", changed(SOURCE, changes or {}))


def meets(rows):
    """`rows` are numbers of the register's rows."""
    return pytest.mark.meets(*(f"EDP-{int(number):03}" for number in rows.split()))


def case(rows, *values):
    return pytest.param(*values, marks=meets(rows), id=rows or None)


def fuel(amount="10 MJ", **entry):
    return {
        "processes.0.inputs.+": {"name": "Gas", "kind": "fuel", "dataset": "gas", "amount": amount},
        "details.fuels": [{"dataset": "gas", "fuel": "natural-gas", "burnt": False, **entry}],
    }


def emits(substance, amount="1 kg", **more):
    return {"processes.0.emissions": [{"substance": substance, "amount": amount, **more}]}

"""The reusable respirator on ÖKOBAUDAT's generic data, against plain arithmetic."""

import csv
import json
import math
import shutil

import pytest

# Construction materials stand in: the export has nothing nearer.
STAND_INS = {
    "silicone-rubber": "Plastic profile silicone",
    "polypropylene": "Polypropylene pipe",
    "polycarbonate": "Polycarbonate slab",
    "nylon": "Nylon part (PA 6.6)",
    "carbon-black": "Sewer pipe PP",
    "glass-fibre": "Glass fibre fleece",
    "polyethylene": "Joint sealing strips, PE/PP foil",
    "cardboard": "Kraft paper",
    "paper": "Kraft paper",
    "wood": "Timber spruce (generic, 12% moisture",
    "electricity-de": "Electricity grid mix 2021",
    "natural-gas": "Thermal energy from natural gas",
    "lorry": "Truck-trailer",
    "incineration": "Incineration plastics in municipal",
    "incineration-paper": "Natural wood incineration",
    "landfill": "Municipal waste landfill",
    "recycling": "Inert matter landfill",
    "recycling-paper": "Inert matter landfill",
}
# The example's inventory, worked out by hand in kg, kWh, MJ and t*km.
AMOUNTS = {
    "A1": {
        "silicone-rubber": 0.212,
        "polypropylene": 0.12,
        "polycarbonate": 0.05,
        "nylon": 0.03,
        "polyethylene": 0.01,
        "cardboard": 0.02,
        "paper": 0.02,
        "wood": 0.083,
    },
    "A2": {"lorry": (200 * 450 + 120 * 300 + 50 * 350 + 30 * 600 + 133 * 150) / 1e6},
    "A3": {
        "electricity-de": 0.8,
        "natural-gas": 0.9,
        "incineration": 0.012,
        "lorry": 12 * 50 / 1e6,
    },
    "A4": {"lorry": 533 * 800 / 1e6},
    "A5": {"recycling-paper": 0.008, "incineration-paper": 0.085, "lorry": 93 * 50 / 1e6},
    "B1": {
        "recycling": 0.004,
        "incineration": 0.006,
        "recycling-paper": 0.024,
        "incineration-paper": 0.006,
        "lorry": 40 * 50 / 1e6,
    },
    "B2": {
        "polypropylene": 0.02,
        "carbon-black": 0.07,
        "glass-fibre": 0.01,
        "polyethylene": 0.005,
        "cardboard": 0.005,
        "electricity-de": 0.15,
        "recycling": 0.002,
        "incineration": 0.003,
        "recycling-paper": 0.004,
        "incineration-paper": 0.001,
        "lorry": (20 * 300 + 70 * 900 + 10 * 500 + 10 * 150 + 110 * 800 + 10 * 50) / 1e6,
    },
    "C1": {"incineration": 0.24, "landfill": 0.16, "lorry": 400 * 50 / 1e6},
    "C2": {"incineration": 0.06, "landfill": 0.04, "lorry": 100 * 50 / 1e6},
}


@pytest.fixture
def rows(workshop, shared):
    export = shared / "data/oekobaudat/obd-2023-I-generic-A2.csv"
    shutil.copyfile(export, workshop.root / "datasets/obd.csv")
    with export.open(encoding="utf-8") as stream:
        every = list(csv.DictReader(stream))
    return {
        key: next(row for row in every if row["Name (en)"].startswith(name))
        for key, name in STAND_INS.items()
    }


def example(workshop, rows):
    return workshop.example("full-mask", {"background": {key: rows[key]["UUID"] for key in rows}})


def per_unit(key, row, heading):
    divisor = {"qm": row["Flaechengewicht (kg/m2)"], "m3": row["Rohdichte (kg/m3)"]}
    return float(row[heading]) / float(
        divisor.get(row["Bezugseinheit"], 3.6 if key == "natural-gas" else 1)
    )


def own_flow(code, module, key):
    """In kg: the packaging's recycled content, and what goes to recycling and landfill."""
    recycled = {
        "A1": {"polyethylene": 0.007, "cardboard": 0.015},
        "B2": {"polyethylene": 0.0025, "cardboard": 0.0025},
    }
    if code == "MFR" and key.startswith("recycling"):
        return AMOUNTS[module][key]
    if code == "NHWD" and key == "landfill":
        return AMOUNTS[module][key]
    return recycled.get(module, {}).get(key, -math.inf) if code == "SM" else -math.inf


def test_every_result_agrees_with_plain_arithmetic(workshop, rows):
    correction = {"dataset": rows["lorry"]["UUID"], "per": "1 t*km", "reason": "Values are for 1."}
    workshop.write("datasets/corrections.yaml", {"format": 1, "corrections": [correction]})
    run = workshop.run("calc", example(workshop, rows), "--format", "json")
    assert run.exit_code == 0
    results = json.loads(run.stdout)["results"]
    stages = {
        "upstream": ["A1"],
        "core": ["A2", "A3"],
        "downstream": [*AMOUNTS][3:],
        "total": AMOUNTS,
    }
    assert len(results) == 31 * (len(AMOUNTS) + len(stages))
    for result in results:
        code = result["indicator"]
        if code.startswith("PE") and result["module"] not in ("A1", "A2", "A4"):
            continue  # the energy in materials leaves there; test_against_naive.py holds that
        heading = code if result["method"] == "inventory" else f"{code.replace('-', '')} (A2)"
        expected = sum(
            max(amount * per_unit(key, rows[key], heading), own_flow(code, module, key))
            for module in stages.get(result["module"], [result["module"]])
            for key, amount in AMOUNTS[module].items()
        )
        assert result["value"] == pytest.approx(expected, rel=1e-9, abs=1e-25), result


def test_the_exports_transport_rows_are_refused_until_they_are_corrected(workshop, rows):
    file = example(workshop, rows)
    errors = [item for item in workshop.assess(file).findings if item.severity == "error"]
    assert {item.rule for item in errors} == {"dataset-reference"}
    assert workshop.results(file, "GWP-total")["A4"] is None

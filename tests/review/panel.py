"""A fictional wall panel under EN 15804+A2, with round numbers, from a plant of the catalogue.

Its GWP-total in A1-A3 is 68 × 0.8 + 400 × 0.003 + 468 × 0.015 × 0.4 = 58.408 kg CO2 eq.
"""

import shutil
from dataclasses import replace

from epdgen.versions.published import read_versions, version_text
from tests.review.published import succeed
from tests.workshop import changed

FILE, RESULTS = "declarations/panel.yaml", "declarations/panel.results.yaml"
RECORD = "published/panel/v1.json"
CEMENT, POWER = "materials.0.mass", "unit_processes.works.inputs.0.amount"
_ZERO = (
    "GWP-biogenic GWP-luluc ODP AP EP-freshwater EP-marine EP-terrestrial POCP ADPE WDP "
    "PERE PERM PENRM SM RSF NRSF FW HWD NHWD RWD CRU MFR MER EEE EET"
).split()
_WARMING = {"cement": 0.8, "gravel": 0.003, "landfill": 0.01, "power": 0.4}
DATASETS = {
    "format": "1",
    "method": "EN 15804+A2",
    "factors": "EF 3.1",
    "datasets": {
        name: {
            "per": "1 kWh" if name == "power" else "1 kg",
            "results": dict.fromkeys(_ZERO, 0)
            | {"GWP-fossil": value, "ADPF": value * 10, "PENRE": value * 10},
        }
        for name, value in _WARMING.items()
    },
}
WORKS = {"output": "62000 t", "inputs": [{"dataset": "power", "amount": "930 MWh"}]}
PANEL = {
    "format": "1",
    "pcr": "en15804-a2",
    "status": "published",
    "owner": {"name": "Example (fictional)", "address": "Kiel"},
    "plants": [{"name": "Kiel works", "country": "DE"}],
    "product": {"name": "Wall panel", "description": "A panel.", "application": "Walls."},
    "declared_unit": "1 m2",
    "study": {"period": "2025", "regions": ["DE"]},
    "details": {"biogenic_carbon": {"product": "0 kg", "packaging": "0 kg"}},
    "registration": {"number": "EX-1", "published": "2026-03-02", "operator": {"name": "Nobody"}},
    "verification": {"route": "individual", "date": "2026-02-20", "verifier": "Vera (fictional)"},
    "materials": [
        {"name": "Cement", "mass": "68 kg", "dataset": "cement", "transport": []},
        {"name": "Gravel", "mass": "400 kg", "dataset": "gravel", "transport": []},
    ],
    "processes": [{"name": "Casting", "inputs": [{"dataset": "works", "amount": "468 kg"}]}],
    "end_of_life": [{"treatment": "landfill"}],
    "no_activity": dict.fromkeys(("A2", "C1", "C2", "C3", "D"), "There is none."),
}


def panel(workshop, changes=None):
    shutil.rmtree(workshop.root)
    workshop.write("datasets/background.yaml", DATASETS)
    workshop.write("datasets/plant.yaml", {"format": "1", "unit_processes": {"works": WORKS}})
    return workshop.write(FILE, changed(PANEL, changes or {}))


def published_panel(workshop, changes=None):
    panel(workshop, changes)
    succeed(workshop, "publish", "panel")


def rewrite_record(workshop, **fields):
    version = read_versions(workshop.root, "panel")[-1]
    file = f"published/panel/v{version.number}.json"
    workshop.write(file, version_text(replace(version, **fields)))


def found(workshop, *rules):
    return [item for item in workshop.assess(FILE).findings if item.rule in rules]


def errors(workshop):
    return [item.rule for item in workshop.assess(FILE).findings if item.severity == "error"]


def two_plants(workshop, changes=None):
    """A draft: three parts from Kiel, and one from Ulm with more cement and more power."""
    ulm = {"output": "20000 t", "inputs": [{"dataset": "power", "amount": "412.345 MWh"}]}
    members = [
        {"plant": "Kiel", "production": "60000 t"},
        {
            "plant": "Ulm",
            "production": "20000 t",
            "materials": changed(PANEL, {CEMENT: "80 kg", "materials.1.mass": "0.388 t"})[
                "materials"
            ],
            "background": {"works": "ulm"},
        },
    ]
    plants = [{"name": name, "country": "DE"} for name in ("Kiel", "Ulm")]
    average = {"status": "draft", "plants": plants, "average": {"members": members}}
    panel(workshop, average | (changes or {}))
    workshop.change("datasets/plant.yaml", {"unit_processes.ulm": ulm})
    return FILE

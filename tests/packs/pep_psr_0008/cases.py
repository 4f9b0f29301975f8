"""A small source of each category, and short ways to look into its calculation."""

from collections import Counter

import pytest

from tests.workshop import changed

FILE = "declarations/unit.yaml"
LORRY = [{"mode": "lorry", "distance": "100 km"}]
PROVEN = {"evidence": "Attestation", "year": 2024}
DATASETS = {
    "steel": "steel", "aluminium": "aluminium", "metal": "copper", "plastic": "polypropylene",
    "elastomer": "synthetic-rubber", "paper": "cardboard", "wood": "wood",
}  # fmt: skip


def case(rows, *values):
    """`rows` are the numbers of the register's rows that the case holds."""
    return pytest.param(*values, marks=meets(rows), id=rows or None)


def meets(rows):
    return pytest.mark.meets(*(f"PEP-{int(number):03}" for number in rows.split()))


def material(name, mass, kind="steel", dataset=None, **more):
    return {
        "name": name,
        "mass": f"{mass} kg",
        "kind": kind,
        "dataset": dataset or DATASETS[kind],
        "transport": LORRY,
    } | more


def parts(**masses):
    """Components of those kinds, in 10 kg of product; each is made of copper."""
    rest = material("Casing", 10 - sum(masses.values()))
    return {
        "components": [{"id": kind, "name": kind.title(), "kind": kind} for kind in masses],
        "materials": [
            rest,
            *(
                material(kind, mass, "metal", "copper", component=kind)
                for kind, mass in masses.items()
            ),
        ],
    }


def curve(pressure, points, product=None):
    found = {"pressure": f"{pressure} Pa", "airflows": [f"{flow} m3/h" for flow in points]}
    found["powers"] = [f"{power} W" for power in points.values()]
    return found | ({"product": product} if product else {})


def used_in(building, mode=None, **more):
    return {
        "details.applications": [{"building": building, **({"mode": mode} if mode else {}), **more}]
    }


def in_range(**other):
    """With a second product, of twice the mass and three times the packaging."""
    return {
        "details.reference": "First",
        "details.range_criteria": "One casing.",
        "details.range": [{"name": "Second", "mass": "20 kg", "packaging": "6 kg", **other}],
    }


BASE = {
    "format": 1,
    "pcr": "pep-psr-0008",
    "status": "draft",
    "owner": "example-air",
    "plants": ["exempleville"],
    "product": {"name": "Unit", "description": "A unit.", "mass": "10 kg"},
    "study": {"period": "2025", "regions": ["Europe"], "factors": "EF 3.1", "databases": ["epdgen illustrative library 1"]},
    "details": {"market": "europe", "functions": ["Air transfer"], "options": ["None"], "biogenic_method": "-1/+1"},
    "materials": [material("Casing", 10)],
    "packaging": [material("Box", 2, "paper", "cardboard")],
    "processes": [{"name": "Assembly", "inputs": [{"dataset": "electricity-fr", "amount": "1 kWh"}]}],
    "distribution": LORRY,
    "end_of_life": [{"treatment": "landfill", "transport": LORRY, "data": {"source": "PCR-ed4"}}],
}  # fmt: skip
FRANCE = {"details.market": "france", "details.building_assessment": False, "study.regions": ["FR"]}
FRENCH_USE = FRANCE | {"details.electricity": "electricity-fr"}
ELSEWHERE = {
    "details.market": "other",
    "study.regions": ["US"],
    "packaging_waste": [{"treatment": "landfill", "data": {"source": "PCR-ed4", "year": 2021}}],
}
_POWERED = {"details.electricity": "electricity-eu"}
_DWELLING = _POWERED | used_in("individual", "constant")
_DWELLING |= {"details.airflow": "176 m3/h", "details.pressure": "50 Pa", "details.power": "40 W"}
CURVES = [curve(160, {300: 30, 1000: 100}), curve(250, {400: 80, 800: 160})]
_CENTRAL = _POWERED | used_in("collective", "constant") | {"details.fan_curves": CURVES}
_FILTERED = {
    "details.heat_recovery": "85%",
    "details.filter_class": "ISO ePM1 55%",
    "details.coils": [],
}
_GRILLE = {"details.airflow": "90 m3/h", "details.section": "2 dm2"}
CATEGORIES = {
    "dwelling-unidirectional": _DWELLING,
    "dwelling-bidirectional": _DWELLING | _FILTERED | parts(filter=0.5),
    "unidirectional": _CENTRAL | parts(motor=2),
    "bidirectional": _CENTRAL | _FILTERED | parts(motor=2, filter=0.5) | {"details.filter_energy_class": "A"},
    "roof-fan": _CENTRAL | parts(motor=2),
    "smoke-fan": parts(motor=2) | {"details.fan_curves": [{"pressure": "250 Pa", "airflows": ["4000 m3/h", "8000 m3/h"]}]},
    "powered-terminal": _GRILLE | _POWERED | used_in("individual"),
    "grille": _GRILLE,
    "damper": _GRILLE,
    "filter": {"details.section": "30 dm2", "details.face_area": "0.35 m2", "details.filter_class": "H13", "end_of_life": None},
    "air-inlet": {"details.airflow": "45 m3/h"},
    "safety-box": {"details.current": "6 A", "details.speeds": 1},
    "duct": {"details.length": "3 m", "details.diameter": "160 mm", "details.leakage_class": "C"},
}  # fmt: skip
COMMERCIAL = used_in("tertiary", "heating") | {
    "details.power": "2 W",
    "details.consumption_note": "Measured.",
}


def source(workshop, category, changes=None):
    typical = changed(BASE, {"details.category": category} | CATEGORIES[category])
    return workshop.write(FILE, changed(typical, changes or {}))


def findings(workshop, category, changes=None):
    return workshop.findings(source(workshop, category, changes))


def calculated(workshop, category, changes=None):
    assessment = workshop.assess(source(workshop, category, changes))
    assert not assessment.findings, [(item.rule, item.message) for item in assessment.findings]
    return assessment.calculation


def amounts(calculation, module, named=""):
    """For one product, by dataset: of the lines of a module that have that in their name."""
    found = Counter()
    for line in calculation.lines:
        if line.module == module and named in line.name:
            found[line.dataset] += line.amount.value / calculation.portion
    return pytest.approx(dict(found))


def result(calculation, module, code="GWP-fossil"):
    found = calculation.results.values.items()
    return next(
        (v for (key, column), v in found if (key.code, column.module) == (code, module)), None
    )


def typed(*modules, per="functional-unit", **values):
    """Every result of those modules is 6, but for `values`, and for what a balance or a total ties."""
    units = {
        "kg CO2 eq": "GWP-fossil GWP-biogenic GWP-luluc", "kg CFC-11 eq": "ODP", "mol H+ eq": "AP",
        "kg P eq": "EP-freshwater", "kg N eq": "EP-marine", "mol N eq": "EP-terrestrial",
        "kg NMVOC eq": "POCP", "kg Sb eq": "ADPE", "m3 world eq": "WDP", "m3": "FW",
        "kg": "SM HWD NHWD RWD CRU MFR MER", "MJ": "ADPF PERE PERM PENRE PENRM RSF NRSF EEE EET",
    }  # fmt: skip
    tied = "GWP-biogenic GWP-luluc PERM PENRM SM CRU MFR MER"
    values = dict.fromkeys(tied.split(), 0) | values
    rows = {
        code: {"unit": unit} | dict.fromkeys(modules, values.get(code, 6))
        for unit, codes in units.items()
        for code in codes.split()
    }
    return {"results": rows, "details.results_per": per, "details.typed_departures": "None."}

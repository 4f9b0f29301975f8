"""What this pack's tables of cases share, and a hinge that can be calculated by hand."""

import pytest

from tests.workshop import REPOSITORY, changed, plain_yaml

TRACI = {"GWP": "kg CO2 eq", "ODP": "kg CFC-11 eq", "AP": "kg SO2 eq", "EP": "kg N eq", "SFP": "kg O3 eq", "FFD": "MJ surplus"}  # fmt: skip
FLOWS = dict.fromkeys("PERE PERM PENRE PENRM RSF NRSF EEE EET".split(), "MJ")
FLOWS |= dict.fromkeys("SM HWD NHWD RWD CRU MFR MER".split(), "kg") | {"FW": "m3"}


def case(rows, *values):
    """`rows` are the numbers of the register's rows that the case holds."""
    marks = pytest.mark.meets(*(f"UL-{int(row):03}" for row in rows.split()))
    return pytest.param(*values, marks=marks, id=rows or None)


def dataset(per, warming, **more):
    results = dict.fromkeys((*TRACI, *FLOWS), 0) | {"GWP": warming, "PENRE": 10 * warming}
    return {"per": per, "results": results | more}


DATASETS = {
    "format": 1,
    "method": "TRACI 2.1",
    "year": 2025,
    "datasets": {
        "metal": dataset("1 kg", 4),
        "box": dataset("1 kg", 1),
        "oil": dataset("1 kg", 2),
        "grid": dataset("1 kWh", 0.5)
        | {"electricity": {"kind": "consumption", "market": "US-East"}},
        "truck": dataset("1 t*km", 0.1),
        "sorter": dataset("1 kg", 0.2),
        "tip": dataset("1 kg", 0.1),
        "burner": dataset("1 kg", 3, EEE=3.6),
    },
}
TRUCK = [{"mode": "truck", "distance": "100 km"}]  # 0.01 kg CO2 eq for each kg
TIP = [{"treatment": "landfill", "dataset": "tip", "transport": []}]
BURN = [{"treatment": "incineration", "dataset": "burner", "transport": []}]
POWER = {"dataset": "grid", "amount": "1 kWh"}
OIL = {"dataset": "oil", "amount": "100 g", "transport": TRUCK}
WIRE = OIL | {"name": "Wire"}
CELLS = OIL | {"name": "Batteries"}
# One hinge, in kg CO2 eq: A1 4 + 1, A2 0.011, A3 0.1, A4 0.055, A5 0.01, C2 0.008, C3 0.16, C4 0.02.
ONE = {"A1": 5, "A2": 0.011, "A3": 0.1, "A4": 0.055, "A5": 0.01, "C1": 0, "C2": 0.008, "C3": 0.16, "C4": 0.02}  # fmt: skip
_SMALL = {
    "status": "draft",
    "product.mass": "1 kg",
    "details.fasteners": 0,
    "details.supply": "It comes assembled.",
    "details.installation": "It is welded on.",
    "details.maintenance": None,
    "materials": [{"name": "Metal", "mass": "1 kg", "dataset": "metal", "transport": TRUCK}],
    "packaging": [{"name": "Box", "mass": "100 g", "dataset": "box", "transport": TRUCK}],
    "unit_processes": None,
    "report": None,
    "processes": [{"name": "Pressing", "inputs": [{"dataset": "grid", "amount": "2 kWh"}]}],
    "distribution": [{"mode": "truck", "distance": "500 km"}],
    "packaging_waste": TIP,
    "end_of_life": [
        {"treatment": "recycling", "share": "80%", "dataset": "sorter", "transport": TRUCK},
        TIP[0] | {"share": "20%"},
    ],
    "no_activity": dict.fromkeys(("B2", "B3", "B5", "C1"), "Nothing happens."),
}
_NO_USE = {"details.cycles_per_year": None, "details.functional_unit": None}
_NO_END = {"end_of_life": None, "no_activity": None}
GATE = _NO_USE | _NO_END | {"details.epd_type": "cradle-to-gate", "distribution": None, "packaging_waste": None}  # fmt: skip
OPTION_1 = _NO_USE | _NO_END | {"details.epd_type": "option-1"}
OPTION_2 = _NO_USE | {"details.epd_type": "option-2", "no_activity": {"C1": "By hand."}}
OPTION_3 = {"details.epd_type": "option-3", "no_activity.C1": None}
OPERATION = {"details.operation": {"power": "5 W", "performance": "Steady.", "assumptions": "On."}}
MAINTENANCE = {"details.maintenance": {"process": "Oiling.", "cycle": "Once a year"}}
REPAIR = {"details.repair": {"process": "New pin.", "inspection": "By eye.", "cycle": "Once"}}
PLANTS = [{"name": "North", "address": "1 Road"}, {"name": "South", "address": "2 Road"}]


def hinge(workshop, changes=None, name="hinge"):
    """The example's text, with the small inventory and no other datasets."""
    for path in (workshop.root / "datasets").glob("*.yaml"):
        path.unlink()
    workshop.write("datasets/small.yaml", DATASETS)
    example = plain_yaml(REPOSITORY / "declarations/hardware/butt-hinge.yaml")
    source = changed(example, _SMALL)
    return workshop.write(f"declarations/hardware/{name}.yaml", changed(source, changes or {}))


def findings(workshop, file):
    """The whole list, but for the warning that the PCR has lapsed."""
    return [rule for rule in workshop.findings(file) if rule != "pcr-in-force?"]


def process(module, *inputs, **more):
    return {"name": "Work", "module": module, "inputs": list(inputs), **more}


def during(module, *inputs, **more):
    """A process in a module that the hinge otherwise has no activity in."""
    idle = {f"no_activity.{module}": None} if module in _SMALL["no_activity"] else {}
    described = MAINTENANCE if module == "B2" else {}
    return {"processes.+": process(module, *inputs, **more)} | idle | described


WIRED = OPERATION | {
    "details.power": "wired",
    "processes": [*_SMALL["processes"], process("A5", WIRE), process("B6", POWER)],
}


def two_plants(**south):
    members = [{"plant": "North", "production": "3 t"}, {"plant": "South", "production": "1 t", **south}]  # fmt: skip
    return {"average": {"members": members}, "plants": PLANTS, "details.basis": "specific-plants"}


def typed(**warming):
    """Every mandatory indicator, with this warming by module."""
    warming = {module.replace("_", "-"): value for module, value in warming.items()}
    rows = {code: dict.fromkeys(warming, 0) for code in (*TRACI, *FLOWS)}
    rows |= {"GWP": warming, "PENRE": {key: 10 * float(value) for key, value in warming.items()}}
    return {
        f"{code} (TRACI 2.1)" if code in TRACI else code: {"unit": (TRACI | FLOWS)[code], **row}
        for code, row in rows.items()
    }


TYPED_PRODUCT = {
    "materials": [{"name": "Metal", "mass": "1 kg"}],
    "packaging": [{"name": "Box", "mass": "100 g"}],
    "processes": [],
}


def stated(module, *parameters, **values):
    """Table 12 for a typed module. The `parameters` have a value that is no amount."""
    values = dict.fromkeys(parameters, "As measured") | values
    return [
        {"module": module, "parameter": name.replace("_", "-"), "value": value}
        for name, value in values.items()
    ]


def category(name, part, **details):
    keys = {f"details.{key}": value for key, value in details.items()}
    return keys | {"details.sub_category": name, "product.standards": [f"ANSI/BHMA A156.{part}-2010 Title"]}  # fmt: skip

"""Seeded random declarations that combine the features of the calculation, as plain data.

Masses are in kg and energy in MJ. `as_source` writes them with their units.
"""

import random

CODES = "GWP-fossil GWP-biogenic GWP-luluc PERE PERM PENRE PENRM SM HWD NHWD CRU MFR MER EEE EET"
CO2 = 44 / 12


def factors(fossil, **others):
    stated = {key.replace("biogenic", "GWP-biogenic"): value for key, value in others.items()}
    return dict.fromkeys(CODES.split(), 0) | {"GWP-fossil": fossil, "PENRE": 15 * fossil} | stated


# By id: what the factors are per, and the factors.
DATASETS = {
    "steel": ("kg", factors(2)),
    "scrap-steel": ("kg", factors(0.6, SM=0.9)),
    "plastic": ("kg", factors(3, PENRM=40)),
    "wood": ("kg", factors(0.2, biogenic=-0.45 * CO2, PERM=17)),
    "straw": ("kg", factors(0.1, PERM=14)),
    "grid": ("MJ", factors(0.14, HWD=1e-4)),
    "wind": ("MJ", factors(0.01, PERE=1.1)),
    "gas": ("MJ", factors(0.07)),
    "lorry": ("t*km", factors(0.1)),
    "remelt": ("kg", factors(0.4)),
    "reuse": ("kg", factors(0.01)),
    "recycling": ("kg", factors(0.1, MFR=0.3)),
    "energy-recovery": ("kg", factors(0.05)),
    "incineration": ("kg", factors(2.5, EEE=3.6, EET=10, NHWD=0.05)),
    "landfill": ("kg", factors(0.02, NHWD=1)),
    "tip": ("kg", factors(0.03)),
}
TREATMENTS = ("reuse", "recycling", "energy-recovery", "incineration", "landfill")
for _name in (*TREATMENTS, "tip"):
    # These give back the carbon of wood; one of them its energy too.
    _released = {"GWP-biogenic": 0.45 * CO2, "PERM": -17 if _name == "recycling" else 0}
    DATASETS[f"wood-{_name}"] = "kg", DATASETS[_name][1] | _released

PACK = {
    "format": 1,
    "extends": "en15804-a2",
    "indicators": {
        "impacts": {"required": ["GWP-total", "GWP-fossil", "GWP-biogenic", "GWP-luluc"]},
        "resources": {"required": ["PERE", "PERM", "PERT", "PENRE", "PENRM", "PENRT", "SM"]},
        "outputs": {"required": ["HWD", "NHWD", "CRU", "MFR", "MER", "EEE", "EET"]},
    },
    "required": None,
    "rules": dict.fromkeys(
        ("mandatory-modules", "end-of-life-modules", "waste-transport", "recovery-stated")
    ),
}
WASTE_SCENARIOS, POWER_SCENARIOS = ("dump", "loop"), ("mains", "green")


def legs(draw):
    return [
        {"mode": "lorry", "km": draw.uniform(10, 900), "empty_return": draw.choice((0, 0.5))}
        for _ in range(draw.randint(0, 2))
    ]


def routes(draw, wood, scenarios=()):
    """One route that is common to all scenarios, and one for the rest in each."""
    common = draw.choice((0, 0.25, 0.4))
    found = []
    for scenario, share in [("", common), *((name, 1 - common) for name in scenarios or [""])]:
        treatment = draw.choice(TREATMENTS)
        others = {"landfill": "tip", "energy-recovery": "incineration"}
        dataset = draw.choice((treatment, others.get(treatment, treatment)))
        route = {"treatment": treatment, "share": share, "transport": legs(draw)}
        route |= {"dataset": f"wood-{dataset}" if wood else dataset, "scenario": scenario}
        found += [route] if share else []
    return found


def material(draw, name, datasets, scenarios):
    dataset = draw.choice(datasets)
    wood = dataset in ("wood", "sawmill/chips")
    item = {"name": name, "kg": draw.uniform(0.2, 5), "dataset": dataset, "transport": legs(draw)}
    item["end_of_life"] = routes(draw, wood, scenarios)
    if wood or dataset == "straw":
        item["biogenic_carbon"] = {"share": 0.45, "in_datasets": wood}
    elif dataset != "scrap-steel" and draw.random() < 0.4:
        item["recycled"] = {"post_consumer": draw.choice((0.2, 0.7))}
    if draw.random() < 0.5:
        item["loss"] = {"share": draw.uniform(0, 0.3), "routes": routes(draw, wood)}
        item["loss"]["hazardous"] = draw.random() < 0.3
    treatments = {route["treatment"] for route in item["end_of_life"]} & {"reuse", "recycling"}
    item["recovery"] = [
        {
            "treatment": treatment,
            "substitutes": "wood" if wood else "steel",
            "yields": draw.choice((1, 0.9)),
            "value_correction": draw.choice((1, 0.8)),
            "processing": draw.choice(("", "remelt")),
        }
        for treatment in sorted(treatments)
    ]
    return item


def inventory(draw, waste, power, datasets):
    materials = [material(draw, f"M{at}", datasets, waste) for at in range(draw.randint(1, 3))]
    materials[0]["transport"].append({"mode": "lorry", "km": 50, "empty_return": 0})
    sludge = {"name": "Sludge", "kg": 0.1, "hazardous": True, "routes": routes(draw, False)}
    processes = [
        {"name": "Forming", "inputs": [{"dataset": "gas", "MJ": draw.uniform(1, 30)}]},
        {"name": "Washing", "waste": [sludge]},
        {"name": "Fitting", "module": "A5", "inputs": [{"dataset": "grid", "MJ": 0.5}]},
    ]
    processes += [
        {"name": "Power", "scenario": name, "inputs": [{"dataset": dataset, "MJ": 20}]}
        for name, dataset in zip(power, ("grid", "wind"), strict=False)
    ]
    mass = sum(item["kg"] for item in materials) / draw.choice((1, 0.97))
    return {"materials": materials, "processes": processes, "mass": mass}


def declaration(seed, *, supplier=False):
    """A supplier's has no scenarios in its product stage, and no supplier of its own."""
    draw = random.Random(f"{seed} {supplier}")
    waste = WASTE_SCENARIOS if draw.random() < 0.6 else ()
    power = POWER_SCENARIOS if draw.random() < 0.4 and not supplier else ()
    datasets = ["steel", "scrap-steel", "plastic"]
    if not supplier:
        datasets += ["wood", "straw", "sawmill/chips", "epd:supplier"]
    plain = inventory(draw, waste, power, datasets)
    plain |= {
        "scenarios": [*draw.sample(waste, len(waste)), *draw.sample(power, len(power))],
        "packaging": [
            material(
                draw,
                "Wrap",
                ["plastic"] if supplier else ["plastic", "wood"],
                draw.choice((waste, ())),
            )
            for _ in range(draw.randint(0, 1))
        ],
        "chips": {"kg": draw.uniform(200, 800), "value": draw.uniform(0, 50)},
        "distribution": legs(draw),
        "typed": {},
        "exported_energy": draw.random() < 0.5,
        "replacements": draw.choice((0, 0, 1, 2)),
    }
    if draw.random() < 0.5:
        plain["installation_loss"] = {"share": draw.uniform(0.01, 0.2), "routes": []}
        if draw.random() < 0.4 and not any("wood" in str(item) for item in plain["materials"]):
            plain["installation_loss"]["routes"] = routes(draw, False)
    if not plain["distribution"]:
        plain["typed"]["A4"] = factors(draw.uniform(0.1, 1))
    if draw.random() < 0.4:
        plain["typed"]["C1"] = factors(draw.uniform(0.01, 0.1), EET=draw.choice((0, 2)))
    if not supplier and draw.random() < 0.4:
        # The same routes, so that all members have the same columns.
        size = draw.uniform(1.5, 4)
        larger = [item | {"kg": item["kg"] * size} for item in plain["materials"]]
        other = {"materials": larger, "mass": plain["mass"] * size}
        plain["average"] = {
            "method": draw.choice(("weighted", "worst-case")),
            "members": [{"tonnes": draw.uniform(10, 900)} | each for each in ({}, other)],
        }
    return plain


def as_source(plain):
    details = {}
    if plain["replacements"]:
        years = 20 * plain["replacements"] + 5
        details = {"service_life": "20 year", "study_period": f"{years} year"}
    units = dict.fromkeys(CODES.split(), "kg") | {
        code: "kg CO2 eq" if code.startswith("GWP") else "MJ"
        for code in CODES.split()
        if code.startswith(("GWP", "PE", "EE"))
    }
    source = {key: _written(plain.get(key)) for key in _AS_THEY_ARE} | {
        "format": 1,
        "pcr": "random",
        "status": "draft",
        "declared_unit": "1 m2",
        "product": {"mass": f"{plain['mass']!r} kg"},
        "details": details,
        "scenarios": dict.fromkeys(plain["scenarios"], "A scenario."),
        "unit_processes": {
            "sawmill": {
                "allocation": "value",
                "products": {
                    "timber": {"amount": f"{1000 - plain['chips']['kg']!r} kg", "value": 100},
                    "chips": {
                        "amount": f"{plain['chips']['kg']!r} kg",
                        "value": plain["chips"]["value"],
                    },
                },
                "inputs": [
                    {"dataset": "wood", "amount": "1 t"},
                    {"dataset": "grid", "amount": "300 MJ"},
                ],
            }
        },
    }
    if plain["typed"]:
        source["results"] = {
            code: {"unit": unit} | {key: repr(row[code]) for key, row in plain["typed"].items()}
            for code, unit in units.items()
        }
    if plain["exported_energy"]:
        source["exported_energy"] = {"electricity": "grid", "heat": "gas"}
    if average := plain.get("average"):
        members = [
            {"product": f"Size {at}", "production": f"{member['tonnes']!r} t"}
            | ({"mass": f"{member['mass']!r} kg"} if "mass" in member else {})
            | ({"materials": _written(member["materials"])} if "materials" in member else {})
            for at, member in enumerate(average["members"])
        ]
        source["average"] = {"method": average["method"], "members": members}
    return source


_AS_THEY_ARE = ("materials", "packaging", "processes", "distribution", "installation_loss")
_AMOUNTS = {"kg": "mass", "MJ": "amount", "km": "distance"}
_SHARES = ("share", "empty_return", "value_correction", "post_consumer")


def _written(value):
    if isinstance(value, list):
        return list(map(_written, value))
    if not isinstance(value, dict):
        return value
    written = {}
    for key, item in value.items():
        if key in _AMOUNTS:
            written[_AMOUNTS[key]] = f"{item!r} {key}"
        elif key in _SHARES:
            written[key] = f"{item * 100!r}%"
        elif item != "":
            written[key] = f"{item} kg" if key == "yields" else _written(item)
    return written

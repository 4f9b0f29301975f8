"""Combinations that must come out right or be told, each worked out by hand."""

import pytest
from pytest import approx

from tests.calculate.declarations import CODES, DATASETS, PACK, factors
from tests.workshop import changed

EPDS = {
    "board": {"per": "1 kg", "modules": {"A1-A3": factors(2), "C3": factors(1), "D": factors(-1)}},
    "gate": {"per": "1 kg", "modules": {"A1-A3": factors(2)}},
    "grave": {"per": "1 kg", "modules": {"C4": factors(0.001)}},
    "press": {"per": "1 kg", "purpose": "production", "results": factors(1)},
    "concrete": {"per": "1 m3", "results": factors(240)},
    "gravel": {"per": "1 m3", "density": "1600 kg/m3", "results": factors(16)},
    "credited": {"per": "1 kg", "results": factors(-0.5)},
    "older": {"per": "1 kg", "factors": "EF 3.0", "results": factors(1)},
}
SOURCE = {
    "format": 1,
    "pcr": "random",
    "status": "draft",
    "declared_unit": "1 kg",
    "materials": [{"name": "Body", "mass": "1 kg", "dataset": "steel"}],
    "end_of_life": [{"treatment": "landfill"}],
}
WOOD = {"materials.0.dataset": "wood", "materials.0.biogenic_carbon": "45%"}
BURNT = {"end_of_life": [{"treatment": "incineration", "dataset": "wood-incineration"}]}
RECYCLED = {"end_of_life": [{"treatment": "recycling"}]}
FILM = {"packaging": [{"name": "Film", "mass": "200 g", "dataset": "plastic"}]}
ENERGY = {"exported_energy": {"electricity": "grid", "heat": "gas"}}
LORRY = [{"mode": "lorry", "distance": "1000 km"}]
LIVES = {"details.service_life": "20 year", "details.study_period": "50 year"}


def process(module="A3", **keys):
    return {"processes.+": {"name": "Work", "module": module, **keys}}


def taking(dataset, amount, **keys):
    return [{"dataset": dataset, "amount": amount, **keys}]


def typed(**columns):
    units = {"GW": "kg CO2 eq", "PE": "MJ", "EE": "MJ"}
    rows = {
        code: {"unit": units.get(code[:2], "kg")}
        | {key.replace("_", "-"): f"{row[code]:.6f}" for key, row in columns.items()}
        for code in CODES.split()
    }
    return {"results": rows}


def members(*more):
    return {
        "average.members": [
            {"plant": f"P{at}", "share": "50%"} | each for at, each in enumerate(more)
        ]
    }


@pytest.fixture
def write(workshop):
    for file in (workshop.root / "datasets").iterdir():
        file.unlink()
    datasets = {key: {"per": f"1 {per}", "results": row} for key, (per, row) in DATASETS.items()}
    about = {"format": 1, "method": "EN 15804+A2", "year": 2025}
    workshop.write("datasets/d.yaml", about | {"factors": "EF 3.1", "datasets": datasets | EPDS})
    vague = {"vague": {"per": "1 kg", "results": factors(1)}}
    workshop.write("datasets/vague.yaml", about | {"datasets": vague})
    workshop.write("pcrs/random/pack.yaml", PACK)
    return lambda changes: workshop.write("declarations/a.yaml", changed(SOURCE, changes))


def found(workshop, file):
    """Without the bounds on plausibility, which these round datasets do not keep."""
    return [rule for rule in workshop.findings(file) if not rule.startswith("implausible")]


SCRAP = {"substitutes": "steel", "processing": "remelt", "yields": "0.9 kg"}
SHARED_SHARE = [
    {"treatment": "incineration", "share": "40%"},
    {"scenario": "a", "treatment": "recycling", "share": "60%"},
    {"scenario": "b", "treatment": "incineration", "share": "60%"},
]
POWER = [
    {"name": "Make", "scenario": name, "inputs": taking(name, "100 MJ")}
    for name in ("grid", "wind")
]
TWO_ENDS = [
    {"scenario": "dump", "treatment": "landfill"},
    {"scenario": "loop", "treatment": "recycling"},
]
SAWMILL = {
    "allocation": "value",
    "products": {
        "timber": {"amount": "500 kg", "value": 90},
        "chips": {"amount": "500 kg", "value": 10},
    },
    "inputs": taking("wood", "1 t"),
}
SLUDGE = {
    "name": "Sludge",
    "mass": "0.2 kg",
    "hazardous": True,
    "routes": [{"treatment": "landfill"}],
}
OFFCUTS = {"name": "Offcuts", "mass": "1 kg", "routes": [{"treatment": "incineration"}]}
SEAL = {"name": "Seal", "mass": "100 g", "dataset": "plastic", "component": "seal"}
# fmt: off
RIGHT = {
    "the dataset's own scrap is netted": (RECYCLED | {"materials.0.dataset": "scrap-steel", "materials.0.recovery": [SCRAP]}, {"GWP-fossil D": 0.1 * (0.4 - 0.9 * 2)}),
    "scrap that is landfilled is a load": ({"materials.0.dataset": "scrap-steel", "materials.0.recovery": [SCRAP]}, {"GWP-fossil D": 0.9 * (0.9 * 2 - 0.4)}),
    "a common route counts in every scenario": ({"end_of_life": SHARED_SHARE}, {"GWP-fossil C4/a": 1.0, "GWP-fossil C4/b": 2.5}),
    "two groups of scenarios meet in A5": ({"processes": POWER, "end_of_life": TWO_ENDS, "installation_loss": "10%"}, {"GWP-fossil A5/loop": (2 + 14 + 0.1) / 10, "GWP-fossil A5/wind": (2 + 1 + 0.02) / 10}),
    "a scenario that nothing names is the base": ({"scenarios": {"base": "As built.", "more": "Painted."}, "processes": [{"name": "Wash", "module": "B2", "inputs": taking("gas", "1 MJ")}, {"name": "Paint", "module": "B2", "scenario": "more", "inputs": taking("gas", "9 MJ")}]}, {"GWP-fossil B2/base": 0.07, "GWP-fossil B2/more": 0.7}),
    "a process's waste may have scenarios of its own": ({"processes": [POWER[0] | {"waste": [OFFCUTS | {"routes": TWO_ENDS}]}, POWER[1]]}, {"GWP-fossil A3/grid": 14.02, "GWP-fossil A3/loop": 14.1, "GWP-fossil A3/wind": 1}),
    "carbon follows mass": (WOOD | BURNT | {"materials.0.dataset": "mill/chips", "unit_processes.mill": SAWMILL}, {"GWP-biogenic A1": -1.65, "PERM A1": 17, "GWP-fossil A1": 0.04, "GWP-total A1": -1.61}),
    "carbon nets to zero in D": (WOOD | {"end_of_life": [{"treatment": "reuse", "dataset": "wood-reuse"}], "materials.0.recovery": [{"substitutes": "wood", "treatment": "reuse"}]}, {"GWP-biogenic D": 0, "GWP-total D": -0.2}),
    "a loss repeats typed results": (typed(A3=factors(8)) | {"installation_loss": "10%"}, {"GWP-fossil A5": 1.002}),
    "plant waste earns nothing where it is repeated": (process(waste=[OFFCUTS]) | ENERGY | {"installation_loss": "10%", "end_of_life.0.treatment": "incineration"}, {"GWP-fossil D": -1.1 * (3.6 * 0.14 + 10 * 0.07)}),
    "a process's exported energy is credited": (process("C3", inputs=taking("incineration", "1 kg")) | ENERGY, {"GWP-fossil D": -(3.6 * 0.14 + 10 * 0.07)}),
    "what is replaced has its own density": (RECYCLED | {"materials.0.dataset": "concrete", "materials.0.density": "2400 kg/m3", "materials.0.recovery": ["gravel"]}, {"GWP-fossil D": -0.01}),
    "energy leaves with its material": (RECYCLED | FILM | {"materials.0.dataset": "plastic", "packaging_waste": [{"treatment": "incineration"}]}, {"PENRM C3": -40, "PENRT C3": 1.5 - 40, "PENRM A5": -8, "PENRT A5": 7.5}),
    "hazardous waste is HWD": (process(waste=[SLUDGE]), {"HWD A3": 0.2, "NHWD A3": 0}),
    "what is landfilled is NHWD": ({"end_of_life.0.dataset": "tip"}, {"NHWD C4": 1}),
    "burnt waste is no MER": ({"end_of_life": [{"treatment": "energy-recovery", "dataset": "incineration"}]}, {"MER C3": 0, "EEE C3": 3.6}),
    "packaging keeps no carbon without A5": ({"packaging": [{"name": "Pallet", "mass": "100 g", "dataset": "wood", "biogenic_carbon": "45%"}]}, {"GWP-biogenic A3": 0}),
    "the weighed mass travels and is disposed of": ({"materials.0.mass": "0.96 kg", "distribution": LORRY}, {"GWP-fossil A4": 0.1, "GWP-fossil C4": 0.02, "GWP-fossil A1": 1.92}),
    "a typed product is carried by its mass": (typed(A1_A3=factors(2)) | {"materials": None, "end_of_life": None, "distribution": LORRY}, {"GWP-fossil A4": 0.1}),
    "replacements": (LIVES | RECYCLED | {"distribution": LORRY, "materials.0.recovery": ["steel"]}, {"GWP-fossil B4": 2 * (2 + 0.1 + 0.1), "GWP-fossil D": -6}),
    "no replacement is needed": (LIVES | {"details.study_period": "20 year"}, {"GWP-fossil B4": 0}),
    "a component is replaced in each life": (LIVES | {"materials.0.mass": "900 g", "materials.+": SEAL, "components": [{"id": "seal", "name": "Seal"}], "details.replaced_components": [{"component": "seal", "service_life": "8 year"}]}, {"GWP-fossil B4": 2 * (1.8 + 0.3 + 0.02) + (2 + 2 + 1) * 0.302}),
    "rivals in manufacture, named or not": ({"processes": [POWER[0], POWER[1] | {"module": "A3"}]}, {"GWP-fossil A3/grid": 14, "GWP-fossil A3/wind": 1}),
    "an ancillary is used up": (process(inputs=taking("plastic", "1 kg", kind="ancillary"), waste=[OFFCUTS]), {"PENRM A3": 0, "PENRT A3": 85 + 37.5}),
    "a worst case has sound datasets": (members({}, {"materials": [SEAL | {"component": "main", "mass": "1 kg"}]}) | {"average.method": "worst-case"}, {"GWP-fossil A1": 3}),
    "a replaced component is lost on site too": ({"details.service_life": "20 year", "materials.0.mass": "900 g", "materials.+": SEAL, "components": [{"id": "seal", "name": "Seal"}], "details.replaced_components": [{"component": "seal", "service_life": "10 year"}], "installation_loss": {"share": "10%", "routes": [{"treatment": "landfill"}]}}, {"GWP-fossil B4": 0.302 * 1.1, "PENRM B4": 0}),
    "carbonation is fossil": (process("B1", carbonation="100 g"), {"GWP-fossil B1": -0.1, "GWP-total B1": -0.1, "GWP-biogenic B1": 0}),
    "carbon dioxide fits either version": (process(emissions=[{"substance": "CO2", "amount": "1 kg"}]) | {"materials.0.dataset": "older", "end_of_life": None}, {"GWP-fossil A3": 1}),
}
TOLD = {
    "a tonne that weighs a kilogram": ({"declared_unit": "1 t", "product.mass": "1 kg"}, ["unit-mass"]),
    "more is listed than weighed": ({"materials.0.mass": "1.04 kg"}, ["unit-mass?"]),
    "a density that disagrees": ({"declared_unit": "1 m3", "product.mass": "1 kg", "product.properties": [{"name": "Density", "value": "900 kg/m3"}]}, ["unit-mass?"]),
    "the plant's line is for another mass": (process(inputs=taking("works", "8 kg")) | {"unit_processes.works": {"output": "100 t", "inputs": taking("gas", "1 GJ")}}, ["plant-line?"]),
    "packaging never leaves": (FILM | {"installation_loss": "5%"}, ["waste-balance?"]),
    "the product never leaves": ({"end_of_life": None, "no_activity": {"C3": "None.", "C4": "None."}}, ["waste-balance?"]),
    "more is recycled than there is": (typed(C3=factors(0.1, MFR=8)) | {"end_of_life": None}, ["waste-balance?"]),
    "a route misses a scenario": ({"end_of_life": TWO_ENDS} | process(waste=[OFFCUTS | {"routes": TWO_ENDS[:1]}]), ["waste-routes"]),
    "carbon is booked twice": (BURNT | {"materials.0.dataset": "wood", "materials.0.biogenic_carbon": {"share": "45%", "in_datasets": False}}, ["biogenic-uptake"]),
    "carbon leaves that never came": (BURNT, ["biogenic-balance?"]),
    "stated carbon is not taken up": ({"materials.0.dataset": "straw", "materials.0.biogenic_carbon": "45%"}, ["biogenic-uptake?"]),
    "carbon is taken up and denied": (BURNT | {"materials.0.dataset": "wood", "details.biogenic_carbon.product": "0 kg"}, ["biogenic-uptake?"]),
    "carbon stays in the second scenario": (WOOD | {"end_of_life": [BURNT["end_of_life"][0] | {"scenario": "dump"}, TWO_ENDS[1]]}, ["biogenic-balance?"]),
    "carbon stays in one member": (WOOD | BURNT | members({}, {"materials": [{"name": "Body", "mass": "1 kg", "dataset": "wood", "biogenic_carbon": "45%", "end_of_life": [{"treatment": "landfill"}]}]}), ["biogenic-balance?"]),
    "typed carbon stays": (typed(A1_A3=factors(0.2, biogenic=-1.65)) | {"materials": [{"name": "Body", "mass": "1 kg", "biogenic_carbon": "45%"}]}, ["biogenic-balance?"]),
    "typed energy stays": (typed(A1_A3=factors(3, PENRM=40)) | {"materials.0.dataset": None}, ["material-energy-balance?"]),
    "co-products without a mass": (WOOD | BURNT | {"materials.0.dataset": "mill/chips", "unit_processes.mill": SAWMILL, "unit_processes.mill.products.timber.amount": "1 m3"}, ["biogenic-uptake?", "biogenic-balance?", "carbon-follows-mass?"]),
    "typed SM lacks the recycled content": (typed(A1_A3=factors(1)) | {"materials.0.dataset": None, "materials.0.recycled": {"post_consumer": "80%"}}, ["secondary-material?"]),
    "the dataset is far more recycled": ({"materials.0.dataset": "scrap-steel", "materials.0.recycled": {"post_consumer": "20%"}}, ["secondary-material?"]),
    "scrap comes in by the plant": (RECYCLED | {"materials.0.recovery": ["steel"]} | process(inputs=taking("scrap-steel", "1 kg", kind="material")), ["recovery-missing?", "plant-line?"]),
    "a load in D is left out": ({"materials.0.dataset": "scrap-steel", "no_activity": {"D": "None."}}, ["recovery-missing?"]),
    "a recovery has no route": ({"end_of_life.0.treatment": "reuse", "materials.0.recovery": ["steel"]}, ["recovery-route"]),
    "a credit in A3": (process(avoided=taking("steel", "1 kg")), ["credit-in-life-cycle"]),
    "a supplier's D in C3": (process("C3", inputs=taking("board@D", "1 kg")), ["credit-in-life-cycle"]),
    "a waste dataset with a credit": ({"end_of_life.0.dataset": "credited"}, ["credit-in-life-cycle?"]),
    "D as a substitute": (RECYCLED | {"materials.0.recovery": ["board@D"]}, ["dataset-purpose"]),
    "production as waste": ({"end_of_life.0.dataset": "gate"}, ["dataset-purpose"]),
    "a stated purpose": ({"end_of_life.0.dataset": "press"}, ["dataset-purpose"]),
    "the material's dataset as its waste": ({"end_of_life.0.dataset": "steel"}, ["dataset-purpose"]),
    "waste as production": ({"materials.0.dataset": "grave"}, ["dataset-purpose"]),
    "another EF version is stated": ({"study.factors": "EF 3.0"}, ["mixed-factors"]),
    "an unknown EF version": ({"materials.0.dataset": "vague"}, ["unknown-factors?"]),
    "too much carbonation": (process("B1", carbonation="100 kg"), ["carbonation?"]),
    "a member's total misses its parts": ({"materials.0.dataset": None, "end_of_life": None} | members(*(typed(A1=factors(2), A2=factors(1), A3=factors(3), A1_A3=factors(6) | {"GWP-fossil": size}) for size in (6, 0.6))), ["total-matches-parts"]),
    "a member's override is unused": (members({}, {"background": {"wind": "grid"}}), ["no-effect?"]),
    "a mapping is unused": ({"background": {"stel": "plastic"}}, ["no-effect?"]),
    "routes that nothing takes": ({"packaging_waste": [{"treatment": "landfill"}]}, ["no-effect?"]),
    "a scenario that nothing names": ({"scenarios": {"a": "One.", "b": "Two."}}, ["no-effect?", "no-effect?"]),
    "members order their scenarios differently": (members({"processes": POWER}, {"processes": POWER[::-1]}), ["average"]),
    "a module is taken twice": ({"materials.0.dataset": "board@A1-A3+A1-A3"}, ["dataset-module"]),
    "more is lost than there is": ({"installation_loss": {"mass": "100 kg"}}, ["value"]),
    "the plant takes the material again": (process(inputs=taking("works", "1 kg")) | {"unit_processes.works": {"output": "100 t", "inputs": taking("steel", "100 t", kind="material")}}, ["plant-line?"]),
    "a misspelt scenario": ({"end_of_life": TWO_ENDS} | process("C1", scenario="Dump", inputs=taking("gas", "1 MJ")), ["no-effect?"]),
    "a kilogram yields a tonne": (RECYCLED | {"materials.0.recovery": [{"substitutes": "steel", "yields": "900 kg"}]}, ["recovery-yield?"]),
    "credited by hand as well": (RECYCLED | {"materials.0.recovery": ["steel"]} | process("D", avoided=taking("steel", "1 kg")), ["double-credit?"]),
    "a fuel keeps its carbon": ({"end_of_life": None} | process(inputs=taking("wood", "1 kg", kind="fuel")), ["biogenic-balance?"]),
    "a hazardous loss without routes": ({"installation_loss": {"share": "10%", "hazardous": True}}, ["waste-routes"]),
    "recycled packaging is landfilled": (RECYCLED | FILM | {"materials.0.recovery": ["steel"], "packaging.0.recycled": {"post_consumer": "100%"}, "packaging_waste": [{"treatment": "landfill"}]}, ["recovery-missing?"]),
    "wood is avoided by hand": (WOOD | BURNT | process("D", avoided=taking("wood", "1 kg")), ["biogenic-beyond-boundary?"]),
    "a typed D beside replacements": (LIVES | typed(D=factors(-1)), ["replacements"]),
}
# fmt: on


@pytest.mark.parametrize(("changes", "expected"), RIGHT.values(), ids=RIGHT)
def test_it_comes_out_right(workshop, write, changes, expected):
    file = write(changes)
    assert found(workshop, file) == []
    cells = {key: workshop.results(file, key.split()[0]).get(key.split()[1]) for key in expected}
    assert cells == approx(expected, abs=1e-12)


@pytest.mark.parametrize(("changes", "expected"), TOLD.values(), ids=TOLD)
def test_it_is_told(workshop, write, changes, expected):
    assert sorted(found(workshop, write(changes))) == sorted(expected)


def test_one_correction_gives_a_whole_file_its_version(workshop, write):
    correction = {"dataset": "datasets/vague.yaml", "factors": "EF 3.1", "reason": "Its manual."}
    workshop.write("datasets/corrections.yaml", {"format": 1, "corrections": [correction]})
    assert found(workshop, write({"materials.0.dataset": "vague"})) == []


def test_explain_shows_the_adjustments_and_the_balances(workshop, write):
    file = write(RECYCLED | {"materials.0.dataset": "plastic"})
    lines = [
        " ".join(line.split())
        for line in workshop.run("calc", file, "--explain", "PENRM").stdout.split("\n")
    ]
    assert "-4.0000E+01 100.0% Body, recycling (Energy that leaves with the material)" in lines
    assert "40 40 Non-renewable energy in materials (PENRM), MJ" in lines
    assert "1 1 Mass of the product, kg" in lines

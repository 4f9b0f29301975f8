import json

import pytest
from pytest import approx

from tests.packs.ul_9004.cases import (
    BURN,
    GATE,
    OIL,
    ONE,
    OPTION_1,
    OPTION_2,
    OPTION_3,
    POWER,
    TIP,
    TRUCK,
    TYPED_PRODUCT,
    WIRED,
    case,
    during,
    findings,
    hinge,
    process,
    stated,
    two_plants,
    typed,
)  # fmt: skip
from tests.review.published import git, succeed

GWP = "GWP (TRACI 2.1)"
LIFE = sum(ONE.values())
SCRAP = [{"name": "Scrap", "mass": "100 g", "routes": TIP}]
RECOVERED = {"materials.0.recovery": [{"substitutes": "metal", "processing": "box"}]}
SHARED = {
    "unit_processes.press": {
        "allocation": "mass",
        "products": {"hinge": "6 kg", "washer": "2 kg"},
        "inputs": [{"dataset": "oil", "amount": "10 kg"}, {"dataset": "grid", "amount": "8 kWh"}],
        "waste": [{"name": "Slag", "mass": "2 kg", "routes": TIP}],
    },
    "processes.0.inputs": [{"dataset": "press/hinge", "amount": "1 kg"}],
}
OFFSET = {"offset": "10 kg", "years": 1, "verifier": "V", "retirement": "R"}
BURNT = {"end_of_life.1": BURN[0] | {"share": "20%"}, "exported_energy.electricity": "grid"}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        case("49 50 51", GATE, {"A1": 5, "A2": 0.011, "A3": 0.1, "A1-A3": 5.111}),
        case("50", GATE | {"processes.0.inputs.+": OIL}, {"A2": 0.012, "A3": 0.3}),
        # The products bear all of the year, the slag none: an eighth for each kg.
        case("120 122", GATE | SHARED, {"A1": 4 + 4 / 8, "A3": 0.1 + (20 + 0.2) / 8}),
        case("59 60", OPTION_1, {"A4": 0.055}),
        case("61", OPTION_1 | {"installation_loss": {"share": "10%", "routes": TIP}}, {"A5": 0.01 + 0.5176 + 0.01}),
        case("85", OPTION_2, ONE),
        case("62", during("A5", POWER, OIL), {"A1": 15, "A5": 3 * (0.01 + 0.5 + 0.201)}),
        case("73 75", {}, {code: 3 * value for code, value in ONE.items()} | {"B4": 6 * LIFE}),
        case("", during("B4", POWER), {"B4": 6 * (LIFE + 0.5)}),
        case("", {"details.units": 2}, {"A1": 10, "B4": 4 * LIFE}),
        case("65 67", during("B2", OIL, waste=SCRAP), {"B2": 9 * 0.211}),
        case("72", during("B3", OIL, POWER, waste=SCRAP), {"B3": 9 * 0.711}),
        case("78", during("B5", OIL, POWER, waste=SCRAP), {"B5": 9 * 0.711}),
        # A life of 25 years: three products, but energy for 60 years only.
        case("79", WIRED | {"details.cycles": 1250000}, {"B6": 3 * 0.5 * 60 / 25}),
        case("66 81", {}, {"B1": 0, "B6": 0, "B7": 0}),
        case("", during("B1", OIL), {"B1": 9 * 0.201}),
        case("35", {"details.cycles": 3050000}, {"A1": 15, "B4": 0}),
        case("77", {"details.cycles": 1250000, "details.last_product": "pro-rata"}, {"B4": 3 * 1.4 * LIFE}),
        case("125 126", OPTION_2 | RECOVERED | {"materials.0.recycled.post_consumer": "30%"}, {"D": 0.5 * (1 - 4)}),
        case("", RECOVERED, {"D": 9 * 0.8 * (1 - 4)}),
        case("", OPTION_3 | RECOVERED, {"B4": 6 * LIFE, "D": 6 * 0.8 * (1 - 4)}),
        # §2.1.9.3.2: all that leaves, 6 × 0.8 kg, less all that entered, 9 × 0.3 kg.
        case("", OPTION_3 | RECOVERED | {"materials.0.recycled.post_consumer": "30%"}, {"D": (4.8 - 2.7) * (1 - 4)}),
        case("", TYPED_PRODUCT | {"results": typed(A1_A3=15)}, {"B4": 2 * (15 + 3 * 0.253)}),
        case("", OPTION_3 | TYPED_PRODUCT | RECOVERED | {"results": typed(A1_A3=15)}, {"B4": 2 * (15 + 3 * 0.253), "D": 6 * 0.8 * (1 - 4)}),
        # A tenth more is made and carried for A5, and each replacement repeats that too.
        case("", TYPED_PRODUCT | {"results": typed(A1_A3=15), "installation_loss": {"share": "10%", "routes": TIP}},
             {"A5": 1.5 + 3 * 0.0265, "B4": 2 * (16.5 + 3 * (0.253 + 0.0165))}),
        case("", {"end_of_life": [TIP[0] | {"transport": TRUCK}]}, {"C3": 0, "C4": 0.3}),
        case("86", BURNT, {"D": -9 * 0.2 * 0.5}),
        case("55", BURNT | {"processes.0.waste": [SCRAP[0] | {"routes": BURN}]}, {"D": -9 * 0.2 * 0.5}),
        case("114", GATE | {"materials.0.mass": "2 lb", "product.mass": "2 lbs", "materials.0.transport.0.distance": "100 miles", "processes.0.inputs.0.amount": "3600 Btu"},
             {"A1": 0.908 * 4 + 1.06 * 0.5, "A2": 0.908e-3 * 161 * 0.1 + 0.001}),
        case("", two_plants(processes=[process("A3", POWER)]), {"A1": 3 * 4.875, "B4": 6 * (LIFE - 0.125)}),
        case("", TYPED_PRODUCT | {"results": typed(A1_A3=15, B4=32), "details.scenario_values": stated("B4", "energy", "parts")},
             {"A1-A3": 15, "A4": 3 * 0.055, "B4": 32}),
    ],
)  # fmt: skip
def test_the_warming_by_module(workshop, changes, expected):
    results = workshop.results(hinge(workshop, changes), GWP)
    assert {code: results.get(code) for code in expected} == approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        case("16 23 33", {}, {"service_life": 20, "replacements": 2, "reference_units": 9}),
        case("76", {"details.cycles": 3000000, "details.cycles_per_year": 130000}, {"products": 3}),  # 2.6
        case("", {"details.cycles": 999999}, {"products": 4}),
        case("", {"details.cycles": 300000, "details.cycles_per_year": 35000}, {"products": 7}),
        case("", {"details.cycles": 3000000}, {"products": 1}),
        case("", {"details.cycles": 4000000, "details.last_product": "pro-rata"}, {"products": 1}),
        case("", {"details.cycles": 1250000, "details.last_product": "pro-rata"}, {"products": 2.4}),
        case("", {"details.sub_category": "closers"}, {"reference_units": 3}),
        case("139", {"details.certificates": OFFSET}, {"credit": 2}),
        case("", {"details.certificates": OFFSET | {"years": 7}}, {"credit": 10}),
    ],
)  # fmt: skip
def test_the_worked_examples_and_their_edges(workshop, changes, expected):
    facts = workshop.assess(hinge(workshop, changes)).calculation.facts
    assert {key: facts.get(key) for key in expected} == approx(expected)


@pytest.mark.parametrize(
    ("typed_as", "unit", "expected"),
    [("in", "mm", 25.4), ("ft", "m", 0.305), ("ft2", "m2", 0.0929), ("ft³", "m3", 0.0283), ("lb/ft2", "kg/m2", 4.88)],
)  # fmt: skip
def test_the_other_factors_of_table_4(workshop, typed_as, unit, expected):
    file = hinge(workshop, GATE | {"processes.0.inputs.0.amount": f"1 {typed_as}"})
    (made,) = workshop.assess(file).calculation.declaration.processes
    assert made.inputs[0].amount.to(unit) == approx(expected, rel=1e-12)


@pytest.mark.meets("UL-036")
def test_an_average_is_replaced_by_its_weighted_service_life(workshop):
    hinge(workshop, {"details.cycles": 500000}, "light")
    hinge(workshop, {"details.cycles": 4500000}, "heavy")
    members = [{"declaration": "light", "share": "75%"}, {"declaration": "heavy", "share": "25%"}]
    theirs = dict.fromkeys(("distribution", "packaging_waste", "end_of_life"))
    file = hinge(workshop, theirs | {"average.members": members, "details.basis": "average-plant"})
    assert findings(workshop, file) == []
    assert workshop.assess(file).calculation.facts["service_life"] == approx(30)
    assert workshop.results(file, GWP)["B4"] == approx(3 * LIFE)


@pytest.mark.meets("UL-137")
def test_incinerated_waste_is_no_material_for_energy_recovery(workshop):
    routes = [BURN[0] | {"share": "70%"}, {"treatment": "energy-recovery", "share": "30%", "dataset": "sorter"}]  # fmt: skip
    results = workshop.results(hinge(workshop, OPTION_2 | {"end_of_life": routes}), "MER")
    assert (results.get("C3"), results["C4"]) == approx((0.3, 0))


def test_each_scenario_of_the_end_of_life_has_its_own_replacements(workshop):
    routes = [TIP[0] | {"scenario": "tip"}, BURN[0] | {"scenario": "burn", "transport": TRUCK}]
    results = workshop.results(hinge(workshop, {"end_of_life": routes}), GWP)
    assert (results["B4/tip"], results["B4/burn"]) == approx((6 * 5.276, 6 * 8.186))


@pytest.mark.parametrize(
    ("warming", "crosses"),
    [case("", 10.999, False), case("", 11, True), case("", 9, True), case("", 9.001, False)],
)
def test_ten_percent_either_way_calls_for_the_verifier(workshop, warming, crosses):
    file = hinge(workshop, GATE | TYPED_PRODUCT | {"results": typed(A1_A3=10)})
    assert bool(workshop.reverify(file, {"results": typed(A1_A3=warming)})) == crosses


@pytest.mark.meets("UL-142")
def test_diff_watches_the_inventory_indicators_too(workshop):
    source = GATE | TYPED_PRODUCT | {"results": typed(A1_A3=10), "results.FW.A1-A3": 1}
    file = hinge(workshop, source | {"status": "example"})
    succeed(workshop, "calc", file, "--write")
    git(workshop.root, "init")
    git(workshop.root, "add", ".")
    git(workshop.root, "commit", "-m", "Hinge")
    workshop.change(file, {"results.FW.A1-A3": 0.9})
    (changed,) = json.loads(succeed(workshop, "diff", "HEAD", "--format", "json"))["declarations"]
    assert changed["reasons"] == [
        "FW over the life cycle goes from 1 to 0.9 m3 (-10%), which crosses UL 9004 §2.1.13."
    ]

import pytest
from pytest import approx

from tests.calculate.small import TRUCK

PLANT = """format: 1
unit_processes:
  plant:
    allocation: mass
    products:
      lid: {amount: 1000 piece, mass: 100 kg, area: 30 m2, energy: 1 MJ, value: 900}
      tub: {amount: 3000 piece, mass: 900 kg, area: 30 m2, energy: 4 MJ, value: 100}
    inputs:
      - {dataset: steam, amount: 8000 MJ}
  steam:
    output: 100 MJ
    inputs:
      - {dataset: heat, amount: 100 MJ}
      - {dataset: steam, amount: 20 MJ}
"""
LID = {"processes.0.inputs": [{"dataset": "plant/lid", "amount": "2 piece", "kind": "service"}]}


@pytest.mark.parametrize(
    ("basis", "share"),
    [("mass", 0.1), ("count", 0.25), ("area", 0.5), ("energy", 0.2), ("value", 0.9)],
)
def test_a_year_of_a_plant_with_a_loop_is_allocated(workshop, source, basis, share):
    workshop.write("datasets/plant.yaml", PLANT.replace("allocation: mass", f"allocation: {basis}"))
    file = source(LID)
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP")["A3"] == approx(8000 / 0.8 * 0.1 * share / 1000 * 2)


def test_a_shared_sub_assembly_is_taken_by_mass_and_stays_in_its_module(workshop, source):
    workshop.write("datasets/plant.yaml", PLANT)
    results = workshop.results(source({"materials.0.dataset": "plant/tub"}), "GWP")
    assert (results["A1"], results["A3"]) == approx((4, 0.36))


def test_a_plant_s_materials_and_their_transport_go_to_their_own_modules(workshop, source):
    inputs = [
        {"dataset": "compound", "amount": "500 kg", "kind": "material", "transport": TRUCK},
        {"dataset": "heat", "amount": "1000 MJ"},
    ]
    compound = [{"dataset": "resin", "amount": "1 kg"}, {"dataset": "heat", "amount": "10 MJ"}]
    file = source(
        {
            "unit_processes.year": {"output": "1000 piece", "inputs": inputs},
            "unit_processes.compound": {"output": "1 kg", "inputs": compound},
            "processes.0.inputs": [{"dataset": "year", "amount": "1 piece"}],
        }
    )
    results = workshop.results(file, "GWP")
    assert [results[key] for key in ("A1", "A2", "A3")] == approx([12 + 2, 0.08 + 0.01, 0.1])


def test_a_mix_is_its_shares(workshop, source):
    mix = {"output": "1 kg", "mix": {"resin": "25%", "sorter": "75%"}}
    file = source({"unit_processes.blend": mix, "materials.0.dataset": "blend"})
    assert workshop.results(file, "GWP")["A1"] == approx(1 * 3 + 3 * 0.5)


@pytest.mark.parametrize(
    ("old", "new", "rule", "line"),
    [
        ("amount: 20 MJ", "amount: 100 MJ", "unsolvable-loop", 14),
        ("amount: 20 MJ", "amount: 30 kWh", "unsolvable-loop", 14),
        ("amount: 20 MJ", "amount: 20 kg", "unit", 14),
        ("amount: 100 MJ", "amount: 100 m2", "unit", 13),
        ("dataset: heat", "dataset: heet", "unknown-dataset", 13),
        ("    allocation: mass\n", "", "allocation", 4),
        (" mass: 900 kg,", "", "allocation", 7),
        ("value: 900", "share: 15%", "allocation", 6),
        ("output: 100 MJ", "output: 0 MJ", "unit-process", 11),
        ("output: 100 MJ", "output: 100 MJ\n    mix: {heat: 90%}", "mix", 12),
    ],
)
def test_a_fault_is_found_at_its_line_and_leaves_no_result(workshop, source, old, new, rule, line):
    workshop.write("datasets/plant.yaml", PLANT.replace(old, new))
    file = source(LID)
    (finding,) = workshop.assess(file).findings
    assert (finding.rule, *finding.place[:2]) == (rule, "datasets/plant.yaml", line)
    assert workshop.results(file, "GWP")["A1-A3"] is None


def test_shares_that_miss_the_whole_are_found(workshop, source):
    text = PLANT.replace("mass\n", "share\n").replace("value: 900", "share: 60%")
    workshop.write("datasets/plant.yaml", text.replace("value: 100", "share: 30%"))
    (finding,) = workshop.assess(source(LID)).findings
    assert (finding.place.line, "add up to 90%" in finding.message) == (5, True)


def test_a_process_with_several_products_must_be_named_with_one(workshop, source):
    workshop.write("datasets/plant.yaml", PLANT)
    (finding,) = workshop.assess(source({"materials.0.dataset": "plant"})).findings
    assert finding.remedy == "Name `plant/lid` or `plant/tub`."


def test_a_unit_process_that_no_line_names_is_a_warning(workshop, source):
    year = {"output": "1 t", "inputs": [{"dataset": "heat", "amount": "1 GJ"}]}
    assert workshop.findings(source({"unit_processes.year": year})) == ["unused-unit-process?"]

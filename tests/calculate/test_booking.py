import pytest
from pytest import approx

from tests.calculate.small import TRUCK

BURN = [{"treatment": "incineration", "dataset": "burner"}]
FLOWS = """format: 1
method: CML
datasets:
  virgin: {per: 1 kg, results: {GWP: 3, PERE: 0, PERM: 0, SM: 0, MFR: 0, EEE: 0}}
  regrind: {per: 1 kg, results: {GWP: 1, PERE: 0, PERM: 0, SM: 1, MFR: 0, EEE: 0}}
  counted: {per: 1 kg, results: {GWP: 1, PERE: 0, PERM: 0, SM: 0, MFR: 1, EEE: 0}}
  furnace: {per: 1 kg, results: {GWP: 2, PERE: 0, PERM: 0, SM: 0, MFR: 0, EEE: 5}}
"""


@pytest.fixture
def bare(workshop, source, extend):
    workshop.write("datasets/flows.yaml", FLOWS)
    plain = {"processes": None, "distribution": None, "materials.0.transport": None}
    plain |= {"materials.0.dataset": "virgin"}
    plain |= extend(indicators={"resources": {"optional": ["SM", "MFR"]}})
    plain |= {"end_of_life": [{"treatment": "recycling", "dataset": "virgin"}]}
    return lambda changes: source(plain | changes)


@pytest.mark.parametrize("loss", ["25%", {"mass": "1 kg"}])
def test_a_loss_is_bought_carried_and_treated_but_not_distributed(workshop, source, loss):
    file = source({"materials.0.loss": loss, "manufacturing_waste": BURN})
    assert workshop.findings(file) == []
    results = workshop.results(file, "GWP")
    assert [results[key] for key in ("A1", "A2", "A3", "A4", "C4")] == approx(
        [5 * 3, 0.005 * 100 * 0.2, 0.36 + 1 * 2, 0.4, 6]
    )


@pytest.mark.parametrize(("stated", "bought"), [(None, 5.2), ("0%", 4), ("10%", 4.4)])
def test_a_pack_s_default_loss_yields_to_a_stated_one(workshop, source, extend, stated, bought):
    formulas = {
        "metal": {"use": "default-loss", "options": {"share": "5%", "kinds": ["metal"]}},
        "default-loss": {"options": {"share": "30%"}},
    }
    changes = {"manufacturing_waste": BURN} | ({"materials.0.loss": stated} if stated else {})
    file = source(extend(formulas=formulas) | changes)
    assert workshop.results(file, "GWP")["A1"] == approx(bought * 3)


def test_an_empty_return_adds_its_share(workshop, source, extend):
    default = {"default-empty-return": {"options": {"share": "100%", "modules": ["A2", "A4"]}}}
    file = source(extend(formulas=default) | {"distribution.0.empty_return": "50%"})
    results = workshop.results(file, "GWP")
    assert [results[key] for key in ("A2", "A4", "C2")] == approx([0.16, 0.6, 0.06])


def test_product_lost_on_site_is_made_carried_and_disposed_of_in_a5(workshop, source):
    made = 12 + 0.08 + 0.36 + 0.4
    file = source({"installation_loss": "10%"})
    assert workshop.results(file, "GWP")["A5"] == approx(0.1 * (made + 0.06 + 0.5 + 6))
    file = source({"installation_loss": {"share": "10%", "routes": BURN}})
    assert workshop.results(file, "GWP")["A5"] == approx(0.1 * made + 0.4 * 2)


def test_a_material_of_manufacture_is_booked_as_a_material_and_a_credit_is_deducted(
    workshop, source
):
    file = source(
        {
            "processes.0.inputs.+": {
                "dataset": "resin",
                "amount": "1 kg",
                "kind": "material",
                "transport": TRUCK,
            },
            "processes.0.avoided": [{"dataset": "heat", "amount": "1 MJ"}],
        }
    )
    results = workshop.results(file, "GWP")
    assert [results[key] for key in ("A1", "A2", "A3")] == approx([15, 0.1, 0.26])


@pytest.mark.parametrize(("dataset", "kilograms"), [("virgin", 2), ("regrind", 4)])
def test_secondary_material_counts_once(workshop, bare, dataset, kilograms):
    file = bare({"materials.0.dataset": dataset, "materials.0.recycled.post_consumer": "50%"})
    assert workshop.results(file, "SM")["A1"] == kilograms


@pytest.mark.parametrize("dataset", ["virgin", "counted", "yard"])
def test_material_for_recycling_counts_once(workshop, bare, dataset):
    yard = {"output": "1 t", "inputs": [{"dataset": "counted", "amount": "300 kg"}]}
    file = bare({"end_of_life.0.dataset": dataset, "unit_processes.yard": yard})
    assert workshop.results(file, "MFR")["C3"] == approx(4)


def test_module_d_is_on_the_net_flow_in_each_scenario(workshop, bare):
    recovery = {
        "substitutes": "virgin",
        "processing": "regrind",
        "yields": "0.9 kg",
        "value_correction": "80%",
    }
    file = bare(
        {
            "materials.0.recycled.post_consumer": "25%",
            "materials.0.recovery": [recovery],
            "end_of_life": [
                {"treatment": "recycling", "dataset": "counted", "scenario": "sort"},
                {"treatment": "incineration", "dataset": "furnace", "scenario": "burn"},
            ],
            "exported_energy.electricity": "heat",
        }
    )
    per_kg = 1 - 0.9 * 0.8 * 3
    results = workshop.results(file, "GWP")
    assert (results["D/sort"], results["D/burn"]) == approx((3 * per_kg, -1 * per_kg - 4 * 5 * 0.1))


def test_scrap_of_manufacture_earns_nothing_in_module_d(workshop, bare):
    routes = [{"treatment": "incineration", "dataset": "furnace"}]
    file = bare(
        {
            "materials.0.loss": {"share": "50%", "routes": routes},
            "exported_energy.electricity": "heat",
        }
    )
    assert workshop.results(file, "GWP")["D"] == 0


def test_biogenic_carbon_that_the_datasets_lack_is_taken_up_and_released(workshop):
    changes = {"packaging.0.biogenic_carbon": {"share": "45%", "in_datasets": False}}
    before = workshop.results(workshop.example("full-mask"), "GWP-biogenic")
    file = workshop.example("full-mask", changes)
    after = workshop.results(file, "GWP-biogenic")
    dioxide = 0.010 * 0.45 * 44 / 12
    assert [after[key] - before[key] for key in ("A1", "B1", "total")] == approx(
        [-dioxide, dioxide, 0]
    )


@pytest.mark.parametrize(
    ("changes", "findings"),
    [
        ({"materials.0.loss": "5%"}, ["waste-routes"]),
        ({"materials.0.loss": {"share": "5%", "mass": "1 kg"}}, ["schema"]),
        ({"materials.0.recovery": ["resin", "resin"]}, ["duplicate-key"]),
        ({"materials.0.recovery": ["resim"]}, ["unknown-dataset"]),
        ({"materials.0.recovery": ["resin"], "end_of_life": None}, ["waste-routes"]),
        (
            {
                "materials.0.recovery": ["resin"],
                "materials.+": {"name": "B", "mass": "1 g", "dataset": "resin", "transport": []},
            },
            ["recovery-missing?"],
        ),
        ({"materials.0.data": "exact"}, ["schema"]),
    ],
)
def test_findings(workshop, source, changes, findings):
    assert workshop.findings(source(changes)) == findings


def test_energy_from_waste_is_credited_once(workshop, bare):
    claim = {"treatment": "energy-recovery", "substitutes": "heat", "yields": "9 MJ"}
    changes = {
        "materials.0.recovery": [claim],
        "end_of_life": [{"treatment": "energy-recovery", "dataset": "furnace"}],
    }
    assert "double-credit" not in workshop.findings(bare(changes))
    both = bare(changes | {"exported_energy.electricity": "heat"})
    assert "double-credit" in workshop.findings(both)


def test_a_pack_can_book_the_plants_energy_and_inbound_transport_apart(workshop, source, extend):
    booking = [
        {"flows": ["material"], "module": "A1"},
        {"flows": ["process"], "kinds": ["energy"], "module": "A1"},
        {"flows": ["material-transport"], "module": "A2"},
        {"flows": ["process"], "kinds": ["inbound"], "module": "A2"},
        {"flows": ["process"], "module": "A3"},
    ]
    glue = {"dataset": "resin", "amount": "1 kg", "transport": TRUCK}
    changes = {"distribution": None, "end_of_life": None, "processes.0.inputs.+": glue}
    results = workshop.results(source(changes | extend(booking=booking)), "GWP")
    assert results == approx({"A1": 12 + 0.36, "A2": 0.08 + 0.02, "A3": 3, "A1-A3": 15.46})

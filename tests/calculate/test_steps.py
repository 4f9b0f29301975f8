import pytest


def test_each_line_is_its_amount_times_its_dataset_in_its_module(workshop, source):
    file = source({})
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP") == pytest.approx(
        {
            "A1": 4 / 2 * 6,
            "A2": 0.004 * 100 * 0.2,
            "A3": 3.6 * 0.1,
            "A1-A3": 12 + 0.08 + 0.36,
            "A4": 0.004 * 500 * 0.2,
            "C2": 0.003 * 100 * 0.2,
            "C3": 1 * 0.5,
            "C4": 3 * 2,
        }
    )


def test_a_missing_factor_is_named_and_stays_missing_through_the_sums(workshop, source):
    file = source({"materials.0.dataset": "lumped"})
    (finding,) = workshop.assess(file).findings
    assert "`lumped`" in finding.message
    assert "no PERE or PERM" in finding.message
    results = workshop.results(file, "PERE")
    assert (results["A1"], results["A3"], results["A1-A3"]) == (None, pytest.approx(3.6), None)


def test_a_volume_of_a_dataset_per_mass_needs_the_density(workshop, source):
    change = {"processes.0.inputs.0": {"dataset": "resin", "amount": "2 m3"}}
    (finding,) = workshop.assess(source(change)).findings
    assert "density" in finding.remedy
    file = source(change | {"processes.0.inputs.0.density": "1.2 g/cm3"})
    assert workshop.results(file, "GWP")["A3"] == pytest.approx(2400 * 3)


def test_scenarios_get_a_column_each(workshop, source):
    routes = [
        {"treatment": "incineration", "dataset": "burner", "scenario": "burn"},
        {"treatment": "landfill", "dataset": "sorter", "scenario": "tip"},
    ]
    results = workshop.results(source({"end_of_life": routes}), "GWP")
    assert (results["C4/burn"], results["C4/tip"], "C4" in results) == (8, 2, False)


@pytest.mark.parametrize(
    ("changes", "findings"),
    [
        ({"materials.0.dataset": "resim"}, ["unknown-dataset"]),
        ({"materials.0.dataset": None}, ["required"]),
        ({"materials.0.dataset": "heat"}, ["unit"]),
        ({"materials.0.component": "lid"}, ["unknown-id"]),
        ({"end_of_life.1.share": "20%"}, ["waste-routes"]),
        ({"processes.0.module": "E1"}, ["unknown-module"]),
        ({"processes.0.inputs": None}, ["required"]),
        ({"processes.0.waste": [{"name": "Dust", "mass": "1 g"}]}, ["waste-routes"]),
        ({"materials.+": {"name": "B", "mass": "1 g", "dataset": "resin"}}, ["transport-missing?"]),
        ({"materials.0.dataset": "newer", "end_of_life.0.dataset": "older"}, ["mixed-factors"]),
        ({"no_activity": {"A3": "None"}}, ["results-conflict"]),
        ({"results": {"GWP": {"unit": "kg CO2 eq", "A1": "12.0"}}}, []),
        ({"results": {"GWP": {"unit": "kg CO2 eq", "A1": "12.1"}}}, ["results-conflict"]),
        ({"results": {"GWP": {"unit": "kg CO2 eq", "A1-A3": "13.0"}}}, ["total-matches-parts"]),
    ],
)
def test_findings(workshop, source, changes, findings):
    assert workshop.findings(source(changes)) == findings


def test_typed_modules_stand_beside_calculated_ones(workshop, source):
    rows = {code: {"unit": "kWh", "D": "-1"} for code in ("PERE", "PERM")}
    file = source(
        {
            "results": rows | {"GWP": {"unit": "g CO2e", "D": "−500"}},
            "no_activity": {"C1": "By hand."},
        }
    )
    assert workshop.findings(file) == []
    results = workshop.results(file, "GWP")
    assert (results["A1"], results["C1"], results["D"]) == (12, 0, -0.5)
    assert workshop.results(file, "PERT")["D"] == pytest.approx(-7.2)

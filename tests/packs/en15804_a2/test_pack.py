import pytest

from tests.workshop import words

NO_END_OF_LIFE = {
    "materials.0.end_of_life": None,
    "materials.1.end_of_life": None,
    "materials.0.recovery": None,
    "processes.1": None,
    "scenarios": None,
}
EXEMPT = NO_END_OF_LIFE | {"details.end_of_life_exemption": "It is mixed into concrete."}
NO_CARBON = {"materials.1.biogenic_carbon": None}
UPKEEP = {"name": "Cleaning", "module": "B2", "inputs": [{"dataset": "water", "amount": "1 l"}]}
OIL = {"name": "Oil", "reason": "No data.", "mass": "1 g"}


def scenario(module, **stated):
    return {"details.scenario_tables": [{"module": module, **stated}]}


@pytest.mark.parametrize(
    ("changes", "findings"),
    [
        ({}, []),
        (NO_END_OF_LIFE, ["mandatory-modules"]),
        ({"processes.1": None}, ["mandatory-modules"]),
        ({"processes.1": None, "no_activity": {"C1": "It is taken down by hand."}}, []),
        (EXEMPT, ["end-of-life-exemption"]),
        (
            EXEMPT | NO_CARBON | {"details.biogenic_carbon": {"product": "0 kg"}},
            ["biogenic-uptake?"],
        ),
        (NO_CARBON, ["required"]),
        # 350 g of paper at 38% is 133 g.
        ({"details.biogenic_carbon": {"product": "134.3 g"}}, []),
        ({"details.biogenic_carbon": {"product": "134.4 g"}}, ["biogenic-carbon-content"]),
        ({"materials.1.end_of_life.0.dataset": "landfill"}, ["biogenic-balance?"]),
        ({"processes.+": UPKEEP}, ["required"]),
        ({"processes.+": UPKEEP, "details.service_life": "50 years"}, []),
        ({"registration.valid_until": "2031-04-15"}, []),
        ({"registration.valid_until": "2031-04-16"}, ["validity-period"]),
        ({"processes.0.excluded": [OIL]}, []),
        ({"processes.0.excluded": [OIL | {"mass": "1 kg"}]}, ["cut-off-flow?", "cut-off-total?"]),
        ({"unit_processes.mill.data.year": 2020, "study.period": "2020"}, ["data-age?"]),
        ({"study.processes": {"A33": ["Drying"]}}, ["system-diagram?"]),
        (
            {"study.processes.A3": ["Drying"], "study.diagram": "plasterboard.svg"},
            ["system-diagram?"],
        ),
        ({"details.not_relevant": ["A4"]}, ["not-relevant"]),
        ({"details.candidate_list.present": True}, ["candidate-list"]),
        ({"details.hazardous_substances": [{"name": "Lead", "share": "1%"}]}, ["candidate-list"]),
        ({"details.hazardous_substances": [{"name": "Lead", "share": "<0.1%"}]}, []),
        (scenario("B2"), ["scenario-table?"]),
        (scenario("C3", scenario="reuse"), ["scenario-table?"]),
        (scenario("A4", transport=[{"distance": "200 km"}]), []),
        (scenario("A4", transport=[{"distance": "100 km"}]), ["scenario-table?"]),
        (scenario("C1-C4", waste={"landfill": "8.6 kg"}), []),
        (scenario("C1-C4", waste={"recycling": "8.6 kg"}), ["scenario-table?"]),
        (scenario("C1-C4", scenario="recycling", waste={"recycling": "8.6 kg"}), []),
    ],
)
def test_findings(workshop, changes, findings):
    assert workshop.findings(workshop.example("plasterboard", changes)) == findings


def test_the_example_by_hand(workshop):
    file = workshop.example("plasterboard")
    results = workshop.results(file, "GWP-fossil")
    assert results["A1"] == pytest.approx(8.25 * 1.02 * 0.12 + 0.35 * 1)
    assert results["D/recycling"] == pytest.approx(-8.25 * 0.3 * 0.12)
    text = words(workshop.document(file))
    assert "Carbon in the product: 0.133 kg" in text
    assert "Carbon in its packaging: 0.02616 kg" in text

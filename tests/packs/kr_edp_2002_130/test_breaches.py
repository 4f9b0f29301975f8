"""Edits of the example that break EDP 2002-130 quietly, or only seem to."""

import pytest

from tests.packs.kr_edp_2002_130.cases import small

MEDIUM, FRAME = "unit_processes.medium", "unit_processes.frame"
UNMARKED_GAS = {f"{MEDIUM}.inputs.2": {"dataset": "kr-gas", "amount": "1638000 MJ"}, "details.fuels": None}  # fmt: skip
BY_VALUE = {
    "unit_processes.assembly.allocation": "value",
    "unit_processes.assembly.products": {
        "af-310": {"amount": "1200000 piece", "value": 1},
        "others": {"amount": "800000 piece", "value": 9},
    },
    "report.processes.3.technique": "moulding",
}
BY_COUNT = {
    f"{FRAME}.allocation": "count",
    f"{FRAME}.products": {"af-310": {"amount": "156 t", "count": 52}, "others": {"amount": "144 t", "count": 48}},
    "report.processes.1.technique": None,
}  # fmt: skip
LANDFILLED = {"materials.0.end_of_life": [{"treatment": "landfill"}]}


def absent(step, reason):
    """The gasket line's form names another step, and the report says why `step` is missing."""
    at = {"medium": 0, "gasket": 2}[step]
    return {f"report.processes.{at}.steps": ["frame"], "report.absent.+": {"item": step, "reason": reason}}  # fmt: skip


@pytest.mark.parametrize(
    ("changes", "finding", "cause"),
    [
        ({f"{FRAME}.inputs.1.amount": "0 MWh"}, "filter-process-flows?", "takes none of `Electricity`"),
        ({"unit_processes.gasket.inputs.1": None}, "filter-process-flows?", "without any energy"),
        ({"unit_processes.wastewater.emissions": None}, "filter-process-flows?", "neither emissions nor waste"),
        ({"processes.0.inputs.0.amount": "0.5 piece"}, "filter-process-flows?", "only 0.5 piece"),
        ({"details.fuels.0.burnt": True}, "filter-fuel", "is said to burn it"),
        (UNMARKED_GAS, "filter-fuel", "its CO2 is not counted"),
        ({f"{MEDIUM}.inputs.0.transport": None, f"{MEDIUM}.inputs.0.kind": None}, "filter-inbound-transport", "Polyester fibre"),
        ({"unit_processes.packing.inputs.1.transport": None}, "filter-inbound-transport?", "Sealing glue"),
        ({"materials.3.transport.0.distance": "0 km"}, "filter-inbound-transport", "travels 0 km"),
        ({"materials.2.kind": "single-metal"}, "filter-material-family?", "is plastic"),
        ({"background.incineration-plastic": "kr-incineration-paper"}, "filter-material-family?", "for paper or wood"),
        (LANDFILLED, "filter-disposal-evidence", "nothing justifies them"),
        ({f"{FRAME}.inputs.0.recycled.post_consumer": "100%"}, "filter-recycled-input?", "wholly recycled"),
        (BY_VALUE, "filter-allocation", "divided by value"),
        (BY_COUNT, "filter-allocation?", "divided by count"),
        (absent("medium", "There is none."), "filter-steps", "`medium` is said to be absent"),
        (absent("gasket", "It is bought in."), "filter-steps", "`gasket` is said to be absent"),
    ],
)  # fmt: skip
def test_a_breach_is_one_finding_that_names_its_cause(workshop, changes, finding, cause):
    found = workshop.assess(workshop.example("air-filter", changes)).findings
    assert [item.rule + ("?" if item.severity == "warning" else "") for item in found] == [finding]
    assert cause in found[0].message


@pytest.mark.parametrize(
    "changes",
    [
        {f"{MEDIUM}.inputs.2": None, f"{MEDIUM}.emissions.0": None, "details.fuels": None},
        {f"{MEDIUM}.inputs.3.kind": None},
        {"report.processes.1.technique": None},
        {"packaging.1": None},
        LANDFILLED | {"report.end_of_life": "The garages' records of 2025."},
        absent("gasket", "The frame seals by itself."),
    ],
)
def test_a_conforming_variant_has_no_finding(workshop, changes):
    assert workshop.findings(workshop.example("air-filter", changes)) == []


def test_electricity_is_no_recovered_heat(workshop):
    credit = {"processes.0.avoided": [{"dataset": "power", "amount": "0.1 kWh"}]}
    (finding,) = workshop.assess(small(workshop, credit)).findings
    assert finding.message.endswith("`power` is electricity.")

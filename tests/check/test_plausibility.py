import pytest


@pytest.mark.parametrize(
    ("changes", "findings", "named"),
    [
        ({"processes.0.inputs.0.amount": "0.8 MWh"}, ["implausible-for-mass"], "electricity-de"),
        ({"distribution.0.distance": "800000 km"}, [], ""),
        ({"materials.0.transport.0.distance": "45000000 km"}, ["implausible-for-mass"], "lorry"),
        ({"processes.0.emissions": [{"substance": "SO2", "amount": "9 kg"}]}, [], ""),
    ],
)
def test_a_slip_in_the_inventory_is_found_at_its_line(workshop, changes, findings, named):
    found = workshop.assess(workshop.example("full-mask", changes)).findings
    assert [(item.rule, item.severity, named in item.message) for item in found] == [
        (rule, "warning", True) for rule in findings
    ]


@pytest.mark.parametrize(
    ("unit", "warming", "water", "findings"),
    [
        ("1 kg", 0.8, 0.001, []),
        ("1 t", 0.8, 0.001, ["implausible-for-mass?"]),
        ("1 g", 0.8, 0.001, ["implausible-for-mass?"]),
        ("1 m3", 0.8, 0.001, ["implausible-for-mass?"]),
        ("1 piece", 800, 0.001, ["implausible-for-energy?"]),
        ("1 kg", 0.8, 1, ["implausible-for-energy?"]),
    ],
)
def test_typed_results_of_a_cement(workshop, unit, warming, water, findings):
    rows = {
        "GWP": ("kg CO2 eq", warming),
        "PENRT": ("MJ", 2.3),
        "PERT": ("MJ", 0.8),
        "FW": ("m3", water),
    }
    content = {
        "format": 1,
        "pcr": "en15804-a1",
        "status": "imported",
        "product": {"name": "Cement", "properties": [{"name": "Density", "value": "1200 kg/m3"}]},
        "declared_unit": unit,
        "results": {code: {"unit": own, "A1-A3": value} for code, (own, value) in rows.items()},
    }
    assert workshop.findings(workshop.write("declarations/a.yaml", content)) == findings


def test_a_product_that_truly_lies_outside_waives_the_warning(workshop):
    file = workshop.example("half-mask", {"processes.0.inputs.0.amount": "0.8 MWh"})
    assert workshop.findings(file) == ["implausible-for-mass?"]
    waiver = {"rule": "implausible-for-mass", "reason": "It is cured for weeks."}
    assert workshop.findings(workshop.change(file, {"waivers": [waiver]})) == []

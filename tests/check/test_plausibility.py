import pytest

from tests.plausibility.board import as_results, board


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


def data_sheet(rows, **more):
    return {
        "format": 1,
        "pcr": "en15804-a2",
        "status": "imported",
        "product": {"name": "Board"},
        "declared_unit": "1 kg",
        "results": as_results(rows),
        **more,
    }


def slips(workshop, file):
    found = workshop.assess(file).findings
    return [(item.rule, item.message) for item in found if item.rule.startswith("implausible")]


@pytest.mark.parametrize(
    ("changes", "findings"),
    [
        ({}, []),
        ({"ADPE": board()["ADPF"], "ADPF": board()["ADPE"]}, ["implausible-row?"]),
        ({"ODP": [1e-7, 1e-8, 1e-9, 2e-9, -2e-4]}, ["implausible-module?"]),
        ({"AP": [-7e-3, 2e-4, 4e-5, 2e-4, -1e-3]}, ["implausible-sign?"]),
        ({"FW": [15, 0.1, 0.1, 0.4, -3]}, ["implausible-for-energy?"]),
        (
            {"GWP-biogenic": [-1.5, 0, 0, 0, 0], "GWP-total": [-0.299, 0.06, 0.01, 0.05, -0.3]},
            ["implausible-carbon?"],
        ),
    ],
)
def test_a_slip_in_typed_results_gives_one_warning(workshop, changes, findings):
    file = workshop.write("declarations/a.yaml", data_sheet(board() | changes))
    assert workshop.findings(file) == findings


def test_more_carbon_than_product(workshop):
    source = data_sheet(board(), details={"biogenic_carbon": {"product": "1.65 kg"}})
    assert slips(workshop, workshop.write("declarations/a.yaml", source)) == [
        (
            "implausible-carbon",
            "The product is said to hold 1.65 kg of biogenic carbon, but it weighs 1 kg.",
        )
    ]


@pytest.mark.parametrize(("kind", "count"), [("epd", 1), ("specific", 1), ("generic", 0)])
def test_a_slip_in_a_suppliers_dataset_is_told_where_it_is_used(workshop, kind, count):
    results = {code: row[0] for code, row in board().items()} | {"EP-marine": 1.6}
    entry = {"per": "1 kg", "type": kind, "method": "EN 15804+A2", "results": results}
    workshop.write("datasets/supplier.yaml", {"format": 1, "datasets": {"board": entry}})
    found = slips(workshop, workshop.write("declarations/a.yaml", panel("board")))
    start = "In the dataset `board`: EP-marine in A1-A3 is 1.6 kg N eq"
    assert [(rule, text.startswith(start)) for rule, text in found] == count * [
        ("implausible-dataset", True)
    ]


def test_a_slip_in_a_suppliers_data_sheet_is_told_too(workshop):
    rows = board() | {"ODP": [1e-7, 1e-8, 1e-9, 2e-9, -2e-4]}
    workshop.write("declarations/board.yaml", data_sheet(rows))
    ((rule, text),) = slips(workshop, workshop.write("declarations/a.yaml", panel("epd:board")))
    assert (rule, "`epd:board`: ODP in D" in text) == ("implausible-dataset", True)


def panel(dataset):
    return {
        "format": 1,
        "pcr": "en15804-a2",
        "status": "draft",
        "product": {"name": "Panel", "mass": "1 kg"},
        "declared_unit": "1 kg",
        "materials": [{"name": "Board", "mass": "1 kg", "dataset": dataset}],
    }


def test_a_slip_of_one_member_is_not_averaged_away(workshop):
    faulty = board() | {"EP-marine": [1.6, 0.04, 0.01, 0.08, -0.3]}
    members = [
        {"plant": "North", "share": "99.9%", "results": as_results(board())},
        {"plant": "South", "share": "0.1%", "results": as_results(faulty)},
    ]
    plants = [{"name": name, "country": "DE"} for name in ("North", "South")]
    source = panel("") | {"plants": plants, "average": {"members": members}}
    source["materials"] = [{"name": "Board", "mass": "1 kg"}]
    ((rule, text),) = slips(workshop, workshop.write("declarations/a.yaml", source))
    assert (rule, text.startswith("For `South`: EP-marine")) == ("implausible-row", True)

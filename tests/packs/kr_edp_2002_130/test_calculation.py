import csv

import pytest
from pytest import approx

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.model.flows import ElementaryFlow
from tests.packs.kr_edp_2002_130.cases import (
    BOX,
    CODES,
    EOL,
    MF,
    RM,
    SOURCE,
    TRUCK,
    case,
    emits,
    fuel,
    meets,
    small,
)
from tests.workshop import REPOSITORY

GLUE = {"kind": "ancillary", "dataset": "glue", "amount": "2 g", "transport": []}
RECOVERY = {"materials.0.recovery": [{"substitutes": "fibre", "yields": "0.8 kg"}]}
BOTH = [{"treatment": "recycling", "share": "40%"}, {"treatment": "landfill", "share": "60%"}]
JUSTIFIED = {"report.end_of_life": "Take-back records."}
BURNT = {"processes.0.inputs.1.dataset": "burnt-gas", "details.fuels.0.dataset": "burnt-gas"}
HEAT = {"processes.0.avoided": [{"dataset": "gas", "amount": "0.5 MJ"}]}
CO2 = emits("CO2", "0.5 kg", combustion=True)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        case("10 11 15 20 57 58 83 160", {}, {"RM": RM, "MF": MF, "RM-MF": RM + MF, "USE": 0, "EOL": EOL, "total": RM + MF + EOL}),
        case("11", {"processes.0.inputs.+": GLUE}, {"RM": RM + 0.002 * 5, "MF": MF}),
        case("160", {"unit_processes.line.waste.0.routes.0.transport": TRUCK}, {"RM": RM + 0.02 * 0.1 * 0.2, "MF": MF}),
        case("79 84", {"materials.0.kind": "plastic"}, {"EOL": 0.1 * 2 + 0.1 * 0.1 + BOX}),
        case("18", {"materials.0.kind": "recyclable-plastic"}, {"EOL": BOX}),
        case("", {"materials.0.kind": "single-metal"}, {"EOL": BOX}),
        case("85", {"materials.0.kind": "composite-metal"}, {"EOL": 0.1 * 0.06 + 0.1 * 0.02 + BOX}),
        case("86", {"materials.0.kind": "paper"}, {"EOL": 0.1 * 0.2 + 0.1 * 1 + BOX}),
        case("87", {"materials.0.kind": "other"}, {"EOL": 0.1 * 1 + 0.1 * 0.4 + BOX}),
        case("", {"materials.0.kind": "single-metal", "packaging.0.kind": "recyclable-plastic"}, {"EOL": 0, "total": RM + MF}),
        case("18", {"unit_processes.line.waste.0.routes.0.treatment": "recycling"}, {"MF": 0.2}),
        case("", {"unit_processes.line.waste.0.routes": [{"treatment": "recycling", "dataset": "recycling"}]}, {"MF": 0.2 + 0.02 * 0.3}),
        case("80", {"end_of_life": BOTH} | RECOVERY | JUSTIFIED, {"EOL": 0.08 * (0.5 - 0.8 * 3) + 0.12 * 0.1 + BOX}),
        case("82", JUSTIFIED | {"end_of_life": [{"treatment": "reuse"}], "materials.0.recovery": [{"substitutes": "fibre", "treatment": "reuse"}]}, {"EOL": 0.2 * (0.25 - 3) + BOX}),
        case("", HEAT, {"MF": MF - 0.5 * 0.01}),
        case("44", fuel(), {"MF": MF + 10 * (0.01 + 0.0561)}),
        case("44", fuel(fuel="diesel"), {"MF": MF + 10 * (0.01 + 0.0741)}),
        case("", fuel() | CO2, {"MF": MF + 10 * 0.01 + 0.5}),
        case("", fuel(burnt=True) | BURNT, {"MF": MF + 10 * 0.07}),
        case("133", fuel("500 l", heating_value="40 MJ/m3"), {"MF": MF + 20 * (0.01 + 0.0561)}),
        case("133", fuel("200 g", heating_value="48 MJ/kg", burnt=True) | BURNT, {"MF": MF + 9.6 * 0.07}),
        case("", {"processes.+": {"name": "Wash", "module": "USE", "inputs": [{"dataset": "power", "amount": "3 MJ"}]}}, {"USE": 0.3}),
    ],
)  # fmt: skip
def test_the_warming_potential(workshop, changes, expected):
    file = small(workshop, changes)
    assert workshop.findings(file) == []
    results = workshop.results(file, "GWP")
    assert {key: results.get(key) for key in expected} == approx(expected)


@meets("89")
def test_transport_to_the_customer_and_after_use_is_left_out_with_a_warning(workshop):
    routes = [{"treatment": "landfill", "transport": TRUCK}]
    file = small(workshop, {"distribution": TRUCK, "packaging_waste": routes} | JUSTIFIED)
    assert workshop.findings(file) == ["filter-excluded-transport?"] * 2
    results = workshop.results(file, "GWP")
    assert (results["USE"], results["EOL"]) == approx((0, EOL - BOX + 0.05))


def test_a_shared_unit_process_is_booked_like_the_sources_own(workshop):
    line = SOURCE["unit_processes"]["line"]
    line = line | {"waste": [line["waste"][0] | {"routes": [{"treatment": "recycling"}]}]}
    file = small(workshop, {"unit_processes": None})
    workshop.write("datasets/plant.yaml", {"format": 1, "unit_processes": {"line": line}})
    assert workshop.findings(file) == []
    results = workshop.results(file, "GWP")
    assert (results["RM"], results["MF"]) == approx((RM, 0.2))


def test_an_average_of_two_plants(workshop):
    south = {"plant": "South", "share": "25%", "background": {"power": "gas"}}
    file = small(workshop, {"average": {"members": [{"plant": "North", "share": "75%"}, south]}})
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP")["total"] == approx(RM + MF + EOL - 0.25 * 2 * 0.09)
    assert workshop.report(file).sections


def typed(**columns):
    units = ("kg Sb eq", "kg CO2 eq", "kg CFC11-eq", "kg SO2-eq", "kg PO4-3-eq", "kg C2H4-eq")
    rows = {code: {"unit": unit, **columns} for code, unit in zip(CODES, units, strict=True)}
    gone = ("processes", "unit_processes", "report", "materials.0.dataset", "packaging.0.dataset", "packaging.0.transport")  # fmt: skip
    return dict.fromkeys(gone) | {"results": rows}


@pytest.mark.parametrize(
    ("columns", "total"),
    [({"RM-MF": 2, "EOL": 0.5}, 2.5), ({"RM-MF": 2, "USE": 1, "EOL": 0.5}, 3.5), ({"RM": 1, "MF": 1}, 2 + EOL)],
)  # fmt: skip
def test_typed_results_stand_in_for_the_inventory(workshop, columns, total):
    file = small(workshop, typed(**columns))
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP")["total"] == approx(total)
    assert workshop.report(file).sections


@pytest.mark.parametrize("code", [case(str(61 + at), code) for at, code in enumerate(CODES)])
def test_each_category_is_mandatory(workshop, code):
    changes = typed(**{"RM-MF": 2, "EOL": 0.5}) | {f"results.{code}": None}
    assert workshop.findings(small(workshop, changes)) == ["mandatory-indicators"]


def factor(factors, name, code, compartment="air"):
    match = factors.match(ElementaryFlow(name, compartment), "Korean EDP")
    return next((value for key, value in match.factors.items() if key.code == code), None)


def test_the_shipped_factors():
    factors = CatalogueFolder(REPOSITORY).library.factors
    assert [factor(factors, name, "GWP") for name in ("CO2", "methane", "N2O")] == [1, 21, 310]
    # Protons per molecule and molar mass, against the 2 and 64.06 of SO2.
    acids = {"SOx": (2, 64.06), "NOx": (1, 46.01), "NH3": (1, 17.03), "HCl": (1, 36.46), "HF": (1, 20.01), "H2S": (2, 34.08)}  # fmt: skip
    for name, (protons, mass) in acids.items():
        assert factor(factors, name, "AP") == approx(protons / mass * 64.06 / 2, abs=0.005)


def test_the_shipped_factors_that_cml_has_too(shared):
    factors = CatalogueFolder(REPOSITORY).library.factors
    codes, compared = {"Eutrophication": "EP", "Photochemical oxidation": "POCP"}, set()
    with (shared / "data/methods/cml-ia-baseline.csv").open(encoding="utf-8") as stream:
        for row in csv.DictReader(stream):
            code, compartment = codes.get(row["indicator"]), row["compartment"].split()[-1]
            usable = code and row["subcompartment"] == "unspecified"
            if usable and (ours := factor(factors, row["flow_name"], code, compartment)):
                assert ours == approx(float(row["factor"])), row
                compared.add((code, ours))
    assert len(compared) >= 18


@pytest.mark.parametrize("flow", [emits("NMVOC"), emits("crude oil", compartment="resource")])
def test_a_flow_without_a_shipped_factor_is_never_zero(workshop, flow):
    file = small(workshop, flow)
    assert workshop.findings(file) == ["unmatched-flow"]
    assert workshop.results(file, "POCP")["total"] is None

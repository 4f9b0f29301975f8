import json
import re

import pytest

from epdgen.findings import InputError
from tests.review.panel import DATASETS, panel, two_plants
from tests.workshop import table, words

PACK = """
format: 1
title: House rules
citation: House rules, version 1
extends: iepd-2024-05
report_fields:
  meters:
    help: The meters read.
    many: true
    fields: {name: {help: Its name.}, share: {help: Ours., type: share}}
report:
  meters:
    title: Meters
    after: energy
    part: form
    caption: Meters read
    options: {path: report.meters, columns: {name: Meter, share: Share}}
"""


def under_house_rules(workshop, more="", **changes):
    workshop.write("pcrs/house/pack.yaml", PACK + more)
    return workshop.example("half-mask", {"pcr": "house", **changes})


def test_a_pack_adds_fields_and_a_section_whose_gap_shows_but_is_no_finding(workshop):
    file = under_house_rules(workshop)
    report = workshop.report(file)
    titles = [section.title for section in report.sections]
    assert titles[titles.index("Energy") + 1] == "Meters"
    assert "Not supplied: the source has no report.meters." in words(report)
    assert "Commissioned by: Not supplied" in words(report)
    assert workshop.findings(file) == []
    workshop.change(file, {"report.meters": [{"name": "Hall 2", "share": "40%"}]})
    assert table(workshop.report(file), "Meters read") == [["Meter", "Share"], ["Hall 2", "40%"]]


def test_the_public_document_can_hold_nothing_of_the_report(workshop):
    leak = "sections: {leak: {title: Leak, %s}}"
    file = under_house_rules(workshop, leak % "text: report.goal", report={"goal": "Undercut them"})
    assert "Undercut them" in words(workshop.report(file))
    assert "Undercut them" not in words(workshop.document(file))
    with pytest.raises(InputError, match="There is no part `recipe`"):
        workshop.document(under_house_rules(workshop, leak % "part: recipe"))


def test_the_report_shows_the_recipe(workshop):
    secret = {"confidential": "true", "function": "Seal", "supplier": "Acme"}
    file = workshop.example("half-mask", {f"materials.1.{key}": secret[key] for key in secret})
    report = workshop.report(file)
    assert "Silicone rubber (confidential) | Acme | 185 g" in words(report)
    # 185 g over 450 km.
    assert "Silicone rubber, 450 km by lorry | 0.08325 | t·km" in words(report)


PLANT = {
    "allocation": "mass",
    "products": {"mask": {"amount": "1000 piece", "mass": "100 kg"}, "hose": {"amount": "300 kg"}},
    "inputs": [{"dataset": "electricity-de", "amount": "4000 kWh", "data": {"source": "Meter 7"}}],
}


def test_the_report_traces_a_result_to_the_plants_meter(workshop):
    changes = {
        "unit_processes.plant": PLANT,
        "processes.0.inputs": [{"dataset": "plant/mask", "amount": "1 piece"}],
        "processes.0.excluded": [{"name": "Release agent", "mass": "2 g", "reason": "Tiny."}],
    }
    report = workshop.report(workshop.example("half-mask", changes))
    assert table(report, "Unit processes")[1][2:] == ["1 piece", "mass", "25%"]
    assert table(report, "Excluded flows")[1] == ["A3", "Release agent", "0.002", "–", "Tiny."]
    assert table(report, "Sources of the amounts")[1][-1] == "Meter 7"
    # A quarter of 4000 kWh, over 1000 masks.
    rows = table(report, "The warming potential")
    assert [row[2:] for row in rows if "electricity" in row[1]] == [
        ["1 kWh", "7.00E-01", "7.00E-01"]
    ]
    # 1.740 of 3.458 kg CO2 eq: the example's 3.289, with 0.700 in place of 0.531 in A3.
    assert table(report, "Share of each module")[1][:2] == ["GWP-total", "50.3%"]


def test_an_average_shows_each_plants_year_weight_and_recipe_as_typed(workshop):
    report = workshop.report(two_plants(workshop))
    assert table(report, "Members") == [
        ["Member", "Period", "Production", "Share of production", "Weight"],
        ["Kiel", "2025", "60\u202f000 t", "75%", "75%"],
        ["Ulm", "2025", "20\u202f000 t", "25%", "25%"],
    ]
    assert table(report, "Materials and suppliers: Kiel")[1:] == [
        ["Cement", "68 kg"],
        ["Gravel", "400 kg"],
    ]
    assert table(report, "Materials and suppliers: Ulm")[1:] == [
        ["Cement", "80 kg"],
        ["Gravel", "0.388 t"],
    ]
    assert table(report, "Figures as collected: ulm")[1:] == [
        ["product", "ulm", "20\u202f000 t"],
        ["input", "power", "412.345 MWh"],
    ]
    assert "Used by: Ulm." in words(report)
    assert table(report, "Inputs and outputs per declared unit: Ulm")[1][1:5] == [
        "Cement",
        "content",
        "80",
        "kg",
    ]


def test_no_table_of_the_analysis_has_a_row_of_zeros(workshop):
    nothing = {"name": "Pigment", "mass": "0 kg", "dataset": "gravel", "transport": []}
    report = workshop.report(two_plants(workshop, {"materials.+": nothing}))
    assert not re.search(r"(^|\| )-0%?( |$)", words(report), re.MULTILINE)
    assert "Pigment" not in str(table(report, "Inputs and outputs per declared unit: Kiel"))
    assert "0.00E+00" not in [row[-1] for row in table(report, "The warming potential")]
    head, *rows = table(report, "Share of each module")
    assert head == ["Indicator", "A1", "A3", "C4"]
    assert [row[0] for row in rows] == ["GWP-total", "GWP-fossil", "ADPF"]


def test_datasets_have_their_identifier_version_and_validity(workshop):
    file = panel(workshop, {"status": "draft"})
    about = {"name": "CEM I", "version": "02.01", "valid_until": "2024-12-31"}
    workshop.change(
        "datasets/background.yaml", {f"datasets.cement.{key}": about[key] for key in about}
    )
    rows = table(workshop.report(file), "Datasets used")
    assert rows[1][:3] == ["CEM I", "cement", "02.01"] and "2024" in rows[1][3]
    assert ["gravel", "gravel", "not stated", "not stated"] in rows


EXPORT = """\
UUID;Version;Name (de);Referenzjahr;Gueltig bis;Bezugsgroesse;Bezugseinheit;Modul;GWPtotal (A2)
00000000-0000-4000-8000-000000000001;20.19.120;Zement (erfunden);2018;2024;1;kg;A1-A3;0.8
"""


def test_an_expired_row_of_oekobaudat_does_not_pass(workshop):
    uuid = "00000000-0000-4000-8000-000000000001"
    file = panel(workshop, {"status": "draft", "materials.0.dataset": uuid})
    workshop.write("datasets/obd.csv", EXPORT)
    (row,) = (row for row in table(workshop.report(file), "Datasets used") if uuid in row)
    assert row[2] == "20.19.120" and "2024" in row[3]
    rules = json.loads(workshop.run("report", "panel", "--format", "json").stdout)["rules"]
    assert [item["outcome"] for item in rules if item["rule"] == "dataset-expired"] == ["failed"]


def test_each_member_has_its_balances_and_the_methods_are_named(workshop):
    report = workshop.report(two_plants(workshop, {"installation_loss": "5%"}))
    for plant in ("Kiel", "Ulm"):
        rows = table(report, f"What enters and leaves one declared unit: {plant}")
        assert rows[1] == ["Mass of the product", "kg", "468", "468", "0"]
    assert "Loss on site | " in words(report)


def test_a_balance_that_differs_is_given_for_each_scenario(workshop):
    """In kg of carbon, 68 × 0.55 × 12/44 are taken up, and 468 × 0.011 × 12/44 are burnt."""
    routes = [
        {"treatment": "landfill", "scenario": "S1"},
        {"treatment": "incineration", "scenario": "S2"},
    ]
    file = panel(workshop, {"status": "draft", "end_of_life": routes, "no_activity.C3": None})
    workshop.change(
        "datasets/background.yaml",
        {
            "datasets.cement.results.GWP-biogenic": "-0.55",
            "datasets.incineration": DATASETS["datasets"]["landfill"],
            "datasets.incineration.results.GWP-biogenic": "0.011",
        },
    )
    rows = table(workshop.report(file), "What enters and leaves")
    assert [row[1:5] for row in rows if row[0] == "Biogenic carbon"] == [
        ["S1", "kg C", "10.2", "0"],
        ["S2", "kg C", "10.2", "1.404"],
    ]

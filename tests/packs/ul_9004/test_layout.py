import json
import re

import pytest
from pytest import approx

from epdgen.document.structure import ResultTable, Statement
from tests.packs.ul_9004.cases import (
    GATE,
    OIL,
    OPTION_1,
    OPTION_2,
    POWER,
    TIP,
    TYPED_PRODUCT,
    WIRED,
    case,
    during,
    hinge,
    process,
    stated,
    two_plants,
    typed,
)  # fmt: skip
from tests.review.published import VERIFIED
from tests.workshop import blocks, table, words

SCREWS = {
    "materials.0.mass": "960 g",
    "materials.+": {"name": "Screws", "kind": "fastener", "mass": "40 g", "dataset": "metal", "transport": []},
    "details.fasteners": 8,
}  # fmt: skip
AVERAGE = two_plants(processes=[process("A3", POWER)])
WATER = {"dataset": "box", "amount": "2 kg", "kind": "water"}
FUMES = [{"substance": "carbon dioxide", "amount": "5 g"}]
SCENARIOS = [TIP[0] | {"scenario": "tip"}, {"treatment": "reuse", "dataset": "sorter", "scenario": "again"}]  # fmt: skip
OFFSET = {"details.certificates": {"offset": "10 kg", "years": 1, "verifier": "V", "retirement": "R"}}  # fmt: skip


@pytest.mark.parametrize(
    ("changes", "printed"),
    [
        case("177", {}, "Reference PCR: UL 9004, Product Category Rule for Builders Hardware, version of April 3, 2014"),
        case("179", {}, "Contents: Product description; life-cycle assessment"),
        case("180", OPTION_1, "EPD type: Cradle to building (option 1)\nStages not considered: Use; End of life"),
        case("181", {}, "Explanatory information: epd@ul.com"),
        case("182", {}, "Dr. Lindita Bushi of the ATHENA Sustainable Materials Institute, who can be reached through epd@ul.com"),
        case("", VERIFIED, "ISO 21930:2007: External\nThird-party verifier: Fictional Certification AB"),
        case("", VERIFIED | {"verification.route": "internal"}, "ISO 21930:2007: Internal\nInternal verifier: Fictional"),
        case("", VERIFIED | {"status": "example"}, "Verification: None: this document has not been verified.\nExample Hardware"),
        case("19", SCREWS, "Weight without fasteners | 0.96 | kg\nFasteners (8 × 0.005 kg) | 0.04 | kg\nDeclared unit | 1 | kg"),
        case("", {"details.length": "7 ft"}, "Length of one unit | 2.135 | m"),
        case("74", {}, "Replacements in that time: 2\nReference unit: 9 declared units"),
        case("", {"details.cycles": 1250000, "details.last_product": "pro-rata"}, "7.2 declared units\nThe last product is counted only for"),
        case("216", GATE, "Declared unit: 1 unit, with its fasteners\nANSI grade: Grade 1\nUnits per door or opening: 3\nDeclared unit"),
        case("216", {}, "Functional unit: 1 standard door leaf (3 × 7 ft), hinged for 60 years\nANSI grade: Grade 1\nReference service life: 20 years"),
        case("192", AVERAGE, "This EPD declares an average environmental performance."),
        case("193", AVERAGE | GATE, "GWP | kg CO₂ eq | 4.99E+00 | 4.61E+00 | 5.11E+00"),
        case("206", {"details.manufacturing_health": None}, "Environment and health during manufacturing\nNothing is declared"),
        case("209", {"details.conditions_of_use": "Indoors only."}, "Condition of use\nIndoors only."),
        case("", {"details.withhold_composition": True}, "Base materials\nThe formulation is confidential.\nManufacture"),
        case("", OFFSET, "Credit: 2 kg CO₂\nYears covered: 1"),
        case("222", OPTION_2, "Modules declared" + " | X" * 5 + " | MND" * 7 + " | X" * 4 + " | MND"),
        case("223 224", GATE, "by TRACI 2.1\nGWP | kg CO2 eq | 5.00E+00 | 1.10E-02 | 1.00E-01 | 5.11E+00\nODP | kg CFC-11 eq | 0.00E+00"),
        case("227", GATE, "must rest on how the product is used in the building"),
        case("232", {}, "Global warming potential by module"),
        case("", {"details.evidence": [{"subject": "Lead", "result": "3 mg/kg", "method": "XRF", "conditions": "Dry"}]}, "Test conditions\nLead | 3 mg/kg | XRF | Dry"),
        case("", {"distribution.0.distance": "100 mi"}, "Transport distance: truck | 161 | km"),
        case("239", OPTION_1 | during("A5", OIL, POWER, WATER, emissions=FUMES) | {"installation_loss": {"share": "10%", "routes": TIP}, "materials.0.loss": "50%", "manufacturing_waste": TIP},
             "Ancillary materials: oil | 0.1 | kg\nWater consumption | 0.002 | m³\nOther resources | 0 | kg\nEnergy: grid | 1 | kWh\nWaste: Packaging | 0.11 | kg\n"
             "Waste: Product | 0.1 | kg\nOutput by route: Landfill | 0.21 | kg\nDirect emissions: carbon dioxide | 0.005 | kg"),
        case("", during("B2", OIL), "Cycle: Once a year\n\nParameter | Value | Unit\nAncillary materials: oil | 0.9 | kg"),
        case("", during("C1", POWER), "Replacements: 2\n\nParameter | Value | Unit\nEnergy: grid | 6 | kWh\nWorn parts exchanged: Whole product | 6 | kg\nRefurb"),
        case("", WIRED, "Energy: grid | 9 | kWh\n\nNo activity in B7: The product uses no water."),
        case("", AVERAGE, "No activity in B1: The installed product releases nothing."),
        case("", OPTION_2, "separately | 0.85 | kg\nCollected with mixed construction waste | 0.15 | kg\nReuse | 0 | kg\nRecycling | 0.8 | kg"),
        case("", OPTION_2 | {"end_of_life": SCENARIOS}, "Reuse | 0 | 1 | kg"),
        case("", OPTION_1 | TYPED_PRODUCT | {"distribution": None, "results": typed(A1_A3=1, A4=1), "details.scenario_values": stated("A4", distance="500 km")}, "Transport distance: 500 km"),
        case("", {}, "The results cover 60 years, in which an opening takes 9 declared units. Each lasts 20 years."),
        # The 10 g that are not listed are carried too, and no farther.
        case("", {"materials.0.mass": "990 g"}, "Transport distance: truck | 500 | km"),
        case("", TYPED_PRODUCT | {"results": typed(A1_A3=15)}, "Worn parts exchanged: Whole product | 6 | kg"),
        case("", during("A5", {"name": "Tap water", "dataset": "box", "amount": "2 kg"}), "Water consumption | 0.006 | m³"),
        case("", {"packaging_waste": None, "results": typed(A5=1), "details.scenario_values": stated("B4", energy="3 kWh")},
             "Energy: 3 kWh\n\nParameter | Value | Unit\nWorn parts exchanged: Whole product | 6 | kg"),
    ],
)  # fmt: skip
def test_the_declaration_prints(workshop, changes, printed):
    assert printed in words(workshop.document(hinge(workshop, changes)))


PRESS = {"allocation": "value", "products": {name: {"amount": "1 kg", "value": 1} for name in "ab"}, "inputs": [POWER]}  # fmt: skip


@pytest.mark.parametrize(
    ("changes", "departure"),
    [
        ({}, None),
        ({"details.units": 3}, None),
        ({"details.last_product": "pro-rata"}, None),  # 60 years are three lives exactly
        ({"details.units": 4}, "Units per opening: the results are for 4, where the PCR has 3."),
        ({"details.cycles": 1250000, "details.last_product": "pro-rata"}, "The replacements are counted pro rata"),
        (GATE | {"details.power": "wired"}, "The product uses energy in operation, which these results leave out"),
        ({"unit_processes.press": PRESS, "processes.0.inputs": [{"dataset": "press/a", "amount": "1 kg"}]}, "Manufacture is not allocated by a physical"),
        ({"study.period": "January to June 2025"}, "Some of the data do not average twelve months"),
    ],
)  # fmt: skip
def test_a_departure_from_the_pcrs_defaults_is_printed(workshop, changes, departure):
    printed = words(workshop.document(hinge(workshop, changes)))
    after = printed.partition("variations and deviations are possible.\n")[2]
    assert after.startswith(departure or "The results hold for 50 000 cycles")


@pytest.mark.meets("UL-185", "UL-186", "UL-187", "UL-188", "UL-189")
def test_the_header(workshop):
    assert workshop.document(hinge(workshop)).header == (
        "Example Hardware, Inc.",
        "Butt hinge BH-45, No. BH-45-SS",
        "according to ISO 14025",
        "EXAMPLE-0401",
        "4 May 2026",
    )


@pytest.mark.meets("UL-011", "UL-088")
def test_the_order_is_the_pcrs_and_only_the_product_stage_is_summed(workshop):
    document = workshop.document(workshop.example("butt-hinge"))
    anchors = "general product method results interpretation evidence scenarios references"
    assert [section.anchor for section in document.sections] == anchors.split()
    tables = list(blocks(document, ResultTable))
    assert [item.caption.split()[1] for item in tables] == ["B.1.", "B.2.", "C.", "D."]
    modules = "A1 A2 A3 A1-A3 A4 A5 B1 B2 B3 B4 B5 B6 B7 C1 C2 C3 C4 D".split()
    assert all([column.module for column in item.columns] == modules for item in tables)


@pytest.mark.parametrize(
    "opening",
    [case("226", "Environmental declarations"), case("228", "Use-Stage"), case("229", "Full conformance")],
)  # fmt: skip
def test_a_notice_is_the_pcrs_word_for_word(workshop, shared, opening):
    def bare(text):
        return " ".join(re.findall(r"[a-z]+", text.lower()))

    notices = (item.text for item in blocks(workshop.document(hinge(workshop)), Statement))
    found = [text for text in notices if text.startswith(opening)]
    assert len(found) == 1
    assert bare(found[0]) in bare((shared / "pcr/ul-9004.txt").read_text("utf-8"))


NOTES = {
    "144": "conformity", "147": "goal", "148": "application", "22": "other_functions",
    "34": "service_life", "46": "omissions", "96": "releases", "117": "collection", "152": "periods",
    "153": "flow_chart", "110": "energy", "83": "end_of_life", "107": "dataset_fit", "155": "background",
    "90 101 102": "gaps", "58": "allocation", "163": "recycling", "70": "use_stage",
    "64": "categorisation", "154": "offsetting", "170": "sensitivity", "167 169": "limitations",
    "171": "evidence", "145": "commissioner", "150": "function",
}  # fmt: skip


@pytest.mark.meets(*(f"UL-{int(row):03}" for rows in NOTES for row in rows.split()))
def test_the_background_report_has_the_authors_notes(workshop):
    notes = {key: f"On {key.replace('_', ' ')}, as noted." for key in NOTES.values()}
    printed = words(workshop.report(hinge(workshop, OFFSET | {"report": notes})))
    assert [note for note in notes.values() if note not in printed] == []


@pytest.mark.parametrize(
    ("changes", "printed"),
    [
        case("27", AVERAGE, "Production sites: North, 1 Road; South, 2 Road"),
        case("146", {"report.date": "2026-04-01"}, "Date of the report: 1 April 2026"),
        case("149", {}, "Audience: Businesses"),
        case("14", SCREWS, "Screws | 40 g"),
        case("52", {}, "System diagram"),
        case("157 158", {"processes.0.excluded": [{"name": "Ink", "reason": "Unmetered.", "mass": "1 mg"}]}, "Unmetered."),
        case("9 159", {}, "B4 | Replacement: Pressing: grid | input | 12 | kWh"),
        case("26 151 162 168", AVERAGE, "Rule: weighted\nMembers and their weights\nProduct | Plant | Source | Production | Share\n– | North | – | 3 t | –\n– | South | – | 1 t | –\nVariation"),
        case("108", {}, "A4 | Product, 500 km by truck | 1.65 | t·km"),
        case("106", {}, "metal | 1 kg | – | 2025"),
        case("100 160", {}, "are metered over one year"),
        case("119", {}, "divided between all its hinges by mass"),
        case("6", {}, "Building sites are 500 miles"),
        case("131", {}, "SFP | Smog formation potential | kg O₃ eq | TRACI 2.1"),
        case("132", {}, "Impact results are relative measures."),
        case("164", {}, "GWP | kg CO2 eq | 1.50E+01"),
        case("165 166", {}, "Largest contributors"),
    ],
)  # fmt: skip
def test_the_background_report(workshop, changes, printed):
    assert printed in words(workshop.report(hinge(workshop, changes)))


def test_two_methods_are_told_apart_in_the_range_of_an_average(workshop):
    file = workshop.example("butt-hinge", two_plants())
    document = workshop.document(file)
    names = [row[0] for row in table(document, "Range of the results")]
    assert {"GWP (TRACI 2.1)", "GWP (CML)", "SFP"} <= set(names)


def test_the_example_leaves_as_openepd_and_comes_back(workshop):
    file = workshop.example("butt-hinge")
    run = workshop.run("export", file, "--format", "openepd", "--out", "hinge.json")
    assert run.exit_code == 0, run.output
    sent = json.loads((workshop.root / "hinge.json").read_text("utf-8"))
    assert sent["declared_unit"] == {"qty": 3, "unit": "item"}
    assert sent["kg_per_declared_unit"]["qty"] == approx(3 * 0.52)
    assert sent["product_service_life_years"] == 20
    assert set(sent["impacts"]) == {"TRACI 2.1", "Unknown LCIA"}  # no year of CML is stated
    run = workshop.run("import", "hinge.json")
    assert run.exit_code == 0, run.output
    (back,) = (path for path in workshop.root.glob("declarations/**/*.yaml") if "hardware" not in path.parts)  # fmt: skip
    theirs = workshop.assess(back.relative_to(workshop.root).as_posix())
    ours = workshop.assess(file).calculation
    assert theirs.findings == ()
    assert theirs.calculation.results.values == approx(ours.results.values, rel=1e-12)
    assert theirs.calculation.unit.description == ours.unit.description
    assert theirs.calculation.unit.amount.to("piece") == 3

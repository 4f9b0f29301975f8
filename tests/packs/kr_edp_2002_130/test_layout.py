import pytest

from epdgen.document.structure import Diagram, ResultTable, Section
from tests.packs.kr_edp_2002_130.cases import LIBRARY, case, meets, small
from tests.render.pdf.documents import pages, render
from tests.review.published import VERIFIED, succeed
from tests.workshop import blocks, changed, table, words


@meets("3 111 146 151 158 159")
def test_the_certificate(workshop):
    document = workshop.document(small(workshop, VERIFIED | {"details.remarks": "비고"}))
    assert document.cover.title == "Environmental Declaration of Products (EDP)"
    assert (document.certificate, document.sections) == (True, ())
    lines = [line for line in words(document).splitlines() if line]
    assert lines[:-1] == [
        "The environmental information of this product is as follows:",
        "1. General information",
        "Certified by: Fictional Certification AB",
        "Certification no.: N-1",
        "Valid time: 1 April 2026 – 31 March 2029",
        "Manufacturer: Maker",
        "Product name: F-1",
        "Product group: Filters",
        "Functional unit (to be sold): One filter, as it is sold",
        "Characteristics",
        "Function: Adsorbing fine particles and dust in the air",
        "Applications: Panel filter for engine intake air: Trucks",
        "Filtering area: 0.5 m²",
        "Filtering efficiency: 99%",
        "Weight: 200 g",
        "Recyclability: No",
        "Reusability: No",
        "Accessories: None",
        "Main materials (wt.%): Medium 100%",
        "Remarks: 비고",
        "Product Category Rules: Automobile air filters, EDP 2002-130(1)",
        "2. Environmental impact",
        "Per filter",
        *(
            f"{category} eq | 9.6E-01 | 0.0E+00 | 2.4E-01 | 1.2E+00"
            for category in ("ADP | kg Sb", "GWP | kg CO2", "ODP | kg CFC-11", "AP | kg SO2", "EP | kg PO4", "POCP | kg C2H4")
        ),
    ]  # fmt: skip
    assert "The use phase is zero" in lines[-1]
    assert "the default of §3.3.1.3.2" in lines[-1]
    (results,) = blocks(document, ResultTable)
    assert [column.label for column in results.columns] == [
        "Raw materials acquisition and preparation phase and manufacturing phase",
        "Use phase",
        "End-of-life phase",
        "Total",
    ]


def test_a_draft_names_no_certifier_and_no_confidential_material(workshop):
    secret = {
        "status": "draft",
        "materials.0.confidential": True,
        "materials.0.function": "Filters",
    }
    text = words(workshop.document(small(workshop, VERIFIED | secret)))
    assert ("Fictional Certification" in text, "Medium" in text) == (False, False)
    assert "Confidential: Filters 100%" in text


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_example_is_one_page_with_its_korean(workshop, paper):
    document = workshop.document(workshop.example("air-filter"))
    made = render(workshop.root, document, paper=paper)
    (page,) = pages(made)
    assert made.findings == ()
    assert "충청남도" in page
    assert "POCP" in page


def section(document, title):
    found = [item for item in blocks(document, Section) if item.title.startswith(title)]
    assert len(found) == 1
    return found[0]


@pytest.mark.parametrize(
    ("title", "texts"),
    [
        case("99 100 101 102 103 104 105 106 107 108", "General", ["site: Example Filters", "number: 000-00", "site: 예시 공장", "Representative: 대표이사", "category: Automobile", "name: Air filter", "Facsimile number: +82", "E-mail: edp@", "period: January", "practitioner: LCA team"]),
        case("2 110 112", "1. Scope", ["filter housing is not", "panel filter", "Filtering area: 0.42 m²"]),
        case("114", "2. Function", ["Adsorbing", "One filter"]),
        case("115 116", "3.2", ["runs from raw materials", "pallets are left out", "Treatment of air emissions | The dryer's"]),
        case("23 117 122", "3.3", ["MF | Release agent | 0.00025 | – | No dataset", "No hazardous release"]),
        case("29 123", "4. Data", ["Emissions to air | nitrogen oxides; dust; carbon dioxide", "Energy | Electricity; Natural gas"]),
        case("35 38 118 124", "5. Data", ["Input | Polyester fibre; Electricity; Natural gas; Industrial water | epdgen illustrative inventories | (1)", "(1) This is an example", "not metered", "Truck (illustrative)", "plant's own for 2025"]),
        case("125", "6. Assumptions", ["If they were recycled", "say nothing of any real"]),
        case("17 37 41 50 126", "7. Data", ["applicant states", "line's meters", "one supplier", "none stands for another", "Box | paper | landfill | 50% | 0.031 | landfill-paper", "Polypropylene | recyclable-plastic | recycling | 100% | 0.13 | Outside"]),
        case("141", "8. Allocation", ["ISO 14041", "moulded weight", "mass | frame/af-310 | 156\u202f000 kg | 52%"]),
        case("144", "10. Life", ["GWP | kg CO2 eq | 1.3E+00 | 0.0E+00 | 2.2E-01 | 1.5E+00"]),
    ],
)  # fmt: skip
def test_a_chapter_of_the_report(workshop, title, texts):
    text = words(section(workshop.report(workshop.example("air-filter")), title))
    assert [each for each in texts if each not in text] == []
    assert "Not supplied" not in text


@meets("81 96 143")
def test_what_is_reported_only_where_it_applies(workshop):
    own = {"materials.0.end_of_life": [{"treatment": "landfill"}], "report.sensitivity": "Slight."}
    text = words(workshop.report(small(workshop, own)))
    assert "Not supplied: the source has no report.end_of_life." in text
    assert "Sensitivity analysis\nSlight." in text
    text = words(workshop.report(small(workshop)))
    assert ("report.end_of_life" in text, "Sensitivity" in text) == (False, False)


@meets("7")
def test_the_flow_diagram(workshop):
    report = workshop.report(small(workshop, {"packaging.0.kind": "recyclable-plastic"}))
    stages = [stage for diagram in blocks(report, Diagram) for stage in diagram.stages]
    assert [([box.name for box in stage.modules], stage.inside) for stage in stages] == [
        (["Fibre", "Box", "Transport"], True),
        (["line", "Assembly"], True),
        (["Use phase"], True),
        (["Landfill", "Incineration"], True),
        (["Open-loop recycling"], False),
    ]
    assert table(report, "Flows between")[1:] == [["1. line", "2. Assembly", "Medium", "0.2", "kg"]]


@meets("119 120 121")
def test_the_cumulative_mass(workshop):
    changes = {
        "packaging.0.mass": "177 g",
        "processes.0.inputs.+": {"name": "Lead", "kind": "ancillary", "dataset": "glue", "amount": "1000 mg"},
        "unit_processes.line.excluded": [{"name": "Oil", "mass": "1 kg", "reason": "No data."}],
        "processes.0.inputs.0.amount": "1 kWh",
    }  # fmt: skip
    report = workshop.report(small(workshop, changes))
    assert table(report, "Cumulative mass")[1:] == [
        ["1", "line", "Fibre", "kg", "0.22", "0.22", "55.00%", "–"],
        ["2", "Assembly", "Box", "kg", "0.177", "0.397", "99.25%", "–"],
        ["1", "line", "Oil", "kg", "0.002", "0.399", "99.75%", "Cut off: No data."],
        ["2", "Assembly", "Lead", "kg", "0.001", "0.4", "100.00%", "Beyond 99%, and included"],
        ["Total", "–", "–", "kg", "0.4", "0.4", "100.00%", "–"],
    ]
    assert [row[2:] for row in table(report, "Energy per")[1:]] == [["MJ", "1"], ["MJ", "3.6"]]


@meets("36 46 127 128 129 130 135 136 137 138 140")
def test_a_data_collection_form(workshop):
    """A filter takes 105 g of the 210 t, which is 1/2,000,000 of the year's data."""
    older = {"unit_processes.medium.inputs.3.data": {"year": 2023}}
    report = workshop.report(workshop.example("air-filter", older))
    form = section(report, "Unit process 1. Non-woven line")
    linked = "epdgen illustrative inventories, 2025"
    assert [line for line in words(form).splitlines() if line][1:7] == [
        "Description: Opening, carding, needle punching, drying, cutting and pleating.",
        "Record date: 23 January 2026",
        "Data recorder: 생산기술팀 (production engineering)",
        "Time-related coverage: 1 January 2025 – 31 December 2025; Industrial water: 2023",
        "Geographical coverage: 충청남도 (South Chungcheong), Korea",
        "Technology coverage: Needle-punched non-woven with a gas dryer",
    ]
    assert table(form, "Inputs")[1:] == [
        ["Raw material", "Polyester fibre", "kg", "0.112", "224 t", "A", f"Polyester staple fibre, {linked}", "290 km, 25 t truck"],
        ["Water", "Industrial water", "m³", "0.00045", "900 m3", "A", f"Industrial water, {linked}", "–"],
        ["Energy", "Electricity", "MJ", "0.684", "380 MWh", "A", f"Grid electricity, {linked}", "–"],
        ["Energy", "Natural gas", "MJ", "0.819", "42000 m3", "A", f"Natural gas, supplied, {linked}", "–"],
    ]  # fmt: skip
    assert [(row[0], row[1], row[3], row[5], row[6][:13]) for row in table(form, "Outputs")[1:]] == [
        ("Product", "medium", "0.105", "A", "4. Assembly ("),
        ("Emissions to air", "nitrogen oxides", "0.0000325", "B", "Emissions to "),
        ("Emissions to air", "dust", "0.00002", "A", "Emissions to "),
        ("Emissions to air", "carbon dioxide", "0.04595", "B", "Emissions to "),
        ("Emissions to water", "Wastewater", "0.00035", "A", "7. Wastewater"),
        ("Waste", "Synthetic polymer waste (general-combustible, incineration)", "0.007", "A", "Incineration "),
    ]  # fmt: skip
    assert [row[2] for row in table(form, "Basis")[1:]] == [
        "Two stack tests times the dryer's running hours",
        "1638000 MJ of natural-gas × 56100 kg per TJ (IPCC 2006)",
    ]
    assert "Emissions to water | COD | kg | 0.0000105" in words(section(report, "Unit process 7"))


def test_a_form_adds_up_one_material_and_shows_what_it_lacks(workshop):
    more = {"name": "Fibre", "kind": "material", "dataset": "glue", "amount": "5 kg", "data": {"obtained": "estimated"}}  # fmt: skip
    report = workshop.report(small(workshop, {"unit_processes.line.inputs.+": more}))
    form = section(report, "Unit process 1")
    assert table(form, "Inputs")[1][1:6] == ["Fibre", "kg", "0.23", "110 kg + 5 kg", "A, C"]
    assert "Data recorder: Not supplied" in words(form)
    assert "the source has no data.source" in words(form)


FLOWS = [
    {"substance": "crude oil", "amount": "40 MJ", "compartment": "resource"},
    {"substance": "iron", "amount": "100 g", "compartment": "resource"},
    {"substance": "water", "amount": "2 m3", "compartment": "resource"},
    {"substance": "methane", "amount": "10 g"},
]
TABLE = """method,indicator,unit,flow_name,compartment,flow_unit,factor
Korean EDP,Resource depletion,kg Sb eq,crude oil,resource,MJ,0.0005
Korean EDP,Resource depletion,kg Sb eq,iron,resource,kg,0.01
Korean EDP,Resource depletion,kg Sb eq,water,resource,m3,0
"""


def with_flows(workshop):
    file = small(workshop)
    stated = {"ODP": 0, "AP": 0, "EP": 0, "POCP": 0, "GWP": 0.21}
    fibre = {"per": "1 kg", "flows": FLOWS, "results": stated}
    workshop.write("datasets/test.yaml", changed(LIBRARY, {"datasets.fibre": fibre}))
    workshop.write("datasets/factors.csv", TABLE)
    return workshop.report(file)


@meets("59 60 142")
def test_the_inventory_by_phase(workshop):
    report = with_flows(workshop)
    made = [
        ["Input", "Resource", "iron", "kg", "2.20E-02"],
        ["Input", "Water", "water", "m³", "4.40E-01"],
        ["Input", "Energy", "crude oil", "MJ", "8.80E+00"],
        ["Input", "Untraceable input", "board", "kg", "5.00E-02"],
        ["Input", "Untraceable input", "power", "MJ", "2.00E+00"],
        ["Input", "Untraceable input", "truck", "t·km", "2.70E-02"],
        ["Output", "Product, co-products", "F-1", "piece", "1.00E+00"],
        ["Output", "Emissions to air", "methane", "kg", "2.20E-03"],
    ]

    def waste(treatment, mass):
        return ["Output", "Untraceable output", f"Waste to {treatment}", "kg", mass]

    buried = waste("landfill", "1.25E-01")
    assert table(report, "Raw materials acq")[1:] == [*made, waste("incineration", "2.00E-02")]
    assert table(report, "Use phase")[1:] == [["–"] * 5]
    assert table(report, "End-of-life phase")[1:] == [waste("incineration", "1.25E-01"), buried]
    assert table(report, "Life cycle inventory")[1:] == [
        *made,
        waste("incineration", "1.45E-01"),
        buried,
    ]


@meets("145")
def test_the_characterised_flows(workshop):
    report = with_flows(workshop)
    rows = {row[0]: row[1:] for row in table(report, "Resource depletion")[2:]}
    assert rows["crude oil (resource)"] == [
        "MJ",
        "8.80E+00",
        "–",
        "–",
        "5.00E-04",
        "4.40E-03",
        "–",
        "–",
    ]
    assert rows["landfill-paper*"] == ["kg", "–", "–", "2.50E-02", "1.00E+00", "–", "–", "2.50E-02"]
    warming = {row[0]: row[1:] for row in table(report, "Global warming potential (")[2:]}
    assert warming["methane to air"] == [
        "kg",
        "2.20E-03",
        "–",
        "–",
        "2.10E+01",
        "4.62E-02",
        "–",
        "–",
    ]


def test_a_published_version_keeps_its_certificate(workshop):
    file = small(workshop, VERIFIED)
    drawn = words(workshop.document(file))
    succeed(workshop, "publish", "f")
    kept = workshop.document(workshop.change(file, {"processes.0.inputs.0.amount": "2 MJ"}))
    assert (kept.certificate, words(kept)) == (True, drawn)

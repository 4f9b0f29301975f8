import pytest

from tests.exchange.samples import openlca, unzipped, values, workbook, zipped
from tests.tables.books import ods, xls

A2 = "EN 15804+A2"
EXPECTED = {
    ("GWP-total", A2, "A1-A3"): 1234.5,
    ("GWP-total", A2, "C3/S1"): -0.25,
    ("AP", A2, "A1-A3"): 1.5e-3,
    ("AP", A2, "C3/S1"): 0,
}
WIDE = "Indicator,Unit,A1-A3,C3/S1\nGWP-total,kg CO2 eq,1234.5,-0.25\nAP,mol H+ eq,1.5E-03,0\n"
ROWS = [
    ["Indicator", "Unit", "A1-A3", "C3/S1"],
    ["GWP-total", "kg CO2 eq", 1234.5, -0.25],
    ["AP", "mol H+ eq", 0.0015, 0],
]


def read(workshop, content, name="r.csv", source=None, **options):
    """The values, and the findings about them. A data sheet is asked for nothing else."""
    workshop.write(f"declarations/{name}", content)
    whole = {"format": "1", "pcr": "en15804-a2", "status": "imported", "declared_unit": "1 m2"}
    whole |= {"scenarios": {"S1": "Recycling"}, "result_tables": [{"file": name, **options}]}
    assessment = workshop.assess(workshop.write("declarations/x.yaml", whole | (source or {})))
    return values(assessment.calculation), assessment.findings


TABLES = {
    "wide": WIDE,
    "german excel": "sep=;\r\nÖkobilanz;;;\r\n;;;\r\nINDIKATOR;EINHEIT;a1–a3;c3 (S1)\r\n"
    "gwp-total;kg CO2-Äq.;1.234,5;-0,25\r\n;;;\r\nap;mol H+-Äq.;1,5E-03;0\r\nStand: Mai;;;\r\n"
    "".encode("cp1252"),
    "unicode text": WIDE.replace(",", "\t").encode("utf-16"),
    "labels last": "A1-A3,C3/S1,Unit,Indicator\n1234.5,-0.25,kg CO2 eq,GWP-total\n"
    "0.0015,0,mol H+ eq,AP\n1234.5015,-0.25,,Total\n",
    "facts above": f"Scope:,A1-A3\nYear:,2024\n\n{WIDE}",
    "long names": "Impact category,Unit,Total,A1 to A3,C3/S1\n"
    "Climate change,kg CO2 eq,9,1234.5,-0.25\n"
    'Acidification,mol H+ eq,9,0.0015,0\n"Ecotoxicity, freshwater - organics",CTUe,1,1,1\n',
    "name and code": ",,,A1-3,C3/S1\nWarming,GWP-total,[kg CO₂ eq.],1234.5,−0.25\n"
    "Acid,AP,[mol H+ eq.],0.0015,0\n",
    "units in labels": "Parameter,Module A1-A3,C3/S1\nGWP-total [t CO2 eq],1.2345,-0.00025\n"
    "Acidification potential (AP) (mol H+ eq),0.0015,0\n",
    "modules down": "Module,GWP-total [kg CO2 eq],AP (mol H+ eq)\nA1-A3,1234.5,0.0015\n"
    "C3/S1,-0.25,0\n",
    "row of units": "Module,Scenario,Climate change,Acidification\nUnit,,kg CO2 eq,mol H+ eq\n"
    "A1-A3,,1234.5,0.0015\nC3,S1,-0.25,0\n",
    "a value a row": "indicator,unit,module,scenario,value\nGWP-total,kg CO2 eq,A1-A3,,1234.5\n"
    "GWP-total,kg CO2 eq,C3,S1,-0.25\nAP,mol H+ eq,A1-A3,,0.0015\nAP,mol H+ eq,C3,S1,0\n",
    "two blocks": "Indicator,Unit,A1-A3,C3/S1\nCore\nGWP-total,kg CO2 eq,1234.5,-0.25\n\n"
    "Indicator,Unit,C3/S1,A1-A3,B1\nAP,mol H+ eq,0,0.0015,\n",
    "norwegian": "Indikator,Enhet,A1-A3*,C3/S1\nGWP-total1,tonn CO2 -ekv,1.2345,-0.00025\n"
    "AP²,mol H+ -ekv,0.0015*,0\n",
    "french": "Indicateur;Unité;Total A1 à A3;C3 / S1\n"
    "Changement climatique - total (1);kg éq. CO2/UF;1 234,5;-0,25\n"
    "Acidification;mole H+ équiv.;1,5 × 10⁻³;0\n",
    "unknown language": "Göstergeler,Ölçü,A1+A2+A3,C3/S1\n"
    "Küresel ısınma (GWP-tot),kg CO2 eq,1234.5,-0.25\nAsitlenme [AP],mol H+ eq,1.5E- 03,0\n",
    "stages above modules": "Indicator,Unit,Product stage,End of life\n,,A1-A3,C3/S1\n"
    + WIDE.partition("\n")[2],
    "modules above roles": ",,A1-A3,C3\nIndicator,Unit,,S1\n" + WIDE.partition("\n")[2],
    "a sum beside its modules": "Indicator,Unit,A1-A3,C3/S1,Total A1-C4\n"
    "GWP-total,kg CO2 eq,1234.5,-0.25,1.23E+03\nAP,mol H+ eq,0.0015,0,0.0015\n",
    "names of a database": WIDE.replace("A1-A3", "A1 A3").replace(" eq,", " eq\0,"),
    "xls": xls(ROWS),
    "ods": ods(ROWS),
    "workbook": workbook(
        Notes=[["Made by", "hand"]],
        One=[
            ["Results"],
            [],
            [None, "Indicator", "Unit", "A1-A3", "C3/S1"],
            [None, "GWP-total", "kg CO2 eq", 1234.5, "-0,25"],
        ],
        Two=[[None, "AP"], [None, "mol H+ eq"], ["A1-A3", 0.0015], ["C3/S1", 0]],
    ),
}


@pytest.mark.parametrize("name", TABLES)
def test_every_layout_gives_the_same_results(workshop, name):
    found, findings = read(workshop, TABLES[name])
    assert found == pytest.approx(EXPECTED, rel=1e-12)
    assert [item.rule for item in findings] == (["encoding"] if name == "german excel" else [])


def test_results_may_name_the_file(workshop):
    assert read(workshop, WIDE, source={"results": "r.csv", "result_tables": []}) == (EXPECTED, ())


@pytest.mark.parametrize(
    ("old", "new", "rule", "line", "said"),
    [
        ("GWP-total", "GWP", "table-mapping", 2, 'mapping: {"GWP": CODE}'),
        ("GWP-total", "Global warming (GWP100a)", "table-mapping", 2, "no indicator of"),
        ("mol H+ eq", "kg SO2 eq", "unit", 3, "its unit is mol H+ eq"),
        ("AP,mol H+ eq", "Acidification,", "table-mapping", 3, "has no unit"),
        ("C3/S1", "B1-B7", "unknown-module", 2, "`B1-B7` adds up modules"),
        ("C3/S1", "A4 + A5", "unknown-module", 2, "`A4 + A5` adds up modules"),
        ("C3/S1", "C3 + 4", "unknown-module", 2, "`C3 + 4` adds up modules"),
        ("C3/S1", "A4 (%)", "unknown-module", 1, "no module `A4 (%)`"),
        ("C3/S1", "B1-B9", "unknown-module", 1, "no module `B1-B9`"),
        ("A1-A3", "A1+A3", "unknown-module", 2, "`A1+A3` adds up modules"),
        ("GWP-total", "Global warming fossil (GWP-total)", "table-mapping", 2, "no indicator"),
        ("AP,mol H+ eq", "Renewable secondary fuels (PERE),MJ", "table-mapping", 3, "no indic"),
        ("AP,mol H+ eq", "EP-freshwater,kg PO4 eq", "unit", 3, "its unit is kg P eq"),
        ("AP,mol H+ eq", "ADPF,MJ HHV", "unit", 3, "its unit is MJ"),
        ("-0.25", "", "result-value", 2, "is blank"),
        ("-0.25", "-", "result-value", 2, "is `-`"),
        ("-0.25", "<0.01", "result-value", 2, "is `<0.01`"),
        ("-0.25", "-0,25", "table", 2, "decimal comma"),
        ("AP,mol H+ eq", "Climate change,kg CO2 eq", "duplicate-key", 3, "on line 2"),
    ],
)
def test_a_doubt_is_a_finding_at_the_tables_own_row(workshop, old, new, rule, line, said):
    _, findings = read(workshop, WIDE.replace(old, new))
    assert {(item.rule, item.place.file, item.place.line) for item in findings} == {
        (rule, "declarations/r.csv", line)
    }
    assert said in findings[0].message + findings[0].remedy


def test_a_mapping_answers_the_request(workshop):
    table = (
        WIDE.replace("GWP-total", "Carbon").replace("A1-A3", "Cradle to gate") + "Noise,dB,1,2\n"
    )
    mapping = {"carbon": "GWP-total", "Cradle to gate": "A1-A3", "Noise": "ignore"}
    assert read(workshop, table, mapping=mapping) == (EXPECTED, ())


def test_a_part_is_not_taken_for_the_whole(workshop):
    table = "Indicator,Unit,A1\nGlobal warming - fossil (GWP),kg CO2 eq,1\n"
    found, findings = read(workshop, table, source={"pcr": "en15804-a1"})
    assert (found, [item.rule for item in findings]) == ({}, ["table-mapping"])


@pytest.mark.parametrize(("decimal", "value"), [("point", 1.5), ("comma", 1500)])
def test_a_lone_separator_among_semicolons_needs_the_authors_word(workshop, decimal, value):
    table = "Indicator;Unit;A1\nADPF;MJ;1.500\n"
    found, (finding,) = read(workshop, table)
    assert (found, finding.message) == ({}, "`1.500` could be 1.5 or 1500.")
    assert read(workshop, table, decimal=decimal) == ({("ADPF", A2, "A1"): value}, ())


def test_openlca_one_workbook_a_module(workshop):
    rows = [
        ["Climate change", "kg CO2 eq", 1.234],
        ["Water use", "m3 depriv.", 2],
        ["Land use", "Pt", 3],
    ]
    rows += [["Resource use, fossils", "MJ", 4], ["Particulate matter", "disease inc.", 5e-9]]
    workshop.write("declarations/c3.xlsx", openlca([["Climate change", "kg CO2 eq", 7]]))
    tables = [{"file": "a1.xlsx", "module": "A1"}, {"file": "c3.xlsx", "module": "C3/S1"}]
    found, findings = read(workshop, openlca(rows), "a1.xlsx", {"result_tables": tables})
    expected = {"GWP-total": 1.234, "WDP": 2, "SQP": 3, "ADPF": 4, "PM": 5e-9}
    assert found == {(code, A2, "A1"): value for code, value in expected.items()} | {
        ("GWP-total", A2, "C3/S1"): 7
    }
    assert findings == ()


@pytest.mark.parametrize(
    ("setup", "options", "said"),
    [
        ({}, {}, "does not say which module"),
        (
            {"amount": "1000.0 m2"},
            {"module": "A1"},
            "are for 1000 m2, but the declared unit is 1 m2",
        ),
        ({"method": "ReCiPe 2016 Midpoint (H)"}, {"module": "A1"}, "by ReCiPe 2016"),
    ],
)
def test_openlcas_setup_must_fit_the_declaration(workshop, setup, options, said):
    content = openlca([["Climate change", "kg CO2 eq", 1]], **setup)
    (finding,) = read(workshop, content, "a.xlsx", **options)[1]
    assert said in finding.message


def test_a_second_row_in_another_methods_unit_is_left_out(workshop):
    table = "Indicator,Unit,A4\nEP-freshwater,kg PO4 eq,3\nEP-freshwater,kg P eq,1\n"
    found, (finding,) = read(workshop, table)
    assert (found, finding.place.line) == ({("EP-freshwater", A2, "A4"): 1}, 2)
    assert "left out" in finding.message


def by_column(found):
    return {column: value for (_, _, column), value in found.items()}


@pytest.mark.parametrize(
    ("columns", "cells", "expected"),
    [
        ("D aus A5,D aus C3", "-0.062,-1.16", {"D": -1.222}),
        ("D from A5,D (C3),D", "-1,-2,-3", {"D": -3}),
        ("A4,B5-B7", "1,0", {"A4": 1, "B5": 0, "B6": 0, "B7": 0}),
        ("A4,B1-B7", "1,ND", {"A4": 1}),
        ("B2,B6,B1 – B7", "1,2,3", {"B2": 1, "B6": 2}),
    ],
)
def test_parts_add_up_and_a_sum_is_booked_only_where_that_is_sure(
    workshop, columns, cells, expected
):
    found, findings = read(workshop, f"Indicator,Unit,{columns}\nADPF,MJ,{cells}\n")
    assert (by_column(found), findings) == (pytest.approx(expected), ())


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("Indicator,Unit,B2,B1-B7\nADPF,MJ,1.0,3.0", "is 3, but the sum of B2 is 1"),
        ("Indicator,Unit,D aus A5,D\nADPF,MJ,1.0,3.0", "not the sum of its parts"),
        ("Indicator,Unit,A4,D aus A5,D aus C3\nADPF,MJ,1,1,ND", "Only a part of ADPF in D"),
        ('Indicator,Unit,A4\n"Ecotoxicity, freshwater - part 1",CTUe,1', "only its part 1"),
        ("Indicator,Maß,A4\nGWP-total,Zentner CO2,1", "`Zentner CO2` may be one"),
        ("Indicator,A4,Maß\nGWP-total,1,Zentner CO2", "`Zentner CO2` may be one"),
        ("Indicator,Unit,A4\nADPF,MJ,ND", "yields no value"),
        ("{SimaPro 9.5}\n{processes}\n\nProducts\nTile;kg;1", "SimaPro's CSV export"),
    ],
)
def test_nothing_is_lost_without_a_finding(workshop, table, said):
    (finding,) = read(workshop, table)[1]
    assert said in finding.message


def test_a_mapping_mends_a_unit_a_heading_and_a_dash(workshop):
    table = "Was,Maß,A4,A5\nEP-fw,[kg P4-Eq.],2,-\nGWP-IOBC,kg,3,-\nSM,kg,4,-\n"
    mapping = {"kg P4-Eq.": "kg P eq", "GWP-IOBC": "GWP-GHG [t CO2 eq]", "Maß": "unit", "-": "ND"}
    found, (unused,) = read(workshop, table, mapping=mapping | {"Noise": "ignore"})
    assert {key[0]: value for key, value in found.items()} == (
        {"EP-freshwater": 2, "GWP-GHG": 3000, "SM": 4}
    )
    assert "has no `Noise`" in unused.message


def simapro(*rows, product="1 m2 Tile (of project X)", method="EN 15804 + A2 V1.03", kind="Ch"):
    facts = {"Calculation: ": "Analyze", "Product: ": product, "Method: ": method}
    above = [["SimaPro 9.5", "Impact assessment"], *map(list, facts.items()), ["Indicator: ", kind]]
    return workbook(Sheet1=[*above, [], *rows])


def test_simapros_parts_add_up_and_its_total_is_the_module(workshop):
    content = simapro(
        ["Impact category", "Unit", "Total", "Clay", "Power"],
        ["Ecotoxicity, freshwater - part 1", "CTUe", 2, 1.5, 0.5],
        ["Ecotoxicity, freshwater - part 2", "CTUe", 5, "x", 5],
        ["Ecotoxicity, freshwater - organics - p.1", "CTUe", 1, 1, 0],
    )
    assert read(workshop, content, "a.xlsx", module="A4") == ({("ETP-fw", A2, "A4"): 7}, ())


@pytest.mark.parametrize(
    ("setup", "options", "said"),
    [
        ({"product": "18 m2 Tile"}, {}, "are for 18 m2, but the declared unit is 1 m2"),
        ({"product": "1 kg Tile"}, {}, "are for 1 kg"),
        ({"product": "5 p Tile"}, {}, "are for 5 piece"),
        ({"method": "TRACI 2.1 V1.06"}, {}, "calculated by TRACI 2.1"),
        ({"method": "TRACI 2.1"}, {"method": A2}, "but `method` says"),
        ({"method": "CML-IA"}, {"mapping": {"Climate change": "GWP-total"}}, "by CML-IA"),
        ({"kind": "Normalization"}, {}, "not the indicators' own results"),
    ],
)
def test_simapros_setup_must_fit_the_declaration(workshop, setup, options, said):
    rows = [["Impact category", "Unit", "A4"], ["Climate change", "kg CO2 eq", 1]]
    (finding,) = read(workshop, simapro(*rows, **setup), "a.xlsx", **options)[1]
    assert said in finding.message


def test_openlcas_further_columns_hide_nothing(workshop):
    rows = [["Impact category", "Unit", "Result", "Normalized"], ["ADPF", "MJ", 4, 0.001]]
    assert read(workshop, workbook(A=rows), module="A4") == ({("ADPF", A2, "A4"): 4}, ())


def test_an_openlca_project_has_a_variant_for_each_module(workshop):
    head = [None, "Impact category UUID", "Impact category", "Reference unit"]
    content = workbook(
        Info=[["Name", "Amount", "Unit"], ["A4", 1, "m2"], ["A5", 2, "m2"]],
        LCI_Results=[[None, None, "A4", "A5"], ["Flow", "Unit"], ["Methane", "kg", 1, 2]],
        LCIA_Results=[[*[None] * 4, "A4", "A5"], head, [None, "0a", "Water use", "m3", 3, 4]],
    )
    found, (finding,) = read(workshop, content)
    assert by_column(found) == {"A4": 3, "A5": 4}
    assert "are for 2 m2" in finding.message


def spoilt(old, new):
    parts = unzipped(workbook(A=[["Indicator", "Unit", "A1"], ["ADPF", "MJ", 1]]))
    return zipped({name: part.replace(old, new) for name, part in parts.items()})


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (
            workbook(A=[["Indicator", "Unit", "A1", "A2"], ["ADPF", "MJ", 1, "=1+1"]]),
            "never calculated",
        ),
        (spoilt(b"<worksheet", b'<!DOCTYPE a [<!ENTITY e "x">]><worksheet'), "entities"),
        (spoilt(b'<row r="2"', b'<row r="99999999"'), "more than the limit"),
        (spoilt(b"<v>1</v>", b"<v>x</v>"), "damaged"),
        (zipped({"content.xml": ""}), "not an XLSX workbook"),
        (b"\xd0\xcf\x11\xe0", "damaged workbook"),
        (b"a,b\n1,2\n", "No results"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_says_why(workshop, content, said):
    (finding,) = read(workshop, content)[1]
    assert said in finding.message


def test_a_table_outside_the_catalogue_is_not_read(workshop):
    (workshop.root.parent / "r.csv").write_text(WIDE)
    found, (finding,) = read(workshop, WIDE, source={"result_tables": ["../../r.csv"]})
    assert (found, finding.rule) == ({}, "outside-catalogue")

import pytest

from tests.exchange.samples import openlca, unzipped, values, workbook, zipped

A2 = "EN 15804+A2"
EXPECTED = {
    ("GWP-total", A2, "A1-A3"): 1234.5,
    ("GWP-total", A2, "C3/S1"): -0.25,
    ("AP", A2, "A1-A3"): 1.5e-3,
    ("AP", A2, "C3/S1"): 0,
}
WIDE = "Indicator,Unit,A1-A3,C3/S1\nGWP-total,kg CO2 eq,1234.5,-0.25\nAP,mol H+ eq,1.5E-03,0\n"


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
    assert [item.rule for item in findings] == ["encoding"] * (name == "german excel")


def test_results_may_name_the_file(workshop):
    assert read(workshop, WIDE, source={"results": "r.csv", "result_tables": []}) == (EXPECTED, ())


@pytest.mark.parametrize(
    ("old", "new", "rule", "line", "said"),
    [
        ("GWP-total", "GWP", "table-mapping", 2, 'mapping: {"GWP": CODE}'),
        ("GWP-total", "Global warming (GWP100a)", "table-mapping", 2, "no indicator of"),
        ("mol H+ eq", "kg SO2 eq", "unit", 3, "its unit is mol H+ eq"),
        ("AP,mol H+ eq", "Acidification,", "table-mapping", 3, "has no unit"),
        ("C3/S1", "B1-B7", "unknown-module", 1, "no module `B1-B7`"),
        ("C3/S1", "A4 + A5", "unknown-module", 1, "no module `A4 + A5`"),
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
        (b"\xd0\xcf\x11\xe0", "old format"),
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

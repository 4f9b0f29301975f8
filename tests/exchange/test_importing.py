import json
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from epdgen.exchange.importing import Importer
from epdgen.exchange.sources import pack_for, source_text
from epdgen.pcr.loader import PackLoader
from epdgen.source.nodes import parse_yaml
from tests.exchange.samples import (
    EC3,
    FLOW,
    GWP_EF31,
    LCAX,
    OPENEPD,
    PROCESS,
    PRODUCT_FLOW,
    UUID,
    ilcd_zip,
    measured,
    only,
    values,
    zipped,
)
from tests.workshop import changed, words

A2 = "EN 15804+A2"
CONCRETE = {
    ("GWP-total", A2, "A1-A3"): 150,
    ("GWP-total", A2, "C3/tri/recyclage"): 4.25,
    ("GWP-total", A2, "C3/décharge"): 0,
    ("PERE", "inventory", "A1-A3"): 12.5,
}
SODA = {
    "processInformation": {
        "dataSetInformation": {
            "UUID": UUID,
            "name": {"baseName": [{"value": "Lätt", "lang": "sv"}]},
        }
    },
    "exchanges": {
        "exchange": [
            {
                "referenceFlow": True,
                "meanAmount": 1.0,
                "flowProperties": [
                    {"referenceFlowProperty": True, "meanValue": 1000.0, "referenceUnit": "kg"}
                ],
            }
        ]
    },
    "LCIAResults": {
        "LCIAResult": [
            {
                "referenceToLCIAMethodDataSet": {"refObjectId": GWP_EF31},
                "other": {"anies": [{"module": "A1-A3", "value": "1.5"}, {"module": "A4"}]},
            }
        ]
    },
}


def run_import(workshop, name, content, *options):
    return workshop.run("import", workshop.write(name, content), *options)


def test_a_zip_in_another_language_and_layout(workshop):
    assert run_import(workshop, "in.zip", ilcd_zip()).exit_code == 0
    calculation = only(workshop)
    declaration = calculation.declaration
    assert values(calculation) == CONCRETE
    assert (str(calculation.unit.amount), str(declaration.product.mass)) == ("1 m3", "800 kg")
    assert (declaration.pcr, declaration.study.factors) == ("en15804-a2", "EF 3.1")
    assert list(declaration.scenarios) == ["tri/recyclage", "décharge"]
    text = words(workshop.document(calculation.file))
    assert "![x](http://example.com/x.png) 2*3*4 <b> 1. pas une liste" in text


@pytest.mark.parametrize("argument", [f"ILCD/processes/{UUID}.xml", "ILCD"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_unpacked_process_finds_its_flow(workshop, argument, encoding):
    workshop.write(f"ILCD/processes/{UUID}.xml", PROCESS.replace("\n", "\r\n").encode(encoding))
    workshop.write(f"ILCD/flows/{FLOW}_00.01.000.xml", PRODUCT_FLOW)
    assert workshop.run("import", argument).exit_code == 0
    assert (values(only(workshop)), str(only(workshop).unit.amount)) == (CONCRETE, "1 m3")


def test_a_declared_code_page_is_believed(workshop):
    text = PROCESS.replace("UTF-8", "windows-1250").replace("léger", "Płyta")
    run = run_import(workshop, "x.xml", text.encode("cp1250"))
    assert "Płyta" in only(workshop).declaration.product.name
    assert "no usable reference unit" in run.stderr


@pytest.mark.parametrize("wrapped", [0, 1, 2])
def test_soda4lca_json_also_inside_a_json_string(workshop, wrapped):
    text = json.dumps(SODA, indent=2)
    for _ in range(wrapped):
        text = json.dumps(text)
    assert run_import(workshop, "x.json", text).exit_code == 0
    assert values(only(workshop)) == {("GWP-total", A2, "A1-A3"): 1.5}
    assert str(only(workshop).unit.amount) == "1000 kg"


@pytest.mark.parametrize(
    ("old", "new", "named", "gone"),
    [
        ("1.50E+02", "&lt;0.1", "GWP-total in A1-A3 (`<0.1` is not a number)", "GWP-total A1-A3"),
        ("12,5", "1,500", "could be 1.5 or 1500", "PERE A1-A3"),
        ('"A1-A3">1.50', '"B1-B7">1.50', "the module `B1-B7`", "GWP-total A1-A3"),
        ('"A4">MND', '"A1-A3">3', "given twice", "GWP-total A1-A3"),
        ("20F32BE5", "00000000", "the indicator `00000000", "PERE A1-A3"),
    ],
)
def test_what_cannot_be_carried_over_is_named_and_never_guessed(workshop, old, new, named, gone):
    run = run_import(workshop, "in.zip", ilcd_zip(PROCESS.replace(old, new)))
    assert named in run.stderr
    assert values(only(workshop)) == {
        key: value for key, value in CONCRETE.items() if f"{key[0]} {key[2]}" != gone
    }


def test_openepd_keeps_methods_apart_and_claims_no_en_15804(workshop):
    run = run_import(workshop, "x.json", {"payload": [OPENEPD]})
    calculation = only(workshop)
    assert values(calculation) == {
        ("GWP", "TRACI 2.1", "A1-A3"): 233.5,
        ("GWP", "TRACI 2.1", "A4"): 12,
        ("GWP", "TRACI 2.1", "C4/Landfill"): 9.5,
        ("SFP", "TRACI 2.1", "A1-A3"): 8.25,
        ("GWP", "CML", "A1-A3"): 240,
        ("PERE", "inventory", "A1-A3"): 36,
        ("HWD", "inventory", "A1-A3"): 1.5e-7,
    }
    assert (calculation.pack.id, str(calculation.unit.amount)) == ("iso14025", "92.9 m2")
    assert "the results by `ReCiPe 2016`" in run.stderr
    refused = workshop.run("export", calculation.file, "--format", "ilcd")
    assert (refused.exit_code, "EN 15804" in refused.stderr) == (1, True)


def test_an_openepd_indicator_in_another_methods_unit_is_left_out(workshop):
    document = OPENEPD | {
        "impacts": {"EF 3.1": {"ap": measured("kgSO2e", A1=1), "gwp": measured("kgCO2e", A1=2)}}
    }
    assert "`ap` by EF 3.1 in kgSO2e" in run_import(workshop, "x.json", document).stderr
    assert [key for key in values(only(workshop)) if key[1] == A2] == [("GWP-total", A2, "A1")]


def test_modules_of_en_15804_do_not_arrive_as_a_respirators(workshop):
    run = run_import(workshop, "in.zip", ilcd_zip(), "--pcr", "iepd-2024-05")
    assert (run.exit_code, "has no module that means" in run.stderr) == (1, True)


def test_it_goes_on_after_a_bad_file_and_overwrites_only_when_asked(workshop):
    bad, good = workshop.write("bad.xml", PROCESS[:900]), workshop.write("in.zip", ilcd_zip())
    run = workshop.run("import", bad, good)
    assert (run.exit_code, "not well-formed" in run.stderr) == (1, True)
    path = workshop.root / only(workshop).file
    first = path.read_text(encoding="utf-8")
    assert workshop.run("import", good).exit_code == 0
    path.write_text(first + "# mine\n", encoding="utf-8")
    assert workshop.run("import", good).exit_code == 1
    assert path.read_text(encoding="utf-8").endswith("# mine\n")
    assert workshop.run("import", good, "--force").exit_code == 0
    assert path.read_text(encoding="utf-8") == first


def test_a_promoted_source_is_told_what_is_left_to_write(workshop):
    run_import(workshop, "in.zip", ilcd_zip())
    file = only(workshop).file
    edited = workshop.assess(workshop.change(file, {"status": "draft"})).findings
    missing = " ".join(item.message for item in edited if item.rule == "required")
    assert all(name in missing for name in ("materials", "plants", "period"))
    assert "verifier" not in missing
    workshop.run("import", "in.zip", "--draft", "--force")
    assert {item.message for item in workshop.assess(file).findings} == {
        item.message for item in edited
    }


def bomb():
    content = bytearray(zipped({"ILCD/processes/a.xml": "<a/>"}))
    at = content.index(b"PK\x01\x02") + 24
    content[at : at + 4] = (2**31).to_bytes(4, "little")
    return bytes(content)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (
            b'<!DOCTYPE a [<!ENTITY e SYSTEM "secret.txt">]><processDataSet>&e;</processDataSet>',
            "entities are never resolved",
        ),
        (b"<a>" * 200 + b"</a>" * 200, "nest more than 100"),
        (b"[" * 200 + b"]" * 200, "nest more than 100"),
        (b"[" * 100_000, "nest more than 100"),
        (bomb(), "unpacks to more than"),
        (zipped({"a.xml": "<a/>"}, zipfile.ZIP_BZIP2), "another method"),
        (ilcd_zip()[:500], "damaged"),
        (zipped({"a.txt": ""}), "no XML or JSON"),
        (b"<flowDataSet/>", "not an ILCD process"),
        (b'{"data": []}', "neither"),
        (b"%PDF-1.7", "A PDF cannot"),
        (b"", "is empty"),
        (b"Some words", "not a known one"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_its_cause(workshop, content, cause):
    run = run_import(workshop, "x", content)
    assert (run.exit_code, cause in run.stderr) == (1, True), run.stderr


def routes(value, above=""):
    items = (
        value.items()
        if isinstance(value, dict)
        else enumerate(value)
        if isinstance(value, list)
        else ()
    )
    for key, item in items:
        if "." not in str(key):
            yield f"{above}{key}"
            yield from routes(item, f"{above}{key}.")


ODD = st.sampled_from(
    [None, [], {}, [[]], [None], True, "", "x", -1, 1e300, "\ud800", {"value": {}}, "9" * 13]
)


@given(st.data())
def test_no_value_in_json_gives_a_traceback_or_an_unreadable_source(tmp_path_factory, data):
    document = data.draw(st.sampled_from([SODA, OPENEPD, EC3, LCAX]))
    changes = {data.draw(st.sampled_from(list(routes(document)))): data.draw(ODD)}
    path = tmp_path_factory.getbasetemp() / "odd.json"
    path.write_text(json.dumps(changed(document, changes)))
    pack_loader, findings = PackLoader(path.parent), []
    records = list(Importer(pack_loader, findings, "en", "").records(str(path)))
    assert records or findings
    for record in records:
        text = source_text(
            record,
            pack_for(record, pack_loader, ""),
            [*pack_loader.indicators.values()],
            "imported",
        )
        assert parse_yaml(text.encode().decode(), "x").get("status").text == "imported"


def test_a_suppliers_epd_becomes_a_dataset_that_an_inventory_can_use(workshop):
    assert run_import(workshop, "in.zip", ilcd_zip(), "--as-dataset").exit_code == 0
    name = "beton-leger-fictif-11111111"
    source = {"format": "1", "pcr": "en15804-a2", "status": "draft", "declared_unit": "1 m2"}
    source["materials"] = [{"name": "Concrete", "mass": "200 kg", "dataset": name}]
    file = workshop.write("declarations/slab.yaml", source)
    # 1 m3 weighs 800 kg and has 150 kg CO2 eq.
    assert workshop.results(file, "GWP-total")["A1"] == pytest.approx(37.5)

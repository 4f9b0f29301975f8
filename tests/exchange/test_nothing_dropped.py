"""What a foreign file states arrives, or a finding names it."""

import json

import pytest

from epdgen.exchange.downloads import export
from epdgen.exchange.importing import read_records
from epdgen.pcr.loader import PackLoader
from tests.exchange.samples import EC3, LCAX, OPENEPD, measured, only, values, zipped
from tests.exchange.test_importing import SODA, run_import
from tests.workshop import changed, plain_yaml

A2 = "EN 15804+A2"
EPDX = {"name": "Block", "declared_unit": "M3", "gwp": {"a1a3": 150}, "ap": {"a1a3": 0.5}}


def dataset(workshop, name, content):
    run = run_import(workshop, name, content, "--as-dataset")
    assert run.exit_code == 0, run.stderr
    path = workshop.root / run.stdout.split()[1]
    return path.stem, plain_yaml(path)["datasets"][path.stem]


def used(workshop, name, mass, pcr="en15804-a2", indicator="GWP-total"):
    source = {"format": "1", "pcr": pcr, "status": "draft", "declared_unit": "1 m2"}
    source["materials"] = [{"name": "It", "mass": mass, "dataset": name}]
    return workshop.results(workshop.write("declarations/x.yaml", source), indicator)["A1"]


def test_an_ec3_record_keeps_its_gwp_validity_and_mass(workshop):
    run = run_import(workshop, "x.json", EC3)
    calculation = only(workshop)
    assert values(calculation) == {("GWP", "unstated", "A1-A3"): 64.5}
    assert str(calculation.valid_until) == "2031-06-30"
    assert str(calculation.declaration.product.mass) == "3000 kg"
    assert "the field `gwp_per_kg`" in run.stderr


def test_a_flat_gwp_that_contradicts_the_impacts_is_named(workshop):
    run = run_import(workshop, "x.json", OPENEPD | {"gwp": "99 kgCO2e"})
    assert "`gwp`, 99 kgCO2e, which differs" in run.stderr


@pytest.mark.parametrize(
    "document",
    [EC3 | {"gwp": None}, EC3 | {"gwp": "3 kgSO2e"}, LCAX | {"impacts": {"gwp": {"a0": 1}}}],
)
def test_a_document_without_readable_results_is_refused(workshop, document):
    run = run_import(workshop, "x.json", document)
    assert (run.exit_code, "has no results" in run.stderr) == (1, True)
    assert not list(workshop.root.glob("declarations/*.yaml"))


@pytest.mark.parametrize(
    "document", [EC3 | {"date_validity_ends": "01/02/2031"}, LCAX | {"validUntil": "01/02/2031"}]
)
def test_a_date_that_cannot_be_read_is_named(workshop, document):
    assert "the date `01/02/2031`" in run_import(workshop, "x.json", document).stderr


def test_a_mass_that_cannot_be_read_is_named(workshop):
    document = LCAX | {"conversions": [{"to": "kg", "value": "n/a"}]}
    assert "the mass `n/a kg`" in run_import(workshop, "x.json", document).stderr


def with_property(unit, name, value, given):
    exchange = "exchanges.exchange.0"
    return changed(
        SODA,
        {
            f"{exchange}.flowProperties.0": {
                "referenceFlowProperty": True,
                "meanValue": 1,
                "referenceUnit": unit,
            },
            f"{exchange}.materialProperties": [{"name": name, "value": value, "unit": given}],
        },
    )


@pytest.mark.parametrize(
    ("unit", "name", "value", "given"),
    [
        ("m2", "grammage (kg/m^2)", "6", "grammage (kg/m^2)"),
        ("qm", "Flächengewicht [g/m^2]", "6000", ""),
        ("m3", "gross density", "6", "gross density (kg/m^3)"),
        ("m", "linear density (kg/m)", "6", "kg/m"),
        ("pcs.", "weight per piece", "6", "kg/Stk"),
    ],
)
def test_a_property_in_any_spelling_lets_a_dataset_be_used_by_mass(
    workshop, unit, name, value, given
):
    key, _ = dataset(workshop, "x.json", with_property(unit, name, value, given))
    assert used(workshop, key, "12 kg") == pytest.approx(2 * 1.5)


def test_a_property_in_an_unfit_unit_gives_no_mass_and_says_so(workshop):
    run = run_import(workshop, "x.json", with_property("m2", "grammage", "6", "kg/m^3"))
    assert "gives no mass" in run.stderr
    assert only(workshop).declaration.product.mass is None


def test_oekobaudat_keeps_the_mass_of_a_piece_and_names_a_new_column(workshop):
    text = (
        "UUID;Name (de);Bezugsgroesse;Bezugseinheit;Stueckgewicht (kg);Modul;GWPtotal (A2);Neu\n"
        "17171717-0000-4000-8000-000000000017;Tür;2;pcs.;12.5;A1-A3;40;\n"
        "17171717-0000-4000-8000-000000000017;Tür;2;pcs.;12.5;C3;1;7\n"
    )
    assert "the column `Neu`" in run_import(workshop, "x.csv", text).stderr
    assert str(only(workshop).declaration.product.mass) == "25 kg"
    assert dataset(workshop, "x.csv", text)[1]["mass_per_piece"] == "12.5 kg"


@pytest.mark.parametrize(
    ("declared", "unit", "size"),
    [
        ({"qty": 1, "unit": "yd3"}, "m3", 0.9144**3),
        ("1 cy", "m3", 0.9144**3),
        ("1000 sf", "m2", 1000 * 0.3048**2),
    ],
)
def test_a_declared_unit_may_be_in_us_units(workshop, declared, unit, size):
    run_import(workshop, "x.json", OPENEPD | {"declared_unit": declared})
    assert only(workshop).unit.amount.to(unit) == pytest.approx(size)


def test_the_years_of_a_module_survive_every_way(workshop):
    from openepd.model.epd import Epd

    rows = {"gwp": measured("kgCO2e", A1A2A3=100, B6=4) | {"B6_years": 1}}
    document = OPENEPD | {"impacts": {"EF 3.1": rows}}
    run_import(workshop, "x.json", document)
    calculation = only(workshop)
    epd = Epd.model_validate_json(export(calculation, "openepd").content)
    assert epd.impacts.get_impact_set("EF 3.1").gwp.B6_years == 1
    for key in ("ilcd", "lcax", "csv"):
        exported = export(calculation, key)
        path = workshop.root / workshop.write(exported.file, exported.content)
        (record,) = read_records(str(path), PackLoader(workshop.root), [])
        assert record.years == {"B6": "1"}
    key, entry = dataset(workshop, "x.json", document)
    assert entry["years"] == {"B6": "1"}
    assert used(workshop, key, "743.2 kg") == pytest.approx(100)


def test_adp_under_traci_is_not_taken_for_surplus_energy(workshop):
    rows = {"gwp": measured("kgCO2e", A1=1), "ADP-fossil": measured("MJ", A1=9)}
    run = run_import(workshop, "x.json", OPENEPD | {"impacts": {"TRACI 2.1": rows}})
    assert "`ADP-fossil` by TRACI 2.1" in run.stderr
    assert not any(key[0] == "FFD" for key in values(only(workshop)))


def test_lcax_as_its_own_package_writes_it(workshop):
    import lcax

    run = run_import(workshop, "x.json", lcax.EPD.loads(json.dumps(LCAX)).dumps())
    calculation = only(workshop)
    declaration = calculation.declaration
    assert values(calculation) == {
        ("GWP-total", A2, "A1-A3"): 150,
        ("GWP-total", A2, "D"): -1,
        ("MFR", "inventory", "C3"): 380,
    }
    assert (str(calculation.unit.amount), str(declaration.product.mass)) == ("1 m3", "400 kg")
    assert (declaration.study.regions, declaration.original.type) == (("DK",), "average dataset")
    assert (str(calculation.valid_until), run.stderr) == ("2029-03-01", "")


@pytest.mark.parametrize("holder", [lambda item: [item], lambda item: {"some-id": item}])
def test_an_lcax_project_gives_its_data_sets_and_names_the_rest(workshop, holder):
    products = [{"impactData": [LCAX, {"uri": "https://example.com/epd"}], "quantity": 2}]
    run = run_import(workshop, "x.json", {"assemblies": holder({"products": products})})
    assert values(only(workshop))["GWP-total", A2, "A1-A3"] == 150
    assert "not its quantities" in run.stderr
    assert "https://example.com/epd" in run.stderr


def test_epdx_without_a_standard_keeps_what_has_one_unit_in_all(workshop):
    run = run_import(workshop, "x.json", EPDX)
    assert values(only(workshop)) == {("GWP", "unstated", "A1-A3"): 150}
    assert "`ap` under no standard" in run.stderr
    workshop.run("import", "x.json", "--pcr", "en15804-a1", "--force")
    assert values(only(workshop)) == {("GWP", "CML", "A1-A3"): 150, ("AP", "CML", "A1-A3"): 0.5}


@pytest.mark.parametrize(
    ("content", "named"),
    [
        ("{SimaPro 9.5.0.1}\n{processes}\n", "SimaPro CSV"),
        ('"{SimaPro 8.0}";;\n'.encode("utf-16"), "SimaPro CSV"),
        (zipped({"olca-schema.json": "{}", "flows/a.json": "{}", "flows/b.json": "{}"}), "JSON-LD"),
        ({"@type": "Process", "@id": "a", "exchanges": []}, "JSON-LD"),
        (zipped({"service.properties": "", "seg0/c10.dat": ""}), "openLCA database"),
        ('<?xml version="1.0"?>\n<ecoSpold xmlns="x"/>', "EcoSpold"),
    ],
    ids=lambda value: "",
)
def test_a_model_gets_one_message_with_its_format_and_what_to_export(workshop, content, named):
    run = run_import(workshop, "x", content)
    assert (run.exit_code, run.stderr.count("  error  "), named in run.stderr) == (1, 1, True)
    assert "result_tables" in run.stderr

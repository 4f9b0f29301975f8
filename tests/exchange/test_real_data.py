"""The real files, against readers that are not ours."""

import csv
import io
import json
import re
import warnings
import zipfile
from xml.etree import ElementTree

import pytest

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import assess
from epdgen.exchange.downloads import downloads
from epdgen.exchange.ilcd.identifiers import INDICATORS
from tests.exchange.samples import unzipped, values
from tests.exchange.test_accepted import COMPLETE
from tests.exchange.test_downloads import exported
from tests.workshop import TODAY, Workshop

EPD = "{http://www.iai.kit.edu/EPD/2013}"


def calculations(workshop):
    catalogue = CatalogueFolder(workshop.root)
    assessments = [assess(catalogue, file, TODAY) for file in catalogue.files]
    assert [
        each for item in assessments for each in item.findings if each.severity == "error"
    ] == []
    return {item.calculation.declaration.uuid: item.calculation for item in assessments}


@pytest.fixture(scope="module")
def imported(shared, tmp_path_factory):
    workshop = Workshop(tmp_path_factory.mktemp("ilcd") / "catalogue")
    run = workshop.run("import", *sorted((shared / "data/ilcd").iterdir()))
    return run, calculations(workshop)


@pytest.fixture(scope="module")
def codes(shared):
    """By UUID, from the master data's own tables."""
    found = {}
    for path in (shared / "data/ilcd-spec/identifiers").glob("*indicators.csv"):
        for row in csv.DictReader(io.StringIO(path.read_text(encoding="utf-8"))):
            if code := re.search(r"\(([\w-]+)\)$|\((GWP-IOBC)", row["Name (en)"]):
                found[row["UUID"]] = code[1] or "GWP-GHG", row["UnitGroup UUID"]
    return found


def amounts(path):
    """The data set's UUID, and (indicator's UUID, module, scenario, text) for every amount."""
    if path.suffix == ".json":
        whole = json.loads(path.read_bytes())
        rows = whole["exchanges"]["exchange"] + whole["LCIAResults"]["LCIAResult"]
        return whole["processInformation"]["dataSetInformation"]["UUID"], [
            (named["refObjectId"], item["module"], item.get("scenario"), item.get("value"))
            for row in rows
            for named in [row.get("referenceToFlowDataSet") or row["referenceToLCIAMethodDataSet"]]
            for item in row.get("other", {}).get("anies", [])
            if "module" in item
        ]
    (text,) = (
        text for name, text in unzipped(path.read_bytes()).items() if re.search("processes/.", name)
    )
    root = ElementTree.fromstring(text)
    return root.find(".//{*}UUID").text, [
        (row[0].get("refObjectId"), item.get(f"{EPD}module"), item.get(f"{EPD}scenario"), item.text)
        for row in root.findall(".//{*}exchange") + root.findall(".//{*}LCIAResult")
        for item in row.iter(f"{EPD}amount")
    ]


def test_our_identifiers_are_those_of_the_master_data(codes):
    assert {uuid: (item.code, item.unit_group) for uuid, item in INDICATORS.items()} == codes


def test_every_number_arrives_and_the_broken_file_is_named(imported, shared, codes):
    run, found = imported
    assert (run.exit_code, len(found), run.stderr.count("  error  ")) == (1, 17, 1)
    assert re.search(r"f63ac879_test.json:1:1  error.*\n.*not a whole ILCD data set", run.stderr)
    for path in (shared / "data/ilcd").iterdir():
        if "_test" not in path.name:
            uuid, given = amounts(path)
            expected = {
                (codes[key][0], *column): float(text) for key, *column, text in given if text
            }
            results = found[uuid].results.values
            assert {
                (key.code, *column): value for (key, column), value in results.items()
            } == expected


def read_by_ilcdlib(content):
    from ilcdlib.epd.reader import IlcdEpdReader
    from ilcdlib.medium.archive import ZipIlcdReader

    medium = ZipIlcdReader(io.BytesIO(content))
    return IlcdEpdReader(None, None, medium).to_openepd_declaration("en")


@pytest.mark.parametrize("name", ["ibu", "epditaly"])
def test_ilcdlib_reads_the_same_from_the_original_and_from_our_export(imported, shared, name):
    path = shared / f"data/ilcd/{name}_with_dependencies.zip"
    calculation = imported[1][amounts(path)[0]]
    ours = {(code, column): value for (code, _, column), value in values(calculation).items()}
    (export,) = (item for item in downloads(calculation) if item.label == "ILCD+EPD")
    for content in (path.read_bytes(), export.content):
        theirs = read_by_ilcdlib(content)
        (impacts,) = theirs.impacts.root.values()
        for code, scopes in (
            (calculation.pack.headline, impacts.gwp),
            ("AP", impacts.ap),
            ("PENRT", theirs.resource_uses.penrt),
            ("NHWD", theirs.output_flows.nhwd),
        ):
            assert (scopes.A1A2A3.mean, scopes.C2.mean) == (ours[code, "A1-A3"], ours[code, "C2"])
        unit = theirs.declared_unit
        assert f"{unit.qty:g} {unit.unit}" == str(calculation.unit.amount)


@pytest.fixture(scope="module")
def validate(shared):
    import xmlschema

    matml = {"http://www.matml.org/": str(shared / "data/ilcd-spec/xsd-1.2/matml31.xsd")}

    def schema(name):
        with warnings.catch_warnings(action="ignore"):
            path = shared / f"data/ilcd-spec/xsd-1.2/{name}.xsd"
            return xmlschema.XMLSchema(path, validation="lax", allow="local", locations=matml)

    schemas = {
        "processes": schema("EPD_DataSet"),
        "flows": schema("ILCD_FlowDataSet"),
        "contacts": schema("ILCD_ContactDataSet"),
        "sources": schema("ILCD_SourceDataSet"),
    }

    def faults(content):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return [
                f"{name}: {error.reason}"
                for name in archive.namelist()
                for error in schemas[name.split("/")[1]].iter_errors(archive.read(name).decode())
            ]

    return faults


def test_exports_validate_against_the_schemas(imported, validate):
    from tests.exchange.samples import zipped

    for calculation in imported[1].values():
        (content,) = (item.content for item in downloads(calculation) if item.label == "ILCD+EPD")
        assert validate(content) == []
    spoilt = {
        name: text.replace(b"epd:module=", b"epd:m=") for name, text in unzipped(content).items()
    }
    assert validate(zipped(spoilt))


@pytest.mark.parametrize("status", ["draft", "published"])
def test_a_declaration_of_ones_own_validates_too(workshop, validate, status):
    assert validate(exported(workshop, "ilcd", **COMPLETE | {"status": status})) == []


def test_imported_and_exported_a_file_keeps_the_uuids_of_its_parties(imported, shared):
    def parties(content):
        (text,) = (
            text for name, text in unzipped(content).items() if "processes/" in name and text
        )
        return {
            (item.tag.rpartition("}")[2], item.get("refObjectId"))
            for item in ElementTree.fromstring(text).iterfind(".//*[@type='contact data set']")
        }

    for path in (shared / "data/ilcd").glob("*.zip"):
        offered = downloads(imported[1][amounts(path)[0]])
        (content,) = (item.content for item in offered if item.label == "ILCD+EPD")
        assert parties(content) == parties(path.read_bytes())
        assert len(parties(content)) >= 3


def product_stage(calculation):
    """By code: A1-A3 as given, or else added up."""
    given = {(code, column): value for (code, _, column), value in values(calculation).items()}
    return {
        code: given.get(
            (code, "A1-A3"), sum(given.get((code, part), 0) for part in ("A1", "A2", "A3"))
        )
        for code, column in given
        if column in ("A1", "A1-A3")
    }


def test_what_lcax_makes_of_the_real_files_arrives_with_their_values(imported, shared, workshop):
    import lcax

    paths = [path for path in (shared / "data/ilcd").glob("*.json") if "_test" not in path.name]
    converted = (lcax.convert_ilcd(path.read_text(encoding="utf-8")).dumps() for path in paths)
    run = workshop.run("import", workshop.write("all.json", f"[{','.join(converted)}]"))
    found = calculations(workshop)
    assert (run.exit_code, len(found)) == (0, 15)
    for uuid, calculation in found.items():
        ours, theirs = product_stage(imported[1][uuid]), product_stage(calculation)
        assert len(theirs) > 10
        assert theirs == pytest.approx({key: ours[key] for key in theirs})
        # It lists a density as a conversion to kg, whatever the declared unit.
        if mass := calculation.declaration.product.mass:
            assert mass.to("kg") == pytest.approx(
                imported[1][uuid].declaration.product.mass.to("kg")
            )


def test_the_lcax_package_reads_every_export(imported):
    import lcax

    for calculation in imported[1].values():
        (content,) = (item.content for item in downloads(calculation) if item.label == "LCAx")
        read = json.loads(lcax.EPD.loads(content.decode()).dumps())
        acid = product_stage(calculation)["AP"]
        assert read["impacts"]["ap"]["a1a3"] * calculation.unit.amount.value == pytest.approx(acid)


def test_the_openepd_package_reads_every_export(imported):
    from openepd.model.epd import Epd

    for calculation in imported[1].values():
        (content,) = (item.content for item in downloads(calculation) if item.label == "openEPD")
        epd, ours = Epd.model_validate_json(content), values(calculation)
        ((method, impacts),) = epd.impacts.root.items()
        amended = calculation.pack.id == "en15804-a2"
        assert method == ("EF 3.0" if amended else "CML 2012")
        module, scope = ("A1-A3", "A1A2A3") if impacts.ap.A1A2A3 else ("A1", "A1")
        acid = getattr(impacts.ap, scope)
        assert acid.mean == ours["AP", "EN 15804+A2" if amended else "CML", module]
        assert acid.unit == ("molHe" if amended else "kgSO2e")


def assert_round_trips(originals, workshop, labels):
    for label in labels:
        workshop.reset()
        files = {}
        for uuid, calculation in originals.items():
            for item in downloads(calculation):
                if item.label == label:
                    files[uuid] = workshop.write(f"in/{item.file}", item.content)
        assert len(files) == sum(bool(item.results.values) for item in originals.values())
        run = workshop.run("import", *files.values())
        assert run.exit_code == 0, run.stderr
        again = calculations(workshop)
        for uuid in files:
            first, second = originals[uuid], again[uuid]
            assert values(second) == values(first)
            assert second.pack.id == first.pack.id
            assert second.declaration.product.name == first.declaration.product.name
            assert second.declaration.product.description == first.declaration.product.description
            assert second.valid_until == first.valid_until
            if amount := first.unit.amount:
                assert second.unit.amount.to(amount.unit) == pytest.approx(amount.value, rel=1e-12)


def test_import_export_import_keeps_every_value(imported, workshop):
    assert_round_trips(imported[1], workshop, ["ILCD+EPD", "openEPD"])


@pytest.mark.parametrize("name", ["OBD_2020_II.csv", "obd-2023-I-generic-A2.csv"])
def test_the_round_trip_keeps_oekobaudat_too(shared, workshop, name, request):
    """Every fortieth data set; with --whole-data, all of them."""
    assert workshop.run("import", shared / "data/oekobaudat" / name).exit_code == 0
    step = 1 if request.config.getoption("--whole-data") else 40
    for at, path in enumerate(sorted((workshop.root / "declarations").glob("*.yaml"))):
        if at % step:
            path.unlink()
    assert_round_trips(calculations(workshop), workshop, ["ILCD+EPD", "openEPD"])

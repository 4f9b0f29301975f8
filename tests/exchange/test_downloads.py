import csv
import io
import json
import time

import pytest
from openpyxl import load_workbook

from epdgen.exchange.downloads import FORMATS, downloads
from tests.exchange.samples import only, unzipped, values
from tests.workshop import Workshop, changed

A2 = "EN 15804+A2"
LONG = "Crushed, sorted and then used again as road base"
BOARD = {
    "format": "1",
    "pcr": "en15804-a2",
    "status": "draft",
    "owner": {"name": "Example Boards & Co", "website": "https://www.example.com"},
    "product": {
        "name": "=1+1 <b>Płyta</b>",
        "mass": "800 g",
        "description": "A **fictional** board.",
    },
    "declared_unit": "10 dm2",
    "registration": {"number": "0089", "published": "2025-04-03"},
    "verification": {"route": "individual", "verifier": "Vera Example"},
    "study": {"factors": "EF 3.1", "regions": ["DE", "Europe"]},
    "materials": [
        {
            "name": "Secretol",
            "mass": "800 g",
            "supplier": "Hush Ltd",
            "confidential": "true",
            "function": "Binder",
        }
    ],
    "scenarios": {LONG: "All is recycled", "landfill": "None is", "far": "By ship"},
    "results": {
        "GWP-total": {"unit": "kg CO2 eq", "A1": "1.5", "A2": "0.25", "A3": "2", "A4/far": "0.5"}
        | {"C3/landfill": "0", f"C3/{LONG}": "0.125", "D/landfill": "-1"},
        "EP-freshwater": {"unit": "g P eq", "A1": "500", "A2": "ND"},
        "PERT": {"unit": "MJ", "A1": "7"},
    },
}


def board(workshop, **changes):
    return workshop.write("declarations/board.yaml", changed(BOARD, changes))


def exported(workshop, key, **changes):
    calculation = workshop.assess(board(workshop, **changes)).calculation
    (content,) = (item.content for item in downloads(calculation) if item.label == FORMATS[key][0])
    return content


def text_of(content):
    parts = unzipped(content).values() if content.startswith(b"PK") else [content]
    return b"".join(parts).decode()


def test_the_openepd_package_reads_back_values_and_units(workshop):
    from openepd.model.epd import Epd

    epd = Epd.model_validate_json(exported(workshop, "openepd"))
    impacts = epd.impacts.get_impact_set("EF 3.1")
    gwp = impacts.gwp
    assert (gwp.A1A2A3.mean, gwp.A1A2A3.unit, gwp.A4.mean, gwp.C3.mean) == (
        3.75,
        "kgCO2e",
        0.5,
        0.125,
    )
    assert gwp.D is None  # only the other scenario has it
    assert [(item.name, item.C3.mean) for item in gwp.C_scenarios] == [
        (LONG[:40], 0.125),
        ("landfill", 0),
    ]
    fresh = impacts.ep_fresh
    assert (fresh.A1.mean, fresh.A1.unit, fresh.A2, fresh.A1A2A3) == (0.5, "kgPe", None, None)
    assert (epd.resource_uses.pert.A1.mean, epd.resource_uses.pert.A1.unit) == (7, "MJ")
    assert (epd.declared_unit.qty, epd.declared_unit.unit) == (0.1, "m2")
    assert (epd.kg_per_declared_unit.qty, epd.manufacturer.web_domain) == (0.8, "example.com")


@pytest.mark.parametrize("key", [key for key in FORMATS if key != "lcax"])
def test_an_export_can_be_imported_with_every_value_and_its_marking(workshop, tmp_path, key):
    first = workshop.assess(board(workshop, status="example")).calculation
    other = Workshop(tmp_path / "other")
    run = other.run(
        "import", other.write(f"x{FORMATS[key][1]}", exported(workshop, key, status="example"))
    )
    assert run.exit_code == 0, run.stderr
    second = only(other)
    assert values(second) == values(first)
    assert second.declaration.product.name == "=1+1 <b>Płyta</b>"
    assert second.unit.amount.to("m2") == pytest.approx(0.1)
    assert all("unverified example" in text_of(item.content) for item in downloads(second))


@pytest.mark.parametrize("key", FORMATS)
def test_nothing_private_leaves_and_only_a_published_declaration_is_verified(workshop, key):
    draft, published = (
        text_of(exported(workshop, key, status=each)) for each in ("draft", "published")
    )
    assert "This is a draft" in draft
    assert "Vera" not in draft
    assert "draft" not in published
    assert ("Vera" in published) == (key not in ("csv", "lcax"))
    assert not any(word in draft + published for word in ("Secretol", "Hush"))


def test_an_internal_verifier_is_no_third_party(workshop):
    changes = {"status": "published", "verification.route": "internal"}
    assert "third_party_verifier" not in json.loads(exported(workshop, "openepd", **changes))
    assert "Dependent internal review" in text_of(exported(workshop, "ilcd", **changes))


def test_the_bytes_do_not_depend_on_the_time_nor_the_uuid_on_the_results(workshop, monkeypatch):
    first = {key: exported(workshop, key) for key in FORMATS}
    monkeypatch.setattr(time, "time", lambda: 2e9)
    assert {key: exported(workshop, key) for key in FORMATS} == first
    revised = exported(workshop, "ilcd", **{"results.PERT.A1": "8"})
    assert revised != first["ilcd"]
    assert list(unzipped(revised)) == list(unzipped(first["ilcd"]))


@pytest.mark.parametrize("name", ["<r><t>x</t></r>", "https://example.com", "0089", "{=A1}"])
def test_a_workbook_takes_no_text_for_anything_else(workshop, name):
    content = exported(workshop, "xlsx", **{"product.name": name})
    cell = load_workbook(io.BytesIO(content))["About"]["B1"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (name, "s", None)


def test_text_stays_text_in_a_spreadsheet(workshop):
    sheet = load_workbook(io.BytesIO(exported(workshop, "xlsx")))["Results"]
    first = {head.value: cell for head, cell in zip(sheet[1], sheet[2], strict=True)}
    assert (first["Product"].value, first["Product"].data_type) == ("=1+1 <b>Płyta</b>", "s")
    assert (first["A1-A3"].value, first["Unit"].value) == (3.75, "kg CO2 eq")
    rows = list(csv.DictReader(io.StringIO(exported(workshop, "csv").decode())))
    assert (rows[0]["Product"], rows[0]["D/landfill"], rows[1]["A2"]) == (
        "'=1+1 <b>Płyta</b>",
        "-1.0",
        "ND",
    )


@pytest.mark.parametrize("key", ["ilcd", "openepd", "lcax"])
def test_a_respirators_b2_does_not_leave_as_that_of_en_15804(workshop, key):
    file = workshop.example("full-mask")
    run = workshop.run("export", file, "--format", key, "--out", "out")
    assert (run.exit_code, (workshop.root / "out").exists()) == (1, False)
    assert "modules of EN 15804" in run.stderr
    assert "B2 (" in run.stderr
    offered = downloads(workshop.assess(file).calculation)
    assert [item.label for item in offered] == ["XLSX", "CSV"]
    assert all("illustrative background data" in text_of(item.content) for item in offered)


def test_a_pack_of_ones_own_leaves_by_its_mapping(workshop):
    pack = {
        "format": "1",
        "extends": "en15804-a2",
        "title": "Own",
        "exchange": {"modules": {"A4": "A5"}},
    }
    workshop.write("pcrs/own/pack.yaml", pack)
    gwp = json.loads(exported(workshop, "openepd", pcr="own"))["impacts"]["EF 3.1"]["gwp"]
    assert ("A4" in gwp, gwp["A5"]["mean"]) == (False, 0.5)


def test_export_writes_a_draft_but_no_unsound_number_and_no_file_that_it_read(workshop):
    file = board(workshop)
    assert workshop.run("export", file, "--format", "ilcd").exit_code == 0
    assert (workshop.root / "board.ilcd.zip").read_bytes() == exported(workshop, "ilcd")
    assert workshop.run("export", file, "--format", "csv", "--out", file).exit_code == 2
    for changes in ({"results.PERT.A1": "seven"}, {"status": "published"}):
        run = workshop.run(
            "export", board(workshop, **changes), "--format", "csv", "--out", "x.csv"
        )
        assert (run.exit_code, (workshop.root / "x.csv").exists()) == (1, False)


def test_the_page_offers_the_downloads(workshop):
    from tests.exchange.samples import ilcd_zip
    from tests.workshop import REPOSITORY

    workshop.run("import", workshop.write("in.zip", ilcd_zip()))
    workshop.write("mkdocs.yml", (REPOSITORY / "mkdocs.yml").read_text(encoding="utf-8"))
    assert workshop.run("build", "--no-pdf").exit_code == 0
    (page,) = workshop.root.glob("site/epd/*/index.html")
    offered = downloads(only(workshop))
    assert len(offered) == 5
    for item in offered:
        assert f'href="{item.file}"' in page.read_text(encoding="utf-8")
        assert page.with_name(item.file).read_bytes() == item.content


def test_a_traci_pack_leaves_as_openepd_with_indicators_of_its_own_and_comes_back(workshop):
    from openepd.model.epd import Epd

    units = {"HLRW": "m3", "EE": "MJ", "BCRP": "kg CO2"}
    own = {code: {"name": code, "unit": unit} for code, unit in units.items()}
    methods = {"Own": {"impact": "false", "indicators": own}}
    workshop.write("pcrs/own/methods.yaml", {"format": "1", "methods": methods})
    workshop.write("pcrs/own/pack.yaml", {"format": "1", "extends": "iso14025", "title": "Own"})
    rows = {f"{code} (Own)": unit for code, unit in units.items()} | {"SFP": "kg O3 eq"}
    results = {name: {"unit": unit, "A1-A3": at} for at, (name, unit) in enumerate(rows.items(), 1)}
    content = exported(workshop, "openepd", pcr="own", results=results)
    epd = Epd.model_validate_json(content)
    impacts, flows = epd.impacts.get_impact_set("TRACI 2.1"), epd.output_flows
    read = [item.A1A2A3 for item in (flows.hlrw, flows.ee, impacts.bcrp, impacts.pocp)]
    assert [(item.mean, item.unit) for item in read] == [
        (1, "m3"),
        (2, "MJ"),
        (3, "kgCO2"),
        (4, "kgO3e"),
    ]
    (workshop.root / "declarations/board.yaml").unlink()
    workshop.run("import", workshop.write("x.json", content))
    back = {code.upper(): value for (code, _, _), value in values(only(workshop)).items()}
    assert back == {"HLRW": 1, "EE": 2, "BCRP": 3, "SFP": 4}

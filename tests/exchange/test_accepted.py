"""Exports say what is true, in the fields that databases read."""

import csv
import json
import re
from xml.etree import ElementTree

import pytest

from epdgen.exchange.downloads import export
from epdgen.exchange.ilcd.databases import known_databases
from epdgen.exchange.openepd.names import method_name
from epdgen.exchange.regions import ilcd_location, region_codes, three_letter_codes
from tests.exchange.samples import OPENEPD, UUID, measured, only, unzipped, values
from tests.exchange.test_downloads import LONG, board, exported
from tests.review.published import VERIFIED, succeed, with_real_data
from tests.workshop import Workshop

EPD = "{http://www.iai.kit.edu/EPD/2013}"
COMPLETE = {
    "status": "published",
    "plants": [{"name": "North"}, {"name": "South"}],
    "product.application": "Linings.",
    "product.codes": {"OEKOBAU.DAT": "3 Holz / 3.2 Holzwerkstoffe / 3.2.06 Spanplatten"},
    "product.properties": [{"name": "Layer thickness", "value": "12 mm"}],
    "registration.url": "https://example.com/epd/0089",
    "registration.operator": {"name": "Example Programme", "uuid": UUID},
    "verification.date": "2025-03-01",
    "study.practitioner": "Pat Example",
    "study.background_system": "Pressed from chips.",
    "study.databases": ["ecoinvent v3.9.1, cut-off"],
}
# Recommended, but a source does not say.
NOT_KNOWN = (
    "@classes referenceToCompleteReviewReport intendedApplications copyright licenseType "
    "accessRestrictions"
).split()


def data_sets(workshop, **changes):
    files = unzipped(exported(workshop, "ilcd", **changes))
    return {name: ElementTree.fromstring(text) for name, text in files.items()}


def one(files, folder):
    (root,) = (root for name, root in files.items() if f"/{folder}/" in name)
    return root


def process(workshop, **changes):
    return one(data_sets(workshop, **changes), "processes")


def openepd(workshop, **changes):
    from openepd.model.factory import DocumentFactory

    return DocumentFactory.from_dict(json.loads(exported(workshop, "openepd", **changes)))


def remarks(workshop, key, **changes):
    return " ".join(export(workshop.assess(board(workshop, **changes)).calculation, key).remarks)


def test_every_mandatory_field_and_each_recommended_one_that_is_known(workshop, shared):
    root = process(workshop, **COMPLETE)
    written = {re.sub(r"{.*}", "", item.tag) for item in root.iter()}
    written |= {f"@{re.sub(r'{.*}', '', key)}" for item in root.iter() for key in item.attrib}
    with (shared / "data/ilcd-spec/reference/process-fields.tsv").open(encoding="utf-8") as file:
        rows = [row[2:4] for row in csv.reader(file, delimiter="\t") if len(row) > 4]
    # Without those of format 1.3, and those inside two optional parts that are not written.
    wanted = {
        re.sub(r"\w+:", "", name): level
        for name, level in rows
        if level in ("m", "r") and "epd24:" not in name
        if name not in ("epd2:name", "epd2:weightPerc", "@epd:productsystem-id")
    }
    assert len(wanted) > 60
    missing = {name: level for name, level in wanted.items() if name not in written}
    assert missing == dict.fromkeys(NOT_KNOWN, "r")


def test_every_source_and_contact_that_is_referred_to_is_in_the_zip(workshop, shared):
    files = data_sets(workshop, **COMPLETE)
    uris = {item.get("uri", "") for item in one(files, "processes").iter()}
    wanted = {f"ILCD{uri[2:]}" for uri in uris if re.match(r"\.\./(sources|contacts)", uri)}
    assert wanted == {name for name in files if re.search("/(sources|contacts)/", name)}
    (master,) = (shared / "data/ilcd-spec/reference").glob("EN_15804+A2_EF_3.1_*.xml")
    theirs = ElementTree.parse(master).getroot()
    ours = files[f"ILCD/sources/{theirs.findtext('.//{*}UUID')}.xml"]
    assert ours.findtext(".//{*}shortName") == theirs.findtext(".//{*}shortName")
    # A database must keep its own.
    assert ours.findtext(".//{*}dataSetVersion") < theirs.findtext(".//{*}dataSetVersion")
    assert "ILCD/sources/e2034c8f-9d74-46f2-8fce-1f0c5c5cebeb.xml" in files  # ecoinvent 3.9.1


def test_each_database_of_the_master_data_is_known_by_its_name(shared):
    for path in (shared / "data/ilcd-spec/identifiers").glob("BackgroundDB*.csv"):
        general, *rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
        for row in rows:
            assert set(known_databases(row["Name"])) == {general["UUID"], row["UUID"]}
    assert list(known_databases("ecoinvent 3.99").values()) == ["ecoinvent database (general)"]
    assert known_databases("Suppliers' EPDs") == {}


def test_the_operator_keeps_its_uuid_and_a_changed_contact_is_a_new_data_set(workshop):
    def owner(**changes):
        root = process(workshop, **COMPLETE | changes)
        assert root.find(".//{*}referenceToRegistrationAuthority").get("refObjectId") == UUID
        return root.find(".//{*}referenceToOwnershipOfDataSet").get("refObjectId")

    assert owner() == owner(**{"product.name": "Other"}) != owner(**{"owner.address": "2 New Road"})
    assert "`12` is not a UUID" in remarks(workshop, "ilcd", **{"owner.uuid": "12"})


def test_classes_have_their_identifiers(workshop):
    def classes(path):
        root = process(workshop, **{"product.codes": {"OEKOBAU.DAT": path}})
        found = root.iterfind(".//{*}classification[@name='OEKOBAU.DAT']/*")
        return [(item.get("level"), item.get("classId"), item.text) for item in found]

    assert classes("3 Holz / 3.2 Holzwerkstoffe") == [
        ("0", "3", "Holz"),
        ("1", "3.2", "Holzwerkstoffe"),
    ]
    assert [item[1] for item in classes("3.2.06")] == ["3", "3.2", "3.2.06"]


def test_the_flow_has_grammage_and_the_conversion_to_mass(workshop):
    flow = one(data_sets(workshop, **COMPLETE), "flows")
    given = {
        item.findtext("{*}Name"): (
            float(data.findtext("{*}Data")),
            item.find("{*}Units").get("name"),
        )
        for item in flow.iterfind(".//{*}PropertyDetails")
        for data in flow.iterfind(f".//{{*}}PropertyData[@property='{item.get('id')}']")
    }
    # 10 dm2 weigh 800 g.
    assert given == {
        "grammage": (8, "kg/m^2"),
        "conversion factor to 1 kg": (0.125, "-"),
        "layer thickness": (0.012, "m"),
    }


def test_every_format_gives_the_main_scenario_though_a_rival_has_the_earlier_module(workshop):
    import lcax

    row = {"unit": "kg CO2 eq", "A1-A3": "2", "C3/recycling": "0.1", "C4/landfill": "0.01"}
    changes = {
        "scenarios": {"landfill": "As today", "recycling": "All is recycled"},
        "results": {"GWP-total": row | {"D/recycling": "-2", "D/landfill": "0"}},
        "declared_unit": "1 m2",
    }
    gwp = openepd(workshop, **changes).impacts.get_impact_set("EF 3.1").gwp
    assert (gwp.C3, gwp.C4.mean, gwp.D.mean) == (None, 0.01, 0)
    read = json.loads(lcax.EPD.loads(exported(workshop, "lcax", **changes).decode()).dumps())
    assert read["impacts"]["gwp"] == {"a1a3": 2, "c4": 0.01, "d": 0}
    scenarios = list(process(workshop, **changes).iter(f"{EPD}scenario"))
    assert [item.get(f"{EPD}default") for item in scenarios] == ["true", None]
    assert [item.get(f"{EPD}group") for item in scenarios] == ["landfill or recycling"] * 2


def test_each_group_of_scenarios_has_a_default_and_keeps_it_through_an_import(workshop, tmp_path):
    def groups(content):
        root = one(
            {k: ElementTree.fromstring(v) for k, v in unzipped(content).items()}, "processes"
        )
        return {
            item.get(f"{EPD}name"): (item.get(f"{EPD}group"), item.get(f"{EPD}default"))
            for item in root.iter(f"{EPD}scenario")
        }

    content, ends = exported(workshop, "ilcd"), f"{LONG} or landfill"
    assert groups(content) == {
        LONG: (ends, "true"),
        "landfill": (ends, None),
        "far": ("far", "true"),
    }
    other = Workshop(tmp_path / "other")
    other.run("import", other.write("x.zip", content))
    assert groups(export(only(other), "ilcd").content) == groups(content)


def test_an_imported_modules_own_value_is_not_replaced_by_a_scenarios(workshop):
    rival = {"name": "Recycling", **measured("kgCO2e", C3=1, C4=0)}
    gwp = measured("kgCO2e", A1A2A3=5, C4=2) | {"C_scenarios": [rival]}
    workshop.run(
        "import", workshop.write("x.json", OPENEPD | {"impacts": {"EF 3.1": {"gwp": gwp}}})
    )
    assert json.loads(export(only(workshop), "openepd").content)["impacts"]["EF 3.1"]["gwp"] == gwp


def test_the_version_of_ef_is_that_of_the_datasets_and_never_a_guess(workshop):
    entry = {"per": "1 kg", "factors": "EF 3.1", "results": {"GWP-total (EN 15804+A2)": "2"}}
    workshop.write("datasets/d.yaml", {"format": "1", "datasets": {"chips": entry}})
    changes = {"study.factors": "EF 3.0 or EF 3.1", "results": None, "scenarios": None}
    changes["materials"] = [{"name": "Chips", "mass": "800 g", "dataset": "chips"}]
    assert list(openepd(workshop, **changes).impacts.root) == ["EF 3.1"]
    unknown = {"study.factors": None}
    assert list(openepd(workshop, **unknown).impacts.root) == ["Unknown LCIA"]
    assert "does not say whether" in process(workshop, **unknown).findtext(
        ".//{*}useAdviceForDataSet"
    )


@pytest.mark.parametrize(
    ("version", "standard", "name"),
    [
        ("CML 2001 - Aug. 2016", "EN 15804+A1", "CML 2016"),
        ("CML-IA 4.7", "", "CML 2016"),
        ("CML-IA v4.1", "", "CML 2012"),
        ("CML 2001 - Apr. 2013", "EN 15804+A1", "Unknown LCIA"),
        ("", "EN 15804+A1", "CML 2012"),
        ("", "", "Unknown LCIA"),
    ],
)
def test_the_names_of_cml(version, standard, name):
    assert method_name("CML", version, standard) == name


def test_cml_2016_comes_in_and_leaves_as_that(workshop):
    workshop.run("import", workshop.write("x.json", OPENEPD))
    document = json.loads(export(only(workshop), "openepd").content)
    assert set(document["impacts"]) == {"TRACI 2.1", "CML 2016"}


def test_surplus_energy_is_not_adp_and_comes_back(workshop, tmp_path):
    changes = {"pcr": "iso14025", "results": {"FFD": {"unit": "MJ surplus", "A1-A3": "7"}}}
    impacts = openepd(workshop, **changes).impacts.get_impact_set("TRACI 2.1")
    assert (impacts.ADP_fossil, impacts.get_scopeset_by_name("FFD").A1A2A3.mean) == (None, 7)
    other = Workshop(tmp_path / "other")
    other.run("import", other.write("x.json", exported(workshop, "openepd", **changes)))
    assert values(only(other)) == {("FFD", "TRACI 2.1", "A1-A3"): 7}


@pytest.mark.parametrize("sector", ["false", "true"])
def test_an_average_says_that_it_is_one(workshop, sector):
    members = [
        {
            "product": name,
            "share": "50%",
            "results": {"GWP-total": {"unit": "kg CO2 eq", "A1": gwp}},
        }
        for name, gwp in (("Thin", "1"), ("Thick", "3"))
    ]
    changes = {
        "average": {"sector": sector, "members": members},
        "results": None,
        "scenarios": None,
    }
    assert process(workshop, **changes).findtext(f".//{EPD}subType") == "average dataset"
    document = openepd(workshop, **changes)
    assert "weighted average" in document.lca_discussion
    assert type(document).__name__.startswith("IndustryEpd" if sector == "true" else "Epd")
    assert (document.geography if sector == "true" else document.applicable_in) == ["DE", "150"]
    assert json.loads(exported(workshop, "lcax", **changes))["subtype"] == "industry"
    assert process(workshop).findtext(f".//{EPD}subType") == "specific dataset"


def test_the_address_is_the_operators_or_else_the_pages(workshop):
    workshop.write("mkdocs.yml", "site_url: https://example.org/epds\n")
    assert openepd(workshop, **COMPLETE).declaration_url == "https://example.com/epd/0089"
    page = openepd(workshop, status="published").declaration_url
    assert (page, openepd(workshop).declaration_url) == (
        "https://example.org/epds/epd/board/",
        None,
    )


@pytest.mark.slow
def test_versions_rise_with_each_publication_even_on_one_day(workshop):
    def versions():
        calculation = workshop.assess(file).calculation
        files = unzipped(export(calculation, "ilcd").content)
        ilcd = ElementTree.fromstring(one(files, "processes")).findtext(".//{*}dataSetVersion")
        return ilcd, json.loads(export(calculation, "openepd").content)["version"]

    with_real_data(workshop)
    file = workshop.example("plasterboard")
    found = [versions()]
    workshop.change(file, VERIFIED)
    succeed(workshop, "publish", file)
    found.append(versions())
    for text in ("Walls.", "Walls and ceilings."):
        workshop.change(file, {"product.application": text, "registration.changes": text})
        succeed(workshop, "publish", file, "--revise")
        found.append(versions())
    workshop.change(file, {"status": "withdrawn", "registration.withdrawn": "2026-11-30"})
    found.append(versions())
    assert found[:2] == [("00.00.001", 0), ("01.00.000", 1)]
    for each in zip(*found, strict=True):
        assert list(each) == sorted(set(each))


@pytest.mark.slow
def test_publishing_does_not_change_the_main_scenario_of_an_export(workshop):
    def impacts():
        return json.loads(export(workshop.assess(file).calculation, "openepd").content)["impacts"]

    with_real_data(workshop)
    file = workshop.example("plasterboard")
    drafted = impacts()
    workshop.change(file, VERIFIED)
    succeed(workshop, "publish", file)
    ((name, rows),) = impacts().items()
    main = rows["gwp"]["C_scenarios"][0]
    assert (main["name"], main["C4"]) == ("landfill", rows["gwp"]["C4"])
    assert rows["gwp"].keys() == drafted[name]["gwp"].keys()


@pytest.mark.parametrize(
    ("regions", "codes", "location"),
    [
        (["Europe"], ["150"], "RER"),
        (["Germany"], ["DE"], "DE"),
        (["Österreich", "CHE", "uk"], ["AT", "CH", "GB"], "RER"),
        (["United States", "Canada"], ["US", "CA"], "RNA"),
        (["North America"], ["003"], "RNA"),
        (["EU-27"], ["EU27"], "EU-27"),
        (["GLO"], ["001"], "GLO"),
        (["South Korea", "France"], ["KR", "FR"], "GLO"),
        (["Atlantis"], [], ""),
    ],
)
def test_regions_become_codes(regions, codes, location):
    assert [code for region in regions for code in region_codes(region, "de")] == codes
    assert ilcd_location(regions, "de") == location


def test_a_region_without_a_code_is_not_passed_off_as_the_world(workshop):
    changes = {"study.regions": ["Atlantis"]}
    assert "does not mean that it applies globally" in openepd(workshop, **changes).lca_discussion
    assert all("Atlantis" in remarks(workshop, key, **changes) for key in ("ilcd", "openepd"))


def test_every_code_is_one_that_its_format_knows(shared):
    import lcax
    from babel import Locale
    from openepd.model.geography import Geography

    known = {item.value for item in Geography}
    assert set(three_letter_codes()) == {code for code in known if re.fullmatch("[A-Z]{2}", code)}
    assert all(hasattr(lcax.Country, code) for code in three_letter_codes().values())
    codes = {code for name in Locale("en").territories.values() for code in region_codes(name)}
    assert codes <= known
    text = (shared / "data/ilcd-spec/reference/ILCDLocations_Reference.xml").read_text("utf-8")
    areas = {ilcd_location([code], "en") for code in codes if len(code) > 2}
    assert areas <= set(re.findall(r'value="([^"]+)"', text))


def test_lcax_is_per_one_unit_and_comes_back_with_its_marking(workshop, tmp_path):
    import lcax

    content = exported(workshop, "lcax", status="example", **{"study.regions": ["Denmark"]})
    read = json.loads(lcax.EPD.loads(content.decode()).dumps())
    # 10 dm2 weigh 800 g.
    assert (read["declaredUnit"], read["conversions"][0]["value"]) == ("m2", 8)
    assert read["impacts"]["gwp"] == {"a1a3": 37.5, "a4": 5, "c3": 1.25}
    assert (read["standard"], read["location"]) == ("en15804a2", "dnk")
    other = Workshop(tmp_path / "other")
    other.run("import", other.write("x.json", content))
    assert values(only(other))["GWP-total", "EN 15804+A2", "A1-A3"] == 37.5
    assert "unverified example" in only(other).declaration.original.facts["Advice"]


def test_lcax_marks_the_dates_that_it_needs_and_a_draft_lacks(workshop, tmp_path):
    assert "placeholder" in remarks(workshop, "lcax", registration=None)
    other = Workshop(tmp_path / "other")
    other.run("import", other.write("x.json", exported(workshop, "lcax", registration=None)))
    assert (only(other).declaration.registration.published, only(other).valid_until) == (None, None)

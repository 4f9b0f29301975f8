import json
import shutil

import pytest

import epdgen
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.exchange.result_formats import workbook
from epdgen.render.site import BuildOptions, build_site
from epdgen.source import workbooks
from tests.families.panels import HEAD, MODEL, ROWS, TABLE, by_hand, family, member, table
from tests.review.published import VERIFIED, succeed, with_real_data
from tests.workshop import REPOSITORY, TODAY, words

EXAMPLE_ROWS = (REPOSITORY / TABLE).read_text().splitlines()[1:]


def findings(workshop, *paths):
    return epdgen.load(workshop.root).check(*paths, as_of=TODAY)


@pytest.mark.slow
def test_each_member_equals_the_product_written_out_by_hand(workshop):
    assert len(EXAMPLE_ROWS) >= 20
    family(workshop, rows=EXAMPLE_ROWS)
    for row in EXAMPLE_ROWS:
        typed = workshop.write("declarations/precast/by-hand.yaml", by_hand(row))
        files = typed, member(row.partition(",")[0])
        expected, found = (workshop.assess(file).calculation.results for file in files)
        assert expected.values
        assert found.values == pytest.approx(expected.values, rel=1e-9, abs=1e-30)
        assert words(workshop.document(files[1])) == words(workshop.document(typed))


@pytest.mark.slow
def test_the_example_checks_clean(workshop):
    assert workshop.run("init", "fresh", "--family").exit_code == 0
    workshop.root /= "fresh"
    assert "Checked 20 declarations: 0 errors, 0 warnings" in succeed(
        workshop, "check", "wall-panels", "--as-of", TODAY
    )


@pytest.mark.slow
def test_editing_one_row_rebuilds_one_member_and_the_family_has_one_card(workshop):
    with_real_data(workshop)
    family(workshop)
    options, site = BuildOptions(as_of=TODAY, pdf=False, drafts=True), workshop.root / "site"
    assert build_site(workshop.root, site, options).reused == 0
    table(workshop, (ROWS[0], ROWS[1].replace(",200,", ",210,"), ROWS[2]))
    assert build_site(workshop.root, site, options).reused == 2
    assert "210 mm thick" in (site / "epd/middle/index.html").read_text()
    listed = json.loads((site / "catalogue.json").read_text())["declarations"]
    assert [item["family"] for item in listed] == ["wall-panels"] * 3
    page = (site / "manufacturers/example-precast-ab/index.html").read_text()
    assert (page.count('<li class="card">'), page.count('/index.html">Wall panel WP')) == (1, 3)
    workshop.change(MODEL, {"distribution.0.distance": "90 km"})
    assert build_site(workshop.root, site, options).reused == 0


def test_a_family_is_named_by_its_name_its_source_or_its_table(workshop):
    family(workshop)
    catalogue, everyone = (
        CatalogueFolder(workshop.root),
        list(map(member, ("thin", "middle", "thick"))),
    )
    for given in ("wall-panels", MODEL, TABLE, "declarations/precast"):
        assert catalogue.select([given]) == everyone
    assert catalogue.select(["Middle"]) == [member("middle")]


def test_a_fault_of_the_model_is_told_once(workshop):
    family(workshop, {"materials.1.dataset": "no-such-cement"})
    (finding,) = (item for item in findings(workshop) if item.rule == "unknown-dataset")
    assert finding.place.file == MODEL
    assert "thin" not in finding.message


def test_a_fault_of_units_is_told_once_though_each_member_has_its_figures(workshop):
    family(workshop, {"materials.1.mass": "$(concrete + cement)"})
    (finding,) = findings(workshop)
    assert finding.message.startswith("For all 3 members, such as `thin` (row 2): ")
    assert (
        "$(concrete + cement)"
        in (workshop.root / MODEL).read_text().split("\n")[finding.place.line - 1]
    )


def test_a_fault_of_one_member_names_it_its_row_and_the_models_line(workshop):
    family(workshop, {"materials.2.mass": "$(concrete * water * (thickness / 130 mm - 1))"})
    finding = next(item for item in findings(workshop) if "negative" in item.message)
    assert finding.message.startswith("For `thin` (row 2): ")
    assert (finding.place.file, finding.related[-1][:2]) == (MODEL, (TABLE, 2))


@pytest.mark.parametrize(
    ("row", "rule", "text"),
    [
        ("x,N-4,stenby,301,C30/37,45", "family-bounds", "301 mm is above its `max` of 300 mm"),
        ("x,N-4,stenby,0.05 m,C30/37,45", "family-bounds", "50 mm is below its `min`"),
        ("x,N-4,stenby,120 kg,C30/37,45", "unit", "cannot be expressed in mm"),
        ("x,N-4,stenbyy,120,C30/37,45", "family-bounds", "not among its choices"),
        ("x,N-4,stenby,,C30/37,45", "required", "`thickness`: It has no value"),
        ("x,N-1,stenby,120,C30/37,45", "registration-unique", "belongs to `thin`"),
        ("THIN,N-4,stenby,120,C30/37,45", "declaration-name", "taken by the member on line 2"),
        ("../x,N-4,stenby,120,C30/37,45", "declaration-name", "cannot be the address"),
    ],
)
def test_a_faulty_row_is_one_finding_at_that_row(workshop, row, rule, text):
    family(workshop, rows=(ROWS[0], row))
    (finding,) = findings(workshop)
    assert (finding.rule, finding.place[:2], text in finding.message) == (rule, (TABLE, 3), True)


@pytest.mark.parametrize(
    ("changes", "text"),
    [
        ({"product.category": "$(thicknes)"}, "`thicknes` is not a parameter"),
        ({"product.category": "$(thickness"}, "no closing bracket"),
        ({"family.derived.volume": "concrete * 2"}, "`concrete` is not a parameter"),
        ({"family.derived.spare": "2 * thickness"}, "`spare` has no effect"),
        ({"family.parameters.thickness.max": "3 kg"}, "cannot be expressed in mm"),
        ({"family.parameters.colour": "text"}, "no column `colour`"),
        ({"family.reference": "thinn"}, "has no `thinn`"),
        ({"family.production": "steel"}, "has no effect where each member"),
        ({"registration.number": "N-1"}, "All members have one `registration.number`"),
        ({"family": "Walls"}, "must be keys with values"),
    ],
)
def test_a_faulty_definition_is_one_finding(workshop, changes, text):
    family(workshop, changes)
    (finding,) = findings(workshop)
    assert text in finding.message


def test_a_misspelt_column_does_not_leave_the_default_in_force(workshop):
    family(workshop, {"family.parameters.steel.default": "30"}, head=HEAD.replace("steel", "stel"))
    (finding,) = findings(workshop)
    assert (finding.severity, "Did you mean `steel`?" in finding.remedy) == ("error", True)


def test_a_header_in_capitals_and_a_further_column_are_read(workshop):
    family(workshop, rows=[f"{ROWS[0]},Sells well"], head=f"{HEAD},Remarks".upper())
    assert [(item.rule, item.severity) for item in findings(workshop)] == [("family", "warning")]
    assert workshop.document(member("thin")).listing.product.startswith("Wall panel WP 120,")


def test_the_members_may_be_listed_or_in_any_spreadsheet(workshop):
    family(workshop, rows=["thin,N-1,stenby,125,C30/37,45.5"])
    expected = workshop.results(member("thin"), "GWP-total")
    head = ["Article", "Number", "Plant", "Thickness (m)", "Strength", "Steel"]
    row = ["thin", "N-1", "stenby", 0.125, "C30/37", 45.5]
    workshop.write("declarations/precast/a.xlsx", workbook({"Range": [head, row]}))
    german = ";".join(head) + "\nthin;N-1;stenby;0,125;C30/37;45,5\n"
    workshop.write("declarations/precast/a.csv", german.encode("utf-16"))
    listed = {"name": "thin", "number": "N-1", "plant": "stenby", "strength": "C30/37"}
    for members in (
        {"file": "a.xlsx", "mapping": {"Article": "name"}},
        {"file": "a.csv", "mapping": {"Article": "name"}},
        [listed | {"thickness": "12.5 cm", "steel": "45.5"}],
    ):
        workshop.change(MODEL, {"family.members": members})
        assert workshop.results(member("thin"), "GWP-total") == pytest.approx(expected)


def test_a_source_without_a_family_keeps_its_dollars(workshop):
    file = workshop.example("half-mask", {"product.name": "Mask $(size)"})
    assert workshop.document(file).listing.product == "Mask $(size)"


def test_one_sheet_holds_the_bills_of_all_and_is_parsed_once(workshop, monkeypatch):
    sheet = "Material,Dataset,thin [kg],middle [kg],thick [kg]\nCement,paver-cement,11,12,13.5\n"
    workshop.write("declarations/precast/bills.csv", sheet)
    family(workshop, {"materials": {"file": "bills.csv", "product": "$(name)"}})
    catalogue, parsed, split = CatalogueFolder(workshop.root), [], workbooks.splittings
    files = catalogue.files
    monkeypatch.setattr(workbooks, "splittings", lambda *given: parsed.append(1) or split(*given))
    masses = [catalogue.load(file).declaration.materials[0].mass.to("kg") for file in files]
    assert (masses, len(parsed)) == ([11, 12, 13.5], 1)


def test_calc_and_export_cover_every_member(workshop):
    family(workshop, rows=ROWS[:2])
    calculated = json.loads(succeed(workshop, "calc", "wall-panels", "--format", "json"))
    alone = json.loads(succeed(workshop, "calc", "middle", "--format", "json"))
    assert calculated["declarations"][1] == alone
    succeed(workshop, "export", "wall-panels", "--format", "csv", "--out", "out")
    assert len(list((workshop.root / "out").iterdir())) == 2


@pytest.mark.slow
def test_one_publish_records_all_members_or_none(workshop):
    with_real_data(workshop)
    verified = VERIFIED | {"verification.date": "2026-05-10", "details.follow_up": "false"}
    family(workshop, verified, rows=(*ROWS[:2], ROWS[2].replace(",250,", ",950,")))
    run = workshop.run("publish", "wall-panels")
    assert (run.exit_code, "`thick` (row 4)" in run.stderr) == (1, True)
    assert not (workshop.root / "published").exists()
    table(workshop, ROWS)
    succeed(workshop, "publish", "wall-panels")
    assert len(list(workshop.root.glob("published/*/v1.json"))) == 3
    table(workshop, (ROWS[0].replace(",120,", ",125,"), ROWS[2]))
    assert sorted(item.rule for item in findings(workshop)) == [
        "recorded-results",
        "stays-published",
    ]
    shutil.move(workshop.root / TABLE, workshop.root / "gone.csv")
    assert [item.rule for item in findings(workshop)] == ["file-unreadable"]

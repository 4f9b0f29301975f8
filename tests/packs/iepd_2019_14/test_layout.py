import pytest

from epdgen.document.structure import Diagram, ResultTable
from tests.packs.iepd_2019_14.cases import CALCULATED, SECTOR, TYPED, VERIFIED, case, products
from tests.workshop import blocks, words

PROCESS = VERIFIED | {"verification.route": "process-certification"}
SLAG = {"materials.1.recycled": {"pre_consumer": "30%", "evidence": "Letter"}}


@pytest.mark.parametrize(
    ("example", "changes", "printed"),
    [
        case("6", TYPED, {"details.other_standards": ["ISO 21930:2017"]}, "in the product as CO₂: 733.3 kg"),
        case("58", CALCULATED, SLAG, "with recycled content: 720 kg CO₂ eq per tonne"),
        # 18.2 kg at 0.72, of 15.962 in all.
        case("71", CALCULATED, {}, "Production of Cement | Database | epdgen illustrative library | 2025 | Secondary data | 82.1%"),
        case("72", CALCULATED, {}, "Fuel | Collected data; Database | EPD owner; epdgen illustrative library | 2025 | Primary data | 1.2%"),
        # Electricity 0.75 × 1.6 × 0.07 + 0.25 × 2 × 0.5 = 0.334, and diesel 0.189.
        case("73", CALCULATED, {}, "Share of primary data | 3.3%"),
        case("", TYPED, {"details.primary_data.share": ">90%"}, "Share of primary data | > 90%"),
        case("74", TYPED, {}, "is not comparable across product categories"),
        case("75", TYPED, {"details.primary_data.uncertain": True}, "associated with uncertainty"),
        case("87", CALCULATED, {}, "Residual mix, SE | 70.6% | 0.07\nResidual mix, DK | 29.4% | 0.5"),
        case("121", TYPED, {}, "nuclear fuel cycle"),
        case("127", TYPED, {}, "Mass of one declared unit: 470 kg"),
        case("132", TYPED, products("worst-case"), "EPD of multiple products, based on worst-case results"),
        # The declared 105 against 120: 15 over their mean of 112.5.
        case("134 161", TYPED, products(), "Variation, products | 13.3%"),
        # With the other modules' 38.87: 20 over the mean of 138.87 and 158.87.
        case("135", TYPED, products(), "GWP-GHG | 13.4%"),
        # The Danish works' 16.655 against the declared 15.962.
        case("137", CALCULATED, {}, "Variation, sites | 4.2%"),
        case("", TYPED, {"details.multiple_products": {"products": ["A", "B"], "basis": "representative"}}, "based on a representative product"),
        case("140", TYPED, SECTOR, "sector EPD of an average product"),
        case("158", TYPED, {}, "GWP-fossil | kg CO2 eq | 9.5E+01 | 1.2E+01"),
        case("165", TYPED, {}, "Programme: The International EPD System, www.environdec.com"),
        case("166", CALCULATED, {}, "Version date: 2026-04-15"),
        case("167", TYPED, {}, "may be updated or depublished"),
        case("168", TYPED, {}, "ISO 14025:2006 and EN 15804:2012+A2:2019/AC:2021."),
        case("170", TYPED, {"details.licensee": "EPD Hub"}, "Licensee: EPD Hub"),
        case("171", TYPED, products(), "Products covered: Narrow; Wide"),
        case("174", TYPED, {}, "Box 210 60, SE-100 31 Stockholm, Sweden, support@environdec.com"),
        case("175", TYPED, {}, "EN 15804 serves as the core"),
        case("176", TYPED, {}, "PCR: PCR 2019:14 Construction products, version 2.0.1"),
        case("", TYPED, VERIFIED, "Route: Individual EPD verification without a pre-verified tool\nThird-party verifier: Vera"),
        case("182", TYPED, PROCESS, "periodically auditing the EPD process"),
        case("185", TYPED, {}, "sole ownership, liability, and responsibility"),
        case("186", TYPED, {}, "same first-digit version number"),
        case("202", TYPED, {}, "44/12 kg of CO₂"),
        case("203", TYPED, {"details.content.materials.2.post_consumer": "6%"}, "Melamine glue | < 8 kg | 6%"),
        case("199", TYPED, {}, "Polyethylene film | 0.7 kg"),
        case("", TYPED, {"details.other_standards": ["ISO 21930"]}, "EN 15804 and ISO 21930 serve as"),
        case("197", CALCULATED, {}, "Cement | 13.8–20.7 kg | 10–15%"),
        case("205", TYPED, products(), "The content is that of the average product."),
        case("211", TYPED, {}, "Type of EPD: Cradle to gate with options, modules C1-C4 and module D"),
        case("216", TYPED, {}, "only relative statements"),
        case("217", TYPED, {}, "should be considered when using the results of the product stage"),
        case("221", TYPED, SECTOR, "Manufacturers: Narrow AB; Wide AB"),
        case("222", TYPED, SECTOR, "represented: 40%\nThe results are average values. No such product"),
        case("223", TYPED, {}, "2026-01-20: Original version of the EPD\n2026-04-15: A scenario for reuse"),
        case("224", TYPED, {}, "References\nPCR 2019:14 Construction products, version 2.0.1"),
    ],
)  # fmt: skip
def test_what_is_printed(workshop, example, changes, printed):
    assert printed in words(workshop.document(workshop.example(example, changes)))


@pytest.mark.meets("CON-162")
def test_the_sections(workshop):
    assert [item.title for item in workshop.document(workshop.example(TYPED)).sections] == [
        "General information",
        "Information about EPD owner",
        "Product information",
        "Content declaration",
        "LCA information",
        "Environmental performance",
        "Version history",
        "Abbreviations",
        "References",
    ]


@pytest.mark.meets("CON-138")
def test_a_single_site_shows_no_variation(workshop):
    text = words(workshop.document(workshop.example(TYPED, products())))
    assert "Variation, products" in text and "Variation, sites" not in text


@pytest.mark.meets("CON-122", "CON-123", "CON-218")
def test_the_main_results_are_one_scenario_with_one_sum(workshop):
    tables = blocks(workshop.document(workshop.example(CALCULATED)), ResultTable)
    columns = {item.main: [(x.module, x.scenario) for x in item.columns] for item in tables}
    assert columns.get(True) == [
        *((code, None) for code in ("A1-A3", "A4", "A5")),
        *((code, "mixed") for code in ("C1", "C2", "C3", "C4", "D")),
    ]
    assert {name for _, name in columns.get(False, ())} == {"recycling", "landfill"}


def test_the_page_opens_with_the_sum_too(workshop):
    chart = workshop.document(workshop.example(CALCULATED)).headline
    assert [column.module for column in chart.columns[:2]] == ["A1-A3", "A4"]


@pytest.mark.meets("CON-213")
def test_the_diagram_has_the_main_processes(workshop):
    diagrams = blocks(workshop.document(workshop.example(TYPED)), Diagram)
    found = [item.stages[0].modules[2].processes for item in diagrams]
    assert found == [("Drying", "Gluing", "Planing")]

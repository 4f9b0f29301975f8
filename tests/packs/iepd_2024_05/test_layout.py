import re

import pytest

from epdgen.document.structure import Diagram, ResultTable, Statement
from tests.packs.iepd_2024_05.cases import CHARGING, FRENCH, SECTOR, TWO_PLANTS, average, case
from tests.review.published import VERIFIED
from tests.workshop import blocks, table, words

CAPITAL = {"details.capital_goods.core": True}
HUB = {"programme": "Hub", "operator": "Hub Ltd", "logo": "half-mask.svg"}
POWER = {
    "dataset": "electricity-de",
    "amount": "1 kWh",
    "electricity": {"kind": "residual", "market": "PL"},
}
BAG = {"name": "Bag", "material": "Paper", "mass": "5 g", "dataset": "paper", "data": "specific"}
SITES = {
    "average.members": [
        {"plant": "North", "share": "50%"},
        {"plant": "South", "share": "50%", "background": {"electricity-de": "electricity-eu"}},
    ]
}
SCENARIOS = {
    "scenarios": {"burn": "As today.", "tip": "All landfilled."},
    "end_of_life": [
        {"treatment": "incineration", "scenario": "burn"},
        {"treatment": "landfill", "scenario": "tip"},
    ],
}
# The half mask's fossil warming in A1, without its materials: packaging alone.
PACKED = 0.01 * 2.5 + 0.02 * 0.8 + 0.02 + 0.083 * 0.15


def a1(nylon):
    return f"GWP-fossil | kg CO2 eq | {PACKED + nylon * 7:.2E}"


@pytest.mark.parametrize(
    ("changes", "printed"),
    [
        case("1 243", {}, "version 1.0.0General Programme Instructions for the International EPD® System, version 4.0"),
        case("15", {}, "Declared unit: 1 RPD system"),
        # 225 g at 44 MJ/kg, 185 g at 20 and 80 g at 32 leave in C1, and the bag's 10 g at 43 in B1.
        case("16 27 146 147 151", {}, "PENRM | MJ | 1.66E+01 | 0 | 0 | 0 | 0 | -4.30E-01 | -1.62E+01 | 1.66E+01 | 0 | -1.66E+01 | 0"),
        case("148", FRENCH, "PERM | MJ | 1,99E+00"),
        case("149", {}, "as in 1\u202f234.56"),
        case("150", {}, "Date of publication: 2026-03-02"),
        case("154", {"footnotes": {"WDP": "Not regional."}}, "(1) Not regional."),
        case("28 213", {}, "Modules declared | X | X | X | X | X | X | ND | ND | ND | ND | X | ND"),
        case("209 215", {f"materials.{n}.data": "specific" for n in range(4)} | {"packaging": [BAG]}, "Specific data | 100% | –"),
        case("217", {}, "Variation, products | 0% | –"),
        case("218", {}, "Variation, sites | 0% | –"),
        case("", TWO_PLANTS, "Variation, sites | ND | –"),
        case("", TWO_PLANTS | {"details.table_5": [{"module": "A1-A3", "sites": "12%"}]}, "Variation, sites | 12% | –"),
        case("88", {}, "Indicator | Specific data | Generic data | Proxy data"),
        case("96", {"processes.+": {"name": "P", "module": "A1", "inputs": [POWER]}}, "A1 | Residual mix | PL | 100%"),
        case("101", {}, "A3 | Residual mix | DE | 100%"),
        case("106", {"processes.+": {"name": "P", "module": "B4", "inputs": [POWER]}}, "B4 | Residual mix | PL | 100%"),
        case("113", {"details.annex": "More flows."}, "Annex\nMore flows."),
        case("114 116", average(), a1(0.2075)),
        case("120", average("worst-case"), a1(0.23)),
        case("128", SITES, f"| {0.7 * 0.5 + 0.6 * 0.068:.2E} |"),
        case("117", average(heavier="240 g"), "Body | 0.21 | 100%"),
        case("119", average("representative"), "Body | 0.2 | 100%"),
        case("122", average("worst-case") | {"average.members.1.materials.0.hazard": "H317"}, "Hazardous substances | 0% | 100%"),
        case("124", average(heavier="400 g"), "Impacts that vary by more than 10%"),
        case("126", average(), "EPD of multiple products, based on the average results of the product group"),
        case("126", average("representative"), "EPD of multiple products, based on a representative product"),
        case("126", average("worst-case"), "EPD of multiple products, based on worst-case results"),
        case("172", average(), "Products covered: Small; Large"),
        case("131 135", SECTOR, "averages of a sector, and represent 40% of"),
        case("173", SECTOR, "This is a Sector EPD."),
        case("162", {}, "Programme: The International EPD® System, www.environdec.com"),
        case("163", {}, "Programme operator: EPD International AB\n"),
        case("169", {}, "Valid until: 2031-03-02"),
        case("171", {}, "In accordance with ISO 14025"),
        case("174", {"details.hub": HUB}, "Regional hub: Hub, Hub Ltd"),
        case("175", {"details.dual_registration": {"programme": "P", "number": "007"}}, "Also registered with: P, 007"),
        case("176", {"details.other_standards": ["ISO 14067"]}, "Also conforms to: ISO 14067"),
        case("177", {}, "Box 210 60, SE-100 31 Stockholm, Sweden\nE-mail: info@environdec.com"),
        case("179", {}, "Example Safety GmbH alone owns this EPD"),
        case("180", VERIFIED, "according to ISO 14025:2006, via: EPD verification by accredited certification body"),
        case("181", {}, "version 1.0.0, UN CPC: 27190"),
        case("182", {}, "chaired by Nasser Ayoub"),
        case("201", {}, "Exhalation valve: Silicone flap valve"),
        case("202", {}, "Harness or straps: Two elastic straps"),
        case("220", {"materials.3.hazard": "H351"}, "Carbon black: H351"),
        case("224 228", {"materials.2.recycled": {"pre_consumer": "30%", "post_consumer": "50%"}}, "Aluminium | 0.01 | 2% | 80% | 30% | 50%"),
        case("227 229", {"packaging.0.type": "consumer"}, "Consumer packaging | 0.01 | 7.5% | 70% | 70%"),
        case("244", FRENCH, "One.\nTwo.\nThree."),
    ],
)  # fmt: skip
def test_what_is_printed(workshop, changes, printed):
    assert printed in words(workshop.document(workshop.example("half-mask", changes)))


@pytest.mark.parametrize(
    "opening",
    [
        case("24", "Comparisons of EPDs of different"),
        case("61", "The results of the impact categories"),
        case("170", "An EPD should provide"),
        case("178", "EPDs within the same product category"),
    ],
)
def test_a_notice_is_word_for_word(workshop, shared, opening):
    def letters(text):
        return re.sub(r"\W", "", text)

    document = workshop.document(workshop.example("half-mask", CAPITAL))
    found = [item.text for item in blocks(document, Statement) if item.text.startswith(opening)]
    assert len(found) == 1
    # A footnote interrupts one of them in the PCR, before "temporal".
    pcr = letters((shared / "pcr/iepd-2024-05.txt").read_text(encoding="utf-8"))
    assert all(letters(piece) in pcr for piece in found[0].split("temporal"))


@pytest.mark.meets("RPD-066", "RPD-156", "RPD-235")
def test_sections_diagram_and_columns(workshop):
    document = workshop.document(workshop.example("half-mask"))
    anchors = [section.anchor for section in document.sections]
    assert anchors == ["programme", "product", "content", "performance", "references"]
    stages = [stage.name for item in blocks(document, Diagram) for stage in item.stages]
    assert stages == ["Upstream", "Core", "Downstream"]
    columns = {
        " ".join(item.module for item in table.columns) for table in blocks(document, ResultTable)
    }
    assert columns == {"A1 A2 A3 A4 A5 B1 C1 upstream core downstream total"}


def fossil(document, main):
    tables = [table for table in blocks(document, ResultTable) if table.main == main][:1]
    return {
        (column.module, column.scenario): value
        for table in tables
        for column, value in zip(table.columns, table.rows[1].values, strict=True)
    }


@pytest.mark.meets("RPD-239")
def test_other_scenarios_go_to_the_additional_information(workshop):
    document = workshop.document(workshop.example("half-mask", SCENARIOS))
    assert {scenario for _, scenario in fossil(document, True)} == {None, "burn"}
    assert fossil(document, False) == {("C1", "tip"): pytest.approx(0.5 * 0.02)}


@pytest.mark.meets("RPD-019", "RPD-020")
def test_results_per_cycle(workshop):
    document = workshop.document(workshop.example("full-mask", CHARGING))
    cycle = fossil(document, False)
    disposal = 0.6 * 2.4 + 0.4 * 0.02 + 0.005
    expected = [0.4 * disposal / 300, 0.1 * disposal / 5, 0.05 * 0.7]
    assert [cycle.get((code, None)) for code in ("C1", "C2", "B4")] == pytest.approx(expected)
    assert "the results above in another form" in words(document)
    assert table(document, "Technical lifespans")[1:] == [
        ["Main RPD system", "A1, A2, A3, A4, A5, B1, C1", "300"],
        ["Filters", "B2, C2", "5"],
    ]


def test_the_makers_of_a_sector_are_different_products_and_sites(workshop):
    members = [
        {"manufacturer": "Alpha", "share": "50%"},
        {"manufacturer": "Beta", "share": "50%", "background": {"polypropylene": "nylon"}},
    ]
    file = workshop.example("half-mask", {"average": {"members": members}})
    results = workshop.results(file, "GWP-total")
    # Nylon causes 5 kg more per kg than polypropylene, and each maker is half of that from the mean.
    expected = 0.225 * 5 / 2 / sum(results[code] for code in ("A1", "A2", "A3"))
    rows = table(workshop.document(file), "Modules declared")[-2:]
    assert [float(row[1].rstrip("%")) / 100 for row in rows] == pytest.approx([expected] * 2, 0.01)


@pytest.mark.parametrize(
    ("changes", "printed"),
    [
        case("60", {}, "Capital goods included in the core: No"),
        case("62", CAPITAL, "may be highly uncertain"),
        case("67", {}, "System diagram"),
        case("73", {"processes.0.excluded": [{"name": "Oil", "reason": "Unmetered.", "mass": "1 mg"}]}, "Unmetered."),
        case("98", {"report.packaging_control": "We print it."}, "We print it."),
        case("110", {"report.end_of_life": "From statistics."}, "From statistics."),
        case("123", average(), "All sizes.\nMass."),
    ],
)  # fmt: skip
def test_the_background_report(workshop, changes, printed):
    assert printed in words(workshop.report(workshop.example("half-mask", changes)))

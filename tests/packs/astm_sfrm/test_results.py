import json

import pytest

from epdgen.document.structure import Diagram, ResultTable
from epdgen.packs.astm_sfrm.imperial import in_inch_pound
from tests.packs.astm_sfrm.cases import case, example, findings, fuel, products
from tests.packs.astm_sfrm.test_findings import PROGRAMME, PUBLISHED, plant
from tests.review.published import with_real_data
from tests.workshop import blocks, table, words

# Warming by hand. A truck causes 0.09 per t*km, and 70% more for its way back.
TRUCK = 0.09 * 1.7 / 1000
A1 = 600 * 0.16 + 270 * 0.4 + 80 * 0.92 + 45 * 0.1 + 5 * 2
A2 = (400 * 100 + 200 * 400 + 80 * 150 + 45 * 200 + 5 * 600) * TRUCK + 0.27 * 900 * 0.022
A3 = 7 * 1.1 + 20 * 0.2 + (7 * 500 + 20 * 80 + 3 * 30) * TRUCK + 40 * 0.55 + 150 * 0.062 + 3 * 0.01
SACKS = {"name": "Sacks", "material": "Kraft paper", "mass": "3 kg", "dataset": "na-paper-sack"}
FAR = {
    "packaging.+": SACKS
    | {"transport": [{"mode": "truck", "distance": "1500 km", "empty_return": "70%"}]}
}


@pytest.mark.parametrize(
    ("changes", "module", "expected"),
    [
        case("35", {}, "A1", A1),
        case("36 79", {}, "A2", A2),
        case("38", {}, "A3", A3),
        case("40", {}, "A1-A3", A1 + A2 + A3),
        # 7 kg from 500 km and 3 kg from 1500 km are 10 kg from 800 km.
        case("39", FAR, "A3", A3 + 3 * 1.1 + (10 * 800 - 7 * 500) * TRUCK),
        case("", products(104), "A1-A3", 101),
        case("", products(200, "worst-case"), "A1-A3", 200),
    ],
)
def test_a_module(workshop, changes, module, expected):
    file = example(workshop, changes)
    assert workshop.results(file, "GWP (TRACI 2.1)").get(module) == pytest.approx(expected)


def others(document):
    return [item for item in blocks(document, ResultTable) if not item.main]


@pytest.mark.meets("SFRM-003")
def test_the_mixing_water_is_in_its_note_alone(workshop):
    file = example(workshop, {"details.imperial": None})
    warming = [item.rows[0].values for item in others(workshop.document(file))]
    assert warming == [(pytest.approx(1.5 * 0.35),)]
    assert "takes about 1\u202f500 L of water" in words(workshop.document(file))
    more = workshop.results(workshop.change(file, {"details.mixing_water.amount": "9 m3"}), "NFW")
    assert more == workshop.results(example(workshop), "NFW")


def test_the_impacts_of_the_mixing_water_can_be_typed(workshop):
    impacts = {"GWP": 0.5, "AP": 0.002, "EP": 0.001, "SFP": 0.03, "ODP": "1E-08"}
    changes = {"details.mixing_water.dataset": None, "details.mixing_water_impacts": impacts}
    assert findings(workshop, changes) == []
    rows = others(workshop.document(example(workshop, changes)))[0].rows
    assert {row.indicator: row.values[0] for row in rows} == impacts | {"ODP": 1e-8}


def test_a_ready_mixed_product_has_no_note(workshop):
    file = example(workshop, {"details.form": "wet", "details.mixing_water": None})
    assert "Water on site" not in words(workshop.document(file))


def test_an_unknown_dataset_for_the_water_is_found_at_its_line(workshop):
    file = example(workshop, {"details.mixing_water.dataset": "na-watr"})
    (finding,) = (item for item in workshop.assess(file).findings if item.severity == "error")
    assert "na-watr" in (workshop.root / file).read_text().splitlines()[finding.place.line - 1]


@pytest.mark.meets("SFRM-075")
def test_inch_pound_results_are_for_the_same_amount(workshop):
    document = workshop.document(example(workshop))
    rows = {
        (row.indicator, row.unit): row.values[0]
        for item in others(document)[1:2] + others(document)[3:]
        for row in item.rows
    }
    assert rows.get(("GWP", "lb CO2 eq")) == pytest.approx(A1 * 2.204622)
    assert rows["PE-biomass", "Btu (HHV)"] == pytest.approx((6 + 5.4 + 4 + 0.9 + 5) * 947.8170)
    assert rows["NFW", "ft3"] == pytest.approx((300 + 405 + 80 + 27 + 100) * 0.03531466)
    assert "240 kg/m³ = 14.98 lb/ft³" in words(document)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 m²", (21.52782, "ft2")),
        ("-40 °C", (-40, "°F")),
        ("100 °C", (212, "°F")),
        ("10 m", (32.81, "ft")),
        ("1 m2 K/W", (5.6783, "ft2 °F h/Btu")),
        ("1 t", (1.102, "ton")),
        ("14 kPa", None),
        ("about 3 m", None),
    ],
)
def test_table_2(text, expected):
    assert in_inch_pound(text) == (expected and (pytest.approx(expected[0]), expected[1]))


@pytest.mark.parametrize(
    ("changes", "printed"),
    [
        case("9", {}, "over the same building life"),
        case("12", {}, "cannot be used to compare products"),
        case("142", {}, "from other programmes, or under another PCR, may not be comparable"),
        case("141", {}, "This is a cradle-to-gate EPD"),
        case("137", {}, "Declared unit: 1\u202f000 kg of product\nPeriod"),
        case("140", {}, "PE-fossil | MJ (HHV) | "),
        case("24", {}, "Portland cement (CAS 65997-15-1): Causes skin irritation"),
        case("", {}, "Confidential: Air-entraining agent | 5 | 0.5%"),
        case("149", {}, "ASTM International, 100 Barr Harbor Drive"),
        case("150", {}, "PCR: ASTM International, Product Category Rules"),
        case(
            "131", {}, "PCR review was conducted by: Thomas P. Gloria (chair), Industrial Ecology"
        ),
        case("130", {}, "according to ISO 14025: None: this document has not been verified."),
        case("143", products(104), "declares an average performance"),
        case(
            "144",
            products(104),
            "GWP (TRACI 2.1) | kg CO₂ eq | 1.01E+02 | 1.00E+02 | 1.04E+02 | 3%",
        ),
        case("", products(200, "worst-case") | {f"average.members.{n}.production": None for n in (0, 1)}, "plain mean of the products"),
        case("", {}, "A3 | Consumption mix | US-OH | 100%"),
        case("78", fuel("50 MJ"), "Alternative energy from recovered fuels: 20 MJ"),
        case("", PROGRAMME, "Take-back: Online, Sales"),
    ],
)  # fmt: skip
def test_what_the_epd_prints(workshop, changes, printed):
    assert printed in words(workshop.document(example(workshop, changes)))


def test_the_verification_box_names_the_third_party(workshop):
    with_real_data(workshop)
    printed = words(workshop.document(example(workshop, PUBLISHED)))
    assert "ISO 14025: External\nThird-party verifier: A. Verifier, Somewhere, 555 0100" in printed


@pytest.mark.meets("SFRM-028")
def test_the_formulation_is_weighted_by_production(workshop):
    dense = [
        {"name": "Gypsum", "kind": "gypsum", "mass": "600 kg"},
        {"name": "Cement", "kind": "cement", "mass": "400 kg"},
    ]
    file = example(workshop, products(104) | {"average.members.1.materials": dense})
    rows = table(workshop.document(file), "Materials")
    assert [row[:3] for row in rows[1:3]] == [
        ["Gypsum", "900", "90%"],
        ["Cement", "100", "10%"],
    ]


@pytest.mark.meets("SFRM-021", "SFRM-100", "SFRM-134", "SFRM-147")
def test_sections_diagram_and_modules(workshop):
    document = workshop.document(example(workshop))
    anchors = " ".join(section.anchor for section in document.sections)
    assert anchors == "general product content study results additional comparability references"
    steps = [
        [step.name for step in stage.modules]
        for item in blocks(document, Diagram)
        for stage in item.stages
    ]
    assert steps[2:] == [["Weighing and blending", "Bagging and palletising", "Waste treatment"]]
    rows = table(document, "Modules declared")
    assert rows[0][1:] == ["Product", "Construction", "Use", "End of life"]
    assert rows[3][1:] == ["X"] * 3 + ["ND"] * 13


def prose(rows, path):
    return case(rows, {path: "Noted here."}, "Noted here.")


@pytest.mark.parametrize(
    ("changes", "printed"),
    [
        case("106", {}, "Commissioned by: Example Fireproofing Inc."),
        case("107", {}, "Practitioner's contact: epd@fireproofing.example"),
        case("108", {}, "Date of the report: 20 April 2026"),
        case("111", {}, "Standards: ASTM E119"),
        case("46", {}, "Geography | US | US | US"),
        case("120 127", {}, "Capital goods, staff and sales offices are outside"),
        case("60", {}, "No data are available."),
        case("115", {}, "Mass included: "),
        case("48 110 125", {}, "Meters and invoices"),
        case("109 112", {}, "Blending and bagging: na-electricity | input | 40 | kWh"),
        case("113", {"processes.0.emissions": [{"substance": "sulfur dioxide", "amount": "2 g"}]}, "sulfur dioxide | emission | 2 | g"),
        case("114", {}, "Filter dust, landfill | treatment | 3 | kg"),
        case("34", {}, "A3 | Consumption mix | US-OH | 100%"),
        case("47 116", {}, "Calcined gypsum | 1 kg | epdgen illustrative library | 2025"),
        case("122", plant(50), "Allocation\nThe plant's energy and waste are divided"),
        case("126", {}, "SFP | Smog formation potential | kg O₃ eq | TRACI 2.1"),
        case("129", {}, "Trucks return empty"),
        # 400 kg from 100 km and 200 kg from 400 km.
        case("51 54", {}, "Gypsum | truck | 200"),
        case("123", products(104), "Light | 3 t | 75%"),
        prose("50 56 61", "report.gaps"),
        prose("83 117", "report.sensitivity"),
        prose("118", "report.performance"),
        prose("55", "report.heat"),
        prose("49", "report.hazardous_waste"),
        prose("70", "report.deviations"),
        prose("119 128", "report.conformity"),
        prose("124", "report.claims"),
    ],
)  # fmt: skip
def test_the_background_report(workshop, changes, printed):
    assert printed in words(workshop.report(example(workshop, changes)))


def test_the_example_leaves_as_openepd_and_comes_back(workshop):
    file = example(workshop)
    assert workshop.run("export", file, "--format", "openepd", "--out", "out.json").exit_code == 0
    exported = json.loads((workshop.root / "out.json").read_text())
    assert exported["impacts"]["TRACI 2.1"]["gwp"]["A1"]["mean"] == pytest.approx(A1)
    assert ("PE-fossil" in exported["resource_uses"], "HWG" in exported["output_flows"]) == (
        True,
        True,
    )
    assert workshop.run("import", "out.json", "--pcr", "astm-sfrm").exit_code == 0
    (back,) = (workshop.root / "declarations").glob("*.yaml")
    for code in ("SFP", "EP (CML)", "PE-fossil", "NFW"):
        assert workshop.results(f"declarations/{back.name}", code) == pytest.approx(
            workshop.results(file, code)
        )

import pytest

from tests.packs.ul_9004.cases import (
    DATASETS,
    GATE,
    OIL,
    OPTION_1,
    OPTION_2,
    OPTION_3,
    PLANTS,
    POWER,
    REPAIR,
    TIP,
    TYPED_PRODUCT,
    WIRED,
    case,
    during,
    findings,
    hinge,
    process,
    stated,
    two_plants,
    typed,
)  # fmt: skip
from tests.review.published import VERIFIED
from tests.workshop import changed

TEST = {"subject": "Lead", "result": "3 mg/kg", "method": "XRF", "conditions": "Dry"}
FIRE = {"standard": "UL 10C", "material_class": "A", "droplets": "None", "smoke": "None"}
OFFSET = {"offset": "1 kg", "years": 5, "verifier": "A registry", "retirement": "Serial 1"}
SIGNED = VERIFIED | {
    "registration.pcr_extension": "Letter of 2025",
    "verification.verifier": {"name": "V", "signature": "butt-hinge.svg"},
    "details.lca_verifier": {"name": "W", "signature": "butt-hinge.svg"},
}


def category(name, part, **details):
    own = {f"details.{key}": value for key, value in details.items()}
    return own | {"details.sub_category": name, "product.standards": [f"ANSI/BHMA A156.{part}-2010 Title"]}  # fmt: skip


def test_the_hinge_that_the_cases_start_from_passes(workshop):
    assert workshop.findings(hinge(workshop)) == ["pcr-in-force?"]


BATTERY = WIRED | {"details.power": "battery", "details.batteries": 0}
CABINET = OPTION_1 | category("cabinet-locks", 11, units=1, element="door")


@pytest.mark.parametrize(
    ("path", "changes"),
    [
        *(
            case(rows, path, {})
            for rows, path in {
                "172": "product.name", "24": "product.description", "197": "product.application",
                "198": "product.standards", "199": "product.properties", "195": "study.regions",
                "104": "study.period", "217": "study.boundary", "7": "study.assumptions",
                "218": "study.cut_off", "219": "study.background_system", "220": "study.data_quality",
                "221": "study.allocation", "231": "study.interpretation", "13": "details.sub_category",
                "28": "details.basis", "200": "details.dimensions", "191": "details.grade",
                "31": "details.cycles", "32": "details.cycles_per_year", "41": "details.functional_unit",
                "196": "details.supply", "202": "details.delivery", "205": "details.manufacture",
                "207": "details.packaging", "208": "details.installation", "210": "details.use_health",
                "214": "details.reuse", "215": "details.disposal", "230": "details.comparability",
                "237": "details.missing_evidence", "238": "details.transport.bulk_density",
                "244": "details.collected_separately",
            }.items()
        ),
        *(case("", path, {}) for path in ("details", "details.epd_type", "details.power", "details.fasteners", "product.mass", "materials", "plants")),
        case("173", "owner.name", {"owner": {"name": "O", "address": "A"}}),
        case("194", "plants.1.address", two_plants()),
        case("174", "registration.logo", SIGNED),
        case("175", "registration.number", SIGNED),
        case("176", "registration.published", SIGNED),
        case("178", "details.lca_verifier.signature", SIGNED),
        case("", "verification.verifier.signature", SIGNED),
        case("183", "verification.route", SIGNED),
        case("184", "verification.verifier.name", SIGNED),
        case("17", "details.length", category("continuous-hinges", 26, length="7 ft")),
        case("", "details.length_per_opening", category("exit-devices", 3, length="1 m", length_per_opening="1 m")),
        case("18", "details.units", CABINET),
        case("", "details.element", CABINET),
        case("", "details.units", category("thresholds", 21, length="1 m", units=1)),
        case("68", "details.batteries", BATTERY),
        case("212", "details.fire.smoke", {"details.fire": FIRE}),
        case("213", "details.water.effects", {"details.water": {"performance": "Holds.", "effects": "None."}}),
        case("235", "details.evidence.0.method", {"details.evidence": [TEST]}),
        case("138", "details.certificates.retirement", {"details.certificates": OFFSET}),
        case("240", "details.maintenance.cycle", during("B2", OIL)),
        case("241", "details.repair.inspection", during("B3", OIL) | REPAIR),
        case("242", "details.refurbishment_cycle", during("B5", OIL) | {"details.refurbishment_cycle": "Once"}),
        case("243", "details.operation.power", WIRED),
    ],
)  # fmt: skip
def test_a_mandatory_field(workshop, path, changes):
    file = hinge(workshop, changes)
    assert not changes or findings(workshop, file) == ["recorded-results"] * ("status" in changes)
    assert findings(workshop, workshop.change(file, {path: None})) == ["required"]


def left_out(*sizes, key="mass"):
    flows = [{"name": "Ink", "reason": "No data.", "impact": "0%", key: size} for size in sizes]
    return {"processes.0.excluded": flows}


def electricity(**stated):
    return {"processes.0.inputs.0.electricity": {"kind": "consumption"} | stated}


def green(until):
    return electricity(kind="certified", certified_from="2026-05-04", certified_until=until)


def shared(allocation):
    products = {name: {"amount": "1 kg", "value": 1} for name in ("hinge", "washer")}
    press = {"allocation": allocation, "products": products, "inputs": [POWER]}
    inputs = [{"dataset": "press/hinge", "amount": "1 kg"}]
    return {"unit_processes.press": press, "processes.0.inputs": inputs}


def replaced(warming):
    """The other modules come to 15 + 3 × 0.253 kg CO2 eq, and are repeated twice."""
    values = {"details.scenario_values": stated("B4", "energy", "parts")}
    return TYPED_PRODUCT | values | {"results": typed(A1_A3=15, B4=warming)}


MODULES, SURPLUS = ["mandatory-modules"], ["hardware-surplus-modules"]
NO_LIFE = {"details.cycles": 3000000}
CONSUMERS = {"details.audience": "consumers"}
WITHHELD = {"details.withhold_composition": True}
TYPED_AVERAGE = GATE | TYPED_PRODUCT | {"results": typed(A1_A3=10), "details.basis": "average-plant", "details.variation": "±5%."}  # fmt: skip
A5 = "ancillaries water resources energy waste outputs emissions".split()
TYPED_A5 = OPTION_1 | {"packaging_waste": None, "results": typed(A5=1), "details.scenario_values": stated("A5", *A5)}  # fmt: skip
CREDIT = {"materials.0.recovery": [{"substitutes": "metal", "value_correction": "90%", "justification": "Impure."}]}  # fmt: skip
SCENARIOS = [TIP[0] | {"scenario": name} for name in "ab"]


@pytest.mark.parametrize(
    ("passing", "failing", "found"),
    [
        case("140", {"registration.valid_until": "2031-05-04"}, {"registration.valid_until": "2031-05-05"}, ["validity-period"]),
        case("4", {}, {"product.standards": ["EN 1935:2002", "ANSI/BHMA A156.12-2013 Butts & Hinges"]}, ["hardware-standard"]),
        case("201", {}, {"product.standards": ["ANSI/BHMA A156.1 Butts & Hinges"]}, ["hardware-standard"]),
        case("12", {"declared_unit": "1 piece"}, {"declared_unit": "3 piece"}, ["declared-unit"]),
        case("", {"materials.0.mass": "990 g"}, {"materials.0.mass": "989 g"}, ["hardware-weight"]),
        case("", {}, {"details.fasteners": 4}, ["hardware-weight"]),
        case("20", during("A5", OIL, POWER | {"name": "Driving screws"}), {"processes.1.inputs.0.name": "Wood screws"}, ["hardware-fasteners-once"]),
        case("25", OPTION_1 | category("auxiliary-hardware", 16, units=2), {"details.units": None}, ["required?"]),
        case("211", {}, {"details.care": None}, ["required?"]),
        case("", {"details.units": 1}, {"details.units": 0}, ["hardware-units"]),
        case("", {}, {"details.cycles_per_year": 0}, ["hardware-service-life"]),
        case("", {}, {"details.cycles": -1}, ["hardware-service-life"]),
        case("", {"details.cycles": 50000}, {"details.cycles": 49999}, ["hardware-service-life?"]),
        case("", {"details.certificates": dict.fromkeys(OFFSET)}, {"details.certificates": OFFSET | {"years": None}}, ["required"]),
        case("30", OPTION_2, {"details.cycles_per_year": 50000}, ["hardware-declared-unit-only"]),
        case("225", {"details.service_life": "20 years", "details.cycles": 1025000}, {"details.cycles": 1026000}, ["hardware-stated-life"]),
        case("37", GATE, {"packaging": None}, MODULES),
        case("40", OPTION_1, {"distribution": None}, MODULES),
        case("38", OPTION_3, {"no_activity.B3": None}, MODULES),
        case("39", WIRED, {"processes.2": None}, MODULES),
        case("84", OPTION_2, {"no_activity": None}, MODULES),
        case("43", GATE, {"no_activity.D": "Nothing."}, SURPLUS),
        case("", OPTION_1 | {"no_activity.D": "Nothing."}, {"end_of_life": TIP, "details.collected_separately": "0%"}, SURPLUS),
        case("", OPTION_2, {"no_activity.B1": "Nothing."}, SURPLUS),
        case("", OPTION_3, {"no_activity.C1": "Nothing."}, SURPLUS),
        case("", OPTION_3, {"end_of_life": None}, ["hardware-replacements"]),
        case("", {"end_of_life.1": SCENARIOS[0] | {"share": "20%"}}, {"packaging_waste": [TIP[0] | {"scenario": "b"}]}, ["hardware-replacements", "waste-routes"]),
        case("", replaced(31.21), {"results": typed(A1_A3=15)}, ["hardware-replacements"]),
        case("", replaced(31.21), replaced(31.2), ["hardware-typed-replacements"]),
        case("", NO_LIFE | {"no_activity.B4": "It lasts."}, {"details.cycles": 2999999}, ["results-conflict"]),
        case("", {}, during("B7", OIL), ["hardware-no-water"]),
        case("", WIRED, {"processes.2": None, "no_activity.B6": "Little."}, ["hardware-operating-energy"]),
        case("", GATE, {"details.power": "wired"}, ["hardware-operating-energy?"]),
        case("63", WIRED, {"processes.1.inputs": [POWER]}, ["hardware-electrical-installation"]),
        case("", BATTERY | {"details.batteries": 4} | during("B2", OIL, waste=[{"name": "Cells", "mass": "1 g", "routes": TIP}]), {"processes.3.waste": None}, ["hardware-batteries"]),
        case("42", CONSUMERS, OPTION_3, ["hardware-audience"]),
        case("190", CONSUMERS | {"verification.route": "individual"}, {"verification.route": "internal"}, ["hardware-third-party"]),
        case("161", two_plants(), {"average": None}, ["hardware-basis"]),
        case("", two_plants(), {"details.basis": "average-plants"}, ["hardware-basis"]),
        case("", {}, {"plants": PLANTS}, ["hardware-basis"]),
        case("", TYPED_AVERAGE, {"details.variation": None}, ["hardware-basis"]),
        case("203", TYPED_AVERAGE | WITHHELD, {"details.basis": "average-manufacturers", "plants": PLANTS}, ["hardware-composition"]),
        case("204", WITHHELD | {"details.disclosure_regulation": "OSHA", "details.safety_data_sheet": "https://example.com"}, {"details.safety_data_sheet": None}, ["hardware-composition"]),
        case("239", TYPED_A5, {"details.scenario_values.6": None}, ["hardware-scenario-values"]),
        case("", {}, {"details.scenario_values": stated("A4", "distance")}, ["hardware-scenario-values"]),
        case("87", {"processes.+": process("D", avoided=[POWER])}, {"processes.1.module": "A3"}, ["hardware-credits"]),
        case("127", CREDIT, {"materials.0.recovery.0.justification": None}, ["value-correction"]),
        case("123", shared("mass"), shared("value"), ["hardware-physical-allocation"]),
        case("", shared("value") | {"report.nonphysical_allocation": "Prices differ."}, {"report": None}, ["hardware-physical-allocation"]),
        # 1.1 kg and 51.11 MJ are included.
        case("91", left_out("11.11 g"), left_out("11.12 g"), ["cut-off-flow"]),
        case("92", left_out("0.516 MJ", key="energy"), left_out("0.517 MJ", key="energy"), ["cut-off-flow"]),
        case("93", left_out(*["9.64 g"] * 6), left_out(*["9.65 g"] * 6), ["cut-off-total"]),
        case("", left_out("1 g") | {"processes.0.excluded.0.impact": "5%"}, {"processes.0.excluded.0.impact": "5.1%"}, ["cut-off-total"]),
        case("95", left_out("1 g"), {"processes.0.excluded.0.hazardous": True}, ["cut-off-hazardous"]),
        case("99", {"processes.0.data.year": 2021}, {"processes.0.data.year": 2020}, ["data-age"]),
        case("103", {"processes.0.data.months": 12}, {"processes.0.data.months": 11}, ["hardware-period"]),
        case("", {"processes.0.data.months": 6, "details.period_deviation": "A new line."}, {"details.period_deviation": None}, ["hardware-period"]),
        case("109", electricity(market="US-TX"), electricity(market="US"), ["electricity-kind"]),
        case("111", electricity(market="MX"), electricity(market="Latin America"), ["hardware-national-grid"]),
        case("112", electricity(market="DE") | two_plants(processes=[process("A3", POWER | {"electricity": {"kind": "residual", "market": "FR"}})]), electricity(market="EU"), ["hardware-national-grid"]),
        case("113", green("2031-05-03"), green("2031-05-02"), ["hardware-green-power?"]),
        case("", green("2031-05-03"), electricity(kind="certified"), ["hardware-green-power"]),
        case("10", {}, {"product.description": "It is as good as any competitor's."}, ["comparative-claims"]),
        case("236", {"details.supply": "Hands-free, and sent free of charge."}, {"details.use_health": "It is free of lead."}, ["comparative-claims"]),
        case("", {}, {"details.water": {"performance": "Holds.", "effects": "Entirely harmless."}}, ["comparative-claims"]),
        case("", {}, {"product.properties.0.value": "PVC-free"}, ["comparative-claims"]),
        case("234", {"details.evidence": [TEST | {"result": "Not detectable", "detection_limit": "1 mg/kg"}]}, {"details.evidence.0.detection_limit": None}, ["hardware-detection-limit"]),
        case("", {"details.use_health": "Lead was not detected (detection limit 1 mg/kg)."}, {"details.use_health": "Lead was not detected."}, ["hardware-detection-limit"]),
        case("245", {}, {"references.+": "The steel report"}, ["hardware-references?"]),
    ],
)  # fmt: skip
def test_a_rule(workshop, passing, failing, found):
    file = hinge(workshop, passing)
    assert not passing or findings(workshop, file) == []
    assert findings(workshop, workshop.change(file, failing)) == found


@pytest.mark.meets("UL-001", "UL-129")
def test_north_america_is_a_market_and_any_other_needs_cml(workshop):
    file = hinge(workshop, GATE | TYPED_PRODUCT | {"results": typed(A1_A3=10)})
    assert findings(workshop, workshop.change(file, {"study.regions": ["Canada", "US-TX"]})) == []
    abroad = workshop.change(file, {"study.regions": ["US", "Europe"]})
    assert findings(workshop, abroad) == ["mandatory-indicators"] * 7
    elsewhere = workshop.change(file, {"study.regions": ["Europe"]})
    assert findings(workshop, elsewhere) == ["hardware-market", *["mandatory-indicators"] * 7]


def test_the_example_holds_for_a_global_market_too(workshop):
    file = workshop.example("butt-hinge", {"study.regions": ["Global"]})
    assert workshop.findings(file) == ["pcr-in-force?"]


@pytest.mark.meets("UL-002")
def test_the_pcr_lapsed_in_2019(workshop):
    file = hinge(workshop, {"registration.published": "2019-04-03"})
    assert workshop.findings(file) == []
    later = workshop.change(file, {"registration.published": "2019-04-04"})
    assert workshop.findings(later) == ["pcr-in-force?"]


@pytest.mark.meets("UL-098")
def test_a_generic_dataset_is_at_most_ten_years_old(workshop):
    file = hinge(workshop)
    for year, found in ((2016, []), (2015, ["data-age"])):
        workshop.write("datasets/small.yaml", changed(DATASETS, {"datasets.metal.year": year}))
        assert findings(workshop, file) == found


@pytest.mark.parametrize(
    "code",
    [case("128 130", "FFD (TRACI 2.1)"), case("133", "PERM"), case("134", "FW"), case("135", "RWD"), case("136", "EET")],
)  # fmt: skip
def test_a_mandatory_indicator(workshop, code):
    results = typed(A1_A3=10)
    del results[code]
    file = hinge(workshop, GATE | TYPED_PRODUCT | {"results": results})
    assert findings(workshop, file) == ["mandatory-indicators"]

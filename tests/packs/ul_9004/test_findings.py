import pytest

from tests.packs.ul_9004.cases import (
    CELLS,
    DATASETS,
    GATE,
    MAINTENANCE,
    OIL,
    OPTION_1,
    OPTION_2,
    OPTION_3,
    PLANTS,
    POWER,
    REPAIR,
    TIP,
    TRUCK,
    TYPED_PRODUCT,
    WIRED,
    case,
    category,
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


def test_the_hinge_that_the_cases_start_from_passes(workshop):
    assert workshop.findings(hinge(workshop)) == ["pcr-in-force?"]


BATTERY = WIRED | {
    "details.power": "battery",
    "details.batteries": 0,
    "processes.1.inputs": [CELLS],
}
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


def acidifying(in_b4):
    row = {"unit": "kg SO2 eq", "A1-A3": 1, "B4": in_b4}
    return replaced(32) | {"results": typed(A1_A3=15, B4=32) | {"AP (TRACI 2.1)": row}}


MODULES, SURPLUS = ["mandatory-modules"], ["hardware-surplus-modules"]
NO_LIFE = {"details.cycles": 3000000}
CONSUMERS = {"details.audience": "consumers"}
WITHHELD = {"details.withhold_composition": True}
TYPED_AVERAGE = GATE | TYPED_PRODUCT | {"results": typed(A1_A3=10), "details.basis": "average-plant", "details.variation": "±5%."}  # fmt: skip
A5 = "ancillaries water resources energy waste outputs emissions".split()
TYPED_A5 = OPTION_1 | {"packaging_waste": None, "results": typed(A5=1), "details.scenario_values": stated("A5", *A5)}  # fmt: skip
CREDIT = {"materials.0.recycled.post_consumer": "0%", "materials.0.recovery": [{"substitutes": "metal", "processing": "box", "yields": "1 kg", "value_correction": "90%", "justification": "Impure."}]}  # fmt: skip
SCREWS = {"materials.0.mass": "995 g", "materials.+": {"name": "Screws", "kind": "fastener", "mass": "5 g", "dataset": "metal", "transport": TRUCK}, "details.fasteners": 2}  # fmt: skip
# 5 W for 100 hours are 0.5 kWh a year, and 10 kWh in a service life.
METERED = WIRED | {"details.operation.hours_per_year": 100, "processes.2.inputs.0.amount": "10 kWh"}
# In `typed`, each kg of warming takes 10 MJ. Three hinges are 3 kg, and 3.3 kg in their boxes.
TYPED_A4 = {"distribution": None, "results": typed(A4=0.165), "details.scenario_values": stated("A4", distance="300 mi (483 km) by truck")}  # fmt: skip
TYPED_B6 = WIRED | {"processes.2": None, "results": typed(B6=90), "details.scenario_values": stated("B6", "ancillaries", "water", energy="90 kWh")}  # fmt: skip
LEAVES = stated("C1-C4", separate="2.4 kg", mixed="600 g", reuse="None", recycling="2.4 kg", energy_recovery="0", incineration="0 kg", landfill="0.6 kg")  # fmt: skip
TYPED_END = {
    "end_of_life": None, "results": typed(C2=0.1, C3=0.1, C4=0.1), "results.MFR.C3": 2.4, "results.NHWD.C4": 0.6,
    "details.scenario_values": LEAVES,
}  # fmt: skip
CONTRADICTED = ["hardware-typed-scenario?"]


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
        case("", OPTION_1 | {"details.units": 1}, {"details.units": 0}, ["hardware-units"]),
        case("", {}, {"details.cycles_per_year": 0}, ["hardware-service-life"]),
        case("", {}, {"details.cycles": -1}, ["hardware-service-life"]),
        case("", {"details.cycles": 50000}, {"details.cycles": 49999}, ["hardware-service-life?"]),
        case("", {"details.certificates": dict.fromkeys(OFFSET)}, {"details.certificates": OFFSET | {"years": None}}, ["required"]),
        case("30", OPTION_2, {"details.cycles_per_year": 50000}, ["hardware-declared-unit-only"]),
        case("225", {"details.service_life": "20 years", "details.cycles": 1025000}, {"details.cycles": 1026000}, ["hardware-stated-life"]),
        case("37", GATE | {"details.packaging": "None."}, {"packaging": None}, MODULES),
        case("40", OPTION_1, {"distribution": None}, MODULES),
        case("38", OPTION_3, {"no_activity.B3": None}, MODULES),
        case("39", WIRED, {"processes.2": None}, MODULES),
        case("84", OPTION_2, {"no_activity": None}, MODULES),
        case("43", GATE, {"no_activity.D": "Nothing."}, SURPLUS),
        case("", OPTION_1 | {"no_activity.D": "Nothing."}, {"end_of_life": TIP, "details.collected_separately": "0%"}, SURPLUS),
        case("", OPTION_2, {"no_activity.B1": "Nothing."}, SURPLUS),
        case("", OPTION_3, {"no_activity.C1": "Nothing."}, SURPLUS),
        case("", OPTION_3, {"end_of_life": None}, ["hardware-replacements"]),
        case("", replaced(31.21), replaced(31.2), ["hardware-typed-replacements"]),
        case("", NO_LIFE | {"no_activity.B4": "It lasts."}, {"details.cycles": 2999999}, ["results-conflict"]),
        case("", {}, during("B7", OIL), ["hardware-no-water"]),
        case("", WIRED, {"processes.2": None, "no_activity.B6": "Little."}, ["hardware-operating-energy"]),
        case("", GATE, {"details.power": "wired"}, ["hardware-operating-energy?"]),
        case("63", WIRED, {"processes.1.inputs": [POWER]}, ["hardware-electrical-installation"]),
        case("", BATTERY | {"details.batteries": 4} | during("B2", CELLS, waste=[{"name": "Cells", "mass": "1 g", "routes": TIP}]), {"processes.3.waste": None}, ["hardware-batteries"]),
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
        case("99", {"processes.0.data.year": 2021, "study.period": "2020 to 2025"}, {"processes.0.data.year": 2020}, ["data-age"]),
        case("103", {"processes.0.data.months": 12}, {"processes.0.data.months": 11}, ["hardware-period"]),
        case("", {"processes.0.data.months": 6, "details.period_deviation": "A new line."}, {"details.period_deviation": None}, ["hardware-period"]),
        case("109", electricity(market="US-TX"), electricity(market="US"), ["electricity-kind"]),
        case("111", electricity(market="MX") | {"plants": PLANTS[:1]}, electricity(market="Latin America"), ["hardware-national-grid"]),
        case("112", electricity(market="DE") | two_plants(processes=[process("A3", POWER | {"electricity": {"kind": "consumption", "market": "FR"}})]), electricity(market="EU"), ["hardware-national-grid"]),
        case("113", green("2031-05-03"), green("2031-05-02"), ["hardware-green-power?"]),
        case("", green("2031-05-03"), electricity(kind="certified"), ["hardware-green-power"]),
        case("10", {}, {"product.description": "It is as good as any competitor's."}, ["comparative-claims"]),
        case("236", {"details.supply": "Hands-free, and sent free of charge."}, {"details.use_health": "It is free of lead."}, ["comparative-claims"]),
        case("", {}, {"details.water": {"performance": "Holds.", "effects": "Entirely harmless."}}, ["comparative-claims"]),
        case("", {}, {"product.properties.0.value": "PVC-free"}, ["comparative-claims"]),
        case("234", {"details.evidence": [TEST | {"result": "Not detectable", "detection_limit": "1 mg/kg"}]}, {"details.evidence.0.detection_limit": None}, ["hardware-detection-limit"]),
        case("", {"details.use_health": "Lead was not detected (detection limit 1 mg/kg)."}, {"details.use_health": "Lead was not detected."}, ["hardware-detection-limit"]),
        case("", category("closers", 4), category("electric-strikes", 31), ["hardware-power"]),
        case("", WIRED, {"details.power": "none", "details.operation": None}, ["hardware-power"]),
        case("", TYPED_B6, {"details.power": "none", "details.operation": None}, ["hardware-power"]),
        case("", WIRED, {"details.batteries": 4}, ["hardware-power"]),
        case("", {"product.name": "Battery-free lock, with no motor"}, {"materials.0.name": "Circuit board"}, ["hardware-power?"]),
        case("", WIRED, {"processes.2.inputs.0.amount": "0 kWh"}, ["hardware-operating-energy"]),
        case("", WIRED, {"processes.1.inputs": [OIL]}, ["hardware-electrical-installation?"]),
        case("", BATTERY | {"details.batteries": 4} | during("B2", CELLS, waste=[{"name": "Cells", "mass": "1 g", "routes": TIP}]), {"processes.3.inputs": [OIL]}, ["hardware-batteries?"]),
        case("", METERED, {"processes.2.inputs.0.amount": "0.5 kWh"}, ["hardware-operating-scenario?"]),
        # Without a pause, 5 W are 877 kWh in 20 years.
        case("", WIRED | {"processes.2.inputs.0.amount": "877 kWh"}, {"processes.2.inputs.0.amount": "930 kWh"}, ["hardware-operating-scenario?"]),
        case("", TYPED_B6 | {"details.operation.hours_per_year": 100}, {"details.operation.hours_per_year": 200}, ["hardware-operating-scenario?"]),
        case("", TYPED_B6, {"results": typed(B6=3)}, CONTRADICTED),
        case("", TYPED_A4, {"results": typed(A4=0.002)}, CONTRADICTED),
        case("", TYPED_A4, {"results": typed(A4=0)}, ["active-modules"]),
        case("", TYPED_END, {"results.MFR.C3": 3}, CONTRADICTED),
        case("", TYPED_END, {"details.scenario_values.0.value": "0.8 kg"}, CONTRADICTED),
        case("", replaced(32) | {"details.scenario_values.1.value": "6 kg"}, {"details.scenario_values.1.value": "2 kg"}, CONTRADICTED),
        case("", acidifying(2), acidifying(1), ["hardware-typed-replacements?"]),
        case("", {"packaging_waste": None, "results": typed(A5=1), "details.scenario_values": stated("A5", *A5) + stated("B4", "energy")}, {"details.scenario_values.7": None}, ["hardware-scenario-values"]),
        case("", SCREWS, {"materials.1.mass": "0 g"}, ["hardware-fasteners?"]),
        case("", {"details.installation": "It needs no screws."}, {"details.supply": "Screws are not included."}, ["hardware-fasteners?"]),
        case("", {"details.functional_unit": "1 door for 60 years, with hinges of 20 years"}, {"details.functional_unit": "1 door for 20 years"}, ["hardware-functional-unit-text"]),
        case("", {}, {"details.functional_unit": "1 door"}, ["hardware-functional-unit-text?"]),
        case("", {"details.units": 4}, {"details.units": 1}, ["hardware-functional-unit-text?"]),
        case("", {}, {"distribution.0.distance": "0 km"}, ["active-modules"]),
        case("", {}, {"distribution": None, "no_activity.A4": "Collected."}, ["active-modules"]),
        case("", {}, {"packaging_waste.0.transport": None}, ["waste-transport?"]),
        case("", {}, {"processes.0.inputs": [OIL]}, ["required-input?"]),
        case("", MAINTENANCE | {"details.maintenance.cycle": "Never"}, MAINTENANCE, ["hardware-upkeep?"]),
        case("", GATE | {"processes.0.inputs.+": OIL, "packaging": None, "details.packaging": "Loose, without a box."}, {"details.packaging": "Three to a box."}, ["hardware-packaging?"]),
        case("", electricity(market="US-TX"), electricity(market="DE"), ["electricity-market?"]),
        case("", {}, {"study.period": "January to March 2025"}, ["hardware-period"]),
        case("", left_out("5 g") | {"processes.0.inputs.+": OIL}, {"processes.0.inputs.1.amount": "10 g"}, ["hardware-process-cut-off?"]),
        case("", CREDIT, {"materials.0.recovery.0.processing": None}, ["recovery-stated?"]),
        case("", during("B2", OIL), {"processes.1.inputs.0.transport": None}, ["hardware-ancillary-transport?"]),
        case("", replaced(32) | {"details.scenario_values.1.value": "1-3 kg"}, {"details.scenario_values.1.value": "Steel 2 kg; brass 1 kg"}, CONTRADICTED),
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
    assert findings(workshop, abroad) == ["mandatory-indicators"]
    elsewhere = workshop.change(file, {"study.regions": ["Europe"]})
    assert findings(workshop, elsewhere) == ["hardware-market", "mandatory-indicators"]


def test_the_example_holds_for_a_global_market_too(workshop):
    file = workshop.example("butt-hinge", {"study.regions": ["Global"]})
    assert workshop.findings(file) == ["pcr-in-force?"]


@pytest.mark.meets("UL-002")
def test_the_pcr_lapsed_in_2019(workshop):
    file = hinge(workshop, {"registration.published": "2019-04-03", "study.period": "2018"})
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

import json

import pytest

from tests.packs.kr_edp_2002_130.cases import (
    ABSENT,
    SITE,
    SOURCE,
    YEAR,
    case,
    emits,
    fuel,
    small,
)
from tests.review.published import VERIFIED, commit

LINE = "unit_processes.line"
CO2 = emits("carbon dioxide", combustion=True)


@pytest.mark.parametrize(
    "path",
    [
        case("1 157", "product.name"),
        case("1", "product.description"),
        case("157", "product.category"),
        case("152", "product.image"),
        case("72", "product.mass"),
        case("154", "registration.number"),
        case("155", "registration.valid_until"),
        case("153", "verification.verifier"),
        case("67", "details.filter_type"),
        case("67 69", "details.vehicles"),
        case("70", "details.filtering_area"),
        case("71", "details.filtering_efficiency"),
        case("74", "details.recyclability"),
        case("75", "details.reusability"),
        case("76", "details.accessories"),
        case("", "materials.0.kind"),
        case("", "details"),
        case("", "report"),
        case("", "report.processes"),
        case("", "report.applied"),
    ],
)
def test_a_mandatory_field(workshop, path):
    assert workshop.findings(small(workshop, VERIFIED | {path: None})) == ["required"]


@pytest.mark.parametrize(
    ("changes", "clause"),
    [
        case("156", {"owner": {"address": "Ulsan"}}, "Formats 3"),
        case("68", {"packaging": None}, "§3.1"),
        case("73", {"materials": None}, "§3.2.2"),
    ],
)
def test_a_field_that_other_entries_need_too_cites_its_own_clause(workshop, changes, clause):
    found = workshop.assess(small(workshop, changes)).findings
    assert [(item.rule, item.clause) for item in found] == [("required", f"EDP 2002-130 {clause}")]


def test_the_small_filter_lacks_nothing_but_its_record(workshop):
    assert workshop.findings(small(workshop, VERIFIED)) == ["recorded-results"]


def present(item):
    """The source no longer says that it has none."""
    return {f"report.absent.{ABSENT.index(item)}": None}


def period(first, last, **report):
    changes = {"report.processes.0.first_day": first, "report.processes.0.last_day": last}
    return changes | {f"report.{key}": value for key, value in report.items()}


def cut_off(mass, **more):
    return {"processes.0.excluded": [{"name": "Ink", "reason": "No data.", "mass": mass, **more}]}


def shared(basis, *steps, data=SITE, **form):
    """A further unit process, with two products that any basis can divide."""
    product = {"amount": "10 piece", "mass": "1 kg", "area": "1 m2", "energy": "1 MJ", "value": 1}
    inputs = [{"dataset": "power", "amount": "1 MJ"}]
    return {
        "unit_processes.more": {"data": data, "allocation": basis, "products": {"a": product, "b": product}, "inputs": inputs},
        "processes.0.inputs.+": {"dataset": "more/a", "amount": "1 piece"},
        "report.processes.+": {"process": "more", "steps": steps, **YEAR, **form},
    }  # fmt: skip


def solvent(**route):
    routes = [{"treatment": "incineration", **route}]
    return {
        f"{LINE}.waste.+": {"name": "Solvent", "kind": "specific", "mass": "1 g", "routes": routes}
    }


def avoided(dataset, amount):
    return {"processes.0.avoided": [{"dataset": dataset, "amount": amount}]}


def fibre(mass):
    return {
        "processes.0.inputs.+": {
            "kind": "material",
            "dataset": "fibre",
            "amount": mass,
            "transport": [],
        }
    }


CALLED = shared("count", "utility")
WATER = {"processes.0.inputs.+": {"kind": "water", "dataset": "free", "amount": "1 t"}}
RECYCLED = {"end_of_life": [{"treatment": "recycling", "data": {"evidence": "Records"}}]}
SUPPLIER = {f"{LINE}.control": "supplier"}
THRIFTY = {f"{LINE}.inputs.1.amount": "100 MJ", "processes.0.inputs.0.amount": "0.1 MJ"}
DISCHARGE = {"unit_processes.more.emissions": [{"substance": "COD", "amount": "1 g", "compartment": "water"}]}  # fmt: skip
BURNT = fuel(burnt=True, dataset="burnt-gas") | {"processes.0.inputs.1.dataset": "burnt-gas"}
GENERIC = {"kind": "generic", "obtained": "estimated"}


@pytest.mark.parametrize(
    ("passing", "failing", "findings"),
    [
        case("4", {"declared_unit": "1 piece"}, {"declared_unit": "2 piece"}, ["declared-unit"]),
        case("", {}, {"materials.0.kind": "rubber"}, ["filter-material-kind"]),
        case("", {"product.mass": "202 g"}, {"product.mass": "202.1 g"}, ["content-covers-mass"]),
        case("47", CALLED, {key: value for key, value in CALLED.items() if "report" not in key}, ["filter-forms"]),
        case("", {}, {"report.processes.1.process": "Asembly"}, ["filter-forms"]),
        case("", {}, {"report.processes.+": SOURCE["report"]["processes"][0]}, ["filter-forms"]),
        case("77", {"report.processes.1.steps.0": None, "report.absent.+": {"item": "frame", "reason": "None."}}, {"report.processes.1.steps.0": None}, ["filter-steps"]),
        case("12", present("utility") | CALLED, present("utility"), ["filter-steps"]),
        case("13", {"report.processes.0.steps": ["medium", "frame"]}, {"report.processes.0.steps": ["medium", "assembly"]}, ["filter-subdivided?"]),
        case("24", present("water") | WATER, present("water"), ["filter-data-categories?"]),
        case("25", present("emissions-to-air") | emits("dust", "1 mg"), present("emissions-to-air"), ["filter-data-categories"]),
        case("27", {}, {f"{LINE}.waste.0.routes": [{"treatment": "energy-recovery", "dataset": "incineration"}]}, ["filter-waste-route"]),
        case("139", {f"{LINE}.waste.0.kind": "specific"}, {f"{LINE}.waste.0.kind": "plastic"}, ["filter-waste-class"]),
        case("45", solvent(dataset="incineration-other"), solvent(), ["filter-incineration-data?"]),
        case("28", fuel(fuel="other") | CO2, fuel(fuel="other"), ["filter-fuel"]),
        case("", fuel(), {"processes.0.inputs.+": fuel()["processes.0.inputs.+"]}, ["filter-fuel"]),
        case("", {}, fuel() | {"processes.0.inputs.1.kind": None}, ["filter-fuel"]),
        case("", {}, fuel("1 m3", heating_value="9 MJ/m3", fuel="gaz"), ["schema"]),
        case("", BURNT, BURNT | CO2, ["filter-fuel"]),
        case("", fuel("1 m3", heating_value="9 MJ/m3"), fuel("1 m3", heating_value="9 MJ/kg"), ["unit"]),
        case("32", period("2023-02-01", "2024-01-31"), period("2023-01-31", "2024-01-30"), ["filter-data-period"]),
        case("", period("2025-02-02", "2026-02-01"), period("2025-02-03", "2026-02-02"), ["filter-data-period"]),
        case("", period("2025-01-01", "2025-12-30"), period("2025-01-01", "2025-12-29"), ["filter-data-period"]),
        case("", period("2025-07-01", "2025-12-31", launched="2025-07-01"), period("2025-01-01", "2025-06-30", launched="2025-01-01"), ["filter-data-period"]),
        case("39", {"report.databases.0.rank": "industry", "report.databases.0.reason": "It has none."}, {"report.databases.0.rank": "industry"}, ["filter-generic-data"]),
        case("", {}, {"report.databases": None}, ["filter-generic-data"]),
        case("92", {}, {f"{LINE}.data": GENERIC}, ["filter-site-data"]),
        case("92", shared("count", "wastewater-treatment") | DISCHARGE, shared("count", "wastewater-treatment", data=GENERIC) | DISCHARGE, ["filter-site-data"]),
        case("93", SUPPLIER, SUPPLIER | {f"{LINE}.inputs.1.data": "proxy"}, ["filter-site-data"]),
        case("42", CALLED, shared("count", "utility", data=GENERIC), ["filter-site-data?"]),
        case("134", {}, {f"{LINE}.data": "specific"}, ["filter-collection-code"]),
        # 5% of the 110 kg that go in, and of the 284.2 g that would then enter per filter.
        case("43", {f"{LINE}.waste.0.mass": "4.5 kg"}, {f"{LINE}.waste.0.mass": "4.4 kg"}, ["mass-balance?"]),
        case("43", fibre("14.2 g"), fibre("14.3 g"), ["filter-plant-balance?"]),
        case("88", {f"{LINE}.inputs.0.transport": []}, {f"{LINE}.inputs.0.transport": None}, ["filter-inbound-transport"]),
        case("49", {}, {"packaging.0.transport.0.data": None}, ["specific-data"]),
        case("51", {"packaging.0.transport.0.empty_return": "0%"}, {"packaging.0.transport.0.empty_return": "1%"}, ["empty-return"]),
        # With 297 g included, 3 g are exactly 1%. Water does not dilute them.
        case("90", cut_off("2.99 g") | {"packaging.0.mass": "77 g"}, cut_off("3 g") | {"packaging.0.mass": "77 g"} | WATER, ["filter-cumulative-mass"]),
        case("91", cut_off("1 mg"), cut_off("1 mg", hazardous=True), ["cut-off-hazardous"]),
        case("19", {"packaging.0.recycled.post_consumer": "100%", "packaging.0.dataset": "recycled-board"}, {"packaging.0.recycled.post_consumer": "100%", "packaging.0.dataset": "free"}, ["filter-recycled-input"]),
        # The 20 g of offcuts give at most 0.9 MJ.
        case("21", avoided("gas", "0.9 MJ"), avoided("gas", "0.91 MJ"), ["filter-recovered-heat"]),
        case("", THRIFTY | avoided("gas", "0.3 MJ"), THRIFTY | avoided("gas", "0.31 MJ"), ["filter-recovered-heat"]),
        case("", {}, avoided("fibre", "1 g"), ["filter-recovered-heat"]),
        case("", RECYCLED | {"materials.0.recovery": []}, RECYCLED, ["filter-closed-loop"]),
        case("", {}, {"materials.0.recovery": ["fibre"]}, ["filter-default-disposal"]),
        case("53", shared("mass", "utility"), shared("value", "utility"), ["filter-allocation?"]),
        case("54", shared("energy", "utility", technique="heat-and-power"), shared("mass", "utility", technique="heat-and-power"), ["filter-allocation?"]),
        case("55", shared("mass", "frame", technique="moulding"), shared("count", "frame", technique="moulding"), ["filter-allocation?"]),
        case("56", shared("area", "frame", technique="painting-or-plating"), shared("count", "frame", technique="painting-or-plating"), ["filter-allocation?"]),
        case("98", shared("count", "assembly"), shared("mass", "assembly", "utility"), ["filter-allocation"]),
    ],
)  # fmt: skip
def test_a_rule(workshop, passing, failing, findings):
    assert workshop.findings(small(workshop, failing)) == findings
    assert workshop.findings(small(workshop, passing)) == []


@pytest.mark.parametrize(("energy", "reverify"), [("2.1 MJ", False), ("2.3 MJ", True)])
def test_without_a_trigger_in_the_pcr_ten_percent_call_for_verification(workshop, energy, reverify):
    """The total is 1.1954, and each MJ adds 0.1."""
    file = small(workshop, {"status": "example"})
    workshop.run("calc", file, "--write")
    commit(workshop.root)
    workshop.change(file, {"processes.0.inputs.0.amount": energy})
    (found,) = json.loads(workshop.run("diff", "HEAD", "--format", "json").stdout)["declarations"]
    assert found["reverify"] is reverify

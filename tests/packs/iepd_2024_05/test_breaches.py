"""Quiet breaches of the PCR's text, and variants that conform. The outcomes are model-labelled."""

import pytest

from tests.packs.iepd_2024_05.cases import (
    AIRLINE,
    CHARGING,
    COMPRESSOR,
    LORRY,
    POWERED,
    TWO_PLANTS,
    case,
)

HALF, FULL = "half-mask", "full-mask"
POWER, FILTER_POWER = "processes.0.inputs.0", "processes.2.inputs.0"
HOOD = {"components.1.kind": "hood"}
REUSABLE = {"details.device_type": "passive-reusable"}
AGENT = {"dataset": "polyurethane", "amount": "2 g", "data": "specific"}
COMMUTING = {"name": "Employee commuting", "data": "specific", "inputs": [{"dataset": "diesel", "amount": "0.1 MJ"}]}  # fmt: skip
BY_VALUE = {
    "unit_processes.boiler": {
        "allocation": "value",
        "products": {"ours": {"amount": "1 piece", "value": 1}, "other": {"amount": "1 piece", "value": 3}},
        "inputs": [{"dataset": "natural-gas", "amount": "1 MJ", "data": "specific"}],
    },
    "processes.0.inputs.+": {"dataset": "boiler/ours", "amount": "1 piece", "data": "specific"},
}  # fmt: skip
CELLS = {
    "details.device_type": "papr",
    "details.battery": "Non-rechargeable alkaline, 8 h",
    "details.lifespans": None,
    "product.mass": "600 g",
    "components.+": {"id": "cells", "name": "Cells", "kind": "battery"},
    "materials.+": {"name": "Cells", "component": "cells", "mass": "100 g", "dataset": "electronics", "transport": LORRY},
}  # fmt: skip


def wind(until):
    dates = {"certified_from": "2020-01-01", "certified_until": until}
    stated = {"kind": "certified", "market": "DE", **dates}
    return {f"{POWER}.dataset": "electricity-wind", f"{POWER}.electricity": stated}


def charged(dataset, **electricity):
    supply = {"energy": "60 Wh", "dataset": dataset}
    if electricity:
        supply["electricity"] = electricity
    return POWERED | {"details.charging": supply}


@pytest.mark.parametrize(
    ("name", "changes", "finding", "cause"),
    [
        case("29 48", HALF, REUSABLE, "respirator-filters", "has filters"),
        case("", FULL, {"components.1.kind": "other"}, "respirator-filters", "has filters"),
        case("", FULL, {"components.1.kind": "main", "details.lifespans": None}, "respirator-filters", "has filters"),
        case("51", FULL, POWERED, "respirator-power", "uses power"),
        case("", FULL, POWERED | CHARGING | {"details.charging.energy": "0 kWh"}, "respirator-power", "no energy"),
        case("", FULL, POWERED | {"no_activity": {"B4": "Negligible."}}, "respirator-power", "uses power"),
        case("", FULL, CELLS | POWERED, "respirator-power?", "is rechargeable"),
        case("", FULL, AIRLINE | HOOD | {"details.device_type": "scba"}, "respirator-air", "supplies air"),
        case("53", FULL, AIRLINE | HOOD, "respirator-air", "supplies air"),
        case("", FULL, AIRLINE | HOOD | COMPRESSOR | {"details.compressor.power": "0 W"}, "respirator-air", "no power"),
        case("", HALF, {"distribution.0.distance": "0 km"}, "active-modules", "zero in A4"),
        case("", HALF, {"distribution": None, "no_activity": {"A4": "No data."}}, "active-modules", "A4"),
        case("55", HALF, {"end_of_life.0.transport": None}, "waste-transport", "Nothing carries"),
        case("42", FULL, {"processes.0.waste.0.routes.0.transport": None}, "waste-transport", "Silicone flash"),
        case("41", HALF, {"materials.1.transport": None}, "transport-missing", "Silicone rubber"),
        case("", HALF, {"packaging": None, "packaging_waste": None, "no_activity": {"A5": "None.", "B1": "None."}}, "required", "`packaging`"),
        case("", HALF, {f"{POWER}.amount": "0 kWh", "processes.0.inputs.1": None}, "active-modules", "zero in A3"),
        case("", HALF, {"processes.0.module": "A1", "processes.0.control": "supplier", "no_activity": {"A3": "Outsourced."}}, "active-modules", "A3"),
        case("40", FULL, {"processes.1.plant": "musterstadt", "processes.1.inputs.+": {"dataset": "natural-gas", "amount": "1 MJ"}}, "core-energy", "own energy in A1"),
        case("", FULL, {"processes.0.inputs": None}, "core-energy", "no energy in A3"),
        case("", HALF, {POWER: {"dataset": "electricity-wind", "amount": "0.7 kWh", "data": "specific"}}, "electricity-kind", "of what kind"),
        case("", HALF, {f"{POWER}.electricity.market": "SE"}, "electricity-market", "the plant is in DE"),
        case("99", HALF, wind("2020-12-31"), "electricity-certificate", "the data are of 2025"),
        case("", FULL, charged("electricity-wind"), "electricity-kind", "of what kind"),
        case("", FULL, charged("electricity-de") | {"study.regions": ["FR"]}, "electricity-market?", "used in FR"),
        case("", FULL, {f"{FILTER_POWER}.dataset": "electricity-wind", f"{FILTER_POWER}.electricity": None}, "element-electricity?", "of what kind"),
        case("", FULL, {"processes.2": None}, "element-manufacture?", "no process makes it"),
        case("79", FULL, {f"{FILTER_POWER}.data": "generic"}, "element-manufacture?", "generic data"),
        case("", FULL, {"processes.2.module": "A3"}, "element-booking", "belongs in B2"),
        case("36", HALF, {"processes.0.inputs.+": AGENT}, "respirator-auxiliaries?", "made in A1"),
        case("75", HALF, BY_VALUE, "economic-allocation?", "allocated by value"),
        case("44", HALF, {"processes.+": COMMUTING}, "personnel-excluded", "as commuting"),
        case("3", HALF, {"product.standards": ["EN 14683"]}, "respirator-scope", "a surgical mask"),
        case("6 194", HALF, {"product.codes": {"GTIN": "04012345678901"}}, "cpc-code?", "no UN CPC"),
        case("225", HALF, {"materials.0.name": "In-house regrind", "materials.0.recycled": {"pre_consumer": "30%"}}, "regrind-not-recycled?", "own scrap"),
        case("226", HALF, {"packaging.0.type": None}, "packaging-function?", "Product bag"),
        case("214", HALF, {"study.geography.core": "SE"}, "plant-geography?", "a plant is in DE"),
        case("218", HALF, TWO_PLANTS, "respirator-table-5?", "between sites is not known"),
        case("239", HALF, {"additional_information": "Recycling makes it 1.2 kg CO2 eq."}, "no-additional-results?", "an LCA result"),
    ],
)  # fmt: skip
def test_a_breach_gives_one_finding_that_names_its_cause(workshop, name, changes, finding, cause):
    found = workshop.assess(workshop.example(name, changes)).findings
    severity = "warning" if finding.endswith("?") else "error"
    assert [(item.rule, item.severity) for item in found] == [(finding.rstrip("?"), severity)]
    assert cause in found[0].message


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (HALF, {"processes.0.inputs.+": AGENT | {"kind": "ancillary", "transport": LORRY}}),
        (HALF, wind("2031-12-31")),
        (HALF, REUSABLE | {"details.filter_media": "Built-in carbon bed"}),
        (HALF, REUSABLE | {"details.built_in_filters": True}),
        (HALF, {"details.device_type": "escape"}),
        (HALF, {"product.standards": ["EN 149", "EN 14683"]}),
        (FULL, CELLS),
        (FULL, charged("electricity-eu", kind="consumption", justification="No residual mix exists.")),
        (FULL, AIRLINE | HOOD | COMPRESSOR),
        (FULL, {"processes.2.control": "supplier", FILTER_POWER: {"dataset": "electricity-eu", "amount": "0.15 kWh"}}),
    ],
)  # fmt: skip
def test_a_variant_that_conforms_is_clean(workshop, name, changes):
    assert workshop.findings(workshop.example(name, changes)) == []

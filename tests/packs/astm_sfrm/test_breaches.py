"""Quiet breaches of the PCR's text, and variants that conform. The outcomes are model-labelled."""

from datetime import date

import pytest

from tests.packs.astm_sfrm.cases import TRUCK, case, example, findings, products

POWER = "processes.0.inputs.0"
HOUSTON = {"plants.+": {"name": "Houston", "address": "Houston, TX", "country": "US"}}
WET = {"details.form": "wet", "details.mixing_water": None}
NO_HAULS = {f"materials.{n}.transport": [] for n in range(6)} | {"background.railroad": None}


def grid(market):
    stated = {"kind": "consumption", "market": market}
    dataset = {"per": "1 kWh", "name": "Electricity", "electricity": stated}
    return {"own": dataset, f"{POWER}.dataset": "own"}


def left_out(**flow):
    return {"processes.0.excluded": [{"name": "Dryer gas", "reason": "Not metered.", **flow}]}


@pytest.mark.parametrize(
    ("changes", "finding", "cause"),
    [
        case("8", {"details.material_type": "Intumescent coating"}, "sfrm-composition", "Intumescent"),
        case("2", WET, "sfrm-water-note?", "holds 0 kg of water"),
        case("", {"details.mixing_water.amount": "0 L"}, "sfrm-water-note", "cannot mix"),
        case("", {"details.mixing_water.amount": "1.5 L"}, "sfrm-water-note?", "cannot mix"),
        case("3", {"details.mixing_water.dataset": None}, "sfrm-water-note?", "no impacts"),
        case("", {"packaging": None}, "required", "`packaging`"),
        case("29", {f"{POWER}.amount": "0 kWh"}, "sfrm-plant-electricity", "no electricity"),
        case("1", NO_HAULS | {"no_activity": {"A2": "Suppliers deliver."}}, "active-modules", "A2"),
        case("36", {"packaging.0.transport": None}, "transport-missing", "`Sacks`"),
        case("", {"materials.2.transport.0.distance": "0 km"}, "transport-missing", "`Vermiculite`"),
        case("38", {"processes.0.waste.0.routes.0.transport": None}, "waste-transport", "Filter dust"),
        case("", {"processes.0.waste.0.routes": None}, "waste-routes", "Filter dust"),
        case("31", grid("CA-QC"), "electricity-market", "the plant is in US"),
        case("", grid("US-WA"), "sfrm-interconnection?", "the plant is in OH"),
        case("", {"study.geography.product": "MX"}, "plant-geography?", "a plant is in US"),
        case("", {"processes.0.data.kind": "generic"}, "specific-data", "generic data"),
        case("24", {"materials.3.hazard": None}, "sfrm-hazards?", "Portland cement"),
        case("41", left_out(kind="administration", energy="2000 MJ"), "sfrm-exclusions?", "more energy"),
        case("", left_out(mass="1 g", impact="20%"), "cut-off-total", "20% of the impact"),
        case("57", HOUSTON, "sfrm-average?", "2 plants"),
        case("", products(200, "representative"), "sfrm-average", "`representative`"),
    ],
)  # fmt: skip
def test_a_breach_gives_one_finding_that_names_its_cause(workshop, changes, finding, cause):
    found = workshop.assess(example(workshop, changes), date(2021, 5, 4)).findings
    severity = "warning" if finding.endswith("?") else "error"
    assert [(item.rule, item.severity) for item in found] == [(finding.rstrip("?"), severity)]
    assert cause in found[0].message


@pytest.mark.parametrize(
    "changes",
    [
        {"materials.0.transport": []},
        grid("CA-ON") | {"plants": [{"name": "Milton", "address": "Milton, ON", "country": "CA"}], "study.geography.product": "CA"},
        {"details.material_type": "Gypsum-based, non-intumescent"},
        {"materials.0.loss": {"share": "1%", "routes": [{"treatment": "landfill", "dataset": "na-landfill", "transport": TRUCK}]}},
        left_out(kind="administration", energy="20 MJ"),
        # Table 1's materials are 43% of the mass, but 90% without the water.
        WET | {"materials.0.mass": "100 kg", "materials.1.mass": "100 kg", "materials.2.mass": "150 kg", "materials.+": {"name": "Water", "mass": "520 kg", "dataset": "na-water", "transport": []}},
    ],
)  # fmt: skip
def test_a_variant_that_conforms_is_clean(workshop, changes):
    assert findings(workshop, changes) == []

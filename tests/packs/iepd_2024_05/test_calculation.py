import pytest

from tests.packs.iepd_2024_05.cases import CHARGING, COMPRESSOR, LORRY, case

# Fossil warming by hand. Lorries cause 0.1 per t*km; waste goes 50 km.
HAUL = 50 * 0.1 / 1000
PAPER = 0.8 * 0.02 + 0.2 * 0.03 + HAUL
PLASTIC = 0.4 * 0.03 + 0.6 * 2.4 + HAUL
MASK = 0.6 * 2.4 + 0.4 * 0.02 + HAUL
A1 = 0.212 * 6.5 + 0.12 * 2 + 0.05 * 4 + 0.03 * 7 + 0.01 * 2.5 + 0.02 * 0.8 + 0.02 + 0.083 * 0.15
A2 = (200 * 450 + 120 * 300 + 50 * 350 + 30 * 600 + 133 * 150) / 1e7
B2 = (
    (0.02 * 2 + 0.07 * 2.5 + 0.01 * 2 + 0.005 * 2.5 + 0.005 * 0.8 + 0.15 * 0.7)
    + (20 * 300 + 70 * 900 + 10 * 500 + 10 * 150 + 110 * 800) / 1e7
    + 0.005 * (PLASTIC + PAPER)
)
AGENT = {
    "processes.0.inputs.+": {
        "dataset": "nylon", "amount": "10 g", "kind": "ancillary", "transport": LORRY
    }
}  # fmt: skip


@pytest.mark.parametrize(
    ("changes", "module", "expected"),
    [
        case("36", {}, "A1", A1),
        case("41", {}, "A2", A2),
        case(
            "40 42",
            {"processes.0.module": None},
            "A3",
            0.8 * 0.7 + 0.9 * 0.068 + 0.012 * (2.4 + HAUL),
        ),
        case("", AGENT, "A1", A1 + 0.01 * 7),
        case("", AGENT, "A2", A2 + 10 * 100 / 1e7),
        case("45 108", {}, "A4", 0.533 * 800 / 1e4),
        case("46", {}, "A5", 0.01 * PAPER + 0.083 * (0.03 + HAUL)),
        case("47", {}, "B1", 0.01 * PLASTIC + 0.03 * PAPER),
        case("30 31 48", {}, "B2", B2),
        case("49", {"components.1.kind": "hood"}, "B3", B2),
        case("50", {"components.1.kind": "battery"}, "B4", B2),
        case("52", {"components.1.kind": "cylinder"}, "B5", B2),
        case("32 54", {"components.1.kind": "other"}, "B6", B2),
        case("51", CHARGING, "B4", 0.05 * 0.7),
        case("53", COMPRESSOR, "B5", 0.5 * 8 * 0.7),
        case("55", {}, "C1", 0.4 * MASK),
        case("56", {}, "C2", 0.1 * MASK),
        case("26", {}, "upstream", A1),
    ],
)
def test_a_module(workshop, changes, module, expected):
    results = workshop.results(workshop.example("full-mask", changes), "GWP-fossil")
    assert results.get(module) == pytest.approx(expected)

"""Table 4 by hand, for the 0.138 t of the paver."""

import pytest

from tests.packs.iepd_2019_14.cases import CALCULATED, case
from tests.workshop import words

DIESEL, GRID, LORRY = 0.09 * 3.6, 0.3, 0.16  # per kWh, and per t*km
HANDED_OVER, LANDFILLED = 1e-4 * 1000, 0.005 * 1000  # the routes' own datasets, per tonne
BURNT = {"end_of_life": [{"treatment": "incineration", "dataset": "paver-landfill"}]}
MATERIAL = "details.end_of_life_defaults.material"
SORTED = 1.8 * DIESEL + 2.2 * GRID + HANDED_OVER


@pytest.mark.parametrize(
    ("changes", "column", "per_tonne"),
    [
        case("100", {}, "C1/mixed", 10 * DIESEL),
        case("", {MATERIAL: "masonry"}, "C1/mixed", 5 * DIESEL),
        case("", {"materials.0.kind": "steel"}, "C1/mixed", (112 * 1.1 + 26 * 10) / 138 * DIESEL),
        case("101", {}, "C2/mixed", 80 * LORRY),
        case("", BURNT, "C2", 130 * LORRY),
        case("", {"end_of_life.1.transport": [{"mode": "lorry", "distance": "9 km"}]}, "C2/landfill", 9 * LORRY),
        case("102", {}, "C3/recycling", SORTED + 2 * DIESEL),
        case("103", {MATERIAL: "steel"}, "C3/recycling", SORTED + 7.4 * DIESEL),
        case("104", {}, "C4/landfill", 1.6 * DIESEL + LANDFILLED),
        case("", {"details.end_of_life_defaults.modules": ["C1", "C2"]}, "C4/landfill", LANDFILLED),
        case("98", {}, "D/recycling", -0.8 * 4),
        case("", {}, "C3/mixed", 0.7 * (SORTED + 2 * DIESEL)),
        case("", {}, "D/mixed", -0.7 * 0.8 * 4),
    ],
)  # fmt: skip
def test_the_end_of_life(workshop, changes, column, per_tonne):
    results = workshop.results(workshop.example(CALCULATED, changes), "GWP-fossil")
    assert results.get(column) == pytest.approx(0.138 * per_tonne)


@pytest.mark.meets("CON-227")
def test_without_a5_the_packagings_carbon_is_emitted_in_a3(workshop):
    pallet = {"name": "Pallet", "material": "Wood", "mass": "3 kg", "dataset": "paver-strapping"}
    pallet["biogenic_carbon"] = {"share": "40%", "in_datasets": False}
    changes = {"packaging": [pallet], "distribution": None, "details.epd_type": "a"}
    changes["details.biogenic_carbon.packaging"] = None
    file = workshop.example(CALCULATED, changes)
    assert workshop.results(file, "GWP-biogenic")["A3"] == pytest.approx(0)
    assert "balanced by a virtual emission" in words(workshop.document(file))

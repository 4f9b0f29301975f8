import pytest

from tests.packs.pep_psr_0008.cases import (
    ELSEWHERE,
    FRANCE,
    PROVEN,
    amounts,
    calculated,
    case,
    material,
    meets,
    result,
    source,
)

HELD = [{"dataset": "steel", "share": "4%"}]


@pytest.mark.parametrize(
    ("changes", "lost"),
    [
        case("61", {"materials.0": material("Casing", 10, "plastic", made_by="injection")}, 0.5),
        case("61", {"materials.0": material("Casing", 10, "elastomer")}, 0.5),
        case("", {"materials.0": material("Casing", 10, "plastic")}, 3),
        case("", {"materials.0.made_by": "injection"}, 3),
        case("", {"materials.0.loss": {"share": "0%", "evidence": "Records"}}, 0),
        # 12.5 kg of a dataset that takes 1.04 kg for each are the default's 13 kg.
        case("138", {"details.included_losses": HELD}, 2.5),
        case("", {"details.included_losses": [HELD[0] | {"share": "40%"}]}, 0),
    ],
)
def test_losses(workshop, changes, lost):
    calculation = calculated(workshop, "grille", changes)
    dataset = calculation.declaration.materials[0].dataset
    assert amounts(calculation, "A1-A3", "Casing, lost").expected.get(dataset) == pytest.approx(
        lost
    )
    assert amounts(calculation, "A1-A3", "Box, lost").expected["cardboard"] == pytest.approx(0.6)


@meets("60")
def test_a_known_route_takes_the_dataset_for_its_material(workshop):
    routes = [
        {"treatment": "recycling", "share": "75%", "data": PROVEN},
        {"treatment": "landfill", "share": "25%", "transport": [], "data": PROVEN},
    ]
    calculation = calculated(workshop, "grille", {"manufacturing_waste": routes})
    assert amounts(calculation, "A1-A3", "Box, lost") == {
        "cardboard": 0.6,
        "recycling-paper": 0.45,
        "landfill-paper": 0.15,
        "lorry": 0.06 + 0.045,
    }


@meets("51")
def test_recycled_content_without_evidence_counts_as_none(workshop):
    def secondary(recycled):
        file = source(
            workshop, "grille", {"materials.0.dataset": "copper", "materials.0.recycled": recycled}
        )
        return result(workshop.assess(file).calculation, "A1-A3", "SM")

    claim = {"post_consumer": "90%"}
    assert secondary(claim) == secondary({}) < secondary(claim | {"evidence": "Mill certificate"})


@meets("52 53 54 56")
def test_inbound_packaging_is_five_percent_of_the_packed_mass(workshop):
    # 0.6 kg and its loss make 0.63 kg; it is carried 100 km in, and the waste 100 km out.
    assert amounts(calculated(workshop, "grille"), "A1-A3", "Inbound") == {
        "wood": 0.315,
        "cardboard": 0.252,
        "polyethylene": 0.063,
        "recycling-paper": 0.315 * 0.31 + 0.252 * 0.82,
        "incineration-paper": 0.315 * 0.31 + 0.252 * 0.09,
        "landfill-paper": 0.315 * 0.38 + 0.252 * 0.09,
        "recycling": 0.063 * 0.41,
        "incineration": 0.063 * 0.37,
        "landfill": 0.063 * 0.22,
        "lorry": 0.06 + 0.063,
    }


@meets("55")
def test_suppliers_data_replace_that_and_reused_packaging_is_not_counted(workshop):
    stated = [
        {"kind": "wood", "mass": "2 kg", "dataset": "wood"},
        {"kind": "steel", "mass": "9 kg", "dataset": "steel", "reused": True},
    ]
    calculation = calculated(workshop, "grille", ELSEWHERE | {"details.inbound_packaging": stated})
    assert amounts(calculation, "A1-A3", "Inbound") == {
        "wood": 2.1,
        "landfill-paper": 2.1,
        "lorry": 0.41,
    }


@pytest.mark.parametrize(
    ("market", "shares"),
    [
        case("67 39 70", FRANCE, {"metal": (83, 1, 16), "steel": (88, 0, 12), "aluminium": (60, 7, 33), "paper": (91, 5, 4), "wood": (7, 31, 62), "plastic": (27, 43, 30)}),
        case("68", {}, {"metal": (77, 2, 21), "steel": (77, 2, 21), "paper": (82, 9, 9), "wood": (31, 31, 38), "plastic": (41, 37, 22)}),
    ],
)  # fmt: skip
def test_packaging_waste_by_region(workshop, market, shares):
    packaging = [material(f"<{kind}>", 1, kind) for kind in shares]
    calculation = calculated(workshop, "grille", market | {"packaging": packaging})
    for kind, expected in shares.items():
        found = (
            amounts(calculation, "A5", f"<{kind}>, {treatment}").expected
            for treatment in ("recycling", "energy-recovery", "landfill")
        )
        treated = [sum(mass for key, mass in each.items() if key != "lorry") for each in found]
        assert treated == pytest.approx([share / 100 for share in expected])
    assert amounts(calculation, "A5", "by lorry") == {"lorry": 0.1 * len(shares)}


@meets("71")
def test_film_is_left_out_of_the_waste_below_a_tenth_of_the_packaging(workshop):
    def film(mass):
        packaging = [
            material("Box", 0.9, "paper", "cardboard"),
            material("Film", mass, "film", "polyethylene"),
        ]
        return amounts(calculated(workshop, "grille", {"packaging": packaging}), "A5", "Film")

    assert film(0.099) == {}
    assert film(0.1) == {
        "recycling": 0.041,
        "incineration": 0.037,
        "landfill": 0.022,
        "lorry": 0.01,
    }


PAPER = {"materials.0": material("Casing", 10, "paper")}


@pytest.mark.parametrize(
    ("category", "changes", "expected"),
    [
        case("113", "grille", FRANCE | {"end_of_life.0.transport": None}, {"landfill": 10, "lorry": 1}),
        case("114", "filter", PAPER, {"incineration-paper-no-recovery": 10, "lorry": 1}),
        case("", "filter", PAPER | {"details.contaminated_filters": True}, {"landfill-paper": 10, "lorry": 1}),
        case("", "dwelling-bidirectional", {}, {"landfill": 9.5, "incineration-inert": 0.5, "lorry": 1}),
    ],
)  # fmt: skip
def test_end_of_life(workshop, category, changes, expected):
    assert amounts(calculated(workshop, category, changes), "C1-C4") == expected

import pytest

PACK = """
format: 1
title: House rules
citation: House rules, version 1
extends: en15804-a2
details: {significant: {help: Indicators., many: true}}
triggers: {only: {clause: "7", %s}}
"""
UP = "watch: impacts, limit: 10%"
EITHER = "watch: results, limit: 10%, direction: either, over: totals"


def typed(workshop, trigger, **modules):
    workshop.write("pcrs/house/pack.yaml", PACK % trigger)
    source = {
        "format": "1",
        "pcr": "house",
        "status": "draft",
        "declared_unit": "1 kg",
        "materials": [{"name": "Steel", "mass": "900 g"}, {"name": "Zinc", "mass": "100 g"}],
        "results": {
            "AP": {"unit": "mol H+ eq", **modules},
            "FW": {"unit": "m3", "A1-A3": "1", "C4": "1"},
        },
    }
    return workshop.write("declarations/board.yaml", source)


@pytest.mark.parametrize(
    ("trigger", "old", "new", "shown"),
    [
        (UP, "3", "3.3", "+10%"),
        (UP, "3", "3.299", None),
        (UP, "3", "1", None),
        (UP, "-3", "-2.7", "+10%"),
        (UP, "-3", "-4", None),
        (UP, "0", "1e-12", "up from zero"),
        (UP, "0", "-1", None),
        (UP, "0", "0", None),
        (EITHER, "3", "2.7", "-10%"),
        (EITHER, "0", "-1", "down from zero"),
        ("watch: impacts, limit: 5%, inclusive: false", "3", "3.15", None),
        ("watch: impacts, limit: 5%, inclusive: false", "3", "3.1503", "+5.01%"),
    ],
)
def test_limits_with_zero_and_negative_baselines(workshop, trigger, old, new, shown):
    file = typed(workshop, trigger, **{"A1-A3": old})
    reasons = workshop.reverify(file, {"results.AP.A1-A3": new})
    assert [f"({shown}), which crosses House rules §7." in text for text in reasons] == (
        [True] if shown else []
    )


def test_the_life_cycle_counts_each_burden_once_and_leaves_out_module_d(workshop):
    file = typed(workshop, UP, A1="4", A2="1", A3="1", C4="4", D="-9", **{"A1-A3": "6"})
    assert workshop.reverify(file, {"results.AP.C4": "4.9", "results.AP.D": "0"}) == []
    (reason,) = workshop.reverify(file, {"results.AP.C4": "6"})
    assert reason.startswith("AP over the life cycle goes from 10.9 to 12 mol H+ eq (+10.1%)")


def test_each_scenario_is_watched(workshop):
    file = typed(workshop, UP, **{"A1-A3": "5", "C3/bury": "5", "C3/burn": "5"})
    (reason,) = workshop.reverify(file, {"results.AP.C3/burn": "7"})
    assert "(burn) goes from 10 to 12" in reason


def test_totals_and_inventory_indicators_count_only_where_the_pack_says(workshop):
    shift = {"results.FW.A1-A3": "1.15"}
    assert workshop.reverify(typed(workshop, UP, C4="1"), {"results.FW.A1-A3": "9"}) == []
    (reason,) = workshop.reverify(typed(workshop, EITHER, C4="1"), shift)
    assert reason.startswith("FW in A1-A3 goes from 1 to 1.15 m3 (+15%)")


@pytest.mark.parametrize(("named", "count"), [(["FW"], 0), (["ap"], 1), (["Fw", "typo"], 1)])
def test_only_the_indicators_held_significant(workshop, named, count):
    file = typed(workshop, f"{UP}, only: details.significant", C4="1")
    assert (
        len(workshop.reverify(file, {"results.AP.C4": "2", "details.significant": named})) == count
    )


@pytest.mark.parametrize(
    ("watch", "changes", "start"),
    [
        ("mass", {"materials.1.mass": "150 g"}, None),
        ("mass", {"materials.1.mass": "160 g"}, "The product's mass goes from 1 to 1.06 kg (+6%)"),
        ("materials", {"materials.1.mass": "106 g"}, "Zinc goes from 0.1 to 0.106 kg (+6%)"),
        ("new-materials", {"materials.+": {"name": "Tin", "mass": "50 g"}}, None),
        ("new-materials", {"materials.1.name": "Tin"}, "New materials (Tin) come to +10%"),
    ],
)
def test_masses(workshop, watch, changes, start):
    file = typed(workshop, f"watch: {watch}, limit: 5%, inclusive: false", C4="1")
    workshop.change(file, {"declared_unit": "1 m2"})  # a unit of mass would fix the product's
    reasons = workshop.reverify(file, changes)
    assert [text.startswith(start) for text in reasons] == ([True] if start else [])


def test_dropping_a_result_or_changing_the_unit_is_no_improvement(workshop):
    file = typed(workshop, UP, C3="1", C4="1")
    assert workshop.reverify(file, {"results.AP.C3": None}) == [
        "Results are no longer declared for C3."
    ]
    assert workshop.reverify(file, {"declared_unit": "1000 g"}) == []
    assert workshop.reverify(file, {"declared_unit": "1 t"}) == [
        "The declared unit changes from 1000 g to 1 t."
    ]

import json

import pytest

WHY = "The operator agreed in writing."


@pytest.mark.parametrize(
    ("changes", "waiver", "expected"),
    [
        ({"study.geography.core": None}, {"rule": "module-geography"}, []),
        ({"product.image": None}, {"rule": "required", "field": "product.image"}, []),
        ({"product.image": None}, {"rule": "required", "field": "product.codes"}, ["required"]),
        ({"product.image": None}, {"rule": "required"}, ["required", "waiver"]),
        (
            {"product.mass": None},
            {"rule": "required", "field": "product.mass"},
            ["required", "waiver"],
        ),
        (
            {"product.mass": "600 g"},
            {"rule": "content-covers-mass"},
            ["content-covers-mass", "waiver"],
        ),
        (
            {"materials.2.recycled.pre_consumer": "9%"},
            {"rule": "recycled-content"},
            ["recycled-content", "waiver"],
        ),
        ({"end_of_life.0.share": "50%"}, {"rule": "waste-routes"}, ["waste-routes", "waiver"]),
        (
            {"study.geography.core": None},
            {"rule": "module-geography", "reason": " "},
            ["module-geography", "required"],
        ),
        ({}, {"rule": "recorded-results"}, ["waiver"]),
    ],
)
def test_what_can_be_waived(workshop, changes, waiver, expected):
    file = workshop.example("half-mask", changes | {"waivers": [{"reason": WHY} | waiver]})
    assert workshop.findings(file) == expected


def test_a_waiver_stays_visible_and_an_idle_one_warns(workshop):
    waivers = [{"rule": rule, "reason": WHY} for rule in ("module-geography", "element-modules")]
    changes = {"status": "example", "study.geography.core": None, "waivers": waivers}
    file = workshop.example("half-mask", changes)
    workshop.run("calc", file, "--write")
    assert workshop.findings(file) == ["waiver?"]
    assert workshop.run("check").output.endswith("0 errors, 1 warning, 1 waived.\n")
    (row,) = json.loads(workshop.run("check", "--format", "json").stdout)["waived"]
    assert (row["rule"], row["reason"]) == ("module-geography", WHY)

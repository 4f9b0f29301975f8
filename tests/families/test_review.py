import json
import subprocess

import pytest

from tests.families.panels import MODEL, ROWS, by_hand, family, table
from tests.review.published import VERIFIED, commit, succeed, with_real_data

pytestmark = pytest.mark.slow
NEW = "new,N-4,grusby,280,C45/55,60"


def published(workshop, changes=None):
    with_real_data(workshop)
    family(workshop, VERIFIED | {"verification.date": "2026-05-10"} | (changes or {}))
    succeed(workshop, "publish", "wall-panels")
    commit(workshop.root)


def difference(workshop):
    found = json.loads(succeed(workshop, "diff", "HEAD", "--format", "json"))
    return found["families"][0], [item["name"] for item in found["declarations"]]


def test_a_new_row_within_the_verified_bounds_is_no_change_of_the_model(workshop):
    published(workshop)
    table(workshop, (NEW, *ROWS))
    found, names = difference(workshop)
    assert (found["model"], found["rows"], names) == ([], {}, ["new"])
    assert found["added"] == [
        {"name": "new", "row": 2, "within_verified_bounds": True, "reasons": []}
    ]
    comment = succeed(workshop, "diff", "HEAD")
    assert "**within the verified bounds**: new (row 2)" in comment
    assert "the programme's decision" in comment


def test_widening_a_bound_changes_the_model_and_verifies_nothing(workshop):
    published(workshop)
    workshop.change(MODEL, {"family.parameters.thickness.max": "400 mm"})
    assert "300 mm → 400 mm" in succeed(workshop, "diff", "HEAD")
    commit(workshop.root)
    table(workshop, (*ROWS, NEW.replace("280", "380")))
    found, _ = difference(workshop)
    assert (found["model"], found["added"][0]["within_verified_bounds"]) == ([], False)


def test_without_a_bound_the_verified_members_are_the_bound(workshop):
    published(workshop, {"family.parameters.thickness.max": None})
    table(workshop, (*ROWS, NEW, "other,N-5,grusby,110,C45/55,60"))
    outside, inside = difference(workshop)[0]["added"]
    assert (outside["within_verified_bounds"], inside["within_verified_bounds"]) == (False, True)
    assert "280 mm is above every verified member's" in outside["reasons"][0]


def test_a_change_of_the_model_fits_a_screen(workshop):
    rows = [f"p-{at},N-{at},stenby,{100 + at},C30/37,45" for at in range(12)]
    family(workshop, {"status": "example"}, rows)
    succeed(workshop, "calc", "wall-panels", "--write")
    commit(workshop.root)
    workshop.change(MODEL, {"family.parameters.strength.choices.C30/37.cement": "420 kg/m3"})
    comment = succeed(workshop, "diff", "HEAD")
    assert "**The model changes.**" in comment
    assert "12 declarations must be verified again" in comment
    assert len(comment.splitlines()) < 30


def test_the_checklist_fails_where_any_member_does(workshop):
    def failed(path):
        run = workshop.run("report", path, "--format", "json")
        return [row for row in json.loads(run.stdout)["checklist"] if row["outcome"] == "failed"]

    mass = "$(concrete * 2380 kg/m3 + reinforcement + (90 kg if thickness > 220 mm else 0 kg))"
    family(workshop, {"product.mass": mass})
    assert failed("thin") == []
    assert failed("thick")
    assert [row["id"] for row in failed("wall-panels")] == [row["id"] for row in failed("thick")]
    assert failed("wall-panels")[0]["evidence"].startswith("For thick: ")


def test_the_report_gives_each_parameters_effect_and_the_extremes(workshop):
    def warming(row):
        file = workshop.write("declarations/precast/by-hand.yaml", by_hand(row))
        results = workshop.results(file, "GWP-total")
        modules = ("A1-A3", "A4", "A5", "C1/mixed", "C2/mixed", "C3/mixed", "C4/mixed")
        return sum(results[module] for module in modules)

    effect = warming(ROWS[0].replace("120", "300")) / warming(ROWS[0]) - 1
    family(workshop)
    succeed(workshop, "report", "wall-panels")
    command = ["pdftotext", "-raw", workshop.root / "reports/wall-panels-report.pdf", "-"]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split("\n")
    assert f"120 mm → 300 mm +{effect * 100:.1f}" in " ".join(lines)
    assert any(
        line.split()[:1] == ["GWP-total"] and "thin" in line and "thick" in line for line in lines
    )

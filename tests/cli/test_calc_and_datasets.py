import json

import pytest


def leaves(branch):
    return [leaf for child in branch["children"] for leaf in leaves(child)] or [branch]


def test_explain_leads_to_amounts_factors_and_lines(workshop):
    file = workshop.example("full-mask")
    run = workshop.run("calc", file, "--explain", "gwp-fossil", "a1", "--format", "json")
    (tree,) = json.loads(run.stdout)["contributions"]
    first = tree["children"][0]
    assert (first["amount"], first["unit"], first["factor"]) == (200, "g", pytest.approx(0.0065))
    for place, text in ((first, "{"), (first["dataset"], "silicone-rubber:")):
        assert text in (workshop.root / place["file"]).read_text().split("\n")[place["line"] - 1]
    added = sum(leaf["amount"] * leaf["factor"] for leaf in leaves(tree))
    assert added == pytest.approx(workshop.results(file, "GWP-fossil")["A1"])
    assert (
        "200 g × 0.0065 kg CO2 eq per g"
        in workshop.run("calc", file, "--explain", "GWP-fossil").stdout
    )


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--explain", "GWP-fosil"], "Did you mean `GWP-fossil`"),
        (["--explain", "AP", "D"], "`D` is not declared"),
        (["--explain", "AP", "--write"], "not with --write"),
        (["A1"], "needs --explain"),
    ],
)
def test_explain_refuses(workshop, arguments, said):
    run = workshop.run("calc", workshop.example("full-mask"), *arguments)
    assert (run.exit_code, said in run.stderr) == (2, True)


def test_datasets_are_searched_with_unit_year_place_and_indicators(workshop):
    (found,) = json.loads(workshop.run("datasets", "residual", "de", "--format", "json").stdout)[
        "datasets"
    ]
    assert [found[key] for key in ("id", "per", "year", "place")] == [
        "electricity-de",
        "1 kWh",
        2025,
        "DE",
    ]
    assert "SFP" in found["indicators"]["TRACI 2.1"]
    run = workshop.run("datasets", "lory")
    assert (run.exit_code, "Did you mean `lorry`" in run.stderr) == (2, True)


def test_an_unknown_dataset_is_looked_for_by_its_name(workshop):
    file = workshop.example("full-mask", {"materials.0.dataset": "circuit board"})
    (finding,) = workshop.assess(file).findings
    assert "`electronics` (Populated circuit board)" in finding.remedy

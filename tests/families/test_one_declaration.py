import pytest

from epdgen.document.structure import Table
from tests.families.panels import HEAD, MODEL, ROWS, by_hand, family
from tests.review.published import VERIFIED, succeed, with_real_data
from tests.workshop import blocks, words

OVERALL = {"registration": {"number": "N-0"}, "details": {"thickness": "200 mm"}}
GWP = "GWP (TRACI 2.1)"
OUTPUTS = (100, 300, 600)


def joint(workshop, form, changes=None):
    keys = {
        "family.publish": form,
        "family.parameters.output": "m2",
        "family.production": "output",
        "family.reference": "middle",
        "family.overall": OVERALL,
        "average": {"selection": "All panels.", "explanation": "They differ in thickness."},
    }
    rows = [f"{row},{output}" for row, output in zip(ROWS, OUTPUTS, strict=True)]
    family(workshop, keys | (changes or {}), rows, f"{HEAD},output")
    return MODEL


def separately(workshop, column="A1-A3"):
    files = (workshop.write("declarations/precast/by-hand.yaml", by_hand(row)) for row in ROWS)
    return [workshop.results(file, "GWP-total")[column] for file in files]


@pytest.mark.parametrize(
    ("form", "weights"),
    [("weighted", (0.1, 0.3, 0.6)), ("representative", (0, 1, 0)), ("worst-case", (0, 0, 1))],
)
def test_the_rows_are_the_members_of_an_average(workshop, form, weights):
    expected = sum(a * b for a, b in zip(separately(workshop, "A1"), weights, strict=True))
    file = joint(workshop, form)
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP-total")["A1"] == pytest.approx(expected)


def test_its_text_covers_all_members(workshop):
    document = workshop.document(joint(workshop, "weighted"))
    assert document.listing.product == "Solid wall panels WP"
    assert "120 mm–250 mm thick, cast in Stenby, Grusby" in words(document)
    assert "Grusby precast works" in words(document)


@pytest.mark.parametrize("key", OVERALL)
def test_no_rows_value_passes_for_that_of_all(workshop, key):
    file = joint(workshop, "weighted", {f"family.overall.{key}": None})
    errors = [item for item in workshop.assess(file).findings if item.severity == "error"]
    assert ["`family.overall`" in item.remedy for item in errors] == [True]


def test_a_fault_of_one_members_calculation_names_it(workshop):
    file = joint(workshop, "weighted", {"family.parameters.plant.choices.grusby.grid": "lost"})
    (finding,) = workshop.assess(file).findings
    assert finding.rule == "unknown-dataset"
    assert finding.message.startswith("For `") and "Grusby" in finding.message
    assert "Stenby" not in finding.message


def test_a_faulty_row_is_named(workshop):
    file = joint(workshop, "weighted", {"family.parameters.thickness.max": "200 mm"})
    (finding,) = workshop.assess(file).findings
    assert finding.message.startswith("For `thick` (row 4): ")


def test_conversion_factors_turn_the_declared_result_into_each_products(workshop):
    thin, middle, thick = separately(workshop, "A1")
    file = joint(workshop, "conversion-factors")
    assert workshop.findings(file) == []
    tables = words(workshop.document(file))
    for name, factor in (("120", thin / middle), ("200", 1), ("250", thick / middle)):
        row = next(line for line in tables.split("\n") if line.startswith(f"Wall panel WP {name}"))
        assert float(row.split(" | ")[1]) == pytest.approx(factor, rel=1e-3)


def test_columns_are_refused_where_the_pcr_wants_one_set_of_results(workshop):
    assert "results-by-product" in workshop.findings(joint(workshop, "columns"))


def plasters(workshop, cement, changes=None):
    members = [{"name": f"sf-{at}", "cement": mass} for at, mass in enumerate(cement)]
    keys = {
        "family": {"name": "Plasters", "publish": "columns", "parameters": {"cement": "kg"}},
        "family.members": members,
        "product.name": "Plaster $(name)",
        "materials.0.mass": "$(480 kg - cement)",
        "materials.3.mass": "$(cement)",
    }
    return workshop.example("sprayed-plaster", keys | (changes or {}))


def test_astm_has_each_product_in_its_column(workshop):
    expected = []
    for cement in (80, 200):
        masses = {"materials.0.mass": f"{480 - cement} kg", "materials.3.mass": f"{cement} kg"}
        expected.append(workshop.results(workshop.example("sprayed-plaster", masses), GWP)["A1"])
    file = plasters(workshop, (80, 200))
    assert [item for item in workshop.findings(file) if not item.endswith("?")] == []
    head, first, *_ = next(
        [[cell.text for cell in row] for row in (*item.head, *item.body)]
        for item in blocks(workshop.document(file), Table)
        if item.caption == "A1"
    )
    assert head[2:] == ["Plaster sf-0", "Plaster sf-1"]
    assert list(map(float, first[2:])) == pytest.approx(expected, rel=5e-3)
    assert workshop.results(file, GWP)["A1"] == pytest.approx(max(expected))


def test_a_column_cannot_move_unseen_behind_the_worst_case(workshop):
    file = plasters(workshop, (80, 120, 200), {"status": "example"})
    succeed(workshop, "calc", file, "--write")
    before = workshop.assess(file).calculation.results
    assert "recorded-results" not in workshop.findings(file)
    workshop.change(file, {"family.members.1.cement": "121"})
    assessment = workshop.assess(file)
    assert assessment.calculation.results.values == pytest.approx(before.values)
    (drift,) = (item for item in assessment.findings if item.rule == "recorded-results")
    assert (drift.severity, "of Plaster sf-1 was" in drift.message) == ("error", True)


@pytest.mark.slow
def test_a_published_column_has_its_drift_and_its_trigger(workshop):
    with_real_data(workshop)
    keys = {"verification.date": "2026-05-01", "registration.pcr_extension": "A fictional one."}
    contact = {"address": "1 Fictional Road", "email": "v@verifier.example", "phone": "0"}
    keys["verification.verifier"] = {"name": "A fictional verifier", **contact}
    file = plasters(workshop, (80, 90, 300), VERIFIED | keys)
    succeed(workshop, "publish", file)
    workshop.change(file, {"family.members.1.cement": "91"})
    assert "recorded-results" in workshop.findings(file)
    succeed(workshop, "publish", file, "--keep")
    assert "recorded-results" not in workshop.findings(file)
    workshop.change(file, {"family.members.1.cement": "290"})
    run = workshop.run("publish", file, "--revise")
    assert (run.exit_code, "of Plaster sf-1 goes" in run.stderr) == (1, True)

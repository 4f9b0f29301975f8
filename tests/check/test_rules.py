from datetime import date

import pytest

from tests.workshop import changed

A1 = "GWP ODP AP EP POCP ADPE ADPF"
UNITS = ["kg CO2e", "kg CFC11e", "kg SO2e", "kg PO4e", "kg C2H4e", "kg Sbe", "MJ"]
INVENTORY = {
    "MJ": "PERE PERM PENRE PENRM RSF NRSF EEE EET",
    "kg": "SM HWD NHWD RWD CRU MFR MER",
    "m3": "FW",
}
ROWS = dict(zip(A1.split(), UNITS, strict=True)) | {
    code: unit for unit, codes in INVENTORY.items() for code in codes.split()
}


def cells(code):
    """1, 2 and 3, at a size that the plausibility warnings accept."""
    size = "" if code == "GWP" else "E+01" if code.startswith("PE") else "E-09"
    return {f"A{number}": f"{number}.000{size}" for number in (1, 2, 3)}


TYPED = {
    "format": 1,
    "pcr": "en15804-a1",
    "status": "draft",
    "owner": "example-safety",
    "plants": ["musterstadt"],
    "product": {"name": "Board", "description": "A board.", "application": "Walls."},
    "declared_unit": "1 kg",
    "registration": {"published": "2024-02-29"},
    "study": {"period": "2023", "regions": ["DE"]},
    "materials": [{"name": "Gypsum", "mass": "1 kg"}],
    "results": {code: {"unit": unit} | cells(code) for code, unit in ROWS.items()},
}


def findings(workshop, changes, **options):
    return workshop.findings(
        workshop.write("declarations/a.yaml", changed(TYPED, changes)), **options
    )


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"results.AP": None}, ["mandatory-indicators"]),
        ({"results.PERE": None}, ["mandatory-indicators"]),
        ({"results.AP.A2": None}, ["mandatory-indicators"]),
        ({"results.AP.A2": "ND"}, ["mandatory-indicators"]),
        ({"results.AP.A2": "-"}, ["result-value"]),
        ({"results.AP.A2": ""}, ["result-value"]),
        ({"results.AP.A2": "<0.01"}, ["result-value"]),
        ({"results.AP.unit": "mol H+ eq"}, ["unit"]),
        ({"results.AP.A9": "1"}, ["unknown-module"]),
        ({"results.GPW": {"unit": "kg", "A1": "1"}}, ["unknown-indicator"]),
        ({"results.AP": ["1", "2"]}, ["schema"]),
        ({"declared_unit": None}, ["declared-unit"]),
        ({"declared_unit": "0 m2"}, ["declared-unit"]),
        ({"footnotes": {"GWP": "Rough."}}, []),
        ({"footnotes": {"GPW": "Rough."}}, ["footnote-indicator"]),
        ({"materials.0.mass": "950 g"}, []),
        ({"materials.0.mass": "949 g"}, ["content-covers-mass?"]),
        ({"materials.0.mass": "1051 g"}, ["content-covers-mass?"]),
        (
            {"materials.0.recycled": {"pre_consumer": "40%", "post_consumer": "60%"}},
            ["secondary-material?"],
        ),
        (
            {"materials.0.recycled": {"pre_consumer": "41%", "post_consumer": "60%"}},
            ["recycled-content", "secondary-material?"],
        ),
        ({"materials.0.confidential": True}, ["confidential-content"]),
        ({"materials.0.confidential": True, "materials.0.function": "Binder"}, []),
        ({"registration.valid_until": "2029-02-28"}, []),
        ({"registration.valid_until": "2029-03-01"}, ["validity-period"]),
        ({"registration.valid_until": "2024-02-28"}, ["dates-in-order"]),
        ({"verification.date": "2024-03-01"}, ["dates-in-order"]),
    ],
)
def test_typed_results(workshop, changes, expected):
    assert findings(workshop, changes) == expected


@pytest.mark.parametrize(
    ("parts", "total", "passes"),
    [
        (("1.000", "2.000", "3.000"), "6.060", True),  # 1% of the largest term
        (("1.000", "2.000", "3.000"), "6.061", False),
        (("1", "2", "3"), "8", True),  # four halves of the last digit
        (("1", "2", "3"), "9", False),
        (("0", "0", "3"), "4", True),  # a zero adds no slack
        (("0", "0", "3"), "5", False),
        (("0", "0", "0"), "1E-9", False),
    ],
)
def test_total_matches_parts_at_its_threshold(workshop, parts, total, passes):
    row = dict(zip(("A1", "A2", "A3"), parts, strict=True)) | {"unit": "kg CO2e", "A1-A3": total}
    assert findings(workshop, {"results.GWP": row}) == ["total-matches-parts"] * (not passes)


def test_a_total_of_indicators_is_checked_too(workshop):
    row = {"unit": "MJ", "A1": "20.0", "A2": "40.0", "A3": "30.0"}
    assert findings(workshop, {"results.PERT": row}) == ["total-matches-parts"]


def test_recorded_results_must_be_current_and_expiry_only_warns(workshop):
    registered = {
        "status": "example",
        "registration.number": "1",
        "registration.operator": {"name": "X"},
    }
    assert findings(workshop, registered) == ["recorded-results"]
    assert workshop.run("calc", "a", "--write").exit_code == 0
    assert findings(workshop, registered, as_of=date(2029, 2, 28)) == ["expires-soon?"]
    assert findings(workshop, registered, as_of=date(2029, 3, 1)) == ["expired?"]
    assert findings(workshop, registered | {"results.GWP.A1": "1.00001"}) == ["recorded-results"]


def test_a_withdrawn_declaration_is_checked_for_format_only_and_keeps_its_recorded_numbers(
    workshop,
):
    findings(workshop, {})
    workshop.run("calc", "a", "--write")
    assert findings(workshop, {"status": "withdrawn", "owner": None, "results.GWP.A1": "7"}) == []
    assert workshop.results("declarations/a.yaml", "GWP")["A1"] == 1


def test_a_published_declaration_needs_verification_and_real_data(workshop):
    file = workshop.example("half-mask", {"status": "published"})
    assert workshop.findings(file) == ["required", "illustrative-data"]


@pytest.mark.parametrize(
    ("issued", "expected"),
    [("2024-09-11", ["pcr-in-force?"]), ("2028-09-12", []), ("2028-09-13", ["pcr-in-force?"])],
)
def test_pcr_in_force(workshop, issued, expected):
    file = workshop.example("half-mask", {"registration.published": issued, "study.period": "2023"})
    assert workshop.findings(file) == expected


def test_a_misspelt_scenario_is_found(workshop):
    assert workshop.findings(workshop.example("plasterboard")) == []
    file = workshop.example("plasterboard", {"processes.1.scenario": "recyling"})
    assert workshop.findings(file) == ["scenario-described?"]

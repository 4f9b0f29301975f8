import pytest
from pytest import approx

from tests.calculate.small import DATASETS, PACK, SOURCE
from tests.review.published import succeed
from tests.workshop import changed

HOUSE = {
    "format": 1,
    "background": {"lorry": "truck", "unused": "heat"},
    "study": {"period": "2025", "software": "Abacus"},
    "end_of_life": [{"treatment": "incineration", "dataset": "burner"}],
}


@pytest.fixture
def write(workshop):
    workshop.write("datasets/small.yaml", DATASETS)
    workshop.write("pcrs/small/pack.yaml", PACK)
    workshop.write("shared/house.yaml", HOUSE)
    base = changed(SOURCE, {"uses": ["house"], "end_of_life": None, "distribution.0.mode": "lorry"})
    return lambda changes=None: workshop.write("declarations/a.yaml", changed(base, changes or {}))


def test_a_source_has_the_keys_of_what_it_uses(workshop, write):
    file = write({"study.software": "Slide rule"})
    assert workshop.findings(file) == []
    results = workshop.results(file, "GWP")
    assert (results["A4"], results["C4"]) == approx((4 * 0.5 * 0.2, 4 * 2))
    study = workshop.assess(file).calculation.declaration.study
    assert (study.period, study.software) == ("2025", "Slide rule")


def test_a_list_replaces_and_a_later_file_goes_before_an_earlier_one(workshop, write):
    routes = [{"treatment": "landfill", "dataset": "sorter"}]
    workshop.write("shared/tip.yaml", {"format": 1, "end_of_life": routes})
    assert workshop.results(write({"uses": ["house", "tip"]}), "GWP")["C4"] == approx(4 * 0.5)


@pytest.mark.parametrize(
    ("shared", "rule", "file"),
    [
        ({"registration": {"number": "X-1"}}, "schema", "shared/house.yaml"),
        ({"study": {"sofware": "x"}}, "unknown-key", "shared/house.yaml"),
        (None, "unknown-id", "declarations/a.yaml"),
    ],
)
def test_a_fault_is_told_where_it_stands(workshop, write, shared, rule, file):
    if shared:
        workshop.write("shared/house.yaml", HOUSE | shared)
    (finding,) = workshop.assess(write({} if shared else {"uses": ["hous"]})).findings
    assert (finding.rule, finding.place.file) == (rule, file)


def test_a_build_follows_a_change_of_a_shared_file(workshop, write):
    write({"product": {"name": "Tile"}, "owner": {"name": "Tiles"}})
    page = workshop.root / "site/epd/a/index.html"
    succeed(workshop, "build", "--drafts", "--no-pdf")
    assert "Abacus" in page.read_text()
    workshop.write("shared/house.yaml", changed(HOUSE, {"study.software": "Slide rule"}))
    succeed(workshop, "build", "--drafts", "--no-pdf")
    assert "Slide rule" in page.read_text()

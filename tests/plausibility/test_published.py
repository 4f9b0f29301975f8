import pytest

from epdgen.plausibility.bounds import FILE
from epdgen.plausibility.judgement import judge
from scripts.bounds import as_json, derive, read
from scripts.bounds_trial import LIMITS, MAIN, has_odp_error, planted

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def published(shared):
    return read(shared / "data/published/results.csv.gz")


@pytest.fixture(scope="module")
def held_out(published):
    return [item for item in published if item.held_out]


def test_the_bounds_are_current_and_owe_nothing_to_the_held_out_producers(published):
    setting = [item for item in published if not item.held_out]
    assert as_json(derive(setting)) == FILE.read_text(encoding="utf-8")


def test_every_thousandfold_odp_in_module_d_is_found(held_out):
    faulty = [item for item in held_out if has_odp_error(item.table)]
    missed = [
        item.name
        for item in faulty
        if not any(
            (row.code, column.module) == ("ODP", "D")
            for slip in judge(item.table, LIMITS)
            for row, column in slip.cells
        )
    ]
    assert (len(faulty), missed) == (91, [])


@pytest.mark.parametrize("codes", [MAIN, ()], ids=["main indicators", "any indicator"])
def test_nine_in_ten_planted_slips_are_found(held_out, codes):
    found = [bool(slips) for _, _, slips in planted(held_out, codes, 5)]
    assert len(found) > 1500
    assert sum(found) >= 0.9 * len(found)

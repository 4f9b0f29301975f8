import pytest

from epdgen.calculate.scenarios import one_life_cycle
from epdgen.findings import Place
from epdgen.model.results import Column, Results
from epdgen.pcr.loader import PackLoader
from tests.workshop import REPOSITORY


@pytest.mark.parametrize(
    ("columns", "scenario", "expected"),
    [
        ("A1 C2/tip C2/sort C3/sort C4/tip", None, "A1 C2/tip C4/tip"),
        ("A1 C2/tip C2/sort C3/sort C4/tip", "sort", "A1 C2/sort C3/sort"),
        ("C2 C3/sort C4/tip", "tip", "C2 C4/tip"),
        ("A4/near A4/far A5/dry A5/wet C3/sort C4/tip", "far", "A4/far A5/dry C3/sort"),
        ("A3/a A3/b A5/a A5/b A5/x A5/y C2/x C2/y", "b", "A3/b A5/b C2/x"),
    ],
)
def test_rival_scenarios_never_add_up(columns, scenario, expected):
    pack = PackLoader(REPOSITORY).load("en15804-a2", Place(""))
    results = Results(columns=tuple(Column(*name.split("/")) for name in columns.split()))
    assert " ".join(map(str, one_life_cycle(pack, results, scenario).values())) == expected

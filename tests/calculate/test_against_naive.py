"""Random combinations of features, against a second calculator and against the balances."""

import pytest
from pytest import approx

from epdgen.calculate.life_cycle_balances import balances
from epdgen.calculate.scenarios import one_life_cycle
from tests.calculate import naive
from tests.calculate.declarations import DATASETS, PACK, as_source, declaration


def pytest_generate_tests(metafunc):
    metafunc.parametrize("seed", range(metafunc.config.getoption("--declarations")))


@pytest.fixture
def catalogue(workshop):
    for file in (workshop.root / "datasets").iterdir():
        file.unlink()
    datasets = {key: {"per": f"1 {per}", "results": row} for key, (per, row) in DATASETS.items()}
    about = {"format": 1, "method": "EN 15804+A2", "factors": "EF 3.1"}
    workshop.write("datasets/random.yaml", about | {"datasets": datasets})
    workshop.write("pcrs/random/pack.yaml", PACK)
    return workshop


def test_both_calculators_agree_and_the_balances_hold(catalogue, seed):
    plain, supplier = declaration(seed), declaration(seed, supplier=True)
    catalogue.write("declarations/supplier.yaml", as_source(supplier))
    calculation = catalogue.assess(
        catalogue.write("declarations/a.yaml", as_source(plain))
    ).calculation
    assert [item.message for item in calculation.findings if item.severity == "error"] == []
    results = calculation.results
    assert len(results.indicators) == 18
    for scenario in plain["scenarios"] or [None]:
        expected = naive.results(plain, scenario, supplier)
        columns = one_life_cycle(calculation.pack, results, scenario)
        for indicator in results.indicators:
            # A module that has no column in this life cycle has nothing in it.
            found = {
                module: results.get(indicator, columns[module]) if module in columns else 0
                for module in calculation.pack.modules
            }
            wanted = {module: expected[module][indicator.code] for module in found}
            assert found == approx(wanted, rel=1e-9, abs=1e-9), (scenario, indicator.code)
            stage = sum(wanted[module] for module in ("A1", "A2", "A3"))
            assert results.get(indicator, columns["A1-A3"]) == approx(stage, rel=1e-9, abs=1e-9)
    found = [item for item in balances(calculation) if item.subject != "secondary"]
    assert "product" in {item.subject for item in found}
    for balance in found:
        # The unlisted 3% of the mass is treated by datasets that give back carbon and energy.
        tolerance = 1e-9 if balance.subject in ("product", "packaging") else 0.031
        assert balance.leaves == approx(balance.enters, rel=tolerance), balance.name
        assert balance.leaves >= balance.enters * (1 - 1e-9), balance.name

import copy
import math
import random
import re

import pytest

from epdgen.calculate.explanation import explain
from tests.calculate.small import DATASETS, SOURCE
from tests.calculate.systems import UNITS, as_changes, system
from tests.workshop import changed

pytestmark = pytest.mark.parametrize("seed", range(100, 105))

FULLER = {
    "materials.0.loss": {"share": "7%", "routes": [{"treatment": "landfill", "dataset": "sorter"}]},
    "materials.0.recycled.post_consumer": "10%",
    "materials.0.recovery": [{"substitutes": "resin", "processing": "sorter"}],
    "materials.+": {
        "name": "Filler",
        "mass": "0.5 kg",
        "dataset": "sorter",
        "transport": [],
        "recovery": [],
    },
    "installation_loss": "3%",
}


@pytest.fixture
def calculate(workshop, source):
    def run(content):
        return workshop.assess(workshop.write("declarations/a.yaml", content)).calculation

    return run


def content_of(seed, **how):
    return changed(SOURCE, as_changes(*system(seed), **how) | FULLER)


def assert_same(one, other, times=1):
    assert len(one.results.values) == 4 * 10  # indicators and columns
    expected = {key: value * times for key, value in one.results.values.items()}
    assert other.results.values == pytest.approx(expected, rel=1e-11)


def test_scaling_the_inventory_scales_the_results(calculate, seed):
    content, times = content_of(seed), 10 ** random.Random(seed).uniform(-4, 4)
    scaled = copy.deepcopy(content)
    lines = [(item, "mass") for item in scaled["materials"]]
    for item, key in (*lines, (scaled["processes"][0]["inputs"][0], "amount")):
        value, unit = item[key].split()
        item[key] = f"{float(value) * times!r} {unit}"
    assert_same(calculate(content), calculate(scaled), times)


def test_order_changes_nothing(calculate, seed):
    draw = random.Random(seed)

    def shuffled(node):
        if isinstance(node, dict):
            return {key: shuffled(node[key]) for key in draw.sample(list(node), len(node))}
        return draw.sample(list(map(shuffled, node)), len(node)) if isinstance(node, list) else node

    assert_same(calculate(content_of(seed)), calculate(shuffled(content_of(seed))))


def test_the_choice_of_units_changes_nothing(calculate, seed):
    draw = random.Random(seed)

    def converted(value, unit):
        other, factor = draw.choice(list(UNITS[unit].items()))
        return [f"{value * factor!r} {other}"]

    other = {"materials.0.mass": "4000 g", "distribution.0.distance": "500000 m"}
    assert_same(
        calculate(content_of(seed)), calculate(changed(content_of(seed, amounts=converted), other))
    )


def test_splitting_a_line_changes_nothing(calculate, seed):
    draw = random.Random(seed)

    def split(value, unit):
        part = draw.random() * value
        return [f"{part!r} {unit}", f"{value - part!r} {unit}"]

    content = content_of(seed, amounts=split)
    halves = {"materials.0.mass": "3 kg", "materials.+": content["materials"][0] | {"mass": "1 kg"}}
    assert_same(calculate(content_of(seed)), calculate(changed(content, halves)))


def test_a_missing_factor_never_becomes_zero(workshop, calculate, seed):
    whole = calculate(content_of(seed))
    name = ["resin", "heat", "truck", "burner", "sorter"][seed % 5]
    workshop.write("datasets/small.yaml", re.sub(rf"({name}: .*)GWP: [\d.]+, ", r"\1", DATASETS))
    lacking = calculate(content_of(seed))
    users = {item.line.module for item in whole.contributions if item.line.dataset == name}
    users |= {"A1-A3"} if users & {"A1", "A2", "A3"} else set()
    lost = set(whole.results.values) - set(lacking.results.values)
    assert {(indicator.code, column.module) for indicator, column in lost} == {
        ("GWP", module) for module in users
    }
    assert lacking.results.values.items() <= whole.results.values.items()
    assert [(item.rule, f"`{name}`" in item.message) for item in lacking.findings] == [
        ("dataset-lacks-indicator", True)
    ]


def test_contributions_sum_to_the_result(calculate, seed):
    def products(branch):
        if branch.children:
            return [value for child in branch.children for value in products(child)]
        # An adjustment has its reason in place of an amount.
        return [branch.value if branch.note else branch.amount.value * branch.factor]

    calculation = calculate(content_of(seed))
    assert len(calculation.results.values) == 40
    for (indicator, column), value in calculation.results.values.items():
        assert math.fsum(products(explain(calculation, indicator, column))) == pytest.approx(
            value, rel=1e-12
        )

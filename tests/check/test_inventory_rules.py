import pytest

from tests.calculate.small import DATASETS
from tests.workshop import table, words

# The small source takes in 4 kg and 15.6 MJ of primary energy; its GWP is 19.4, of which A3 0.36.
YEAR = {"output": "1000 kg", "inputs": [{"dataset": "resin", "amount": "990 kg"}]}


def cut(**flow):
    return {"processes.0.excluded": [{"name": "Wax", "reason": "No data.", **flow}]}


def made(**changes):
    return {"unit_processes.year": YEAR | changes, "materials.0.dataset": "year"}


def power(**electricity):
    return {"processes.0.inputs.0.electricity": electricity}


def wax(mass):
    return [{"name": "Wax", "reason": "No data.", "mass": mass}]


MARKETS = {"allowed": ["residual"], "justified": ["consumption"], "subnational": ["US"]}
CORRECTED = {"substitutes": "resin", "value_correction": "50%"}
CASES = [
    ("cut-off-total", {"mass": "20%"}, cut(mass="1 kg"), cut(mass="1.01 kg")),
    (
        "cut-off-total",
        {"mass": "20%", "strictly_below": True},
        cut(mass="0.99 kg"),
        cut(mass="1 kg"),
    ),
    (
        "cut-off-total",
        {"energy": "50%", "primary_energy": ["PERT"]},
        cut(energy="15 MJ"),
        cut(energy="16 MJ"),
    ),
    ("cut-off-total", {"impact": "1%"}, cut(impact="1%"), cut(impact="1.1%")),
    ("cut-off-total", {"mass": "1%"}, cut(mass="9 kg", kind="capital-goods"), cut(mass="9 kg")),
    (
        "cut-off-total",
        {"mass": "5%", "groups": ["A1-A3", "A4-A5"]},
        cut(mass="1 g"),
        cut(mass="1 g") | {"processes.0.module": "A5"},
    ),
    ("cut-off-flow", {"mass": "1%"}, cut(mass="40 g"), cut(mass="41 g")),
    ("cut-off-flow", {"mass": "1%"}, made(excluded=wax("10 kg")), made(excluded=wax("11 kg"))),
    ("cut-off-estimate", {}, cut(mass="1 g"), cut()),
    ("cut-off-estimate", {"impact": True}, cut(mass="1 g", impact="0%"), cut(mass="1 g")),
    ("cut-off-hazardous", {}, cut(mass="1 g"), cut(mass="1 g", hazardous=True)),
    ("mass-balance", {"tolerance": "1%"}, made(), made(output="1002 kg")),
    (
        "mass-balance",
        {"tolerance": "1%", "manufacture": True},
        {"product.mass": "4 kg"},
        {"product.mass": "3.9 kg"},
    ),
    ("data-age", {"site": 3}, {"processes.0.data.year": 2023}, {"processes.0.data.year": 2022}),
    (
        "data-age",
        {"site": 3},
        {"processes.0.data.year": 2010, "registration.published": "2013-05-05"},
        {"processes.0.data.year": 2010},
    ),
    (
        "data-age",
        {"site": 3, "justifiable": True},
        {"processes.0.data": {"year": 2010, "justification": "Unchanged."}},
        {"processes.0.data.year": 2010},
    ),
    (
        "data-period",
        {"months": 12},
        {"processes.0.data.months": 12},
        {"processes.0.data.months": 6},
    ),
    (
        "proxy-share",
        {"most": "2%"},
        {"processes.0.data": "proxy"},
        {"distribution.0.data": "proxy"},
    ),
    ("proxy-share", {"most": "10%"}, made(), made() | {"materials.0.data": "proxy"}),
    ("specific-data", {"modules": ["A3"]}, {"processes.0.data": "specific"}, {}),
    (
        "specific-data",
        {"modules": ["A3"], "control": ["owner"]},
        {},
        {"processes.0.control": "owner"},
    ),
    (
        "electricity-kind",
        MARKETS,
        power(kind="consumption", justification="None is published."),
        power(kind="consumption"),
    ),
    (
        "electricity-kind",
        MARKETS,
        power(kind="residual", market="US-TX"),
        power(kind="residual", market="US"),
    ),
    ("empty-return", {"modules": ["A4"]}, {"distribution.0.empty_return": "0%"}, {}),
    ("empty-return", {"counted": False}, {}, {"distribution.0.empty_return": "10%"}),
    (
        "value-correction",
        {},
        {"materials.0.recovery": [CORRECTED | {"justification": "Darker."}]},
        {"materials.0.recovery": [CORRECTED]},
    ),
]


@pytest.mark.parametrize(("rule", "options", "passing", "failing"), CASES)
def test_each_rule_on_both_sides_of_its_limit(
    workshop, source, extend, rule, options, passing, failing
):
    pack = extend(rules={rule: {"severity": "error", "options": options}})
    found = [
        [item for item in workshop.findings(source(pack | changes)) if item[-1] != "?"]
        for changes in (passing, failing)
    ]
    assert found == [[], [rule]]


@pytest.mark.parametrize(
    ("year", "findings"),
    [("year: 2016", []), ("year: 2015", ["data-age"] * 5), ("", ["data-age?"] * 5)],
)
def test_the_age_of_datasets(workshop, source, extend, year, findings):
    workshop.write("datasets/small.yaml", f"{DATASETS}{year}\n")
    pack = extend(rules={"data-age": {"options": {"generic": 10, "specific": 1}}})
    assert workshop.findings(source(pack)) == findings


@pytest.mark.parametrize(
    ("dataset", "findings"), [("incineration-paper", []), ("incineration", ["biogenic-balance?"])]
)
def test_carbon_that_never_leaves(workshop, dataset, findings):
    rules = {"biogenic-balance": {"options": {"tolerance": "30%"}}}
    workshop.write("pcrs/mine/pack.yaml", {"format": 1, "extends": "iepd-2024-05", "rules": rules})
    file = workshop.example(
        "full-mask", {"pcr": "mine", "packaging.4.end_of_life.0.dataset": dataset}
    )
    assert workshop.findings(file) == findings


def test_the_parts_give_shares_and_nothing_of_the_recipe(workshop, source, extend):
    blocks = [
        {"part": name, "caption": name, "options": {"modules": ["A1-A3"]}}
        for name in ("data-shares", "electricity", "cut-off")
    ]
    mix = {
        "output": "3 kWh",
        "mix": {"heat": "100%"},
        "electricity": {"kind": "residual", "market": "SE"},
    }
    changes = (
        cut(mass="1 kg")
        | power(kind="own")
        | {"unit_processes.secret": mix, "processes.0.data": "specific"}
    )
    changes |= {"processes.0.inputs.+": {"dataset": "secret", "amount": "3 kWh"}}
    document = workshop.document(
        source(extend(sections={"additional": {"blocks": blocks}}) | changes)
    )
    shares = [float(cell.strip("%")) for cell in table(document, "data-shares")[1][1:]]
    assert shares == pytest.approx([144 / 13.52, 1208 / 13.52, 0], abs=0.5)
    rows = [(*row[:3], float(row[3].strip("%"))) for row in table(document, "electricity")[1:]]
    assert rows == [("A3", "Residual mix", "SE", 75), ("A3", "Own generation", "–", 25)]
    assert "Mass included: 80" in words(document)
    assert not {"secret", "Wax", "Curing"} & set(words(document).split())

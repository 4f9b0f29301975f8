"""Rules that do not wait for the author to volunteer a tag."""

import pytest

from tests.calculate.small import DATASETS, TRUCK

RESULTS = "results: {GWP: 1, PERE: 1, PERM: 0}"
MORE = f"""
  grid: {{name: Strommix, per: 1 kWh, electricity: {{kind: residual, market: DE}}, {RESULTS}}}
  wind: {{name: Strom aus Windkraft, per: 1 kWh, {RESULTS}}}
  tap: {{name: Trinkwasser, per: 1 kg, {RESULTS}}}
  energy-recovery: {{name: Burning plastics, per: 1 kg, {RESULTS}}}
  energy-recovery-paper: {{name: Burning paper, per: 1 kg, {RESULTS}}}
  flakes: {{name: "PET, recycled", per: 1 kg, {RESULTS}}}
"""
KINDS = {"modules": ["A3"], "allowed": ["residual", "certified"]}
WAX = {"processes.0.excluded": [{"name": "Wax", "reason": "No data.", "mass": "1 kg"}]}
IN_USE = {"modules": ["B6"], "amount": ["details.yearly", "details.years"], "what": "use"}
IN_USE |= {"per": "1 kWh", "least": "3.6", "most": "18", "indicators": ["PERT"]}
DETAILS = {"yearly": {"help": "Use.", "unit": "kWh"}, "years": {"help": "Life.", "type": "whole"}}


def power(dataset="grid", amount="1 kWh", country="DE", **electricity):
    line = {"dataset": dataset, "amount": amount}
    if electricity:
        line["electricity"] = electricity
    return {"processes.0.inputs": [line], "plants": [{"name": "Works", "country": country}]}


def mixed(**keys):
    mix = {"name": "Electricity", "output": "1 kWh", "mix": {"wind": "40%", "grid": "60%"}, **keys}
    return power("blend") | {"unit_processes.blend": mix}


def certified(until):
    dates = {"certified_from": "2025-01-01", "certified_until": until}
    return power("wind", kind="certified", **dates) | {"study.period": "2025"}


def with_units(**rows):
    units = {"GWP": "kg CO2 eq"}
    return {"results": {code: {"unit": units.get(code, "MJ"), **rows[code]} for code in rows}}


def typed(module, value):
    return with_units(GWP={module: value}, PERE={module: value}, PERM={module: "0"})


def in_use(megajoules):
    return typed("B6", megajoules) | {"details": {"yearly": "100 kWh", "years": 17}}


def dated(period, **data):
    return {"study.period": period, "processes.0.data": data or "specific"}


def added(dataset):
    return WAX | {"processes.0.inputs.+": {"dataset": dataset, "amount": "100 kg"}}


def resin(dataset, **recycled):
    return {"materials.0.dataset": dataset} | (
        {"materials.0.recycled": recycled} if recycled else {}
    )


def recovered(**keys):
    recovery = {"materials.0.recovery": [{"substitutes": "resin", **keys}]}
    return recovery | resin("resin", post_consumer="0%")


def burnt(name):
    return {"materials.0.name": name, "end_of_life": [{"treatment": "energy-recovery"}]}


CASES = [
    ("electricity-kind", KINDS, power(), power("wind")),
    ("electricity-kind", KINDS, power("heat"), power("wind", "3 MJ")),
    ("electricity-kind", KINDS, power("wind", kind="certified"), power("wind", kind="residual")),
    ("electricity-kind", KINDS, mixed(electricity="certified"), mixed()),
    ("electricity-market", {}, power(), power(country="SE")),
    (
        "electricity-market",
        {},
        power("wind", country="US", kind="consumption", market="US-OH"),
        power("wind", kind="consumption", market="Europe"),
    ),
    ("electricity-certificate", {}, certified("2025-12-31"), certified("2025-06-30")),
    ("required-input", {"modules": ["A3"], "input": "electricity"}, power("wind"), power("heat")),
    (
        "required-input",
        {"modules": ["A3"], "input": "water"},
        power("tap", "1 kg"),
        power("tap", "0 kg"),
    ),
    (
        "active-modules",
        {"modules": ["A4"]},
        {},
        {"distribution": None, "no_activity": {"A4": "Collected."}},
    ),
    ("active-modules", {"modules": ["A4"]}, {}, {"distribution.0.distance": "0 km"}),
    ("active-modules", {"modules": ["B6"]}, typed("B6", "1"), typed("B6", "0")),
    # 17 years of 100 kWh are 6120 MJ as delivered, so they take at least that of primary energy.
    ("typed-matches-scenario", IN_USE, in_use("6120"), in_use("1000")),
    ("typed-matches-scenario", IN_USE, in_use("30600"), in_use("31000")),
    ("waste-transport", {}, {"end_of_life.1.transport": TRUCK}, {}),
    ("waste-transport", {}, {"end_of_life.1.transport": []}, {}),
    ("data-age", {"site": 5}, dated("2021"), dated("Q1 2017")),
    ("data-age", {"site": 5}, dated("2021", year=2021), dated("2017", year=2017)),
    ("data-period", {"months": 12}, dated("2025"), dated("January to June 2025")),
    ("study-period", {}, dated("2024/25", year=2024), dated("2025", year=2022)),
    ("cut-off-total", {"mass": "5%"}, added("resin"), added("tap")),
    ("recycled-evidence", {}, resin("flakes", evidence="Certificate 7"), resin("flakes")),
    ("recycled-dataset", {}, resin("flakes", post_consumer="100%"), resin("flakes")),
    (
        "recycled-dataset",
        {},
        resin("resin", post_consumer="30%"),
        resin("resin", post_consumer="100%"),
    ),
    ("recovery-stated", {}, recovered(yields="0.9 kg"), recovered()),
    (
        "recovery-stated",
        {},
        recovered(yields="1 kg"),
        recovered(yields="1 kg") | resin("resin", pre_consumer="5%"),
    ),
    ("waste-dataset", {}, burnt("Resin"), burnt("Cardboard")),
    # Two lines rest on what their process says, which is one cause.
    (
        "specific-data",
        {"modules": ["A3"]},
        added("tap") | {"processes.0.data": "specific"},
        added("tap") | {"processes.0.data": "generic"},
    ),
]


@pytest.mark.parametrize(("rule", "options", "passing", "failing"), CASES)
def test_one_finding_for_the_breach_and_none_beside_it(
    workshop, source, extend, rule, options, passing, failing
):
    workshop.write("datasets/small.yaml", DATASETS + MORE.lstrip("\n"))
    pack = extend(details=DETAILS, rules={rule: {"severity": "error", "options": options}})
    found = [
        [item for item in workshop.findings(source(pack | changes)) if item[-1] != "?"]
        for changes in (passing, failing)
    ]
    assert found == [[], [rule]]


def test_another_market_s_dataset_under_the_right_tag_is_a_warning(workshop, source, extend):
    workshop.write("datasets/small.yaml", DATASETS + MORE.lstrip("\n"))
    pack = extend(rules={"electricity-market": {"severity": "error"}})
    tagged = power(country="SE", kind="residual", market="SE")
    assert workshop.findings(source(pack | tagged)) == ["electricity-market?"]


def test_one_wrong_cell_is_one_finding_though_it_upsets_two_totals(workshop, source):
    row = {"A1": "1.00", "A2": "1.00", "A3": "1.00", "A1-A3": "3.00"}
    twice = {key: f"{float(value) * 2:.2f}" for key, value in row.items()}
    results = with_units(GWP=row, PERE=row | {"A2": "9.00"}, PERM=row, PERT=twice)
    nothing = dict.fromkeys(("materials", "processes", "distribution", "end_of_life"))
    (finding,) = workshop.assess(source(nothing | results)).findings
    assert "Look at PERE in A2" in finding.remedy

import pytest
from pytest import approx

from epdgen.calculate.variation import variation
from tests.calculate.small import TRUCK
from tests.workshop import table, words


def member(plant, production, mass, heat, **more):
    return {
        "plant": plant,
        "production": production,
        "materials": [{"name": "Resin", "mass": mass, "dataset": "resin", "transport": TRUCK}],
        "processes": [{"name": "Curing", "inputs": [{"dataset": "heat", "amount": heat}]}],
        **more,
    }


MEMBERS = [
    member("North", "3000 piece", "4 kg", "20 MJ"),
    member("South", "1000 piece", "8 kg", "10 MJ"),
]


def average(method="weighted"):
    members = [MEMBERS[0], MEMBERS[1] | {"representative": method == "representative"}]
    return {"materials": None, "processes": None, "average": {"method": method, "members": members}}


@pytest.mark.parametrize(
    ("method", "a1", "a2", "a3", "mass"),
    [
        ("weighted", 15, 0.1, 1.75, 5),
        ("representative", 24, 0.16, 1, 8),
        ("worst-case", 24, 0.16, 2, 5),
    ],
)
def test_results_and_content(workshop, source, method, a1, a2, a3, mass):
    file = source(average(method))
    assert workshop.findings(file) == []
    results = workshop.results(file, "GWP")
    assert [results[key] for key in ("A1", "A3", "A1-A3")] == approx([a1, a3, a1 + a2 + a3])
    calculation = workshop.assess(file).calculation
    assert sum(item.mass.to("kg") for item in calculation.declaration.materials) == approx(mass)
    warming = calculation.indicator_names.find("GWP")
    made = [item.value(warming) for item in calculation.contributions if item.line.module == "A3"]
    assert sum(made) == approx(a3)


def test_tonnes_weigh_by_the_declared_units_that_they_make(workshop, source):
    tonnes = {f"average.members.{at}.production": "8 t" for at in (0, 1)}
    file = source(average() | tonnes)
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP")["A1"] == approx((2000 * 12 + 1000 * 24) / 3000)


def test_variation_is_by_module_and_by_product_or_plant(workshop, source):
    calculation = workshop.assess(source(average())).calculation
    warming = calculation.indicator_names.find("GWP")
    found = variation(calculation, warming, ["A1"], "plant")
    assert (found.lowest, found.highest, found.deviation, found.spread) == approx((12, 24, 0.6, 1))
    assert variation(calculation, warming, ["A3"]).deviation == approx(0.75 / 1.75)
    assert variation(calculation, warming, ["A1"], "product").deviation == 0


@pytest.mark.parametrize(
    ("options", "changes", "findings"),
    [
        ({"most": "60%"}, {}, []),
        ({"most": "60%", "strictly_below": True}, {}, ["variation"]),
        ({"most": "60%", "between": True}, {}, ["variation"]),
        ({"most": "5%", "explainable": True}, {"average.explanation": "Sizes."}, []),
        ({"most": "5%"}, {"average.method": "worst-case"}, []),
    ],
)
def test_the_rule_on_variation(workshop, source, extend, options, changes, findings):
    pack = extend(rules={"variation": {"options": options | {"modules": ["A1"]}}})
    assert workshop.findings(source(pack | average() | changes)) == findings


def test_the_document_gives_ranges_and_names_no_member(workshop, source, extend):
    blocks = [
        {"part": "variation", "caption": "Spread", "options": {"modules": ["A1"]}},
        {"part": "content-range", "caption": "Range"},
    ]
    pack = extend(sections={"additional": {"blocks": blocks}})
    secret = {
        "name": "Elixir",
        "mass": "2 kg",
        "dataset": "resin",
        "transport": [],
        "confidential": True,
        "function": "Binder",
    }
    document = workshop.document(
        source(pack | average() | {"average.members.1.materials.+": secret})
    )
    assert table(document, "Spread")[1][2:5] == ["1.65E+01", "1.20E+01", "3.00E+01"]
    assert [row[0] for row in table(document, "Range")[1:]] == ["Resin", "Confidential: Binder"]
    assert [float(cell.strip("%")) for cell in table(document, "Range")[1][1:]] == [80, 100]
    assert not {"Elixir", "North", "South"} & set(words(document).split())


def test_a_member_can_be_another_source_with_typed_results(workshop, source):
    bare = dict.fromkeys(("materials", "processes", "distribution", "end_of_life"))
    for name, value in (("b", "10"), ("c", "20")):
        rows = {code: {"unit": "MJ", "A1-A3": "1"} for code in ("PERE", "PERM")}
        source(bare | {"results": rows | {"GWP": {"unit": "kg CO2 eq", "A1-A3": value}}}, name)
    members = [{"declaration": "b", "share": "80%"}, {"declaration": "c", "share": "20%"}]
    file = source(bare | {"average.members": members})
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP") == approx({"A1-A3": 12})


@pytest.mark.parametrize(
    "changes",
    [
        {"average.members.1.production": "5 m2"},
        {"average.members.1.production": None},
        {"average.members.0.production": "5 m2", "average.members.1.production": "5 m2"},
        {"average.members.1.plant": "North"},
        {"average.members.1.declaration": "a"},
        {"average.members.1.distribution": []},
        {"average.method": "representative", "average.members.1.representative": False},
        {"average.members": [{"plant": "A", "share": "50%"}, {"plant": "B", "share": "40%"}]},
    ],
)
def test_an_unsound_average_is_one_finding(workshop, source, changes):
    assert workshop.findings(source(average() | changes)) == ["average"]


CURING = {"name": "Curing", "inputs": [{"dataset": "heat", "amount": "20 MJ"}]}


def varied(**keys):
    members = [{"plant": "North", "share": "50%"}, {"plant": "South", "share": "50%", **keys}]
    return {"average.members": members}


@pytest.mark.parametrize(
    ("keys", "south"),
    [({"other_processes": [CURING]}, 2), ({"more_processes": [CURING | {"name": "Drying"}]}, 2.36)],
)
def test_a_member_changes_or_adds_one_process(workshop, source, keys, south):
    file = source(varied(**keys))
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP")["A3"] == approx((0.36 + south) / 2)


@pytest.mark.parametrize(
    "keys",
    [
        {"other_processes": [CURING | {"name": "Cureing"}]},
        {"other_processes": [CURING, CURING]},
        {"more_processes": [CURING]},
    ],
)
def test_a_member_neither_replaces_nor_adds_by_mistake(workshop, source, keys):
    assert workshop.findings(source(varied(**keys))) == ["average"]


def test_a_plant_s_line_takes_each_member_s_mass(workshop, source):
    heavier = {"name": "Resin", "mass": "6 kg", "dataset": "resin", "transport": TRUCK}
    plant = {
        "unit_processes.works": {
            "output": "1 t",
            "inputs": [{"dataset": "heat", "amount": "1 GJ"}],
        },
        "processes.0.inputs": [{"dataset": "works", "amount": "product mass"}],
    }
    file = source(varied(other_materials=[heavier]) | plant)
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP")["A3"] == approx((4 + 6) / 2 * 0.1)

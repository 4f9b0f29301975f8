"""Typed results, and the comparisons of Annex C."""

import json

import pytest

from epdgen.findings import Place
from epdgen.pcr.loader import PackLoader
from tests.packs.iepd_2024_05.cases import case
from tests.workshop import REPOSITORY, plain_yaml, words

PACK_LOADER = PackLoader(REPOSITORY)
PACK = PACK_LOADER.load("iepd-2024-05", Place(""))
MAIN = dict.fromkeys(("A1", "A2", "A3", "A4", "A5", "B1", "C1"), 0)
INVENTORY = ("processes", "distribution", "end_of_life", "packaging_waste")


def typed(workshop, name, changes=None, **warming):
    """The half mask with these results, as a reusable device if it has modules of elements."""
    file = workshop.example("half-mask", dict.fromkeys(INVENTORY))
    modules = MAIN | warming

    def others(code):
        """No module may be zero in every impact."""
        return dict.fromkeys(modules, "1E-04" if code == "AP" else 0)

    source = plain_yaml(workshop.root / file) | {
        "materials": [{"name": "Body", "mass": "500 g"}],
        "packaging": [{"name": "Bag", "material": "Paper", "mass": "5 g", "type": "consumer"}],
        "results": {
            item.code: {"unit": item.unit}
            | (modules if item.code in ("GWP-total", "GWP-fossil") else others(item.code))
            for group in PACK.groups
            for item in PACK.required_in(group)
        },
    }
    source["study"]["databases"] = ["Fictional 1.0"]
    source["details"]["electricity"] = [
        {"module": "A3", "mix": {"kind": "residual", "market": "DE"}}
    ]
    source["details"]["table_5"] = [{"module": "A1-A3", "specific_data": "20%"}]
    source["details"]["device_type"] = "passive-reusable" if "B2" in warming else "single-use"
    return workshop.change(
        workshop.write(f"declarations/respirators/{name}.yaml", source), changes or {}
    )


@pytest.mark.parametrize(
    ("changes", "findings"),
    [
        case("", {}, []),
        case("111", {"results.WDP": None}, ["mandatory-indicators"]),
        case("236", {"results.PERM": None}, ["mandatory-indicators"]),
        case("152", {"results.ODP.A4": "ND"}, ["mandatory-indicators"]),
        case("89", {"study.databases": None}, ["databases-named"]),
        case("", {"study.databases": ["ecoinvent"]}, ["databases-named?"]),
        case("215", {"details.table_5": None}, ["respirator-table-5?"]),
        case("", {"details.table_5": None, "details.specific_share": {"share": "20%"}}, []),
        case("", {"details.table_5.0.sites": "7%"}, ["respirator-table-5?"]),
        case("", {"details.table_5.+": {"module": "B2"}}, ["respirator-stated-modules"]),
        case("101", {"details.electricity": None}, ["typed-electricity?"]),
        case("", {"details.electricity.0.mix.kind": "consumption"}, ["typed-electricity?"]),
        case("", {"details.electricity.0.mix.market": "US"}, ["typed-electricity?"]),
        case("", {"details.electricity.0.share": "60%"}, ["respirator-stated-modules"]),
        case("25", {"results.AP.C1": 0}, ["active-modules"]),
        case("47", {"results.AP.B1": 0}, ["packaging-disposal"]),
    ],
)
def test_findings(workshop, changes, findings):
    assert workshop.findings(typed(workshop, "a", changes, A1=1)) == findings


@pytest.mark.parametrize(
    ("changes", "printed"),
    [
        case("144", {"results.PERE.unit": "kWh", "results.PERE.A1": 10}, "Use of resources\nPERE | MJ | 3.60E+01"),
        case("145", {"results.ODP.unit": "g CFC11e", "results.ODP.A1": 2}, "ODP | kg CFC-11 eq | 2.00E-03"),
        case("153", {"results.ODP.A1": "1E-30"}, "ODP | kg CFC-11 eq | 1.00E-30 | 0 |"),
        case("", {}, "A3 | Residual mix | DE | 100%"),
        case("", {}, "Specific data | 20% | –"),
        case("", {"details.table_5": None}, "Specific data | ND | –"),
        case("216", {"details.specific_share": {"share": "61%", "estimated": True}}, "assumed to be larger than 60%"),
    ],
)  # fmt: skip
def test_what_is_printed(workshop, changes, printed):
    assert printed in words(workshop.document(typed(workshop, "a", changes, A1=1)))


def test_an_element_with_typed_results_needs_its_lifespan(workshop):
    changes = {"details.lifespans": [{"component": "main", "cycles": 300}]}
    changes["details.table_5.+"] = {"module": "B2", "specific_data": "20%"}
    file = typed(workshop, "a", changes, A1=1, B2=0.3, C2=0.1)
    assert workshop.findings(file) == ["cycle-lifespans"]


def compared(workshop, arguments):
    run = workshop.run("compare", *arguments.split(), "--format", "json")
    assert run.exit_code == 0, run.output
    rows = (row for row in json.loads(run.stdout)["results"] if row["indicator"] == "GWP-total")
    return {
        row["declaration"]: [value for value in row["modules"].values() if value] for row in rows
    }


@pytest.mark.meets("RPD-248", "RPD-249")
def test_annex_c_3(workshop):
    typed(workshop, "x", A1=3, B2=1.5, B3=0.5, C2=0.4, C3=0.1)
    typed(workshop, "y", A1=4, B2=1, B3=0.4, C2=0.5, C3=0.1)
    typed(workshop, "z", A1=2.5, B2=0.5, B3=0.2, C2=0.2, C3=0.1)
    uses = {"x": (1000, 50, 10), "y": (2000, 60, 16), "z": (3000, 80, 20)}
    flags = (
        f"{name} --lifespan {name}={hours} --count {name}:B2={filters} --count {name}:B3={hoods}"
        for name, (hours, filters, hoods) in uses.items()
    )
    assert compared(workshop, " ".join(flags)) == {
        "x": pytest.approx([9, 225, 15, 60, 3]),
        "y": pytest.approx([6, 90, 9.6, 45, 2.4]),
        "z": pytest.approx([2.5, 40, 4, 16, 2]),
    }


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        case("250", "x y --lifespan x=2500 --count x:B2=2 --uses 310", {"x": [3, 2, 1], "y": [62]}),
        case("246", "y w", {"y": [0.2], "w": [0.3]}),
        case("247", "y w --lifespan y=4 --lifespan w=8", {"y": [0.4], "w": [0.3]}),
    ],
)
def test_annex_c_with_single_use_devices(workshop, arguments, expected):
    typed(workshop, "x", A1=3, B2=1, C2=0.5)
    typed(workshop, "y", A1=0.2)
    typed(workshop, "w", A1=0.3)
    found = compared(workshop, arguments)
    assert found == {name: pytest.approx(values) for name, values in expected.items()}


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("full-mask plasterboard", "different PCRs"),
        ("full-mask half-mask", "--lifespan full-mask=HOURS"),
        ("full-mask half-mask --lifespan full-mask=9 --uses 3", "--count full-mask:B2=N"),
        ("full-mask half-mask --lifespan ful-mask=9", "Did you mean `full-mask`"),
        ("full-mask", "at least two"),
    ],
)
def test_what_cannot_be_compared(workshop, arguments, said):
    for name in ("full-mask", "half-mask", "plasterboard"):
        workshop.example(name)
    run = workshop.run("compare", *arguments.split())
    assert (run.exit_code, said in run.stderr) == (2, True)

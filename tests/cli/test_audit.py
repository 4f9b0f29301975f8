import json

import pytest

from tests.plausibility.board import INDICATORS, MODULES, board


def as_csv(rows):
    lines = [[code, INDICATORS[code].unit, *map(str, row)] for code, row in rows.items()]
    return "".join(",".join(line) + "\n" for line in (["Indicator", "Unit", *MODULES], *lines))


def audit(workshop, *arguments):
    run = workshop.run("audit", *arguments, "--format", "json")
    found = json.loads(run.stdout)["findings"]
    return run.exit_code, [(item["rule"], item["file"], item["line"]) for item in found]


def test_a_sound_table_says_what_was_not_examined(workshop):
    run = workshop.run("audit", workshop.write("sent.csv", as_csv(board())), "--strict")
    assert (run.exit_code, run.stdout) == (
        0,
        "Audited 1 EPD: 0 errors, 0 warnings.\n"
        "Not examined: results against the product's mass, which is not given.\n",
    )


def test_a_slip_warns_at_its_line_and_fails_only_if_strict(workshop):
    rows = board() | {"ODP": [1e-7, 1e-8, 1e-9, 2e-9, -2e-4]}
    file, found = workshop.write("sent.csv", as_csv(rows)), [("implausible-module", "sent.csv", 6)]
    assert audit(workshop, file) == (0, found)
    assert audit(workshop, file, "--strict") == (1, found)


def test_the_mass_of_a_table_is_an_option(workshop):
    file = workshop.write("sent.csv", as_csv(board()))
    assert audit(workshop, file, "--mass", "1 kg") == (0, [])
    assert audit(workshop, file, "--mass", "10 t")[1] == [("implausible-for-mass", "sent.csv", 17)]


def test_an_openepd_file_gives_its_own_mass(workshop):
    document = {
        "doctype": "openEPD",
        "product_name": "Cement",
        "declared_unit": {"qty": 1, "unit": "kg"},
        "impacts": {"TRACI 2.1": {"gwp": {"A1A2A3": {"mean": 850, "unit": "kgCO2e"}}}},
    }
    file = workshop.write("sent.json", document)
    assert audit(workshop, file) == (0, [("implausible-for-mass", "sent.json", 1)])


def test_a_real_ilcd_data_set(workshop, shared):
    run = workshop.run("audit", shared / "data/ilcd/503dfca1-7c65-4179-9ffa-ebc6d8b48b7d.json")
    assert "ODP in D is -0.00422" in run.stdout
    assert "IRP in A1-A3 is 5.79e+03" in run.stdout  # kBq, for one concrete wall
    assert "1 EPD: 0 errors, 2 warnings" in run.stdout


@pytest.mark.parametrize(
    ("file", "content"), [("a.pdf", "%PDF-1.7"), ("a.csv", ""), ("a.csv", "a,b\n"), ("a.json", "{")]
)
def test_an_unreadable_file_is_an_error_and_hides_no_other(workshop, file, content):
    good = workshop.write("sent.csv", as_csv(board()))
    run = workshop.run("audit", workshop.write(file, content), good)
    assert (run.exit_code, run.stdout.startswith(f"{file}:1:")) == (1, True)
    assert "Audited 1 EPD: 1 error" in run.stdout


@pytest.mark.parametrize(
    "arguments",
    [
        (),
        ("none.csv",),
        ("a.csv", "--mass", "1 m"),
        ("a.csv", "--pcr", "x"),
        ("a.csv", "b.csv", "--mass", "1 kg"),
    ],
)
def test_bad_usage_is_exit_2(workshop, arguments):
    for name in "a.csv", "b.csv":
        workshop.write(name, as_csv(board()))
    assert workshop.run("audit", *arguments).exit_code == 2

from dataclasses import replace

import pytest

from epdgen.model.results import Column
from epdgen.plausibility.judgement import judge
from epdgen.plausibility.magnitudes import MassLimits
from epdgen.plausibility.table import JudgedTable
from tests.plausibility.board import INDICATORS, MODULES, board

LIMITS = MassLimits(0.02, 1000, 50)


def table(rows, **facts):
    columns = list(map(Column, MODULES))
    cells = {INDICATORS[code]: dict(zip(columns, row, strict=True)) for code, row in rows.items()}
    return JudgedTable(cells, **facts)


def told(rows, **facts):
    slips = judge(table(rows, **facts), LIMITS)
    return [(slip.rule, f"{slip.message} {slip.remedy}") for slip in slips]


def scaled(code, factor):
    return {code: [value * factor for value in board()[code]]}


def moved(*codes):
    """Each row gets the values of the one before it."""
    return {code: board()[codes[at - 1]] for at, code in enumerate(codes)}


def cell(code, module, value):
    row = board()[code]
    row[MODULES.index(module)] = value
    return {code: row}


@pytest.mark.parametrize("amount", [1e-3, 1, 1e3])
def test_a_sound_table_is_left_alone_whatever_its_declared_unit(amount):
    rows = {code: [value * amount for value in row] for code, row in board().items()}
    assert told(rows, mass=amount) == []


@pytest.mark.parametrize(
    ("changes", "rule", "words"),
    [
        (scaled("EP-marine", 1000), "implausible-row", "too large, as if it were in g and not kg"),
        (scaled("PENRT", 0.001), "implausible-row", "too small, as if it were in GJ and not MJ"),
        (scaled("FW", 1000), "implausible-for-energy", "in litres and not m3"),
        (scaled("GWP-fossil", 1000), "implausible-for-energy", "The row is probably a thousand"),
        (cell("EP-terrestrial", "A1-A3", 18), "implausible-row", "This value may be a thousand"),
        (moved("ADPE", "ADPF"), "implausible-row", "ADPE and ADPF are probably swapped"),
        (moved("EP-marine", "EP-terrestrial"), "implausible-row", "probably swapped"),
        (
            moved("ODP", "AP", "EP-freshwater", "EP-marine", "EP-terrestrial"),
            "implausible-row",
            "from ODP to EP-terrestrial probably stand one row too low",
        ),
        (cell("ODP", "D", -1.2e-4), "implausible-module", "1,200 times its size in A1-A3"),
        (cell("AP", "A4", 0.3), "implausible-module", "AP in A4 is 0.3"),
        (scaled("AP", -1), "implausible-sign", "AP is negative in A1-A3"),
        (cell("MFR", "C3", -0.8), "implausible-sign", "MFR is negative in C3"),
        (cell("PERT", "A1-A3", 9), "total-matches-parts", "but PERE + PERM is 20"),
    ],
)
def test_one_slip_gives_one_finding_that_names_it(changes, rule, words):
    ((found, text),) = told(board() | changes, mass=1)
    assert (found, words in text) == (rule, True), text


def test_two_slips_give_two_findings():
    found = told(board() | scaled("EP-marine", 1000) | cell("ODP", "D", -1e-3))
    assert [rule for rule, _ in found] == ["implausible-row", "implausible-module"]


def test_a_module_for_another_amount_is_one_finding():
    rows = {code: [row[0], row[1] * 1000, *row[2:]] for code, row in board().items()}
    ((_, text),) = told(rows)
    assert "A4 is probably for another amount" in text


def test_a_solvent_is_no_slip():
    assert told(board() | cell("POCP", "A1-A3", 0.06)) == []


def with_sphera_data():
    """The rows in which the databases differ, in the sizes that Sphera's data give them."""
    return board() | {
        "ODP": [3e-12, 5e-15, 1e-14, 4e-14, -8e-13],
        "EP-freshwater": [4e-6, 2e-7, 2e-8, 6e-8, -1e-6],
        "ADPE": [9e-7, 5e-9, 6e-9, 1e-8, -1e-7],
        "WDP": [0.2, 6e-4, 2e-3, 0.01, -0.03],
        "HWD": [2e-8, 5e-12, 1e-10, 4e-11, -2e-9],
        "NHWD": [0.05, 1.4e-4, 1e-3, 0.02, -0.01],
        "RWD": [6e-4, 1.2e-6, 4e-6, 2e-5, -2e-4],
        "CRU": [0, 0, 0, 0, 0],
        "EEE": [0.02, 0, 0.1, 2, 0],
        "EET": [0.04, 0, 0.2, 4, 0],
    }


@pytest.mark.parametrize(
    ("code", "factor", "words"),
    [
        ("WDP", 1000, "too large, as if it were in litres"),
        ("ADPE", 1000, "too large, as if it were in g"),
        ("NHWD", 0.001, "too small, as if it were in t"),
        ("EET", 0.001, "too small, as if it were in GJ"),
    ],
)
def test_a_row_is_held_against_the_database_that_its_table_points_to(code, factor, words):
    rows = with_sphera_data()
    assert told(rows) == []
    ((rule, text),) = told(rows | {code: [value * factor for value in rows[code]]})
    assert (rule, text.split()[0], words in text) == ("implausible-row", code, True), text


def test_a_row_swapped_with_an_empty_one():
    rows = with_sphera_data()
    ((_, text),) = told(rows | {"RWD": rows["CRU"], "CRU": rows["RWD"]})
    assert "RWD and CRU are probably swapped" in text


def test_a_supplier_who_uses_another_database_is_no_slip():
    rows = with_sphera_data()
    rows["ODP"][0], rows["HWD"][0] = 1e-7, 2e-3
    assert told(rows) == []


def test_more_is_recycled_than_the_product_weighs():
    ((_, text),) = told(board() | cell("MFR", "C3", 800), mass=1)
    assert "MFR in C3 is 800 kg, for a product of 1 kg" in text


@pytest.mark.parametrize(
    ("waste", "found"),
    [
        ([-1e-6, 5e-12, 1e-10, 4e-11, 0], []),
        ([-0.01, 5e-12, 1e-10, 4e-11, 0], ["implausible-sign"]),
        ([-2e-8, -5e-12, -1e-10, -4e-11, 0], ["implausible-sign"]),
    ],
)
def test_a_negative_trace_counts_only_if_its_whole_row_has_turned(waste, found):
    assert [rule for rule, _ in told(with_sphera_data() | {"HWD": waste})] == found


def test_carbon_that_never_leaves():
    rows = board() | cell("GWP-biogenic", "C3", 0) | cell("GWP-total", "C3", 0.05)
    ((rule, text),) = told(rows)
    assert (rule, "1.5 kg CO2 are taken up" in text) == ("implausible-carbon", True)
    to_gate = table(rows)
    to_gate = replace(to_gate, roles={"A1-A3": "all making"})
    assert judge(to_gate, LIMITS) == []


@pytest.mark.parametrize(
    ("facts", "words"),
    [({"mass": 1, "carbon": 1.5}, "12/44 of it: 0.409 kg"), ({"mass": 0.3}, "takes up 0.409 kg")],
)
def test_carbon_that_outweighs_the_product(facts, words):
    ((rule, text),) = told(board(), **facts)
    assert (rule, words in text) == ("implausible-carbon", True)


@pytest.mark.parametrize("value", [0, 5e-324, 1e-300, 1e300, -1e300])
def test_no_number_breaks_the_judgement(value):
    for code in board():
        for module in "A1-A3", "D":
            assert len(told(board() | cell(code, module, value), mass=1)) <= 3

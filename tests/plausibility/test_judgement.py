from dataclasses import replace

import pytest

from epdgen.model.results import Column
from epdgen.plausibility.judgement import judge
from epdgen.plausibility.magnitudes import MassLimits
from epdgen.plausibility.table import Table
from tests.plausibility.board import INDICATORS, MODULES, board

LIMITS = MassLimits(0.02, 1000, 50)


def table(rows, **facts):
    columns = list(map(Column, MODULES))
    cells = {INDICATORS[code]: dict(zip(columns, row, strict=True)) for code, row in rows.items()}
    return Table(cells, **facts)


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

"""What a declaration's page says first, and what it says only once."""

import re
from dataclasses import replace

import pytest

from epdgen.document.structure import Cover, Fact, Facts, Section, Statement
from epdgen.render.headline import headline_sum, scenario_groups
from tests.render.fictional import build, document

PRODUCT = {"A1-A3": ("A1", "A2", "A3")}
LIFE = PRODUCT | {"B1-B7": tuple(f"B{at}" for at in range(1, 8)), "Total": ("A1", "A2", "A3", "C4")}


@pytest.mark.parametrize(
    ("warming", "totals", "summary"),
    [
        ({"A1": 1000.0, "A1-A3": 1234.5, "C4": 9.0}, PRODUCT, "1\u202f230 kg CO₂ eq"),
        ({"A1-A3": -0.01235}, {}, "-0.0124 kg CO₂ eq"),
        ({"A1-A3": 2.0, "B1-B7": 5.0, "Total": 7.5}, LIFE, "7.5 kg CO₂ eq"),
        ({"A1-A3": 2.0, "B1-B7": 5.0, "Total": None}, LIFE, "2 kg CO₂ eq"),
        ({"A1": 1.0, "Total/a": 3.0, "Total/b": 4.0}, LIFE, "3 kg CO₂ eq (a); 4 kg CO₂ eq (b)"),
        ({"A1-A3": 2.0, "All": 3.0}, PRODUCT | {"All": ("A1-A3", "C4")}, "3 kg CO₂ eq"),
        ({"A1": 1.0, "A2": None, "A1-A3": None}, PRODUCT, None),
        ({"A1": 1.0, "A2": 1.0, "A3": 1.0}, {}, None),
    ],
)
def test_the_headline_is_a_sum_that_the_tables_declare(warming, totals, summary):
    found = headline_sum(document("board", warming, totals=totals))
    assert (found and found.summary) == summary


def test_scenarios_that_share_no_module_are_chosen_apart():
    columns = "A4/ship A4/rail C2/landfill C2/reuse C3/reuse C3/burning B1/only".split()
    groups = scenario_groups(document("board", dict.fromkeys(columns, 1.0)))
    assert groups == [["ship", "rail"], ["landfill", "reuse", "burning"]]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("pages")
    (root / "mkdocs.yml").write_text("site_name: Boards")
    base = document("board", {"A1-A3": 2.5}, listing={"registration": "EX-0089"})
    shared = (
        Fact("Number", "EX-0089"),
        Fact("Market", "Benelux"),
        Fact("Functional unit", "1 piece"),
    )
    notice = Statement("Not comparable.")
    board = replace(
        base,
        cover=Cover("EPD", None, (), (Facts((*shared, Fact("Operator", "Programme X"))), notice)),
        sections=(Section("General", (Facts(shared), notice, base.headline)), *base.sections),
    )
    gone = document("gone", {"A1-A3": 7.5}, listing={"status": "withdrawn"})
    return build(root, [board, document("zinc", {"A1-A3": 0.5}), gone])


def test_each_fact_stands_once_and_none_is_lost(site):
    body = (site / "epd/board/index.html").read_text().partition("<body")[2]
    text = re.sub("<[^>]*>", "|", body)
    facts = ["EX-0089", "Benelux", "Functional unit", "Programme X", "Not comparable."]
    assert [text.count(fact) for fact in (*facts, "Warming by module")] == [1] * 6


def test_a_card_shows_the_figure_unless_withdrawn_and_is_not_ordered_by_it(site):
    cards = (site / "pcrs/masks/index.html").read_text()
    assert re.findall('data-field="headline">(.*?)<', cards) == ["2.5 kg CO₂ eq", "0.5 kg CO₂ eq"]

import json

import pytest
from pypdf import PdfReader

from epdgen.document.language import load_language
from epdgen.review.checklist import Checklist
from tests.review.published import commit, git, with_real_data

PACK = """
format: 1
title: House rules
citation: House rules, version 1
stages: {make: Make}
modules: {A1: {stage: make, name: Supply}}
indicators: {impacts: {title: Impacts, method: EN 15804+A2, required: [AP], meets: [H-1]}}
required:
  product.description: {meets: [H-2]}
  product.application: {meets: [H-3]}
  product.category: {meets: [H-4]}
  product.standards: {meets: [H-5], when: {product.name: Door}}
  verification.date: {meets: [H-6], supplied_by: verification}
rules:
  content-covers-mass: {meets: [H-7], options: {least: 99%}}
sections:
  notice: {title: Notice, statement: Mind the gap., meets: [H-8]}
report:
  goal: {meets: [H-9]}
  allocation: {meets: [H-10]}
  results: {meets: [H-11]}
"""
SOURCE = {
    "format": "1",
    "pcr": "house",
    "status": "draft",
    "owner": "example-safety",
    "product": {"name": "Board", "description": "A board."},
    "declared_unit": "1 kg",
    "study": {"allocation": "By mass."},
    "materials": [{"name": "Gypsum", "mass": "900 g", "supplier": "Secret Quarry"}],
    "results": {"AP": {"unit": "mol H+ eq", "A1": "1"}},
    "waivers": [{"rule": "required", "field": "product.category", "reason": "It has none."}],
}


@pytest.fixture
def board(workshop):
    workshop.write("pcrs/house/pack.yaml", PACK)
    kinds = ["check"] * 7 + ["render", "report", "report", "report", "check"]
    rows = (f"H-{at}\t1\tshall\t{kind}\tDuty {at}.\n" for at, kind in enumerate(kinds, 1))
    workshop.write(
        "pcrs/house/register.tsv", "id\tclause\tforce\tkind\trequirement\n" + "".join(rows)
    )
    with_real_data(workshop)
    return workshop.write("declarations/board.yaml", SOURCE)


def test_every_obligation_has_a_state_and_its_evidence(workshop, board):
    rows = Checklist(workshop.assess(board), load_language("en")).rows()
    expected = [
        ("passed", "1 declared in A1 (required: all 1 in each declared module)"),
        ("for the verifier", "Read product.description: A board."),
        ("failed", "`product.application` is missing. (error, declarations/board.yaml:"),
        ("waived", "Reason: It has none."),
        ("not applicable", "The source shows that product.name is Board."),
        ("for the verifier", "verification.date is not given"),
        ("failed", "weigh 0.9 kg, 90% of the 1 kg"),
        ("passed", "The EPD, “Notice”: “Mind the gap.”"),
        ("failed", "not supplied: report.goal, Intended application and Audience"),
        ("for the verifier", "“Allocation”: read what is given as study.allocation"),
        ("passed", "This report, “Results”: AP in A1"),
        ("for the verifier", "does not check this"),
    ]
    for (row, outcome), (state, evidence) in zip(rows, expected, strict=True):
        assert (outcome.state, evidence in outcome.evidence) == (state, True), (row.id, outcome)


def test_the_checklist_as_json(workshop, board):
    hearsay = "It rests on a summary."
    workshop.write("pcrs/house/pack.yaml", f"{PACK}second_hand: {hearsay}\n")
    result = workshop.run("report", "board", "--format", "json")
    report = json.loads(result.stdout)
    outcomes = [(row["id"], row["outcome"]) for row in report["checklist"]]
    expected = ["passed", "verifier", "failed", "waived", "not-applicable"]
    assert outcomes[:5] == [(f"H-{at}", outcome) for at, outcome in enumerate(expected, 1)]
    assert (result.exit_code, report["second_hand"]) == (1, hearsay)
    assert not (workshop.root / "reports").exists()


@pytest.mark.slow
def test_the_report_is_a_pdf_that_neither_git_nor_the_site_gets(workshop, board):
    commit(workshop.root)
    result = workshop.run("report", "board")
    assert result.exit_code == 1
    assert "3 failed, 1 waived, 4 for the verifier, 3 passed, 1 not applicable" in result.stdout
    pages = PdfReader(workshop.root / "reports/board-report.pdf").pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    assert all(
        word in text for word in ("Confidential", "Secret Quarry", "Duty 12.", "It has none.")
    )
    assert text.index("is missing") < text.index("H-2") < text.index("Secret Quarry")
    assert git(workshop.root, "status", "--porcelain") == ""


@pytest.mark.parametrize("out", ["site/r.pdf", "content/a/../r.pdf", "www/r.pdf", "mkdocs.yml"])
def test_the_report_is_not_written_where_it_would_do_harm(workshop, board, out):
    workshop.write("www/.epdgen-site", "")
    assert workshop.run("report", "board", "--out", out).exit_code == 2
    assert not list(workshop.root.rglob("*.pdf"))

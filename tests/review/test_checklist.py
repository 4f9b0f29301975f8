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
    rows = (f"H-{number}\t1\tshall\tcheck\tDuty {number}.\n" for number in range(1, 13))
    workshop.write(
        "pcrs/house/register.tsv", "id\tclause\tforce\tkind\trequirement\n" + "".join(rows)
    )
    with_real_data(workshop)
    return workshop.write("declarations/board.yaml", SOURCE)


def test_every_obligation_has_a_state_and_its_evidence(workshop, board):
    rows = Checklist(workshop.assess(board), load_language("en")).rows()
    expected = [
        ("passed", "mandatory-indicators finds nothing"),
        ("passed", "product.description: A board."),
        ("failed", "`product.application` is missing. (error, declarations/board.yaml:"),
        ("waived", "Reason: It has none."),
        ("not applicable", "condition does not hold"),
        ("for the verifier", "is not due yet"),
        ("failed", "weigh 0.9 kg, 90% of the 1 kg"),
        ("passed", "The EPD, “Notice”"),
        ("failed", "not supplied: report.goal, Intended application and Audience"),
        ("for the verifier", "“Allocation”: supplied"),
        ("passed", "This report, “Results”"),
        ("for the verifier", "does not check this"),
    ]
    for (row, outcome), (state, evidence) in zip(rows, expected, strict=True):
        assert (outcome.state, evidence in outcome.evidence) == (state, True), (row.id, outcome)


def test_the_report_is_a_pdf_that_neither_git_nor_the_site_gets(workshop, board):
    commit(workshop.root)
    result = workshop.run("report", "board")
    assert result.exit_code == 1
    assert "3 failed, 1 waived, 3 for the verifier, 4 passed, 1 not applicable" in result.stdout
    pages = PdfReader(workshop.root / "reports/board-report.pdf").pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    assert all(
        word in text for word in ("Confidential", "Secret Quarry", "Duty 12.", "It has none.")
    )
    assert git(workshop.root, "status", "--porcelain") == ""


@pytest.mark.parametrize("out", ["site/r.pdf", "content/a/../r.pdf", "www/r.pdf", "mkdocs.yml"])
def test_the_report_is_not_written_where_it_would_do_harm(workshop, board, out):
    workshop.write("www/.epdgen-site", "")
    assert workshop.run("report", "board", "--out", out).exit_code == 2
    assert not list(workshop.root.rglob("*.pdf"))

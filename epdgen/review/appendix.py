"""The end of the background report: findings, waivers, versions and the verifier's checklist."""

import inspect
from collections import Counter
from collections.abc import Iterator

from epdgen.check.assessment import Assessment
from epdgen.document.grid import grid
from epdgen.document.language import Language
from epdgen.document.structure import Block, Section, Statement
from epdgen.review.checklist import STATES, Checklist, State
from epdgen.versions.drift import drift_of, versions_of


def appendix(assessment: Assessment, t: Language) -> tuple[list[Section], Counter[State]]:
    """Its sections, and how many obligations are in each state."""
    checklist = Checklist(assessment, t)
    rows = checklist.rows()
    tally = Counter(outcome.state for _, outcome in rows)
    notice = t(
        "epdgen is not a verifier. “Passed” means that it checked, calculated or printed what the "
        "obligation asks for, not that the data are true. Obligations are summaries; the PCR's own "
        "text decides."
    )
    counts = [(t(state).capitalize(), str(tally[state])) for state in STATES] if rows else []
    blocks: list[Block] = [
        Statement(notice, t.code),
        *grid("", (t("Outcome"), t("Obligations")), counts, numeric=(1,)),
        *_section(t("Findings and waivers"), _findings(assessment, t)),
    ]
    for state in STATES:
        chosen = (
            (row.id, f"{row.summary} ({row.clause}; {row.force})", outcome.evidence)
            for row, outcome in rows
            if outcome.state == state
        )
        table = grid("", (t("No."), t("Obligation"), t("Evidence")), chosen)
        blocks += _section(t("Obligations: {outcome}", outcome=t(state)), table)
    checks = (
        (
            item.rule.id,
            " ".join((inspect.getdoc(item.rule.check) or "").split()),
            t(checklist.of_rule(item).state),
        )
        for item in assessment.applied
    )
    table = grid("", (t("Rule"), t("What it checks"), t("Outcome")), checks)
    blocks += _section(t("The rules that epdgen applies"), table)
    sections = [
        *_section(t("Published versions"), _versions(assessment, t), "versions"),
        Section(t("Verifier's checklist"), tuple(blocks), "checklist"),
    ]
    return sections, tally


def _section(title: str, blocks: Iterator[Block], anchor: str = "") -> list[Section]:
    return [Section(title, content, anchor)] if (content := tuple(blocks)) else []


def _findings(assessment: Assessment, t: Language) -> Iterator[Block]:
    rows = [
        (t(item.severity), item.rule, f"{item.message} ({item.place})")
        for item in assessment.findings
    ] + [
        (t("waived"), item.finding.rule, f"{item.finding.message} {t('Reason')}: {item.reason}")
        for item in assessment.waived
    ]
    yield from grid("", (t("Outcome"), t("Rule"), t("Finding")), rows)


def _versions(assessment: Assessment, t: Language) -> Iterator[Block]:
    calculation = assessment.calculation
    if not (calculation and (versions := versions_of(calculation))):
        return
    rows = (
        (
            str(item.number),
            t.date(item.date),
            t.date(item.verified) if item.verified else "–",
            item.registration,
        )
        for item in versions
    )
    yield from grid("", (t("Version"), t("Date"), t("Verified"), t("Registration number")), rows)
    drift = drift_of(calculation, versions)
    if drift.moves:
        text = t("This report has today's results, which differ from the published ones.")
        yield Statement(" ".join((text, *drift.reasons[:5])), t.code)
        moves = ((str(move),) for move in drift.moves[:15])
        yield from grid("", (t("The largest differences"),), moves)

"""The checklist in the background report: what needs a person first, and every row at the end."""

from collections import Counter
from collections.abc import Iterator, Sequence

from epdgen.check.assessment import Assessment
from epdgen.check.rule import ForVerifier
from epdgen.document.grid import grid
from epdgen.document.language import Language
from epdgen.document.structure import Block, Section, Statement
from epdgen.review.checklist import Checklist
from epdgen.review.evidence.outcome import STATES, TASKS, State
from epdgen.versions.drift import drift_of, versions_of


def tally(checklist: Checklist) -> Counter[State]:
    return Counter(outcome.state for _, outcome in checklist.rows())


def opening(checklist: Checklist) -> Section:
    """The short list of what needs a person."""
    t, pack = checklist.language, checklist.calculation.pack
    blocks: list[Block] = []
    if pack.second_hand:
        blocks.append(Statement(second_hand_notice(checklist)))
    blocks += _section(t("Findings and waivers"), _findings(checklist.assessment, t))
    unexamined = {
        (pack.cite(item.use.clause) or item.rule.id, note.reason): None
        for item in checklist.assessment.applied
        for note in item.notes
        if isinstance(note, ForVerifier) and item.use.clause and not item.findings
    }
    clauses: dict[str, list[str]] = {}
    for clause, reason in unexamined:
        clauses.setdefault(reason, []).append(clause)
    rows = ((reason, "; ".join(cited)) for reason, cited in clauses.items())
    table = grid("", (t("Question"), t("Clause")), rows)
    blocks += _section(t("What the rules could not settle"), table)
    blocks += _section(t("Obligations that are left to you"), _tasks(checklist))
    nothing = Statement(t("There is no finding, and this pack has no register."), t.code)
    return Section(t("What needs a person"), tuple(blocks or [nothing]), "open-points")


def second_hand_notice(checklist: Checklist) -> str:
    pack = checklist.calculation.pack
    notice = checklist.language(
        "This pack was written without the text of {pcr}. Hold each outcome against that text.",
        pcr=pack.title,
    )
    return f"{notice} {pack.second_hand}" if pack.second_hand else ""


def _tasks(checklist: Checklist) -> Iterator[Block]:
    t = checklist.language
    asked = {
        "examine": t("Examine what epdgen had nothing to examine for"),
        "complete": t("Judge what epdgen checks only in part"),
        "read": t("Read what the author wrote"),
        "check": t("Check what epdgen does not"),
    }
    rows = []
    for task in TASKS:
        if ids := [row.id for row, outcome in checklist.rows() if outcome.task == task]:
            rows.append((asked[task], str(len(ids)), _ranges(ids)))
    yield from grid("", (t("Task"), t("Obligations"), t("No.")), rows, numeric=(1,))


def _ranges(ids: Sequence[str]) -> str:
    """RPD-001, RPD-002, RPD-003 and RPD-007 are "RPD-001–003, 007"."""
    runs: list[list[str]] = []  # prefix, first number, last number
    for name in ids:
        prefix = name.rstrip("0123456789")
        number = name.removeprefix(prefix)
        last = runs[-1][2] if runs and runs[-1][0] == prefix else ""
        if number and last and int(number) == int(last) + 1:
            runs[-1][2] = number
        else:
            runs.append([prefix, number, number])
    words, before = [], None
    for prefix, first, last in runs:
        span = first if first == last else f"{first}–{last}"
        words.append(span if prefix == before and span else prefix + span)
        before = prefix
    return ", ".join(words)


def appendix(checklist: Checklist) -> list[Section]:
    assessment, t, rows = checklist.assessment, checklist.language, checklist.rows()
    notice = t(
        "epdgen is not a verifier. “Passed” means that it held a value against what the obligation "
        "asks for, not that the data are true. Obligations are summaries; the PCR's own text "
        "decides."
    )
    counted = tally(checklist)
    counts = [(t(state).capitalize(), str(counted[state])) for state in STATES] if rows else []
    blocks: list[Block] = [Statement(notice, t.code)]
    if second_hand := second_hand_notice(checklist):
        blocks.append(Statement(second_hand))
    blocks += grid("", (t("Outcome"), t("Obligations")), counts, numeric=(1,))
    for state in STATES:
        chosen = (
            (row.id, f"{row.summary} ({row.clause}; {row.force})", outcome.evidence)
            for row, outcome in rows
            if outcome.state == state
        )
        table = grid("", (t("No."), t("Obligation"), t("Evidence")), chosen)
        blocks += _section(t("Obligations: {outcome}", outcome=t(state)), table)
    outcomes = ((item.rule.id, checklist.of_rule(item)) for item in assessment.applied)
    checks = ((name, t(outcome.state), outcome.evidence) for name, outcome in outcomes)
    table = grid("", (t("Rule"), t("Outcome"), t("Evidence")), checks)
    blocks += _section(t("The rules that epdgen applies"), table)
    return [
        *_section(t("Published versions"), _versions(assessment, t), "versions"),
        Section(t("Verifier's checklist"), tuple(blocks), "checklist"),
    ]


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

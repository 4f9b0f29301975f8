"""The checklist of a family: an obligation stands as it does for the weakest member."""

from collections.abc import Iterable
from dataclasses import replace

from epdgen.catalogue.folder import name_of
from epdgen.check.assessment import Applied, Assessment, in_order
from epdgen.check.waivers import Waived
from epdgen.findings import Place
from epdgen.pcr.register import Obligation
from epdgen.review.checklist import Checklist
from epdgen.review.evidence.outcome import STATES, Outcome, for_verifier


class FamilyChecklist(Checklist):
    """Its evidence is the reference member's, unless another comes out worse."""

    def __init__(self, reference: Checklist, others: Iterable[Assessment]) -> None:
        super().__init__(reference.assessment, reference.language)
        self._obligations = {row.id: (row, outcome) for row, outcome in reference.rows()}
        self._rules = {_key(item): reference.of_rule(item) for item in self.assessment.applied}
        findings = {self.calculation.file: self.assessment.findings}
        waived: dict[Waived, None] = dict.fromkeys(self.assessment.waived)
        for assessment in others:
            findings[assessment.source.file] = assessment.findings
            waived |= dict.fromkeys(assessment.waived)
            self._add(assessment)
        told = in_order(self.calculation.catalogue.told_once(findings))
        self.assessment = replace(self.assessment, findings=told, waived=tuple(waived))

    def rows(self) -> list[tuple[Obligation, Outcome]]:
        return list(self._obligations.values())

    def of_rule(self, applied: Applied) -> Outcome:
        return self._rules[_key(applied)]

    def _add(self, assessment: Assessment) -> None:
        name, calculation = name_of(assessment.source.file), assessment.calculation
        if calculation and calculation.declaration.status == "withdrawn":
            return
        rows, rules = {}, {}
        if calculation and calculation.done:
            checklist = Checklist(assessment, self.language)
            rows = {row.id: outcome for row, outcome in checklist.rows()}
            rules = {_key(item): checklist.of_rule(item) for item in assessment.applied}
        unknown = for_verifier("examine", "It could not be examined.")
        for key, (row, outcome) in self._obligations.items():
            self._obligations[key] = row, _weaker(outcome, rows.get(key, unknown), name)
        for use, outcome in self._rules.items():
            self._rules[use] = _weaker(outcome, rules.get(use, unknown), name)


def _weaker(known: Outcome, other: Outcome, member: str) -> Outcome:
    if STATES.index(other.state) < STATES.index(known.state):
        return other._replace(evidence=f"For {member}: {other.evidence}")
    return known


def _key(applied: Applied) -> tuple[str, Place]:
    """A pack may use one rule several times."""
    return applied.rule.id, applied.use.at()

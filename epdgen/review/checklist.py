"""How one declaration stands to each obligation of its PCR, with the evidence."""

import dataclasses
import inspect
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from epdgen.calculate.conditions import holds
from epdgen.calculate.formulas import FORMULAS
from epdgen.check.assessment import Applied, Assessment
from epdgen.document.composer import Composer
from epdgen.document.language import Language
from epdgen.document.structure import Block, Facts, Section, Statement
from epdgen.findings import Finding, listed
from epdgen.model.paths import is_blank, overlaps
from epdgen.pcr import pack as packs
from epdgen.pcr.register import Obligation, obligations
from epdgen.review.report import Gap, ReportComposer
from epdgen.source.images import Picture
from epdgen.source.records import Record
from epdgen.versions.drift import drift_of, versions_of
from epdgen.versions.triggers import trigger_in_words

State = Literal["failed", "waived", "for the verifier", "passed", "not applicable"]
STATES: tuple[State, ...] = ("failed", "waived", "for the verifier", "passed", "not applicable")


class Outcome(NamedTuple):
    state: State
    evidence: str


@dataclass(frozen=True)
class _Claim:
    """An entry of the pack that meets a row of the register."""

    entry: packs.Cited
    route: tuple[str, ...]
    above: tuple[Record, ...]  # what holds it, and the entry itself last


class Checklist:
    def __init__(self, assessment: Assessment, language: Language) -> None:
        assert assessment.calculation
        self.assessment, self.calculation = assessment, assessment.calculation
        self.public = Composer(self.calculation, language)
        self.private = ReportComposer(self.calculation, language)
        self.waived = {item.finding: item.reason for item in assessment.waived}

    def rows(self) -> list[tuple[Obligation, Outcome]]:
        pack = self.calculation.pack
        found: dict[str, list[Outcome]] = {}
        for claim in _claims(pack, (), ()):
            outcome = self._judge(claim)
            for row in claim.entry.meets:
                found.setdefault(row, []).append(outcome)
        unchecked = [Outcome("for the verifier", "epdgen does not check this.")]
        register = obligations(self.calculation.catalogue.shelf, pack)
        return [(row, _worst(found.get(row.id, unchecked))) for row in register]

    def of_rule(self, applied: Applied) -> Outcome:
        if applied.outcome == "not applicable":
            return Outcome("not applicable", "Its condition does not hold.")
        if applied.outcome == "not run":
            why = "it is not due yet, or what it reads is faulty or missing"
            return Outcome("for the verifier", f"The rule {applied.rule.id} did not run: {why}.")
        passed = f"The rule {applied.rule.id} finds nothing."
        return self._of_findings(applied.findings) or Outcome("passed", passed)

    def _of_findings(self, findings: Sequence[Finding]) -> Outcome | None:
        outcomes = [
            Outcome("waived", f"{item.message} Reason: {self.waived[item]}")
            if item in self.waived
            else Outcome("failed", f"{item.message} ({item.severity}, {item.place})")
            for item in findings
        ]
        return _worst(outcomes) if outcomes else None

    def _judge(self, claim: _Claim) -> Outcome:
        entry = claim.entry
        conditions = [holds(getattr(item, "when", None), self.calculation) for item in claim.above]
        if False in conditions:
            return Outcome("not applicable", "Its condition does not hold.")
        if None in conditions:
            return Outcome("for the verifier", "It cannot be told whether it applies.")
        if isinstance(entry, packs.Requirement):
            return self._required(entry.path or claim.route[-1])
        if isinstance(entry, packs.RuleUse):
            return self._rule(claim.route[-1])
        if isinstance(entry, packs.IndicatorGroup):
            return self._rule("mandatory-indicators")
        if isinstance(entry, packs.Trigger):
            return self._trigger()
        if isinstance(entry, packs.Leaf | packs.FactRow):
            return self._layout(claim)
        return self._derived(claim)

    def _rule(self, key: str) -> Outcome:
        use = self.calculation.pack.rules.get(key)
        found = [item for item in self.assessment.applied if item.use is use]
        return self.of_rule(found[0]) if found else Outcome("for the verifier", "Not checked.")

    def _required(self, path: str) -> Outcome:
        missing = [
            item
            for item in (*self.assessment.findings, *self.waived)
            if item.rule == "required" and f"{path}.".startswith(f"{_quoted(item)}.")
        ]
        value = self.calculation.lookup(path)
        if outcome := self._of_findings(missing):
            return outcome
        if is_blank(value) and overlaps(path, self.assessment.source.damaged):
            return Outcome("failed", f"{path} is faulty; see the findings.")
        if is_blank(value):
            return Outcome("for the verifier", f"{path} is not given, and is not due yet.")
        first = value[0] if isinstance(value, tuple) else value
        if isinstance(first, Record | Picture):
            return Outcome("passed", f"{path} is given.")
        return Outcome("passed", f"{path}: {_short(self.private.text(value))}")

    def _trigger(self) -> Outcome:
        versions = versions_of(self.calculation)
        if not versions:
            return Outcome("not applicable", "No version is published yet.")
        if reasons := drift_of(self.calculation, versions).reasons:
            return Outcome("for the verifier", f"A new verification is due. {reasons[0]}")
        return Outcome("passed", f"Within the trigger: {trigger_in_words(self.calculation)}.")

    def _layout(self, claim: _Claim) -> Outcome:
        entry, private = claim.entry, claim.route[0] == "report"
        composer = self.private if private else self.public
        leaf = packs.Leaf(facts=(entry,)) if isinstance(entry, packs.FactRow) else entry
        assert isinstance(leaf, packs.Leaf)
        blocks = list(composer.blocks([leaf]))
        titles = [getattr(item, "title", "") for item in claim.above[1:]]
        title = "Cover" if claim.route[0] == "cover" else next(filter(None, titles[::-1]), "")
        where = f"{'This report' if private else 'The EPD'}, “{composer.fill(title)}”"
        if gaps := list(_gaps(blocks, self.private.not_supplied)) if private else []:
            return Outcome("failed", f"{where}: not supplied: {listed(gaps)}.")
        if not blocks:
            return Outcome("for the verifier", f"{where}: the source gives nothing to show.")
        if private and _has_prose(leaf):
            return Outcome("for the verifier", f"{where}: supplied, and yours to judge.")
        return Outcome("passed", f"{where}.")

    def _derived(self, claim: _Claim) -> Outcome:
        entry, calculation = claim.entry, self.calculation
        cited = calculation.pack.cite(entry.clause)
        own = [item for item in calculation.findings if cited and item.clause == cited]
        if isinstance(entry, packs.Use):
            name = entry.use or claim.route[-1]
            own += [item for item in calculation.findings if item.rule == name]
        if outcome := self._of_findings(own):
            return outcome
        formula = FORMULAS.get(name) if isinstance(entry, packs.Use) else None
        books = isinstance(entry, packs.Booking) or (formula and formula.step == "lines")
        if books and not any(line.dataset for line in calculation.lines):
            return Outcome("for the verifier", "The results come from other software.")
        if isinstance(entry, packs.Booking):
            count = sum(
                line.module == entry.module and line.flow in entry.flows
                for line in calculation.lines
            )
            state: State = "passed" if count else "not applicable"
            return Outcome(state, f"Such lines booked to {entry.module}: {count}.")
        if isinstance(entry, packs.Validity):
            end = calculation.valid_until
            return (
                Outcome("passed", f"Valid until {end}.")
                if end
                else Outcome("for the verifier", "It is not dated yet.")
            )
        if formula:
            return Outcome("passed", f"Calculated: {_short(inspect.getdoc(formula.apply) or name)}")
        return Outcome("passed", f"Applied from the pack's {': '.join(claim.route[:2])}.")


def _claims(value: Any, route: tuple[str, ...], above: tuple[Record, ...]) -> Iterator[_Claim]:
    if isinstance(value, Record):
        above = (*above, value)
        if isinstance(value, packs.Cited) and value.meets:
            yield _Claim(value, route, above)
        for field in dataclasses.fields(value):
            yield from _claims(getattr(value, field.name), (*route, field.name), above)
    elif isinstance(value, Mapping):
        for key, item in value.items():
            yield from _claims(item, (*route, key), above)
    elif isinstance(value, tuple):
        for item in value:
            yield from _claims(item, route, above)


def _gaps(blocks: Sequence[Block], mark: str) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Section):
            yield from _gaps(block.blocks, mark)
        elif isinstance(block, Facts):
            yield from (row.label for row in block.rows if row.value == mark)
        elif isinstance(block, Statement) and isinstance(block.text, Gap):
            yield block.text.path


def _has_prose(leaf: packs.Leaf) -> bool:
    written = leaf.text or leaf.part == "form" or any("{report." in row.value for row in leaf.facts)
    return bool(written) or any(map(_has_prose, getattr(leaf, "blocks", ())))


def _worst(outcomes: Sequence[Outcome]) -> Outcome:
    state = min((item.state for item in outcomes), key=STATES.index)
    told = list(dict.fromkeys(item.evidence for item in outcomes if item.state == state))
    return Outcome(state, " ".join(told[:3]) + f" And {len(told) - 3} more." * (len(told) > 3))


def _quoted(finding: Finding) -> str:
    return finding.message.partition("`")[2].partition("`")[0]


def _short(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= 110 else f"{line[:110].rpartition(' ')[0] or line[:110]} …"

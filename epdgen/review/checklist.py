"""How one declaration stands to each obligation of its PCR, with the evidence."""

from collections.abc import Sequence
from functools import cached_property

from epdgen.check.assessment import Applied, Assessment
from epdgen.check.rule import ForVerifier, Met, Note, bounds_of
from epdgen.document.language import Language
from epdgen.findings import Finding
from epdgen.model.paths import is_blank, overlaps
from epdgen.pcr import pack as packs
from epdgen.pcr.register import Claim, Obligation, claims_of, is_free_text, obligations
from epdgen.review.evidence import calculation as calculated
from epdgen.review.evidence.conditions import unless_it_applies
from epdgen.review.evidence.layout import Layout
from epdgen.review.evidence.outcome import Outcome, for_verifier, passed, short, worst
from epdgen.versions.drift import drift_of, versions_of
from epdgen.versions.triggers import trigger_in_words

_UNCHECKED = for_verifier("check", "epdgen does not check this.")


class Checklist:
    def __init__(self, assessment: Assessment, language: Language) -> None:
        assert assessment.calculation
        self.assessment, self.calculation = assessment, assessment.calculation
        self.language, self.layout = language, Layout(self.calculation, language)
        self.waived = {item.finding: item.reason for item in assessment.waived}

    def rows(self) -> list[tuple[Obligation, Outcome]]:
        return self._rows

    @cached_property
    def _rows(self) -> list[tuple[Obligation, Outcome]]:
        pack = self.calculation.pack
        found: dict[str, list[Outcome]] = {}
        for claim in claims_of(pack):
            outcome = self._judge(claim)
            for row in claim.entry.meets:
                found.setdefault(row, []).append(outcome)
                # That an entry does not apply says nothing of the part that it leaves.
                if row in claim.entry.leaves:
                    found[row].insert(0, for_verifier("complete", claim.entry.leaves[row]))
        register = obligations(self.calculation.catalogue.pack_loader, pack, bounds_of(pack))
        return [(row, _of_row(row, found.get(row.id, [_UNCHECKED]))) for row in register]

    def of_rule(self, applied: Applied) -> Outcome:
        name = applied.rule.id
        if applied.outcome != "run":
            why = "it is not due yet, or what it reads is faulty or missing"
            idle = for_verifier("examine", f"The rule {name} did not run: {why}.")
            return unless_it_applies([applied.use.when], self.calculation) or idle
        if outcome := self._of_findings(applied.findings):
            return outcome
        outcomes = list(map(_of_note, applied.notes))
        if applied.rule.bound and any(item.state == "passed" for item in outcomes):
            outcomes.append(for_verifier("complete", "It is plausible, which does not prove it."))
        return worst(outcomes or [for_verifier("examine", f"The rule {name} examined nothing.")])

    def _of_findings(self, findings: Sequence[Finding]) -> Outcome | None:
        outcomes = [
            Outcome("waived", f"{item.message} Reason: {self.waived[item]}")
            if item in self.waived
            else Outcome("failed", f"{item.message} ({item.severity}, {item.place})")
            for item in findings
        ]
        return worst(outcomes) if outcomes else None

    def _judge(self, claim: Claim) -> Outcome:
        entry, key = claim.entry, claim.route[-1]
        conditions = [getattr(item, "when", None) for item in claim.above]
        if outcome := unless_it_applies(conditions, self.calculation):
            return outcome
        match entry:
            case packs.Requirement():
                return self._required(entry.path or key, entry)
            case packs.RuleUse():
                return self._rule(key)
            case packs.IndicatorGroup():
                return self._rule("mandatory-indicators")
            case packs.Trigger():
                return self._trigger()
            case packs.Leaf() | packs.FactRow() | packs.HeaderItem() | packs.CoverPlan():
                return self.layout.judge(claim)
        return self._of_findings(self._findings_about(entry, key)) or self._calculated(claim)

    def _rule(self, key: str) -> Outcome:
        use = self.calculation.pack.rules.get(key)
        found = [item for item in self.assessment.applied if item.use is use]
        return self.of_rule(found[0]) if found else _UNCHECKED

    def _required(self, path: str, entry: packs.Requirement) -> Outcome:
        missing = [
            item
            for item in (*self.assessment.findings, *self.waived)
            if item.rule == "required" and f"{path}.".startswith(f"{_quoted(item)}.")
        ]
        if outcome := self._of_findings(missing):
            return outcome
        pack, value = self.calculation.pack, self.calculation.lookup(path)
        if overlaps(path, self.assessment.source.damaged):
            return Outcome("failed", f"{path} is faulty; see the findings.")
        if is_blank(value):
            return for_verifier("examine", f"{path} is not given.")
        composer = self.layout.private
        first, member = value[0] if isinstance(value, tuple) else value, composer.member(path)
        worded = isinstance(first, str) or not is_free_text(pack, path)
        text = short(composer.text(value, member)) if worded else "it is given"
        if is_free_text(pack, path):
            return for_verifier("read", f"Read {path}: {text.rstrip('.')}.")
        text = "it is given" if hasattr(first, "node") else text
        limit = f"to be stated, by {pack.cite(entry.clause) or pack.title}"
        return passed(Met(path, text, limit))

    def _trigger(self) -> Outcome:
        calculation = self.calculation
        if not (versions := versions_of(calculation)):
            if (status := calculation.declaration.status) == "published":
                return for_verifier("examine", "No version is recorded to compare it with.")
            return Outcome("not applicable", f"Its status is {status}, and it has no version yet.")
        drift = drift_of(calculation, versions)
        if drift.reasons:
            return for_verifier("examine", f"A new verification is due. {drift.reasons[0]}")
        moved = str(drift.moves[0]).rstrip(".") if drift.moves else "no result has moved"
        limit = f"none of: {trigger_in_words(calculation)}"
        return passed(Met(f"Since version {versions[-1].number}", moved, limit))

    def _numbers(self, entry: packs.Numbers) -> Outcome:
        value = self.layout.public.result(next(iter(self.calculation.results.values.values())))
        limit = f"{entry.digits} significant digits, and {entry.missing} for a gap"
        if entry.iso_dates and (end := self.calculation.valid_until):
            value, limit = f"{value} and {self.language.date(end)}", f"{limit}; YYYY-MM-DD"
        return passed(Met("Values are printed like this", value, limit))

    def _findings_about(self, entry: packs.Cited, key: str) -> list[Finding]:
        cited = self.calculation.pack.cite(entry.clause)
        name = (entry.use or key) if isinstance(entry, packs.Use) else None
        found = self.calculation.findings
        return [item for item in found if item.rule == name or (cited and item.clause == cited)]

    def _calculated(self, claim: Claim) -> Outcome:
        entry, calculation = claim.entry, self.calculation
        match entry:
            case packs.Booking():
                return calculated.of_booking(entry, calculation)
            case packs.Use() if claim.route[0] == "formulas":
                return calculated.of_formula(claim.route[-1], entry, calculation)
            case packs.Total():
                return calculated.of_total(claim.route[-1], calculation)
            case packs.Validity():
                return self._rule("validity-period")
            case packs.Numbers() if calculation.results.values:
                return self._numbers(entry)
        return for_verifier("check", f"See what the pack's {': '.join(claim.route[:2])} gives.")


def _of_row(row: Obligation, outcomes: list[Outcome]) -> Outcome:
    outcome = worst(outcomes)
    if outcome.state == "passed" and row.by == "verifier":
        return worst([for_verifier("complete", "Only a person can settle this."), outcome])
    return outcome


def _of_note(note: Note) -> Outcome:
    if isinstance(note, Met):
        return passed(note)
    if isinstance(note, ForVerifier):
        return for_verifier("examine", note.reason)
    return Outcome("not applicable", note.reason)


def _quoted(finding: Finding) -> str:
    return finding.message.partition("`")[2].partition("`")[0]

"""Findings that the author sets aside, with a reason, for the verifier to judge."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from epdgen.calculate.calculation import Calculation
from epdgen.check.rule import Rule, rules_of
from epdgen.findings import Finding, suggest
from epdgen.model.declaration import Waiver
from epdgen.model.paths import overlaps

_REQUIRED = "required"
_FIXED = ("product.name", "owner.name", "declared_unit", "registration", "verification")


@dataclass(frozen=True)
class Waived:
    finding: Finding
    reason: str


class Waivers:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation
        self.waived: list[Waived] = []
        self._used: list[Waiver] = []

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {rule.id: rule for rule, _ in rules_of(self.calculation.pack)}

    def sift(self, findings: Iterable[Finding]) -> list[Finding]:
        """Those of a pack's rules and required fields that stay."""
        staying = []
        for finding in findings:
            given = self.calculation.declaration.waivers
            waiver = next((item for item in given if self._covers(item, finding)), None)
            if waiver:
                self.waived.append(Waived(finding, waiver.reason))
                self._used.append(waiver)
            else:
                staying.append(finding)
        return staying

    def faults(self, *, complete: bool) -> Iterator[Finding]:
        """A waiver that is refused; or one that is idle, if all rules could run."""
        for waiver in self.calculation.declaration.waivers:
            if refusal := self._refusal(waiver):
                yield Finding(waiver.at("rule"), "waiver", *refusal)
            elif complete and waiver not in self._used:
                message = f"There is no finding of `{waiver.rule}` to waive."
                yield Finding(waiver.at("rule"), "waiver", message, "Take it out.", "warning")

    def _covers(self, waiver: Waiver, finding: Finding) -> bool:
        return (
            waiver.rule == finding.rule
            and (waiver.rule != _REQUIRED or finding.message.startswith(f"`{waiver.field}` "))
            and not self._refusal(waiver)
        )

    def _refusal(self, waiver: Waiver) -> tuple[str, str] | None:
        if waiver.rule == _REQUIRED:
            if not waiver.field:
                return "This waiver does not say which field.", "Add `field: product.image` or so."
            # Without the field, the rules that read it are skipped.
            guarded = [
                path for rule in self.rules.values() if not rule.waivable for path in rule.reads
            ]
            if overlaps(waiver.field, (*_FIXED, *guarded)) or not self.calculation.done:
                return f"`{waiver.field}` cannot be waived: too much rests on it.", "Supply it."
            return None
        rule = self.rules.get(waiver.rule)
        if rule is None:
            known = [_REQUIRED, *(name for name, item in self.rules.items() if item.waivable)]
            return f"`{waiver.rule}` is not a rule that can be waived.", suggest(waiver.rule, known)
        if not rule.waivable:
            message = f"`{rule.id}` cannot be waived: it keeps numbers true and consistent."
            return message, "Correct what it finds."
        return None

"""Reading, calculating and checking one source."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import Literal, NamedTuple

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.calculate.steps import calculate, gather, prepare
from epdgen.calculate.tabulate import tabulate
from epdgen.catalogue.folder import CatalogueFolder, Source
from epdgen.catalogue.language import is_english, read_language
from epdgen.check.calendar import Calendar
from epdgen.check.published import (
    RECORD,
    as_known,
    record_faults,
    results_to_show,
    unit_faults,
    with_excuses,
)
from epdgen.check.required import check_required, is_due
from epdgen.check.rule import Case, Met, Note, Problem, Rule, Verdict, rules_of
from epdgen.check.uniqueness import orphans, shared_numbers
from epdgen.check.waivers import Waived, Waivers
from epdgen.findings import Finding, InputError, has_errors, listed
from epdgen.model.paths import overlaps
from epdgen.pcr.pack import RuleUse
from epdgen.versions.drift import versions_of, with_revision
from epdgen.versions.published import Version, read_versions
from epdgen.versions.recorded import read_recorded

Outcome = Literal["run", "not applicable", "not run"]


class Applied(NamedTuple):
    """How one of the pack's rules fared."""

    rule: Rule
    use: RuleUse
    outcome: Outcome
    findings: tuple[Finding, ...] = ()  # with those that are waived
    notes: tuple[Note, ...] = ()


@dataclass(frozen=True)
class Assessment:
    source: Source
    calculation: Calculation | None  # None where the source could not be read at all
    findings: tuple[Finding, ...]
    waived: tuple[Waived, ...] = ()
    applied: tuple[Applied, ...] = ()
    span: tuple[date, date] = (date.min, date.max)  # the days on which it comes out the same
    # As the next version must meet them: with the errors that only warn on the published one.
    unexcused: tuple[Finding, ...] = ()

    @property
    def about_numbers(self) -> tuple[Finding, ...]:
        """The findings that put the results in doubt, as against what a document still lacks."""
        if self.calculation is None or not self.calculation.done:
            return self.unexcused
        rules = {item.rule.id for item in self.applied if item.rule.numeric}
        numeric = (item for item in self.unexcused if item.rule in (*rules, RECORD))
        return in_order([*self.source.findings, *self.calculation.findings, *numeric])


def assess(catalogue: CatalogueFolder, file: str, as_of: date, *, live: bool = False) -> Assessment:
    """Where a published version is kept, its results replace today's, unless `live`."""
    return assess_source(catalogue, catalogue.load(file), as_of, live=live)


def assess_source(
    catalogue: CatalogueFolder, source: Source, as_of: date, *, live: bool
) -> Assessment:
    findings = list(source.findings)
    declaration, pack = source.declaration, source.pack
    if declaration is None or pack is None:
        return Assessment(source, None, in_order(findings), unexcused=in_order(findings))
    published = partial(_latest_version, catalogue)
    calculation = Calculation(source.file, declaration, pack, catalogue, source.damaged, published)
    calculation = calculation.but(as_typed=declaration)
    findings += _language_findings(calculation)
    waived: list[Waived] = []
    applied: list[Applied] = []
    calendar = Calendar(as_of)
    versions: list[Version] = []
    try:
        if versions := versions_of(calculation):
            calculation = replace(calculation, declaration=with_revision(declaration, versions))
        findings += record_faults(calculation, versions)
        if declaration.status == "withdrawn":
            calculation = _recalled(calculation, versions)
        else:
            calculation, waived, applied = _check(source, calculation, versions, calendar, findings)
    except InputError as error:
        findings += error.findings
    if versions and not calculation.done:
        calculation = _with_defaults(calculation, source)
    told = with_excuses(source, calculation, versions, findings)
    if declaration.translations or not is_english(declaration.language):
        from epdgen.check.languages import language_findings

        today, due = language_findings(calculation, told, on_record=bool(versions))
        told, findings = told + today, findings + due
    if not (live or has_errors(told)) and (versions or calculation.done):
        results = results_to_show(calculation, versions, told)
        calculation = calculation.but(results=results, done=True)
    return Assessment(
        source,
        calculation,
        in_order(told),
        tuple(waived),
        tuple(applied),
        calendar.span,
        in_order(findings),
    )


def _latest_version(catalogue: CatalogueFolder, name: str) -> Version | None:
    return next(reversed(read_versions(catalogue.root, name)), None)


def shared_findings(catalogue: CatalogueFolder) -> list[Finding]:
    """Faults of the whole, and in datasets and organisations whether or not a source uses them."""
    return [*shared_numbers(catalogue), *orphans(catalogue), *data_findings(catalogue)]


def data_findings(catalogue: CatalogueFolder) -> list[Finding]:
    try:
        return catalogue.library.findings + catalogue.organisations.findings
    except InputError as error:
        return list(error.findings)


def in_order(findings: list[Finding]) -> tuple[Finding, ...]:
    """By place, and each once: a fault in a shared file shows in every source that uses it."""
    return tuple(sorted(set(findings)))


def _language_findings(calculation: Calculation) -> tuple[Finding, ...]:
    declaration = calculation.declaration
    try:
        read_language(declaration.language, calculation.catalogue.root, declaration.at("language"))
    except InputError as error:
        return error.findings
    return ()


def _check(
    source: Source,
    calculation: Calculation,
    versions: list[Version],
    calendar: Calendar,
    findings: list[Finding],
) -> tuple[Calculation, list[Waived], list[Applied]]:
    calculation, missing = check_required(gather(calculation))
    try:
        calculation = calculate(calculation)
    except InputError:
        findings += missing
        raise
    findings += calculation.findings
    calculation, still_missing = check_required(calculation)
    waivers, applied = Waivers(calculation), []
    findings += waivers.sift(missing + still_missing)
    faulty = set(calculation.unusable)
    for rule, use in sorted(rules_of(calculation.pack), key=_turn):
        # An error that only warns must not hide a drift.
        standing = (
            with_excuses(source, calculation, versions, findings)
            if rule.needs == "no errors"
            else findings
        )
        readable = not (faulty and any(overlaps(path, faulty) for path in rule.reads))
        runs = readable and _can_run(rule, calculation, standing)
        applies = holds(use.when, calculation) if runs else None
        if not applies:
            applied.append(Applied(rule, use, "not run" if applies is None else "not applicable"))
            continue
        applied.append(_apply(rule, use, Case(calculation, use.arguments, calendar)))
        if found := applied[-1].findings:
            findings += waivers.sift(found)
            faulty.update(rule.settles if has_errors(found) else ())
    due = calculation.declaration.status in ("published", "example")
    findings += waivers.faults(complete=due and not has_errors(findings))
    return calculation, list(dict.fromkeys(waivers.waived)), applied


def _turn(pair: tuple[Rule, RuleUse]) -> tuple[bool, bool]:
    return pair[0].needs == "no errors", not pair[0].settles


def _can_run(rule: Rule, calculation: Calculation, findings: list[Finding]) -> bool:
    status = calculation.declaration.status
    ready = rule.needs == "source" or calculation.done
    if rule.needs in ("sound results", "no errors") and has_errors(calculation.findings):
        return False
    if rule.needs == "no errors" and has_errors(findings):
        return False
    return ready and (rule.numeric if status == "imported" else is_due(rule.supplied_by, status))


def _apply(rule: Rule, use: RuleUse, case: Case) -> Applied:
    found, notes = [], []
    by_member = rule.each_member and case.calculation.variants
    for verdict in _members_verdicts(rule, case) if by_member else rule.check(case):
        if isinstance(verdict, Problem):
            found.append(_finding(verdict, rule, use, case))
        else:
            notes.append(verdict)
    return Applied(rule, use, "run", tuple(found), tuple(notes))


def _members_verdicts(rule: Rule, case: Case) -> Iterator[Verdict]:
    """What holds for all members of an average is told once, and the rest with their names."""
    variants = case.calculation.variants
    members: dict[Verdict, dict[str, None]] = {}
    for variant in variants:
        for verdict in rule.check(case._replace(calculation=variant.calculation)):
            members.setdefault(verdict, {})[str(variant.member)] = None
    for verdict, names in members.items():
        named = listed(f"`{name}`" for name in names)
        if len(names) == len(variants):
            yield verdict
        elif isinstance(verdict, Problem):
            yield replace(verdict, message=f"For {named}: {verdict.message}")
        elif isinstance(verdict, Met):
            yield replace(verdict, subject=f"{verdict.subject} of {named}")
        else:
            yield replace(verdict, reason=f"For {named}: {verdict.reason}")


def _finding(problem: Problem, rule: Rule, use: RuleUse, case: Case) -> Finding:
    imported = case.declaration.status == "imported"
    return Finding(
        problem.place if problem.place.file else case.declaration.at(),
        rule.id,
        problem.message,
        problem.remedy,
        "warning" if imported else problem.severity or use.severity,
        case.pack.cite(use.clause),
        problem.related,
    )


def _with_defaults(calculation: Calculation, source: Source) -> Calculation:
    """Where the calculation was stopped, its declaration is still to be held against the record."""
    assert source.declaration and source.pack
    declaration = replace(source.declaration, registration=calculation.declaration.registration)
    begun = calculation.for_source(source.file, declaration, source.pack)
    with suppress(InputError):  # it is among the findings
        prepared = prepare(gather(replace(begun, unusable=source.damaged)))
        return replace(calculation, declaration=prepared.declaration, pack=prepared.pack)
    return calculation


def _recalled(calculation: Calculation, versions: list[Version]) -> Calculation:
    """A withdrawn declaration shows what was recorded, never what today's datasets give."""
    calculation = replace(prepare(gather(calculation) if versions else calculation), done=True)
    if versions:
        return replace(calculation, results=as_known(versions[-1].results, calculation))
    recorded = read_recorded(calculation)
    if recorded and (faults := list(unit_faults(calculation, recorded))):
        raise InputError(*faults)
    declaration = replace(calculation.declaration, no_activity={})
    typed = recorded.cells if recorded else {}
    return tabulate(replace(calculation, declaration=declaration, typed=typed))

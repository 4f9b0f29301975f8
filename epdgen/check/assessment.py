"""Reading, calculating and checking one source."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.calculate.recorded import read_recorded
from epdgen.calculate.steps import calculate, prepare
from epdgen.calculate.tabulate import tabulate
from epdgen.catalogue.folder import Catalogue, Source
from epdgen.catalogue.language import read_language
from epdgen.check.required import check_required, is_due
from epdgen.check.rule import Case, Rule, rules_of
from epdgen.findings import Finding, InputError, has_errors
from epdgen.model.paths import overlaps
from epdgen.pcr.options import Options
from epdgen.pcr.pack import RuleUse


@dataclass(frozen=True)
class Assessment:
    source: Source
    calculation: Calculation | None  # None where the source could not be read at all
    findings: tuple[Finding, ...]


def assess(catalogue: Catalogue, file: str, as_of: date) -> Assessment:
    source = catalogue.load(file)
    findings = list(source.findings)
    if source.declaration is None or source.pack is None:
        return Assessment(source, None, in_order(findings))
    calculation = Calculation(file, source.declaration, source.pack, catalogue, set(source.damaged))
    findings += _language_findings(calculation)
    try:
        if source.declaration.status == "withdrawn":
            _recall(calculation)
        else:
            _check(calculation, as_of, findings)
    except InputError as error:
        findings += error.findings
    return Assessment(source, calculation, in_order(findings))


def shared_findings(catalogue: Catalogue) -> list[Finding]:
    """Faults in datasets and organisations, whether or not a source uses them."""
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


def _check(calculation: Calculation, as_of: date, findings: list[Finding]) -> None:
    imported = calculation.declaration.status == "imported"
    if not imported:
        findings += check_required(calculation)
    calculate(calculation)
    findings += calculation.findings
    if not imported:
        findings += check_required(calculation)
    rules = rules_of(calculation.pack)
    for rule, use in sorted(rules, key=lambda pair: pair[0].needs == "no errors"):
        if _can_run(rule, calculation, findings) and holds(use.when, calculation):
            findings += _run(rule, use, Case(calculation, Options(use.options, use.at()), as_of))


def _can_run(rule: Rule, calculation: Calculation, findings: list[Finding]) -> bool:
    status = calculation.declaration.status
    ready = {
        "source": True,
        "results": calculation.done,
        "sound results": calculation.done and not has_errors(calculation.findings),
        "no errors": calculation.done and not has_errors(findings),
    }
    return (
        ready[rule.needs]
        and (rule.numeric if status == "imported" else is_due(rule.supplied_by, status))
        and not any(overlaps(path, calculation.unusable) for path in rule.reads)
    )


def _run(rule: Rule, use: RuleUse, case: Case) -> Iterator[Finding]:
    imported = case.declaration.status == "imported"
    for problem in rule.check(case):
        yield Finding(
            problem.place if problem.place.file else case.declaration.at(),
            rule.id,
            problem.message,
            problem.remedy,
            "warning" if imported else problem.severity or use.severity,
            case.pack.cite(use.clause),
            problem.related,
        )


def _recall(calculation: Calculation) -> None:
    """A withdrawn declaration shows what was recorded, never what today's datasets give."""
    prepare(calculation)
    calculation.typed = read_recorded(calculation) or {}
    calculation.declaration = replace(calculation.declaration, no_activity={})
    tabulate(calculation)
    calculation.done = True

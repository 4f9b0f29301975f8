import json
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path

import click

from epdgen.catalogue.families.family import Family, FamilyMember
from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.catalogue.settings import load_settings
from epdgen.check.assessment import Assessment, assess, in_order
from epdgen.cli import _options
from epdgen.document.language import load_language
from epdgen.files import write_atomically
from epdgen.findings import Finding, InputError, UsageError, has_errors
from epdgen.render.destination import MARKER
from epdgen.review.appendix import appendix, opening, tally
from epdgen.review.checklist import Checklist
from epdgen.review.evidence.outcome import STATES
from epdgen.review.family_checklist import FamilyChecklist
from epdgen.review.family_report import FamilyReport, Impacts, assess_row, impacts_of, reference_of
from epdgen.review.report import compose_report

_PUBLIC = ("site", "public", "content", "themes")
_OUTCOMES = {"for the verifier": "verifier", "not applicable": "not-applicable"}


@click.command("report")
@click.argument("path")
@click.option(
    "--format",
    "output",
    type=click.Choice(["pdf", "json"]),
    default="pdf",
    help="With json, the checklist alone goes to standard output.",
)
@click.option(
    "--out",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The PDF to write.  [default: reports/NAME-report.pdf]",
)
@_options.as_of
def command(path: str, output: str, out: Path | None, as_of: date) -> None:
    """Write the confidential background report, with the verifier's checklist."""
    catalogue = CatalogueFolder(Path.cwd())
    root, files = catalogue.root, catalogue.select_family(path)
    source = catalogue.written_in(files[0]) if len(files) > 1 else files[0]
    family = catalogue.families.get(source)
    file = reference_of(family).file if family and len(files) > 1 else source
    if out and output == "json":
        raise UsageError("JSON goes to standard output, so leave --out out.")
    target = out or Path("reports", f"{name_of(source)}-report.pdf")
    if output == "pdf":
        _refuse_public(target, root)
    assessment = assess(catalogue, file, as_of, live=True)
    calculation = assessment.calculation
    if calculation is None or not calculation.done:
        raise InputError(*catalogue.told_once({file: assessment.findings}))
    if (status := calculation.declaration.status) in ("imported", "withdrawn"):
        raise UsageError(f"{file} is {status}, so there is no study to report on.")
    language = load_language(calculation.declaration.language, root)
    iso = calculation.pack.numbers.iso_dates
    checklist = Checklist(assessment, language.with_iso_dates() if iso else language)
    checklist, report = _with_family(checklist, family, as_of) if family else (checklist, None)
    findings = checklist.assessment.findings
    if not family:
        findings = in_order(catalogue.told_once({file: findings}))
    if output == "json":
        click.echo(json.dumps({"declaration": name_of(source)} | _as_json(checklist), indent=2))
    else:
        findings += _write_pdf(checklist, report, target, as_of, ignored=out is None)
    _options.warn(findings)
    if has_errors(findings):
        raise SystemExit(1)


def _with_family(
    checklist: Checklist, family: Family, as_of: date
) -> tuple[Checklist, FamilyReport]:
    calculation = checklist.calculation
    catalogue = calculation.catalogue
    impacts: dict[FamilyMember, Impacts] = {}

    def assessments() -> Iterator[Assessment]:
        for file, member in family.members.items():
            assessment = assess(catalogue, file, as_of, live=True)
            impacts[member] = impacts_of(assessment)
            yield assessment

    if family.is_one_declaration:
        impacts = {item: assess_row(catalogue, item, as_of) for item in family.members.values()}
    else:
        checklist = FamilyChecklist(checklist, assessments())
    return checklist, FamilyReport(family, impacts, calculation, checklist.language, as_of)


def _as_json(checklist: Checklist) -> dict[str, object]:
    calculation = checklist.calculation
    rows = [
        {
            "id": row.id,
            "outcome": _OUTCOMES.get(outcome.state, outcome.state),
            "evidence": outcome.evidence,
            "task": outcome.task,
            "clause": row.clause,
            "force": row.force,
            "summary": row.summary,
        }
        for row, outcome in checklist.rows()
    ]
    rules = []
    for applied in checklist.assessment.applied:
        state, evidence, _ = checklist.of_rule(applied)
        rules.append(
            {
                "rule": applied.rule.id,
                "outcome": _OUTCOMES.get(state, state),
                "evidence": evidence,
                "clause": applied.use.clause,
            }
        )
    return {
        "pcr": calculation.pack.id,
        "second_hand": calculation.pack.second_hand or None,
        "checklist": rows,
        "rules": rules,
    }


def _write_pdf(
    checklist: Checklist, family: FamilyReport | None, target: Path, as_of: date, *, ignored: bool
) -> tuple[Finding, ...]:
    from epdgen.render.pdf import render_pdf  # WeasyPrint takes a second to import

    calculation = checklist.calculation
    root = calculation.catalogue.root
    document = compose_report(calculation, as_of, appendix(checklist))
    if family:
        document = family.added_to(document)
    document = replace(document, sections=(opening(checklist), *document.sections))
    pdf = render_pdf(document, root, load_settings(root), source=calculation.file)
    if has_errors(pdf.findings):
        raise InputError(*pdf.findings)
    if ignored and not (ignore := target.with_name(".gitignore")).exists():
        write_atomically(ignore, "*\n")
    write_atomically(target, pdf.content)
    click.echo(f"Wrote {target}. It is confidential: send it to the verifier alone.")
    if counts := tally(checklist):
        click.echo(f"Obligations: {', '.join(f'{counts[state]} {state}' for state in STATES)}.")
    return tuple(pdf.findings)


def _refuse_public(target: Path, root: Path) -> None:
    public = {(root / name).resolve() for name in _PUBLIC}
    for folder in (target.parent.resolve() / target.name).parents:
        if folder in public or (folder / MARKER).exists():
            raise UsageError(f"The report is confidential, and {folder.name}/ is published.")
    if target.suffix.lower() != ".pdf":
        raise UsageError(f"The report is a PDF, so {target} was not written.")

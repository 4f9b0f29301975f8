import json
from dataclasses import replace
from datetime import date
from pathlib import Path

import click

from epdgen.catalogue.folder import Catalogue, name_of
from epdgen.catalogue.settings import load_settings
from epdgen.check.assessment import assess
from epdgen.cli import _options
from epdgen.document.language import load_language
from epdgen.files import write_atomically
from epdgen.findings import InputError, UsageError, has_errors
from epdgen.render.destination import MARKER
from epdgen.review.appendix import appendix, opening, tally
from epdgen.review.checklist import Checklist
from epdgen.review.evidence.outcome import STATES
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
    catalogue = Catalogue(Path.cwd())
    root, file = catalogue.root, catalogue.select_one(path)
    if out and output == "json":
        raise UsageError("JSON goes to standard output, so leave --out out.")
    target = out or Path("reports", f"{name_of(file)}-report.pdf")
    if output == "pdf":
        _refuse_public(target, root)
    assessment = assess(catalogue, file, as_of, live=True)
    calculation = assessment.calculation
    if calculation is None or not calculation.done:
        raise InputError(*assessment.findings)
    if (status := calculation.declaration.status) in ("imported", "withdrawn"):
        raise UsageError(f"{file} is {status}, so there is no study to report on.")
    language = load_language(calculation.declaration.language, root)
    iso = calculation.pack.numbers.iso_dates
    checklist = Checklist(assessment, language.with_iso_dates() if iso else language)
    if output == "json":
        _options.warn(assessment.findings)
        click.echo(json.dumps(_as_json(checklist), indent=2))
    else:
        _write_pdf(checklist, target, as_of, ignored=out is None)
    if has_errors(assessment.findings):
        raise SystemExit(1)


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
        "declaration": name_of(calculation.file),
        "pcr": calculation.pack.id,
        "second_hand": calculation.pack.second_hand or None,
        "checklist": rows,
        "rules": rules,
    }


def _write_pdf(checklist: Checklist, target: Path, as_of: date, *, ignored: bool) -> None:
    from epdgen.render.pdf import render_pdf  # WeasyPrint takes a second to import

    calculation = checklist.calculation
    root = calculation.catalogue.root
    document = compose_report(calculation, as_of, appendix(checklist))
    document = replace(document, sections=(opening(checklist), *document.sections))
    pdf = render_pdf(document, root, load_settings(root), source=calculation.file)
    if has_errors(pdf.findings):
        raise InputError(*pdf.findings)
    if ignored and not (ignore := target.with_name(".gitignore")).exists():
        write_atomically(ignore, "*\n")
    write_atomically(target, pdf.content)
    _options.warn((*checklist.assessment.findings, *pdf.findings))
    click.echo(f"Wrote {target}. It is confidential: send it to the verifier alone.")
    if counts := tally(checklist):
        click.echo(f"Obligations: {', '.join(f'{counts[state]} {state}' for state in STATES)}.")


def _refuse_public(target: Path, root: Path) -> None:
    public = {(root / name).resolve() for name in _PUBLIC}
    for folder in (target.parent.resolve() / target.name).parents:
        if folder in public or (folder / MARKER).exists():
            raise UsageError(f"The report is confidential, and {folder.name}/ is published.")
    if target.suffix.lower() != ".pdf":
        raise UsageError(f"The report is a PDF, so {target} was not written.")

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
from epdgen.render.pdf import render_pdf
from epdgen.review.appendix import appendix
from epdgen.review.checklist import STATES
from epdgen.review.report import compose_report

_PUBLIC = ("site", "public", "content", "themes")


@click.command("report")
@click.argument("path")
@click.option(
    "--out",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write.  [default: reports/NAME-report.pdf]",
)
@_options.as_of
def command(path: str, out: Path | None, as_of: date) -> None:
    """Write the confidential background report, with the verifier's checklist."""
    catalogue = Catalogue(Path.cwd())
    root, file = catalogue.root, catalogue.select_one(path)
    target = out or Path("reports", f"{name_of(file)}-report.pdf")
    _refuse_public(target, root)
    assessment = assess(catalogue, file, as_of, live=True)
    calculation = assessment.calculation
    if calculation is None or not calculation.done:
        raise InputError(*assessment.findings)
    if (status := calculation.declaration.status) in ("imported", "withdrawn"):
        raise UsageError(f"{file} is {status}, so there is no study to report on.")
    language = load_language(calculation.declaration.language, root)
    iso = calculation.pack.numbers.iso_dates
    sections, tally = appendix(assessment, language.with_iso_dates() if iso else language)
    document = compose_report(calculation, as_of, sections)
    pdf = render_pdf(document, root, load_settings(root), source=file)
    if has_errors(pdf.findings):
        raise InputError(*pdf.findings)
    if out is None and not (ignore := target.with_name(".gitignore")).exists():
        write_atomically(ignore, "*\n")
    write_atomically(target, pdf.content)
    _options.warn((*assessment.findings, *pdf.findings))
    click.echo(f"Wrote {target}. It is confidential: send it to the verifier alone.")
    if tally:
        click.echo(f"Obligations: {', '.join(f'{tally[state]} {state}' for state in STATES)}.")
    if has_errors(assessment.findings):
        raise SystemExit(1)


def _refuse_public(target: Path, root: Path) -> None:
    public = {(root / name).resolve() for name in _PUBLIC}
    for folder in (target.parent.resolve() / target.name).parents:
        if folder in public or (folder / MARKER).exists():
            raise UsageError(f"The report is confidential, and {folder.name}/ is published.")
    if target.suffix.lower() != ".pdf":
        raise UsageError(f"The report is a PDF, so {target} was not written.")

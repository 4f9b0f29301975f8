import sys
from datetime import date
from pathlib import Path

import click

from epdgen.catalogue.folder import Catalogue
from epdgen.check.assessment import assess
from epdgen.cli import _options
from epdgen.exchange.downloads import FORMATS, export, refusal
from epdgen.files import write_atomically
from epdgen.findings import Finding, InputError, UsageError, has_errors
from epdgen.source.text import files_read


@click.command("export")
@click.argument("path")
@click.option("--format", "output", type=click.Choice(list(FORMATS)), required=True)
@click.option(
    "--out",
    type=click.Path(dir_okay=False, allow_dash=True),
    help="The file to write, or - for standard output.  [default: named after the declaration]",
)
@_options.as_of
def command(path: str, output: str, out: str | None, as_of: date) -> None:
    """Export a declaration's public data as ILCD+EPD 1.2, openEPD, LCAx, CSV or XLSX."""
    catalogue = Catalogue(Path.cwd())
    file = catalogue.select_one(path)
    with files_read() as read:
        assessment = assess(catalogue, file, as_of)
    calculation = assessment.calculation
    errors = [finding for finding in assessment.findings if finding.severity == "error"]
    if calculation is None or not calculation.done:
        raise InputError(*errors)
    reason = refusal(calculation, output)
    # A draft may be unfinished, but its numbers must be sound.
    unsound = has_errors(assessment.about_numbers)
    if (
        errors
        and (unsound or calculation.declaration.status != "draft")
        and not (reason and calculation.results.values)
    ):
        raise InputError(*errors)
    if reason:
        remedy = "" if refusal(calculation, "csv") else "Use --format csv or xlsx."
        message = f"It cannot be exported as {FORMATS[output][0]}. {reason}"
        raise InputError(Finding(calculation.declaration.at("pcr"), "export", message, remedy))
    exported = export(calculation, output)
    target = Path(out or exported.file)
    if out == "-":
        sys.stdout.buffer.write(exported.content)
    elif target.resolve() in {(catalogue.root / each).resolve() for each in read}:
        raise UsageError(f"{target} is one of the files that {file} is made from.")
    else:
        write_atomically(target, exported.content)
        click.echo(f"Wrote {target}.", err=True)
    for remark in exported.remarks:
        click.echo(remark, err=True)

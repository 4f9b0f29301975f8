import sys
from datetime import date
from pathlib import Path

import click

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import Assessment, assess, in_order
from epdgen.cli import _options
from epdgen.exchange.downloads import FORMATS, export, refusal
from epdgen.files import write_together
from epdgen.findings import Finding, InputError, UsageError, has_errors
from epdgen.source.text import files_read


@click.command("export")
@click.argument("path")
@click.option("--format", "output", type=click.Choice(list(FORMATS)), required=True)
@click.option(
    "--out",
    type=click.Path(allow_dash=True),
    help="The file to write, - for standard output, or a family's folder.  "
    "[default: named after the declaration]",
)
@_options.as_of
def command(path: str, output: str, out: str | None, as_of: date) -> None:
    """Export a declaration's public data as ILCD+EPD 1.2, openEPD, LCAx, CSV or XLSX."""
    catalogue = CatalogueFolder(Path.cwd())
    files = catalogue.select_family(path)
    if len(files) > 1 and (out == "-" or (out and Path(out).is_file())):
        raise UsageError("A family has a file for each member, so --out must name a folder.")
    if len(files) == 1 and out and Path(out).is_dir():
        raise UsageError(f"{out} is a folder. Name the file to write.")
    exports, refused = [], {}
    with files_read() as read:
        for file in files:
            try:
                exports.append(export(_exportable(assess(catalogue, file, as_of), output), output))
            except InputError as error:
                refused[file] = error.findings
    if refused:
        raise InputError(*in_order(catalogue.told_once(refused)))
    if member := catalogue.member(files[0]):
        read |= {member.family.file, member.place.file}
    if out == "-":
        sys.stdout.buffer.write(exports[0].content)
    else:
        targets = {
            Path(out or ".", item.file) if len(files) > 1 else Path(out or item.file): item.content
            for item in exports
        }
        inputs = {(catalogue.root / each).resolve() for each in read}
        for target in (target for target in targets if target.resolve() in inputs):
            raise UsageError(f"{target} is one of the files that {files[0]} is made from.")
        write_together(targets)
        click.echo("\n".join(f"Wrote {target}." for target in targets), err=True)
    for remark in dict.fromkeys(remark for item in exports for remark in item.remarks):
        click.echo(remark, err=True)


def _exportable(assessment: Assessment, output: str) -> Calculation:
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
    return calculation

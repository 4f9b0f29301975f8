from datetime import date
from pathlib import Path

import click

from epdgen.catalogue.folder import Catalogue
from epdgen.check.assessment import assess, in_order, shared_findings
from epdgen.check.formats import FORMATS, summary
from epdgen.cli import _options
from epdgen.findings import has_errors


@click.command("check")
@click.argument("paths", nargs=-1)
@click.option("--format", "output", type=click.Choice(list(FORMATS)), default="text")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@_options.as_of
def command(paths: tuple[str, ...], output: str, strict: bool, as_of: date) -> None:
    """Check declarations against their PCR.

    PATHS are files, folders or names; without any, the whole catalogue is checked.
    """
    catalogue = Catalogue(Path.cwd())
    files = catalogue.select(paths)
    found = [item for file in files for item in assess(catalogue, file, as_of).findings]
    if files == catalogue.files:
        found += shared_findings(catalogue)
    findings = in_order(found)
    report = FORMATS[output](findings, catalogue.root)
    if output == "text":
        report = "\n\n".join(filter(None, (report, summary(findings, len(files)))))
    click.echo(report)
    if has_errors(findings) or (strict and findings):
        raise SystemExit(1)

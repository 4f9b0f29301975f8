import sys
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

import click

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import Catalogue, name_of
from epdgen.check.assessment import assess
from epdgen.cli import _options
from epdgen.cli._explanation import explained
from epdgen.exchange.result_formats import FORMATS
from epdgen.files import write_atomically
from epdgen.findings import UsageError, has_errors
from epdgen.review.history import lost_in_history
from epdgen.versions.published import count_versions
from epdgen.versions.recorded import record, recorded_file

Show = Callable[[Calculation], str | bytes]


@click.command("calc")
@click.argument("path")
@click.argument("module", required=False)
@click.option("--format", "output", type=click.Choice(list(FORMATS)), default="table")
@click.option("--write", is_flag=True, help="Record the results beside the source.")
@click.option("--explain", metavar="INDICATOR", help="Show what its results are made of.")
def command(path: str, module: str | None, output: str, write: bool, explain: str | None) -> None:
    """Calculate a declaration's results.

    With --write, PATH may be a folder, and each of its declarations is recorded. With --explain,
    MODULE narrows the tree down to one module, scenario or total.
    """
    if module and not explain:
        raise UsageError(f"Name one PATH. `{module}` would be a module, which needs --explain.")
    if explain and (write or output not in ("table", "json")):
        raise UsageError("--explain goes with --format table or json, and not with --write.")
    catalogue = Catalogue(Path.cwd())
    if output == "xlsx" and sys.stdout.isatty():
        raise UsageError("A workbook cannot be shown here. Send it to a file: > results.xlsx")
    files = catalogue.select([path]) if write else [catalogue.select_one(path)]
    shown: Show | None = FORMATS[output] if len(files) == 1 else None
    if explain:
        shown = partial(explained, name=explain, module=module, output=output)
    sound = [_calculate(catalogue, file, shown, write) for file in files]
    if not all(sound):
        raise SystemExit(1)


def _calculate(catalogue: Catalogue, file: str, show: Show | None, write: bool) -> bool:
    assessment = assess(catalogue, file, date.today(), live=True)
    calculation, findings = assessment.calculation, assessment.about_numbers
    _options.warn(findings)
    if calculation is None or not calculation.done:
        return False
    if not calculation.results.values and not findings and show:
        raise UsageError(f"{file} has neither an inventory nor results yet.")
    if show:
        click.echo(show(calculation), nl=False)
    if write and (lost := lost_in_history(calculation)) and not has_errors(findings):
        _options.warn(findings := (lost,))
    if write and has_errors(findings):
        click.echo(f"Nothing was recorded for {file}.", err=True)
    elif write and count_versions(catalogue.root, name_of(file)):
        click.echo(f"{file} is published, so `epdgen publish` records its results.", err=True)
    elif write and calculation.results.values and calculation.declaration.status != "withdrawn":
        write_atomically(catalogue.root / recorded_file(file), record(calculation))
        click.echo(f"Recorded {recorded_file(file)}.", err=True)
    return not has_errors(findings)

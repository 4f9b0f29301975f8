import sys
from collections.abc import Callable, Sequence
from datetime import date
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.check.assessment import assess, in_order
from epdgen.cli import _options
from epdgen.cli._explanation import explained
from epdgen.exchange.family_results import MemberResults, family_results
from epdgen.exchange.result_formats import FORMATS
from epdgen.files import write_atomically
from epdgen.findings import Finding, UsageError, has_errors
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

    Of a family, the table has each member's warming potential, and the other formats have all.
    With --write, PATH may be a folder, and each of its declarations is recorded. With --explain,
    MODULE narrows the tree down to one module, scenario or total.
    """
    if module and not explain:
        raise UsageError(f"Name one PATH. `{module}` would be a module, which needs --explain.")
    if explain and (write or output not in ("table", "json")):
        raise UsageError("--explain goes with --format table or json, and not with --write.")
    catalogue = CatalogueFolder(Path.cwd())
    if output == "xlsx" and sys.stdout.isatty():
        raise UsageError("A workbook cannot be shown here. Send it to a file: > results.xlsx")
    files = catalogue.select([path]) if write else catalogue.select_family(path)
    show: Show = FORMATS[output]
    if explain:
        files = [catalogue.select_one(path)]
        show = partial(explained, name=explain, module=module, output=output)
    elif not write and catalogue.member(row := catalogue.named(path) or ""):
        files = [row]  # also a product that is declared only together with the others
    outcomes = {file: _calculate(catalogue, file, write, len(files) > 1) for file in files}
    found = {file: outcome.findings for file, outcome in outcomes.items()}
    _options.warn(in_order(catalogue.told_once(found)))
    if single := outcomes[files[0]].calculation:
        if not (single.results.values or found[files[0]]):
            raise UsageError(f"{files[0]} has neither an inventory nor results yet.")
        click.echo(show(single), nl=False)
    if members := [outcome.member for outcome in outcomes.values() if outcome.member]:
        name = name_of(catalogue.written_in(files[0]))
        click.echo(family_results(name, members, output), nl=False)
    for outcome in (outcome for outcome in outcomes.values() if outcome.note):
        click.echo(outcome.note, err=True)
    if not all(outcome.sound for outcome in outcomes.values()):
        raise SystemExit(1)


class _Calculated(NamedTuple):
    findings: Sequence[Finding]
    sound: bool = False
    note: str = ""
    calculation: Calculation | None = None  # kept only where it is the only one
    member: MemberResults | None = None


def _calculate(
    catalogue: CatalogueFolder, file: str, write: bool, among_others: bool
) -> _Calculated:
    assessment = assess(catalogue, file, date.today(), live=True)
    calculation, findings = assessment.calculation, assessment.about_numbers
    if calculation is None or not calculation.done:
        return _Calculated(findings)
    if write and not has_errors(findings) and (lost := lost_in_history(calculation)):
        findings = (*findings, lost)
    return _Calculated(
        findings,
        not has_errors(findings),
        _record(calculation, findings) if write else "",
        None if among_others else calculation,
        MemberResults.of(calculation) if among_others and not write else None,
    )


def _record(calculation: Calculation, findings: Sequence[Finding]) -> str:
    root, file = calculation.catalogue.root, calculation.file
    if has_errors(findings):
        return f"Nothing was recorded for {file}."
    if count_versions(root, name_of(file)):
        return f"{file} is published, so `epdgen publish` records its results."
    if not calculation.results.values or calculation.declaration.status == "withdrawn":
        return ""
    write_atomically(root / recorded_file(file), record(calculation))
    return f"Recorded {recorded_file(file)}."

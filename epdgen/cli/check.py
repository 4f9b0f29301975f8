import json
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

import click

from epdgen.catalogue.folder import Catalogue
from epdgen.check.assessment import assess, in_order, shared_findings
from epdgen.check.formats import as_row, as_text, summary
from epdgen.check.uniqueness import shared_numbers
from epdgen.check.waivers import Waived
from epdgen.cli import _options
from epdgen.findings import Finding, has_errors
from epdgen.workers import cores, run_all

# Starting a worker takes about as long as checking this many.
_FILES_A_WORKER = 40

Checked = tuple[tuple[Finding, ...], tuple[Waived, ...]]


@click.command("check")
@click.argument("paths", nargs=-1)
@click.option(
    "--format", "output", type=click.Choice(["text", "json", "github", "sarif"]), default="text"
)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--allow-empty", is_flag=True, help="Pass in a catalogue with no declaration yet.")
@click.option(
    "--omit-waived",
    is_flag=True,
    help="Leave waived findings out of SARIF, since GitHub ignores their suppression.",
)
@_options.jobs
@_options.as_of
def command(
    paths: tuple[str, ...],
    output: str,
    strict: bool,
    allow_empty: bool,
    omit_waived: bool,
    jobs: int | None,
    as_of: date,
) -> None:
    """Check declarations against their PCR.

    PATHS are files, folders or names; without any, the whole catalogue is checked.
    """
    catalogue = Catalogue(Path.cwd())
    root = catalogue.root
    files = [] if allow_empty and not paths and _is_new(catalogue) else catalogue.select(paths)
    found: list[Finding] = []
    waived: list[Waived] = []
    processes = min(jobs or cores(), len(files) // _FILES_A_WORKER)
    if processes > 1:
        checked = dict(run_all(partial(_checker, root, as_of), files, processes))
    else:
        checked = {file: _check(catalogue, as_of, file) for file in files}
    for file in files:
        found += checked[file][0]
        waived += checked[file][1]
    if len(files) == len(catalogue.files):
        found += shared_findings(catalogue)
    else:
        clashes = shared_numbers(catalogue)
        found += (item for item in clashes if {item.place.file, item.related[0].file} & set(files))
    findings = in_order(found)
    tally = summary(findings, len(files), len(waived))
    if output == "json":
        set_aside = [as_row(item.finding) | {"reason": item.reason} for item in waived]
        rows = {"findings": list(map(as_row, findings)), "waived": set_aside}
        click.echo(json.dumps(rows, indent=2))
    elif output == "sarif":
        from epdgen.check.platforms import as_sarif

        click.echo(as_sarif(findings, [] if omit_waived else waived, root))
    elif output == "github":
        from epdgen.check.platforms import as_annotations, as_log

        click.echo(as_annotations(findings, root), nl=bool(findings))
        click.echo("\n\n".join(filter(None, (as_log(findings, root), tally))), err=True)
    else:
        click.echo("\n\n".join(filter(None, (as_text(findings, root), tally))))
    if has_errors(findings) or (strict and findings):
        raise SystemExit(1)


def _is_new(catalogue: Catalogue) -> bool:
    has_folder = (catalogue.root / "declarations").is_dir()
    return has_folder and not catalogue.files and not (catalogue.root / "published").exists()


def _checker(root: Path, as_of: date) -> Callable[[str], Checked]:
    return partial(_check, Catalogue(root), as_of)


def _check(catalogue: Catalogue, as_of: date, file: str) -> Checked:
    assessment = assess(catalogue, file, as_of)
    return assessment.findings, assessment.waived

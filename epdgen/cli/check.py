import json
from datetime import date
from pathlib import Path

import click

from epdgen.cache.checks import check_afresh, check_changed
from epdgen.cache.session import Session
from epdgen.cache.watched import WatchedCatalogue
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import data_findings, in_order
from epdgen.check.formats import as_row, as_text, summary
from epdgen.check.uniqueness import orphans, shared_numbers
from epdgen.cli import _options
from epdgen.findings import has_errors
from epdgen.workers import cores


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
@click.option("--no-cache", is_flag=True, help="Neither read nor write .epdgen-cache/.")
@_options.jobs
@_options.as_of
def command(
    paths: tuple[str, ...],
    output: str,
    strict: bool,
    allow_empty: bool,
    omit_waived: bool,
    no_cache: bool,
    jobs: int | None,
    as_of: date,
) -> None:
    """Check declarations against their PCR.

    PATHS are files, folders or names; without any, the whole catalogue is checked. What no
    change has reached since an earlier check of yours comes from .epdgen-cache/.
    """
    catalogue = WatchedCatalogue(Path.cwd())
    root = catalogue.plain_root
    files = [] if allow_empty and not paths and _is_new(catalogue) else catalogue.select(paths)
    # For a single source the cache would cost about as much as it saves.
    session = None if no_cache or len(files) < 2 else Session(catalogue, cached=True)
    if session:
        checked = check_changed(session, files, as_of, jobs or cores())
    else:
        checked = dict(check_afresh(catalogue, files, as_of, jobs or cores()))
    found = catalogue.told_once({file: checked[file].findings for file in files})
    waived = list(dict.fromkeys(item for file in files for item in checked[file].waived))
    if len(files) == len(catalogue.files):
        found += (*shared_numbers(catalogue), *orphans(catalogue))
        found += session.data_findings if session else data_findings(catalogue)
    else:
        found += shared_numbers(catalogue, among=set(files))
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


def _is_new(catalogue: CatalogueFolder) -> bool:
    has_folder = (catalogue.root / "declarations").is_dir()
    return has_folder and not catalogue.files and not (catalogue.root / "published").exists()

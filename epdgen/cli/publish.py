from collections.abc import Sequence
from datetime import date, datetime
from pathlib import Path

import click

from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.check.assessment import in_order
from epdgen.check.uniqueness import clashes
from epdgen.cli import _options
from epdgen.files import write_together
from epdgen.findings import Finding, InputError, UsageError
from epdgen.review.publication import Step, Way, plan


@click.command("publish")
@click.argument("paths", nargs=-1, required=True)
@click.option("--revise", is_flag=True, help="Publish the source as the next version.")
@click.option("--keep", is_flag=True, help="Keep the published version in spite of a small drift.")
@click.option(
    "--date",
    "dated",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="YYYY-MM-DD",
    help="Of the revision.  [default: `registration.revised` if that is new, else today]",
)
@click.option("--dry-run", is_flag=True, help="Say what would be recorded, and write nothing.")
def command(
    paths: tuple[str, ...], revise: bool, keep: bool, dated: datetime | None, dry_run: bool
) -> None:
    """Record a version, with its date and its verified results.

    From then on the site shows that record. PATHS are files, names, or folders, of which those
    with `status: published` are meant. Of a family, all those members are recorded, or none.
    """
    if revise and keep:
        raise UsageError("Choose --revise or --keep.")
    if dated and not revise:
        raise UsageError("--date goes with --revise. A first version has `registration.published`.")
    catalogue = CatalogueFolder(Path.cwd())
    way: Way = "revise" if revise else "keep" if keep else "first"
    taken = {clash.file: clash.finding for clash in clashes(catalogue)}
    refused: dict[str, Sequence[Finding]] = {}
    written = False
    for source, files in _by_source(catalogue, _meant(catalogue, paths)).items():
        steps, faults = _plans(catalogue, files, way, dated.date() if dated else None, taken)
        refused |= faults
        if faults:
            if len(files) > 1:
                failed = f"{len(faults)} of its {len(files)} members"
                click.echo(f"{name_of(source)}: nothing is recorded, because of {failed}.")
            continue
        if not dry_run:
            _write(catalogue.root, steps)
        written |= any(step.files for step in steps)
        click.echo("\n".join(step.message for step in steps))
    if written and dry_run:
        click.echo(
            "Nothing was written. Put your own wording in `registration.changes`."
            if revise
            else "Nothing was written."
        )
    elif written:
        click.echo("Recorded. Commit what changed under declarations/ and published/.")
    _options.warn(in_order(catalogue.told_once(refused)))
    if refused:
        raise SystemExit(1)


def _meant(catalogue: CatalogueFolder, paths: tuple[str, ...]) -> list[str]:
    files = []
    for path in paths:
        chosen = catalogue.select([path])
        if len(chosen) > 1 or (catalogue.root / path).is_dir():
            loaded = ((file, catalogue.load(file).declaration) for file in chosen)
            chosen = [file for file, item in loaded if item is None or item.status == "published"]
        files += chosen
    if not files:
        raise UsageError("None of these has `status: published`.")
    return list(dict.fromkeys(files))


def _plans(
    catalogue: CatalogueFolder,
    files: list[str],
    way: Way,
    day: date | None,
    taken: dict[str, Finding],
) -> tuple[list[Step], dict[str, Sequence[Finding]]]:
    steps = []
    faults: dict[str, Sequence[Finding]] = {file: [taken[file]] for file in files if file in taken}
    for file in (file for file in files if file not in taken):
        try:
            steps.append(plan(catalogue, file, way, date.today(), day))
        except InputError as error:
            faults[file] = error.findings
    return steps, faults


def _by_source(catalogue: CatalogueFolder, files: list[str]) -> dict[str, list[str]]:
    grouped: dict[str, list[str]] = {}
    for file in files:
        grouped.setdefault(catalogue.written_in(file), []).append(file)
    return grouped


def _write(root: Path, steps: list[Step]) -> None:
    files = {file: content for step in steps for file, content in step.files.items()}
    for file in files:
        if not (root / file).parent.resolve().is_relative_to(root):
            raise UsageError(f"{file} would lie outside the catalogue, so nothing was written.")
    write_together({root / file: content for file, content in files.items()})

from pathlib import Path

import click

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.files import write_together
from epdgen.findings import UsageError
from epdgen.starter.layout import IGNORED, release_files, settings_files, starter_files


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@click.option("--empty", is_flag=True, help="Leave out the examples.")
@click.option("--family", is_flag=True, help="Add the example of a family of twenty products.")
@click.option("--gitlab", is_flag=True, help="Write a GitLab pipeline too.")
@click.option(
    "--shards",
    type=click.IntRange(1, 200),
    default=1,
    metavar="N",
    help="Have CI build on N machines.",
)
@click.option(
    "--install-from",
    "source",
    default="",
    metavar="URL",
    help="Where CI gets epdgen.  [default: a copy of this one, in ci/]",
)
@click.option(
    "--refresh",
    is_flag=True,
    help="In a catalogue: renew the schemas and what CI installs, and add missing workflow files.",
)
def command(
    folder: Path, empty: bool, family: bool, gitlab: bool, shards: int, source: str, refresh: bool
) -> None:
    """Make a catalogue in DIR, with a CI workflow. Nothing of yours is overwritten."""
    if refresh and not (folder / "declarations").is_dir():
        raise UsageError(f"{folder} is no catalogue, so there is nothing to refresh.")
    if family and (empty or refresh):
        raise UsageError("--family adds to the examples, so not with --empty or --refresh.")
    files = release_files(CatalogueFolder(folder), source)
    requirements = folder / "ci/requirements.txt"
    if not refresh:
        files = starter_files(examples=not empty, family=family) | files
        if taken := [name for name in files if (folder / name).exists()]:
            raise UsageError(f"{folder / taken[0]} exists already, so nothing was written.")
    elif not source and requirements.exists() and b"./ci/epdgen-" not in requirements.read_bytes():
        files = {name: content for name, content in files.items() if not name.startswith("ci/")}
    settings = settings_files(gitlab=gitlab, shards=shards)
    present = [name for name in settings if (folder / name).exists()]
    files |= {name: content for name, content in settings.items() if name not in present}
    written = files | _ignoring(folder / ".gitignore")
    write_together({folder / name: content for name, content in written.items()})
    if refresh:
        click.echo(f"Wrote {', '.join(files)}.")
        if shards > 1 and any(name.startswith(".github") for name in present):
            click.echo("The workflow was left as it is. Remove it to get one with shards.")
        return
    first = "epdgen new NAME --pcr ID" if empty else "epdgen build"
    click.echo(f"Made a catalogue in {folder}. Go there and run `{first}`.")
    click.echo("The sources will hold your recipes, so keep their repository private.")
    if present:
        click.echo(f"Left as they were: {', '.join(present)}.")


def _ignoring(path: Path) -> dict[str, bytes]:
    text = path.read_bytes() if path.exists() else b""
    missing = [line for line in map(str.encode, IGNORED) if line not in text.split()]
    start = [text.removesuffix(b"\n")] if text else []
    return {path.name: b"\n".join((*start, *missing, b""))} if missing else {}

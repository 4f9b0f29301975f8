from datetime import date
from pathlib import Path

import click

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.cli import _options
from epdgen.review.comment import as_markdown
from epdgen.review.data import as_json
from epdgen.review.difference import difference


@click.command("diff")
@click.argument("revision", metavar="REV")
@click.argument("paths", nargs=-1)
@click.option("--format", "output", type=click.Choice(["markdown", "json"]), default="markdown")
@_options.as_of
def command(revision: str, paths: tuple[str, ...], output: str, as_of: date) -> None:
    """Show what the working tree changes against a Git revision.

    It says for each declaration whether it must be verified again. PATHS narrow it.
    """
    catalogue = CatalogueFolder(Path.cwd())
    found = difference(catalogue, revision, as_of, catalogue.select(paths) if paths else ())
    click.echo(as_json(found) if output == "json" else as_markdown(found))

import json
from pathlib import Path

import click

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.catalogue.schema import KINDS, schema_of


@click.command("schema")
@click.argument("kind", type=click.Choice(list(KINDS)), default="declaration")
def command(kind: str) -> None:
    """Print the JSON Schema for editors."""
    click.echo(json.dumps(schema_of(kind, CatalogueFolder(Path.cwd())), indent=2))

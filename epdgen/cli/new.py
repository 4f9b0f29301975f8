from pathlib import Path

import click

from epdgen.catalogue.folder import NAME, CatalogueFolder
from epdgen.cli import _options
from epdgen.files import write_atomically
from epdgen.findings import UsageError
from epdgen.starter.draft import draft


@click.command("new")
@click.argument("name")
@click.option("--pcr", required=True, metavar="ID", help="One of those that `epdgen rules` lists.")
@click.option("--full", is_flag=True, help="Write every key, not only those that the PCR asks for.")
def command(name: str, pcr: str, full: bool) -> None:
    """Write a commented draft, declarations/NAME.yaml."""
    catalogue = CatalogueFolder(Path.cwd())
    pack = _options.pack(catalogue.pack_loader, pcr)
    parts = name.removesuffix(".yaml").removeprefix("declarations/").split("/")
    if not all(map(NAME.fullmatch, parts)) or parts[-1].endswith(".results"):
        raise UsageError(f"`{name}` cannot be a page's address. Use letters, digits and hyphens.")
    if taken := catalogue.named(parts[-1]):
        raise UsageError(f"{taken} exists already.")
    file = f"declarations/{'/'.join(parts)}.yaml"
    write_atomically(catalogue.root / file, draft(catalogue, pack, full=full))
    click.echo(f"Wrote {file}. Fill it in, then run `epdgen check {file}`.")

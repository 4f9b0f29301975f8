from pathlib import Path

import click

from epdgen.catalogue.starter import starter_files
from epdgen.files import write_atomically
from epdgen.findings import UsageError


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(file_okay=False, path_type=Path))
@click.option("--empty", is_flag=True, help="Leave out the examples.")
def command(folder: Path, empty: bool) -> None:
    """Make a catalogue in DIR. Nothing is overwritten."""
    files = starter_files(examples=not empty)
    if (folder / ".gitignore").exists():
        del files[".gitignore"]
    if taken := [name for name in files if (folder / name).exists()]:
        raise UsageError(f"{folder / taken[0]} exists already, so nothing was written.")
    for name, content in files.items():
        write_atomically(folder / name, content)
    first = "epdgen new NAME --pcr ID" if empty else "epdgen build"
    click.echo(f"Made a catalogue in {folder}. Go there and run `{first}`.")

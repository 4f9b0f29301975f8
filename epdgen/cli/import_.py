from pathlib import Path

import click

from epdgen.catalogue.folder import Catalogue
from epdgen.cli import _options
from epdgen.exchange.oekobaudat import source_name, source_text
from epdgen.files import write_atomically
from epdgen.findings import Finding, InputError, Place, has_errors
from epdgen.source.oekobaudat import parse_export
from epdgen.source.text import decode, read_bytes


@click.command("import")
@click.argument("files", nargs=-1, required=True, type=click.Path(exists=True, dir_okay=False))
@click.option("--force", is_flag=True, help="Replace sources that exist and differ.")
def command(files: tuple[str, ...], force: bool) -> None:
    """Write a source for each data set of an ÖKOBAUDAT CSV export."""
    catalogue = Catalogue(Path.cwd())
    findings: list[Finding] = []
    written: set[str] = set()
    for file in files:
        try:
            _import(catalogue, file, force, findings, written)
        except InputError as error:
            findings += error.findings
    _options.warn(findings)
    click.echo(f"Imported {len(written)} data sets. Run `epdgen check` to check their numbers.")
    if has_errors(findings):
        raise SystemExit(1)


def _import(
    catalogue: Catalogue, file: str, force: bool, findings: list[Finding], written: set[str]
) -> None:
    export = parse_export(decode(read_bytes(Path(file), file), file, []), file, findings)
    if export is None:
        raise InputError(Finding(Place(file), "import", "This is not an ÖKOBAUDAT CSV export."))
    for data_set in export:
        name, text = source_name(data_set), source_text(data_set, catalogue.shelf.indicators)
        target = catalogue.named(name) or f"declarations/{name}.yaml"
        path = catalogue.root / target
        if path.exists() and path.read_bytes() != text.encode() and (name in written or not force):
            message = f"{target} exists and differs, so `{data_set.name}` was not imported."
            findings.append(Finding(data_set.place, "import", message, "--force replaces it."))
            continue
        if data_set.per is None:
            message = f"`{data_set.name}` has no usable reference unit ({data_set.reference})."
            remedy = f"Look it up in the original, and give it as `declared_unit` in {target}."
            findings.append(Finding(data_set.place, "declared-unit", message, remedy, "warning"))
        write_atomically(path, text)
        written.add(name)

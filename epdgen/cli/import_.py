from dataclasses import dataclass, field
from pathlib import Path

import click

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.cli import _options
from epdgen.exchange import sources
from epdgen.exchange.importing import Importer
from epdgen.exchange.record import ExchangedEpd
from epdgen.files import write_atomically
from epdgen.findings import Finding, InputError, UsageError, has_errors, listed

_NAMED = 20  # files; past that, only their number is printed


@click.command("import")
@click.argument("files", nargs=-1, required=True, type=click.Path(exists=True))
@click.option("--as-dataset", is_flag=True, help="Write a supplier's dataset, not a source.")
@click.option("--draft", is_flag=True, help="Write a draft of your own, not a data sheet.")
@click.option("--pcr", default="", metavar="ID", help="The rule pack.  [default: the file's]")
@click.option(
    "--language",
    default="en",
    metavar="CODE",
    show_default=True,
    help="Of texts that are given in several.",
)
@click.option("--force", is_flag=True, help="Replace files that exist and differ.")
def command(
    files: tuple[str, ...], as_dataset: bool, draft: bool, pcr: str, language: str, force: bool
) -> None:
    """Import ILCD+EPD (XML, zip, JSON), openEPD, LCAx or ÖKOBAUDAT's CSV export.

    Each data set becomes a source in declarations/, or a dataset in datasets/.
    """
    if as_dataset and draft:
        raise UsageError("A dataset has no status. Give --as-dataset or --draft, not both.")
    catalogue = CatalogueFolder(Path.cwd())
    if pcr:
        _options.pack(catalogue.pack_loader, pcr)
    writer = _ImportWriter(catalogue, as_dataset, "draft" if draft else "imported", pcr, force)
    importer = Importer(catalogue.pack_loader, writer.findings, language.lower(), pcr)
    for record in (record for file in files for record in importer.records(file)):
        try:
            writer.write(record)
        except InputError as error:
            writer.findings += error.findings
    _options.warn(list(dict.fromkeys(writer.findings)))
    count = len(writer.written)
    for target in writer.written if count <= _NAMED else ():
        click.echo(f"Wrote {target}")
    advice = " Run `epdgen check` to check the numbers." if count else ""
    click.echo(f"Imported {count} {'data set' if count == 1 else 'data sets'}.{advice}")
    if has_errors(writer.findings):
        raise SystemExit(1)


@dataclass
class _ImportWriter:
    catalogue: CatalogueFolder
    as_dataset: bool
    status: str
    pcr: str
    force: bool
    findings: list[Finding] = field(default_factory=list)
    written: dict[str, str] = field(default_factory=dict)  # by target: the file that it came from

    def write(self, record: ExchangedEpd) -> None:
        catalogue, name = self.catalogue, sources.name_for(record)
        order = list(catalogue.pack_loader.indicators.values())
        if self.as_dataset:
            target, text = f"datasets/{name}.yaml", sources.dataset_text(record, order, name)
        else:
            pack = sources.pack_for(record, catalogue.pack_loader, self.pcr)
            target = catalogue.named(name) or f"declarations/{name}.yaml"
            text = sources.source_text(record, pack, order, self.status)
        path = catalogue.root / target
        same = path.is_file() and path.read_bytes() == text.encode()
        if path.exists() and not same and (target in self.written or not self.force):
            message = f"{target} exists and differs, so `{record.name}` was not imported."
            earlier = self.written.get(target)
            remedy = f"It was just made from {earlier}." if earlier else "--force replaces it."
            raise InputError(Finding(record.place, "import", message, remedy))
        if not same:
            write_atomically(path, text)
        self.written[target] = record.place.file
        if not sources.declared_amount(record):
            given = record.amount or record.unit_description or "none is given"
            message = f"`{record.name}` has no usable reference unit ({given})."
            remedy = f"Look it up in the original, and give it as `declared_unit` in {target}."
            record.warn("declared-unit", message, remedy)
        if not record.has_values:
            record.warn("import", f"`{record.name}` has no results, so {target} holds none.")
        if record.left_out:
            message = f"Not carried over to {target}: {listed(dict.fromkeys(record.left_out))}."
            record.warn("not-imported", message)
        self.findings += record.findings

from datetime import date
from pathlib import Path

import click

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.catalogue.language import is_english
from epdgen.catalogue.settings import load_settings
from epdgen.files import write_together
from epdgen.findings import Finding, InputError
from epdgen.render.translating import Workload, new_languages


@click.command("translate")
@click.argument("paths", nargs=-1)
def command(paths: tuple[str, ...]) -> None:
    """Write or refresh the files that translators fill in.

    They hold the public text of each source with `translations`, and in languages/ the labels that
    this catalogue uses and lacks. Nothing that is typed in them is lost.
    """
    catalogue = CatalogueFolder(Path.cwd())
    root = catalogue.root
    site_language = load_settings(root, []).language
    findings: list[Finding] = []
    files, codes = [], [site_language]
    for file in catalogue.select(paths):
        source = catalogue.load(file)
        if (declaration := source.declaration) is None:
            findings += source.findings
        elif declaration.translations or not is_english(declaration.language):
            files.append(file)
            codes += (declaration.language, *(item.id for item in declaration.translations))
    begun = dict(new_languages(catalogue, codes))
    write_together({root / file: content for file, content in begun.items()})
    workload = Workload(catalogue, site_language)
    for file in files:
        try:
            workload.add(file, date.today())
        except InputError as error:
            findings += error.findings
    written = dict(workload.files())
    write_together({root / file: content for file, content in written.items()})
    for file in begun | written:
        click.echo(f"Wrote {file}.")
    if findings:
        raise InputError(*sorted(set(findings)))
    if begun or written:
        click.echo("Fill in what is empty or outdated, then run `epdgen check`.")
    elif files:
        click.echo("There is nothing to add. `epdgen check` shows what is still to be filled in.")
    else:
        click.echo("There is nothing to translate. Add `translations: [de]` to a source.")

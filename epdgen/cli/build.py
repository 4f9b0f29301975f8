from datetime import date
from pathlib import Path

import click

from epdgen.cli import _options
from epdgen.findings import InputError


def _address(context: click.Context, parameter: click.Parameter, given: str) -> str:
    if given and not given.lower().startswith(("https://", "http://")):
        raise click.BadParameter("Begin it with https://.")
    return given


@click.command("build")
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    default="site",
    show_default=True,
    help="The folder to replace with the site.",
)
@click.option("--no-pdf", is_flag=True, help="Leave out the PDFs.")
@click.option("--drafts", is_flag=True, help="Publish drafts too, watermarked.")
@click.option("--jobs", type=click.IntRange(1), metavar="N", help="Processes.  [default: cores]")
@click.option(
    "--site-url", default="", callback=_address, metavar="URL", help="In place of mkdocs.yml's."
)
@_options.as_of
def command(
    out: Path, no_pdf: bool, drafts: bool, jobs: int | None, site_url: str, as_of: date
) -> None:
    """Check, calculate and publish the catalogue as a site with PDFs.

    On any error the previous site stays as it is.
    """
    from epdgen.publish.site import BuildOptions, build_site
    from epdgen.publish.workers import cores

    options = BuildOptions(
        as_of=as_of, pdf=not no_pdf, drafts=drafts, jobs=jobs or cores(), site_url=site_url
    )
    try:
        built = build_site(Path.cwd(), out, options)
    except InputError as error:
        _options.warn(error.findings)
        click.echo(f"Nothing was published; {out} is as it was.", err=True)
        raise SystemExit(1) from None
    _options.warn(built.findings)
    count = f"{built.published} declaration{'s' * (built.published != 1)}"
    click.echo(f"Published {count}{' without PDFs' * no_pdf}. Open {out / 'index.html'}.")
    if built.left_out:
        click.echo(f"Drafts left out: {built.left_out}. See them with --drafts or `epdgen serve`.")
    if not built.site_url:
        click.echo("For a sitemap and QR codes, set `site_url` in mkdocs.yml.")

import re
import time
from datetime import date
from pathlib import Path

import click

from epdgen.cli import _options
from epdgen.cli._progress import showing_progress
from epdgen.findings import InputError
from epdgen.workers import cores


def _address(context: click.Context, parameter: click.Parameter, given: str) -> str:
    if given and not given.lower().startswith(("https://", "http://")):
        raise click.BadParameter("Begin it with https://.")
    return given


def _share(
    context: click.Context, parameter: click.Parameter, given: str | None
) -> tuple[int, int] | None:
    if given is None:
        return None
    numbers = re.fullmatch(r"([0-9]{1,6})/([0-9]{1,6})", given)
    if not numbers or not 1 <= int(numbers[1]) <= int(numbers[2]):
        raise click.BadParameter("Write it like 2/3, with I from 1 to N.")
    return int(numbers[1]), int(numbers[2])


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
@_options.jobs
@click.option(
    "--site-url", default="", callback=_address, metavar="URL", help="In place of mkdocs.yml's."
)
@click.option("--no-cache", is_flag=True, help="Neither read nor write .epdgen-cache/.")
@click.option(
    "--shard", callback=_share, metavar="I/N", help="Build one of N shares, into the cache alone."
)
@_options.as_of
def command(
    out: Path,
    no_pdf: bool,
    drafts: bool,
    jobs: int | None,
    site_url: str,
    no_cache: bool,
    shard: tuple[int, int] | None,
    as_of: date,
) -> None:
    """Check, calculate and publish the catalogue as a site with PDFs.

    What has not changed comes from .epdgen-cache/. On any error the previous site stays as it is.
    """
    began = time.monotonic()
    from epdgen.render.site import BuildOptions, build_site

    if shard and no_cache:
        raise click.UsageError("--shard builds into the cache, so it cannot go with --no-cache.")
    options = BuildOptions(
        as_of=as_of,
        pdf=not no_pdf,
        drafts=drafts,
        jobs=jobs or cores(),
        site_url=site_url,
        cache=not no_cache,
        shard=shard,
    )
    try:
        with showing_progress() as progress:
            built = build_site(Path.cwd(), out, options, progress=progress)
    except InputError as error:
        _options.warn(error.findings)
        click.echo(f"Nothing was published; {out} is as it was.", err=True)
        raise SystemExit(1) from None
    _options.warn(built.findings)
    if built.cache_failure:
        click.echo(f"Not all was kept in .epdgen-cache/: {built.cache_failure}.", err=True)
    if built.left_out:
        click.echo(f"Drafts left out: {built.left_out}. See them with --drafts or `epdgen serve`.")
    if not built.site_url:
        click.echo("For a sitemap and QR codes, set `site_url` in mkdocs.yml.")
    noun = "declaration" if built.published == 1 else "declarations"
    work = (
        f"{built.published} {noun}{' without PDFs' if no_pdf else ''} "
        f"in {time.monotonic() - began:.1f} s: "
        f"{built.published - built.reused} built, {built.reused} reused."
    )
    if shard:
        click.echo(f"Shard {shard[0]}/{shard[1]} cached {work}")
    else:
        click.echo(f"Published {work} Open {out / 'index.html'}.")

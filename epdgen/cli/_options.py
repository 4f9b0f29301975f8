"""What several commands take or print."""

from collections.abc import Sequence
from datetime import date, datetime
from pathlib import Path

import click

from epdgen.check.formats import as_text
from epdgen.findings import Finding, Place, UsageError, suggest
from epdgen.pcr.loader import PackLoader
from epdgen.pcr.pack import Pack


def _day(context: click.Context, parameter: click.Parameter, given: datetime | None) -> date:
    return given.date() if given else date.today()


as_of = click.option(
    "--as-of",
    type=click.DateTime(["%Y-%m-%d"]),
    callback=_day,
    metavar="YYYY-MM-DD",
    help="The day by which expiry is judged.  [default: today]",
)
jobs = click.option(
    "--jobs", type=click.IntRange(1), metavar="N", help="Processes.  [default: cores]"
)


def pack(pack_loader: PackLoader, name: str) -> Pack:
    if name not in pack_loader.ids:
        raise UsageError(f"There is no rule pack `{name}`. {suggest(name, pack_loader.ids)}")
    return pack_loader.load(name, Place(""))


def warn(findings: Sequence[Finding]) -> None:
    """Findings go to standard error where standard output is the command's product."""
    if findings:
        click.echo(as_text(findings, Path.cwd()) + "\n", err=True)

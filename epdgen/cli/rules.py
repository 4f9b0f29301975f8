import json
from collections import Counter
from dataclasses import asdict
from pathlib import Path

import click

from epdgen.check.rule import bounds_of
from epdgen.cli import _options
from epdgen.findings import Place
from epdgen.pcr.loader import PackLoader
from epdgen.pcr.register import Obligation, obligations


@click.command("rules")
@click.argument("pcr", metavar="[ID]", required=False)
@click.option("--format", "output", type=click.Choice(["text", "json"]), default="text")
def command(pcr: str | None, output: str) -> None:
    """List the rule packs, or how one meets each obligation of its PCR."""
    pack_loader = PackLoader(Path.cwd())
    packs = (
        [_options.pack(pack_loader, pcr)]
        if pcr
        else [pack_loader.load(id, Place("")) for id in pack_loader.ids]
    )
    registers = {pack.id: obligations(pack_loader, pack, bounds_of(pack)) for pack in packs}
    if output == "json":
        rows = [{**asdict(row), "pcr": name} for name, rows in registers.items() for row in rows]
        listed = [
            {
                "id": pack.id,
                "title": pack.title,
                "citation": pack.citation,
                "second_hand": pack.second_hand or None,
            }
            for pack in packs
        ]
        click.echo(json.dumps({"packs": listed, "requirements": rows}, indent=2))
        return
    for pack in packs:
        for row in registers[pack.id] if pcr else ():
            click.echo(f"{row.id}  {row.by:<11}  ({row.clause}) {row.summary}")
        click.echo(f"{pack.id}: {pack.citation}\n  Obligations: {_tally(registers[pack.id])}.")
        if pack.second_hand:
            click.echo(f"  Written without the PCR's own text. {pack.second_hand}")


def _tally(register: list[Obligation]) -> str:
    counts = Counter(row.by for row in register).most_common()
    tally = ", ".join(f"{count} by {by}" for by, count in counts) or "no register"
    if helped := sum(row.by == "verifier" and bool(row.where) for row in register):
        tally += f"; epdgen asks for, prints or partly checks {helped} of the verifier's"
    return tally

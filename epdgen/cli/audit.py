import json
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import click

from epdgen.check.formats import as_row, as_text
from epdgen.cli import _options
from epdgen.exchange.importing import read_records
from epdgen.exchange.record import ExchangedEpd, quantity
from epdgen.findings import Finding, InputError, Place, Severity, UsageError, has_errors
from epdgen.pcr.loader import BUILT_IN, PackLoader
from epdgen.plausibility.judgement import judge, unexamined
from epdgen.plausibility.magnitudes import MassLimits
from epdgen.plausibility.table import EN_15804, JudgedTable, Key, roles_of, rows_of
from epdgen.source.numbers import BadValueError, parse_number
from epdgen.source.units import indicator_factor, parse_quantity
from epdgen.tables.standalone import read_result_table

_TABLES = ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"


@dataclass(frozen=True)
class Received:
    """The results of one EPD in a file."""

    place: Place
    name: str
    table: JudgedTable
    places: Mapping[Key, Place] = field(default_factory=dict)  # where the format has lines


def _mass(context: click.Context, parameter: click.Parameter, text: str | None) -> float | None:
    try:
        mass = None if text is None else parse_quantity(text, "kg").to("kg")
    except BadValueError as error:
        raise click.BadParameter(f"{error.message} {error.remedy}") from error
    if mass == 0:
        raise click.BadParameter("The mass must be more than zero.")
    return mass


@click.command("audit")
@click.argument("files", nargs=-1, required=True, type=click.Path(exists=True), metavar="FILE...")
@click.option("--format", "output", type=click.Choice(["text", "json"]), default="text")
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--pcr", default="", metavar="ID", help="Of a table.  [default: the one that fits]")
@click.option(
    "--mass", callback=_mass, metavar="AMOUNT", help="Of one declared unit, such as '12.5 kg'."
)
def command(
    files: tuple[str, ...], output: str, strict: bool, pcr: str, mass: float | None
) -> None:
    """Look for slips in EPDs that you were sent.

    Each FILE is a table of results, or an ILCD+EPD or openEPD file. No catalogue is needed.
    """
    pack_loader = PackLoader(BUILT_IN)
    if pcr:
        _options.pack(pack_loader, pcr)
    use = pack_loader.load("en15804-a2", Place("")).rules["implausible-for-mass"]
    limits = MassLimits.of(use.arguments)
    found: list[Finding] = []
    received = [
        item for file in dict.fromkeys(files) for item in _read(file, pcr, pack_loader, found)
    ]
    if mass and len(received) > 1:
        raise UsageError(f"--mass is for one EPD, but {len(received)} were given.")
    audited = []
    gaps: Counter[str] = Counter()
    for item in received:
        table = replace(item.table, mass=mass or item.table.mass)
        found += _findings(item, table, limits)
        gaps.update(unexamined(table))
        audited.append(
            {
                "file": item.place.file,
                "name": item.name,
                "values": sum(map(len, table.rows.values())),
                "not_examined": unexamined(table),
            }
        )
    findings = sorted(set(found))
    if output == "json":
        rows = {"findings": list(map(as_row, findings)), "audited": audited}
        click.echo(json.dumps(rows, indent=2))
    else:
        click.echo(_report(findings, len(received), gaps))
    if has_errors(findings) or (strict and findings):
        raise SystemExit(1)


def _read(
    file: str, pcr: str, pack_loader: PackLoader, findings: list[Finding]
) -> Iterator[Received]:
    before = len(findings)
    try:
        received = _tables(file, pcr, pack_loader, findings)
    except InputError as error:
        findings += error.findings
        return
    for item in received:
        if item.table.rows:
            yield item
        elif not has_errors(findings[before:]) or len(received) > 1:
            message = f"`{item.name}` has no results." if item.name else "It has no results."
            severity: Severity = "warning" if len(received) > 1 else "error"
            findings.append(Finding(item.place, "no-results", message, severity=severity))


def _tables(
    file: str, pcr: str, pack_loader: PackLoader, findings: list[Finding]
) -> list[Received]:
    of_records: list[Finding] = []
    records = read_records(file, pack_loader, of_records)
    # A database's export is a table too, but of many data sets.
    if not file.lower().endswith(_TABLES) or any(record.uuid for record in records):
        findings += of_records
        return [_of_record(record, pack_loader, findings) for record in records]
    table = read_result_table(Path(file), pcr)
    findings += table.findings
    rows = rows_of(((cell.indicator, cell.column), cell.value) for cell in table.cells)
    places = {(cell.indicator, cell.column): cell.place for cell in table.cells}
    return [
        Received(Place(Path(file).as_posix()), "", JudgedTable(rows, roles_of(table.pack)), places)
    ]


def _of_record(record: ExchangedEpd, pack_loader: PackLoader, findings: list[Finding]) -> Received:
    findings += record.findings
    # Pictures and texts are no concern here; what names an indicator, method or module is.
    codes = {code for code, _ in pack_loader.indicators}
    left_out = [item for item in record.left_out if "`" in item or codes & set(item.split())]
    cells = []
    for indicator, row in record.results.items():
        factor = indicator_factor(row.unit, indicator.unit)
        if factor is None:
            left_out.append(f"{indicator.code} (in {row.unit}, not {indicator.unit})")
            continue
        given = ((column, row.cells.get(column)) for column in record.columns)
        cells += [((indicator, at), parse_number(text) * factor) for at, text in given if text]
    if left_out:
        message = f"Of `{record.name}`, this was not examined: {'; '.join(left_out)}."
        findings.append(Finding(record.place, "left-out", message, severity="warning"))
    pack = pack_loader.load(record.pcr, record.place) if record.pcr in pack_loader.ids else None
    table = JudgedTable(
        rows_of(cells),
        roles_of(pack) if pack else EN_15804,
        _kilograms(record.amount) or _kilograms(record.mass),
        _kilograms(record.carbon),
        _kilograms(record.packaging_carbon),
    )
    return Received(record.place, record.name, table)


def _kilograms(text: str) -> float | None:
    amount = quantity(text, "kg")
    return amount.to("kg") if amount else None


def _findings(item: Received, table: JudgedTable, limits: MassLimits) -> Iterator[Finding]:
    for slip in judge(table, limits):
        places = [item.places[key] for key in slip.cells if key in item.places] or [item.place]
        message = f"In `{item.name}`: {slip.message}" if item.name else slip.message
        yield Finding(places[0], slip.rule, message, slip.remedy, "warning", "", tuple(places[1:4]))


def _report(findings: list[Finding], count: int, gaps: Counter[str]) -> str:
    errors = sum(item.severity == "error" for item in findings)
    counts = (count, "EPD"), (errors, "error"), (len(findings) - errors, "warning")
    words = [f"{number} {noun}{'' if number == 1 else 's'}" for number, noun in counts]
    lines = [f"Audited {words[0]}: {words[1]}, {words[2]}."]
    for gap, number in gaps.items():
        lines.append(f"Not examined{f' in {number}' if count > 1 else ''}: {gap}.")
    return "\n\n".join(filter(None, (as_text(findings, Path.cwd()), "\n".join(lines))))

"""ÖKOBAUDAT's CSV export: a row for each module and scenario of each data set."""

import re
from dataclasses import dataclass, field

from epdgen.findings import Finding, Place
from epdgen.source.nodes import repeated
from epdgen.source.numbers import BadValueError, normal_number, parse_number
from epdgen.source.tables import TableRow, parse_csv
from epdgen.source.units import Quantity, parse_quantity

_INVENTORY = "PERE PERM PERT PENRE PENRM PENRT SM RSF NRSF FW HWD NHWD RWD CRU MFR MER EEE EET"
_A1 = "GWP ODP POCP AP EP ADPE ADPF"
_A2 = (
    "GWP-total GWP-fossil GWP-biogenic GWP-luluc ODP AP EP-freshwater EP-marine EP-terrestrial "
    "POCP ADPE ADPF WDP PM IRP ETP-fw HTP-c HTP-nc SQP"
)
_INDICATORS = (
    {code.lower(): (code, "inventory") for code in _INVENTORY.split()}
    | {code.lower(): (code, "CML") for code in _A1.split()}
    | {f"{code.replace('-', '').lower()} (a2)": (code, "EN 15804+A2") for code in _A2.split()}
    | {"sop (a2)": ("SQP", "EN 15804+A2")}  # the export's own spelling
)
_PROPERTIES = {
    "rohdichte (kg/m3)": ("Density", "kg/m3"),
    "schuettdichte (kg/m3)": ("Bulk density", "kg/m3"),
    "flaechengewicht (kg/m2)": ("Mass per area", "kg/m2"),
    "laengengewicht (kg/m)": ("Mass per length", "kg/m"),
    "stueckgewicht (kg)": ("Mass per piece", "kg"),
    "schichtdicke (m)": ("Layer thickness", "m"),
    "ergiebigkeit (m2)": ("Coverage", "m2"),
    "umrechungsfaktor auf 1kg": ("Conversion factor to 1 kg", ""),
    "biogener kohlenstoffgehalt in kg": ("Biogenic carbon in the product", "kg"),
    "biogener kohlenstoffgehalt (verpackung) in kg": ("Biogenic carbon in the packaging", "kg"),
}
_STRUCTURE = "uuid bezugsgroesse bezugseinheit modul szenario szenariobeschreibung".split()
_UNITS = {"qm": "m2", "pcs.": "piece", "kgkm": "kg*km", "a": "year"}


@dataclass
class DataSet:
    """Numbers stay text, with the digits that the export gave."""

    uuid: str
    place: Place
    facts: dict[str, str]  # by lower-case heading
    reference: str  # amount and unit
    properties: dict[str, str]
    # The headings of all else that it fills in, on any of its rows.
    other_headings: dict[str, None] = field(default_factory=dict)
    scenarios: dict[str, str] = field(default_factory=dict)
    # By module and scenario, then by indicator and method.
    results: dict[tuple[str, str], dict[tuple[str, str], str]] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.facts.get("name (en)") or self.facts.get("name (de)") or self.uuid

    @property
    def per(self) -> Quantity | None:
        try:
            quantity = parse_quantity(self.reference)
        except BadValueError:
            return None
        return quantity if quantity.value else None


def parse_export(text: str, file: str, findings: list[Finding]) -> list[DataSet] | None:
    """The data sets that are sound, or None if the text is no such export."""
    table = parse_csv(text, file, lambda cells: {"uuid", "modul", "bezugseinheit"} <= cells)
    if table is None:
        return None
    if not table.rows:
        findings.append(Finding(table.place, "table", "The export holds no data set."))
    numeric = {*_INDICATORS, *_PROPERTIES, "bezugsgroesse"}
    read = {*numeric, *_STRUCTURE}
    mark = table.decimal_mark(name for name in table.headings if name.lower() in numeric)
    found: dict[tuple[str, str], DataSet] = {}
    lines: dict[tuple[str, ...], Place] = {}
    broken = set()
    for row in table.rows:
        cells = {heading.lower(): cell for heading, cell in row.cells.items()}
        key = cells.get("uuid", "").lower(), cells.get("version", "")
        column = cells.get("modul", "").upper(), cells.get("szenario", "")
        if (first := lines.setdefault((*key, *column), row.place)) != row.place:
            findings.append(repeated(f"{key[0]} {' '.join(column).strip()}", row.place, first))
            broken.add(key)
        try:
            if not (key[0] and column[0]):
                raise BadValueError("The row has no UUID or no module.")
            if key not in found:
                found[key] = _describe(key[0], row, cells, mark)
            found[key].results[column] = _results(row, mark)
        except BadValueError as error:
            findings.append(Finding(row.place, error.rule, error.message, error.remedy))
            broken.add(key)
            continue
        found[key].other_headings |= dict.fromkeys(
            heading for heading in row.cells if heading.lower() not in read
        )
        if column[1] and (description := cells.get("szenariobeschreibung")):
            known = found[key].scenarios.get(column[1], "")
            if description not in known:
                found[key].scenarios[column[1]] = f"{known}\n{description}".strip()
    return [data_set for key, data_set in found.items() if key not in broken]


def _results(row: TableRow, mark: str | None) -> dict[tuple[str, str], str]:
    results = {}
    for heading, cell in row.cells.items():
        if indicator := _INDICATORS.get(heading.lower()):
            try:
                parse_number(cell, mark)
            except BadValueError as error:
                raise BadValueError(f"{heading}: {error}", error.remedy, error.rule) from error
            results[indicator] = normal_number(cell, mark)
    return results


def _describe(uuid: str, row: TableRow, cells: dict[str, str], mark: str | None) -> DataSet:
    def digits(heading: str) -> str:
        try:
            return normal_number(cells.get(heading, ""), mark)
        except BadValueError:
            return cells.get(heading, "")

    for heading in ("referenzjahr", "gueltig bis"):  # a spreadsheet may have formatted them
        if year := re.fullmatch(r"([12])\D?([0-9]{3})([.,]0+)?", cells.get(heading, "")):
            cells[heading] = year[1] + year[2]
    unit = cells.get("bezugseinheit", "")
    reference = f"{digits('bezugsgroesse')} {_UNITS.get(unit.lower(), unit)}".strip()
    properties = {
        name: f"{digits(heading).removesuffix(unit).strip()} {unit}".strip()
        for heading, (name, unit) in _PROPERTIES.items()
        if heading in cells
    }
    return DataSet(uuid, row.place, cells, reference, properties)

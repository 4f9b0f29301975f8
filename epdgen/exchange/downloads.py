"""A declaration in the formats that buyers' databases and spreadsheets take."""

from dataclasses import replace
from typing import NamedTuple

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of
from epdgen.exchange.ilcd.writing import write_ilcd
from epdgen.exchange.lcax.writing import lcax_unit, write_lcax
from epdgen.exchange.openepd.writing import write_openepd
from epdgen.exchange.public import public_record
from epdgen.exchange.record import MODULES, ExchangedEpd, ExchangedRow
from epdgen.exchange.result_formats import Grid, csv_text, grid, workbook
from epdgen.findings import listed
from epdgen.model.results import Column
from epdgen.versions.drift import held_back

# The label, and the end of the file's name.
FORMATS = {
    "xlsx": ("XLSX", ".xlsx"),
    "csv": ("CSV", ".csv"),
    "ilcd": ("ILCD+EPD", ".ilcd.zip"),
    "openepd": ("openEPD", ".openepd.json"),
    "lcax": ("LCAx", ".lcax.json"),
}


class Export(NamedTuple):
    file: str
    label: str
    content: bytes
    remarks: tuple[str, ...] = ()  # what the format could not say


def downloads(calculation: Calculation) -> list[Export]:
    """In every format that fits."""
    record = public_record(calculation)
    return [_export(calculation, record, key) for key in FORMATS if not refusal(calculation, key)]


def export(calculation: Calculation, key: str) -> Export:
    """In a format that has no `refusal`."""
    return _export(calculation, public_record(calculation), key)


def refusal(calculation: Calculation, key: str) -> str:
    """Why the declaration cannot be given in this format; empty if it can."""
    pack, results, label = calculation.pack, calculation.results, FORMATS[key][0]
    if not results.values:
        return "It has no results."
    if changed := held_back(calculation):
        parts = listed(f"`{part}`" for part in changed)
        return f"It would carry changes to {parts} that are not published. Publish a revision."
    if key in ("csv", "xlsx"):
        return ""
    fit = pack.exchange
    # A sum over stages can be made again from the modules.
    sums = {code for code, total in pack.totals.items() if not total.stands_in}
    modules = dict.fromkeys(item.module for item in results.columns if item.module not in sums)
    foreign = [code for code in modules if fit.modules.get(code) not in MODULES]
    targets = [fit.modules.get(code) for code in modules]
    methods = dict.fromkeys(item.method for item in results.indicators if item.impact)
    if foreign:
        names = [f"{code} ({pack.modules[code].name})" for code in foreign if code in pack.modules]
        reason = (
            f"{label} gives results by the modules of EN 15804, and {pack.title} does not say "
            f"that its {listed(names or foreign)} would mean the same there."
        )
    elif len(set(targets)) < len(targets):
        reason = f"Several modules of {pack.title} would leave as the same one of EN 15804."
    elif key == "ilcd" and not fit.ilcd:
        reason = f"{label} is for declarations under EN 15804, and this is under {pack.title}."
    elif key == "lcax" and not fit.ilcd and list(methods) != ["unstated"]:
        reason = f"{label} has the indicators of EN 15804, and this is under {pack.title}."
    elif key == "lcax" and not lcax_unit(str(calculation.unit.amount or "")):
        return f"{label} has no unit for {calculation.unit.description or 'the declared unit'}."
    elif key == "openepd" and methods and not set(methods) & set(fit.openepd):
        reason = f"{pack.title} does not say that results by {listed(methods)} fit {label}."
    else:
        return ""
    return f"{reason} {fit.refusal}".strip()


def _export(calculation: Calculation, record: ExchangedEpd, key: str) -> Export:
    label, suffix = FORMATS[key]
    file, status = name_of(calculation.file) + suffix, calculation.declaration.status
    if key == "csv":
        return Export(file, label, csv_text(_table(calculation, record)).encode())
    if key == "xlsx":
        sheets = {"Results": _table(calculation, record), "About": _about(calculation, record)}
        return Export(file, label, workbook(sheets))
    record = _in_common_modules(calculation, record, key)
    if key == "ilcd":
        content = write_ilcd(record, unverified=status in ("draft", "example"))
    elif key == "lcax" and (unit := lcax_unit(record.amount)):
        content = write_lcax(record, *unit)
    else:
        content = write_openepd(record, draft=status == "draft")
    if record.left_out:
        record.remarks.append(f"{label} has no place for {listed(record.left_out)}.")
    return Export(file, label, content, tuple(record.remarks))


def _in_common_modules(calculation: Calculation, record: ExchangedEpd, key: str) -> ExchangedEpd:
    fit = calculation.pack.exchange
    unfit = [
        item
        for item in record.results
        if key == "openepd" and item.impact and item.method not in fit.openepd
    ]
    results = {
        indicator: ExchangedRow(
            row.unit,
            {
                Column(fit.modules[module], scenario): digits
                for (module, scenario), digits in row.cells.items()
                if fit.modules.get(module) in MODULES
            },
            row.note,
        )
        for indicator, row in record.results.items()
        if indicator not in unfit
    }
    return replace(
        record,
        results=results,
        main={fit.modules[code]: name for code, name in record.main.items() if code in fit.modules},
        left_out=list(map(str, unfit)),
        remarks=list(record.remarks),
    )


def _table(calculation: Calculation, record: ExchangedEpd) -> Grid:
    """Every row says what it is for, since rows get copied out of their file."""
    head, *rows = grid(calculation)
    per = record.amount or record.unit_description
    about: list[str | float] = [per, record.name, record.pcr, record.notice]
    return [[*head, "Per", "Product", "PCR", "Notice"], *([*row, *about] for row in rows)]


def _about(calculation: Calculation, record: ExchangedEpd) -> Grid:
    pack, results = calculation.pack, calculation.results
    names = {code: item.name for code, item in pack.modules.items()}
    names |= {code: item.name for code, item in pack.totals.items()}
    facts = [
        ("Product", record.name),
        ("Notice", record.notice),
        ("Owner", record.owner.name),
        ("Declared unit", record.unit_description),
        ("Rules", pack.citation),
        ("Registration number", record.number),
        ("Date of publication", str(record.published or "")),
        ("Valid until", str(record.valid_until or "")),
        ("Verifier" if record.route != "internal" else "Internal verifier", record.verifier.name),
        ("Original", record.url),
        ("UUID", record.uuid),
        ("ND", "Not declared, which is not zero"),
        *dict.fromkeys((f"Module {item.module}", names[item.module]) for item in results.columns),
        *((f"Scenario {name}", text) for name, text in record.scenarios.items()),
        *(
            (str(item), f"{item.name}. {row.note}".strip(". "))
            for item, row in record.results.items()
        ),
    ]
    return [[label, text] for label, text in facts if text]

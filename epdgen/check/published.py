"""What an assessment owes to a declaration's published versions and recorded results."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import SOURCE_SUFFIXES, Source, name_of
from epdgen.findings import Finding, has_errors
from epdgen.model.results import Results
from epdgen.versions.drift import is_as_published
from epdgen.versions.figures import moved_cells
from epdgen.versions.fingerprints import changed_inputs
from epdgen.versions.published import Version, version_file
from epdgen.versions.recorded import Recorded, noted_version, read_recorded, recorded_file
from epdgen.versions.triggers import same_amount

DRIFT = "recorded-results"
RECORD = "published-record"
_NEVER_EXCUSED = (DRIFT, RECORD, "stays-published", "pack")


def record_faults(calculation: Calculation, versions: Sequence[Version]) -> Iterator[Finding]:
    """These hold under every status and every pack."""
    file, place = recorded_file(calculation.file), calculation.declaration.at("status")
    noted = noted_version(calculation.catalogue.root, file)
    if noted > len(versions):
        yield Finding(
            place,
            RECORD,
            f"{file} notes that version {noted} is published, "
            f"but {version_file(name_of(calculation.file), noted)} is gone.",
            "Restore it from Git. To change what is published, publish a revision. "
            "If this is the copy of another declaration, delete the copied results.",
        )
    status = calculation.declaration.status
    unruled = status == "imported" or "stays-published" not in calculation.pack.rules
    if versions and unruled and status not in ("published", "withdrawn"):
        message = f"Version {len(versions)} is published, so the status cannot be `{status}`."
        yield Finding(place, "stays-published", message, "Write `published`, or `withdrawn`.")


def unit_faults(calculation: Calculation, recorded: Recorded) -> Iterator[Finding]:
    """A withdrawn declaration with no version shows its recorded results under today's unit."""
    if recorded.unit and not same_amount(recorded.unit, str(calculation.unit.amount or "")):
        message = f"Its results in {recorded_file(calculation.file)} are per {recorded.unit}."
        place = calculation.declaration.at("declared_unit")
        yield Finding(place, DRIFT, message, "Restore that unit.", related=(recorded.at("unit"),))


def with_excuses(
    source: Source, calculation: Calculation, versions: Sequence[Version], findings: list[Finding]
) -> list[Finding]:
    """A source that is as it was published passed the checks of its day, so today's only warn."""
    errors = {
        item for item in findings if item.severity == "error" and item.rule not in _NEVER_EXCUSED
    }
    if not (errors and versions and _stands(source, calculation, versions[-1])):
        return findings
    note = f"Version {versions[-1].number} stays published; its next revision must meet this."
    return [
        replace(item, severity="warning", remedy=f"{item.remedy} {note}".strip())
        if item in errors
        else item
        for item in findings
    ]


def _stands(source: Source, calculation: Calculation, version: Version) -> bool:
    # What cannot be read is in no fingerprint, so it may well be an edit.
    unread = (item for item in source.findings if item.place.file.endswith(SOURCE_SUFFIXES))
    if calculation.declaration.status != "published" or has_errors(unread):
        return False
    if not is_as_published(calculation, version):
        return False
    if calculation.done and not has_errors(calculation.findings):
        return True
    # Without sound results no drift can show, so the data must be known to be as they were.
    faulty = has_errors(calculation.catalogue.library.findings)
    return not (faulty or changed_inputs(calculation, version))


def results_to_show(
    calculation: Calculation, versions: Sequence[Version], findings: Sequence[Finding]
) -> Results:
    """Those that were published or recorded, where a check without errors lets today's differ."""
    earlier = None
    if versions:
        earlier = versions[-1].results
    elif any(item.rule == DRIFT for item in findings) and (recorded := read_recorded(calculation)):
        earlier = recorded.figures.results
    if earlier is None or not any(moved_cells(earlier, calculation.results)):
        return calculation.results
    return as_known(earlier, calculation)


def as_known(results: Results, calculation: Calculation) -> Results:
    """In the terms of today's pack. The version's own page has whatever that no longer knows."""
    pack, known = calculation.pack, calculation.catalogue.pack_loader.indicators
    codes = (*pack.modules, *pack.totals)
    columns = tuple(column for column in results.columns if column.module in codes)
    indicators = tuple(known.get((item.code, item.method), item) for item in results.indicators)
    values = {key: value for key, value in results.values.items() if key[1] in columns}
    main = next(iter(calculation.declaration.scenarios), None) or calculation.results.main_scenario
    named = {column.scenario for column in columns}
    rivals = calculation.results.rivals
    if rivals is not None and not named <= {None, *(name for group in rivals for name in group)}:
        rivals = None
    return Results(indicators, columns, values, main if main in named else None, rivals)

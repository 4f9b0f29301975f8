"""Publishing a declaration, revising it, or keeping what is published."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Literal

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.corrections import EDITION
from epdgen.catalogue.folder import CatalogueFolder, name_of
from epdgen.check.assessment import Assessment, assess, assess_source
from epdgen.check.published import DRIFT, RECORD
from epdgen.document.archive import archive, reopen
from epdgen.document.compose import compose_anew
from epdgen.document.structure import Document
from epdgen.findings import Finding, InputError, has_errors, listed
from epdgen.review.history import lost_in_history
from epdgen.review.revision import draft_differences
from epdgen.source.frozen import from_json
from epdgen.versions.drift import Drift, as_markdown, drift_of, held_back
from epdgen.versions.figures import Figures
from epdgen.versions.fingerprints import (
    fingerprints,
    shared_inputs,
    source_digest,
    typed_fingerprints,
)
from epdgen.versions.published import (
    FOLDER,
    Version,
    read_versions,
    rows_of,
    version_file,
    version_text,
)
from epdgen.versions.recorded import Kept, noted_version, record, recorded_file
from epdgen.versions.triggers import trigger_in_words
from epdgen.versions.verification import is_verified_again, verified_by

Way = Literal["first", "keep", "revise"]


@dataclass(frozen=True)
class Step:
    """What is to be said and written. Files are in the order of writing."""

    message: str
    files: dict[str, str | bytes] = field(default_factory=dict)


def plan(catalogue: CatalogueFolder, file: str, way: Way, today: date, given: date | None) -> Step:
    """`given` is a revision's date. Whatever stands in the way is raised as `InputError`."""
    assessment = assess(catalogue, file, today, live=True)
    name, calculation = name_of(file), assessment.calculation
    if calculation is None or not calculation.done:
        raise InputError(*assessment.unexcused)
    if lost_records := [item for item in assessment.findings if item.rule == RECORD]:
        raise InputError(*lost_records)
    declaration = calculation.declaration
    if declaration.status != "published":
        message = f"Its status is `{declaration.status}`."
        remedy = "Write `status: published`, with its registration and its verification."
        raise InputError(Finding(declaration.at("status"), "publish", message, remedy))
    versions = read_versions(catalogue.root, name)
    if not versions:
        if lost := lost_in_history(calculation):
            raise InputError(lost)
        if way != "first":
            return Step(f"{name}: no version is published yet, so there is none to {way}.")
        return _publish(_sound(assessment), 1)
    drift = drift_of(calculation, versions)
    if way == "revise":
        return _revise(assessment, drift, versions, today, given)
    # Keeping a version asks nothing new of it, unless today's results are in doubt.
    _refuse_errors(assessment.findings)
    _refuse_errors(calculation.findings)
    if drift.settled:
        return _stand(calculation, drift.version.number)
    if way == "first" or drift.reasons:
        drifted = (item for item in assessment.findings if item.rule == DRIFT)
        raise InputError(*(replace(item, severity="error") for item in drifted))
    return _keep(calculation, drift, today)


def _sound(assessment: Assessment) -> Calculation:
    """A new version meets every check, also those that only warned on the one before."""
    _refuse_errors(assessment.unexcused)
    assert assessment.calculation
    return assessment.calculation


def _refuse_errors(findings: Iterable[Finding]) -> None:
    if has_errors(others := [item for item in findings if item.rule != DRIFT]):
        raise InputError(*others)


def _publish(calculation: Calculation, number: int) -> Step:
    declaration, name = calculation.declaration, name_of(calculation.file)
    registration, figures = declaration.registration, Figures.of(calculation)
    day = registration.revised or registration.published
    if day is None or not figures.results.values:
        lacking = "`registration.published`" if day is None else "results"
        raise InputError(Finding(declaration.at("status"), "publish", f"It has no {lacking}."))
    # As of the first day, so that no notice of expiry is kept with it.
    document, images = archive(compose_anew(calculation, date.min), calculation.catalogue.root)
    member = calculation.catalogue.member(calculation.file)
    version = Version(
        number=number,
        date=day,
        registration=registration.number,
        verified=declaration.verification.date,
        changes=registration.changes.strip(),
        pcr=figures.pcr,
        unit=figures.unit,
        mass=figures.mass,
        materials=figures.materials,
        columns=tuple(map(str, figures.results.columns)),
        rows=rows_of(figures.results),
        fingerprints=fingerprints(calculation),
        document=document,
        edition=EDITION,
        typed=typed_fingerprints(calculation),
        inputs=shared_inputs(calculation),
        verified_by=verified_by(declaration.verification),
        products={product: rows_of(results) for product, results in figures.products.items()},
        model=member.family.fingerprint if member else "",
    )
    files: dict[str, str | bytes] = {f"{FOLDER}/{name}/{key}": data for key, data in images.items()}
    files[version_file(name, number)] = version_text(version)
    files[recorded_file(calculation.file)] = record(calculation, published=number)
    message = f"{name}: version {number} of {day}"
    if end := calculation.valid_until:
        message += f", valid until {end}"
    if number > 1:
        told = "".join(f"\n    {line}".rstrip(" ") for line in version.changes.splitlines())
        message += f". Its differences from the previous version read:\n{told}\n"
    else:
        message += "."
    return Step(message, files)


def _stand(calculation: Calculation, number: int) -> Step:
    """Results from before edition 2 do not note their version, so its loss would not show."""
    file, stands = (
        recorded_file(calculation.file),
        f"{name_of(calculation.file)}: version {number} stands",
    )
    if noted_version(calculation.catalogue.root, file) == number:
        return Step(f"{stands}; there is nothing to do.")
    return Step(
        f"{stands}, and {file} now notes it.", {file: record(calculation, published=number)}
    )


def _keep(calculation: Calculation, drift: Drift, today: date) -> Step:
    kept = Kept(version=drift.version.number, date=today, source=source_digest(calculation))
    lines = [f"{name_of(calculation.file)}: version {kept.version} stays published as it is."]
    if drift.moves:
        lines.append(f"The largest drift: {drift.moves[0]}.")
        lines.append(f"That is within the trigger: {trigger_in_words(calculation)}.")
    if drift.changed:
        parts = listed(f"`{key}`" for key in drift.changed)
        lines.append(f"The changes to {parts} wait for the next revision.")
    if held_back(calculation):
        lines.append("Until then the site offers only the PDF, as exports would carry them.")
    return Step(
        "\n  ".join(lines),
        {recorded_file(calculation.file): record(calculation, kept, kept.version)},
    )


def _revise(
    assessment: Assessment, drift: Drift, versions: list[Version], today: date, given: date | None
) -> Step:
    calculation, typed = assessment.calculation, assessment.source.declaration
    assert calculation and typed
    catalogue, name, latest = calculation.catalogue, name_of(calculation.file), drift.version
    if not (drift.moves or drift.changed or drift.reasons):
        return Step(f"{name}: nothing has changed since version {latest.number}.")
    registration = typed.registration
    stated = registration.revised if (registration.revised or date.min) > latest.date else None
    day = given or stated or today
    if day < latest.date or (stated and stated != day):
        other = f"the source says {stated}" if stated else f"the last version is of {latest.date}"
        message = f"The revision cannot be dated {day}: {other}."
        raise InputError(Finding(registration.at("revised"), "publish", message))
    _require_verification(calculation, drift, versions)
    reopen(latest, catalogue.root, name)  # it is about to be shown as superseded
    changes = registration.changes.strip()
    if not changes or any(changes == item.changes for item in versions):
        fresh = compose_anew(calculation, date.min)
        # Both as they are kept, so that their images have the same names.
        old, new = (
            replace(from_json(plain, Document), language=fresh.language)
            for plain in (latest.document, archive(fresh, catalogue.root)[0])
        )
        changes = draft_differences(drift, calculation, old, new)
    revised = replace(registration, revised=day, changes=as_markdown(changes, typed))
    source = replace(assessment.source, declaration=replace(typed, registration=revised))
    return _publish(_sound(assess_source(catalogue, source, today, live=True)), latest.number + 1)


def _require_verification(calculation: Calculation, drift: Drift, versions: list[Version]) -> None:
    verification, latest = calculation.declaration.verification, drift.version
    if is_verified_again(verification.date, versions):
        return
    sentences = []
    remedy = "Restore that date, or give the new report's."
    if reasons := (*drift.reasons[:1], *drift.claims):
        sentences += ["This revision needs a new verification.", *reasons]
        remedy = "Send the verifier `epdgen report`, then give the new `verification.date`."
    if verification.date != latest.verified:
        sentences.append(
            f"A report of {verification.date or 'no date'} is no new verification: version "
            f"{latest.number} was verified on {latest.verified} and issued on {latest.date}."
        )
    if sentences:
        raise InputError(Finding(verification.at("date"), "publish", " ".join(sentences), remedy))

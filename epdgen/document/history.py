"""Published versions as they are shown today: unchanged, but for what has become of them."""

from dataclasses import dataclass, replace
from datetime import date
from functools import partial

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of
from epdgen.document.archive import reopen
from epdgen.document.structure import Document, in_each_language
from epdgen.versions.drift import versions_of
from epdgen.versions.published import Version


@dataclass(frozen=True)
class Edition:
    number: int
    date: date
    document: Document


def current_document(calculation: Calculation, version: Version, as_of: date) -> Document:
    document = reopen(version, calculation.catalogue.root, name_of(calculation.file))
    return in_each_language(document, partial(_as_of, as_of))


def _as_of(as_of: date, document: Document) -> Document:
    end, t = document.listing.valid_until, document.language
    if end is None or end >= as_of:
        return document
    ended = t("Its validity ended on {date}.", date=t.date(end))
    listing = replace(document.listing, expired=True)
    return replace(document, listing=listing, warnings=(ended, *document.warnings))


def earlier_editions(calculation: Calculation) -> list[Edition]:
    """All versions but the one in force, the latest first."""
    versions, editions = versions_of(calculation), []
    withdrawn = calculation.declaration.status == "withdrawn"
    for version, successor in zip(versions, (*versions[1:], None), strict=False):
        if successor is None and not withdrawn:
            break
        document = reopen(version, calculation.catalogue.root, name_of(calculation.file))
        marked = in_each_language(document, partial(_marked, version, successor, withdrawn))
        editions.append(Edition(version.number, version.date, marked))
    return editions[::-1]


def _marked(
    version: Version, successor: Version | None, withdrawn: bool, document: Document
) -> Document:
    t, warnings = document.language, []
    if successor:
        warnings.append(
            t(
                "This is version {number}, which was superseded on {date}. Do not rely on it.",
                number=version.number,
                date=t.date(successor.date),
            )
        )
    if withdrawn:
        warnings.append(t("This declaration is withdrawn. Do not rely on it."))
    status = "superseded" if successor else "withdrawn"
    return replace(
        document,
        listing=replace(document.listing, status=status, verification=""),
        warnings=(*warnings, *document.warnings),
        watermark=t("Superseded") if successor else t("Withdrawn"),
    )

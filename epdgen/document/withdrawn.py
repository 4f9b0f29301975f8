"""The data sheet of a withdrawn declaration, made from the record of its last version."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of
from epdgen.document.archive import reopen
from epdgen.document.structure import (
    Cover,
    Document,
    Fact,
    Facts,
    Section,
    in_each_language,
    main_tables,
)
from epdgen.versions.published import Version


def withdrawn_document(calculation: Calculation, version: Version) -> Document:
    """The source gives only the date and the reason, so no edit can relabel published numbers."""
    published = reopen(version, calculation.catalogue.root, name_of(calculation.file))
    return in_each_language(published, partial(_data_sheet, calculation))


def _data_sheet(calculation: Calculation, published: Document) -> Document:
    listing, t = published.listing, published.language
    facts = (
        (t("Product"), listing.product),
        (t("Owner"), listing.owner),
        (t("Declared unit"), listing.unit),
        (t("Rules"), listing.pcr_title),
        (t("Region"), ", ".join(listing.regions)),
        (t("Registration number"), listing.registration),
        (t("Date of publication"), t.date(listing.published) if listing.published else ""),
        (t("Valid until"), t.date(listing.valid_until) if listing.valid_until else ""),
    )
    about = Facts(tuple(Fact(label, value) for label, value in facts if value))
    results = tuple(main_tables((*published.cover.blocks, *published.sections)))
    return replace(
        published,
        listing=replace(listing, status="withdrawn", verification=""),
        cover=Cover(t("Data sheet"), published.cover.image, published.cover.logos, ()),
        sections=(
            Section(t("About this data set"), (about,), "data-set"),
            Section(t("Results"), results, "results"),
        ),
        warnings=(*_notices(calculation, published), *published.warnings),
        watermark=t("Withdrawn"),
        variants=(),
        certificate=False,
    )


def _notices(calculation: Calculation, published: Document) -> Iterator[str]:
    registration, t = calculation.declaration.registration, published.language
    yield t("This declaration is withdrawn. Do not rely on it.")
    if registration.withdrawn:
        yield t("It was withdrawn on {date}.", date=t.date(registration.withdrawn))
    if reason := registration.withdrawal:
        translations = (item for item in calculation.declaration.translations if item.id == t.code)
        yield next((item.texts.get(reason, reason) for item in translations), reason)

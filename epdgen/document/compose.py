"""The public document of a calculated declaration."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.catalogue.folder import name_of
from epdgen.catalogue.language import is_english
from epdgen.document.composer import AMENDMENTS, Composer
from epdgen.document.history import current_document
from epdgen.document.language import Language, load_language
from epdgen.document.parts.results import headline
from epdgen.document.structure import Comparability, Cover, Document, Image, Listing
from epdgen.document.withdrawn import withdrawn_document
from epdgen.model.declaration import Translation
from epdgen.pcr.options import registered
from epdgen.source.images import Picture
from epdgen.versions.drift import versions_of

if TYPE_CHECKING:  # an English catalogue does not pay for importing it
    from epdgen.document.translated import Worded


def compose(calculation: Calculation, as_of: date) -> Document:
    """Once a version is published, its record is the document."""
    status = calculation.declaration.status
    if status in ("published", "withdrawn") and (versions := versions_of(calculation)):
        if status == "withdrawn":
            return withdrawn_document(calculation, versions[-1])
        return current_document(calculation, versions[-1], as_of)
    return compose_anew(calculation, as_of)


def compose_anew(calculation: Calculation, as_of: date) -> Document:
    """With its translations."""
    declaration = calculation.declaration
    if is_english(declaration.language):
        language = language_of(calculation, declaration.language)
        document = _document(Composer(calculation, language), as_of)
    else:
        document = compose_in(calculation, None, as_of).document
    sound = (item for item in declaration.translations if not item.faults)
    translations = tuple(compose_in(calculation, item, as_of).document for item in sound)
    codes = tuple(item.language.code for item in translations)
    listing = replace(document.listing, translations=codes)
    return replace(document, listing=listing, translations=translations)


def compose_in(
    calculation: Calculation,
    translation: Translation | None,
    as_of: date,
) -> "Worded":
    """In a further language, or else in the source's, with what it leaves untranslated."""
    from epdgen.document.translated import worded
    from epdgen.document.wording import noting

    code = translation.id if translation else calculation.declaration.language
    composer = Composer(calculation, noting(language_of(calculation, code)))
    return worded(composer, _document(composer, as_of), translation)


def language_of(calculation: Calculation, code: str) -> Language:
    pack = calculation.pack
    language = load_language(code, calculation.catalogue.root).reworded(pack.labels)
    return language.with_iso_dates() if pack.numbers.iso_dates else language


def _document(composer: Composer, as_of: date) -> Document:
    calculation, language = composer.calculation, composer.language
    declaration, pack = calculation.declaration, calculation.pack
    listing = _listing(composer, as_of)
    # These make none of the PCR's claims, so they carry none of its statements.
    data_sheet = declaration.status in ("imported", "withdrawn")
    logos = (
        _image(declaration.owner.logo, listing.owner),
        _image(declaration.registration.logo, declaration.registration.programme or pack.programme),
    )
    watermarks = {
        "draft": language("Draft"),
        "example": language("Unverified example"),
        "withdrawn": language("Withdrawn"),
    }
    header = (composer.value(item.text) for item in pack.header if holds(item.when, calculation))
    document = Document(
        listing=listing,
        language=language,
        cover=Cover(
            language("Data sheet" if data_sheet else pack.cover.title),
            _image(declaration.product.image, listing.product),
            tuple(logo for logo in logos if logo),
            () if data_sheet else tuple(composer.blocks(pack.cover.blocks)),
        ),
        sections=composer.sections(pack.data_sheet if data_sheet else pack.sections),
        header=tuple(text for text in header if text and isinstance(text, str)),
        warnings=tuple(_warnings(composer, listing)),
        watermark=watermarks.get(declaration.status, ""),
        headline=headline(composer),
        numbers=composer.style,
        comparability=Comparability(composer.fill(pack.comparison)),
        certificate=pack.cover.certificate and not data_sheet,
    )
    pack.import_code("parts")
    for key, use in pack.amendments.items():
        if not data_sheet and holds(use.when, calculation):
            amend = registered(AMENDMENTS, use.use or key, "amendment", use.at())
            document = amend(composer, document)
    return document


def _listing(composer: Composer, as_of: date) -> Listing:
    calculation, language = composer.calculation, composer.language
    declaration, end = calculation.declaration, calculation.valid_until
    name, unit = name_of(calculation.file), calculation.unit
    verified = declaration.status == "published" and declaration.verification.route
    verifier = str(declaration.verification.verifier)
    if verified == "internal":  # a bare name would pass for a third party's
        verifier = ", ".join(filter(None, (language("Internal verifier"), verifier)))
    return Listing(
        name=name,
        product=declaration.product.name or name,
        owner=declaration.owner.name,
        pcr=calculation.pack.id,
        pcr_title=calculation.pack.title,
        pcr_citation=calculation.pack.citation,
        status=declaration.status,
        unit=language.translate(unit.description) or language("Unit not stated"),
        typeset_unit=composer.text(unit.description),
        category=declaration.product.category,
        regions=declaration.study.regions,
        registration=declaration.registration.number,
        published=declaration.registration.published,
        valid_until=end,
        expired=end is not None and end < as_of,
        verification=verifier if verified else "",
        illustrative=any(dataset.illustrative for dataset in calculation.datasets),
        original=declaration.original.url,
    )


def _warnings(composer: Composer, listing: Listing) -> Iterator[str]:
    language = composer.language
    by_status = {
        "draft": language("This is a draft. It is not verified and not registered."),
        "example": language(
            "This is an unverified example. The company and the product are fictional."
        ),
        "withdrawn": language("This declaration is withdrawn. Do not rely on it."),
        "imported": language(
            "This data sheet is not the declaration. It was made from imported data; "
            "rely on the original."
        ),
    }
    if listing.status in by_status:
        yield by_status[listing.status]
    registration = composer.calculation.declaration.registration
    if listing.status == "withdrawn" and registration.withdrawn:
        yield language("It was withdrawn on {date}.", date=language.date(registration.withdrawn))
    if listing.status == "withdrawn" and registration.withdrawal:
        yield registration.withdrawal
    if listing.expired and listing.valid_until and listing.status != "withdrawn":
        yield language("Its validity ended on {date}.", date=language.date(listing.valid_until))
    if listing.illustrative:
        yield language(
            "The results rest on illustrative background data: round estimates that must not "
            "inform a purchase."
        )


def _image(picture: Picture | None, description: str) -> Image | None:
    return Image(picture.file, description) if picture else None

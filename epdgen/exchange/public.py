"""What may leave a catalogue: a calculation's public facts and results, as a record."""

import re
import uuid

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of
from epdgen.exchange.record import A2, ILLUSTRATIVE, Contact, Record, Row, without_images
from epdgen.model.parties import Party, Person
from epdgen.source.units import Quantity

_NOTICES = {
    "draft": "This is a draft. It is not verified and not registered.",
    "example": "This is an unverified example. The company and the product are fictional.",
    "withdrawn": "This declaration is withdrawn. Do not rely on it.",
    "imported": "This is not the declaration, but made from imported data. Rely on the original.",
}


def public_record(calculation: Calculation) -> Record:
    """It names each field, so that a new one in the source stays private until it is added."""
    declaration, pack = calculation.declaration, calculation.pack
    product, registration, original = (
        declaration.product,
        declaration.registration,
        declaration.original,
    )
    imported = declaration.status == "imported"
    verified = declaration.status == "published" and declaration.verification.verifier.name
    operator = registration.operator if registration.operator.name or imported else pack.operator
    period = re.findall(r"\b[12][0-9]{3}\b", declaration.study.period)
    year = original.year if imported else max(period, default=None)
    return Record(
        pcr=pack.id,
        standard=pack.exchange.ilcd or "",
        rules=original.facts.get("Product category rules", "") if imported else pack.citation,
        uuid=_uuid(calculation),
        version=_version(calculation),
        language=declaration.language,
        name=product.name or name_of(calculation.file),
        identification=product.identification,
        category=product.category,
        description=without_images(product.description),
        application=without_images(product.application),
        codes=dict(product.codes),
        properties={item.name: item.value for item in product.properties},
        amount=_amount(calculation.unit.amount),
        unit_description=calculation.unit.description,
        mass=_amount(product.mass and product.mass.times(calculation.portion)),
        carbon=_amount(calculation.lookup("details.biogenic_carbon.product")),
        packaging_carbon=_amount(calculation.lookup("details.biogenic_carbon.packaging")),
        service_life=_amount(calculation.lookup("details.service_life")),
        owner=_contact(declaration.owner),
        plants=[Contact(plant.name, plant.address) for plant in declaration.plants],
        operator=_contact(operator),
        practitioner=_person(declaration.study.practitioner),
        verifier=_person(declaration.verification.verifier) if verified else Contact(),
        route=(declaration.verification.route or "") if verified else "",
        number=registration.number,
        published=registration.published,
        revised=registration.revised,
        valid_until=calculation.valid_until,
        year=str(year or (registration.published.year if registration.published else "")),
        regions=list(declaration.study.regions),
        databases=list(calculation.databases),
        factors=_factors(calculation),
        origin=(original.database or "imported") if imported else "",
        url=original.url if imported else "",
        type=original.type if imported else "specific dataset",
        notice=notice(calculation),
        scenarios=dict(declaration.scenarios),
        results={
            indicator: Row(
                indicator.unit,
                {
                    column: ""
                    if (value := calculation.results.get(indicator, column)) is None
                    else repr(value)
                    for column in calculation.results.columns
                },
                declaration.footnotes.get(str(indicator))
                or declaration.footnotes.get(indicator.code, ""),
            )
            for indicator in calculation.results.indicators
        },
    )


def notice(calculation: Calculation) -> str:
    """What the page says above the numbers must travel with them."""
    declaration = calculation.declaration
    sentences = [_NOTICES.get(declaration.status, "")]
    # An example stays one, however often it is exported and imported.
    inherited = declaration.original.facts.get("Advice", "")
    sentences += (
        text for text in _NOTICES.values() if text in inherited and declaration.status == "imported"
    )
    if ILLUSTRATIVE in inherited or any(item.illustrative for item in calculation.datasets):
        sentences.append(f"{ILLUSTRATIVE}: round estimates that must not inform a purchase.")
    return " ".join(dict.fromkeys(filter(None, sentences)))


def _uuid(calculation: Calculation) -> str:
    declaration = calculation.declaration
    try:
        return str(uuid.UUID(declaration.uuid))
    except ValueError:
        owner = declaration.owner.id or declaration.owner.name
        name = declaration.uuid or f"{owner}/{name_of(calculation.file)}"
        return str(uuid.uuid5(uuid.NAMESPACE_URL, f"epdgen:declaration:{name}"))


def _version(calculation: Calculation) -> str:
    """A database takes a data set again only under a higher version, so a revision raises it."""
    declaration = calculation.declaration
    stated, revised = declaration.original.version, declaration.registration.revised
    if declaration.status == "imported":
        return stated if re.fullmatch(r"[0-9]{2}\.[0-9]{2}(\.[0-9]{3})?", stated) else "00.00.001"
    if declaration.status in ("draft", "example"):
        return "00.00.001"
    return f"01.{revised:%y.%j}" if revised else "01.00.000"


def _factors(calculation: Calculation) -> str:
    """The version of the Environmental Footprint's factors, where the source gives just one."""
    stated = (
        calculation.declaration.study.factors,
        *(item.factors for item in calculation.datasets),
    )
    versions = set(
        re.findall(r"(?:\bEF|Footprint)\D{0,30}(3\.[01])", " ".join(stated), re.IGNORECASE)
    )
    amended = any(item.method == A2 for item in calculation.results.indicators)
    return f"EF {versions.pop()}" if amended and len(versions) == 1 else ""


def _amount(value: object) -> str:
    return f"{value.value:.15g} {value.unit}" if isinstance(value, Quantity) else ""


def _contact(party: Party) -> Contact:
    return Contact(party.name, party.address, party.email, party.phone, party.website)


def _person(person: Person) -> Contact:
    return Contact(str(person))

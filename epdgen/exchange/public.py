"""What may leave a catalogue: a calculation's public facts and results, as a record."""

import re
import uuid
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.factor_versions import factor_version
from epdgen.calculate.mass import product_mass
from epdgen.calculate.scenarios import Scenarios, one_life_cycle
from epdgen.catalogue.folder import name_of
from epdgen.catalogue.settings import load_settings
from epdgen.exchange.ilcd.elements import UUID
from epdgen.exchange.prose import without_images
from epdgen.exchange.record import (
    AVERAGE,
    ILLUSTRATIVE,
    SECTOR,
    YEARS_FACT,
    Contact,
    ExchangedEpd,
    ExchangedRow,
    years_sentence,
)
from epdgen.model.declaration import Declaration
from epdgen.model.parties import Party, Person
from epdgen.source.units import Quantity
from epdgen.versions.published import count_versions

_NOTICES = {
    "draft": "This is a draft. It is not verified and not registered.",
    "example": "This is an unverified example. The company and the product are fictional.",
    "withdrawn": "This declaration is withdrawn. Do not rely on it.",
    "imported": "This is not the declaration, but made from imported data. Rely on the original.",
}
_AVERAGES = {
    "weighted": "The results are a weighted average of several products or plants.",
    "representative": "The results are those of one product or plant that represents several.",
    "worst-case": "The results are the worst case of several products or plants.",
}
_AVERAGE = "The results are an average of several products or plants."
_ORIGINALS_FACTS = ("Review", "Licence", "Access restrictions")
_UNNUMBERED = "00.00.001"


def public_record(calculation: Calculation) -> ExchangedEpd:
    """It names each field, so that a new one in the source stays private until it is added."""
    declaration, pack, results = calculation.declaration, calculation.pack, calculation.results
    product, study = declaration.product, declaration.study
    registration, verification = declaration.registration, declaration.verification
    verified = declaration.status == "published" and verification.verifier.name
    operator = registration.operator
    if not operator.name and declaration.status != "imported":
        operator = replace(pack.operator, uuid=operator.uuid or pack.operator.uuid)
    period = re.findall(r"\b[12][0-9]{3}\b", study.period)
    mass, groups = product_mass(calculation), Scenarios.of_results(pack, results).groups
    methods = dict.fromkeys(item.method for item in results.indicators if item.impact)
    version = _version(calculation)
    record = ExchangedEpd(
        pcr=pack.id,
        standard=pack.exchange.ilcd or "",
        rules=pack.citation,
        uuid=_uuid(calculation),
        version=version,
        sequence=_sequence(declaration, version),
        language=declaration.language,
        name=product.name or name_of(calculation.file),
        identification=product.identification,
        category=product.category,
        description=without_images(product.description),
        application=without_images(product.application),
        # Not every pack prints it. Those of EN 15804 do.
        technology=without_images(study.background_system) if pack.exchange.ilcd else "",
        codes=dict(product.codes),
        properties={item.name: item.value for item in product.properties},
        amount=_amount(calculation.unit.amount),
        unit_description=calculation.unit.description,
        mass=f"{mass:.15g} kg" if mass else "",
        carbon=_amount(calculation.lookup("details.biogenic_carbon.product")),
        packaging_carbon=_amount(calculation.lookup("details.biogenic_carbon.packaging")),
        service_life=_amount(calculation.lookup("details.service_life")),
        owner=_contact(declaration.owner),
        plants=[
            Contact(plant.name, plant.address, country=plant.country)
            for plant in declaration.plants
        ],
        operator=_contact(operator),
        practitioner=_person(study.practitioner),
        verifier=_person(verification.verifier) if verified else Contact(),
        route=(verification.route or "") if verified else "",
        verified=verification.date if verified else None,
        number=registration.number,
        published=registration.published,
        revised=registration.revised,
        valid_until=calculation.valid_until,
        year=max(period, default=str(registration.published or "")[:4]),
        regions=list(study.regions),
        databases=list(calculation.databases),
        factor_versions={method: factor_version(calculation, method) for method in methods},
        url=registration.url or _page_address(calculation),
        type=AVERAGE if _coverage(declaration) else "specific dataset",
        sector=bool(declaration.average and declaration.average.sector),
        notice=_notice(calculation),
        scenarios=dict(declaration.scenarios),
        scenario_groups={name: " or ".join(group) for group in groups for name in group},
        default_scenarios=[group[0] for group in groups],
        main={
            module: column.scenario
            for module, column in one_life_cycle(pack, results).items()
            if column.scenario
        },
        years=_years(declaration),
        results={
            indicator: ExchangedRow(
                indicator.unit,
                {
                    column: "" if (value := results.get(indicator, column)) is None else repr(value)
                    for column in results.columns
                },
                declaration.footnotes.get(str(indicator))
                or declaration.footnotes.get(indicator.code, ""),
            )
            for indicator in results.indicators
        },
    )
    for party in (declaration.owner, operator, study.practitioner, verification.verifier):
        if party.uuid and not _valid_uuid(party.uuid):
            record.remarks.append(f"`{party.uuid}` is not a UUID, so it is not exported.")
    return _as_imported(record, declaration) if declaration.status == "imported" else record


def _as_imported(record: ExchangedEpd, declaration: Declaration) -> ExchangedEpd:
    """A data sheet passes on what its original said, and claims nothing besides."""
    original = declaration.original
    # Where it gave a module's value beside scenarios, and named no default, that value stands.
    plain = {column.module for column in record.columns if not column.scenario}
    beside = {name for module, name in record.main.items() if module in plain}
    beside -= set(original.default_scenarios)
    return replace(
        record,
        main={module: name for module, name in record.main.items() if name not in beside},
        rules=original.facts.get("Product category rules", ""),
        technology=without_images(declaration.study.background_system),
        year=str(original.year or record.year),
        origin=original.database or "imported",
        url=declaration.registration.url or original.url,
        type=_original_type(declaration),
        sector=original.type.lower() == SECTOR.lower(),
        parties=[
            (party.role, Contact(party.name, uuid=_valid_uuid(party.uuid)))
            for party in original.parties
        ],
        facts={label: original.facts.get(label, "") for label in _ORIGINALS_FACTS},
        scenario_groups=dict(original.scenario_groups),
        default_scenarios=list(original.default_scenarios),
    )


def _original_type(declaration: Declaration) -> str:
    """In ILCD's words, where the original used openEPD's."""
    stated = declaration.original.type
    doctypes = {SECTOR.lower(): AVERAGE, "opengenericestimate": "generic dataset"}
    return doctypes.get(stated.lower(), stated)


def _notice(calculation: Calculation) -> str:
    """What the page says above the numbers must travel with them."""
    declaration = calculation.declaration
    sentences = [_NOTICES.get(declaration.status, "")]
    # An example stays one, however often it is exported and imported.
    inherited = declaration.original.facts.get("Advice", "")
    if declaration.status == "imported":
        sentences += (text for text in _NOTICES.values() if text in inherited)
    if ILLUSTRATIVE in inherited or any(item.illustrative for item in calculation.datasets):
        sentences.append(f"{ILLUSTRATIVE}: round estimates that must not inform a purchase.")
    sentences.append(_coverage(declaration))
    sentences += (years_sentence(*each) for each in _years(declaration).items())
    return " ".join(dict.fromkeys(filter(None, sentences)))


def _coverage(declaration: Declaration) -> str:
    """Empty for one product from one plant."""
    if average := declaration.average:
        sector = " They cover several manufacturers." if average.sector else ""
        return _AVERAGES[average.method] + sector
    if declaration.status == "imported":
        return _AVERAGE if _original_type(declaration) == AVERAGE else ""
    return "The results cover several plants." if len(declaration.plants) > 1 else ""


def _years(declaration: Declaration) -> dict[str, str]:
    facts = declaration.original.facts
    stated = {
        f"B{number}": facts.get(YEARS_FACT.format(f"B{number}"), "") for number in range(1, 8)
    }
    return {
        module: years.removesuffix(".0")
        for module, years in stated.items()
        if re.fullmatch(r"[0-9]{1,4}(\.[0-9]+)?", years)
    }


def _page_address(calculation: Calculation) -> str:
    """A draft has no page, and a data sheet's page is not the declaration."""
    if calculation.declaration.status in ("draft", "imported"):
        return ""
    return load_settings(calculation.catalogue.root).address(name_of(calculation.file))


def _uuid(calculation: Calculation) -> str:
    declaration = calculation.declaration
    try:
        return str(uuid.UUID(declaration.uuid))
    except ValueError:
        owner = declaration.owner.id or declaration.owner.name
        name = declaration.uuid or f"{owner}/{name_of(calculation.file)}"
        return str(uuid.uuid5(uuid.NAMESPACE_URL, f"epdgen:declaration:{name}"))


def _version(calculation: Calculation) -> str:
    """A database takes a data set again only under a higher version.

    The number of the published version comes first, and then the year and day of its revision.
    """
    declaration = calculation.declaration
    registration, stated = declaration.registration, declaration.original.version
    if declaration.status == "imported":
        parts = re.fullmatch(r"([0-9]{1,2})(?:\.([0-9]{1,2})(?:\.([0-9]{1,3}))?)?", stated)
        if not parts:
            return _UNNUMBERED
        return "{:02}.{:02}.{:03}".format(*(int(part or 0) for part in parts.groups()))
    if declaration.status in ("draft", "example"):
        return _UNNUMBERED
    number = max(1, count_versions(calculation.catalogue.root, name_of(calculation.file)))
    changed = registration.revised
    if declaration.status == "withdrawn":
        number, changed = number + 1, registration.withdrawn or changed
    day = f"{changed:%y.%j}" if changed else "00.000"
    return f"{min(number, 99):02}.{day}"


def _sequence(declaration: Declaration, version: str) -> int:
    """The version as one number that rises with it: 1 for a first issue, and 0 before that."""
    original = declaration.original
    stated = original.facts.get("openEPD version", original.version)
    if declaration.status == "imported" and re.fullmatch(r"[0-9]{1,15}", stated):
        return int(stated)
    return {_UNNUMBERED: 0, "01.00.000": 1}.get(version, int(version.replace(".", "")))


def _amount(value: object) -> str:
    return f"{value.value:.15g} {value.unit}" if isinstance(value, Quantity) else ""


def _valid_uuid(text: str) -> str:
    return text.lower() if UUID.fullmatch(text) else ""


def _contact(party: Party) -> Contact:
    return Contact(
        party.name, party.address, party.email, party.phone, party.website, _valid_uuid(party.uuid)
    )


def _person(person: Person) -> Contact:
    return Contact(str(person), uuid=_valid_uuid(person.uuid))

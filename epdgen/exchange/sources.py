"""A record as one of a catalogue's files: a source, or a supplier's dataset."""

import hashlib
import re
import unicodedata
from typing import Any

from epdgen.exchange.conversions import factors_to_mass
from epdgen.exchange.record import A1, A2, ILLUSTRATIVE, YEARS_FACT, Contact, ExchangedEpd, quantity
from epdgen.findings import Finding, InputError, listed
from epdgen.model.results import Column, Indicator
from epdgen.pcr.loader import PackLoader
from epdgen.pcr.pack import Pack
from epdgen.source.units import Quantity
from epdgen.source.writing import OneLine, Paragraphs, dump

# Where a record goes unless the user names a pack, by the standard that it claims.
_HOMES = {A1: "en15804-a1", A2: "en15804-a2", "": "iso14025"}
_PROMOTION = (
    "# To make this a declaration of your own, write `status: draft` and run `epdgen check`.\n"
)


def name_for(record: ExchangedEpd) -> str:
    """The UUID's start keeps data sets of one name apart."""
    letters = unicodedata.normalize("NFKD", record.name.replace("ß", "ss"))
    words = re.findall(r"[a-z0-9]+", letters.encode("ascii", "ignore").decode().lower())
    key = record.uuid or record.facts.get("openEPD id") or record.number
    plain = record.uuid or key != record.number
    key = key or record.facts.get("LCAx id", "")
    suffix = re.sub(r"[^a-z0-9]", "", key.lower()) if plain else ""
    if not suffix and (key or not words):
        suffix = hashlib.sha256((key or record.name).encode()).hexdigest()
    return "-".join(filter(None, ("-".join(words)[:60].strip("-"), suffix[:8])))


def pack_for(record: ExchangedEpd, pack_loader: PackLoader, chosen: str) -> Pack:
    return pack_loader.load(chosen or record.pcr or _HOMES[record.standard], record.place)


def source_text(record: ExchangedEpd, pack: Pack, order: list[Indicator], status: str) -> str:
    amount, mass = declared_amount(record), quantity(record.mass, "kg")
    columns = _columns(record, pack)
    rows = {_name(item, pack): record.results[item] for item in order if item in record.results}
    details, properties = _details(record, pack)
    facts = record.facts | {
        "Product category rules": record.rules,
        "Reviewed by": record.verifier.name,
        "Advice": record.notice,
    }
    facts |= {YEARS_FACT.format(module): years for module, years in record.years.items()}
    described = record.unit_description or ("" if amount else record.amount)
    heading = _PROMOTION if status == "imported" else ""
    return heading + dump(
        {
            "format": "1",
            "pcr": pack.id,
            "status": status,
            "uuid": record.uuid,
            "owner": _party(record.owner),
            "plants": [
                OneLine(name=plant.name, address=plant.address)
                for plant in record.plants
                if plant.name or plant.address
            ],
            "product": {
                "name": record.name,
                "identification": record.identification,
                "category": record.category,
                "description": Paragraphs(record.description),
                "application": Paragraphs(record.application),
                "mass": record.mass if mass and mass.value else "",
                "codes": {scheme: code for scheme, code in record.codes.items() if scheme},
                "properties": [
                    OneLine(name=name, value=value)
                    for name, value in properties.items()
                    if name and value
                ],
            },
            "declared_unit": {
                "amount": record.amount if amount else "",
                "description": "" if amount and described == record.amount else described,
            },
            "registration": {
                "number": record.number,
                "published": str(record.published or ""),
                "valid_until": str(record.valid_until or ""),
                "operator": _party(record.operator),
            },
            "original": {
                "database": record.origin,
                "url": _address(record.url),
                "version": record.version,
                "type": record.type,
                "year": _year(record.year),
                "valid_until": "" if record.valid_until else _year(record.last_year),
                "facts": {label: Paragraphs(text) for label, text in facts.items()},
                "parties": [
                    OneLine(role=role, name=party.name, uuid=party.uuid)
                    for role, party in record.parties
                ],
                "scenario_groups": record.scenario_groups,
                "default_scenarios": record.default_scenarios,
            },
            "study": {
                "practitioner": _party(record.practitioner),
                "regions": record.regions,
                "databases": record.databases,
                "factors": record.factors,
                "background_system": Paragraphs(record.technology),
            },
            "details": details,
            "scenarios": {name: text for name, text in record.scenarios.items() if name},
            "results": {
                name: OneLine(
                    unit=row.unit,
                    **{key: row.cells.get(column) or "ND" for column, key in columns.items()},
                )
                for name, row in rows.items()
                if columns
            },
            "footnotes": {name: Paragraphs(row.note) for name, row in rows.items()},
        }
    )


def dataset_text(record: ExchangedEpd, order: list[Indicator], name: str) -> str:
    if not declared_amount(record):
        message = f"`{record.name}` has no usable declared unit, so it cannot be a dataset."
        raise InputError(Finding(record.place, "declared-unit", message))
    given = [item for item in order if item in record.results]
    method = next((item.method for item in given if item.impact), "")
    modules = {
        str(column): OneLine(
            (
                item.code if item.method in (method, "inventory") else str(item),
                digits if row.unit == item.unit else f"{digits} {row.unit}",
            )
            for item in given
            if (digits := (row := record.results[item]).cells.get(column))
        )
        for column in record.columns
    }
    if not any(modules.values()):
        raise InputError(Finding(record.place, "import", f"`{record.name}` has no results."))
    declared, last = "generic" not in record.type.lower(), _year(record.last_year)
    illustrative = ILLUSTRATIVE in record.notice or "fictional" in record.notice
    entry = {
        "name": record.name,
        "per": record.amount,
        # This one is published, so it does not name the supplier.
        "database": "Suppliers' EPDs" if declared else record.origin,
        "type": "epd" if declared else "generic",
        "owner": record.owner.name,
        "reference": record.number or record.url or record.uuid,
        "valid_until": str(record.valid_until or (f"{last}-12-31" if last else "")),
        "method": method,
        "factors": record.factors,
        "year": _year(record.year),
        "place": ", ".join(record.regions),
        "illustrative": "true" if illustrative else "",
        **{
            conversion.key: f"{factor.value:.12g} {factor.unit}"
            for conversion, factor in factors_to_mass(record).items()
        },
        "years": record.years,
        "modules": modules,
    }
    return dump({"format": "1", "datasets": {name: entry}})


def declared_amount(record: ExchangedEpd) -> Quantity | None:
    amount = quantity(record.amount)
    return amount if amount and amount.value else None


def _columns(record: ExchangedEpd, pack: Pack) -> dict[Column, str]:
    """Under the pack's own names: a module of EN 15804 must not arrive as another's B2."""
    if record.pcr == pack.id:
        return {column: str(column) for column in record.columns}
    codes = {common: code for code, common in pack.exchange.modules.items()}
    if foreign := list(
        dict.fromkeys(item.module for item in record.columns if item.module not in codes)
    ):
        message = f"{pack.title} has no module that means what EN 15804 means by {listed(foreign)}."
        raise InputError(Finding(record.place, "import", message, "Leave out --pcr."))
    return {column: str(column._replace(module=codes[column.module])) for column in record.columns}


def _name(indicator: Indicator, pack: Pack) -> str:
    alike = [item for item in pack.all_indicators if item.code == indicator.code]
    return indicator.code if alike == [indicator] else str(indicator)


def _details(record: ExchangedEpd, pack: Pack) -> tuple[dict[str, Any], dict[str, str]]:
    """The pack's own fields where it has them, and technical data otherwise."""
    details: dict[str, Any] = {}
    properties = dict(record.properties)
    for key, inner, label, text, unit in (
        ("service_life", "", "Reference service life", record.service_life, "year"),
        ("biogenic_carbon", "product", "Biogenic carbon in the product", record.carbon, "kg"),
        (
            "biogenic_carbon",
            "packaging",
            "Biogenic carbon in the packaging",
            record.packaging_carbon,
            "kg",
        ),
    ):
        outer = pack.details.get(key)
        detail = outer.fields.get(inner) if outer and inner else outer
        if not (detail and detail.unit == unit and quantity(text, unit)):
            properties[label] = text or properties.get(label, "")
        elif inner:
            details.setdefault(key, {})[inner] = text
        else:
            details[key] = text
    return details, properties


def _party(contact: Contact) -> dict[str, str]:
    site = contact.website
    return {
        "name": contact.name,
        "uuid": contact.uuid,
        "address": contact.address,
        "email": contact.email,
        "phone": contact.phone,
        "website": _address(site if "://" in site or "." not in site else f"https://{site}"),
    }


def _address(text: str) -> str:
    return text if re.fullmatch(r"https?://[^\s<>\"]+", text) else ""


def _year(text: str) -> str:
    return text if re.fullmatch(r"[12][0-9]{3}", text) else ""

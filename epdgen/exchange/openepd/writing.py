"""A record as an openEPD document."""

import json
import re
from typing import Any
from urllib.parse import urlsplit

from epdgen.exchange.openepd import names
from epdgen.exchange.record import SECTOR, Contact, ExchangedEpd, ExchangedRow, quantity
from epdgen.exchange.regions import region_codes
from epdgen.findings import listed

_TEXT_LENGTH = 2000  # of the description
_NAME_LENGTH = 40  # of a scenario
# What a sector's declaration calls the fields of a product's.
_IN_SECTOR = {
    "product_name": "name",
    "product_description": "description",
    "applicable_in": "geography",
    "manufacturer": "publishers",
}


def write_openepd(record: ExchangedEpd, draft: bool) -> bytes:
    """What the format cannot say is added to the record's `left_out` and `remarks`."""
    groups, unnamed = _results(record)
    regions, unplaced = _regions(record)
    record.remarks += (*unnamed, *unplaced)
    chosen = [f"{module} is that of the scenario {name}." for module, name in record.main.items()]
    owner = _organisation(record.owner)
    external = record.route not in ("", "internal")
    description = record.description if record.origin else _join(record.notice, record.description)
    long = len(description) > _TEXT_LENGTH
    document = {
        "doctype": SECTOR if record.sector else "openEPD",
        "openepd_version": "0.1",
        "version": record.sequence,
        "product_name": record.name[:200],
        "product_sku": record.identification[:200],
        "product_description": description[: _TEXT_LENGTH - 1] + "…" if long else description,
        "product_usage_description": record.application,
        "manufacturing_description": record.technology,
        "product_classes": record.codes,
        "language": record.language[:2],
        "private": draft or None,
        "alt_ids": {"uuid": record.uuid},
        "declaration_url": record.url,
        "date_of_issue": record.published and f"{record.published}T00:00:00Z",
        "valid_until": record.valid_until and f"{record.valid_until}T00:00:00Z",
        "manufacturer": [owner] if record.sector else owner,
        "plants": [
            {"name": plant.name[:200], "address": plant.address[:200]}
            for plant in record.plants[:32]
        ],
        "program_operator": _organisation(record.operator),
        "program_operator_doc_id": record.number[:200],
        "third_party_verifier": _organisation(record.verifier) if external else None,
        "epd_developer": _organisation(record.practitioner),
        "pcr": {"name": record.rules[:200]},
        "compliance": [{"short_name": record.standard, "name": record.standard}],
        "applicable_in": regions,
        "declared_unit": _declared_unit(record),
        "kg_per_declared_unit": _mass(record.mass),
        "kg_C_biogenic_per_declared_unit": _mass(record.carbon),
        "product_service_life_years": _years(record.service_life),
        "lca_discussion": _join(record.notice, *chosen, *unnamed, *unplaced),
        **groups,
        "ext": {
            "epdgen": {
                "notice": record.notice,
                "description": description if long else "",
                "type": "" if record.sector else record.type,
                "declared_unit": record.unit_description,
                "regions": record.regions,
                "scenarios": record.scenarios,
                "main_scenarios": record.main,
            }
        },
    }
    if record.sector:
        document = {_IN_SECTOR.get(key, key): value for key, value in document.items()}
    # Without `indent` the fast encoder is used.
    lines = (
        f'"{key}": {json.dumps(value, ensure_ascii=False)}'
        for key, given in document.items()
        if (value := given if key in groups else _pruned(given)) or key == "version"
    )
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()


def _results(record: ExchangedEpd) -> tuple[dict[str, dict[str, Any]], list[str]]:
    """By group of indicators; and a sentence for each method that openEPD has no name for."""
    groups: dict[str, dict[str, Any]] = {"impacts": {}, "resource_uses": {}, "output_flows": {}}
    methods: dict[str, str] = {}
    unnamed = []
    for method in dict.fromkeys(item.method for item in record.results if item.impact):
        version = record.factor_versions.get(method, "")
        name = names.method_name(method, version, record.standard)
        if name in methods.values():
            continue  # two methods must not share one set of indicators
        methods[method] = name
        if name == names.UNKNOWN_METHOD and method != "unstated":
            factors = version or "factors of an unknown version"
            unnamed.append(f"The results under `{name}` are by {method}, with {factors}.")
    first = next(iter(methods.values()), names.UNKNOWN_METHOD)
    for indicator, row in record.results.items():
        if indicator.impact and indicator.method not in methods:
            record.left_out.append(str(indicator))
            continue
        used = not re.search("waste|export|output", indicator.name, re.IGNORECASE)
        default = "impacts" if indicator.impact else "resource_uses" if used else "output_flows"
        group, key = names.key_of(indicator.code, indicator.method) or (default, indicator.code)
        holder = groups[group]
        if group == "impacts":
            holder = holder.setdefault(methods.get(indicator.method, first), {})
        holder[indicator.code if key in holder else key] = _scopes(row, record)
    return groups, unnamed


def _regions(record: ExchangedEpd) -> tuple[list[str], list[str]]:
    """Their codes, and a sentence where those fall short: openEPD takes none to mean the world."""
    known = {region: region_codes(region, record.language) for region in record.regions}
    codes = list(dict.fromkeys(code for each in known.values() for code in each))
    sentences = []
    if unknown := [region for region, each in known.items() if not each]:
        sentences.append(f"It applies in {listed(unknown)}, for which no region code is known.")
    if not codes:
        sentences.append("No region code is given, which does not mean that it applies globally.")
    return codes, sentences


def _scopes(row: ExchangedRow, record: ExchangedEpd) -> dict[str, Any]:
    unit = names.unit_name(row.unit)
    scopes: dict[str, Any] = {}
    scenarios: dict[str, dict[str, Any]] = {}
    others: dict[str, Any] = {}
    for column, digits in row.cells.items():
        if not digits:
            continue
        module, name = column
        measurement = {"mean": float(digits), "unit": unit}
        if name == record.main.get(module):
            scopes[names.SCOPES[module]] = measurement
        elif name is None:
            others[f"{module}/"] = measurement
        if 0 < (years := float(record.years.get(module, 0))) < 100:  # the format's range
            scopes[f"{module}_years"] = years
        if name and module in names.END_OF_LIFE:
            uncut = {"ext": {"epdgen": {"name": name}}} if len(name) > _NAME_LENGTH else {}
            scenarios.setdefault(name, {"name": name[:_NAME_LENGTH], **uncut})[module] = measurement
        elif name:
            others[str(column)] = measurement
    if scenarios:
        scopes["C_scenarios"] = [
            scenarios[name]
            for name in sorted(scenarios, key=lambda name: name not in record.main.values())
        ]
    if ours := _pruned({"scenarios": others, "note": row.note}):
        scopes["ext"] = {"epdgen": ours}
    return scopes


def _declared_unit(record: ExchangedEpd) -> dict[str, Any] | None:
    if (amount := quantity(record.amount)) is None:
        return None
    unit = next((unit for unit in names.DECLARED_UNITS if amount.fits(unit)), amount.unit)
    return {"qty": float(f"{amount.to(unit):.15g}"), "unit": names.DECLARED_UNITS.get(unit, unit)}


def _mass(text: str) -> dict[str, Any] | None:
    mass = quantity(text, "kg")
    return {"qty": float(f"{mass.to('kg'):.15g}"), "unit": "kg"} if mass else None


def _years(text: str) -> float | None:
    """Within the range that the format allows."""
    life = quantity(text, "year")
    return life.to("year") if life and 0.001 < life.to("year") < 101 else None


def _organisation(contact: Contact) -> dict[str, Any]:
    try:
        domain = (urlsplit(contact.website).hostname or "").removeprefix("www.")
    except ValueError:
        domain = ""
    return {
        "name": contact.name[:200],
        "web_domain": domain,
        "hq_location": {"address": contact.address},
    }


def _join(*paragraphs: str) -> str:
    return "\n\n".join(filter(None, paragraphs))


def _pruned(value: Any) -> Any:
    if isinstance(value, dict):
        kept = {key: _pruned(item) for key, item in value.items()}
        return {key: item for key, item in kept.items() if item not in ("", None, [], {})}
    return list(filter(None, map(_pruned, value))) if isinstance(value, list) else value

"""A record as an openEPD document."""

import json
import re
from typing import Any
from urllib.parse import urlsplit

from epdgen.exchange.openepd import names
from epdgen.exchange.record import Contact, Record, Row, quantity
from epdgen.model.results import Column

_TEXT_LENGTH = 2000  # of the description
_NAME_LENGTH = 40  # of a scenario


def write_openepd(record: Record, draft: bool) -> bytes:
    stand_ins = _stand_ins(record.columns)
    groups: dict[str, dict[str, Any]] = {"impacts": {}, "resource_uses": {}, "output_flows": {}}
    methods = [item.method for item in record.results if item.impact] or ["unstated"]
    for indicator, row in record.results.items():
        used = not re.search("waste|export|output", indicator.name, re.IGNORECASE)
        default = "impacts" if indicator.impact else "resource_uses" if used else "output_flows"
        group, key = names.key_of(indicator.code, indicator.method) or (default, indicator.code)
        holder = groups[group]
        if group == "impacts":
            method = indicator.method if indicator.impact else methods[0]
            holder = holder.setdefault(names.method_name(method, record.factors), {})
        holder[indicator.code if key in holder else key] = _scopes(row, stand_ins)
    chosen = [f"{module} is that of the scenario {name}." for module, name in stand_ins.items()]
    external = record.route not in ("", "internal")
    description = record.description if record.origin else _join(record.notice, record.description)
    long = len(description) > _TEXT_LENGTH
    document = {
        "doctype": "openEPD",
        "openepd_version": "0.1",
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
        "manufacturer": _organisation(record.owner),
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
        "applicable_in": [code for code in record.regions if code in names.COUNTRIES],
        "declared_unit": _declared_unit(record),
        "kg_per_declared_unit": _mass(record.mass or record.amount),
        "kg_C_biogenic_per_declared_unit": _mass(record.carbon),
        "product_service_life_years": _years(record.service_life),
        "lca_discussion": _join(record.notice, *chosen),
        **groups,
        "ext": {
            "epdgen": {
                "notice": record.notice,
                "description": description * long,
                "declared_unit": record.unit_description,
                "regions": record.regions,
                "scenarios": record.scenarios,
                "main_scenarios": stand_ins,
            }
        },
    }
    # Without `indent` the fast encoder is used.
    lines = (
        f'"{key}": {json.dumps(value, ensure_ascii=False)}'
        for key, given in document.items()
        if (value := given if key in groups else _pruned(given))
    )
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()


def _stand_ins(columns: list[Column]) -> dict[str, str]:
    """A module has one value in openEPD. Where it has only scenarios, the main one's is given."""
    plain = {column.module for column in columns if not column.scenario}
    last = [each.scenario for each in columns if each.scenario and each.module in names.END_OF_LIFE]
    chosen: dict[str, str] = {}
    for module, scenario in columns:
        # C3 of one scenario must not stand beside D of another.
        if (
            scenario
            and module not in plain
            and (module not in names.END_OF_LIFE or scenario == last[0])
        ):
            chosen.setdefault(module, scenario)
    return chosen


def _scopes(row: Row, stand_ins: dict[str, str]) -> dict[str, Any]:
    unit = names.unit_name(row.unit)
    scopes: dict[str, Any] = {}
    scenarios: dict[str, dict[str, Any]] = {}
    others: dict[str, Any] = {}
    for column, digits in row.cells.items():
        if not digits:
            continue
        module, name = column
        measurement = {"mean": float(digits), "unit": unit}
        if name is None or stand_ins.get(module) == name:
            scopes[names.SCOPES[module]] = measurement
        if name and module in names.END_OF_LIFE:
            whole = {"ext": {"epdgen": {"name": name}}} if len(name) > _NAME_LENGTH else {}
            scenarios.setdefault(name, {"name": name[:_NAME_LENGTH], **whole})[module] = measurement
        elif name:
            others[str(column)] = measurement
    if scenarios:
        scopes["C_scenarios"] = list(scenarios.values())
    if own := _pruned({"scenarios": others, "note": row.note}):
        scopes["ext"] = {"epdgen": own}
    return scopes


def _declared_unit(record: Record) -> dict[str, Any] | None:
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

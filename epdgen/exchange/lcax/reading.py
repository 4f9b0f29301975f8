"""An LCAx or EPDx document as records."""

from collections.abc import Iterator
from typing import Any

from epdgen.exchange.conversions import add_property
from epdgen.exchange.ilcd.elements import UUID
from epdgen.exchange.json_values import (
    as_list,
    as_map,
    has_content,
    letters,
    text_at,
    unread_fields,
    value_at,
)
from epdgen.exchange.lcax import names
from epdgen.exchange.prose import as_markdown
from epdgen.exchange.record import A2, Contact, ExchangedEpd, Indicators, column_of
from epdgen.exchange.regions import region_codes
from epdgen.findings import Finding, Place
from epdgen.source.markup import json_text

_READ = (
    "type id name declaredUnit version formatVersion publishedDate validUntil source standard "
    "referenceServiceLife comment location subtype conversions impacts metaData"
).split()
_HOLDERS = ("assemblies", "products", "parts", "impactData", "epdSource", "EPD")
_ONLY_A2 = ("gwp_fos", "gwp_bio", "gwp_lul", "ep_fw", "ep_mar", "ep_ter")


def is_lcax(document: dict[str, Any]) -> bool:
    return _is_data_set(document) or any(value_at(document, key) for key in _HOLDERS)


def data_sets(document: dict[str, Any], place: Place, findings: list[Finding]) -> list[Any]:
    """The document itself, or those inside a project, an assembly or a product."""
    if _is_data_set(document):
        return [document]
    found = list(_inside(document))
    message = "Only its EPDs and generic data are imported, not its quantities or its results."
    if links := [text_at(item, "uri") for item in found if not _is_data_set(item)]:
        message += f" {len(links)} of them are only links, such as {links[0]}; download those."
    findings.append(Finding(place, "not-imported", message, severity="warning"))
    return list(filter(_is_data_set, found))


def read_lcax(
    document: dict[str, Any], place: Place, indicators: Indicators, assumed: str
) -> ExchangedEpd:
    """`assumed` is the standard to take where the document names none."""

    def text(*path: str) -> str:
        return text_at(document, *path)

    ours = value_at(document, "metaData", "epdgen")
    unit = text("declaredUnit").lower()
    placeholders = as_list(value_at(ours, "placeholders"))
    subtype = "generic" if letters(text("type")) in ("genericdata", "techflow") else text("subtype")
    life = text("referenceServiceLife")
    record = ExchangedEpd(
        place,
        uuid=text("id").lower() if UUID.fullmatch(text("id")) else "",
        version=text("version"),
        name=text("name") or text("id"),
        description=text_at(ours, "description") if ours else as_markdown(text("comment")),
        amount=f"1 {names.UNITS[unit]}" if unit in names.UNITS else "",
        unit_description="" if unit in (*names.UNITS, "", "unknown") else f"1 {unit}",
        service_life=f"{life} year" if life else "",
        owner=Contact(text_at(ours, "owner")),
        number=text_at(ours, "number"),
        regions=_regions(text("location"), ours),
        factors=text_at(ours, "factors"),
        origin=text("source", "name") or text("source") or "An LCAx document",
        url=text("source", "url"),
        type=names.SUBTYPES.get(subtype.lower(), ""),
        facts={"LCAx id": "" if UUID.fullmatch(text("id")) else text("id")},
        notice=text_at(ours, "notice"),
        left_out=unread_fields(document, (*_READ, *names.KEYS, "mfr")),
    )
    record.published, record.valid_until = (
        None if key in placeholders else record.read_day(text(key))
        for key in ("publishedDate", "validUntil")
    )
    metadata = as_map(value_at(document, "metaData"))
    if unread_fields(metadata, ("epdgen", "formatVersion")):
        record.left_out.append("the metadata")
    for conversion in as_list(value_at(document, "conversions")):
        _read_conversion(conversion, unit, record)
    _read_results(document, record, indicators, assumed)
    return record


def _is_data_set(value: Any) -> bool:
    """Its declared unit is a bare word, where openEPD and EC3 give an amount."""
    unit = text_at(value, "declaredUnit")
    return unit[:1].isalpha() and any(isinstance(row, dict) for row in _rows(value).values())


def _inside(value: Any) -> Iterator[Any]:
    if _is_data_set(value) or text_at(value, "uri"):
        yield value
        return
    held = [inner for key in _HOLDERS if (inner := value_at(value, key))]
    # Earlier versions of the format keep their entries by id, and later ones in lists.
    for inner in held or (as_map(value).values() if isinstance(value, dict) else as_list(value)):
        if isinstance(inner, dict | list):
            yield from _inside(inner)


def _rows(document: Any) -> dict[str, Any]:
    """EPDx has them beside its other fields."""
    beside = {key: row for key, row in as_map(document).items() if key in (*names.KEYS, "mfr")}
    return beside | as_map(value_at(document, "impacts"))


def _regions(location: str, ours: Any) -> list[str]:
    if stated := list(filter(None, map(json_text, as_list(value_at(ours, "regions"))))):
        return stated
    return [] if location.lower() in ("", "unknown") else region_codes(location) or [location]


def _read_conversion(conversion: Any, unit: str, record: ExchangedEpd) -> None:
    """Converters from ILCD list any density as one `to` kg, and say in its metadata what it is."""
    value, target = text_at(conversion, "value"), text_at(conversion, "to").lower()
    about = value_at(conversion, "metaData")
    if name := text_at(about, "name"):
        add_property(record, name, value, text_at(about, "unit"))
    elif target in ("kg", "tones") and unit not in ("kg", "tones") and not (about or record.mass):
        record.mass = f"{value} {names.UNITS[target]}" if value else ""
    elif value and (target, value.removesuffix(".0")) != (unit, "1"):
        add_property(record, f"Conversion to {target or 'unknown'}", value, "")
        if about:
            record.left_out.append(f"the metadata of the conversion to {target}")


def _read_results(
    document: Any, record: ExchangedEpd, indicators: Indicators, assumed: str
) -> None:
    rows = {json_text(key).lower(): row for key, row in _rows(document).items() if has_content(row)}
    claimed = letters(text_at(document, "standard"))
    stated = next((name for name, key in names.STANDARDS.items() if key == claimed), "")
    record.standard = stated or (A2 if set(rows) & set(_ONLY_A2) else assumed)
    if not record.standard:
        message = "It names no standard, so its method is not known."
        remedy = "If you know it, give --pcr en15804-a1 or --pcr en15804-a2."
        record.warn("import", message, remedy)
    known = {names.key_of(*key, record.standard): item for key, item in indicators.items()}
    for key, row in rows.items():
        indicator = known.get("mrf" if key == "mfr" else key)
        if indicator is None or not isinstance(row, dict):
            record.left_out.append(f"`{key}` under {record.standard or 'no standard'}")
            continue
        for module, value in row.items():
            if value is None:
                continue
            if column := column_of(json_text(module), ""):
                record.put(indicator, indicator.unit, column, json_text(value) or "?")
            else:
                record.left_out.append(f"the module `{json_text(module)}`")

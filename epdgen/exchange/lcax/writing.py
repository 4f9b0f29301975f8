"""A record as an EPD in LCAx 3."""

import json
from datetime import date

from epdgen.exchange.lcax import names
from epdgen.exchange.prose import plain_text
from epdgen.exchange.record import ExchangedEpd, quantity
from epdgen.exchange.regions import region_codes, three_letter_codes
from epdgen.findings import listed
from epdgen.model.results import total

_PRODUCT_STAGE = ("A1", "A2", "A3")


def lcax_unit(amount: str) -> tuple[str, float] | None:
    """LCAx's unit for a declared unit, and how many of them that is."""
    declared = quantity(amount)
    for key, unit in names.UNITS.items():
        if declared and declared.value and declared.fits(unit):
            return key, float(f"{declared.to(unit):.15g}")
    return None


def write_lcax(record: ExchangedEpd, unit: str, count: float) -> bytes:
    """LCAx has results per one unit, for one life cycle, so `count` divides them."""
    said = [f"{module} is that of the scenario {name}." for module, name in record.main.items()]
    if count != 1:
        said.append(
            f"The results are per 1 {names.UNITS[unit]}; the declaration's are per {record.amount}."
        )
    # Both dates are required. A placeholder ends the validity where it begins.
    start = record.published or date(int(record.year or 1970), 1, 1)
    known = {"publishedDate": record.published, "validUntil": record.valid_until}
    if placeholders := [key for key, day in known.items() if not day]:
        said.append(f"A placeholder stands for what is not known: {listed(placeholders)}.")
    record.remarks += said[len(record.main) :]
    mass, life = quantity(record.mass, "kg"), quantity(record.service_life, "year")
    conversions = []
    if mass and mass.value and unit != "kg":
        conversions.append({"value": mass.to("kg") / count, "to": "kg", "metaData": None})
    subtypes = {name: key for key, name in names.SUBTYPES.items()}
    comment = (record.notice, plain_text(record.description), " ".join(said))
    document = {
        "type": "EPD",
        "id": record.uuid,
        "name": record.name,
        "declaredUnit": unit,
        "version": record.version,
        "publishedDate": str(start),
        "validUntil": str(record.valid_until or start),
        "source": {"name": record.operator.name or record.owner.name, "url": record.url or None},
        "referenceServiceLife": round(life.to("year")) if life else None,
        "standard": names.STANDARDS.get(record.standard, "unknown"),
        "comment": "\n\n".join(filter(None, comment)),
        "location": _country(record),
        "subtype": subtypes.get(record.type, "generic"),
        "conversions": conversions,
        "impacts": _impacts(record, count),
        "metaData": {
            "epdgen": {
                "notice": record.notice,
                "description": record.description,
                "owner": record.owner.name,
                "number": record.number,
                "regions": record.regions,
                "factors": ", ".join(filter(None, record.factor_versions.values())),
                "placeholders": placeholders,
            }
        },
    }
    return (json.dumps(document, ensure_ascii=False) + "\n").encode()


def _impacts(record: ExchangedEpd, count: float) -> dict[str, dict[str, float]]:
    chosen = {}
    for column in record.columns:
        if column.scenario == record.main.get(column.module):
            chosen[column.module] = column
        else:
            record.left_out.append(str(column))
    if parts := [module for module in _PRODUCT_STAGE if module in chosen]:
        record.left_out.append(f"the parts of A1-A3 ({', '.join(parts)})")
    impacts = {}
    for indicator, row in record.results.items():
        key = names.key_of(indicator.code, indicator.method, record.standard)
        if not key:
            record.left_out.append(str(indicator))
            continue
        values = {
            module: float(digits)
            for module, column in chosen.items()
            if (digits := row.cells.get(column))
        }
        # Some imported data sets give the three modules and not their sum.
        if (summed := total(map(values.get, _PRODUCT_STAGE))) is not None:
            values.setdefault("A1-A3", summed)
        impacts[key] = {
            name: values[module] / count
            for module, name in names.MODULE_KEYS.items()
            if module in values
        }
    return impacts


def _country(record: ExchangedEpd) -> str:
    """LCAx has room for one country, and no wider region."""
    codes = [region_codes(region, record.language) for region in record.regions]
    single = codes[0][0] if len(codes) == 1 and len(codes[0]) == 1 else ""
    return three_letter_codes().get(single, "unknown").lower()

"""An openEPD document as a record. EC3's own records differ only in some names."""

import math
import re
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
from epdgen.exchange.openepd import names
from epdgen.exchange.prose import without_images
from epdgen.exchange.record import A1, A2, Contact, ExchangedEpd, Indicators, amount_text, column_of
from epdgen.findings import Place
from epdgen.model.results import Column, Indicator
from epdgen.source.markup import json_text
from epdgen.source.units import indicator_factor, split_quantity

_NOT_CARRIED = {
    "specs": "performance specifications",
    "includes": "the list of ingredients",
    "attachments": "attached documents",
    "product_image": "pictures",
    "product_image_small": "pictures",
    "manufacturing_image": "pictures",
    "product_usage_image": "pictures",
    "annual_production": "the annual production",
    "kg_C_per_declared_unit": "the total carbon content",
}
_NO_METHOD = ("unknown", "en15978", "en15804")
_READ = (
    "doctype openepd_version id open_xpd_uuid alt_ids version program_operator_version name "
    "product_name product_sku description product_description product_usage_description "
    "manufacturing_description product_classes category declared_unit kg_per_declared_unit "
    "mass_per_declared_unit density kg_C_biogenic_per_declared_unit product_service_life_years "
    "manufacturer publishers publisher plants plant_or_group program_operator epd_developer "
    "third_party_verifier third_party_verifier_name program_operator_doc_id date_of_issue "
    "valid_until date_validity_ends applicable_in geography declaration_url pcr compliance "
    "lca_discussion impacts resource_uses output_flows gwp lcia_method ext language private"
).split()


def is_openepd(document: dict[str, Any]) -> bool:
    doctype = text_at(document, "doctype").lower()
    from_ec3 = text_at(document, "open_xpd_uuid") or text_at(document, "gwp")
    return (
        doctype.startswith("open")
        or bool(from_ec3)
        or isinstance(value_at(document, "impacts"), dict)
    )


def read_openepd(document: dict[str, Any], place: Place, indicators: Indicators) -> ExchangedEpd:
    def text(*path: str) -> str:
        return text_at(document, *path)

    def first(*keys: str) -> Any:
        return next(filter(None, (value_at(document, key) for key in keys)), None)

    ours = value_at(document, "ext", "epdgen")
    standards = [
        text_at(item, "short_name") or text_at(item, "name")
        for item in as_list(value_at(document, "compliance"))
    ]
    ids = (
        UUID.fullmatch(json_text(item)) for item in as_map(value_at(document, "alt_ids")).values()
    )
    record = ExchangedEpd(
        place,
        rules=text("pcr", "name"),
        uuid=next((found[0].lower() for found in ids if found), ""),
        version=text("program_operator_version") or text("version"),
        name=text("product_name") or text("name") or text("id"),
        identification=text("product_sku"),
        description=without_images(
            text_at(ours, "description") or text("product_description") or text("description")
        ),
        application=without_images(text("product_usage_description")),
        technology=without_images(text("manufacturing_description")),
        codes={
            json_text(scheme): ", ".join(filter(None, map(json_text, as_list(code))))
            for scheme, code in as_map(value_at(document, "product_classes")).items()
        },
        amount=_amount(value_at(document, "declared_unit")),
        unit_description=text_at(ours, "declared_unit"),
        mass=_amount(first("kg_per_declared_unit", "mass_per_declared_unit")),
        carbon=_amount(value_at(document, "kg_C_biogenic_per_declared_unit")),
        service_life=f"{years} year" if (years := text("product_service_life_years")) else "",
        owner=_contact(next(iter(as_list(first("manufacturer", "publishers", "publisher"))), None)),
        plants=[_contact(plant) for plant in as_list(first("plants", "plant_or_group"))],
        operator=_contact(value_at(document, "program_operator")),
        practitioner=_contact(value_at(document, "epd_developer")),
        verifier=Contact(text("third_party_verifier", "name") or text("third_party_verifier_name")),
        number=text("program_operator_doc_id"),
        regions=[
            *filter(
                None,
                map(
                    json_text,
                    as_list(value_at(ours, "regions") or first("applicable_in", "geography")),
                ),
            )
        ],
        origin="An openEPD document",
        url=text("declaration_url"),
        type=text_at(ours, "type")
        or ("" if text("doctype").lower() == "openepd" else text("doctype")),
        facts={
            "openEPD id": text("open_xpd_uuid") or text("id"),
            "openEPD version": text("version") if text("program_operator_version") else "",
            "Conformity": ", ".join(filter(None, standards)),
        },
        notice=text_at(ours, "notice"),
        scenarios={
            json_text(key): json_text(item)
            for key, item in as_map(value_at(ours, "scenarios")).items()
        },
        left_out=[
            what for key, what in _NOT_CARRIED.items() if has_content(value_at(document, key))
        ],
    )
    record.published = record.read_day(text("date_of_issue"))
    record.valid_until = record.read_day(text("valid_until") or text("date_validity_ends"))
    record.left_out += unread_fields(document, (*_READ, *_NOT_CARRIED))
    if unread_fields(as_map(value_at(document, "ext")), ["epdgen"]):
        record.left_out.append("other tools' extensions")
    record.category = record.codes.get("EC3", "").split(" >> ")[0] or text("category", "name")
    add_property(record, "density", *split_quantity(_amount(value_at(document, "density"))))
    if not ours:
        record.facts["LCA discussion"] = text("lca_discussion")
    _Results(record, indicators, as_map(value_at(ours, "main_scenarios"))).read(document)
    mains = map(json_text, as_map(value_at(ours, "main_scenarios")).values())
    record.default_scenarios = list(dict.fromkeys(filter(None, mains)))
    record.scenarios = {name: name for name in record.default_scenarios} | record.scenarios
    return record


class _Results:
    def __init__(
        self, record: ExchangedEpd, indicators: Indicators, stand_ins: dict[str, Any]
    ) -> None:
        self.record, self.stand_ins = record, stand_ins
        self.indicators = list(indicators.values())
        self.inventory = [item for item in self.indicators if not item.impact]
        claims = f"{record.facts['Conformity']} {record.rules}"
        self.claims_en = "15804" in claims
        self.claims_a2 = bool(re.search(r"15804[^,]{0,12}A2", claims))

    def read(self, document: dict[str, Any]) -> None:
        record = self.record
        methods: dict[str, str] = {}
        # The latest of two versions of a method is taken.
        for name, rows in sorted(self.impacts(document).items(), reverse=True):
            if not has_content(rows):
                continue
            method = self.method(name, rows)
            if not method or methods.setdefault(method, name) != name:
                record.left_out.append(f"the results by `{name}`")
                continue
            self.rows(rows, [item for item in self.indicators if item.method == method], name)
        # Under ISO 21930 `ee` is all exported energy; only beside `eh` is it the electrical part.
        if not (
            self.claims_en or A2 in methods or has_content(value_at(document, "output_flows", "eh"))
        ):
            self.inventory = [item for item in self.inventory if item.code != "EEE"]
        for group in ("resource_uses", "output_flows"):
            self.rows(value_at(document, group), [], "")
        record.factors = ", ".join(
            name for name in methods.values() if not letters(name).startswith(_NO_METHOD)
        )
        if A2 in methods:
            record.standard = A2
        elif self.claims_en and (set(methods) <= {"CML"} or not methods):
            record.standard = A2 if self.claims_a2 and not methods else A1

    def impacts(self, document: dict[str, Any]) -> dict[str, Any]:
        """By method. EC3 gives the GWP of A1-A3 beside them, and often nothing else."""
        impacts = {
            name: dict(as_map(rows)) for name, rows in as_map(value_at(document, "impacts")).items()
        }
        for name, rows in impacts.items():
            # epdgen 0.1 gave TRACI's surplus energy this key. Others mean ADP by it.
            if value_at(document, "ext", "epdgen") and "TRACI" in name and "ADP-fossil" in rows:
                rows["FFD"] = rows.pop("ADP-fossil")
        mean, unit = split_quantity(_amount(value_at(document, "gwp")))
        stated = [text_at(rows, "gwp", "A1A2A3", "mean") for rows in impacts.values()]
        if mean and not any(stated):
            name = text_at(document, "lcia_method") or names.UNKNOWN_METHOD
            rows = impacts.setdefault(name, {})
            rows["gwp"] = as_map(rows.get("gwp")) | {"A1A2A3": {"mean": mean, "unit": unit}}
        elif mean and not any(_agree(mean, other) for other in stated):
            self.record.left_out.append(f"`gwp`, {mean} {unit}, which differs from `impacts`")
        return impacts

    def method(self, name: str, rows: Any) -> str:
        known = {letters(item.method): item.method for item in self.indicators if item.impact}
        key = letters(name)
        if key in ("ef30", "ef31") or key.startswith("cml"):
            return A2 if key.startswith("ef") else "CML"
        if not key.startswith(_NO_METHOD):
            return known.get(key, "")
        # These name no method, but the unit of acidification and the standard claimed tell it.
        acid = {unit for _, _, unit in self.measurements(value_at(rows, "ap"))}
        if any(indicator_factor(unit, "mol H+ eq") for unit in acid) or (
            self.claims_a2 and not acid
        ):
            return A2
        smog = {unit for _, _, unit in self.measurements(value_at(rows, "pocp"))}
        return "CML" if any(indicator_factor(unit, "kg C2H4 eq") for unit in smog) else "unstated"

    def rows(self, rows: Any, candidates: list[Indicator], method: str) -> None:
        record = self.record
        # A key of EN 15804's is taken before another name for the same indicator.
        for key, scopes in sorted(
            as_map(rows).items(), key=lambda row: letters(row[0]) in names.ALSO
        ):
            given = list(self.measurements(scopes)) if key != "ext" else []
            if not given:
                continue
            units = sorted({unit for _, _, unit in given})
            found = self.indicator(key, units[0], candidates)
            if found is None or len({letters(unit) for unit in units}) > 1:
                by = f" by {method}" if method else ""
                record.left_out.append(f"`{key}`{by} in {' and '.join(units) or 'no unit'}")
                continue
            indicator, unit = found
            for column, digits, _ in given:
                record.put(indicator, unit, column, digits)
            if note := text_at(scopes, "ext", "epdgen", "note"):
                record.results[indicator].note = note

    def indicator(
        self, key: str, unit: str, candidates: list[Indicator]
    ) -> tuple[Indicator, str] | None:
        """With the unit that its values are in."""
        wanted, candidates = letters(key), [*candidates, *self.inventory]
        named = [
            item
            for item in candidates
            if wanted
            in (
                letters(item.code),
                letters((names.key_of(item.code, item.method) or ("", ""))[1]),
            )
        ]
        named += [item for item in candidates if item.code == names.ALSO.get(wanted)]
        for item in named:
            if (
                letters(unit) == letters(names.unit_name(item.unit))
                or indicator_factor(unit, item.unit) == 1
            ):
                return item, item.unit
            if item.code == "FFD" and unit == "MJ":
                return item, item.unit
            if indicator_factor(unit, item.unit) and item not in self.record.results:
                return item, unit
        # openEPD allows only phosphate here, and converters relabel EF's phosphorus unchanged.
        if (
            named
            and named[0].code == "EP-freshwater"
            and named[0].method == A2
            and indicator_factor(unit, "kg PO4 eq")
        ):
            self.record.relabelled(named[0], unit)
            return named[0], named[0].unit
        return None

    def measurements(self, scopes: Any) -> Iterator[tuple[Column, str, str]]:
        given = [
            (key, json_text(self.stand_ins.get(key.replace("A1A2A3", "A1-A3"))), item)
            for key, item in as_map(scopes).items()
        ]
        for scenario in as_list(value_at(scopes, "C_scenarios")):
            name = text_at(scenario, "ext", "epdgen", "name") or text_at(scenario, "name")
            given += [(key, name or "unnamed", item) for key, item in as_map(scenario).items()]
            if likelihood := text_at(scenario, "likelihood"):
                self.record.scenarios.setdefault(name, f"{name}, with a likelihood of {likelihood}")
        given += [
            (key, "", item)
            for key, item in as_map(value_at(scopes, "ext", "epdgen", "scenarios")).items()
        ]
        for key, scenario, item in given:
            if re.fullmatch(r"B[1-7]_years", key) and (years := json_text(item).removesuffix(".0")):
                if self.record.years.setdefault(key[:2], years) != years:
                    self.record.left_out.append(f"`{key}` of {years}, where others differ")
            elif column_of(json_text(key), "") and json_text(item):
                self.record.left_out.append(f"results in {key} that have no unit")
            if not text_at(item, "mean"):
                continue
            if text_at(item, "rsd"):
                self.record.left_out.append("uncertainties")
            if column := column_of(json_text(key), scenario):
                yield column, text_at(item, "mean"), text_at(item, "unit")
            else:
                self.record.left_out.append(f"the module `{json_text(key)}`")


def _agree(first: str, second: str) -> bool:
    """EC3 rounds to three digits."""
    try:
        return math.isclose(float(first), float(second), rel_tol=0.005)
    except ValueError:
        return False


def _amount(value: Any) -> str:
    number = text_at(value, "qty")
    if number:
        return amount_text(number, text_at(value, "unit"))
    return amount_text(*split_quantity(json_text(value)))


def _contact(value: Any) -> Contact:
    address = text_at(value, "hq_location", "address") or text_at(value, "location", "address")
    domain = text_at(value, "web_domain")
    return Contact(
        text_at(value, "name") or domain, address or text_at(value, "address"), website=domain
    )

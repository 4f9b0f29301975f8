"""An openEPD document as a record."""

import re
from collections.abc import Iterator
from typing import Any

from epdgen.exchange.ilcd.elements import UUID
from epdgen.exchange.openepd import names
from epdgen.exchange.record import (
    A1,
    A2,
    Contact,
    Indicators,
    Record,
    amount_text,
    column_of,
    day,
    without_images,
)
from epdgen.findings import Place
from epdgen.model.results import Column, Indicator
from epdgen.source.markup import json_text
from epdgen.source.units import indicator_factor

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


def is_openepd(document: dict[str, Any]) -> bool:
    doctype = _text(document, "doctype").lower()
    return doctype.startswith("open") or isinstance(_at(document, "impacts"), dict)


def read_openepd(document: dict[str, Any], place: Place, indicators: Indicators) -> Record:
    def text(*path: str) -> str:
        return _text(document, *path)

    own = _at(document, "ext", "epdgen")
    standards = [
        _text(item, "short_name") or _text(item, "name")
        for item in _list(_at(document, "compliance"))
    ]
    ids = (UUID.fullmatch(json_text(item)) for item in _map(_at(document, "alt_ids")).values())
    record = Record(
        place,
        rules=text("pcr", "name"),
        uuid=next((found[0].lower() for found in ids if found), ""),
        version=text("program_operator_version") or text("version"),
        name=text("product_name") or text("name") or text("id"),
        identification=text("product_sku"),
        description=without_images(
            _text(own, "description") or text("product_description") or text("description")
        ),
        application=without_images(text("product_usage_description")),
        technology=without_images(text("manufacturing_description")),
        codes={
            json_text(scheme): ", ".join(filter(None, map(json_text, _list(code))))
            for scheme, code in _map(_at(document, "product_classes")).items()
        },
        amount=_amount(_at(document, "declared_unit")),
        unit_description=_text(own, "declared_unit"),
        mass=_amount(_at(document, "kg_per_declared_unit")),
        carbon=_amount(_at(document, "kg_C_biogenic_per_declared_unit")),
        service_life=f"{years} year" if (years := text("product_service_life_years")) else "",
        owner=_contact(_at(document, "manufacturer")),
        plants=[_contact(plant) for plant in _list(_at(document, "plants"))],
        operator=_contact(_at(document, "program_operator")),
        practitioner=_contact(_at(document, "epd_developer")),
        verifier=Contact(text("third_party_verifier", "name") or text("third_party_verifier_name")),
        number=text("program_operator_doc_id"),
        published=day(text("date_of_issue")),
        valid_until=day(text("valid_until")),
        regions=[
            *filter(
                None, map(json_text, _list(_at(own, "regions") or _at(document, "applicable_in")))
            )
        ],
        origin="An openEPD document",
        url=text("declaration_url"),
        type="" if text("doctype").lower() == "openepd" else text("doctype"),
        facts={"openEPD id": text("id"), "Conformity": ", ".join(filter(None, standards))},
        notice=_text(own, "notice"),
        scenarios={
            json_text(key): json_text(item) for key, item in _map(_at(own, "scenarios")).items()
        },
        left_out=[what for key, what in _NOT_CARRIED.items() if _has_content(_at(document, key))],
    )
    record.category = record.codes.get("EC3", "").split(" >> ")[0]
    if not own:
        record.facts["LCA discussion"] = text("lca_discussion")
    _Results(record, indicators, _map(_at(own, "main_scenarios"))).read(document)
    return record


class _Results:
    def __init__(self, record: Record, indicators: Indicators, stand_ins: dict[str, Any]) -> None:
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
        for name, rows in sorted(_map(_at(document, "impacts")).items(), reverse=True):
            if not _has_content(rows):
                continue
            method = self.method(name, rows)
            if not method or methods.setdefault(method, name) != name:
                record.left_out.append(f"the results by `{name}`")
                continue
            self.rows(rows, [item for item in self.indicators if item.method == method], name)
        # Under ISO 21930 `ee` is all exported energy; only beside `eh` is it the electrical part.
        if not (
            self.claims_en or A2 in methods or _has_content(_at(document, "output_flows", "eh"))
        ):
            self.inventory = [item for item in self.inventory if item.code != "EEE"]
        for group in ("resource_uses", "output_flows"):
            self.rows(_at(document, group), [], "")
        record.factors = ", ".join(
            name for name in methods.values() if name != names.UNKNOWN_METHOD
        )
        if A2 in methods:
            record.standard = A2
            record.factors = methods[A2] if methods[A2].upper().startswith("EF") else ""
        elif self.claims_en and (set(methods) <= {"CML"} or not methods):
            record.standard = A2 if self.claims_a2 and not methods else A1

    def method(self, name: str, rows: Any) -> str:
        known = {_letters(item.method): item.method for item in self.indicators if item.impact}
        key = _letters(name)
        if key in ("ef30", "ef31") or key.startswith("cml"):
            return A2 if key.startswith("ef") else "CML"
        if not key.startswith(("unknown", "en15978", "en15804")):
            return known.get(key, "")
        # These name no method, but the unit of acidification and the standard claimed tell it.
        acid = {unit for _, _, unit in self.measurements(_at(rows, "ap"))}
        if any(indicator_factor(unit, "mol H+ eq") for unit in acid) or (
            self.claims_a2 and not acid
        ):
            return A2
        smog = {unit for _, _, unit in self.measurements(_at(rows, "pocp"))}
        return "CML" if any(indicator_factor(unit, "kg C2H4 eq") for unit in smog) else "unstated"

    def rows(self, rows: Any, own: list[Indicator], method: str) -> None:
        record = self.record
        # A key of EN 15804's is taken before another name for the same indicator.
        for key, scopes in sorted(
            _map(rows).items(), key=lambda row: _letters(row[0]) in names.ALSO
        ):
            given = list(self.measurements(scopes)) if key != "ext" else []
            if not given:
                continue
            units = sorted({unit for _, _, unit in given})
            found = self.indicator(key, units[0], own)
            if found is None or len({_letters(unit) for unit in units}) > 1:
                record.left_out.append(
                    f"`{key}`{f' by {method}' * bool(method)} in {' and '.join(units) or 'no unit'}"
                )
                continue
            indicator, unit = found
            for column, digits, _ in given:
                record.put(indicator, unit, column, digits)
            if note := _text(scopes, "ext", "epdgen", "note"):
                record.results[indicator].note = note

    def indicator(self, key: str, unit: str, own: list[Indicator]) -> tuple[Indicator, str] | None:
        """With the unit that its values are in."""
        wanted, candidates = _letters(key), (*own, *self.inventory)
        named = [
            item
            for item in candidates
            if wanted
            in (
                _letters(item.code),
                _letters((names.key_of(item.code, item.method) or ("", ""))[1]),
            )
        ]
        named += [item for item in candidates if item.code == names.ALSO.get(wanted)]
        for item in named:
            if (
                _letters(unit) == _letters(names.unit_name(item.unit))
                or indicator_factor(unit, item.unit) == 1
            ):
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
            for key, item in _map(scopes).items()
        ]
        for scenario in _list(_at(scopes, "C_scenarios")):
            name = _text(scenario, "ext", "epdgen", "name") or _text(scenario, "name")
            given += [(key, name or "unnamed", item) for key, item in _map(scenario).items()]
            if likelihood := _text(scenario, "likelihood"):
                self.record.scenarios.setdefault(name, f"{name}, with a likelihood of {likelihood}")
        given += [
            (key, "", item) for key, item in _map(_at(scopes, "ext", "epdgen", "scenarios")).items()
        ]
        for key, scenario, item in given:
            if key.endswith("_years") and json_text(item):
                self.record.facts[f"Years that {key[:2]} covers"] = json_text(item)
            if not _text(item, "mean"):
                continue
            if _text(item, "rsd"):
                self.record.left_out.append("uncertainties")
            if column := column_of(json_text(key), scenario):
                yield column, _text(item, "mean"), _text(item, "unit")
            else:
                self.record.left_out.append(f"the module `{json_text(key)}`")


def _at(value: Any, *path: str) -> Any:
    for key in path:
        entries = _map(value)
        value = (
            entries[key]
            if key in entries
            else next((item for name, item in entries.items() if name.lower() == key.lower()), None)
        )
    return value


def _text(value: Any, *path: str) -> str:
    return json_text(_at(value, *path))


def _map(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] * bool(value)


def _has_content(value: Any) -> bool:
    return any(map(_has_content, value.values())) if isinstance(value, dict) else bool(value)


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).lower()


def _amount(value: Any) -> str:
    number = _text(value, "qty")
    return amount_text(number, _text(value, "unit")) if number else json_text(value)


def _contact(value: Any) -> Contact:
    address = _text(value, "hq_location", "address") or _text(value, "location", "address")
    domain = _text(value, "web_domain")
    return Contact(
        _text(value, "name") or domain, address or _text(value, "address"), website=domain
    )

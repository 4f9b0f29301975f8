"""ÖKOBAUDAT data sets as imported sources."""

import re
import unicodedata
from collections.abc import Mapping

from epdgen.model.results import Column, Indicator
from epdgen.source.oekobaudat import DataSet
from epdgen.source.writing import OneLine, dump

_ORDER = "A1 A2 A3 A1-A3 A4 A5 B1 B2 B3 B4 B5 B6 B7 C1 C2 C3 C4 D".split()
_FACTS = {
    "name (de)": "Name (de)",
    "kategorie (original)": "Category (original)",
    "kategorie (en)": "Category",
    "konformität": "Conformity",
    "veroeffentlicht am": "Published",
    "referenzfluss-name": "Reference flow",
    "referenzfluss-uuid": "Reference flow UUID",
    "uuid des vorgängers": "Predecessor UUID",
    "version des vorgängers": "Predecessor version",
    "url des vorgängers": "Predecessor address",
}


def source_name(data_set: DataSet) -> str:
    """The UUID's start keeps data sets of one name apart."""
    letters = unicodedata.normalize("NFKD", data_set.name.replace("ß", "ss"))
    words = re.findall(r"[a-z0-9]+", letters.encode("ascii", "ignore").decode().lower())
    return "-".join(
        filter(None, ("-".join(words)[:60].strip("-"), re.sub(r"\W", "", data_set.uuid)[:8]))
    )


def source_text(data_set: DataSet, indicators: Mapping[tuple[str, str], Indicator]) -> str:
    facts, results = data_set.facts, data_set.results
    given = {key for row in results.values() for key in row}
    method = "EN 15804+A2" if any(key[1] == "EN 15804+A2" for key in given) else "CML"
    if not given and "+A2" in facts.get("konformität", ""):
        method = "EN 15804+A2"
    columns = sorted(results, key=lambda at: (_ORDER.index(at[0]) if at[0] in _ORDER else 99, at))
    rows = {
        indicator.code if key[1] in (method, "inventory") else str(indicator): OneLine(
            unit=indicator.unit,
            **{str(Column(*column)): results[column].get(key, "ND") for column in columns},
        )
        for key, indicator in indicators.items()
        if key in given
    }
    category = facts.get("kategorie (en)") or facts.get("kategorie (original)", "")
    url = facts.get("url", "")
    return dump(
        {
            "format": "1",
            "pcr": "en15804-a1" if method == "CML" else "en15804-a2",
            "status": "imported",
            "uuid": data_set.uuid,
            "owner": {"name": facts.get("declaration owner")},
            "product": {
                "name": data_set.name,
                "category": category.split(" / ")[0].strip("'"),
                "properties": [
                    OneLine(name=name, value=value) for name, value in data_set.properties.items()
                ],
            },
            "declared_unit": {
                "amount": data_set.reference if data_set.per else "",
                "description": ""
                if data_set.per or not data_set.reference[:1].isdigit()
                else data_set.reference,
            },
            "registration": {
                "number": facts.get("registrierungsnummer"),
                "operator": {"name": facts.get("registrierungsstelle")},
            },
            "original": {
                "database": "ÖKOBAUDAT",
                "url": url if re.fullmatch(r"https?://[^\s<>\"]+", url) else "",
                "version": facts.get("version"),
                "type": facts.get("typ"),
                "year": _year(facts.get("referenzjahr", "")),
                "valid_until": _year(facts.get("gueltig bis", "")),
                "facts": {label: facts.get(heading) for heading, label in _FACTS.items()},
            },
            "study": {"regions": [region] if (region := facts.get("laenderkennung")) else []},
            "scenarios": data_set.scenarios,
            "results": rows,
        }
    )


def _year(text: str) -> str:
    return text if re.fullmatch(r"[0-9]{4}", text) else ""

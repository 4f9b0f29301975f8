"""ÖKOBAUDAT's data sets as records."""

from epdgen.exchange.conversions import add_property
from epdgen.exchange.record import A1, A2, Contact, ExchangedEpd, Indicators, column_of
from epdgen.source.oekobaudat import DataSet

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
_READ = (
    *_FACTS,
    *("version", "name (en)", "laenderkennung", "typ", "referenzjahr", "gueltig bis", "url"),
    *("declaration owner", "registrierungsnummer", "registrierungsstelle"),
)


def record_of(data_set: DataSet, indicators: Indicators) -> ExchangedEpd:
    facts = data_set.facts
    methods = {method for row in data_set.results.values() for _, method in row}
    claimed = not methods and "+A2" in facts.get("konformität", "")
    category = facts.get("kategorie (en)") or facts.get("kategorie (original)", "")
    unusable = not data_set.per and data_set.reference[:1].isdigit()
    classes = (name.strip("' ") for name in facts.get("kategorie (original)", "").split(" / "))
    properties = dict(data_set.properties)
    record = ExchangedEpd(
        place=data_set.place,
        standard=A2 if A2 in methods or claimed else A1,
        uuid=data_set.uuid,
        version=facts.get("version", ""),
        name=data_set.name,
        category=category.split(" / ")[0].strip("'"),
        codes={"OEKOBAU.DAT": " / ".join(classes)},
        carbon=properties.pop("Biogenic carbon in the product", ""),
        packaging_carbon=properties.pop("Biogenic carbon in the packaging", ""),
        amount=data_set.reference if data_set.per else "",
        unit_description=data_set.reference if unusable else "",
        owner=Contact(facts.get("declaration owner", "")),
        operator=Contact(facts.get("registrierungsstelle", "")),
        number=facts.get("registrierungsnummer", ""),
        year=facts.get("referenzjahr", ""),
        last_year=facts.get("gueltig bis", ""),
        regions=[region] if (region := facts.get("laenderkennung")) else [],
        origin="ÖKOBAUDAT",
        url=facts.get("url", ""),
        type=facts.get("typ", ""),
        facts={label: facts.get(heading, "") for heading, label in _FACTS.items()},
        scenarios=data_set.scenarios,
        left_out=[
            f"the column `{heading}`"
            for heading in data_set.other_headings
            if heading.lower() not in _READ
        ],
    )
    for name, text in properties.items():
        add_property(record, name, text, "")
    for (module, scenario), row in sorted(data_set.results.items()):
        if column := column_of(module, scenario):
            for key, digits in row.items():
                record.put(indicators[key], indicators[key].unit, column, digits)
            for listed in record.results.values():  # a module without values is still listed
                listed.cells.setdefault(column, "")
        else:
            record.left_out.append(f"the module `{module}`")
    return record

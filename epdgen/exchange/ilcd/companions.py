"""The data sets that an exported process refers to: its product flow, contacts and sources."""

import re
import uuid
from collections.abc import Iterator

from epdgen.exchange.ilcd import identifiers
from epdgen.exchange.ilcd.identifiers import FlowProperty
from epdgen.exchange.record import Contact, Record, quantity
from epdgen.exchange.writing import XML_HEAD, branch, escape, leaf
from epdgen.source.units import split_quantity

ILCD = "http://lca.jrc.it/ILCD"
NAMESPACES = (
    f'xmlns:common="{ILCD}/Common" xmlns:epd="http://www.iai.kit.edu/EPD/2013" '
    'xmlns:epd2="http://www.indata.network/EPD/2019" version="1.1"'
)
_FOLDERS = {
    "contact": "contacts",
    "source": "sources",
    "flow": "flows",
    "flow property": "flowproperties",
    "unit group": "unitgroups",
    "LCIA method": "lciamethods",
}


class Companions:
    def __init__(self, record: Record) -> None:
        self.record = record
        self.language = f'xml:lang="{escape(record.language.replace("_", "-"))}"'
        self.written: dict[str, str] = {}  # by name in the zip

    def text(self, name: str, text: str, limit: int | None = None) -> str:
        return leaf(name, text[:limit], self.language)

    def product(self) -> str:
        record = self.record
        key = str(uuid.uuid5(uuid.UUID(record.uuid), "product"))
        properties = [
            branch(
                "flowProperty",
                reference("referenceToFlowPropertyDataSet", "flow property", item.uuid, item.name),
                leaf("meanValue", repr(value)),
                attributes=f'dataSetInternalID="{at}"',
            )
            for at, item, value in _flow_properties(record)
        ]
        measured = leaf(
            "referenceToReferenceFlowProperty", "0" * any('ID="0"' in each for each in properties)
        )
        self.add(
            "flow",
            key,
            (
                branch("name", self.text("baseName", record.name, 500)),
                branch("common:other", _material(record)),
            ),
            within=branch("quantitativeReference", measured),
            before=branch(
                "modellingAndValidation", branch("LCIMethod", leaf("typeOfDataSet", "Product flow"))
            ),
            after=branch("flowProperties", *properties),
        )
        return branch(
            "exchange",
            reference("referenceToFlowDataSet", "flow", key, record.name),
            leaf("exchangeDirection", "Output"),
            leaf("meanAmount", "1"),
            leaf("resultingAmount", "1"),
            attributes='dataSetInternalID="0"',
        )

    def contact(self, element: str, contact: Contact) -> str:
        if not contact.name:
            return ""
        key = str(uuid.uuid5(uuid.NAMESPACE_URL, f"epdgen:contact:{contact.name}"))
        fields = (
            self.text("common:shortName", contact.name, 500),
            self.text("common:name", contact.name, 500),
            self.text("contactAddress", contact.address, 1000),
            leaf("telephone", contact.phone[:500]),
            leaf("email", contact.email[:500]),
            leaf("WWWAddress", contact.website[:1000]),
        )
        self.add("contact", key, fields)
        return reference(element, "contact", key, contact.name)

    def source(self, element: str, citation: str) -> str:
        if not citation:
            return ""
        key = str(uuid.uuid5(uuid.NAMESPACE_URL, f"epdgen:source:{citation}"))
        self.add("source", key, (self.text("common:shortName", citation, 500),))
        return reference(element, "source", key, citation)

    def add(
        self,
        kind: str,
        key: str,
        fields: tuple[str, ...],
        within: str = "",
        before: str = "",
        after: str = "",
    ) -> None:
        """A data set that the process refers to. Of one named twice, the fuller is kept."""
        version = leaf(
            "common:dataSetVersion", self.record.version if kind == "flow" else "01.00.000"
        )
        text = XML_HEAD + branch(
            f"{kind}DataSet",
            branch(
                f"{kind}Information",
                branch("dataSetInformation", leaf("common:UUID", key), *fields),
                within,
            ),
            before,
            branch("administrativeInformation", branch("publicationAndOwnership", version)),
            after,
            attributes=f'xmlns="{ILCD}/{kind.title()}" {NAMESPACES}',
        )
        name = f"ILCD/{_FOLDERS[kind]}/{key}.xml"
        self.written[name] = max(text, self.written.get(name, ""), key=len)


def reference(element: str, kind: str, key: str, name: str) -> str:
    attributes = f'type="{kind} data set" refObjectId="{key}" uri="../{_FOLDERS[kind]}/{key}.xml"'
    described = leaf("common:shortDescription", name[:1000] or key, 'xml:lang="en"')
    return branch(element, described, attributes=attributes)


def _flow_properties(record: Record) -> Iterator[tuple[int, FlowProperty, float]]:
    amount = quantity(record.amount)
    fitting = (
        item for item in identifiers.REFERENCE_PROPERTIES if amount and amount.fits(item.unit)
    )
    measure = next(fitting, None)
    if amount and measure:
        yield 0, measure, float(f"{amount.to(measure.unit):.15g}")
    others = (
        (identifiers.MASS, record.mass),
        (identifiers.CARBON, record.carbon),
        (identifiers.PACKAGING_CARBON, record.packaging_carbon),
    )
    for at, (item, text) in enumerate(others, 1):
        if item is not measure and (mass := quantity(text, "kg")):
            yield at, item, float(f"{mass.to('kg'):.15g}")


def _material(record: Record) -> str:
    """The product's technical data, in MatML."""
    values, details = [], []
    for at, (name, text) in enumerate(record.properties.items(), 1):
        number, unit = split_quantity(text)
        numeric = re.fullmatch(r"-?[0-9.]+([eE][+-]?[0-9]+)?", number := number.strip())
        value, unit = (number, re.sub(r"(?<=m)([23])\b", r"^\1", unit)) if numeric else (text, "")
        data = leaf("Data", value, f'format="{"float" if numeric else "string"}"')
        values.append(branch("PropertyData", data, attributes=f'property="pr{at}"'))
        units = branch(
            "Units", branch("Unit", leaf("Name", unit)), attributes=f'name="{escape(unit)}"'
        )
        details.append(
            branch(
                "PropertyDetails",
                leaf("Name", name),
                units or "<Unitless/>\n",
                attributes=f'id="pr{at}"',
            )
        )
    if not values:
        return ""
    material = branch("Material", branch("BulkDetails", leaf("Name", record.name), *values))
    return branch(
        "MatML_Doc",
        material,
        branch("Metadata", *details),
        attributes='xmlns="http://www.matml.org/"',
    )

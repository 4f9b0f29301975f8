"""The data sets that an exported process refers to: its product flow, contacts and sources."""

import uuid
from collections.abc import Iterator
from dataclasses import astuple

from epdgen.exchange.ilcd import flow
from epdgen.exchange.ilcd.classes import classes_of
from epdgen.exchange.ilcd.databases import known_databases
from epdgen.exchange.ilcd.xml import Xml, branch, element, leaf
from epdgen.exchange.record import Contact, ExchangedEpd

ILCD = "http://lca.jrc.it/ILCD"
NAMESPACES = {
    "xmlns:common": f"{ILCD}/Common",
    "xmlns:epd": "http://www.iai.kit.edu/EPD/2013",
    "xmlns:epd2": "http://www.indata.network/EPD/2019",
    "version": "1.1",
}
ENGLISH = {"xml:lang": "en"}
_FOLDERS = {
    "contact": "contacts",
    "source": "sources",
    "flow": "flows",
    "flow property": "flowproperties",
    "unit group": "unitgroups",
    "LCIA method": "lciamethods",
}
# A data set whose UUID we derive from its content never changes, so it needs just one version.
_DERIVED = "01.00.000"
# Of our copy of another's data set: the lowest, so that a database keeps the one that it has.
_COPY = "00.00.000"


class Companions:
    def __init__(self, record: ExchangedEpd) -> None:
        self.record = record
        self.language = {"xml:lang": record.language.replace("_", "-")}
        self.written: dict[str, Xml] = {}  # by name in the zip

    def text(self, name: str, text: str, limit: int | None = None) -> Xml:
        return leaf(name, text[:limit], self.language)

    def classification(self) -> Xml:
        record = self.record
        schemes = {scheme: classes_of(scheme, path) for scheme, path in record.codes.items()}
        if record.category:
            schemes["epdgen"] = [(record.category, "")]
        return branch(
            "classificationInformation",
            *(
                branch(
                    "common:classification",
                    *(
                        leaf("common:class", name, {"level": str(level), "classId": identifier})
                        for level, (name, identifier) in enumerate(classes)
                    ),
                    attributes={"name": scheme},
                )
                for scheme, classes in schemes.items()
            ),
        )

    def product(self) -> Xml:
        record = self.record
        key = str(uuid.uuid5(uuid.UUID(record.uuid), "product"))
        properties = [
            branch(
                "flowProperty",
                reference("referenceToFlowPropertyDataSet", "flow property", item.uuid, item.name),
                leaf("meanValue", repr(value)),
                attributes={"dataSetInternalID": str(at)},
            )
            for at, item, value in flow.flow_properties(record)
        ]
        measured = "0" if flow.reference_property(record) else ""
        self.add(
            "flow",
            key,
            record.version,
            (
                branch("name", self.text("baseName", record.name, 500)),
                branch("common:other", flow.material(record)),
            ),
            within=branch(
                "quantitativeReference", leaf("referenceToReferenceFlowProperty", measured)
            ),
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
            attributes={"dataSetInternalID": "0"},
        )

    def contact(self, name: str, contact: Contact) -> Xml:
        if not (contact.name or contact.uuid):
            return None
        key = contact.uuid or _derived("contact", *astuple(contact))
        fields = (
            self.text("common:shortName", contact.name, 500),
            self.text("common:name", contact.name, 500),
            self.text("contactAddress", contact.address, 1000),
            leaf("telephone", contact.phone[:500]),
            leaf("email", contact.email[:500]),
            leaf("WWWAddress", contact.website[:1000]),
        )
        if contact.name:
            self.add("contact", key, _COPY if contact.uuid else _DERIVED, fields)
        return reference(name, "contact", key, contact.name)

    def source(self, name: str, citation: str, address: str = "") -> Xml:
        if not citation:
            return None
        key = _derived("source", citation, address)
        fields = (
            self.text("common:shortName", citation, 500),
            leaf("sourceCitation", citation[:1000]),
            element("referenceToDigitalFile", {"uri": address}) if address else None,
        )
        self.add("source", key, _DERIVED, fields)
        return reference(name, "source", key, citation)

    def fixed_source(self, name: str, key: str, title: str, category: str) -> Xml:
        """One that the format's master data give a UUID."""
        classes = branch("common:classification", leaf("common:class", category, {"level": "0"}))
        fields = (
            leaf("common:shortName", title, ENGLISH),
            branch("classificationInformation", classes),
        )
        self.add("source", key, _COPY, fields)
        return reference(name, "source", key, title)

    def databases(self, name: str) -> Iterator[Xml]:
        """By their fixed UUIDs, and in the source's words, which may name a system model."""
        citations = self.record.databases
        known = {key: title for each in citations for key, title in known_databases(each).items()}
        for key, title in known.items():
            yield self.fixed_source(name, key, title, "Databases")
        yield from (self.source(name, each) for each in citations if each not in known.values())

    def add(
        self,
        kind: str,
        key: str,
        version: str,
        fields: tuple[Xml, ...],
        within: Xml = None,
        before: Xml = None,
        after: Xml = None,
    ) -> None:
        """A data set that the process refers to. Of one named twice, the fuller is kept."""
        ownership = branch("publicationAndOwnership", leaf("common:dataSetVersion", version))
        root = branch(
            f"{kind}DataSet",
            branch(
                f"{kind}Information",
                branch("dataSetInformation", leaf("common:UUID", key), *fields),
                within,
            ),
            before,
            branch("administrativeInformation", ownership),
            after,
            attributes={"xmlns": f"{ILCD}/{kind.title()}", **NAMESPACES},
        )
        name = f"ILCD/{_FOLDERS[kind]}/{key}.xml"
        self.written[name] = max(self.written.get(name), root, key=_size)


def reference(name: str, kind: str, key: str, title: str) -> Xml:
    return branch(
        name,
        leaf("common:shortDescription", title[:1000] or key, ENGLISH),
        attributes={
            "type": f"{kind} data set",
            "refObjectId": key,
            "uri": f"../{_FOLDERS[kind]}/{key}.xml",
        },
    )


def _derived(kind: str, *content: str) -> str:
    return str(uuid.uuid5(uuid.NAMESPACE_URL, ":".join(("epdgen", kind, *filter(None, content)))))


def _size(root: Xml) -> int:
    return 0 if root is None else len(list(root.iter()))

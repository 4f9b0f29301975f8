"""An ILCD+EPD process data set as a record."""

import re
from decimal import Decimal
from urllib.parse import urlsplit

from epdgen.exchange.conversions import add_property
from epdgen.exchange.ilcd import identifiers
from epdgen.exchange.ilcd.classes import class_text
from epdgen.exchange.ilcd.elements import Neighbours, in_language, uuid_of
from epdgen.exchange.ilcd.results import read_results
from epdgen.exchange.prose import as_markdown
from epdgen.exchange.record import (
    A1,
    A2,
    FACTORS_UNSTATED,
    Contact,
    ExchangedEpd,
    Indicators,
    amount_text,
    day,
    quantity,
)
from epdgen.findings import Finding, InputError, Place
from epdgen.source.markup import XmlElement
from epdgen.source.numbers import BadValueError, normal_number, parse_number

_PROPERTIES = {item.uuid: item for item in identifiers.REFERENCE_PROPERTIES}
_SOURCES = "modellingAndValidation/dataSourcesTreatmentAndRepresentativeness"
_OWNERSHIP = "administrativeInformation/publicationAndOwnership"
# Besides the owner and the operator, by role.
_PARTIES = {
    "reviewer": "referenceToNameOfReviewerAndInstitution",
    "commissioner": "referenceToCommissioner",
    "generator": "referenceToPersonOrEntityGeneratingTheDataSet",
    "data-entry": "referenceToPersonOrEntityEnteringTheData",
    "publisher": "referenceToPublisher",
}
# What a source has no place for, by the name of its element.
_NOT_CARRIED = {
    "contentDeclaration": "the content declaration",
    "referenceToTechnologyFlowDiagrammOrPicture": "pictures",
    "referenceToTechnologyPictogramme": "pictures",
    "referenceToExternalDocumentation": "attached documents",
    "referenceToOriginalEPD": "attached documents",
    "relativeStandardDeviation95In": "uncertainties",
    "scenarioData": "the technical data of scenarios",
    "manufacturers": "the list of manufacturers and sites",
    "productIds": "product identifiers",
    "variability": "the variability",
    "estimatedServiceLife": "the estimated service life",
    "SVHC": "the statement on substances of very high concern",
}


def read_process(
    process: XmlElement, place: Place, neighbours: Neighbours, indicators: Indicators, language: str
) -> ExchangedEpd:
    information = process.one("processInformation/dataSetInformation")
    if not information["UUID"]:
        message = "This is not a whole ILCD data set: it has no `processInformation` with a UUID."
        raise InputError(Finding(place, "import", message, "Export or download it again."))
    reader = _Reader(
        process, ExchangedEpd(place, uuid=information["UUID"].lower()), neighbours, language
    )
    record = reader.record
    reader.describe(information)
    reader.administer()
    reference = reader.reference_exchange()
    reader.measure(reference)
    read_results(process, reference, record, indicators)
    if (
        not record.results
        and process["modellingAndValidation/LCIMethodAndAllocation/typeOfDataSet"] != "EPD"
    ):
        message = "The data set has no results by module, so it is plain ILCD and not ILCD+EPD."
        raise InputError(Finding(place, "import", message))
    reader.classify()
    record.left_out += (
        what
        for name, what in _NOT_CARRIED.items()
        if any(item.children or item.text.strip("0.") for item in process.anywhere(name))
    )
    return record


class _Reader:
    def __init__(
        self, process: XmlElement, record: ExchangedEpd, neighbours: Neighbours, language: str
    ) -> None:
        self.process, self.record, self.neighbours = process, record, neighbours
        self.language = language

    def text(self, holder: XmlElement, path: str) -> str:
        return in_language(holder.all(path), self.language)

    def line(self, holder: XmlElement, path: str) -> str:
        return " ".join(filter(None, map(str.strip, self.text(holder, path).splitlines())))

    def names(self, path: str) -> list[str]:
        named = (self.line(item, "shortDescription") for item in self.process.all(path))
        return list(dict.fromkeys(filter(None, named)))

    def describe(self, information: XmlElement) -> None:
        record, about = self.record, self.process.one("processInformation")
        parts = ("baseName", "treatmentStandardsRoutes", "mixAndLocationTypes")
        name = (self.line(information, f"name/{part}") for part in parts)
        record.name = "; ".join(filter(None, name)) or record.uuid
        record.description = as_markdown(self.text(information, "generalComment"))
        record.application = as_markdown(self.text(about, "technology/technologicalApplicability"))
        technology = self.text(about, "technology/technologyDescriptionAndIncludedProcesses")
        record.technology = as_markdown(technology)
        for item in information.all("name/baseName"):
            if (other := item.text) and other not in record.name:
                record.facts[f"Name ({item['lang'] or 'en'})"] = other
        if any(len(information.all(path)) > 1 for path in ("name/baseName", "generalComment")):
            record.left_out.append("texts in other languages (see --language)")
        for scheme in information.all("classificationInformation/classification"):
            classes = [item for item in scheme.all("class") if item.text]
            record.category = record.category or "".join(item.text for item in classes[:1])
            if scheme["name"] != "epdgen":
                path = (class_text(item.text, item["classId"]) for item in classes)
                record.codes[scheme["name"] or "ILCD"] = " / ".join(path)
        scenarios = information.all("other/scenarios/scenario")
        for item in sorted(scenarios, key=lambda item: item["default"] not in ("true", "1")):
            if title := " ".join(item["name"].split()):
                record.scenarios[title] = self.line(item, "description") or title
                if item["group"]:
                    record.scenario_groups[title] = item["group"]
                if item["default"] in ("true", "1"):
                    record.default_scenarios.append(title)
        location = about.one("geography/locationOfOperationSupplyOrProduction")
        record.regions = [] if location["location"] in ("", "NULL") else [location["location"]]
        record.year, record.last_year = about["time/referenceYear"], about["time/dataSetValidUntil"]
        record.published = record.read_day(about["time/other/publicationDateOfEPD"])
        record.valid_until = record.read_day(about["time/other/expirationDateOfEPD"])
        if years := information["other/referenceServiceLife/years"]:
            record.service_life = f"{years} year"
        margin = information["other/safetyMargins/margins"]
        record.facts |= {
            "Properties": self.line(information, "name/functionalUnitFlowProperties"),
            "Synonyms": self.line(information, "synonyms"),
            "Time": self.line(about, "time/timeRepresentativenessDescription"),
            "Geography": self.line(location, "descriptionOfRestrictions"),
            "Safety margin": f"{margin}%" if margin else "",
        }
        # Format 1.2 has only the year, so our own export gives the day in words.
        if exact := re.fullmatch(r"Valid until (\S+)\.", record.facts["Time"]):
            record.valid_until, record.facts["Time"] = day(exact[1]), ""

    def administer(self) -> None:
        record, process = self.record, self.process
        ownership, modelling = process.one(_OWNERSHIP), "modellingAndValidation"
        record.owner = self.contact(ownership.one("referenceToOwnershipOfDataSet"))
        record.operator = self.contact(ownership.one("referenceToRegistrationAuthority"))
        generator = "dataGenerator/referenceToPersonOrEntityGeneratingTheDataSet"
        record.practitioner = self.contact(process.one(f"administrativeInformation/{generator}"))
        reviewers = f"{modelling}/validation/review/referenceToNameOfReviewerAndInstitution"
        record.verifier = Contact(", ".join(self.names(reviewers)))
        record.parties = [
            (role, party)
            for role, element in _PARTIES.items()
            for reference in process.anywhere(element)
            if (party := self.contact(reference)).name or party.uuid
            if (role, party) != ("generator", record.practitioner)
        ]
        record.number, record.version = ownership["registrationNumber"], ownership["dataSetVersion"]
        record.type = process[f"{modelling}/LCIMethodAndAllocation/other/subType"]
        rules = self.names(f"{modelling}/LCIMethodAndAllocation/referenceToLCAMethodDetails")
        record.rules = "; ".join(rules)
        record.databases = self.names(f"{_SOURCES}/referenceToDataSource")
        record.notice = self.line(process, f"{_SOURCES}/useAdviceForDataSet")
        record.url = ownership["permanentDataSetURI"] or process["source"]
        try:
            record.origin = urlsplit(record.url).hostname or ""
        except ValueError:
            record.url = ""
        record.origin = record.origin or "An ILCD+EPD data set"
        record.facts |= {
            "Review": process[f"{modelling}/validation/review/type"],
            "Licence": ownership["licenseType"],
            "Access restrictions": self.line(ownership, "accessRestrictions"),
        }

    def contact(self, reference: XmlElement) -> Contact:
        data_set = self.neighbours.find("contacts", reference)
        about = data_set.one("contactInformation/dataSetInformation")
        return Contact(
            self.line(about, "name") or self.line(reference, "shortDescription"),
            self.line(about, "contactAddress"),
            about["email"],
            about["telephone"],
            about["WWWAddress"],
            uuid_of(reference),
        )

    def classify(self) -> None:
        """The indicators say which standard it follows; its claim decides only without them."""
        record = self.record
        path = (
            "modellingAndValidation/complianceDeclarations/compliance/referenceToComplianceSystem"
        )
        record.facts["Conformity"] = names = ", ".join(self.names(path))
        claimed = {uuid_of(item) for item in self.process.all(path)}
        claims = [key for key, uuid in identifiers.STANDARDS.items() if uuid in claimed]
        methods = {item.method for item, row in record.results.items() if any(row.cells.values())}
        amended = any(standard == A2 for standard, _ in claims) or re.search(r"\+ ?A2", names)
        record.standard = A2 if A2 in methods or (amended and "CML" not in methods) else A1
        if record.standard == A2 and not record.factors:
            record.factors = next((factors for _, factors in claims if factors), "")
        if FACTORS_UNSTATED in record.notice:
            record.factors = ""

    def reference_exchange(self) -> XmlElement:
        wanted = self.process["processInformation/quantitativeReference/referenceToReferenceFlow"]
        exchanges = self.process.all("exchanges/exchange")
        named = [item for item in exchanges if wanted and item["dataSetInternalID"] == wanted]
        named += [item for item in exchanges if item["referenceFlow"] == "true"]
        return next((item for item in named if not item.all("other/amount")), XmlElement(""))

    def measure(self, exchange: XmlElement) -> None:
        """The declared unit is the exchange's amount of a flow that has an amount of its own."""
        record = self.record
        flow = self.neighbours.find("flows", exchange.one("referenceToFlowDataSet"))
        count = (
            exchange["resultingAmount"]
            if _times(exchange["resultingAmount"], "1") not in ("", "0")
            else exchange["meanAmount"]
        )
        reference = flow["flowInformation/quantitativeReference/referenceToReferenceFlowProperty"]
        # soda4LCA's extended view puts the flow's properties into the exchange.
        for item in flow.all("flowProperties/flowProperty") or exchange.all("flowProperties"):
            named = next(iter(item.all("referenceToFlowPropertyDataSet")), item)
            value, uuid = _times(item["meanValue"], count or "1"), uuid_of(named)
            name = self.line(named, "shortDescription") or self.line(item, "name")
            unit = item["referenceUnit"] or self._unit(named)
            chosen = reference and item["dataSetInternalID"] == reference
            if chosen or item["referenceFlowProperty"] == "true":
                record.amount = amount_text(value, unit)
                record.unit_description = "" if unit else f"{value} ({name})"
            elif not value:
                continue
            elif uuid == identifiers.CARBON.uuid:
                record.carbon = f"{value} kg"
            elif uuid == identifiers.PACKAGING_CARBON.uuid:
                record.packaging_carbon = f"{value} kg"
            elif uuid in _PROPERTIES and _PROPERTIES[uuid].name == "Mass":
                record.mass = f"{value} kg"
            else:
                record.properties[name or uuid] = amount_text(value, unit)
        words = self.line(
            self.process, "processInformation/quantitativeReference/functionalUnitOrOther"
        )
        if not quantity(record.amount) and quantity(words):
            record.amount = words
        # The words are printed as the declared unit, so they must not hide its amount.
        hidden = words and quantity(record.amount) and not words.startswith(record.amount)
        record.unit_description = (
            f"{record.amount} ({words})" if hidden else words or record.unit_description
        )
        self._material_properties(flow, exchange)

    def _unit(self, named: XmlElement) -> str:
        """From the unit group that came along, else from the master data."""
        flow_property = self.neighbours.find("flowproperties", named)
        path = "flowPropertiesInformation/quantitativeReference/referenceToReferenceUnitGroup"
        group = self.neighbours.find("unitgroups", flow_property.one(path))
        wanted = group["unitGroupInformation/quantitativeReference/referenceToReferenceUnit"]
        units = (
            item["name"] for item in group.all("units/unit") if item["dataSetInternalID"] == wanted
        )
        known = _PROPERTIES.get(uuid_of(named))
        return next(units, known.unit if known else "")

    def _material_properties(self, flow: XmlElement, exchange: XmlElement) -> None:
        details = {item["id"]: item for item in flow.anywhere("PropertyDetails")}
        given = [
            (about["Name"], item["Data"], about["Units/name"])
            for item in flow.anywhere("PropertyData")
            if (about := details.get(item["property"]))
        ] + [(item["name"], item.text, item["unit"]) for item in exchange.all("materialProperties")]
        for name, value, unit in given:
            add_property(self.record, name, value, unit)


def _times(first: str, second: str) -> str:
    try:
        parse_number(first), parse_number(second)
        product = Decimal(normal_number(first)) * Decimal(normal_number(second))
    except BadValueError:
        return ""
    return f"{product.normalize():f}" if abs(product.adjusted()) < 12 else str(product)

"""A record as an ILCD+EPD 1.2 zip."""

from collections.abc import Iterator
from datetime import date

from epdgen.exchange.ilcd import flow, identifiers
from epdgen.exchange.ilcd.companions import ENGLISH, ILCD, NAMESPACES, Companions, reference
from epdgen.exchange.ilcd.identifiers import Identifier
from epdgen.exchange.ilcd.xml import Xml, branch, element, leaf, zipped
from epdgen.exchange.prose import plain_text
from epdgen.exchange.record import A2, FACTORS_UNSTATED, ExchangedEpd, ExchangedRow
from epdgen.exchange.regions import ilcd_location
from epdgen.findings import listed
from epdgen.model.results import Indicator

_REVIEWS = {
    "individual": "Independent external review",
    "certification-body": "Accredited third party review",
    "process-certification": "Independent internal review",
    "internal": "Dependent internal review",
}
_REVIEW_TYPES = (*_REVIEWS.values(), "Independent review panel", "Not reviewed")
_LICENCES = (
    "Free of charge for all users and uses",
    "Free of charge for some user types or use types",
    "Free of charge for members only",
    "License fee",
    "Other",
)
_TYPES = [f"{kind} dataset" for kind in "generic representative average specific template".split()]
_IDENTIFIERS = {
    (item.code, item.method, item.factors): item for item in identifiers.INDICATORS.values()
}


def write_ilcd(record: ExchangedEpd, unverified: bool) -> bytes:
    """What the format cannot say is added to the record's `left_out` and `remarks`."""
    return zipped(_ProcessWriter(record, unverified).files())


class _ProcessWriter(Companions):
    def __init__(self, record: ExchangedEpd, unverified: bool) -> None:
        super().__init__(record)
        self.unverified = unverified
        version = record.factor_versions.get(A2, "")
        # The format has no identifiers for an unknown version. The older ones are taken.
        self.unstated = record.standard == A2 and (A2, version) not in identifiers.STANDARDS
        self.factors = "EF 3.0" if self.unstated else version
        self.columns = record.columns

    def files(self) -> dict[str, Xml]:
        record = self.record
        if self.unstated:
            record.remarks.append(
                "It is not known whether the results are by EF 3.0 or EF 3.1. The export has the "
                "identifiers of EF 3.0, and says so. Name the version in `study.factors`."
            )
        if not flow.reference_property(record):
            record.remarks.append("ILCD has no measure for the declared unit; it leaves as text.")
        elif not record.mass:
            record.remarks.append("Databases need a conversion to mass. Give `product.mass`.")
        process = branch(
            "processDataSet",
            self.information(),
            self.modelling(),
            self.administration(),
            branch("exchanges", self.product(), *self.rows(impact=False)),
            branch("LCIAResults", *self.rows(impact=True)),
            attributes={
                "xmlns": f"{ILCD}/Process",
                **NAMESPACES,
                "locations": "../ILCDLocations.xml",
                "epd2:epd-version": "1.2",
            },
        )
        return {f"ILCD/processes/{record.uuid}.xml": process, **self.written}

    def information(self) -> Xml:
        record = self.record
        described = (record.notice if self.unverified else "", plain_text(record.description))
        end = record.valid_until
        return branch(
            "processInformation",
            branch(
                "dataSetInformation",
                leaf("common:UUID", record.uuid),
                branch("name", self.text("baseName", record.name, 500)),
                self.classification(),
                self.text("common:generalComment", "\n\n".join(filter(None, described))),
                branch("common:other", branch("epd:scenarios", *self.scenarios())),
            ),
            branch(
                "quantitativeReference",
                leaf("referenceToReferenceFlow", "0"),
                self.text("functionalUnitOrOther", record.unit_description or record.amount, 500),
                attributes={"type": "Reference flow(s)"},
            ),
            branch(
                "time",
                leaf("common:referenceYear", record.year),
                leaf("common:dataSetValidUntil", str(end.year) if end else record.last_year),
                self.text(
                    "common:timeRepresentativenessDescription", f"Valid until {end}." if end else ""
                ),
                branch(
                    "common:other", leaf("epd2:publicationDateOfEPD", str(record.published or ""))
                ),
            ),
            branch("geography", self.location()),
            branch(
                "technology",
                self.text(
                    "technologyDescriptionAndIncludedProcesses", plain_text(record.technology)
                ),
                self.text("technologicalApplicability", plain_text(record.application)),
            ),
        )

    def scenarios(self) -> Iterator[Xml]:
        record = self.record
        named = (column.scenario for column in self.columns if column.scenario)
        for name in dict.fromkeys((*record.scenarios, *named)):
            yield branch(
                "epd:scenario",
                self.text("epd:description", record.scenarios.get(name) or name),
                attributes={
                    "epd:name": name,
                    "epd:default": "true" if name in record.default_scenarios else "",
                    "epd:group": record.scenario_groups.get(name, ""),
                },
            )

    def location(self) -> Xml:
        record = self.record
        regions = record.regions or list(dict.fromkeys(item.country for item in record.plants))
        regions = list(filter(None, regions))
        code = ilcd_location(regions, record.language)
        if record.origin and len(regions) == 1 and not code:
            code = regions[0][:500]  # its database's own code
        if regions and not code:
            record.remarks.append(
                f"No location code is known for {listed(regions)}. Write codes such as DE or RER."
            )
        return branch(
            "locationOfOperationSupplyOrProduction",
            self.text("descriptionOfRestrictions", ", ".join(regions)),
            attributes={"location": code or "NULL"},
        )

    def modelling(self) -> Xml:
        record = self.record
        advice = f"{record.notice} {FACTORS_UNSTATED if self.unstated else ''}".strip()
        title = f"{record.standard} ({self.factors})" if record.standard == A2 else record.standard
        key = identifiers.STANDARDS[record.standard, self.factors if record.standard == A2 else ""]
        standards = {key: title} | ({identifiers.ISO_14025: "ISO 14025"} if record.route else {})
        compliance = (
            self.fixed_source("common:referenceToComplianceSystem", *each, "Compliance systems")
            for each in standards.items()
        )
        # An imported data set's address is that of the data, not of a declaration.
        declaration = f"{record.name}, declaration" if record.url and not record.origin else ""
        return branch(
            "modellingAndValidation",
            branch(
                "LCIMethodAndAllocation",
                leaf("typeOfDataSet", "EPD"),
                self.source("referenceToLCAMethodDetails", record.rules),
                branch(
                    "common:other",
                    leaf("epd:subType", record.type if record.type in _TYPES else ""),
                ),
            ),
            branch(
                "dataSourcesTreatmentAndRepresentativeness",
                *self.databases("referenceToDataSource"),
                leaf("useAdviceForDataSet", advice, ENGLISH),
                branch(
                    "common:other",
                    self.source("epd2:referenceToOriginalEPD", declaration, record.url),
                ),
            ),
            branch("validation", self.review()),
            branch("complianceDeclarations", *(branch("compliance", item) for item in compliance)),
        )

    def review(self) -> Xml:
        record, name = self.record, "common:referenceToNameOfReviewerAndInstitution"
        if self.unverified:
            return element("review", {"type": "Not reviewed"})
        if record.route:
            details = f"Verified on {record.verified}." if record.verified else ""
            return branch(
                "review",
                leaf("common:reviewDetails", details, ENGLISH),
                self.contact(name, record.verifier),
                attributes={"type": _REVIEWS[record.route]},
            )
        stated = record.facts.get("Review", "")
        return branch(
            "review",
            *self.parties(name, "reviewer"),
            attributes={"type": stated if stated in _REVIEW_TYPES else ""},
        )

    def parties(self, name: str, role: str) -> list[Xml]:
        """Those of an imported data set's original."""
        return [self.contact(name, party) for each, party in self.record.parties if each == role]

    def administration(self) -> Xml:
        record = self.record
        generator = "common:referenceToPersonOrEntityGeneratingTheDataSet"
        commissioner = "common:referenceToCommissioner"
        commissioners = self.parties(commissioner, "commissioner")
        if not record.origin:
            commissioners.append(self.contact(commissioner, record.owner))
        stamp, licence = _midnight(record.revised or record.published), record.facts.get("Licence")
        return branch(
            "administrativeInformation",
            branch("common:commissionerAndGoal", *commissioners),
            branch(
                "dataGenerator",
                self.contact(generator, record.practitioner),
                *self.parties(generator, "generator"),
            ),
            branch(
                "dataEntryBy",
                leaf("common:timeStamp", stamp),
                *(
                    self.fixed_source(
                        "common:referenceToDataSetFormat", key, name, "Data set formats"
                    )
                    for name, key in identifiers.FORMATS.items()
                ),
                *self.parties("common:referenceToPersonOrEntityEnteringTheData", "data-entry")[:1],
            ),
            branch(
                "publicationAndOwnership",
                leaf("common:dataSetVersion", record.version),
                leaf("common:permanentDataSetURI", record.url),
                leaf("common:dateOfLastRevision", stamp),
                self.contact("common:referenceToRegistrationAuthority", record.operator),
                leaf("common:registrationNumber", record.number[:500]),
                self.contact("common:referenceToOwnershipOfDataSet", record.owner),
                leaf("common:licenseType", licence if licence in _LICENCES else ""),
                self.text("common:accessRestrictions", record.facts.get("Access restrictions", "")),
                branch("common:other", *self.parties("epd2:referenceToPublisher", "publisher")),
            ),
        )

    def rows(self, *, impact: bool) -> Iterator[Xml]:
        for at, (indicator, row) in enumerate(self.record.results.items(), 1):
            if indicator.impact != impact:
                continue
            keys = (
                (indicator.code, indicator.method, each) for each in ("", self.factors, "EF 3.0")
            )
            if identifier := next(filter(None, map(_IDENTIFIERS.get, keys)), None):
                yield self.row(at, indicator, identifier, row)
            else:
                self.record.left_out.append(str(indicator))

    def row(
        self, number: int, indicator: Indicator, identifier: Identifier, row: ExchangedRow
    ) -> Xml:
        name = f"{indicator.name} ({indicator.code})"
        group = reference(
            "epd:referenceToUnitGroupDataSet", "unit group", identifier.unit_group, row.unit
        )
        amounts = (
            element(
                "epd:amount",
                {"epd:module": column.module, "epd:scenario": column.scenario or ""},
                row.cells.get(column, ""),
            )
            for column in self.columns
        )
        rest = self.text("generalComment", row.note, 500), branch("common:other", *amounts, group)
        if indicator.impact:
            method = reference("referenceToLCIAMethodDataSet", "LCIA method", identifier.uuid, name)
            return branch("LCIAResult", method, *rest)
        direction = "Input" if indicator.code in identifiers.INPUTS else "Output"
        return branch(
            "exchange",
            reference("referenceToFlowDataSet", "flow", identifier.uuid, name),
            leaf("functionType", "General reminder flow"),
            leaf("exchangeDirection", direction),
            *rest,
            attributes={"dataSetInternalID": str(number)},
        )


def _midnight(day: date | None) -> str:
    return f"{day}T00:00:00Z" if day else ""

"""A record as an ILCD+EPD 1.2 zip."""

from collections.abc import Iterator
from functools import cache

from markdown_it import MarkdownIt

from epdgen.exchange.ilcd import identifiers
from epdgen.exchange.ilcd.companions import ILCD, NAMESPACES, Companions, reference
from epdgen.exchange.ilcd.identifiers import Identifier
from epdgen.exchange.record import A2, FACTORS_UNSTATED, Record, Row
from epdgen.exchange.writing import XML_HEAD, branch, escape, leaf, zipped
from epdgen.model.results import Indicator

_REVIEWS = {
    "individual": "Independent external review",
    "certification-body": "Accredited third party review",
    "process-certification": "Independent internal review",
    "internal": "Dependent internal review",
}
_TYPES = [f"{kind} dataset" for kind in "generic representative average specific template".split()]
_IDENTIFIERS = {
    (item.code, item.method, item.factors): item for item in identifiers.INDICATORS.values()
}


def write_ilcd(record: Record, unverified: bool) -> bytes:
    """What the format has no place for is added to the record's `left_out`."""
    return zipped(_Writer(record, unverified).files())


class _Writer(Companions):
    def __init__(self, record: Record, unverified: bool) -> None:
        super().__init__(record)
        self.unverified = unverified
        self.factors = "" if record.standard != A2 else record.factors or "EF 3.0"
        self.columns = record.columns

    def files(self) -> dict[str, str]:
        record = self.record
        process = branch(
            "processDataSet",
            self.information(),
            self.modelling(),
            self.administration(),
            branch("exchanges", self.product(), *self.rows(impact=False)),
            branch("LCIAResults", *self.rows(impact=True)),
            attributes=f'xmlns="{ILCD}/Process" {NAMESPACES} epd2:epd-version="1.2"',
        )
        return {f"ILCD/processes/{record.uuid}.xml": XML_HEAD + process, **self.written}

    def information(self) -> str:
        record = self.record
        described = (_plain(record.description), record.notice * self.unverified)
        named = dict.fromkeys(column.scenario for column in self.columns if column.scenario)
        scenarios = (
            branch(
                "epd:scenario",
                self.text("epd:description", record.scenarios.get(name) or name),
                attributes=f'epd:name="{escape(name)}"'
                + ' epd:default="true"' * (not at and self.has_main),
            )
            for at, name in enumerate(record.scenarios | named)
        )
        end = record.valid_until
        regions = record.regions
        return branch(
            "processInformation",
            branch(
                "dataSetInformation",
                leaf("common:UUID", record.uuid),
                branch("name", self.text("baseName", record.name, 500)),
                branch("classificationInformation", *self.classifications()),
                self.text("common:generalComment", "\n\n".join(filter(None, described[::-1]))),
                branch("common:other", branch("epd:scenarios", *scenarios)),
            ),
            branch(
                "quantitativeReference",
                leaf("referenceToReferenceFlow", "0"),
                self.text("functionalUnitOrOther", record.unit_description or record.amount, 500),
                attributes='type="Reference flow(s)"',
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
            branch(
                "geography",
                branch(
                    "locationOfOperationSupplyOrProduction",
                    self.text("descriptionOfRestrictions", ", ".join(regions)),
                    attributes=f'location="{escape(_location(regions))}"',
                ),
            ),
            branch(
                "technology",
                self.text("technologyDescriptionAndIncludedProcesses", _plain(record.technology)),
                self.text("technologicalApplicability", _plain(record.application)),
            ),
        )

    @property
    def has_main(self) -> bool:
        """An imported data sheet's first scenario need not have been its original's default."""
        return not self.record.origin

    def classifications(self) -> Iterator[str]:
        for scheme, path in ({"epdgen": self.record.category} | self.record.codes).items():
            classes = path.split(" / ", 8)
            yield branch(
                "common:classification",
                *(leaf("common:class", name, f'level="{at}"') for at, name in enumerate(classes)),
                attributes=f'name="{escape(scheme)}"',
            )

    def modelling(self) -> str:
        record = self.record
        unstated = record.standard == A2 and not record.factors
        advice = " ".join(filter(None, (record.notice, FACTORS_UNSTATED * unstated)))
        title = (
            f"{record.standard} ({self.factors})"
            if record.factors and self.factors
            else record.standard
        )
        standards = {title: identifiers.STANDARDS[record.standard, self.factors]}
        review = '<review type="Not reviewed"/>\n' * self.unverified
        if record.route:
            standards["ISO 14025"] = identifiers.ISO_14025
            reviewer = self.contact(
                "common:referenceToNameOfReviewerAndInstitution", record.verifier
            )
            review = branch("review", reviewer, attributes=f'type="{_REVIEWS[record.route]}"')
        compliance = (
            branch(
                "compliance", reference("common:referenceToComplianceSystem", "source", key, name)
            )
            for name, key in standards.items()
        )
        return branch(
            "modellingAndValidation",
            branch(
                "LCIMethodAndAllocation",
                leaf("typeOfDataSet", "EPD"),
                self.source("referenceToLCAMethodDetails", record.rules),
                branch("common:other", leaf("epd:subType", record.type * (record.type in _TYPES))),
            ),
            branch(
                "dataSourcesTreatmentAndRepresentativeness",
                *(self.source("referenceToDataSource", name) for name in record.databases),
                leaf("useAdviceForDataSet", advice, 'xml:lang="en"'),
            ),
            branch("validation", review),
            branch("complianceDeclarations", *compliance),
        )

    def administration(self) -> str:
        record = self.record
        generator = "common:referenceToPersonOrEntityGeneratingTheDataSet"
        stamp = record.revised or record.published
        formats = (
            reference("common:referenceToDataSetFormat", "source", key, name)
            for name, key in identifiers.FORMATS.items()
        )
        return branch(
            "administrativeInformation",
            branch("dataGenerator", self.contact(generator, record.practitioner)),
            branch(
                "dataEntryBy",
                leaf("common:timeStamp", f"{stamp}T00:00:00Z" if stamp else ""),
                *formats,
            ),
            branch(
                "publicationAndOwnership",
                leaf("common:dataSetVersion", record.version),
                leaf("common:permanentDataSetURI", record.url),
                self.contact("common:referenceToRegistrationAuthority", record.operator),
                leaf("common:registrationNumber", record.number[:500]),
                self.contact("common:referenceToOwnershipOfDataSet", record.owner),
            ),
        )

    def rows(self, *, impact: bool) -> Iterator[str]:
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

    def row(self, number: int, indicator: Indicator, identifier: Identifier, row: Row) -> str:
        name = f"{indicator.name} ({indicator.code})"
        group = reference(
            "epd:referenceToUnitGroupDataSet", "unit group", identifier.unit_group, row.unit
        )
        amounts = (
            f"<epd:amount {_attributes(*column)}>{row.cells.get(column, '')}</epd:amount>\n"
            for column in self.columns
        )
        rest = self.text("generalComment", row.note, 500) + branch("common:other", *amounts, group)
        if indicator.impact:
            method = reference("referenceToLCIAMethodDataSet", "LCIA method", identifier.uuid, name)
            return branch("LCIAResult", method, rest)
        return branch(
            "exchange",
            reference("referenceToFlowDataSet", "flow", identifier.uuid, name),
            leaf("functionType", "General reminder flow"),
            leaf(
                "exchangeDirection", "Input" if indicator.code in identifiers.INPUTS else "Output"
            ),
            rest,
            attributes=f'dataSetInternalID="{number}"',
        )


@cache
def _attributes(module: str, scenario: str | None) -> str:
    return f'epd:module="{module}"' + (f' epd:scenario="{escape(scenario)}"' if scenario else "")


def _location(regions: list[str]) -> str:
    """ILCD has room for one code. The regions themselves are given beside it."""
    codes = {"europe": "RER", "global": "GLO", "world": "GLO"}
    return codes.get(regions[0].lower(), regions[0][:500]) if len(regions) == 1 else "NULL"


@cache
def _parser() -> MarkdownIt:
    return MarkdownIt("js-default")


def _plain(markdown: str) -> str:
    paragraphs = (
        "".join(" " if "break" in child.type else child.content for child in token.children)
        if token.children
        else token.content
        for token in (_parser().parse(markdown) if markdown else ())
    )
    return "\n".join(filter(None, paragraphs))

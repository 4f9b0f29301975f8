"""A declaration's source."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, ClassVar, Literal

from epdgen.findings import Finding
from epdgen.model.average import Average
from epdgen.model.inventory import (
    Component,
    ExportedEnergy,
    Leg,
    Loss,
    Material,
    Packaging,
    Process,
    Route,
    UnitProcess,
)
from epdgen.model.parties import Organisation, Person, Plant
from epdgen.source.nodes import Node
from epdgen.source.records import Record
from epdgen.source.shapes import MapOf, Shape
from epdgen.source.values import Amount, ImageFile, Markdown, Mass, Share, WebAddress, Year
from epdgen.source.workbooks import TableFile

Status = Literal["draft", "published", "withdrawn", "example", "imported"]


@dataclass(frozen=True, kw_only=True)
class Property(Record):
    name: str
    value: Annotated[str, "With its unit."]
    standard: Annotated[str, "The test standard."] = ""


@dataclass(frozen=True, kw_only=True)
class Product(Record):
    name: Annotated[str, "The name under which the product is sold."] = ""
    identification: Annotated[str, "Article numbers, or whatever else tells it apart."] = ""
    category: Annotated[str, "The product group, for the catalogue's filter."] = ""
    image: Annotated[ImageFile | None, "A picture, named from this file's folder."] = None
    description: Annotated[Markdown, "What the product is."] = ""
    application: Annotated[Markdown, "Its function and intended use."] = ""
    mass: Annotated[Mass | None, "Of one declared unit, weighed without packaging."] = None
    standards: Annotated[tuple[str, ...], "The product standards that it meets."] = ()
    codes: Annotated[Mapping[str, str], "Classifications by scheme, such as `UN CPC: 48160`."] = (
        field(default_factory=dict)
    )
    properties: Annotated[tuple[Property, ...], "Technical data."] = ()


@dataclass(frozen=True, kw_only=True)
class DeclaredUnit(Record):
    shorthand: ClassVar[str] = "amount"
    amount: Annotated[Amount | None, "What the results are per, such as 1 m2."] = None
    description: Annotated[str, "The unit in words."] = ""


@dataclass(frozen=True, kw_only=True)
class Registration(Record):
    number: Annotated[str, "As issued by the programme operator."] = ""
    url: Annotated[WebAddress, "Where the operator publishes the declaration."] = ""
    published: Annotated[datetime.date | None, "The date of first issue."] = None
    revised: Annotated[datetime.date | None, "The date of the latest revision."] = None
    changes: Annotated[Markdown, "How this version differs from the one before."] = ""
    valid_until: Annotated[datetime.date | None, "Derived if left out; checked if given."] = None
    withdrawn: Annotated[datetime.date | None, "With `status: withdrawn`: since when."] = None
    withdrawal: Annotated[str, "With `status: withdrawn`: why, for the public."] = ""
    programme: Annotated[str, "The EPD programme, where the PCR does not fix it."] = ""
    operator: Annotated[Organisation, "Its operator, where the PCR does not fix it."] = (
        Organisation()
    )
    logo: Annotated[ImageFile | None, "The programme's logo, which its operator supplies."] = None
    pcr_extension: Annotated[str, "The operator's decision to extend a PCR that had lapsed."] = ""


@dataclass(frozen=True, kw_only=True)
class Verification(Record):
    route: Annotated[
        Literal["individual", "certification-body", "process-certification", "internal"] | None,
        "Who verified it: an individual verifier, an accredited body, a certified process, "
        "or the owner's own staff.",
    ] = None
    date: Annotated[datetime.date | None, "The date of the verification report."] = None
    verifier: Annotated[Person, "The verifier, or the certification body."] = Person()
    accreditation: Annotated[str, "Who accredited the body, with the number."] = ""
    auditor: Annotated[Person, "The internal auditor, under process certification."] = Person()


@dataclass(frozen=True, kw_only=True)
class Illustration(Record):
    shorthand: ClassVar[str] = "file"
    file: Annotated[ImageFile, "A picture, named from this file's folder."]
    caption: str = ""
    width: Annotated[Share | None, "Of the text's width; its natural size if left out."] = None


@dataclass(frozen=True, kw_only=True)
class Study(Record):
    practitioner: Annotated[Person, "Who is accountable for the LCA."] = Person()
    period: Annotated[str, "The year or years that the plant's data cover."] = ""
    regions: Annotated[tuple[str, ...], "Where the product is used and disposed of."] = ()
    geography: Annotated[Mapping[str, str], "The country or region, by module or stage."] = field(
        default_factory=dict
    )
    software: Annotated[str, "The LCA software, with its version."] = ""
    databases: Annotated[tuple[str, ...], "With versions. Those of datasets used are added."] = ()
    factors: Annotated[str, "The source and version of the factors, such as EF 3.1."] = ""
    background_system: Annotated[Markdown, "The supply chain and its main technology."] = ""
    boundary: Annotated[Markdown, "What is inside and outside the system."] = ""
    diagram: Annotated[Illustration | None, "Your own system diagram, instead of epdgen's."] = None
    processes: Annotated[
        Mapping[str, tuple[str, ...]],
        "For epdgen's diagram: the main processes by module, like `A3: [Mixing, Drying]`.",
    ] = field(default_factory=dict)
    cut_off: Annotated[Markdown, "How the cut-off rule was applied."] = ""
    data_quality: Annotated[Markdown, "How good and how representative the data are."] = ""
    allocation: Annotated[Markdown, "How shared processes were divided."] = ""
    assumptions: Annotated[Markdown, "The estimates and choices that matter."] = ""
    interpretation: Annotated[Markdown, "What drives the results."] = ""


@dataclass(frozen=True, kw_only=True)
class OriginalParty(Record):
    role: Literal["reviewer", "commissioner", "generator", "data-entry", "publisher"]
    name: str = ""
    uuid: Annotated[str, "Of its contact data set."] = ""


@dataclass(frozen=True, kw_only=True)
class Original(Record):
    database: Annotated[str, "Where the data set was taken from."] = ""
    url: Annotated[WebAddress, "The original's address."] = ""
    version: str = ""
    type: Annotated[str, "Such as generic dataset."] = ""
    year: Annotated[Year | None, "The reference year."] = None
    valid_until: Annotated[Year | None, "The last year of validity."] = None
    facts: Annotated[Mapping[str, str], "Whatever else the original states, by label."] = field(
        default_factory=dict
    )
    scenario_groups: Annotated[Mapping[str, str], "By scenario: its group of alternatives."] = (
        field(default_factory=dict)
    )
    default_scenarios: Annotated[tuple[str, ...], "Those that the original marks as defaults."] = ()
    parties: Annotated[
        tuple[OriginalParty, ...], "Others that it names; an export keeps them."
    ] = ()


@dataclass(frozen=True, kw_only=True)
class Waiver(Record):
    rule: Annotated[str, "As a finding names it."]
    field: Annotated[str, "For the rule `required`: the field that is missing."] = ""
    reason: Annotated[str, "Why the finding may stand. The verifier's checklist shows it."]


@dataclass(frozen=True, kw_only=True)
class ResultFile(TableFile):
    module: Annotated[str, "For a table of one module, such as openLCA's: A1, or C3/S1."] = ""
    method: Annotated[str, "Of its impact indicators, where that is not clear."] = ""


@dataclass(frozen=True, kw_only=True)
class Translation(Record):
    shorthand: ClassVar[str] = "id"
    id: Annotated[str, "The language's code, such as de."]
    # From the files beside the source. Both mappings go by the original text.
    texts: Mapping[str, str] = field(default_factory=dict, metadata={"derived": True})
    gaps: Mapping[str, Finding] = field(
        default_factory=dict, compare=False, metadata={"derived": True}
    )
    faults: tuple[Finding, ...] = field(default=(), compare=False, metadata={"derived": True})


@dataclass(frozen=True, kw_only=True)
class Details(Record):
    """Fields that a rule pack defines."""

    values: Mapping[str, Any] = field(default_factory=dict)

    def __getitem__(self, key: str) -> Any:
        return self.values.get(key)


@dataclass(frozen=True, kw_only=True)
class Declaration(Record):
    pcr: Annotated[str, "The id of the rule pack; `epdgen rules` lists them."]
    status: Annotated[Status, "Decides what is checked and whether it is built."]
    uses: Annotated[
        tuple[str, ...], "Files of shared/, by name, whose keys hold unless given here."
    ] = field(default=(), compare=False)
    pinned: Annotated[
        tuple[str, ...], "Where a library is there in several releases: the file of the one to use."
    ] = field(default=(), compare=False)
    uuid: Annotated[str, "The identifier under which it is exchanged."] = ""
    language: Annotated[str, "Of its text and labels, such as en, de or fr."] = "en"
    translations: Annotated[
        tuple[Translation, ...], "Further languages, such as [de]. See `epdgen translate`."
    ] = ()
    english_notices: Annotated[
        bool, "Prints in English those notices of the PCR that have no official translation."
    ] = False
    owner: Annotated[Organisation, "An id from organisations/, or the organisation itself."] = (
        Organisation()
    )
    plants: Annotated[tuple[Plant, ...], "Where it is made: ids, or the plants themselves."] = ()
    product: Product = Product()
    declared_unit: Annotated[DeclaredUnit, "Left out where the PCR fixes it."] = DeclaredUnit()
    registration: Registration = Registration()
    verification: Verification = Verification()
    original: Annotated[Original, "What an imported data sheet was made from."] = Original()
    study: Annotated[Study, "How the life-cycle assessment was done."] = Study()
    details: Annotated[Details, MapOf(Shape()), "What the PCR asks for besides."] = Details()
    background: Annotated[
        Mapping[str, str], "Datasets by the name used below, such as `lorry: <its UUID>`."
    ] = field(default_factory=dict)
    components: Annotated[tuple[Component, ...], "Parts that the PCR books or lists apart."] = ()
    materials: Annotated[
        tuple[Material, ...],
        "What one declared unit is made of: a list, or a CSV or XLSX file.",
    ] = ()
    packaging: Annotated[
        tuple[Packaging, ...],
        "Its packaging, per declared unit: a list, or a CSV or XLSX file.",
    ] = ()
    processes: Annotated[tuple[Process, ...], "Manufacture, installation and use."] = ()
    unit_processes: Annotated[
        Mapping[str, UnitProcess],
        "By id: a plant's year, a sub-assembly or a mix, named like a dataset.",
    ] = field(default_factory=dict)
    manufacturing_waste: Annotated[
        tuple[Route, ...], "For losses and waste of manufacture with no routes of their own."
    ] = ()
    distribution: Annotated[tuple[Leg, ...], "From the plant to the place of use."] = ()
    installation_loss: Annotated[Loss | None, "Product that is lost on site."] = None
    end_of_life: Annotated[tuple[Route, ...], "For materials with no routes of their own."] = ()
    packaging_waste: Annotated[tuple[Route, ...], "For packaging with no routes of its own."] = ()
    exported_energy: Annotated[
        ExportedEnergy, "What energy from its waste replaces, in module D."
    ] = ExportedEnergy()
    average: Annotated[Average | None, "Where it covers several products or plants."] = None
    no_activity: Annotated[
        Mapping[str, str], "Modules that are declared and truly zero, each with the reason."
    ] = field(default_factory=dict)
    scenarios: Annotated[Mapping[str, str], "Descriptions by name, the main one first."] = field(
        default_factory=dict
    )
    results: Annotated[
        Node | None,
        "Results from other software, like `GWP-total: {unit: kg CO2 eq, A1: 1.5, C3/S1: 0.2}`.",
    ] = None
    result_tables: Annotated[tuple[ResultFile, ...], "CSV or XLSX files that hold results."] = ()
    footnotes: Annotated[Mapping[str, str], "To the results, by indicator."] = field(
        default_factory=dict
    )
    notices: Annotated[
        Mapping[str, str], "Official translations of the PCR's notices, by their first words."
    ] = field(default_factory=dict)
    additional_information: Annotated[Markdown, "Environmental information beyond the LCA."] = ""
    references: Annotated[tuple[str, ...], "Sources cited. The PCR is added for you."] = ()
    waivers: Annotated[tuple[Waiver, ...], "Findings to set aside, for the verifier to judge."] = ()
    report: Annotated[Details, MapOf(Shape()), "For the background report; never published."] = (
        Details()
    )

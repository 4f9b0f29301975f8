"""What a pack's `pack.yaml` states."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache, cached_property
from importlib import import_module
from importlib.util import find_spec
from itertools import chain
from typing import Annotated, ClassVar, Literal

from epdgen.findings import Severity
from epdgen.model.declaration import DeclaredUnit
from epdgen.model.inventory import Treatment
from epdgen.model.parties import Organisation
from epdgen.model.results import Indicator
from epdgen.pcr.details import Detail
from epdgen.pcr.options import Options
from epdgen.source.nodes import Node
from epdgen.source.records import Record
from epdgen.source.values import Share

Supplier = Literal["author", "registration", "verification"]
Flow = Literal[
    "material",
    "material-transport",
    "packaging",
    "packaging-transport",
    "process",
    "distribution",
    "packaging-waste",
    "packaging-waste-transport",
    "end-of-life",
    "end-of-life-transport",
    "installation-loss",
    "recovery",
]


@dataclass(frozen=True, kw_only=True)
class Cited(Record):
    clause: Annotated[str, "Of the PCR, such as 5.4.1."] = ""
    meets: Annotated[tuple[str, ...], "The rows of the register that this carries out."] = ()
    leaves: Annotated[
        Mapping[str, str], "For a row that this meets only in part: what the verifier must judge."
    ] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Conditional(Cited):
    when: Annotated[Node | None, "The condition under which this applies."] = None


@dataclass(frozen=True, kw_only=True)
class Validity(Cited):
    years: int = 0
    starts: Literal["publication", "verification"] = "publication"


@dataclass(frozen=True, kw_only=True)
class Numbers(Cited):
    digits: Annotated[int, "Significant digits of a result."] = 3
    zero: Annotated[str, "Printed for an exact zero; exponent form if left out."] = ""
    missing: Annotated[str, "Printed for a result that is not declared."] = "ND"
    undeclared_module: str = "ND"
    iso_dates: Annotated[bool, "Print dates as YYYY-MM-DD in every language."] = False


@dataclass(frozen=True, kw_only=True)
class Stage(Record):
    shorthand: ClassVar[str] = "name"
    name: str
    inside: Annotated[bool, "False for what lies beyond the system boundary."] = True


@dataclass(frozen=True, kw_only=True)
class Module(Record):
    name: str
    stage: str
    group: Annotated[str, "A heading between stage and module."] = ""
    label: Annotated[str, "The column's heading; the module's key if left out."] = ""


@dataclass(frozen=True, kw_only=True)
class Total(Cited):
    name: str
    label: Annotated[str, "The column's heading; the total's key if left out."] = ""
    stages: Annotated[tuple[str, ...], "It adds up the declared modules of these stages."]
    stands_in: Annotated[bool, "It needs all its modules, and may be typed instead of them."] = (
        False
    )


@dataclass(frozen=True, kw_only=True)
class IndicatorGroup(Conditional):
    """One table of results. `when` says when the required indicators are required."""

    title: str
    method: str
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Disclaimer(Cited):
    statement: Annotated[str, "Printed under each table that holds one of the indicators."]
    indicators: Annotated[tuple[str, ...], "As codes, or like `ADPE (CML)`."]


@dataclass(frozen=True, kw_only=True)
class Booking(Conditional):
    """The first booking that matches a line of the inventory gives its module."""

    flows: tuple[Flow, ...]
    module: str
    component: Annotated[str, "Only for this kind of component, or for `#id`."] = ""
    packaging: Annotated[tuple[str, ...], "Only for these types of packaging."] = ()
    treatments: Annotated[tuple[Treatment, ...], "Only for these waste treatments."] = ()
    kinds: Annotated[
        tuple[str, ...],
        "Only for a process's inputs of these kinds. `energy` means those measured as energy, "
        "`transport` its legs, and `inbound` only the legs of its inputs.",
    ] = ()


@dataclass(frozen=True, kw_only=True)
class Requirement(Conditional):
    path: Annotated[str, "In the source, where the entry's own key is not."] = ""
    help: Annotated[str, "What this PCR wants there, for `epdgen new` and the remedy."] = ""
    severity: Severity = "error"
    supplied_by: Annotated[
        Supplier,
        "A draft needs only the author's part, and an example no verification.",
    ] = "author"


@dataclass(frozen=True, kw_only=True)
class Use(Conditional):
    """A rule or a formula, as a pack applies it."""

    use: Annotated[str, "Its id, where the entry's own key is not."] = ""
    options: Mapping[str, Node] = field(default_factory=dict)

    @cached_property
    def arguments(self) -> Options:
        return Options(self.options, self.at())


@dataclass(frozen=True, kw_only=True)
class RuleUse(Use):
    severity: Severity = "error"


@dataclass(frozen=True, kw_only=True)
class Trigger(Conditional):
    """A change since publication that calls for a new verification."""

    watch: Annotated[
        Literal["impacts", "results", "mass", "materials", "new-materials"],
        "Impact indicators; all indicators; the product's mass; each material's; or that of the "
        "materials added, as a share of the product's.",
    ]
    limit: Share
    inclusive: Annotated[bool, "True for `10% or more`, false for `more than 10%`."] = True
    direction: Literal["up", "either"] = "up"
    over: Annotated[
        Literal["life-cycle", "totals", "modules"],
        "The sum of the modules inside the boundary; each total too; or every column.",
    ] = "life-cycle"
    only: Annotated[str, "The path of a list of indicator codes. If it is empty, all count."] = ""


@dataclass(frozen=True, kw_only=True)
class FactRow(Conditional):
    label: str
    value: Annotated[str, "Text with {paths}. The row is dropped if all of them are empty."]


@dataclass(frozen=True, kw_only=True)
class Leaf(Conditional):
    title: Annotated[str, "Makes it a section, which is dropped if it is empty."] = ""
    statement: Annotated[str, "A notice, with {paths} filled in."] = ""
    text: Annotated[str, "The path of the author's prose."] = ""
    facts: tuple[FactRow, ...] = ()
    part: Annotated[str, "The id of a derived table or figure."] = ""
    caption: str = ""
    options: Mapping[str, Node] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Subsection(Leaf):
    blocks: tuple[Leaf, ...] = ()


@dataclass(frozen=True, kw_only=True)
class SectionPlan(Leaf):
    blocks: tuple[Subsection, ...] = ()
    after: Annotated[str, "The key of the section that it follows."] = ""


@dataclass(frozen=True, kw_only=True)
class CoverPlan(Cited):
    title: str = "Environmental Product Declaration"
    certificate: Annotated[bool, "The cover is a one-page certificate."] = False
    blocks: tuple[Subsection, ...] = ()


@dataclass(frozen=True, kw_only=True)
class HeaderItem(Conditional):
    shorthand: ClassVar[str] = "text"
    text: str


@dataclass(frozen=True, kw_only=True)
class Exchange(Cited):
    """How the pack fits ILCD+EPD and openEPD, whose modules are those of EN 15804."""

    modules: Annotated[
        Mapping[str, str], "For each module or total, the one of EN 15804 that means the same."
    ] = field(default_factory=dict)
    ilcd: Annotated[
        Literal["EN 15804+A1", "EN 15804+A2"] | None,
        "The standard that its declarations comply with; ILCD+EPD knows no other.",
    ] = None
    openepd: Annotated[tuple[str, ...], "The impact methods that may leave as openEPD."] = ()
    refusal: Annotated[str, "Why it does not fit, added to the refusal."] = ""


@dataclass(frozen=True, kw_only=True)
class Pack(Record):
    title: Annotated[str, "The short name that findings cite, such as PCR 2024:05."]
    citation: Annotated[str, "The full reference."]
    second_hand: Annotated[
        str, "Where the pack was written without the PCR's own text: what it rests on instead."
    ] = ""
    extends: Annotated[
        str, "Another pack. Mappings merge, lists replace, an empty key removes."
    ] = ""
    valid_from: date | None = None
    valid_until: date | None = None
    programme: str = ""
    operator: Organisation = Organisation()
    validity: Annotated[Validity, "Of a declaration."] = Validity()
    declared_unit: Annotated[DeclaredUnit, "Where the PCR fixes it."] = DeclaredUnit()
    numbers: Numbers = Numbers()
    stages: Mapping[str, Stage]
    modules: Mapping[str, Module]
    totals: Mapping[str, Total] = field(default_factory=dict)
    indicators: Mapping[str, IndicatorGroup]
    disclaimers: Mapping[str, Disclaimer] = field(default_factory=dict)
    headline: Annotated[str, "The warming potential that a page opens with."] = ""
    components: Annotated[Mapping[str, str], "Kinds of component, with names."] = field(
        default_factory=dict
    )
    booking: tuple[Booking, ...] = ()
    details: Annotated[Mapping[str, Detail], "The fields under a source's `details`."] = field(
        default_factory=dict
    )
    required: Annotated[Mapping[str, Requirement], "By path in the source."] = field(
        default_factory=dict
    )
    formulas: Mapping[str, Use] = field(default_factory=dict)
    rules: Mapping[str, RuleUse] = field(default_factory=dict)
    triggers: Mapping[str, Trigger] = field(default_factory=dict)
    comparison: Annotated[str, "Why its declarations are not set side by side."] = ""
    amendments: Annotated[
        Mapping[str, Use], "Code that adds to the document, such as a method of comparison."
    ] = field(default_factory=dict)
    exchange: Exchange = Exchange()
    labels: Annotated[Mapping[str, str], "The programme's words, by those that they replace."] = (
        field(default_factory=dict)
    )
    cover: CoverPlan = CoverPlan()
    header: tuple[HeaderItem, ...] = ()
    sections: Mapping[str, SectionPlan] = field(default_factory=dict)
    data_sheet: Annotated[Mapping[str, SectionPlan], "For imported and withdrawn sources."] = field(
        default_factory=dict
    )
    report: Annotated[Mapping[str, SectionPlan], "The confidential background report."] = field(
        default_factory=dict
    )
    report_fields: Annotated[Mapping[str, Detail], "The fields under a source's `report`."] = field(
        default_factory=dict
    )

    # Set by the loader.
    id: str = field(default="", metadata={"derived": True})
    packages: tuple[str, ...] = field(default=(), metadata={"derived": True})
    groups: Mapping[str, tuple[Indicator, ...]] = field(
        default_factory=dict, metadata={"derived": True}
    )

    @property
    def all_indicators(self) -> tuple[Indicator, ...]:
        return tuple(dict.fromkeys(chain.from_iterable(self.groups.values())))

    def required_in(self, group: str) -> tuple[Indicator, ...]:
        required = self.indicators[group].required
        return tuple(item for item in self.groups[group] if item.code in required)

    def modules_of(self, total: str) -> list[str]:
        stages = self.totals[total].stages
        return [code for code, module in self.modules.items() if module.stage in stages]

    def modules_in(self, stage: str) -> list[str]:
        return [code for code, module in self.modules.items() if module.stage == stage]

    def cite(self, clause: str) -> str:
        if not clause:
            return ""
        return f"{self.title} {'§' if clause[0].isdigit() else ''}{clause}"

    def import_code(self, module: str) -> None:
        """Register a built-in pack's `formulas`, `rules` or `parts`, and those it inherits."""
        for package in self.packages:
            _import_if_there(f"{package}.{module}")


@cache
def _import_if_there(module: str) -> None:
    if find_spec(module):
        import_module(module)

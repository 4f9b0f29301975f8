"""What a source may state under `family`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, ClassVar, Literal

from epdgen.source.nodes import Node
from epdgen.source.records import Record

Form = Literal[
    "members", "weighted", "representative", "worst-case", "columns", "conversion-factors"
]


@dataclass(frozen=True, kw_only=True)
class Parameter(Record):
    shorthand: ClassVar[str] = "unit"
    unit: Annotated[str, "Such as mm or %; `number` for a plain number, or `text`."] = "text"
    description: Annotated[str, "For the background report."] = ""
    min: Annotated[str, "The least value for which the model holds."] = ""
    max: Annotated[str, "The greatest value for which the model holds."] = ""
    default: Annotated[str, "For members that give no value."] = ""
    optional: Annotated[bool, "Without a value, a key that holds only it is left out."] = False
    choices: Annotated[
        Node | None, "The texts allowed: a list, or each with further values that follow from it."
    ] = None


@dataclass(frozen=True, kw_only=True)
class FamilyDefinition(Record):
    name: Annotated[str, "Of the whole range, as the catalogue shows it."]
    publish: Annotated[Form, "A declaration for each member, or one for all in that form."] = (
        "members"
    )
    parameters: Annotated[Mapping[str, Parameter], "By name: what differs between members."]
    derived: Annotated[
        Mapping[str, str], "By name: calculations on the parameters and on those above."
    ] = field(default_factory=dict)
    members: Annotated[Node, "A CSV or XLSX file, or a list. Each has a `name` and its values."]
    reference: Annotated[
        str, "The name of the member that stands for the others, also in the report."
    ] = ""
    production: Annotated[
        str, "In one declaration for all: the parameter that holds a year's production."
    ] = ""
    overall: Annotated[
        Node | None, "In one declaration for all: keys that it states in place of the model's."
    ] = None

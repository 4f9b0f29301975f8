"""Fields that a pack adds to the source format, under `details`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Any, Literal

from epdgen.model.content import Content, ShareSpan
from epdgen.model.declaration import Details
from epdgen.model.inventory import Electricity
from epdgen.model.parties import Party
from epdgen.model.scenario import ScenarioTable
from epdgen.source import values
from epdgen.source.records import Record, shape_of
from epdgen.source.shapes import Choice, Field, Fields, ListOf, Shape

_TYPES: dict[str, Any] = {
    "text": str,
    "markdown": values.Markdown,
    "number": float,
    "whole": int,
    "flag": bool,
    "share": values.Share,
    "date": date,
    "quantity": values.Amount,
    "image": values.ImageFile,
    "address": values.WebAddress,
    "share-range": ShareSpan,
    "party": Party,
    "electricity": Electricity,
    "content": Content,
    "scenario": ScenarioTable,
}


@dataclass(frozen=True, kw_only=True)
class DetailField(Record):
    help: Annotated[str, "Shown in `epdgen new`, in editors and as a finding's remedy."]
    type: Literal[
        "text",
        "markdown",
        "number",
        "whole",
        "flag",
        "share",
        "date",
        "quantity",
        "image",
        "address",
        "share-range",
        "party",
        "electricity",
        "content",
        "scenario",
    ] = "text"
    unit: Annotated[str, "Makes it a quantity that converts to this unit."] = ""
    choices: Annotated[Mapping[str, str], "Makes it a choice: keys, with their printed names."] = (
        field(default_factory=dict)
    )
    many: Annotated[bool, "Makes it a list."] = False
    required: Annotated[bool, "For a member of a group: the group is void without it."] = False


@dataclass(frozen=True, kw_only=True)
class Detail(DetailField):
    fields: Annotated[Mapping[str, DetailField], "Makes it a group."] = field(default_factory=dict)


def details_shape(members: Mapping[str, DetailField]) -> Fields:
    fields = {key: Field(_shape(item), item.help, item.required) for key, item in members.items()}
    return Fields(fields, lambda node, **given: Details(node=node, values=given))


def _shape(member: DetailField) -> Shape:
    shape: Shape
    if isinstance(member, Detail) and member.fields:
        shape = details_shape(member.fields)
    elif member.choices:
        shape = Choice(tuple(member.choices))
    elif member.unit:
        shape = values.measured_in(member.unit)
    else:
        shape = shape_of(_TYPES[member.type])
    return ListOf(shape) if member.many else shape

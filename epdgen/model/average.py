"""Several products or plants in one declaration."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal

from epdgen.model.inventory import Leg, Material, Packaging, Process
from epdgen.source.nodes import Node
from epdgen.source.records import Record
from epdgen.source.values import Amount, Markdown, Mass, Share


@dataclass(frozen=True, kw_only=True)
class Member(Record):
    """One product from one plant. What it leaves out is as in the source that it stands in."""

    product: Annotated[str, "Left out where all members are one product."] = ""
    plant: Annotated[str, "Left out where all members come from one plant."] = ""
    manufacturer: Annotated[str, "In a sector's declaration. It is published."] = ""
    production: Annotated[Amount | None, "In a year; it weights the member."] = None
    share: Annotated[Share | None, "Instead of its production."] = None
    representative: Annotated[bool, "It stands for the others."] = False
    declaration: Annotated[str, "Another source of the catalogue that holds its inventory."] = ""
    mass: Annotated[Mass | None, "Of one declared unit."] = None
    background: Mapping[str, str] = field(default_factory=dict)
    materials: tuple[Material, ...] | None = None
    packaging: tuple[Packaging, ...] | None = None
    processes: tuple[Process, ...] | None = None
    distribution: tuple[Leg, ...] | None = None
    results: Node | None = None
    other_materials: Annotated[
        tuple[Material, ...], "Each takes the place of the material of its name."
    ] = ()
    other_processes: Annotated[
        tuple[Process, ...], "Each takes the place of the process of its name."
    ] = ()
    more_materials: Annotated[tuple[Material, ...], "Besides those of the source."] = ()
    more_processes: Annotated[tuple[Process, ...], "Besides those of the source."] = ()

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.product, self.plant, self.manufacturer))) or (
            self.declaration
        )


@dataclass(frozen=True, kw_only=True)
class Average(Record):
    method: Literal["weighted", "representative", "worst-case"] = "weighted"
    sector: Annotated[bool, "It covers several manufacturers."] = False
    selection: Annotated[Markdown, "How the products and plants were chosen, and why."] = ""
    explanation: Annotated[Markdown, "Why the members' results vary."] = ""
    by_product: Annotated[
        Literal["columns", "conversion-factors"] | None,
        "How each product's own results are shown besides, where the PCR allows it.",
    ] = None
    members: tuple[Member, ...]

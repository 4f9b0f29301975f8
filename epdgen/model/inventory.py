"""What goes into one declared unit, and what becomes of it."""

from dataclasses import dataclass
from typing import Annotated, Literal

from epdgen.source.records import Record
from epdgen.source.values import Amount, Density, Distance, Markdown, Mass, Share

MAIN = "main"

Treatment = Literal["reuse", "recycling", "energy-recovery", "incineration", "landfill"]
DataKind = Literal["specific", "generic", "proxy"]
Data = Annotated[DataKind, "Whether the line rests on specific, selected generic or proxy data."]
DatasetName = Annotated[str, "A dataset's id; add @C3 to take one of its several modules."]
Scenario = Annotated[str, "The scenario that this belongs to; without one, it is part of all."]
ComponentId = Annotated[str, "The id of one of `components`; the main product if left out."]


@dataclass(frozen=True, kw_only=True)
class Leg(Record):
    mode: Annotated[str, "The vehicle, such as lorry. It names the dataset unless one is given."]
    distance: Distance
    dataset: DatasetName = ""
    data: Data = "generic"


@dataclass(frozen=True, kw_only=True)
class Route(Record):
    treatment: Treatment
    share: Annotated[Share, "Of the waste's mass. The routes of one scenario add up to 100%."] = 1.0
    dataset: Annotated[DatasetName, "The treatment's own name if left out."] = ""
    data: Data = "generic"
    transport: Annotated[tuple[Leg, ...], "To the place of treatment."] = ()
    scenario: Scenario = ""


@dataclass(frozen=True, kw_only=True)
class Recycled(Record):
    pre_consumer: Share = 0.0
    post_consumer: Share = 0.0

    @property
    def total(self) -> float:
        return self.pre_consumer + self.post_consumer


@dataclass(frozen=True, kw_only=True)
class Material(Record):
    name: str
    mass: Annotated[Mass, "In one declared unit, as it leaves the plant."]
    component: ComponentId = MAIN
    kind: Annotated[str, "Its class, such as plastic, where the PCR has defaults by class."] = ""
    dataset: DatasetName = ""
    data: Data = "generic"
    density: Annotated[Density | None, "Needed where the dataset is per volume."] = None
    supplier: Annotated[str, "Never published."] = ""
    transport: Annotated[tuple[Leg, ...] | None, "To the plant; [] if there is none."] = None
    end_of_life: Annotated[tuple[Route, ...], "Where it differs from the product's."] = ()
    recycled: Annotated[Recycled, "Recycled content by mass, after ISO 14021."] = Recycled()
    function: Annotated[str, "What it is there for."] = ""
    confidential: Annotated[bool, "Publishes its function and mass, but not its name."] = False
    cas: Annotated[str, "Its CAS number."] = ""
    hazard: Annotated[str, "Its hazard classification, if it has one."] = ""


@dataclass(frozen=True, kw_only=True)
class Packaging(Material):
    material: Annotated[str, "What it is made of, such as Cardboard."] = ""
    type: Literal["consumer", "instructions", "distribution"] = "consumer"


@dataclass(frozen=True, kw_only=True)
class Component(Record):
    id: str
    name: str
    kind: Annotated[str, "One of the PCR's kinds of component, such as filter."] = MAIN
    mass: Annotated[Mass | None, "As weighed; its materials are checked against it."] = None
    description: Markdown = ""
    distribution: Annotated[tuple[Leg, ...] | None, "Where it differs from the product's."] = None


@dataclass(frozen=True, kw_only=True)
class Input(Record):
    dataset: DatasetName
    amount: Amount
    name: str = ""
    data: Data = "generic"
    density: Annotated[Density | None, "Needed to go between mass and volume."] = None
    transport: Annotated[tuple[Leg, ...], "To the process; the amount must be a mass."] = ()


@dataclass(frozen=True, kw_only=True)
class Waste(Record):
    name: str
    mass: Mass
    routes: tuple[Route, ...] = ()
    hazardous: bool = False


@dataclass(frozen=True, kw_only=True)
class Process(Record):
    name: str
    module: Annotated[str, "Where it is booked; if left out, where the PCR books manufacture."] = ""
    component: ComponentId = MAIN
    scenario: Scenario = ""
    inputs: tuple[Input, ...] = ()
    waste: tuple[Waste, ...] = ()

"""What goes into one declared unit, and what becomes of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from datetime import date
from typing import Annotated, ClassVar, Literal

from epdgen.source.records import Record
from epdgen.source.shapes import Scalar
from epdgen.source.units import Quantity, parse_quantity
from epdgen.source.values import Amount, Density, Distance, Markdown, Mass, Share, Year, measured_in

MAIN = "main"
# Stands for the mass of the product, until the calculation puts that in.
PRODUCT_MASS = Quantity(1.0, "product mass", 1.0, "product mass")

Treatment = Literal["reuse", "recycling", "energy-recovery", "incineration", "landfill"]
DataKind = Literal["specific", "generic", "proxy"]
Compartment = Literal["air", "water", "soil", "resource"]
Energy = Annotated[Quantity, measured_in("MJ")]
DatasetName = Annotated[
    str, "The id of a dataset or a unit process, or epd:NAME. Add @C3 to take one module."
]
Scenario = Annotated[str, "The scenario that this belongs to; without one, it is part of all."]
ComponentId = Annotated[str, "The id of one of `components`; the main product if left out."]
Control = Annotated[Literal["owner", "supplier", "customer"] | None, "Who runs the process."]


@dataclass(frozen=True, kw_only=True)
class Quality(Record):
    shorthand: ClassVar[str] = "kind"
    kind: Annotated[DataKind | None, "Generic if left out; for an emission, specific."] = None
    obtained: Literal["measured", "calculated", "estimated", "other"] | None = None
    year: Annotated[Year | None, "In which the amount was collected."] = None
    months: Annotated[int | None, "How many months the amount averages."] = None
    source: Annotated[str, "Where the amount comes from, such as a meter or invoices."] = ""
    evidence: Annotated[str, "The supplier's or the plant's document that backs it."] = ""
    justification: Annotated[str, "Why data that are old or cover less still hold."] = ""

    def within(self, outer: "Quality") -> "Quality":
        """What this leaves open, from the process that it belongs to."""
        return Quality(**{key: getattr(self, key) or getattr(outer, key) for key in _QUALITIES})


_QUALITIES = [item.name for item in fields(Quality) if item.compare]


Data = Annotated[Quality, "How good the line's data are: a kind alone, or more. Never published."]


@dataclass(frozen=True, kw_only=True)
class Leg(Record):
    mode: Annotated[str, "The vehicle, such as lorry. It names the dataset unless one is given."]
    distance: Distance
    dataset: DatasetName = ""
    empty_return: Annotated[
        Share | None, "What the way back adds to the loaded trip; 0% if the dataset includes it."
    ] = None
    data: Data = Quality()


@dataclass(frozen=True, kw_only=True)
class Route(Record):
    treatment: Treatment
    share: Annotated[Share, "Of the waste's mass. The routes of one scenario add up to 100%."] = 1.0
    dataset: Annotated[DatasetName, "The treatment's own name if left out."] = ""
    transport: Annotated[tuple[Leg, ...], "To the place of treatment."] = ()
    scenario: Scenario = ""
    data: Data = Quality()


@dataclass(frozen=True, kw_only=True)
class Recycled(Record):
    pre_consumer: Share = 0.0
    post_consumer: Share = 0.0
    evidence: Annotated[str, "The supplier's document that shows it. Never published."] = ""

    @property
    def total(self) -> float:
        return self.pre_consumer + self.post_consumer


@dataclass(frozen=True, kw_only=True)
class Loss(Record):
    shorthand: ClassVar[str] = "share"
    share: Annotated[Share, "On top of the finished mass: 5% makes the input 1.05 times it."] = 0.0
    mass: Annotated[Mass | None, "Instead of a share."] = None
    routes: Annotated[tuple[Route, ...], "Where the lost material goes."] = ()
    hazardous: Annotated[bool, "Landfilled or incinerated, it counts as hazardous waste."] = False
    evidence: Annotated[str, "The plant's document that shows it."] = ""

    def of(self, finished: Quantity) -> Quantity:
        return self.mass or finished.times(self.share)


@dataclass(frozen=True, kw_only=True)
class BiogenicCarbon(Record):
    shorthand: ClassVar[str] = "share"
    share: Annotated[Share, "Of the material's mass, as carbon."] = 0.0
    in_datasets: Annotated[bool, "False has epdgen book its uptake and its release."] = True


@dataclass(frozen=True, kw_only=True)
class Recovery(Record):
    shorthand: ClassVar[str] = "substitutes"
    substitutes: Annotated[str, "The dataset of what the recovered material replaces."]
    treatment: Literal["recycling", "reuse", "energy-recovery"] = "recycling"
    processing: Annotated[str, "The dataset of its processing after the end of waste."] = ""
    yields: Annotated[Amount | None, "What 1 kg yields, like 0.9 kg or 18 MJ. Default: 1 kg."] = (
        None
    )
    value_correction: Annotated[Share, "Its quality against that of what it replaces."] = 1.0
    justification: Annotated[str, "Of the value correction."] = ""


@dataclass(frozen=True, kw_only=True)
class ExportedEnergy(Record):
    electricity: Annotated[str, "The dataset of the electricity that is replaced."] = ""
    heat: Annotated[str, "The dataset of the heat that is replaced."] = ""


@dataclass(frozen=True, kw_only=True)
class Material(Record):
    name: str
    mass: Annotated[Mass, "In one declared unit, as it leaves the plant."]
    component: ComponentId = MAIN
    kind: Annotated[str, "Its class, such as plastic, where the PCR has defaults by class."] = ""
    made_by: Annotated[str, "How it is formed, where the PCR has defaults by process."] = ""
    dataset: DatasetName = ""
    data: Data = Quality()
    density: Annotated[Density | None, "Needed where the dataset is per volume."] = None
    supplier: Annotated[str, "Never published."] = ""
    control: Control = None
    transport: Annotated[tuple[Leg, ...] | None, "To the plant; [] if there is none."] = None
    loss: Annotated[Loss | None, "What manufacture loses of it."] = None
    end_of_life: Annotated[tuple[Route, ...], "Where it differs from the product's."] = ()
    recovery: Annotated[tuple[Recovery, ...] | None, "For module D; [] to claim nothing."] = None
    recycled: Annotated[Recycled, "Recycled content by mass, after ISO 14021."] = Recycled()
    biogenic_carbon: BiogenicCarbon = BiogenicCarbon()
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
class Electricity(Record):
    shorthand: ClassVar[str] = "kind"
    kind: Literal["own", "certified", "supplier-residual", "residual", "consumption", "production"]
    market: Annotated[str, "The country's ISO 3166 code, or a part of it, like US-TX."] = ""
    certified_from: Annotated[date | None, "The first day that certificates cover."] = None
    certified_until: Annotated[date | None, "The last day that certificates cover."] = None
    justification: Annotated[str, "Why no mix of a better kind is used."] = ""


def _amount(text: str) -> Quantity:
    return PRODUCT_MASS if text.lower().split() == ["product", "mass"] else parse_quantity(text)


@dataclass(frozen=True, kw_only=True)
class Input(Record):
    dataset: DatasetName
    amount: Annotated[
        Quantity, Scalar(_amount, "2.5 kWh"), "In a process, it may be the words `product mass`."
    ]
    name: str = ""
    kind: Annotated[
        Literal["material", "packaging", "ancillary", "fuel", "water", "service"] | None,
        "In manufacture, a material or packaging is booked where the PCR books those.",
    ] = None
    electricity: Annotated[Electricity | None, "Its kind, where the dataset does not say."] = None
    recycled: Recycled = Recycled()
    density: Annotated[Density | None, "Needed to go between mass and volume."] = None
    transport: Annotated[tuple[Leg, ...], "To the process; the amount must be a mass."] = ()
    data: Data = Quality()


@dataclass(frozen=True, kw_only=True)
class Emission(Record):
    substance: Annotated[str, "Its name, like `carbon dioxide (fossil)`."]
    amount: Amount
    compartment: Annotated[Compartment, "Where it goes; `resource` if taken from nature."] = "air"
    subcompartment: Annotated[str, "Such as urban air or sea water."] = ""
    cas: Annotated[str, "Its CAS number."] = ""
    id: Annotated[str, "Its identifier in a table of factors."] = ""
    combustion: Annotated[bool, "It comes from a fuel, so is no part of a mass balance."] = False
    no_factor: Annotated[str, "Why it is right that a method has no factor for it."] = ""
    data: Data = Quality()


@dataclass(frozen=True, kw_only=True)
class Waste(Record):
    name: str
    mass: Mass
    kind: Annotated[str, "Its class, where the PCR has classes of waste."] = ""
    routes: tuple[Route, ...] = ()
    hazardous: Annotated[bool, "Landfilled or incinerated, it counts as hazardous waste."] = False
    data: Data = Quality()


@dataclass(frozen=True, kw_only=True)
class Excluded(Record):
    name: str
    reason: Annotated[str, "Why it is left out, such as a lack of data."]
    kind: Annotated[
        Literal["cut-off", "capital-goods", "personnel", "administration"],
        "Only a cut-off counts against the limits; the others lie outside the boundary.",
    ] = "cut-off"
    mass: Mass | None = None
    energy: Annotated[Energy | None, "As primary energy."] = None
    impact: Annotated[Share | None, "Its estimated share of the impact that it affects most."] = (
        None
    )
    hazardous: Annotated[bool, "It is hazardous, toxic or reportable."] = False


@dataclass(frozen=True, kw_only=True)
class Activity(Record):
    """What a process of the declaration and a unit process have in common."""

    name: str = ""
    control: Control = None
    plant: Annotated[str, "The id of the plant where it runs."] = ""
    data: Annotated[Quality, "Holds for each of its lines that does not say otherwise."] = Quality()
    inputs: tuple[Input, ...] = ()
    emissions: Annotated[tuple[Emission, ...], "Straight to nature."] = ()
    carbonation: Annotated[Mass | None, "The CO2 that lime or cement takes back from the air."] = (
        None
    )
    waste: tuple[Waste, ...] = ()
    excluded: Annotated[tuple[Excluded, ...], "Flows that are known and left out."] = ()


@dataclass(frozen=True, kw_only=True)
class Process(Activity):
    name: str = field()
    module: Annotated[str, "Where it is booked; if left out, where the PCR books manufacture."] = ""
    component: ComponentId = MAIN
    scenario: Scenario = ""
    avoided: Annotated[tuple[Input, ...], "Deducted, where the PCR allows a credit."] = ()


@dataclass(frozen=True, kw_only=True)
class Output(Record):
    """One product of a unit process. What allocation needs beyond the amount is its total too."""

    shorthand: ClassVar[str] = "amount"
    amount: Annotated[Amount, "How much was made."]
    mass: Mass | None = None
    count: float | None = None
    area: Annotated[Quantity | None, measured_in("m2")] = None
    volume: Annotated[Quantity | None, measured_in("m3")] = None
    energy: Energy | None = None
    value: Annotated[float | None, "What it sold for, in any one currency."] = None
    share: Annotated[Share | None, "Of the burdens. Derived if left out; checked if given."] = None


@dataclass(frozen=True, kw_only=True)
class UnitProcess(Activity):
    output: Annotated[Output | None, "What its inputs make, such as a year's 1200 t."] = None
    products: Annotated[
        Mapping[str, Output], "Instead of one output. A line names one as process/product."
    ] = field(default_factory=dict)
    allocation: Annotated[
        Literal["mass", "count", "area", "volume", "energy", "value", "share"] | None,
        "What divides the burdens between its products.",
    ] = None
    mix: Annotated[Mapping[str, Share], "Datasets, each with its share of the output."] = field(
        default_factory=dict
    )
    electricity: Annotated[Electricity | None, "Where its output is electricity."] = None

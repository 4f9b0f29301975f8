"""Background data: results per unit of a material, an energy carrier or a service."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Literal

from epdgen.findings import Place
from epdgen.model.flows import FlowAmount
from epdgen.model.inventory import Electricity, Emission, UnitProcess
from epdgen.model.results import Indicator
from epdgen.source.nodes import Node
from epdgen.source.records import Record
from epdgen.source.units import Quantity
from epdgen.source.values import Amount, Density, Mass, Year, measured_in

DatasetType = Literal["generic", "specific", "epd"]
Purpose = Annotated[
    Literal["production", "treatment"] | None,
    "Whether it makes a product or treats waste, where no module says so.",
]


@dataclass(frozen=True, kw_only=True)
class Conversions(Record):
    density: Density | None = None
    mass_per_area: Annotated[Quantity | None, measured_in("kg/m2")] = None
    mass_per_length: Annotated[Quantity | None, measured_in("kg/m")] = None
    mass_per_piece: Mass | None = None


@dataclass(frozen=True, kw_only=True)
class Provenance(Record):
    """Stated for a whole file, or for one dataset."""

    database: Annotated[str, "With its version; it is published."] = ""
    method: Annotated[str, "Of indicators that are named without one."] = ""
    factors: Annotated[str, "The version of the method's factors, such as EF 3.1."] = ""
    year: Annotated[Year | None, "The reference year."] = None
    place: Annotated[str, "The country or region represented."] = ""
    type: Annotated[DatasetType | None, "Generic, one producer's own, or from an EPD."] = None
    owner: Annotated[str, "Whose data they are."] = ""
    valid_until: Annotated[date | None, "The last day of validity."] = None
    illustrative: Annotated[bool | None, "Estimates, unfit for a published declaration."] = None


@dataclass(frozen=True, kw_only=True)
class DatasetEntry(Provenance, Conversions):
    name: str = ""
    per: Annotated[Amount, "The amount that the results are for."]
    purpose: Purpose = None
    reference: Annotated[str, "Its registration number or address."] = ""
    version: Annotated[str, "Of the dataset itself, for the background report."] = ""
    electricity: Annotated[Electricity | None, "Where it is a mix of electricity."] = None
    results: Annotated[
        Node | None, "By indicator: a number in the indicator's unit, or with a unit."
    ] = None
    modules: Annotated[
        Mapping[str, Node], "Instead: such results by module, like A1-A3 or C3/S1."
    ] = field(default_factory=dict)
    years: Annotated[
        Mapping[str, str], "The years that a module's results cover, like `B6: 1`."
    ] = field(default_factory=dict)
    flows: Annotated[
        tuple[Emission, ...], "Instead, or besides: elementary flows to characterise."
    ] = ()


@dataclass(frozen=True, kw_only=True)
class Correction(Conversions):
    dataset: Annotated[str, "Its id; or for `factors` and `year`, a file like datasets/obd.csv."]
    file: Annotated[
        str, "Where its library is there in several releases: that of the one meant."
    ] = ""
    reason: Annotated[str, "Why the library's entry is wrong or incomplete."]
    per: Amount | None = None
    purpose: Purpose = None
    factors: str = ""
    year: Year | None = None
    unmatched_accepted: Annotated[
        bool, "Its flows that have no factor were looked at, and none matters."
    ] = False
    module: Annotated[str, "The one whose results are corrected, where there are several."] = ""
    results: Node | None = None


@dataclass(frozen=True, kw_only=True)
class DatasetFile(Provenance):
    datasets: Mapping[str, DatasetEntry] = field(default_factory=dict)
    unit_processes: Annotated[Mapping[str, UnitProcess], "Shared by the declarations."] = field(
        default_factory=dict
    )
    corrections: Annotated[tuple[Correction, ...], "To entries of other files."] = ()
    pinned: Annotated[
        tuple[str, ...], "Where a library is there in several releases: the file of the one to use."
    ] = ()


@dataclass(frozen=True, kw_only=True)
class Dataset:
    id: str
    name: str
    other_names: tuple[str, ...] = ()  # in other languages
    at: Place
    per: Quantity | None
    # By module ("C3", "C3/S1"), or under "" where the dataset has no modules.
    results: Mapping[str, Mapping[Indicator, float]]
    conversions: Conversions = Conversions()
    purpose: Purpose = None
    database: str = ""
    factors: str = ""
    year: Year | None = None
    place: str = ""
    type: DatasetType = "generic"
    owner: str = ""
    valid_until: date | None = None
    reference: str = ""
    version: str = ""
    electricity: Electricity | None = None
    # Read when first asked for. `results` then holds only what was stated besides.
    flows: Callable[[], Sequence[FlowAmount]] | None = None
    illustrative: bool = False
    corrections: tuple[Correction, ...] = ()

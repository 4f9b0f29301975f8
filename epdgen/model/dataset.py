"""Background data: results per unit of a material, an energy carrier or a service."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated

from epdgen.findings import Place
from epdgen.model.results import Indicator
from epdgen.source.nodes import Node
from epdgen.source.records import Record
from epdgen.source.units import Quantity
from epdgen.source.values import Amount, Density, Mass, measured_in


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
    year: Annotated[int | None, "The reference year."] = None
    place: Annotated[str, "The country or region represented."] = ""
    illustrative: Annotated[bool | None, "Estimates, unfit for a published declaration."] = None


@dataclass(frozen=True, kw_only=True)
class DatasetEntry(Provenance, Conversions):
    name: str = ""
    per: Annotated[Amount, "The amount that the results are for."]
    results: Annotated[Node, "By indicator: a number in the indicator's unit, or with a unit."]


@dataclass(frozen=True, kw_only=True)
class Correction(Conversions):
    dataset: str
    reason: Annotated[str, "Why the library's entry is wrong or incomplete."]
    per: Amount | None = None
    factors: str = ""
    results: Node | None = None


@dataclass(frozen=True, kw_only=True)
class DatasetFile(Provenance):
    datasets: Mapping[str, DatasetEntry] = field(default_factory=dict)
    corrections: Annotated[tuple[Correction, ...], "To entries of other files."] = ()


@dataclass(frozen=True, kw_only=True)
class Dataset:
    id: str
    name: str
    at: Place
    per: Quantity | None
    # By module ("C3", "C3/S1"), or under "" where the dataset has no modules.
    results: Mapping[str, Mapping[Indicator, float]]
    conversions: Conversions = Conversions()
    database: str = ""
    factors: str = ""
    year: int | None = None
    place: str = ""
    illustrative: bool = False
    corrections: tuple[Correction, ...] = ()

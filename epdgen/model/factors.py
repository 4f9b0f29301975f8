"""What a pack's `factors.yaml` states: the factors of common substances."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated

from epdgen.source.records import Record
from epdgen.source.values import Density


@dataclass(frozen=True, kw_only=True)
class Substance(Record):
    names: Annotated[tuple[str, ...], "Besides its key, as inventories and tables spell it."] = ()
    cas: str = ""
    unit: Annotated[str, "That its factors are per."] = "kg"
    density: Density | None = None
    gas: Annotated[str, "Its key in the package globalwarmingpotentials."] = ""
    inert: Annotated[bool, "No method has a factor for it, whatever shares its CAS number."] = False
    warming_only: Annotated[bool, "It has no factor but those listed."] = False


@dataclass(frozen=True, kw_only=True)
class IndicatorFactors(Record):
    """By compartment and substance. A substance that the method knows and this omits counts 0."""

    source: str = ""
    also_called: Annotated[tuple[str, ...], "In tables of factors."] = ()
    warming: Annotated[str, "A set of the package globalwarmingpotentials, like AR4GWP100."] = ""
    origins: Annotated[tuple[str, ...], "With `warming`: fossil, biogenic, land use; or all."] = ()
    halocarbons: Annotated[bool, "Unlisted greenhouse gases may have a factor here."] = False
    prevails: Annotated[bool, "Over the tables that the method is `also_called` in."] = False
    not_to: Annotated[tuple[str, ...], "Subcompartments, like sea, where its factors are 0."] = ()
    air: Mapping[str, float] = field(default_factory=dict)
    water: Mapping[str, float] = field(default_factory=dict)
    soil: Mapping[str, float] = field(default_factory=dict)
    resource: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class MethodFactors(Record):
    source: Annotated[str, "Where the factors are published."]
    version: Annotated[str, "As datasets give it under `factors`, where versions do not mix."] = ""
    also_called: Annotated[tuple[str, ...], "In tables of factors."] = ()
    other_versions: Annotated[tuple[str, ...], "That a table of factors may hold instead."] = ()
    indicators: Mapping[str, IndicatorFactors]
    other_categories: Annotated[tuple[str, ...], "In its tables, and declared under no PCR."] = ()
    without_factor: Annotated[
        Mapping[str, tuple[str, ...]], "By compartment: substances that count 0 throughout."
    ] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class FactorFile(Record):
    substances: Mapping[str, Substance] = field(default_factory=dict)
    methods: Mapping[str, MethodFactors] = field(default_factory=dict)

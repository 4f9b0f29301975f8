"""What a module's results assume, as it is typed for print. It starts no calculation."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated

from epdgen.source.records import Record
from epdgen.source.values import Distance, Markdown, Mass, Share


@dataclass(frozen=True, kw_only=True)
class Journey(Record):
    vehicle: Annotated[str, "Such as `Lorry, 16-32 t, EURO 6`."] = ""
    distance: Distance | None = None
    capacity: Annotated[Share | None, "How much of it is used, empty returns included."] = None
    fuel: Annotated[str, "Its kind and use, such as `0.043 l of diesel per tkm`."] = ""


@dataclass(frozen=True, kw_only=True)
class Destinations(Record):
    reuse: Mass | None = None
    recycling: Mass | None = None
    energy_recovery: Mass | None = None
    incineration: Mass | None = None
    landfill: Mass | None = None

    @property
    def stated(self) -> dict[str, float]:
        """In kg, by treatment."""
        keys = ("reuse", "recycling", "energy_recovery", "incineration", "landfill")
        masses = {key.replace("_", "-"): getattr(self, key) for key in keys}
        return {key: mass.to("kg") for key, mass in masses.items() if mass}


@dataclass(frozen=True, kw_only=True)
class ScenarioTable(Record):
    module: Annotated[str, "One, or a range such as C1-C4."]
    scenario: Annotated[str, "Where the module has several."] = ""
    description: Markdown = ""
    transport: tuple[Journey, ...] = ()
    waste: Annotated[Destinations, "The mass that goes to each treatment."] = Destinations()
    items: Annotated[Mapping[str, str], "Any other parameters, like `Water: 0.2 l`."] = field(
        default_factory=dict
    )

"""Elementary flows: what is taken from nature or released to it."""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from epdgen.model.inventory import Emission

COMPARTMENTS = ("air", "water", "soil", "resource")


@dataclass(frozen=True)
class ElementaryFlow:
    name: str
    compartment: str  # air, water, soil or resource; anything else is no flow to or from nature
    subcompartment: str = ""
    unit: str = "kg"
    cas: str = ""
    id: str = ""

    @property
    def elementary(self) -> bool:
        return self.compartment in COMPARTMENTS

    @property
    def emitted(self) -> bool:
        return self.elementary and self.compartment != "resource"

    def __str__(self) -> str:
        return (
            f"{self.name} to {self.compartment}"
            if self.emitted
            else f"{self.name} ({self.compartment})"
        )


class FlowAmount(NamedTuple):
    flow: ElementaryFlow
    amount: float  # in the flow's unit; negative against the compartment's direction

    @classmethod
    def of(cls, item: Emission) -> "FlowAmount":
        flow = ElementaryFlow(
            item.substance,
            item.compartment,
            item.subcompartment,
            item.amount.unit,
            item.cas,
            item.id,
        )
        return cls(flow, item.amount.value)

    def __str__(self) -> str:
        return f"{self.amount:.3g} {self.flow.unit} of {self.flow}"


_ORIGINS = (
    ("land use", r"land use change|land transformation|(from|to) soil or biomass stock"),
    ("biogenic", r"biogenic|non-fossil|biotic"),
    ("fossil", r"fossil"),
)
_SUBCOMPARTMENTS = (
    ("long-term", r"long.term"),
    ("stratosphere", r"stratosphere"),
    ("indoor", r"indoor"),
    ("rural close to ground", r"non-urban air close"),
    ("rural stack", r"non-urban air (very high|high|low) stack"),
    ("rural", r"non-urban|low population|rural"),
    ("urban stack", r"urban air (very high|high|low) stack"),
    ("urban", r"urban|high population"),
    ("sea", r"\bsea\b|ocean"),
    ("ground water", r"ground.?water"),
    ("fresh", r"fresh|river|lake|surface water"),
    ("industrial", r"non-agricultural|industrial"),
    ("agricultural", r"agricultural"),
)


@cache
def compartment_of(text: str) -> str:
    """From the wordings of ILCD, ecoinvent and openLCA; other text stays as it is."""
    lower = text.lower().strip()
    if re.match(r"(natural )?resources?\b|raw\b", lower) and "land use" not in lower:
        return "resource"
    found = re.search(r"(?:^|emissions? to (?:[\w-]+ )?)(air|water|soil)\b", lower)
    return found[1] if found else text


@cache
def subcompartment_of(text: str) -> str:
    """Empty where it is unspecified."""
    return next((name for name, words in _SUBCOMPARTMENTS if re.search(words, text.lower())), "")


@cache
def identity(name: str, compartment: str) -> tuple[str, str]:
    """A name without its spelling, and the origin of its carbon.

    Unless the name says otherwise, carbon is fossil, and CO2 that is taken from nature biogenic.
    """
    text = re.sub(r";.*mj/kg$|, in (ground|air)$", "", name.lower().strip()).replace(
        "sulph", "sulf"
    )
    origin = ""
    for key, words in _ORIGINS:
        text, found = re.subn(rf"[,(]?\s*\b({words})\b\)?", "", text)
        origin = origin or (key if found else "")
    text = re.sub(r"[^\w<>+.]", "", text.replace("₂", "2"))
    taken_up = compartment == "resource" and text in ("carbondioxide", "co2")
    return text, origin or ("biogenic" if taken_up else "fossil")

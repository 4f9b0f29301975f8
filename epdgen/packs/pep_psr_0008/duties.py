"""Each product of a range in each application, as the formulas fill it in."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change
from epdgen.findings import Finding, Place
from epdgen.model.declaration import Details
from epdgen.source.records import Copyable

MANUFACTURE, USE, END_OF_LIFE = "A1-A3", "B1-B7", "C1-C4"


@dataclass(frozen=True)
class RangeProduct:
    name: str
    given: Details  # the source's `details` for the reference product; else its entry in the range
    mass: float  # in kg
    packaging: float

    def measure(self, key: str, unit: str) -> float | None:
        if self.given[key]:
            return float(self.given[key].to(unit))
        if key == "section" and (diameter := self.measure("diameter", "dm")):
            return math.pi / 4 * diameter**2
        return None


@dataclass(frozen=True)
class Duty(Copyable):
    product: RangeProduct
    application: Details  # empty for equipment that has none
    airflow: float | None  # nominal, in m3/h
    pressure: float | None  # in Pa
    working_airflow: float | None = None  # at which the power is read
    power: float | None = None  # in W
    hours: float | None = None  # in a year
    saving: float = 0.0
    coil: float = 0.0  # kWh in a year
    energy: float = 0.0  # kWh in the lifetime
    size: float | None = None  # in functional units
    coefficients: Mapping[str, float] = field(default_factory=dict)  # per product, by module


def duties_of(calculation: Calculation) -> list[Duty]:
    """The reference first. None after a fault, which would otherwise cause further findings."""
    return [] if calculation.facts.get("faulty") else list(calculation.facts.get("duties", ()))


def per_functional_unit(duty: Duty, reference: Duty) -> dict[str, float]:
    if not (duty.size and reference.size):
        return {}
    return {key: value * reference.size / duty.size for key, value in duty.coefficients.items()}


def changed_duties(
    calculation: Calculation, change: Callable[[Duty], dict[str, Any]]
) -> Iterator[Change]:
    """Each duty with the fields that `change` gives for it."""
    if duties := duties_of(calculation):
        yield {"duties": tuple(duty.but(**change(duty)) for duty in duties)}


def fault(place: Place, rule: str, message: str, remedy: str) -> Iterator[Change]:
    yield {"faulty": True}
    yield Finding(place, rule, message, remedy)


def is_typed(calculation: Calculation, module: str) -> bool:
    """Its results come from other software, so no default is added to it."""
    return module in calculation.facts.get("typed", ())

"""What enters one declared unit against what leaves it, in each scenario and each member.

The amounts come from the inventory and from typed results alike.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from epdgen.calculate.adjustments import Group, by_line, value_of
from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation, remembered
from epdgen.calculate.indicators import CRU, GWP_BIOGENIC, GWP_FOSSIL, MER, MFR, PENRM, PERM, SM
from epdgen.calculate.ledger import Line
from epdgen.calculate.mass import CO2_PER_CARBON, packaging_mass, product_mass
from epdgen.calculate.scenarios import Scenarios
from epdgen.calculate.scope import Scope, modules_of
from epdgen.findings import Place
from epdgen.model.inventory import Emission, Packaging, Route
from epdgen.model.results import Column, Indicator
from epdgen.source.records import Copyable

Subject = Literal["product", "packaging", "carbon", "PERM", "PENRM", "secondary"]
_NAMES: dict[Subject, tuple[str, str]] = {
    "product": ("Mass of the product", "kg"),
    "packaging": ("Mass of the packaging", "kg"),
    "carbon": ("Biogenic carbon", "kg C"),
    "PERM": ("Renewable energy in materials (PERM)", "MJ"),
    "PENRM": ("Non-renewable energy in materials (PENRM)", "MJ"),
    "secondary": ("Recycled content, against SM", "kg"),
}


class Term(NamedTuple):
    name: str
    place: Place
    amount: float  # positive where it enters, negative where it leaves
    methane: bool = False  # it may be methane, which warms more than the carbon in it weighs
    content: bool = False  # it may be in the product or its packaging at the gate


@dataclass(frozen=True)
class Balance(Copyable):
    subject: Subject
    terms: tuple[Term, ...]
    # It can be expected to close: the modules where it leaves are declared, and tell the amount.
    complete: bool
    noise: float = 0.0  # a gap up to this comes from supply chains, and means nothing
    scenario: str | None = None  # None where it is the same in all
    member: str = ""

    @property
    def name(self) -> str:
        return _NAMES[self.subject][0]

    @property
    def unit(self) -> str:
        return _NAMES[self.subject][1]

    @property
    def enters(self) -> float:
        return math.fsum(term.amount for term in self.terms if term.amount > 0)

    @property
    def leaves(self) -> float:
        return math.fsum(-term.amount for term in self.terms if term.amount < 0)


def balances(calculation: Calculation, *subjects: Subject) -> list[Balance]:
    """Of those subjects, or of all. One in which nothing enters or leaves is left out."""
    by_member = map(_balances, calculation.members)
    return [item for found in by_member for key in subjects or _NAMES for item in found[key]]


@remembered
def _balances(member: Calculation) -> dict[Subject, list[Balance]]:
    names = Scenarios.of_results(member.pack, member.results).life_cycles
    life_cycles = {name: _LifeCycle(member, name) for name in names}
    return {subject: _in_each(life_cycles, subject, member.member) for subject in _NAMES}


def _in_each(
    life_cycles: Mapping[str | None, "_LifeCycle"], subject: Subject, member: str
) -> list[Balance]:
    found = {name: item.balance(subject) for name, item in life_cycles.items()}
    if len({(item.enters, item.leaves, item.complete) for item in found.values()}) == 1:
        found = {None: next(iter(found.values()))}
    return [item.but(scenario=name, member=member) for name, item in found.items() if item.terms]


class _LifeCycle:
    def __init__(self, calculation: Calculation, scenario: str | None) -> None:
        self.calculation, self.results = calculation, calculation.results
        self.bookings, scope = bookings_of(calculation), Scope(calculation, (), scenario)
        self.groups = by_line(item for item in scope.contributions if not item.line.listed_only)
        calculated = {item.line.module for _, group in self.groups for item in group}
        calculated.update(calculation.declaration.no_activity)
        self.typed = [column for column in scope.columns if column.module not in calculated]
        self.declared = set(calculation.declared_modules)
        self.mass = (product_mass(calculation) or 0.0) + packaging_mass(calculation)

    def balance(self, subject: Subject) -> Balance:
        match subject:
            case "product":
                return self.product()
            case "packaging":
                return self.packaging()
            case "carbon":
                return self.carbon()
            case "secondary":
                return self.secondary()
        terms = self.energy(PERM if subject == "PERM" else PENRM)
        # A tenth of a MJ is in a few grams of wood or plastic.
        return Balance(subject, terms or (), self.ends and terms is not None, 0.1 * self.mass)

    @property
    def ends(self) -> bool:
        return not self.declared.isdisjoint(self.bookings.end_of_life)

    def typed_in(self, modules: set[str]) -> list[Column]:
        pack = self.calculation.pack
        return [
            item for item in self.typed if modules.intersection(modules_of(pack, [item.module]))
        ]

    def typed_terms(
        self, indicator: Indicator, columns: Sequence[Column], sign: float
    ) -> list[Term]:
        cells = ((item, self.calculation.typed.get((indicator, item))) for item in columns)
        return [
            Term(f"The typed {indicator.code} of {column}", cell.place, sign * cell.value)
            for column, cell in cells
            if cell and cell.value
        ]

    def routed(self, *, packaging: bool) -> Iterator[Term]:
        flow = "packaging-waste" if packaging else "end-of-life"
        for line, _ in self.groups:
            if line.role == "treatment" and line.flow == flow and not line.repeats:
                yield Term(f"`{line.name}`", line.record.at(), -line.amount.to("kg"))

    def product(self) -> Balance:
        mass, place = product_mass(self.calculation), self.calculation.declaration.at("end_of_life")
        terms = [Term("The product", place, mass), *self.routed(packaging=False)] if mass else []
        typed = self.typed_in(self.bookings.end_of_life)
        for indicator in (CRU, MFR, MER) if mass else ():
            terms += self.typed_terms(indicator, typed, -1)
        # Typed results do not tell what is burnt, and few count the product itself as waste.
        return Balance("product", tuple(terms), self.ends and not typed)

    def packaging(self) -> Balance:
        calculation = self.calculation
        items: Sequence[Packaging] = calculation.declaration.packaging
        modules = set(map(self.bookings.waste_module, items))
        terms = [
            Term(f"`{item.name}`", item.at(), item.mass.to("kg") * calculation.portion)
            for item in items
            if item.mass.value
        ]
        complete = modules <= self.declared and not self.typed_in(modules)
        return Balance("packaging", (*terms, *self.routed(packaging=True)), complete)

    def carbon(self) -> Balance:
        terms, fossil = [], 0.0
        known = all(self.results.get(GWP_BIOGENIC, item) is not None for item in self.typed)
        for line, group in self.groups:
            value = value_of(group, GWP_BIOGENIC)
            known = known and value is not None
            # What fuels and vehicles release never was in the product, and must hide nothing.
            if value and (value < 0 or not _is_energy_or_transport(line)):
                amount, place = -value / CO2_PER_CARBON, line.record.at()
                content = bool(line.typed or (line.material and line.first.role != "loss"))
                terms.append(Term(f"`{line.name}`", place, amount, _may_be_methane(line), content))
                fossil += abs(value_of(group, GWP_FOSSIL) or 0.0)
        landfill = self.typed_in({self.bookings.module("end-of-life", treatment="landfill")})
        for column in self.typed:
            for term in self.typed_terms(GWP_BIOGENIC, [column], -1 / CO2_PER_CARBON):
                terms.append(term._replace(methane=column in landfill, content=True))
                fossil += abs(self.results.get(GWP_FOSSIL, column) or 0.0)
        noise = carbon_noise(self.mass, fossil)
        return Balance("carbon", tuple(terms) if known else (), self.ends, noise)

    def energy(self, indicator: Indicator) -> tuple[Term, ...] | None:
        """Of the listed materials and packaging, and of typed results. None where one lacks it."""
        terms = self.typed_terms(indicator, self.typed, 1)
        for line, group in self.groups:
            if (line.material or line.typed) and (value := _known(group, indicator)):
                terms.append(Term(f"`{line.name}`", line.record.at(), value))
        if any(math.isnan(term.amount) for term in terms):
            return None
        return tuple(terms)

    def secondary(self) -> Balance:
        calculation, stage = self.calculation, self.bookings.product_stage
        declaration = calculation.declaration
        terms = [
            Term(f"`{item.name}`", item.at("recycled"), mass * calculation.portion)
            for item in (*declaration.materials, *declaration.packaging)
            if (mass := item.mass.to("kg") * item.recycled.total)
        ]
        typed = self.typed_in(stage)
        terms += self.typed_terms(SM, typed, -1)
        for line, group in self.groups:
            in_stage = line.module in stage or (line.material and not line.repeats)
            if in_stage and (value := value_of(group, SM)):
                terms.append(Term(f"`{line.name}`", line.record.at(), -value))
        known = SM in self.results.indicators
        return Balance("secondary", tuple(terms) if known else (), known, 0.001 * self.mass)


def carbon_noise(mass: float, fossil_warming: float) -> float:
    """In kg of carbon. Supply chains give a small GWP-biogenic of either sign to products that
    hold no carbon: up to about this, from the product's mass and its GWP-fossil."""
    return 0.005 * mass + 0.02 * fossil_warming / CO2_PER_CARBON


def _known(group: Group, indicator: Indicator) -> float:
    value = value_of(group, indicator)
    return math.nan if value is None else value


def _is_energy_or_transport(line: Line) -> bool:
    if line.role in ("transport", "empty-return"):
        return True
    return line.role == "input" and not line.amount.fits("kg")


def _may_be_methane(line: Line) -> bool:
    record = line.record
    if isinstance(record, Emission):
        return "dioxide" not in record.substance.lower() and "co2" not in record.substance.lower()
    return bool(line.typed) or (isinstance(record, Route) and record.treatment == "landfill")

"""Rules that give a declared unit one mass, and hold manufacture to it."""

import math
from collections.abc import Iterator

from epdgen.calculate.allocation import measure
from epdgen.calculate.balances import mass_balances
from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conversion import conversions_of, kilograms
from epdgen.calculate.ledger import Link
from epdgen.calculate.mass import (
    component_masses,
    listed_mass,
    mass_by_properties,
    product_mass,
    source_mass,
    weighed_mass,
)
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, Met, Problem, Verdict, rule
from epdgen.model.inventory import Input, UnitProcess
from epdgen.source.numbers import parse_flag, parse_share

# Masses that were typed apart differ by their rounding.
ROUNDING = 0.01


@rule("mass-balance", needs="sound results", waivable=False, each_member=True)
def mass_balance(case: Case) -> Iterator[Verdict]:
    """What goes into each unit process comes out as products, waste and emissions, within the
    `tolerance`. With `manufacture`, so does what goes into one declared unit."""
    tolerance = case.options.value("tolerance", parse_share)
    manufacture = case.options.value("manufacture", parse_flag, "false")
    for item in mass_balances(case.calculation):
        if not (manufacture or isinstance(item.record, UnitProcess)):
            continue
        sides = f"takes in {item.inputs:.6g} kg and gives out {item.outputs:.6g} kg"
        if abs(item.gap) <= tolerance + 1e-12:
            yield Met(f"`{item.name}`", sides, f"a gap of at most {tolerance * 100:g}%")
        else:
            yield Problem(
                item.record.at(),
                f"`{item.name}` {sides}, a gap of {abs(item.gap) * 100:.3g}%.",
                "Add what is missing. Mark inputs that are `kind: fuel` or `kind: water`.",
            )


@rule(
    "unit-mass",
    reads=("declared_unit", "product.mass", "materials"),
    numeric=True,
    each_member=True,
)
def unit_mass(case: Case) -> Iterator[Verdict]:
    """One declared unit has one mass. A declared unit of mass is the product's mass. A density or
    grammage among the technical data agrees with it within the `tolerance`, and so do the listed
    materials, which weigh no more than the product."""
    calculation, declaration = case.calculation, case.declaration
    tolerance = case.options.value("tolerance", parse_share)
    mass, unit = product_mass(calculation), calculation.unit.amount
    place = declaration.product.at("mass")
    if not (mass and unit and unit.value):
        return
    if unit.fits("kg") and not math.isclose(unit.to("kg"), mass, rel_tol=ROUNDING):
        message = (
            f"The declared unit is {unit}, but its mass is given as {declaration.product.mass}."
        )
        remedy = "Give the mass and the inventory of one declared unit."
        yield Problem(place, message, remedy, (declaration.at("declared_unit"),))
        return
    derived = mass_by_properties(calculation)
    if derived and not math.isclose(derived, mass, rel_tol=2 * tolerance):
        message = f"By the technical data {unit} weighs {derived:.4g} kg, and not {mass:.4g} kg."
        yield Problem(place, message, "Correct one of them.", severity="warning")
    weighed, listed = weighed_mass(calculation), listed_mass(declaration.materials)
    if not (weighed and listed):
        return
    # Where the pack has a limit of its own, that rule tells what lies beyond it.
    covers = case.pack.rules.get("content-covers-mass")
    margin = 1 - parse_share(covers.options["least"].text) if covers else math.inf
    gap, found = listed / weighed - 1, f"{listed:.6g} kg of the product's {weighed:.6g} kg"
    if -tolerance - 1e-9 <= gap <= ROUNDING + 1e-9:
        yield Met("The listed materials", found, f"at most {tolerance * 100:g}% less, and no more")
    elif abs(gap) <= margin + 1e-9 and (gap > 0 or not covers):
        remedy = "List them as they leave the plant. What manufacture loses is their `loss`."
        yield Problem(place, f"The listed materials weigh {found}.", remedy, severity="warning")


@rule("plant-line", needs="sound results", each_member=True)
def plant_line(case: Case) -> Iterator[Verdict]:
    """What manufacture takes from a unit process weighs as much as the product or as one of its
    parts, within the `tolerance`. An input that has a `kind` is something else, and is not held to
    that. Material that manufacture takes in besides the listed materials leaves as its waste."""
    calculation, tolerance = case.calculation, case.options.value("tolerance", parse_share)
    mass, stage = source_mass(calculation), bookings_of(calculation).product_stage
    if mass and all(item.dataset for item in case.declaration.materials):
        yield from _surplus_material(calculation, stage, mass, tolerance)
    taken = [
        (link, size / calculation.portion)
        for link in calculation.links
        if link.line.module in stage and (size := _mass_taken(link))
    ]
    if not (mass and taken):
        return
    parts = _masses_of_parts(calculation, mass)
    scenarios = {link.line.scenario for link, _ in taken}
    sums = [
        math.fsum(size for link, size in taken if link.line.scenario in ("", name))
        for name in scenarios
    ]
    for link, size in taken:
        if any(
            math.isclose(each, part, rel_tol=tolerance) for each in (size, *sums) for part in parts
        ):
            limit = f"the mass of the product or of a part, within {tolerance * 100:g}%"
            yield Met(f"`{link.line.name}`", f"{size:.4g} kg", limit)
        else:
            yield Problem(
                link.line.record.at("amount"),
                f"`{link.line.name}` makes {size:.4g} kg, but the product weighs {mass:.4g} kg, "
                "and none of its parts weighs that.",
                "Correct the amount or the unit process's `mass`. If this is not the product, "
                "give the input a `kind`, such as service.",
            )


def _surplus_material(
    calculation: Calculation, stage: set[str], mass: float, tolerance: float
) -> Iterator[Problem]:
    scope = Scope(calculation, stage)
    lines = [item.line for item in calculation.links if scope.holds(item.line)]
    lines += [item.line for item in scope.contributions]
    lines = [line for line in lines if not line.first.material and line.amount.fits("kg")]
    # What stands behind a material is its supplier's, and not the plant's.
    lines = [line for line in lines if not (line.parent and line.parent.flow != "process")]
    taken = [line for line in lines if line.flow == "material" and line.role == "input"]
    given = (line for line in lines if line.role in ("treatment", "emission"))
    surplus = math.fsum(line.amount.to("kg") for line in taken) - math.fsum(
        line.amount.to("kg") for line in given if not getattr(line.record, "combustion", False)
    )
    surplus = surplus / calculation.portion + listed_mass(calculation.declaration.materials) - mass
    if taken and calculation.declaration.materials and surplus > tolerance * mass:
        yield Problem(
            taken[0].record.at("amount"),
            f"Besides the listed materials, manufacture takes in {surplus:.4g} kg of material "
            "that is neither in the product nor waste, so it may count twice.",
            "Count each material once: under `materials`, or as the `dataset` of one of them.",
        )


def _mass_taken(link: Link) -> float | None:
    line, process = link.line, link.process
    plain = isinstance(line.record, Input) and not line.record.kind and line.role == "input"
    if not (plain and isinstance(process, UnitProcess)) or line.parent or line.amount.fits("MJ"):
        return None
    output = process.output or process.products.get(line.dataset.rpartition("/")[2])
    if output is None or not measure(output, "mass"):
        return None
    return kilograms(line.amount, line.density, conversions_of(output.amount, output.mass))


def _masses_of_parts(calculation: Calculation, product: float) -> list[float]:
    declaration = calculation.declaration
    content = (*declaration.materials, *declaration.packaging)
    lost = {id(item): item.loss.of(item.mass).to("kg") for item in content if item.loss}
    return [
        product,
        product + listed_mass(declaration.packaging),
        product + math.fsum(lost.get(id(item), 0.0) for item in declaration.materials),
        *component_masses(calculation).values(),
        *(item.mass.to("kg") for item in content),
        *(item.mass.to("kg") + lost.get(id(item), 0.0) for item in content),
    ]

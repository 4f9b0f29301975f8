"""Rules on what goes in against what comes out."""

import math
from collections.abc import Iterator

from epdgen.calculate.adjustments import booked_groups, held_per_kilogram
from epdgen.calculate.allocation import measure
from epdgen.calculate.balances import mass_balances
from epdgen.calculate.booking import Bookings
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conversion import conversions_of, kilograms
from epdgen.calculate.indicators import SM
from epdgen.calculate.ledger import Link
from epdgen.calculate.life_cycle_balances import Balance, balances
from epdgen.calculate.mass import (
    component_masses,
    listed_mass,
    mass_by_properties,
    product_mass,
    source_mass,
    weighed_mass,
)
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.model.inventory import Input, UnitProcess
from epdgen.source.numbers import parse_flag, parse_share

# Masses that were typed apart differ by their rounding.
_ROUNDING = 0.01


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
    if unit.fits("kg") and not math.isclose(unit.to("kg"), mass, rel_tol=_ROUNDING):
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
    if -tolerance - 1e-9 <= gap <= _ROUNDING + 1e-9:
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
    mass, stage = source_mass(calculation), Bookings(calculation).product_stage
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


def in_scenario(balance: Balance) -> str:
    return f" in scenario {balance.scenario}" if balance.scenario else ""


def as_met(balance: Balance, tolerance: float) -> Met:
    found = f"{balance.enters:.4g} {balance.unit} in and {balance.leaves:.4g} {balance.unit} out"
    return Met(balance.name + in_scenario(balance), found, f"a gap of at most {tolerance * 100:g}%")


@rule("waste-balance", needs="sound results", reads=("product.mass",), each_member=True)
def waste_balance(case: Case) -> Iterator[Verdict]:
    """Where the modules of their disposal are declared, the product and its packaging leave by
    their waste routes in every scenario, within the `tolerance`. Typed results give out no more
    than the product weighs."""
    tolerance = case.options.value("tolerance", parse_share)
    for balance in balances(case.calculation, "product", "packaging"):
        enters, leaves, first = balance.enters, balance.leaves, balance.terms[0]
        name, where = balance.subject, in_scenario(balance)
        if leaves > enters * (1 + tolerance) and not _is_all_listed(case, balance):
            largest = min(balance.terms, key=lambda term: term.amount)
            message = f"The {name} weighs {enters:.4g} kg, but {leaves:.4g} kg of it leave{where}."
            yield Problem(largest.place, message, "Check that both are for one declared unit.")
        elif not balance.complete:
            yield ForVerifier(f"The source does not show where all of the {name} goes{where}.")
        elif not leaves:
            key = "end_of_life" if name == "product" else "packaging_waste"
            message = f"The disposal of the {name} is declared{where}, but it has no waste route."
            yield Problem(first.place, message, f"Give `{key}`, so that its mass leaves.")
        elif leaves >= enters * (1 - tolerance):
            yield as_met(balance, tolerance)
        else:
            yield ForVerifier(
                f"{leaves:.4g} kg of the {enters:.4g} kg of {name} have a route{where}."
            )


def _is_all_listed(case: Case, balance: Balance) -> bool:
    """Then the materials outweigh the product, which is another rule's finding."""
    listed = listed_mass(case.declaration.materials) * case.calculation.portion
    return balance.subject == "product" and balance.leaves <= listed * (1 + _ROUNDING)


@rule("material-energy-balance", needs="sound results", each_member=True)
def material_energy_balance(case: Case) -> Iterator[Verdict]:
    """Where the end of life is declared, the PERM and PENRM that came with the materials leave
    with them in every scenario, within the `tolerance`."""
    tolerance = case.options.value("tolerance", parse_share)
    packaging = balances(case.calculation, "product", "packaging")
    if any(item.complete and not item.leaves for item in packaging):
        return  # the waste balance tells that
    for balance in balances(case.calculation, "PERM", "PENRM"):
        gap = balance.enters - balance.leaves
        if abs(gap) <= max(tolerance * balance.enters, balance.noise):
            yield as_met(balance, tolerance)
        elif gap < 0 or (balance.complete and gap > _in_packaging(case) + balance.noise):
            largest = max(balance.terms, key=lambda term: term.amount * gap)
            yield Problem(
                largest.place,
                f"{balance.enters:.4g} MJ of {balance.subject} enter, and {balance.leaves:.4g} MJ "
                f"leave{in_scenario(balance)}. The largest part: {largest.name}.",
                "The energy in a material is taken off where the material leaves. Give that in "
                "the typed results or in the waste dataset, for this material and amount.",
            )


def _in_packaging(case: Case) -> float:
    """The most energy that can stay in packaging whose disposal is not counted."""
    calculation, bookings = case.calculation, Bookings(case.calculation)
    typed = {column.module for _, column in calculation.typed}
    treated = {id(line.material) for line in calculation.lines if line.role == "treatment"}
    kept = [
        item
        for item in case.declaration.packaging
        if id(item) not in treated and bookings.waste_module(item) not in typed
    ]
    # Polyolefins, at the top of the range, hold about 46 MJ per kg.
    return 50 * listed_mass(kept) * case.calculation.portion


@rule("secondary-material", needs="sound results", each_member=True)
def secondary_material(case: Case) -> Iterator[Verdict]:
    """SM of the product stage is at least the recycled content that the source states, within the
    `tolerance`. A material's dataset does not hold far more than that material states."""
    calculation, tolerance = case.calculation, case.options.value("tolerance", parse_share)
    for balance in balances(calculation, "secondary"):
        stated, counted = balance.enters, balance.leaves
        if stated - counted > max(tolerance * stated, balance.noise):
            yield Problem(
                balance.terms[0].place,
                f"The materials state {stated:.4g} kg of recycled content, "
                f"but SM is {counted:.4g} kg.",
                "Correct the recycled content or the typed SM.",
            )
        elif stated:
            yield Met("SM", f"{counted:.4g} kg", f"at least the stated {stated:.4g} kg")
    yield from _understated(calculation)


def _understated(calculation: Calculation) -> Iterator[Problem]:
    held = held_per_kilogram(booked_groups(calculation), SM)
    for item in (*calculation.declaration.materials, *calculation.declaration.packaging):
        # SM includes what the supplier loses, so it lies somewhat above the content.
        if (
            item.recycled.total
            and min(held.get(id(item), 0.0), 1) > 1.25 * item.recycled.total + 0.1
        ):
            yield Problem(
                item.at("recycled"),
                f"`{item.name}` is said to be {item.recycled.total * 100:g}% recycled, but its "
                f"dataset holds {held[id(item)]:.3g} kg of secondary material per kg.",
                "Use a dataset for this recycled content, or correct it.",
            )

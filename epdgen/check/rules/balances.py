"""Rules on what enters a declared unit against what leaves it over its life cycle."""

from collections.abc import Iterator

from epdgen.calculate.adjustments import booked_groups, held_per_kilogram
from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.indicators import SM
from epdgen.calculate.life_cycle_balances import Balance, balances
from epdgen.calculate.mass import (
    listed_mass,
)
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.check.rules.masses import ROUNDING
from epdgen.source.numbers import parse_share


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
    return balance.subject == "product" and balance.leaves <= listed * (1 + ROUNDING)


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
    calculation, bookings = case.calculation, bookings_of(case.calculation)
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

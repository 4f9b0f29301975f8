"""Rules on carbon that is taken from the air, and given back."""

import math
from collections.abc import Iterator, Sequence

from epdgen.calculate.adjustments import UNDISPOSED, booked_groups
from epdgen.calculate.allocation import lacks_masses
from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.elementary import is_carbonation
from epdgen.calculate.indicators import GWP_BIOGENIC, GWP_FOSSIL, MATERIAL_ENERGY
from epdgen.calculate.ledger import Contribution
from epdgen.calculate.life_cycle_balances import balances, carbon_noise
from epdgen.calculate.mass import (
    CO2_PER_CARBON,
    carbon_mass,
    listed_mass,
    product_mass,
)
from epdgen.calculate.scenarios import Scenarios
from epdgen.calculate.scope import Scope, modules_of
from epdgen.check.rule import Case, Met, Problem, Verdict, rule
from epdgen.check.rules.balances import as_met, in_scenario
from epdgen.model.inventory import Material, UnitProcess
from epdgen.model.paths import is_blank
from epdgen.model.results import Indicator, total
from epdgen.source.numbers import parse_share

# Landfill gas is half methane by carbon, and then warms six times as much as CO2 alone would.
_MOST_FROM_METHANE = 6
# Pure quicklime takes back 44/56 of its mass.
_MOST_CARBONATION = 44 / 56


@rule("biogenic-balance", needs="sound results", each_member=True)
def biogenic_balance(case: Case) -> Iterator[Verdict]:
    """Where the end of life is declared, the biogenic carbon that was taken up leaves again in
    every scenario, within the `tolerance`; elsewhere only that in the product stays. No more leaves
    than was taken up, but for the warming of methane."""
    tolerance = case.options.value("tolerance", parse_share)
    for balance in balances(case.calculation, "carbon"):
        enters, leaves, where = balance.enters, balance.leaves, in_scenario(balance)
        least_leaving = math.fsum(
            -term.amount / (_MOST_FROM_METHANE if term.methane else 1)
            for term in balance.terms
            if term.amount < 0
        )
        margin = max(tolerance * enters, balance.noise)
        flows = f"By GWP-biogenic, {enters:.3g} kg of carbon are taken up and"
        held = (term.amount for term in balance.terms if term.content and term.amount > 0)
        if enters - leaves - (0 if balance.complete else math.fsum(held)) > margin:
            yield Problem(
                case.declaration.at("end_of_life"),
                f"{flows} only {leaves:.3g} kg leave{where}, so the life cycle shows a lasting "
                "removal.",
                "Use waste datasets that release it, or book its release as an emission.",
                (max(balance.terms, key=lambda term: term.amount).place,),
            )
        elif least_leaving - enters > margin:
            largest = min(balance.terms, key=lambda term: term.amount)
            yield Problem(
                largest.place,
                f"{flows} {leaves:.3g} kg leave{where}. The largest part: {largest.name}.",
                "Use a waste dataset for this material, and a production dataset with its uptake.",
            )
        elif balance.complete:
            yield as_met(balance, tolerance)


@rule("biogenic-beyond-boundary", needs="sound results", each_member=True)
def biogenic_beyond_boundary(case: Case) -> Iterator[Verdict]:
    """Biogenic carbon nets to zero in module D, also where that is typed or made of processes."""
    calculation, results = case.calculation, case.results
    module = bookings_of(calculation).module("recovery")
    if not module or module in modules_of(case.pack):
        return
    for column in (column for column in results.columns if column.module == module):
        lines = [item for item in calculation.contributions if item.counts_in(column)]
        by_hand = [item for item in lines if item.line.booked.role != "recovery"]
        cell = calculation.typed.get((GWP_BIOGENIC, column))
        warming = (
            total(item.value(GWP_BIOGENIC) for item in by_hand) if lines else cell and cell.value
        )
        noise = carbon_noise(
            product_mass(calculation) or 0, abs(results.get(GWP_FOSSIL, column) or 0)
        )
        if warming and abs(warming) > 2 * noise * CO2_PER_CARBON:
            yield Problem(
                cell.place if cell else by_hand[0].line.booked.record.at(),
                f"GWP-biogenic in {column} comes to {warming:.3g} kg CO2 eq, though what is "
                "recovered holds its carbon no longer than what it replaces.",
                "Balance it with an uptake or a release, or use `recovery`, which does.",
            )


@rule("biogenic-uptake", needs="sound results", each_member=True)
def biogenic_uptake(case: Case) -> Iterator[Verdict]:
    """The biogenic carbon that materials and packaging state is what their datasets or the typed
    product stage take up, within the `tolerance`, and it is taken up once. `product` and
    `packaging` are the paths at which the pack has the content that it prints."""
    calculation, declaration = case.calculation, case.declaration
    if GWP_BIOGENIC not in case.results.indicators:
        return
    groups = {
        id(line.material): group
        for line, group in booked_groups(calculation)
        if line.material and line.first.role == "content" and not (line.repeats or line.listed_only)
    }
    if not groups:
        yield from _typed_uptake(case)
        return
    for key, items in (("product", declaration.materials), ("packaging", declaration.packaging)):
        calculated = [item for item in items if id(item) in groups]
        for item in (item for item in calculated if not is_blank(item.biogenic_carbon)):
            yield from _compare(case, f"`{item.name}`", [item], groups, carbon_mass([item]))
        silent = [item for item in calculated if is_blank(item.biogenic_carbon)]
        if silent and (printed := _printed(case, key, items)) is not None:
            name = f"The {key}" if len(silent) == len(items) else f"The rest of the {key}"
            yield from _compare(case, name, silent, groups, printed - carbon_mass(items))


def _printed(case: Case, key: str, items: Sequence[Material]) -> float | None:
    """The content that the declaration gives its readers, in kg of carbon."""
    if key not in case.options.nodes:
        return None
    if not all(is_blank(item.biogenic_carbon) for item in items):
        return carbon_mass(items)
    typed = case.calculation.lookup(case.options.value(key, str))
    # What is typed holds for an average, from which each member may differ.
    if typed is None or (case.calculation.member and typed.value):
        return None
    return float(typed.to("kg"))


def _compare(
    case: Case,
    name: str,
    items: Sequence[Material],
    groups: dict[int, list[Contribution]],
    stated: float,
) -> Iterator[Verdict]:
    def of_datasets(item: Material, indicator: Indicator) -> float:
        values = (_without_release(each, indicator) for each in groups[id(item)])
        return (total(values) or 0.0) / case.calculation.portion

    tolerance = case.options.value("tolerance", parse_share)
    uptakes = {id(item): -of_datasets(item, GWP_BIOGENIC) / CO2_PER_CARBON for item in items}
    uptake = math.fsum(max(size, 0.0) for size in uptakes.values())
    noise = carbon_noise(
        listed_mass(items), sum(abs(of_datasets(item, GWP_FOSSIL)) for item in items)
    )
    largest = max(items, key=lambda item: uptakes[id(item)])
    place = largest.at("biogenic_carbon")
    if not largest.biogenic_carbon.in_datasets:
        if uptake > max(noise, tolerance * stated):
            message = (
                f"epdgen books the carbon of {name}, and its dataset takes up {uptake:.3g} kg too, "
                "so it would count twice."
            )
            yield Problem(place, message, "Take `in_datasets: false` out.", severity="error")
    elif abs(uptake - stated) <= max(noise, tolerance * max(uptake, stated)):
        yield Met(f"Carbon taken up for {name}", f"{uptake:.3g} kg", f"the stated {stated:.3g} kg")
    else:
        yield Problem(
            place,
            f"{name} is said to hold {stated:.3g} kg of biogenic carbon, "
            f"but the dataset of `{largest.name}` takes up {max(uptakes[id(largest)], 0):.3g} kg.",
            "Correct its `biogenic_carbon`. If its datasets count no uptake and no release, "
            "add `in_datasets: false` there.",
        )


def _without_release(item: Contribution, indicator: Indicator) -> float | None:
    """Packaging gives its carbon back at once where its disposal is not declared."""
    value = item.value(indicator)
    released = (
        each.amounts.get(indicator, 0.0) for each in item.adjustments if each.reason == UNDISPOSED
    )
    return None if value is None else value - math.fsum(released)


def _typed_uptake(case: Case) -> Iterator[Verdict]:
    calculation, declaration = case.calculation, case.declaration
    scope = Scope(calculation, bookings_of(calculation).product_stage)
    warming, tolerance = scope.result(GWP_BIOGENIC), case.options.value("tolerance", parse_share)
    product, packaging = (
        _printed(case, key, items) or carbon_mass(items)
        for key, items in (("product", declaration.materials), ("packaging", declaration.packaging))
    )
    stated = _printed(case, "product", declaration.materials) is not None or product
    if warming is None or not stated:
        return
    product, packaging = product * calculation.portion, packaging * calculation.portion
    uptake = -warming / CO2_PER_CARBON
    noise = carbon_noise(product_mass(calculation) or 0, abs(scope.result(GWP_FOSSIL) or 0))
    margin = max(noise, tolerance * (product + packaging))
    content = f"{product:.3g} kg in the product and {packaging:.3g} kg in its packaging"
    if product - margin <= max(uptake, 0) <= product + packaging + margin:
        yield Met("Carbon taken up in the product stage", f"{max(uptake, 0):.3g} kg", content)
    else:
        cell = calculation.typed.get((GWP_BIOGENIC, scope.columns[0]))
        yield Problem(
            cell.place if cell else declaration.at("results"),
            f"By GWP-biogenic, the product stage takes up {max(uptake, 0):.3g} kg of carbon, "
            f"but the source states {content}.",
            "Correct one of them; 1 kg of carbon is 44/12 kg of CO2.",
        )


@rule("carbon-follows-mass", needs="sound results", each_member=True)
def carbon_follows_mass(case: Case) -> Iterator[Verdict]:
    """A unit process that divides biogenic carbon or energy in materials between several products
    gives the mass of each, since both follow mass under any allocation."""
    calculation = case.calculation
    unweighed = {
        id(process): process
        for link in calculation.links
        if isinstance(process := link.process, UnitProcess) and lacks_masses(process)
    }
    for process in unweighed.values():
        callers = {id(link.line.booked) for link in calculation.links if link.process is process}
        if any(
            id(item.line.booked) in callers and _holds_carbon_or_energy(item)
            for item in calculation.contributions
        ):
            message = (
                "These products share carbon or energy in materials, and not all have a `mass`."
            )
            yield Problem(process.at("products"), message, "Give each product its `mass`.")


def _holds_carbon_or_energy(item: Contribution) -> bool:
    if not (item.line.role == "input" and item.line.amount.fits("kg")):
        return False
    if getattr(item.line.record, "kind", "") in ("fuel", "water", "ancillary", "service"):
        return False
    mass = item.line.amount.to("kg")
    uptake = -(item.value(GWP_BIOGENIC) or 0) / CO2_PER_CARBON
    return uptake > 0.01 * mass or any((item.value(key) or 0) > mass for key in MATERIAL_ENERGY)


@rule("carbonation", needs="sound results", each_member=True)
def carbonation(case: Case) -> Iterator[Verdict]:
    """In no scenario does the product take back more fossil CO2 than its making released, or
    than it could if it were pure quicklime."""
    calculation = case.calculation
    if not any(is_carbonation(item.line) for item in calculation.contributions):
        return
    for name in Scenarios.of_results(case.pack, case.results).life_cycles:
        items = [
            item
            for item in Scope(calculation, (), name).contributions
            if is_carbonation(item.line) and not item.line.booked.repeats
        ]
        uptake = math.fsum(item.line.amount.to("kg") for item in items)
        limit = min(_released(calculation, items, name), _MOST_CARBONATION * _mass(calculation))
        if items and uptake > limit:
            yield Problem(
                items[0].line.record.at(),
                f"Carbonation takes back {uptake / calculation.portion:.4g} kg of CO2, but this "
                f"product can hold at most {limit / calculation.portion:.4g} kg.",
                "Check its unit, and that it is for one declared unit.",
            )
        elif items:
            yield Met("Carbonation", f"{uptake:.4g} kg of CO2", f"at most {limit:.4g} kg")


def _released(
    calculation: Calculation, uptakes: Sequence[Contribution], scenario: str | None
) -> float:
    scope = Scope(calculation, bookings_of(calculation).product_stage, scenario)
    warming = next(
        (item for item in calculation.results.indicators if item.code in ("GWP-fossil", "GWP")),
        None,
    )
    net = scope.result(warming) if warming else None
    in_stage = math.fsum(item.line.amount.to("kg") for item in uptakes if scope.holds(item.line))
    return math.inf if net is None else max(net + in_stage, 0.0)


def _mass(calculation: Calculation) -> float:
    return product_mass(calculation) or math.inf

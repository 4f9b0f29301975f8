"""Rules on the use stage: what is zero, and that its results are those of the printed scenario."""

from collections.abc import Iterator

from epdgen.calculate import inference
from epdgen.calculate.cut_off import PRIMARY_ENERGY
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import Place, listed
from epdgen.model.dataset import Dataset
from epdgen.model.results import total
from epdgen.packs.pep_psr_0008.duties import USE, duties_of, is_typed
from epdgen.packs.pep_psr_0008.formulas.energy import heating_power, supply_of
from epdgen.packs.pep_psr_0008.markets import market_of
from epdgen.source.numbers import parse_number, parse_share


def _values(case: Case, module: str) -> list[float]:
    return [value for (_, column), value in case.results.values.items() if column.module == module]


def _per_product(case: Case, module: str, *codes: str) -> float | None:
    found = {
        indicator.code: value / case.calculation.portion
        for (indicator, column), value in case.results.values.items()
        if column.module == module and column.scenario in (None, case.results.main_scenario)
    }
    return total(map(found.get, codes))


def _typed_at(case: Case, module: str) -> Place:
    cells = case.calculation.typed.items()
    places = (cell.place for (_, column), cell in cells if column.module == module)
    return next(places, case.declaration.at("results"))


@rule("pep-idle-modules", needs="sound results")
def idle_modules(case: Case) -> Iterator[Verdict]:
    """The `modules` are zero."""
    for code in case.options.words("modules"):
        if any(values := _values(case, code)):
            booked = (item for item in case.declaration.processes if item.module.upper() == code)
            place = next((item.at("module") for item in booked), _typed_at(case, code))
            yield Problem(place, f"{code} must be zero for this product.", "Take it out.")
        elif values:
            yield Met(code, f"0 in all {len(values)} results", "0")
        else:
            yield ForVerifier(f"{code} is not declared apart. Confirm that it is zero.")


@rule("pep-energy-once", needs="sound results")
def energy_once(case: Case) -> Iterator[Verdict]:
    """B6 follows from the use scenario: no process adds to it, and it is not said to be zero
    for a product that uses energy. A terminal that draws no power has a battery."""
    declaration, energy = case.declaration, case.calculation.facts.get("energy")
    for item in declaration.processes:
        if item.module.upper() == "B6" and item.at().file:
            message = "B6 is calculated from the use scenario, so this would count it twice."
            yield Problem(item.at("module"), message, "Take the process out.")
    values, power = _values(case, "B6"), declaration.details["power"]
    if energy and values and not any(values):
        message = f"B6 is zero, but the use scenario gives {energy:.0f} kWh."
        yield Problem(_typed_at(case, "B6"), message, "Correct one or the other.")
    elif power and not power.value and all(i.kind != "battery" for i in declaration.components):
        message = "The product is powered, but draws 0 W and has no battery."
        remedy = "Give its `power`, or add a component with `kind: battery`."
        yield Problem(declaration.details.at("power"), message, remedy)
    elif not energy:
        yield ForVerifier("Judge the calculation by which the energy in use is negligible.")
    elif is_typed(case.calculation, "B6"):
        yield ForVerifier(f"Confirm that the typed use stage is that of {energy:.0f} kWh.")
    else:
        yield Met("B6", f"{energy:.0f} kWh", "the use scenario's consumption, once")


@rule("pep-coil-power", needs="sound results")
def coil_power(case: Case) -> Iterator[Verdict]:
    """A stated `coil_power` warms the nominal airflow as the PSR says, within the `tolerance`."""
    rise, seen = case.calculation.facts.get("coil_rise", 0.0), set()
    # A product's largest airflow decides.
    for duty in sorted(duties_of(case.calculation), key=lambda duty: -(duty.airflow or 0)):
        name, stated = duty.product.name, duty.product.given["coil_power"]
        if name in seen:
            continue
        seen.add(name)
        needed = heating_power(duty, rise)
        basis = f"warming {duty.airflow:g} m3/h by {rise:g} K takes {needed:.0f} W"
        if stated and stated.to("W") < needed * (1 - case.options.value("tolerance", parse_share)):
            remedy = "The PSR counts the power that is needed. Leave it out to have it derived."
            message = f"The coil of `{name}` has {stated}, but {basis}."
            yield Problem(duty.product.given.at("coil_power"), message, remedy)
        else:
            yield Met(f"The coil of `{name}`", str(stated or f"{needed:.0f} W"), basis)


@rule("pep-use-electricity", needs="sound results", reads=("study.regions",))
def use_electricity(case: Case) -> Iterator[Verdict]:
    """`details.electricity` is a dataset of electricity. A warning says where it is not the mix of
    the market in which the product is used."""
    calculation, details = case.calculation, case.declaration.details
    if not details["electricity"]:
        yield ForVerifier("The source names no electricity for the use stage.")
        return
    supply, place = supply_of(details, 1), details.at("electricity")
    name = inference.names_of(calculation, supply)[0]
    stated, regions = (
        inference.stated_electricity(calculation, supply),
        case.declaration.study.regions,
    )
    mix = calculation.facts.get("use_mix", "")
    remedy = "Name the dataset of the grid's mix where the product is used."
    if not inference.is_electricity(calculation, supply):
        yield Problem(place, f"The product runs on electricity, which `{name}` is not.", remedy)
    elif inference.says_one_source(name) or (stated and stated.kind in ("own", "certified")):
        message = f"`{name}` is no market's mix, and the maker does not choose what users buy."
        yield Problem(place, message, remedy, severity="warning")
    elif (fits := _mix_fits(mix, regions, details["market"])) is None:
        yield ForVerifier(f"Confirm that `{name}` is the mix of {listed(regions)}.")
    elif fits:
        yield Met("The electricity in use", f"the mix of {mix}", f"that of {listed(regions)}")
    else:
        message = f"`{name}` is the mix of {mix}, but the product is used in {listed(regions)}."
        yield Problem(place, message, remedy, severity="warning")


def _mix_fits(mix: str, regions: tuple[str, ...], market: str) -> bool | None:
    """None where the names do not tell."""
    found, used = market_of(mix), set(map(market_of, regions))
    if market == "france" and found:
        return found == "france"
    if [mix.lower()] == [region.lower() for region in regions] or used == {found} == {"france"}:
        return True
    if not found or "" in used or mix.lower() in map(str.lower, regions):
        return None
    is_country = found == "france" or (len(mix) == 2 and mix.upper() != "EU")
    return False if is_country or found not in used else None


@rule("pep-typed-use", needs="sound results", bound=True)
def typed_use(case: Case) -> Iterator[Verdict]:
    """Typed results of the use stage agree with the scenario that is printed beside them. Each kWh
    takes between `least` and `most` MJ of primary energy, and each maintenance visit at least
    `visit` MJ. Where `details.electricity` is named, GWP-fossil in B6 is that of its dataset,
    within the `tolerance`."""
    calculation, options = case.calculation, case.options
    energy, visits = (calculation.facts.get(key) or 0.0 for key in ("energy", "visits"))
    fans, travel = (
        energy * options.value("least", parse_number),
        options.value("visit", parse_number),
    )
    consumption, upkeep = f"the {energy:.0f} kWh of the use profile", f"the {visits:g} visits"
    # The module, what is printed for it, and the least and the most that this takes.
    scenarios: list[tuple[str, str, float, float | None]] = [
        ("B6", consumption, fans, energy * options.value("most", parse_number)),
        ("B2", f"{upkeep} of the maintenance scenario", visits * travel, None),
    ]
    typed = {column.module for _, column in calculation.typed}
    if USE in typed and not typed >= {"B2", "B6"}:
        both = f"{consumption} and {upkeep} for maintenance"
        scenarios = [(USE, both, fans + visits * travel, None)]
    if typed.isdisjoint(module for module, *_ in scenarios):
        yield NotApplicable("epdgen calculates the use stage from its scenario.")
    for module, scenario, least, most in scenarios:
        value = _per_product(case, module, *PRIMARY_ENERGY)
        # Other rules report a B2 or B6 that is zero throughout.
        if (
            module not in typed
            or value is None
            or not (module == USE or any(_values(case, module)))
        ):
            continue
        limit = f"at least {least:.0f} MJ" if most is None else f"{least:.0f} to {most:.0f} MJ"
        if value < least or (most is not None and value > most):
            yield Problem(
                _typed_at(case, module),
                f"{module} is typed with {value:.0f} MJ of primary energy for one product, but "
                f"{scenario} take {limit}.",
                "Calculate it for that scenario and the whole lifetime, and check `results_per`.",
            )
        else:
            yield Met(f"Primary energy in {module}", f"{value:.0f} MJ", f"{limit}, for {scenario}")
            if module == "B6":
                yield from _against_dataset(case, energy)


def _against_dataset(case: Case, energy: float) -> Iterator[Verdict]:
    details, typed = case.declaration.details, _per_product(case, "B6", "GWP-fossil")
    if typed is None or not details["electricity"]:
        return
    dataset = inference.supplier_of(case.calculation, supply_of(details, energy))
    if not (isinstance(dataset, Dataset) and dataset.per and dataset.per.fits("kWh")):
        return
    factors = {key.code: value for key, value in dataset.results.get("", {}).items()}
    if "GWP-fossil" not in factors:
        return
    expected = factors["GWP-fossil"] * energy / dataset.per.to("kWh")
    basis = f"{energy:.0f} kWh of `{dataset.name}` give {expected:.0f} kg"
    if abs(typed - expected) <= case.options.value("tolerance", parse_share) * expected:
        yield Met("GWP-fossil in B6", f"{typed:.0f} kg CO2 eq", f"about what {basis}")
    else:
        yield Problem(
            _typed_at(case, "B6"),
            f"B6 is typed with {typed:.0f} kg CO2 eq of GWP-fossil for one product, but {basis}.",
            "Correct the results, or name the mix that they were calculated with.",
            severity="warning",
        )


@rule("pep-use-stage-split", needs="sound results")
def use_stage_split(case: Case) -> Iterator[Verdict]:
    """The use stage is given module by module."""
    modules, parts = case.results.modules, case.pack.modules_of(USE)
    if modules.issuperset(parts):
        yield Met("The use stage", f"declared as {listed(parts)}", "each module apart")
    elif USE in modules:
        remedy = "Give B2 and B6 instead; the other modules are zero."
        yield Problem(_typed_at(case, USE), "The use stage is not split.", remedy)

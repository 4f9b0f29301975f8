"""Rules on what is burnt: the CO2 of fuels, and heat from waste."""

import math
from collections.abc import Iterator
from dataclasses import replace

from epdgen.calculate import inference
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.ledger import Line
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.model.inventory import Activity, Input
from epdgen.packs.kr_edp_2002_130.fuels import energy_of, fuel_of, states_carbon_dioxide
from epdgen.packs.kr_edp_2002_130.plant import all_lines, plant_of

# In kg of CO2 per MJ. Burning natural gas, the cleanest of the fuels, gives 0.056.
_LEAST_FROM_BURNING = 0.05
# In MJ per kg: the net heating value of polyethylene and of oil, which no waste exceeds by much.
_MOST_HEAT = 45


@rule("filter-fuel", needs="sound results", reads=("details.fuels",), waivable=False)
def fuel(case: Case) -> Iterator[Verdict]:
    """Each fuel, which its name or its dataset's tells too, is described under `details.fuels`,
    can be given in MJ, and has its CO2 counted once: in its dataset, or as an emission of its
    process."""
    calculation = case.calculation
    for line in all_lines(calculation):
        item, process = line.record, line.process
        if not (isinstance(item, Input) and process and line.role == "input"):
            continue
        name = item.name or item.dataset
        if item.kind == "fuel":
            yield _fuel_verdict(calculation, line, item, process)
        elif _is_unmarked_fuel(calculation, item, process):
            message = f"`{name}` is a fuel but is not marked as one, so its CO2 is not counted."
            remedy = "Say `kind: fuel`, and describe it under `details.fuels`."
            yield Problem(item.at(), message, remedy)
    yield from case.typed_results()


def _is_unmarked_fuel(calculation: Calculation, item: Input, process: Activity) -> bool:
    if item.kind in ("material", "packaging") and not item.amount.fits("MJ"):
        return False  # a feedstock
    if fuel_of(calculation, item):
        return True
    untagged = replace(item, kind=None)
    return inference.is_fuel(calculation, untagged) and not (
        states_carbon_dioxide(process)
        or isinstance(inference.supplier_of(calculation, item), Activity)
        or (_warming_per_megajoule(calculation, item) or 0) >= _LEAST_FROM_BURNING
    )


def _fuel_verdict(calculation: Calculation, line: Line, item: Input, process: Activity) -> Verdict:
    entry, name = fuel_of(calculation, item), item.name or item.dataset
    if entry is None:
        message = f"It is not known whether the CO2 of `{name}` is counted."
        return Problem(item.at(), message, f"Add `{item.dataset}` under `details.fuels`.")
    if energy_of(calculation, item) is None:
        message = f"{item.amount} of `{name}` cannot be given in MJ."
        remedy = "Give a `heating_value` per unit of that amount."
        return Problem(entry.at("heating_value"), message, remedy)
    if not entry["burnt"]:
        if _lacks_carbon_dioxide(line, process):
            remedy = (
                "Add an emission of carbon dioxide, with `combustion: true`, for all its fuels."
            )
            return Problem(item.at(), f"The CO2 from burning `{name}` is not counted.", remedy)
        return Met(f"The CO2 of `{name}`", "an emission of its process", "counted once")
    warming = _warming_per_megajoule(calculation, item)
    if warming is not None and warming < _LEAST_FROM_BURNING and entry["fuel"] != "other":
        return Problem(
            entry.at("burnt"),
            f"The dataset of `{name}` is said to burn it, but has only {warming:.2g} kg CO2 eq per "
            f"MJ, where burning gives more than {_LEAST_FROM_BURNING:g}.",
            "Say `burnt: false`, so that its CO2 is added.",
        )
    if states_carbon_dioxide(process) and all(
        (other := fuel_of(calculation, each)) and other["burnt"]
        for each in process.inputs
        if each.kind == "fuel"
    ):
        message = f"The CO2 of `{name}` is counted in its dataset, and again as an emission."
        return Problem(item.at(), message, "Use a dataset that only supplies the fuel.")
    return ForVerifier(f"Confirm that the dataset of `{name}` burns it.")


def _warming_per_megajoule(calculation: Calculation, item: Input) -> float | None:
    warming = next(key for key in calculation.pack.all_indicators if key.code == "GWP")
    for each in calculation.contributions:
        if each.dataset and each.line.role == "input" and each.line.record.at() == item.at():
            energy = energy_of(calculation, replace(item, amount=each.line.amount))
            if energy and energy.value and (value := each.value(warming)) is not None:
                return value / energy.value
    return None


def _lacks_carbon_dioxide(line: Line, process: Activity) -> bool:
    """What the formula adds stands at its fuel's place, and answers for that fuel alone."""
    fuels = {item.at() for item in process.inputs}
    typed = tuple(item for item in process.emissions if item.at() not in fuels)
    added = any(item.at() == line.record.at() for item in process.emissions)
    return not (added or states_carbon_dioxide(replace(process, emissions=typed)))


@rule("filter-recovered-heat", needs="sound results", each_member=True)
def recovered_heat(case: Case) -> Iterator[Verdict]:
    """What a process lists as `avoided` is deducted. It may only be heat from incineration that
    the system uses: not electricity, no more than the waste that manufacture burns can give, and
    no more than manufacture takes in."""
    calculation, plant = case.calculation, plant_of(case.calculation)
    if (exported := case.declaration.exported_energy).heat or exported.electricity:
        remedy = "List heat that the system itself uses under a process's `avoided`."
        yield Problem(exported.at(), "Energy that leaves the system earns no credit.", remedy)
    burnt = math.fsum(
        flow.kilograms or 0.0
        for flow in plant.flows
        if getattr(flow.line.record, "treatment", "") == "incineration"
    )
    amounts = (plant.in_form_units(flow) for flow in plant.flows if flow.line.role == "input")
    used, deducted = math.fsum(item.to("MJ") for item in amounts if item.fits("MJ")), 0.0
    for line in (line for line in calculation.lines if line.role == "avoided"):
        only_heat = "Only heat that is recovered from incinerated waste may be deducted"
        if not (line.amount.fits("MJ") and burnt):
            yield Problem(line.record.at(), f"{only_heat}.", "Take it out.")
            continue
        deducted -= line.amount.to("MJ")
        if inference.is_electricity(calculation, line):
            message = f"{only_heat}, and `{line.dataset}` is electricity."
            yield Problem(
                line.record.at("dataset"), message, "Name the fuel or heat that it saves."
            )
        elif deducted > burnt * _MOST_HEAT * (1 + 1e-9):
            message = (
                f"{deducted:.3g} MJ of heat are deducted, but the {burnt * 1000:.3g} g of waste "
                f"that are burnt per filter give at most {burnt * _MOST_HEAT:.3g} MJ."
            )
            yield Problem(line.record.at("amount"), message, "Deduct only what is recovered.")
        elif deducted > used + 1e-9:
            message = f"The deducted heat is {deducted - used:.3g} MJ more than manufacture uses."
            yield Problem(line.record.at("amount"), message, "Deduct only what the system uses.")
        else:
            yield ForVerifier(f"Confirm that {deducted:.3g} MJ per filter are recovered and used.")
    if not deducted:
        yield ForVerifier("No heat is deducted. Confirm that the system recovers none.")

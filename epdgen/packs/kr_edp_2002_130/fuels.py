"""What `details.fuels` says of an input."""

from epdgen.calculate.calculation import Calculation
from epdgen.model.declaration import Details
from epdgen.model.flows import identity
from epdgen.model.inventory import Activity, Input
from epdgen.source.units import Quantity


def fuel_of(calculation: Calculation, item: Input) -> Details | None:
    aliases = calculation.declaration.background
    wanted = aliases.get(item.dataset, item.dataset)
    entries: tuple[Details, ...] = calculation.declaration.details["fuels"] or ()
    named = (each for each in entries if aliases.get(each["dataset"], each["dataset"]) == wanted)
    return next(named, None)


def energy_of(calculation: Calculation, item: Input) -> Quantity | None:
    """In MJ; None where no heating value fits the amount."""
    amount, fuel = item.amount, fuel_of(calculation, item)
    if amount.fits("MJ"):
        return Quantity.of(amount.to("MJ"), "MJ")
    value: Quantity | None = fuel["heating_value"] if fuel else None
    for unit in ("kg", "m3"):
        if value and value.value and amount.fits(unit) and value.fits(f"MJ/{unit}"):
            return Quantity.of(amount.to(unit) * value.to(f"MJ/{unit}"), "MJ")
    return None


def states_carbon_dioxide(process: Activity) -> bool:
    """From burning fuel. CO2 of another origin, such as foaming, does not stand in for it."""
    return any(
        item.combustion and identity(item.substance, "air")[0] in ("carbondioxide", "co2")
        for item in process.emissions
    )

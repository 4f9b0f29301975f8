"""Rules on products that use energy."""

import math
import re
from collections.abc import Iterator

from epdgen.calculate import inference
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.packs.ul_9004.departures import IN_USE
from epdgen.packs.ul_9004.rules.lookup import inputs_of, is_named, is_zero, mention, place_of
from epdgen.packs.ul_9004.rules.typed_results import stated_amount
from epdgen.packs.ul_9004.scenario_table import is_typed, lines_of
from epdgen.source.numbers import parse_share

_HOURS_A_YEAR = 8766
_BATTERY = re.compile(r"\b(?:batter(?:y|ies)|cells?|accumulators?)\b", re.IGNORECASE)
_WIRE = re.compile(r"\b(?:wir(?:es?|ing)|cabl(?:es?|ing)|cords?|harness|copper)\b", re.IGNORECASE)
_ELECTRICAL = re.compile(
    r"\b(?:batter(?:y|ies)|motor(?:s|i[sz]ed)?|solenoids?|circuit boards?|PCBA?s?|electronics?"
    r"|electromagnet\w*|electromechanical)\b(?![-‐‑ ]?(?:free|less))",
    re.IGNORECASE,
)


@rule("hardware-power", reads=("details.power", "details.sub_category", "materials", "processes"))
def power(case: Case) -> Iterator[Verdict]:
    """`details.power` is not `none` in the `powered` sub-categories, nor beside a B6, batteries or
    a power rating. Electrical parts in the product's name or its materials are warned of."""
    declaration, details = case.declaration, case.declaration.details
    place, stated = details.at("power"), details["power"]
    remedy = "Say what powers it. With a use stage, it then has B6."
    operated = any(item.module.upper() == "B6" for item in declaration.processes) or any(
        cell.value for (_, column), cell in case.calculation.typed.items() if column.module == "B6"
    )
    names = [declaration.product.name]
    for item in declaration.materials:
        names += inference.names_of(case.calculation, item)
    if details["batteries"] and stated in ("none", "wired"):
        message = f"{details['batteries']} batteries are replaced, but `power` is `{stated}`."
        yield Problem(place, message, "Write `battery` or `both`.")
    elif stated != "none":
        yield Met("The power supply", stated, "to be stated")
    elif details["sub_category"] in case.options.words("powered"):
        message = f"All `{details['sub_category']}` use energy, but `power` is `none`."
        yield Problem(place, message, remedy)
    elif operated or (details["operation"] and details["operation"]["power"]):
        yield Problem(place, "The product has operating energy, but `power` is `none`.", remedy)
    elif name := next((name for name in names if mention(_ELECTRICAL, name)), ""):
        message = f"`{name}` suggests that the product uses energy, but `power` is `none`."
        yield Problem(place, message, remedy, severity="warning")
    else:
        yield ForVerifier("Confirm that the product has no battery or part that uses energy.")


@rule("hardware-operating-energy", reads=("details.power",), needs="sound results")
def operating_energy(case: Case) -> Iterator[Verdict]:
    """A wired product's B6 is not zero. A powered product without a use stage is warned of."""
    details = case.declaration.details
    if details["epd_type"] not in IN_USE:
        message = "The product uses energy, and this type of EPD has no B6 to show it."
        remedy = "Consider option 3 or cradle to grave."
        yield Problem(details.at("power"), message, remedy, severity="warning")
    elif "B6" not in case.calculation.declared_modules:
        yield ForVerifier("B6 is not declared.")
    elif not is_zero(case, "B6"):
        yield Met("B6", "above zero", "not zero")
    elif details["power"] == "battery":
        yield ForVerifier("B6 is zero. Confirm that the batteries are never recharged.")
    else:
        message = "The product is wired, and B6 is zero."
        yield Problem(place_of(case, "B6"), message, "Give its electricity in a process of B6.")


@rule("hardware-operating-scenario", reads=("details.operation",), needs="sound results")
def operating_scenario(case: Case) -> Iterator[Verdict]:
    """The energy of B6 is no more than the stated power draws without a pause, and no less than it
    draws in `details.operation.hours_per_year`, each within the `tolerance`."""
    calculation, operation = case.calculation, case.declaration.details["operation"]
    used, years = _operating_energy(case), calculation.facts.get("building_life")
    if not (used and years and operation and operation["power"] is not None):
        yield ForVerifier("Hold B6 against the product's power and its hours of use.")
        return
    tolerance, hours = case.options.value("tolerance", parse_share), operation["hours_per_year"]
    rating, yearly = operation["power"], used / years / calculation.portion
    least, most = (rating.to("kW") * time for time in (hours or 0, _HOURS_A_YEAR))
    found = f"B6 comes to {yearly:.4g} kWh a year for one unit"
    remedy = (
        "A process of B6 is for one unit over one service life, and a typed B6 for the functional "
        "unit. Correct that or `details.operation`."
    )
    if yearly > most * (1 + tolerance):
        message = f"{found}, but {rating} draw at most {most:.4g} kWh."
        yield Problem(operation.at("power"), message, remedy)
    elif yearly < least * (1 - tolerance):
        message = f"{found}, but {rating} draw {least:.4g} kWh in {hours:g} hours."
        yield Problem(operation.at("hours_per_year"), message, remedy)
    elif hours:
        yield Met("B6", f"{yearly:.4g} kWh a year for one unit", f"{least:.4g} to {most:.4g} kWh")
    else:
        yield ForVerifier(f"{found}. Hold that against its hours of use.")


def _operating_energy(case: Case) -> float | None:
    """In kWh."""
    if is_typed(case.calculation, ["B6"]):
        return stated_amount(case, "B6", "energy")
    scope = Scope(case.calculation, ["B6"])
    used = (line for line in inputs_of(case, "B6") if scope.holds(line) and line.amount.fits("kWh"))
    return math.fsum(line.amount.to("kWh") for line in used)


@rule("hardware-electrical-installation", needs="sound results")
def electrical_installation(case: Case) -> Iterator[Verdict]:
    """An inventory of a powered product's A5 has an input that is carried to the site: its
    batteries or its wire. One that is named as neither is warned of."""
    if is_typed(case.calculation, ["A5"]):
        yield ForVerifier("Confirm that the typed A5 holds the batteries or the wire.")
        return
    details = case.declaration.details
    carried = [line for line in inputs_of(case, "A5") if getattr(line.record, "transport", ())]
    remedy = "Add them, with their `transport`, to a process with `module: A5`."
    if not carried:
        message = "The product is powered, and A5 has neither batteries nor wire."
        yield Problem(details.at("power"), message, remedy)
        return
    for what, pattern, without in (("batteries", _BATTERY, "wired"), ("wire", _WIRE, "battery")):
        if details["power"] == without:
            continue
        if line := next((line for line in carried if is_named(case, line, pattern)), None):
            yield Met(f"`{line.name}`", "made and carried in A5", f"the {what}")
        else:
            message = f"No input that is carried to the site in A5 is named as the {what}."
            yield Problem(details.at("power"), message, remedy, severity="warning")


@rule("hardware-batteries", reads=("details.batteries",), needs="sound results")
def batteries(case: Case) -> Iterator[Verdict]:
    """Where batteries are replaced, B2 has their supply and their waste. A supply that is not named
    as batteries is warned of."""
    details, calculation = case.declaration.details, case.calculation
    count, inputs = details["batteries"], inputs_of(case, "B2")
    lines = lines_of(calculation, ["B2"])
    wasted = any(line.role == "treatment" and line.amount.value for line in lines)
    remedy = "Give a process with `module: B2` their `inputs` and their `waste`."
    if details["power"] in ("none", "wired") or "B2" not in calculation.declared_modules:
        yield NotApplicable("The product has no batteries, or the EPD has no B2.")
    elif not count:
        yield ForVerifier("Confirm that the first batteries last the whole service life.")
    elif is_typed(calculation, ["B2"]) and not is_zero(case, "B2"):
        yield ForVerifier(f"Confirm that the typed B2 holds {count} batteries a service life.")
    elif not (inputs and wasted):
        message = f"{count} batteries are replaced, and B2 does not hold them."
        yield Problem(details.at("batteries"), message, remedy)
    elif line := next((line for line in inputs if is_named(case, line, _BATTERY)), None):
        yield ForVerifier(f"Confirm that `{line.name}` is {count} batteries a service life.")
    else:
        message = f"{count} batteries are replaced, and no input of B2 is named as such."
        yield Problem(details.at("batteries"), message, remedy, severity="warning")

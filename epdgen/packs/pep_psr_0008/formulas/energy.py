"""Module B6: the working point of each product in each application, and its consumption."""

from dataclasses import replace
from itertools import pairwise

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import formula
from epdgen.findings import listed, suggest
from epdgen.model.declaration import Details
from epdgen.model.inventory import Input, Process
from epdgen.packs.pep_psr_0008.duties import Duty, duties_of, fault, is_typed
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_number, parse_share
from epdgen.source.units import Quantity

_HOURS_IN_A_YEAR = 8760
# Warming 1 m3/h of air by 1 K takes this many W, at 1.2 kg/m3 and 1005 J/(kg K).
_AIR_HEAT = 1.2 * 1005 / 3600
# A point of a curve this close to the working airflow is that airflow, rounded.
_SAME_AIRFLOW = 0.005


@formula("pep-applications", "prepare")
def applications(calculation: Calculation, options: Options) -> None:
    """Each application is one of the types of building named, in one of the modes listed for it.
    Where none is listed, it has no mode."""
    seen = set()
    for item in calculation.declaration.details["applications"] or ():
        building, mode = item["building"], item["mode"]
        modes = options.words(building)
        if building not in options.nodes:
            key, message = "building", f"This category has no scenario for {building} buildings."
            remedy = f"Use {listed(options.nodes, 'or')}, or another category."
        elif (mode or "") not in (modes or [""]):
            wrong = f"cannot be `{mode}`" if mode else "is missing"
            key, message = "mode", f"The operating mode in {building} buildings {wrong}."
            remedy = f"Give `mode` as {listed(modes, 'or')}." if modes else "Leave `mode` out."
        elif (building, mode) in seen:
            key, message, remedy = "mode", "This application is listed twice.", "Keep one."
        elif item["hours"] and not 0 < item["hours"].to("h") <= _HOURS_IN_A_YEAR:
            key, message = "hours", f"{item['hours']} cannot be the operating time of one year."
            remedy = f"Give more than 0 h, and at most {_HOURS_IN_A_YEAR} h."
        else:
            seen.add((building, mode))
            continue
        fault(calculation, item.at(key), "operating-mode", message, remedy)


@formula("pep-rated-power", "prepare")
def rated_power(calculation: Calculation, options: Options) -> None:
    """In a dwelling, airflow and pressure are the unit's reference values, and the power is its
    annual consumption over 8760 hours."""
    for duty in duties_of(calculation):
        product = duty.product
        power, annual = product.measure("power", "W"), product.measure("annual_consumption", "Wh")
        duty.power = annual / _HOURS_IN_A_YEAR if annual else power
        if bool(power) == bool(annual):
            message = f"`{product.name}` needs either `annual_consumption` or `power`, above zero."
            place = product.given.at("annual_consumption")
            fault(calculation, place, "required", message, "Give one of the two.")
        elif duty.pressure is None:
            message = f"`{product.name}` has no `pressure`."
            remedy = "Give its reference pressure by EN 13142."
            fault(calculation, product.given.at("pressure"), "required", message, remedy)


@formula("pep-fan-curve", "prepare")
def fan_curve(calculation: Calculation, options: Options) -> None:
    """In a `building`, the nominal airflow is the highest of the curve at the `pressure`, or at
    the nearest one. The power is read at the share of it that `modes` gives, between two points
    on a straight line."""
    details, wanted = calculation.declaration.details, options.value("pressure", parse_number)
    modes = options.nodes.get("modes")
    duties = duties_of(calculation)
    curves = _curves(calculation, [duty.product.name for duty in duties]) if duties else {}
    for duty in duties_of(calculation):
        if options.words("building") not in ([], [duty.application["building"]]):
            continue
        own = curves.get(duty.product.name)
        if not own:
            message = f"`{duty.product.name}` has no fan curve."
            remedy = f"Add its curve at {wanted:g} Pa."
            fault(calculation, details.at("fan_curves"), "fan-curve", message, remedy)
            return
        duty.pressure = min(own, key=lambda pressure: (abs(pressure - wanted), -pressure))
        if duty.pressure != wanted:
            calculation.facts["other_pressure"] = True
        curve = own[duty.pressure]
        duty.airflow = max(item.to("m3/h") for item in curve["airflows"])
        if modes and (share := modes.entries.get(duty.application["mode"])):
            duty.working_airflow = duty.airflow * parse_share(share.text)
            duty.power = _power_at(calculation, curve, duty.working_airflow)


def _curves(calculation: Calculation, names: list[str]) -> dict[str, dict[float, Details]]:
    """By product and pressure."""
    found: dict[str, dict[float, Details]] = {}
    for curve in calculation.declaration.details["fan_curves"] or ():
        name, pressure = curve["product"] or names[0], curve["pressure"].to("Pa")
        airflows, powers = curve["airflows"], curve["powers"] or ()
        if name not in names:
            message = f"`{name}` is neither the reference product nor in the range."
            fault(calculation, curve.at("product"), "unknown-id", message, suggest(name, names))
        elif found.setdefault(name, {}).setdefault(pressure, curve) is not curve:
            message = f"`{name}` has two curves at {pressure:g} Pa."
            fault(calculation, curve.at(), "fan-curve", message, "Keep the worse one.")
        elif (
            not airflows
            or len(powers) not in (0, len(airflows))
            or len({item.base for item in airflows}) < len(airflows)
            or not all(item.value for item in (*airflows, *powers))
        ):
            message = "A curve needs different airflows above zero, and a power for each."
            fault(calculation, curve.at(), "fan-curve", message, "List both in the same order.")
    return found


def _power_at(calculation: Calculation, curve: Details, airflow: float) -> float | None:
    pairs = zip(curve["airflows"], curve["powers"] or (), strict=False)
    points: list[tuple[float, float]] = sorted(
        (flow.to("m3/h"), power.to("W")) for flow, power in pairs
    )
    nearest = min(points, key=lambda point: abs(point[0] - airflow), default=None)
    if nearest and abs(nearest[0] - airflow) <= _SAME_AIRFLOW * airflow:
        return nearest[1]
    for (low, least), (high, most) in pairwise(points):
        if low < airflow < high:
            return least + (most - least) * (airflow - low) / (high - low)
    message = f"The curve gives no power at {airflow:.4g} m3/h, where the PSR reads it."
    fault(calculation, curve.at("powers"), "fan-curve", message, "Add that point, or a lower one.")
    return None


@formula("pep-terminal-power", "prepare")
def terminal_power(calculation: Calculation, options: Options) -> None:
    """A powered terminal draws its `power`. In a commercial building it does so for the hours of
    its mode. In housing, a terminal that states no power is taken to draw none."""
    for duty in duties_of(calculation):
        duty.power = duty.product.measure("power", "W")
        if duty.application["building"] != "tertiary":
            if duty.power is None:
                calculation.facts["negligible_energy"] = True
            duty.power = duty.power or 0.0
        elif duty.power is None:
            message = f"`{duty.product.name}` has no `power`, which a commercial building needs."
            remedy = "Give it; 0 W if it runs on batteries alone."
            fault(calculation, duty.product.given.at("power"), "required", message, remedy)
        elif duty.application["mode"] in options.nodes:
            duty.hours = options.value(duty.application["mode"], parse_number)


@formula("pep-operating-time", "prepare")
def operating_time(calculation: Calculation, options: Options) -> None:
    """An application that states no hours of its own runs for so many `hours` a year. `buildings`
    narrows it down; the first default that fits holds."""
    buildings = options.words("buildings")
    for duty in duties_of(calculation):
        if duty.application["hours"]:
            duty.hours = duty.application["hours"].to("h")
        elif duty.hours is None and (not buildings or duty.application["building"] in buildings):
            duty.hours = options.value("hours", parse_number)


@formula("pep-holiday-mode", "prepare")
def holiday_mode(calculation: Calculation, options: Options) -> None:
    """A manual holiday mode saves the `share` of the fans' energy."""
    for duty in duties_of(calculation):
        duty.saving = options.value("share", parse_share)


@formula("pep-heating-coil", "prepare")
def heating_coil(calculation: Calculation, options: Options) -> None:
    """A heating coil runs for `hours` a year, at the power that warms the nominal airflow from
    `inlet` to `outlet` degrees, or at the stated `coil_power`. A preheating coil is not counted."""
    rise = options.value("outlet", parse_number) - options.value("inlet", parse_number)
    for duty in duties_of(calculation):
        power = duty.product.measure("coil_power", "W") or _AIR_HEAT * (duty.airflow or 0) * rise
        duty.coil = power * options.value("hours", parse_number) / 1000


@formula("pep-consumption", "prepare")
def consumption(calculation: Calculation, options: Options) -> None:
    """C = (Pelec × t / 1000 × (1 − F) + C_coil) × lifetime, in kWh. B6 holds that of the
    reference product in the first application."""
    duties, years = duties_of(calculation), calculation.facts.get("lifetime")
    energies = [_yearly(duty) for duty in duties]
    if not duties or not years or None in energies:
        return
    for duty, yearly in zip(duties, energies, strict=True):
        duty.energy = (yearly or 0.0) * years
    declaration, energy = calculation.declaration, duties[0].energy
    calculation.facts["energy"] = energy
    details = declaration.details
    if not energy or is_typed(calculation, "B6"):
        return
    if not details["electricity"]:
        message = f"No dataset is named for the {energy:.0f} kWh that the product uses."
        remedy = "Give `details.electricity`."
        fault(calculation, details.at("electricity"), "required", message, remedy)
        return
    node = details.node.get("electricity")
    supply = Input(dataset=details["electricity"], amount=Quantity.of(energy, "kWh"), node=node)
    process = Process(name="Operation", module="B6", inputs=(supply,))
    calculation.declaration = replace(declaration, processes=(*declaration.processes, process))


def _yearly(duty: Duty) -> float | None:
    if duty.power is None or duty.hours is None:
        return None
    return duty.power * duty.hours / 1000 * (1 - duty.saving) + duty.coil


@formula("pep-no-activity", "lines")
def no_activity(calculation: Calculation, options: Options) -> None:
    """The `modules` are zero for the `reason`, unless the source has something in them."""
    declaration = calculation.declaration
    busy = {line.module for line in calculation.lines}
    idle = {
        code: options.value("reason", str)
        for code in options.words("modules")
        if code not in busy and not is_typed(calculation, code)
    }
    stated = dict(sorted({**idle, **declaration.no_activity}.items()))
    calculation.declaration = replace(declaration, no_activity=stated)

"""Module B6: the working point of each product in each application, and its consumption."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.findings import Finding, listed, suggest
from epdgen.model.declaration import Details
from epdgen.model.inventory import Input, Process
from epdgen.packs.pep_psr_0008.duties import (
    Duty,
    RangeProduct,
    changed_duties,
    duties_of,
    fault,
    is_typed,
)
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_number, parse_share
from epdgen.source.units import Quantity

_HOURS_IN_A_YEAR = 8760
# Warming 1 m3/h of air by 1 K takes this many W, at 1.2 kg/m3 and 1005 J/(kg K).
_AIR_HEAT = 1.2 * 1005 / 3600
# A point of a curve this close to the working airflow is that airflow, rounded.
_SAME_AIRFLOW = 0.005
_RATINGS = ("airflow", "pressure", "annual_consumption", "power")


@formula("pep-applications", "prepare")
def applications(calculation: Calculation, options: Options) -> Iterator[Change]:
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
        yield from fault(item.at(key), "operating-mode", message, remedy)


@formula("pep-rated-power", "prepare")
def rated_power(calculation: Calculation, options: Options) -> Iterator[Change]:
    """In a single dwelling, airflow and pressure are the unit's reference values, and the power is
    its annual consumption over 8760 hours. Where that is a further application of a larger unit
    and no product has those values, the PEP leaves it out, with a warning."""
    duties = duties_of(calculation)
    rated = [duty for duty in duties if duty.application["building"] == "individual"]
    if not rated:
        return
    if rated[0] is not duties[0] and not any(
        item.product.given[key] for item in rated for key in _RATINGS
    ):
        kept = tuple(duty for duty in duties if duty not in rated)
        yield {"duties": kept, "extrapolated": len(kept) > 1}
        yield Finding(
            rated[0].application.at("building"),
            "operating-mode",
            "The PEP leaves this application out, since no product has its values for a dwelling.",
            "Give each product its ErP `airflow`, `pressure` and `annual_consumption`.",
            "warning",
        )
        return
    yield from changed_duties(
        calculation, lambda duty: {"power": _rated_power(duty.product)} if duty in rated else {}
    )
    for duty in rated:
        product = duty.product
        power, annual = product.measure("power", "W"), product.measure("annual_consumption", "Wh")
        if bool(power) == bool(annual):
            message = f"`{product.name}` needs either `annual_consumption` or `power`, above zero."
            place = product.given.at("annual_consumption")
            yield from fault(place, "required", message, "Give one of the two.")
        elif duty.pressure is None:
            message = f"`{product.name}` has no `pressure`."
            remedy = "Give its reference pressure by EN 13142."
            yield from fault(product.given.at("pressure"), "required", message, remedy)


def _rated_power(product: RangeProduct) -> float | None:
    annual = product.measure("annual_consumption", "Wh")
    return annual / _HOURS_IN_A_YEAR if annual else product.measure("power", "W")


@formula("pep-fan-curve", "prepare")
def fan_curve(calculation: Calculation, options: Options) -> Iterator[Change]:
    """In a `building`, the nominal airflow is the highest of the curve at the `pressure`, or at
    the nearest one. The power is read at the share of it that `modes` gives, between two points
    on a straight line."""
    details, wanted = calculation.declaration.details, options.value("pressure", parse_number)
    modes = options.nodes.get("modes")
    duties = duties_of(calculation)
    names = [duty.product.name for duty in duties]
    faults = list(_curve_faults(details, names)) if duties else []
    if faults or not duties:
        yield from faults
        return
    for at, duty in enumerate(duties):
        if options.words("building") not in ([], [duty.application["building"]]):
            continue
        curves = {
            curve["pressure"].to("Pa"): curve
            for curve in details["fan_curves"] or ()
            if (curve["product"] or names[0]) == duty.product.name
        }
        if not curves:
            message = f"`{duty.product.name}` has no fan curve."
            remedy = f"Add its curve at {wanted:g} Pa."
            yield from fault(details.at("fan_curves"), "fan-curve", message, remedy)
            return
        pressure = min(curves, key=lambda pressure: (abs(pressure - wanted), -pressure))
        if pressure != wanted:
            yield {"other_pressure": True}
        curve = curves[pressure]
        airflow = max(item.to("m3/h") for item in curve["airflows"])
        duties[at] = duty.but(pressure=pressure, airflow=airflow)
        if modes and (share := modes.entries.get(duty.application["mode"])):
            working = airflow * parse_share(share.text)
            duties[at] = duties[at].but(working_airflow=working, power=_power_at(curve, working))
            if duties[at].power is None:
                message = f"The curve gives no power at {working:.4g} m3/h, where the PSR reads it."
                remedy = "Add that point, or a lower one."
                yield from fault(curve.at("powers"), "fan-curve", message, remedy)
    yield {"duties": tuple(duties)}


def _curve_faults(details: Details, names: list[str]) -> Iterator[Change]:
    seen: dict[tuple[str, float], Details] = {}
    for curve in details["fan_curves"] or ():
        name, pressure = curve["product"] or names[0], curve["pressure"].to("Pa")
        airflows, powers = curve["airflows"], curve["powers"] or ()
        if name not in names:
            message = f"`{name}` is neither the reference product nor in the range."
            yield from fault(curve.at("product"), "unknown-id", message, suggest(name, names))
        elif seen.setdefault((name, pressure), curve) is not curve:
            message = f"`{name}` has two curves at {pressure:g} Pa."
            yield from fault(curve.at(), "fan-curve", message, "Keep the worse one.")
        elif (
            not airflows
            or len(powers) not in (0, len(airflows))
            or len({item.base for item in airflows}) < len(airflows)
            or not all(item.value for item in (*airflows, *powers))
        ):
            message = "A curve needs different airflows above zero, and a power for each."
            yield from fault(curve.at(), "fan-curve", message, "List both in the same order.")


def _power_at(curve: Details, airflow: float) -> float | None:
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
    return None


@formula("pep-terminal-power", "prepare")
def terminal_power(calculation: Calculation, options: Options) -> Iterator[Change]:
    """A powered terminal draws its `power`. In a commercial building it does so for the hours of
    its mode. In housing, a terminal that states no power is taken to draw none."""

    def drawn(duty: Duty) -> dict[str, float | None]:
        power, mode = duty.product.measure("power", "W"), duty.application["mode"]
        if duty.application["building"] != "tertiary":
            return {"power": power or 0.0}
        hours = options.value(mode, parse_number) if mode in options.nodes else duty.hours
        return {"power": power, "hours": hours}

    yield from changed_duties(calculation, drawn)
    for duty in duties_of(calculation):
        if duty.product.measure("power", "W") is not None:
            continue
        if duty.application["building"] != "tertiary":
            yield {"negligible_energy": True}
        else:
            message = f"`{duty.product.name}` has no `power`, which a commercial building needs."
            remedy = "Give it; 0 W if it runs on batteries alone."
            yield from fault(duty.product.given.at("power"), "required", message, remedy)


@formula("pep-operating-time", "prepare")
def operating_time(calculation: Calculation, options: Options) -> Iterator[Change]:
    """An application that states no hours of its own runs for so many `hours` a year. `buildings`
    narrows it down; the first default that fits holds."""
    buildings = options.words("buildings")

    def hours(duty: Duty) -> float | None:
        if duty.application["hours"]:
            return float(duty.application["hours"].to("h"))
        if duty.hours is None and (not buildings or duty.application["building"] in buildings):
            return options.value("hours", parse_number)
        return duty.hours

    yield from changed_duties(calculation, lambda duty: {"hours": hours(duty)})


@formula("pep-holiday-mode", "prepare")
def holiday_mode(calculation: Calculation, options: Options) -> Iterator[Change]:
    """A manual holiday mode saves the `share` of the fans' energy."""
    saving = options.value("share", parse_share)
    yield from changed_duties(calculation, lambda _: {"saving": saving})


@formula("pep-heating-coil", "prepare")
def heating_coil(calculation: Calculation, options: Options) -> Iterator[Change]:
    """A heating coil runs for `hours` a year, at the power that warms the nominal airflow from
    `inlet` to `outlet` degrees, or at the stated `coil_power`. A preheating coil is not counted."""
    rise = options.value("outlet", parse_number) - options.value("inlet", parse_number)

    def coil(duty: Duty) -> dict[str, float]:
        power = duty.product.measure("coil_power", "W") or heating_power(duty, rise)
        return {"coil": power * options.value("hours", parse_number) / 1000}

    yield from changed_duties(calculation, coil)
    yield {"coil_rise": rise}


def heating_power(duty: Duty, rise: float) -> float:
    """In W, to warm the nominal airflow by so many K."""
    return _AIR_HEAT * (duty.airflow or 0) * rise


@formula("pep-consumption", "prepare")
def consumption(calculation: Calculation, options: Options) -> Iterator[Change]:
    """C = (Pelec × t / 1000 × (1 − F) + C_coil) × lifetime, in kWh. B6 holds that of the
    reference product in the first application."""
    duties, years = duties_of(calculation), calculation.facts.get("lifetime")
    energies = [_yearly(duty) for duty in duties]
    if not duties or not years or None in energies:
        return
    yield from changed_duties(calculation, lambda duty: {"energy": (_yearly(duty) or 0.0) * years})
    declaration, energy = calculation.declaration, (energies[0] or 0.0) * years
    yield {"energy": energy}
    details = declaration.details
    if not energy or is_typed(calculation, "B6"):
        return
    if not details["electricity"]:
        message = f"No dataset is named for the {energy:.0f} kWh that the product uses."
        remedy = "Give `details.electricity`."
        yield from fault(details.at("electricity"), "required", message, remedy)
        return
    process = Process(name="Operation", module="B6", inputs=(supply_of(details, energy),))
    yield replace(declaration, processes=(*declaration.processes, process))


def supply_of(details: Details, energy: float) -> Input:
    """So many kWh of the electricity where the product is used."""
    node = details.node.get("electricity")
    return Input(dataset=details["electricity"], amount=Quantity.of(energy, "kWh"), node=node)


def _yearly(duty: Duty) -> float | None:
    if duty.power is None or duty.hours is None:
        return None
    return duty.power * duty.hours / 1000 * (1 - duty.saving) + duty.coil


@formula("pep-no-activity", "lines")
def no_activity(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The `modules` are zero for the `reason`, unless the source has something in them."""
    declaration = calculation.declaration
    busy = {line.module for line in calculation.lines}
    idle = {
        code: options.value("reason", str)
        for code in options.words("modules")
        if code not in busy and not is_typed(calculation, code)
    }
    stated = dict(sorted({**idle, **declaration.no_activity}.items()))
    yield replace(declaration, no_activity=stated)

"""Rules that hold typed results against the scenario that is printed beside them."""

import math
import re
from collections.abc import Iterator

from epdgen.calculate.mass import packaging_mass
from epdgen.calculate.scope import modules_of, result_over
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import Place, listed
from epdgen.model.results import Column
from epdgen.packs.ul_9004.formulas import REPLACED
from epdgen.packs.ul_9004.rules.lookup import place_of
from epdgen.packs.ul_9004.scenario_table import (
    PARAMETERS,
    ROUTES,
    UNITS,
    is_typed,
    stated_values,
    to_be_stated,
    unit_mass,
)
from epdgen.source.numbers import BadValueError, parse_number, parse_share
from epdgen.source.units import parse_quantity

_AMOUNT = re.compile(r"(?<![\w.,])\d[\d.,]*(?:[eE][-+]?\d+)?\s*[A-Za-z][A-Za-z0-9³]*")
_ASIDE = re.compile(r"\([^)]*\)|\bof which\b.*")
_NIL = re.compile(r"none|nil|0(?:\.0*)?", re.IGNORECASE)
_NO_PLAIN_AMOUNT = re.compile(
    r"[<>–]|(?<![eE])-\s*\d|\d\s+(?:to|or)\s+\d"  # a bound or a range
    r"|/|\b(?:per|each|every|a year|yearly|annual\w*)\b",  # a rate
    re.IGNORECASE,
)
_ENERGY_CARRIERS = ("PERE", "PENRE")
_OUTPUTS = {"reuse": ("CRU",), "recycling": ("MFR",), "landfill": ("NHWD", "HWD")}


def stated_amount(case: Case, key: str, parameter: str) -> float | None:
    """The sum of the amounts in a parameter's text, in its unit; None where it cannot be read."""
    entries = stated_values(case.calculation, key)
    texts = [item["value"] or "" for item in entries if item["parameter"] == parameter]
    amounts = [_amount_in(text, UNITS.get(parameter, "kg")) for text in texts]
    known = [amount for amount in amounts if amount is not None]
    return math.fsum(known) if known and len(known) == len(amounts) else None


def _amount_in(text: str, unit: str) -> float | None:
    text = _ASIDE.sub("", text).strip(" .")
    if _NIL.fullmatch(text):
        return 0.0
    if _NO_PLAIN_AMOUNT.search(text):
        return None
    try:
        amounts = [parse_quantity(found, unit).to(unit) for found in _AMOUNT.findall(text)]
    except BadValueError:
        return None
    return math.fsum(amounts) if amounts else None


@rule("hardware-scenario-values", reads=("details.scenario_values",), needs="sound results")
def scenario_values(case: Case) -> Iterator[Verdict]:
    """A module whose results are typed states each parameter of Table 12, and a B4 that repeats a
    typed A5 or C1 states its energy. What an inventory gives is not stated."""
    details = case.declaration.details
    for key in PARAMETERS:
        stated, wanted = stated_values(case.calculation, key), to_be_stated(case.calculation, key)
        given = {item["parameter"] for item in stated}
        if stated and not wanted:
            message = f"{key} has no typed results, so this would not be printed."
            yield Problem(stated[0].at(), message, "Take it out.")
        elif missing := [f"`{name}`" for name in wanted if name not in given]:
            message = f"{key} rests on typed results, and its scenario lacks {listed(missing)}."
            remedy = "Add each to `details.scenario_values`."
            yield Problem(details.at("scenario_values"), message, remedy)
        elif wanted and wanted != PARAMETERS[key] and given != set(wanted):
            message = f"The inventory of {key} gives all but its {listed(wanted)}."
            yield Problem(stated[0].at(), message, "Take the other parameters out.")
        elif wanted:
            yield ForVerifier(f"Read the scenario that is stated for {key}.")
        elif set(modules_of(case.pack, [key])) & set(case.calculation.declared_modules):
            yield Met(f"The scenario of {key}", "from the inventory", "Table 12's parameters")


@rule("hardware-typed-replacements", needs="sound results", waivable=False, bound=True)
def typed_replacements(case: Case) -> Iterator[Verdict]:
    """A typed B4 holds at least each impact of its replacements, less the `tolerance`."""
    count, results = case.calculation.facts.get("replacements"), case.results
    if not (count and is_typed(case.calculation, ["B4"])):
        yield NotApplicable("No replacement is typed.")
        return
    tolerance = case.options.value("tolerance", parse_share) + 1e-12
    for impact in (item for item in results.indicators if item.impact):
        once = result_over(case.pack, results, impact, REPLACED)
        stated = result_over(case.pack, results, impact, ["B4"])
        if once is None or stated is None:
            continue
        least = once * count
        if stated >= least - abs(least) * tolerance:
            yield Met(f"{impact.code} in B4", f"{stated:.4g}", f"at least {least:.4g}")
            continue
        cell = case.calculation.typed.get((impact, Column("B4")))
        yield Problem(
            cell.place if cell else place_of(case, "B4"),
            f"{impact.code} in B4 is {stated:.4g}, but {count:g} replacements cause {least:.4g}.",
            "B4 holds A1 to A5 and C1 to C4 of each replacement. Leave it out to have it derived.",
            severity=None if impact.code == "GWP" else "warning",
        )
        return


@rule(
    "hardware-typed-scenario", reads=("details.scenario_values",), needs="sound results", bound=True
)
def typed_scenario(case: Case) -> Iterator[Verdict]:
    """Typed results can belong to the amounts in `details.scenario_values`. PERE and PENRE together
    are `least_per_tkm` to `most_per_tkm` MJ in A4, at least `least_per_kwh` MJ for any energy, and
    in B6 at most `most_per_kwh`. The masses of B4 and C1-C4 are those of the product, and the
    output flows those of the routes, within the `tolerance`."""
    typed = [key for key in PARAMETERS if is_typed(case.calculation, modules_of(case.pack, [key]))]
    if not typed:
        yield NotApplicable("No module after the plant's gate is typed.")
    for key in typed:
        if key == "C1-C4":
            yield from _end_of_life(case)
        elif key == "A4":
            yield _transport(case)
        else:
            yield _energy(case, key)
        if key == "B4":
            yield _replaced_mass(case)


def _result(case: Case, key: str, codes: tuple[str, ...]) -> float | None:
    indicators = (item for item in case.results.indicators if item.code in codes)
    values = [result_over(case.pack, case.results, item, [key]) for item in indicators]
    known = [value for value in values if value is not None]
    return math.fsum(known) if len(known) == len(codes) else None


def _stated_at(case: Case, key: str, parameter: str) -> Place:
    entries = stated_values(case.calculation, key)
    return next(item.at("value") for item in entries if item["parameter"] == parameter)


def _within(
    place: Place, subject: str, value: float, unit: str, cause: str, least: float, most: float
) -> Verdict:
    bounds = f"at least {least:.3g}" if math.isinf(most) else f"{least:.3g} to {most:.3g}"
    if least <= value <= most:
        return Met(subject, f"{value:.3g} {unit}", f"{bounds} {unit}, for {cause}")
    message = f"{subject} is {value:.3g} {unit}, but {cause} would give {bounds} {unit}."
    remedy = "Give the results and the scenario for the same declared or functional unit."
    return Problem(place, message, remedy)


def _transport(case: Case) -> Verdict:
    distance, used = stated_amount(case, "A4", "distance"), _result(case, "A4", _ENERGY_CARRIERS)
    if distance is None or not used:  # a zero is the finding of active-modules
        return ForVerifier("Hold the typed results of A4 against its distance.")
    mass = unit_mass(case.calculation) + packaging_mass(case.calculation)
    least, most = (
        case.options.value(name, parse_number) * mass / 1000 * distance
        for name in ("least_per_tkm", "most_per_tkm")
    )
    place, cause = _stated_at(case, "A4", "distance"), f"{mass:.3g} kg over {distance:g} km"
    return _within(place, "The primary energy of A4", used, "MJ", cause, least, most)


def _energy(case: Case, key: str) -> Verdict:
    energy, used = stated_amount(case, key, "energy"), _result(case, key, _ENERGY_CARRIERS)
    if energy is None or used is None or (key != "B6" and not energy):
        return ForVerifier(f"Hold the typed results of {key} against its scenario.")
    least = case.options.value("least_per_kwh", parse_number) * energy
    # The other modules have materials and transport too.
    most = case.options.value("most_per_kwh", parse_number) * energy if key == "B6" else math.inf
    place, cause = _stated_at(case, key, "energy"), f"{energy:g} kWh"
    return _within(place, f"The primary energy of {key}", used, "MJ", cause, least, most)


def _replaced_mass(case: Case) -> Verdict:
    parts, count = stated_amount(case, "B4", "parts"), case.calculation.facts.get("replacements")
    if parts is None or count is None:
        return ForVerifier("Hold the parts that B4 exchanges against the product's mass.")
    mass, tolerance = unit_mass(case.calculation), case.options.value("tolerance", parse_share)
    place, cause = _stated_at(case, "B4", "parts"), f"{count:g} replacements of {mass:.3g} kg"
    least = count * mass * (1 - tolerance)
    return _within(place, "The mass exchanged in B4", parts, "kg", cause, least, math.inf)


def _end_of_life(case: Case) -> Iterator[Verdict]:
    read = {name: stated_amount(case, "C1-C4", name) for name in PARAMETERS["C1-C4"]}
    amounts = {name: amount for name, amount in read.items() if amount is not None}
    if amounts != read:
        yield ForVerifier("Hold the typed results of C1-C4 against their masses.")
        return
    mass, tolerance = unit_mass(case.calculation), case.options.value("tolerance", parse_share)
    slack, cause = mass * tolerance, f"the product's {mass:.3g} kg"
    for subject, names in (("collected", ("separate", "mixed")), ("treated", ROUTES)):
        place, total = (
            _stated_at(case, "C1-C4", names[0]),
            math.fsum(map(amounts.__getitem__, names)),
        )
        verdict = _within(
            place, f"The waste {subject} in C1-C4", total, "kg", cause, mass - slack, mass + slack
        )
        yield verdict
        if isinstance(verdict, Problem):
            return
    for name, codes in _OUTPUTS.items():
        if (result := _result(case, "C1-C4", codes)) is None:
            continue
        # Datasets have waste of their own, so only a landfill's may be more than the route's.
        most = math.inf if name == "landfill" else amounts[name] + slack
        place, subject = _stated_at(case, "C1-C4", name), f"{' + '.join(codes)} in C1-C4"
        cause, least = f"{amounts[name]:.3g} kg to {name}", max(amounts[name] - slack, 0.0)
        verdict = _within(place, subject, result, "kg", cause, least, most)
        yield verdict
        if isinstance(verdict, Problem):
            return

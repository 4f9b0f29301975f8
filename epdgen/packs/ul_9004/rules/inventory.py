"""Rules on the modules and their inventory."""

import math
import re
from collections.abc import Iterator

from epdgen.calculate import inference
from epdgen.calculate.cut_off import input_mass
from epdgen.calculate.quality import electricity_uses
from epdgen.calculate.scope import Scope
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.model.inventory import Input, Process, UnitProcess
from epdgen.packs.ul_9004 import departures
from epdgen.packs.ul_9004.rules.lookup import FASTENER, inputs_of, is_zero, mention, place_of
from epdgen.packs.ul_9004.scenario_table import is_typed
from epdgen.source.numbers import parse_share

_PACKAGING = re.compile(
    r"\b(?:box(?:es)?|cartons?|cardboard|bags?|films?|foil|pallets?|paper|crates?|blisters?)\b",
    re.IGNORECASE,
)
_NOTHING = re.compile(r"\W*(?:no|none|not|never|nil|n/a|0)\b(?![.,]\d)", re.IGNORECASE)
_CYCLES = {
    "B2": "details.maintenance.cycle",
    "B3": "details.repair.cycle",
    "B5": "details.refurbishment_cycle",
}


@rule("hardware-surplus-modules", needs="sound results")
def surplus_modules(case: Case) -> Iterator[Verdict]:
    """None of the `modules`, which this type of EPD does not have, is declared."""
    declared, barred = case.calculation.declared_modules, case.modules
    if found := [code for code in declared if code in barred]:
        message = f"The type `{case.declaration.details['epd_type']}` has no {listed(found, 'or')}."
        yield Problem(place_of(case, found[0]), message, "Take it out, or change `epd_type`.")
    else:
        yield Met("The declared modules", listed(declared), f"none of {case.modules_in_words}")


@rule("hardware-no-water", needs="sound results")
def no_water(case: Case) -> Iterator[Verdict]:
    """B7 is zero."""
    if "B7" not in case.calculation.declared_modules:
        yield NotApplicable("B7 is not declared.")
    elif is_zero(case, "B7"):
        yield Met("B7", "zero in every indicator", "zero")
    else:
        message = "By the PCR, hardware has no operational water use."
        yield Problem(place_of(case, "B7"), message, "Water for cleaning belongs in B2.")


@rule("hardware-upkeep", reads=("details",), needs="sound results")
def upkeep(case: Case) -> Iterator[Verdict]:
    """Maintenance, repair or refurbishment whose cycle is printed has results that are not zero."""
    for code, path in _CYCLES.items():
        if code not in case.calculation.declared_modules:
            continue
        cycle = case.calculation.lookup(path)
        if not is_zero(case, code):
            yield Met(code, "above zero", "not zero where it has a cycle")
        elif not cycle or _NOTHING.match(cycle):
            yield ForVerifier(f"Confirm that nothing happens in {code}.")
        else:
            yield Problem(
                case.declaration.at(*path.split(".")),
                f"The cycle of {code} is printed as `{cycle}`, but its results are zero.",
                f"Give what it takes in a process with `module: {code}`, or take the cycle out.",
            )


@rule(
    "hardware-packaging",
    reads=("packaging", "details.packaging"),
    needs="results",
    each_member=True,
)
def packaging(case: Case) -> Iterator[Verdict]:
    """Packaging that `details.packaging` describes is in the inventory."""
    details = case.declaration.details
    packed = [
        line for line in case.calculation.lines if line.flow == "packaging" and line.amount.value
    ]
    if packed:
        yield Met("The packaging", f"`{packed[0].name}`", "to be in the inventory")
    elif is_typed(case.calculation, ["A3"]):
        yield ForVerifier("Confirm that the typed A3 holds the packaging.")
    elif word := mention(_PACKAGING, details["packaging"]):
        message = f"The EPD describes packaging (`{word}`), and the inventory has none."
        yield Problem(details.at("packaging"), message, "List it under `packaging`, with its mass.")
    else:
        yield ForVerifier("Confirm that the product is shipped without packaging.")


@rule("hardware-ancillary-transport", needs="results", each_member=True)
def ancillary_transport(case: Case) -> Iterator[Verdict]:
    """An ancillary material or a spare part travels to its process. `transport: []` says that its
    dataset includes that, which the verifier confirms."""
    calculation = case.calculation
    records = (
        line.record for line in calculation.lines if line.role == "input" and line.module != "D"
    )
    for item in {id(item): item for item in records if isinstance(item, Input)}.values():
        weighs = item.amount.fits("kg") and item.amount.value
        if not (weighs and item.kind in (None, "ancillary")):
            continue
        made_here = isinstance(inference.supplier_of(calculation, item), UnitProcess)
        if made_here or inference.nature_of(calculation, item) != "other":
            continue
        name = item.name or item.dataset
        if distance := math.fsum(leg.distance.to("km") for leg in item.transport):
            yield Met(f"The transport of `{name}`", f"{distance:g} km", "above zero")
        elif "transport" in item.node.entries:
            yield ForVerifier(f"Confirm that `{name}` needs no transport of its own.")
        else:
            remedy = "Give its `transport`, or `transport: []` if its dataset includes it."
            yield Problem(item.at(), f"Nothing carries `{name}` to its process.", remedy)


@rule("hardware-fasteners-once", needs="results")
def fasteners_once(case: Case) -> Iterator[Verdict]:
    """No input of A5 is named as a fastener, since those are part of the unit."""
    names = {item.name.lower() for item in case.declaration.materials if item.kind == "fastener"}
    records = (line.record for line in inputs_of(case, "A5") if not line.amount.fits("kWh"))
    materials = [item for item in records if isinstance(item, Input)]
    for item in materials:
        name = item.name or item.dataset
        if item.name.lower() in names or FASTENER.search(f"{item.name} {item.dataset}"):
            message = f"`{name}` is a fastener, and the unit includes those."
            yield Problem(item.at(), message, "List it once, under `materials`.")
        else:
            yield ForVerifier(f"Confirm that `{name}` in A5 is no fastener.")
    if is_typed(case.calculation, ["A5"]):
        yield ForVerifier("Confirm that the typed A5 has no fasteners.")
    elif not materials:
        yield Met("The inputs of A5", "no material", "no fasteners")


@rule("hardware-credits", needs="results")
def credits_in_d(case: Case) -> Iterator[Verdict]:
    """What a process avoids is deducted in D, and nowhere else."""
    for line in case.calculation.lines:
        if line.role == "avoided" and line.module != "D":
            message = "A credit belongs in module D, and a co-product earns none."
            remedy = "Use a material's `recovery`, or divide the process by `allocation`."
            yield Problem(line.record.at(), message, remedy)
        elif line.role in ("avoided", "recovery"):
            yield Met(f"`{line.name}`", f"booked to {line.module}", "in D")
    yield from case.typed_results()


@rule("hardware-physical-allocation", reads=("report.nonphysical_allocation",), needs="results")
def physical_allocation(case: Case) -> Iterator[Verdict]:
    """Manufacture is allocated by a physical measure, unless the report says why not."""
    shared = departures.shared_processes(case.calculation)
    departing = departures.nonphysical_allocations(case.calculation)
    for process in shared:
        name = f"`{process.name}`" if process.name else "a process"
        if process not in departing:
            yield Met(f"The allocation of {name}", f"by {process.allocation}", "physical")
        elif case.declaration.report["nonphysical_allocation"]:
            yield ForVerifier(f"Judge why {name} is not allocated by a physical measure.")
        else:
            remedy = "Allocate by mass, or justify it in `report.nonphysical_allocation`."
            yield Problem(process.at("allocation"), "This allocation is not physical.", remedy)
    if not shared:
        yield ForVerifier("The source shows no allocation. See how the plant's data were divided.")


@rule("hardware-process-cut-off", needs="sound results", each_member=True, bound=True)
def process_cut_off(case: Case) -> Iterator[Verdict]:
    """The cut-off takes the product's materials as inputs to every process of manufacture. A flow
    that is more than the share `mass` of what its process itself lists is small only by that."""
    calculation, limit = case.calculation, case.options.value("mass", parse_share)
    scope = Scope(calculation, ["product"])
    for omission in calculation.omissions:
        process, flow = omission.process, omission.flow
        if not (isinstance(process, Process) and omission.module in scope.modules):
            continue
        items = (item for item in scope.inventory if item.line.booked.process is process)
        included = math.fsum(map(input_mass, items))
        if not (flow.kind == "cut-off" and included and omission.kilograms):
            continue
        share = omission.kilograms / (included + omission.kilograms)
        words = f"{share * 100:.3g}% of the mass that `{process.name}` takes in besides the product"
        if share > limit:
            remedy = "Model it, with a proxy if need be."
            yield Problem(flow.at(), f"`{flow.name}` is {words}.", remedy)
        else:
            yield Met(f"`{flow.name}`", words, f"at most {limit * 100:g}%")


@rule("hardware-period", reads=("details.period_deviation", "study.period"), needs="results")
def period(case: Case) -> Iterator[Verdict]:
    """Amounts average twelve months, by their `data` and by `study.period`, or the EPD says why
    they do not."""
    periods = departures.stated_periods(case.calculation)
    for place, months in periods.items():
        if months == 12:
            yield Met(f"The data in line {place.line}", "12 months", "12 months")
        elif case.declaration.details["period_deviation"]:
            yield ForVerifier(f"Judge the EPD's reason for data of {months} months.")
        else:
            message = f"These data cover {months} months, and not 12."
            yield Problem(place, message, "Say why in `details.period_deviation`.")
    if not periods:
        yield ForVerifier("The source does not tell how many months the data cover.")


@rule("hardware-national-grid", needs="results")
def national_grid(case: Case) -> Iterator[Verdict]:
    """A grid mix that is used in manufacture is that of one country, or of a part of one. Several
    countries are blended as a `mix` or as an average's members."""
    stage = case.pack.modules_in("product")
    for use in (use for use in electricity_uses(case.calculation) if use.line.module in stage):
        stated = use.electricity
        if stated.kind not in ("residual", "consumption", "production"):
            yield ForVerifier(f"`{use.name}` is {stated.kind} power, and no country's mix.")
        elif re.fullmatch(r"(?!EU)[A-Z]{2}(-.+)?", stated.market.upper()):
            yield Met(f"The market of `{use.name}`", stated.market, "one country, or a part of one")
        else:
            message = f"`{use.name}` is the mix of {stated.market or 'no stated market'}."
            remedy = "Use that of the plant's country, with its ISO 3166 code as the `market`."
            yield Problem(use.line.record.at("dataset"), message, remedy)


@rule("hardware-green-power", reads=("registration",), needs="results")
def green_power(case: Case) -> Iterator[Verdict]:
    """Certified electricity states the dates of its certificates. If they do not span the EPD's
    validity, a warning says what its extension will need."""
    start, end = case.declaration.registration.published, case.calculation.valid_until
    for use in electricity_uses(case.calculation):
        stated, place = use.electricity, use.line.record.at("electricity")
        first, last = stated.certified_from, stated.certified_until
        if stated.kind != "certified":
            yield NotApplicable(
                f"`{use.name}` is stated as {stated.kind}, so needs no certificate."
            )
        elif not (first and last):
            message = f"`{use.name}` is certified, and does not say for which period."
            yield Problem(place, message, "Give `certified_from` and `certified_until`.")
        elif not (start and end):
            yield ForVerifier(f"Hold the certificates of `{use.name}` against the EPD's validity.")
        elif first > start or (end - last).days > 1:
            message = f"The certificates of `{use.name}` do not span {start} to {end}."
            remedy = "The operator will need those of all five years before it extends the EPD."
            yield Problem(place, message, remedy, severity="warning")
        else:
            yield Met(
                f"The certificates of `{use.name}`", f"{first} to {last}", f"{start} to {end}"
            )
    yield from case.typed_results()

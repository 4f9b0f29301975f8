"""Rules on the modules and their inventory."""

import re
from collections.abc import Iterator

from epdgen.calculate.quality import electricity_uses
from epdgen.calculate.scope import modules_of, result_over
from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import Place, listed
from epdgen.model.inventory import Input, UnitProcess
from epdgen.model.results import Column
from epdgen.packs.ul_9004.formulas import REPLACED
from epdgen.packs.ul_9004.scenarios import PARAMETERS, is_typed, lines_of
from epdgen.source.numbers import parse_share, parse_whole

_FASTENER = re.compile(r"\b(?:fastener|screw|bolt|rivet|nail|anchor)s?\b", re.IGNORECASE)


def _place(case: Case, module: str) -> Place:
    """Where a module's results come from."""
    places = [line.record.at() for line in lines_of(case.calculation, [module])]
    places += [
        cell.place for (_, at), cell in case.calculation.typed.items() if at.module == module
    ]
    return places[0] if places else case.declaration.at("no_activity", module)


def _inputs(case: Case, module: str) -> list[Input]:
    """Of the source's own processes in that module."""
    return [
        line.record
        for line in lines_of(case.calculation, [module])
        if isinstance(line.record, Input) and getattr(line.process, "module", "").upper() == module
    ]


@rule("hardware-surplus-modules", needs="sound results")
def surplus_modules(case: Case) -> Iterator[Problem]:
    """None of the `modules`, which this type of EPD does not have, is declared."""
    barred = modules_of(case.pack, case.options.words("modules"))
    if found := [code for code in case.calculation.declared_modules if code in barred]:
        message = f"The type `{case.declaration.details['epd_type']}` has no {listed(found, 'or')}."
        yield Problem(_place(case, found[0]), message, "Take it out, or change `epd_type`.")


@rule("hardware-no-water", needs="sound results")
def no_water(case: Case) -> Iterator[Problem]:
    """B7 is zero."""
    if any(value for (_, column), value in case.results.values.items() if column.module == "B7"):
        message = "By the PCR, hardware has no operational water use."
        yield Problem(_place(case, "B7"), message, "Water for cleaning belongs in B2.")


@rule("hardware-typed-replacements", needs="sound results", waivable=False)
def typed_replacements(case: Case) -> Iterator[Problem]:
    """A typed B4 holds at least the warming of its replacements, less the `tolerance`."""
    count, results = case.calculation.facts.get("replacements"), case.results
    warming = next((item for item in results.indicators if item.code == "GWP"), None)
    if not (count and warming and is_typed(case.calculation, ["B4"])):
        return
    once = result_over(case.pack, results, warming, REPLACED)
    stated = result_over(case.pack, results, warming, ["B4"])
    if once is not None and stated is not None:
        least = once * count
        if stated < least - abs(least) * (case.options.value("tolerance", parse_share) + 1e-12):
            message = f"GWP in B4 is {stated:.4g}, but {count:g} replacements cause {least:.4g}."
            cell = case.calculation.typed.get((warming, Column("B4")))
            remedy = "B4 holds A1 to A5 and C1 to C4 of each replacement."
            yield Problem(cell.place if cell else _place(case, "B4"), message, remedy)


@rule("hardware-fasteners-once", needs="results")
def fasteners_once(case: Case) -> Iterator[Problem]:
    """No input of A5 is named as a fastener, since those are part of the unit."""
    own = {item.name.lower() for item in case.declaration.materials if item.kind == "fastener"}
    for item in _inputs(case, "A5"):
        named = item.name.lower() in own or _FASTENER.search(f"{item.name} {item.dataset}")
        if named and not item.amount.fits("kWh"):
            message = f"`{item.name or item.dataset}` is a fastener, and the unit includes those."
            yield Problem(item.at(), message, "List it once, under `materials`.")


@rule("hardware-operating-energy", reads=("details.power",), needs="sound results")
def operating_energy(case: Case) -> Iterator[Problem]:
    """A wired product's B6 is not zero. A powered product without a use stage is warned of."""
    details, declared = case.declaration.details, case.calculation.declared_modules
    if details["epd_type"] not in ("option-3", "cradle-to-grave"):
        message = "The product uses energy, and this type of EPD has no B6 to show it."
        remedy = "Consider option 3 or cradle to grave."
        yield Problem(details.at("power"), message, remedy, severity="warning")
    elif details["power"] != "battery" and "B6" in declared:
        values = case.results.values
        if not any(value for (_, column), value in values.items() if column.module == "B6"):
            message = "The product is wired, and B6 is zero."
            yield Problem(_place(case, "B6"), message, "Give its electricity in a process of B6.")


@rule("hardware-electrical-installation", needs="sound results")
def electrical_installation(case: Case) -> Iterator[Problem]:
    """An inventory of a powered product's A5 has an input that is carried to the site: its
    batteries or its wire."""
    carried = any(item.transport for item in _inputs(case, "A5"))
    if not (carried or is_typed(case.calculation, ["A5"])):
        message = "The product is powered, and A5 has neither batteries nor wire."
        remedy = "Add them, with their `transport`, to a process with `module: A5`."
        yield Problem(case.declaration.details.at("power"), message, remedy)


@rule("hardware-batteries", reads=("details.batteries",), needs="sound results")
def batteries(case: Case) -> Iterator[Problem]:
    """Where batteries are replaced, B2 has their supply and their waste."""
    details, calculation = case.declaration.details, case.calculation
    wasted = any(line.role == "treatment" for line in lines_of(calculation, ["B2"]))
    modelled = (_inputs(case, "B2") and wasted) or is_typed(calculation, ["B2"])
    if details["batteries"] and "B2" in calculation.declared_modules and not modelled:
        message = f"{details['batteries']} batteries are replaced, and B2 does not hold them."
        remedy = "Give a process with `module: B2` their `inputs` and their `waste`."
        yield Problem(details.at("batteries"), message, remedy)


@rule("hardware-scenario-values", reads=("details.scenario_values",), needs="sound results")
def scenario_values(case: Case) -> Iterator[Problem]:
    """A module whose results are typed states each parameter of Table 12. One that is calculated
    states none, since its inventory gives them."""
    details = case.declaration.details
    for key, wanted in PARAMETERS.items():
        stated = [item for item in details["scenario_values"] or () if item["module"] == key]
        given = {item["parameter"] for item in stated}
        if not is_typed(case.calculation, modules_of(case.pack, [key])):
            if stated:
                message = f"{key} has no typed results, so this would not be printed."
                yield Problem(stated[0].at(), message, "Take it out.")
        elif missing := [f"`{name}`" for name in wanted if name not in given]:
            message = f"The results of {key} are typed, and its scenario lacks {listed(missing)}."
            remedy = "Add each to `details.scenario_values`."
            yield Problem(details.at("scenario_values"), message, remedy)


@rule("hardware-credits", needs="results")
def credits_in_d(case: Case) -> Iterator[Problem]:
    """What a process avoids is deducted in D, and nowhere else."""
    for line in case.calculation.lines:
        if line.role == "avoided" and line.module != "D":
            message = "A credit belongs in module D, and a co-product earns none."
            remedy = "Use a material's `recovery`, or divide the process by `allocation`."
            yield Problem(line.record.at(), message, remedy)


@rule("hardware-physical-allocation", reads=("report.nonphysical_allocation",), needs="results")
def physical_allocation(case: Case) -> Iterator[Problem]:
    """Manufacture is allocated by a physical measure, unless the report says why not."""
    for link in () if case.declaration.report["nonphysical_allocation"] else case.calculation.links:
        process = link.process
        shared = isinstance(process, UnitProcess) and len(process.products) > 1
        basis = getattr(process, "allocation", None)
        if shared and link.line.module == "A3" and basis in (None, "value", "share"):
            remedy = "Allocate by mass, or justify it in `report.nonphysical_allocation`."
            yield Problem(process.at("allocation"), "This allocation is not physical.", remedy)


@rule("hardware-period", reads=("details.period_deviation",), needs="results")
def period(case: Case) -> Iterator[Problem]:
    """Amounts average so many `months`, or the EPD says why they do not."""
    months = case.options.value("months", parse_whole)
    lines = [item.line for item in case.calculation.contributions]
    for line in () if case.declaration.details["period_deviation"] else lines:
        if line.quality.months not in (None, months):
            message = f"These data cover {line.quality.months} months, and not {months}."
            remedy = "Say why in `details.period_deviation`."
            yield Problem((line.process or line.record).at("data"), message, remedy)


@rule("hardware-national-grid", needs="results")
def national_grid(case: Case) -> Iterator[Problem]:
    """A grid mix that is used in manufacture is that of one country, or of a part of one. Several
    countries are blended as a `mix` or as an average's members."""
    for use in electricity_uses(case.calculation):
        stated, plant = use.electricity, use.line.module in case.pack.modules_in("product")
        country = re.fullmatch(r"(?!EU)[A-Z]{2}(-.+)?", stated.market.upper())
        if plant and stated.kind in ("residual", "consumption", "production") and not country:
            message = f"`{use.name}` is the mix of {stated.market or 'no stated market'}."
            remedy = "Use that of the plant's country, with its ISO 3166 code as the `market`."
            yield Problem(use.line.record.at("dataset"), message, remedy)


@rule("hardware-green-power", reads=("registration",), needs="results")
def green_power(case: Case) -> Iterator[Problem]:
    """Certified electricity states the dates of its certificates. If they do not span the EPD's
    validity, a warning says what its extension will need."""
    start, end = case.declaration.registration.published, case.calculation.valid_until
    for use in electricity_uses(case.calculation):
        stated, place = use.electricity, use.line.record.at("electricity")
        if stated.kind != "certified":
            continue
        if not (stated.certified_from and stated.certified_until):
            message = f"`{use.name}` is certified, and does not say for which period."
            yield Problem(place, message, "Give `certified_from` and `certified_until`.")
        elif (
            start
            and end
            and (stated.certified_from > start or (end - stated.certified_until).days > 1)
        ):
            message = f"The certificates of `{use.name}` do not span {start} to {end}."
            remedy = "The operator will need those of all five years before it extends the EPD."
            yield Problem(place, message, remedy, severity="warning")

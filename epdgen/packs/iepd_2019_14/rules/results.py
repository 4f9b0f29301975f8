"""Rules on the modules and indicators that are declared."""

from collections.abc import Iterator

from epdgen.calculate.factor_versions import factor_version
from epdgen.calculate.indicators import GWP_FOSSIL
from epdgen.calculate.scope import modules_of
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.model.results import total
from epdgen.packs.iepd_2019_14.production import GWP_GHG, varying_impacts, warming_variation
from epdgen.source.numbers import parse_share


@rule("modules-left-out", needs="results")
def modules_left_out(case: Case) -> Iterator[Verdict]:
    """The type of EPD has none of the `modules`."""
    names, declared = case.options.words("modules"), case.calculation.declared_modules
    details = case.declaration.details
    if surplus := [code for code in modules_of(case.pack, names) if code in declared]:
        message = f"An EPD of type {details['epd_type']} does not declare {listed(surplus)}."
        yield Problem(details.at("epd_type"), message, "Choose the type that has these modules.")
    else:
        yield Met("The declared modules", listed(declared), f"none of {listed(names)}")


@rule("greenhouse-gases", needs="sound results", numeric=True)
def greenhouse_gases(case: Case) -> Iterator[Verdict]:
    """Within the system boundary, a typed GWP-GHG is no less than GWP-fossil and GWP-luluc
    together, by the `tolerance` or the rounding: it adds biogenic methane to them."""
    results, typed = case.results, case.calculation.typed
    tolerance, terms = (
        case.options.value("tolerance", parse_share),
        (GWP_FOSSIL, GWP_FOSSIL.part("GWP-luluc")),
    )
    for column in (column for column in results.columns if column.module != "D"):
        cell, least = typed.get((GWP_GHG, column)), total(results.get(x, column) for x in terms)
        if not cell or cell.value is None or least is None:
            continue
        rounding = sum(typed[x, column].rounding for x in (GWP_GHG, *terms) if (x, column) in typed)
        if cell.value < least - max(rounding, tolerance * abs(least)):
            message = (
                f"GWP-GHG in {column} is {cell.value:g}, but fossil and luluc are {least:.4g}."
            )
            yield Problem(
                cell.place, message, "It counts no uptake of biogenic CO2.", severity="warning"
            )
        else:
            yield Met(f"GWP-GHG in {column}", f"{cell.value:g}", f"about {least:.4g} or more")


@rule("advised-indicators", needs="sound results")
def advised_indicators(case: Case) -> Iterator[Verdict]:
    """The `indicators` are declared in every module."""
    results, codes = case.results, case.options.words("indicators")
    complete = {
        item.code
        for item in results.indicators
        if all(results.get(item, column) is not None for column in results.columns)
    }
    if missing := [code for code in codes if code not in complete]:
        remedy = "Declare them, or say in `details.public_report` where they are published."
        yield Problem(case.declaration.at("results"), f"It lacks {listed(missing)}.", remedy)
    else:
        yield Met(listed(codes), "declared in every module", "in the EPD or a public report")


@rule("reference-package", needs="results", reads=("study.factors",))
def reference_package(case: Case) -> Iterator[Verdict]:
    """The characterisation factors are of the version `least` or a later one."""
    version, least = (
        factor_version(case.calculation, "EN 15804+A2"),
        case.options.value("least", str),
    )
    if not version.startswith("EF "):
        yield ForVerifier("The source does not show one version of the EF reference package.")
    elif version < least:
        message = f"The results rest on {version}, and {least} or later is asked for."
        yield Problem(case.declaration.study.at("factors"), message, "Calculate them again.")
    else:
        yield Met("The reference package", version, f"{least} or later")


@rule("variation-explained", needs="sound results", reads=("average",))
def variation_explained(case: Case) -> Iterator[Verdict]:
    """An average explains the impacts that vary between its products by more than the share
    `above` of their mean. A sector EPD does so for GWP-GHG between manufacturers and sites too."""
    calculation, average = case.calculation, case.declaration.average
    if not average:
        yield ForVerifier("The source has no `average`. Is it of one product?")
        return
    if average.method == "worst-case" and not average.sector:
        yield NotApplicable("It declares a worst case.")
        return
    if not (average.sector or calculation.facts.get("several_products")):
        yield NotApplicable("Its members are one product.")
        return
    above = case.options.value("above", parse_share)
    varying = [item.code for item in varying_impacts(calculation, above)]
    spreads = (
        warming_variation(calculation, "manufacturer"),
        warming_variation(calculation, "plant"),
    )
    if average.sector and any(share and share > above for share in spreads):
        varying = list(dict.fromkeys((*varying, GWP_GHG.code)))
    if not varying:
        yield Met("The impacts", f"vary by at most {above:.0%}", "an explanation above that")
    elif average.explanation:
        yield ForVerifier(f"Does the explanation account for the variation of {listed(varying)}?")
    else:
        message = f"The members differ by more than {above:.0%} in {listed(varying)}."
        yield Problem(average.at(), message, "Say why in `explanation`.")


@rule("typed-beside-derived", needs="sound results")
def typed_beside_derived(case: Case) -> Iterator[Verdict]:
    """What follows from the inventory or from the members of an average is not typed as well, and
    a single site states no variation between sites."""
    calculation, declaration = case.calculation, case.declaration
    inventory = "It follows from the inventory" if calculation.facts.get("has_inventory") else ""
    reasons = {"primary_data.share": inventory, "contributors": inventory}
    if len(declaration.plants) < 2:
        reasons["variation.sites"] = "There is one site"
    members = "It follows from the members of the average"
    if declaration.average:
        reasons["multiple_products"] = members
    if warming_variation(calculation, "product") is not None:
        reasons["variation.products"] = members
    if warming_variation(calculation, "plant") is not None:
        reasons["variation.sites"] = members
    for path, reason in reasons.items():
        if reason and calculation.lookup(f"details.{path}"):
            message = f"{reason}, so `details.{path}` is not needed."
            yield Problem(declaration.details.at(*path.split(".")), message, "Take it out.")

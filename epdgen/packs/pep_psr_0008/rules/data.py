"""Rules on the data behind the results: their origin, allocation, versions and carbon method."""

import math
import re
from collections.abc import Iterator

from epdgen.calculate.indicators import GWP_BIOGENIC
from epdgen.calculate.ledger import Contribution
from epdgen.calculate.mass import packaging_mass, product_mass
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.model.inventory import Route, UnitProcess
from epdgen.source.numbers import parse_share

# In kg CO2 eq of GWP-biogenic per kg. Less than this is noise in most databases.
_NOISE = 0.1


@rule("pep-ecosystem-datasets", needs="sound results")
def ecosystem_datasets(case: Case) -> Iterator[Verdict]:
    """No dataset has Ecosystem as its owner or database."""
    used = {
        item.dataset.id: (item.line, item.dataset)
        for item in case.calculation.contributions
        if item.dataset
    }
    for line, dataset in used.values():
        if re.search(r"\becosystem\b", f"{dataset.owner} {dataset.database}", re.IGNORECASE):
            message = f"`{line.dataset}` is Ecosystem's, and holds for France and Europe only."
            yield Problem(line.record.at("dataset"), message, "Use another dataset.")
        elif origin := dataset.owner or dataset.database:
            yield Met("The datasets' origin", origin, "not Ecosystem")
        else:
            yield ForVerifier(f"`{line.dataset}` names neither its owner nor its database.")
    yield from case.typed_results()


@rule("pep-mass-allocation", needs="sound results")
def mass_allocation(case: Case) -> Iterator[Verdict]:
    """A unit process that makes several products divides its burdens by their mass."""
    for process in (link.process for link in case.calculation.links):
        if not (isinstance(process, UnitProcess) and len(process.products) > 1):
            continue
        if process.allocation == "mass":
            yield Met(f"The process of {listed(process.products)}", "divided by mass", "by mass")
        else:
            message = (
                f"Data shared with other products are divided by {process.allocation or 'share'}."
            )
            yield Problem(process.at("allocation"), message, "Write `allocation: mass`.")
    yield ForVerifier("Confirm that amounts which are typed per product were divided by mass.")


@rule("pep-recovery", reads=("materials", "packaging"), each_member=True)
def recovery(case: Case) -> Iterator[Verdict]:
    """Recycling that earns a benefit in module D states what lessens it: what it `yields`, and its
    `processing`."""
    for item in (*case.declaration.materials, *case.declaration.packaging):
        for each in (each for each in item.recovery or () if each.treatment == "recycling"):
            if missing := [
                f"`{key}`" for key in ("yields", "processing") if not getattr(each, key)
            ]:
                message = f"The recycling of `{item.name}` has no {listed(missing, 'or')}."
                yield Problem(each.at(), message, "Add that, or D is too favourable.")
            else:
                yield ForVerifier(f"Judge that 1 kg of `{item.name}` yields {each.yields}.")


@rule("pep-supplier-coverage", reads=("report.suppliers", "details.supplier_rule"))
def supplier_coverage(case: Case) -> Iterator[Verdict]:
    """The suppliers whose data were used deliver at least the share `least` of each purchase,
    unless `details.supplier_rule` gives another rule."""
    least = case.options.value("least", parse_share)
    suppliers = case.declaration.report["suppliers"] or ()
    for purchase in dict.fromkeys(item["purchase"] for item in suppliers):
        entries = [item for item in suppliers if item["purchase"] == purchase]
        share, place = math.fsum(item["share"] for item in entries), entries[0].at()
        covered = f"The suppliers listed deliver {share * 100:.4g}% of `{purchase}`"
        if share > 1 + 1e-9:
            yield Problem(place, f"{covered}.", "Give each one's share of what you buy.")
        elif share >= least - 1e-9:
            limit = f"at least {least * 100:g}%"
            yield Met(f"The suppliers of `{purchase}`", f"{share * 100:.4g}%", limit)
        elif case.declaration.details["supplier_rule"]:
            yield ForVerifier(f"{covered}. Judge `details.supplier_rule`.")
        else:
            remedy = "Ask more suppliers, or state your rule in `details.supplier_rule`."
            yield Problem(place, f"{covered}; at least {least * 100:g}% are needed.", remedy)
    if not suppliers:
        yield ForVerifier("No suppliers are listed. Confirm that no purchase has several.")


@rule("pep-versions", reads=("study.databases", "study.factors"), needs="sound results")
def versions(case: Case) -> Iterator[Verdict]:
    """Each database is named with its version, and so is the Environmental Footprint."""
    study, names = case.declaration.study, case.calculation.facts.get("databases", ())
    undated = listed(f"`{name}`" for name in names if not re.search("[0-9]", name))
    if undated or not names:
        message = f"No version is given for {undated}." if names else "No database is named."
        yield Problem(study.at("databases"), message, "List it, with that, in `study.databases`.")
    else:
        yield Met("The databases", "; ".join(names), "each with its version")
    if re.search(r"(\bEF|Footprint)\D{0,30}[0-9]", study.factors, re.IGNORECASE):
        yield Met("The factors", study.factors, "a version of the Environmental Footprint")
    else:
        message = "The version of the Environmental Footprint is not stated."
        yield Problem(study.at("factors"), message, "Name it, like EF 3.1.")


@rule("pep-biogenic-method", reads=("details.biogenic_method",), needs="sound results")
def biogenic_method(case: Case) -> Iterator[Verdict]:
    """Under the 0/0 method, nothing takes up biogenic carbon, and burning or recycling releases
    none. A landfill's methane still counts."""
    calculation, place = case.calculation, case.declaration.details.at("biogenic_method")
    weighed = [item for item in calculation.contributions if item.line.amount.fits("kg")]
    uptakes = [item.line for item in weighed if _per_kilogram(item) < -_NOISE]
    releases = [
        item.line
        for item in weighed
        if isinstance(item.line.record, Route)
        and item.line.record.treatment != "landfill"
        and _per_kilogram(item) > _NOISE
    ]
    noise = _NOISE * ((product_mass(calculation) or 0.0) + packaging_mass(calculation))
    typed = [
        column
        for indicator, column in calculation.typed
        if indicator == GWP_BIOGENIC
        and column.module != "D"
        and (case.results.get(indicator, column) or 0.0) < -noise
    ]
    remedy = "Declare -1/+1, or use data that count neither uptake nor release."
    if content := [line for line in uptakes if line.role in ("content", "emission")]:
        message = f"The method is 0/0, but `{content[0].name}` takes up biogenic carbon."
        yield Problem(place, message, remedy)
    elif typed:
        message = f"The method is 0/0, but the typed GWP-biogenic of {typed[0]} shows an uptake."
        yield Problem(place, message, remedy)
    elif others := [line for line in (*uptakes, *releases) if line.module != "D"]:
        verb = "takes up" if others[0] in uptakes else "releases"
        message = f"The method is 0/0, but `{others[0].name}` {verb} biogenic carbon."
        yield Problem(place, message, remedy, severity="warning")
    else:
        limit = f"less than {_NOISE:g} kg CO2 eq per kg"
        yield Met("Uptake and release of biogenic CO2", f"none in {len(weighed)} lines", limit)
        yield from case.typed_results()


def _per_kilogram(item: Contribution) -> float:
    kilograms = item.line.amount.to("kg")
    return (item.value(GWP_BIOGENIC) or 0.0) / kilograms if kilograms else 0.0

import math
import re
from collections.abc import Iterator

from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import listed
from epdgen.model.inventory import UnitProcess
from epdgen.model.paths import is_blank
from epdgen.packs.pep_psr_0008.duties import USE, Duty, duties_of
from epdgen.packs.pep_psr_0008.formulas.statements import stated_routes
from epdgen.packs.pep_psr_0008.formulas.supply import is_stated
from epdgen.source.numbers import parse_number, parse_share

_COMMON_DATA = re.compile(r"\bADEME\b|\b(trade|professional) association|\bindustry average", re.I)


@rule("pep-category-fields", reads=("details",))
def category_fields(case: Case) -> Iterator[Problem]:
    """A field that would change the results of other categories is not silently ignored. Each
    option is a field, with the categories that use it."""
    details = case.declaration.details
    for holder in (details, *(details["range"] or ())):
        for key in case.options.nodes:
            if not is_blank(holder[key]) and details["category"] not in case.options.words(key):
                message = f"`{key}` has no meaning for the category `{details['category']}`."
                yield Problem(holder.at(key), message, "Take it out, or correct the category.")
        if holder["coil_power"] and "heating" not in (details["coils"] or ()):
            message = "There is a `coil_power`, but no heating coil."
            yield Problem(holder.at("coil_power"), message, "Add `heating` to `details.coils`.")


@rule("pep-reference-product", reads=("details.reference_choice",), needs="sound results")
def reference_product(case: Case) -> Iterator[Problem]:
    """In a range, the reference product is the one whose `size`, in the `unit`, is nearest to one
    of the `targets`; for a range that reaches `from`, to `then`. Those that have the values under
    `prefer` go first. Another choice is justified."""
    options, duties = case.options, duties_of(case.calculation)
    details, building = case.declaration.details, options.value("building", str, "")
    duties = [duty for duty in duties if duty.application is duties[0].application]
    if len(duties) < 2 or details["reference_choice"]:
        return
    if building and duties[0].application["building"] != building:
        return
    key, unit = options.value("size", str), options.value("unit", str)
    sizes = [
        duty.airflow if key == "airflow" else duty.product.measure(key, unit) for duty in duties
    ]
    for duty in (duty for duty, size in zip(duties, sizes, strict=True) if size is None):
        message = f"`{duty.product.name}` has no `{key}`, by which the reference product is chosen."
        yield Problem(duty.product.given.at(key), message, "Add it.")
        return
    known = [size or 0.0 for size in sizes]
    targets = list(map(parse_number, options.words("targets")))
    if "from" in options.nodes and max(known) >= options.value("from", parse_number):
        targets = [options.value("then", parse_number)]
    ranks = [
        (_mismatches(case, duty), round(min(abs(size - target) for target in targets), 9))
        for duty, size in zip(duties, known, strict=True)
    ]
    if min(ranks) < ranks[0]:
        better = duties[ranks.index(min(ranks))].product
        wanted = listed((f"{target:g} {unit}" for target in targets), "or")
        yield Problem(
            details.at("reference"),
            f"`{better.name}` is nearer to the PSR's reference product ({wanted}) "
            f"than `{duties[0].product.name}` is.",
            "Study that one, or say why not in `details.reference_choice`.",
            (better.given.at(),),
        )


def _mismatches(case: Case, duty: Duty) -> int:
    preferred = case.options.nodes["prefer"].entries if "prefer" in case.options.nodes else {}
    given = duty.product.given
    return sum(str(given[key] or False).lower() != node.text for key, node in preferred.items())


@rule("pep-typical-product", reads=("average",))
def typical_product(case: Case) -> Iterator[Problem]:
    """A PEP, also a joint one, studies one typical product. Only its plants may be averaged."""
    average = case.declaration.average
    if average and (
        average.sector or any(item.product or item.declaration for item in average.members)
    ):
        remedy = "Study the reference product, and list the others under `details.range`."
        yield Problem(average.at(), "A PEP is not an average of products.", remedy)


@rule("pep-recycled-evidence", reads=("materials", "packaging"))
def recycled_evidence(case: Case) -> Iterator[Problem]:
    """Recycled content has the supplier's evidence. Figures of ADEME, a trade association or an
    industry are none."""
    for item in (*case.declaration.materials, *case.declaration.packaging):
        evidence = item.recycled.evidence
        shares = (item.recycled.node.get(key).text for key in ("pre_consumer", "post_consumer"))
        if re.search("[1-9]", "".join(shares)) and (not evidence or _COMMON_DATA.search(evidence)):
            message = f"The recycled content of `{item.name}` has no evidence from its supplier."
            remedy = "Give `evidence`, or leave it out and use a dataset of virgin material."
            yield Problem(item.at("recycled"), message, remedy)


@rule("pep-loss-evidence", reads=("materials", "packaging"))
def loss_evidence(case: Case) -> Iterator[Problem]:
    """A loss other than the default has evidence, such as a document of the plant."""
    for item in (*case.declaration.materials, *case.declaration.packaging):
        if item.loss and is_stated(item.loss) and not item.loss.evidence:
            message = f"The loss of `{item.name}` has no evidence."
            remedy = "Write `loss: {share: ..., evidence: ...}`, or leave it out for the default."
            yield Problem(item.at("loss"), message, remedy)


@rule("pep-treatment-evidence", needs="sound results")
def treatment_evidence(case: Case) -> Iterator[Problem]:
    """Waste routes of your own have evidence. Those copied from PCR-ed4, where the PSR has no
    default, and newer statistics on packaging name their source instead."""
    for item in stated_routes(case.calculation):
        citable = item.waste == "packaging" or not item.has_default
        if not (item.proven or (citable and any(route.data.source for route in item.routes))):
            remedy = (
                "Give one of them `data: {evidence: ...}`, such as the contractor's attestation"
            )
            remedy += ", or `data: {source: ...}` for published shares." if citable else "."
            yield Problem(item.routes[0].at(), "These waste routes have no evidence.", remedy)


@rule("pep-statistics-year", needs="sound results")
def statistics_year(case: Case) -> Iterator[Problem]:
    """Routes of packaging waste give the year that they stand for, which the PEP prints."""
    for item in stated_routes(case.calculation):
        if item.waste == "packaging" and not any(route.data.year for route in item.routes):
            message = "These routes of packaging waste have no reference year."
            yield Problem(item.routes[0].at(), message, "Give one of them `data: {year: ...}`.")


@rule("pep-stated-transport", needs="sound results")
def stated_transport(case: Case) -> Iterator[Problem]:
    """Where only PCR-ed4 has a default for transport, the source states it: to the plant, and
    outside France to the end of life."""
    declaration, remedy = case.declaration, "Give `transport`: yours, or the default of PCR-ed4."
    content = [item for item in (*declaration.materials, *declaration.packaging) if item.dataset]
    if content and all(item.transport is None for item in content):
        yield Problem(content[0].at(), "No material has its transport to the plant.", remedy)
    for item in declaration.materials:
        for route in item.end_of_life:
            if not route.transport and "transport" not in route.node.entries:
                yield Problem(route.at(), "This waste route has no transport.", remedy)


@rule("pep-idle-modules", needs="sound results")
def idle_modules(case: Case) -> Iterator[Problem]:
    """The `modules` are zero."""
    for code in case.options.words("modules"):
        if any(v for (_, column), v in case.results.values.items() if column.module == code):
            own = (item for item in case.declaration.processes if item.module.upper() == code)
            place = next((item.at("module") for item in own), case.declaration.at("results"))
            yield Problem(place, f"{code} must be zero for this product.", "Take it out.")


@rule("pep-energy-once", needs="sound results")
def energy_once(case: Case) -> Iterator[Problem]:
    """B6 follows from the use scenario: no process adds to it, and it is not said to be zero
    for a product that uses energy."""
    for item in case.declaration.processes:
        if item.module.upper() == "B6" and item.at().file:
            message = "B6 is calculated from the use scenario, so this would count it twice."
            yield Problem(item.at("module"), message, "Take the process out.")
    values = [v for (_, column), v in case.results.values.items() if column.module == "B6"]
    if (energy := case.calculation.facts.get("energy")) and values and not any(values):
        message = f"B6 is zero, but the use scenario gives {energy:.0f} kWh."
        yield Problem(case.declaration.at("results"), message, "Correct one or the other.")


@rule("pep-use-stage-split", needs="sound results")
def use_stage_split(case: Case) -> Iterator[Problem]:
    """The use stage is given module by module."""
    modules = case.results.modules
    if USE in modules and not modules.issuperset(case.pack.modules_of(USE)):
        remedy = "Give B2 and B6 instead; the other modules are zero."
        yield Problem(case.declaration.at("results"), "The use stage is not split.", remedy)


@rule("pep-ecosystem-datasets", needs="sound results")
def ecosystem_datasets(case: Case) -> Iterator[Problem]:
    """No dataset has Ecosystem as its owner or database."""
    used = {item.dataset.id: item for item in case.calculation.contributions if item.dataset}
    for item in used.values():
        named = f"{item.dataset.owner} {item.dataset.database}" if item.dataset else ""
        if re.search(r"\becosystem\b", named, re.IGNORECASE):
            message = f"`{item.line.dataset}` is Ecosystem's, and holds for France and Europe only."
            yield Problem(item.line.record.at("dataset"), message, "Use another dataset.")


@rule("pep-mass-allocation", needs="sound results")
def mass_allocation(case: Case) -> Iterator[Problem]:
    """A unit process that makes several products divides its burdens by their mass."""
    for process in (link.process for link in case.calculation.links):
        shared = isinstance(process, UnitProcess) and len(process.products) > 1
        if shared and (basis := getattr(process, "allocation", "")) != "mass":
            message = f"Data shared with other products are divided by {basis}."
            yield Problem(process.at("allocation"), message, "Write `allocation: mass`.")


@rule("pep-supplier-coverage", reads=("report.suppliers", "details.supplier_rule"))
def supplier_coverage(case: Case) -> Iterator[Problem]:
    """The suppliers whose data were used deliver at least the share `least` of each purchase,
    unless `details.supplier_rule` gives another rule."""
    least, suppliers = (
        case.options.value("least", parse_share),
        case.declaration.report["suppliers"],
    )
    for purchase in dict.fromkeys(item["purchase"] for item in suppliers or ()):
        own = [item for item in suppliers if item["purchase"] == purchase]
        share = math.fsum(item["share"] for item in own)
        covered = f"The suppliers listed deliver {share * 100:.4g}% of `{purchase}`"
        if share > 1 + 1e-9:
            yield Problem(own[0].at(), f"{covered}.", "Give each one's share of what you buy.")
        elif share < least - 1e-9 and not case.declaration.details["supplier_rule"]:
            remedy = "Ask more suppliers, or state your rule in `details.supplier_rule`."
            yield Problem(own[0].at(), f"{covered}; at least {least * 100:g}% are needed.", remedy)


@rule("pep-versions", reads=("study.databases", "study.factors"), needs="sound results")
def versions(case: Case) -> Iterator[Problem]:
    """Each database is named with its version, and so is the Environmental Footprint."""
    study, names = case.declaration.study, case.calculation.facts.get("databases", ())
    if not names or any(not re.search("[0-9]", name) for name in names):
        undated = listed(f"`{name}`" for name in names if not re.search("[0-9]", name))
        message = f"No version is given for {undated}." if names else "No database is named."
        yield Problem(study.at("databases"), message, "List it, with that, in `study.databases`.")
    if not re.search(r"(\bEF|Footprint)\D{0,30}[0-9]", study.factors, re.IGNORECASE):
        message = "The version of the Environmental Footprint is not stated."
        yield Problem(study.at("factors"), message, "Name it, like EF 3.1.")


@rule("pep-biogenic-method", reads=("details.biogenic_method",), needs="sound results")
def biogenic_method(case: Case) -> Iterator[Problem]:
    """Under the 0/0 method, no dataset shows an uptake of biogenic carbon."""
    details = case.declaration.details
    biogenic = [item for item in case.results.indicators if item.code == "GWP-biogenic"]
    for item in case.calculation.contributions if details["biogenic_method"] == "0/0" else ():
        # Small negative values are noise in most databases.
        if item.line.role == "content" and any(item.factors.get(key, 0) < -0.1 for key in biogenic):
            message = f"The method is 0/0, but `{item.line.name}` takes up biogenic carbon."
            yield Problem(details.at("biogenic_method"), message, "Declare -1/+1.")
            return

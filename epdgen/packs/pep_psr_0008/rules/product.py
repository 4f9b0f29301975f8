"""Rules on what the product is: its category, its parts, its market and its place in a range."""

import re
from collections.abc import Iterator

from epdgen.calculate.families import family_of
from epdgen.calculate.mass import listed_mass
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.model.paths import is_blank
from epdgen.packs.pep_psr_0008.duties import Duty, duties_of, is_typed
from epdgen.packs.pep_psr_0008.kinds import KINDS
from epdgen.packs.pep_psr_0008.markets import market_of
from epdgen.source.numbers import parse_number, parse_share

_ROUNDED = 0.99  # the least share of a weight that rounded parts add up to
_FILTERS = re.compile(r"filt(?:er|r)", re.I)
_VENTILATES = re.compile(r"(?<!smoke )\bventilat(?:ion|es?)\b(?! de désenfumage)", re.I)
_HEATS = re.compile(r"(?<!pre-)(?<!pré-)\b(?:heating|chauffage)\b", re.I)
# A name is that of its last word in English, and of its first in French.
_PARTS = {
    "filter": re.compile(r"\bfilters?(?: medi\w+)?$|^(?:filtres?|média filtrant)\b", re.I),
    "belt": re.compile(r"\bbelts?$|^courroies?\b", re.I),
    "battery": re.compile(r"\bbatter(?:y|ies)$|^piles?\b", re.I),
    "motor": re.compile(r"\b(?:motor|actuator)s?$|^(?:servo)?moteurs?\b", re.I),
}


@rule("pep-category-fields", reads=("details",))
def category_fields(case: Case) -> Iterator[Verdict]:
    """A field that would change the results of other categories is not silently ignored. Each
    option is a field, with the categories that use it. A larger unit that also serves a single
    dwelling has the fields of a dwelling unit too."""
    details = case.declaration.details
    categories = {details["category"]}
    if details["fan_curves"] and any(
        item["building"] == "individual" for item in details["applications"] or ()
    ):
        categories.add("dwelling-unidirectional")
    for holder in (details, *(details["range"] or ())):
        for key in (key for key in case.options.nodes if not is_blank(holder[key])):
            users = case.options.words(key)
            if categories.isdisjoint(users):
                message = f"`{key}` has no meaning for the category `{details['category']}`."
                yield Problem(holder.at(key), message, "Take it out, or correct the category.")
            else:
                yield Met(f"`{key}`", f"given for {details['category']}", listed(users, "or"))
        if holder["coil_power"] and "heating" not in (details["coils"] or ()):
            message = "There is a `coil_power`, but no heating coil."
            yield Problem(holder.at("coil_power"), message, "Add `heating` to `details.coils`.")


def _function(case: Case, words: re.Pattern[str]) -> str:
    return next(filter(words.search, case.declaration.details["functions"] or ()), "")


def _part_named(case: Case, kind: str) -> str:
    declaration = case.declaration
    names = [item.name for item in declaration.components]
    names += [item.name for item in declaration.materials]
    return next(filter(_PARTS[kind].search, names), "")


@rule("pep-category", reads=("details", "components", "materials"))
def category(case: Case) -> Iterator[Verdict]:
    """The category agrees with the product's functions and parts, since it decides whether there
    is a use stage. A smoke fan does not ventilate, and the `unpowered` categories have no motor
    and no battery."""
    details = case.declaration.details
    name, kinds = details["category"], {item.kind for item in case.declaration.components}
    drives = [kind for kind in ("motor", "battery") if kind in kinds or _part_named(case, kind)]
    if name == "smoke-fan" and (function := _function(case, _VENTILATES)):
        yield Problem(
            details.at("category"),
            f"A `smoke-fan` only extracts smoke and uses no energy, but this one has the function "
            f"`{function}`.",
            "Declare it as `unidirectional` or `roof-fan`, with its applications.",
        )
    elif drives and name in case.options.words("unpowered"):
        message = f"A `{name}` is passive and has no use stage, but this one has a {drives[0]}."
        yield Problem(details.at("category"), message, "Declare it as `powered-terminal`.")
    else:
        yield ForVerifier(f"Confirm that the product is of the category `{name}`.")


@rule("pep-filters", needs="sound results", reads=("details.functions", "details.filter_class"))
def filters(case: Case) -> Iterator[Verdict]:
    """A unit that filters, by its functions or its filter class, has a component of the kind
    `filter`, so that its filters are replaced and disposed of. With typed results for B2, it
    states their class."""
    declaration, details = case.declaration, case.declaration.details
    function = _function(case, _FILTERS)
    sign = f"the function `{function}`" if function else "a `filter_class`"
    if found := [item.name for item in declaration.components if item.kind == "filter"]:
        yield Met("The filters", listed(f"`{name}`" for name in found), "a component of that kind")
    elif not (function or details["filter_class"] or details["filter_energy_class"]):
        yield ForVerifier("Confirm that the unit has no filter.")
    elif not is_typed(case.calculation, "B2"):
        yield Problem(
            details.at("functions" if function else "filter_class"),
            f"The unit has {sign} but no filter among its components, so none is replaced.",
            "Add one with `kind: filter`, and name it as its materials' `component`.",
        )
    elif not details["filter_class"]:
        message = f"The unit has {sign}, but the class of its filters is not stated."
        yield Problem(details.at("functions"), message, "Give `details.filter_class`.")
    else:
        yield ForVerifier("Confirm that the typed results of B2 hold the filters.")


@rule("pep-wearing-parts", needs="sound results")
def wearing_parts(case: Case) -> Iterator[Verdict]:
    """A material or component whose name is that of a part which the PSR has replaced, such as a
    belt, belongs to a component of that kind. A replaced component that was weighed lists all of
    its mass, since B2 makes only what is listed; below the share `least`, `content-covers-mass`
    reports that."""
    declaration, details = case.declaration, case.declaration.details
    kinds = {item.kind for item in declaration.components}
    if _function(case, _FILTERS) or details["filter_class"]:
        kinds.add("filter")  # pep-filters reports that
    for kind in case.calculation.facts.get("wearing", ()):
        if kind in _PARTS and kind not in kinds and (name := _part_named(case, kind)):
            yield Problem(
                declaration.at("components"),
                f"`{name}` seems to be a {kind}, which the PSR has replaced, but no component is.",
                f"Add one with `kind: {kind}`, and name it as its materials' `component`.",
            )
    least = case.options.value("least", parse_share)
    for part in declaration.components:
        mass = listed_mass(item for item in declaration.materials if item.component == part.id)
        weighed = part.mass.to("kg") if part.mass else 0.0
        replaced = part.id in case.calculation.facts.get("schedule", ())
        if replaced and least * weighed <= mass < _ROUNDED * weighed:
            message = f"`{part.name}` weighs {part.mass}, but only {mass:.4g} kg are replaced."
            yield Problem(part.at("mass"), message, f"Give each material `component: {part.id}`.")
    yield ForVerifier("Confirm that the components hold all the parts that are replaced.")


@rule("pep-coils", reads=("details.coils", "details.functions"))
def coils(case: Case) -> Iterator[Verdict]:
    """A unit that heats, or is of one of the `categories`, says whether it has electric coils."""
    details = case.declaration.details
    likely = _function(case, _HEATS) or details["category"] in case.options.words("categories")
    if "coils" in details.node.entries:
        yield Met("The electric coils", listed(details["coils"] or ()) or "none", "to be stated")
    elif likely:
        message = "The unit does not say whether it has electric coils, so B6 counts none."
        yield Problem(details.at("coils"), message, "Give `details.coils`; [] if it has none.")
    else:
        yield ForVerifier("Confirm that the unit has no electric coil.")


@rule("pep-material-kind", needs="sound results", each_member=True)
def material_kind(case: Case) -> Iterator[Verdict]:
    """The `kind` of a material or packaging, which decides its loss and its waste, agrees with its
    dataset's name or else its own."""
    for item in (*case.declaration.materials, *case.declaration.packaging):
        found, families = family_of(case.calculation, item), KINDS[item.kind].families
        if not (found and families):
            yield ForVerifier(f"Confirm that `{item.name}` is of the kind {item.kind}.")
        elif found[0] in families:
            yield Met(f"`{item.name}`", found[0], f"of the kind {item.kind}")
        else:
            message = f"`{item.name}` is of the kind `{item.kind}`, but `{found[1]}` is {found[0]}."
            yield Problem(item.at("kind"), message, "Correct its `kind` or its `dataset`.")


@rule("pep-market", reads=("details.market", "study.regions"))
def market(case: Case) -> Iterator[Verdict]:
    """`details.market`, which decides the defaults, agrees with `study.regions`. A product that is
    used in France alone follows the French rules."""
    details, regions = case.declaration.details, case.declaration.study.regions
    stated, found = details["market"], {market_of(region) for region in regions}
    message = f"The market is `{stated}`, but the product is used in {listed(regions)}."
    if found == {"france"} and stated != "france":
        remedy = "Write `market: france`, which has its own waste routes and needs module D."
        yield Problem(details.at("market"), message, remedy)
    elif not found or "" in found:
        yield ForVerifier(f"Confirm that the market `{stated}` fits the regions of use.")
    elif ("other" in found) if stated == "other" else (found != {"other"}):
        yield Met("The market", stated, f"that of {listed(regions)}")
    else:
        yield Problem(details.at("market"), message, "Correct one of them.", severity="warning")


@rule("pep-reference-product", reads=("details.reference_choice",), needs="sound results")
def reference_product(case: Case) -> Iterator[Verdict]:
    """In a range, the reference product is the one whose `size`, in the `unit`, is nearest to one
    of the `targets`; for a range that reaches `from`, to `then`. Those that have the values under
    `prefer` go first. Another choice is justified."""
    options, duties = case.options, duties_of(case.calculation)
    details, building = case.declaration.details, options.value("building", str, "")
    duties = [duty for duty in duties if duty.application is duties[0].application]
    if duties and building and (first := duties[0].application["building"]) != building:
        yield NotApplicable(f"The results are for {first} buildings, not for {building} ones.")
        return
    if len(duties) < 2:
        yield ForVerifier("No range is listed. Confirm that the PEP covers this product alone.")
        return
    if details["reference_choice"]:
        yield ForVerifier("Judge the reason that `details.reference_choice` gives.")
        return
    key, unit = options.value("size", str), options.value("unit", str)
    sizes = [
        duty.airflow if key == "airflow" else duty.product.measure(key, unit) for duty in duties
    ]
    if None in sizes:
        product = duties[sizes.index(None)].product
        message = f"`{product.name}` has no `{key}`, by which the reference product is chosen."
        yield Problem(product.given.at(key), message, "Add it.")
        return
    known = [size or 0.0 for size in sizes]
    targets = list(map(parse_number, options.words("targets")))
    if "from" in options.nodes and max(known) >= options.value("from", parse_number):
        targets = [options.value("then", parse_number)]
    ranks = [
        (_mismatches(case, duty), round(min(abs(size - target) for target in targets), 9))
        for duty, size in zip(duties, known, strict=True)
    ]
    wanted, name = listed((f"{item:g} {unit}" for item in targets), "or"), duties[0].product.name
    if min(ranks) < ranks[0]:
        better = duties[ranks.index(min(ranks))].product
        yield Problem(
            details.at("reference"),
            f"`{better.name}` is nearer to the PSR's reference product ({wanted}) "
            f"than `{name}` is.",
            "Study that one, or say why not in `details.reference_choice`.",
            (better.given.at(),),
        )
    else:
        limit = f"the nearest of the {len(duties)} products to {wanted}"
        yield Met(f"The reference product `{name}`", f"{known[0]:.5g} {unit}", limit)


def _mismatches(case: Case, duty: Duty) -> int:
    preferred = case.options.nodes["prefer"].entries if "prefer" in case.options.nodes else {}
    given = duty.product.given
    return sum(str(given[key] or False).lower() != node.text for key, node in preferred.items())


@rule("pep-typical-product", reads=("average",))
def typical_product(case: Case) -> Iterator[Verdict]:
    """A PEP, also a joint one, studies one typical product. Only its plants may be averaged."""
    average = case.declaration.average
    if average and (
        average.sector or any(item.product or item.declaration for item in average.members)
    ):
        remedy = "Study the reference product, and list the others under `details.range`."
        yield Problem(average.at(), "A PEP is not an average of products.", remedy)
    else:
        yield ForVerifier("If the declaration is a joint one, judge that its product is typical.")

"""Rules on the product, its unit and what is said of it."""

import re
from collections.abc import Iterator

from epdgen.calculate.mass import listed_mass, weighed_mass
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.check.rules.claims import public_texts
from epdgen.findings import listed
from epdgen.model.regions import reaches_north_america
from epdgen.packs.ul_9004.rules.lookup import mention
from epdgen.packs.ul_9004.scenario_table import is_typed
from epdgen.source.numbers import parse_share, rounding
from epdgen.source.units import split_quantity

_UNDETECTED = re.compile(r"\b(?:not|non|un)[\s-]?detect(?:ed|able)\b", re.IGNORECASE)
_LIMIT = re.compile(
    r"(?:limit\s+of\s+detection|detection\s+limit|\bLOD\b)\D{0,30}\d", re.IGNORECASE
)
# Bolts, rivets and anchors are parts of locks and closers too.
_FIXING = re.compile(r"\b(?:fasteners?|screws?|screwed|nails|nailed)\b", re.IGNORECASE)
_YEARS = re.compile(r"\b(\d+(?:\.\d+)?|sixty)[\s-]*(?:years?|yrs?|ans|años)\b", re.IGNORECASE)
_STANDARD_DOOR = re.compile(r"(?<!non-)\bstandard\b", re.IGNORECASE)


@rule("hardware-market", reads=("study.regions",))
def market(case: Case) -> Iterator[Verdict]:
    """The product is for use in North America, if not only there."""
    study = case.declaration.study
    if not any(map(reaches_north_america, study.regions)):
        message = "The PCR is for hardware that is used in North America, and no region is there."
        yield Problem(study.at("regions"), message, "Name North America, US, CA or MX.")
    else:
        yield Met("The regions", listed(study.regions), "one in North America")


@rule("hardware-standard", reads=("product.standards", "details.sub_category"))
def standard(case: Case) -> Iterator[Verdict]:
    """The standards include the sub-category's part of ANSI/BHMA A156, which the options give.
    Each part is cited with its year and title."""
    product = case.declaration.product
    number = case.options.value(case.declaration.details["sub_category"], str)
    parts = {text: re.search(r"\bA156\.(\d+)", text) for text in product.standards}
    if not any(found and found[1] == number for found in parts.values()):
        message = f"The sub-category's standard, ANSI/BHMA A156.{number}, is not cited."
        yield Problem(product.at("standards"), message, "Cite it, or correct the sub-category.")
    for text in (text for text, found in parts.items() if found):
        if not re.fullmatch(r"ANSI/BHMA A156\.\d+(?:-?[Ww])?-\d{4},? .*[A-Za-z].*", text):
            remedy = "Write it like `ANSI/BHMA A156.1-2013 Butts & Hinges`."
            yield Problem(product.at("standards"), f"`{text}` is not cited in full.", remedy)
        else:
            yield Met("The standard", text, f"A156.{number} among them, with year and title")


@rule(
    "hardware-weight",
    reads=("materials", "product.mass", "details.fasteners"),
    waivable=False,
)
def weight(case: Case) -> Iterator[Verdict]:
    """The materials come to the unit's weight within the `tolerance`. Those of the kind `fastener`
    are listed exactly where fasteners are counted."""
    declaration = case.declaration
    details, tolerance = declaration.details, case.options.value("tolerance", parse_share)
    total, weighed = listed_mass(declaration.materials), weighed_mass(case.calculation) or 0.0
    pieces = details["fasteners"] or 0
    if abs(total - weighed) > weighed * tolerance + 1e-12:
        message = f"The materials of one unit weigh {total:.6g} kg, and the unit {weighed:.6g} kg."
        remedy = "List every material, and include the fasteners in both."
        yield Problem(declaration.product.at("mass"), message, remedy)
    else:
        yield Met("The materials", f"{total:.6g} kg", f"{weighed:.6g} kg ±{tolerance * 100:g}%")
    if bool(pieces) != any(item.kind == "fastener" for item in declaration.materials):
        message = f"The unit has {pieces} fasteners, and its materials say otherwise."
        remedy = "Count them here, and give them as materials with `kind: fastener`."
        yield Problem(details.at("fasteners"), message, remedy)


@rule("hardware-fasteners", reads=("materials", "details.fasteners"))
def fasteners(case: Case) -> Iterator[Verdict]:
    """The unit's fasteners weigh something, and it has some where the EPD or a material speaks of
    screws, even if the installer supplies them."""
    details, materials = case.declaration.details, case.declaration.materials
    pieces, place = details["fasteners"], details.at("fasteners")
    marked = [item for item in materials if item.kind == "fastener"]
    texts = (details["supply"], details["installation"], *(item.name for item in materials))
    if bool(pieces) != bool(marked):
        return  # the finding of hardware-weight
    if mass := listed_mass(marked):
        yield Met("The fasteners", f"{pieces} pieces, {mass:.4g} kg", "to be part of the unit")
    elif marked:
        message = f"The unit's {pieces} fasteners weigh nothing."
        yield Problem(marked[0].at("mass"), message, "Give the mass of all of them.")
    elif word := next(filter(None, (mention(_FIXING, text) for text in texts)), ""):
        message = f"The unit has no fasteners, but the EPD says `{word}`."
        remedy = "The unit includes those that fix it to the building, whoever supplies them."
        yield Problem(place, message, remedy)
    else:
        yield ForVerifier("Confirm that the product is fixed without fasteners.")


@rule("hardware-functional-unit-text", reads=("details.functional_unit",), needs="results")
def functional_unit_text(case: Case) -> Iterator[Verdict]:
    """The functional unit names the building's years that the results are for. It is warned of if
    it names no years, or a standard door with fewer units than Table 1 has."""
    details, facts = case.declaration.details, case.calculation.facts
    text, place = details["functional_unit"] or "", details.at("functional_unit")
    if not (years := facts.get("building_life")):
        return
    named = [60.0 if word.isalpha() else float(word) for word in _YEARS.findall(text)]
    remedy = f"Write it like `1 standard door leaf, hinged for {years:g} years`."
    if years in named:
        yield Met("The functional unit", text, f"{years:g} years")
    elif named:
        message = f"The functional unit says {named[0]:g} years, but the results are for {years:g}."
        yield Problem(place, message, remedy)
    else:
        message = f"The functional unit does not say that the results are for {years:g} years."
        yield Problem(place, message, remedy, severity="warning")
    units, typical = facts.get("units"), facts.get("typical_units")
    if units and typical and units < typical and _STANDARD_DOOR.search(text):
        message = (
            f"A standard door takes {typical} units by Table 1, but the results are for {units}."
        )
        remedy = "Take `units` out, or say in the functional unit what opening this is."
        yield Problem(details.at("units"), message, remedy, severity="warning")
    elif units != typical:
        yield ForVerifier(f"Confirm the number of units for this opening: {units}.")


@rule("hardware-declared-unit-only", reads=("details",))
def declared_unit_only(case: Case) -> Iterator[Verdict]:
    """An EPD without a use stage has none of the `keys` under `details`, which state a functional
    unit or a service life."""
    details = case.declaration.details
    given = [key for key in case.options.words("keys") if details[key] is not None]
    if not given:
        yield Met("A service life or functional unit", "not stated", "none without a use stage")
    for key in given:
        message = f"`{key}` is for option 3 and cradle to grave alone."
        yield Problem(details.at(key), message, "Take it out, or change `epd_type`.")


@rule("hardware-stated-life", needs="results", waivable=False)
def stated_life(case: Case) -> Iterator[Verdict]:
    """A service life that is typed is the one that the grade's cycles give, within its rounding."""
    details, life = case.declaration.details, case.calculation.facts.get("service_life")
    if life and (typed := details.node.get("service_life").text):
        stated = details["service_life"]
        number, _ = split_quantity(typed)
        margin = rounding(number) * stated.to("year") / (stated.value or 1)
        if abs(stated.to("year") - life) > margin + 1e-9:
            message = (
                f"The service life is said to be {typed}, but the cycles give {life:.6g} years."
            )
            yield Problem(details.at("service_life"), message, "Leave it out to have it derived.")
            return
    if life:
        yield Met("The service life of B1 to B7", f"{life:.6g} years", "that of the stated cycles")


@rule("hardware-audience", reads=("details.epd_type",))
def audience(case: Case) -> Iterator[Verdict]:
    """Only an EPD from cradle to grave is for consumers."""
    details = case.declaration.details
    if details["epd_type"] != "cradle-to-grave":
        message = "An EPD for consumers must reach from cradle to grave."
        yield Problem(details.at("audience"), message, "Address it to businesses.")
    else:
        yield Met("The type", "cradle to grave", "cradle to grave, for consumers")


@rule("hardware-third-party", reads=("verification.route",), waivable=False)
def third_party(case: Case) -> Iterator[Verdict]:
    """An EPD for consumers is verified by a third party."""
    verification = case.declaration.verification
    if verification.route == "internal":
        message = "An EPD for consumers cannot be verified internally."
        yield Problem(verification.at("route"), message, "Have a third party verify it.")
    elif verification.route:
        yield Met("The route of verification", verification.route, "not internal")
    else:
        yield ForVerifier("The route of verification is not stated yet.")


@rule("hardware-basis", reads=("details.basis", "plants", "average"), needs="results")
def basis(case: Case) -> Iterator[Verdict]:
    """`details.basis` agrees with the plants and with the average's members. An inventory of
    several products or plants models each as a member; typed results state their variation."""
    declaration = case.declaration
    details, average = declaration.details, declaration.average
    stated, place = details["basis"], details.at("basis")
    if not stated:
        return
    product, _, origin = stated.partition("-")
    if average:
        products = {
            item.product or ("" if item.plant else item.declaration) for item in average.members
        }
        makers = {item.manufacturer for item in average.members}
        # The product with the greatest impact may stand for the others as a specific one.
        several = len(products) > 1 and (average.method == "weighted" or product == "average")
        sites = "plants" if len({item.plant for item in average.members}) > 1 else "plant"
        sites = "manufacturers" if average.sector or len(makers) > 1 else sites
        if stated != (derived := f"{'average' if several else 'specific'}-{sites}"):
            yield Problem(place, f"The average's members make this `{derived}`.", "Say so.")
            return
    if (origin == "plant") != (len(declaration.plants) == 1):
        message = f"The basis is `{stated}`, but `plants` lists {len(declaration.plants)}."
        yield Problem(place, message, "List the plants where the product is finished.")
    elif not average and stated != "specific-plant":
        if not is_typed(case.calculation, case.pack.modules_in("product")):
            remedy = "Make each a member of `average`, with its production."
            yield Problem(place, "Each product and plant must be modelled and weighted.", remedy)
        elif not details["variation"]:
            message = "Nothing says how the results vary within the average."
            yield Problem(place, message, "Describe it in `details.variation`.")
        else:
            yield ForVerifier("Confirm that the typed results weight each product and plant.")
    elif average:
        yield Met("The average", f"{len(average.members)} members", "each modelled and weighted")
    else:
        yield Met("The basis", "one product, and one plant listed", "to agree with `plants`")


@rule("hardware-composition", reads=("details.basis", "details.safety_data_sheet"))
def composition(case: Case) -> Iterator[Verdict]:
    """The composition is withheld neither in an average of several manufacturers, nor where a
    regulation asks for it and no safety data sheet is named."""
    details = case.declaration.details
    place = details.at("withhold_composition")
    if details["basis"] == "average-manufacturers":
        message = "An average product of several manufacturers publishes its composition."
        yield Problem(place, message, "Take this out.")
    elif details["disclosure_regulation"] and not details["safety_data_sheet"]:
        message = "A regulation asks for the formulation or the safety data sheet."
        yield Problem(place, message, "Take this out, or give `details.safety_data_sheet`.")
    else:
        yield ForVerifier("Confirm that no regulation asks for more than the EPD discloses.")


@rule("hardware-detection-limit", reads=("details.evidence",))
def detection_limit(case: Case) -> Iterator[Verdict]:
    """Where public text says that something was not detected, it gives the limit of detection."""
    evidence = case.declaration.details["evidence"] or ()
    limited = {item.at("result") for item in evidence if item["detection_limit"]}
    for text, place in public_texts(case.declaration):
        if (found := _UNDETECTED.search(text)) and place not in limited and not _LIMIT.search(text):
            remedy = "State it there, or as `detection_limit` in `details.evidence`."
            yield Problem(place, f"`{found[0]}` needs its limit of detection.", remedy)
    yield ForVerifier("Read the public text for findings that lack their limit of detection.")


@rule("hardware-references", reads=("references",))
def references(case: Case) -> Iterator[Verdict]:
    """Each reference has at least a title and a year."""
    for text in case.declaration.references:
        if not (re.search(r"\b(?:19|20)\d\d\b", text) and len(text.split()) > 2):
            remedy = "Give its author, title and year."
            yield Problem(
                case.declaration.at("references"), f"`{text}` is not cited in full.", remedy
            )
    yield ForVerifier("Confirm that the references hold all that the EPD cites.")

"""Rules on the product, its unit and what is said of it."""

import math
import re
from collections.abc import Iterator

from epdgen.check.rule import Case, Problem, rule
from epdgen.check.rules.claims import public_texts
from epdgen.model.regions import reaches_north_america
from epdgen.packs.ul_9004.scenarios import is_typed
from epdgen.source.numbers import parse_share, rounding
from epdgen.source.units import split_quantity

_UNDETECTED = re.compile(r"\b(?:not|non|un)[\s-]?detect(?:ed|able)\b", re.IGNORECASE)
_LIMIT = re.compile(
    r"(?:limit\s+of\s+detection|detection\s+limit|\bLOD\b)\D{0,30}\d", re.IGNORECASE
)


@rule("hardware-market", reads=("study.regions",))
def market(case: Case) -> Iterator[Problem]:
    """The product is for use in North America, if not only there."""
    study = case.declaration.study
    if not any(map(reaches_north_america, study.regions)):
        message = "The PCR is for hardware that is used in North America, and no region is there."
        yield Problem(study.at("regions"), message, "Name North America, US, CA or MX.")


@rule("hardware-standard", reads=("product.standards", "details.sub_category"))
def standard(case: Case) -> Iterator[Problem]:
    """The standards include the sub-category's part of ANSI/BHMA A156, which the options give.
    Each part is cited with its year and title."""
    product = case.declaration.product
    own = case.options.value(case.declaration.details["sub_category"], str)
    parts = {text: re.search(r"\bA156\.(\d+)", text) for text in product.standards}
    if not any(found and found[1] == own for found in parts.values()):
        message = f"The sub-category's standard, ANSI/BHMA A156.{own}, is not cited."
        yield Problem(product.at("standards"), message, "Cite it, or correct the sub-category.")
    for text in (text for text, found in parts.items() if found):
        if not re.fullmatch(r"ANSI/BHMA A156\.\d+(?:-?[Ww])?-\d{4},? .*[A-Za-z].*", text):
            remedy = "Write it like `ANSI/BHMA A156.1-2013 Butts & Hinges`."
            yield Problem(product.at("standards"), f"`{text}` is not cited in full.", remedy)


@rule(
    "hardware-weight",
    reads=("materials", "product.mass", "details.fasteners"),
    waivable=False,
)
def weight(case: Case) -> Iterator[Problem]:
    """The materials come to the unit's weight within the `tolerance`. Those of the kind `fastener`
    are listed exactly where fasteners are counted."""
    declaration = case.declaration
    details, weighed = declaration.details, declaration.product.mass
    listed = math.fsum(item.mass.to("kg") for item in declaration.materials)
    whole, pieces = weighed.to("kg") if weighed else 0.0, details["fasteners"] or 0
    if abs(listed - whole) > whole * case.options.value("tolerance", parse_share) + 1e-12:
        message = f"The materials of one unit weigh {listed:.6g} kg, and the unit {whole:.6g} kg."
        remedy = "List every material, and include the fasteners in both."
        yield Problem(declaration.product.at("mass"), message, remedy)
    if bool(pieces) != any(item.kind == "fastener" for item in declaration.materials):
        message = f"The unit has {pieces} fasteners, and its materials say otherwise."
        remedy = "Count them here, and give them as materials with `kind: fastener`."
        yield Problem(details.at("fasteners"), message, remedy)


@rule("hardware-declared-unit-only", reads=("details",))
def declared_unit_only(case: Case) -> Iterator[Problem]:
    """An EPD without a use stage has none of the `keys` under `details`, which state a functional
    unit or a service life."""
    details = case.declaration.details
    for key in (key for key in case.options.words("keys") if details[key] is not None):
        message = f"`{key}` is for option 3 and cradle to grave alone."
        yield Problem(details.at(key), message, "Take it out, or change `epd_type`.")


@rule("hardware-stated-life", needs="results", waivable=False)
def stated_life(case: Case) -> Iterator[Problem]:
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


@rule("hardware-audience", reads=("details.epd_type",))
def audience(case: Case) -> Iterator[Problem]:
    """Only an EPD from cradle to grave is for consumers."""
    details = case.declaration.details
    if details["epd_type"] != "cradle-to-grave":
        message = "An EPD for consumers must reach from cradle to grave."
        yield Problem(details.at("audience"), message, "Address it to businesses.")


@rule("hardware-third-party", reads=("verification.route",), waivable=False)
def third_party(case: Case) -> Iterator[Problem]:
    """An EPD for consumers is verified by a third party."""
    verification = case.declaration.verification
    if verification.route == "internal":
        message = "An EPD for consumers cannot be verified internally."
        yield Problem(verification.at("route"), message, "Have a third party verify it.")


@rule("hardware-basis", reads=("details.basis", "plants", "average"), needs="results")
def basis(case: Case) -> Iterator[Problem]:
    """`details.basis` agrees with the plants and with the average's members. An inventory of
    several products or plants models each as a member; typed results state their variation."""
    declaration = case.declaration
    details, average = declaration.details, declaration.average
    stated, place = details["basis"], details.at("basis")
    if not stated:
        return
    product, _, origin = stated.partition("-")
    if average:
        products = {item.product or item.declaration * (not item.plant) for item in average.members}
        makers = {item.manufacturer for item in average.members}
        # The product with the greatest impact may stand for the others as a specific one.
        several = len(products) > 1 and (average.method == "weighted" or product == "average")
        made = "plants" if len({item.plant for item in average.members}) > 1 else "plant"
        made = "manufacturers" if average.sector or len(makers) > 1 else made
        if stated != (derived := f"{'average' if several else 'specific'}-{made}"):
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


@rule("hardware-composition", reads=("details.basis", "details.safety_data_sheet"))
def composition(case: Case) -> Iterator[Problem]:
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


@rule("hardware-detection-limit", reads=("details.evidence",))
def detection_limit(case: Case) -> Iterator[Problem]:
    """Where public text says that something was not detected, it gives the limit of detection."""
    evidence = case.declaration.details["evidence"] or ()
    limited = {item.at("result") for item in evidence if item["detection_limit"]}
    for text, place in public_texts(case.declaration):
        if (found := _UNDETECTED.search(text)) and place not in limited and not _LIMIT.search(text):
            remedy = "State it there, or as `detection_limit` in `details.evidence`."
            yield Problem(place, f"`{found[0]}` needs its limit of detection.", remedy)


@rule("hardware-references", reads=("references",))
def references(case: Case) -> Iterator[Problem]:
    """Each reference has at least a title and a year."""
    for text in case.declaration.references:
        if not (re.search(r"\b(?:19|20)\d\d\b", text) and len(text.split()) > 2):
            remedy = "Give its author, title and year."
            yield Problem(
                case.declaration.at("references"), f"`{text}` is not cited in full.", remedy
            )

"""Rules on what is declared."""

import math
import re
from collections.abc import Iterator, Sequence

from epdgen.calculate import inference
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.model.inventory import Material
from epdgen.source.units import parse_quantity

_TABLE_1 = ("cement", "gypsum", "mineral-wool", "quartz", "perlite", "vermiculite", "bauxite")
_INTUMESCENT = re.compile(r"(?<!non-)(?<!non )(?<!not )\b(?:intumescent|IFRM)\b", re.IGNORECASE)
_HAZARDOUS = re.compile(r"portland|quartz|crystalline silica", re.IGNORECASE)
_INCH_POUND = re.compile(
    r"\d\s*(?:lbs?|pcf|psf|psi|in\b(?! [a-z])|inch(?:es)?|ft[23²³]?|btu|°\s?F|mils?|gal)\b",
    re.IGNORECASE,
)
_SI = re.compile(r"\d\s*(?:k?g|[kM]?Pa|[mc]?m[23²³]?|[kM]?[JW]|kWh|°\s?C|K|[Ll]|t)\b")


@rule("sfrm-modules", needs="sound results", waivable=False)
def modules(case: Case) -> Iterator[Verdict]:
    """A1, A2 and A3 are each declared apart, and no other module is."""
    calculation, product_stage = case.calculation, case.pack.modules_in("product")
    declared = calculation.declared_modules
    place = case.declaration.at("results" if calculation.typed else "processes")
    if others := [code for code in declared if code not in product_stage]:
        message = f"The EPD is cradle to gate, so it cannot declare {listed(others)}."
        yield Problem(place, message, "Take that out. Mixing water goes under `details`.")
    elif hidden := [code for code in declared if code not in case.results.modules]:
        yield Problem(place, f"{listed(hidden)} must be shown apart from A1-A3.", "Give each.")
    else:
        yield Met("The declared modules", listed(declared), "none beyond A3, and each apart")


@rule("sfrm-composition", reads=("materials",), each_member=True)
def composition(case: Case) -> Iterator[Verdict]:
    """Without its water, the product is mostly of Table 1's materials, which say so by their
    `kind`: cement, gypsum, mineral-wool, quartz, perlite, vermiculite or bauxite. Neither it nor
    one of them is named as intumescent."""
    declaration = case.declaration
    product, details, materials = declaration.product, declaration.details, declaration.materials
    names = [
        (product.name, product.at("name")),
        (product.category, product.at("category")),
        (details["material_type"] or "", details.at("material_type")),
        *((item.kind, item.at("kind")) for item in materials),
        *((item.name, item.at("name")) for item in materials),
    ]
    solids = [item for item in materials if not inference.is_water(case.calculation, item)]
    if swelling := [place for name, place in names if _INTUMESCENT.search(name)]:
        message = "Intumescent materials are outside this PCR."
        yield Problem(swelling[0], message, "Use a PCR for coatings.")
    elif dry := _mass(solids):
        share = _mass([item for item in solids if item.kind.lower() in _TABLE_1]) / dry
        if share > 0.5:
            yield Met("Table 1's materials", f"{share:.1%} of the dry mass", "more than half")
        else:
            yield Problem(
                declaration.at("materials"),
                f"Table 1's materials are {share:.1%} of the dry mass, and must be most of it.",
                f"Give each of them its `kind`: {listed(_TABLE_1, 'or')}.",
            )


def _mass(materials: Sequence[Material]) -> float:
    return math.fsum(item.mass.to("kg") for item in materials)


@rule("sfrm-hazards", reads=("materials",), each_member=True)
def hazards(case: Case) -> Iterator[Verdict]:
    """Portland cement and quartz, which are commonly classed as hazardous, state their `hazard`."""
    for item in (item for item in case.declaration.materials if not item.hazard):
        if item.cas in ("65997-15-1", "14808-60-7") or _HAZARDOUS.search(item.name):
            yield Problem(
                item.at(),
                f"`{item.name}` is commonly classed as hazardous, and states no `hazard`.",
                "Copy the class from its safety data sheet, or waive this if that gives none.",
            )
    yield ForVerifier("Hold the materials against their safety data sheets.")


@rule("sfrm-water-note", reads=("details.form", "details.mixing_water", "materials"))
def water_note(case: Case) -> Iterator[Verdict]:
    """A dry product takes some water on site, and one that is said to be ready-mixed holds some.
    Less than `least`, for 1,000 kg, warns. The water's impacts come from its dataset, or are
    typed."""
    calculation, details = case.calculation, case.declaration.details
    least, given = case.options.value("least", parse_quantity), details["mixing_water"]
    if details["form"] == "wet":
        materials = case.declaration.materials
        held = _mass([item for item in materials if inference.is_water(calculation, item)])
        if held >= least.to("l"):
            yield NotApplicable(f"The product is ready-mixed, with {held:g} kg of water.")
        else:
            yield Problem(
                details.at("form"),
                f"The product is said to be ready-mixed, but holds {held:g} kg of water.",
                "List its water, or say `form: dry` and give `mixing_water`.",
                severity="warning",
            )
    elif not given:
        return
    elif given["amount"].to("l") < least.to("l"):
        yield Problem(
            given.at("amount"),
            f"{given['amount']} of water cannot mix and apply 1,000 kg of powder.",
            "Give the water for the whole declared unit.",
            severity="warning" if given["amount"].value else None,
        )
    elif given["dataset"] and details["mixing_water_impacts"]:
        message = "The water has a dataset, so its typed impacts are not used."
        yield Problem(details.at("mixing_water_impacts"), message, "Give one of the two.")
    elif given["dataset"] or details["mixing_water_impacts"]:
        yield ForVerifier(f"Hold the {given['amount']} of water against the instructions for use.")
    else:
        yield Problem(
            given.at(),
            "The note on the mixing water has no impacts to print.",
            "Give it a `dataset`, or type them in `details.mixing_water_impacts`.",
            severity="warning",
        )


@rule("sfrm-si-units", reads=("product.properties", "details.thickness"))
def si_units(case: Case) -> Iterator[Verdict]:
    """Technical data and the thickness, which are printed as typed, are not in inch-pound units
    alone."""
    details = case.declaration.details
    typed = [(item.value, item.at("value")) for item in case.declaration.product.properties]
    for text, place in (*typed, (details["thickness"] or "", details.at("thickness"))):
        if _INCH_POUND.search(text) and not _SI.search(text):
            yield Problem(place, f"`{text}` is not in SI units.", "Give the SI value, or both.")
    yield ForVerifier("Results are printed in SI units. Read the text for others.")


@rule("sfrm-average", reads=("average", "plants"))
def average(case: Case) -> Iterator[Verdict]:
    """One product from several plants is their average by production. Several products are
    declared by their average or their worst case, never by a representative."""
    stated, plants = case.declaration.average, case.declaration.plants
    members = stated.members if stated else ()
    several = len({item.product for item in members}) > 1
    covered = {item.plant or item.manufacturer or item.declaration for item in members}
    if stated and stated.method != "weighted" and not (several and stated.method == "worst-case"):
        yield Problem(
            stated.at("method"),
            f"These members cannot be declared by the method `{stated.method}`.",
            "Use `weighted`, or `worst-case`." if several else "Use `weighted`.",
        )
    elif len(plants) > max(len(covered), 1):
        yield Problem(
            case.declaration.at("plants"),
            f"The results are said to represent {len(plants)} plants, which are not weighted.",
            "Give each as a member of an `average`, or waive this if their year's data are pooled.",
            severity="warning",
        )
    elif len(covered) > 1 and stated and stated.method == "weighted":
        yield Met("The plants", f"{len(covered)}, weighted", "an average by production")
    elif len(plants) == 1 and len(covered) < 2:
        yield NotApplicable("One plant makes the product.")


@rule("sfrm-third-party", reads=("verification.route", "details.audience"), waivable=False)
def third_party(case: Case) -> Iterator[Verdict]:
    """An EPD for consumers is verified by a third party. For businesses, ASTM uses one too, so
    internal verification warns."""
    declaration = case.declaration
    if declaration.verification.route == "internal":
        consumers = declaration.details["audience"] == "consumers"
        yield Problem(
            declaration.verification.at("route"),
            "An EPD for consumers needs a third-party verifier."
            if consumers
            else "ASTM International always uses a third-party verifier.",
            "Have it verified externally.",
            severity=None if consumers else "warning",
        )
    elif declaration.verification.route:
        yield Met("The route of verification", declaration.verification.route, "a third party")

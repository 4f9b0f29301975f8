"""Rules on what is declared."""

import math
import re
from collections.abc import Iterator

from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import listed

_TABLE_1 = ("cement", "gypsum", "mineral-wool", "quartz", "perlite", "vermiculite", "bauxite")
_INCH_POUND = re.compile(
    r"\d\s*(?:lbs?|pcf|psf|psi|in\b(?! [a-z])|inch(?:es)?|ft[23²³]?|btu|°\s?F|mils?|gal)\b",
    re.IGNORECASE,
)
_SI = re.compile(r"\d\s*(?:k?g|[kM]?Pa|[mc]?m[23²³]?|[kM]?[JW]|kWh|°\s?C|K|[Ll]|t)\b")


@rule("sfrm-modules", needs="sound results", waivable=False)
def modules(case: Case) -> Iterator[Problem]:
    """A1, A2 and A3 are each declared apart, and no other module is."""
    calculation, own = case.calculation, case.pack.modules_in("product")
    declared = calculation.declared_modules
    place = case.declaration.at("results" if calculation.typed else "processes")
    if others := [code for code in declared if code not in own]:
        message = f"The EPD is cradle to gate, so it cannot declare {listed(others)}."
        yield Problem(place, message, "Take that out. Mixing water goes under `details`.")
    elif hidden := [code for code in declared if code not in case.results.modules]:
        yield Problem(place, f"{listed(hidden)} must be shown apart from A1-A3.", "Give each.")


@rule("sfrm-composition", reads=("materials",))
def composition(case: Case) -> Iterator[Problem]:
    """The product is mostly of Table 1's materials, which say so by their `kind`: cement, gypsum,
    mineral-wool, quartz, perlite, vermiculite or bauxite. None is `intumescent`."""
    materials = case.declaration.materials
    whole = math.fsum(item.mass.to("kg") for item in materials)
    known = math.fsum(item.mass.to("kg") for item in materials if item.kind.lower() in _TABLE_1)
    if swelling := [item for item in materials if item.kind.lower() == "intumescent"]:
        message = "Intumescent materials are outside this PCR."
        yield Problem(swelling[0].at("kind"), message, "Use a PCR for coatings.")
    elif whole and known <= whole / 2:
        yield Problem(
            case.declaration.at("materials"),
            f"Table 1's materials are {known / whole:.1%} of the product, and must be most of it.",
            f"Give each of them its `kind`: {listed(_TABLE_1, 'or')}.",
        )


@rule("sfrm-si-units", reads=("product.properties", "details.thickness"))
def si_units(case: Case) -> Iterator[Problem]:
    """Technical data and the thickness, which are printed as typed, are not in inch-pound units
    alone."""
    details = case.declaration.details
    typed = [(item.value, item.at("value")) for item in case.declaration.product.properties]
    for text, place in (*typed, (details["thickness"] or "", details.at("thickness"))):
        if _INCH_POUND.search(text) and not _SI.search(text):
            yield Problem(place, f"`{text}` is not in SI units.", "Give the SI value, or both.")


@rule("sfrm-average", reads=("average",))
def average(case: Case) -> Iterator[Problem]:
    """One product from several plants is their average by production. Several products are
    declared by their average or their worst case, never by a representative."""
    stated = case.declaration.average
    if not stated:
        return
    several = len({item.product for item in stated.members}) > 1
    if stated.method == "representative" or (stated.method == "worst-case" and not several):
        yield Problem(
            stated.at("method"),
            f"These members cannot be declared by the method `{stated.method}`.",
            f"Use `weighted`{', or `worst-case`' * several}.",
        )


@rule("sfrm-third-party", reads=("verification.route", "details.audience"), waivable=False)
def third_party(case: Case) -> Iterator[Problem]:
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

"""Rules on the type of device, and on the elements and modules that follow from it."""

import re
from collections.abc import Iterator

from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed
from epdgen.model.inventory import MAIN
from epdgen.packs.iepd_2024_05.modules import (
    MAIN_MODULES,
    elements_of,
    is_empty,
    modules_of_component,
)

_OTHER_PRODUCTS = {
    "a surgical mask": re.compile(r"\bEN\s*14683\b|\bASTM\s*F\s*2100\b", re.IGNORECASE),
    "diving apparatus": re.compile(r"\bEN\s*(?:250|13949|14143)\b", re.IGNORECASE),
    "a resuscitator": re.compile(r"\bISO\s*10651\b", re.IGNORECASE),
}
_BUILT_IN = re.compile(r"built[\s-]in|integra(?:l|ted)|no[nt][\s-]replaceable", re.IGNORECASE)
_RECHARGEABLE = re.compile(r"(?<!non-)(?<!non )(?<!not )\brechargeable", re.IGNORECASE)


@rule("respirator-scope", reads=("product.standards",))
def scope(case: Case) -> Iterator[Verdict]:
    """The product does not meet only the standards of a surgical mask, of diving apparatus or of a
    resuscitator, which are outside the PCR."""
    product = case.declaration.product
    for name, pattern in _OTHER_PRODUCTS.items():
        if product.standards and all(map(pattern.search, product.standards)):
            message = f"What meets only {listed(product.standards)} is {name}, outside this PCR."
            remedy = "Add the respirator standard that it meets, or use another PCR."
            yield Problem(product.at("standards"), message, remedy)
    yield ForVerifier("Confirm that it is none of the products that §2.2.2 excludes.")


@rule("element-modules", reads=("details.device_type",), needs="sound results")
def element_modules(case: Case) -> Iterator[Verdict]:
    """A reusable device declares the B and the C module of each replaceable element, and neither is
    zero. A single-use device has neither elements nor their modules."""
    calculation, details = case.calculation, case.declaration.details
    declared, elements = calculation.declared_modules, elements_of(calculation)
    if details["device_type"] == "single-use":
        if elements or any(code not in MAIN_MODULES for code in declared):
            message = "A single-use device has no replaceable elements, and no modules for them."
            place = elements[0].at() if elements else details.at("device_type")
            yield Problem(place, message, "Book all its parts to the main system.")
        else:
            yield Met("The single-use device", listed(declared), "no module of an element")
        return
    # A stage that is missing altogether is one finding, and `mandatory-modules` makes it.
    if not set(MAIN_MODULES) <= set(declared):
        return
    for element in elements:
        codes = modules_of_component(calculation, element.id)
        if lacking := [code for code in codes if is_empty(calculation, code)]:
            state = "zero" if set(lacking) <= set(declared) else "not declared"
            message = f"`{element.name}` needs {listed(lacking)}, which is {state}."
            yield Problem(element.at(), message, "Give its materials and their end of life.")
        else:
            yield Met(f"`{element.name}`", f"in {listed(codes)}", "a B and a C module")
    # Typed results may have an element's modules without listing it. B4 and B5 may be energy alone.
    for number in "2345":
        supply, disposal = f"B{number}", f"C{number}"
        if any(supply in modules_of_component(calculation, item.id) for item in elements):
            continue
        supplied, discarded = (not is_empty(calculation, code) for code in (supply, disposal))
        if supplied != discarded and (discarded or number in "23"):
            has, lacks = (supply, disposal) if supplied else (disposal, supply)
            message = f"{has} ({case.pack.modules[has].name}) has results, and {lacks} has none."
            remedy = "Declare both the element's supply and its disposal."
            yield Problem(case.declaration.at("results"), message, remedy)


@rule("respirator-filters", reads=("details.device_type",), needs="sound results")
def filters(case: Case) -> Iterator[Verdict]:
    """A passive reusable or a powered device has replaceable filters in B2, unless its filters are
    built in: by `details.built_in_filters`, or by the words of `details.filter_media`."""
    details = case.declaration.details
    if details["device_type"] not in ("passive-reusable", "papr"):
        yield from _not_needed(case, "replaceable filters")
    elif _has(case, "filter", "B2"):
        yield Met("The filters", "in B2", "apart from the main system")
    elif details["built_in_filters"] or (
        details["device_type"] != "papr" and _BUILT_IN.search(details["filter_media"] or "")
    ):
        yield ForVerifier("Confirm that the filters are built in, and cannot be replaced.")
    else:
        yield Problem(
            details.at("device_type"),
            "A reusable device that filters has filters, and none are declared in B2.",
            "Add a component of `kind: filter`, or say `details.built_in_filters: true`.",
        )


@rule("respirator-power", reads=("details.device_type", "details.charging"), needs="sound results")
def power(case: Case) -> Iterator[Verdict]:
    """A powered device has one charge or one set of disposable batteries in B4. A rechargeable
    battery is no replaceable element."""
    details = case.declaration.details
    batteries = [item for item in elements_of(case.calculation) if item.kind == "battery"]
    if batteries and _RECHARGEABLE.search(f"{batteries[0].name} {details['battery'] or ''}"):
        yield Problem(
            batteries[0].at("kind"),
            f"`{batteries[0].name}` is booked as disposable, but the battery is rechargeable.",
            "Make its materials part of the main system, and give `details.charging`.",
            severity="warning",
        )
    elif (charging := details["charging"]) and not charging["energy"].value:
        yield Problem(charging.at("energy"), "A full charge takes no energy.", "Give its energy.")
    elif _has(case, "battery", "B4"):
        yield Met("The power supply", "in B4", "a charge or disposable batteries")
    elif details["device_type"] == "papr":
        yield Problem(
            details.at("device_type"),
            "A powered respirator uses power, and B4 (Battery power supply) has none.",
            "Give `details.charging`, or a component of `kind: battery` for disposable ones.",
        )
    else:
        yield from _not_needed(case, "battery")


@rule("respirator-air", reads=("details.device_type", "details.compressor"), needs="sound results")
def air(case: Case) -> Iterator[Verdict]:
    """A breathing apparatus or a supplied air respirator has a cylinder or a compressor in B5."""
    details = case.declaration.details
    if (compressor := details["compressor"]) and not compressor["power"].value:
        yield Problem(compressor.at("power"), "The compressor draws no power.", "Give its power.")
    elif _has(case, "cylinder", "B5"):
        yield Met("The air supply", "in B5", "a cylinder or a compressor")
    elif details["device_type"] in ("scba", "supplied-air"):
        yield Problem(
            details.at("device_type"),
            "This type of device supplies air, and B5 (Air supply) has none.",
            "Add a component of `kind: cylinder`, or give `details.compressor`.",
        )
    else:
        yield from _not_needed(case, "air supply")


def _has(case: Case, kind: str, code: str) -> bool:
    """A listed element whose module is empty is for `element-modules` to find."""
    kinds = {item.kind for item in elements_of(case.calculation)}
    return kind in kinds or not is_empty(case.calculation, code)


def _not_needed(case: Case, element: str) -> Iterator[Verdict]:
    kind = case.declaration.details["device_type"]
    if kind == "escape" or (kind, element) == ("scba", "battery"):
        yield ForVerifier(f"Table 3 lets this type have a module for its {element}; none is here.")
    else:
        yield NotApplicable(f"By Table 3, the type {kind} has no {element}.")


@rule("one-combination", reads=("components",))
def one_combination(case: Case) -> Iterator[Verdict]:
    """The EPD covers one combination: one set of filters, one hood, one battery, one cylinder."""
    first: dict[str, str] = {}
    for item in case.declaration.components:
        if item.kind not in (MAIN, "other") and first.setdefault(item.kind, item.id) != item.id:
            message = f"`{item.id}` and `{first[item.kind]}` are both of the kind {item.kind}."
            remedy = "Make them one set, or declare each combination in an EPD of its own."
            yield Problem(item.at("kind"), message, remedy)
    if case.declaration.details["device_type"] == "single-use":
        yield NotApplicable("A single-use device has no elements to combine.")
    else:
        yield ForVerifier("Confirm that the components make one complete device.")


@rule("cycle-lifespans", reads=("details.lifespans", "details.device_type", "components"))
def cycle_lifespans(case: Case) -> Iterator[Verdict]:
    """Results per cycle of use are for reusable devices, and need one lifespan above zero
    for the main system and for each replaceable element."""
    details = case.declaration.details
    lifespans, place = details["lifespans"] or (), details.at("lifespans")
    wanted = sorted({MAIN, *(item.id for item in elements_of(case.calculation))})
    given = sorted(item["component"] for item in lifespans if item["cycles"] > 0)
    calculation = case.calculation
    covered = {code for name in wanted for code in modules_of_component(calculation, name)}
    # Typed results may hold an element that is not listed. Its disposal gives it away.
    unlisted = [c for c in calculation.declared_modules if c[0] == "C" and c not in covered]
    if not lifespans:
        yield NotApplicable("The EPD prints no results per cycle.")
    elif details["device_type"] == "single-use":
        yield Problem(place, "A single-use device has no results per cycle.", "Take them out.")
    elif given != wanted or len(given) != len(lifespans):
        yield Problem(place, f"There must be one lifespan above zero for each of {listed(wanted)}.")
    elif unlisted:
        message = f"No component has the results of {listed(unlisted)}, so they have no lifespan."
        yield Problem(place, message, "List that element under `components`, with its lifespan.")
    else:
        yield Met("Results per cycle", f"for the type {details['device_type']}", "a reusable type")

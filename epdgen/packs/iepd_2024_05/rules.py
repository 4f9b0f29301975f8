from collections.abc import Iterator

from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import listed
from epdgen.model.inventory import MAIN

_MAIN_MODULES = ("A1", "A2", "A3", "A4", "A5", "B1", "C1")


@rule("element-modules", reads=("details.device_type",), needs="sound results")
def element_modules(case: Case) -> Iterator[Problem]:
    """A reusable device declares the B and the C module of each replaceable element. A single-use
    device has neither elements nor their modules."""
    declared, details = case.calculation.declared_modules, case.declaration.details
    elements = [item for item in case.declaration.components if item.kind != MAIN]
    if details["device_type"] == "single-use":
        if elements or any(code not in _MAIN_MODULES for code in declared):
            message = "A single-use device has no replaceable elements, and no modules for them."
            place = elements[0].at() if elements else details.at("device_type")
            yield Problem(place, message, "Book all its parts to the main system.")
        return
    # A stage that is missing altogether is one finding, and `mandatory-modules` makes it.
    for element in elements if set(_MAIN_MODULES) <= set(declared) else ():
        kinds = (element.kind, f"#{element.id}")
        own = [booking.module for booking in case.pack.booking if booking.component in kinds]
        if missing := [code for code in own if code not in declared]:
            message = f"`{element.name}` needs {listed(missing)}, which is not declared."
            yield Problem(element.at(), message, "Give its materials and their end of life.")


@rule("third-party-route", reads=("verification.route",), waivable=False)
def third_party_route(case: Case) -> Iterator[Problem]:
    """Verification is by a third party."""
    if case.declaration.verification.route == "internal":
        remedy = "Use individual, certification-body or process-certification."
        place = case.declaration.verification.at("route")
        yield Problem(place, "The programme accepts no internal verification.", remedy)

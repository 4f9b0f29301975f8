"""Rules on the declared unit and the content declaration."""

import math
from collections.abc import Iterator

from epdgen.calculate.mass import weighed_mass
from epdgen.check.rule import Case, ForVerifier, Met, Problem, Verdict, rule
from epdgen.source.numbers import parse_share
from epdgen.source.units import Quantity


@rule("declared-unit", reads=("declared_unit",), numeric=True, settles=("declared_unit",))
def declared_unit(case: Case) -> Iterator[Verdict]:
    """Results are per a stated amount above zero, which is the PCR's own where it fixes one."""
    amount, fixed = case.calculation.unit.amount, case.pack.declared_unit.amount
    place = case.declaration.at("declared_unit", "amount")
    if not (amount and amount.value):
        message = "There is no usable declared unit, so it is not known what the results are per."
        yield Problem(place, message, "Give `declared_unit` an amount, such as 1 m2.")
    elif fixed and not (amount.fits(fixed.unit) and math.isclose(amount.base, fixed.base)):
        message = f"The declared unit is {amount}, but the PCR fixes it at {fixed}."
        yield Problem(place, message, "Leave it out, and give the inventory for that unit.")
    else:
        yield Met("The declared unit", str(amount), str(fixed or "an amount above zero"))


@rule(
    "content-covers-mass",
    reads=("materials", "components", "product.mass", "declared_unit"),
    waivable=False,
    each_member=True,
)
def content_covers_mass(case: Case) -> Iterator[Verdict]:
    """The listed materials make up at least the share `least` of the product, and of each weighed
    component. They exceed it by no more than the same margin."""
    declaration, least = case.declaration, case.options.value("least", parse_share)
    weighed, kilograms = declaration.product.mass, weighed_mass(case.calculation)
    if weighed is None and kilograms is not None:
        weighed = Quantity.of(kilograms, "kg")
    weighings = [
        (item.id, f"`{item.name}`", item.mass, item.at("mass")) for item in declaration.components
    ]
    weighings.append(("", "the product", weighed, declaration.product.at("mass")))
    if not declaration.materials:
        yield ForVerifier("No materials are listed.")
        return
    if weighed is None:
        yield ForVerifier("There is no `product.mass` to hold the materials against.")
    for component, name, mass, place in weighings:
        if mass is None:
            continue
        parts = [item for item in declaration.materials if component in ("", item.component)]
        listed = Quantity.of(math.fsum(item.mass.to(mass.unit) for item in parts), mass.unit)
        share = listed.value / mass.value if mass.value else math.inf
        if abs(share - 1) > 1 - least + 1e-9:
            limit = f"at least {least * 100:g}% must be listed" if share < 1 else "that is too much"
            part = f"{share * 100:.4g}% of" if share < 10 else "many times"
            yield Problem(
                place,
                f"The listed materials weigh {listed}, {part} the {mass} of {name}; {limit}.",
                f"{'Add the missing' if share < 1 else 'Correct the'} materials, "
                f"or correct the mass of {name}.",
            )
            return  # the product's share would only repeat a component's
        found = f"{listed}, {share * 100:.4g}% of the {mass} of {name}"
        yield Met("The listed materials", found, f"at least {least * 100:g}%")


@rule("confidential-content", reads=("materials", "packaging"), waivable=False)
def confidential_content(case: Case) -> Iterator[Verdict]:
    """A confidential material states its function, and is not a hazardous one."""
    for item in (*case.declaration.materials, *case.declaration.packaging):
        if item.confidential and item.hazard:
            message = f"`{item.name}` is hazardous, so it cannot be withheld."
            yield Problem(item.at("confidential"), message, "Take `confidential` out.")
        elif item.confidential and not item.function:
            message = f"`{item.name}` is confidential and has no `function`."
            yield Problem(item.at("confidential"), message, "Add it: it is published instead.")
        elif item.confidential:
            yield ForVerifier(f"Confirm that `{item.name}`, which is withheld, is not hazardous.")
    content = (*case.declaration.materials, *case.declaration.packaging)
    if content and not any(item.confidential for item in content):
        yield ForVerifier("No material is withheld. Confirm that each is listed by its true name.")

"""The coefficients that carry the reference product's results over to its range."""

from collections.abc import Iterator

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.packs.pep_psr_0008.duties import USE, Duty, changed_duties, duties_of, fault
from epdgen.pcr.options import Options, registered


@formula("pep-coefficient", "results")
def coefficient(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The coefficient of the `module`, per product, is the ratio to the reference product `by`
    its packed mass, packaging, mass, replaced mass or energy; by `nothing`, it is 1. Per
    functional unit, it is that times the reference's size over the product's."""
    module, basis = options.value("module", str), options.value("by", str)
    duties = duties_of(calculation)
    amounts = [registered(_bases(calculation, d), basis, "basis", options.place) for d in duties]
    for at, (duty, amount) in enumerate(zip(duties, amounts, strict=True)):
        name, given = duty.product.name, duty.product.given
        if amount is None and amounts[0]:
            message = f"`{name}` has no `{basis}`, from which its coefficient for {module} follows."
            yield from fault(given.at(basis), "required", message, "Add it.")
        elif amount and not amounts[0]:
            message = (
                f"The reference has no {basis}, so {module} cannot be carried over to `{name}`."
            )
            remedy = "Take a reference product and a first application that have some."
            yield from fault(given.at(basis), "extrapolation", message, remedy)
        else:
            ratio = (amount or 0.0) / amounts[0] if amounts[0] else 1.0
            duties[at] = duty.but(coefficients={**duty.coefficients, module: ratio})
    if duties:
        yield {"duties": tuple(duties)}


def _bases(calculation: Calculation, duty: Duty) -> dict[str, float | None]:
    product = duty.product
    is_reference = product.given is calculation.facts["duties"][0].product.given
    replaced = calculation.facts.get("replaced")
    return {
        "packed mass": product.mass + product.packaging,
        "packaging": product.packaging,
        "mass": product.mass,
        "replaced": replaced if is_reference else product.measure("replaced", "kg"),
        "energy": duty.energy,
        "nothing": 1.0,
    }


@formula("pep-whole-use-stage", "results")
def whole_use_stage(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Where the use stage is not split, or the source asks for it, all of it takes the coefficient
    of B6. A product that uses no energy has only maintenance there, and takes that of B2."""
    duties = duties_of(calculation)
    split = {"B2", "B6"} <= calculation.results.modules
    if split and calculation.declaration.details["use_extrapolation"] != "whole-stage":
        return

    def whole_stage(duty: Duty) -> dict[str, object]:
        ratio = duty.coefficients.get("B6" if duties[0].energy else "B2")
        modules = () if ratio is None else ("B2", "B6") if split else (USE,)
        return {"coefficients": {**duty.coefficients, **dict.fromkeys(modules, ratio)}}

    yield from changed_duties(calculation, whole_stage)

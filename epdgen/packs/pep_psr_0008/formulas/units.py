"""The products that a PEP covers, their lifetime, and the step from product to functional unit."""

from collections.abc import Iterator
from dataclasses import replace

from epdgen.calculate.calculation import Calculation, TypedPer
from epdgen.calculate.formulas import Change, Portion, formula
from epdgen.calculate.mass import listed_mass
from epdgen.calculate.typed import typed_columns
from epdgen.model.declaration import DeclaredUnit, Details
from epdgen.model.results import Results
from epdgen.packs.pep_psr_0008.duties import USE, Duty, RangeProduct, duties_of, fault
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_number
from epdgen.source.units import Quantity

# Every formula of the pack depends on the first, so it stands for all that they read.
_DETAILS = (
    "category market reference airflow pressure section diameter length current power "
    "annual_consumption applications fan_curves holiday_mode coils coil_power heat_recovery "
    "electricity replacements visits contaminated_filters inbound_packaging included_losses range "
    "use_extrapolation results_per"
)
_READS = ("product.mass", *(f"details.{key}" for key in _DETAILS.split()))


@formula("pep-products", "prepare", reads=_READS)
def products(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Sets out the reference product and the others of its range, in each application."""
    declaration, typed = calculation.declaration, typed_columns(calculation)
    details = declaration.details
    yield {"typed": typed | set(calculation.pack.modules_of(USE)) if USE in typed else typed}
    mass = declaration.product.mass.to("kg") if declaration.product.mass else 0.0
    packaging = listed_mass(declaration.packaging)
    found = [
        RangeProduct(details["reference"] or declaration.product.name, details, mass, packaging)
    ]
    for item in details["range"] or ():
        if any(item["name"] == other.name for other in found):
            message = f"`{item['name']}` is in the range twice."
            remedy = "List each product once, and the reference product not at all."
            yield from fault(item.at("name"), "duplicate-key", message, remedy)
        found.append(
            RangeProduct(item["name"], item, item["mass"].to("kg"), item["packaging"].to("kg"))
        )
    for product in (item for item in found if not item.mass):
        place = (declaration.product if product is found[0] else product.given).at("mass")
        yield from fault(place, "required", f"`{product.name}` has no mass.", "Weigh it.")
    duties = tuple(
        Duty(item, application, item.measure("airflow", "m3/h"), item.measure("pressure", "Pa"))
        for application in details["applications"] or (Details(),)
        for item in found
    )
    yield {"duties": duties, "product": found[0].name, "extrapolated": len(duties) > 1}


@formula("pep-lifetime", "prepare")
def lifetime(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The reference lifetime is so many `years`."""
    yield {"lifetime": options.value("years", parse_number)}


@formula("pep-functional-unit", "prepare")
def functional_unit(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The functional unit is 1 `unit` of the product's `size`, named by `description`."""
    key, unit, facts = options.value("size", str), options.value("unit", str), calculation.facts
    duties = [
        duty.but(size=duty.airflow if key == "airflow" else duty.product.measure(key, unit))
        for duty in duties_of(calculation)
    ]
    for duty in (duty for duty in duties if not duty.size):
        message = f"`{duty.product.name}` has no `{key}` above zero to divide its results by."
        yield from fault(
            duty.product.given.at(key), "required", message, f"Give it, like `2 {unit}`."
        )
        return
    if not (duties and duties[0].size and "lifetime" in facts):
        return
    reference, section = duties[0], duties[0].product.measure("section", "dm2")
    description = options.value("description", str).replace("X", f"{facts['lifetime']:g}")
    description = description.replace(" 1 years", " 1 year")
    declared = DeclaredUnit(amount=Quantity.of(1, unit), description=description)
    yield {
        "duties": tuple(duties),
        "unit": declared,
        "size": reference.size,
        "airflow": reference.airflow,
        "symbol": unit.replace("3", "³").replace("2", "²"),
        "section": section and float(f"{section:.4g}"),
        "face_area": reference.product.measure("face_area", "m2"),
        "current": reference.product.measure("current", "A"),
    }
    yield replace(calculation.pack, declared_unit=declared)
    yield Portion(1 / duties[0].size)


@formula("pep-divide-inventory", "lines")
def divide_inventory(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The inventory is of one product, and is divided by its size."""
    yield calculation.ledger.times(dict.fromkeys(calculation.pack.modules, calculation.portion))


@formula("pep-divide-results", "prepare")
def divide_results(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Results that are typed per product are divided by its size too."""
    if calculation.declaration.details["results_per"] == "product":
        yield TypedPer(Quantity.of(1, "piece"), calculation.portion)


@formula("pep-withhold-results", "results")
def withhold_results(calculation: Calculation, options: Options) -> Iterator[Change]:
    """Without a sound functional unit there are no results, as they would pass for results per
    functional unit."""
    faulty = calculation.facts.get("faulty") or not calculation.facts.get("size")
    if faulty and calculation.declaration.status != "imported":
        yield Results()

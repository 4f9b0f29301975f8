"""The products that a PEP covers, their lifetime, and the step from product to functional unit."""

import math
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import formula
from epdgen.calculate.tabulate import tabulate
from epdgen.calculate.typed import typed_columns
from epdgen.model.declaration import DeclaredUnit, Details
from epdgen.model.results import Results
from epdgen.packs.pep_psr_0008.duties import USE, Duty, Product, duties_of, fault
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
def products(calculation: Calculation, options: Options) -> None:
    """Sets out the reference product and the others of its range, in each application."""
    declaration, facts = calculation.declaration, calculation.facts
    details = declaration.details
    facts["typed"] = typed_columns(calculation)
    if USE in facts["typed"]:
        facts["typed"] |= set(calculation.pack.modules_of(USE))
    mass = declaration.product.mass.to("kg") if declaration.product.mass else 0.0
    packaging = math.fsum(item.mass.to("kg") for item in declaration.packaging)
    found = [Product(details["reference"] or declaration.product.name, details, mass, packaging)]
    for item in details["range"] or ():
        if any(item["name"] == other.name for other in found):
            message = f"`{item['name']}` is in the range twice."
            remedy = "List each product once, and the reference product not at all."
            fault(calculation, item.at("name"), "duplicate-key", message, remedy)
        found.append(Product(item["name"], item, item["mass"].to("kg"), item["packaging"].to("kg")))
    for product in (item for item in found if not item.mass):
        place = (declaration.product if product is found[0] else product.given).at("mass")
        fault(calculation, place, "required", f"`{product.name}` has no mass.", "Weigh it.")
    facts["duties"] = [
        Duty(item, application, item.measure("airflow", "m3/h"), item.measure("pressure", "Pa"))
        for application in details["applications"] or (Details(),)
        for item in found
    ]
    facts["product"] = found[0].name
    facts["extrapolated"] = len(facts["duties"]) > 1


@formula("pep-lifetime", "prepare")
def lifetime(calculation: Calculation, options: Options) -> None:
    """The reference lifetime is so many `years`."""
    calculation.facts["lifetime"] = options.value("years", parse_number)


@formula("pep-functional-unit", "prepare")
def functional_unit(calculation: Calculation, options: Options) -> None:
    """The functional unit is 1 `unit` of the product's `size`, named by `description`."""
    key, unit, facts = options.value("size", str), options.value("unit", str), calculation.facts
    for duty in duties_of(calculation):
        duty.size = duty.airflow if key == "airflow" else duty.product.measure(key, unit)
        if not duty.size:
            message = f"`{duty.product.name}` has no `{key}` above zero to divide its results by."
            remedy = f"Give it, like `2 {unit}`."
            fault(calculation, duty.product.given.at(key), "required", message, remedy)
            return
    if (duties := duties_of(calculation)) and "lifetime" in facts:
        reference = duties[0]
        description = options.value("description", str).replace("X", f"{facts['lifetime']:g}")
        description = description.replace(" 1 years", " 1 year")
        facts["unit"] = DeclaredUnit(amount=Quantity.of(1, unit), description=description)
        facts["size"], facts["airflow"] = reference.size, reference.airflow
        facts["symbol"] = unit.replace("3", "³").replace("2", "²")
        section = reference.product.measure("section", "dm2")
        facts["section"] = section and float(f"{section:.4g}")
        facts["face_area"] = reference.product.measure("face_area", "m2")
        facts["current"] = reference.product.measure("current", "A")
        calculation.pack = replace(calculation.pack, declared_unit=facts["unit"])


@formula("pep-divide-inventory", "lines")
def divide_inventory(calculation: Calculation, options: Options) -> None:
    """The inventory is of one product, and is divided by its size."""
    if size := calculation.facts.get("size"):
        calculation.portion = 1 / size
        calculation.lines = [line.times(1 / size) for line in calculation.lines]
        calculation.omissions = [
            replace(item, scale=item.scale / size) for item in calculation.omissions
        ]
    if calculation.declaration.details["results_per"] == "product":
        # A table of results that names its amount is checked against this one.
        piece = DeclaredUnit(amount=Quantity.of(1, "piece"))
        calculation.pack = replace(calculation.pack, declared_unit=piece)


@formula("pep-divide-results", "results")
def divide_results(calculation: Calculation, options: Options) -> None:
    """Results that are typed per product are divided by its size too."""
    details, size = calculation.declaration.details, calculation.facts.get("size")
    per_product = details["results_per"] == "product"
    if per_product and calculation.variants:
        message = "The typed results of an average cannot be per product."
        remedy = "Give them per functional unit."
        fault(calculation, details.at("results_per"), "average", message, remedy)
    if not size or calculation.facts.get("faulty"):
        if calculation.declaration.status != "imported":
            calculation.results = Results()  # they would pass for results per functional unit
        return
    calculation.portion = 1 / size
    calculation.pack = replace(calculation.pack, declared_unit=calculation.facts["unit"])
    if per_product:
        calculation.typed = {
            key: replace(
                cell, value=cell.value and cell.value / size, rounding=cell.rounding / size
            )
            for key, cell in calculation.typed.items()
        }
        tabulate(calculation)

import math
from collections.abc import Iterator
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.formulas import Change, formula
from epdgen.calculate.mass import carbon_mass
from epdgen.findings import Finding
from epdgen.model.declaration import Details
from epdgen.model.paths import is_blank
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_share
from epdgen.source.units import Quantity


@formula("biogenic-carbon-content", "results")
def biogenic_carbon_content(calculation: Calculation, options: Options) -> Iterator[Change]:
    """The biogenic carbon of product and packaging follows from their materials, where those give
    it. A figure that is typed as well must agree within the `tolerance`."""
    declaration, tolerance = calculation.declaration, options.value("tolerance", parse_share)
    typed = declaration.details["biogenic_carbon"] or Details()
    carbon = dict(typed.values)
    for key, items in (("product", declaration.materials), ("packaging", declaration.packaging)):
        if all(is_blank(item.biogenic_carbon) for item in items):
            continue
        derived = carbon_mass(items)
        if typed[key] and not math.isclose(typed[key].to("kg"), derived, rel_tol=tolerance):
            message = f"The materials give {derived:.4g} kg of biogenic carbon, not {typed[key]}."
            yield Finding(typed.at(key), "biogenic-carbon-content", message, "Remove it.")
        carbon[key] = Quantity.of(derived, "kg")
    values = {**declaration.details.values, "biogenic_carbon": replace(typed, values=carbon)}
    yield replace(declaration, details=replace(declaration.details, values=values))

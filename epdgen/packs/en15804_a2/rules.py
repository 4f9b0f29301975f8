from collections.abc import Iterator

from epdgen.check.rule import Case, Problem, rule


@rule("end-of-life-exemption", reads=("details.biogenic_carbon", "details.end_of_life_exemption"))
def end_of_life_exemption(case: Case) -> Iterator[Problem]:
    """A product that holds biogenic carbon cannot leave out C1-C4 and D."""
    details = case.declaration.details
    carbon = case.calculation.lookup("details.biogenic_carbon.product")
    if details["end_of_life_exemption"] and carbon and carbon.value:
        message = f"The product holds {carbon} of biogenic carbon, so it is not exempt."
        yield Problem(details.at("end_of_life_exemption"), message, "Declare C1-C4 and D.")

"""Rules on what the declaration states of itself and of the product."""

from collections.abc import Iterator

from epdgen.calculate.allocation import measure
from epdgen.calculate.content import Side, stated_content
from epdgen.calculate.mass import listed_mass
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.model.inventory import UnitProcess
from epdgen.packs.iepd_2019_14.production import difference
from epdgen.source.numbers import parse_share

# Dry biomass is at most about half carbon, so it weighs at least twice its carbon.
_BIOMASS_PER_CARBON = 2


@rule("needs-c-pcr", reads=("details.product_rules",))
def needs_c_pcr(case: Case) -> Iterator[Verdict]:
    """The detail named by `key` is stated only together with a c-PCR."""
    details, key = case.declaration.details, case.options.value("key", str)
    if not details[key]:
        yield NotApplicable(f"`details.{key}` is not stated.")
    elif details["product_rules"]:
        yield ForVerifier(f"Does the c-PCR provide for `details.{key}`?")
    else:
        remedy = "Name the c-PCR in `details.product_rules`, or take this out."
        yield Problem(details.at(key), f"`{key}` is stated without a c-PCR.", remedy)


@rule("independent-verifier", reads=("verification",), supplied_by="verification", waivable=False)
def independent_verifier(case: Case) -> Iterator[Verdict]:
    """A third party verifies the declaration."""
    verification, owner = case.declaration.verification, case.declaration.owner.name
    verifier = verification.verifier
    if verification.route == "internal" or owner in (verifier.name, verifier.organisation):
        message = "The owner's own staff cannot verify it."
        yield Problem(verification.at("route"), message, "Have a third party verify it.")
    else:
        yield ForVerifier(f"Is {verifier} independent of the owner and of the LCA?")


@rule("verifier-follows-up", reads=("details.follow_up",), supplied_by="verification")
def verifier_follows_up(case: Case) -> Iterator[Verdict]:
    """For a product with under a year of data, the verifier takes part in the follow-up."""
    details = case.declaration.details
    if details["follow_up"]:
        yield Met("The follow-up", "involves the verifier", "that it does")
    elif details["follow_up"] is False:
        message = "With under a year of data, the follow-up must involve the verifier."
        yield Problem(details.at("follow_up"), message, "Agree on that, and say `true`.")


@rule("physical-allocation", needs="results")
def physical_allocation(case: Case) -> Iterator[Verdict]:
    """Where a unit process is divided by a physical measure, its products' revenues per that
    measure differ by less than the share `below` of their mean."""
    limit = case.options.value("below", parse_share)
    processes = {id(link.process): link.process for link in case.calculation.links}
    for process in processes.values():
        if not isinstance(process, UnitProcess) or process.allocation in (None, "value", "share"):
            continue
        name, basis = f"`{process.name}`", str(process.allocation)
        sizes = [(item.value, measure(item, basis)) for item in process.products.values()]
        prices = [value / size for value, size in sizes if value is not None and size]
        if not prices or len(prices) < len(sizes):
            yield ForVerifier(f"{name} is divided by {basis}, and does not state each `value`.")
        elif (apart := difference(min(prices), max(prices))) < limit:
            yield Met(f"Revenues per {basis} of {name}", f"{apart:.0%} apart", f"below {limit:.0%}")
        else:
            message = f"The revenues per {basis} of the products of {name} are {apart:.0%} apart."
            remedy = f"From {limit:.0%}, use `allocation: value`."
            yield Problem(process.at("allocation"), message, remedy)


@rule("mass-known", reads=("product.mass", "materials", "details.content"), needs="results")
def mass_known(case: Case) -> Iterator[Verdict]:
    """The mass of one declared unit is stated, or follows from the unit or the content."""
    if mass := case.calculation.facts.get("mass"):
        yield Met("The mass of one declared unit", str(mass), "to be printed")
    else:
        message = "It is not known what one declared unit weighs."
        yield Problem(case.declaration.product.at("mass"), message, "Give `product.mass`.")


@rule("biogenic-share", reads=("details.content", "details.biogenic_carbon"), needs="results")
def biogenic_share(case: Case) -> Iterator[Verdict]:
    """Where the biogenic carbon shows that more than the share `above` `of` the product or the
    packaging is biogenic material, `details.content` gives that share. Such material weighs at
    least twice its carbon."""
    declaration, name = case.declaration, case.options.value("of", str)
    side: Side = "materials" if name == "product" else "packaging"
    limit, mass = case.options.value("above", parse_share), _mass_of(case, side)
    carbon = case.calculation.lookup(f"details.biogenic_carbon.{name}")
    least = carbon.to("kg") * _BIOMASS_PER_CARBON / mass if carbon and mass else 0.0
    if any(item.biogenic for item in stated_content(declaration, side)):
        yield Met(f"The biogenic share of the {name}", "is stated", f"where above {limit:.0%}")
    elif least > limit:
        message = f"At least {min(least, 1):.0%} of the {name} is biogenic, and no share is given."
        remedy = f"Give `biogenic` for its constituents in `details.content.{side}`."
        yield Problem(declaration.details.at("content", side), message, remedy)
    elif carbon and not carbon.value:
        yield NotApplicable(f"The {name} holds no biogenic carbon.")
    else:
        yield ForVerifier(f"Is at most {limit:.0%} of the {name} biogenic material?")


def _mass_of(case: Case, side: Side) -> float:
    if side == "materials":
        mass = case.calculation.facts.get("mass")
        return float(mass.to("kg")) if mass else 0.0
    typed = (item.mass for item in stated_content(case.declaration, side))
    return listed_mass(case.declaration.packaging) or sum(
        x.middle for x in typed if x and x.is_single
    )

import math
from collections.abc import Iterator
from functools import partial

from epdgen.calculate.calculation import Contribution
from epdgen.calculate.quality import share_of
from epdgen.check.rule import Case, Problem, rule
from epdgen.findings import listed
from epdgen.model.inventory import MAIN, Material
from epdgen.packs.iepd_2024_05.formulas import MAIN_MODULES, own_modules
from epdgen.source.numbers import parse_share


@rule("element-modules", reads=("details.device_type",), needs="sound results")
def element_modules(case: Case) -> Iterator[Problem]:
    """A reusable device declares the B and the C module of each replaceable element. A single-use
    device has neither elements nor their modules."""
    declared, details = case.calculation.declared_modules, case.declaration.details
    elements = [item for item in case.declaration.components if item.kind != MAIN]
    if details["device_type"] == "single-use":
        if elements or any(code not in MAIN_MODULES for code in declared):
            message = "A single-use device has no replaceable elements, and no modules for them."
            place = elements[0].at() if elements else details.at("device_type")
            yield Problem(place, message, "Book all its parts to the main system.")
        return
    # A stage that is missing altogether is one finding, and `mandatory-modules` makes it.
    for element in elements if set(MAIN_MODULES) <= set(declared) else ():
        own = own_modules(case.calculation, element.id)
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


@rule("one-combination", reads=("components",))
def one_combination(case: Case) -> Iterator[Problem]:
    """The EPD covers one combination: one set of filters, one hood, one battery, one cylinder."""
    first: dict[str, str] = {}
    for item in case.declaration.components:
        if item.kind not in (MAIN, "other") and first.setdefault(item.kind, item.id) != item.id:
            message = f"`{item.id}` and `{first[item.kind]}` are both of the kind {item.kind}."
            remedy = "Make them one set, or declare each combination in an EPD of its own."
            yield Problem(item.at("kind"), message, remedy)


@rule("element-booking", reads=("components", "processes"), needs="results")
def element_booking(case: Case) -> Iterator[Problem]:
    """A process of a replaceable element stays in that element's modules, out of A1 to A3."""
    for item in case.declaration.processes:
        own = own_modules(case.calculation, item.component)
        if item.module and own and item.module.upper() not in own and item.component != MAIN:
            message = f"`{item.name}` is of `{item.component}`, which belongs in {listed(own)}."
            yield Problem(item.at("module"), message, "Leave `module` out.")


@rule("cycle-lifespans", reads=("details.lifespans", "details.device_type", "components"))
def cycle_lifespans(case: Case) -> Iterator[Problem]:
    """Results per cycle of use are for reusable devices, and need one lifespan for the main system
    and for each replaceable element."""
    details = case.declaration.details
    lifespans, place = details["lifespans"] or (), details.at("lifespans")
    wanted = {MAIN, *(item.id for item in case.declaration.components if item.kind != MAIN)}
    given = sorted(item["component"] for item in lifespans if item["cycles"] > 0)
    if lifespans and details["device_type"] == "single-use":
        yield Problem(place, "A single-use device has no results per cycle.", "Take them out.")
    elif lifespans and (given != sorted(wanted) or len(given) != len(lifespans)):
        message = f"There must be one lifespan above zero for each of {listed(sorted(wanted))}."
        yield Problem(place, message)


@rule("consumer-packaging-data", needs="sound results")
def consumer_packaging_data(case: Case) -> Iterator[Problem]:
    """Consumer packaging rests on specific data if the owner makes it, or if it causes more than
    the share `most` of any indicator."""
    most = case.options.value("most", parse_share)
    for item in case.declaration.packaging:
        if item.type != "consumer" or item.data.kind == "specific" or not item.dataset:
            continue
        reasons = ["the owner controls its making"] * (item.control == "owner")
        for indicator in case.results.indicators:
            share = share_of(case.calculation, indicator, partial(_makes, item))
            if share and share > most + 1e-12:
                reasons.append(f"it causes {share:.1%} of {indicator.code}")
        if reasons:
            message = f"`{item.name}` needs specific data, since {reasons[0]}."
            yield Problem(item.at("data"), message, "Ask its maker, and say `data: specific`.")


def _makes(item: Material, contribution: Contribution) -> bool:
    return contribution.line.record is item


@rule("databases-named", reads=("study.databases",), needs="sound results")
def databases_named(case: Case) -> Iterator[Problem]:
    """The databases behind the results are named, with their versions."""
    if case.results.values and not case.calculation.databases:
        remedy = "Give `study.databases`, or `database` in the datasets' file."
        yield Problem(case.declaration.study.at("databases"), "No database is named.", remedy)


@rule("in-english", reads=("language",))
def in_english(case: Case) -> Iterator[Problem]:
    """The EPD should be published in English."""
    if case.declaration.language.partition("-")[0].lower() != "en":
        message = "The EPD is not in English, which the PCR recommends."
        yield Problem(case.declaration.at("language"), message, "Publish an English one as well.")


@rule("metric-mass", reads=("product.mass",))
def metric_mass(case: Case) -> Iterator[Problem]:
    """The product's mass, which is printed as it is typed, is in an SI unit."""
    product = case.declaration.product
    if product.mass and not math.log10(product.mass.scale).is_integer():
        yield Problem(product.at("mass"), f"{product.mass} is not in an SI unit.", "Use kg or g.")


@rule("extra-indicators", reads=("details.extra_indicators",), needs="results")
def extra_indicators(case: Case) -> Iterator[Problem]:
    """Indicators beyond the default list are justified, and told apart from the default ones."""
    extra = [str(item) for item in case.results.indicators if item not in case.pack.all_indicators]
    if extra and not case.declaration.details["extra_indicators"]:
        message = f"Nothing says why {listed(extra)} is declared beyond the default list."
        yield Problem(case.declaration.at("results"), message, "Add `details.extra_indicators`.")


@rule("indicator-disclaimers", reads=("footnotes",), needs="results")
def indicator_disclaimers(case: Case) -> Iterator[Problem]:
    """IRP, ETP-fw, HTP-c, HTP-nc and SQP carry EN 15804's disclaimers, which the source gives."""
    for item in case.results.indicators:
        noted = {item.code, str(item)} & set(case.declaration.footnotes)
        if item.code in ("IRP", "ETP-fw", "HTP-c", "HTP-nc", "SQP") and not noted:
            remedy = f"Copy it from the standard to `footnotes.{item.code}`."
            message = f"{item.code} lacks the disclaimer of EN 15804."
            yield Problem(case.declaration.at("footnotes"), message, remedy)

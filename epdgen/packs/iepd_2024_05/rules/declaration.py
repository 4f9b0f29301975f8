"""Rules on what the EPD states."""

import math
import re
from collections.abc import Iterator

from epdgen.calculate.quality import typed_modules
from epdgen.catalogue.language import is_english
from epdgen.check.rule import Case, ForVerifier, Met, NotApplicable, Problem, Verdict, rule
from epdgen.findings import listed, suggest
from epdgen.packs.iepd_2024_05 import table_5
from epdgen.packs.iepd_2024_05.modules import is_empty

_WARMING_RESULT = re.compile(r"\d[\d.,]*\s*(?:k?g|t|tonnes?)\s*(?:of\s+)?CO[2₂]", re.IGNORECASE)
_FIGURES = {
    "specific_data": "share of specific data",
    "products": "variation between products",
    "sites": "variation between sites",
}
_DISCLAIMED = ("IRP", "ETP-fw", "HTP-c", "HTP-nc", "SQP")


@rule("third-party-route", reads=("verification.route",), waivable=False)
def third_party_route(case: Case) -> Iterator[Verdict]:
    """Verification is by a third party."""
    verification = case.declaration.verification
    if verification.route == "internal":
        remedy = "Use individual, certification-body or process-certification."
        message = "The programme accepts no internal verification."
        yield Problem(verification.at("route"), message, remedy)
    elif verification.route:
        yield Met("The route of verification", verification.route, "a third party")


@rule("cpc-code", reads=("product.codes",))
def cpc_code(case: Case) -> Iterator[Verdict]:
    """One of the product's codes is a UN CPC code, of three to five digits."""
    product = case.declaration.product
    codes = [code for scheme, code in product.codes.items() if "CPC" in scheme.upper()]
    if codes and re.match(r"\d{3,5}\b", codes[0]):
        yield Met("The UN CPC code", codes[0], "three to five digits")
    else:
        remedy = "Give `UN CPC`: 27190 for a filtering facepiece, and 48160 for most other types."
        yield Problem(product.at("codes"), "There is no UN CPC code among the codes.", remedy)


@rule("packaging-function", reads=("packaging",), each_member=True)
def packaging_function(case: Case) -> Iterator[Verdict]:
    """Each piece of packaging states its `type` or its `function`, which the EPD prints."""
    packaging = case.declaration.packaging
    unstated = [
        item
        for item in packaging
        if item.type == "consumer" and "type" not in item.node.entries and not item.function
    ]
    if unstated:
        yield Problem(
            unstated[0].at(),
            f"No function is stated for {listed(dict.fromkeys(f'`{i.name}`' for i in unstated))}.",
            "Give `type`: consumer, instructions or distribution.",
            tuple(item.at() for item in unstated[1:]),
        )
    elif packaging:
        yield Met("The packaging", f"{len(packaging)} of {len(packaging)} with a function", "all")


@rule("respirator-table-5", reads=("plants", "details.table_5"), needs="sound results")
def table_5_figures(case: Case) -> Iterator[Verdict]:
    """The figure of Table 5 that is named by `figure` (specific_data, products or sites) is known
    for A1-A3 and each replaceable element: calculated, or else stated in `details.table_5`."""
    calculation, details = case.calculation, case.declaration.details
    key = case.options.value("figure", str)
    rows = {row["module"].upper(): row for row in details["table_5"] or ()}
    name, unknown = _FIGURES.get(key, key), []
    for span in table_5.spans(calculation):
        derived = getattr(table_5.derived(calculation, span), key, None)
        stated = rows[span][key] if span in rows else None
        if derived is not None and stated is not None and abs(derived - stated) > 0.005:
            message = f"The {name} in {span} is stated as {stated:.1%}, but is {derived:.1%}."
            yield Problem(rows[span].at(key), message, "Take it out: it is calculated.")
        elif derived is not None and key != "specific_data" and not calculation.variants:
            yield ForVerifier(f"The {name} is printed as 0%. Confirm that there is only one.")
        elif derived is not None:
            yield Met(f"The {name} in {span}", f"{derived:.1%}", "calculated")
        elif getattr(table_5.printed(calculation, span), key, None) is not None:
            yield ForVerifier(f"Hold the stated {name} in {span} against the study.")
        elif span == table_5.PRODUCT_STAGE or not is_empty(calculation, span):
            unknown.append(span)
    if unknown:
        remedy = f"State it in `details.table_5`, like `[{{module: {unknown[0]}, {key}: 12%}}]`"
        if key != "specific_data":
            remedy += f", or give each of the {key} as a member of an `average`"
        place = case.declaration.at("plants") if key == "sites" else details.at("table_5")
        yield Problem(place, f"The {name} is not known for {listed(unknown)}.", f"{remedy}.")


@rule("respirator-stated-modules", needs="sound results")
def stated_modules(case: Case) -> Iterator[Verdict]:
    """`details.table_5` names each of Table 5's modules at most once, and `details.electricity`
    only modules whose results are typed, with shares that add up to 100%."""
    calculation, details = case.calculation, case.declaration.details
    unused = list(table_5.spans(calculation))
    for row in details["table_5"] or ():
        if (code := row["module"].upper()) in unused:
            unused.remove(code)
        else:
            message = f"Table 5 has no figures for `{code}`, or they are given twice."
            yield Problem(row.at("module"), message, suggest(code, unused))
    typed, mixes = typed_modules(calculation, case.modules), details["electricity"] or ()
    for code, row in {row["module"].upper(): row for row in mixes}.items():
        shares = [each["share"] for each in mixes if each["module"].upper() == code]
        total = math.fsum(1.0 if share is None else share for share in shares)
        if code not in typed:
            message = f"`{code}` is no module with typed results."
            yield Problem(row.at("module"), message, "State the mix on its input instead.")
        elif abs(total - 1) > 1e-6:
            message = f"The shares of electricity in {code} add up to {total:.1%}."
            yield Problem(row.at(), message, "Give each mix its `share`, and make them 100%.")


@rule("typed-electricity", reads=("details.electricity",), needs="sound results")
def typed_electricity(case: Case) -> Iterator[Verdict]:
    """Where the results of the `modules` are typed, `details.electricity` states their mix. It is
    of a kind that is `allowed`, or a consumption mix with a justification, and in the countries
    under `subnational` that of a part of the country."""
    details, allowed = case.declaration.details, case.options.words("allowed")
    typed = typed_modules(case.calculation, case.modules)
    if not typed:
        yield NotApplicable(f"No results of {case.modules_in_words} are typed.")
    for code in typed:
        rows = [row for row in details["electricity"] or () if row["module"].upper() == code]
        if not rows:
            yield Problem(
                details.at("electricity"),
                f"The results of {code} are typed, and nothing says which electricity they hold.",
                f"Give `details.electricity: [{{module: {code}, mix: {{kind, market}}}}]`.",
            )
        for row in rows:
            mix = row["mix"]
            national = mix.market.upper() in case.options.words("subnational")
            if mix.kind not in allowed and not (mix.kind == "consumption" and mix.justification):
                remedy = f"Use one that is {listed(allowed, 'or')}, or justify a consumption mix."
                yield Problem(row.at("mix"), f"{code} uses a {mix.kind} mix.", remedy)
            elif national and mix.kind in ("residual", "consumption"):
                message = f"{code} uses the mix of all of {mix.market}."
                yield Problem(row.at("mix"), message, "Use that of the state or province.")
            else:
                yield ForVerifier(f"Confirm that the results of {code} hold a {mix.kind} mix.")


@rule("databases-named", reads=("study.databases",), needs="sound results")
def databases_named(case: Case) -> Iterator[Verdict]:
    """The databases behind the results are named. Those of `study.databases` have a version."""
    study, databases = case.declaration.study, case.calculation.databases
    if case.results.values and not databases:
        remedy = "Give `study.databases`, or `database` in the datasets' file."
        yield Problem(study.at("databases"), "No database is named.", remedy)
    for name in databases:
        if re.search(r"\d", name):
            yield Met("A database", name, "a name and a version")
        elif name in study.databases:
            message, remedy = f"`{name}` has no version.", "Add its version or year."
            yield Problem(study.at("databases"), message, remedy, severity="warning")
        else:
            yield ForVerifier(f"The datasets of `{name}` name no version of it.")


@rule("no-additional-results", reads=("additional_information",))
def no_additional_results(case: Case) -> Iterator[Verdict]:
    """The additional information gives no amount of CO2. Other scenarios and results per cycle are
    calculated, and printed there by epdgen."""
    declaration = case.declaration
    if found := _WARMING_RESULT.search(declaration.additional_information):
        yield Problem(
            declaration.at("additional_information"),
            f"`{found[0]}` is an LCA result, which additional information may not hold.",
            "Declare it as a scenario, or waive this if it is on stored biogenic carbon.",
        )
    elif declaration.additional_information:
        yield ForVerifier("Read the additional information for LCA results.")
    else:
        yield NotApplicable("The EPD prints no additional text.")


@rule("in-english", reads=("language", "translations"))
def in_english(case: Case) -> Iterator[Verdict]:
    """The EPD should be published in English, as the original or as a translation."""
    codes = [case.declaration.language, *(item.id for item in case.declaration.translations)]
    if any(is_english(code) for code in codes):
        yield Met("The languages", ", ".join(codes), "English among them")
    else:
        message = "The EPD is not in English, which the PCR recommends."
        yield Problem(case.declaration.at("language"), message, "Add `en` to `translations`.")


@rule("metric-mass", reads=("product.mass",))
def metric_mass(case: Case) -> Iterator[Verdict]:
    """The product's mass, which is printed as it is typed, is in an SI unit."""
    product = case.declaration.product
    if product.mass and math.log10(product.mass.scale).is_integer():
        yield Met("The product's mass", str(product.mass), "an SI unit")
    elif product.mass:
        yield Problem(product.at("mass"), f"{product.mass} is not in an SI unit.", "Use kg or g.")


@rule("extra-indicators", reads=("details.extra_indicators",), needs="results")
def extra_indicators(case: Case) -> Iterator[Verdict]:
    """Indicators beyond the default list are justified, and told apart from the default ones."""
    extra = [str(item) for item in case.results.indicators if item not in case.pack.all_indicators]
    if not extra:
        yield NotApplicable("Every declared indicator is on the default list.")
    elif case.declaration.details["extra_indicators"]:
        yield ForVerifier(f"Judge why {listed(extra)} is declared: details.extra_indicators.")
    else:
        message = f"Nothing says why {listed(extra)} is declared beyond the default list."
        yield Problem(case.declaration.at("results"), message, "Add `details.extra_indicators`.")


@rule("indicator-disclaimers", reads=("footnotes",), needs="results")
def indicator_disclaimers(case: Case) -> Iterator[Verdict]:
    """IRP, ETP-fw, HTP-c, HTP-nc and SQP carry EN 15804's disclaimers, which the source gives."""
    declared = [item for item in case.results.indicators if item.code in _DISCLAIMED]
    if not declared:
        yield NotApplicable(f"None of {listed(_DISCLAIMED)} is declared.")
    for item in declared:
        if {item.code, str(item)} & set(case.declaration.footnotes):
            yield ForVerifier(f"Hold the footnote of {item.code} against EN 15804's disclaimer.")
        else:
            remedy = f"Copy it from the standard to `footnotes.{item.code}`."
            message = f"{item.code} lacks the disclaimer of EN 15804."
            yield Problem(case.declaration.at("footnotes"), message, remedy)

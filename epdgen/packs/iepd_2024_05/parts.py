from collections.abc import Iterator
from dataclasses import astuple, replace

from epdgen.calculate.booking import components_of
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.scenarios import one_life_cycle
from epdgen.calculate.scope import Scope
from epdgen.document.composer import Composer, amendment, part
from epdgen.document.grid import figures
from epdgen.document.parts.modules import module_table
from epdgen.document.parts.results import result_tables
from epdgen.document.structure import Block, Cell, Comparability, Document, Element
from epdgen.model.inventory import MAIN
from epdgen.model.results import Column, Results, total
from epdgen.packs.iepd_2024_05 import table_5, worst_case
from epdgen.packs.iepd_2024_05.modules import MAIN_MODULES, modules_of_component
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_flag


@part("respirator-modules")
def modules(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Table 5: the modules with their geography, and for A1-A3 and each replaceable element the
    share of GWP from specific data and its variation between products and sites. A figure that is
    neither calculated nor stated is ND."""
    calculation, language = composer.calculation, composer.language
    labels = (
        language("Specific data"),
        language("Variation, products"),
        language("Variation, sites"),
    )
    rows = [[Cell(label, heading=True)] for label in labels]
    asked = table_5.spans(calculation)
    for span in (table_5.PRODUCT_STAGE, *list(calculation.pack.modules)[3:]):
        texts = ["–", "–", "–"]
        if span in asked:
            shares = astuple(table_5.printed(calculation, span))
            texts = ["ND" if share is None else composer.percent(share) for share in shares]
        for row, text in zip(rows, texts, strict=True):
            row.append(Cell(text, columns=3 if span == table_5.PRODUCT_STAGE else 1))
    yield module_table(composer, caption, map(tuple, rows))


@part("respirator-electricity")
def stated_electricity(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The electricity that `details.electricity` states for typed results."""
    t = composer.language
    kinds = {
        "own": t("Own generation"),
        "certified": t("Certified mix"),
        "supplier-residual": t("Supplier's residual mix"),
        "residual": t("Residual mix"),
        "consumption": t("Consumption mix"),
        "production": t("Production mix"),
    }
    rows = (
        (
            row["module"].upper(),
            kinds[row["mix"].kind],
            row["mix"].market or "–",
            composer.percent(1 if row["share"] is None else row["share"]),
        )
        for row in composer.calculation.declaration.details["electricity"] or ()
    )
    head = (t("Module"), t("Electricity"), t("Market"), t("Share of total"))
    yield from figures(caption, head, rows, 3)


@part("respirator-worst-content")
def worst_content(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For a worst case, of the materials or with `packaging` of the packaging: the range of each
    mass among the products, its highest share, and the lowest recycled and biogenic content."""
    yield from worst_case.content(
        composer, caption, packaging=options.value("packaging", parse_flag, "false")
    )


@part("respirator-lifespans")
def lifespans(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The cycles of use that the results per cycle take each component to last."""
    calculation, t = composer.calculation, composer.language
    components = components_of(calculation)
    rows = (
        (
            t.translate(components[item["component"]].name),
            ", ".join(sorted(modules_of_component(calculation, item["component"]))),
            composer.number(item["cycles"]),
        )
        for item in calculation.declaration.details["lifespans"] or ()
        if item["component"] in components
    )
    yield from figures(caption, (t("Component"), t("Modules"), t("Cycles of use")), rows, 2)


def _main_columns(calculation: Calculation) -> tuple[Column, ...]:
    results = calculation.results
    return tuple(one_life_cycle(calculation.pack, results, results.main_scenario).values())


@part("respirator-results")
def main_results(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The result tables of the main scenario."""
    calculation = composer.calculation
    shown = replace(calculation.results, columns=_main_columns(calculation))
    yield from result_tables(composer, shown, caption)


@part("respirator-scenarios")
def other_scenarios(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The results of the modules that differ in the other scenarios."""
    calculation = composer.calculation
    results, main = calculation.results, _main_columns(calculation)
    others = tuple(
        item
        for item in results.columns
        if item not in main and item.module in calculation.pack.modules
    )
    for table in result_tables(composer, replace(results, columns=others)) if others else ():
        yield replace(table, main=False)


@part("respirator-cycles")
def per_cycle(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The impacts of one cycle of use: each module over the lifespan of its component. What no
    component wears out, such as charging, counts in every cycle."""
    calculation = composer.calculation
    cycles = {
        code: item["cycles"]
        for item in calculation.declaration.details["lifespans"]
        for code in modules_of_component(calculation, item["component"])
    }
    scope, results = Scope(calculation), calculation.results
    impacts = tuple(item for item in results.indicators if item.impact)
    values = {}
    for indicator in impacts:
        for column in scope.columns:
            # A compressor shares B5 with cylinders, but runs in every cycle.
            running = total(
                item.value(indicator)
                for item in scope.contributions
                if column.module == item.line.module
                and item.line.component == MAIN
                and column.module not in MAIN_MODULES
            )
            result = results.get(indicator, column)
            if result is not None and running is not None:
                lasts = cycles.get(column.module) or 1
                values[indicator, column] = (result - running) / lasts + running
        if (added := total(values.get((indicator, item)) for item in scope.columns)) is not None:
            values[indicator, Column("total")] = added
    shown = Results(impacts, (*scope.columns, Column("total")), values)
    for table in result_tables(composer, shown, caption):
        yield replace(table, main=False)


@amendment("annex-c-comparison")
def annex_c(composer: Composer, document: Document) -> Document:
    calculation, language = composer.calculation, composer.language
    modules, declared = calculation.pack.modules, calculation.declared_modules
    elements = [Element(language("Main RPD system"), MAIN_MODULES)]
    for code in (code for code in modules if code[0] == "B" and code != "B1"):
        if codes := tuple(each for each in (code, f"C{code[1:]}") if each in declared):
            elements.append(Element(language(modules[code].name), codes))
    comparability = Comparability(
        conditions=language(
            "The products must perform the same function and give the same level of protection. "
            "The outcome holds for your scenario alone."
        ),
        elements=tuple(elements),
        single_use=calculation.declaration.details["device_type"] == "single-use",
    )
    return replace(document, comparability=comparability)

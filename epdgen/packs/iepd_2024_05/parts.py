from collections.abc import Iterator, Sequence
from dataclasses import replace

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.quality import data_shares
from epdgen.calculate.scope import Scope, one_life_cycle
from epdgen.calculate.variation import Grouping, variation
from epdgen.document.composer import Composer, amendment, part
from epdgen.document.parts.modules import module_table
from epdgen.document.parts.results import result_tables
from epdgen.document.structure import Block, Cell, Comparability, Document, Element
from epdgen.model.inventory import MAIN
from epdgen.model.results import Column, Indicator, Results, total
from epdgen.packs.iepd_2024_05.formulas import MAIN_MODULES, own_modules
from epdgen.pcr.options import Options

_WARMING = Indicator("GWP-total", "EN 15804+A2", "", "")


@part("respirator-modules")
def modules(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Table 5: the modules with their geography, and for A1-A3 and each replaceable element the
    share of GWP from specific data and its variation between products and sites."""
    calculation, language = composer.calculation, composer.language
    spans = [["A1", "A2", "A3"], *([code] for code in list(calculation.pack.modules)[3:])]
    stated = calculation.lookup("details.specific_share.share")

    def specific(span: Sequence[str]) -> float | None:
        shares = data_shares(calculation, _WARMING, span)
        return shares["specific"] if shares else stated if "A1" in span else None

    def varies(span: Sequence[str], by: Grouping) -> float | None:
        found = variation(calculation, _WARMING, span, by)
        return found.deviation if found and found.deviation < float("inf") else None

    rows: list[list[Cell]] = [
        [Cell(label, heading=True)]
        for label in (
            language("Specific data"),
            language("Variation, products"),
            language("Variation, sites"),
        )
    ]
    for span in spans:
        code = span[0]
        asked = code == "A1" or (code[0] == "B" and code != "B1")
        asked = asked and code in calculation.declared_modules
        for row, share in zip(
            rows, (specific(span), varies(span, "product"), varies(span, "plant")), strict=True
        ):
            text = "–" if not asked else "ND" if share is None else composer.percent(share)
            row.append(Cell(text, columns=len(span)))
    yield module_table(composer, caption, map(tuple, rows))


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
        for code in own_modules(calculation, item["component"])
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
            whole = results.get(indicator, column)
            if whole is not None and running is not None:
                lasts = cycles.get(column.module) or 1
                values[indicator, column] = (whole - running) / lasts + running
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
        if own := tuple(each for each in (code, f"C{code[1:]}") if each in declared):
            elements.append(Element(language(modules[code].name), own))
    comparability = Comparability(
        conditions=language(
            "The products must perform the same function and give the same level of protection. "
            "The outcome holds for your scenario alone."
        ),
        elements=tuple(elements),
        single_use=calculation.declaration.details["device_type"] == "single-use",
    )
    return replace(document, comparability=comparability)

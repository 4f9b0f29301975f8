from collections.abc import Iterator
from dataclasses import replace

from epdgen.calculate import inference
from epdgen.calculate.calculation import Calculation
from epdgen.calculate.content import published_name
from epdgen.calculate.ledger import Contribution
from epdgen.calculate.quality import data_shares, share_of
from epdgen.calculate.scenarios import one_life_cycle
from epdgen.calculate.scope import Scope
from epdgen.document.composer import Composer, amendment, part
from epdgen.document.grid import figures, sparse_grid
from epdgen.document.parts.modules import module_table
from epdgen.document.parts.results import headline, result_tables
from epdgen.document.structure import Block, Cell, Document, Fact, Facts
from epdgen.model.inventory import Leg, Route
from epdgen.model.results import Column
from epdgen.packs.en15804_epd.parts.data import source_type
from epdgen.packs.iepd_2019_14.production import (
    GWP_GHG,
    difference,
    production_modules,
    varying_impacts,
    warming_variation,
)
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_share
from epdgen.versions.drift import versions_of


@part("programme-modules")
def programme_modules(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The modules with their geography, and for GWP-GHG of A1-A3 the share of primary data and
    its variation. That is the difference from the furthest product or site over the mean of the
    two, and is left out where there is only one."""
    calculation, language = composer.calculation, composer.language
    modules = production_modules(calculation)
    shares = data_shares(calculation, GWP_GHG, modules)
    found = [
        (
            language("Share of primary data"),
            shares["specific"] if shares else None,
            "primary_data.share",
        ),
        (
            language("Variation, products"),
            warming_variation(calculation, "product"),
            "variation.products",
        ),
        (language("Variation, sites"), warming_variation(calculation, "plant"), "variation.sites"),
        (language("Variation, manufacturers"), warming_variation(calculation, "manufacturer"), ""),
    ]
    if len(calculation.declaration.plants) < 2 and found[2][1] is None:
        del found[2]
    rest, rows = Cell("–", columns=len(calculation.pack.modules) - len(modules)), []
    for label, share, path in found:
        typed = composer.lookup(f"details.{path}")
        if text := composer.text(typed) if share is None else composer.percent(share):
            rows.append((Cell(label, heading=True), Cell(text, columns=len(modules)), rest))
    yield module_table(composer, caption, rows)


@part("impact-variation")
def impact_variation(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The impacts, summed over A to C, whose lowest and highest product differ by more than the
    share `above` of their mean."""
    calculation, language = composer.calculation, composer.language
    varying = varying_impacts(calculation, options.value("above", parse_share))
    rows = (
        (calculation.results.name_of(key), composer.percent(difference(x.lowest, x.highest)))
        for key, x in varying.items()
    )
    yield from figures(caption, (language("Indicator"), language("Variation")), rows)


@part("large-contributors")
def large_contributors(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The data behind each kind of process that gives more than the share `above` of GWP-GHG in
    A1-A3, and behind all that the plant's own processes use and emit. The rest is one row."""
    calculation, language = composer.calculation, composer.language
    modules, above = production_modules(calculation), options.value("above", parse_share)
    if not calculation.facts.get("has_inventory"):
        return
    grouped: dict[str, list[Contribution]] = {}
    for item in Scope(calculation, modules).contributions:
        if not item.line.listed_only:
            grouped.setdefault(_process_name(composer, item), []).append(item)
    total = sum(_size(items) for items in grouped.values()) or 1
    rows, rest = [], []
    for name, items in sorted(grouped.items(), key=lambda entry: -_size(entry[1])):
        run = any(x.line.process and x.line.module == modules[-1] for x in items)
        if run or _size(items) / total > above:
            rows.append(
                (name, *_provenance(composer, items), composer.percent(_size(items) / total))
            )
        else:
            rest += items
    if rest:
        share = composer.percent(_size(rest) / total)
        rows.append((language("Other processes"), *_provenance(composer, rest), share))
    headings = (
        language("Process"),
        language("Source type"),
        language("Source"),
        language("Reference year"),
        language("Data category"),
        language("Share of GWP-GHG"),
    )
    yield from sparse_grid(caption, headings, rows, numeric=(5,))


def _size(items: list[Contribution]) -> float:
    return sum(abs(item.value(GWP_GHG) or 0.0) for item in items)


def _process_name(composer: Composer, item: Contribution) -> str:
    """The inventory's own names of processes and inputs are private."""
    calculation, language, booked = composer.calculation, composer.language, item.line.booked
    if isinstance(booked.record, Leg):
        return language("Transport")
    if isinstance(booked.record, Route):
        return language("Waste treatment")
    if booked.material and booked.role != "emission":
        name = published_name(calculation.declaration, booked.material)
        return language("Production of {name}", name=name or language("Other materials"))
    if item.line.role == "emission":
        return language("Direct emissions")
    return {
        "electricity": language("Electricity"),
        "heat": language("Heat"),
        "fuel": language("Fuel"),
    }.get(inference.nature_of(calculation, item.line), language("Other inputs"))


def _provenance(composer: Composer, items: list[Contribution]) -> Iterator[str]:
    language = composer.language
    categories = {
        "specific": language("Primary data"),
        "generic": language("Secondary data"),
        "proxy": language("Proxy data"),
    }
    types, sources, years = [], [], []
    for item in items:
        if item.line.data == "specific" and item.line.process:
            types.append(language("Collected data"))
            sources.append(language("EPD owner") if item.line.module != "A1" else "")
        if item.dataset:
            types.append(source_type(language, item.dataset))
            sources.append(item.dataset.database)
        years.append(item.line.quality.year or (item.dataset.year if item.dataset else None))
    kinds = [categories[item.line.data] for item in items]
    for texts in (types, sources, map(str, sorted(filter(None, years))), kinds):
        yield "; ".join(dict.fromkeys(filter(None, texts)))


@part("recycled-intensity")
def recycled_intensity(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Where materials with recycled content give more than the share `above` of GWP-GHG in A1-A3:
    their GWP-GHG per tonne."""
    calculation, language = composer.calculation, composer.language

    def is_recycled(item: Contribution) -> bool:
        line = item.line.booked
        return line.role == "content" and inference.is_recycled(calculation, line)

    share = share_of(calculation, GWP_GHG, is_recycled, ["A1-A3"])
    if share and share > options.value("above", parse_share):
        scope = Scope(calculation, ["A1-A3"])
        warming = sum(
            item.value(GWP_GHG) or 0.0 for item in filter(is_recycled, scope.contributions)
        )
        tonnes = sum(
            line.amount.to("t")
            for line in calculation.lines
            if scope.holds(line) and line.dataset and is_recycled(Contribution(line))
        )
        value = language("{amount} kg CO2 eq per tonne", amount=composer.number(warming / tonnes))
        yield Facts(
            (Fact(language("GWP-GHG of the inputs with recycled content"), value),), caption
        )


def _columns(calculation: Calculation, *, main: bool) -> tuple[Column, ...]:
    results = calculation.results
    chosen = one_life_cycle(calculation.pack, results, results.main_scenario).values()
    summed = calculation.pack.modules_of("A1-A3") if "A1-A3" in results.modules else []
    return tuple(x for x in results.columns if x.module not in summed and (x in chosen) == main)


@part("main-results")
def main_results(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The result tables of the main scenario, with A1-A3 as one sum."""
    calculation = composer.calculation
    shown = replace(calculation.results, columns=_columns(calculation, main=True))
    yield from result_tables(composer, shown, caption)


@part("other-scenarios")
def other_scenarios(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The results of the modules that differ in the other scenarios."""
    calculation = composer.calculation
    if columns := _columns(calculation, main=False):
        for table in result_tables(
            composer, replace(calculation.results, columns=columns), caption
        ):
            yield replace(table, main=False)


@amendment("summed-headline")
def summed_headline(composer: Composer, document: Document) -> Document:
    """The page opens with A1-A3 as one sum, as the tables have it."""
    calculation = composer.calculation
    shown = {*_columns(calculation, main=True), *_columns(calculation, main=False)}
    columns = tuple(column for column in calculation.results.columns if column in shown)
    return replace(
        document, headline=headline(composer, replace(calculation.results, columns=columns))
    )


@part("version-history")
def version_history(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The original version, those that are recorded or in `details.earlier_versions`, and this."""
    calculation, language = composer.calculation, composer.language
    registration = calculation.declaration.registration
    texts = {item.date: item.changes for item in versions_of(calculation) if item.changes}
    for item in calculation.declaration.details["earlier_versions"] or ():
        texts[item["date"]] = item["changes"]
    rows = [
        Fact(language.date(day), texts[day]) for day in sorted(texts) if day != registration.revised
    ]
    if registration.published:
        original = language("Original version of the EPD")
        rows.insert(0, Fact(language.date(registration.published), original))
    if changes := composer.value("{registration.changes}"):
        rows.append(Fact(composer.text(registration.revised) or language("This version"), changes))
    if rows:
        yield Facts(tuple(rows), caption)

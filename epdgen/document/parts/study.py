"""What some PCRs publish of the study. No part here names a supplier, a line or a member."""

import math
from collections.abc import Callable, Iterator
from typing import cast

from epdgen.calculate import quality
from epdgen.calculate.content import keeps_recipe_private
from epdgen.calculate.cut_off import coverage
from epdgen.calculate.scope import modules_of
from epdgen.calculate.variation import Grouping, content_range, groups, variation
from epdgen.document.composer import Composer, part
from epdgen.document.grid import figures
from epdgen.document.language import Language
from epdgen.document.parts.content import public_name, states_recycled
from epdgen.document.structure import Block, Fact, Facts
from epdgen.model.inventory import Material
from epdgen.pcr.options import Options
from epdgen.source.numbers import parse_share


@part("variation")
def variation_table(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For an average: each impact's lowest and highest result over the `modules` or the life
    cycle, and its variation. `by` groups the members; `above` keeps only what varies more."""
    calculation, language = composer.calculation, composer.language
    by = cast(Grouping, options.value("by", str, "member"))
    above = options.value("above", parse_share) if "above" in options.nodes else -1.0
    if len(groups(calculation, by)) < 2:
        return
    rows = [
        (
            calculation.results.name_of(indicator),
            indicator.unit,
            *map(composer.result, (found.declared, found.lowest, found.highest)),
            composer.percent(found.deviation) if math.isfinite(found.deviation) else "–",
        )
        for indicator in calculation.averaged.indicators
        if indicator.impact
        and (found := variation(calculation, indicator, options.words("modules"), by))
        and found.deviation > above + 1e-12
    ]
    head = (
        language("Indicator"),
        language("Unit"),
        language("Declared"),
        language("Lowest"),
        language("Highest"),
        language("Variation"),
    )
    yield from figures(caption, head, rows, 2)


@part("content-range")
def content_range_table(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """For an average: each material's lowest and highest share of the mass, and those of the
    recycled, biogenic and hazardous content."""
    calculation, language = composer.calculation, composer.language
    if keeps_recipe_private(calculation.declaration, "materials"):
        return
    items = [
        item for each in calculation.variants for item in each.calculation.declaration.materials
    ]
    names = {
        item.name: public_name(composer, item)
        for item in sorted(items, key=lambda item: item.confidential)
    }

    def named(name: str) -> Callable[[Material], float]:
        return lambda item: names[item.name] == name

    ranges = {name: content_range(calculation, named(name)) for name in names.values()}
    extra = {
        language("Recycled content"): content_range(calculation, lambda item: item.recycled.total),
        language("Biogenic carbon"): content_range(
            calculation, lambda item: item.biogenic_carbon.share
        ),
        language("Hazardous substances"): content_range(
            calculation, lambda item: bool(item.hazard)
        ),
    }
    ranges |= {name: ends for name, ends in extra.items() if items and ends[1]}
    texts = {name: [*map(composer.percent, ends)] for name, ends in ranges.items()}
    recycled = language("Recycled content")
    if recycled in ranges and not ranges[recycled][0] and not all(map(states_recycled, items)):
        texts[recycled][0] = "–"
    rows = [(name, *ends) for name, ends in texts.items()]
    yield from figures(
        caption, (language("Material"), language("Lowest"), language("Highest")), rows
    )


@part("data-shares")
def data_shares(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The shares of specific, generic and proxy data in each impact, or in the `indicators`
    named, over the `modules` or the life cycle."""
    calculation, language, codes = (
        composer.calculation,
        composer.language,
        options.words("indicators"),
    )
    rows = [
        (calculation.results.name_of(indicator), *map(composer.percent, shares.values()))
        for indicator in calculation.results.indicators
        if (indicator.code in codes or (indicator.impact and not codes))
        and (shares := quality.data_shares(calculation, indicator, options.words("modules")))
        and any(shares.values())
    ]
    head = (
        language("Indicator"),
        language("Specific data"),
        language("Generic data"),
        language("Proxy data"),
    )
    yield from figures(caption, head, rows)


@part("electricity")
def electricity(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The kind and market of the electricity in each of the `modules`, with its share there."""
    calculation, language = composer.calculation, composer.language
    kinds, rows = electricity_kinds(language), []
    uses = [
        (use.line, kinds[use.electricity.kind], use.electricity.market or "–")
        for use in quality.electricity_uses(calculation)
    ]
    uses += [(line, kinds[""], "–") for line in quality.unknown_electricity(calculation)]
    for module in modules_of(calculation.pack, options.words("modules")):
        used: dict[tuple[str, str], float] = {}
        for line, kind, market in uses:
            if line.module == module and line.amount.value > 0:
                used[kind, market] = used.get((kind, market), 0.0) + line.amount.to("kWh")
        rows += [
            (module, *key, composer.percent(size / sum(used.values())))
            for key, size in used.items()
        ]
    head = (
        language("Module"),
        language("Electricity"),
        language("Market"),
        language("Share of total"),
    )
    yield from figures(caption, head, rows, 3)


def electricity_kinds(language: Language) -> dict[str, str]:
    return {
        "own": language("Own generation"),
        "certified": language("Certified mix"),
        "supplier-residual": language("Supplier's residual mix"),
        "residual": language("Residual mix"),
        "consumption": language("Consumption mix"),
        "production": language("Production mix"),
        "": language("Not stated"),
    }


@part("cut-off")
def cut_off(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Where flows are excluded: the shares of mass and energy that are included."""
    found, language = coverage(composer.calculation, options.words("modules")), composer.language
    if found.omissions:
        mass = Fact(language("Mass included"), composer.percent(1 - found.mass_share()))
        energy = Fact(language("Energy included"), composer.percent(1 - found.energy_share()))
        yield Facts((mass, energy), caption)

import math
from collections.abc import Iterator
from dataclasses import replace

from epdgen.document import printing
from epdgen.document.composer import Composer, part
from epdgen.document.grid import grid
from epdgen.document.parts.results import result_tables
from epdgen.document.structure import (
    Block,
    Diagram,
    DiagramModule,
    DiagramStage,
    Fact,
    Facts,
    ResultTable,
)
from epdgen.document.typesetting import typeset_unit
from epdgen.model.inventory import Material
from epdgen.model.results import Results
from epdgen.packs.astm_sfrm.imperial import in_inch_pound, result_unit
from epdgen.pcr.options import Options


@part("sfrm-flow-diagram")
def flow_diagram(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The unit processes that §6.2 puts in A1 and A2, and the source's steps in A3."""
    calculation, t = composer.calculation, composer.language
    materials = calculation.declaration.materials
    treated = any(item.line.role == "treatment" for item in calculation.contributions)
    steps = {
        "A1": [],
        "A2": [t("Transport to the plant"), t("Empty backhauls")],
        "A3": list(calculation.declaration.details["steps"] or ()),
    }
    if any(item.recycled.total < 1 for item in materials):
        steps["A1"].append(t("Extraction and processing"))
    if any(item.recycled.total for item in materials):
        steps["A1"].append(t("Reprocessing of recovered materials"))
    if treated:
        steps["A3"].append(t("Waste treatment"))
    stages = (
        DiagramStage(
            t(calculation.pack.modules[code].name),
            tuple(DiagramModule(code, name, declared=True) for name in names),
        )
        for code, names in steps.items()
        if names
    )
    yield Diagram(caption, tuple(stages))


@part("sfrm-properties")
def properties(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The technical data; with `details.imperial`, converted too where Table 2 has the factors."""
    declaration, rows = composer.calculation.declaration, []
    for item in declaration.product.properties:
        text = item.value
        if declaration.details["imperial"] and (converted := in_inch_pound(text)):
            number = composer.language.digits(printing.plain(converted[0], 4))
            text = typeset_unit(f"{text} = {number} {converted[1]}")
        rows.append(Fact(item.name, f"{text} ({item.standard})" if item.standard else text))
    if rows:
        yield Facts(tuple(rows), caption)


@part("sfrm-mixing-water")
def mixing_water(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The impacts of the water on site, by each method that the results have."""
    calculation = composer.calculation
    water = calculation.facts.get("mixing_water", Results())
    shown = [item for item in water.indicators if item in calculation.results.indicators]
    tables = list(result_tables(composer, replace(water, indicators=tuple(shown))))
    if tables:
        rows = [replace(row, name=f"{row.name} ({row.method})") for t in tables for row in t.rows]
        column = replace(tables[0].columns[0], label=composer.language("Water on site"))
        yield ResultTable(caption, (column,), tuple(rows), main=False)


@part("sfrm-imperial")
def imperial(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The results for the same 1,000 kg, converted by the factors of Table 2."""
    t = composer.language
    ton, pounds = (in_inch_pound(text) for text in ("1 t", "1000 kg"))
    assert ton and pounds
    amounts = (f"{t.digits(printing.plain(size, 4))} {unit}" for size, unit in (ton, pounds))
    yield Facts((Fact(t("Results are per"), " = ".join(("1 t", *amounts))),))
    for table in result_tables(composer, composer.calculation.results):
        rows = []
        for row in table.rows:
            factor, unit = result_unit(row.unit)
            values = tuple(None if value is None else value * factor for value in row.values)
            texts = tuple(map(composer.result, values))
            rows.append(replace(row, unit=unit, values=values, texts=texts))
        yield replace(table, rows=tuple(rows), main=False)


@part("sfrm-schemes")
def schemes(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each certification and programme that is cited, with where to learn more."""
    details = composer.calculation.declaration.details
    rows = tuple(
        Fact(item["name"], ", ".join(filter(None, (item["details"], item["contact"]))) or "–")
        for item in (*(details["certifications"] or ()), *(details["programmes"] or ()))
    )
    if rows:
        yield Facts(rows, caption)


@part("sfrm-distances", private=True)
def distances(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each material's distance by each mode, weighted by the mass from each supplier."""
    declaration, t = composer.calculation.declaration, composer.language
    supplies: dict[str, list[Material]] = {}
    for item in (*declaration.materials, *declaration.packaging):
        supplies.setdefault(item.name, []).append(item)
    rows = []
    for name, items in supplies.items():
        mass = math.fsum(item.mass.to("kg") for item in items)
        modes: dict[str, float] = {}
        for item in items if mass else ():
            for leg in item.transport or ():
                length = leg.distance.to("km") * item.mass.to("kg") / mass
                modes[leg.mode] = modes.get(leg.mode, 0.0) + length
        rows += [(name, mode, t.digits(printing.plain(km, 4))) for mode, km in modes.items()]
    yield from grid(caption, (t("Material"), t("Mode"), t("Distance (km)")), rows, numeric=(2,))


@part("sfrm-weights", private=True)
def weights(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each member of an average, with its production and its share."""
    t = composer.language
    rows = (
        (str(item.member), str(item.member.production or "–"), composer.percent(item.production))
        for item in composer.calculation.variants
    )
    yield from grid(caption, (t("Member"), t("Production"), t("Share")), rows, numeric=(1, 2))

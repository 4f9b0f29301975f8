"""The table of declared modules, and the system diagram."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from epdgen.calculate.ledger import Line
from epdgen.document.composer import Composer, part
from epdgen.document.language import Language
from epdgen.document.structure import (
    Block,
    Cell,
    Diagram,
    DiagramModule,
    DiagramStage,
    Image,
    Table,
)
from epdgen.model.inventory import Leg, Route, Treatment
from epdgen.pcr.options import Options


@part("modules")
def modules(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Every module of the pack, marked as declared or not, with its geography if that is given."""
    yield module_table(composer, caption)


@part("diagram")
def diagram(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The author's `study.diagram`. Without one: the stages and their modules, each with its
    `study.processes`, or else with the kinds of process that are booked there."""
    calculation, language = composer.calculation, composer.language
    if drawn := calculation.declaration.study.diagram:
        shown = drawn.caption or caption
        yield Image(drawn.file.file, shown, shown, round((drawn.width or 0) * 100))
        return
    declared, processes = calculation.declared_modules, _processes(composer)
    stages = (
        DiagramStage(
            language(stage.name),
            tuple(
                DiagramModule(
                    language(module.label or code),
                    language(module.name),
                    code in declared,
                    processes.get(code, ()),
                )
                for code, module in calculation.pack.modules.items()
                if module.stage == key
            ),
            stage.inside,
        )
        for key, stage in calculation.pack.stages.items()
    )
    yield Diagram(caption, tuple(stage for stage in stages if stage.modules))


def _processes(composer: Composer) -> dict[str, tuple[str, ...]]:
    """By module. The inventory's own names are private, so only its kinds of flow are told."""
    calculation = composer.calculation
    found: dict[str, dict[str, None]] = {}
    # Waste and transport come last, and a repeat is told where it first stands.
    for line in sorted(calculation.lines, key=lambda line: isinstance(line.record, Leg | Route)):
        counts = line.amount.value and not (line.listed_only or (line.origin and line.repeats))
        if counts and (kind := _kind_of(composer, line)):
            found.setdefault(line.module, {})[kind] = None
    names = {code: composer.language(item.name) for code, item in calculation.pack.modules.items()}
    derived = {
        module: tuple(kind for kind in kinds if not names.get(module, "").startswith(kind))
        for module, kinds in found.items()
    }
    return derived | dict(calculation.declaration.study.processes)


def _kind_of(composer: Composer, line: Line) -> str:
    language = composer.language
    if line.role == "recovery":
        return language("Substitution")
    if isinstance(line.record, Leg):
        return language("Transport")
    if isinstance(line.record, Route):
        return treatment_name(language, line.record.treatment)
    if line.role == "emission":
        return language("Emissions")
    if line.flow == "material":
        return language("Production of materials")
    if line.flow == "packaging":
        return language("Production of packaging")
    if line.role != "input":
        return ""
    if line.amount.fits("MJ"):
        return language("Energy supply")
    return language("Processing") if line.flow == "process" else ""


def treatment_name(language: Language, treatment: Treatment) -> str:
    return {
        "reuse": language("Reuse"),
        "recycling": language("Recycling"),
        "energy-recovery": language("Energy recovery"),
        "incineration": language("Incineration"),
        "landfill": language("Landfill"),
    }[treatment]


def module_table(composer: Composer, caption: str, more: Iterable[tuple[Cell, ...]] = ()) -> Table:
    calculation, language = composer.calculation, composer.language
    pack, declared = calculation.pack, calculation.declared_modules
    specs, absent = pack.modules.values(), pack.numbers.undeclared_module

    def row(label: str, cells: Iterable[Cell]) -> tuple[Cell, ...]:
        return (Cell(label, heading=True), *cells)

    def spanning(names: Iterable[str]) -> Iterator[Cell]:
        for name, run in groupby(names):
            yield Cell(language(name), heading=True, columns=len(list(run)))

    head = [row(language("Stage"), spanning(pack.stages[spec.stage].name for spec in specs))]
    if any(spec.group for spec in specs):
        head.append(row(language("Module group"), spanning(spec.group for spec in specs)))
    names = (Cell(language(spec.name), heading=True, upright=True) for spec in specs)
    head.append(row(language("Module name"), names))
    head.append(row(language("Module"), (Cell(code, heading=True) for code in pack.modules)))
    irrelevant = calculation.facts.get("not_relevant", ())
    signs = dict.fromkeys(irrelevant, language("MNR")) | dict.fromkeys(declared, "X")
    marks = (Cell(signs.get(code, absent)) for code in pack.modules)
    body = [row(language("Modules declared"), marks)]
    if calculation.declaration.study.geography:
        places = (calculation.geography(code) if code in declared else "" for code in pack.modules)
        body.append(row(language("Geography"), (Cell(place or "–") for place in places)))
    note = language("X: declared. {mark}: not declared.", mark=absent)
    if irrelevant:
        note += " " + language("MNR: module not relevant.")
    return Table(caption, tuple(head), (*body, *more), (note,))

"""The table of declared modules, and the system diagram."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from epdgen.document.composer import Composer, part
from epdgen.document.structure import Block, Cell, Diagram, DiagramModule, DiagramStage, Table
from epdgen.pcr.options import Options


@part("modules")
def modules(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Every module of the pack, marked as declared or not, with its geography if that is given."""
    yield module_table(composer, caption)


@part("diagram")
def diagram(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """The stages and their modules, within the system boundary."""
    calculation, language = composer.calculation, composer.language
    declared = calculation.declared_modules
    stages = (
        DiagramStage(
            language(stage.name),
            tuple(
                DiagramModule(
                    language(module.label or code), language(module.name), code in declared
                )
                for code, module in calculation.pack.modules.items()
                if module.stage == key
            ),
            stage.inside,
        )
        for key, stage in calculation.pack.stages.items()
    )
    yield Diagram(caption, tuple(stage for stage in stages if stage.modules))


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
    marks = (Cell("X" if code in declared else absent) for code in pack.modules)
    body = [row(language("Modules declared"), marks)]
    if calculation.declaration.study.geography:
        places = (calculation.geography(code) if code in declared else "" for code in pack.modules)
        body.append(row(language("Geography"), (Cell(place or "–") for place in places)))
    note = language("X: declared. {mark}: not declared.", mark=absent)
    return Table(caption, tuple(head), (*body, *more), (note,))

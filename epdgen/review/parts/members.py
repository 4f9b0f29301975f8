"""The members of an average, and each plant's figures as they were collected."""

from collections.abc import Iterator

from epdgen.calculate.calculation import Calculation
from epdgen.document.composer import Composer, part
from epdgen.document.grid import sparse_grid
from epdgen.document.structure import Block
from epdgen.findings import listed
from epdgen.model.inventory import Output, Quality, UnitProcess
from epdgen.pcr.options import Options
from epdgen.review.parts.cells import as_typed, share

_Flow = tuple[str, str, str, str, Quality]  # role, name, amount, remark and data


@part("members", private=True)
def members(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each member of an average, with its production in a year and its weight in the results."""
    calculation, t = composer.calculation, composer.language
    average = calculation.declaration.average
    if average is None:
        return
    worst = average.method == "worst-case"
    rows = [
        (
            str(item.member),
            composer.text(item.calculation.declaration.study.period),
            as_typed(composer, item.member.production),
            share(composer, item.production),
            "" if worst else share(composer, item.weight),
            as_typed(composer, item.calculation.declaration.product.mass),
            item.member.declaration,
        )
        for item in calculation.variants
    ]
    methods = {
        "weighted": "The results are the members' own, each times its weight.",
        "representative": "The results are the representative members', times their weights.",
        "worst-case": "Each result is that of the member that is worst in it.",
    }
    headings = (
        "Member",
        "Period",
        "Production",
        "Share of production",
        "Weight",
        "Mass of a unit",
        "Source",
    )
    notes = [t(methods[average.method])]
    yield from sparse_grid(caption, list(map(t, headings)), rows, numeric=range(2, 6), notes=notes)


@part("plant-data", private=True)
def plant_data(composer: Composer, caption: str, options: Options) -> Iterator[Block]:
    """Each unit process in use, such as a plant's year, in the amounts that were typed."""
    calculation, t = composer.calculation, composer.language
    users: dict[tuple[str, str], tuple[UnitProcess, list[str]]] = {}
    for member, unweighted in named_members(calculation):
        for name, process in _unit_processes(unweighted):
            users.setdefault((name, process.at().file), (process, []))[1].append(member)
    headings = list(map(t, ("Role", "Flow", "Amount", "Remark", "Year", "Source")))
    for (name, file), (process, names) in users.items():
        rows = [
            (t(role), flow, amount, remark, str(data.year or ""), data.source)
            for role, flow, amount, remark, quality in _flows(composer, name, process)
            if (data := quality.within(process.data))
        ]
        notes = (
            [t("As typed in {file}, line {line}.", file=file, line=process.at().line)]
            if file
            else []
        )
        if process.plant:
            notes.append(t("It runs at the plant {plant}.", plant=process.plant))
        if any(names):
            notes.append(t("Used by: {members}.", members=listed(names)))
        title = f"{process.name} ({name})" if process.name else name
        yield from sparse_grid(f"{caption}: {title}", headings, rows, numeric=(2,), notes=notes)


def named_members(calculation: Calculation) -> list[tuple[str, Calculation]]:
    """Each member's calculation before it is weighted; or else this one, with no name."""
    return [(str(item.member), item.calculation) for item in calculation.variants] or [
        ("", calculation)
    ]


def by_member(composer: Composer, caption: str) -> Iterator[tuple[str, Calculation]]:
    """The caption of each member's table, with its calculation."""
    for name, calculation in named_members(composer.calculation):
        yield f"{caption}: {name}" if name else caption, calculation


def _unit_processes(calculation: Calculation) -> Iterator[tuple[str, UnitProcess]]:
    if used := [link.process for link in calculation.links]:
        known = {
            **calculation.catalogue.library.unit_processes,
            **calculation.declaration.unit_processes,
        }
        yield from (
            (name, item) for name, item in known.items() if any(item is each for each in used)
        )


def _flows(composer: Composer, name: str, process: UnitProcess) -> Iterator[_Flow]:
    t = composer.language
    outputs = {name: process.output} if process.output else process.products
    for key, output in outputs.items():
        yield (
            "product",
            key,
            as_typed(composer, output.amount),
            _measures(composer, output),
            Quality(),
        )
    for key, portion in process.mix.items():
        yield "input", key, share(composer, portion), "", Quality()
    for item in process.inputs:
        legs = (f"{as_typed(composer, leg.distance)} {leg.mode}" for leg in item.transport)
        remark = "; ".join((item.dataset, *legs) if item.name else legs)
        yield "input", item.name or item.dataset, as_typed(composer, item.amount), remark, item.data
    for emission in process.emissions:
        amount = as_typed(composer, emission.amount)
        yield "emission", emission.substance, amount, t(emission.compartment), emission.data
    for waste in process.waste:
        routes = (f"{share(composer, item.share)} {t(item.treatment)}" for item in waste.routes)
        yield "waste", waste.name, as_typed(composer, waste.mass), "; ".join(routes), waste.data
    for flow in process.excluded:
        yield (
            "excluded",
            flow.name,
            as_typed(composer, flow.mass or flow.energy),
            flow.reason,
            Quality(),
        )


def _measures(composer: Composer, output: Output) -> str:
    """What allocation may go by."""
    keys = ("mass", "count", "area", "volume", "energy", "value", "share")
    typed = ((key, output.node.get(key).text) for key in keys)
    return "; ".join(f"{composer.language(key)} {text}" for key, text in typed if text)

"""A new source: the fields that its PCR asks for, or all of them, empty and explained."""

import textwrap
from collections.abc import Iterator, Mapping

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.catalogue.folder import CatalogueFolder
from epdgen.model.declaration import Declaration
from epdgen.model.results import IndicatorNames
from epdgen.pcr.pack import Pack, Requirement
from epdgen.source.numbers import BadValueError
from epdgen.source.shapes import Choice, Field, Fields, ListOf, MapOf, Scalar, Shape
from epdgen.source.writing import scalar

_PREFILLED = ("format", "pcr", "status", "uuid", "original", "results")
# A key that only these flows use is of no use under a PCR that has no module for them.
_FLOWS = {
    "distribution": "distribution",
    "installation_loss": "installation-loss",
    "end_of_life": "end-of-life",
    "packaging_waste": "packaging-waste",
    "exported_energy": "recovery",
    "recovery": "recovery",
}
# Each line of the short draft's inventory, after the key that it needs.
_INVENTORY = (
    ("", "materials:"),
    ("", "  - name: Steel"),
    ("", "    mass: 800 g  # as it leaves the plant"),
    ("", "    dataset: steel  # `epdgen datasets steel` searches for one"),
    ("", "    transport: [{mode: lorry, distance: 300 km}]"),
    ("", "    loss: {share: 2%, routes: [{treatment: recycling}]}"),
    ("recovery", "    recovery: [{substitutes: steel}]"),
    ("", "packaging:"),
    ("", "  - {name: Box, material: Cardboard, mass: 50 g, dataset: cardboard}"),
    ("", "processes:"),
    ("", "  - name: Pressing"),
    ("", "    inputs: [{dataset: electricity-de, amount: 0.4 kWh, data: specific}]"),
    ("distribution", "distribution: [{mode: lorry, distance: 500 km}]"),
    ("installation_loss", "installation_loss: {share: 3%, routes: [{treatment: landfill}]}"),
    ("packaging_waste", "packaging_waste: [{treatment: recycling}]"),
    ("end_of_life", "end_of_life:"),
    (
        "end_of_life",
        "  - {treatment: recycling, share: 90%, transport: [{mode: lorry, distance: 50 km}]}",
    ),
    (
        "end_of_life",
        "  - {treatment: landfill, share: 10%, transport: [{mode: lorry, distance: 50 km}]}",
    ),
)


def draft(catalogue: CatalogueFolder, pack: Pack, *, full: bool = False) -> str:
    more = "" if full else " `epdgen new --full` writes every key."
    lines = [
        *_comment(f"A draft under {pack.citation}"),
        *_comment(
            "Fill in the empty keys; take the `#` from those others that you need. "
            "Quantities carry their unit (200 g), and shares their sign (70%). "
            f"`epdgen check` says what is left to do.{more}"
        ),
        "format: 1",
        f"pcr: {scalar(pack.id)}",
        "status: draft",
        *(_every_key(catalogue, pack) if full else _required_keys(catalogue, pack)),
    ]
    return "\n".join(lines) + "\n"


def _idle_keys(pack: Pack) -> set[str]:
    booked = {flow for booking in pack.booking for flow in booking.flows}
    idle = {key for key, flow in _FLOWS.items() if flow not in booked}
    if not pack.components:
        idle |= {"components", "component"}
    return idle if pack.details else idle | {"details"}


def _required_keys(catalogue: CatalogueFolder, pack: Pack) -> Iterator[str]:
    """What only some sources need is left to `epdgen check`, which knows when it is due."""
    empty = Calculation("", Declaration(pcr=pack.id, status="draft"), pack, catalogue)
    asked = {
        item.path or key: item for key, item in pack.required.items() if holds(item.when, empty)
    }
    if not pack.declared_unit.amount:
        asked.setdefault("declared_unit.amount", Requirement())
    fields = catalogue.reader(pack).shape.fields
    for key, field in fields.items():
        if key not in ("materials", "packaging") and (lines := list(_brief(key, field, asked))):
            yield from ("", *lines)
    idle = _idle_keys(pack)
    yield from ("", "# What goes into one declared unit, and what becomes of it. For example:")
    yield from (f"# {line}" for key, line in _INVENTORY if key not in idle)
    yield ""
    if "content" in pack.details and pack.details["content"].type == "content":
        yield "# To publish ranges and keep the recipe private, add this under `details`:"
        yield from ("#   content: {materials: [{name: Steel, share: 90-100%}]}", "")
    yield "# Instead of an inventory, or for some modules: results from your LCA software."
    yield "# result_tables: [{file: results.csv}]"


def _brief(path: str, field: Field, asked: Mapping[str, Requirement]) -> Iterator[str]:
    key, shape = path.rpartition(".")[2], field.shape
    inner = any(other.startswith(f"{path}.") for other in asked)
    if not (inner or path in asked):
        return
    item = shape.item if isinstance(shape, ListOf) else shape
    if isinstance(shape, Fields) and inner:
        yield f"{key}:"
        for name, member in shape.fields.items():
            yield from (f"  {line}" for line in _brief(f"{path}.{name}", member, asked))
        return
    requirement = asked.get(path, Requirement())
    notes = [requirement.help or field.description]
    if isinstance(item, Choice):
        notes.append(f"One of: {', '.join(item.choices)}.")
    elif isinstance(item, Fields):
        needed = [
            name for name, x in item.fields.items() if x.required or f"{path}.{name}" in asked
        ]
        entry = f"{{{', '.join(f'{name}: …' for name in needed or ['name'])}}}"
        notes.append(f"Like {entry if item is shape else f'[{entry}]'}.")
    elif (example := _example(shape)) and "such as" not in notes[0].lower():
        notes.append(f"Like {example}.")
    if requirement.supplied_by != "author":
        notes.append("To publish.")
    about = " ".join(filter(None, notes))
    yield f"{key}:  # {about}" if about else f"{key}:"


def _every_key(catalogue: CatalogueFolder, pack: Pack) -> Iterator[str]:
    asked = {item.path or key: item for key, item in pack.required.items()}
    notes = {
        path: f"{'Required' if item.when is None else 'May be required'}"
        f"{'' if item.supplied_by == 'author' else ' to publish'}"
        f"{f' ({pack.cite(item.clause)})' if item.clause else ''}."
        for path, item in asked.items()
    }
    if not pack.declared_unit.amount:
        notes.setdefault("declared_unit.amount", "Required.")
    hints = {
        "components.kind": f"One of: {', '.join(pack.components)}." if pack.components else "",
        "processes.module": "One of: "
        + ", ".join(f"{code} ({module.name})" for code, module in pack.modules.items()),
        "study.geography": f"The stages are: {', '.join(pack.stages)}.",
    }
    hints |= {path: item.help for path, item in asked.items() if item.help}
    idle = _idle_keys(pack)
    writer = _DraftWriter(notes, hints, idle)
    for key, field in catalogue.reader(pack).shape.fields.items():
        if key not in (*_PREFILLED, *idle):
            yield from ("", *writer.field(key, field))
    yield from ("", *_results(catalogue, pack))


class _DraftWriter:
    def __init__(self, notes: dict[str, str], hints: dict[str, str], idle: set[str]) -> None:
        self.notes, self.hints, self.idle = notes, hints, idle
        self.shown: dict[int, str] = {}

    def field(self, path: str, field: Field, *, in_example: bool = False) -> Iterator[str]:
        key, shape = path.rpartition(".")[2], field.shape
        item = shape.item if isinstance(shape, ListOf | MapOf) else shape
        choices = f"One of: {', '.join(item.choices)}." if isinstance(item, Choice) else ""
        needed = "Required." if field.required else self.notes.get(path, "")
        about = " ".join(filter(None, (field.description, choices, self.hints.get(path), needed)))
        yield from _comment(about)
        live = in_example or any(f"{asked}.".startswith(f"{path}.") for asked in self.notes)
        if (
            isinstance(shape, Fields)
            and in_example
            and self.shown.setdefault(id(shape), path) != path
        ):
            yield f"{key}:  # as under {self.shown[id(shape)]}"
        elif isinstance(shape, Fields):
            inner = list(self._fields(path, shape, in_example or not live))
            lines = [f"{key}:", *(f"  {line}" for line in inner)]
            yield from lines if live else (f"# {line}" for line in lines)
        elif isinstance(shape, ListOf) and isinstance(item, Fields):
            entry = list(self._entry(path, item))
            yield f"{key}:" if live else f"# {key}:"
            yield from entry if in_example else (f"# {line}" for line in entry)
        elif isinstance(item, Fields):
            inner = list(self._fields(path, item, in_example=True))
            lines = [f"{key}:", "  your-id:", *(f"    {line}" for line in inner)]
            yield from lines if in_example else (f"# {line}" for line in lines)
        else:
            example = _example(shape)
            yield f"{'' if live else '# '}{key}:{f'  # like {example}' if example else ''}"

    def _fields(self, path: str, shape: Fields, in_example: bool) -> Iterator[str]:
        for key, field in shape.fields.items():
            if key not in self.idle or path.startswith(("details", "report")):
                yield from self.field(f"{path}.{key}", field, in_example=in_example)

    def _entry(self, path: str, shape: Fields) -> Iterator[str]:
        """An entry of a list. One that was explained before is only pointed to."""
        first = self.shown.setdefault(id(shape), path)
        if first != path:
            keys = ", ".join(f"{key}: " for key, field in shape.fields.items() if field.required)
            yield f"  - {{{keys}}}  # as under {first}"
        else:
            yield "  -"
            yield from (f"    {line}" for line in self._fields(path, shape, in_example=True))


def _example(shape: Shape) -> str:
    if isinstance(shape, ListOf):
        return "[first, second]"
    if isinstance(shape, MapOf):
        return "{key: value}"
    return shape.example if isinstance(shape, Scalar) else ""


def _results(catalogue: CatalogueFolder, pack: Pack) -> Iterator[str]:
    yield from _comment(
        "Instead of an inventory, or for some modules: results from your LCA software. "
        "These indicators are mandatory. Add a key for each module, like `C3: 0.2`, "
        "or `C3/S1: 0.2` for a scenario."
    )
    yield "# results:"
    names, first = IndicatorNames(pack.all_indicators, ()), next(iter(pack.modules))
    for key, group in pack.indicators.items():
        note = (
            f"  # may be required ({pack.cite(group.clause) or pack.title})" if group.when else ""
        )
        for indicator in pack.required_in(key):
            try:
                name = names.find(indicator.code).code
            except BadValueError:
                name = str(indicator)
            yield f"#   {scalar(name)}: {{unit: {scalar(indicator.unit)}, {first}: }}{note}"


def _comment(text: str) -> list[str]:
    return textwrap.wrap(text, 92, initial_indent="# ", subsequent_indent="# ")

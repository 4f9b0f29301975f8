"""A new source: every field that its PCR asks for, empty and explained."""

import textwrap
from collections.abc import Iterator

from epdgen.catalogue.folder import Catalogue
from epdgen.model.results import IndicatorNames
from epdgen.pcr.pack import Pack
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


def draft(catalogue: Catalogue, pack: Pack) -> str:
    fields = catalogue.reader(pack).shape.fields
    lines = [
        *_comment(f"A draft under {pack.citation}"),
        *_comment(
            "Fill in the empty keys; take the `#` from those others that you need. "
            "Quantities carry their unit (200 g), and shares their sign (70%). "
            "`epdgen check` says what is left to do."
        ),
        "format: 1",
        f"pcr: {scalar(pack.id)}",
        "status: draft",
    ]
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
    booked = {flow for booking in pack.booking for flow in booking.flows}
    idle = {key for key, flow in _FLOWS.items() if flow not in booked}
    idle |= set() if pack.components else {"components", "component"}
    idle |= set() if pack.details else {"details"}
    writer = _Writer(notes, hints, idle)
    for key, field in fields.items():
        if key not in (*_PREFILLED, *idle):
            lines += ["", *writer.field(key, field)]
    return "\n".join((*lines, "", *_results(catalogue, pack))) + "\n"


class _Writer:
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


def _results(catalogue: Catalogue, pack: Pack) -> Iterator[str]:
    yield from _comment(
        "Instead of an inventory, or for some modules: results from your LCA software. "
        "These indicators are mandatory. Add a key for each module, like `C3: 0.2`, "
        "or `C3/S1: 0.2` for a scenario."
    )
    yield "# results:"
    names, first = IndicatorNames(pack.all_indicators, ()), next(iter(pack.modules))
    for key, group in pack.indicators.items():
        note = f"  # may be required ({pack.cite(group.clause) or pack.title})" * bool(group.when)
        for indicator in pack.required_in(key):
            try:
                name = names.find(indicator.code).code
            except BadValueError:
                name = str(indicator)
            yield f"#   {scalar(name)}: {{unit: {scalar(indicator.unit)}, {first}: }}{note}"


def _comment(text: str) -> list[str]:
    return textwrap.wrap(text, 92, initial_indent="# ", subsequent_indent="# ")

"""Writes docs/reference/ from the code and the packs: `python -m scripts.reference`."""

import inspect
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import Any

from epdgen.calculate.formulas import FORMULAS, formulas_of
from epdgen.catalogue.families.definition import FamilyDefinition
from epdgen.catalogue.schema import KINDS
from epdgen.check.rule import RULES, bounds_of, rules_of
from epdgen.document.composer import PARTS, PRIVATE_PARTS, import_general_parts
from epdgen.findings import Place
from epdgen.pcr.details import details_shape
from epdgen.pcr.loader import PackLoader
from epdgen.pcr.pack import Pack
from epdgen.pcr.register import MEANS, obligations
from epdgen.review import parts as report_parts
from epdgen.source.records import fields_of
from epdgen.source.shapes import Choice, Fields, ListOf, MapOf, Scalar, Shape

REPOSITORY = Path(__file__).parent.parent
FOLDER = REPOSITORY / "docs/reference"
NOTE = "<!-- Made by `python -m scripts.reference`. Edit the code or the pack instead. -->"


def pages() -> dict[str, str]:
    pack_loader = PackLoader(REPOSITORY)
    packs = [pack_loader.load(name, Place("")) for name in pack_loader.ids]
    written = {f"{pack.id}.md": list(_pack_page(pack)) for pack in packs}
    for kind, record in KINDS.items():
        written[f"{kind}.md"] = [f"# Keys: {kind}", *_records("The file", fields_of(record), {})]
    written["declaration.md"] += _records("`family`", fields_of(FamilyDefinition), {})
    written["pack.md"] += _general_code()
    written["README.md"] = list(_index(pack_loader, packs))
    return {name: "\n\n".join((NOTE, *blocks)) + "\n" for name, blocks in written.items()}


def _index(pack_loader: PackLoader, packs: Sequence[Pack]) -> Iterator[str]:
    yield "# Reference"
    yield "The keys of each kind of file: " + ", ".join(f"[{k}]({k}.md)" for k in KINDS) + "."
    yield (
        "The packs, with what can settle each obligation of its register. One that rests on the "
        "author's words, or that epdgen checks only in part, counts as the verifier's. For one "
        "declaration fewer may pass, as [the checklist](../checklist.md) explains. "
        "`epdgen rules ID` lists every row."
    )
    rows = []
    for pack in packs:
        register = obligations(pack_loader, pack, bounds_of(pack))
        by = Counter(row.by for row in register)
        figures = (len(register), *(by[means] for means in MEANS))
        rows.append(
            (f"[{pack.id}]({pack.id}.md)", *(item if register else "–" for item in figures))
        )
    yield _table(("Pack", "Obligations", *(means.capitalize() for means in MEANS)), rows)


def _pack_page(pack: Pack) -> Iterator[str]:
    yield f"# {pack.id}"
    yield f"{pack.citation}."
    if pack.second_hand:
        yield f"This pack was written without the PCR's own text. {pack.second_hand}"
    yield "## Required fields"
    required = (
        (f"`{item.path or key}`", item.clause, item.supplied_by, "sometimes" if item.when else "")
        for key, item in pack.required.items()
    )
    yield _table(("Path", "Clause", "Supplied by", "Only"), dict.fromkeys(required))
    for title, members in (("details", pack.details), ("report", pack.report_fields)):
        if members:
            yield from _records(f"`{title}`", details_shape(members), {})
    rules = [(item.id, item.check, use) for item, use in rules_of(pack)]
    named = zip(pack.formulas, formulas_of(pack), strict=True)
    formulas = [(use.use or key, item.apply, use) for key, (item, use) in named]
    for title, uses in (("Rules", rules), ("Formulas", formulas)):
        clauses: dict[tuple[str, str], dict[str, None]] = {}
        for name, function, use in uses:
            clauses.setdefault((name, _about(function)), {})[use.clause] = None
        rows = [(f"`{n}`", ", ".join(filter(None, c)), about) for (n, about), c in clauses.items()]
        if rows:
            yield f"## {title}"
            yield _table(("Id", "Clause", "What it does"), rows)


def _general_code() -> Iterator[str]:
    import_general_parts()
    for module in iter_modules(report_parts.__path__):
        import_module(f"{report_parts.__name__}.{module.name}")
    for title, functions in (
        ("General rules", {name: item.check for name, item in RULES.items()}),
        ("General formulas", {name: item.apply for name, item in FORMULAS.items()}),
        ("General parts", PARTS),
        ("Parts of the background report", PRIVATE_PARTS),
    ):
        yield f"## {title}"
        rows = (
            (f"`{name}`", _about(function))
            for name, function in sorted(functions.items())
            if not function.__module__.startswith("epdgen.packs")
        )
        yield _table(("Id", "What it does"), rows)


def _records(title: str, shape: Fields, seen: dict[int, tuple[str, Fields]]) -> Iterator[str]:
    """A table for the record, then for each that it is the first to hold."""
    rows, inner = [], []
    for key, field in shape.fields.items():
        item = field.shape
        while isinstance(item, ListOf | MapOf):
            item = item.item
        if isinstance(item, Fields) and id(item) not in seen:
            name = getattr(item.make, "__name__", "")
            seen[id(item)] = name if name[:1].isupper() else f"`{key}`", item
            inner.append(seen[id(item)])
        about = f"{field.description} Required.".strip() if field.required else field.description
        rows.append((f"`{key}`", _kind(field.shape, seen), about))
    yield f"## {title}"
    if shape.shorthand:
        yield f"A single value stands for `{shape.shorthand}`."
    yield _table(("Key", "Takes", "About"), rows)
    for name, item in inner:
        yield from _records(name, item, seen)


def _kind(shape: Shape, seen: dict[int, tuple[str, Fields]]) -> str:
    match shape:
        case ListOf():
            return f"list of {_kind(shape.item, seen)}"
        case MapOf():
            return f"{_kind(shape.item, seen)}, by key"
        case Choice():
            return ", ".join(f"`{choice}`" for choice in shape.choices)
        case Fields():
            return seen[id(shape)][0]
        case Scalar():
            return f"like `{shape.example}`" if shape.example else "text"
    return "see About"


def _about(function: Any) -> str:
    return " ".join((inspect.getdoc(function) or "").split())


def _table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = (head, ["---"] * len(head), *rows)
    cells = ([str(cell).replace("|", "\\|").replace("<", "&lt;") for cell in row] for row in lines)
    return "\n".join(f"| {' | '.join(row)} |" for row in cells)


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for file, text in pages().items():
        (FOLDER / file).write_text(text, encoding="utf-8")

"""A pack's layout, filled with one declaration's values."""

import pkgutil
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cache, cached_property
from importlib import import_module
from typing import Any

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.document import parts, printing
from epdgen.document.language import Language
from epdgen.document.prose import prose
from epdgen.document.structure import (
    Block,
    Document,
    Fact,
    Facts,
    Image,
    NumberStyle,
    Prose,
    Section,
    Statement,
)
from epdgen.document.typesetting import typeset_unit
from epdgen.model.content import Span
from epdgen.model.paths import is_blank
from epdgen.pcr.details import DetailField
from epdgen.pcr.options import Options, registered
from epdgen.pcr.pack import FactRow, Leaf
from epdgen.source.images import Picture
from epdgen.source.units import Quantity
from epdgen.source.values import MarkdownText

_PATH = re.compile(r"\{([\w. -]+)\}")
# Units that are words: the label for one, and for any other number.
COUNTED = {
    ("year", "years", "a", "yr"): ("1 year", "{count} years"),
    ("day", "days", "d"): ("1 day", "{count} days"),
    ("piece", "pieces"): ("1 piece", "{count} pieces"),
}

Part = Callable[["Composer", str, Options], Iterable[Block]]
Amendment = Callable[["Composer", Document], Document]
AMENDMENTS: dict[str, Amendment] = {}
PARTS: dict[str, Part] = {}
PRIVATE_PARTS: dict[str, Part] = {}


def part(name: str, *, private: bool = False) -> Callable[[Part], Part]:
    """Register a part, which gets its caption and options. Its docstring is its documentation.

    Only the background report may hold a `private` one.
    """

    def register(make: Part) -> Part:
        (PRIVATE_PARTS if private else PARTS)[name] = make
        return make

    return register


def amendment(name: str) -> Callable[[Amendment], Amendment]:
    """Register what a pack adds to a document besides its sections."""

    def register(amend: Amendment) -> Amendment:
        AMENDMENTS[name] = amend
        return amend

    return register


@cache
def import_general_parts() -> None:
    for module in pkgutil.iter_modules(parts.__path__):
        import_module(f"{parts.__name__}.{module.name}")


@dataclass(frozen=True)
class Composer:
    calculation: Calculation
    language: Language
    notices: set[str] = field(default_factory=set, init=False)  # the pack's, as they are asked for

    @cached_property
    def style(self) -> NumberStyle:
        numbers = self.calculation.pack.numbers
        return NumberStyle(numbers.digits, numbers.missing, numbers.zero)

    def sections(self, layout: Mapping[str, Leaf]) -> tuple[Section, ...]:
        return tuple(
            Section(self.fill(leaf.title), blocks, anchor)
            for anchor, leaf in layout.items()
            if (blocks := tuple(self._content(leaf)))
        )

    def blocks(self, layout: Sequence[Leaf]) -> Iterator[Block]:
        for leaf in layout:
            content = tuple(self._content(leaf))
            yield from (
                [Section(self.fill(leaf.title), content)] if leaf.title and content else content
            )

    def _content(self, leaf: Leaf) -> Iterator[Block]:
        if not holds(leaf.when, self.calculation):
            return
        if leaf.statement:
            yield self.statement(leaf.statement)
        if leaf.text and (value := self.value(f"{{{leaf.text}}}", self.language(leaf.title))):
            yield Statement(value, self.language.code) if isinstance(value, str) else value
        if rows := tuple(self._facts(leaf.facts)):
            yield Facts(rows, self.fill(leaf.caption))
        if leaf.part:
            make = registered(self._parts(), leaf.part, "part", leaf.at("part"))
            yield from make(self, self.fill(leaf.caption), Options(leaf.options, leaf.at()))
        yield from self.blocks(getattr(leaf, "blocks", ()))

    def statement(self, english: str) -> Statement:
        declaration, language = self.calculation.declaration, self.language
        for opening, official in declaration.notices.items():
            if english.startswith(opening) and language.code == declaration.language:
                return Statement(language.fill(official, {}), language.code)
        self.notices.add(english)
        known = self.language.translate(english) != english
        return Statement(self.fill(english), self.language.code if known else "en")

    def _parts(self) -> Mapping[str, Part]:
        import_general_parts()
        self.calculation.pack.import_code("parts")
        return PARTS

    def lookup(self, path: str) -> Any:
        """What a source keeps for the background report is never published."""
        return None if path.partition(".")[0] == "report" else self.calculation.lookup(path)

    def _facts(self, rows: Sequence[FactRow]) -> Iterator[Fact]:
        for row in rows:
            label = self.language(row.label)
            if holds(row.when, self.calculation) and (value := self.value(row.value, label)):
                yield Fact(label, value)

    def value(self, template: str, label: str = "") -> str | Prose | Image:
        """Empty where the template names paths and all of them are empty."""
        values = [self.lookup(path) for path in _PATH.findall(template)]
        if values and all(map(is_blank, values)):
            return ""
        if _PATH.fullmatch(template) and isinstance(values[0], MarkdownText):
            return prose(values[0])
        if _PATH.fullmatch(template) and isinstance(values[0], Picture):
            return Image(values[0].file, label)
        # In a list such as "{name}, {address}", an empty value takes its comma with it.
        label = self.language(template)
        if not any(map(is_blank, values)):
            return self._substitute(label)
        items = (self._substitute(item) for item in label.split(", "))
        return ", ".join(item for item in items if item.strip())

    def fill(self, template: str) -> str:
        return self._substitute(self.language(template))

    def _substitute(self, template: str) -> str:
        paths = _PATH.findall(template)
        values = {path: self.text(self.lookup(path), self.member(path)) for path in paths}
        return self.language.fill(template, values)

    def member(self, path: str) -> DetailField | None:
        first, *keys = path.split(".")
        pack = self.calculation.pack
        defined = {"details": pack.details, "report": pack.report_fields}
        members: Mapping[str, DetailField] = defined.get(first, {})
        member = None
        for key in keys:
            member = members.get(key)
            members = getattr(member, "fields", {})
        return member

    def text(self, value: Any, member: DetailField | None = None) -> str:
        language = self.language
        match value:
            case tuple():
                return "; ".join(self.text(item, member) for item in value)
            case Mapping():
                return "; ".join(f"{key}: {self.text(item)}" for key, item in value.items())
            case bool():
                return language("Yes") if value else language("No")
            case date():
                return language.date(value)
            case Quantity():
                return self.quantity(value)
            case Span():
                figures = str(value).removesuffix("%")
                return language.percent(figures) if value.unit == "%" else language.digits(figures)
            case float():
                share = member is not None and member.type == "share"
                return self.percent(value) if share else self.number(value)
            case str() if member and value in member.choices:
                return language(member.choices[value])
            case str() if value == self.calculation.pack.declared_unit.description:
                return language(value)
            case str() if value == str(self.calculation.unit.amount):
                return self.text(self.calculation.unit.amount)
        return "" if is_blank(value) else str(value)

    def quantity(self, value: Quantity) -> str:
        language, count = self.language, printing.amount(value.value)
        for units, (one, several) in COUNTED.items():
            if value.unit in units:
                return language(one) if value.value == 1 else language.counted(several, count)
        return language.fill(f"{language.digits(count)} {typeset_unit(value.unit)}", {})

    def number(self, value: float) -> str:
        return self.language.digits(printing.amount(value))

    def percent(self, share: float) -> str:
        return self.language.percent(printing.percent(share).removesuffix("%"))

    def result(self, value: float | None) -> str:
        return self.language.digits(printing.result(value, self.style))

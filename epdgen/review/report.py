"""The confidential background report, laid out by the pack's `report`."""

import pkgutil
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from importlib import import_module
from typing import Any

from epdgen.calculate.calculation import Calculation
from epdgen.calculate.conditions import holds
from epdgen.document.compose import compose_anew
from epdgen.document.composer import PRIVATE_PARTS, Composer, Part
from epdgen.document.structure import Block, Document, Fact, Facts, Section, Statement
from epdgen.model.paths import is_blank
from epdgen.pcr.pack import FactRow, Leaf
from epdgen.review import parts


class Gap(str):
    """The notice that the source lacks `path`."""

    path = ""


class ReportComposer(Composer):
    """Reads what is private too, and shows a gap where a public document would drop the entry."""

    @property
    def not_supplied(self) -> str:
        return self.language("Not supplied")

    def gap(self, path: str) -> Statement:
        text = Gap(self.language("Not supplied: the source has no {path}.", path=path))
        text.path = path
        return Statement(text, self.language.code)

    def lookup(self, path: str) -> Any:
        return self.calculation.lookup(path)

    def _parts(self) -> Mapping[str, Part]:
        for module in pkgutil.iter_modules(parts.__path__):
            import_module(f"{parts.__name__}.{module.name}")
        return {**super()._parts(), **PRIVATE_PARTS}

    def _content(self, leaf: Leaf) -> Iterator[Block]:
        if leaf.text and is_blank(self.lookup(leaf.text)) and holds(leaf.when, self.calculation):
            yield self.gap(leaf.text)
        yield from super()._content(leaf)

    def _facts(self, rows: Sequence[FactRow]) -> Iterator[Fact]:
        for row in rows:
            if holds(row.when, self.calculation):
                label = self.language(row.label)
                yield Fact(label, self.value(row.value, label) or self.not_supplied)


def compose_report(
    calculation: Calculation, as_of: date, appendix: Sequence[Section] = ()
) -> Document:
    public = compose_anew(calculation, as_of)
    composer, language = ReportComposer(calculation, public.language), public.language
    facts = (
        Fact(language("Product Category Rules"), calculation.pack.citation),
        Fact(language("Declared unit"), public.listing.unit),
        Fact(language("Registration number"), public.listing.registration or composer.not_supplied),
        Fact(language("Generated on"), language.date(as_of)),
    )
    notice = language("Confidential. This report is for the verifier, and is no part of the EPD.")
    return replace(
        public,
        listing=replace(public.listing, published=as_of),
        cover=replace(public.cover, title=language("Background report"), blocks=(Facts(facts),)),
        sections=(*composer.sections(calculation.pack.report), *appendix),
        header=(language("Confidential"), public.listing.product, language("Background report")),
        warnings=(notice, *public.warnings),
        watermark=language("Confidential"),
        certificate=False,
    )

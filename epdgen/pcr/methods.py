"""The indicators that each method defines, from the packs' `methods.yaml`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated

from epdgen.model.results import Indicator
from epdgen.source.records import Record


@dataclass(frozen=True, kw_only=True)
class IndicatorEntry(Record):
    name: str
    unit: str
    parts: Annotated[tuple[str, ...], "The codes that add up to it."] = ()


@dataclass(frozen=True, kw_only=True)
class Method(Record):
    impact: Annotated[bool, "False for inventory indicators, such as energy use."] = True
    indicators: Mapping[str, IndicatorEntry]


@dataclass(frozen=True, kw_only=True)
class MethodFile(Record):
    methods: Mapping[str, Method]

    def __iter__(self) -> Iterator[Indicator]:
        for name, method in self.methods.items():
            for code, entry in method.indicators.items():
                yield Indicator(code, name, entry.name, entry.unit, entry.parts, method.impact)

"""Characterisation factors: those that packs ship, and a catalogue's tables."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import cache, cached_property
from pathlib import Path

from epdgen.datasets.factor_tables import HEADINGS, FactorRow, factor_rows
from epdgen.datasets.flow_tables import table_text, table_with
from epdgen.findings import Finding, InputError, Place, has_errors, listed, suggest
from epdgen.model.factors import FactorFile, IndicatorFactors, MethodFactors, Substance
from epdgen.model.flows import COMPARTMENTS, ElementaryFlow, identity, subcompartment_of
from epdgen.model.results import Indicator
from epdgen.pcr.loader import BUILT_IN, PackLoader, built_in_tree
from epdgen.source.nodes import Node, read_yaml
from epdgen.source.numbers import BadValueError
from epdgen.source.records import Reader
from epdgen.source.units import Quantity, indicator_factor

_READER = Reader(FactorFile)

Key = tuple[str, ...]


@dataclass(frozen=True)
class Match:
    """One flow under one method. An indicator that is not in `factors` cannot be told."""

    factors: Mapping[Indicator, float]  # per unit of the flow
    problem: str = ""  # why the flow, or a factor of it, could not be matched
    matched_by: str = ""
    version: str = ""  # of the factors, such as EF 3.1


@dataclass
class _Table:
    """The rows of one method. Those of categories that no pack knows still identify a flow."""

    name: str
    indicators: set[Indicator] = field(default_factory=set)
    rows: dict[Key, list[tuple[Indicator | str, FactorRow, float]]] = field(default_factory=dict)
    unknown: dict[str, Place] = field(default_factory=dict)  # categories, with their first row


def _fold(text: str) -> str:
    return re.sub(r"[\s_-]", "", text).lower()


def _cas(text: str) -> str:
    return text.strip().lstrip("0")


def _read(tree: Node, root: Path, *, validate: bool) -> FactorFile:
    findings: list[Finding] = []
    content, _ = _READER.read(tree, root, findings, validate=validate)
    if content is None or has_errors(findings):
        raise InputError(*findings)
    return content


@cache
def _built_in() -> list[FactorFile]:
    paths = sorted(
        BUILT_IN.glob("*/factors.yaml"), key=lambda path: (path.parent.name != "base", path)
    )
    return [
        _read(built_in_tree(f"{path.parent.name}/{path.name}"), BUILT_IN, validate=False)
        for path in paths
    ]


def factor_files_of_packs(root: Path) -> list[str]:
    return [path.relative_to(root).as_posix() for path in sorted(root.glob("pcrs/*/factors.yaml"))]


class Factors:
    def __init__(self, root: Path, pack_loader: PackLoader, tables: Sequence[str]) -> None:
        self._root, self._pack_loader, self._files = root, pack_loader, tables
        trees = (read_yaml(root, file, []) for file in factor_files_of_packs(root))
        files = [*_built_in(), *(_read(tree, root, validate=True) for tree in trees)]
        self.substances: dict[str, Substance] = {}
        self.methods: dict[str, MethodFactors] = {}
        for content in files:
            self.substances = {**content.substances, **self.substances}
            self.methods = {**content.methods, **self.methods}
        self._by_name = {
            identity(name, "")[0]: key
            for key, item in self.substances.items()
            for name in (key, *item.names)
        }
        self._by_cas: dict[str, str] = {}
        for key, item in self.substances.items():
            if item.cas and not item.inert:
                self._by_cas.setdefault(_cas(item.cas), key)
        self._shipped = {name: dict(self._listed(name)) for name in self.methods}
        self.match = cache(self._match)

    def version(self, method: str) -> str:
        """That of the catalogue's table, if it has one. A table that names none is unknown."""
        shipped = self._shipped_version(method)
        if shipped and method in self._tables:
            name = self._tables[method].name
            versions = (shipped, *self.methods[method].other_versions)
            return next((item for item in versions if _fold(item) == _fold(name)), "")
        return shipped

    def _shipped_version(self, method: str) -> str:
        return self.methods[method].version if method in self.methods else ""

    def complete(self, method: str) -> set[Indicator]:
        """The indicators that a table gives, so that a flow without a row has no factor."""
        return self._tables[method].indicators if method in self._tables else set()

    def unused(self, method: str) -> Iterator[Finding]:
        """A warning for each category of the method's table that counts towards no result."""
        known = [code for code, its_method in self._pack_loader.indicators if its_method == method]
        others = self.methods[method].other_categories if method in self.methods else ()
        for name, place in self._tables.get(method, _Table(method)).unknown.items():
            if _fold(name) in map(_fold, others):
                continue
            message = f"{method} has no indicator `{name}`, so its factors count towards nothing."
            remedy = f"If it is one of {listed(known, 'or')}, name it so; if not, remove its rows."
            yield Finding(place, "unknown-indicator", message, remedy, "warning")

    def _match(self, flow: ElementaryFlow, method: str) -> Match:
        name, origin = identity(flow.name, flow.compartment)
        key = self._by_name.get(name) or self._by_cas.get(_cas(flow.cas), "")
        substance = self.substances.get(key)
        every = [item for item in self._pack_loader.indicators.values() if item.method == method]
        if substance and substance.inert:
            return Match(dict.fromkeys(every, 0.0), "", "name", self.version(method))
        shipped, prevailing = self._from_packs(flow, method, key, origin)
        if shipped and substance and substance.warming_only:
            shipped = dict.fromkeys((item for item in every if not item.parts), 0.0) | shipped
        table = self._tables.get(method)
        found = self._from_table(table, flow, key) if table else None
        if table and found:
            adapted = prevailing if _fold(table.name) != _fold(method) else {}
            rest = {item: value for item, value in shipped.items() if item not in table.indicators}
            factors = {**rest, **found.factors, **adapted}
            return replace(found, factors=factors, version=self.version(method))
        if shipped:
            factors = dict.fromkeys(self.complete(method), 0.0) | shipped
            return Match(factors, "", "shipped factors", self._shipped_version(method))
        return Match({}, "matches no flow")

    # The factors that packs ship.

    def _listed(self, method: str) -> Iterator[tuple[Key, dict[str, float]]]:
        """By substance, origin and compartment: the factors by indicator."""
        spec, found = self.methods[method], dict[Key, dict[str, float]]()
        for compartment, names in spec.without_factor.items():
            found |= {self._key(name, compartment, spec.at("without_factor")): {} for name in names}
        for code, entry in spec.indicators.items():
            if (code, method) not in self._pack_loader.indicators:
                raise InputError(
                    Finding(entry.at(), "pack", f"{method} has no indicator `{code}`.")
                )
            for compartment in COMPARTMENTS:
                for name, value in getattr(entry, compartment).items():
                    key = self._key(name, compartment, entry.at(compartment, name))
                    found.setdefault(key, {})[code] = value
        yield from found.items()

    def _key(self, name: str, compartment: str, place: Place) -> Key:
        """A name without an origin stands for every origin."""
        folded, origin = identity(name, "")
        if folded not in self._by_name:
            message = f"`{name}` is not among the `substances`."
            raise InputError(Finding(place, "pack", message, suggest(name, self.substances)))
        stated = origin != "fossil" or "fossil" in name
        return self._by_name[folded], origin if stated else "", compartment

    def _from_packs(
        self, flow: ElementaryFlow, method: str, key: str, origin: str
    ) -> tuple[dict[Indicator, float], dict[Indicator, float]]:
        """All that is known of the flow, and those of them that prevail over a table."""
        if method not in self.methods:
            return {}, {}
        substance, listed = self.substances.get(key, Substance()), self._shipped[method]
        parts = [
            listed[each]
            for name in ("", origin)
            if (each := (key, name, flow.compartment)) in listed
        ]
        stated = {code: value for part in parts for code, value in part.items()}
        entries, within = self.methods[method].indicators, subcompartment_of(flow.subcompartment)
        stated |= {code: 0.0 for code in stated if within in entries[code].not_to}
        gas = (
            (substance.gas if key else identity(flow.name, "")[0])
            if flow.compartment == "air"
            else ""
        )
        warming = {
            code: _warming(entry, gas) for code, entry in entries.items() if entry.warming and gas
        }
        scale = _scale(flow.unit, substance.unit, substance.density)
        if scale is None or not (parts or any(value is not None for value in warming.values())):
            return {}, {}
        found, prevailing = {}, {}
        for code, entry in entries.items():
            indicator = self._pack_loader.indicators[code, method]
            value: float | None = None if entry.halocarbons and not parts else 0.0
            if code in warming and (not entry.origins or origin in entry.origins):
                value = warming[code]
            if (value := stated.get(code, value)) is not None:
                found[indicator] = value * scale
            if entry.prevails and code in stated:
                prevailing[indicator] = found[indicator]
        return found, prevailing

    # The catalogue's tables.

    @cached_property
    def _tables(self) -> dict[str, _Table]:
        tables: dict[str, _Table] = {}
        findings: list[Finding] = []
        seen: dict[tuple[str, str, str], tuple[str, Indicator | str, float] | None] = {}
        for row in self._rows(findings):
            if (kind := (row.method, row.indicator, row.unit)) not in seen:
                seen[kind] = self._indicator(row, findings)
            if known := seen[kind]:
                method, indicator, scale = known
                table = tables.setdefault(method, _Table(row.method))
                if row.method != table.name and self._are_rival_versions(method, table, row):
                    message = f"This row is of {row.method}, and others are of {table.name}."
                    raise InputError(
                        Finding(row.place, "mixed-factors", message, "Keep one table.")
                    )
                if isinstance(indicator, Indicator):
                    table.indicators.add(indicator)
                else:
                    table.unknown.setdefault(indicator, row.place)
                named = self._by_name.get(identity(row.flow.name, row.flow.compartment)[0], "")
                for _, key in _keys(row.flow, named):
                    table.rows.setdefault(key, []).append((indicator, row, row.value * scale))
        if has_errors(findings):
            raise InputError(*findings)
        return tables

    def _are_rival_versions(self, method: str, table: _Table, row: FactorRow) -> bool:
        spec = self.methods.get(method)
        versions = set(map(_fold, (spec.version, *spec.other_versions))) if spec else set()
        return len(versions & {_fold(table.name), _fold(row.method)}) == 2

    def _rows(self, findings: list[Finding]) -> Iterator[FactorRow]:
        for file in self._files:
            if table := table_with(table_text(self._root, file, findings), file, HEADINGS):
                yield from factor_rows(table, findings)
            else:
                findings.append(Finding(Place(file), "table", "The table's header cannot be read."))

    def _indicator(
        self, row: FactorRow, findings: list[Finding]
    ) -> tuple[str, Indicator | str, float] | None:
        methods = {_fold(method): method for _, method in self._pack_loader.indicators}
        methods |= {
            _fold(name): key
            for key, spec in self.methods.items()
            for name in (*spec.also_called, *spec.other_versions)
        }
        method = methods.get(_fold(row.method))
        if method is None:
            remedy = suggest("", dict.fromkeys(methods.values()))
            findings.append(
                Finding(
                    row.place, "unknown-method", f"No pack has a method `{row.method}`.", remedy
                )
            )
            return None
        entries = self.methods[method].indicators if method in self.methods else {}
        names: list[str] = []
        for indicator in (
            item for item in self._pack_loader.indicators.values() if item.method == method
        ):
            others = entries[indicator.code].also_called if indicator.code in entries else ()
            names += (indicator.code, indicator.name, *others)
            if _fold(row.indicator) in map(_fold, (indicator.code, indicator.name, *others)):
                scale = indicator_factor(row.unit, indicator.unit)
                if scale is None:
                    message = (
                        f"{indicator} is given in {row.unit}, but its unit is {indicator.unit}."
                    )
                    findings.append(Finding(row.place, "unit", message))
                return None if scale is None else (method, indicator, scale)
        # A table may have categories that no pack declares, but a slip would lose a factor.
        if close := get_close_matches(row.indicator, names, n=1, cutoff=0.9):
            message = f"{method} has no indicator `{row.indicator}`."
            remedy = f"Did you mean `{close[0]}`?"
            findings.append(Finding(row.place, "unknown-indicator", message, remedy))
        return method, row.indicator, 1.0

    def _from_table(self, table: _Table, flow: ElementaryFlow, substance: str) -> Match | None:
        density = self.substances[substance].density if substance else None
        factors: dict[Indicator | str, float] = {}
        problems: dict[Indicator | str, str] = {}
        ways = []
        for way, key in _keys(flow, substance):
            candidates: dict[Indicator | str, list[tuple[FactorRow, float]]] = {}
            for indicator, row, value in table.rows.get(key, ()):
                if indicator not in factors:
                    candidates.setdefault(indicator, []).append((row, value))
            for indicator, rows in candidates.items():
                try:
                    if (
                        chosen := _choose(flow, rows, density, exact=way == "identifier")
                    ) is not None:
                        factors[indicator] = chosen
                        ways.append(way)
                except BadValueError as error:
                    problems.setdefault(indicator, error.message)
        open_ = {
            key: text
            for key, text in problems.items()
            if key in table.indicators and key not in factors
        }
        if not (factors or open_):
            return None
        values = {item: factors.get(item, 0.0) for item in table.indicators if item not in open_}
        return Match(values, next(iter(open_.values()), ""), ways[0] if ways else "")


def _keys(flow: ElementaryFlow, substance: str) -> Iterator[tuple[str, Key]]:
    """The ways to find a flow, surest first."""
    name, origin = identity(flow.name, flow.compartment)
    ways = {
        "identifier": flow.id.lower(),
        "name": name,
        "synonym": substance,
        "CAS number": _cas(flow.cas),
    }
    for way, word in ways.items():
        if word:
            yield way, (way, word, flow.compartment, "" if way == "identifier" else origin)


def _choose(
    flow: ElementaryFlow,
    rows: Iterable[tuple[FactorRow, float]],
    density: Quantity | None,
    *,
    exact: bool,
) -> float | None:
    """The factor for the flow's own subcompartment, or else for an unspecified one."""
    rows = list(rows)
    for wanted in dict.fromkeys((subcompartment_of(flow.subcompartment), "")):
        here = [
            (row, value)
            for row, value in rows
            if exact
            or flow.compartment == "resource"
            or subcompartment_of(row.flow.subcompartment) == wanted
        ]
        scaled = [(_scale(flow.unit, row.flow.unit, density), value) for row, value in here]
        values = [scale * value for scale, value in scaled if scale is not None]
        if here and not values:
            raise BadValueError(
                f"has its factor for {here[0][0].indicator} per {here[0][0].flow.unit}"
            )
        if values and max(values) - min(values) > 1e-3 * max(map(abs, values)):
            raise BadValueError(f"matches several factors for {here[0][0].indicator}")
        if values:
            return values[0]
    return None


@cache
def _scale(unit: str, per: str, density: Quantity | None) -> float | None:
    """How many of `per` one `unit` is."""
    try:
        one = Quantity.of(1, unit)
        if density and one.fits("kg") and not one.fits(per):
            one = Quantity.of(one.base / density.base, "m3")
        return one.to(per)
    except BadValueError:
        return 1.0 if unit == per else None


def _warming(entry: IndicatorFactors, gas: str) -> float | None:
    import globalwarmingpotentials

    sets = globalwarmingpotentials.data
    if entry.warming not in sets:
        message = f"There are no warming potentials `{entry.warming}`."
        raise InputError(
            Finding(entry.at("warming"), "pack", message, suggest(entry.warming, sets))
        )
    return next(
        (float(value) for key, value in sets[entry.warming].items() if key.lower() == gas.lower()),
        None,
    )

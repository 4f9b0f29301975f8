"""A part of the life cycle, in its main scenario."""

from collections.abc import Collection

from epdgen.calculate.calculation import Calculation, Contribution, Line
from epdgen.model.results import Column, Indicator, Results, total
from epdgen.pcr.pack import Pack


def modules_of(pack: Pack, names: Collection[str] = ()) -> list[str]:
    """Meant by modules, totals, stages or ranges like B1-B5; by none, all within the boundary."""
    codes = list(pack.modules)
    if not names:
        return [code for code in codes if pack.stages[pack.modules[code].stage].inside]
    meant = set(names)
    for name in names:
        first, _, last = name.partition("-")
        if name in pack.totals:
            meant.update(pack.modules_of(name))
        elif first in codes and last in codes:
            meant.update(codes[codes.index(first) : codes.index(last) + 1])
    return [code for code in codes if code in meant or pack.modules[code].stage in meant]


def one_life_cycle(pack: Pack, results: Results, scenario: str | None) -> dict[str, Column]:
    """A column by module: of the scenario, and elsewhere of the first that goes with it.

    A module that only a rival scenario has is left out: what is landfilled is not recycled too.
    """
    offered: dict[str, list[str | None]] = {}
    for column in results.columns:
        offered.setdefault(column.module, []).append(column.scenario)
    if not any(column.scenario for column in results.columns):
        return {module: Column(module) for module in offered}
    rivals = list(offered.values()) + [
        [names[0] for code in pack.modules_in(stage) if len(names := offered.get(code, [])) == 1]
        for stage in pack.stages
    ]
    chosen, columns = {scenario} - {None}, {}
    for module, names in offered.items():
        groups = rivals if any(names) else ()
        beaten = {name for group in groups if not chosen.isdisjoint(group) for name in group}
        fitting = [name for name in names if name in chosen]
        fitting += [name for name in names if name is None or name not in beaten]
        if fitting:
            columns[module] = Column(module, fitting[0])
            chosen |= {fitting[0]} - {None}
    return columns


def columns_of(
    pack: Pack,
    results: Results,
    modules: Collection[str],
    scenario: str | None,
    *,
    totals_first: bool = False,
) -> list[Column]:
    """A column for each declared module, each burden once. A total stands in for modules that are
    not all there; with `totals_first` for any, as imported data may give them as zeros."""
    columns, wanted = one_life_cycle(pack, results, scenario), list(modules)
    standing = [key for key, spec in pack.totals.items() if spec.stands_in and key in columns]
    for key in sorted(standing, key=lambda key: -len(pack.modules_of(key))):
        held = set(pack.modules_of(key))
        if held <= set(wanted) and (totals_first or not held <= set(columns)):
            wanted = [key, *(code for code in wanted if code not in held)]
    return [columns[code] for code in wanted if code in columns]


def result_over(
    pack: Pack, results: Results, indicator: Indicator, modules: Collection[str] = ()
) -> float | None:
    columns = columns_of(pack, results, modules_of(pack, modules), results.main_scenario)
    return total(results.get(indicator, column) for column in columns) if columns else None


class Scope:
    def __init__(self, calculation: Calculation, names: Collection[str] = ()) -> None:
        self.calculation = calculation
        self.modules = modules_of(calculation.pack, names)
        results = calculation.results
        self.columns = columns_of(calculation.pack, results, self.modules, results.main_scenario)
        self._scenarios = {column.module: column.scenario for column in self.columns}

    def holds(self, line: Line) -> bool:
        return line.module in self.modules and line.scenario in (
            "",
            self._scenarios.get(line.module),
        )

    @property
    def contributions(self) -> list[Contribution]:
        return [item for item in self.calculation.contributions if self.holds(item.line)]

    @property
    def inventory(self) -> list[Contribution]:
        """For amounts: those of a worst case are its members', weighted."""
        if not self.calculation.variants:
            return self.contributions
        return [
            Contribution(
                item.line.times(each.weight),
                item.dataset,
                item.multiple * each.weight,
                item.factors,
            )
            for each in self.calculation.variants
            for item in each.calculation.contributions
            if each.weight and self.holds(item.line)
        ]

    def result(self, indicator: Indicator) -> float | None:
        return result_over(self.calculation.pack, self.calculation.results, indicator, self.modules)

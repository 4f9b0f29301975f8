"""A part of the life cycle, in one scenario."""

from collections.abc import Collection, Sequence

from epdgen.calculate.calculation import Calculation, remembered
from epdgen.calculate.ledger import Contribution, Line
from epdgen.calculate.scenarios import Scenarios, one_life_cycle
from epdgen.model.results import Column, Indicator, Results, total
from epdgen.pcr.pack import Pack


def modules_of(pack: Pack, names: Collection[str] = ()) -> list[str]:
    """Meant by modules, totals, stages or ranges like B1-B5; by none, all within the boundary."""
    if not names:
        return [code for code, item in pack.modules.items() if pack.stages[item.stage].inside]
    codes, meant = list(pack.modules), set(names)
    for name in names:
        first, _, last = name.partition("-")
        if name in pack.totals:
            meant.update(pack.modules_of(name))
        elif first in codes and last in codes:
            meant.update(codes[codes.index(first) : codes.index(last) + 1])
    return [code for code in codes if code in meant or pack.modules[code].stage in meant]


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


@remembered
def _extent(
    calculation: Calculation, names: frozenset[str], scenario: str | None
) -> tuple[list[str], list[Column], set[str]]:
    pack, results = calculation.pack, calculation.results
    modules = modules_of(pack, names)
    chosen = Scenarios.of_results(pack, results).chosen_with(scenario)
    return modules, columns_of(pack, results, modules, scenario), chosen


@remembered
def _contributions(
    calculation: Calculation, names: frozenset[str], scenario: str | None
) -> list[Contribution]:
    modules, columns, _ = _extent(calculation, names, scenario)
    inside, by_module = set(modules), {column.module: column for column in columns}

    def counts(item: Contribution, module: str) -> bool:
        return module in by_module and item.counts_in(by_module[module])

    return [
        item
        for item in calculation.contributions
        if item.line.module in inside and (item.columns is None or counts(item, item.line.module))
    ]


class Scope:
    def __init__(
        self, calculation: Calculation, names: Collection[str] = (), scenario: str | None = None
    ) -> None:
        """Without names, all within the boundary; without a scenario, the main one."""
        self.calculation, self._names, self._scenario = calculation, frozenset(names), scenario
        self.modules, self.columns, self._chosen = _extent(calculation, self._names, scenario)

    def holds(self, line: Line) -> bool:
        return line.module in self.modules and self._chosen.issuperset(line.scenarios)

    @property
    def contributions(self) -> Sequence[Contribution]:
        return _contributions(self.calculation, self._names, self._scenario)

    @property
    def inventory(self) -> Sequence[Contribution]:
        """For amounts: those of a worst case are its members', weighted."""
        if not self.calculation.variants:
            return self.contributions
        return [
            item.times(each.weight)
            for each in self.calculation.variants
            for item in each.calculation.contributions
            if each.weight and self.holds(item.line)
        ]

    def result(self, indicator: Indicator) -> float | None:
        """None where a term is missing, or none of the modules is declared."""
        results = self.calculation.results
        return (
            total(results.get(indicator, item) for item in self.columns) if self.columns else None
        )

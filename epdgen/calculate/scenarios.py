"""Which scenarios exist, and what belongs to each.

Scenarios that are alternatives for one thing are rivals, and never add up. A declaration may have
several groups of rivals, such as two kinds of electricity and two ends of life. The life cycle of a
scenario takes that scenario, and from every other group the first.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from epdgen.calculate.booking import bookings_of
from epdgen.calculate.calculation import Calculation, remembered
from epdgen.calculate.ledger import Line
from epdgen.findings import Finding
from epdgen.model.inventory import Packaging, Process, Route
from epdgen.model.results import Column, Results
from epdgen.pcr.pack import Pack

Group = tuple[str, ...]


@dataclass(frozen=True)
class Scenarios:
    groups: tuple[Group, ...] = ()  # of rivals; the main scenario is the first of the first

    @classmethod
    def of_results(cls, pack: Pack, results: Results) -> "Scenarios":
        """As they were calculated; for results that come from a file, as their columns suggest."""
        if results.rivals is not None:
            return cls(results.rivals)
        order = [results.main_scenario, *(column.scenario for column in results.columns)]
        return cls.of_groups(_rivals_in(pack, results.columns), order)

    @classmethod
    def of_calculation(cls, calculation: Calculation) -> "Scenarios":
        """From the routes, the processes and the typed columns."""
        typed = list(dict.fromkeys(column for _, column in calculation.typed))
        routed: dict[object, set[str]] = {}
        alike: dict[tuple[str, str], set[str]] = {}
        modules, bookings = (
            {code.upper(): code for code in calculation.pack.modules},
            bookings_of(calculation),
        )
        for line in (line for line in _every_line(calculation) if line.scenarios):
            if isinstance(line.record, Route) and line.record.scenario:
                routed.setdefault(_waste_stream(line), set()).add(line.record.scenario)
            process = line.first.process
            if isinstance(process, Process) and process.scenario:
                module = modules.get(process.module.upper()) or bookings.module(
                    "process", process.component
                )
                alike.setdefault((module, process.name), set()).add(process.scenario)
        columns = [Column(module, name) for (module, _), names in alike.items() for name in names]
        groups = [
            *routed.values(),
            *_rivals_in(calculation.pack, [*columns, *typed], list(alike.values())),
        ]
        described = list(calculation.declaration.scenarios)
        groups = _joined(groups)
        # A scenario that nothing names is the life cycle without those that have no other rival.
        if idle := set(described).difference(*groups):
            lone = [group for group in groups if len(group) == 1]
            lone = [group for group in lone if group.isdisjoint(item.scenario for item in typed)]
            groups += [idle | group for group in lone]
        named = [name for line in _every_line(calculation) for name in line.scenarios]
        return cls.of_groups(groups, [*described, *named, *(item.scenario for item in typed)])

    @classmethod
    def of_groups(
        cls, groups: Iterable[Collection[str]], order: Sequence[str | None]
    ) -> "Scenarios":
        rank = {name: at for at, name in enumerate(dict.fromkeys(order))}
        ordered = (tuple(sorted(group, key=rank.__getitem__)) for group in _joined(groups))
        return cls(tuple(sorted(ordered, key=lambda group: rank[group[0]])))

    @property
    def names(self) -> list[str]:
        return [name for group in self.groups for name in group]

    @property
    def main(self) -> str | None:
        return self.groups[0][0] if self.groups else None

    @property
    def life_cycles(self) -> list[str | None]:
        """A name for each different life cycle, the main one first."""
        return [self.main, *(name for group in self.groups for name in group[1:])]

    def rivals(self, name: str) -> Group:
        """Itself among them."""
        return next((group for group in self.groups if name in group), (name,))

    def chosen_with(self, name: str | None) -> set[str]:
        """The scenarios that hold in its life cycle; without a name, in the main one."""
        return {name if name and name in group else group[0] for group in self.groups}

    def includes(self, name: str | None, line: Line) -> bool:
        return not line.scenarios or self.chosen_with(name).issuperset(line.scenarios)

    def columns(self, module: str, lines: Sequence[Line]) -> list[Column]:
        """For the lines of a module: one, or one for each scenario that has any of them."""
        names = dict.fromkeys(
            rival for line in lines for name in line.scenarios for rival in self.rivals(name)
        )
        if not names:
            return [Column(module)] if lines else []
        return [
            Column(module, name)
            for name in names
            if any(self.includes(name, line) for line in lines)
        ]

    def life_cycle(self, columns: Iterable[Column], name: str | None) -> dict[str, Column]:
        """A column by module. A module that only a rival has is left out: what is landfilled is
        not recycled too."""
        if not self.groups:
            return {column.module: column for column in columns}
        chosen = self.chosen_with(name)
        offered: dict[str, list[Column]] = {}
        for column in columns:
            if column.scenario is None or column.scenario in chosen:
                offered.setdefault(column.module, []).append(column)
        return {
            module: min(found, key=lambda item: (item.scenario is None, item.scenario != name))
            for module, found in offered.items()
        }


def one_life_cycle(pack: Pack, results: Results, scenario: str | None = None) -> dict[str, Column]:
    """A column by module or total, for that scenario or else the main one."""
    return Scenarios.of_results(pack, results).life_cycle(results.columns, scenario)


def route_findings(calculation: Calculation, scenarios: Scenarios) -> Iterator[Finding]:
    """All of a waste goes somewhere, in every scenario; otherwise a module comes out low."""
    wastes: dict[int, dict[int, Route]] = {}
    outer: dict[int, list[Sequence[str]]] = {}
    for line in _every_line(calculation):
        if isinstance(route := line.record, Route) and line.role == "treatment":
            wastes.setdefault(id(line.holder), {})[id(route)] = route
            within = line.scenarios[:-1] if route.scenario else line.scenarios
            outer.setdefault(id(line.holder), []).append(within)
    for key, found in wastes.items():
        routes = list(found.values())
        names = dict.fromkeys(
            rival for item in routes if item.scenario for rival in scenarios.rivals(item.scenario)
        )
        for name in names or [""]:
            # The waste of a process that belongs to a rival does not arise here.
            others = set(scenarios.rivals(name)) - {name}
            arises = any(others.isdisjoint(within) for within in outer[key])
            share = sum(item.share for item in routes if item.scenario in ("", name))
            if arises and abs(share - 1) > 1e-6:
                where = f" in scenario {name}" if name else ""
                message = f"These waste routes add up to {share * 100:.6g}%{where}."
                yield Finding(routes[0].at(), "waste-routes", message, "Make them 100%.")


@remembered
def _every_line(calculation: Calculation) -> list[Line]:
    """Those of the ledger, and those inside unit processes."""
    return [
        *calculation.lines,
        *(item.line for item in calculation.contributions if item.line.parent),
        *(item.line for item in calculation.links if item.line.parent),
    ]


def _waste_stream(line: Line) -> object:
    """All materials have the same scenarios after use, and so has all packaging."""
    if line.holder is line.material and line.material:
        return isinstance(line.material, Packaging)
    return id(line.holder)


def _rivals_in(
    pack: Pack, columns: Iterable[Column], known: Sequence[set[str]] = ()
) -> list[set[str]]:
    """The scenarios of one module are rivals, and so are those that have a module to themselves
    within a stage, like C3/recycling and C4/landfill."""
    offered: dict[str, set[str | None]] = {}
    for column in columns:
        offered.setdefault(column.module, set()).add(column.scenario)
    by_stage: dict[str, set[str | None]] = {}
    for module, names in offered.items():
        if len(names) == 1 and module in pack.modules:
            by_stage.setdefault(pack.modules[module].stage, set()).update(names)
    found: tuple[Collection[str | None], ...] = (*known, *offered.values(), *by_stage.values())
    groups = [group for names in found if (group := {name for name in names if name})]
    return [group for group in groups if not _is_crossing(group, groups)]


def _is_crossing(group: set[str], groups: Sequence[set[str]]) -> bool:
    """A module where two groups meet, as A5 does when it repeats A3 and C4, makes no rivals."""
    inner = _joined(other for other in groups if len(other) > 1 and other < group)
    return len(inner) > 1 and set().union(*inner) == group


def _joined(groups: Iterable[Collection[str]]) -> list[set[str]]:
    joined: list[set[str]] = []
    for group in map(set, groups):
        touching = [other for other in joined if other & group]
        joined = [other for other in joined if not other & group]
        joined.append(group.union(*touching))
    return joined

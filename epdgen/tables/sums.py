"""Cells that are parts of one result, and cells that are the sum of several."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from epdgen.findings import Finding, Place, listed
from epdgen.model.results import Column, Indicator
from epdgen.source.numbers import BadValueError, is_not_declared, parse_number, rounding
from epdgen.source.units import indicator_factor
from epdgen.tables.modules import ModuleNames


@dataclass(frozen=True)
class TableCell:
    indicator: Indicator
    column: Column
    text: str  # a number has a decimal point by now
    unit: str
    place: Place
    part: str = ""  # which part of the result it is, until the parts are added
    summed: tuple[str, ...] = ()  # the modules that it adds up, until it is booked to them

    @property
    def value(self) -> float | None:
        try:
            return parse_number(self.text) * self._factor
        except BadValueError:
            return None

    @property
    def slack(self) -> float:
        return rounding(self.text) * self._factor

    @property
    def _factor(self) -> float:
        return indicator_factor(self.unit, self.indicator.unit) or 1


def adds_up(total: TableCell, terms: Iterable[TableCell]) -> bool:
    """Within the digits given, and a hundredth for sums that were taken before rounding."""
    numbers = [(term.value, term.slack) for term in terms if term.value is not None]
    if total.value is None:
        return True
    slack = total.slack + sum(slack + abs(value) / 100 for value, slack in numbers)
    return abs(total.value - sum(value for value, _ in numbers)) <= slack


def add_parts(cells: list[TableCell], findings: list[Finding]) -> list[TableCell]:
    """`D aus A5` and `D aus C3` make D; SimaPro's `part 1` and `part 2` make their indicator."""
    kept = [cell for cell in cells if not cell.part]
    given = {(cell.indicator, cell.column): cell for cell in kept}
    groups: dict[tuple[Indicator, Column], list[TableCell]] = {}
    for cell in cells:
        if cell.part:
            groups.setdefault((cell.indicator, cell.column), []).append(cell)
    for key, parts in groups.items():
        first, names = parts[0], [cell.part for cell in parts]
        name = f"{first.indicator.code} in {first.column}"
        fault = ""
        if key in given:
            if not adds_up(given[key], parts):
                fault = f"{name} is {given[key].text}, which is not the sum of its parts."
        elif len(set(names)) < len(names) or len({cell.unit for cell in parts}) > 1:
            fault = f"The parts of {name} are given twice, or in different units."
        elif len(parts) == 1 and first.part.startswith("part"):
            fault = f"{first.indicator.code} has only its {first.part}."
        elif unreadable := [cell for cell in parts if cell.value is None]:
            if len(unreadable) < len(parts) and is_not_declared(unreadable[0].text):
                fault = f"Only a part of {name} is declared."
            else:
                kept.append(replace(unreadable[0], part=""))
        else:
            kept.append(replace(first, text=_added(parts), part=""))
        if fault:
            findings.append(Finding(first.place, "table", fault, "Give every part once."))
    return kept


def _added(parts: list[TableCell]) -> str:
    """In decimal, so that the sum shows the digits that its parts were given to."""
    return str(sum(Decimal(cell.text) for cell in parts if cell.value))


def book_sums(
    cells: list[TableCell], names: ModuleNames, findings: list[Finding]
) -> Iterator[TableCell]:
    """A column such as `B1-B7` repeats its modules, says that all are nothing, or is refused."""
    single = [cell for cell in cells if not cell.summed]
    yield from single
    by_indicator: dict[Indicator, list[TableCell]] = {}
    for cell in single:
        by_indicator.setdefault(cell.indicator, []).append(cell)
    for column in dict.fromkeys(cell.column for cell in cells if cell.summed):
        sums = [cell for cell in cells if cell.summed and cell.column == column]
        terms = [_terms(cell, by_indicator.get(cell.indicator, []), names) for cell in sums]
        if any(terms):
            for cell, its_terms in zip(sums, terms, strict=True):
                if not adds_up(cell, its_terms):
                    findings.append(_not_the_sum(cell, its_terms))
        elif all(cell.value == 0 or is_not_declared(cell.text) for cell in sums):
            for cell in sums:
                for module in cell.summed:
                    yield replace(cell, column=column._replace(module=module), summed=())
        else:
            findings.append(_undivided(next((cell for cell in sums if cell.value), sums[0]), names))


def _terms(total: TableCell, cells: list[TableCell], names: ModuleNames) -> list[TableCell]:
    """Each module once, though the table gives A1-A3 beside A1, or several scenarios."""
    scenarios = (cell.column.scenario for cell in cells)
    scenario = total.column.scenario or next(filter(None, scenarios), None)
    left, terms = set(total.summed), []
    for cell in sorted(cells, key=lambda cell: -len(names.modules_of(cell.column.module))):
        modules = names.modules_of(cell.column.module)
        if cell.column.scenario in (None, scenario) and left.issuperset(modules):
            left.difference_update(modules)
            terms.append(cell)
    return terms


def _not_the_sum(cell: TableCell, terms: list[TableCell]) -> Finding:
    added = sum(term.value or 0 for term in terms)
    given = listed(str(term.column) for term in terms) if terms else "its modules"
    message = (
        f"{cell.indicator.code} in {cell.column} is {cell.value:.4g}, "
        f"but the sum of {given} is {added:.4g}."
    )
    remedy = f'Correct it, or leave the sum out with `mapping: {{"{cell.column}": ignore}}`.'
    return Finding(cell.place, "table", message, remedy)


def _undivided(cell: TableCell, names: ModuleNames) -> Finding:
    message = (
        f"`{cell.column}` adds up modules that {names.pack.title} declares one by one, "
        "and the table does not show how it divides."
    )
    remedy = (
        "Give each module a column. If it all arises in one, say so, like "
        f'`mapping: {{"{cell.column}": {cell.summed[0]}}}`.'
    )
    return Finding(cell.place, "unknown-module", message, remedy)

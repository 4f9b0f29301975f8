"""What several rules look up in a calculation."""

import re

from epdgen.calculate import inference
from epdgen.calculate.ledger import Line
from epdgen.check.rule import Case
from epdgen.findings import Place
from epdgen.model.inventory import Input
from epdgen.packs.ul_9004.scenario_table import lines_of

FASTENER = re.compile(r"\b(?:fastener|screw|bolt|rivet|nail|anchor)s?\b", re.IGNORECASE)
_DENIED = re.compile(r"\b(?:no|not|non|nor|neither|without)\b[^.;,]*$", re.IGNORECASE)


def place_of(case: Case, module: str) -> Place:
    """Where a module's results come from."""
    places = [line.record.at() for line in lines_of(case.calculation, [module])]
    places += [
        cell.place for (_, at), cell in case.calculation.typed.items() if at.module == module
    ]
    return places[0] if places else case.declaration.at("no_activity", module)


def inputs_of(case: Case, module: str) -> list[Line]:
    """Of the source's processes in that module, where the amount is not zero."""
    return [
        line
        for line in lines_of(case.calculation, [module])
        if isinstance(line.record, Input)
        and line.amount.value
        and getattr(line.process, "module", "").upper() == module
    ]


def is_zero(case: Case, module: str) -> bool:
    values = case.results.values
    return not any(value for (_, column), value in values.items() if column.module == module)


def is_named(case: Case, line: Line, pattern: re.Pattern[str]) -> bool:
    return any(map(pattern.search, inference.names_of(case.calculation, line)))


def mention(pattern: re.Pattern[str], text: str | None) -> str:
    """The first match that its clause does not deny, as "needs no battery" does."""
    for found in pattern.finditer(text or ""):
        if not _DENIED.search(found.string, 0, found.start()):
            return found[0]
    return ""

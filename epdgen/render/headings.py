"""How a column of results is headed, in tables and charts alike."""

import re

from epdgen.document.structure import ResultColumn


def column_label(column: ResultColumn) -> str:
    """A numbered scenario joins its module, as in C3/1."""
    if column.scenario and column.scenario.isdecimal():
        return f"{column.label}/{column.scenario}"
    return column.label


def column_scenario(column: ResultColumn) -> str:
    """The scenario's name, unless `column_label` says it already."""
    name = column.scenario or ""
    said = re.search(rf"(?<!\w){re.escape(name)}(?!\w)", column_label(column))
    return "" if said else name

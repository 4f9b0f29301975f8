"""The results of all members of a family, for a terminal, a program or a spreadsheet."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from epdgen.calculate.calculation import Calculation
from epdgen.catalogue.folder import name_of
from epdgen.document import printing
from epdgen.document.structure import NumberStyle
from epdgen.exchange.result_formats import Grid, as_json, csv_text, grid, workbook


class MemberResults(NamedTuple):
    """Kept instead of its calculation, which is far larger."""

    name: str
    unit: str
    headline: str
    rows: Grid
    json: str

    @classmethod
    def of(cls, calculation: Calculation) -> "MemberResults":
        name, unit = name_of(calculation.file), str(calculation.unit.amount or "")
        return cls(name, unit, calculation.pack.headline, grid(calculation), as_json(calculation))


def family_results(name: str, members: Sequence[MemberResults], output: str) -> str | bytes:
    if output == "json":
        declarations = [json.loads(member.json) for member in members]
        return json.dumps({"family": name, "declarations": declarations}, indent=2) + "\n"
    head, *rows = _joined(members)
    if output == "table":
        headline = members[0].headline
        shown = [row for row in rows if row[2] == headline] or rows
        texts = [
            [
                cell if isinstance(cell, str) else printing.result(cell, NumberStyle())
                for cell in row
            ]
            for row in ([*row[:3], *row[4:]] for row in (head, *shown))
        ]
        return "\n".join((name, "", *printing.aligned(texts, 4))) + "\n"
    return csv_text([head, *rows]) if output == "csv" else workbook({"Results": [head, *rows]})


def _joined(members: Sequence[MemberResults]) -> Grid:
    """A member may lack a module or a scenario that another has."""
    headings = list(dict.fromkeys(heading for member in members for heading in member.rows[0]))
    rows: Grid = [["Declaration", "Per", *headings]]
    for member in members:
        for row in member.rows[1:]:
            cells = dict(zip(member.rows[0], row, strict=True))
            rows.append([member.name, member.unit, *(cells.get(key, "ND") for key in headings)])
    return rows

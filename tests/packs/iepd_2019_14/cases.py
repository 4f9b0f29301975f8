"""What this pack's tables of cases share."""

import csv
import io

import pytest

from tests.workshop import REPOSITORY

TYPED, CALCULATED = "glulam", "paver"


def case(rows, *values):
    """`rows` are the numbers of the register's rows that the case holds."""
    ids = [f"CON-{int(number):03}" for number in rows.split()]
    return pytest.param(*values, marks=pytest.mark.meets(*ids), id=rows or None)


def results(*, without=(), like_a4=(), rename=None):
    """The typed example's table, without some modules or indicators, or with more modules."""
    text = (REPOSITORY / "declarations/construction/glulam.csv").read_text(encoding="utf-8")
    typed = {}
    for row in csv.DictReader(io.StringIO(text)):
        code, unit = row.pop("Indicator"), row.pop("Unit")
        cells = {key: value for key, value in row.items() if key.partition("/")[0] not in without}
        cells = {
            (rename or {}).get(key, key): value
            for key, value in cells.items()
            if key not in without
        }
        if code not in without:
            typed[code] = {"unit": unit, **cells, **dict.fromkeys(like_a4, row["A4"])}
    return {"result_tables": None, "results": typed}


def products(method="weighted", warming=(100, 120), **more):
    """Two typed products, made 3 to 1, that differ in the fossil warming of A1-A3."""

    def member(name, value, share):
        typed = results()["results"]
        for code in ("GWP-fossil", "GWP-GHG"):
            typed[code]["A1-A3"] = value
        return {"product": name, "manufacturer": f"{name} AB", "share": share, "results": typed}

    members = [member("Narrow", warming[0], "75%"), member("Wide", warming[1], "25%")]
    members[0]["representative"] = method == "representative"
    chosen = {"method": method, "selection": "All widths.", "explanation": "Glue.", **more}
    return {"result_tables": None, "average": chosen | {"members": members}}


END_OF_LIFE = ("C1", "C2", "C3", "C4", "D")
VERIFIED = {
    "status": "published",
    "details.follow_up": True,
    "verification": {
        "route": "individual",
        "date": "2026-01-10",
        "verifier": {"name": "Vera", "organisation": "Checks Ltd"},
        "accreditation": "The International EPD System",
    },
}
SECTOR = products(sector=True) | {"details.sector_share": "40%"}
RECENT = {"details.market": {"state": "recent", "disclaimer": "It is new."}}
C_PCR = {"details.product_rules": [{"name": "c-PCR-006", "version": "1.0"}]}

"""The result tables of 181 published EPDs, as they were printed."""

import csv
import re

import pytest

from epdgen.tables.standalone import read_result_table

pytestmark = pytest.mark.slow

# The faults of the EPDs themselves: a unit of another method, or of no indicator.
_FAULTS = {"EP-freshwater": r"^EP.*kg (PO4|P4)", "GWP-GHG": r"^GWP-IOBC,kg,"}


def test_every_table_is_read_or_refused_for_its_own_fault(shared):
    folder = shared / "data/published"
    with (folder / "tables.tsv").open(encoding="utf-8") as stream:
        expected = list(csv.DictReader(stream, delimiter="\t"))
    paths = sorted((folder / "tables").iterdir())
    assert len(paths) == 181
    for path in paths:
        text, table = path.read_text(encoding="utf-8"), read_result_table(path, "en15804-a2")
        faulty = {code for code, form in _FAULTS.items() if re.search(form, text, re.MULTILINE)}
        assert {item.message.partition(" is given in ")[0] for item in table.findings} == faulty
        if re.search(r"^EP-freshwater,kg P eq", text, re.MULTILINE):  # beside the row in PO4
            assert {item.severity for item in table.findings if "EP" in item.message} <= {"warning"}
            faulty.discard("EP-freshwater")
        found = {(cell.indicator.code, str(cell.column)): cell.value for cell in table.cells}
        for row in expected:
            if row["file"] == path.name and row["indicator"] not in faulty:
                key = row["indicator"], row["module"].replace("A1-3", "A1-A3")
                assert found[key] == pytest.approx(float(row["value"]), rel=1e-9, abs=0), row
        # No row is lost, and no two become one indicator.
        rows = {row[0] for row in csv.reader(text.splitlines()) if row and not is_header(row)}
        assert len({code for code, _ in found}) == len(rows) - len(faulty), path.name


def is_header(row):
    return row[1] in ("Unit", "Einheit", "Enhet", "Enhed")


@pytest.mark.parametrize(
    ("file", "pcr"),
    [
        ("data/published/tables/S-P-00872.csv", "en15804-a2"),
        ("cases/imports/openlca-project.xlsx", "en15804-a1"),
    ],
)
def test_a_table_shows_which_standard_it_follows(shared, file, pcr):
    table = read_result_table(shared / file)
    assert (table.pack.id, table.findings) == (pcr, ())

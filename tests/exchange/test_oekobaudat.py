import csv
import re
from collections import defaultdict
from decimal import Decimal

import pytest

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import assess
from tests.workshop import TODAY, Workshop


@pytest.fixture(scope="module")
def imported(shared, tmp_path_factory):
    export = shared / "data/oekobaudat/OBD_2020_II.csv"
    workshop = Workshop(tmp_path_factory.mktemp("import") / "catalogue")
    run = workshop.run("import", export)
    catalogue = CatalogueFolder(workshop.root)
    assessments = [assess(catalogue, file, TODAY) for file in catalogue.files]
    with export.open(encoding="cp1252", newline="") as stream:
        rows = list(csv.DictReader(stream, delimiter=";"))
    return run, {item.source.declaration.uuid: item for item in assessments}, rows


def test_all_993_data_sets_keep_their_uuid_and_every_value(imported):
    run, assessments, rows = imported
    headings = [*rows[0]][[*rows[0]].index("GWP") :]
    expected = defaultdict(dict)
    for row in rows:
        expected[row["UUID"]].update(
            ((code, row["Modul"], row["Szenario"] or None), float(row[code]))
            for code in headings
            if row[code]
        )
    assert (run.exit_code, len(assessments)) == (0, 993)
    for uuid, values in expected.items():
        found = assessments[uuid].calculation.results.values
        assert {(key.code, *column): value for (key, column), value in found.items()} == values


def test_those_without_a_reference_unit_get_a_warning(imported):
    run, assessments, rows = imported
    expected = {row["UUID"] for row in rows if not row["Bezugseinheit"]}
    warned = {
        uuid
        for uuid, item in assessments.items()
        if any(finding.rule == "declared-unit" for finding in item.findings)
    }
    assert warned == expected
    assert run.stderr.count("no usable reference unit") == len(expected) > 0


def test_check_finds_the_primary_energy_totals_that_do_not_add_up(imported):
    _, assessments, rows = imported
    expected = set()
    for row in rows:
        for codes in (("PERT", "PERE", "PERM"), ("PENRT", "PENRE", "PENRM")):
            if all(row[code] for code in codes):
                terms = [Decimal(row[code]) for code in codes]
                digits = sum(Decimal(10) ** term.as_tuple().exponent / 2 for term in terms if term)
                if abs(terms[0] - terms[1] - terms[2]) > max(digits, max(map(abs, terms)) / 100):
                    expected.add(row["UUID"])
    gaps = defaultdict(list)
    for uuid, item in assessments.items():
        for finding in item.findings:
            assert finding.severity == "warning"
            if found := re.search(r"but PEN?RE \+ .*: ([\d.]+)% apart", finding.message):
                gaps[uuid].append(float(found[1]))
    assert set(gaps) == expected
    assert (len(gaps), sum(max(each) > 20 for each in gaps.values())) == (40, 25)

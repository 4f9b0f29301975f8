"""Damaged files give findings, never a traceback."""

import json

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.exchange.samples import OPENEPD, PROCESS, ilcd_zip, unzipped, zipped
from tests.tables.test_bills import PLAIN, load
from tests.tables.test_result_tables import TABLES, read

PIECES = [
    b"",
    b",",
    b";",
    b"\n",
    b'"',
    b"0",
    b"-",
    b"/",
    b"(",
    b"]",
    b"%",
    b"A1",
    b"ND",
    b"e999",
    b"\xff",
    b"\0",
    b"Total",
    b"Unit",
    b"Module",
    b"Value",
]
reused = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@st.composite
def damaged(draw, samples):
    content = draw(st.sampled_from(samples))
    content = content.encode() if isinstance(content, str) else content
    if content.startswith(b"PK") and draw(st.booleans()):
        parts = unzipped(content)
        name = draw(st.sampled_from(sorted(parts)))
        return zipped(parts | {name: draw(damaged([parts[name]]))})
    for _ in range(draw(st.integers(1, 4))):
        at = draw(st.sampled_from(range(len(content) + 1)))
        content = (
            content[:at] + draw(st.sampled_from(PIECES)) + content[at + draw(st.integers(0, 9)) :]
        )
    return content


@reused
@given(damaged(list(TABLES.values())))
def test_a_result_table(workshop, content):
    found, findings = read(workshop, content)
    assert found or findings


@reused
@given(damaged([PLAIN, "Part;Unit mass;Qty;Unit\n;g;;\nScrew;2,5;4;g\nTotal;;;\n"]))
def test_a_bill_of_materials(workshop, content):
    source = load(workshop, "bom", content)
    assert source.declaration.materials or source.findings


@reused
@given(damaged([PROCESS, ilcd_zip(), json.dumps(OPENEPD)]))
def test_what_is_imported_passes_the_check_and_can_be_exported(workshop, content):
    run = workshop.run("import", workshop.write("in", content))
    assert run.exit_code in (0, 1), run.stderr
    for path in (workshop.root / "declarations").glob("*.yaml"):
        findings = workshop.assess(f"declarations/{path.name}").findings
        exported = workshop.run("export", path, "--format", "openepd", "--out", "-")
        path.unlink()
        assert [item for item in findings if item.severity == "error"] == []
        assert exported.exit_code in (0, 1), exported.stderr

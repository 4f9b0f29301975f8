"""Each limit of docs/limits.md, passed, in a process with 1 GiB of memory and 30 s of CPU time."""

import gzip
import io
import json
import os
import struct
import zipfile
import zlib

import pytest
from PIL import Image

from tests import process
from tests.exchange.samples import PROCESS, unzipped, workbook, zipped
from tests.review.published import commit

MIB = 2**20
CAPS = {"AS": 1024 * MIB, "CPU": 30}
HEAD = "format: 1\npcr: en15804-a2\nstatus: imported\ndeclared_unit: 1 kg\n"
SHEET = "xl/worksheets/sheet1.xml"
HUGE = 4096 * MIB  # a number stands for a sparse file of that size


def chain(link, length):
    """Each anchor holds the one before it, as `link` says."""
    lines = (f"a{at + 1}: &a{at + 1} {link.replace('*', f'*a{at}')}\n" for at in range(length))
    return "a0: &a0 [x]\n" + "".join(lines)


def book(part, before, added):
    parts = unzipped(workbook(Results=[["Indicator", "Unit", "A1"]]))
    return zipped(parts | {part: parts[part].replace(before, added + before)})


def zeros(members, mebibytes):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for number in range(members):
            with archive.open(f"{number}.xml", "w") as member:
                member.writelines([bytes(MIB)] * mebibytes)
    return stream.getvalue()


def claiming(content, size):
    """The zip, with its last member said to be of that size."""
    at = content.rindex(b"PK\x01\x02") + 24
    return content[:at] + struct.pack("<I", size) + content[at + 4 :]


def png(side):
    stream = io.BytesIO()
    Image.new("1", (1, 1)).save(stream, "PNG")
    content = stream.getvalue()
    header = b"IHDR" + struct.pack(">II", side, side) + content[24:29]
    return content[:12] + header + struct.pack(">I", zlib.crc32(header)) + content[33:]


def entities(root):
    tens = "".join(f'<!ENTITY e{at + 1} "{f"&e{at};" * 10}">' for at in range(12))
    return f'<!DOCTYPE {root} [<!ENTITY e0 "ha">{tens}]>'


def sources():
    yield "size.yaml", HUGE, "limit of 8 MiB"
    yield "brackets.yaml", f"{HEAD}product: {{description: '{'![' * 100_000}'}}", "1000 `[`"
    yield "depth.yaml", "[" * MIB, "nest more than 40"
    yield "alias-depth.yaml", chain("[[[[*]]]]", 300), "nest more than 40"
    yield "alias-values.yaml", chain("[*, *, *, *]", 30), "more than 500000 values"
    yield "alias-text.yaml", f"a: &a {'x' * MIB}\nb: [{'*a, ' * 9999}]", "over 8 MiB"


def tables():
    far = b'<row r="2000000000"><c r="A2000000000"><v>1</v></c></row>'
    yield "size.csv", HUGE, "limit of 64 MiB"
    yield "lines.csv", b"1,\n" * 10 * MIB, "2000000 lines"
    yield "cells.csv", b"," * 10 * MIB, "10000000 cells"
    yield "unpacked.xlsx", claiming(zeros(1, 1), 257 * MIB), "limit of 256 MiB"
    yield "cells.xlsx", book(SHEET, b"</sheetData>", far), "2000000 cells"
    yield "row.xlsx", book(SHEET, b"</row>", b"<c/>" * 8 * MIB), "1000000 elements"
    yield "styles.xlsx", book("xl/styles.xml", b"</cellXfs>", b"<xf/>" * MIB), "1000000 elements"
    yield "entities.xlsx", book(SHEET, b"<worksheet", entities("a").encode()), "not resolved"


def images():
    yield "size.png", HUGE, "limit of 16 MiB"
    yield "pixels.png", png(7100), "50 million pixels"
    yield "more-pixels.png", png(10**6), "50 million pixels"
    yield "depth.svg", "<svg>" + "<g>" * MIB, "nest more than 100"
    yield "entities.svg", entities("svg") + "<svg>&e12;</svg>", "declares entities"


def imports():
    bomb = zeros(1, 65)
    yield "size.xml", HUGE, "limit of 64 MiB"
    yield "depth.xml", "<a>" * 999_999, "nest more than 100"
    yield "elements.xml", "<a>" + "<b/>" * 8 * MIB, "1000000 elements"
    yield "entities.xml", entities("a") + "<a>&e12;</a>", "never resolved"
    yield "depth.json", "[" * MIB, "nest more than 100"
    yield "values.json", "[" + "[[[[]]]]," * 3 * MIB + "1]", "4000000 values"
    yield "data-sets.json", "[" + "1," * MIB + "1]", "100000 data sets"
    yield "size.zip", HUGE, "limit of 512 MiB"
    yield "unpacked.zip", claiming(bomb, 1025 * MIB), "limit of 1024 MiB"
    yield "member.zip", bomb, "limit of 64 MiB"
    yield "understated.zip", claiming(bomb, 100), "damaged"
    yield "files.zip", zipped(dict.fromkeys(map(str, range(100_001)), ""), 0), "100000 files"


def put(workshop, file, content):
    workshop.write(file, b"" if content is HUGE else content)
    if content is HUGE:
        os.truncate(workshop.root / file, HUGE)


def assert_refused(said, causes):
    findings = said.split("\n\n")
    missed = {
        name: cause
        for name, cause in causes.items()
        if not any(name in finding and cause in finding for finding in findings)
    }
    assert missed == {}, said[-3000:]


@pytest.mark.parametrize(
    ("cases", "naming"),
    [(sources, ""), (tables, "results: {}"), (images, "product: {{image: {}}}")],
)
def test_check(workshop, cases, naming):
    causes = {}
    for name, content, cause in cases():
        causes[name] = cause
        put(workshop, f"declarations/{name}", content)
        if naming:
            workshop.write(f"declarations/{len(causes)}.yaml", HEAD + naming.format(name))
    code, said = process.run(workshop.root, "check", "--strict", caps=CAPS)
    assert_refused(said, causes)
    assert code == 1


def test_import(workshop):
    causes = {}
    for name, content, cause in imports():
        causes[name] = cause
        put(workshop, name, content)
    code, said = process.run(workshop.root, "import", *causes, caps=CAPS)
    assert_refused(said, causes)
    assert code == 1


def test_a_packed_table(workshop):
    workshop.write("datasets/packed.csv.gz", gzip.compress(b"a" * 16 * MIB, 1) * 128)
    code, said = process.run(workshop.root, "datasets", caps=CAPS)
    assert_refused(said, {"packed.csv.gz": "limit of 64 MiB"})
    assert code == 1


def test_an_entity_reads_no_file(workshop):
    secret = workshop.root / workshop.write("secret.txt", "Swordfish")
    declared = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{secret.as_uri()}">]><p:processDataSet'
    text = PROCESS.replace("<p:processDataSet", declared).replace("Béton", "&e;")
    run = workshop.run("import", workshop.write("in.xml", text))
    assert (run.exit_code, "Swordfish" in run.output) == (1, False)
    assert not list(workshop.root.glob("declarations/*.yaml"))


def test_no_command_runs_a_catalogues_code(workshop):
    trace = workshop.root.parent / "trace"
    code = f"open({str(trace)!r}, 'w')"
    modules = ("rules", "formulas", "parts", "__init__")
    for file in ("hook.py", "plugin.py", *(f"pcrs/mine/{name}.py" for name in modules)):
        workshop.write(file, code)
    workshop.write("pcrs/mine/pack.yaml", {"format": 1, "extends": "en15804-a2"})
    workshop.write(
        "mkdocs.yml",
        "hooks: [hook.py]\nplugins: [plugin]\nmarkdown_extensions: [plugin]\n"
        f"x: {{a: !!python/object/apply:exec [{json.dumps(code)}], b: !!python/name:hook.a ''}}",
    )
    file = workshop.example("plasterboard", {"pcr": "mine"})
    commit(workshop.root)
    workshop.change(file, {"distribution.0.distance": "300 km"})
    for command in ("check", "calc plasterboard", "diff HEAD", "build --drafts --no-pdf"):
        run = workshop.run(*command.split())
        assert (run.exit_code, trace.exists()) == (0, False), run.output


def test_a_worker_imports_no_module_of_the_catalogue(workshop):
    trace = workshop.root.parent / "trace"
    workshop.write("signal.py", f"open({str(trace)!r}, 'w')")
    for number in range(100):
        workshop.write(f"declarations/{number}.yaml", HEAD)
    code, said = process.run(workshop.root, "check", "--jobs", 2)
    assert (code, trace.exists()) == (0, False), said


@pytest.mark.parametrize("template", ["site/declaration.html", "material/partials/copyright.html"])
def test_a_template_cannot_reach_python(workshop, template):
    trace = workshop.root.parent / "trace"
    reach = f"lipsum.__globals__.__builtins__.open('{trace}', 'w')"
    workshop.write(f"themes/{template}", f"{{{{ {reach} }}}}")
    workshop.write("declarations/a.yaml", HEAD + "product: {name: A}")
    run = workshop.run("build", "--no-pdf")
    assert (run.exit_code, trace.exists()) == (1, False)
    assert f"themes/{template}:1:1" in run.stderr

import json
import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

from epdgen.document.structure import ResultTable
from tests.workshop import REPOSITORY, TODAY, blocks

EXAMPLE = {"status": "example"}


def example(workshop, name):
    file = workshop.example(name, EXAMPLE)
    assert workshop.run("calc", file, "--write").exit_code == 0
    return file


def build(workshop, *options):
    return workshop.run("build", "--as-of", TODAY, "--jobs", 1, *options)


def snapshot(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def listed(workshop):
    return json.loads((workshop.root / "site/catalogue.json").read_text())["declarations"]


def test_every_result_is_on_the_page_and_in_the_pdf(workshop):
    files = {name: example(workshop, name) for name in ("full-mask", "half-mask")}
    assert build(workshop, "--jobs", 2).exit_code == 0
    for name, file in files.items():
        folder = workshop.root / "site/epd" / name
        page = (folder / "index.html").read_text().replace(' class="total"', "")
        pdf = " ".join(sheet.extract_text() for sheet in PdfReader(folder / f"{name}.pdf").pages)
        rows = [row for table in blocks(workshop.document(file), ResultTable) for row in table.rows]
        assert len(rows) > 15
        for row in rows:
            assert "".join(f"<td>{text}</td>" for text in row.texts) in page
            assert set(row.texts) <= set(pdf.split())


@pytest.mark.parametrize("path", ["product.description", "registration.published"])
def test_one_mistake_is_one_error_and_leaves_the_site(workshop, path):
    file = example(workshop, "half-mask")
    build(workshop, "--no-pdf")
    before = snapshot(workshop.root / "site")
    workshop.change(file, {path: None})
    result = build(workshop, "--no-pdf")
    assert (result.exit_code, result.output.count("  error  ")) == (1, 1)
    assert snapshot(workshop.root / "site") == before != {}


def test_the_errors_of_all_files_come_in_one_run(workshop):
    files = [workshop.write(f"declarations/{name}.yaml", "format: 2") for name in "abc"]
    result = build(workshop, "--no-pdf")
    assert [file for file in files if file in result.output] == files
    assert not (workshop.root / "site").exists()


def test_drafts_are_published_only_on_request_and_hold_up_nothing(workshop):
    example(workshop, "half-mask")
    draft = workshop.example("full-mask")
    assert build(workshop, "--no-pdf", "--drafts", "--site-url", "https://x.example").exit_code == 0
    assert 'data-watermark="Draft"' in (workshop.root / "site/epd/full-mask/index.html").read_text()
    sitemap = (workshop.root / "site/sitemap.xml").read_text()
    assert ("https://x.example/epd/half-mask/" in sitemap, "full-mask" in sitemap) == (True, False)
    workshop.change(draft, {"product.mass": "heavy"})
    assert "Drafts left out: 1" in build(workshop, "--no-pdf").output
    assert not any(b"full-mask" in file for file in snapshot(workshop.root / "site").values())


def test_expiry_marks_the_entry_but_fails_nothing(workshop):
    example(workshop, "half-mask")
    assert build(workshop, "--no-pdf", "--as-of", "2040-01-01").exit_code == 0
    assert [entry["validity"] for entry in listed(workshop)] == ["expired"]


def test_two_checkouts_give_the_same_bytes(workshop):
    example(workshop, "half-mask")
    build(workshop, "--no-pdf")
    first = snapshot(workshop.root / "site")
    workshop.root = workshop.root.rename(workshop.root.with_name("dépôt 2"))
    build(workshop, "--no-pdf", "--out", "other")
    assert snapshot(workshop.root / "other") == first


def test_without_pango_only_pdfs_are_refused(workshop, tmp_path):
    example(workshop, "half-mask")
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    plain_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    environment = os.environ | plain_locale | {"PYTHONPATH": f"{tmp_path}{os.pathsep}{REPOSITORY}"}

    def run(*options):
        command = [sys.executable, "-m", "epdgen", "build", *options]
        return subprocess.run(command, cwd=workshop.root, env=environment, capture_output=True)

    refused = run()
    assert refused.returncode == 2
    assert b"apt-get install libpango" in refused.stderr
    assert run("--no-pdf").returncode == 0


def test_workers_forked_from_a_fresh_process_write_the_same_site(workshop):
    """In the tests' own process WeasyPrint is loaded, so its workers are never forked."""
    for name in ("full-mask", "half-mask"):
        example(workshop, name)
    options = ("--as-of", str(TODAY), "--no-cache", "--jobs", "2", "--out", "forked")
    subprocess.run(
        [sys.executable, "-m", "epdgen", "build", *options], cwd=workshop.root, check=True
    )
    assert build(workshop, "--no-cache").exit_code == 0
    assert snapshot(workshop.root / "forked") == snapshot(workshop.root / "site")


def test_a_whole_database_is_published(workshop, shared):
    workshop.run("import", shared / "data/oekobaudat/OBD_2020_II.csv")
    assert build(workshop, "--no-pdf", "--jobs", 2).exit_code == 0
    entries = listed(workshop)
    assert len(entries) == 993
    assert all((workshop.root / "site" / entry["page"]).is_file() for entry in entries)

    sources = sorted(workshop.root.glob("declarations/**/*.yaml"), key=lambda p: p.stat().st_size)
    for source in sources[1:-1]:
        source.unlink()
    assert build(workshop).exit_code == 0
    pdfs = list(workshop.root.glob("site/epd/*/*.pdf"))
    assert ["not the declaration" in PdfReader(p).pages[0].extract_text() for p in pdfs] == [
        True
    ] * 2

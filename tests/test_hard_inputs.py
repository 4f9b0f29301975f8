"""Inputs that broke similar tools, each through the command that a user would run."""

import csv
import html
import io
import json
import re
import socket

import pytest
from markdown_it import MarkdownIt
from openpyxl import load_workbook
from pypdf import PdfReader

from tests.calculate import small
from tests.review.published import commit
from tests.workshop import Workshop

FILE = "declarations/a.yaml"
SOURCE = """format: 1
pcr: small
status: draft
declared_unit: 1 piece
product:
  name: Board
  description: Plain.
materials:
  - name: Resin
    mass: 4 kg
    dataset: resin
processes:
  - name: Curing
    inputs: [{dataset: heat, amount: 1 MJ}]
"""
END = SOURCE.count("\n")
SVG = '<svg xmlns="http://www.w3.org/2000/svg">{}</svg>'


class Author(Workshop):
    def __init__(self, root):
        super().__init__(root)
        (root / "datasets/illustrative.yaml").unlink()
        self.write("datasets/small.yaml", small.DATASETS)
        self.write("pcrs/small/pack.yaml", small.PACK)

    def type(self, old, new, name="a"):
        """The source with one change; without `old`, with more at its end."""
        assert old in SOURCE
        text = SOURCE.replace(old, new) if old else f"{SOURCE}{new}\n"
        self.write(f"declarations/{name}.yaml", text)

    def errors(self):
        """Each as its place, message and remedy."""
        run = self.run("check", "--format", "json")
        assert run.exit_code == 1, run.output
        return [
            "{file}:{line}:{column} {message} {remedy}".format(**item)
            for item in json.loads(run.stdout)["findings"]
            if item["severity"] == "error"
        ]

    def calculated(self, indicator="GWP"):
        rows = json.loads(self.run("calc", "a", "--format", "json").stdout)["results"]
        return {row["module"]: row for row in rows if row["indicator"] == indicator}

    def build(self, *options):
        run = self.run("build", "--drafts", "--jobs", 1, *options)
        assert run.exit_code == 0, run.output

    def page(self, name="a"):
        text = (self.root / f"site/epd/{name}/index.html").read_text(encoding="utf-8")
        return shown(re.sub(r"<script.*?</script>", "", text, flags=re.S))

    def pdf(self, name="a"):
        pages = PdfReader(self.root / f"site/epd/{name}/{name}.pdf").pages
        return " ".join(" ".join(page.extract_text() for page in pages).split())


def shown(markup):
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


@pytest.fixture
def author(tmp_path):
    return Author(tmp_path / "catalogue")


def test_what_looks_like_a_number_or_a_flag_stays_text(author):
    typed = {"version": "1.10", "number": "0089", "article": "12345E678", "reference": "2024:05"}
    codes = "".join(f"\n    {key}: {value}" for key, value in typed.items())
    author.type("Plain.", f"Plain.\n  codes:{codes}\nplants: [{{name: Works, country: NO}}]")
    author.build("--no-pdf")
    page = author.page()
    assert [key for key, value in typed.items() if re.search(rf"{key}\W*{value}", page)] == [*typed]
    assert re.search(r"Works\W+(NO|Norway)", page)


def test_numbers_as_papers_and_pdfs_write_them(author):
    typed = "B1: 1e-5, B2: 1E-05, B3: 1.20E2, B4: −1.5, B5: 1 234.5"
    author.type("", f"results:\n  GWP: {{unit: kg CO2 eq, {typed}}}")
    found = author.calculated()
    assert [found[f"B{at}"]["value"] for at in range(1, 6)] == [1e-5, 1e-5, 120, -1.5, 1234.5]


@pytest.mark.parametrize("row", ["[1,23E+02, 4,5]", "{A1: 1,5, A2: 2}", "{A1: -1,5E-02}"])
def test_a_decimal_comma_never_splits_a_number(author, row):
    author.type("", f"results:\n  GWP: {row}")
    assert {"decimal comma" in error for error in author.errors()} == {True}
    assert author.run("calc", "a").stdout == ""


def test_three_digits_after_a_comma(author):
    author.type("4 kg", "1,500 kg")
    (error,) = author.errors()
    assert error.startswith(f"{FILE}:10:11 `1,500` could be 1.5 or 1500.")


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        *(("4 kg", mass, 10) for mass in (".nan", ".inf", ".nan kg", "-4 kg", "1e999 kg")),
        *(("", f"results: {{GWP: {{unit: kg CO2e, B1: {x}}}}}", END + 1) for x in (".nan", ".inf")),
        *(("", f"registration: {{published: {x}}}", END + 1) for x in ("2025-02-30", "03/04/2025")),
    ],
)
def test_an_impossible_value_is_found_on_its_line(author, old, new, line):
    author.type(old, new)
    (error,) = author.errors()
    assert error.startswith(f"{FILE}:{line}:")


@pytest.mark.parametrize("cell", ["-", "", "<0.01"])
@pytest.mark.parametrize("row", ["\n    unit: kg CO2 eq\n    A4: %s", " {unit: kg CO2e, A4: %s}"])
def test_what_is_no_result_is_told_what_is_allowed(author, row, cell):
    author.type("", f"results:\n  GWP:{row % cell}")
    (error,) = author.errors()
    assert re.search("A result is a number, .*ND", error)


def test_a_key_twice_and_a_key_misspelt(author):
    author.type("", "declared_unit: 2 piece")
    author.type("declared_unit", "declard_unit", "b")
    twice, misspelt = author.errors()
    assert f"on line {END + 1} and on line 4" in twice
    assert "Did you mean `declared_unit`?" in misspelt


@pytest.mark.parametrize(
    "text", ["**Fire rated** board", "[Fire](a.html) board", '"Fire" board', "- Fire", "Board #2"]
)
def test_prose_that_yaml_takes_for_syntax(author, text):
    author.type("Plain.", text)
    (error,) = author.errors()
    assert error.startswith(f"{FILE}:7:16 ")
    assert "put it in quotes" in error


@pytest.mark.parametrize("stated", ["2", "2.0", "2\nnew: !syntax here"])
def test_a_later_format(author, stated):
    author.type("format: 1", f"format: {stated}")
    (error,) = author.errors()
    assert "needs a newer epdgen" in error


def test_one_broken_file_among_three(author):
    author.type("4 kg", "heavy", "a")
    author.type("", "[", "b")
    author.type("resin", "rosin", "c")
    assert [error.split(":")[0] for error in author.errors()] == [
        f"declarations/{name}.yaml" for name in "abc"
    ]


@pytest.mark.parametrize("unit", ["kg CFC-11 eq", "kg CFC11 eq.", "kgCFC11e"])
def test_one_unit_however_it_is_spelt(author, unit):
    author.write("pcrs/small/pack.yaml", small.PACK.replace("[GWP]", "[GWP], optional: [ODP]"))
    author.type("", f"results:\n  ODP: {{unit: {unit}, B1: 2E-08}}")
    found = author.calculated("ODP")["B1"]
    assert (found["unit"], found["value"]) == ("kg CFC-11 eq", 2e-8)


def test_the_unit_of_another_indicator(workshop):
    typed = {"results": {"EP-terrestrial": {"unit": "mol H+ eq", "B1": 1}}}
    run = workshop.run("check", workshop.example("plasterboard", typed))
    assert (run.exit_code, "its unit is mol N eq" in run.stdout) == (1, True)


def test_a_volume_of_what_is_per_mass(author):
    author.type("heat, amount: 1 MJ", "resin, amount: 2 m3")
    (error,) = author.errors()
    assert "Give the `density`" in error


def test_a_kilowatt_hour_of_what_is_per_megajoule(author):
    author.type("1 MJ", "1 kWh")
    assert author.calculated()["A3"]["value"] == pytest.approx(3.6 * 0.1)


@pytest.mark.parametrize(("dataset", "lacking"), [("lumped", "PERE"), ("supplied", "PERM")])
def test_what_a_dataset_lacks_is_named_and_never_zero(author, dataset, lacking):
    supplied = "  supplied: {per: 1 kg, type: epd, modules: {A1-A3: {GWP: 1, PERE: 1}}}\n"
    author.write("datasets/small.yaml", small.DATASETS + supplied)
    author.type("dataset: resin", f"dataset: {dataset}")
    (error,) = author.errors()
    assert dataset in error
    assert lacking in error
    assert author.calculated(lacking)["A1"]["value"] is None


def test_nineteen_columns_are_whole_in_the_pdf(author):
    modules = "A1 A2 A3 A4 A5 B1 B2 B3 B4 B5 B6 B7 C1 C2 C3/S1 C3/S2 C4 D/S1 D/S2".split()
    typed = {module: f"-1.{23 + at}E+02" for at, module in enumerate(modules)}
    source = {"format": 1, "pcr": "en15804-a1", "status": "imported", "declared_unit": "1 kg"}
    source |= {"scenarios": {"S1": "One", "S2": "Two"}, "product": {"name": "Board"}}
    author.write(FILE, source | {"results": {"GWP": {"unit": "kg CO2 eq", **typed}}})
    author.build()
    assert set(typed.values()) <= set(author.pdf().split())


def test_a_name_in_several_scripts_is_drawn(author):
    author.type("Board", "Płyta 石膏板 CO₂")
    author.build()
    assert "Płyta石膏板CO₂" in author.pdf().replace(" ", "")


def test_a_name_is_the_same_text_everywhere(author):
    name = "=1+1 <script>x</script> {{ 7*7 }} a | b"
    commit(author.root)
    author.type("Board", f'"{name}"')
    author.build()
    assert name in author.page()
    assert name in author.pdf()
    folder = author.root / "site/epd/a"
    cell = load_workbook(folder / "a.xlsx")["About"]["B1"]
    assert (cell.value, cell.data_type) == (name, "s")
    # CSV has no types, so a leading apostrophe keeps a spreadsheet from running the text.
    row = next(csv.DictReader(io.StringIO((folder / "a.csv").read_text(encoding="utf-8-sig"))))
    assert row["Product"] == f"'{name}"
    comment = author.run("diff", "HEAD", "--format", "markdown").stdout
    assert name in shown(MarkdownIt().enable("table").render(comment))


@pytest.mark.parametrize("way", ["image", "Markdown", "SVG"])
@pytest.mark.parametrize("where", ["../../secret.svg", "link.svg", "http://127.0.0.1:{}/a.svg"])
def test_an_image_from_outside_is_neither_read_nor_requested(author, monkeypatch, way, where):
    secret = author.root.parent / "secret.svg"
    secret.write_text(SVG.format(""))
    (author.root / "declarations/link.svg").symlink_to(secret)
    opened, real = [], io.open
    monkeypatch.setattr(
        io, "open", lambda file, *a, **k: opened.append(file) or real(file, *a, **k)
    )
    with socket.create_server(("127.0.0.1", 0)) as server:
        where = where.format(server.getsockname()[1])
        author.write("declarations/inner.svg", SVG.format(f'<image href="{where}"/>'))
        named = "inner.svg" if way == "SVG" else where
        author.type("Plain.", f'"![a]({named})"' if way == "Markdown" else f"A.\n  image: {named}")
        (error,) = author.errors()
        assert where.removeprefix("../") in error
        assert author.run("build", "--drafts").exit_code == 1
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    names = {str(file).rpartition("/")[2] for file in opened}
    assert names & {"a.yaml", "secret.svg", "link.svg"} == {"a.yaml"}


def test_a_result_that_overflows_is_never_zero(author):
    tiny = small.DATASETS.replace("2 kg, results: {GWP: 6", "1e-300 kg, results: {GWP: 1e100")
    author.write("datasets/small.yaml", tiny)
    author.type("", "")
    (error,) = author.errors()
    assert error.startswith(f"{FILE}:9:5 The results of this line are too large")

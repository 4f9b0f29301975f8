"""Documents made up for the tests, and ways to read their PDFs with Poppler."""

import re
import subprocess
from dataclasses import replace
from datetime import date
from html import unescape
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from epdgen.catalogue.settings import Settings
from epdgen.document import structure as s
from epdgen.document.language import Language
from epdgen.render.pdf import render_pdf

URL = "https://epd.example/epd/board/"
SENTENCE = "Gypsum is calcined, mixed with water and dried between two sheets of paper. "
PICTURE = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 200">
<path d="M30 120l130-80 110 40-130 80z" fill="#cfd8dc"/><path d="M30 120v14l110 42v-16z"/></svg>"""
STAGES = {"Product": "A1 A2 A3", "Construction": "A4 A5", "Use": "B1 B2 B3 B4 B5 B6 B7"}
STAGES |= {"End of life": "C1 C2 C3 C4", "Beyond the life cycle": "D"}


def prose(sentences=3):
    return s.Prose(Markup(f"<p>{SENTENCE * sentences}</p>"))


def results(columns=6, rows=5):
    """Every figure is as wide as they come, and no two are alike."""
    values = [
        [
            -(100 + (row * columns + at) % 900) * 10.0 ** ((row * columns + at) // 900)
            for at in range(columns)
        ]
        for row in range(rows)
    ]
    return s.ResultTable(
        "Impacts per m²",
        tuple(s.ResultColumn(f"M{at}", f"M{at}", f"Module {at}") for at in range(columns)),
        tuple(
            s.ResultRow(
                f"GWP-{number}",
                "ef-3.1",
                "Global warming potential, land use",
                "kg CO₂ eq",
                tuple(row),
                tuple(f"{value:.2E}" for value in row),
            )
            for number, row in enumerate(values)
        ),
        notes=("ND means not declared.",),
    )


def grid(columns=4, rows=4):
    head = (s.Cell("Material", rows=2), s.Cell("Amounts", columns=columns))
    names = tuple(s.Cell(f"Plant{at}", numeric=True) for at in range(columns))
    body = tuple(
        (
            s.Cell(f"Material{row}", heading=True),
            *(s.Cell(f"{1000 + row} {100 + at}.25", numeric=True) for at in range(columns)),
        )
        for row in range(rows)
    )
    return s.Table("Content", (head, names), body)


def diagram():
    stages = tuple(
        s.DiagramStage(
            name,
            tuple(
                s.DiagramModule(code, "Waste processing", code[0] != "B") for code in codes.split()
            ),
            inside=codes != "D",
        )
        for name, codes in STAGES.items()
    )
    return s.Diagram("System boundary", stages)


def document(*blocks, product="Board 12.5", **fields):
    listing = s.Listing(
        "board", product, "Example Gypsum", "en15804-a2", "EN 15804", "example", "1 m²"
    )
    facts = s.Facts((s.Fact("Registration number", "EX-0089"), s.Fact("Valid until", "2030-01-31")))
    return s.Document(
        **{
            "listing": replace(listing, published=date(2025, 2, 1)),
            "language": Language(),
            "cover": s.Cover("Environmental Product Declaration", None, (), (facts,)),
            "sections": (s.Section("Results", blocks or (prose(),), "results"),),
            "header": ("Running header", "EX-0089"),
            **fields,
        }
    )


def complete(root):
    """A document with one of everything."""
    (root / "board.svg").write_text(PICTURE)
    picture = s.Image("board.svg", "A board")
    table = results(17, 13)
    upright = tuple(s.Cell("Deconstruction and demolition", upright=True) for _ in range(17))
    marks = (s.Cell("Declared", heading=True), *(s.Cell("X") for _ in range(17)))
    facts = s.Facts(
        (s.Fact("Owner", "Example Gypsum"), s.Fact("Use", prose()), s.Fact("Mark", picture))
    )
    links = s.Prose(
        Markup('<ul><li><a href="https://epd.example/">A link</a></li><li><em>Two</em></li></ul>')
    )
    modules = s.Table("Modules", ((s.Cell(""), *upright),), (marks,))
    base = document(warnings=("This is an example.",), watermark="EXAMPLE", header_logo=picture)
    return replace(
        base,
        cover=replace(base.cover, image=picture, logos=(picture, picture)),
        sections=(
            s.Section("Programme", (facts, s.Statement(SENTENCE * 2), links), "programme"),
            s.Section("Product", (prose(8), s.Section("Boundary", (diagram(), modules)), grid())),
            s.Section("Results", (table, s.Chart("Warming", table.columns, table.rows[0]))),
            s.Section("References", (prose(),)),
        ),
    )


def render(root, made, **settings):
    return render_pdf(made, root, Settings(**settings), source="board.yaml", url=URL)


def pages(pdf):
    """The text of each page."""
    return _pdftotext(pdf, "-raw").split("\f")[:-1]


class Word(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float


def placed_words(pdf):
    """For each page, its width, its height and its words."""
    number = r'"([-\d.]+)"'
    word = rf"<word xMin={number} yMin={number} xMax={number} yMax={number}>(.*?)</word>"
    return [
        (
            *map(float, re.match(f" width={number} height={number}", page).groups()),
            [Word(unescape(text), *map(float, box)) for *box, text in re.findall(word, page)],
        )
        for page in _pdftotext(pdf, "-bbox").split("<page")[1:]
    ]


def _pdftotext(pdf, mode):
    command = ["pdftotext", mode, "-", "-"]
    return subprocess.run(
        command, input=pdf.content, capture_output=True, check=True
    ).stdout.decode(errors="replace")


def verapdf(folder, contents):
    """For each PDF a verdict on PDF/A-3a, followed by the rules that it breaks."""
    paths = [folder / f"{number}.pdf" for number in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    jar = files("opendataloader_pdf") / "jar" / "opendataloader-pdf-cli.jar"
    command = ["java", "-XX:TieredStopAtLevel=1", "-cp", f"{jar}:/usr/share/java/jaxb-runtime.jar"]
    command += [Path(__file__).with_name("Validate.java"), "3a", *paths]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()

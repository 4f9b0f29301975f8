import json
import os
import select
import socket
import subprocess
import sys
from dataclasses import replace
from io import BytesIO
from pathlib import Path

import pytest
import segno
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from markupsafe import Markup
from PIL import Image
from pypdf import PdfReader, PdfWriter

from epdgen.document import structure as s
from epdgen.document.language import Language
from epdgen.findings import InputError, Place, UsageError
from epdgen.render.pdf import render as entry
from epdgen.render.pdf import require_engine
from tests.render.pdf.documents import (
    PICTURE,
    URL,
    complete,
    document,
    pages,
    placed_words,
    prose,
    render,
    results,
    verapdf,
)


@pytest.fixture(scope="module")
def pdf(tmp_path_factory):
    root = tmp_path_factory.mktemp("catalogue")
    return render(root, complete(root))


def read(pdf):
    return PdfReader(BytesIO(pdf.content))


def picture(pdf, dots_per_inch):
    command = ["pdftoppm", "-l", "1", "-r", str(dots_per_inch), "-"]
    made = subprocess.run(command, input=pdf.content, capture_output=True, check=True)
    return Image.open(BytesIO(made.stdout))


def python(code, **environment):
    return subprocess.run(
        [sys.executable, "-c", code],
        cwd=Path(__file__).parents[3],
        env=os.environ | environment,
        capture_output=True,
        check=True,
    ).stdout


def test_the_cover_says_what_it_is(pdf):
    assert pdf.findings == ()
    for text in (
        "Environmental Product Declaration",
        "Board 12.5",
        "This is an example.",
        "EX-0089",
    ):
        assert text in pages(pdf)[0]


def test_every_page_has_watermark_header_and_number(pdf):
    texts = pages(pdf)
    assert all("EXAMPLE" in "".join(text.split()) for text in texts)
    for number, text in enumerate(texts[1:], 2):
        assert "Running header" in text
        assert f"{number} / {len(texts)}" in text


def test_contents_and_bookmarks_lead_to_the_headings(pdf):
    reader = read(pdf)
    marks = [mark for mark in reader.outline[1] if not isinstance(mark, list)][1:]
    assert [mark.title for mark in marks] == ["Programme", "Product", "Results", "References"]
    words = placed_words(pdf)[1][2]
    for mark in marks:
        number = reader.get_destination_page_number(mark) + 1
        assert mark.title in pages(pdf)[number - 1].splitlines()
        line = min(word.top for word in words if word.text == mark.title)
        assert [w.text for w in words if abs(w.top - line) < 2] == [mark.title, str(number)]


@pytest.mark.parametrize("case", ["plain", "own theme", "overleaf", "long title", "two pages"])
def test_each_entry_of_the_contents_has_its_page_beside_it(tmp_path, case):
    count, rest = (60, " and so on" * 9) if case == "two pages" else (14, " and so on" * 5)
    sections = [
        s.Section(f"Part{at}{rest * (at % 2)}", (prose(at % 5),), "a") for at in range(count)
    ]
    made = document(
        sections=tuple(sections), product="Board " * (140 if case == "long title" else 1)
    )
    if case == "own theme":
        (tmp_path / "themes/print").mkdir(parents=True)
        css = '{% include "epdgen/print/print.css" %} main { padding-top: 60pt }'
        (tmp_path / "themes/print/print.css").write_text(css)
    if case == "overleaf":
        made = replace(made, cover=replace(made.cover, blocks=(prose(20),) * 8))
    if case == "long title":
        made = replace(made, cover=replace(made.cover, blocks=()), warnings=("Note",) * 20)
    words = [words for _, _, words in placed_words(render(tmp_path, made))]
    for at in range(count):
        (page, entry), (target, _) = (
            (number, word)
            for number, found in enumerate(words, 1)
            for word in found
            if word.text == f"Part{at}"
        )
        beside = [
            word
            for word in words[page - 1]
            if word.text.isdigit() and word.left > entry.left and 0 <= word.top - entry.top + 1 < 45
        ]
        assert min(beside, key=lambda word: (round(word.right), word.top)).text == str(target)


def test_the_qr_code_holds_the_address(tmp_path):
    made = render(tmp_path, document(), colour="#ff0000")
    green = picture(made, 216).getchannel("G")
    band = [y for y in range(green.height) if green.getpixel((0, y)) == 0]
    tile = green.crop((green.width - 3 * 130, band[0] + 2, green.width - 2, band[-1]))
    tile = tile.crop(tile.getbbox())
    expected = [list(row) for row in segno.make_qr(URL, error="m").matrix_iter()]
    size = len(expected)
    seen = tile.resize((size, size), Image.Resampling.NEAREST)
    assert [
        [int(seen.getpixel((x, y)) < 128) for x in range(size)] for y in range(size)
    ] == expected


def test_results_are_attached_unrounded(tmp_path):
    table = results(2, 1)
    table = replace(table, rows=(replace(table.rows[0], values=(1.23456789, None)),))
    other = replace(results(1, 1), caption="Per pack", main=False)
    data = json.loads(read(render(tmp_path, document(table, other))).attachments["results.json"][0])
    assert [(each["module"], each["value"]) for each in data["results"]] == [
        ("M0", 1.23456789),
        ("M1", None),
    ]
    assert [each["caption"] for each in data["other_tables"]] == ["Per pack"]


@pytest.mark.slow
def test_verapdf_finds_pdf_a_3a(pdf, tmp_path):
    Image.new("CMYK", (40, 40), (200, 0, 90, 0)).save(tmp_path / "print.jpg")
    Image.new("RGBA", (40, 40), (0, 90, 0, 99)).save(tmp_path / "clear.png")
    images = (s.Image("print.jpg", "A photograph"), s.Image("clear.png", "A mark"))
    hard = render(tmp_path, document(*images, product="석고 石膏板 لوح 🫠"))
    verdicts = verapdf(tmp_path, [pdf.content, hard.content, _without_output_intent(pdf)])
    assert verdicts[:3] == ["PASS", "PASS", "FAIL"]


def _without_output_intent(pdf):
    writer = PdfWriter(clone_from=read(pdf))
    del writer.root_object["/OutputIntents"]
    writer.write(output := BytesIO())
    return output.getvalue()


def test_each_file_has_an_identifier_of_its_own(pdf, tmp_path):
    other = render(tmp_path, document())
    ids = [PdfReader(BytesIO(each.content), strict=True).trailer["/ID"] for each in (pdf, other)]
    assert [len(each) for each in ids] == [2, 2]
    assert ids[0][0] != ids[1][0]


@pytest.mark.slow
def test_another_process_at_another_time_gives_the_same_bytes(tmp_path):
    render(tmp_path, document(results(3, 2), product="다른 제품"), colour="#aa0000")
    code = (
        "import sys, pathlib; from tests.render.pdf.documents import *;"
        f"root = pathlib.Path({str(tmp_path / 'elsewhere')!r}); root.mkdir();"
        "sys.stdout.buffer.write(render(root, complete(root)).content)"
    )
    elsewhere = python(code, TZ="Asia/Seoul", PYTHONHASHSEED="7", SOURCE_DATE_EPOCH="99", LANG="C")
    assert render(tmp_path, complete(tmp_path)).content == elsewhere


@pytest.mark.parametrize(("paper", "size"), [("A4", (595, 842)), ("Letter", (612, 792))])
def test_paper(tmp_path, paper, size):
    made = placed_words(render(tmp_path, document(), paper=paper))
    assert [(round(width), round(height)) for width, height, _ in made] == [size, size]


@pytest.mark.parametrize(
    "name", ["Płyta 석고 보드 石膏板 CO₂", "<script>x</script> {{ 7*7 }} =1+1 a | b &amp;"]
)
def test_a_name_is_drawn_as_typed(tmp_path, name):
    made = render(tmp_path, document(product=name, language=Language("ko")))
    assert made.findings == ()
    assert name.replace(" ", "") in "".join(pages(made)[0].split())
    assert read(made).metadata.title.startswith(name)


def test_each_language_gets_its_own_forms_of_han_characters_in_one_process(tmp_path):
    for code, forms in (("ja", "JP"), ("zh-tw", "TC"), ("ko", "KR")):
        made = render(tmp_path, document(s.Statement("直骨", code), language=Language(code)))
        fonts = PdfReader(BytesIO(made.content)).pages[1]["/Resources"]["/Font"].values()
        assert any(font.get_object()["/BaseFont"].endswith(forms) for font in fonts)


def test_a_missing_glyph_is_named_with_its_line(tmp_path):
    (tmp_path / "board.yaml").write_text("product:\n  name: Board 🫠\n", "utf-8")
    (finding,) = render(tmp_path, document(product="Board 🫠")).findings
    assert (finding.rule, finding.place) == ("pdf-glyph", Place("board.yaml", 2, 15))
    assert "`🫠` (U+1FAE0 MELTING FACE)" in finding.message


@pytest.mark.parametrize("flavor", [None, "woff2"])
def test_the_brands_font_is_used_and_ours_fill_its_gaps(tmp_path, flavor):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0)), pen.lineTo((500, 700)), pen.lineTo((900, 0)), pen.closePath()
    builder = FontBuilder(1000)
    glyphs = [".notdef", "space", "mark", "face"]
    builder.setupGlyphOrder(glyphs)
    builder.setupCharacterMap({ord(" "): "space", ord("B"): "mark", 0x1FAE0: "face"})
    builder.setupGlyf(dict.fromkeys(glyphs, pen.glyph()))
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (2000, 0)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "House", "styleName": "Regular"})
    builder.setupOS2(), builder.setupPost()
    builder.font.flavor = flavor
    builder.save(tmp_path / "house")
    made = render(tmp_path, document(product="B of 🫠"), font="house")
    assert made.findings == ()
    letter = next(word for word in placed_words(made)[0][2] if word.text == "B")
    assert letter.right - letter.left == pytest.approx(2 * 32, abs=2)


def test_a_brand_font_that_is_no_font(tmp_path):
    (tmp_path / "house.ttf").write_text("<html>")
    with pytest.raises(InputError, match=r"house\.ttf:1:1: This file cannot be read as a font"):
        render(tmp_path, document(), font="house.ttf")


def test_only_the_documents_images_inside_the_catalogue_are_read(tmp_path):
    root = tmp_path / "catalogue"
    root.mkdir()
    secret = PICTURE.replace("</svg>", '<text y="20">Secret</text></svg>')
    for file in (tmp_path / "secret.svg", root / "unlisted.svg"):
        file.write_text(secret)
    (root / "link.svg").symlink_to(tmp_path / "secret.svg")
    address = (tmp_path / "secret.svg").as_uri()
    inner = f'<image href="{address}" width="300" height="200"/></svg>'
    (root / "outer.svg").write_text(PICTURE.replace("</svg>", inner))
    images = [s.Image(name, "x") for name in ("../secret.svg", "link.svg", "outer.svg")]
    made = render(root, document(*images, s.Prose(Markup('<img src="unlisted.svg" alt="x">'))))
    assert "Secret" not in "".join("".join(pages(made)).split())
    assert {(each.rule, each.message.split("`")[1]) for each in made.findings} == {
        ("pdf-image", name) for name in ("../secret.svg", "link.svg", "unlisted.svg", address)
    }


def test_an_image_on_the_web_is_not_requested(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"http://127.0.0.1:{server.getsockname()[1]}/a.png"
        inner = f'<image href="{address}" width="9" height="9"/></svg>'
        (tmp_path / "outer.svg").write_text(PICTURE.replace("</svg>", inner))
        inline = s.Prose(Markup(f'<img alt="x" src="{address}">'))
        (finding,) = render(tmp_path, document(inline, s.Image("outer.svg", "x"))).findings
        assert address in finding.message
        assert select.select([server], [], [], 0)[0] == []


def test_a_broken_image_is_a_finding_and_an_odd_name_is_not(tmp_path):
    (tmp_path / "cut.png").write_bytes(b"\x89PNG\r\n")
    (tmp_path / "płyta #1 50%.svg").write_text(PICTURE)
    made = document(s.Image("cut.png", "x"), s.Image("płyta #1 50%.svg", "x"))
    assert [each.message for each in render(tmp_path, made).findings] == [
        "The image `cut.png` cannot be drawn in the PDF."
    ]


def test_a_theme_that_makes_results_overlap_is_an_error(tmp_path):
    (tmp_path / "themes/print").mkdir(parents=True)
    css = '{% include "epdgen/print/print.css" %} .results td { font-size: 12pt }'
    (tmp_path / "themes/print/print.css").write_text(css)
    (finding,) = render(tmp_path, document(results(9, 1))).findings
    assert (finding.rule, finding.severity) == ("pdf-fit", "error")


def test_no_heading_is_stranded_and_no_page_almost_blank(tmp_path):
    sections = tuple(
        s.Section(f"Heading{at}", (results(2, 9) if at % 3 == 0 else prose(at),))
        for at in range(20)
    )
    for _, height, words in placed_words(render(tmp_path, document(sections=sections)))[1:]:
        last = max((word for word in words if word.bottom < height - 50), key=lambda w: w.top)
        assert not last.text.startswith("Heading")
        assert last.bottom > 76 + 100


def test_what_the_cover_cannot_hold_goes_overleaf(tmp_path):
    base = complete(tmp_path)
    blocks = tuple(s.Statement(f"Notice{at} " + "word " * 90) for at in range(12))
    texts = pages(render(tmp_path, document(cover=replace(base.cover, blocks=blocks))))
    assert "Notice0" in texts[0]
    assert "Notice11" in texts[1]
    assert "Results" in texts[1]
    assert "".join(texts).count("Notice") == 12


@pytest.mark.parametrize(("sentences", "rules"), [(3, []), (90, ["pdf-fit"])])
def test_a_certificate_takes_one_page_or_says_so(tmp_path, sentences, rules):
    cover = replace(complete(tmp_path).cover, blocks=(prose(sentences), results(4, 6)))
    made = render(tmp_path, document(cover=cover, certificate=True))
    assert [finding.rule for finding in made.findings] == rules
    assert ("GWP-5" in pages(made)[0]) == (not rules)


def test_a_certificates_sections_do_not_mislead_the_contents(tmp_path):
    sections = tuple(s.Section(f"Part{at}", (prose(1),)) for at in range(5))
    cover = replace(document().cover, blocks=(s.Section("General", (prose(1),)),))
    made = render(tmp_path, document(cover=cover, certificate=True, sections=sections))
    assert [word.text for word in placed_words(made)[1][2] if word.text == "1"] == []


@pytest.mark.parametrize("count", [29, 32, 36])
def test_the_last_page_holds_more_than_the_closing_panel_or_a_line(tmp_path, count):
    lines = s.Prose(Markup("<p>Line</p>" * count))
    *_, last = texts = pages(render(tmp_path, document(lines)))
    assert "".join(texts).count("Line") == count
    assert last.count("Line") >= 4


@pytest.mark.parametrize(("count", "shown"), [(20, True), (32, False)])
def test_the_closing_panel_never_costs_a_page(tmp_path, count, shown):
    _, text = pages(render(tmp_path, document(s.Prose(Markup("<p>Line</p>" * count)))))
    assert text.count("Line") == count
    assert (URL in text) == shown


def test_results_keep_their_heading_and_what_they_are_per(tmp_path):
    filler = s.Section("Text", (s.Prose(Markup("<p>Line</p>" * 24)),))
    blocks = (s.Statement("Per square metre."), prose(3), results(4, 13), *[prose(3)] * 12)
    texts = pages(render(tmp_path, document(sections=(filler, s.Section("Outcome", blocks)))))
    assert "GWP-0" not in texts[1]
    assert all(text in texts[2] for text in ("Outcome", "Per square metre.", "GWP-0", "GWP-12"))


def test_a_range_of_modules_or_a_unit_is_not_broken(tmp_path):
    notices = (s.Statement("i" * at + " A1-A3 (m³/h) <b>" * 12) for at in range(1, 12))
    text = "".join(pages(render(tmp_path, document(*notices))))
    assert [text.count(each) for each in ("A1-A3", "(m³/h)", "<b>")] == [11 * 12] * 3


def test_the_page_before_a_turned_table_is_not_left_with_a_line(tmp_path):
    blocks = [s.Prose(Markup("<p>Line</p>"))] * 36
    sections = (s.Section("Text", tuple(blocks)), s.Section("Results", (results(14, 2),)))
    assert pages(render(tmp_path, document(sections=sections)))[2].count("Line") >= 8


def test_a_picture_has_its_caption_and_width(tmp_path):
    Image.new("RGB", (400, 100), "#f00").save(tmp_path / "red.png")
    made = render(tmp_path, document(s.Image("red.png", "Red", "The kiln", width=50)))
    assert "The kiln" in pages(made)[1]
    command = ["pdftoppm", "-f", "2", "-l", "2", "-r", "72", "-"]
    drawn = subprocess.run(command, input=made.content, capture_output=True, check=True).stdout
    page = Image.open(BytesIO(drawn))
    widths = (
        sum(page.getpixel((x, y)) == (255, 0, 0) for x in range(page.width))
        for y in range(80, 300, 10)
    )
    assert max(widths) == pytest.approx((595 - 2 * 48) / 2, abs=2)


def test_weasyprint_is_imported_late():
    assert python("import sys, epdgen.render.pdf; print('weasyprint' in sys.modules)") == b"False\n"


def test_without_pango_the_error_says_what_to_install(monkeypatch):
    def fail(name):
        raise OSError("cannot load library 'libpango-1.0-0'")

    monkeypatch.setattr(entry, "import_module", fail)
    with pytest.raises(UsageError, match=r"apt-get install libpango-1\.0-0"):
        require_engine()

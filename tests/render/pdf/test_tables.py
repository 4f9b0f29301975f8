"""Tables as they come out in the PDF."""

from dataclasses import replace
from io import BytesIO

import pytest
from markupsafe import Markup
from pypdf import PdfReader

from epdgen.document import structure as s
from epdgen.render.pdf.fonts import Typeface
from tests.render.pdf.documents import document, grid, pages, placed_words, prose, render, results

# Source Sans 3 spans 1.326 em from ascender to descender.
SEVEN_POINTS = 7 * 1.32


def assert_under_their_headings(pdf, table):
    """Each result is whole, at 7 pt or more, beside its indicator and below its module."""
    expected = {
        text: (row.indicator, column.label)
        for row in table.rows
        for column, text in zip(table.columns, row.texts, strict=True)
    }
    labels = {column.label for column in table.columns}
    found = {}
    for width, _, words in placed_words(pdf):
        for word in (word for word in words if word.text in expected):
            assert word.right < width - 47
            assert word.bottom - word.top >= SEVEN_POINTS
            row = next(w for w in words if w.text[:4] == "GWP-" and abs(w.top - word.top) < 2)
            above = [w for w in words if w.text in labels and w.top < word.top]
            heading = max((w for w in above if abs(w.right - word.right) < 1), key=lambda w: w.top)
            found[word.text] = (row.text, heading.text)
    assert found == expected


@pytest.mark.parametrize(("columns", "paper"), [(1, "A4"), (11, "A4"), (17, "Letter"), (18, "A4")])
def test_every_result_is_whole_and_in_its_place(tmp_path, columns, paper):
    table = results(columns, 3)
    pdf = render(tmp_path, document(table), paper=paper)
    assert pdf.findings == ()
    assert_under_their_headings(pdf, table)


def test_totals_and_missing_results_keep_their_columns(tmp_path):
    table = results(7, 1)
    columns = tuple(replace(each, total=each.label == "M3") for each in table.columns)
    texts = ("1", "22.5", "ND", "4 444", "-5,5E-05", "n|a", "7")
    table = replace(table, columns=columns, rows=(replace(table.rows[0], texts=texts),))
    assert " ".join(texts) in " ".join(pages(render(tmp_path, document(table)))[1].split())


def test_a_long_wide_table_is_turned_with_its_heading_and_repeats_its_head(tmp_path):
    table = results(17, 44)
    sections = (s.Section("Product", (prose(20),)), s.Section("Performance", (table,)))
    pdf = render(tmp_path, document(sections=(*sections, s.Section("Sources", (prose(),)))))
    turned = [
        text
        for text, (width, height, _) in zip(pages(pdf), placed_words(pdf), strict=True)
        if width > height
    ]
    assert len(turned) >= 2
    assert "Performance" in turned[0]
    assert all("Impacts per m²" in text for text in turned)
    assert_under_their_headings(pdf, table)


@pytest.mark.parametrize("columns", [6, 14])
def test_result_tables_stay_whole_and_have_the_same_columns(tmp_path, columns):
    long = results(columns, 39)
    tables = [replace(long, rows=long.rows[at : at + 13]) for at in (0, 13, 26)]
    tables[1] = replace(tables[1], rows=tuple(replace(row, unit="MJ") for row in tables[1].rows))
    printed = placed_words(render(tmp_path, document(prose(30), *tables)))
    edges = []
    for table in tables:
        texts = {text for row in table.rows for text in row.texts}
        (page,) = [words for *_, words in printed if texts & {word.text for word in words}]
        edges.append([round(word.right) for word in page if word.text in table.rows[0].texts])
    assert len(edges[0]) == columns
    assert edges[0] == edges[1] == edges[2]


def test_a_short_text_is_turned_with_its_tables_and_leaves_no_bare_page(tmp_path):
    table = results(14, 4)
    pdf = render(tmp_path, document(prose(1), table, prose(1), table, prose(1)))
    assert [width > height for width, height, _ in placed_words(pdf)] == [False, True]


def test_modules_that_fit_no_page_go_down_it(tmp_path):
    table = results(26, 3)
    pdf = render(tmp_path, document(table))
    assert pdf.findings == ()
    lines = pages(pdf)[1].splitlines()
    assert "Indicator GWP-0 GWP-1 GWP-2" in lines
    for at in range(26):
        assert " ".join([f"M{at}", *(row.texts[at] for row in table.rows)]) in lines


def test_names_that_do_not_fit_are_given_below(tmp_path):
    text = pages(render(tmp_path, document(results(11, 1))))[1]
    assert "GWP-0: Global warming potential, land use." in text


def test_a_split_table_repeats_its_first_column_and_spanning_heads(tmp_path):
    pdf = render(tmp_path, document(grid(24, 2)))
    text = "".join(pages(pdf))
    assert pdf.findings == ()
    assert (text.count("Material1"), text.count("Amounts")) == (3, 3)
    assert [at for at in range(100, 124) if f"1001 {at}.25" not in text] == []


def test_a_wide_table_in_markdown_keeps_its_numbers_whole(tmp_path):
    texts = results(19, 1).rows[0].texts
    head = "".join(f"<th>M{at}</th>" for at in range(19))
    body = "".join(f"<td>{text}</td>" for text in texts)
    html = (
        f"<p>Before &lt;b&gt;</p>\n<table>\n<thead><tr>{head}</tr></thead><tr>{body}</tr></table>"
    )
    words = pages(render(tmp_path, document(s.Prose(Markup(html + "<p>After</p>")))))[1].split()
    assert {*texts, "Before", "<b>", "After"} <= set(words)


def test_a_markdown_column_is_aligned_as_one(tmp_path):
    rows = [["Head"] * 5 + ["L=0.15"], ["x"] * 5 + ["17.5"], ["x"] * 5 + ["none"]]
    html = "".join(f"<tr>{''.join(f'<td>{text}</td>' for text in row)}</tr>" for row in rows)
    words = placed_words(render(tmp_path, document(s.Prose(Markup(f"<table>{html}</table>")))))
    edges = [round(word.right) for word in words[1][2] if word.text in ("L=0.15", "17.5", "none")]
    assert edges == [edges[0]] * 3


def test_a_scenario_is_named_even_if_its_name_occurs_in_the_module(tmp_path):
    columns = tuple(s.ResultColumn("C1", "C1", "Demolition", name) for name in ("1", "2", "C"))
    text = pages(render(tmp_path, document(replace(results(3, 1), columns=columns))))[1]
    assert "C1/1 C1/2 C1 C " in " ".join(text.split())


def test_a_word_wider_than_the_page_is_broken_and_not_cut(tmp_path):
    table = s.Table("Links", (), ((s.Cell("q" * 400), s.Cell("Short")),))
    pdf = render(tmp_path, document(table, s.Facts((s.Fact("Code", "z" * 400),))))
    assert pdf.findings == ()
    assert (pages(pdf)[1].count("q"), pages(pdf)[1].count("z")) == (400, 400)


def test_each_result_is_tagged_as_a_cell_with_its_two_headings(tmp_path):
    reader = PdfReader(BytesIO(render(tmp_path, document(results(6, 2))).content))

    def cells(element):
        if element.get("/S") == "/TD":
            yield element
        for child in element.get("/K", ()):
            if isinstance(child.get_object(), dict):
                yield from cells(child.get_object())

    _caption, *body = cells(reader.root_object["/StructTreeRoot"])
    headers = {tuple(cell["/A"]["/Headers"]) for cell in body}
    assert len(headers) == 2 * 7
    assert {len(pair) for pair in headers} == {2}


def test_like_upright_headings_each_stand_in_the_middle_of_their_column(tmp_path):
    head = (s.Cell("Name"), *[s.Cell("Transport", upright=True)] * 2)
    body = (s.Cell("Row", heading=True), s.Cell("X"), s.Cell("W" * 30))
    _, _, words = placed_words(render(tmp_path, document(s.Table("", (head,), (body,)))))[1]

    def middles(*texts):
        return sorted((word.left + word.right) / 2 for word in words if word.text in texts)

    assert middles("Transport") == pytest.approx(middles("X", "W" * 30), abs=2)


def test_a_theme_that_enlarges_one_narrow_column_is_an_error(tmp_path):
    (tmp_path / "themes/print").mkdir(parents=True)
    css = '{% include "epdgen/print/print.css" %} .results td:nth-child(3) { font-size: 40pt }'
    (tmp_path / "themes/print/print.css").write_text(css)
    wide = results(9, 1)
    table = replace(wide, rows=(replace(wide.rows[0], texts=("1.5", *wide.rows[0].texts[1:])),))
    (finding,) = render(tmp_path, document(table)).findings
    assert "`1.5` does not fit" in finding.message


def test_a_figure_that_was_measured_too_narrow_is_an_error(tmp_path, monkeypatch):
    width = Typeface.width
    monkeypatch.setattr(Typeface, "width", lambda *text, **bold: width(*text, **bold) / 2)
    assert [each.rule for each in render(tmp_path, document(results(17, 1))).findings] == [
        "pdf-fit"
    ]


def test_a_figure_that_overruns_in_the_second_of_like_tables_is_an_error(tmp_path):
    (tmp_path / "themes/print").mkdir(parents=True)
    css = '{% include "epdgen/print/print.css" %} .results td { font-size: 12pt }'
    (tmp_path / "themes/print/print.css").write_text(css)
    wide = results(9, 1)
    zeros = replace(wide, rows=(replace(wide.rows[0], texts=("0",) * 9),))
    assert [each.rule for each in render(tmp_path, document(zeros, wide)).findings] == ["pdf-fit"]

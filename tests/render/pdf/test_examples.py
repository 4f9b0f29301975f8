"""The PDFs of whatever `declarations/` holds."""

from collections import Counter
from datetime import date
from functools import cache
from pathlib import Path

import pytest

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.check.assessment import assess
from epdgen.document import structure as s
from epdgen.document.compose import compose
from tests.render.pdf.documents import placed_words, render, verapdf

ROOT = Path(__file__).parents[3]
CATALOGUE = CatalogueFolder(ROOT)
# One member stands for its family.
FILES = list({CATALOGUE.written_in(file): file for file in CATALOGUE.files}.values())
TODAY = date(2027, 1, 1)

pytestmark = pytest.mark.slow


@cache
def made(file):
    document = compose(assess(CATALOGUE, file, TODAY).calculation, TODAY)
    return document, render(ROOT, document)


def everything(blocks):
    for block in blocks:
        yield block
        if isinstance(block, s.Section):
            yield from everything(block.blocks)


@pytest.mark.parametrize("file", FILES)
def test_every_result_is_whole_in_the_text(file):
    document, pdf = made(file)
    assert pdf.findings == ()
    blocks = everything((*document.cover.blocks, *document.sections))
    rows = [row for block in blocks if isinstance(block, s.ResultTable) for row in block.rows]
    expected = Counter(word for row in rows for text in row.texts for word in text.split())
    printed = Counter(word.text for _, _, words in placed_words(pdf) for word in words)
    assert expected
    assert expected - printed == Counter()


@pytest.mark.parametrize("file", FILES)
def test_no_page_is_almost_blank_or_ends_in_a_heading(file):
    document, pdf = made(file)
    titles = {
        block.title for block in everything(document.sections) if isinstance(block, s.Section)
    }
    for _, height, words in placed_words(pdf)[1:]:
        # Without the footer and the watermark's large letters.
        text = [w for w in words if w.bottom < height - 50 and w.bottom - w.top < 30]
        foot = max(word.bottom for word in text)
        assert foot > 76 + 100
        assert " ".join(word.text for word in text if word.bottom > foot - 1) not in titles


def test_verapdf_finds_them_all_pdf_a_3a(tmp_path):
    contents = [made(file)[1].content for file in FILES]
    assert verapdf(tmp_path, contents) == ["PASS"] * len(contents)

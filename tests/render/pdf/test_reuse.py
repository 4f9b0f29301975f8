import pytest
import weasyprint

from epdgen.render.pdf import lettering, reuse
from tests.render.pdf.documents import complete, render

# What the stand-ins must notice, or leave to WeasyPrint.
ODD_THEME = """{% include "epdgen/print/print.css" %}
.prose p { text-align: justify; text-indent: calc(2% + 1ex); letter-spacing: 0.1ch }
.prose p::first-line { background: #ff0; font-weight: 700 }
.facts { border-collapse: collapse }
.facts td { text-decoration: underline; padding-inline-start: calc(1em + 1%) }
.grid tr:nth-child(2) td { font-style: italic; word-spacing: 2pt; font-kerning: none }
.note { display: list-item; hyphens: auto; white-space: nowrap; text-overflow: ellipsis }
"""


@pytest.mark.skipif(weasyprint.__version__ != reuse.RELEASE, reason="they are for another release")
@pytest.mark.parametrize("theme", ["", ODD_THEME])
def test_the_stand_ins_change_no_byte(tmp_path, monkeypatch, theme):
    if theme:
        (tmp_path / "themes/print").mkdir(parents=True)
        (tmp_path / "themes/print/print.css").write_text(theme)
    document = complete(tmp_path)
    lettering._lines.clear()
    first, again = render(tmp_path, document), render(tmp_path, document)
    assert lettering._lines
    lettering._lines.clear()
    monkeypatch.setattr(reuse, "RELEASE", "none")
    assert first == again == render(tmp_path, document)
    assert not lettering._lines

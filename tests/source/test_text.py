import pytest

from epdgen.findings import InputError
from epdgen.source.nodes import parse_yaml
from epdgen.source.text import decode


def test_a_western_code_page_is_read_with_a_warning():
    findings = []
    assert (
        decode("a\r\nGröße «\xa0été\xa0» m²".encode("cp1252"), "x", findings)
        == "a\nGröße «\xa0été\xa0» m²"
    )
    assert [(item.place.line, item.severity) for item in findings] == [(2, "warning")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("a\nname: 석고보드".encode("cp949"), "code page"),
        ("a\nname: Бетон".encode("cp1251"), "code page"),
        ("Größe\n".encode() + "é".encode("cp1252"), "another encoding"),
    ],
)
def test_text_that_would_be_garbled_is_refused_at_its_line(content, cause):
    with pytest.raises(InputError, match=f"x:2:1: .*{cause}"):
        decode(content, "x", [])


def test_no_break_spaces_indent_yaml_but_stay_in_its_text():
    tree = parse_yaml("product:\n\xa0\xa0name:\xa0A\xa0B\n", "x")
    assert tree.get("product").get("name").text == "A\xa0B"

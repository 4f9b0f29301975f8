from hypothesis import given
from hypothesis import strategies as st

from epdgen.source.nodes import parse_yaml
from epdgen.source.writing import OneLine, Paragraphs, dump

PIECES = st.sampled_from(
    ["word " * 9, "#", "- ", ": ", "\n", "\n\n", " ", "\t", "\x85", "é", '"', "x" * 120]
)


@given(st.lists(PIECES | st.text(max_size=3), max_size=12))
def test_any_text_reads_back_the_same(pieces):
    text = f"a{''.join(pieces)}z"
    tree = parse_yaml(dump({"in": {"prose": Paragraphs(text), "row": OneLine(key=text)}}), "x")
    assert tree.get("in").get("prose").text == tree.get("in").get("row").get("key").text == text

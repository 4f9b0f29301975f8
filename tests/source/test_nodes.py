import pytest
from hypothesis import given
from hypothesis import strategies as st

from epdgen.findings import InputError
from epdgen.source.nodes import parse_yaml
from epdgen.source.writing import OneLine, dump


def faults(text):
    with pytest.raises(InputError) as caught:
        parse_yaml(text, "a.yaml")
    return caught.value.findings


@pytest.mark.parametrize("text", ["NO", "1.10", "0089", "12345E678", "2024:05", "0.00E+00"])
def test_a_scalar_stays_as_typed(text):
    assert parse_yaml(f"a: {text}", "a.yaml").entries["a"].text == text


@pytest.mark.parametrize(
    "text", ["a: [1,23E+02, 4,5]", "a: {A1: 1,5, A2: 2}", "a: {b: 1,5, c: 2,5}"]
)
def test_a_decimal_comma_in_brackets_is_named(text):
    assert {finding.rule for finding in faults(text)} == {"decimal-comma"}


def test_a_key_given_twice_names_both_lines():
    (finding,) = faults("a: 1\nb: 2\na: 3\n")
    assert finding.message == "`a` is given twice, on line 3 and on line 1."


@pytest.mark.parametrize(
    "value", ["**Fire rated** board", "*Fire board", "&Co board", "!new board", "@x"]
)
def test_text_that_yaml_would_take_for_syntax_must_be_quoted(value):
    (finding,) = faults(f"a: 1\ndescription: {value}\n")
    assert finding.place[1:] == (2, 14)
    assert "put it in quotes" in finding.remedy


def test_aliases_and_nesting_are_bounded():
    doubling = "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))
    assert faults(f"a0: &a0 [x]\n{doubling}")[0].rule == "limit"
    assert faults("[" * 5000)[0].rule == "limit"


@given(st.text(min_size=1).filter(str.strip))
def test_what_is_written_reads_back(text):
    tree = parse_yaml(dump({"a": text, "b": OneLine(c=text), "d": [text]}), "a.yaml")
    assert [tree.get("a").text, tree.get("b").get("c").text, tree.get("d").items[0].text] == [
        text
    ] * 3

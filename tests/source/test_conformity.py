from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from epdgen.source.conformity import surely_conforms
from epdgen.source.shapes import Choice, Field, Fields, ListOf, MapOf, Scalar, Shape

KEYS = st.sampled_from("ab")
VALUES = st.recursive(
    KEYS | st.none(), lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner)
)
SHAPES = st.recursive(
    st.sampled_from([Shape(), Scalar(str, "1"), Choice(("a",))]),
    lambda inner: (
        inner.map(ListOf)
        | inner.map(MapOf)
        | st.dictionaries(KEYS, st.builds(Field, inner, KEYS, st.booleans())).map(
            lambda fields: Fields(fields, dict)
        )
    ),
    max_leaves=4,
)


@settings(max_examples=100)
@given(SHAPES, st.lists(VALUES, min_size=3, max_size=3))
def test_it_agrees_with_jsonschema(shape, values):
    validator = Draft202012Validator(shape.schema())
    for value in (*values, "a", "b", [], {}, {"a": "a"}, {"b": ["b"]}):
        assert surely_conforms(value, shape.schema()) == validator.is_valid(value)


def test_a_keyword_that_it_does_not_know_is_left_to_jsonschema():
    assert not surely_conforms("a", {"type": "string", "minLength": 2})

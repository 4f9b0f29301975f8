from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from epdgen.findings import Place
from epdgen.source.nodes import Node
from epdgen.source.shapes import Choice, Field, Fields, ListOf, MapOf, Reading, Scalar, Shape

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


def as_node(value):
    if isinstance(value, list):
        value = list(map(as_node, value))
    elif isinstance(value, dict):
        value = {key: as_node(item) for key, item in value.items()}
    return Node(value, Place("a.yaml"))


@settings(max_examples=100)
@given(SHAPES, st.lists(VALUES, min_size=3, max_size=3))
def test_a_misfit_is_noted_exactly_where_jsonschema_finds_an_error(shape, values):
    validator = Draft202012Validator(shape.schema())
    for value in (*values, "a", "b", [], {}, {"a": "a"}, {"b": ["b"]}):
        reading = Reading(Path(), [])
        plain = shape.plain(as_node(value), (), reading)
        assert reading.has_misfit != validator.is_valid(plain)

import pytest

from epdgen.catalogue.families.arithmetic import Value, parse_expression
from epdgen.catalogue.families.measures import parse_measure
from epdgen.catalogue.families.placeholders import filled
from epdgen.findings import Place
from epdgen.source.nodes import Node
from epdgen.source.numbers import BadValueError

VALUES = {
    "depth": Value("150 mm", parse_measure("150 mm")),
    "scrap": Value("5%", parse_measure("5%")),
    "label": Value("$(depth) {x}: *a*"),
    "blank": Value(""),
}


def evaluate(text):
    return parse_expression(text).evaluate(VALUES)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("depth * 2 m2 * 2400 kg/m3", "720 kg"),
        ("depth + 0.1 m", "250 mm"),
        ("depth / 1 mm", "150"),
        ("depth in m", "0.15 m"),
        ("depth^2", "0.0225 m2"),
        ("100% - scrap", "95%"),
        ("2 * scrap in %", "10%"),
        ("40 kg * (1 + scrap)", "42 kg"),
        ("12 kWh/t * 500 kg", "21.6 MJ"),
        ("2 t × 50 km", "100 t*km"),
        ("max(depth, 0.2 m, 1 ft)", "1 ft"),
        ("min(depth, 0.2 m)", "150 mm"),
        ("ceil(1 m / depth) * 1 piece", "7 piece"),
        ("ceil(0.3 m / 0.1 m)", "3"),
        ("2 kg if depth >= 0.15 m else 1 kg", "2 kg"),
        ("0.1 kg + 0.2 kg - 0.3 kg", "0 kg"),
        ("1e3 g", "1000 g"),
    ],
)
def test_amounts_are_calculated_with_their_units(text, expected):
    assert evaluate(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("depth + 2 kg", "units differ"),
        ("depth + 2", "units differ"),
        ("1 if depth > 2 kg else 2", "units differ"),
        ("depth in kg", "cannot be expressed"),
        ("depth * 1 kWh", "no usual unit"),
        ("1 kg / (depth - 15 cm)", "divides by zero"),
        ("2,5 * depth", "two ways"),
        ("max(1,5, 2)", "two ways"),
        ("2 m^2", "power could be"),
        ("2 kg/depth", "not a unit"),
        ("9^9^9", "exponent"),
        ("ceil(depth)", "plain number"),
        ("label * 2", "the text"),
        ("blank * 2", "left out"),
        ("depth # * 2", "not a calculation"),
        ("depth.base", "not a calculation"),
        ("print(depth)", "not a calculation"),
        ("'a' * 9", "not a calculation"),
        ("[depth]", "not a calculation"),
        ("", "not a calculation"),
        ("1+" * 300 + "1", "at most"),
    ],
)
def test_what_is_not_sound_arithmetic_is_refused(text, words):
    with pytest.raises(BadValueError, match=words):
        evaluate(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Panel $(depth), $(depth * (1 + 1))", "Panel 150 mm, 300 mm"),
        ("$(label)", "$(depth) {x}: *a*"),
        ("US$5 and $$(depth)", "US$5 and $(depth)"),
        ("$(blank)", None),
    ],
)
def test_text_takes_values_and_stays_text(text, expected):
    place, findings = Place("a.yaml", 3, 4), []
    node = filled(Node(text, place), lambda item: item.evaluate(VALUES), findings)
    assert (node.value, node.place, findings) == (expected, place, [])

import pytest

from epdgen.document import printing
from epdgen.document.structure import NumberStyle


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (123.45, "1.23E+02"),
        (1.005, "1.01E+00"),
        (-9.995, "-1.00E+01"),
        (-0.0, "0.00E+00"),
        (None, "ND"),
    ],
)
def test_results(value, text):
    assert printing.result(value, NumberStyle()) == text


def test_a_little_never_prints_as_none():
    assert printing.percent(0.0002) == "0.02%"
    assert printing.column([1000, 0.00012]) == ["1\u202f000.00000", "0.00012"]

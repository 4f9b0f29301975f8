import pytest

from epdgen.source.numbers import BadValueError, parse_date, parse_number, parse_share, rounding


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1e-5", 0.00001),
        ("1E-05", 0.00001),
        ("1.20E2", 120),
        ("−1.5", -1.5),
        ("1 234.5", 1234.5),
        ("1\u202f234,5", 1234.5),
        ("1,5", 1.5),
        ("0,500", 0.5),
        ("1,23E+02", 123),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1.500", 1.5),
    ],
)
def test_numbers(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize("text", [".nan", ".inf", "nan", "1e999", "-", "<0.01", "1_0", "1 2", "٣"])
def test_what_is_no_number(text):
    with pytest.raises(BadValueError):
        parse_number(text)


def test_three_digits_after_a_comma_need_the_files_decimal_mark():
    with pytest.raises(BadValueError, match=r"1\.5 or 1500"):
        parse_number("1,500")
    assert [parse_number(text, ",") for text in ("1,500", "1.500")] == [1.5, 1500]
    assert [parse_number(text, ".") for text in ("1,500", "1.500")] == [1500, 1.5]


@pytest.mark.parametrize(
    ("text", "half"), [("1.2", 0.05), ("1.20E2", 0.5), ("12", 0.5), ("0.0", 0)]
)
def test_rounding(text, half):
    assert rounding(text) == pytest.approx(half)


@pytest.mark.parametrize("text", ["0.7", "70", "101%", "-1%"])
def test_a_share_needs_its_sign_and_range(text):
    with pytest.raises(BadValueError):
        parse_share(text)


@pytest.mark.parametrize("text", ["2025-02-30", "03/04/2025", "2025"])
def test_what_is_no_date(text):
    with pytest.raises(BadValueError):
        parse_date(text)


@pytest.mark.parametrize("text", ["3.4.2025", "03.04.2025", "3 April 2025", "Apr 3, 2025"])
def test_a_date_with_points_or_a_months_name_is_certain(text):
    assert parse_date(text).isoformat() == "2025-04-03"

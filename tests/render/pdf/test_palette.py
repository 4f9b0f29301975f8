import pytest

from epdgen.render.pdf.palette import palette_for


# WCAG's 4.5:1 against white falls between these two greys.
@pytest.mark.parametrize(("brand", "text"), [("#767676", "#ffffff"), ("#777777", "#000000")])
def test_text_on_the_brands_colour_is_legible(brand, text):
    assert palette_for(brand).on_brand == text


def test_only_a_pale_colour_is_darkened_for_text():
    assert palette_for("#003366").ink == "#003366"
    assert max(bytes.fromhex(palette_for("#ffff00").ink[1:])) < 0x77

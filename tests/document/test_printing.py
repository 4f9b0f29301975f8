import pytest

from epdgen.document import printing
from epdgen.document.structure import NumberStyle, Prose
from epdgen.document.typesetting import typeset, typeset_if_unit
from tests.workshop import blocks, table, words

UNSTATED = {"materials.0.recycled": None}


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
    assert printing.column([1000, 0.00012]) == ["1\u202f000", "0.00012"]


def test_an_amount_keeps_the_digits_that_were_typed_and_gains_none():
    values = [935, 1234.5, 2 / 3, 200000 / 3]
    assert printing.column(values) == ["935", "1\u202f234.5", "0.6667", "66\u202f667"]


@pytest.mark.parametrize(
    ("plain", "printed"),
    [
        ("kg CO2 eq per m2", "kg CO₂ eq per m²"),
        ("mol H+ eq, kg/m3", "mol H⁺ eq, kg/m³"),
        ("A1-A3, C2, M3 screws, {details.m2}", "A1-A3, C2, M3 screws, {details.m2}"),
    ],
)
def test_formulas_and_powers(plain, printed):
    assert typeset(plain) == printed


def test_a_cell_is_typeset_only_where_it_is_a_unit():
    assert [*map(typeset_if_unit, ("m3 world eq", "t*km", "Low-CO2 cement", "CO2 binder"))] == [
        *("m³ world eq", "t·km", "Low-CO2 cement", "CO2 binder")
    ]


def test_units_are_typeset_but_an_authors_text_and_the_data_stay_plain(workshop):
    changes = {
        "declared_unit": "1 m2",
        "details.service_life": "50 years",
        "product.application": "Saves CO2 per m2.",
    }
    document = workshop.document(workshop.example("plasterboard", changes))
    for text in ("Declared unit: 1 m²", "service life: 50 years", "Saves CO2 per m2."):
        assert text in words(document)
    assert (document.listing.unit, document.listing.printed_unit) == ("1 m2", "1 m²")
    row = document.headline.row
    assert (row.unit, row.printed_unit) == ("kg CO2 eq", "kg CO₂ eq")


def test_what_nobody_stated_is_not_claimed(workshop):
    document = workshop.document(
        workshop.example("plasterboard", {"packaging.0.type": None} | UNSTATED)
    )
    assert table(document, "Materials")[0] == ["Material", "Mass (kg)", "Share of total"]
    assert table(document, "Packaging")[1] == ["Bearers", "Wood", "0.06", "100%"]
    changes = UNSTATED | {"materials.1.recycled": {"post_consumer": "86%"}}
    rows = table(workshop.document(workshop.example("plasterboard", changes)), "Materials")
    assert [row[-1] for row in rows] == ["Post-consumer", "–", "86%", "≥ 3.5%"]
    del changes["materials.0.recycled"]
    rows = table(workshop.document(workshop.example("plasterboard", changes)), "Materials")
    assert [row[-1] for row in rows] == ["Post-consumer", "0%", "86%", "3.5%"]


def test_a_figure_has_its_caption_and_width(workshop):
    text = '![A board](plasterboard.svg "Figure 1: <b>layers</b>"){width=40%}'
    document = workshop.document(workshop.example("plasterboard", {"product.application": text}))
    (html,) = (item.html for item in blocks(document, Prose) if item.images)
    assert html.startswith("<figure><img") and 'style="width:40%"' in html
    assert "<figcaption>Figure 1: &lt;b&gt;layers&lt;/b&gt;</figcaption>" in html

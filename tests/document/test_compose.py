from epdgen.document.structure import Prose, ResultTable
from tests.workshop import blocks, words


def test_the_recipe_stays_out_of_the_document(workshop):
    changes = {
        "materials.0.supplier": "SECRET supplier",
        "materials.0.transport.0.distance": "987654 km",
        "materials.1.name": "SECRET resin",
        "materials.1.confidential": True,
        "materials.1.function": "Seal",
        "processes.0.name": "SECRET process",
    }
    document = workshop.document(workshop.example("half-mask", changes))
    assert "Confidential: Seal" in words(document)
    assert not [word for word in ("SECRET", "987654", "electricity-de") if word in repr(document)]


def test_html_in_prose_stays_text(workshop):
    file = workshop.example(
        "half-mask", {"product.description": "<script>x</script> {{ 7*7 }} **b**"}
    )
    expected = "<p>&lt;script&gt;x&lt;/script&gt; {{ 7*7 }} <strong>b</strong></p>\n"
    assert expected in [block.html for block in blocks(workshop.document(file), Prose)]


def test_illustrative_data_and_the_lack_of_verification_are_said(workshop):
    document = workshop.document(workshop.example("half-mask", {"status": "example"}))
    assert [
        "unverified example" in document.warnings[0],
        "illustrative" in document.warnings[1],
    ] == [True] * 2
    assert "has not been verified" in words(document)


def test_a_limitation_becomes_a_footnote(workshop):
    file = workshop.example("half-mask", {"footnotes": {"WDP": "No regional factors."}})
    impacts = next(blocks(workshop.document(file), ResultTable))
    assert [row.indicator for row in impacts.rows if row.marks == "1"] == ["WDP"]
    assert impacts.notes[0] == "(1) No regional factors."


def test_the_chart_shows_a_total_that_its_modules_contradict(workshop):
    def charted(*parts):
        row = dict(zip(("A1", "A2", "A3"), parts, strict=True)) | {"A1-A3": "-107"}
        results = {"GWP": {"unit": "kg CO2 eq", **row}}
        source = {"format": 1, "pcr": "en15804-a1", "status": "imported", "results": results}
        return workshop.document(workshop.write("declarations/a.yaml", source)).headline.row.values

    assert charted("0", "0", "0") == charted("1", "ND", "1") == (-107,)
    assert charted("-110", "1", "2") == (-110, 1, 2)

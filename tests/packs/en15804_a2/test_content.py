import pytest

from epdgen.model.content import parse_span
from epdgen.source.numbers import BadValueError
from tests.workshop import table, words


@pytest.mark.parametrize(
    ("text", "printed", "inside", "outside"),
    [
        ("40-70%", "40–70%", (0.4, 0.7), (0.399, 0.701)),
        ("40 % to 70 %", "40–70%", (0.4, 0.7), (0.399, 0.701)),
        ("<1%", "< 1%", (0, 0.0099), (0.01,)),
        ("<= 1%", "≤ 1%", (0.01,), (0.0101,)),
        (">90%", "> 90%", (0.901, 1), (0.9,)),
        (">=1-<5%", "≥ 1–< 5%", (0.01, 0.049), (0.009, 0.05)),
        ("27%", "27%", (0.266, 0.274), (0.264, 0.276)),
        ("0%", "0%", (0,), (0.0001,)),
        ("0,5–1,5 kg", "0.5–1.5 kg", (0.5, 1.5), (0.49,)),
        ("1E-3 t", "1E-3 t", (1,), (2,)),
        ("<200 g", "< 200 g", (0.199,), (0.2,)),
    ],
)
def test_a_span(text, printed, inside, outside):
    span = parse_span(text, "%" if "%" in text else "kg")
    assert str(span) == printed
    assert all(map(span.holds, inside)) and not any(map(span.holds, outside))


@pytest.mark.parametrize(
    "text", ["", "5", "70-40%", "120%", "-5%", "<1-5%", "5 kg", "1,500%", "x%"]
)
def test_what_is_no_span(text):
    with pytest.raises(BadValueError):
        parse_span(text, "%")


def content(core=None, facing=None):
    """The recipe is 8.25 kg of gypsum, 95.9%, and 350 g of paper."""
    return {
        "details.content.materials": [
            {"name": "Core", "share": "90-98%", "covers": ["Gypsum"], **(core or {})},
            {"name": "Liner", "share": "<5%", "covers": ["Paper facing"], **(facing or {})},
        ]
    }


@pytest.mark.parametrize(
    "changes",
    [
        content({"share": "90-95%"}),
        content({"share": "95%"}),
        content({"mass": "7-8 kg"}),
        content({"recycled": ">10%"}),
        content(facing={"biogenic_carbon": "0.2 kg"}),
        content(facing={"covers": ["Paper"]}),
        content(facing={"covers": ["Paper facing", "Gypsum"]}),
        content() | {"materials.0.hazard": "H350"},
    ],
)
def test_a_recipe_outside_what_is_printed_is_an_error(workshop, changes):
    assert workshop.findings(workshop.example("plasterboard", changes)) == ["recipe-within-content"]


def test_the_recipe_calculates_and_only_the_ranges_are_printed(workshop):
    changes = content({"covers": ["Zqcore"]}, {"covers": ["Zqliner"], "mass": "0.3-0.4 kg"})
    changes |= {"materials.0.name": "Zqcore", "materials.1.name": "Zqliner"}
    file = workshop.example("plasterboard", changes)
    assert workshop.findings(file) == []
    assert workshop.results(file, "GWP-fossil")["A1"] == pytest.approx(8.25 * 1.02 * 0.12 + 0.35)
    document = workshop.document(file)
    assert table(document, "Materials")[1:] == [
        ["Core", "–", "90–98%"],
        ["Liner", "0.3–0.4 kg", "< 5%"],
    ]
    # Only the gypsum is recovered, so its net flow would give its mass away.
    assert [text for text in ("Zq", "| 8.25", "95.9", "| 0.35") if text in words(document)] == []
    assert "Zq" not in repr(document)


@pytest.mark.parametrize("kind", ["ilcd", "openepd", "csv", "xlsx"])
def test_no_download_holds_a_private_recipe(workshop, kind):
    from tests.render.test_privacy import texts

    changes = content({"covers": ["Zqcore"]}) | {"materials.0.name": "Zqcore"}
    run = workshop.run(
        "export", workshop.example("plasterboard", changes), "--format", kind, "--out", "x"
    )
    assert run.exit_code == 0, run.output
    held = " ".join(texts((workshop.root / "x").read_bytes()))
    assert "Zqcore" not in held and "95.9" not in held


@pytest.mark.parametrize(
    ("materials", "findings"),
    [
        ([{"name": "Wood", "share": "40-70%"}, {"name": "Glue", "share": "30-60%"}], []),
        (
            [{"name": "Wood", "share": "40-70%"}, {"name": "Glue", "share": "<20%"}],
            ["content-adds-up?"],
        ),
        (
            [{"name": "Wood", "share": "80-90%"}, {"name": "Glue", "mass": "150 kg"}],
            ["content-adds-up?"],
        ),
        ([{"name": "Wood", "share": "100%", "mass": "47 kg"}], ["content-adds-up?"]),
        ([{"name": "Wood"}], ["content-adds-up?"]),
    ],
)
def test_typed_content_can_be_the_whole_product(workshop, materials, findings):
    materials[0]["biogenic"] = "100%"
    file = workshop.example("glulam", {"details.content.materials": materials})
    assert workshop.findings(file) == findings

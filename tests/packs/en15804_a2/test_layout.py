import itertools
import re

import pytest

from epdgen.catalogue.folder import CatalogueFolder
from epdgen.document.structure import Diagram, Image, ResultTable
from epdgen.findings import Place
from epdgen.source.shapes import Choice, Fields, ListOf, MapOf
from tests.workshop import REPOSITORY, blocks, words

VERIFIED = {"status": "published", "verification": {"route": "individual", "verifier": "Vera"}}
PLANTS = {"members": [{"plant": "North", "share": "60%"}, {"plant": "South", "share": "40%"}]}
WASHING = {
    "name": "Zq",
    "module": "B2",
    "inputs": [{"dataset": "water", "amount": "20 l", "name": "Zq"}],
}


@pytest.mark.parametrize(
    ("changes", "printed"),
    [
        ({}, "In accordance with ISO 14025 and EN 15804+A2."),
        ({}, "The owner of the declaration is liable"),
        ({}, "Example Boards is a fictional maker"),
        ({}, "above 0.1% by mass: No"),
        ({}, "Carbon in the product: 0.133 kg C"),
        ({}, "Mass of one declared unit: 8.6 kg\nDeclared units in 1 kg: 0.1163"),
        ({}, "Consumption mix, Europe | 100% | 0.3001"),
        ({}, "Gypsum | epdgen illustrative library | Database | 2025"),
        ({}, "Lorry | 200 km | 8.66"),
        ({}, "Product lost on site: 5%"),
        ({}, "Lorry | 50 km | 0.49"),  # the bearers, and the offcuts
        ({}, "Landfill: Product lost on site | kg | 0.43"),
        ({}, "Incineration: Packaging | kg | 0.06"),
        ({}, "C3 | Recycling: Product | kg | 0 | 8.6\nC4 | Landfill: Product | kg | 8.6 | 0"),
        ({}, "Net flow, Recycling: Gypsum | kg | 0 | 8.25"),
        ({"processes.+": WASHING}, "| m³ | 0.02"),
        (
            {"details.service_life": "25 years", "details.study_period": "60 years"},
            "Product | 25 years | 2",
        ),
        ({"details.not_relevant": ["B3"]}, "X | ND | ND | MNR | ND"),
        ({"references": ["EN ISO 14025:2011"]}, "construction productsEN ISO 14025:2011"),
        (
            {"details.scenario_tables": [{"module": "A4", "transport": [{"capacity": "67%"}]}]},
            "returns: 67%",
        ),
        ({"average": PLANTS}, "Method: Average, weighted by production"),
        (VERIFIED, "verified independently, according to ISO 14025"),
    ],
)
def test_what_is_printed(workshop, changes, printed):
    text = words(workshop.document(workshop.example("plasterboard", changes)))
    assert printed in text
    # Neither the inventory's own names, nor the ship that brings the gypsum.
    assert not re.search(r"Zq|Forming and drying|900 km|\bship\b", text)


def test_only_a_published_declaration_names_those_who_vouch_for_it(workshop):
    changes = VERIFIED | {
        "status": "example",
        "details.approvals": [{"role": "Chair", "name": "Vera"}],
    }
    text = words(workshop.document(workshop.example("plasterboard", changes)))
    assert "Vera" not in text and "independently" not in text


def test_the_disclaimers_mark_their_indicators(workshop):
    document = workshop.document(workshop.example("glulam", {"footnotes": {"WDP": "Ours."}}))
    core, *_, further = (item for item in blocks(document, ResultTable) if item.main)
    assert {row.indicator: row.marks for row in core.rows if row.marks} == {
        "ADPE": "1",
        "ADPF": "1",
        "WDP": "1, 2",
    }
    assert [row.marks for row in further.rows] == ["", "1", "2", "2", "2", "2"]
    assert "nuclear fuel cycle" in further.notes[0] and "used with care" in further.notes[1]


def test_a_typed_scenario_is_printed_and_changes_no_result(workshop):
    before = workshop.results(workshop.example("glulam"), "GWP-total")
    file = workshop.example("glulam", {"details.scenario_tables.0.transport.0.distance": "170 km"})
    assert workshop.results(file, "GWP-total") == before
    assert "Distance: 170 km\nCapacity used, with empty returns: 50%" in words(
        workshop.document(file)
    )


def test_an_authors_diagram_replaces_ours(workshop):
    (ours,) = blocks(workshop.document(workshop.example("plasterboard")), Diagram)
    assert ours.stages[0].modules[0].processes == ("Production of materials",)
    drawn = {"file": "plasterboard.svg", "caption": "Our mill", "width": "60%"}
    document = workshop.document(workshop.example("plasterboard", {"study.diagram": drawn}))
    assert list(blocks(document, Diagram)) == []
    assert [(item.caption, item.width) for item in blocks(document, Image)] == [("Our mill", 60)]


PUBLIC = ("owner", "plants", "product", "registration", "verification", "study", "details")
NOT_FOR_PRINT = re.compile(
    r"\.(id|uuid)$|\.plants\.|registration\.withdraw|\.covers|end_of_life_defaults|replaced_components|^product\.name"
)


def filled(shape, path, marks, root):
    """A value for every key. `marks` gets what the page must show for each."""
    if isinstance(shape, Fields):
        keys = (key for key in shape.fields if not NOT_FOR_PRINT.search(f"{path}.{key}"))
        return {key: filled(shape.fields[key].shape, f"{path}.{key}", marks, root) for key in keys}
    if isinstance(shape, ListOf):
        return [filled(shape.item, path, marks, root)]
    if isinstance(shape, MapOf):
        return {"A1": filled(shape.item, path, marks, root)}
    if isinstance(shape, Choice):
        return "individual" if "individual" in shape.choices else shape.choices[0]
    if path.endswith("scenario_tables.module"):
        return "A4"
    number = next(COUNTER)
    value = mark = f"Zq{number}q"
    if shape.example == "product.svg":
        value = f"{mark}.svg"
        picture = (REPOSITORY / "declarations/programme-placeholder.svg").read_bytes()
        (root / "declarations/construction" / value).write_bytes(picture)
    elif shape.example.startswith("https"):
        value = f"https://{mark}.example"
    elif shape.example == "true":
        return "true"
    elif shape.example == "2025-04-03":
        mark = str(2100 + number % 800)
        value = f"{mark}-04-03"
    elif shape.example:
        mark = (
            str(1100 + number % 800)
            if shape.example.isdigit()
            else f"1{number % 9}.{number % 9 + 1}"
        )
        value = re.sub(r"^[\d.-]+", mark, shape.example)
    marks[path] = mark
    return value


COUNTER = itertools.count()


@pytest.mark.parametrize(
    ("example", "pcr"), [("plasterboard", "en15804-a2"), ("glulam", "iepd-2019-14")]
)
def test_nothing_that_a_source_accepts_for_print_is_dropped(workshop, example, pcr):
    catalogue, marks = CatalogueFolder(workshop.root), {}
    fields = catalogue.reader(catalogue.pack_loader.load(pcr, Place(""))).shape.fields
    keys = (*PUBLIC, "additional_information", "references")
    changes = {key: filled(fields[key].shape, key, marks, workshop.root) for key in keys}
    changes["plants"] *= 2
    # An author's diagram replaces the one that shows these.
    del marks["study.processes"], marks["study.diagram.width"]
    if example == "plasterboard":
        changes |= {"materials.1.biogenic_carbon": None, "packaging.0.biogenic_carbon": None}
    else:
        del marks["details.sector_share"]  # of a sector EPD, which has its own test
    shown = repr(workshop.document(workshop.example(example, changes | {"status": "published"})))
    assert len(marks) > 120
    assert [path for path, mark in marks.items() if mark not in shown] == []
